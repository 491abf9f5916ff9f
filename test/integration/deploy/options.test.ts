import { describe, expect, test } from 'vitest'
import { helm, uniqueName } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { job, workload } from '../track/manifests.ts'
import { helmfileOf, newSite, until } from './site.ts'

const extra = (...bodies) => JSON.stringify({ extra: bodies.map((body) => JSON.stringify(body)) })
const configMap = (name: string) => `{apiVersion: v1, kind: ConfigMap, metadata: {name: ${name}, namespace: $NS}}`

describe.concurrent.each([
  [3, 'atomic: true, force: true, trackMode: helm-legacy'],
  [4, 'rollbackOnFailure: true, forceConflicts: true, serverSide: "true", trackMode: helm-legacy'],
])('Helm %i', (version, own) => {
  test('accepts every option at once, to install, upgrade, roll back and uninstall; recreatePods replaces the pods', async () => {
    const switches =
      'wait waitForJobs recreatePods cleanupOnFail enableDNS disableOpenAPIValidation skipSchemaValidation takeOwnership syncReleaseLabels reuseValues deleteWait'
    const keys = `${switches.replaceAll(' ', ': true, ')}: true, timeout: 120, historyMax: 5, deleteTimeout: 60, cascade: background`
    const site = await newSite(
      {
        'helmfile.yaml': helmfileOf(
          `shop, ${own}, ${keys}, description: mine, labels: {team: a}, postRenderer: ./render`,
        ),
        render: '#!/bin/sh\nsed s/:v1/:rendered/',
      },
      { helm: version },
    )
    const pods = async () => {
      const all = await site.cluster.list({ apiVersion: 'v1', kind: 'Pod', namespace: site.namespace })
      return all.filter(({ metadata }) => !metadata.deletionTimestamp).map(({ metadata }) => metadata.uid)
    }
    await site.succeed('apply --hide-notes --skip-crds')
    const before = await pods()
    await site.succeed('sync --hide-notes --skip-crds')
    await until(async () => (await pods()).length === 1)
    expect(await pods()).not.toEqual(before)
    expect([await site.tag('shop'), (await site.history('shop'))[1].labels.team]).toEqual(['rendered', 'a'])
    await site.succeed('rollback')
    await site.succeed('destroy')
    expect(await site.statuses('shop')).toEqual([])
  })

  test('reinstallIfForbidden reinstalls between the uninstall hooks, also under --track', async () => {
    const hook = `hooks: [{events: [preuninstall, postuninstall], command: echo, args: ['{{ .Event.Name }}'], showlogs: true}]`
    const values = (podManagementPolicy: string) =>
      extra(workload('StatefulSet', 'db', 'v1', { serviceName: 'db', podManagementPolicy }))
    const site = await newSite(
      { 'helmfile.yaml': helmfileOf('shop, values: [v.json]'), 'v.json': values('Parallel') },
      { helm: version },
    )
    await site.succeed('apply')
    site.write({ 'v.json': values('OrderedReady') })
    expect((await site.run('apply')).said).toContain('Forbidden: updates')

    site.declare(`shop, values: [v.json], updateStrategy: reinstallIfForbidden, ${hook}`)
    const { said } = await site.succeed('apply --track')
    expect(said).toMatch(/hook\[preuninstall\] logs \| preuninstall.*hook\[postuninstall\]/s)
    expect((await site.object('StatefulSet', 'db')).spec.podManagementPolicy).toBe('OrderedReady')
    await site.succeed('diff --detailed-exitcode')
  })

  test('helmStuckGrace stops a helm that waits in vain, but not before it has written all objects', async () => {
    const keys = 'wait: true, timeout: 9000, trackMode: kubedog, helmStuckGrace: 1, trackKinds: [Deployment]'
    const never = workload('StatefulSet', 'never', 'unready', { serviceName: 'x' })
    const settings = (level: string) => ({
      apiVersion: 'v1',
      kind: 'ConfigMap',
      metadata: { name: 'conf' },
      data: { level },
    })
    const site = await newSite(
      { 'helmfile.yaml': helmfileOf('shop, values: [v.json]'), 'v.json': extra(never, settings('info')) },
      { helm: version },
    )
    await site.succeed('apply')
    // The Deployment does not change, so all that is followed is ready while helm still waits for this hook.
    const migration = job('migrate', 'v1', { annotations: { 'helm.sh/hook': 'pre-upgrade' } })
    Object.assign(migration.spec.template, { metadata: { annotations: { 'start-after': '4s' } } })
    site.write({ 'v.json': extra(never, settings('debug'), migration) })
    site.declare(`shop, ${keys}, values: [v.json]`)
    expect((await site.succeed('apply')).said).toContain('helm was stopped')
    expect((await site.object('ConfigMap', 'conf', 'v1')).data).toEqual({ level: 'debug' })
    expect(JSON.parse(await helm(site.env, ['history', 'shop', '-o', 'json']))).toMatchObject([
      { status: 'superseded' },
      { status: 'deployed' },
    ])
    await site.succeed('diff --detailed-exitcode')
  })
})

test.concurrent('all seven events fire in order, and kubectlApply takes a file, a kustomization or a list', async () => {
  const note = `{events: [prepare, preapply, presync, preuninstall, postuninstall, postsync, cleanup], command: sh, args: [-c, 'echo {{ .Release.Name }}:{{ .Event.Name }} >>log']}`
  const applies = ['{filename: file.yaml}', '{kustomize: base}', `[${configMap('inline')}]`].map(
    (what) => `{events: [presync], kubectlApply: ${what}}`,
  )
  const site = await newSite({
    'helmfile.yaml': helmfileOf('old, chart: ./chart'),
    'file.yaml': configMap('file'),
    'base/kustomization.yaml': 'resources: [map.yaml]',
    'base/map.yaml': configMap('kustomized'),
  })
  await site.succeed('apply')
  site.declare(`old, installed: false, hooks: [${note}]`, `new, chart: ./chart, hooks: [${note}, ${applies}]`)
  await site.succeed('apply')
  expect(site.read('log').trim().split('\n').join(' ')).toBe(
    'new:prepare old:preapply new:preapply old:presync old:preuninstall old:postuninstall old:postsync old:cleanup new:presync new:postsync new:cleanup',
  )
  for (const name of ['file', 'kustomized', 'inline'])
    expect(await site.object('ConfigMap', name, 'v1'), name).toBeDefined()
})

test.concurrent.each(['apply', 'sync'])(
  '%s -i installs the chart and values that it showed, and runs exec once',
  async (command) => {
    const site = await newSite({
      'helmfile.yaml': helmfileOf('shop, values: [v.yaml.gotmpl]'),
      'v.yaml.gotmpl': 'tag: t{{ randNumeric 9 }}{{ exec "sh" (list "-c" "echo >>calls") }}',
    })
    const confirm = async () => {
      site.write({ 'web/templates/all.yaml': '{{ fail "edited meanwhile" }}', 'v.yaml.gotmpl': 'tag: edited' })
      return true
    }
    const { stdout } = await site.succeed(command, { confirm })
    expect(stdout).toContain(`app:${await site.tag('shop')}`)
    expect(site.read('calls')).toBe('\n')
  },
)

test.concurrent('-i changes nothing on no, and --include-needs deploys the needs first', async () => {
  const site = await newSite(
    helmfileOf('shop, chart: ./chart, needs: [db]', 'db, chart: ./chart', 'mail, chart: ./chart'),
  )
  const args = ['-i', '-l', 'name=shop', 'apply', '--include-needs']
  expect((await hf(args, { ...site, input: 'n\n' })).stderr).toMatch(/install \S+db\n +install \S+shop\nGo ahead/)
  expect(await hf(args, { ...site, input: '' })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('the input ended'),
  })
  expect([await site.installed(), await site.leases()]).toEqual([[], []])
  expect((await hf(args, { ...site, input: 'y\n' })).exitCode).toBe(0)
  expect(await site.installed()).toEqual(['db', 'shop'])
})

test.concurrent('sync evaluates a release in its turn, but a missing chart stops it before anything changes', async () => {
  const db = `db, chart: ./chart, hooks: [{events: [postsync], command: sh, args: [-c, 'echo "tag: late" >late.yaml']}]`
  const site = await newSite(helmfileOf(db, 'shop, needs: [db], chart: ./nowhere'))
  expect((await site.run('sync')).exitCode).toBe(1)
  expect(await site.installed()).toEqual([])
  site.declare(db, 'shop, needs: [db], values: [late.yaml]')
  await site.succeed('sync')
  expect(await site.tag('shop')).toBe('late')
})

test.concurrent("--enable-live-output shows helm's words while it still runs", async () => {
  const site = await newSite(helmfileOf('shop, wait: true, timeout: 9000, values: [{tag: unready}]'))
  const run = site.start('--enable-live-output apply')
  await run.hasSaid('does not exist. Installing it now.')
  run.stop()
  await run.ended
  expect(await site.statuses('shop')).not.toContain('deployed')
})

test.concurrent.each(['apply', 'sync'])(
  'after %s, a release that saw an API arrive earlier in the run is unchanged',
  async (command) => {
    const group = `${uniqueName('g')}.example.test`
    const schema = { openAPIV3Schema: { type: 'object' } }
    const spec = {
      group,
      scope: 'Namespaced',
      names: { kind: 'Thing', plural: 'things' },
      versions: [{ name: 'v1', served: true, storage: true, schema }],
    }
    const site = await newSite({
      'helmfile.yaml': helmfileOf('crds, values: [crd.json]', 'shop, chart: ./chart, needs: [crds]'),
      'crd.json': extra({
        apiVersion: 'apiextensions.k8s.io/v1',
        kind: 'CustomResourceDefinition',
        metadata: { name: `things.${group}` },
        spec,
      }),
      'chart/templates/thing.yaml': `{{ if .Capabilities.APIVersions.Has "${group}/v1" }}\n{apiVersion: ${group}/v1, kind: Thing, metadata: {name: a}}\n{{ end }}`,
    })
    await site.succeed(command)
    expect(await site.object('Thing', 'a', `${group}/v1`)).toBeDefined()
    await site.succeed('diff --detailed-exitcode')
    await site.succeed('destroy')
  },
)

test.concurrent('repeating a crash loop does not cost the whole wait, although helm changes nothing', async () => {
  const site = await newSite(helmfileOf('shop, wait: true, timeout: 9000, values: [{tag: crash}]'))
  await site.run('apply --track')
  expect(await site.run('apply --track')).toMatchObject({
    exitCode: 1,
    said: expect.stringContaining('CrashLoopBackOff'),
  })
  expect((await site.statuses('shop')).at(-1)).toBe('failed')
})

test.concurrent('kubedog mode only warns of a failure, unless trackFailOnError is set', async () => {
  const keys = 'trackMode: kubedog, trackTimeout: 1, values: [{tag: unready}]'
  const site = await newSite(helmfileOf(`lenient, ${keys}, kubedogQPS: 5`, `strict, ${keys}, trackFailOnError: true`))
  const { outcome, log } = await site.run('apply')
  expect(outcome.releases.map(({ result }) => result)).toEqual(['done', 'failed'])
  expect(log.messages('warn')).toEqual([
    expect.stringContaining('kubedogQPS'),
    expect.stringContaining('lenient: the rollout timed out'),
  ])
})

test.concurrent('hf track follows a manifest from a file or from standard input, without a helmfile', async () => {
  const [good, bad] = [workload('Deployment', 'good', 'v1'), workload('Deployment', 'bad', 'unready')]
  const site = await newSite({
    'both.yaml': [good, bad].map((body) => JSON.stringify(body)).join('\n---\n'),
    'empty.yaml': '',
  })
  await site.createNamespace()
  for (const body of [good, bad]) await site.cluster.create(body, { namespace: site.namespace })
  expect(await hf(['track', '-f', '-'], { ...site, input: JSON.stringify(good) })).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('1 of 1 ready'),
  })
  expect(await site.run('track -f both.yaml -n $NS --timeout 1')).toMatchObject({
    exitCode: 1,
    said: expect.stringContaining('Deployment/bad: NotReady'),
  })
  await site.succeed('track -f both.yaml --track-resources deployment/good')
  for (const line of ['track', 'track -f empty.yaml', 'track -f missing.yaml'])
    expect((await site.run(line)).exitCode, line).toBeGreaterThan(0)
})

test.concurrent('on Helm 4, recreatePods deletes the pods of a workload that never replaces them itself', async () => {
  const set = workload('StatefulSet', 'db', 'v1', { serviceName: 'db', updateStrategy: { type: 'OnDelete' } })
  const site = await newSite({
    'helmfile.yaml': helmfileOf('shop, recreatePods: true, values: [v.json]'),
    'v.json': extra(set),
  })
  const pod = async () => (await site.object('Pod', 'db-0', 'v1'))?.metadata.uid
  await site.succeed('apply')
  const before = await until(pod)
  await site.succeed('sync')
  expect(await pod()).not.toBe(before)
})
