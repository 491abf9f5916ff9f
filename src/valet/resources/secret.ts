import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { sourceAt } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { fromBytes } from '../../lang/go/bytes.ts'
import { fromPlain } from '../../lang/values/plain.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { MASK } from '../../secrets/redact/redactor.ts'
import { namespaceFlag, outputOf } from '../effects/programs.ts'
import { loadedPath, namespaceOrValue, requiredText, text } from '../format/fields.ts'
import { type Decoder, type Fields, optional, pairsOf, record } from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { StepContext } from '../step.ts'
import type { Resource, Verb } from './resource.ts'

const kmsFields = {
  ciphertextFile: text({
    required: true,
    template: true,
    expects: (path) => !path.endsWith('.enc') && 'a path that ends in .enc',
  }),
  gcloudProject: requiredText,
  keyring: requiredText,
  key: requiredText,
}
const entryFields = { file: optional(loadedPath), envVar: text(), gcloudKmsEncryptedFile: optional(record(kmsFields)) }
const secretFields = {
  registry: text(),
  name: requiredText,
  namespace: namespaceOrValue,
  type: text(),
  typ: text(),
  entries: pairsOf(record(entryFields)),
}

type Kms = Fields<typeof kmsFields>
type Entry = Fields<typeof entryFields> & { readonly key: string }

interface Secret {
  readonly registry: string
  readonly name: string
  readonly namespace: string
  readonly type: string
  readonly entries: readonly Entry[]
}

export const secret: Decoder<Resource> = (node, place) => {
  const pending = record(secretFields)(node, place)
  return async (values) => {
    const { type, typ, entries: written, ...spec } = await pending(values)
    const entries: Entry[] = []
    for (const [key, entry] of written)
      entries.push({ ...entry, key: await values.render(sourceAt(key.text, key.origin)) })
    // `generic` is kubectl's word for Opaque.
    return secretResource({ ...spec, entries, type: (type || typ || 'generic').replace(/^generic$/, 'Opaque') })
  }
}

function secretResource(spec: Secret): Resource {
  const filled = { ...spec, entries: spec.entries.filter(hasSource) }
  return {
    name: `the secret ${spec.namespace ? `${spec.namespace}/` : ''}${spec.name}`,
    manifest: async (context) => manifestOf(spec, await dataOf(filled, context)),
    removal: manifestOf(spec),
    check: (context) => check(spec, context),
    docs: (verb) => docs(filled, verb),
  }
}

function hasSource({ file, envVar, gcloudKmsEncryptedFile }: Entry): boolean {
  return Boolean(file || envVar || gcloudKmsEncryptedFile)
}

async function check({ name, registry, entries }: Secret, context: StepContext): Promise<void> {
  const files = context.files.in(registry)
  for (const { key, file, envVar, gcloudKmsEncryptedFile: kms } of entries) {
    if (file) await files.expect(file)
    else if (kms && !envVar) await files.expect(kms.ciphertextFile)
    // A dry run must work where the secrets are not at hand.
    else if (envVar && !context.isDryRun) variable(envVar, context)
    else if (!envVar)
      context.runtime.log.warn(`the entry ${key} of the secret ${name} names no source, so it is left out`)
  }
}

async function dataOf({ registry, entries }: Secret, outer: StepContext): Promise<Map<string, string>> {
  const context = { ...outer, files: outer.files.in(registry) }
  if (context.isDryRun) return new Map(entries.map(({ key }) => [key, MASK]))
  const data = new Map<string, string>()
  for (const entry of entries) {
    const content = await contentOf(entry, context)
    context.redactor.add(fromBytes(content))
    data.set(entry.key, content.toString('base64'))
  }
  return data
}

function manifestOf({ name, namespace, type }: Secret, data?: ReadonlyMap<string, string>): string {
  const metadata = { name, namespace: namespace || undefined }
  return toYaml(fromPlain({ apiVersion: 'v1', kind: 'Secret', metadata, type, data }), 'v2')
}

async function contentOf({ file, envVar, gcloudKmsEncryptedFile: kms }: Entry, context: StepContext): Promise<Buffer> {
  if (file) return context.files.bytes(file)
  return envVar || !kms ? Buffer.from(variable(envVar, context)) : decrypt(kms, context)
}

function variable(name: string, { runtime, redactor }: StepContext): string {
  const value = runtime.env[name]
  if (!value) throw new UserError(`the environment variable ${name} is not set, or is empty`)
  redactor.add(value)
  return value
}

/** Through a file in an owner-only folder, because the content may be binary. */
async function decrypt(kms: Kms, { files, runtime }: StepContext): Promise<Buffer> {
  const plain = join(runtime.scratch.folder('kms'), 'plain')
  try {
    await outputOf('gcloud', kmsArguments(kms, await files.onDisk(kms.ciphertextFile), plain), runtime)
    return readFileSync(plain)
  } finally {
    rmSync(plain, { force: true })
  }
}

function kmsArguments({ gcloudProject, keyring, key }: Kms, encrypted: string, plain: string): string[] {
  const whichKey = [`--project=${gcloudProject}`, `--keyring=${keyring}`, `--key=${key}`, '--location=global']
  return ['kms', 'decrypt', `--ciphertext-file=${encrypted}`, `--plaintext-file=${plain}`, ...whichKey]
}

function docs({ name, namespace, type, entries }: Secret, verb: Verb): string {
  if (verb === 'delete') return commands(['kubectl', 'delete', 'secret', name, ...namespaceFlag(namespace)])
  const decrypting: string[][] = []
  const sources = entries.map(({ key, file, envVar, gcloudKmsEncryptedFile: kms }) => {
    if (file) return `--from-file=${key}=${file}`
    if (envVar || !kms) return `--from-literal=${key}=$${envVar}`
    const plain = kms.ciphertextFile.replace(/\.enc$/, '')
    decrypting.push(['gcloud', ...kmsArguments(kms, kms.ciphertextFile, plain)])
    return `--from-file=${key}=${plain}`
  })
  const flags = [...namespaceFlag(namespace), ...(type === 'Opaque' ? [] : [`--type=${type}`]), ...sources]
  return commands(...decrypting, ['kubectl', 'create', 'secret', 'generic', name, ...flags])
}
