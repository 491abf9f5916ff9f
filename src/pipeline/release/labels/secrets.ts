/**
 * The labels that say which fields of a revision held a secret, so that a later diff can hide one that it never saw.
 *
 * `hf-action/secrets` is `v1.REVISION.N`, and `hf-action/secrets-1` to `-N` hold the entries. An entry is six characters
 * of a hash of the object, the path and a tag, then a digit. Nothing secret goes into the hash.
 *
 * hf writes one entry for a field, with the tag `*` and the digit 9. Its first release wrote several, which told apart
 * the lines of a field, and reads `*` with 9 as "any line here may be secret". So each can read the other's labels.
 */

import { createHash } from 'node:crypto'

type Labels = Readonly<Record<string, string>>

export interface SecretRecord {
  /** Helm copies labels when somebody upgrades or rolls back by hand, so this may be an earlier revision. */
  readonly revision: number
  readonly entries: readonly string[]
  /** There were too many fields to record, or the record cannot be read. Every field then counts. */
  readonly everywhere: boolean
}

/** Whether a field held a secret when its release was deployed. `text` is what the field held then. */
export type HeldSecret = (object: string, path: string, text: string) => boolean

const LABEL = 'hf-action/secrets'
const HASH_LENGTH = 6
const ENTRIES_IN_LABEL = 9
const MAX_LABELS = 100
const ANY_LINE = { tag: '*', digit: '9' }
/** The first release tagged a secret line with its key, such as `password:`, and one without a key with nothing. */
const LINE_KEY = /^\s*(?:- )?"?[\w./-]+"?\s*[:=]/

export function entryOf(object: string, path: string): string {
  return hashOf(object, path, ANY_LINE.tag) + ANY_LINE.digit
}

/** For `helm upgrade --labels`, where `null` takes away a label of the revision before. */
export function labelsOfRecord({ revision, entries, everywhere }: SecretRecord, earlier: Labels): Labels {
  const sorted = [...new Set(entries)].sort()
  const count = Math.ceil(sorted.length / ENTRIES_IN_LABEL)
  const stale = Object.keys(earlier).filter((name) => name.startsWith(LABEL))
  const labels = Object.fromEntries(stale.map((name) => [name, 'null']))
  if (everywhere || count > MAX_LABELS) return { ...labels, [LABEL]: `v1.${revision}.all` }
  for (let index = 0; index < count; index++) {
    labels[`${LABEL}-${index + 1}`] = sorted.slice(index * ENTRIES_IN_LABEL, (index + 1) * ENTRIES_IN_LABEL).join('')
  }
  return count > 0 ? { ...labels, [LABEL]: `v1.${revision}.${count}` } : labels
}

/** Undefined for a revision without secrets, and for one that another tool installed. */
export function recordInLabels(labels: Labels): SecretRecord | undefined {
  const head = labels[LABEL]
  if (head === undefined || head === 'null') return undefined
  const [, revision = '0', count] = /^v1\.(\d+)\.(?:(\d{1,3})|all)$/.exec(head) ?? []
  const parts = Array.from({ length: Number(count ?? 0) }, (_, index) => labels[`${LABEL}-${index + 1}`])
  return {
    revision: Number(revision),
    entries: parts.flatMap((part) => part?.match(/.{7}/g) ?? []),
    everywhere: count === undefined || parts.includes(undefined),
  }
}

/** An entry under any tag that the field's text could have had counts for the whole field. */
export function lookUpIn({ entries, everywhere }: SecretRecord): HeldSecret {
  if (everywhere) return () => true
  const hashes = new Set(entries.map((entry) => entry.slice(0, HASH_LENGTH)))
  return (object, path, text) => {
    const keys = text.match(/.+/g)?.map((line) => LINE_KEY.exec(line)?.[0].trim() ?? '') ?? []
    return [...new Set([ANY_LINE.tag, '', ...keys])].some((tag) => hashes.has(hashOf(object, path, tag)))
  }
}

function hashOf(...parts: readonly string[]): string {
  const number = createHash('sha256').update(parts.join('\n')).digest().readUIntBE(0, 6)
  return (number % 36 ** HASH_LENGTH).toString(36).padStart(HASH_LENGTH, '0')
}
