import { UserError } from '../../base/errors/user-error.ts'
import { copyAllOrigins } from '../values/origins.ts'
import { asBoolean, asNumber, asSequence, asString, type HclValue, Mapping, Sequence, typeName } from './value.ts'

/** Converts the values to one common type, as a conditional and a list demand. A null fits any type. */
export function unify(values: readonly HclValue[]): HclValue[] {
  const present = values.filter((value) => value !== null)
  const converted = unifyPresent(present).values()
  return values.map((value) => (value === null ? null : (converted.next().value ?? null)))
}

/** Undefined where there is no common type. */
export function tryUnify(values: readonly HclValue[]): HclValue[] | undefined {
  try {
    return unify(values)
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

/** Converts a value to the type of `model`. */
export function convertLike(model: HclValue, value: HclValue): HclValue {
  if (typeName(model) === 'number') return asNumber(value)
  return typeof model === 'boolean' ? asBoolean(value) : (unify([value, model])[0] ?? null)
}

/** The items of any sequence, converted to one type. */
export function listItems(value: HclValue): HclValue[] {
  return unify(asSequence(value).items)
}

function unifyPresent(values: HclValue[]): HclValue[] {
  if (values.length < 2) return values
  if (values.every((value) => value instanceof Sequence)) return unifySequences(values)
  if (values.every((value) => value instanceof Mapping)) return unifyMappings(values)
  const types = new Set(values.map(typeName))
  if (types.size === 1) return values
  if (types.has('string') && [...types].every((type) => ['string', 'number', 'bool'].includes(type)))
    return values.map(asString)
  throw new UserError(`these values need one common type, but are ${[...types].join(' and ')}`)
}

function unifySequences(sequences: Sequence[]): Sequence[] {
  const model = sequences[0]?.items ?? []
  if (sequences.every(({ kind, items }) => kind === 'tuple' && items.length === model.length)) {
    const columns = model.map((_, at) => unify(sequences.map(({ items }) => items[at] ?? null)))
    return sequences.map(
      (_, row) =>
        new Sequence(
          'tuple',
          columns.map((column) => column[row] ?? null),
        ),
    )
  }
  const kinds = new Set(sequences.map(({ kind }) => kind))
  const all = unify(sequences.flatMap(({ items }) => items)).values()
  const kind = kinds.has('set') && !kinds.has('list') ? 'set' : 'list'
  return sequences.map(
    ({ items }) =>
      new Sequence(
        kind,
        items.map(() => all.next().value ?? null),
      ),
  )
}

function unifyMappings(mappings: Mapping[]): Mapping[] {
  const keys = [...(mappings[0]?.entries.keys() ?? [])]
  const hasSameKeys = ({ kind, entries }: Mapping) =>
    kind === 'object' && entries.size === keys.length && keys.every((key) => entries.has(key))
  if (mappings.every(hasSameKeys)) {
    const columns = new Map(keys.map((key) => [key, unify(mappings.map(({ entries }) => entries.get(key) ?? null))]))
    return mappings.map((mapping, row) => withValues(mapping, 'object', (key) => columns.get(key)?.[row]))
  }
  const all = unify(mappings.flatMap(({ entries }) => [...entries.values()])).values()
  return mappings.map((mapping) => withValues(mapping, 'map', () => all.next().value))
}

function withValues(
  { entries }: Mapping,
  kind: Mapping['kind'],
  valueFor: (key: string) => HclValue | undefined,
): Mapping {
  const converted = new Map([...entries.keys()].map((key) => [key, valueFor(key) ?? null]))
  copyAllOrigins(entries, converted)
  return new Mapping(kind, converted)
}
