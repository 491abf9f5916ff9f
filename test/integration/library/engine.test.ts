import { join } from 'node:path'
import { expect, test } from 'vitest'
import { apply, HfError, loadProject, plan, runWorkflow, steps, trackRelease } from '../../../src/library/index.ts'
import { freshNamespace, helm, kubectl, testEnvironment } from '../../rig/environment.ts'
import { projectWithCharts } from '../../rig/origin.ts'

async function project() {
  const env = await testEnvironment()
  const namespace = await freshNamespace(env)
  const cwd = projectWithCharts({
    'helmfile.yaml.gotmpl': `releases:
      - {name: shop, namespace: ${namespace}, chart: ./web, labels: {tier: web}, values: [{tag: "{{ .Values.tag }}"}]}
      - {name: mail, namespace: ${namespace}, chart: ./web}`,
    'fails.yaml': 'steps: [{bash: {inline: exit 1}}]',
  })
  const options = (tag) => ({ cwd, env, selectors: ['tier=web'], stateValues: { tag } })
  return { env, cwd, namespace, options }
}

test('a project is loaded, planned, applied, tracked and checked, all as plain data', async () => {
  const { env, cwd, namespace, options } = await project()
  const loaded = await loadProject(options('v1'))
  expect(loaded.releases).toMatchObject([{ name: 'shop', namespace, file: join(cwd, 'helmfile.yaml.gotmpl') }])

  const planned = await plan(options('v1'))
  expect(planned).toMatchObject({ changed: true, releases: [{ name: 'shop', action: 'install' }] })
  expect(JSON.stringify(planned.releases[0].changes.find(({ kind }) => kind === 'Deployment').after)).toContain(
    'app:v1',
  )
  expect(structuredClone(planned)).toStrictEqual(planned)

  expect((await apply(options('v1'))).releases).toMatchObject([{ name: 'shop', action: 'install', result: 'done' }])
  const manifest = await helm(env, ['get', 'manifest', 'shop', '-n', namespace])
  expect(await trackRelease({ env, manifest, namespace })).toMatchObject({
    outcome: 'ready',
    resources: [{ kind: 'Deployment', state: 'ready' }],
  })
  expect((await runWorkflow({ steps: [steps.waitForPods({ namespace })] }, { env })).steps).toHaveLength(1)
  expect((await plan(options('v1'))).changed).toBe(false)
  expect((await apply(options('v1'))).releases).toEqual([])

  const absent = manifest.replace(/name: shop\S*/g, 'name: absent')
  expect(await trackRelease({ env, manifest: absent, namespace, timeoutSeconds: 1 })).toMatchObject({
    outcome: 'timed-out',
    failures: [{ kind: 'Deployment', name: 'absent' }],
  })
})

test('approve can refuse a plan, and a failed deploy rejects with its outcome', async () => {
  const { env, namespace, options } = await project()
  const refusal = new Error('not today')
  await expect(apply({ ...options('v1'), approve: () => Promise.reject(refusal) })).rejects.toBe(refusal)
  await expect(apply({ ...options('v1'), approve: async () => false })).rejects.toThrow('approve refused')
  expect(await helm(env, ['list', '-n', namespace, '--short'])).toBe('')

  const error = await apply({ ...options('v1'), verify: 'fails.yaml', rollback: true }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(HfError)
  expect(error).toMatchObject({ line: 1, outcome: { releases: [{ name: 'shop', result: 'done', undone: true }] } })
})

test('an abort does not wait for approve, and gives the locks back', async () => {
  const { env, namespace, options } = await project()
  const stop = new AbortController()
  const reason = new Error('no longer wanted')
  const approve = () => new Promise(() => stop.abort(reason))
  await expect(apply({ ...options('v1'), signal: stop.signal, approve })).rejects.toBe(reason)
  expect(await kubectl(env, ['get', 'leases,secrets', '-n', namespace, '-o', 'name'])).toBe('')
})
