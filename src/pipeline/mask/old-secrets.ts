import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { Redactor } from '../../secrets/redact/redactor.ts'
import { joinSpans } from '../../secrets/redact/spans.ts'
import { registerEntrySecret, registerManifestSecrets } from '../../secrets/secret-data.ts'
import { manifestWithHooks } from '../release/deployed.ts'
import { isForeign } from '../release/labels/inputs.ts'
import { spansByPlace } from './by-place.ts'
import { likelySecrets, mayBeDroppedInside, mayBeDroppedSecret } from './dropped.ts'
import { keysField, keysOf } from './keys.ts'
import { lookUpIn, recordInLabels } from './labels.ts'
import type { Marked } from './lines.ts'
import { hadSecretKey, textsOf, VALUES } from './places.ts'

/** The fields of the values that the helmfile has now. */
export type Today = ReadonlyMap<string, Marked>

/**
 * Tells the redactor the secrets of a deployed revision: its Secrets' data, and what its stored values hold where a
 * secret was recorded or where `today` has one. Gives those that are too short to search for.
 */
export async function registerDeployedSecrets(
  deployed: DeployedRelease,
  today: Today,
  redactor: Redactor,
): Promise<string[]> {
  const content = await deployed.content()
  registerManifestSecrets(manifestWithHooks(content), redactor)
  const record = recordInLabels(deployed.labels)
  const recorded = record ? lookUpIn(record) : () => 0

  const secrets = [...textsOf(content.config)].flatMap(([path, text]) => {
    const fresh = today.get(path)
    if (fresh?.text === text) return []
    const mayGuess = isForeign(deployed) && !fresh?.spans.length
    const guessed = mayGuess ? likelySecrets({ path, text, today: fresh?.text }) : []
    // A secret that we know may be only a part of the one that stood here, as a user's name is of a URL.
    const placed = spansByPlace({ text, spans: [] }, fresh, (slot) => recorded(VALUES, path, slot))
    const unchanged = new Set(fresh ? secretsIn(fresh) : [])
    return [...guessed, ...secretsIn({ text, spans: placed }).filter((secret) => !unchanged.has(secret))]
  })
  for (const secret of secrets) redactor.add(secret)
  return secrets.filter((secret) => !redactor.searchesFor(secret)).map((secret) => secret.trim())
}

/**
 * Knows the stored values and keys that are gone and may have been secrets. Many were not, so they are hidden on this
 * revision's side of a diff alone.
 */
export async function suspectsIn(deployed: DeployedRelease, today: Today): Promise<Redactor> {
  const { config } = await deployed.content()
  const record = recordInLabels(deployed.labels)
  const suspects = new Redactor()
  const staying = new Set([...today.values()].flatMap(({ text }) => [text, ...text.split('\n')]))
  for (const [path, text] of isForeign(deployed) ? textsOf(config) : []) {
    if (staying.has(text)) continue
    const stored = { path, text, today: today.get(path)?.text }
    for (const part of mayBeDroppedInside(stored)) if (suspects.searchesFor(part)) suspects.add(part)
    if (!mayBeDroppedSecret(stored)) continue
    if (text.includes('\n')) registerEntrySecret('', text, suspects)
    else if (suspects.searchesFor(text)) suspects.add(text)
  }
  for (const [path, keys] of keysOf(config)) {
    const field = keysField(path)
    const isSuspect = hadSecretKey(record && lookUpIn(record), VALUES, field) || today.get(field)?.spans.length
    for (const key of isSuspect ? keys : []) if (!staying.has(key)) suspects.add(key)
  }
  return suspects
}

function secretsIn({ text, spans }: Marked): string[] {
  return joinSpans(text, spans).map(({ start, end }) => text.slice(start, end))
}
