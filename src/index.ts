import { hooks } from './plugin/hooks.ts'
import { type Options, settingsOf } from './plugin/options.ts'

export type { Options }

/** Names no hook, so that it fits the plugin type of Vite, Rollup and Rolldown and needs none installed. */
export interface TransportPlugin {
  name: string
}

/** Makes `*.transport.toml` files importable, as types with checked JSON and postcard codecs. */
export default function transport(options?: Options): TransportPlugin {
  return { name: 'transport', ...hooks(settingsOf(options)) }
}
