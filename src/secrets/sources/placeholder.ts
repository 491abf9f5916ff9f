import type { SourceFile } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { soundsSecret } from '../../base/secret-names.ts'
import { sha256 } from '../../base/system/digest.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { Value } from '../../lang/values/value.ts'
import { parseLocalAddress } from '../references/address.ts'
import { expand } from '../references/expression.ts'
import { type LocalWorld, lookUpLocally } from '../references/local.ts'
import { mapScalars, type Scalar } from '../scalars.ts'
import { ciphertextIn, type Format, isOpaque, readEncrypted, writePlain } from '../sops/encrypted-file.ts'
import { typedInTest } from '../sops/encryption-rule.ts'
import type { SecretReference, SecretSources } from './sources.ts'

export interface PlaceholderOptions {
  readonly runtime: Pick<Runtime, 'env'>
  readonly secretVariables?: readonly string[] | undefined
  /**
   * Keeps shapes, so that templates and charts accept the placeholders: a whole document stays one, and a number gets
   * as many digits as the real one. Two numbers may then get the same placeholder.
   */
  readonly lifelike?: boolean
  /** Sees each placeholder that is handed out. */
  readonly onPlaceholder?: (placeholder: Scalar) => void
  /** Sees each encrypted file that a reference names. */
  readonly onReferencedFile?: (file: SourceFile) => void
}

/**
 * Sources that need no key and start no program. A placeholder depends only on a ciphertext, the text of a reference or
 * the name of a variable, so it is the same on every machine and says nothing of the secret. Never deploy one.
 */
export function placeholderSecretSources(options: PlaceholderOptions): SecretSources {
  const { runtime, secretVariables = [], lifelike = false, onPlaceholder, onReferencedFile } = options
  const handOut = <T extends Scalar>(placeholder: T): T => {
    onPlaceholder?.(placeholder)
    return placeholder
  }
  const fileText = (file: SourceFile, format?: Format): string => {
    const encrypted = readEncrypted(file, format)
    // The keys of such a file are encrypted too. A comment is an empty document both in YAML and in HCL.
    if (!encrypted || isOpaque(encrypted)) return `# ${sha256(file.text)}\n`
    const isTypedIn = typedInTest(encrypted)
    const tree = mapScalars(encrypted.tree, (scalar, path) => {
      if (isTypedIn(scalar, path)) return handOut(placeholderFor(path.join('.')))
      return ciphertextIn(scalar) ? handOut(placeholderForCiphertext(scalar, lifelike)) : scalar
    })
    return writePlain(tree, encrypted.format)
  }
  const lookUp = async (address: string, { directory }: SecretReference): Promise<Value> => {
    const local = parseLocalAddress(address, {})
    if (local?.scheme !== 'sops') return handOut(placeholderFor(address))
    let text = ''
    const decrypt: LocalWorld['decrypt'] = async (file, { format }) => {
      onReferencedFile?.(file)
      text = fileText(file, format)
      return text
    }
    try {
      const value = await lookUpLocally(local, { directory, env: {}, decrypt })
      if (local.keys.length > 0)
        return isOpaquePlaceholder(text) ? handOut(placeholderFor(address + text)) : (value ?? null)
      // A template may parse the whole document and read its keys.
      return handOut(lifelike && !isOpaquePlaceholder(text) ? String(value) : placeholderFor(String(value)))
    } catch (error) {
      if (error instanceof UserError) return handOut(placeholderFor(address))
      throw error
    }
  }
  const resolve = async (reference: SecretReference): Promise<Value> => {
    const value = await expand(reference.text, (address) => lookUp(address, reference))
    return reference.standsAs && !(value instanceof Map) ? new Map() : value
  }
  const isSecretVariable = (name: string): boolean => soundsSecret(name) || secretVariables.includes(name)
  return {
    decrypt: async (file) => ({ path: file.path, text: fileText(file), secret: true }),
    resolve: (references) => Promise.all(references.map(resolve)),
    variable: (name) => (isSecretVariable(name) ? handOut(placeholderFor(`$${name}`)) : runtime.env[name]),
    isSecretVariable,
    protect() {},
  }
}

/** Whether this is what stands for a file whose keys are encrypted too. */
export function isOpaquePlaceholder(text: string): boolean {
  return /^# \w+\n$/.test(text)
}

/** Letters and digits that are also valid base64 of such text, since charts decode some of their values. */
export function placeholderFor(seed: string): string {
  return Buffer.from(`stand-in-${sha256(seed).slice(0, 15)}`).toString('base64')
}

function placeholderForCiphertext(written: Scalar, lifelike: boolean): Scalar {
  const { type, data } = ciphertextIn(written) ?? { type: 'str', data: '' }
  // sops does not pad, so anybody can tell "True" from "False" by the length.
  if (type === 'bool') return data.length === 'True'.length
  if (type !== 'int' && type !== 'float') return placeholderFor(String(written))
  const smallest = 10n ** BigInt(lifelike ? Math.min(data.length, 15) - 1 : 14)
  return smallest + (BigInt(`0x${sha256(String(written))}`) % (2n * smallest))
}
