import { createCipheriv, createDecipheriv, createHash } from 'node:crypto'
import { encodeBase64, hashSync } from 'bcryptjs'
import { UserError } from '../../../base/errors/user-error.ts'
import { byteLength, fromBytes, hasRawBytes, toBytes } from '../../go/bytes.ts'
import { type Call, type FunctionTable, fn } from '../signature.ts'
import { derivePassword } from './derive-password.ts'
import { decodeBase64 } from './encoding.ts'

const blockSize = 16
const longestBcryptPassword = 72

function digest(algorithm: string) {
  return fn(['string'], (text) => createHash(algorithm).update(toBytes(text)).digest('hex'))
}

function adler32(text: string): string {
  let [low, high] = [1, 0]
  for (const byte of toBytes(text)) {
    low = (low + byte) % 65_521
    high = (high + low) % 65_521
  }
  return String(high * 65_536 + low)
}

function bcrypt(password: string, call: Call): string {
  if (byteLength(password) > longestBcryptPassword) {
    return `failed to encrypt string with bcrypt: bcrypt: password length exceeds ${longestBcryptPassword} bytes`
  }
  if (hasRawBytes(password)) throw new UserError('the password is not valid UTF-8')

  call.cryptoBudget.spend('bcrypt')
  return hashSync(password, `$2a$10$${encodeBase64(call.random().bytes(16), 16)}`)
}

/** The password itself is the key, cut or filled with zeros. */
function aesKey(password: string): Buffer {
  return Buffer.concat([toBytes(password)], 32)
}

function encryptAes(password: string, text: string, call: Call): string {
  if (text === '') return ''
  const vector = call.random().bytes(blockSize)
  const cipher = createCipheriv('aes-256-cbc', aesKey(password), vector)
  return Buffer.concat([vector, cipher.update(toBytes(text)), cipher.final()]).toString('base64')
}

function decryptAes(password: string, encoded: string): string {
  if (encoded === '') return ''
  const bytes = decodeBase64(encoded)
  if (typeof bytes === 'number' || bytes.length <= blockSize || bytes.length % blockSize !== 0) {
    throw new UserError('the text is not a result of encryptAES')
  }
  const decipher = createDecipheriv('aes-256-cbc', aesKey(password), bytes.subarray(0, blockSize)).setAutoPadding(false)
  const padded = Buffer.concat([decipher.update(bytes.subarray(blockSize)), decipher.final()])
  const length = padded.length - padded.readUInt8(padded.length - 1)
  if (length < 0) throw new UserError('the password is wrong')
  return fromBytes(padded.subarray(0, length))
}

export const cryptoFunctions: FunctionTable = {
  sha1sum: digest('sha1'),
  sha256sum: digest('sha256'),
  sha512sum: digest('sha512'),
  adler32sum: fn(['string'], adler32),
  bcrypt: fn(['string'], bcrypt),
  htpasswd: fn(['string', 'string'], (user, password, call) =>
    user.includes(':') ? `invalid username: ${user}` : `${user}:${bcrypt(password, call)}`,
  ),
  derivePassword: fn(
    ['uint32', 'string', 'string', 'string', 'string'],
    (counter, type, password, user, site, call) => {
      call.cryptoBudget.spend('masterKey', JSON.stringify([password, user]))
      return derivePassword(counter, type, password, user, site)
    },
  ),
  encryptAES: fn(['string', 'string'], encryptAes),
  decryptAES: fn(['string', 'string'], decryptAes),
}
