export const U32_MAX = 2 ** 32 - 1
export const I32_MIN = -(2 ** 31)
export const I32_MAX = 2 ** 31 - 1
export const F32_MAX = 3.4028234663852886e38
export const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/
export const isWellFormed = (text) => text.isWellFormed()
