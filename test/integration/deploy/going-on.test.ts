import { expect, test } from 'vitest'
import { runProgram } from '../../../src/base/system/program.ts'
import { freshNamespace, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'

async function site(files) {
  const env = await testEnvironment({ cluster: true })
  const namespace = await freshNamespace(env)
  const cwd = projectWithCharts(files)
  return {
    cwd,
    run: (...args) => hf(['-n', namespace, ...args], { cwd, env }),
    installed: async () => (await runProgram('helm', ['list', '-q', '-n', namespace], { cwd, env })).stdout,
  }
}

const releases = (broken) => `releases:
  - {name: broken, ${broken}}
  - {name: behind, chart: ./web, needs: [broken]}
  - {name: db, chart: ./web}
  - {name: shop, chart: ./web, needs: [db]}
`

test.each([
  ['continueOnError', 'chart: ./web, continueOnError: true, hooks: [{events: [presync], command: "false"}]', []],
  ['--allow-failed-releases', 'chart: ./absent', ['--allow-failed-releases']],
])('%s deploys what does not need the failed release, and the run fails', async (_, broken, flags) => {
  const { run, installed } = await site({ 'helmfile.yaml': releases(broken) })
  const { exitCode, stderr } = await run('apply', ...flags)
  expect([exitCode, await installed()], stderr).toEqual([1, 'db\nshop\n'])
})

test('a plan that uninstalls what Helmfile would keep says so', async () => {
  const { cwd, run } = await site({ 'helmfile.yaml': 'releases: [{name: third, chart: ./web}]' })
  await run('sync')
  writeFiles(cwd, {
    'helmfile.yaml': `templates: {common: {installed: false, chart: ./web}}
releases:
  - {name: second, inherit: [{template: common}], installed: true}
  - {name: third, inherit: [{template: common}]}
`,
  })
  expect((await run('diff', '--output', 'markdown')).stdout).toContain('Helmfile installs it')
  expect((await run('apply')).stdout).toContain('Helmfile installs it')
})
