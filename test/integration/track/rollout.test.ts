import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { resourceOf } from '../../../src/manifest/parse.ts'
import { describeResult } from '../../../src/pipeline/track/describe.ts'
import { watchRollout } from '../../../src/pipeline/track/rollout.ts'
import { trackManifest } from '../../../src/pipeline/track/track-manifest.ts'
import { Redactor } from '../../../src/secrets/redact/redactor.ts'
import { POD_LOG } from '../../rig/cluster.ts'
import { connect, limitedUser } from '../../rig/connect.ts'
import { helm, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { makeProject } from '../../rig/project.ts'
import { definitionOf, deployment, job, pod, workload } from './manifests.ts'

const env = await testEnvironment()
const { cluster } = await connect(env)
afterAll(() => cluster.close())

const grace = { crashLoop: 300, earlyCrash: 300, image: 300, refusal: 300, missing: 1000, retry: 300, condition: 2000 }
/** A crash that counts at all is then hopeless at the first look, so one look shows that it does not count. */
const impatient = { grace: { ...grace, crashLoop: 0, earlyCrash: 0, retry: 90_000 } }

async function newNamespace({ create = true } = {}) {
  const namespace = uniqueName()
  const createNamespace = () => cluster.create({ apiVersion: 'v1', kind: 'Namespace', metadata: { name: namespace } })
  if (create) await createNamespace()
  const apply = (...bodies) => Promise.all(bodies.map((body) => cluster.apply(body, { namespace })))
  const optionsFor = (bodies, options) => ({
    cluster,
    redactor: new Redactor(),
    namespace,
    grace,
    resources: bodies.map(resourceOf),
    ...options,
  })
  const watch = (bodies, options = {}) => watchRollout(optionsFor(bodies, options))
  const deploy = async (bodies, { seconds = 90, ...options } = {}) => {
    const rollout = await watch(bodies, options)
    await apply(...bodies)
    return rollout.finish(seconds)
  }
  const track = (bodies, options = {}) => trackManifest(optionsFor(bodies, { timeoutSeconds: 90, ...options }))
  const pods = (app: string) => cluster.list({ apiVersion: 'v1', kind: 'Pod', namespace, labelSelector: `app=${app}` })
  const setStatus = (body, status) =>
    cluster.patch({ ...resourceOf(body), namespace }, { status }, { subresource: 'status' })
  return { namespace, createNamespace, apply, watch, deploy, track, pods, setStatus }
}

const failure = (reason: string, more = {}) => ({ outcome: 'failed', failures: [{ reason, ...more }] })
const READY = { outcome: 'ready', failures: [] }
const quota = (pods: number) => ({
  apiVersion: 'v1',
  kind: 'ResourceQuota',
  metadata: { name: 'few' },
  spec: { hard: { pods } },
})
const claim = (storageClassName?: string) => ({
  apiVersion: 'v1',
  kind: 'PersistentVolumeClaim',
  metadata: { name: 'data' },
  spec: { storageClassName, accessModes: ['ReadWriteOnce'], resources: { requests: { storage: '1Gi' } } },
})

// A concurrent test that polls takes its own `expect`: the shared one fails if another test has just ended.
describe.concurrent('a hopeless state fails', () => {
  test.each(['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet'])(
    'a crash loop in a %s, while helm still runs',
    async (kind) => {
      const { watch, apply } = await newNamespace()
      const shop = workload(kind, 'shop', 'crash')
      const rollout = await watch([shop])
      await apply(shop)
      const expected = { pod: expect.stringMatching(/^shop-/), container: 'app', logs: [POD_LOG] }
      expect(await rollout.hopeless).toMatchObject({ reason: 'CrashLoopBackOff', resource: { kind }, ...expected })
      expect(await rollout.finish(90)).toMatchObject({
        ...failure('CrashLoopBackOff'),
        resources: [{ state: 'failed' }],
      })
    },
  )

  test.each([
    ['an image that cannot be pulled', deployment('shop', 'missing'), failure('ImagePullBackOff', { logs: [] })],
    ["a Job's image that cannot be pulled", job('migrate', 'missing'), failure('ImagePullBackOff')],
    ['a failed Job', job('migrate', 'crash'), failure('BackoffLimitExceeded', { logs: [POD_LOG] })],
    [
      'a failed Pod',
      pod('once', 'crash', 'Never'),
      failure('PodFailed', { message: 'exited with code 1', logs: [POD_LOG] }),
    ],
    ['a Secret that never comes', deployment('shop', 'unconfigured'), failure('CreateContainerConfigError')],
    [
      'a passed progress deadline',
      deployment('shop', 'unready', { progressDeadlineSeconds: 1 }),
      failure('ProgressDeadlineExceeded'),
    ],
  ])('%s', async (_, body, expected) => {
    expect(await (await newNamespace()).deploy([body])).toMatchObject(expected)
  })

  test.each([
    ...['Deployment', 'StatefulSet', 'DaemonSet'].map((kind) => workload(kind, 'shop', 'v1')),
    job('migrate', 'v1'),
  ])('a quota that refuses the pods of a $kind', async (body) => {
    const { apply, deploy, setStatus } = await newNamespace()
    await apply(quota(0))
    await setStatus(quota(0), { hard: { pods: 0 }, used: { pods: 0 } })
    expect(await deploy([body])).toMatchObject(
      failure('FailedCreate', { message: expect.stringContaining('exceeded quota') }),
    )
  })

  test('a volume whose ConfigMap never comes, with the event that tells of it', async ({ expect }) => {
    const { namespace, watch, apply, pods } = await newNamespace()
    const shop = deployment('shop', 'v1', { startAfter: '1h' })
    const rollout = await watch([shop])
    await apply(shop)
    await expect.poll(() => pods('shop'), { timeout: 60_000 }).toHaveLength(1)
    const [{ metadata }] = await pods('shop')
    const message = 'MountVolume.SetUp failed for volume "settings" : configmap "settings" not found'
    const warning = {
      type: 'Warning',
      reason: 'FailedMount',
      message,
      involvedObject: { namespace, uid: metadata.uid },
    }
    await apply({ apiVersion: 'v1', kind: 'Event', metadata: { name: 'mount' }, ...warning })
    expect(await rollout.finish(90)).toMatchObject(failure('FailedMount', { events: [`FailedMount: ${message}`] }))
  })

  test('a broken upgrade, though the old revision is still ready', async () => {
    const { deploy } = await newNamespace()
    expect(await deploy([deployment('shop', 'v1')])).toMatchObject(READY)
    const result = await deploy([deployment('shop', 'crash')])
    expect(describeResult(result)).toMatch(
      /Deployment\/shop: CrashLoopBackOff in pod shop-.*exited with code 1[\s\S]*cannot reach the database/,
    )
  })

  test('an unchanged workload that already crashes, but only once helm is done', async () => {
    const { deploy, watch } = await newNamespace()
    await deploy([deployment('shop', 'crash')])
    const rollout = await watch([deployment('shop', 'crash')], impatient)
    expect(await rollout.diagnose()).toMatchObject({ ...failure('CrashLoopBackOff'), outcome: 'timed-out' })
    expect(await rollout.finish(90)).toMatchObject(failure('CrashLoopBackOff'))
  })

  test('two workloads that crash, since neither excuses the other', async () => {
    const { deploy } = await newNamespace()
    expect((await deploy([deployment('shop', 'crash'), deployment('mail', 'crash')])).outcome).toBe('failed')
  })

  test('what never gets ready, at the timeout and with its log', async ({ expect }) => {
    const { namespace, apply, pods, track } = await newNamespace()
    const shop = deployment('shop', 'unready')
    await apply(shop)
    await expect.poll(() => pods('shop'), { timeout: 60_000 }).toMatchObject([{ status: { phase: 'Running' } }])
    await expect
      .poll(() => cluster.get({ ...resourceOf(shop), namespace }), { timeout: 60_000 })
      .toMatchObject({ status: { updatedReplicas: 1 } })
    expect(await track([shop, claim()], { timeoutSeconds: 5, grace: { ...grace, missing: 90_000 } })).toMatchObject({
      outcome: 'timed-out',
      failures: [{ reason: 'NotReady', message: '0/1 ready', logs: [POD_LOG] }, { message: 'not found' }],
    })
  })
})

describe.concurrent('there is no false alarm', () => {
  test('for each healthy kind, in a namespace that does not exist yet', async () => {
    const { watch, createNamespace, apply } = await newNamespace({ create: false })
    const kinds = ['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet']
    const bodies = [
      ...kinds.map((kind) => workload(kind, kind.toLowerCase(), 'v1')),
      deployment('none', 'crash', { replicas: 0 }),
      deployment('paused', 'crash', { paused: true }),
      job('migrate', 'v1', { ttlSecondsAfterFinished: 0 }),
      job('later', 'crash', { suspend: true }),
      pod('alone', 'v1'),
    ]
    const rollout = await watch(bodies)
    await createNamespace()
    await apply(...bodies)
    const { resources } = await rollout.finish(90)
    const details = [...kinds.map(() => '1/1 ready'), '0/0 ready', 'paused', 'complete', 'suspended', 'ready']
    expect(resources).toMatchObject(details.map((detail) => ({ state: 'ready', detail })))
  })

  test.each([
    ['Deployment', {}],
    ['DaemonSet', {}],
    ['StatefulSet', { podManagementPolicy: 'Parallel' }],
  ])('for the old pods of a %s that an upgrade mends slowly', async (kind, spec) => {
    const { deploy, watch, apply, pods } = await newNamespace()
    expect((await deploy([workload(kind, 'shop', 'crash', spec)])).outcome).toBe('failed')
    const mended = workload(kind, 'shop', 'v2', { ...spec, startAfter: '2s' })
    const rollout = await watch([mended], impatient)
    expect((await rollout.diagnose()).outcome).toBe('timed-out')
    await apply(mended)
    expect(await rollout.finish(90)).toMatchObject(READY)
    expect(await pods('shop')).toContainEqual(
      expect.objectContaining({
        status: expect.objectContaining({
          containerStatuses: [expect.objectContaining({ image: 'app:v2', ready: true })],
        }),
      }),
    )
  })

  test('for a crash while the database is still coming up', async ({ expect }) => {
    const { watch, apply, pods, setStatus } = await newNamespace()
    const bodies = [deployment('database', 'unready'), deployment('shop', 'crash')]
    const seen = []
    const rollout = await watch(bodies, { ...impatient, onProgress: ([, shop]) => seen.push(shop) })
    for (const body of bodies) await apply(body)
    const crashing = () => seen.find(({ detail }) => detail.includes('CrashLoopBackOff'))
    await expect.poll(crashing, { timeout: 60_000 }).toMatchObject({ state: 'progressing' })
    await expect.poll(() => pods('database'), { timeout: 60_000 }).toMatchObject([{ status: { phase: 'Running' } }])
    for (const app of ['database', 'shop'])
      await setStatus((await pods(app))[0], { conditions: [{ type: 'Ready', status: 'True' }] })
    expect(await rollout.finish(90)).toMatchObject(READY)
  })

  test('for a Secret that has come, though the kubelet has not tried again', async ({ expect }) => {
    const { apply, pods, track } = await newNamespace()
    const shop = deployment('shop', 'unconfigured')
    await apply(shop, { apiVersion: 'v1', kind: 'Secret', metadata: { name: 'database' } })
    await expect.poll(() => pods('shop'), { timeout: 60_000 }).toMatchObject([{ status: { containerStatuses: [{}] } }])
    const expected = { ...failure('CreateContainerConfigError'), outcome: 'timed-out' }
    expect(await track([shop], { timeoutSeconds: 2 })).toMatchObject(expected)
  })

  test.each([
    ['a partition', { rollingUpdate: { partition: 1 } }, ['app:v1', 'app:v2'], /partition, so 1 pod keeps the old/],
    ['OnDelete', { type: 'OnDelete' }, ['app:v1', 'app:v1'], /OnDelete, so 2 pods keep the old/],
  ])('for the pods that a StatefulSet with %s keeps', async (_, updateStrategy, images, warning) => {
    const { deploy, pods } = await newNamespace()
    const at = (tag: string) => deploy([workload('StatefulSet', 'shop', tag, { replicas: 2, updateStrategy })])
    expect(await at('v1')).toMatchObject({ ...READY, warnings: [] })
    expect(await at('v2')).toMatchObject({ ...READY, warnings: [expect.stringMatching(warning)] })
    expect((await pods('shop')).map(({ spec }) => spec.containers[0].image)).toEqual(images)
  })

  test.each([
    ['DaemonSet', { updateStrategy: { type: 'OnDelete' } }],
    ['ReplicaSet', {}],
  ])('for the pods that a %s keeps, but they are named', async (kind, spec) => {
    const { deploy } = await newNamespace()
    expect(await deploy([workload(kind, 'shop', 'v1', spec)])).toMatchObject({ ...READY, warnings: [] })
    const warnings = [expect.stringMatching(/\/shop .* the old revision until deleted by hand/)]
    expect(await deploy([workload(kind, 'shop', 'v2', spec)])).toMatchObject({ ...READY, warnings })
  })

  test("for a crash from before somebody changed the pod's Secret, until it has crashed again", async ({ expect }) => {
    const { apply, track, pods, setStatus } = await newNamespace()
    const shop = deployment('shop', 'crash')
    shop.spec.template.spec.containers[0].envFrom = [{ secretRef: { name: 'login' } }]
    await apply(shop, { apiVersion: 'v1', kind: 'Secret', metadata: { name: 'login' } })
    await expect.poll(() => pods('shop'), { timeout: 60_000 }).toMatchObject([{ status: { phase: 'Running' } }])
    const [crashing] = await pods('shop')
    const crashAt = (startedAt: string, restartCount: number) => {
      const lastState = { terminated: { exitCode: 1, startedAt } }
      return setStatus(crashing, {
        containerStatuses: [{ ...crashing.status.containerStatuses[0], lastState, restartCount }],
      })
    }
    await crashAt('2020-01-01T00:00:00Z', 4)
    expect(await track([shop], { timeoutSeconds: 2 })).toMatchObject({
      ...failure('CrashLoopBackOff'),
      outcome: 'timed-out',
    })
    await crashAt(new Date(Date.now() + 1000).toISOString(), 5)
    expect(await track([shop], { timeoutSeconds: 30 })).toMatchObject(failure('CrashLoopBackOff'))
  })

  test('for a crash whose cure is a removed key, which leaves no time of writing', async () => {
    const { namespace, deploy, watch } = await newNamespace()
    const settings = { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'settings' }, data: { a: '', bad: '' } }
    const bodies = [settings, deployment('shop', 'crash')]
    await cluster.apply(settings, { namespace })
    expect(await deploy(bodies)).toMatchObject(failure('CrashLoopBackOff'))
    const rollout = await watch(bodies)
    await cluster.patch({ ...resourceOf(settings), namespace }, { data: { bad: null } })
    expect(await rollout.finish(2)).toMatchObject({ outcome: 'timed-out' })
  })

  test('for a progress deadline that passed before the settings changed', async () => {
    const { deploy, apply, track } = await newNamespace()
    const shop = deployment('shop', 'unready', { progressDeadlineSeconds: 1 })
    expect(await deploy([shop])).toMatchObject(failure('ProgressDeadlineExceeded'))
    // The cluster's times are whole seconds.
    await sleep(1000)
    const settings = { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'settings' } }
    await apply(settings)
    expect(await track([shop, settings], { timeoutSeconds: 2 })).toMatchObject({ outcome: 'timed-out' })
  })

  test('for a claim that binds, or that waits for its first user', async () => {
    const [name, volume] = [uniqueName(), uniqueName()]
    const storage = { provisioner: 'kubernetes.io/no-provisioner', volumeBindingMode: 'WaitForFirstConsumer' }
    await cluster.create({ apiVersion: 'storage.k8s.io/v1', kind: 'StorageClass', metadata: { name }, ...storage })
    const spec = {
      storageClassName: volume,
      accessModes: ['ReadWriteOnce'],
      capacity: { storage: '1Gi' },
      hostPath: { path: '/data' },
    }
    await cluster.create({ apiVersion: 'v1', kind: 'PersistentVolume', metadata: { name: volume }, spec })
    expect((await (await newNamespace()).deploy([claim(name)])).resources).toMatchObject([
      { detail: 'binds on first use' },
    ])
    expect((await (await newNamespace()).deploy([claim(volume)])).resources).toMatchObject([{ detail: 'bound' }])
  })
})

describe.concurrent('a rollout', () => {
  test('counts as ready for helmStuckGrace only once the new revision is', async ({ expect }) => {
    const { deploy, watch, apply } = await newNamespace()
    await deploy([deployment('shop', 'v1')])
    const rollout = await watch([deployment('shop', 'v2')])
    await rollout.diagnose()
    expect(rollout.allReadySince()).toBeUndefined()
    await apply(deployment('shop', 'v2'))
    await expect.poll(() => rollout.allReadySince(), { timeout: 60_000 }).toBeTypeOf('number')
    rollout.stop()
  })

  test('follows a named custom resource whose CRD comes with it', async ({ expect }) => {
    const { watch, apply, setStatus } = await newNamespace()
    const group = `${uniqueName()}.example.com`
    const database = { apiVersion: `${group}/v1`, kind: 'Database', metadata: { name: 'main' } }
    const seen: string[] = []
    const onProgress = ([{ detail }]) => seen.push(detail)
    const rollout = await watch([database], { filter: { trackResources: [{ kind: 'database' }] }, onProgress })
    await apply(definitionOf('Database', group))
    await expect.poll(() => apply(database), { timeout: 60_000 }).toHaveLength(1)
    const result = rollout.finish(90)
    await setStatus(database, { conditions: [{ type: 'Ready', status: 'False', message: 'restoring' }] })
    await expect.poll(() => seen, { timeout: 60_000 }).toContain('restoring')
    await setStatus(database, { conditions: [{ type: 'Ready', status: 'True' }] })
    expect(await result).toMatchObject(READY)
  })

  test('reports the custom resources that have a condition, and fails only on a kind that is named', async ({
    expect,
  }) => {
    const { apply, track, setStatus } = await newNamespace()
    const group = `${uniqueName()}.example.com`
    await apply(definitionOf('Database', group), definitionOf('Note', group, { subresources: {} }))
    const one = (kind: string, name: string) => ({ apiVersion: `${group}/v1`, kind, metadata: { name } })
    const [good, slow, stuck] = ['good', 'slow', 'stuck'].map((name) => one('Database', name))
    const bodies = [good, slow, stuck, one('Database', 'mute'), one('Note', 'plain')]
    await expect.poll(() => apply(...bodies), { timeout: 60_000 }).toHaveLength(5)
    await setStatus(slow, { conditions: [{ type: 'Ready', status: 'False', message: 'restoring' }] })
    await setStatus(stuck, { conditions: [{ type: 'Stalled', status: 'True', reason: 'NoDisk', message: 'full' }] })
    await setStatus(good, { conditions: [{ type: 'Ready', status: 'True' }] })

    expect(await track(bodies)).toMatchObject({
      ...READY,
      resources: [{ state: 'ready' }, { state: 'progressing' }, { state: 'failed' }],
      warnings: [
        expect.stringContaining('Database/slow is not ready (restoring)'),
        expect.stringContaining('Database/stuck is stalled (NoDisk: full)'),
      ],
    })
    const filter = { trackKinds: ['database', 'Note'] }
    expect(await track([good, stuck, bodies[4]], { filter })).toMatchObject({
      ...failure('NoDisk'),
      warnings: [expect.stringContaining('trackKinds entry Note matches nothing')],
    })
    expect(await track([slow], { filter, timeoutSeconds: 1 })).toMatchObject({ outcome: 'timed-out' })
  })

  test('gives the controller of a new custom resource a moment to answer', async ({ onTestFinished }) => {
    const { apply, track, setStatus } = await newNamespace()
    const group = `${uniqueName()}.example.com`
    const database = { apiVersion: `${group}/v1`, kind: 'Database', metadata: { name: 'main' } }
    await apply(definitionOf('Database', group))
    await expect.poll(() => apply(database), { timeout: 60_000 }).toHaveLength(1)
    const { cluster: own } = await connect(env)
    onTestFinished(() => own.close())
    const get = vi.spyOn(own, 'get')
    const result = track([database], { cluster: own, grace: { condition: 60_000 } })
    // A second read shows that the first, which found no condition, did not end the wait.
    const reads = () => get.mock.calls.filter(([{ kind }]) => kind === 'Database').length
    await expect.poll(reads, { timeout: 60_000 }).toBeGreaterThan(1)
    await setStatus(database, { conditions: [{ type: 'Ready', status: 'True' }] })
    expect(await result).toMatchObject({ ...READY, resources: [{ name: 'main', state: 'ready' }] })
  })

  test("passes on the new pods' logs", async ({ expect }) => {
    const { watch, apply } = await newNamespace()
    const lines: unknown[] = []
    const rollout = await watch([pod('alone', 'v1')], { logs: { follow: (line) => lines.push(line) } })
    await apply(pod('alone', 'v1'))
    await expect.poll(() => lines, { timeout: 60_000 }).toEqual([{ pod: 'alone', container: 'app', text: POD_LOG }])
    rollout.stop()
  })

  test('ends when its signal aborts', async () => {
    const { track } = await newNamespace()
    await expect(track([deployment('shop', 'v1')], { signal: AbortSignal.timeout(500) })).rejects.toThrow(/abort/)
  })
})

test('says what to grant where RBAC forbids listing, and polls where it forbids only watching', async () => {
  const { namespace, watch, deploy } = await newNamespace()
  const user = async (verbs, resources) =>
    connect(await limitedUser(env, { namespaces: [namespace], verbs, resources }))
  const blind = await user(['*'], ['deployments', 'replicasets'])
  await expect(watch([deployment('shop', 'v1')], { cluster: blind.cluster })).rejects.toMatchObject({
    message: expect.stringMatching(/^cannot follow the rollout: .*cannot list resource/),
    hint: expect.stringContaining('grant get, list and watch'),
  })
  const polling = await user(['get', 'list'], ['deployments', 'replicasets', 'pods'])
  expect(await deploy([deployment('shop', 'crash')], { cluster: polling.cluster })).toMatchObject(
    failure('CrashLoopBackOff', { logs: [] }),
  )
  expect(polling.runtime.log.messages('warn')).toEqual([expect.stringContaining('polling instead')])
})

test.each([3, 4] as const)(
  'the hooks of helm %i are followed when they fire, though helm deletes them',
  async (major) => {
    const { namespace, watch } = await newNamespace()
    const helmEnv = await testEnvironment({ helm: major })
    const hook = (name, tag, events, policy) =>
      job(name, tag, { annotations: { 'helm.sh/hook': events, 'helm.sh/hook-delete-policy': policy } })
    const run = async (bodies, event) => {
      const templates = bodies.map((body) => JSON.stringify(body)).join('\n---\n')
      const chart = makeProject({
        'Chart.yaml': '{apiVersion: v2, name: web, version: 1.0.0}',
        'templates/all.yaml': templates,
      })
      const rollout = await watch(bodies, { hookEvents: [`pre-${event}`, `post-${event}`] })
      await helm(helmEnv, [event, 'shop', chart, '-n', namespace]).catch(() => {})
      return rollout.finish(90)
    }
    const others = [hook('seed', 'v1', 'post-install', 'hook-succeeded'), hook('check', 'crash', 'test', 'hook-failed')]

    const installed = await run([...others, hook('migrate', 'crash', 'pre-upgrade', 'hook-failed')], 'install')
    expect(installed).toMatchObject({ outcome: 'ready', resources: [{ name: 'seed', detail: 'complete' }] })
    const broken = await run([...others, hook('migrate', 'crash', 'pre-upgrade', 'before-hook-creation')], 'upgrade')
    expect(broken).toMatchObject(failure('BackoffLimitExceeded', { logs: [POD_LOG] }))
    // The failed Job of the run before is still there when this one starts.
    expect(await run([hook('migrate', 'v2', 'pre-upgrade', 'before-hook-creation')], 'upgrade')).toMatchObject(READY)
    const deleted = await run([hook('other', 'crash', 'pre-upgrade', 'hook-failed')], 'upgrade')
    expect(deleted).toMatchObject(
      failure('BackoffLimitExceeded', { pod: expect.stringMatching(/^other-/), logs: [POD_LOG] }),
    )
  },
)
