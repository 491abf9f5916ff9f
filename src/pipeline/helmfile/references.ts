import type { Origin } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { parseGoBoolean } from '../../lang/go/boolean.ts'
import { copyOrigin, valueOriginOf } from '../../lang/values/origins.ts'
import { fromPlain } from '../../lang/values/plain.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'
import type { SecretReference } from '../../secrets/sources/sources.ts'
import type { Inputs } from './inputs.ts'
import type { LoaderContext } from './loader-context.ts'

const REFERENCE = /ref\+[^+:\s]*:\/\//

export function holdsReference(text: string): boolean {
  return text.includes('ref+') && REFERENCE.test(text)
}

/** Every string in `value` that holds a reference. As in vals, a key counts only if its own value is a map. */
export function referencesIn(value: Value, directory: string, origin: Origin | undefined): SecretReference[] {
  if (typeof value === 'string') return holdsReference(value) ? [{ text: value, directory, origin }] : []
  if (Array.isArray(value)) return value.flatMap((item) => referencesIn(item, directory, origin))
  if (!(value instanceof Map)) return []
  return [...value].flatMap(([key, item]) => {
    const here = valueOriginOf(value, key) ?? origin
    const asKey = (item instanceof Map ? referencesIn(key, directory, here) : []).map((reference) => ({
      ...reference,
      standsAs: 'key' as const,
    }))
    return [...asKey, ...referencesIn(item, directory, here)]
  })
}

/** What references stand for, fetched in batches and each only once. */
export class Answers {
  readonly #host: LoaderContext
  readonly #inputs: Inputs
  readonly #answers = new Map<string, Value>()

  constructor(host: LoaderContext, inputs: Inputs) {
    this.#host = host
    this.#inputs = inputs
  }

  /** Under `HELMFILE_DISABLE_VALS` none waits for an answer, so each stays as it is written. */
  unanswered(references: readonly SecretReference[]): SecretReference[] {
    const { env } = this.#host.runtime
    if (references[0] && parseGoBoolean(env.HELMFILE_DISABLE_VALS_STRICT)) {
      throw new UserError('HELMFILE_DISABLE_VALS_STRICT forbids ref+ references', { origin: references[0].origin })
    }
    if (parseGoBoolean(env.HELMFILE_DISABLE_VALS)) return []
    const open = references.filter((reference) => !this.#answers.has(idOf(reference)))
    return [...new Map(open.map((reference) => [idOf(reference), reference])).values()]
  }

  async fetch(references: readonly SecretReference[]): Promise<void> {
    const open = this.unanswered(references)
    if (open.length === 0) return
    const results = await this.#host.secrets.resolve(open)
    for (const [index, reference] of open.entries()) {
      this.#inputs.add({ kind: 'reference', text: reference.text })
      this.#answers.set(idOf(reference), fromPlain(results[index]))
    }
  }

  /** A copy with every fetched reference replaced. */
  fill(value: Value): Value {
    if (typeof value === 'string') return this.#answers.has(value) ? (this.#answers.get(value) ?? null) : value
    if (Array.isArray(value)) return value.map((item) => this.fill(item))
    return value instanceof Map ? this.fillMap(value) : value
  }

  fillMap(values: ValueMap): ValueMap {
    const filled: ValueMap = new Map()
    for (const [key, item] of values) {
      const spreads = item instanceof Map && this.#answers.has(idOf({ text: key, standsAs: 'key' }))
      for (const [name, value] of spreads ? this.#spread(values, key) : [[key, this.fill(item)] as const]) {
        filled.set(name, value)
        copyOrigin(values, key, filled, name)
      }
    }
    return filled
  }

  /** A reference used as a key is replaced by all the entries of the map that it names. */
  #spread(values: ValueMap, key: string): ValueMap {
    const answer = this.#answers.get(idOf({ text: key, standsAs: 'key' }))
    if (answer instanceof Map) return answer
    throw new UserError('a reference that stands as a key must name a map', { origin: valueOriginOf(values, key) })
  }
}

/** A reference gives text when used as a value and a map when used as a key, so the two are cached apart. */
function idOf({ text, standsAs }: Pick<SecretReference, 'text' | 'standsAs'>): string {
  return standsAs === 'key' ? `\0${text}` : text
}
