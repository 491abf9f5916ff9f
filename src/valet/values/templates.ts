import type { Source } from '../../base/errors/source.ts'
import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import type { Datum } from '../../lang/template/datum.ts'
import { howToGive } from './advice.ts'

export interface Demand {
  readonly lenient: boolean
  /** The keys that a template sees when it ranges over the whole map. */
  readonly keys: readonly string[]
  canGive(key: string): boolean
  evaluate(key: string): Promise<string>
}

/** Sprig's own list of the functions whose result depends on more than their arguments. */
const NOT_HERMETIC = `date date_in_zone date_modify now htmlDate htmlDateInZone dateInZone dateModify randAlphaNum
  randAlpha randAscii randNumeric randBytes uuidv4 env expandenv getHostByName`.split(/\s+/)

/**
 * Renders a template, and evaluates only the values that it reads. The engine cannot await a command, so it throws at
 * each unknown value and starts again once that is evaluated. Templates have no side effects, so that is safe.
 */
export async function renderOnDemand(source: Source, demand: Demand): Promise<string> {
  if (!source.text.includes('{{')) return source.text
  const [{ renderTemplate }, { sprigFunctions }] = await Promise.all([
    import('../../lang/template/render.ts'),
    import('../../lang/template/sprig/all.ts'),
  ])
  const hermetic = Object.entries(sprigFunctions).filter(([name]) => !NOT_HERMETIC.includes(name))
  const functions = demand.lenient ? {} : Object.fromEntries(hermetic)
  const known = new Map<string, string>()
  for (;;) {
    try {
      return renderTemplate(source, new DemandedMap(demand, known), { functions }).text
    } catch (error) {
      if (!(error instanceof NotYetKnown)) throw inRunbookTerms(error, demand.keys)
      for (const key of error.keys) known.set(key, await demand.evaluate(key))
    }
  }
}

class NotYetKnown extends Error {
  readonly keys: readonly string[]

  constructor(keys: readonly string[]) {
    super(`not evaluated yet: ${keys.join(', ')}`)
    this.keys = keys
  }
}

/** A key that is not evaluated yet holds null. */
class DemandedMap extends Map<string, Datum> {
  readonly #demand: Demand
  readonly #known: ReadonlyMap<string, string>

  constructor(demand: Demand, known: ReadonlyMap<string, string>) {
    super(demand.keys.map((key) => [key, known.get(key) ?? null]))
    this.#demand = demand
    this.#known = known
  }

  override get(key: string): Datum | undefined {
    const value = super.get(key) ?? this.#known.get(key)
    if (value !== undefined) return value
    if (this.#demand.canGive(key)) throw new NotYetKnown([key])
    return this.#demand.lenient ? null : undefined
  }

  override entries(): MapIterator<[string, Datum]> {
    this.#demandAll()
    return super.entries()
  }

  override values(): MapIterator<Datum> {
    this.#demandAll()
    return super.values()
  }

  override [Symbol.iterator](): MapIterator<[string, Datum]> {
    return this.entries()
  }

  #demandAll(): void {
    const unknown = this.#demand.keys.filter((key) => !this.#known.has(key))
    if (unknown.length > 0) throw new NotYetKnown(unknown)
  }
}

/** The engine's advice on a missing key is meant for a helmfile. */
function inRunbookTerms(error: unknown, keys: readonly string[]): unknown {
  const key = error instanceof UserError && /map has no entry for key "(.*)"/.exec(error.message)?.[1]
  if (!key) return error
  return new UserError(`the template needs the value ${key}, which is not set`, {
    origin: error.origin,
    hint: suggest(key, keys) ?? howToGive(key),
  })
}
