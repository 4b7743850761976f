export const MAX_FILE_BYTES = 16 * 1024 * 1024
export const MAX_TYPE_DEPTH = 64
/** JavaScript arrays hold no more. */
export const MAX_ARRAY_LENGTH = 2 ** 32 - 1
