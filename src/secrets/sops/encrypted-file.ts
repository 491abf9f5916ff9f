import { type SourceFile, sourceOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { parseJson, toJson } from '../../lang/values/json.ts'
import { toPlain } from '../../lang/values/plain.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { parseYamlDocuments } from '../../lang/yaml/parse.ts'
import type { Scalar } from '../scalars.ts'

export type Format = 'yaml' | 'json' | 'dotenv' | 'ini' | 'binary'

/** A file as sops wrote it. */
export interface EncryptedFile {
  readonly file: SourceFile
  readonly format: Format
  /** The first document, without sops's own key and without comments. Empty for INI, which only sops reads. */
  readonly tree: ValueMap
  readonly metadata: Readonly<Record<string, unknown>>
  readonly hasMoreDocuments: boolean
}

/** One `ENC[…]`. */
export interface Ciphertext {
  readonly data: Buffer
  readonly iv: Buffer
  readonly tag: Buffer
  readonly type: string
}

/** The file itself is at fault, so having the keys would not help. */
export class BadFileError extends UserError {}

export function tamperedFile({ path }: SourceFile, what: string): BadFileError {
  return new BadFileError(`${path} was changed after sops encrypted it: ${what}`, {
    hint: 'restore it, and make changes with `sops edit`; a merge of two versions breaks it too',
  })
}

const CIPHERTEXT = /^ENC\[AES256_GCM,data:([^,]+),iv:([^,]+),tag:([^,]+),type:(\w+)\]/
const ENDINGS: Readonly<Record<string, Format>> = { yaml: 'yaml', yml: 'yaml', json: 'json', env: 'dotenv', ini: 'ini' }

/** sops goes by the name alone. For a name that says nothing, the content tells whether `--input-type` was given. */
export function formatOf({ path, text }: SourceFile): Format {
  const named = ENDINGS[/\.([a-z]+)$/.exec(path)?.[1] ?? '']
  if (typeof named === 'string') return named
  if (/^sops_mac=/m.test(text)) return 'dotenv'
  if (/^\s*\{\s*"data":\s*"[^"]*",\s*"sops":/.test(text)) return 'binary'
  return text.trimStart().startsWith('{') ? 'json' : 'yaml'
}

/** Files under `secrets` then go to helm-secrets, and need not be sops's. */
export function usesOtherBackend({ HELM_SECRETS_BACKEND, HELM_SECRETS_DRIVER }: Variables): boolean {
  return (HELM_SECRETS_BACKEND || HELM_SECRETS_DRIVER || 'sops') !== 'sops'
}

/** Whether its keys are encrypted along with its values, or it is not sops's at all. */
export function isOpaque(encrypted: EncryptedFile | undefined): boolean {
  return !encrypted || encrypted.format === 'binary' || encrypted.format === 'ini'
}

/** Undefined if sops did not write it. */
export function readEncrypted(file: SourceFile, format: Format = formatOf(file)): EncryptedFile | undefined {
  if (format === 'ini') {
    return /^\[sops\]/m.test(file.text)
      ? { file, format, tree: new Map(), metadata: {}, hasMoreDocuments: false }
      : undefined
  }
  if (!file.text.includes('sops')) return undefined
  if (format === 'dotenv') return readDotenv(file)
  const [first, ...more] = parseDocuments(file, format)
  const metadata = first instanceof Map ? first.get('sops') : undefined
  if (!(first instanceof Map && metadata instanceof Map)) return undefined
  first.delete('sops')
  const tree = withoutComments(first) as ValueMap
  return {
    file,
    format,
    tree,
    metadata: toPlain(metadata) as Record<string, unknown>,
    hasMoreDocuments: more.length > 0,
  }
}

export function requireEncrypted(file: SourceFile, format?: Format): EncryptedFile {
  const encrypted = readEncrypted(file, format)
  if (encrypted) return encrypted
  throw new BadFileError(`${file.path} is not encrypted with sops`, {
    hint: 'encrypt it with `sops encrypt --in-place`, or list it under values',
  })
}

export function parseDocuments(file: SourceFile, format: Format): Value[] {
  if (format === 'yaml') return parseYamlDocuments(sourceOf(file), 'v3')
  try {
    return [parseJson(file.text, { integers: true })]
  } catch (cause) {
    throw new BadFileError(`${file.path} is not valid JSON`, { cause })
  }
}

/** The text of a tree in which nothing is encrypted any more. */
export function writePlain(tree: Value, format: Format): string {
  if (format === 'json') return `${toJson(tree, { indent: '\t', keepOrder: true, escapeHtml: false })}\n`
  if (format === 'yaml' || !(tree instanceof Map)) return toYaml(tree, 'v3', { keepOrder: true })
  if (format === 'binary') return String(tree.get('data') ?? '')
  return [...tree].map(([key, value]) => `${key}=${String(value).replaceAll('\n', '\\n')}\n`).join('')
}

export function ciphertextIn(scalar: Scalar): Ciphertext | undefined {
  const found = typeof scalar === 'string' ? CIPHERTEXT.exec(scalar) : null
  if (!found) return undefined
  const bytes = (group: number): Buffer => Buffer.from(found[group] ?? '', 'base64')
  return { data: bytes(1), iv: bytes(2), tag: bytes(3), type: found[4] ?? '' }
}

/** A comment in a list is stored as an item. */
function withoutComments(value: Value): Value {
  const isComment = (item: Value): boolean => typeof item === 'string' && ciphertextIn(item)?.type === 'comment'
  if (Array.isArray(value)) return value.filter((item) => !isComment(item)).map(withoutComments)
  return value instanceof Map ? new Map([...value].map(([key, item]) => [key, withoutComments(item)])) : value
}

function readDotenv(file: SourceFile): EncryptedFile | undefined {
  const tree: ValueMap = new Map()
  const metadata: Record<string, unknown> = {}
  const age: Record<string, string>[] = []
  for (const [, key = '', written = ''] of file.text.matchAll(/^([^#=\n][^=\n]*)=(.*)$/gm)) {
    const value = written.replaceAll('\\n', '\n')
    const [, index, field] = /^sops_age__list_(\d{1,3})__map_(enc|recipient)$/.exec(key) ?? []
    if (!key.startsWith('sops_')) tree.set(key, value)
    else if (field) age[Number(index)] = { ...age[Number(index)], [field]: value }
    else if (!key.startsWith('sops_age__')) metadata[key.slice('sops_'.length).replace(/__.*/, '')] = value
  }
  return metadata.mac
    ? { file, format: 'dotenv', tree, metadata: { ...metadata, age: age.filter(Boolean) }, hasMoreDocuments: false }
    : undefined
}
