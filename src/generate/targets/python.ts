import { basename } from 'node:path'
import { KEYWORDS } from '../../emit/python/language.ts'
import { type Distribution, emitPackage } from '../../emit/python/package.ts'
import { Unsupported } from '../../emit/python/unsupported.ts'
import { OptionError, type Target } from '../target.ts'

const flags = {
  package: { value: 'NAME@VERSION', help: 'Make the folder a project that pip can install' },
} as const

const NAME = /^[a-z](?:[\w.-]*[a-z\d])?$/i
/** The normal form of a version in Python's packaging. */
const VERSION =
  /^(?:\d+!)?\d+(?:\.\d+)*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?(?:\+[a-z\d]+(?:\.[a-z\d]+)*)?$/

const isImportable = (name: string): boolean =>
  /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name) && !KEYWORDS.includes(name)

function parseDistribution(text: string): Distribution {
  const [, name, version] = /^(.+)@(.*)$/.exec(text) ?? []
  if (name === undefined || version === undefined)
    throw new OptionError(`\`${text}\` has no version: a package is NAME@VERSION, such as acme-api@1.0.0`)
  const module = name.toLowerCase().replace(/[._-]+/g, '_')
  if (!NAME.test(name) || !isImportable(module))
    throw new OptionError(
      `\`${name}\` is no name for a Python package: start with a letter, go on with letters, digits, - . and _, and avoid keywords`,
    )
  if (!VERSION.test(version))
    throw new OptionError(`\`${version}\` is not a Python version such as 1.0.0 or 1.0.0rc1`)
  return { name, version, module }
}

const python: Target<typeof flags> = {
  flags,
  examples: [
    'transport generate python api.transport.toml --out server/api',
    'transport generate python api.transport.toml --out packages/api --package acme-api@1.0.0',
  ],
  emit(schema, options) {
    const folder = basename(options.out)
    if (options.package === undefined && !isImportable(folder))
      throw new OptionError(
        `Python cannot import a folder named \`${folder}\`: choose a name such as \`api\`, or add --package`,
      )
    try {
      return emitPackage(
        schema,
        options.package === undefined ? undefined : parseDistribution(options.package),
      )
    } catch (error) {
      throw error instanceof Unsupported ? new OptionError(error.message) : error
    }
  },
}

export default python
