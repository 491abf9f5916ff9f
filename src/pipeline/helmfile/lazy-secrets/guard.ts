import { copyAllOrigins } from '../../../lang/values/origins.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import { type SecretsFile, TOKEN_START } from './secrets-file.ts'

/** Stops work that is about to read a value which is still encrypted. No template function forgives it. */
export class NeedsDecryption extends Error {
  /** Unset: the files whose keys are unknown. */
  readonly #tokens: readonly string[] | undefined

  constructor(tokens?: readonly string[]) {
    super('a template is waiting for a secrets file')
    this.#tokens = tokens
  }

  among(files: readonly SecretsFile[]): SecretsFile[] {
    return files.filter((file) => !file.isOpen && (this.#tokens?.includes(file.token) ?? file.hidesKeys))
  }
}

/** Every release of a state is lent the same maps. */
const guards = new WeakMap<ValueMap, ValueMap>()

const UNKNOWN_VALUES: ValueMap = new Proxy(new Map(), {
  get() {
    throw new NeedsDecryption()
  },
})

/** State values that let no token out, and give no answer that opening one of the `closed` files could change. */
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

/** Its keys are right as they are. A list cannot be guarded, so it counts as read when it is handed out. */
class Guard extends Map<string, Value> {
  /** By key. */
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
