import { collections } from './collections.js'
import { definitions } from './definitions.js'
import { maps } from './maps.js'
import { options } from './options.js'
import { renaming } from './renaming.js'
import { rich } from './rich.js'
import { scalars } from './scalars.js'
import { tagging } from './tagging.js'

/**
 * For each type of each suite, how JavaScript draws its values. A suite NAME has three parts, written
 * independently: judge/NAME.transport.toml, judge/src/suites/NAME.rs and values/NAME.js.
 * After changing one, run `node test/interop/write-vectors.js`.
 */
export const suites = { collections, definitions, maps, options, renaming, rich, scalars, tagging }
