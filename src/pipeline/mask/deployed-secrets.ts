/**
 * The secrets of a deployed revision, which this run may never have read. Helm stores a revision's values, so the rule
 * of `old-text.ts` is applied to those first. What it hides there is then searched for, wherever the chart put it.
 *
 *     stored value             today's value         found                  which is hidden
 *     db://ann:old-pw@host     db://ann:«new»@host   old-pw, a secret       in all output
 *     db://ann:same@db-one     db://ann:«same»@two   db-one, a suspect      on the old side, and in programs' output
 *
 * A suspect may as well be an ordinary edit. Hiding it everywhere would blank the new side and other releases.
 */

import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { isCommon } from '../../secrets/redact/guesses.ts'
import { innerValues, isCredential } from '../../secrets/redact/inner-values.ts'
import { Redactor } from '../../secrets/redact/redactor.ts'
import { joinSpans, type Marked, type Span } from '../../secrets/redact/spans.ts'
import { registerEntrySecret, registerManifestSecrets } from '../../secrets/secret-data.ts'
import { manifestWithHooks } from '../release/deployed.ts'
import { isForeign } from '../release/labels/inputs.ts'
import { likelySecrets, mayBeDroppedInside, mayBeDroppedSecret } from './guess-dropped.ts'
import { keysField, keysOf, keysText } from './map-keys.ts'
import { keepsSecrets, type OldSpans, spansOfOldText } from './old-text.ts'
import { recordedFields, textsOf, VALUES } from './places.ts'

/** The fields of the values that the helmfile has now. */
export type Today = ReadonlyMap<string, Marked>

export interface DeployedSecrets {
  /** The secrets and suspects that are too short to search for. */
  readonly short: readonly string[]
  /** Finds what may have been a secret: the suspects, and what another tool's revision had that is gone. */
  readonly suspects: Redactor
  /** Finds the suspects alone. They stood in a field with a secret, so they count even in an object's name. */
  readonly unshared: Redactor
  /** Finds the stored lines that have changed in a field with a secret. A field of the manifest that has one held it too. */
  readonly changedLines: Redactor
  /** Whether a stored value may hold a secret that today's values lack. */
  readonly mayHaveDropped: boolean
}

/** A stored value that held a secret, and that differs today. */
interface ChangedValue extends OldSpans {
  readonly text: string
  readonly fresh: Marked | undefined
}

/** Tells the redactor the secrets of a deployed revision: its Secrets' data, and those in its stored values. */
export async function registerDeployedSecrets(
  deployed: DeployedRelease,
  today: Today,
  redactor: Redactor,
): Promise<DeployedSecrets> {
  const content = await deployed.content()
  registerManifestSecrets(manifestWithHooks(content), redactor)
  const heldSecret = recordedFields(deployed.labels)
  const differing = [...textsOf(content.config)]
    .map(([path, text]) => ({ path, text, fresh: today.get(path) }))
    .filter(({ text, fresh }) => fresh?.text !== text)
  const changed = differing
    .filter(({ path, text, fresh }) => fresh?.spans.length || heldSecret?.(VALUES, path, text))
    .map(({ text, fresh }) => ({ text, fresh, ...spansOfOldText(text, fresh) }))
  const guessed = (isForeign(deployed) ? differing : []).flatMap(({ path, text, fresh }) =>
    fresh?.spans.length ? [] : likelySecrets({ path, text, today: fresh?.text }),
  )

  const secrets = [...guessed, ...changed.flatMap(certainSecrets)]
  for (const secret of secrets) redactor.add(secret)
  const pieces = changed.flatMap((value) => [
    ...textsAt(value.text, value.unshared).flatMap(piecesOf),
    ...lostWords(value, redactor),
  ])
  for (const piece of pieces) redactor.addSuspect(piece)

  const [suspects, unshared, changedLines] = [await droppedValues(deployed, today), new Redactor(), new Redactor()]
  for (const piece of pieces.filter((one) => redactor.searchesFor(one))) {
    suspects.add(piece)
    unshared.add(piece)
  }
  for (const line of changed.flatMap(linesThatChanged).flatMap(piecesOf)) {
    if (redactor.searchesFor(line)) changedLines.addWhole(line)
  }
  const short = [...secrets, ...pieces].filter((secret) => !redactor.searchesFor(secret)).map((secret) => secret.trim())
  return { short, suspects, unshared, changedLines, mayHaveDropped: changed.length > 0 || isForeign(deployed) }
}

/** What a new secret has replaced, and a text of one line that has lost its secret. Most of a longer text is none. */
function certainSecrets({ text, fresh, kept, unshared }: ChangedValue): string[] {
  const isCertain = fresh?.spans.length ? !keepsSecrets(text, fresh) : !text.trim().includes('\n')
  const unchanged = new Set(fresh ? textsAt(fresh.text, fresh.spans) : [])
  // A secret that we know may be only a part of the one that stood here, as a user's name is of a URL.
  return isCertain ? textsAt(text, [...kept, ...unshared]).filter((secret) => !unchanged.has(secret)) : []
}

/**
 * The secret may be any part of a stretch, and a chart or a program may print it alone. So besides the stretch this gives
 * each of its values, and what follows the first word of each line, as in `requirepass x`. A small number or a common
 * word would blank too much, and counts only under a key such as `password`.
 */
function piecesOf(stretch: string): string[] {
  const values = innerValues(stretch)
  const rests = stretch.split('\n').map((line) => /^\s*[\w.-]+\s+(\S.*)/.exec(line)?.[1] ?? line)
  const pieces = [stretch, ...rests, ...values.map(({ text }) => text)].map((piece) => piece.trim())
  const telling = pieces.filter((piece) => /[\p{L}\p{N}]/u.test(piece) && !/^\d\d?$/.test(piece) && !isCommon(piece))
  return [...new Set([...telling, ...values.filter(isCredential).map(({ text }) => text)])]
}

/** A chart may split a list such as `ann,secret,bob`, so each word counts that today's text lacks, unless it is a key. */
function lostWords({ text, fresh, unshared }: ChangedValue, redactor: Redactor): string[] {
  if (!fresh) return []
  return textsAt(text, unshared)
    .flatMap((stretch) => stretch.match(/[^\s,;"'()[\]{}]+(?:["']?:)?/g) ?? [])
    .map((word) => word.replace(/^[\w.-]+=(?=[^=])/, ''))
    .filter((word) => !word.endsWith(':') && !fresh.text.includes(word) && redactor.searchesFor(word))
}

/** Only a part of such a line is hidden, which may be too short to search for. Without a new secret, lines are hidden whole. */
function linesThatChanged({ text, fresh, unshared }: ChangedValue): string[] {
  return (fresh?.spans.length ? unshared : []).map(({ start, end }) => {
    const lineEnd = text.indexOf('\n', end)
    return text.slice(text.lastIndexOf('\n', start) + 1, lineEnd < 0 ? undefined : lineEnd)
  })
}

/** Finds the values that are gone from another tool's revision, and the keys that are gone from a map with a secret key. */
async function droppedValues(deployed: DeployedRelease, today: Today): Promise<Redactor> {
  const { config } = await deployed.content()
  const heldSecret = recordedFields(deployed.labels)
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
    const isSuspect = heldSecret?.(VALUES, field, keysText(keys)) || today.get(field)?.spans.length
    for (const key of isSuspect ? keys : []) if (!staying.has(key)) suspects.add(key)
  }
  return suspects
}

function textsAt(text: string, spans: readonly Span[]): string[] {
  return joinSpans(text, spans).map(({ start, end }) => text.slice(start, end))
}
