import { describe, expect, test } from 'vitest'
import { helm, kubectl } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { definition } from '../diff/live-project.ts'
import { siteOfThings } from './things.ts'

const changesOf = ({ plan }, name: string) => plan.releases.find((release) => release.name === name).changes

describe.concurrent.each([3, 4])('on Helm %i', (version) => {
  test('an object survives its old release, which goes first, and the plan says so', async () => {
    const site = await siteOfThings(version)
    const claim = {
      apiVersion: 'v1',
      kind: 'PersistentVolumeClaim',
      metadata: { name: 'data' },
      spec: { accessModes: ['ReadWriteOnce'], resources: { requests: { storage: '1Gi' } } },
    }
    const role = { apiVersion: 'rbac.authorization.k8s.io/v1', kind: 'ClusterRole', metadata: { name: site.namespace } }
    const list = { apiVersion: 'v1', kind: 'List', items: [claim, role] }
    site.declare({ name: 'old', things: ['moved', 'dropped'], extra: [list] }, { name: 'gone', things: ['left'] })
    await site.succeed('apply')
    const before = await site.uids()
    const others = async () =>
      [await site.object(claim.kind, 'data', 'v1'), await site.object(role.kind, site.namespace, role.apiVersion)].map(
        ({ metadata }) => [metadata.uid, metadata.deletionTimestamp],
      )
    const othersBefore = await others()

    site.declare(
      { name: 'old' },
      { name: 'gone', installed: false },
      { name: 'new', things: ['moved', 'left'], extra: [claim], takeOwnership: true, needs: ['old'] },
      { name: 'far', namespace: `${site.namespace}-far`, extra: [role], takeOwnership: true },
    )
    const diff = await site.succeed('diff')
    expect(Object.fromEntries(changesOf(diff, 'old').map(({ name, keptFor }) => [name, keptFor]))).toEqual({
      moved: `${site.namespace}/new`,
      data: `${site.namespace}/new`,
      [site.namespace]: `${site.namespace}-far/far`,
      dropped: undefined,
    })
    expect(diff.stdout.match(/\S+, \w+ \S+ has been removed/g)).toEqual(['dropped, ConfigMap (v1) has been removed'])
    expect(diff.plan.releases.flatMap(({ risks = [] }) => risks.map(({ kind }) => kind))).toEqual(['release-removed'])

    await site.succeed('sync')
    expect([await site.uids(), await others()]).toEqual([{ moved: before.moved, left: before.left }, othersBefore])
    expect((await (await site.history('old'))[0].content()).manifest).toContain('name: moved')

    const { plan } = await site.succeed('rollback --uninstall-new')
    const deleted = plan.releases.flatMap(({ changes }) =>
      changes.filter(({ change, kept }) => change === 'remove' && !kept),
    )
    expect(deleted.map(({ name }) => name)).not.toContain('moved')
    expect([await site.uids(), await others()]).toEqual([{ ...before, dropped: expect.any(String) }, othersBefore])
    expect((await site.object('ConfigMap', 'moved', 'v1')).data.by).toBe('old')
  })

  test('a take-over outlasts an upgrade of the old release that marks the object as its own again', async () => {
    const site = await siteOfThings(version)
    const both = 'ref+echo://walrus-tusk'
    const taker = { name: 'new', things: [both, 'shared'], takeOwnership: true }
    site.declare({ name: 'old', things: [both, 'shared'] })
    await site.succeed('apply')
    site.declare({ name: 'old', things: [both, 'shared'], edit: 1, needs: ['new'] }, taker)
    await site.succeed('apply')
    const before = await site.uids()
    const { annotations } = (await site.object('ConfigMap', 'shared', 'v1')).metadata
    expect(annotations['meta.helm.sh/release-name']).toBe('old')

    site.declare({ name: 'old' }, taker)
    expect(changesOf(await site.succeed('diff'), 'old')).toContainEqual(
      expect.objectContaining({ name: '***', keptFor: `${site.namespace}/new` }),
    )
    site.declare({ name: 'old', things: [both] }, taker)
    expect(changesOf(await site.succeed('apply'), 'old')).toContainEqual(
      expect.objectContaining({ name: 'shared', kept: true }),
    )
    expect(await site.uids()).toEqual(before)
    // Since status and destroy read no values, only the deployed revision tells that this name is a secret.
    expect((await site.succeed('status')).said).not.toContain('walrus')
    const { said } = await site.succeed('destroy')
    expect(said).toContain('ConfigMap *** stays, since')
    expect(said).not.toContain('walrus')
    expect(await site.uids()).toEqual({})
  })

  test('no undo deletes what was only adopted, be it --rollback or an atomic helm', async () => {
    const site = await siteOfThings(version)
    await Promise.all(['mine', 'marked'].map(site.createByHand))
    const marks = ['meta.helm.sh/release-name=app', `meta.helm.sh/release-namespace=${site.namespace}`]
    await kubectl(site.env, ['annotate', '-n', site.namespace, 'configmap', 'marked', ...marks])
    await kubectl(site.env, ['label', '-n', site.namespace, 'configmap', 'marked', 'app.kubernetes.io/managed-by=Helm'])
    const before = await site.uids()
    const fails = async (keys: object, line: string, words: string) => {
      site.declare({ name: 'app', things: ['mine', 'made'], fail: 'post', takeOwnership: true, ...keys })
      const { exitCode, said } = await site.run(line)
      expect([exitCode, said]).toEqual([1, expect.stringContaining(words)])
      expect(await site.uids()).toEqual(before)
    }
    await fails({ atomic: true, takeOwnership: false, things: ['marked', 'made'] }, 'sync', 'has been uninstalled')
    await fails({}, 'apply --rollback', 'ConfigMap mine stays, since it was there before')
    expect(await site.installed()).toEqual([])

    site.declare({ name: 'app' })
    await site.succeed('apply')
    await fails({ atomic: true, cleanupOnFail: true }, 'apply', 'has been rolled back to revision 1')
    await fails({}, 'sync --rollback', 'rolled back to revision 3')
  })
})

test.concurrent('an object that helm by hand has taken survives a reinstall and a destroy', async () => {
  const site = await siteOfThings(4)
  const set = (serviceName: string) => ({
    apiVersion: 'apps/v1',
    kind: 'StatefulSet',
    metadata: { name: 'db' },
    spec: {
      serviceName,
      replicas: 0,
      selector: { matchLabels: { app: 'db' } },
      template: { metadata: { labels: { app: 'db' } }, spec: { containers: [{ name: 'db', image: 'db:v1' }] } },
    },
  })
  site.declare({ name: 'old', things: ['one', 'two'], extra: [set('a')] })
  await site.succeed('apply')
  await helm(site.env, ['install', 'hand', `${site.cwd}/things`, '--set', 'things={one}', '--take-ownership'])
  await site.createByHand('mine')
  const { one, mine } = await site.uids()

  const keys = { updateStrategy: 'reinstallIfForbidden', takeOwnership: true }
  site.declare({ name: 'old', things: ['two', 'mine'], extra: [set('b')], ...keys })
  expect((await site.succeed('apply')).said).toContain('the release is reinstalled')
  expect(await site.uids()).toMatchObject({ one, mine })

  await helm(site.env, ['upgrade', 'hand', `${site.cwd}/things`, '--set', 'things={one,two}', '--take-ownership'])
  await site.succeed('destroy')
  expect(Object.keys(await site.uids())).toEqual(['one', 'two'])
})

test.concurrent("the diff of a take-over shows what changes in the live object, and none of a Secret's data", async () => {
  const site = await siteOfThings(4)
  const secret = (stringData: object) => ({ apiVersion: 'v1', kind: 'Secret', metadata: { name: 'login' }, stringData })
  const settings = (data: object) => ({ apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'settings' }, data })
  await site.cluster.create(secret({ word: 'typed-by-hand', same: 'alike' }), { namespace: site.namespace })
  const old = { name: 'old', extra: [settings({ size: 'small', lost: 'soon' })] }
  site.declare(old)
  await site.succeed('apply')

  const extra = [secret({ word: 'from-the-chart', same: 'alike' }), settings({ size: 'large' })]
  site.declare(old, { name: 'new', extra, takeOwnership: true })
  const { stdout, plan } = await site.succeed('apply')
  expect(stdout.match(/^[-+] +(word|same|size|lost):.*/gm)?.map((line) => line.replace(/ +/, ' '))).toEqual([
    '- lost: soon',
    '- size: small',
    '+ size: large',
    expect.stringMatching(/^- word: .*old secret/),
    expect.stringMatching(/^\+ word: .*new secret/),
  ])
  expect(stdout + JSON.stringify(plan)).not.toMatch(new RegExp(`typed-by-hand|${btoa('typed-by-hand').slice(0, 16)}`))
  expect((await site.object('ConfigMap', 'settings', 'v1')).data).toEqual({ size: 'large' })
})

/** Kills the hf that started it when it is asked for `$FATAL`, and notes every other command. */
const KILLING_HELM = '#!/bin/sh\n[ "$1" = "$FATAL" ] && exec kill -9 $PPID\necho "$1" >>calls\nexec helm "$@"\n'

test.concurrent('a run that is killed between its edit of the record and helm loses no object', async () => {
  const site = await siteOfThings(3)
  site.write({ 'killing-helm': KILLING_HELM })
  const killedAt = (FATAL: string, ...args: string[]) =>
    hf(['-b', './killing-helm', ...args, '--lease-duration', '2'], { cwd: site.cwd, env: { ...site.env, FATAL } })
  const listed = async (name: string) => (await (await site.history(name)).at(-1).content()).manifest
  await site.createByHand('mine')
  site.declare({ name: 'old', things: ['moved'] })
  await site.succeed('apply')
  const before = await site.uids()

  site.declare({ name: 'old' }, { name: 'new', things: ['moved'], takeOwnership: true, needs: ['old'] })
  await killedAt('upgrade', 'apply')
  expect(await listed('old')).not.toContain('moved')
  site.declare({ name: 'old', things: ['moved'] })
  await site.succeed('apply')
  expect(await listed('old')).toContain('moved')

  site.declare({ name: 'new', things: ['mine', 'made'], takeOwnership: true, fail: 'post' })
  await killedAt('uninstall', 'apply', '--rollback')
  expect(await site.statuses('new')).toEqual(['failed'])
  await site.succeed('rollback --uninstall-new')
  expect([await site.uids(), await site.statuses('new')]).toEqual([before, []])
})

test.concurrent('a sync that repeats an upgrade renders nothing to find what helm would delete', async () => {
  const site = await siteOfThings(4)
  site.declare({ name: 'app', things: ['one'], takeOwnership: true })
  await site.succeed('sync')
  await site.succeed('sync')
  site.write({ 'noting-helm': KILLING_HELM })
  await site.succeed('-b ./noting-helm sync')
  expect(site.read('calls').match(/template|upgrade/g)).toEqual(['upgrade'])
})

test.concurrent('a patch leaves a deployed CRD in the release for good, and a new one goes to crds/', async () => {
  const site = await siteOfThings(4)
  const [held, fresh] = ['held', 'fresh'].map((word) => definition(`${word}.${site.namespace}.test`))
  const patched = (value: string) => ({
    strategicMergePatches: [held, { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'one' } }].map(
      ({ apiVersion, kind, metadata }) => ({ apiVersion, kind, metadata: { ...metadata, labels: { team: value } } }),
    ),
  })
  const live = async () => (await site.object(held.kind, held.metadata.name, held.apiVersion)).metadata
  site.declare({ name: 'app', things: ['one'], extra: [held] })
  await site.succeed('apply')
  const { uid } = await live()

  for (const [team, verb] of [
    ['a', 'sync'],
    ['b', 'apply'],
  ]) {
    site.declare({ name: 'app', things: ['one'], extra: [held, fresh], ...patched(team) })
    await site.succeed(verb)
    expect(await live()).toMatchObject({ uid, labels: { team } })
  }
  expect((await (await site.history('app')).at(-1).content()).manifest).not.toContain(fresh.metadata.name)
  await site.succeed('diff --full-render --detailed-exitcode')
  expect((await site.succeed('template')).stdout).not.toContain('CustomResourceDefinition')
})

test.concurrent.each(['apply', 'sync'])('a release with a patch takes a CRD over under %s', async (verb) => {
  const site = await siteOfThings(4)
  const crd = definition(`moved.${site.namespace}.test`)
  const live = async () => (await site.object(crd.kind, crd.metadata.name, crd.apiVersion))?.metadata
  site.declare({ name: 'old', extra: [crd] })
  await site.succeed('apply')
  const { uid } = await live()
  const strategicMergePatches = [{ apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'one' }, data: { a: 'b' } }]
  site.declare(
    { name: 'old' },
    { name: 'new', things: ['one'], extra: [crd], takeOwnership: true, needs: ['old'], strategicMergePatches },
  )
  await site.succeed(verb)
  expect(await live()).toMatchObject({ uid, annotations: { 'meta.helm.sh/release-name': 'new' } })
})
