import { isDeepStrictEqual } from 'node:util'
import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import type { Origin } from '../../../base/errors/source.ts'
import { originOf } from '../../../lang/values/origins.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import type { ReleaseValues } from '../../helmfile/project.ts'
import { documentsForHelm, parseValues } from '../../helmfile/values-text.ts'

/** A scalar or a list, with the place that gave it its final value. It may be secret. */
export interface Entry {
  readonly value: Value
  readonly origin: Origin | undefined
}

export interface ChangedEntry {
  readonly keys: readonly string[]
  readonly base?: Entry | undefined
  readonly head?: Entry | undefined
}

/** By the JSON of their keys. */
export type Entries = Map<string, Entry>

export function entriesOf(map: ValueMap, parents: readonly string[] = [], entries: Entries = new Map()): Entries {
  for (const [key, value] of map) {
    const keys = [...parents, key]
    if (value instanceof Map && value.size > 0) entriesOf(value, keys, entries)
    else entries.set(JSON.stringify(keys), { value, origin: originOf(map, key) })
  }
  return entries
}

/** All that helm is given for a release, where a later document overrides an earlier one. */
export function entriesOfValues({ documents, assignments, readsWholeFiles }: ReleaseValues): Entries {
  const entries: Entries = new Map()
  for (const { source, written } of documents) {
    try {
      const maps = written ? [written] : documentsForHelm(source, readsWholeFiles).map((one) => parseValues(one, 'v2'))
      for (const map of maps) entriesOf(map, [], entries)
    } catch (error) {
      ignoreUserError(error)
    }
  }
  for (const { flag, name, value, origin } of assignments) {
    // The path of a file to set differs between the sides, and the file counts among the release's inputs.
    entries.set(JSON.stringify(name.split('.')), {
      value: flag === '--set-file' ? flag : value,
      origin: origin && itemAround(origin),
    })
  }
  return entries
}

/** An assignment's origin is its first key, and its value stands beside that in the same list item. */
function itemAround({ file, offset }: Origin): Origin {
  const dash = /- +$/.exec(file.text.slice(Math.max(0, offset - 8), offset))
  return { file, offset: offset - (dash?.[0].length ?? 0) }
}

export function changedEntries(base: Entries, head: Entries): ChangedEntry[] {
  return [...new Set([...head.keys(), ...base.keys()])]
    .filter((id) => !isDeepStrictEqual(base.get(id)?.value, head.get(id)?.value))
    .map((id) => ({ keys: JSON.parse(id), base: base.get(id), head: head.get(id) }))
}
