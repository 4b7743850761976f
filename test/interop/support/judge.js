import { spawn, spawnSync } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

function build() {
  const cargo = spawnSync('cargo', ['build', '--quiet', '--message-format=json-render-diagnostics'], {
    cwd: fileURLToPath(new URL('../judge', import.meta.url)),
    encoding: 'utf8',
  })
  if (cargo.error) throw new Error(`The judge needs Rust, and cargo did not start: ${cargo.error.message}`)
  if (cargo.status !== 0) throw new Error(`cargo could not build the judge:\n${cargo.stderr}`)
  const artifacts = cargo.stdout.trim().split('\n')
  return artifacts.map((line) => JSON.parse(line).executable).findLast(Boolean)
}

/** Builds and starts the Rust program. Its questions and answers are in judge/src/question.rs. */
export function startJudge() {
  const child = spawn(build(), { stdio: ['pipe', 'pipe', 'inherit'] })
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]()

  async function ask(question) {
    const line = JSON.stringify(question)
    child.stdin.write(`${line}\n`)
    const { done, value } = await answers.next()
    if (done) throw new Error(`The judge died on ${line}`)
    const answer = JSON.parse(value)
    if (answer.misuse) throw new Error(`The judge cannot answer ${line}: ${answer.misuse}`)
    return answer
  }

  return {
    /** A message is `{ json: text }` or `{ postcard: hex }`. */
    type: (suite, name) => ({
      draw: (seed, count) => ask({ type: { suite, name, ask: { draw: { seed, count } } } }),
      read: (message) => ask({ type: { suite, name, ask: { read: message } } }),
      convert: (message) => ask({ type: { suite, name, ask: { convert: message } } }),
    }),
    /** The value is an array of bytes for `Vec<u8>`, and `null` for `()`. See judge/src/framing.rs. */
    framing: (flavour) => ({
      write: (value) => ask({ framing: { ...flavour, ask: { write: value } } }),
      read: (frame, unit) => ask({ framing: { ...flavour, ask: { read: { frame, unit } } } }),
    }),
    stop: () => child.stdin.end(),
  }
}
