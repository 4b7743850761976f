import { resolve } from 'node:path'
import { atMost, bytesText, table } from '../report/tables.js'
import { bundleFile, BUNDLES, gzippedSize, LIMITS } from '../size/bundle.js'

export default async function run() {
  const rows = []
  async function measure(title, bundling) {
    const code = await bundling
    rows.push([title, bytesText(Buffer.byteLength(code)), bytesText(gzippedSize(code))])
    return gzippedSize(code)
  }
  const json = await measure('transport, `fromJson`', BUNDLES.fromJson())
  await measure('zod/mini, parsing JSON', bundleFile(resolve('size/zod-mini.js')))
  await measure('valibot, parsing JSON', bundleFile(resolve('size/valibot.js')))
  const postcard = await measure('transport, both postcard directions', BUNDLES.postcard())
  await measure('@bufbuild/protobuf, both binary directions', bundleFile(resolve('size/bufbuild.js')))
  const alone = await measure('a type of 10 fields, both formats and directions', BUNDLES.oneAlone())
  const ofMany = await measure('the same type from a schema of 1,000', BUNDLES.oneOfMany())
  return {
    text: table(['Bundle', 'Minified', 'Gzipped'], rows),
    targets: [
      atMost('bundle: `fromJson`', json, LIMITS.fromJson, bytesText),
      atMost('bundle: both postcard directions', postcard, LIMITS.postcard, bytesText),
      atMost('bundle: one type of 1,000, beside that type alone', ofMany, alone, bytesText),
    ],
  }
}
