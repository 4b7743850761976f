import { readFileSync } from 'node:fs'
import { load } from '../../support/load.js'

/** The generated module for one of the judge's schemas. */
export const loadSuite = (suite) =>
  load(readFileSync(new URL(`../judge/${suite}.transport.toml`, import.meta.url), 'utf8'))
