import { type Origin, positionOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import {
  type MappingEntry,
  type MappingNode,
  quoteScalar,
  type ScalarNode,
  type YamlDialect,
  type YamlNode,
} from './node.ts'

const TEMPLATE_HINT = `"{{" starts a template only in a file whose name ends in .gotmpl, and never in an environment's secrets`

/** Collects the entries of one mapping, and applies the dialect's rules for repeated keys and `<<`. */
export class MappingBuilder {
  readonly #dialect: YamlDialect
  readonly #origin: Origin
  readonly #entries = new Map<string, MappingEntry>()
  /** Only v3 refuses a key that is written twice, or protects it from a later `<<`. */
  readonly #ownKeys = new Map<string, ScalarNode>()

  constructor(dialect: YamlDialect, origin: Origin) {
    this.#dialect = dialect
    this.#origin = origin
  }

  add(key: YamlNode, value: YamlNode): void {
    if (key.kind !== 'scalar') {
      throw new UserError(`invalid YAML: a ${key.kind === 'mapping' ? 'map' : 'list'} cannot be a key`, {
        origin: key.origin,
        hint: key.kind === 'mapping' ? TEMPLATE_HINT : undefined,
      })
    }
    if (this.#dialect === 'v3') this.#claim(key)
    if (isMergeKey(key)) this.#merge(value, key.origin)
    else this.#entries.set(key.text, { key, value })
  }

  finish(): MappingNode {
    return { kind: 'mapping', entries: [...this.#entries.values()], origin: this.#origin }
  }

  #claim(key: ScalarNode): void {
    const earlier = this.#ownKeys.get(key.text)
    if (earlier) {
      const problem = `the key ${quoteScalar(key)} is already defined at line ${positionOf(earlier.origin).line}`
      throw new UserError(`invalid YAML: ${problem}`, { origin: key.origin })
    }
    this.#ownKeys.set(key.text, key)
  }

  #merge(value: YamlNode, origin: Origin): void {
    const merged = new Set<string>()
    for (const source of value.kind === 'sequence' ? value.items : [value]) {
      if (source.kind !== 'mapping') throw new UserError('invalid YAML: "<<" takes a map or a list of maps', { origin })
      for (const entry of source.entries) {
        const name = entry.key.text
        if (!merged.has(name) && !this.#ownKeys.has(name)) this.#entries.set(name, entry)
        merged.add(name)
      }
    }
  }
}

function isMergeKey(key: ScalarNode): boolean {
  return key.text === '<<' && (key.tag === undefined ? key.style === 'plain' : key.tag === '!!merge')
}
