import { create, fromBinary, toBinary } from '@bufbuild/protobuf'
import * as generated from '../dist/buf/workloads_pb.js'
import { FROM_PROTOBUF, isList, mapTree, protobufContacts, treeNode } from './shapes.js'

const ADAPT = {
  Contacts: protobufContacts,
  Tree: (tree) =>
    mapTree(tree, (tag, value = true) => ({
      node: { case: tag.toLowerCase(), value: tag === 'Branch' ? { items: value } : value },
    })),
}

function restoreTree({ node }) {
  if (node.case === 'branch') return treeNode('Branch', node.value.items.map(restoreTree))
  return treeNode({ empty: 'Empty', count: 'Count', label: 'Label' }[node.case], node.value)
}

const consumeTree = function visit({ node }) {
  if (node.case === 'label') return node.value.charCodeAt(0)
  let sum = 0
  if (node.case === 'branch') for (const child of node.value.items) sum += visit(child)
  return sum
}

export default function codecFor(workload) {
  const schema = { ...generated }[`${workload}Schema`]
  const shape = ADAPT[workload] ?? ((value) => value)
  return {
    adapt: (value) => create(schema, isList(workload) ? { items: shape(value) } : shape(value)),
    encode: (message) => toBinary(schema, message),
    decode: isList(workload)
      ? (bytes) => fromBinary(schema, bytes).items
      : (bytes) => fromBinary(schema, bytes),
    restore: FROM_PROTOBUF[workload],
    ...(workload === 'Tree' && { restore: restoreTree, consume: consumeTree }),
  }
}
