/** Eight bytes to turn 32-bit words into floats and bigints and back. A view of each message would cost more. */
export const words = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))
