import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import { digestOf } from '../../base/system/digest.ts'

interface Named {
  readonly namespace: string
  readonly name: string
}

const FORMAT = /^v1-([\da-f]{8})-([\da-f.]*)-([\da-f.]*)$/

/**
 * Some releases of one environment. Its text holds digests, since the runner drops an output with a masked word in it.
 * Contexts are left out, because their names differ from one kubeconfig to the next.
 */
export class Shard {
  readonly #environment: string
  readonly #declared: ReadonlySet<string>
  readonly #removed: ReadonlySet<string>

  constructor(text: string) {
    const [, environment, declared = '', removed = ''] = FORMAT.exec(text) ?? []
    if (!environment || declared + removed === '') {
      throw new UserError(text ? 'the shard is not one that this version of hf matrix gives' : 'the shard is empty', {
        exitCode: ExitCode.usage,
        hint: 'pass the `shard` of one entry of the matrix',
      })
    }
    this.#environment = environment
    this.#declared = new Set(declared.split('.').filter(Boolean))
    this.#removed = new Set(removed.split('.').filter(Boolean))
  }

  /**
   * `removed` releases are no longer declared. They are matched by name alone, since the helmfile may have named no
   * namespace.
   */
  static textOf(environment: string, declared: readonly Named[], removed: readonly Named[]): string {
    const joined = (digests: readonly string[]): string => [...new Set(digests)].join('.')
    return ['v1', environmentKey(environment), joined(declared.map(keyOf)), joined(removed.map(nameKey))].join('-')
  }

  has(release: Named): boolean {
    return this.#declared.has(keyOf(release)) || this.removes(release)
  }

  removes(release: Named): boolean {
    return this.#removed.has(nameKey(release))
  }

  /** Throws unless this run is of the project and environment that the shard was cut from. */
  check(environment: string, selected: readonly Named[]): void {
    const hint = 'give every job the commit, file, environment and selectors that the matrix was made with'
    if (environmentKey(environment) !== this.#environment) {
      throw new UserError(`the shard is not of the environment "${environment}"`, { hint })
    }
    const missing = this.#declared.size - new Set(selected.map(keyOf).filter((key) => this.#declared.has(key))).size
    if (missing > 0) throw new UserError(`this run lacks ${missing} of the shard's releases`, { hint })
  }
}

export function shardOf({ shard }: { readonly shard?: string }): Shard | undefined {
  return shard === undefined ? undefined : new Shard(shard)
}

export function keyOf({ namespace, name }: Named): string {
  return digestOf([namespace, name]).slice(0, 12)
}

function nameKey({ name }: Named): string {
  return keyOf({ namespace: '', name })
}

function environmentKey(environment: string): string {
  return digestOf(environment).slice(0, 8)
}
