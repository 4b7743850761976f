/** The ways in which postcard frames a message. */
export const FLAVOURS = [
  { name: 'COBS', cobs: true },
  ...['iscsi', 'iso-hdlc'].flatMap((crc) => [
    { name: `CRC ${crc}`, cobs: false, crc },
    { name: `CRC ${crc} in COBS`, cobs: true, crc },
  ]),
]
