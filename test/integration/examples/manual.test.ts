import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { runProgram } from '../../../src/base/system/program.ts'
import { kubectl, testEnvironment } from '../../rig/environment.ts'
import { hf, repositoryRoot } from '../../rig/hf.ts'
import { makeProject } from '../../rig/project.ts'
import { ensureTool } from '../../rig/tools.ts'
import { newSite } from '../deploy/site.ts'

const read = (path) => readFileSync(join(repositoryRoot, path), 'utf8')
const blocks = globSync(['README.md', 'docs/**/*.md'], { cwd: repositoryRoot }).flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n(.*?)^```/gms)].map(([, text]) => ({ page, text })),
)

test('every workflow and step in the manual passes actionlint, with inputs that the action has', async () => {
  const asWorkflow = (text) =>
    stringify({ on: 'push', jobs: { a: { 'runs-on': 'ubuntu-latest', steps: parse(text) } } })
  const workflows = blocks
    .filter(({ text }) => text.includes('uses: '))
    .map(({ text }) => (text.startsWith('- ') ? asWorkflow(text) : text))
  const files = Object.fromEntries(workflows.map((text, index) => [`${index}.yml`, text]))
  const args = ['-shellcheck=', '-pyflakes=', ...Object.keys(files)]
  const linted = await runProgram(await ensureTool('actionlint'), args, { cwd: makeProject(files), env: {} })
  expect(linted).toMatchObject({ exitCode: 0, stdout: '' })

  const steps = workflows.flatMap((text) => Object.values(parse(text).jobs).flatMap((job) => job.steps))
  const used = steps.flatMap((step) => (step.uses === 'org/hf-action@v1' ? Object.keys(step.with ?? {}) : []))
  expect(used).toContain('kubeconfig')
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(used))
})

test.each(blocks.filter(({ text }) => /^releases:/m.test(text)))('the helmfile in $page loads', async ({ text }) => {
  const name = /^# (helmfile\S+)/.exec(text)?.[1] ?? 'helmfile.yaml'
  const cwd = makeProject({ [name]: text })
  const env = await testEnvironment({ cluster: false })
  const listed = await hf(['--state-values-set', 'shop.version=1.0.0', 'list', '--output', 'json'], { cwd, env })
  expect(listed.stderr).toBe('')
  expect(JSON.parse(listed.stdout)).not.toEqual([])
})

test.each([3, 4])("the guide's Roles are enough to deploy and to review on Helm %i", async (helm) => {
  const guide = blocks.filter(({ page }) => page.endsWith('cluster-access.md')).map(({ text }) => text)
  const [deployRole, helmfile, reviewRole] = guide.map((text) => text.replaceAll('namespace: shop', 'namespace: $NS'))
  const site = await newSite({ 'helmfile.yaml': helmfile, 'roles.yaml': `${deployRole}---\n${reviewRole}` }, { helm })
  await site.createNamespace()
  await kubectl(site.env, ['apply', '-f', '-'], site.read('roles.yaml'))
  for (const role of ['hf-deploy', 'hf-review']) {
    await kubectl(site.env, ['-n', site.namespace, 'create', 'rolebinding', role, '--role', role, '--user', role])
  }
  const as = (user) => ({ env: { HELM_KUBEASUSER: user } })
  const warnings = ({ log }) => log.entries.filter(({ level }) => level === 'warn')

  const creating = await site.run('apply --sync-args=--create-namespace', as('hf-deploy'))
  expect(creating.said).toContain('set createNamespace: false')
  expect(warnings(await site.succeed('apply --track --set tag=v1', as('hf-deploy')))).toEqual([])
  const review = await site.succeed('diff --drift --set tag=v2', as('hf-review'))
  expect(review.stdout).toContain('app:v2')
  expect(review.plan.releases[0].unchecked).toEqual([])
  expect((await site.run('apply --set tag=v2', as('hf-review'))).said).toContain('forbidden')

  expect(warnings(await site.succeed('apply --track --set tag=v2', as('hf-deploy')))).toEqual([])
  await site.succeed('rollback', as('hf-deploy'))
  expect(await site.tag('web')).toBe('v1')
  await site.succeed('destroy', as('hf-deploy'))
  expect(await site.installed()).toEqual([])
})
