/** A part of the model while it is still being put together. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] }

/** Only the linker changes the model, and only through this. */
export const draft = <T>(part: T): Draft<T> => part
