import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import type { SourceFile } from '../../base/errors/source.ts'
import { UserError, within } from '../../base/errors/user-error.ts'
import { sha256 } from '../../base/system/digest.ts'
import { lazy, Once } from '../../base/system/once.ts'
import { runProgram } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { Tools } from '../../clients/tools/tools.ts'
import { mapScalars } from '../scalars.ts'
import { openDataKey, readAgeKeys } from './age-keys.ts'
import { decryptTree, isOrdinary } from './decrypt-tree.ts'
import {
  BadFileError,
  type EncryptedFile,
  type Format,
  requireEncrypted,
  tamperedFile,
  usesOtherBackend,
  writePlain,
} from './encrypted-file.ts'
import { typedInTest } from './encryption-rule.ts'
import { withMergeKeys } from './merge-keys.ts'

export interface DecrypterOptions {
  readonly runtime: Runtime
  readonly tools: Pick<Tools, 'require'>
  readonly helmBinary?: string | undefined
}

export interface DecryptRequest {
  readonly format?: Format | undefined
  /** With its comments and its layout, which only sops itself restores. */
  readonly verbatim?: boolean
}

const OTHER_KEY_TYPES = ['kms', 'gcp_kms', 'hckms', 'azure_kv', 'hc_vault', 'pgp']
/** sops's exit codes for a value that does not decrypt, and for a MAC that is wrong or missing. */
const TAMPERED_CODES = [24, 25, 51, 52]
/** A key service may be far away, and gpg may ask for a passphrase. */
const TIMEOUT_MS = 300_000

/** Turns encrypted files into text. The same ciphertext is decrypted once, whatever its path. */
export class Decrypter {
  readonly #options: DecrypterOptions
  readonly #texts = new Once<Promise<string>>()
  readonly #ownTexts = new Once<Promise<string | undefined>>()
  readonly #ageKeys = lazy(() => readAgeKeys(this.#options.runtime))

  constructor(options: DecrypterOptions) {
    this.#options = options
  }

  /** A file under `secrets`, which goes to helm-secrets where the user chose another backend than sops. */
  secretsFile(file: SourceFile): Promise<string> {
    if (!usesOtherBackend(this.#options.runtime.env)) return this.sopsFile(file)
    return this.#texts.get(`plugin ${file.path}`, () => this.#throughPlugin(file))
  }

  async sopsFile(file: SourceFile, { format, verbatim }: DecryptRequest = {}): Promise<string> {
    const encrypted = requireEncrypted(file, format)
    const needsLayout = Boolean(verbatim) && encrypted.format !== 'binary' && !isBareDotenv(encrypted)
    return this.#texts.get(`${encrypted.format} ${needsLayout} ${sha256(file.text)}`, async () => {
      refuseTypedIn(encrypted)
      const text = needsLayout || !isOrdinary(encrypted) ? undefined : await this.#inProcess(encrypted)
      return text ?? this.#throughSops(encrypted)
    })
  }

  /** It starts no program, and passes a file that it has no key for. */
  async checkIntact(file: SourceFile): Promise<void> {
    if (usesOtherBackend(this.#options.runtime.env)) return
    const encrypted = requireEncrypted(file)
    refuseTypedIn(encrypted)
    if (!isOrdinary(encrypted)) return
    await this.#inProcess(encrypted).catch((error) => {
      if (error instanceof BadFileError || !(error instanceof UserError)) throw error
    })
  }

  #inProcess(encrypted: EncryptedFile): Promise<string | undefined> {
    return this.#ownTexts.get(`${encrypted.format} ${sha256(encrypted.file.text)}`, () => this.#withAgeKey(encrypted))
  }

  /** Undefined where sops may have a key that we cannot use. */
  async #withAgeKey(encrypted: EncryptedFile): Promise<string | undefined> {
    const { file, format, metadata } = encrypted
    const keys = this.#ageKeys()
    const recipients: { recipient?: string; enc?: string }[] = Array.isArray(metadata.age) ? metadata.age : []
    const copies = recipients.map((one) => String(one?.enc))
    const dataKey = await openDataKey(copies, keys)
    if (dataKey) return withMergeKeys(encrypted, (signed) => writePlain(decryptTree(signed, dataKey), format))

    const hasOtherTypes = OTHER_KEY_TYPES.some((type) => String(metadata[type] ?? '') !== '')
    const isPlainAge =
      recipients.length > 0 && recipients.every((one) => /^age1[a-z\d]{58}$/.test(one?.recipient ?? ''))
    if (hasOtherTypes || !isPlainAge || keys.hasOthers) return undefined
    const reason = keys.identities.length > 0 ? 'it is encrypted for other age keys than ours' : 'there is no age key'
    throw new UserError(`cannot decrypt ${file.path}: ${reason}`, {
      hint: keys.unreadable
        ? `SOPS_AGE_KEY_FILE names ${keys.unreadable}, which cannot be read`
        : `set SOPS_AGE_KEY or SOPS_AGE_KEY_FILE to the key of ${recipients.map((one) => one.recipient).join(' or ')}`,
    })
  }

  async #throughSops({ file, format }: EncryptedFile): Promise<string> {
    const { env } = this.#options.runtime
    const binary = env.HELM_SECRETS_SOPS_PATH || env.HELM_SECRETS_SOPS_BIN
    const sops = await this.#options.tools.require('sops', { binary }).catch((error) => {
      throw within(error, `to decrypt ${file.path}`)
    })
    return this.#run(sops, ['--decrypt', '--input-type', format, '--output-type', format], file, TAMPERED_CODES)
  }

  async #throughPlugin(file: SourceFile): Promise<string> {
    const helm = await this.#options.tools.require('helm', { binary: this.#options.helmBinary })
    return this.#run(helm, ['secrets', 'decrypt'], file, [])
  }

  async #run(program: string, args: string[], file: SourceFile, tamperedCodes: readonly number[]): Promise<string> {
    const { runtime } = this.#options
    // An inline document has no file of its own. Only its ciphertext is written.
    const path = existsSync(file.path) ? file.path : runtime.scratch.file(basename(file.path), file.text)
    runtime.log.debug(`decrypting ${file.path} with ${basename(program)}`)
    const { exitCode, stdout, stderr } = await runProgram(program, [...args, path], {
      ...runtime,
      timeoutMs: TIMEOUT_MS,
    })
    if (exitCode === 0) return stdout
    runtime.signal.throwIfAborted()
    const Failure = tamperedCodes.includes(exitCode) ? BadFileError : UserError
    // A MAC is a hash of the plain text, so it must not be shown.
    const said = stderr.trim().replace(/\b[\dA-F]{128}\b/g, '…')
    throw new Failure(`cannot decrypt ${file.path}: ${said || `exit code ${exitCode}`}`)
  }
}

/** Such a file fails with any key, so even a review without keys can report it. */
function refuseTypedIn(encrypted: EncryptedFile): void {
  const isTypedIn = typedInTest(encrypted)
  mapScalars(encrypted.tree, (scalar, path) => {
    if (isTypedIn(scalar, path)) throw tamperedFile(encrypted.file, `the value of ${path.join('.')} is not encrypted`)
    return null
  })
}

function isBareDotenv({ format, file }: EncryptedFile): boolean {
  return format === 'dotenv' && !/^#/m.test(file.text)
}
