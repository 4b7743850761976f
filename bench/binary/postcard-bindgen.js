import { deserialize, serialize } from '../dist/bindgen/index.js'
import { isList, mapContacts } from './shapes.js'

const ADAPT = {
  Contacts: (contacts) => mapContacts(contacts, (tag) => ({ tag })),
  Document: ({ log, prose, data }) => ({ log, prose, data: [...data] }),
}

export default function codecFor(workload) {
  const codec = { isPostcard: true, adapt: ADAPT[workload] }
  // A list is a tuple struct of one field, which has the same bytes.
  if (isList(workload)) {
    codec.encode = (list) => serialize(workload, [list])
    codec.decode = (bytes) => deserialize(workload, bytes).value[0]
  } else {
    codec.encode = (value) => serialize(workload, value)
    codec.decode = (bytes) => deserialize(workload, bytes).value
  }
  return codec
}
