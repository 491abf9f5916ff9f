import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, test } from 'vitest'
import { labelRelease } from '../../../src/clients/cluster/releases.ts'
import { Locks } from '../../../src/pipeline/deploy/locks/locks.ts'
import { limitedUser } from '../../rig/connect.ts'
import { helm } from '../../rig/environment.ts'
import { cliEntry } from '../../rig/hf.ts'
import { testRuntime } from '../../rig/runtime.ts'
import { GATED, helmfileOf, LEASE, newSite, until } from './site.ts'

const gated = { env: { GATED: '1' } }

function leaseOf({ namespace }, name, spec) {
  return { ...LEASE, metadata: { namespace, name: `hf.${name}`, labels: { 'hf-action/lock': 'v1' } }, spec }
}

describe.concurrent('two runs', () => {
  test('the second names the first, and then plans again without evaluating its values again', async () => {
    const site = await newSite({
      'helmfile.yaml': helmfileOf(`shop, values: [v.yaml.gotmpl], ${GATED}`),
      'v.yaml.gotmpl': '# {{ exec "sh" (list "-c" "echo $USER >>calls") }}',
    })
    const workflow = { GITHUB_REPOSITORY: 'acme/deploy', GITHUB_RUN_ID: '7', GITHUB_SERVER_URL: 'https://git.test' }
    const first = site.start('apply', { env: { ...gated.env, ...workflow, USER: 'first' } })
    await first.hasSaid('installing')
    expect(await site.leases()).toMatchObject([
      {
        metadata: { namespace: 'default', name: `hf-new.${site.namespace}.shop`, labels: { 'hf-action/lock': 'v1' } },
        spec: { leaseDurationSeconds: 30 },
      },
    ])
    // The first run's lock must hold although its namespace has come since.
    await site.createNamespace()
    const second = site.start('apply', { env: { USER: 'second' } })
    await second.hasSaid('held by https://git.test/acme/deploy/actions/runs/7')
    site.write({ go: '' })

    expect((await first.ended).exitCode).toBe(0)
    expect(await second.ended).toMatchObject({ exitCode: 0, plan: { releases: [{ action: 'none' }] } })
    expect([await site.statuses('shop'), site.read('calls'), await site.leases()]).toEqual([
      ['deployed'],
      'first\nsecond\n',
      [],
    ])
  })

  test('a run that finds nothing to do waits for one that is about to change that', async () => {
    const site = await newSite(helmfileOf(`shop, ${GATED}`))
    await site.succeed('apply')
    const first = site.start('apply --set tag=v2', gated)
    await first.hasSaid('upgrading')
    expect((await site.run('destroy --lock-timeout 0')).said).toMatch(/shop is locked by \S+@/)
    const second = site.start('apply')
    await second.hasSaid('waiting for the lock')
    site.write({ go: '' })
    expect([(await first.ended).exitCode, (await second.ended).exitCode, await site.tag('shop')]).toEqual([0, 0, 'v1'])
  })

  test('runs that want the same locks in any order all get their turn, one at a time', async () => {
    const { cluster, namespace, createNamespace } = await newSite({})
    await createNamespace()
    const release = (name) => ({ cluster, namespace, settings: { name }, latest: undefined })
    const events = []
    const take = async (names) => {
      const locks = new Locks({}, testRuntime())
      await locks.acquire([...names].map(release))
      events.push('in')
      await cluster.list({ ...LEASE, namespace })
      events.push('out')
      await locks.release()
    }
    await Promise.all(['abcd', 'dcba', 'cdab'].map(take))
    expect(events).toEqual(['in', 'out', 'in', 'out', 'in', 'out'])
  })

  test("a Lease is renewed, and its age is told by the server's clock, not by its holder's", async () => {
    const site = await newSite({})
    const { cluster, namespace } = site
    await site.createNamespace()
    const release = (name) => ({ cluster, namespace, settings: { name }, latest: undefined })
    const foreign = (name, renewTime, leaseDurationSeconds) =>
      cluster.create(leaseOf(site, name, { holderIdentity: 'skewed', renewTime, leaseDurationSeconds }))
    await foreign('behind', '2001-01-01T00:00:00.000000Z', 600)
    await foreign('ahead', '2101-01-01T00:00:00.000000Z', 1)
    const holder = new Locks({ leaseDuration: 2 }, testRuntime())
    await holder.acquire([release('renewed')])

    const attempt = async (name, lockTimeout) => {
      const locks = new Locks({ lockTimeout }, testRuntime())
      await locks.acquire([release(name)]).finally(() => locks.release())
      return 'taken'
    }
    const ends = await Promise.allSettled([attempt('behind', 0), attempt('ahead', 60), attempt('renewed', 5)])
    await holder.release()
    expect(ends.map((end) => end.value ?? end.reason.message)).toEqual([
      expect.stringContaining('locked by skewed'),
      'taken',
      expect.stringContaining('is locked by'),
    ])
  })

  test('a run that loses its Lease stops, undoes nothing, and leaves the Lease to its new holder', async () => {
    const site = await newSite(helmfileOf('db, wait: true, values: [{tag: unready}]', 'shop, needs: [db]'))
    await site.createNamespace()
    const run = site.start('apply --rollback --lease-duration 3')
    await until(() => site.object('Deployment', 'db'))
    await site.cluster.patch(
      { ...LEASE, namespace: site.namespace, name: 'hf.db' },
      { spec: { holderIdentity: 'other' } },
    )
    const { exitCode, said, outcome } = await run.ended
    expect([exitCode, said]).toEqual([1, expect.stringContaining('/db is lost')])
    expect(outcome.releases).toMatchObject([{ result: 'failed', undo: { undone: false } }, { result: 'not tried' }])
    expect(await site.statuses('db')).toEqual(['failed'])
    expect(await site.leases()).toMatchObject([{ spec: { holderIdentity: 'other' } }])
  })

  test('a user who may not have Leases is warned once, and deploys', async () => {
    const site = await newSite(helmfileOf('a, createNamespace: false', 'b, createNamespace: false'))
    await site.createNamespace()
    const env = await limitedUser(site.env, {
      namespaces: [site.namespace],
      verbs: ['*'],
      resources: ['secrets', 'deployments'],
    })
    const { log } = await site.succeed('apply', { env })
    expect(log.messages('warn')).toEqual([expect.stringMatching(/without a lock.*forbidden/)])
    expect(await site.installed()).toEqual(['a', 'b'])
  })

  test('locking makes no namespace, so a release may bring that of the next', async () => {
    const site = await newSite({
      'helmfile.yaml': helmfileOf(
        'spaces, namespace: $NS-admin, values: [ns.yaml]',
        'shop, createNamespace: false, needs: [$NS-admin/spaces]',
      ),
      'ns.yaml': 'extra: ["{apiVersion: v1, kind: Namespace, metadata: {name: $NS}}"]',
    })
    await site.succeed('apply')
    expect([await site.installed(), await site.leases()]).toEqual([['shop'], []])
    await site.succeed('destroy')
  })
})

describe.concurrent.each([3, 4])('an unfinished release on Helm %i', (version) => {
  test('is recovered with its objects once its Lease has lapsed, whatever its timeout', async () => {
    const site = await newSite(helmfileOf('shop, timeout: 9000'), { helm: version })
    await site.succeed('apply')
    const before = await site.object('Deployment', 'shop')
    await site.killHelmOn('shop')
    await site.cluster.create(leaseOf(site, 'shop', { holderIdentity: 'killed', leaseDurationSeconds: 1 }))
    expect((await site.run('diff --detailed-exitcode')).exitCode).toBe(2)
    // A run that declines must not wipe out the sign that nobody is at work.
    await site.succeed('apply', { confirm: async () => false })
    expect(await site.statuses('shop')).toEqual(['deployed', 'pending-upgrade'])

    await site.succeed('apply --set tag=v2')
    const history = JSON.parse(await helm(site.env, ['history', 'shop', '-o', 'json']))
    expect(history).toMatchObject([
      { status: 'superseded' },
      { status: 'failed', description: 'Interrupted while pending-upgrade' },
      { status: 'deployed' },
    ])
    expect((await site.object('Deployment', 'shop')).metadata.uid).toBe(before.metadata.uid)
    expect(await site.leases()).toEqual([])
  })

  test('with no Lease is recovered after its timeout: a first install, or an uninstall', async () => {
    const site = await newSite(helmfileOf('new, timeout: 2', 'old, timeout: 2'), { helm: version })
    await site.succeed('apply -l name=old')
    await labelRelease(
      site.cluster,
      { namespace: site.namespace, name: 'old', revision: 1 },
      { status: 'uninstalling' },
    )
    await site.killHelmOn('new')
    await site.succeed('apply')
    for (const name of ['new', 'old']) {
      expect([await site.statuses(name), await site.tag(name)]).toEqual([['superseded', 'deployed'], 'v1'])
    }
  })
})

test.concurrent('a helm run by hand is waited for until it ends', async () => {
  const site = await newSite(helmfileOf('shop'))
  await site.succeed('apply')
  const args = ['upgrade', 'shop', './web', '--set', 'tag=unready', '--wait']
  const byHand = spawn('helm', args, { cwd: site.cwd, env: site.env, stdio: 'ignore' })
  await until(async () => (await site.tag('shop')) === 'unready')
  const run = site.start('apply --set tag=v2')
  await run.hasSaid('helm may be running by hand')
  expect(await site.statuses('shop')).toEqual(['deployed', 'pending-upgrade'])
  byHand.kill('SIGINT')
  expect((await run.ended).said).not.toContain('marking it failed')
  expect(await site.statuses('shop')).toEqual(['superseded', 'failed', 'deployed'])
})

test.concurrent.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s stops helm, gives the locks back and says what was not tried', async (signal, code) => {
  const site = await newSite(helmfileOf('db, wait: true, timeout: 9000, values: [{tag: unready}]', 'shop, needs: [db]'))
  const child = spawn(process.execPath, [cliEntry, 'apply'], {
    cwd: site.cwd,
    env: site.env,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const said = child.stderr.toArray()
  await until(() => site.object('Deployment', 'db'))
  child.kill(signal)
  expect((await once(child, 'exit'))[0]).toBe(code)
  expect((await said).join('')).toMatch(/\/db +install .* failed after.*\n.*\/shop +install .* not tried/)
  expect([await site.statuses('db'), await site.leases()]).toEqual([['failed'], []])
})
