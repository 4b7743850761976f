/** Floats pass through here byte by byte, which costs a small message less than a DataView of its own. */
export const floatBytes = /* @__PURE__ */ new Uint8Array(8)
export const floatView = /* @__PURE__ */ (() => new DataView(floatBytes.buffer))()
