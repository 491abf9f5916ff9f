import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Document } from 'yaml'
import { type SourceFile, sourceOf } from '../base/errors/source.ts'
import { UserError } from '../base/errors/user-error.ts'
import { homeOf } from '../base/system/home.ts'
import type { Runtime, Variables } from '../base/system/runtime.ts'
import { writeWhole } from '../base/system/write-whole.ts'
import { readSourceFile } from '../lang/values/text-file.ts'
import type { YamlNode } from '../lang/yaml/node.ts'
import type { Registries } from './files.ts'
import { readDocument } from './format/read.ts'
import { type DecodeContext, Entries, entriesOf, present, readText, readValues } from './format/shape.ts'
import { expandPath } from './values/expand.ts'

export interface GlobalConfig {
  readonly file: SourceFile
  readonly env: ReadonlyMap<string, string>
  readonly registries: Registries
}

/** A file without `version` has this one. It is not written, because Valet refuses keys that it does not know. */
const FORMAT = '1'

/** A missing file is an empty config. */
export function readGlobalConfig(given: string | undefined, { cwd, env }: Runtime): GlobalConfig {
  const path = given ? resolve(cwd, expandPath(given, env)) : join(homeOf(env), '.valet', 'global.yaml')
  // People keep keys in it, so an error must not quote a line.
  const file = { path, text: existsSync(path) ? readSourceFile(path).text : '', secret: true }
  return readDocument(sourceOf(file), 'the global config', (node, place) => {
    const entries = new Entries(node, ['version', 'env', 'registries'], place)
    const { text: format, origin } = entries.read('version', readText, 'version')
    if (format && format !== FORMAT) {
      throw new UserError(`the global config has format ${format}, and this hf reads ${FORMAT}`, {
        origin,
        hint: 'update hf',
      })
    }
    const variables = [...entries.read('env', readValues, 'env')].map(([name, { text }]) => [name, text] as const)
    return { file, env: new Map(variables), registries: entries.read('registries', readRegistries, 'registries') }
  })
}

/** The config fills the variables that are unset or empty. */
export function withConfiguredVariables(env: Variables, config: GlobalConfig): Variables {
  return { ...env, ...Object.fromEntries([...config.env].filter(([name]) => !env[name])) }
}

/** The text after a change, with its comments kept. */
export async function editedConfig({ file }: GlobalConfig, edit: (document: Document) => void): Promise<string> {
  const { parseDocument, isMap } = await import('yaml')
  // No scalar is typed, so `010` keeps its digits. Valet reads YAML 1.1, so that and a bare `yes` get quotes.
  const document: Document = parseDocument(file.text, { schema: 'failsafe', customTags: ['null'], compat: 'yaml-1.1' })
  if (!isMap(document.contents)) document.contents = document.createNode({})
  for (const key of ['env', 'registries']) {
    const section = document.get(key)
    if (!isMap(section) || section.items.length === 0) document.delete(key)
  }
  edit(document)
  return document.toString({ lineWidth: 0, collectionStyle: 'block' })
}

/** Replaces the file in one move, and only its owner may read it. */
export function saveGlobalConfig({ file }: GlobalConfig, text: string): void {
  mkdirSync(dirname(file.path), { recursive: true, mode: 0o700 })
  writeWhole(file.path, text, 0o600)
}

function readRegistries(node: YamlNode | undefined, place: DecodeContext): Registries {
  const readDirectory = (directory: YamlNode | undefined, at: DecodeContext): string =>
    new Entries(directory, ['path'], at).read('path', readText).text
  return new Map(
    entriesOf(node, place).map(({ key, value }) => {
      const registry = new Entries(present(value), ['directory'], { ...place, name: key.text, origin: key.origin })
      return [key.text, registry.read('directory', readDirectory)]
    }),
  )
}
