import { isObject, type JsonObject } from '../base/json.ts'
import { fromPlain } from '../lang/values/plain.ts'
import { toYaml } from '../lang/yaml/emit.ts'
import { parseManifest, splitManifest } from '../manifest/parse.ts'
import { MASK } from '../secrets/redact/redactor.ts'

/** A manifest for a dry run to print: each document after a `---`, and no Secret's data in it. */
export function hideSecretData(manifest: string): string {
  return splitManifest(manifest)
    .flatMap((document) => (/kind["']?:\s*["']?Secret\b/.test(document) ? masked(document) : document))
    .map((document) => `---\n${document.trimEnd()}\n`)
    .join('')
}

function masked(document: string): string[] {
  return parseManifest(document).map(({ kind, body }) =>
    toYaml(fromPlain(kind === 'Secret' ? blanked(body) : body), 'v2'),
  )
}

function blanked(secret: JsonObject): JsonObject {
  const blank = (data: unknown): JsonObject | undefined =>
    isObject(data) ? Object.fromEntries(Object.keys(data).map((key) => [key, MASK])) : undefined
  return { ...secret, data: blank(secret.data), stringData: blank(secret.stringData) }
}
