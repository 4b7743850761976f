import { execFile, spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { cargo, programOf } from '../generated/rust/cargo.js'
import { read, writeProgram } from './rust/program.js'

let isBuilt = false

function shop() {
  if (!isBuilt) {
    writeProgram('shop', {
      modules: { shop: read('../shop.transport.toml') },
      sources: { 'main.rs': read('main.rs'), 'client.rs': read('client.rs'), 'server.rs': read('server.rs') },
    })
    cargo('shop', ['build'])
    isBuilt = true
  }
  return programOf('shop')
}

export async function startServer(maxBodyBytes) {
  const server = spawn(shop(), ['serve', maxBodyBytes], { stdio: ['ignore', 'pipe', 'inherit'] })
  for await (const url of createInterface(server.stdout)) return { url, stop: () => void server.kill() }
  throw new Error('the Rust server did not start')
}

export async function runClient(url, format, calls) {
  const { stdout } = await promisify(execFile)(shop(), ['call', url, format, JSON.stringify(calls)])
  return JSON.parse(stdout)
}
