import { expect, test } from 'vitest'
import { imported, INTEGER, json, object, ref, STRING } from './support.js'

/** A client whose requests are kept in `sent`, and all get the same answer. */
function clientOf(service, answer = () => new Response(null, { status: 204 })) {
  const sent = []
  return {
    sent,
    client: service.client({ fetch: async (url, init) => (sent.push({ url, ...init }), answer()) }),
  }
}

test('operations are grouped by tag, below the path of the server', async () => {
  const { api, warnings } = await imported({
    servers: [{ url: 'https://{host}/{version}/', variables: { version: { default: 'v2' } } }],
    paths: {
      '/pets/{id}': {
        parameters: [{ name: 'id', in: 'path', required: true, schema: INTEGER }],
        get: {
          tags: ['pets'],
          operationId: 'pets/get-one',
          parameters: [
            { name: 'tag', in: 'query', schema: { type: 'array', items: STRING } },
            { name: 'page', in: 'query', style: 'deepObject', schema: object({ size: INTEGER }) },
            { name: 'X-Tenant', in: 'header', schema: { type: ['string', 'null'] } },
          ],
          responses: { 200: json(STRING), 404: json(object({ id: INTEGER })) },
        },
        delete: { responses: { 204: {} } },
      },
    },
  })
  const { client, sent } = clientOf(api.PetsApi, () => Response.json({ id: 1 }, { status: 404 }))
  const call = {
    params: { id: 1 },
    query: { tag: ['a', 'b'], 'page[size]': 5 },
    headers: { 'X-Tenant': 't' },
  }
  expect(client.getOne.isError(await client.getOne(call).catch((error) => error), 404)).toBe(true)
  expect(sent[0].url).toBe('/v2/pets/1?tag=a&tag=b&page%5Bsize%5D=5')
  expect(sent[0].headers.get('x-tenant')).toBe('t')
  expect(Object.keys(api.Api.client())).toEqual(['deletePetsById'])
  expect(warnings).toEqual([])
})

test('`readOnly` and `writeOnly` fields are not demanded where they never appear', async () => {
  const { api } = await imported({
    schemas: {
      User: object({ id: { ...INTEGER, readOnly: true }, password: { ...STRING, writeOnly: true } }),
      Team: object({ lead: ref('User') }),
    },
    paths: {
      '/': {
        post: { operationId: 'add', requestBody: json(ref('Team')), responses: { 201: json(ref('Team')) } },
      },
    },
  })
  const { client, sent } = clientOf(api.Api, () => Response.json({ lead: { id: 1 } }))
  expect(await client.add({ body: { lead: { password: 'p' } } })).toEqual({ lead: { id: 1 } })
  expect(sent[0].body).toBe('{"lead":{"password":"p"}}')
  expect(() => api.User.fromJson('{}')).toThrow('User.id')
  expect(() => api.UserInput.fromJson('{}')).toThrow('UserInput.password')
})

test('`format: binary` is not base64', async () => {
  const file = { content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } } }
  const { api } = await imported({ paths: { '/': { put: { requestBody: file, responses: { 200: file } } } } })
  const { client, sent } = clientOf(api.Api, () => new Response(Uint8Array.of(0, 255)))
  expect(await client.put({ body: Uint8Array.of(1, 254) })).toEqual(Uint8Array.of(0, 255))
  expect([...sent[0].body]).toEqual([1, 254])
})

test('several results are one union', async () => {
  const { api } = await imported({
    paths: { '/': { get: { responses: { 200: json(STRING), 202: json(INTEGER) } } } },
  })
  expect(await clientOf(api.Api, () => Response.json(1)).client.get()).toEqual({ tag: 'Integer', value: 1 })
})

const withParameter = (parameter) => ({ '/': { get: { parameters: [{ name: 'p', ...parameter }] } } })

test.each([
  [{ '/{a}.{b}': { get: {} } }, 'route = "GET /{a_b}"', 'stands for all of `{a}.{b}`'],
  [{ '/{a}': { get: {} }, '/{b}': { get: {} } }, '[service.Api2.getByB]', 'also that of `getByA`'],
  [{ '/a#b': { get: {} } }, 'route = "GET /a"', '`#b` is left out'],
  [{ '/a b': { get: {} }, '/': { get: {} } }, '[service.Api]\n\n[service.Api.get]', 'no route can have'],
  [{ '/': { get: { requestBody: json(STRING) } } }, 'route = "GET /"\n', 'GET cannot send a body'],
  [
    { '/': { post: { requestBody: { content: { 'multipart/form-data': {} } } } } },
    'body = "bytes"',
    'multipart',
  ],
  [
    { '/': { get: { responses: { 200: json(STRING), 204: {} } } } },
    'returns = "bytes" # string',
    'has no JSON',
  ],
  [{ '/': { get: { responses: { 204: {}, default: json(STRING) } } } }, 'route', '`default` stays unchecked'],
  [{ '/': { get: { security: [{ key: [] }] } } }, 'route', 'security is left out'],
  [
    {
      '/': {
        post: {
          requestBody: { content: { 'application/json': { schema: { properties: {} }, example: null } } },
        },
      },
    },
    'body = "({any})"',
    'has no `type`',
  ],
  [withParameter({ in: 'cookie' }), 'route', '`cookie` is left out'],
  [withParameter({ in: 'header', name: 'Accept' }), 'route', 'cannot set the header'],
  [
    withParameter({ in: 'query', explode: false, schema: { type: 'array' } }),
    'p = "(string)"',
    'one plain value',
  ],
])('%j gives %j and a warning', async (paths, line, warning) => {
  const { text, warnings } = await imported({ paths })
  expect(text).toContain(line)
  expect(warnings).toEqual([expect.stringContaining(warning)])
})
