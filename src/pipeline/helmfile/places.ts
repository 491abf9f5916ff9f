import type { Origin } from '../../base/errors/source.ts'

/** A symbol, so that places follow a record through a spread but stay out of its JSON and its digest. */
const PLACES = Symbol('places')

/** Where the user wrote a record and each of its keys. */
export interface Places {
  readonly self: Origin
  readonly keys: ReadonlyMap<string, Origin>
  /** For a key that holds a list, one place for each item. */
  readonly items: ReadonlyMap<string, readonly Origin[]>
}

interface Placed {
  readonly [PLACES]?: Places | undefined
}

export function placesOf(record: object): Places | undefined {
  return (record as Placed)[PLACES]
}

export function withPlaces<T extends object>(record: T, places: Places | undefined): T {
  return Object.assign(record, { [PLACES]: places })
}

/** The place of a record of `spec.ts`, of one of its keys or of an item of that key: the most exact one known. */
export function originOf<T extends object>(record: T, key?: keyof T & string, index?: number): Origin | undefined {
  const places = placesOf(record)
  if (key === undefined) return places?.self
  return (index === undefined ? undefined : places?.items.get(key)?.[index]) ?? places?.keys.get(key) ?? places?.self
}
