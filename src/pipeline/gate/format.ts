import { brotliCompressSync, brotliDecompressSync } from 'node:zlib'
import { UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type Json, listAt } from '../../base/json.ts'
import { sha256 } from '../../base/system/digest.ts'
import { SEALED_ACTIONS, type Seal, type SealedRelease } from './seal.ts'

const VERSION = 2
/** The runner hands an input over as a variable, which Linux limits to 128 KiB. */
const MAX_LINE = 120_000
const LINE = /^hf-plan\.v(\d+)\.([\da-f]{8})\.([\w+/=]+)$/
const MAX_UNPACKED_BYTES = 32 * 1024 * 1024
/** The one field whose stored name differs from its name in the code. */
const STORED_REASON = 'doubt'
const REASON = 'unsealableReason' satisfies keyof SealedRelease
const AGAIN = 'plan again, and pass that plan on unchanged'

/** The form for a file. */
export function sealsAsJson(plans: readonly Seal[]): string {
  return `${JSON.stringify(storedForm(plans), undefined, 2)}\n`
}

/**
 * The form for an output or a comment. It is compressed, so no name shows in it: the runner drops an output that holds
 * a masked word.
 */
export function sealsAsLine(plans: readonly Seal[], maxLength = MAX_LINE): string {
  let line = ''
  // What only explains a refusal gives way first.
  const hasNames = plans.some(({ releases }) => releases.some(({ named }) => named))
  for (const omitted of [...(hasNames ? [{}] : []), { named: undefined }, { named: undefined, kinds: '' }]) {
    line = lineOf(plans.map((seal) => ({ ...seal, releases: seal.releases.map((one) => ({ ...one, ...omitted })) })))
    if (line.length <= maxLength) break
  }
  return line
}

function lineOf(plans: readonly Seal[]): string {
  const packed = brotliCompressSync(JSON.stringify(storedForm(plans))).toString('base64')
  return `hf-plan.v${VERSION}.${checksumOf(packed)}.${packed}`
}

/** Reads either form. `source` names it in an error. */
export function parseSeals(given: string, source: string): Seal[] {
  const text = given.trim()
  if (text === '') throw new UserError(`${source} is empty, so nothing was changed`, { hint: AGAIN })
  const data = decode(text)
  const version = dig(data, 'version')
  if (typeof version === 'number' && version > VERSION) {
    throw new UserError(`${source} was sealed by a newer version of hf`, { hint: 'plan and deploy with one version' })
  }
  const plans = dig(data, 'plans')
  if ((version === 1 || version === VERSION) && Array.isArray(plans) && plans.every(isSeal))
    return renamed(plans as unknown as Seal[], STORED_REASON, REASON)
  throw new UserError(`${source} is damaged or is no sealed plan, so nothing was changed`, { hint: AGAIN })
}

/** Joins the seals of shards into one for each project and environment. */
export function joinSeals(seals: readonly Seal[]): Seal[] {
  const joined = new Map<string, Seal>()
  for (const seal of seals) {
    const key = `${seal.project} ${seal.environment}`
    const earlier = joined.get(key)
    const shown = seal.shown && { shown: [...(earlier?.shown ?? []), ...seal.shown] }
    joined.set(key, { ...seal, releases: [...(earlier?.releases ?? []), ...seal.releases], ...shown })
  }
  return [...joined.values()]
}

function storedForm(plans: readonly Seal[]): unknown {
  return { version: VERSION, plans: renamed(plans, REASON, STORED_REASON) }
}

/** Renames a field of each release, and keeps the order of the fields. */
function renamed(seals: readonly Seal[], from: string, to: string): Seal[] {
  return seals.map((seal) => ({
    ...seal,
    releases: seal.releases.map((release) => {
      const fields = Object.entries(release).map(([key, value]) => [key === from ? to : key, value])
      return Object.fromEntries(fields) as SealedRelease
    }),
  }))
}

function checksumOf(packed: string): string {
  return sha256(packed).slice(0, 8)
}

function decode(text: string): Json | undefined {
  const [, version, checksum, packed] = LINE.exec(text) ?? []
  if (Number(version) > VERSION) return { version: Number(version) }
  if (packed && checksum !== checksumOf(packed)) return undefined
  try {
    const bytes = packed && brotliDecompressSync(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES })
    return JSON.parse(bytes ? bytes.toString() : text)
  } catch {
    return undefined
  }
}

function hasTexts(data: Json | undefined, ...keys: readonly string[]): boolean {
  return isObject(data) && keys.every((key) => typeof data[key] === 'string')
}

function isTextMap(data: Json): boolean {
  return isObject(data) && hasTexts(data, ...Object.keys(data))
}

function isSeal(data: Json): boolean {
  const hasReleases = Array.isArray(dig(data, 'releases')) && listAt(data, 'releases').every(isSealedRelease)
  const shown = dig(data, 'shown') ?? []
  const hasShown = Array.isArray(shown) && shown.every((one) => hasTexts(one, 'release', 'name', 'from', 'to'))
  return hasTexts(data, 'environment', 'project') && hasReleases && hasShown && isTextMap(dig(data, 'verify') ?? {})
}

function isSealedRelease(data: Json): boolean {
  const deployed = dig(data, 'deployed')
  return (
    hasTexts(data, 'context', 'namespace', 'name', 'inputs', 'kinds') &&
    SEALED_ACTIONS.some((action) => action === dig(data, 'action')) &&
    listAt(data, 'unreviewedEnv').every((name) => typeof name === 'string') &&
    ['behind', 'named'].every((key) => isTextMap(dig(data, key) ?? {})) &&
    Array.isArray(dig(data, 'inImages') ?? []) &&
    (deployed === undefined || hasTexts(deployed, 'cluster', 'server', 'namespace', 'revision'))
  )
}
