import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { type SourceFile, sourceOf } from '../../base/errors/source.ts'
import { codeOf, messageOf, UserError } from '../../base/errors/user-error.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { fromBytes, toBytes } from '../../lang/go/bytes.ts'
import { valueAt } from '../../lang/values/path.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'
import { parseYaml } from '../../lang/yaml/parse.ts'
import type { DecryptRequest } from '../sops/decrypter.ts'
import type { Format } from '../sops/encrypted-file.ts'
import type { LocalAddress } from './address.ts'

export interface LocalWorld {
  readonly directory: string
  readonly env: Variables
  decrypt(file: SourceFile, wanted: DecryptRequest): Promise<string>
}

const FORMATS: readonly Format[] = ['yaml', 'json', 'dotenv', 'ini', 'binary']

/** What vals would answer. Undefined for a key that the document lacks. */
export async function lookUpLocally(address: LocalAddress, world: LocalWorld): Promise<Value | undefined> {
  const { scheme, path, keys } = address
  if (scheme === 'echo') return keys.length > 0 ? pick(echoedMap(path), keys) : path.replace(/\/+$/, '')
  const text = await contentOf(address, world)
  if (keys.length > 0) return pick(parseYaml(sourceOf({ path, text, secret: true }), 'v3') ?? new Map(), keys)
  const encoding = (scheme !== 'envsubst' && address.option('encode')) || 'raw'
  if (encoding === 'base64') return toBytes(text).toString('base64')
  if (encoding === 'raw') return text
  throw new UserError(`encode must be raw or base64, not "${encoding}"`)
}

async function contentOf(address: LocalAddress, { directory, env, decrypt }: LocalWorld): Promise<string> {
  const path = address.path.replace(/\/$/, '')
  if (address.scheme === 'envsubst') return path.replace(/\$(\w+)/g, (_, name: string) => env[name] ?? '')
  if (address.scheme === 'file') return read(resolve(directory, path)).text

  const keyType = address.option('key_type') || 'filepath'
  const isInline = keyType === 'base64'
  if (!isInline && keyType !== 'filepath') throw new UserError(`key_type must be filepath or base64, not "${keyType}"`)
  const file = isInline
    ? { path: 'the document in the reference', text: Buffer.from(path, 'base64url').toString() }
    : read(resolve(directory, path))
  const format = FORMATS.find((one) => one === address.option('format'))
  const isWhole = address.keys.length === 0
  if (!isWhole && (format ? format === 'dotenv' : path.endsWith('.env'))) {
    throw new UserError('a key after # needs a YAML or JSON file, and this is a dotenv file')
  }
  return decrypt(file, { format: format ?? (isWhole ? undefined : 'yaml'), verbatim: isWhole })
}

function read(path: string): SourceFile {
  try {
    return { path, text: fromBytes(readFileSync(path)) }
  } catch (cause) {
    throw new UserError(codeOf(cause) === 'ENOENT' ? 'the file does not exist' : messageOf(cause), { cause })
  }
}

/** `a/b/c` is `{a: {b: c}}`. */
function echoedMap(path: string): ValueMap {
  const steps = path.split('/')
  const map = steps.slice(0, -1).reduceRight<Value>((inner, key) => new Map([[key, inner]]), steps.at(-1) ?? '')
  if (map instanceof Map) return map
  throw new UserError('with a key after #, the path needs two parts or more')
}

function pick(document: Value, keys: readonly string[]): Value | undefined {
  for (const depth of keys.keys()) {
    const parent = valueAt(document, keys.slice(0, depth))
    if (parent === undefined) return undefined
    if (!(parent instanceof Map)) throw new UserError(`${keys[depth - 1] ?? 'the document'} is not a map`)
  }
  return valueAt(document, keys)
}
