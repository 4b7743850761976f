/** Tells of changes to schemas, making up for what Vite's watcher does not report. */
import type { ViteDevServer } from 'vite'
import { slashed } from '../../files/paths.ts'
import { readBytes, sameReading } from '../../files/read.ts'

/** The watcher drops a change that comes within 50 ms of another, such as the write after a truncation. */
const SECOND_LOOK_MS = 10
const SECOND_LOOKS = 8

export class SchemaWatcher {
  readonly #server: ViteDevServer
  readonly #files = new Set<string>()
  readonly #looks = new Map<string, NodeJS.Timeout>()
  #closed = false

  constructor(server: ViteDevServer, isSchema: (path: string) => boolean, onChange: (file: string) => void) {
    this.#server = server
    for (const event of ['add', 'change', 'unlink'] as const) {
      server.watcher.on(event, (path: string) => {
        const file = slashed(path)
        if (!this.#files.has(file) && !isSchema(file)) return
        // The watcher forgets a deleted file that it was given by name.
        if (event === 'unlink') this.#watchOutsideRoot(file)
        this.#lookAgain(file)
        onChange(file)
      })
    }
  }

  /** A file that does not exist yet is watched for its arrival. */
  add(file: string): void {
    if (this.#files.has(file)) return
    this.#files.add(file)
    this.#watchOutsideRoot(file)
  }

  close(): void {
    this.#closed = true
    for (const look of this.#looks.values()) clearInterval(look)
  }

  #watchOutsideRoot(file: string): void {
    // Adding to a closed watcher would open it again, and keep the process alive.
    if (this.#closed || file.startsWith(`${this.#server.config.root}/`)) return
    setImmediate(() => this.#closed || this.#server.watcher.add(file))
  }

  #lookAgain(file: string): void {
    clearInterval(this.#looks.get(file))
    const seen = readBytes(file)
    let left = SECOND_LOOKS
    const look = setInterval(() => {
      if (--left === 0) clearInterval(look)
      const now = readBytes(file)
      if ('content' in now && !sameReading(now, seen)) this.#server.watcher.emit('change', file)
    }, SECOND_LOOK_MS)
    this.#looks.set(file, look.unref())
  }
}
