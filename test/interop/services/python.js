import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'
import { modelOf } from '../../support/load.js'
import { pythonWithTools, run, writePackage } from '../support/python.js'

const beside = (name) => fileURLToPath(new URL(name, import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'transport-python-'))
afterAll(() => rmSync(folder, { recursive: true }))

const shop = modelOf(readFileSync(beside('shop.transport.toml'), 'utf8'))
writePackage(join(folder, 'shop'), shop, ['client', 'server'])
const env = { ...process.env, PYTHONPATH: folder }

export async function startServer(maxBodyBytes) {
  const args = [beside('python-server.py'), maxBodyBytes]
  const server = spawn(await pythonWithTools(), args, { env, stdio: ['ignore', 'pipe', 'inherit'] })
  for await (const url of createInterface(server.stdout)) return { url, stop: () => void server.kill() }
  throw new Error('the Python server did not start')
}

export async function runClient(url, format, calls) {
  const args = [beside('python-client.py'), url, format]
  return JSON.parse(await run(await pythonWithTools(), args, { env, input: JSON.stringify(calls) }))
}
