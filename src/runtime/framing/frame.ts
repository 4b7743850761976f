import { decodeCobs, encodeCobs } from './cobs.ts'
import { appendCrc, checkCrc, type CrcAlgorithm } from './crc.ts'

export interface FrameOptions {
  /** The CRC-32 that follows each message. None by default. */
  readonly crc?: CrcAlgorithm | undefined
}

/** A message as a frame: with its CRC if one is asked for, in COBS, and then a zero. */
export const encodeFrame = (message: Uint8Array, { crc }: FrameOptions = {}): Uint8Array<ArrayBuffer> =>
  encodeCobs(crc === undefined ? message : appendCrc(message, crc))

export const decodeFrame = (frame: Uint8Array, { crc }: FrameOptions = {}): Uint8Array =>
  crc === undefined ? decodeCobs(frame) : checkCrc(decodeCobs(frame), crc)
