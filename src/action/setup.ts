import { delimiter, dirname, join } from 'node:path'
import { addPath, exportVariable } from '@actions/core'
import { messageOf } from '../base/errors/user-error.ts'
import { findProgram } from '../base/system/program.ts'
import type { Runtime } from '../base/system/runtime.ts'
import { Helm } from '../clients/helm/helm.ts'
import { HelmSlots } from '../clients/helm/slots.ts'
import { readHelmVersion } from '../clients/helm/version.ts'
import { TOOL_NAMES } from '../clients/tools/catalog.ts'
import { Tools } from '../clients/tools/tools.ts'
import { writeLauncher } from '../commands/launcher.ts'
import type { Job } from './job.ts'
import { appendingTo } from './runner-files.ts'

/** Installs helm and its plugins, and puts `helm` and `hf` on PATH for this step and the later ones. */
export async function setUpTools(job: Job): Promise<Job> {
  const { inputs, runtime } = job
  const tools = new Tools(runtime, { install: true, githubToken: inputs.githubToken })
  const binary = await tools.require('helm', { version: inputs.helmVersion || undefined })
  const launchers = join(job.keptFolder, 'bin')
  writeLauncher(launchers, 'hf')
  if (inputs.standsInForHelmfile || (inputs.command[0] === 'setup' && !findProgram('helmfile', runtime)))
    writeLauncher(launchers, 'helmfile')
  const folders = [launchers, ...(binary === findProgram('helm', runtime) ? [] : [dirname(binary)])]
  if (inputs.installsAllTools) folders.push(...(await otherToolFolders(tools, runtime)))
  for (const folder of folders) appendingTo('GITHUB_PATH', () => addPath(folder))
  // Later steps run `hf` or `helmfile` themselves, and must reach the same cluster.
  if (inputs.kubeconfig && (inputs.standsInForHelmfile || inputs.command[0] === 'setup'))
    appendingTo('GITHUB_ENV', () => exportVariable('KUBECONFIG', runtime.env.KUBECONFIG))
  const ready = {
    ...runtime,
    env: { ...runtime.env, PATH: [...folders, runtime.env.PATH ?? runtime.env.Path].join(delimiter) },
  }

  if (inputs.helmPlugins || inputs.installsAllTools) {
    const { installPlugins, installUsualPlugins } = await import('../clients/tools/plugins.ts')
    const helm = new Helm(binary, await readHelmVersion(binary, ready), ready, new HelmSlots())
    await installPlugins(helm, inputs.helmPlugins, tools, ready)
    if (inputs.installsAllTools) await installUsualPlugins(helm, tools, ready)
  }
  return { ...job, runtime: ready }
}

/** As with helmfile-action, a tool that cannot be had is only a warning: the project may never need it. */
async function otherToolFolders(tools: Tools, runtime: Runtime): Promise<string[]> {
  const missing = TOOL_NAMES.filter((name) => name !== 'helm' && !findProgram(name, runtime))
  const paths = await Promise.all(
    missing.map((name) => tools.require(name).catch((error) => runtime.log.warn(messageOf(error)))),
  )
  return paths.flatMap((path) => (path ? dirname(path) : []))
}
