import { frameError } from './error.ts'

/** Reflected. `iscsi` is also called CRC-32C, and `iso-hdlc` is zlib's. */
const POLYNOMIALS = { iscsi: 0x82f63b78, 'iso-hdlc': 0xedb88320 }
const CRC_BYTES = 4

export type CrcAlgorithm = keyof typeof POLYNOMIALS

const tables: Partial<Record<CrcAlgorithm, Int32Array>> = {}

export function crcTable(algorithm: CrcAlgorithm): Int32Array {
  if (!Object.hasOwn(POLYNOMIALS, algorithm)) {
    throw new TypeError(`crc is 'iscsi' or 'iso-hdlc', not ${JSON.stringify(algorithm)}`)
  }
  return (tables[algorithm] ??= new Int32Array(256).map((_, remainder) => {
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIALS[algorithm] : 0)
    return remainder
  }))
}

export function crc32(bytes: Uint8Array, algorithm: CrcAlgorithm): number {
  const table = crcTable(algorithm)
  let crc = -1
  for (let index = 0; index < bytes.length; index++) crc = (crc >>> 8) ^ table[(crc ^ bytes[index]!) & 255]!
  return ~crc >>> 0
}

/** The message and then its checksum, as postcard's CRC flavour writes them. */
export function appendCrc(message: Uint8Array, algorithm: CrcAlgorithm): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(message.length + CRC_BYTES)
  const crc = crc32(message, algorithm)
  bytes.set(message)
  bytes.set([crc, crc >> 8, crc >> 16, crc >> 24], message.length)
  return bytes
}

/** A view of the message in front of the checksum, if that is right. */
export function checkCrc(bytes: Uint8Array, algorithm: CrcAlgorithm): Uint8Array {
  const offset = Math.max(0, bytes.length - CRC_BYTES)
  const message = bytes.subarray(0, offset)
  const written = bytes.subarray(offset).reduceRight((crc, byte) => crc * 256 + byte, 0)
  if (written === crc32(message, algorithm) && bytes.length >= CRC_BYTES) return message
  throw frameError('crc-mismatch', 'its CRC does not match', { offset })
}
