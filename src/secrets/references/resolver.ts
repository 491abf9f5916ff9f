import { sourceOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { Once } from '../../base/system/once.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { Tools } from '../../clients/tools/tools.ts'
import type { Value } from '../../lang/values/value.ts'
import { parseYaml } from '../../lang/yaml/parse.ts'
import type { Redactor } from '../redact/redactor.ts'
import { mapScalars, registerScalarSecret } from '../scalars.ts'
import { BadFileError } from '../sops/encrypted-file.ts'
import type { SecretReference } from '../sources/sources.ts'
import { dependsOnFolder, parseLocalAddress } from './address.ts'
import { expand } from './expression.ts'
import { type LocalWorld, lookUpLocally } from './local.ts'
import { Vals } from './vals.ts'

export interface ResolverOptions extends Pick<LocalWorld, 'decrypt'> {
  readonly runtime: Runtime
  readonly redactor: Redactor
  readonly tools: Pick<Tools, 'require'>
}

const STRICT_VARIABLE = 'HELMFILE_VALS_FAIL_ON_MISSING_KEY_IN_MAP'

/** Resolves references, each address once a run. */
export class Resolver {
  readonly #options: ResolverOptions
  readonly #strict: boolean
  readonly #vals: Vals
  readonly #answers = new Once<Promise<Value>>()
  readonly #known = new Set<string>()

  constructor(options: ResolverOptions) {
    const setting = options.runtime.env[STRICT_VARIABLE]?.trim() ?? ''
    if (!/^(|1|0|t|f|true|false)$/i.test(setting)) {
      throw new UserError(`${STRICT_VARIABLE} must be true or false, not "${setting}"`)
    }
    this.#options = options
    this.#strict = /^[1t]/i.test(setting)
    this.#vals = new Vals(options.runtime, options.tools, this.#strict)
  }

  async resolve(reference: SecretReference): Promise<Value> {
    const value = await expand(reference.text, (address) => this.#lookUp(address, reference))
    if (reference.standsAs !== 'key' || typeof value !== 'string') return value
    return this.#protected(parseYaml(sourceOf({ path: reference.text, text: value, secret: true }), 'v3'))
  }

  async #lookUp(address: string, { directory, origin, onlyIfKnown }: SecretReference): Promise<Value> {
    const { runtime } = this.#options
    const folder = dependsOnFolder(address) ? directory : ''
    const key = `${folder}\0${address}`
    try {
      if (onlyIfKnown && !this.#known.has(key)) throw new UserError('it was not asked for before')
      this.#known.add(key)
      return await this.#answers.get(key, async () => {
        const value = await this.#fetch(address, folder || runtime.cwd)
        if (value === null)
          runtime.log.warn(`ref+${address} has no value; ${STRICT_VARIABLE}=true refuses a missing key`, origin)
        return this.#protected(value)
      })
    } catch (cause) {
      if (!(cause instanceof UserError) || runtime.signal.aborted) throw cause
      const Failure = cause instanceof BadFileError ? BadFileError : UserError
      throw new Failure(`cannot resolve ref+${address}: ${cause.message}`, { origin, hint: cause.hint, cause })
    }
  }

  async #fetch(address: string, directory: string): Promise<Value> {
    const { runtime, decrypt } = this.#options
    const local = parseLocalAddress(address, runtime.env)
    // These options choose the AWS credentials for a KMS key.
    if (!local || (local.scheme === 'sops' && ['region', 'profile', 'role_arn'].some(local.option))) {
      return this.#vals.ask(address, directory)
    }
    const value = await lookUpLocally(local, { directory, env: runtime.env, decrypt })
    if (value === undefined && this.#strict) throw new UserError(`there is no key ${local.keys.join('/')}`)
    return value ?? null
  }

  #protected(value: Value): Value {
    return mapScalars(value, (scalar) => registerScalarSecret(scalar, this.#options.redactor))
  }
}
