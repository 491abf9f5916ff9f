import { createHash } from 'node:crypto'
import type { Recorded } from './places.ts'

/** A slot of a field that holds secrets. */
export interface Place {
  readonly object: string
  readonly path: string
  readonly slot: string
  readonly count: number
}

/** Where a revision's secrets sit. */
export interface PlaceRecord {
  /** Helm copies labels when somebody upgrades or rolls back by hand, so this may be an earlier revision. */
  readonly revision: number
  readonly entries: readonly string[]
  /** There were too many places to record, or the record cannot be read. Every place then counts. */
  readonly everywhere: boolean
}

type Labels = Readonly<Record<string, string>>

/**
 * Its value is `v1.REVISION.N`, or `v1.REVISION.all`. `hf-action/secrets-1` to `-N` hold the entries: six characters of
 * a hash of the place, which nothing secret goes into, and one digit for the number of secrets there.
 */
const LABEL = 'hf-action/secrets'
const HASH_LENGTH = 6
const ENTRIES_IN_LABEL = 9
const MAX_LABELS = 100
const HIGHEST_COUNT = 9

export function entryOf({ object, path, slot, count }: Place): string {
  return `${hashOf(object, path, slot)}${Math.min(count, HIGHEST_COUNT)}`
}

/** For `helm upgrade --labels`, where `null` takes away a label of the revision before. */
export function labelsOfRecord({ revision, entries, everywhere }: PlaceRecord, earlier: Labels): Labels {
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

export function recordInLabels(labels: Labels): PlaceRecord | undefined {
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

export function lookUpIn({ entries, everywhere }: PlaceRecord): Recorded {
  if (everywhere) return () => Number.POSITIVE_INFINITY
  const counts = new Map(entries.map((entry) => [entry.slice(0, HASH_LENGTH), Number(entry.slice(HASH_LENGTH))]))
  return (object, path, slot) => {
    const count = counts.get(hashOf(object, path, slot)) ?? 0
    return count < HIGHEST_COUNT ? count : Number.POSITIVE_INFINITY
  }
}

function hashOf(...parts: readonly string[]): string {
  const number = createHash('sha256').update(parts.join('\n')).digest().readUIntBE(0, 6)
  return (number % 36 ** HASH_LENGTH).toString(36).padStart(HASH_LENGTH, '0')
}
