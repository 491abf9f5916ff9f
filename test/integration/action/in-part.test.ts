import { expect, test } from 'vitest'
import { helm } from '../../rig/environment.ts'
import { repository } from './repository.ts'

test('a change that breaks one release fails the step at its line, and the comment shows the others', async () => {
  const { origin, github, pull, onPullRequest } = await repository()
  pull.headSha = origin.commit('change', { 'mail.yaml': 'tag: m1\nports: [80\n' })
  const { exitCode, log } = await onPullRequest()

  expect(exitCode, log).toBe(1)
  expect(log).toMatch(/::error file=mail\.yaml,line=\d/)
  expect(github.repository.comments).toHaveLength(1)
  const [{ body }] = github.repository.comments
  expect(body).toMatch(/### ❌ 1 release changes.*1 not reviewed, 1 broken by this change/)
  expect(body).toMatch(/since this change breaks it.*mail\.yaml:\d.*`shop`.*app:v1 → app:v2/s)
  expect(body).not.toContain('- tag: m1')
})

test('a release that lacks a file still tells what changed in its chart and its values, but no credential', async () => {
  const helmfile = 'releases: [{name: shop, chart: ./web, values: [shop.yaml, absent.yaml]}]\n'
  const { origin, github, pull, onPullRequest } = await repository({ files: { 'helmfile.yaml': helmfile } })
  pull.headSha = origin.commit('change', {
    'web/templates/more.yaml': '# nothing\n',
    'shop.yaml': 'env: [{name: DB_PASSWORD, value: walrus}]\nscript: "token = walrus\\nrun"\n',
  })
  const { exitCode, log } = await onPullRequest()

  expect(exitCode, log).toBe(0)
  const [{ body }] = github.repository.comments
  for (const line of ['in the chart: templates/more.yaml', '.name: DB_PASSWORD', '.value: ***', 'script: (a text of 2'])
    expect(body).toContain(line)
  expect(body).not.toContain('walrus')
})

test.each([
  ['', 1, 'unreviewed-env'],
  ['BUILD', 0, 'shop'],
])(
  'with the input unreviewed-env %j, a variable that only the deploy has gives exit code %i',
  async (names, code, said) => {
    const files = {
      'helmfile.yaml': 'releases: [{name: shop, chart: ./web, values: [shop.yaml, build.yaml.gotmpl]}]\n',
      'build.yaml.gotmpl': 'app: b{{ requiredEnv "BUILD" }}\n',
    }
    const { namespace, env: own, onPullRequest, onMerge } = await repository({ cluster: true, files })
    const env = { ...own, HELM_NAMESPACE: namespace }
    const inputs = { 'require-review': 'true', 'unreviewed-env': names, cache: 'false' }
    const review = await onPullRequest({ env, inputs: { ...inputs, against: 'base' } })
    expect(review.exitCode, review.log).toBe(0)

    const deploy = await onMerge({ env: { ...env, BUILD: '41' }, inputs: { ...inputs, track: 'false' } })
    expect(deploy.exitCode, deploy.log).toBe(code)
    expect(deploy.log).toContain(said)
    const installed = await helm(env, ['list', '--namespace', namespace, '--short'])
    expect(installed.trim()).toBe(code === 0 ? 'shop' : '')
  },
)
