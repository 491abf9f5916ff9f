import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { findProgram } from '../../base/system/program.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import type { Helm } from './helm.ts'
import type { PostRenderer } from './settings.ts'

export interface PostRendererCall {
  readonly args: readonly string[]
  readonly env: Variables
}

const FLAG = '--post-renderer'
const WRAPPER = 'hf-post-renderer'

/** Helm 3 takes a program. Helm 4 takes only a plugin, so there a program is wrapped in one for this run. */
export async function postRendererCall(
  renderer: PostRenderer | undefined,
  directory: string,
  helm: Helm,
  runtime: Runtime,
): Promise<PostRendererCall> {
  if (!renderer) return { args: [], env: {} }
  const call = (name: string, env: Variables = {}): PostRendererCall => ({
    args: [FLAG, name, ...renderer.args.map((arg) => `--post-renderer-args=${arg}`)],
    env,
  })
  if (helm.version.major === 3) return call(renderer.command)

  const pluginName = basename(renderer.command).replace(/\.(ba)?sh$/, '')
  const program = findProgram(renderer.command, { cwd: directory, env: runtime.env })
  if (!program) return call(pluginName)
  const pluginFolders = (await helm.output(['env', 'HELM_PLUGINS'])).trim()
  if (hasPostRendererPlugin(pluginFolders, pluginName)) return call(pluginName)
  const HELM_PLUGINS = [writeWrapper(runtime), pluginFolders].join(delimiter)
  return call(WRAPPER, { HELM_PLUGINS, HF_POST_RENDERER: program })
}

/** Takes `--post-renderer` out of the user's own arguments, so that its program can be wrapped like any other. */
export function takePostRenderer(words: readonly string[]): { command: string | undefined; rest: string[] } {
  const rest: string[] = []
  let command: string | undefined
  for (const [index, word] of words.entries()) {
    if (words[index - 1] === FLAG) command = word
    else if (word.startsWith(`${FLAG}=`)) command = word.slice(FLAG.length + 1)
    else if (word !== FLAG || index === words.length - 1) rest.push(word)
  }
  return { command, rest }
}

function hasPostRendererPlugin(folders: string, name: string): boolean {
  return folders
    .split(delimiter)
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((plugin) => join(folder, plugin, 'plugin.yaml')))
    .filter((path) => existsSync(path))
    .map((path) => readFileSync(path, 'utf8'))
    .some((text) => text.includes('postrenderer/v1') && /^name:\s*["']?([\w.-]+)/m.exec(text)?.[1] === name)
}

function writeWrapper(runtime: Runtime): string {
  const folder = runtime.scratch.folder('plugins')
  const plugin = {
    apiVersion: 'v1',
    type: 'postrenderer/v1',
    name: WRAPPER,
    version: '1.0.0',
    runtime: 'subprocess',
    // Helm splits a command at blanks before it expands variables, so only a variable can carry any path.
    runtimeConfig: { platformCommand: [{ command: '$HF_POST_RENDERER' }] },
  }
  mkdirSync(join(folder, WRAPPER))
  writeFileSync(join(folder, WRAPPER, 'plugin.yaml'), JSON.stringify(plugin))
  return folder
}
