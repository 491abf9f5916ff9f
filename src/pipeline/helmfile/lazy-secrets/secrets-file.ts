import { randomUUID } from 'node:crypto'
import { type Origin, type Source, type SourceFile, sourceOf } from '../../../base/errors/source.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import type { Guesser } from '../../../secrets/sources/sources.ts'
import type { LoaderContext } from '../loader-context.ts'

/** The prefix of every token. The NUL and the random ID keep a user's text from being taken for one. */
export const TOKEN_START = `\0encrypted ${randomUUID()} `

type Parse = (source: Source) => ValueMap

/** One file under an environment's `secrets`. It stays encrypted until it is opened. */
export class SecretsFile {
  readonly encrypted: SourceFile
  /** Takes the place of each of the file's values until it is decrypted. */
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

  /** Whether even its keys are unknown, so that any state value may come from it. */
  get hidesKeys(): boolean {
    return !this.isOpen && !this.#values
  }

  /** Set if a review could neither decrypt the file nor read its keys, so that its values must be guessed. */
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

  /**
   * Checks the file's integrity even if nothing reads it. Otherwise a key deleted from it would go unnoticed, and the
   * default that the key overrode would be deployed.
   */
  readonly checkIntact = lazy(
    async (): Promise<void> => this.#named(this.#host.secrets.checkIntact?.(this.encrypted) ?? Promise.resolve()),
  )

  /**
   * Reads the keys, which sops leaves in clear, without decrypting. A file that is visibly damaged is opened instead,
   * so that its error is reported now.
   */
  async readKeysOnly(): Promise<void> {
    const { outlineOf } = await import('../../../secrets/sops/outline.ts')
    this.#host.secrets.noteLeftEncrypted?.(this.encrypted)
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

/** Ignores a file that cannot be decrypted. Its error is thrown later, if something reads from it. */
export async function openIfPossible(files: readonly SecretsFile[]): Promise<void> {
  for (const result of await Promise.allSettled(files.map((file) => file.open()))) {
    if (result.status === 'rejected' && !(result.reason instanceof UserError)) throw result.reason
  }
}
