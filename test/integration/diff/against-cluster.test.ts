import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { freshNamespace, helm, kubectl, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'

async function project(helmfile, { files = {}, helmVersion = 4 } = {}) {
  const env = await testEnvironment({ helm: helmVersion })
  const namespace = await freshNamespace(env)
  const cwd = projectWithCharts({ 'helmfile.yaml': helmfile.replaceAll('$NS', namespace), ...files })
  const run = (...args) => hf(args, { cwd, env })
  const apply = async () => expect(await run('apply')).toMatchObject({ exitCode: 0 })
  const diff = async (...args) => {
    const result = await run('diff', '--detailed-exitcode', '--debug', ...args)
    return { ...result, rendered: result.stderr.includes('helm template') }
  }
  return { env, cwd, namespace, run, apply, diff }
}

const shop = (keys = '') => `releases: [{name: shop, namespace: $NS, chart: ./web, ${keys}}]`
const configMap = (data) => `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: facts}\ndata:\n  fact: ${data}\n`

test('a release with the inputs of its last deploy is not rendered, unless that is asked for', async () => {
  const { apply, diff } = await project(shop())
  await apply()
  expect(await diff()).toMatchObject({ exitCode: 0, rendered: false })
  expect(await diff('--full-render')).toMatchObject({ exitCode: 0, rendered: true })
})

test('a release that something else deployed is rendered once, and then known without a new revision', async () => {
  const { env, cwd, namespace, apply, diff } = await project(shop())
  await helm(env, ['install', 'shop', './web', '-n', namespace], cwd)
  expect(await diff()).toMatchObject({ exitCode: 0, rendered: true })
  await apply()
  expect(await diff()).toMatchObject({ exitCode: 0, rendered: false })
  expect(JSON.parse(await helm(env, ['history', 'shop', '-n', namespace, '-o', 'json']))).toHaveLength(1)
})

test('a rollback by hand is noticed, although it brings back the label of the very same inputs', async () => {
  const { env, cwd, namespace, apply, diff } = await project(shop())
  await apply()
  await helm(env, ['upgrade', 'shop', './web', '-n', namespace, '--set', 'tag=by-hand'], cwd)
  await helm(env, ['rollback', 'shop', '1', '-n', namespace])
  expect(await diff()).toMatchObject({ exitCode: 0, rendered: true })
  await helm(env, ['rollback', 'shop', '2', '-n', namespace])
  expect(await diff()).toMatchObject({ exitCode: 2, stdout: expect.stringContaining('by-hand') })
})

test('the content of a file that is set counts as an input', async () => {
  const { cwd, apply, diff } = await project(shop('set: [{name: tag, file: tag.txt}]'), { files: { 'tag.txt': 'v1' } })
  await apply()
  writeFiles(cwd, { 'tag.txt': 'v2' })
  expect(await diff()).toMatchObject({ exitCode: 2, stdout: expect.stringContaining('app:v2') })
})

describe.each([3, 4])('on Helm %i', (helmVersion) => {
  test('lookup sees the cluster, also when a value calls it, and a new answer is noticed', async () => {
    const values = stringify({
      extra: [configMap('"{{ (lookup "v1" "ConfigMap" .Release.Namespace "source").data.word }}"')],
    })
    const { env, namespace, apply, diff } = await project(shop('values: [v.yaml]'), {
      files: { 'v.yaml': values },
      helmVersion,
    })
    await kubectl(env, ['create', 'configmap', 'source', '-n', namespace, '--from-literal=word=first'])
    await apply()
    expect(await diff()).toMatchObject({ exitCode: 0, rendered: false })
    await kubectl(env, ['patch', 'configmap', 'source', '-n', namespace, '-p', '{"data":{"word":"second"}}'])
    expect(await diff()).toMatchObject({ exitCode: 2, stdout: expect.stringContaining('second') })
  })

  test('a chart is not told of an API that the cluster has dropped', async () => {
    const files = { 'web/templates/facts.yaml': configMap('has-{{ .Capabilities.APIVersions.Has "policy/v1beta1" }}') }
    const { diff } = await project(shop(), { files, helmVersion })
    expect((await diff()).stdout).toContain('has-false')
  })
})

test('each release is read from the context that helm deploys it to, also one that extra arguments name', async () => {
  const helmfile = (defaults) => `helmDefaults: ${defaults}\nreleases: [{name: shop, chart: ./web}]`
  const { env, cwd, namespace, apply, diff } = await project(helmfile('{kubeContext: other}'))
  const config = parse(readFileSync(env.KUBECONFIG, 'utf8'))
  config.contexts.push({ name: 'other', context: { ...config.contexts[0].context, namespace } })
  writeFileSync(env.KUBECONFIG, stringify(config))

  await apply()
  expect(await helm(env, ['list', '-n', namespace, '--short'])).toBe('shop\n')
  writeFileSync(join(cwd, 'helmfile.yaml'), helmfile('{args: [--kube-context other]}'))
  expect(await diff()).toMatchObject({ exitCode: 0 })
})

test('with no cluster, diff says so and offers --against', async () => {
  const cwd = projectWithCharts({ 'helmfile.yaml': 'releases: [{name: shop, chart: ./web}]' })
  const { exitCode, stderr } = await hf(['diff'], { cwd, env: await testEnvironment({ cluster: false }) })
  expect(exitCode).toBe(1)
  expect(stderr).toMatch(/no cluster is configured.*--against/s)
})
