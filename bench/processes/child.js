// Runs the `measure` of a bundled entry for the parent process.
const [entry, job] = process.argv.slice(2)
const { measure } = await import(`../dist/node/${entry}.js`)
process.send(await measure(JSON.parse(job)), () => process.exit())
