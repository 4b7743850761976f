/** All that the plugin takes from the compiler. It is imported when the first schema is read. */
export { emitDeclarations } from '../emit/declarations/module.ts'
export { emitModule, emitSplitModules } from '../emit/javascript/module.ts'
export { sourceMapOf } from '../emit/printer/source-map.ts'
export { removeDeclarations, writeDeclarations } from '../files/declarations.ts'
export { readSchemaAsync } from '../schema/read.ts'
