/** Tells the requests that a mock must leave to Vite, however wide its routes are. */
import { statSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { unescape } from '../../runtime/http/match.ts'

const INTERNAL_PATH = /^\/(?:@(?:vite|id|fs)\/|@react-refresh|__|node_modules\/)/
const PAGE_OR_PING = /text\/html|text\/x-vite-ping/
const CALL = /application\/(?:json|x-postcard)/

/** By Vite's own rule for the keys of `server.proxy`. */
const isProxied = (url: string, { server }: ResolvedConfig): boolean =>
  Object.keys(server.proxy ?? {}).some(
    (key) => (key[0] === '^' && new RegExp(key).test(url)) || url.startsWith(key),
  )

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

export function isForVite({ url = '/', method, headers }: IncomingMessage, config: ResolvedConfig): boolean {
  const { accept = '', 'sec-fetch-dest': destination = 'empty' } = headers
  if (!url.startsWith('/') || isProxied(url, config)) return true
  // A browser says what a request is for only on localhost and over HTTPS, so the checks below are needed too.
  if (destination !== 'empty' || PAGE_OR_PING.test(accept)) return true

  const { pathname } = new URL(`http://localhost${url}`)
  if (!pathname.startsWith(config.base)) return false
  const path = unescape(pathname.slice(config.base.length - 1)) ?? ''
  if (INTERNAL_PATH.test(path)) return true
  if (method !== 'GET' && method !== 'HEAD') return false
  const files = [path, path.replace(/\.map$/, ''), ...(CALL.test(accept) ? [] : [`${path}/index.html`])]
  const folders = [config.root, config.publicDir].filter(Boolean)
  return folders.some((folder) => files.some((file) => isFile(join(folder, file))))
}
