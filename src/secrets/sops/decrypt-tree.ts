import { createDecipheriv, createHash } from 'node:crypto'
import { fromBytes, toBytes } from '../../lang/go/bytes.ts'
import { Timestamp, type Value } from '../../lang/values/value.ts'
import { mapScalars, type Scalar } from '../scalars.ts'
import { type BadFileError, type Ciphertext, ciphertextIn, type EncryptedFile, tamperedFile } from './encrypted-file.ts'
import { encryptionRule } from './encryption-rule.ts'
import { writtenKey } from './merge-keys.ts'

/** Under `mac_only_encrypted` the MAC begins with these bytes, so that the setting cannot be switched unnoticed. */
const ONLY_ENCRYPTED = createHash('sha256').update('sops').digest()
const TYPES = ['str', 'int', 'float', 'bool']

/** Whether the file uses nothing but what `decryptTree` does exactly as sops does. */
export function isOrdinary({ format, tree, metadata, hasMoreDocuments }: EncryptedFile): boolean {
  let ordinary = format !== 'ini' && !hasMoreDocuments && /^[\d-]{10}T[\d:]{8}Z$/.test(String(metadata.lastmodified))
  mapScalars(tree, (scalar) => {
    const type = ciphertextIn(scalar)?.type
    const isOddNumber = typeof scalar === 'number' && !/^-?[\d.]+$/.test(String(scalar))
    const isLarge = format === 'json' && typeof scalar === 'bigint' && !Number.isSafeInteger(Number(scalar))
    if (type ? !TYPES.includes(type) : scalar instanceof Timestamp || isOddNumber || isLarge) ordinary = false
    return null
  })
  const unusual = ['key_groups', 'encrypted_comment_regex', 'unencrypted_comment_regex']
  return ordinary && !unusual.some((key) => metadata[key])
}

/** The plain values. Nothing is given out unless the MAC over all of them is right. */
export function decryptTree({ file, tree, metadata }: EncryptedFile, dataKey: Uint8Array): Value {
  const tampered = (what: string): BadFileError => tamperedFile(file, what)
  const isEncrypted = encryptionRule(metadata)
  const onlyEncrypted = String(metadata.mac_only_encrypted) === 'true'
  const mac = createHash('sha512').update(onlyEncrypted ? ONLY_ENCRYPTED : '')

  const plain = mapScalars(tree, (scalar, path) => {
    const keys = path.filter((step) => typeof step === 'string').map(writtenKey)
    if (scalar === '') return scalar
    if (!isEncrypted(keys)) {
      if (!onlyEncrypted) mac.update(signedForm(scalar))
      return scalar
    }
    const named = path.map((step) => writtenKey(String(step))).join('.')
    const ciphertext = ciphertextIn(scalar)
    const bytes = ciphertext && open(ciphertext, dataKey, `${keys.join(':')}:`)
    if (!ciphertext || !bytes) throw tampered(`the value of ${named} does not decrypt`)
    const value = typed(fromBytes(bytes), ciphertext.type)
    if (value === undefined) throw tampered(`the value of ${named} is not of its recorded type`)
    mac.update(typeof value === 'boolean' ? signedForm(value) : bytes)
    return value
  })
  const sealed = ciphertextIn(String(metadata.mac))
  const recorded = sealed && open(sealed, dataKey, String(metadata.lastmodified))
  if (recorded?.toString() !== mac.digest('hex').toUpperCase()) throw tampered('its MAC does not match')
  return plain
}

function open({ data, iv, tag }: Ciphertext, key: Uint8Array, boundTo: string): Buffer | undefined {
  try {
    const decipher = createDecipheriv('aes-256-gcm', key, iv, { authTagLength: 16 })
    decipher.setAAD(Buffer.from(boundTo)).setAuthTag(tag)
    return Buffer.concat([decipher.update(data), decipher.final()])
  } catch {
    return undefined
  }
}

function typed(text: string, type: string): Scalar | undefined {
  if (type === 'str') return text
  if (type === 'bool') return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined
  if (type === 'int') return /^-?\d+$/.test(text) ? BigInt(text) : undefined
  return /^(-?[\d.]+|[+-]Inf|NaN)$/.test(text) ? Number(text.replace('Inf', 'Infinity')) : undefined
}

function signedForm(scalar: Scalar): Buffer {
  return toBytes(typeof scalar === 'boolean' ? (scalar ? 'True' : 'False') : String(scalar))
}
