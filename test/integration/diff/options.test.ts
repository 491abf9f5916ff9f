import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git, Origin } from '../../rig/origin.ts'
import { configMap, object, workload } from '../../rig/plans.ts'
import { writeFiles } from '../../rig/project.ts'
import { chartOf, definition, liveProject } from './live-project.ts'

const hook = (name, event, word) => configMap(name, { word }, { annotations: { 'helm.sh/hook': event } })
const objects = (word) => [
  configMap('plain', { word, above: 'context' }),
  object('v1', 'Secret', 'secret', { stringData: { word: `secret-${word}` } }),
  hook('hooked', 'pre-upgrade', word),
  hook('tested', 'test', word),
]

async function changed(before, after, defaults = '{}') {
  const helmfile = `helmDefaults: ${defaults}\nreleases: [{name: shop, namespace: ns, chart: ./shop}]`
  const { folder: cwd } = new Origin({ 'helmfile.yaml': helmfile, ...before })
  writeFiles(cwd, after)
  const env = await testEnvironment({ cluster: false })
  return (args, variables = {}) => hf([...args, '--against', 'HEAD'], { cwd, env: { ...env, ...variables } })
}

const edit = (defaults) => changed(chartOf('shop', objects('old')), chartOf('shop', objects('fresh')), defaults)

test("helm-diff's flags have their effect, given directly or through diffArgs", async () => {
  const flags = ['--context', '0', '--suppress-secrets', '--include-tests', '--detailed-exitcode']
  const direct = await (await edit())(['diff', ...flags])
  const indirect = await (await edit(`{diffArgs: ["${flags.join(' ')}", --find-renames=0.5]}`))(['diff'])
  for (const { exitCode, stdout } of [direct, indirect]) {
    expect(exitCode).toBe(2)
    expect(stdout).toMatch(/secret, Secret \(v1\) has changed:\n.*suppressed\n/)
    expect(stdout).toContain('tested, ConfigMap')
    expect(stdout).not.toContain('above')
  }
  expect(indirect.stderr).toContain('--find-renames in diffArgs has no effect')
})

test('diffArgs can choose the output and show secrets, but not in a comment', async () => {
  const run = await edit('{diffArgs: [--show-secrets, --no-hooks, --output, diff]}')
  const { stdout } = await run(['diff'])
  expect(stdout).toMatch(
    /^Comparing release=shop, chart=.\/shop, namespace=ns\n.*has changed:\n {2}# Source: shop\/templates/,
  )
  expect(stdout).toContain('secret-fresh')
  expect(stdout).not.toContain('hooked')
  expect((await run(['diff', '--output', 'markdown'])).stdout).not.toContain('secret-fresh')
})

test("helm-diff's variables choose the output, a template of one's own too", async () => {
  const template = '{{ range $i, $e := . }}{{ $e.Name }}={{ $e.Change }}{{ if not (last $i $) }},{{ end }}{{ end }}'
  const run = await changed(chartOf('shop', objects('old')), {
    ...chartOf('shop', objects('fresh')),
    'own.tpl': template,
  })
  const { stdout } = await run(['diff'], { HELM_DIFF_OUTPUT: 'template', HELM_DIFF_TPL: 'own.tpl' })
  expect(stdout).toContain('\nhooked=MODIFY,plain=MODIFY,secret=MODIFY\n')
  expect((await run(['diff', '--output', 'dyff'])).stderr).toContain('there is no output "dyff"')
})

test('a carriage return in a value is a change, also under --strip-trailing-cr', async () => {
  const run = await changed(
    chartOf('shop', [configMap('a', { k: 'a\nb\n' })]),
    chartOf('shop', [configMap('a', { k: 'a\r\nb\r\n' })]),
  )
  expect((await run(['diff', '--detailed-exitcode'])).exitCode).toBe(2)
  expect((await run(['diff', '--detailed-exitcode', '--strip-trailing-cr'])).exitCode).toBe(2)
})

test('doctor finds risks without a cluster, in crds/ alone too, and warns about llm settings', async () => {
  const crd = (properties) => ({ 'shop/crds/a.yaml': JSON.stringify(definition('a.test', properties)) })
  const onlyCrds = await changed({ ...chartOf('shop', []), ...crd({}) }, crd({ size: { type: 'integer' } }))
  expect(await onlyCrds(['doctor', '--llm-model', 'any'])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^Risk .*widgets.a.test changed in crds\//m),
    stderr: expect.stringContaining('llm settings are unused'),
  })
  const run = await changed(
    chartOf('shop', [workload('Deployment', 'a')]),
    chartOf('shop', [workload('Deployment', 'a', { app: 'b' })]),
  )
  expect(await run(['doctor'], { HELMFILE_LLM_MODEL: 'any' })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('llm settings are unused'),
  })
})

test('hidden lines, and a release whose diff is suppressed, still count and still deploy', async () => {
  const { write, apply, run, kubectl } = await liveProject()
  const files = (word) => ({
    ...chartOf('shop', [configMap('shop', { word })]),
    ...chartOf('mail', [configMap('mail', { word })]),
  })
  const releases =
    '[{name: shop, chart: ./shop, suppressOutputLineRegex: ["word:"]}, {name: mail, chart: ./mail, suppressDiff: true}]'
  write({ 'helmfile.yaml': `releases: ${releases}`, ...files('old') })
  await apply()
  write(files('fresh'))
  const { exitCode, stdout } = await run('apply', '--detailed-exitcode')
  expect(exitCode).toBe(2)
  expect(stdout).toContain('has changed, but diff is empty after suppression.')
  expect(stdout).not.toContain('fresh')
  expect(await kubectl('get', 'cm', 'shop', 'mail', '-o', 'jsonpath={.items[*].data.word}')).toBe('fresh fresh')
})

test('with a base, a live diff tells its own changes from those that were waiting, down to the field', async () => {
  const { cwd, write, apply, run } = await liveProject()
  const files = (mine, theirs) => ({
    ...chartOf('shop', [configMap('both', { mine, theirs }), configMap('other', { key: theirs })]),
    ...chartOf('mail', [configMap('mail', { word: theirs })]),
  })
  write({ 'helmfile.yaml': 'releases: [{name: shop, chart: ./shop}, {name: mail, chart: ./mail}]', ...files('a', 'a') })
  await apply()
  write(files('a', 'merged'))
  git(cwd, 'init', '--quiet')
  git(cwd, 'add', '--all')
  git(cwd, 'commit', '--message=base')
  write(files('proposed', 'merged'))

  const { stdout } = await run('diff', '--base', 'HEAD', '--output', 'markdown')
  expect(stdout).toContain('2 to upgrade (1 already waiting)')
  expect(stdout).toMatch(/\| \*\*`shop`.*Already waiting on the base branch.*\| \*\*`mail`/s)
  expect(stdout).toContain('@@ data.mine @@')
  expect(stdout).toContain('@@ data.theirs (already waiting on the base branch) @@')
  expect(stdout).toMatch(/ConfigMap other.*already waiting/)
  expect(await run('diff', '--base', 'nowhere')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/not told apart.*no revision "nowhere"/),
  })
})

test('--validate renders on the server, unless a release switches that off', async () => {
  const { write, run } = await liveProject()
  const keys = { checked: '', off: 'disableValidation: true', fresh: 'disableValidationOnInstall: true' }
  const releases = Object.entries(keys).map(([name, key]) => `{name: ${name}-one, chart: ./shop, ${key}}`)
  write({ 'helmfile.yaml': `releases: [${releases}]`, ...chartOf('shop', [configMap('a', {})]) })
  const { stderr } = await run('diff', '--validate', '--debug')
  expect([...stderr.matchAll(/helm template (\S+).*--dry-run=server/g)].map(([, name]) => name)).toEqual([
    'checked-one',
  ])
})

test('a chart is rendered a second time only if it draws a random value', async () => {
  const renders = async (word) => {
    const files = (tag) => chartOf('shop', [configMap('a', { tag, word })])
    const { stdout, stderr } = await (await changed(files('old'), files('fresh')))(['diff', '--debug'])
    return [stderr.match(/helm template shop/g).length, stdout.includes('generated anew')]
  }
  expect(await renders('steady')).toEqual([2, false])
  expect(await renders('is-{{ uuidv4 }}')).toEqual([3, true])
  expect(await renders('is-{{ if .Values.fresh }}{{ uuidv4 }}{{ end }}')).toEqual([2, false])
  expect(await renders('is-{{ if .Release.Name }}{{ uuidv4 }}{{ end }}')).toEqual([4, true])
})
