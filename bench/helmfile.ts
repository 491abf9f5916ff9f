import { mkdirSync, statSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { findProgram, programOutput, runProgram } from '../src/base/system/program.ts'
import type { Variables } from '../src/base/system/runtime.ts'
import type { Contender } from './contender.ts'

/** Helm tells a plugin to call it by the name that it was started with, so the plugin's calls are counted too. */
const COUNTING_HELM = '#!/bin/bash\necho >>"$HF_BENCH_TALLY"\nexec -a "$0" "$HF_BENCH_HELM" "$@"\n'

export interface Peer extends Contender {
  readonly versions: string
}

/** Helmfile, if it is on PATH, with the helm plugins of whoever runs the benchmark. */
export async function helmfileContender(helm: string, folder: string, variables: Variables): Promise<Peer | undefined> {
  const user = { cwd: process.cwd(), env: process.env }
  const program = findProgram('helmfile', user)
  if (!program) return undefined
  const [shims, tally] = [join(folder, 'counting'), join(folder, 'tally')]
  mkdirSync(shims)
  writeFileSync(join(shims, 'helm'), COUNTING_HELM, { mode: 0o755 })
  const env = {
    ...variables,
    PATH: [shims, variables.PATH].join(delimiter),
    HELM_PLUGINS: (await programOutput(helm, ['env', 'HELM_PLUGINS'], user)).trim(),
    HELMFILE_UPGRADE_NOTICE_DISABLED: '1',
    HF_BENCH_HELM: helm,
    HF_BENCH_TALLY: tally,
  }
  const plugin = /^diff\s+(\S+)/m.exec(await programOutput(helm, ['plugin', 'list'], { cwd: folder, env }))?.[1]
  return {
    name: 'helmfile',
    versions: `Helmfile ${await versionInside(program)}${plugin ? ` with helm-diff ${plugin}` : ''}`,
    excuse({ name, needsGit }) {
      if (needsGit) return 'Helmfile cannot compare with a git revision'
      if (plugin || name === 'list' || name === 'template') return undefined
      return "Helmfile's `diff` and `apply` need the helm-diff plugin, which is not installed"
    },
    async run({ args }, project) {
      writeFileSync(tally, '')
      const output = await programOutput(program, [...project.globalArgs, ...args], {
        cwd: project.folder,
        env: { ...env, ...project.variables },
      })
      return { output, helmProcesses: statSync(tally).size }
    },
  }
}

/**
 * From Go's record of the build, because `helmfile version` asks the internet for updates. Reading the program here
 * would swell this process, and with it the time that it takes to start each other one.
 */
async function versionInside(program: string): Promise<string> {
  const record = '(^mod.github.com/helmfile/helmfile.|go.szostok.io/version.version=)v?[0-9]+[.][0-9]+[.][0-9]+'
  const place = { cwd: process.cwd(), env: { ...process.env, LC_ALL: 'C' } }
  const { stdout } = await runProgram('grep', ['-aoE', record, program], place)
  return /\d+\.\d+\.\d+/.exec(stdout)?.[0] ?? 'of an unknown version'
}
