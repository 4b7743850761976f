import { appendCrc, checkCrc, decodeFrame, encodeFrame } from 'vite-plugin-transport/runtime'
import { load } from '../../support/load.js'

const { Octets, Unit } = await load('[alias.Octets]\ntype = "[u8]"\n[alias.Unit]\ntype = "unit"')

/** Our side of one flavour, for the two types that the judge frames. */
export function framed({ cobs, crc }, isUnit) {
  const { toPostcard, fromPostcard } = isUnit ? Unit : Octets
  return {
    write: (value) => (cobs ? encodeFrame(toPostcard(value), { crc }) : appendCrc(toPostcard(value), crc)),
    read: (frame) => fromPostcard(cobs ? decodeFrame(frame, { crc }) : checkCrc(frame, crc)),
  }
}
