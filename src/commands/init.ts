import { accessSync, constants } from 'node:fs'
import { dirname, join } from 'node:path'
import { suggest } from '../base/errors/suggest.ts'
import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { cacheHome } from '../base/system/cache-home.ts'
import { findProgram } from '../base/system/program.ts'
import type { Runtime } from '../base/system/runtime.ts'
import { TOOL_NAMES, type ToolName } from '../clients/tools/catalog.ts'
import { installPlugins } from '../clients/tools/plugins.ts'
import { writeLauncher } from './launcher.ts'
import type { Session } from './session.ts'

export interface InitOptions {
  readonly helmPlugins?: string
  readonly force?: boolean
}

/** Installs the named tools (`helm`, `helm@3.x`), or all that are missing, and prints where each one is. */
export async function init(options: InitOptions, session: Session, operands: readonly string[]): Promise<void> {
  const { runtime, tools } = session
  const wanted = (operands.length > 0 ? operands : TOOL_NAMES).filter((text) => text !== 'helmfile').map(parseOperand)
  if (operands.includes('helmfile')) session.print(`helmfile: ${provideHelmfile(runtime)}\n`)
  for (const { name, version } of wanted) {
    const isOwn = name === 'helm' && !version && session.options.helmBinary
    const path = isOwn ? (await session.helm()).binary : await tools.install(name, version)
    session.print(`${name}: ${path}\n`)
    const onPath = findProgram(name, runtime)
    if (!isOwn && onPath && onPath !== path) runtime.log.warn(`${onPath} comes first, as it is on PATH`)
  }
  if (!options.helmPlugins) return
  const enforceVerification = session.options.enforcePluginVerification
  await installPlugins(await session.helm(), options.helmPlugins, tools, runtime, { enforceVerification })
}

/** Gives hf the name `helmfile`, beside `hf` where that can be done. A program that has the name already keeps it. */
function provideHelmfile(runtime: Runtime): string {
  const existing = findProgram('helmfile', runtime)
  if (existing) {
    runtime.log.info(`${existing} is on PATH already, and is left as it is`)
    return existing
  }
  const hf = findProgram('hf', runtime)
  if (hf && isWritable(dirname(hf))) return writeLauncher(dirname(hf), 'helmfile')
  const folder = join(cacheHome(runtime), 'bin')
  runtime.log.warn(`add ${folder} to PATH, so that scripts find helmfile`)
  return writeLauncher(folder, 'helmfile')
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK)
    return true
  } catch {
    return false
  }
}

function parseOperand(text: string): { name: ToolName; version: string | undefined } {
  const [typed = '', version] = text.split('@')
  const name = TOOL_NAMES.find((one) => one === typed)
  if (name) return { name, version }
  throw new UserError(`hf cannot install "${typed}"`, {
    exitCode: ExitCode.usage,
    hint: suggest(typed, TOOL_NAMES) ?? `it installs ${TOOL_NAMES.join(', ')}, and itself as helmfile`,
  })
}
