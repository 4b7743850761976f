import type { PostcardCodec } from '../codec.ts'
import { toBytes, toError, TransportError } from '../support.ts'
import { crcTable } from './crc.ts'
import { decodeFrame, encodeFrame, type FrameOptions } from './frame.ts'
import { FrameSplitter } from './splitter.ts'

const DEFAULT_MAX_FRAME_BYTES = 1024 * 1024

export interface DecodeFramesOptions extends FrameOptions {
  /** The longest frame that is read, counted as it is on the wire, with its zero. 1 MiB by default. */
  readonly maxFrameBytes?: number | undefined
  /** Gets the error of each damaged frame, after which the stream goes on. Without it, the stream ends there. */
  readonly onError?: ((error: TransportError) => void) | undefined
}

/** WebSerial gives a Uint8Array, WebUSB a DataView and a WebSocket an ArrayBuffer. */
export type Chunk = ArrayBufferView | ArrayBuffer

/** Values to frames. */
export function encodeFrames<Input>(
  codec: Pick<PostcardCodec<unknown, Input>, 'toPostcard'>,
  options: FrameOptions = {},
): TransformStream<Input, Uint8Array<ArrayBuffer>> {
  if (options.crc !== undefined) crcTable(options.crc)
  return new TransformStream({
    transform: (value, frames) => frames.enqueue(encodeFrame(codec.toPostcard(value), options)),
  })
}

/** Chunks, cut anywhere, to values. */
export function decodeFrames<T>(
  codec: Pick<PostcardCodec<T>, 'fromPostcard'>,
  options: DecodeFramesOptions = {},
): TransformStream<Chunk, T> {
  const { crc, maxFrameBytes = DEFAULT_MAX_FRAME_BYTES, onError } = options
  if (crc !== undefined) crcTable(crc)
  if (!(maxFrameBytes >= 1)) throw new TypeError(`maxFrameBytes is a positive number, not ${maxFrameBytes}`)

  let splitter: FrameSplitter
  const frames = new TransformStream<Chunk, Uint8Array | TransportError>({
    start(controller) {
      splitter = new FrameSplitter(maxFrameBytes, (frame) => controller.enqueue(frame))
    },
    transform: (chunk) => splitter.push(bytesOf(chunk)),
    flush: () => splitter.end(),
  })
  const values = new TransformStream<Uint8Array | TransportError, T>({
    transform(frame, controller) {
      try {
        if (frame instanceof TransportError) throw frame
        controller.enqueue(codec.fromPostcard(decodeFrame(frame, options)))
      } catch (error) {
        if (!onError || !(error instanceof TransportError)) throw error
        onError(error)
      }
    },
  })
  // A stream that fails drops what it has queued. The second stage takes a frame only when a value is
  // asked for, so the values before a damaged frame arrive however the chunks were cut.
  const readable = frames.readable.pipeThrough(values)
  return Object.defineProperty(frames, 'readable', { value: readable }) as TransformStream<Chunk, T>
}

function bytesOf(chunk: Chunk): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  try {
    return toBytes(chunk)
  } catch (thrown) {
    throw toError('chunk', thrown)
  }
}
