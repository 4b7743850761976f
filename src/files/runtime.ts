/** The module that generated code calls. Every built chunk lies directly in dist/. */
export const SUPPORT_URL = new URL('./runtime/support.js', import.meta.url)
