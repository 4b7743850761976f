/** The places where measured code runs. Each job gets a new process or a new page. */
import { fork } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { once } from 'node:events'

export function inProcess(entry, job) {
  return new Promise((resolve, reject) => {
    const child = fork('processes/child.js', [entry, JSON.stringify(job)], { execArgv: ['--expose-gc'] })
    let result
    child.on('message', (message) => (result = message)).on('error', reject)
    child.on('close', (code) => (result ? resolve(result) : reject(new Error(`${entry} ended with ${code}`))))
  })
}

export const nodeHost = { name: `Node ${process.versions.node}`, run: (job) => inProcess('codecs', job) }

/** An isolated page has a timer of 5 µs, not 100. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

async function serveBundle({ url }, response) {
  const isScript = /^\/[\w.-]+\.js$/.test(url)
  const body = isScript ? await readFile(`dist/browser${url}`).catch(() => '') : '<!doctype html>'
  const type = isScript ? 'text/javascript' : 'text/html'
  response.writeHead(body ? 200 : 404, { ...ISOLATION, 'content-type': `${type}; charset=utf-8` }).end(body)
}

export async function openChromium() {
  const { launchBrowser } = await import('../test/e2e/support/browser.js')
  const browser = await launchBrowser()
  const server = createServer(serveBundle).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    name: `Chromium ${browser.version().split('.')[0]}`,
    browser,
    async run(job) {
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
      if (!(await page.evaluate('crossOriginIsolated'))) throw new Error('The page is not isolated')
      const result = await page.evaluate(async (job) => (await import('/codecs.js')).measure(job), job)
      await page.close()
      return result
    },
    async close() {
      await browser.close()
      server.close()
    },
  }
}
