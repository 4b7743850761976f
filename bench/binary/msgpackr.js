import * as msgpackr from 'msgpackr'

export default function codecFor(options) {
  const packr = new msgpackr.Packr({ useRecords: true, structures: [], ...options })
  return {
    encode: (value) => packr.pack(value),
    decode: (bytes) => packr.unpack(bytes),
    note: `msgpackr runs ${msgpackr.isNativeAccelerationEnabled ? 'with' : 'without'} its native add-on.`,
  }
}
