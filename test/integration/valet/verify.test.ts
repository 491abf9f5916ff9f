import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { freshNamespace, helm, kubectl, testEnvironment } from '../../rig/environment.ts'
import { cliEntry, hf, repositoryRoot } from '../../rig/hf.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { repository } from '../action/repository.ts'

async function project(files) {
  const env = await testEnvironment()
  const namespace = await freshNamespace(env)
  const helmfile = `releases: [{name: shop, namespace: ${namespace}, chart: ./web, values: [shop.yaml]}]`
  const cwd = projectWithCharts({ 'helmfile.yaml': helmfile, 'shop.yaml': 'tag: v1', ...files(namespace) })
  return { env, cwd, namespace, manifest: () => helm(env, ['get', 'manifest', 'shop', '-n', namespace]) }
}

test('a mistake in the workflow is found before anything is deployed', async () => {
  const { env, cwd, namespace } = await project(() => ({ 'smoke.yaml': 'steps:\n  - crul: {}' }))
  const { exitCode, stderr } = await hf(['sync', '--verify', 'smoke.yaml'], { cwd, env })
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('smoke.yaml:2: step 1 has no key "crul"')])
  expect(await helm(env, ['list', '-n', namespace, '--short'])).toBe('')
})

test('the workflow sees the deploy; its failure is rolled back, even after it switched the context', async () => {
  const { env, cwd, manifest } = await project((namespace) => ({
    'smoke.yaml': `requiredValues: [Environment]
steps:
  - bash: {inline: "helm get manifest shop -n ${namespace} > seen; kubectl config use-context elsewhere"}
  - {id: version, bash: {inline: "grep app:v1 seen || { echo wrong version; exit 1; }"}}`,
  }))
  await kubectl(env, ['config', 'set-context', 'elsewhere'])
  const kubeconfig = readFileSync(env.KUBECONFIG, 'utf8')
  const args = ['apply', '--verify', 'smoke.yaml', '--rollback']
  const first = await hf(args, { cwd, env })
  expect(first.exitCode, first.stderr).toBe(0)
  expect(existsSync(join(cwd, 'seen'))).toBe(true)

  writeFiles(cwd, { 'shop.yaml': 'tag: v2' })
  const second = await hf(args, { cwd, env })
  expect([second.exitCode, second.stderr]).toEqual([
    1,
    expect.stringMatching(/step 2 \(version\) failed.*wrong version/s),
  ])
  expect(await manifest()).toContain('app:v1')
  expect(readFileSync(env.KUBECONFIG, 'utf8')).toBe(kubeconfig)
})

test("the action's verify fails the deployment, and the pull request shows the cause without a secret", async () => {
  const files = {
    'smoke.yaml': 'steps: [{id: login, bash: {path: login.sh}}]',
    'login.sh': 'echo "refused $SHOP_TOKEN"; exit 1',
  }
  const { github, env, namespace, onMerge } = await repository({ cluster: true, files })
  const inputs = { verify: 'smoke.yaml', rollback: 'true', track: 'false', selector: 'name=shop' }
  const { exitCode, log } = await onMerge({ inputs, env: { ...env, SHOP_TOKEN: 'tok-8f3a91c2' } })
  expect(exitCode, log).toBe(1)
  const { comments, deployments } = github.repository
  expect(comments[0].body).toMatch(/step 1 \(login\) failed.*refused \*\*\*/s)
  expect(comments[0].body).not.toContain('tok-8f3a91c2')
  expect(JSON.stringify(deployments)).toContain('"state":"failure"')
  expect(await helm(env, ['list', '-n', namespace, '--short'])).toBe('')
})

test('an empty workflow, which would pass every deploy, is refused', async () => {
  const cwd = makeProject({ 'helmfile.yaml': 'releases: [{name: shop, chart: ./chart}]', 'smoke.yaml': '# later\n' })
  const { exitCode, stderr } = await hf(['apply', '--verify', 'smoke.yaml'], { cwd })
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('smoke.yaml is empty')])
})

test("the tutorial's workflow runs", async () => {
  const env = await testEnvironment()
  const bin = makeProject({ hf: `#!/bin/sh\nexec '${process.execPath}' '${cliEntry}' "$@"\n` })
  const { exitCode, stderr } = await hf(['--debug', 'workflow', 'run', '-f', 'workflow.yaml'], {
    cwd: join(repositoryRoot, 'examples', 'tutorial'),
    env: { ...env, PATH: [bin, env.PATH].join(delimiter) },
  })
  expect(exitCode, stderr).toBe(0)
  expect(stderr).toMatch(/\(find-drift\).*- +replicas: 3.*\(mend\).*Verifying with smoke.yaml/s)
  expect(await helm(env, ['list', '-n', 'hf-tutorial', '--short'])).toBe('')
})
