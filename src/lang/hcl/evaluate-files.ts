import type { Origin, Source } from '../../base/errors/source.ts'
import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { sortedEntries } from '../go/bytes.ts'
import { Rational } from '../go/rational.ts'
import { checkNesting } from '../values/limits.ts'
import { copyAllOrigins, copyOrigin, originOf, setOrigin, valueOriginOf } from '../values/origins.ts'
import { ResourceGuard } from '../values/resource-guard.ts'
import type { Value, ValueMap } from '../values/value.ts'
import { Evaluator, type Scope } from './evaluate.ts'
import { parseHclFile } from './parse/file.ts'
import type { Attribute, Block, Reference } from './parse/tree.ts'
import { type HclValue, Mapping, Sequence } from './value.ts'

interface Definition {
  readonly source: Source
  readonly evaluator: Evaluator
  readonly attribute: Attribute
  /** Of its file. Absent in the `locals` block itself. */
  readonly locals?: Mapping
}

/** The values that these files define together. Each sees all as `hv.NAME`, and its own locals as `local.NAME`. */
export function evaluateHclFiles(files: readonly Source[]): ValueMap {
  try {
    return evaluateTogether(files)
  } catch (error) {
    if (!(error instanceof UserError && error.origin?.file.secret)) throw error
    // The usual messages name variables and functions, and a secret written without quotes would be taken for one.
    throw new UserError('invalid HCL; the reason is withheld since this file is secret', { origin: error.origin })
  }
}

function evaluateTogether(files: readonly Source[]): ValueMap {
  const resourceGuard = new ResourceGuard()
  const definitions = files.flatMap((source) => {
    const blocks = parseHclFile(source)
    const evaluator = new Evaluator(source, resourceGuard)
    const definedIn = (type: Block['type']) =>
      blocks
        .flatMap((block) => (block.type === type ? block.attributes : []))
        .map((attribute) => ({ source, evaluator, attribute }))
    const locals = new Mapping('object', new Namespace('local', definedIn('locals')).evaluateAll())
    return definedIn('values').map((definition) => ({ ...definition, locals }))
  })
  return toValueMap(new Namespace('hv', definitions).evaluateAll(), undefined)
}

/** Names that may refer to each other, evaluated in the order that their references demand. */
class Namespace {
  readonly #root: string
  readonly #definitions = new Map<string, Definition[]>()
  readonly #values = new Map<string, HclValue>()
  readonly #pending: string[] = []

  constructor(root: string, definitions: Definition[]) {
    this.#root = root
    for (const definition of definitions) {
      const { name } = definition.attribute
      this.#definitions.set(name, [...(this.#definitions.get(name) ?? []), definition])
    }
  }

  evaluateAll(): Map<string, HclValue> {
    for (const name of this.#definitions.keys()) this.#resolve(name)
    return this.#values
  }

  #resolve(name: string): HclValue {
    const known = this.#values.get(name)
    if (known !== undefined) return known
    this.#pending.push(name)
    const ready = (this.#definitions.get(name) ?? []).map((definition) => ({
      ...definition,
      scope: this.#scopeOf(definition),
    }))
    for (const { source, attribute, evaluator, scope } of ready) {
      const value = evaluator.evaluate(attribute.expression, scope)
      this.#assign(name, value, source.originAt(attribute.offset), source.originAt(attribute.expression.offset))
    }
    this.#pending.pop()
    return this.#values.get(name) ?? null
  }

  #assign(name: string, value: HclValue, origin: Origin, valueOrigin: Origin): void {
    if (value === null && this.#values.has(name)) return
    this.#values.set(name, overlay(this.#values.get(name) ?? null, value))
    setOrigin(this.#values, name, origin, valueOrigin)
  }

  /** A bad reference is an error even where `try` or a condition would never reach it. */
  #scopeOf({ source, attribute, locals }: Definition): Scope {
    const needed = new Map<string, HclValue>()
    for (const reference of attribute.references) {
      if (locals && reference.root === 'local') continue
      const name = this.#check(reference, source.originAt(reference.offset))
      needed.set(name, this.#resolve(name))
    }
    const visible = new Mapping('object', needed)
    return (name) => (name === this.#root ? visible : name === 'local' ? locals : undefined)
  }

  #check({ root, attribute }: Reference, origin: Origin): string {
    if (root !== this.#root) {
      const hint =
        root === 'hv' ? 'locals cannot use values' : 'write hv.NAME or local.NAME, or put text in double quotes'
      throw new UserError(`there is no variable named "${root}" here`, { origin, hint })
    }
    if (attribute === undefined) throw new UserError(`"${root}" can only be used as ${root}.NAME`, { origin })
    if (!this.#definitions.has(attribute)) {
      throw new UserError(`${root}.${attribute} is not defined`, {
        origin,
        hint: suggest(attribute, this.#definitions.keys()),
      })
    }
    const start = this.#pending.indexOf(attribute)
    if (start >= 0)
      throw new UserError(`values depend on each other: ${[...this.#pending.slice(start), attribute].join(' -> ')}`, {
        origin,
      })
    checkNesting(this.#pending.length, origin)
    return attribute
  }
}

/** A later definition is merged deeply into an earlier one. Its lists replace, and its nulls do not. */
function overlay(earlier: HclValue, later: HclValue): HclValue {
  if (!(earlier instanceof Mapping && later instanceof Mapping && earlier.kind === later.kind)) return later
  const merged = new Map(earlier.entries)
  copyAllOrigins(earlier.entries, merged)
  for (const [key, value] of later.entries) {
    if (value === null && merged.has(key)) continue
    merged.set(key, overlay(merged.get(key) ?? null, value))
    copyOrigin(later.entries, key, merged)
  }
  return new Mapping(later.kind, merged)
}

/** What a function or a loop made has no place of its own, and takes that of the nearest key above it. */
function toValueMap(entries: ReadonlyMap<string, HclValue>, above: Origin | undefined): ValueMap {
  const map: ValueMap = new Map()
  for (const [key, value] of sortedEntries(entries)) {
    const origin = originOf(entries, key) ?? above
    map.set(key, toValue(value, origin))
    setOrigin(map, key, origin, valueOriginOf(entries, key))
  }
  return map
}

function toValue(value: HclValue, origin: Origin | undefined): Value {
  if (value instanceof Mapping) return toValueMap(value.entries, origin)
  if (value instanceof Sequence) {
    const list = value.items.map((item) => toValue(item, origin))
    for (const index of list.keys()) setOrigin(list, index, origin)
    return list
  }
  if (!(value instanceof Rational)) return value
  const float = value.toNumber()
  if (!Number.isFinite(float)) throw new UserError('this number is too large for a value', { origin })
  return float
}
