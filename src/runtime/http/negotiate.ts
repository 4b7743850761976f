import { type Format, MEDIA_TYPES } from './route.ts'

/** The weight that `Accept` gives a format, by the most specific range that covers it. */
function weightOf(format: Format, accept: string): number {
  const ranges = accept.split(',').map((range) => range.split(';').map((part) => part.trim().toLowerCase()))
  for (const covering of [MEDIA_TYPES[format], 'application/*', '*/*']) {
    const range = ranges.find(([type]) => type === covering)
    if (range) return Number(range.find((parameter) => parameter.startsWith('q='))?.slice(2) ?? 1) || 0
  }
  return 0
}

/** The best of `formats` that the request accepts. Among equals the first wins. */
export function negotiate(formats: readonly Format[], accept: string | null): Format | undefined {
  const weights = formats.map((format) => weightOf(format, accept?.trim() || '*/*'))
  const best = Math.max(...weights)
  return best > 0 ? formats[weights.indexOf(best)] : undefined
}
