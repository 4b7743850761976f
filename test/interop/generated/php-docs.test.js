/** Runs docs/php.md. `// => value` after a statement is an assertion. */
import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { transport } from '../../cli/support/run.js'
import { phpProject } from '../support/php.js'

const page = readFileSync(new URL('../../../docs/php.md', import.meta.url), 'utf8')
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\b.*\\n([^]*?)^\`\`\``, 'gm'))].map(([, body]) => body)
const php = phpProject()

beforeAll(() => {
  php.write('api.transport.toml', blocks('toml')[0])
  for (const line of blocks('sh'))
    expect(transport(php, line.trim().replace(/^transport |'/g, '')), line).toMatchObject({ status: 0 })
})

test.each(blocks('php').map((body, index) => [index + 1, body]))(
  'example %i does what it says',
  (_, body) => {
    const assertion = /^ *(.+); \/\/ => (.+)$/gm
    php.write('example.php', `<?php\n${body.replace(assertion, 'echo json_encode([$1, $2]), "\\n";')}`)
    const pairs = php
      .run('example.php')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
    expect(pairs).toHaveLength(body.match(assertion).length)
    for (const [actual, expected] of pairs) expect(actual).toEqual(expected)
  },
)
