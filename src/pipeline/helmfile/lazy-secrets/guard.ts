import { copyAllOrigins } from '../../../lang/values/origins.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import { type SecretsFile, TOKEN_START } from './secrets-file.ts'

/** Thrown when a template is about to read a value that is still encrypted. No template function catches it. */
export class NeedsDecryption extends Error {
  /** The tokens that were read. If unset, the files whose keys are unknown must be decrypted. */
  readonly #tokens: readonly string[] | undefined

  constructor(tokens?: readonly string[]) {
    super('a template is waiting for a secrets file')
    this.#tokens = tokens
  }

  among(files: readonly SecretsFile[]): SecretsFile[] {
    return files.filter((file) => !file.isOpen && (this.#tokens?.includes(file.token) ?? file.hidesKeys))
  }
}

/** Cached, since every release of a helmfile is given the same maps. */
const guards = new WeakMap<ValueMap, ValueMap>()

const UNKNOWN_VALUES: ValueMap = new Proxy(new Map(), {
  get() {
    throw new NeedsDecryption()
  },
})

/**
 * A view of the state values that throws `NeedsDecryption` on any read whose result could depend on one of the `closed`
 * (still encrypted) files. So a template never sees a token.
 */
export function guarded(values: ValueMap, closed: readonly SecretsFile[]): ValueMap {
  if (closed.length === 0) return values
  if (closed.some(({ hidesKeys }) => hidesKeys)) return UNKNOWN_VALUES
  const guard = guards.get(values) ?? guardOf(values)
  guards.set(values, guard)
  return guard
}

function guardOf(values: ValueMap): ValueMap {
  return tokensIn(values).length > 0 ? new Guard(values) : values
}

function tokensIn(value: Value | undefined): string[] {
  if (typeof value === 'string') return value.startsWith(TOKEN_START) ? [value] : []
  return Array.isArray(value) || value instanceof Map ? [...value.values()].flatMap(tokensIn) : []
}

/**
 * A map that throws when a token is read. Listing its keys is safe, since decrypting does not change them. Reads inside
 * a list cannot be intercepted, so getting a list counts as reading all of it.
 */
class Guard extends Map<string, Value> {
  /** The tokens that each key's value holds. */
  readonly #tokens = new Map<string, string[]>()

  constructor(values: ValueMap) {
    super()
    for (const [key, value] of values) {
      super.set(key, value instanceof Map ? guardOf(value) : value)
      const tokens = value instanceof Map ? [] : tokensIn(value)
      if (tokens.length > 0) this.#tokens.set(key, tokens)
    }
    copyAllOrigins(values, this)
  }

  override get(key: string): Value | undefined {
    const tokens = this.#tokens.get(key)
    if (tokens) throw new NeedsDecryption(tokens)
    return super.get(key)
  }

  override values(): MapIterator<Value> {
    this.#readAll()
    return super.values()
  }

  override entries(): MapIterator<[string, Value]> {
    this.#readAll()
    return super.entries()
  }

  override [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries()
  }

  override forEach(visit: (value: Value, key: string, map: ValueMap) => void): void {
    for (const [key, value] of this) visit(value, key, this)
  }

  #readAll(): void {
    if (this.#tokens.size > 0) throw new NeedsDecryption([...this.#tokens.values()].flat())
  }
}
