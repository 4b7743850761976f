// Writes test/codecs/vectors from the Rust judge: node test/interop/write-vectors.js
import { renameSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { startJudge } from './support/judge.js'
import { vectorFile, vectorText } from './support/vectors.js'
import { suites } from './values/index.js'

const judge = startJudge()
for (const suite of Object.keys(suites)) {
  const file = fileURLToPath(vectorFile(suite))
  writeFileSync(`${file}.tmp`, await vectorText(judge, suite))
  renameSync(`${file}.tmp`, file)
}
judge.stop()
