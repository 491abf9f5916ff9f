import type { Document } from 'yaml'
import { suggest } from '../../base/errors/suggest.ts'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import { soundsSecret } from '../../base/secret-names.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { MASK } from '../../secrets/redact/redactor.ts'
import { editedConfig, type GlobalConfig, readGlobalConfig, saveGlobalConfig } from '../../valet/global-config.ts'
import { splitPair } from '../../valet/values/user-values.ts'
import type { Session } from '../session.ts'

export interface ConfigOptions {
  readonly globalConfigPath?: string
  readonly registryName?: string
  readonly registryPath?: string
}

type Edit = (document: Document) => void

const ACTIONS = ['set KEY=VALUE...', 'registry list', 'registry add', 'registry delete']

export async function valetConfig(options: ConfigOptions, session: Session, words: readonly string[]): Promise<void> {
  const config = readGlobalConfig(options.globalConfigPath, session.runtime)
  const action = words[0] === 'set' ? 'set' : words.join(' ')
  const save = async (edit: Edit): Promise<void> => saveGlobalConfig(config, await editedConfig(config, edit))
  switch (action) {
    case '':
      return session.print(await shown(config))
    case 'set':
      return save(setting(words.slice(1)))
    case 'registry list':
      return session.print([...config.registries].map(([name, path]) => `${name}: ${displayAddress(path)}\n`).join(''))
    case 'registry add':
      return save(adding(options))
    case 'registry delete':
      return save(deleting(options, config))
    default:
      throw usage(`workflow config takes one of: ${ACTIONS.join(', ')}`)
  }
}

/** The file, without the values of variables whose names sound secret and without logins in URLs. */
async function shown(config: GlobalConfig): Promise<string> {
  const secrets = [...config.env.keys()].filter(soundsSecret)
  const logins = [...config.registries].filter(([, path]) => displayAddress(path) !== path)
  if (secrets.length === 0 && logins.length === 0) return config.file.text
  return editedConfig(config, (document) => {
    for (const name of secrets) document.setIn(['env', name], MASK)
    for (const [name, path] of logins) document.setIn(registryPathOf(name), displayAddress(path))
  })
}

function setting(args: readonly string[]): Edit {
  if (args.length === 0) throw usage('workflow config set needs KEY=VALUE')
  const pairs = args.map((pair) => splitPair(pair, 'workflow config set'))
  return (document) => {
    for (const [name, value] of pairs) document.setIn(['env', name], value)
  }
}

function adding({ registryName, registryPath }: ConfigOptions): Edit {
  if (!registryName || !registryPath) throw usage('registry add needs --registry-name and --registry-path')
  return (document) => document.setIn(registryPathOf(registryName), registryPath)
}

function deleting({ registryName }: ConfigOptions, { registries }: GlobalConfig): Edit {
  if (!registryName) throw usage('registry delete needs --registry-name')
  if (!registries.has(registryName)) {
    throw new UserError(`there is no registry named ${registryName}`, {
      hint: suggest(registryName, registries.keys()),
    })
  }
  return (document) => document.deleteIn(['registries', registryName])
}

function registryPathOf(name: string): string[] {
  return ['registries', name, 'directory', 'path']
}

function usage(message: string): UserError {
  return new UserError(message, { exitCode: ExitCode.usage, hint: 'see hf workflow config --help' })
}
