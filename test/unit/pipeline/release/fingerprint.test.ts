import { expect, onTestFinished, test } from 'vitest'
import { handlingOf, sealedInputs } from '../../../../src/pipeline/gate/input-digests.ts'
import { ProjectFiles } from '../../../../src/pipeline/gate/project-files.ts'
import { writtenInputs } from '../../../../src/pipeline/gate/public-inputs.ts'
import { SETTING_EFFECTS } from '../../../../src/pipeline/release/fingerprint.ts'
import { formerInputsDigest, inputsDigest } from '../../../../src/pipeline/release/inputs.ts'
import { helmSettings } from '../../../../src/pipeline/release/settings.ts'
import { load } from '../helmfile/project.ts'

/** Every digest of one release with these keys and command-line flags. */
async function digestsOf({ keys = {}, flags = {} } = {}) {
  const releases = [{ name: 'shop', namespace: 'web', chart: './chart', values: [{ replicas: 2 }], ...keys }]
  const helmfile = `releases: ${JSON.stringify(releases)}`
  const { project, host, state, release, resolve } = await load({ 'helmfile.yaml': helmfile })
  const settings = helmSettings(state, release, flags)
  const target = { project, state, release }
  const prepared = { ...target, settings, chart: { digest: 'chart' }, values: await resolve(), sets: [] }
  const files = await ProjectFiles.of(project.path, undefined)
  const handling = await handlingOf(target, { host, flags, files })
  return {
    render: inputsDigest(prepared).slice(0, 32),
    former: formerInputsDigest(prepared).slice(0, 32),
    seal: sealedInputs({ ...handling, chart: '', values: '' }).inputs,
    sealByFiles: sealedInputs(writtenInputs({ ...target, prepared }, { view: { host }, flags, files })).inputs,
  }
}

const MANY_KEYS = {
  ...{ enableDNS: true, apiVersions: ['a/v1'], kubeVersion: '1.30.0', wait: true, timeout: 61, force: true },
  ...{ atomic: true, cleanupOnFail: true, createNamespace: false, takeOwnership: true, historyMax: 3 },
  ...{ description: 'text', syncReleaseLabels: true, labels: { tier: 'front' }, deleteWait: true, deleteTimeout: 62 },
  ...{ postRenderer: 'sed', postRendererArgs: ['p'], updateStrategy: 'reinstallIfForbidden' },
  hooks: [{ events: ['presync'], command: 'echo', args: ['{{ .Release.Name }}', '{{ exec "echo" (list "a") }}'] }],
}
const MANY_FLAGS = {
  ...{ skipSchemaValidation: true, takeOwnership: true, serverSide: 'true', cascade: 'orphan', hideNotes: true },
  ...{ args: '--set a=1 --kube-as-user me', syncArgs: '--reset-then-reuse-values', diffArgs: '--set b=2 --context 3' },
  ...{ templateArgs: '--set c=3', wait: true, timeout: 63, description: 'flag' },
}

// Release labels and sealed plans hold these. If one changes, every release is deployed again and every review is void.
test('the digests that earlier versions stored stay the same', async () => {
  expect(await digestsOf()).toEqual({
    former: '75c4f71e783a2f945c1301d0768388ae',
    render: '75c4f71e783a2f945c1301d0768388ae',
    seal: 'f239238e6b3c944e1b0fb6634724eb0e',
    sealByFiles: '9efdb7a88797897fbdce931482d1ad2e',
  })
  expect(await digestsOf({ keys: MANY_KEYS })).toEqual({
    former: '3e847f9e24684b40e2891fdbd17b4186',
    render: '3e847f9e24684b40e2891fdbd17b4186',
    seal: 'bee9b544a21591c670b141e12a75c9f7',
    sealByFiles: '09fdfa9f274d68e6d842813e30e2d42f',
  })
  expect(await digestsOf({ flags: MANY_FLAGS })).toEqual({
    former: '9fde48348c5d787ddb9a18ca766d0b25',
    render: 'fd840edbc1c3adac903cbae45eb1a5c6',
    seal: '27bb454f9efd084a680df0ecfe3371df',
    sealByFiles: '0dde372c6a82f1fa906cb41b904a813a',
  })
  const keys = { waitForJobs: true, forceConflicts: true, disableOpenAPIValidation: true }
  expect(await digestsOf({ keys, flags: { reuseValues: true, skipCrds: true } })).toEqual({
    former: 'b526c442b2d9283e0eb87eb0e8cd456d',
    render: 'b526c442b2d9283e0eb87eb0e8cd456d',
    seal: 'e62515516ba0a4ce9e44bea73eef1ffd',
    sealByFiles: 'fa15d9a3e606494da4b684169a1fc223',
  })
  expect(await digestsOf({ keys: { recreatePods: true }, flags: { resetValues: true } })).toEqual({
    former: '75c4f71e783a2f945c1301d0768388ae',
    render: '75c4f71e783a2f945c1301d0768388ae',
    seal: '7a6ea390e4a3ad43b4f891c824a7365c',
    sealByFiles: '8de02691d16138f9d891b258ca878166',
  })
})

const key = (name, value = true) => [{}, { keys: { [name]: value } }]
const flag = (name, value = true) => [{}, { flags: { [name]: value } }]

/** For each setting, a release before and after a user changes it. */
const CHANGES = {
  ...Object.fromEntries(
    [
      ...['skipSchemaValidation', 'reuseValues', 'wait', 'waitForJobs', 'force', 'forceConflicts', 'rollbackOnFailure'],
      ...['recreatePods', 'cleanupOnFail', 'takeOwnership', 'deleteWait'],
    ].map((name) => [name, key(name)]),
  ),
  ...Object.fromEntries(['timeout', 'historyMax', 'deleteTimeout'].map((name) => [name, key(name, 7)])),
  ...Object.fromEntries(
    ['args', 'syncArgs', 'diffArgs', 'templateArgs'].map((name) => [name, flag(name, '--set a=1')]),
  ),
  name: key('name', 'mail'),
  namespace: key('namespace', 'other'),
  kubeContext: key('kubeContext', 'other'),
  enableDns: key('enableDNS'),
  postRenderer: key('postRenderer', 'sed'),
  apiVersions: key('apiVersions', ['a/v1']),
  kubeVersion: key('kubeVersion', '1.30.0'),
  resetValues: [{ keys: { reuseValues: true } }, { keys: { reuseValues: true }, flags: { resetValues: true } }],
  createNamespace: key('createNamespace', false),
  disableOpenApiValidation: key('disableOpenAPIValidation'),
  serverSide: key('serverSide', 'true'),
  skipCrds: flag('skipCrds'),
  upgradeCrds: flag('upgradeCrds'),
  description: key('description', 'text'),
  labels: key('syncReleaseLabels'),
  cascade: key('cascade', 'orphan'),
  connection: flag('args', '--kube-as-user me'),
  hideNotes: flag('hideNotes'),
}

/** A seal holds these beside its digests, and the gate matches releases by them. */
const SEALED_BY_NAME = ['name', 'namespace', 'kubeContext']

async function changedDigests([before, after]) {
  const [old, fresh] = [await digestsOf(before), await digestsOf(after)]
  return Object.keys(old).filter((name) => old[name] !== fresh[name])
}

test.each(Object.entries(SETTING_EFFECTS))('%s counts in the digests that its row names', async (name, row) => {
  const effect = row.affects ?? row
  // A later setting is tried through the helmfile key of its name, unless CHANGES knows another way.
  const changed = await changedDigests(CHANGES[name] ?? key(name))
  expect(changed.includes('render')).toBe(effect === 'render')
  expect(changed.includes('seal')).toBe(effect !== 'neither' && !SEALED_BY_NAME.includes(name))
})

test.each([
  ['render', ['render', 'former', 'seal', 'sealByFiles']],
  ['deploy', ['seal', 'sealByFiles']],
])('a setting that is newly classified as %s reaches %j, and only where it is set', async (affects, digests) => {
  const stored = await digestsOf()
  const { connection } = SETTING_EFFECTS
  onTestFinished(() => Object.assign(SETTING_EFFECTS, { connection }))
  const unclassified = await digestsOf(CHANGES.connection[1])
  SETTING_EFFECTS.connection = { affects, default: {} }

  expect(await digestsOf()).toEqual(stored)
  const classified = await digestsOf(CHANGES.connection[1])
  expect(Object.keys(classified).filter((name) => classified[name] !== unclassified[name])).toEqual(digests)
})
