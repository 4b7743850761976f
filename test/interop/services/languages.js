/**
 * Each language has `startServer(maxBodyBytes)`, which gives `{ url, stop }` for the shop on loopback, and
 * `runClient(url, format, calls)`, which gives each call's outcome. In JSON values, an integer past 2^53
 * is a decimal string.
 */
export const LANGUAGES = {
  TypeScript: await import('./typescript.js'),
  Python: await import('./python.js'),
  Rust: await import('./rust.js'),
}
