import { describe, expect, test } from 'vitest'
import { UserError } from '../../../src/base/errors/user-error.ts'
import { carryOut } from '../../../src/pipeline/deploy/carry-out.ts'
import { planDeploy } from '../../../src/pipeline/deploy/plan-deploy.ts'
import { helmfileOf, newSite } from './site.ts'

const undoOf = ({ outcome }) => Object.fromEntries(outcome.releases.map(({ name, undo }) => [name, undo?.detail]))

describe.concurrent.each([3, 4])('--rollback on Helm %i', (version) => {
  test('takes back upgrades, installs and uninstalls, the last first, and nothing else', async () => {
    const site = await newSite(helmfileOf('db', 'idle', 'old', 'shop'), { helm: version })
    await site.succeed('apply')
    site.declare(
      'db, values: [{tag: v2}]',
      'idle',
      'old, installed: false',
      'new, needs: [db]',
      'shop, needs: [new], values: [{tag: crash}]',
      'late, needs: [shop]',
    )
    const result = await site.run('apply --track --rollback')
    expect([result.exitCode, result.said]).toEqual([
      1,
      expect.stringContaining('1 failed, 3 done, 1 not tried, 4 undone'),
    ])
    expect([...result.said.matchAll(/(\w+): (?:rolling back|uninstalling again)/g)].map((match) => match[1])).toEqual([
      'shop',
      'new',
      'db',
      'old',
    ])
    expect(undoOf(result)).toMatchObject({
      new: 'uninstalled again',
      old: expect.stringContaining('without the data'),
      late: undefined,
    })
    expect(await site.installed()).toEqual(['db', 'idle', 'old', 'shop'])
    expect(await Promise.all(['db', 'old', 'shop', 'new'].map(site.tag))).toEqual(['v1', 'v1', 'v1', undefined])
    expect(await site.statuses('idle')).toEqual(['deployed'])
    const past = JSON.parse((await site.succeed('-l name=old history --output json')).stdout)
    expect(past.map(({ kind, result }) => `${kind} ${result}`)).toEqual(['rollback done', 'deploy done'])

    site.declare('db', 'idle', 'old, installed: false', 'shop')
    expect((await site.succeed('apply --rollback')).outcome.releases).toMatchObject([{ name: 'old' }])
    expect(await site.statuses('old')).toEqual([])
  })
})

test.concurrent('--rollback leaves what helm has rolled back, and keeps a release that an earlier run failed to install', async () => {
  const site = await newSite(
    helmfileOf('safe, atomic: true', 'broken, wait: true, timeout: 1, values: [{tag: unready}]'),
  )
  await site.run('apply')
  const result = await site.run('apply --track --rollback --set tag=crash')
  expect(undoOf(result)).toEqual({
    safe: 'rolled back to revision 1 by helm',
    broken: 'no earlier revision was ever deployed',
  })
  expect(await site.statuses('safe')).toEqual(['superseded', 'failed', 'deployed'])
  expect(await site.statuses('broken')).toEqual(['failed', 'failed'])
})

test.concurrent('a verification runs under the locks, and its failure is undone before anything is pruned', async () => {
  const site = await newSite(helmfileOf('shop', 'mail'))
  await site.succeed('apply')
  site.declare('shop, values: [{tag: v2}]')
  const seen = []
  const verify = async () => {
    seen.push(await site.tag('shop'), (await site.leases()).length)
    throw new UserError('the shop does not answer')
  }
  const work = async (options, session) => carryOut(await planDeploy('apply', options, session), session, { verify })
  const { exitCode, outcome } = await site.run('apply --rollback --prune', { work })
  expect([exitCode, seen, outcome.failure]).toEqual([1, ['v2', 2], 'the shop does not answer'])
  expect([await site.tag('shop'), await site.installed()]).toEqual(['v1', ['mail', 'shop']])
  expect((await site.run('rollback')).said).toContain('already back at revision 1')
})

test.concurrent('a run whose cleanup hook fails still reports what it deployed', async () => {
  const site = await newSite(`hooks: [{events: [cleanup], command: 'false'}]\n${helmfileOf('shop')}`)
  expect(await site.run('apply')).toMatchObject({
    exitCode: 1,
    plan: { releases: [{ name: 'shop', action: 'install' }] },
    outcome: { releases: [{ name: 'shop', result: 'done' }] },
  })
})

test.concurrent('hf rollback undoes the last run only, dependents first, and uninstalls only when asked', async () => {
  const site = await newSite(helmfileOf('db', 'shop, needs: [db]', 'mail'))
  await site.succeed('apply')
  expect(await site.run('rollback')).toMatchObject({
    exitCode: 1,
    said: expect.stringContaining('nothing to roll back'),
  })
  await site.succeed('apply -l name=mail --set tag=v2')
  site.declare('db', 'shop, needs: [db]', 'mail', 'new')
  await site.succeed('apply -l name!=mail --set tag=v3')

  const { said } = await site.succeed('rollback --track')
  expect(said).toMatch(/shop: rolling back.*db: rolling back/s)
  expect(await Promise.all(['db', 'shop', 'mail', 'new'].map(site.tag))).toEqual(['v1', 'v1', 'v2', 'v3'])
  await site.succeed('rollback -l name=mail -l name=new --uninstall-new')
  await site.succeed('rollback -l name=mail')
  expect(await Promise.all(['mail', 'new'].map(site.tag))).toEqual(['v1', undefined])
})
