import type { Origin } from '../../base/errors/source.ts'

type Key = string | number

interface EntryOrigins {
  readonly key: Origin
  readonly value: Origin
}

// A side table keeps values plain maps and arrays, and lets the origins go when their container does.
const tables = new WeakMap<object, Map<Key, EntryOrigins>>()

/** Where an entry was written: its key in a map, or the item in a list. */
export function originOf(container: object, key: Key): Origin | undefined {
  return tables.get(container)?.get(key)?.key
}

export function valueOriginOf(container: object, key: Key): Origin | undefined {
  return tables.get(container)?.get(key)?.value
}

/** An undefined origin forgets the earlier one, which would point at a value that is gone. */
export function setOrigin(container: object, key: Key, origin: Origin | undefined, valueOrigin?: Origin): void {
  record(container, key, origin && { key: origin, value: valueOrigin ?? origin })
}

export function copyOrigin(from: object, fromKey: Key, to: object, toKey: Key = fromKey): void {
  record(to, toKey, tables.get(from)?.get(fromKey))
}

/** For a fresh copy of a container. */
export function copyAllOrigins(from: object, to: object): void {
  const table = tables.get(from)
  if (table) tables.set(to, new Map(table))
}

function record(container: object, key: Key, origins: EntryOrigins | undefined): void {
  const table = tables.get(container)
  if (!origins) table?.delete(key)
  else if (table) table.set(key, origins)
  else tables.set(container, new Map([[key, origins]]))
}
