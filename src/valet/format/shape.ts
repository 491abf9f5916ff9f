import type { Origin } from '../../base/errors/source.ts'
import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import type { MappingEntry, YamlNode } from '../../lang/yaml/node.ts'
import { isNullNode } from '../../lang/yaml/scalar.ts'
import type { Values, Written, WrittenValues } from '../values/values.ts'

/** Where in a file a decoder is reading. Problems are collected, so that one run reports them all. */
export interface DecodeContext {
  /** Such as `curl.service.name`. */
  readonly name: string
  /** Of the node, or of its parent where it is absent. */
  readonly origin: Origin
  readonly problems: UserError[]
}

/** A field that has been checked, and is filled in once its step's values are known. */
export type Pending<T> = (values: Values) => Promise<T>

/** How a part of a runbook is read. The node is undefined for a key that is absent or null. */
export type Decoder<T> = (node: YamlNode | undefined, place: DecodeContext) => Pending<T>

export type Shapes = Readonly<Record<string, Decoder<unknown>>>

export type Fields<S extends Shapes> = { readonly [Key in keyof S]: S[Key] extends Decoder<infer T> ? T : never }

export function complain({ problems, origin }: DecodeContext, message: string, hint?: string): void {
  problems.push(new UserError(message, { origin, hint }))
}

/** The entries of a map with fixed keys, which match in any letter case. */
export class Entries {
  readonly #place: DecodeContext
  readonly #found = new Map<string, MappingEntry>()
  /** Whether a mistyped key, or something that is no map, has been reported. */
  readonly isFaulty: boolean

  constructor(node: YamlNode | undefined, known: readonly string[], place: DecodeContext) {
    this.#place = place
    const problemsBefore = place.problems.length
    for (const entry of entriesOf(node, place)) {
      const { text, origin } = entry.key
      const name = known.find((one) => one.toLowerCase() === text.toLowerCase())
      const hint = (): string => suggest(text, known) ?? `its keys are ${known.join(', ')}`
      if (!name) complain({ ...place, origin }, `${place.name} has no key "${text}"`, hint())
      else if (this.#found.has(name)) complain({ ...place, origin }, `${place.name} has the key "${name}" twice`)
      else this.#found.set(name, entry)
    }
    this.isFaulty = place.problems.length > problemsBefore
  }

  has(name: string): boolean {
    return present(this.#found.get(name)?.value) !== undefined
  }

  /** Like `has`, but also true for a key whose value is null. */
  mentions(name: string): boolean {
    return this.#found.has(name)
  }

  read<T>(name: string, reader: (node: YamlNode | undefined, place: DecodeContext) => T, title?: string): T {
    const entry = this.#found.get(name)
    return reader(present(entry?.value), {
      name: title ?? `${this.#place.name}.${name}`,
      origin: entry?.key.origin ?? this.#place.origin,
      // After a mistyped key, do not also report a missing one: it is most likely the same key.
      problems: !entry && this.isFaulty ? [] : this.#place.problems,
    })
  }
}

/** A map with these keys. `rule` says what is wrong with their combination, if anything. */
export function record<S extends Shapes>(shapes: S, rule?: (given: Entries) => string | false): Decoder<Fields<S>> {
  return (node, place) => {
    const entries = new Entries(node, Object.keys(shapes), place)
    const fault = !entries.isFaulty && rule?.(entries)
    if (fault) complain(place, `${place.name} ${fault}`)
    const own = shapes.values === ownValues ? entries.read('values', readValues) : new Map()
    const fields = Object.entries(shapes).map(([name, shape]) => [name, entries.read(name, shape)] as const)
    return async (outer) => Object.fromEntries(await settle(fields, outer.over(own))) as Fields<S>
  }
}

/** Under the key `values` of a record: values of its own, which its other fields see too. */
export const ownValues: Decoder<Values> = () => async (values) => values

/** A rule for `record`. */
export function needsOneOf(...names: readonly string[]): (given: Entries) => string | false {
  return (given) => !names.some((name) => given.has(name)) && `needs one of ${names.join(', ')}`
}

/** Reads the one key of `entries` that names a type. */
export function readChoice<T>(
  entries: Entries,
  types: Readonly<Record<string, Decoder<T>>>,
  place: DecodeContext,
): Pending<T> | undefined {
  const mentioned = Object.entries(types).filter(([name]) => entries.mentions(name))
  // Valet writes the types that are not chosen as nulls.
  const filled = mentioned.filter(([name]) => entries.has(name))
  const [first, second] = filled.length > 0 ? filled : mentioned
  if (first && !second) return entries.read(first[0], first[1], first[0])
  if (first && second) complain(place, `${place.name} has both ${first[0]} and ${second[0]}`, 'it can be only one')
  else if (!entries.isFaulty) complain(place, `${place.name} needs one of ${Object.keys(types).join(', ')}`)
  return undefined
}

/** A map with exactly one of these keys. */
export function choice<T>(types: Readonly<Record<string, Decoder<T>>>): Decoder<T> {
  return (node, place) => readChoice(new Entries(node, Object.keys(types), place), types, place) ?? unusable
}

/** Takes the place of a part that failed its checks. It is never called, since a file with problems is not run. */
export function unusable(): Promise<never> {
  return Promise.reject(new Error('a part of a workflow was used although it is invalid'))
}

export function optional<T>(shape: Decoder<T>): Decoder<T | undefined> {
  return (node, place) => (node ? shape(node, place) : async () => undefined)
}

/** A decoder that converts the result of another. */
export function mapped<T, R>(shape: Decoder<T>, convert: (value: T) => R): Decoder<R> {
  return (node, place) => {
    const pending = shape(node, place)
    return async (values) => convert(await pending(values))
  }
}

export function listOf<T>(shape: Decoder<T>): Decoder<readonly T[]> {
  return (node, place) => {
    const items = itemsOf(node, place).map(
      (item) => ['', shape(present(item), { ...place, origin: item.origin })] as const,
    )
    return async (values) => (await settle(items, values)).map(([, item]) => item)
  }
}

/** A map with any keys, as pairs in the order of their keys. */
export function pairsOf<T>(shape: Decoder<T>): Decoder<readonly (readonly [Written, T])[]> {
  return (node, place) => {
    const pairs = entriesOf(node, place)
      .toSorted((a, b) => (a.key.text < b.key.text ? -1 : 1))
      .map(({ key, value }) => {
        const inner = { ...place, name: `${place.name}.${key.text}`, origin: key.origin }
        return [key, shape(present(value), inner)] as const
      })
    return (values) => settle(pairs, values)
  }
}

export function readValues(node: YamlNode | undefined, place: DecodeContext): WrittenValues {
  return new Map(
    entriesOf(node, place).map(({ key, value }) => {
      const inner = { ...place, name: `${place.name}.${key.text}`, origin: key.origin }
      return [key.text, readText(present(value), inner)]
    }),
  )
}

/** A number or a boolean counts as the text that it was written with. */
export function readText(node: YamlNode | undefined, place: DecodeContext): Written {
  if (node && node.kind !== 'scalar') complain(place, `${place.name} must be text, not a ${nounOf(node)}`)
  return { text: node?.kind === 'scalar' ? node.text : '', origin: node?.origin ?? place.origin }
}

export function readTexts(node: YamlNode | undefined, place: DecodeContext): Written[] {
  return itemsOf(node, place).map((item) => readText(present(item), { ...place, origin: item.origin }))
}

export function itemsOf(node: YamlNode | undefined, place: DecodeContext): readonly YamlNode[] {
  if (node && node.kind !== 'sequence') complain(place, `${place.name} must be a list, not a ${nounOf(node)}`)
  return node?.kind === 'sequence' ? node.items : []
}

export function present(node: YamlNode | undefined): YamlNode | undefined {
  return node && !isNullNode(node) ? node : undefined
}

export function entriesOf(node: YamlNode | undefined, place: DecodeContext): readonly MappingEntry[] {
  if (node && node.kind !== 'mapping') complain(place, `${place.name} must be a map, not a ${nounOf(node)}`)
  return node?.kind === 'mapping' ? node.entries : []
}

function nounOf({ kind }: YamlNode): string {
  return { scalar: 'single value', sequence: 'list', mapping: 'map' }[kind]
}

/** One by one, so that commands run in a known order. */
async function settle<K, T>(pairs: readonly (readonly [K, Pending<T>])[], values: Values): Promise<[K, T][]> {
  const settled: [K, T][] = []
  for (const [key, pending] of pairs) settled.push([key, await pending(values)])
  return settled
}
