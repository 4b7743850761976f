/** Some types are also read from a second form. That never decides which variant an untagged union has. */
export const leniency = {
  /** Whether second forms are read at present. */
  all: true,
  /** Whether, failing that, a 64-bit integer is read from the string that `toJsonValue` makes of it. */
  longIntegers: false,
}
