import { type Origin, type Source, sourceAt } from '../../base/errors/source.ts'
import { suggest } from '../../base/errors/suggest.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { howToGive } from './advice.ts'
import { expandVariables } from './expand.ts'
import { renderOnDemand } from './templates.ts'

/** Text as the user wrote it, before any prefix (such as `env:`) or template is evaluated. */
export interface Written {
  readonly text: string
  readonly origin: Origin
}

export type WrittenValues = ReadonlyMap<string, Written>

/** Where `env:`, `cmd:` and `file:` get their values. Each step has its own, so a command runs once in a step. */
export interface ValueSources {
  variable(name: string): string
  command(line: string): Promise<string>
  file(path: string): Promise<string>
  /** Sees every result, to hide those that are secret. */
  evaluated?(key: string, text: string): void
  /** What stands for a value that nobody gave. Unset: that is an error. */
  absent?(key: string): string
  /** Whether any result so far was a placeholder. If so, a failed check proves nothing. */
  usedPlaceholder(): boolean
}

const PREFIX = /^(env|key|template|cmd|file):(.*)$/s

/** A map of values, each of which is evaluated when something first asks for it. */
export class Values {
  readonly written: WrittenValues
  readonly sources: ValueSources
  readonly #known = new Map<string, string>()

  constructor(written: WrittenValues, sources: ValueSources) {
    this.written = written
    this.sources = sources
  }

  /** Adds the values of an inner level, such as a step's. Outer values win, so these only fill in absent keys. */
  over(inner: WrittenValues): Values {
    return inner.size === 0 ? this : new Values(new Map([...inner, ...this.written]), this.sources)
  }

  get(key: string): Promise<string> {
    return this.#get(key, [])
  }

  /** Every value, evaluated. */
  async all(): Promise<Map<string, string>> {
    const all = new Map<string, string>()
    for (const key of this.written.keys()) all.set(key, await this.get(key))
    return all
  }

  /** `lenient`: Go's own functions only, and a missing key is no error. */
  render(source: Source, { lenient = false } = {}): Promise<string> {
    return this.#render(source, [], lenient)
  }

  /** `chain` holds the keys that are waiting for this one. */
  async #get(key: string, chain: readonly string[]): Promise<string> {
    const known = this.#known.get(key)
    if (known !== undefined) return known
    const written = this.written.get(key)
    if (!written) return this.#absent(key, chain.at(-1))
    if (chain.includes(key)) {
      const cycle = [...chain.slice(chain.indexOf(key)), key].join(' -> ')
      throw new UserError(`the values refer to each other in a cycle: ${cycle}`, { origin: written.origin })
    }
    const text = await this.#evaluate(written, [...chain, key]).catch((error) => {
      if (!(error instanceof UserError) || error.origin) throw error
      throw new UserError(`the value ${key}: ${error.message}`, { origin: written.origin, cause: error })
    })
    this.sources.evaluated?.(key, text)
    this.#known.set(key, text)
    return text
  }

  async #evaluate({ text, origin }: Written, chain: readonly string[]): Promise<string> {
    const [, prefix, rest = ''] = PREFIX.exec(text) ?? []
    const variable = (name: string): string => this.sources.variable(name)
    switch (prefix) {
      case 'env':
        // Valet up to 0.4.2 expanded variables in the text; later versions take it as a name. A `$` tells which is
        // meant.
        return rest.includes('$') ? expandVariables(rest, variable) : variable(rest)
      case 'key':
        return this.#get(rest, chain)
      case 'template':
        return this.#render(sourceAt(rest, origin), chain)
      case 'cmd':
        return this.sources.command(rest)
      case 'file':
        return this.sources.file(await this.#render(sourceAt(rest, origin), chain))
      default:
        return text
    }
  }

  #absent(key: string, askedBy: string | undefined): string {
    if (this.sources.absent) return this.sources.absent(key)
    throw new UserError(`there is no value named ${key}`, {
      origin: this.written.get(askedBy ?? '')?.origin,
      hint: suggest(key, this.written.keys()) ?? howToGive(key),
    })
  }

  #render(source: Source, chain: readonly string[], lenient = false): Promise<string> {
    return renderOnDemand(source, {
      lenient,
      keys: [...this.written.keys()].filter((key) => !chain.includes(key)),
      canGive: (key) => this.written.has(key) || this.sources.absent !== undefined,
      evaluate: (key) => this.#get(key, chain),
    })
  }
}

/** Values that come from no file. They may be secret, so an error never quotes them. */
export function writtenValues(pairs: Iterable<readonly [string, string]>, label: string): WrittenValues {
  return new Map(
    [...pairs].map(([key, text]) => [key, { text, origin: { file: { path: label, text, secret: true }, offset: 0 } }]),
  )
}
