/**
 * Hides the secrets on both sides of one object's change. Every diff passes through `maskPair`, so start reading here.
 *
 * A field's text is hidden for one of five reasons:
 *
 * 1. It is the data of a Secret. Of a document there, `changed-keys.ts` names the keys that changed.
 * 2. The redactor finds a secret of this run in it, in any encoding (`secrets/redact/redactor.ts`).
 * 3. A secret that is too short to search for went there. `probe.ts` learns that by changing it and rendering again.
 * 4. It is on the old side of a live diff, in a field that held a secret, and the new text does not share it
 *    (`old-text.ts`). `record-fields.ts` notes such fields at each deploy, and `deployed-secrets.ts` reads the old
 *    secrets out of the values that Helm stored.
 * 5. Another tool deployed it, it is gone, and it may have been a secret (`guess-dropped.ts`).
 *
 * `release-places.ts` gathers 3 to 5 for a release, as `SecretPlaces`. `deployed-places.ts` widens them for a drift and for
 * reused values. A map's keys are hidden for the same reasons (`map-keys.ts`).
 *
 * Logs have no fields, so the redactor alone guards them. `before-helm-output.ts` and `before-hook-output.ts` tell it the
 * secrets that only the cluster knows. docs/reference/masking.md lists what none of this can catch.
 */

import type { Json, JsonObject } from '../../base/json.ts'
import { Once } from '../../base/system/once.ts'
import type { Pair } from '../../manifest/pairs.ts'
import { looksLikeName } from '../../secrets/redact/guesses.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import {
  joinSpans,
  MASK,
  type Marked,
  maskApart,
  nameAround,
  replaceSpans,
  type Span,
} from '../../secrets/redact/spans.ts'
import { registerObjectSecrets } from '../../secrets/secret-data.ts'
import { type Both, type Hiding, withHidden } from './both-sides.ts'
import { changedKeys } from './changed-keys.ts'
import { gainsSecretKey, keyNames, keysField, keysText, markKeys, markOldKeys } from './map-keys.ts'
import { keepsSecrets, spansOfOldText } from './old-text.ts'
import type { Locator, SecretPlaces } from './places.ts'

export type { SecretPlaces }

export interface MaskedPair {
  readonly before: JsonObject | undefined
  readonly after: JsonObject | undefined
}

type Side = 'old' | 'new'

/** Its `spans` are all that is hidden. They are the `secrets` that the run knows, and the `unknown` ones that may be. */
interface OldText extends Marked {
  readonly secrets?: readonly Span[]
  readonly unknown?: readonly Span[]
}

/** A Secret's data, and the copy of it that `kubectl apply` leaves in an annotation. */
const SECRET_DATA = /^\.(data|stringData)($|[.[])|last-applied-configuration/
/** A reviewer has to see which object is removed, so a doubtful guess does not hide its name. */
const OBJECT_NAME = /^\.metadata\.name(space)?$/

/** Hides the secrets on both sides of a change. A reader still learns that one changed, but not its length. */
export function maskPair(pair: Pair, redactor: Redactor, places: SecretPlaces = {}): MaskedPair {
  const { before, after } = pair
  for (const side of pair.unfolded ?? [before, after]) registerObjectSecrets(side?.body, redactor)
  const isSecretObject = (after ?? before)?.kind === 'Secret'
  // Objects that share a name are told apart by `+` signs, which the record and the probe do not have.
  const object = pair.key.replace(/\++$/, '')
  // A CRD says the same thing many times over, and each text is searched only once.
  const searched = new Once<Span[]>()
  const secretsOf = (text: string): Span[] => searched.get(text, () => secretsIn(text, redactor))

  const markNew = (path: string, text: string): Marked => ({
    text,
    spans: [...secretsOf(text), ...(places.fresh?.(object, path, text) ?? [])],
  })
  const markOld = (path: string, text: string, fresh: Marked | undefined): OldText => {
    if (text === fresh?.text) return fresh
    const known = [...secretsOf(text), ...(places.old?.(object, path, text) ?? [])]
    const suspect = OBJECT_NAME.test(path) ? places.suspectedInName : places.suspected
    const suspected = (suspect?.(text) ?? []).filter(({ start, end }) => !fresh?.text.includes(text.slice(start, end)))
    // A long secret is not recorded in the manifest, and another tool records none. The new text's secret tells of those.
    const heldSecret = !places.isOldLoaded && (fresh?.spans.length || places.heldSecret?.(object, path, text))
    const { kept, unshared } = heldSecret ? spansOfOldText(text, fresh) : { kept: [], unshared: [] }
    const secrets = [...known, ...kept]
    const unknown = [...suspected, ...unshared]
    return { text, spans: [...secrets, ...unknown], secrets, unknown }
  }
  const leaves: Hiding['leaves'] = (path, both) => {
    if (path === '.apiVersion' || path === '.kind') return both
    const [oldText, newText] = [textOf(both.old), textOf(both.new)]
    const changed = oldText !== undefined && newText !== undefined && oldText !== newText
    const each = (shown: (side: Side) => Json | undefined): Both<Json | undefined> => ({
      old: oldText === undefined ? both.old : shown('old'),
      new: newText === undefined ? both.new : shown('new'),
    })
    if (isSecretObject && SECRET_DATA.test(path)) {
      if (!changed) return each(() => MASK)
      const keys = changedKeys(decoded(path, oldText), decoded(path, newText), redactor)
      return { old: MASK + labelOf('old'), new: `${MASK}${labelOf('new')} ${keys}`.trimEnd() }
    }
    const fresh = newText === undefined ? undefined : markNew(path, newText)
    const old = oldText === undefined ? undefined : markOld(path, oldText, fresh)
    if (!old?.spans.length && !fresh?.spans.length) return both
    const edit = old && fresh && editBesideSecrets(old, fresh)
    if (edit) return edit
    return each((side) => {
      const [own, other] = side === 'old' ? [old, fresh] : [fresh, old]
      return own?.spans.length ? hidden(own, changed ? other : undefined, side) : both[side]
    })
  }
  const masked = withHidden(before?.body, after?.body, { leaves, keys: keyHiding(object, secretsOf, places) })
  return { before: masked.old as JsonObject | undefined, after: masked.new as JsonObject | undefined }
}

function textOf(leaf: Json | undefined): string | undefined {
  return leaf === undefined || leaf === null ? undefined : String(leaf)
}

/** A mask inside a longer name would let a reader guess a secret that is a word, so it covers the whole name. */
function secretsIn(text: string, redactor: Redactor): Span[] {
  const isWord = ({ start, end }: Span): boolean => looksLikeName(text.slice(start, end).toLowerCase())
  return redactor.find(text).map((span) => (isWord(span) ? nameAround(text, span) : span))
}

function decoded(path: string, text: string): string {
  return path.startsWith('.data') ? Buffer.from(text, 'base64').toString() : text
}

/** How both sides read if the text around the secrets changed and they did not, so that neither claims a new secret. */
function editBesideSecrets(
  { text, secrets = [], unknown = [] }: OldText,
  fresh: Marked,
): Record<Side, string> | undefined {
  if (unknown.length === 0 || !keepsSecrets(text, fresh)) return undefined
  const shown = { old: maskApart(text, [secrets, unknown]), new: replaceSpans(fresh.text, fresh.spans) }
  return shown.old === shown.new ? undefined : shown
}

/** The masked text. A line whose secret the other side lacks ends in `(old secret)` or `(new secret)`, to show the change. */
function hidden({ text, spans }: Marked, other: Marked | undefined, side: Side): string {
  const plain = replaceSpans(text, spans)
  if (!other?.spans.length) return plain
  const label = labelOf(side)
  const theirs = new Set(joinSpans(other.text, other.spans).map(({ start, end }) => other.text.slice(start, end)))
  // A NUL marks each secret that differs, until its line's end is known.
  const flagged = replaceSpans(text, spans, ({ start, end }) =>
    theirs.has(text.slice(start, end)) ? MASK : `${MASK}\0`,
  )
  if (flagged !== plain) return flagged.replace(/\0.*/g, (rest) => rest.replaceAll('\0', '') + label)
  return plain === replaceSpans(other.text, other.spans) ? plain.replace(/\s*$/, `${label}$&`) : plain
}

/** How the keys of the map at a path are shown. */
function keyHiding(object: string, secretsOf: (text: string) => Span[], places: SecretPlaces): Hiding['keys'] {
  return (path, keys) => {
    // Kubernetes chooses the keys of these two.
    if (path === '' || path === '.metadata') return undefined
    const field = keysField(path)
    const located = (text: string, locate?: Locator): Span[] => [
      ...secretsOf(text),
      ...(locate?.(object, field, text) ?? []),
    ]
    // A key that both sides have is hidden as on the new side, so most maps need only one search.
    const keepsAll = keys.old.every((key, at) => key === keys.new[at])
    if (keepsAll && located(keysText(keys.new), places.fresh).length === 0) return undefined
    const fresh = markKeys(keys.new, (text) => located(text, places.fresh))
    const known = markKeys(keys.old, (text) => [...located(text, places.old), ...(places.suspected?.(text) ?? [])])
    const heldSecret = gainsSecretKey(fresh, known) || places.heldSecret?.(object, field, keysText([...known.keys()]))
    const old = markOldKeys(known, fresh, !places.isOldLoaded && heldSecret === true)
    return { old: keyNames(old, fresh, labelOf('old')), new: keyNames(fresh, old, labelOf('new')) }
  }
}

function labelOf(side: Side): string {
  return ` (${side} secret)`
}
