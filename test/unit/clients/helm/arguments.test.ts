import { describe, expect, test } from 'vitest'
import { parseCommandLine } from '../../../../src/cli/command-line/parse.ts'
import { rollbackArguments, uninstallArguments, upgradeArguments } from '../../../../src/clients/helm/arguments.ts'
import { readsFile } from '../../../../src/clients/helm/extra-arguments.ts'
import { trackingOf } from '../../../../src/pipeline/deploy/operations/tracking.ts'
import { checkDeployable, helmSettings } from '../../../../src/pipeline/release/settings.ts'
import { load } from '../../pipeline/helmfile/project.ts'

const HELM = { 3: { major: 3, minor: 19, patch: 0 }, 4: { major: 4, minor: 1, patch: 0 } }
const ALWAYS = '--create-namespace --reset-values --history-max 10'

/** The keys of the release and of helmDefaults, and the command line. */
async function given({ own = '', defaults = '', flags = '', command = 'apply' }) {
  const { state, release } = await load({
    'helmfile.yaml': `helmDefaults: {${defaults}}\nreleases: [{name: shop, chart: ./web, ${own}}]`,
  })
  const { options } = parseCommandLine([command, ...flags.split(' ').filter(Boolean)], {})
  return { state, release, options, settings: helmSettings(state, release, options) }
}

async function upgradeWords(sources, helm) {
  return upgradeArguments((await given(sources)).settings, helm).join(' ')
}

const hasFlag = (words: string, flag: string) => ` ${words} `.includes(` ${flag} `)

describe.each([3, 4])('helm %i upgrade', (major) => {
  const reaches = async (flag: string, sources) => hasFlag(await upgradeWords(sources, HELM[major]), flag)

  test('gets three flags by default', async () => {
    expect(await upgradeWords({}, HELM[major])).toBe(ALWAYS)
  })

  test.each([
    ['enableDNS', '--enable-dns'],
    ['wait', '--wait'],
    ['waitForJobs', '--wait-for-jobs'],
    ['force', major === 3 ? '--force' : '--force-replace'],
    ['atomic', major === 3 ? '--atomic' : '--rollback-on-failure'],
    ['cleanupOnFail', '--cleanup-on-fail'],
    ['createNamespace', '--create-namespace'],
    ['reuseValues', '--reuse-values'],
    ['disableOpenAPIValidation', '--disable-openapi-validation'],
    ...(major === 3
      ? [['recreatePods', '--recreate-pods']]
      : [
          ['forceConflicts', '--force-conflicts'],
          ['rollbackOnFailure', '--rollback-on-failure'],
        ]),
  ])('%s is %s, and the release beats the default even with false', async (key, flag) => {
    const [on, off] = [`${key}: true`, `${key}: false`]
    expect(await reaches(flag, { defaults: on })).toBe(true)
    expect(await reaches(flag, { own: on, defaults: off })).toBe(true)
    expect(await reaches(flag, { own: off, defaults: on })).toBe(false)
  })

  test.each([
    ['skipSchemaValidation', '--skip-schema-validation', '--skip-schema-validation'],
    ['takeOwnership', '--take-ownership', '--take-ownership'],
    ['syncReleaseLabels', '--sync-release-labels', '--labels'],
  ])('%s is on if anybody says so', async (key, flags, flag) => {
    const [on, off] = [`${key}: true`, `${key}: false`]
    for (const sources of [
      { own: on, defaults: off },
      { own: off, defaults: on },
      { own: off, flags },
    ]) {
      expect(await reaches(flag, sources)).toBe(true)
    }
  })

  test.each([
    ['--wait', { own: 'wait: false', flags: '--wait' }],
    ['--wait-for-jobs', { own: 'waitForJobs: false', flags: '--wait-for-jobs' }],
    ['--timeout 1s', { flags: '--timeout 1', own: 'timeout: 2', defaults: 'timeout: 3' }],
    ['--timeout 2s', { flags: '--timeout 0', own: 'timeout: 2', defaults: 'timeout: 3' }],
    ['--timeout 3s', { defaults: 'timeout: 3' }],
    ['--history-max 0', { own: 'historyMax: 0', defaults: 'historyMax: 3' }],
    ['--history-max 3', { defaults: 'historyMax: 3' }],
    ['--reuse-values', { own: 'reuseValues: false', flags: '--reuse-values' }],
    ['--reset-values', { own: 'reuseValues: true', flags: '--reuse-values --reset-values' }],
    ['--description flag', { own: 'description: own', flags: '--description flag' }],
    ['--description own', { own: 'description: own' }],
    ['--skip-crds', { defaults: 'skipCRDs: true' }],
    ['--skip-crds', { flags: '--skip-crds' }],
    ['--hide-notes', { flags: '--hide-notes' }],
    ['--namespace own', { own: 'namespace: own' }],
    ['--kube-context own', { own: 'kubeContext: own', defaults: 'kubeContext: default' }],
    ['--kube-context default', { defaults: 'kubeContext: default' }],
    ['--kube-context extra', { own: 'kubeContext: own', defaults: 'args: [--kube-context=extra]' }],
    [
      '--labels chart=web,namespace=own,team=a',
      { own: 'namespace: own, labels: {team: a, owner: b}', flags: '--sync-release-labels' },
    ],
    ['--history-max 10 --no-hooks', { defaults: 'syncArgs: [--no-hooks]' }],
    ['--history-max 10 --atomic', { defaults: 'syncArgs: [--no-hooks]', flags: '--sync-args=--atomic' }],
    [major === 3 ? '--wait' : '--wait=legacy', { own: 'wait: true', flags: '--track-mode helm-legacy' }],
    ['--wait', { own: 'wait: true, trackMode: helm', flags: '--track-mode helm-legacy' }],
  ])('gets %s from %o', async (flag, sources) => {
    expect(await upgradeWords(sources, HELM[major]).then((words) => ` ${words} `)).toContain(` ${flag} `)
  })

  test.each([
    ['false', { own: 'serverSide: "false"', flags: '--server-side true', defaults: 'serverSide: auto' }],
    ['true', { flags: '--server-side true', defaults: 'serverSide: auto' }],
    ['auto', { defaults: 'serverSide: auto' }],
  ])('only Helm 4 gets --server-side=%s', async (value, sources) => {
    expect(await reaches(`--server-side=${value}`, sources)).toBe(major === 4)
  })
})

test.each([
  [{ own: 'timeout: 0', defaults: 'timeout: 3' }, HELM[4]],
  [{ own: 'recreatePods: true' }, HELM[4]],
  [{ flags: '--take-ownership --hide-notes --sync-release-labels' }, { major: 3, minor: 12, patch: 0 }],
])('%o adds no flag for %o', async (sources, helm) => {
  expect(await upgradeWords(sources, helm)).toBe(ALWAYS)
})

test.each([
  [
    { own: 'postRenderer: own, postRendererArgs: [a, ""]', flags: '--post-renderer flag --post-renderer-args b' },
    'own',
    ['a'],
  ],
  [
    { flags: '--post-renderer flag --post-renderer-args b', defaults: 'postRenderer: d, postRendererArgs: [c]' },
    'flag',
    ['b'],
  ],
  [{ defaults: 'postRenderer: default, postRendererArgs: [c]' }, 'default', ['c']],
])('the post-renderer of %o is %s', async (sources, command, args) => {
  expect((await given(sources)).settings.postRenderer).toEqual({ command, args })
})

test.each([
  [{}, ''],
  [{ own: 'cascade: orphan', flags: '--cascade foreground' }, ' --cascade orphan'],
  [{ defaults: 'cascade: orphan', flags: '--cascade foreground' }, ' --cascade foreground'],
  [{ own: 'deleteTimeout: 5' }, ''],
  [{ own: 'deleteTimeout: 5', defaults: 'deleteWait: true, deleteTimeout: 9' }, ' --wait --timeout 5s'],
  [{ own: 'deleteWait: false', defaults: 'deleteWait: true' }, ''],
  [{ flags: '--deleteWait --deleteTimeout 7' }, ' --wait --timeout 7s'],
])('uninstall with %o', async (sources, words) => {
  const { settings } = await given({ ...sources, command: 'destroy' })
  for (const helm of [HELM[3], HELM[4]])
    expect(uninstallArguments(settings, helm).join(' ')).toBe(`uninstall shop${words}`)
})

test('a rollback waits and keeps history as an upgrade does', async () => {
  const { settings } = await given({ own: 'namespace: a, wait: true, timeout: 9, historyMax: 3, atomic: true' })
  expect(rollbackArguments(settings, 4, HELM[4]).join(' ')).toBe(
    'rollback shop 4 --namespace a --wait --timeout 9s --history-max 3',
  )
})

test.each([
  ['forceConflicts: true', 3, 'needs Helm 4'],
  ['rollbackOnFailure: true', 3, 'needs Helm 4'],
  ['serverSide: auto', 3, 'needs Helm 4'],
  ['force: true, forceConflicts: true', 4, 'cannot be combined with force'],
  ['atomic: true, rollbackOnFailure: true', 4, 'cannot be combined with atomic'],
  ['adopt: [configmap/a]', 4, 'no way to honour adopt'],
])('%s is refused on Helm %i', async (own, major, message) => {
  const { state, release } = await given({ own })
  expect(() => checkDeployable(state, release, HELM[major])).toThrow(message)
})

test.each([
  [{}, undefined],
  [{ flags: '--track --args=--dry-run' }, undefined],
  [{ own: 'wait: true, helmStuckGrace: 5' }, { role: 'observe', stuckGraceSeconds: 0 }],
  [
    { flags: '--track', own: 'timeout: 9' },
    { role: 'enforce', timeoutSeconds: 9 },
  ],
  [{ defaults: 'trackMode: kubedog' }, { role: 'warn', timeoutSeconds: 300, followLogs: false }],
  [{ flags: '--track-mode kubedog --track-fail-on-error --track-logs' }, { role: 'enforce', followLogs: true }],
  [
    { flags: '--track --track-logs', own: 'trackFailOnError: false, trackLogs: false' },
    { role: 'warn', followLogs: false },
  ],
  [
    { flags: '--track --track-timeout 2 --helm-stuck-grace 2', own: 'trackTimeout: 1, helmStuckGrace: 1' },
    { timeoutSeconds: 1, stuckGraceSeconds: 1 },
  ],
  [{ flags: '--track --helm-stuck-grace 2', defaults: 'helmStuckGrace: 3' }, { stuckGraceSeconds: 2 }],
  [{ flags: '--track --helm-stuck-grace 2', own: 'atomic: true' }, { stuckGraceSeconds: 0 }],
])('tracking with %o', async (sources, expected) => {
  const { options, ...located } = await given(sources)
  expect(trackingOf(located, options)).toEqual(expected && expect.objectContaining(expected))
})

test('a short flag may be joined to its value', async () => {
  const { settings } = await given({ defaults: 'args: [-fa=b.yaml, -nshop, -f=c.yaml]' })
  expect(settings.namespace).toBe('shop')
  expect(settings.args.filter(readsFile).map(({ value }) => value)).toEqual(['a=b.yaml', 'c.yaml'])
})
