import { randomUUID } from 'node:crypto'
import { type Origin, type Source, type SourceFile, sourceOf } from '../../../base/errors/source.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import type { Guesser } from '../../../secrets/sources/sources.ts'
import type { LoaderContext } from '../loader-context.ts'

/** No text of a user's begins like this. */
export const TOKEN_START = `\0withheld ${randomUUID()} `

type Parse = (source: Source) => ValueMap

/** One file under an environment's `secrets`. It stays encrypted until it is opened. */
export class SecretsFile {
  readonly encrypted: SourceFile
  /** Stands for each of its values meanwhile. */
  readonly token: string
  readonly isHcl: boolean
  readonly #origin: Origin | undefined
  readonly #host: LoaderContext
  readonly #parse: Parse
  #values: ValueMap | undefined
  #plain: Source | undefined
  #guesser: Guesser | undefined

  constructor(encrypted: SourceFile, origin: Origin | undefined, host: LoaderContext, parse: Parse) {
    this.encrypted = encrypted
    this.token = TOKEN_START + encrypted.path
    this.isHcl = encrypted.path.endsWith('.hcl')
    this.#origin = origin
    this.#host = host
    this.#parse = parse
  }

  get isOpen(): boolean {
    return this.#plain !== undefined
  }

  /** Its text, once it is open. */
  get plain(): Source | undefined {
    return this.#plain
  }

  /** With a token for each value until it is open. Undefined while its keys are unknown, and for HCL. */
  get values(): ValueMap | undefined {
    return this.#values
  }

  /** Any state value may come from it. */
  get hidesKeys(): boolean {
    return !this.isOpen && !this.#values
  }

  /** Set where a review had to do without it, and does not even know its keys. */
  get guesser(): Guesser | undefined {
    return this.#guesser
  }

  readonly open = lazy(async (): Promise<void> => {
    const { secrets } = this.#host
    const decrypted = await this.#named(secrets.decrypt(this.encrypted))
    const plain = sourceOf(decrypted)
    this.#values = this.isHcl ? undefined : this.#parse(plain)
    this.#guesser = secrets.guesserFor?.(this.encrypted)
    this.#plain = plain
  })

  /** A key that was cut out of the file is read by nobody, and the default that it overrode would be deployed. */
  readonly checkIntact = lazy(
    async (): Promise<void> => this.#named(this.#host.secrets.checkIntact?.(this.encrypted) ?? Promise.resolve()),
  )

  /** Reads what sops leaves readable. A file that is plainly damaged is opened, so that it gets its error now. */
  async withhold(): Promise<void> {
    const { outlineOf } = await import('../../../secrets/sops/outline.ts')
    this.#host.secrets.noteWithheld?.(this.encrypted)
    try {
      const outline = outlineOf(this.encrypted, this.token, this.#host.runtime.env)
      if (outline !== undefined && !this.isHcl)
        this.#values = this.#parse(sourceOf({ ...this.encrypted, text: outline }))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      await this.open()
    }
  }

  #named<T>(work: Promise<T>): Promise<T> {
    return work.catch((error) => {
      throw within(error, 'in a secrets file named at', this.#origin)
    })
  }
}

export async function openAll(files: readonly SecretsFile[]): Promise<void> {
  await Promise.all(files.map((file) => file.open()))
}

/** A file that cannot be opened keeps its error for whoever reads from it. */
export async function openIfPossible(files: readonly SecretsFile[]): Promise<void> {
  for (const result of await Promise.allSettled(files.map((file) => file.open()))) {
    if (result.status === 'rejected' && !(result.reason instanceof UserError)) throw result.reason
  }
}
