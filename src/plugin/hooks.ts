/** The plugin's hooks. Each hands its work to a session, whose code is loaded when it is first needed. */
import type { Plugin, ResolvedConfig } from 'vite'
import { configHooks, inlineOnServer } from './config.ts'
import type { DevSession } from './dev/session.ts'
import { BUILD_PART, MAYBE_OURS, parseId } from './ids.ts'
import type { Settings } from './options.ts'
import { PUBLIC_RUNTIME, RUNTIME_FILE } from './runtime.ts'
import type { Context, Session } from './session.ts'

type Hooks = Omit<Plugin, 'name'> & {
  shouldTransformCachedModule(module: { id: string }): boolean | undefined
}

export function hooks(settings: Settings): Hooks {
  // One plugin object may serve a restarted server, or the builds of several environments at once.
  const servers = new WeakMap<ResolvedConfig, DevSession>()
  const builds = new WeakMap<object, Session>()
  const configOf = ({ environment }: Pick<Context, 'environment'>): ResolvedConfig | undefined =>
    environment?.getTopLevelConfig()
  const keyOf = (context: Context): object => context.environment ?? settings
  const sessionOf = (context: Context): Session | undefined =>
    servers.get(configOf(context)!) ?? builds.get(keyOf(context))

  return {
    enforce: 'pre',
    perEnvironmentStartEndDuringDev: true,
    ...configHooks(settings, () => ({ name: 'transport', ...hooks(settings) })),

    async configureServer(server) {
      const session = new (await import('./dev/session.ts')).DevSession(settings, server)
      servers.set(server.config, session)
      if (settings.mock) await session.serveMock()
      return () => void server.middlewares.use(session.overlay.noticeFailedRequest)
    },

    async buildStart(options) {
      const { environment } = this
      if (environment?.mode === 'dev' && environment.name !== 'client') {
        return inlineOnServer(settings, environment)
      }
      if (!sessionOf(this)) {
        const { BuildSession } = await import('./build/session.ts')
        const config = configOf(this)
        builds.set(
          keyOf(this),
          new BuildSession(settings, config?.root ?? options.cwd ?? process.cwd(), config),
        )
      }
      await sessionOf(this)!.start(this, Object.values(options.input ?? {}))
    },

    // Hooks check their ids again, for bundlers from before hook filters.
    resolveId: {
      filter: { id: [BUILD_PART, PUBLIC_RUNTIME] },
      handler(id, importer) {
        if (PUBLIC_RUNTIME.test(id)) return this.resolve(RUNTIME_FILE, importer)
        return BUILD_PART.test(id) ? id : undefined
      },
    },

    load: {
      filter: { id: MAYBE_OURS },
      handler(id) {
        const module = parseId(id)
        return module && sessionOf(this)?.load(this, module, id)
      },
    },

    hotUpdate(options) {
      return servers.get(options.server.config)?.hotUpdate(this.environment, options)
    },

    // Rollup would keep the old source map when an edit moves definitions but leaves their code the same.
    shouldTransformCachedModule: ({ id }: { id: string }) => BUILD_PART.test(id) || undefined,

    // Schemas may import each other: their modules only call across, and never while they load.
    onLog: (_level, { code, ids }) =>
      !(code === 'CIRCULAR_DEPENDENCY' && ids?.every((id) => BUILD_PART.test(id))),

    buildEnd(error) {
      return sessionOf(this)?.end(this, Boolean(error))
    },

    writeBundle() {
      return sessionOf(this)?.written?.(this)
    },
  }
}
