/** The engine holds on to the last text in which any pattern matched, as `RegExp.input`. */
export const forgetLastMatch = (): boolean => /(?:)/.test('')
