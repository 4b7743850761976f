import type { Validation } from './issues.ts'

export interface JsonCodec<T, Input = T> {
  readonly toJson: (value: Input) => string
  readonly fromJson: (text: string | Uint8Array | ArrayBuffer) => T
  readonly toJsonValue: (value: Input) => unknown
  readonly fromJsonValue: (parsed: unknown) => T
  readonly contentType: string
}

export interface PostcardCodec<T, Input = T> {
  readonly toPostcard: (value: Input) => Uint8Array<ArrayBuffer>
  readonly fromPostcard: (bytes: Uint8Array | ArrayBuffer) => T
  readonly takePostcard: (bytes: Uint8Array | ArrayBuffer) => { value: T; rest: Uint8Array }
}

/** What a schema exports for a definition, for code that works with any of them. */
export interface Codec<T, Input = T> extends JsonCodec<T, Input>, PostcardCodec<T, Input> {
  readonly is: (value: unknown) => value is T
  readonly create: (input: Input) => T
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => Validation<T>
    // Not `Input`, so that a codec is also a `Codec<T>` if its encoders take more than a `T`.
    readonly types?: { readonly input: unknown; readonly output: T } | undefined
  }
}
