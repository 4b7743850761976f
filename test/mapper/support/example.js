/** One project, in which both language servers have to find the same definitions. */
export const FILES = {
  'geo.transport.toml': `# A place on Earth.
[struct.Point]
lat = "f64"

[struct.Stamped]
# When it was made.
created = "datetime"

[struct.Page]
"@params" = ["T"]
items = "[T]"
`,
  'api.transport.toml': `[import]
geo = "./geo.transport.toml"

# Someone we know. 🎉
[struct.Contact]
"@extends" = ["geo.Stamped"]
# What to call them.
name = "string"
home = "(geo.Point)"
kind = "Kind"

[struct.Contacts]
"@extends" = ["geo.Page<Contact>"]

[union.Kind]
Mobile = {}
# Named by the user.
Custom = { "🎉" = "bool", label = "string" }
`.replaceAll('\n', '\r\n'),
  'main.ts': `import { Contact, type Contacts, Kind } from './api.transport.toml'

export const al: Contact = Contact.fromJson('')
export const parts = [al.name, al.home?.lat, al.created]
export const first = (all: Contacts): Contact | undefined => all.items[0]
export const mobile: Kind = { tag: 'Mobile' }
export const label = al.kind.tag === 'Custom' && al.kind.value.label
export const made = Contact.create({ name: 'Al', created: '', kind: Kind.create(mobile) })
`,
}

const CUSTOM = 'Custom = { "🎉" = "bool", label = "string" }'

/** From a cursor in main.ts to the place that it leads to. */
export const DEFINITIONS = {
  'al: |Contact': 'api.transport.toml: [struct.|Contact]',
  '|Contact.fromJson': 'api.transport.toml: [struct.|Contact]',
  'al.|name': 'api.transport.toml: |name = "string"',
  "|name: 'Al'": 'api.transport.toml: |name = "string"',
  "|tag: 'Mobile'": 'api.transport.toml: |Mobile = {}',
  'kind.|value': `api.transport.toml: |${CUSTOM}`,
  'value.|label': `api.transport.toml: ${CUSTOM.replace('label', '|label')}`,
  'home?.|lat': 'geo.transport.toml: |lat = "f64"',
  'al.|created': 'geo.transport.toml: |created = "datetime"',
  "|created: ''": 'geo.transport.toml: |created = "datetime"',
  'all.|items': 'geo.transport.toml: |items = "[T]"',
}
