/** Names and text that generated code tends to trip over. */
export const TYPE_NAMES = `
  Object Map Error Array Record Uint8Array ArrayBuffer Date Option String Input Set Codec TransportError
  globalThis within checkString value key class default undefined number never then __proto__
  stock_level phone-number Größe
`
  .trim()
  .split(/\s+/)

export const TEXT = '*/ ` ${x} \' " </script> ?> \u2028 \\'

export const FIELD_NAMES = [
  'type',
  'delete',
  'class',
  'self',
  'first-name',
  'first_name',
  'firstName',
  '404',
  'größe',
  '',
  TEXT,
]

const quote = JSON.stringify

export const AWKWARD_SCHEMA = `
version = ${quote(TEXT)}

${TYPE_NAMES.map((name) => `[struct.${quote(name)}]\nlist = "[u8]"\nmap = "({u8: bytes})"`).join('\n')}

[struct.Everything]
${TYPE_NAMES.map((name, index) => `f${index} = "[${name}]"`).join('\n')}

# ${TEXT}
#/ and on
[struct.Fields]
${FIELD_NAMES.map((name) => `# ${TEXT}\n${quote(name)} = "[u8]"`).join('\n')}

[union.Variants]
${FIELD_NAMES.map((name) => `# ${TEXT}\n${quote(name)} = { read = "[u16]" }`).join('\n')}

[enum.Values]
values = ${quote(FIELD_NAMES)}

[alias.Tree]
type = "{Tree}"
`
