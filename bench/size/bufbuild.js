import { fromBinary, toBinary } from '@bufbuild/protobuf'
import { AddressbookSchema } from '../dist/buf/addressbook_pb.js'

globalThis.used = [
  (bytes) => fromBinary(AddressbookSchema, bytes),
  (book) => toBinary(AddressbookSchema, book),
]
