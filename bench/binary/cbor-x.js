import { Encoder, isNativeAccelerationEnabled } from 'cbor-x'

export default function codecFor(options) {
  const encoder = new Encoder({ useRecords: true, structures: [], ...options })
  return {
    encode: (value) => encoder.encode(value),
    decode: (bytes) => encoder.decode(bytes),
    note: `cbor-x runs ${isNativeAccelerationEnabled ? 'with' : 'without'} its native add-on.`,
  }
}
