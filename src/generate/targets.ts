import type { Target } from './target.ts'

interface Listed {
  readonly summary: string
  readonly load: () => Promise<{ readonly default: Target }>
}

export const TARGETS = {
  typescript: { summary: 'ES modules and declarations', load: () => import('./targets/typescript.ts') },
  python: {
    summary: 'Typed dataclasses for Python 3.10 and later',
    load: () => import('./targets/python.ts'),
  },
} satisfies Record<string, Listed>

export type TargetName = keyof typeof TARGETS
