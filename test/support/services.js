export const CONTACTS = `
[service.Contacts]
"@base" = "/api"

# Replaces a contact.
[service.Contacts.update]
route = "PUT /contacts/{id}"
params = { id = "Id" }
query = { notify = "(bool)", tag = "[string]" }
headers = { x-tenant = "string" }
body = "Contact"
returns = "Contact"
errors = { 404 = "NotFound", 409 = "[string]" }

[service.Contacts.list]
route = "GET /contacts"
query = { tag = "set<Request>" }
returns = "Client<Contact>"

[service.Contacts.upload]
route = "POST /photos/"
body = "bytes"

[alias.Id]
type = "u32"
min = 1

[struct.Contact]
name = "string"
age = "(u8)"

[struct.NotFound]
id = "Id"

[enum.Request]
values = ["a", "b"]

[struct.Client]
"@params" = ["T"]
items = "[T]"
`
