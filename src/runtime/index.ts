export type { Codec, JsonCodec, PostcardCodec } from './codec.ts'
export type { PathSegment, TransportErrorCode } from './error.ts'
export { TransportError } from './support.ts'
