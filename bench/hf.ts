import { readFileSync, writeFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import { join } from 'node:path'
import { programOutput } from '../src/base/system/program.ts'
import type { Variables } from '../src/base/system/runtime.ts'
import type { Contender } from './contender.ts'

export function hfContender(cli: string, folder: string, variables: Variables): Contender {
  const [probe, report] = [join(folder, 'probe.mjs'), join(folder, 'report.json')]
  writeFileSync(probe, stripTypeScriptTypes(readFileSync(join(import.meta.dirname, 'probe.ts'), 'utf8')))
  const env = { ...variables, HF_BENCH_REPORT: report }
  return {
    name: 'hf',
    async run({ args }, project) {
      const words = ['--import', probe, cli, ...project.globalArgs, ...args]
      const output = await programOutput(process.execPath, words, {
        cwd: project.folder,
        env: { ...env, ...project.variables },
      })
      return { output, ...JSON.parse(readFileSync(report, 'utf8')) }
    },
  }
}
