import { expect, test } from 'vitest'
import { judge } from '../../../../src/pipeline/track/judge.ts'
import { podProblems } from '../../../../src/pipeline/track/problems.ts'

const NOTHING = { pods: [], replicaSets: [], events: [] }
const READY = { conditions: [{ type: 'Ready', status: 'True' }] }
const CRASHING = { containerStatuses: [{ restartCount: 3, state: { waiting: { reason: 'CrashLoopBackOff' } } }] }
const owned = (owner: string, more = {}) => ({ uid: `of-${owner}`, ownerReferences: [{ uid: owner }], ...more })
const warning = (uid: string, reason: string, message = '', lastTimestamp = '2030-01-01T00:00:05Z') => ({
  involvedObject: { uid },
  reason,
  message,
  lastTimestamp,
})
const waitingFor = (reason: string, restartCount = 0) => ({ restartCount, state: { waiting: { reason } } })
const exited = (exitCode: number, restartCount: number) => ({ restartCount, state: { terminated: { exitCode } } })

test.each([
  ['a pull under way', waitingFor('ContainerCreating'), [], undefined],
  ['a failed pull', waitingFor('ErrImagePull'), [], 'image'],
  [
    'a pull that lacks its Secret',
    waitingFor('ImagePullBackOff'),
    [warning('pod', 'FailedToRetrieveImagePullSecret')],
    'missing',
  ],
  ['an invalid image name', waitingFor('InvalidImageName'), [], 'final'],
  ['a first back-off', waitingFor('CrashLoopBackOff', 1), [], 'earlyCrash'],
  ['a third back-off', waitingFor('CrashLoopBackOff', 3), [], 'crashLoop'],
  ['one exit', exited(1, 0), [], undefined],
  ['a fourth exit', exited(1, 3), [], 'crashLoop'],
  ['success after restarts', exited(0, 3), [], undefined],
  [
    'a missing volume',
    waitingFor('ContainerCreating'),
    [warning('pod', 'FailedMount', 'configmap "a" not found')],
    'missing',
  ],
  ['a slow volume', waitingFor('ContainerCreating'), [warning('pod', 'FailedMount', 'timed out waiting')], undefined],
  [
    'a volume that has come',
    { state: { running: {} } },
    [warning('pod', 'FailedMount', 'secret "a" not found')],
    undefined,
  ],
  [
    "another pod's volume",
    waitingFor('ContainerCreating'),
    [warning('other', 'FailedMount', 'secret "a" not found')],
    undefined,
  ],
])('the severity of %s', (_, status, events, severity) => {
  for (const list of ['containerStatuses', 'initContainerStatuses']) {
    const pod = { metadata: { uid: 'pod' }, status: { phase: 'Pending', [list]: [status] } }
    expect(podProblems(pod, events)[0]?.severity).toBe(severity)
  }
})

const pullEvent = (reason: string, second: number, { container = 'app', ...more } = {}) => ({
  involvedObject: { uid: 'pod', fieldPath: `spec.containers{${container}}` },
  reason,
  lastTimestamp: `2030-01-01T00:00:${second}Z`,
  ...more,
})

test.each([
  ['a pull after the failure', [pullEvent('Failed', 10), pullEvent('Pulling', 22)], true],
  ['a failure in the same second', [pullEvent('Pulling', 22), pullEvent('Failed', 22)], false],
  ["another container's pull", [pullEvent('Failed', 10), pullEvent('Pulling', 22, { container: 'proxy' })], false],
  ['the first pull, whose failure has not arrived', [pullEvent('Pulling', 10)], false],
  [
    'a back-off just before the pull',
    [
      pullEvent('Failed', 10),
      pullEvent('Failed', 22, { message: 'Error: ImagePullBackOff' }),
      pullEvent('Pulling', 22),
    ],
    true,
  ],
])('%s means that a pull is under way: %j', (_, events, isRetrying) => {
  const pod = {
    metadata: { uid: 'pod' },
    status: { containerStatuses: [{ name: 'app', ...waitingFor('ErrImagePull') }] },
  }
  expect(podProblems(pod, events)).toMatchObject([{ severity: 'image', isRetrying }])
})

test.each([
  ['back-off 40s restarting failed container', 40_000],
  ['back-off 2m40s restarting failed container=app', 160_000],
  ['', 300_000],
])('a crash with the message "%s" is tried again within %i ms', (message, backoffMs) => {
  const lastState = { terminated: { exitCode: 1, startedAt: '2030-01-01T00:00:05Z' } }
  const status = { restartCount: 4, lastState, state: { waiting: { reason: 'CrashLoopBackOff', message } } }
  expect(podProblems({ status: { containerStatuses: [status] } }, [])).toMatchObject([
    { attempt: { began: Date.parse('2030-01-01T00:00:05Z'), number: 4, backoffMs } },
  ])
})

const template = (image: string, labels = {}) => ({ template: { metadata: { labels }, spec: { image } } })
const replicaSet = (uid: string, status = {}) => ({
  metadata: owned('self', { uid }),
  spec: template(uid, { 'pod-template-hash': uid }),
  status,
})
const REFUSED = { conditions: [{ type: 'ReplicaFailure', status: 'True', message: 'exceeded quota' }] }
const LEAVING = { deletionTimestamp: 'now' }
const DONE = { replicas: 2, updatedReplicas: 2, availableReplicas: 2 }

test.each([
  ['done', DONE, {}, { ready: true }],
  ["the last generation's status", { ...DONE, observedGeneration: 1 }, {}, { ready: false }],
  ['an old pod left', { ...DONE, replicas: 3 }, {}, { ready: false, detail: '0/2 ready, 1 old' }],
  ['an old pod that crashes', {}, { pods: [{ metadata: owned('old'), status: CRASHING }] }, { problems: [] }],
  [
    'a crashing pod on its way out',
    {},
    { pods: [{ metadata: owned('new', LEAVING), status: CRASHING }] },
    { problems: [] },
  ],
  [
    'a crash that its status does not show yet',
    DONE,
    { pods: [{ metadata: owned('new'), status: CRASHING }] },
    { ready: false },
  ],
  [
    'a refusal',
    {},
    { replicaSets: [replicaSet('new', REFUSED)] },
    { problems: [{ severity: 'refusal', excused: false }] },
  ],
  ["the old revision's refusal", {}, { replicaSets: [replicaSet('old', REFUSED)] }, { problems: [] }],
  [
    'a refusal while old pods give back their quota',
    {},
    { replicaSets: [replicaSet('old'), replicaSet('new', REFUSED)], pods: [{ metadata: owned('old', LEAVING) }] },
    { problems: [{ excused: true }] },
  ],
  [
    'a pod that waits for a node',
    {},
    {
      pods: [
        {
          metadata: owned('new'),
          status: { conditions: [{ type: 'PodScheduled', status: 'False', message: 'no room' }] },
        },
      ],
    },
    { problems: [], detail: '0/2 ready, no room' },
  ],
])('a Deployment with %s', (_, status, around, expected) => {
  const live = {
    metadata: { uid: 'self', generation: 2 },
    spec: { replicas: 2, ...template('new') },
    status: { observedGeneration: 2, ...status },
  }
  const replicaSets = [replicaSet('old'), replicaSet('new')]
  expect(judge({ shape: 'Deployment', hooks: [] }, live, { ...NOTHING, replicaSets, ...around })).toMatchObject(
    expected,
  )
})

test.each([
  [
    'an update pending',
    'next',
    { replicas: 2 },
    [],
    { ready: true, warning: expect.stringMatching(/paused, so 2 pods keep the old/) },
  ],
  ['no pod yet', 'next', {}, [], { ready: true, warning: expect.stringContaining('starts no pod') }],
  ['nothing pending', 'new', DONE, [], { ready: true, detail: '2/2 ready' }],
  ['nothing pending and a crash', 'new', DONE, [{ metadata: owned('new'), status: CRASHING }], { ready: false }],
])('a paused Deployment with %s', (_, image, status, pods, expected) => {
  const live = { metadata: { uid: 'self' }, spec: { paused: true, replicas: 2, ...template(image) }, status }
  const verdict = judge({ shape: 'Deployment', hooks: [] }, live, {
    ...NOTHING,
    replicaSets: [replicaSet('new')],
    pods,
  })
  expect([verdict, 'warning' in verdict]).toMatchObject([expected, 'warning' in expected])
})

const member = (revision: string, status: object) => ({
  metadata: owned('self', {
    name: revision,
    labels: { 'controller-revision-hash': revision },
    creationTimestamp: '2030-01-01T00:00:10Z',
  }),
  status,
})

test.each([
  [
    'an old pod that blocks it',
    {},
    { pods: [member('old', CRASHING), member('new', READY)] },
    { ready: false, problems: [], detail: expect.stringContaining('holds up the update') },
  ],
  [
    'a broken pod below its partition',
    { rollingUpdate: { partition: 1 } },
    { pods: [member('old', CRASHING), member('new', READY)] },
    { ready: true },
  ],
  [
    'a slow pod above its partition',
    { rollingUpdate: { partition: 1 } },
    { pods: [member('old', READY), member('new', {})] },
    { ready: false },
  ],
  [
    'a refusal that it has overcome',
    {},
    { pods: [member('new', READY)], events: [warning('self', 'FailedCreate', 'exceeded quota')] },
    { problems: [] },
  ],
  [
    'a service account yet to come',
    {},
    { events: [warning('self', 'FailedCreate', 'serviceaccount "a" not found')] },
    { problems: [{ severity: 'missing' }] },
  ],
])('a StatefulSet with %s', (_, updateStrategy, around, expected) => {
  const status = { updateRevision: 'new', updatedReplicas: 1, availableReplicas: 1 }
  const live = { metadata: { uid: 'self' }, spec: { replicas: 2, updateStrategy }, status }
  expect(judge({ shape: 'StatefulSet', hooks: [] }, live, { ...NOTHING, ...around })).toMatchObject(expected)
})

test('a Job that has tries left has no problem', () => {
  const pods = [{ phase: 'Failed' }, { phase: 'Running', ...CRASHING }].map((status) => ({
    metadata: owned('self'),
    status,
  }))
  const verdict = judge(
    { shape: 'Job', hooks: [] },
    { metadata: { uid: 'self' }, status: { failed: 1 } },
    { ...NOTHING, pods },
  )
  expect(verdict).toMatchObject({ ready: false, problems: [], detail: '0/1 complete, 1 failed' })
})

test.each([
  ['Pod', ['pre-install'], { phase: 'Running', ...READY }, 'waiting'],
  ['PersistentVolumeClaim', [], { phase: 'Lost' }, 'failed'],
  ['Canary', [], { phase: 'Progressing' }, 'waiting'],
  ['Canary', [], { phase: 'Succeeded' }, 'ready'],
  ['Canary', [], { phase: 'Failed' }, 'failed'],
  ['custom', [], {}, 'waiting'],
  ['custom', [], READY, 'ready'],
  ['custom', [], { ...READY, observedGeneration: 1 }, 'waiting'],
  ['custom', [], { conditions: [{ type: 'Ready', status: 'True', observedGeneration: 1 }] }, 'waiting'],
  ['custom', [], { conditions: [{ type: 'Stalled', status: 'True' }] }, 'failed'],
] as const)('a %s with hooks %j and status %j is %s', (shape, hooks, status, expected) => {
  const { ready, problems } = judge({ shape, hooks }, { metadata: { generation: 2 }, status }, NOTHING)
  expect(ready ? 'ready' : problems.length > 0 ? 'failed' : 'waiting').toBe(expected)
})
