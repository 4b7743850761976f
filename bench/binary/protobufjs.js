import protobuf from 'protobufjs'
import proto from '../workloads.proto'
import { FROM_PROTOBUF, isList, mapTree, protobufContacts, treeNode } from './shapes.js'

const { root } = protobuf.parse(proto)

const ADAPT = {
  Contacts: protobufContacts,
  Tree: (tree) =>
    mapTree(tree, (tag, value = true) => ({
      [tag.toLowerCase()]: tag === 'Branch' ? { items: value } : value,
    })),
}

function restoreTree(tree) {
  if (tree.node === 'branch') return treeNode('Branch', tree.branch.items.map(restoreTree))
  return treeNode({ empty: 'Empty', count: 'Count', label: 'Label' }[tree.node], tree[tree.node])
}

const consumeTree = function visit({ label, branch }) {
  if (label) return label.charCodeAt(0)
  let sum = 0
  if (branch) for (const child of branch.items) sum += visit(child)
  return sum
}

/** The library compiles an encoder and a decoder for each type on first use. */
export default function codecFor(workload) {
  const type = root.lookupType(workload)
  const shape = ADAPT[workload] ?? ((value) => value)
  return {
    adapt: (value) => type.fromObject(isList(workload) ? { items: shape(value) } : shape(value)),
    encode: (message) => type.encode(message).finish(),
    decode: isList(workload) ? (bytes) => type.decode(bytes).items : (bytes) => type.decode(bytes),
    restore: FROM_PROTOBUF[workload],
    ...(workload === 'Tree' && { restore: restoreTree, consume: consumeTree }),
  }
}
