/** A file that was named cannot be used. The fault is not ours, so the message is all that is shown. */
export class FileError extends Error {
  override readonly name = 'FileError'

  constructor(path: string, cause: string) {
    super(`cannot read ${path}: ${cause}`)
  }
}
