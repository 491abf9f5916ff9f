import { expect, test } from 'vitest'
import { deploysOf, hasFailed } from '../../../../src/pipeline/history/deploys.ts'
import { revisionAfter } from '../../../../src/pipeline/history/revisions.ts'
import { atDeploy, beforeLastDeploy, fallbackAtRisk, stayingAway } from '../../../../src/pipeline/history/targets.ts'

/** Revisions in the order of their making, a minute apart. `N` in a label is the revision's number. */
function pastsOf(...made) {
  const pasts = new Map()
  for (const [
    index,
    { name, status = 'superseded', description, first = 1, annotations, ...labels },
  ] of made.entries()) {
    const past = pasts.get(name) ?? []
    const revision = (past.at(-1)?.number ?? first - 1) + 1
    const own = Object.entries(labels).map(([key, value]) => [`hf-action/${key}`, value.replace('N', revision)])
    const record = {
      name,
      revision,
      status,
      annotations,
      labels: Object.fromEntries(own),
      created: new Date(index * 60_000),
    }
    const located = past[0]?.located ?? { namespace: '', settings: { name } }
    pasts.set(name, [...past, revisionAfter(past, located, record, { description })])
  }
  return [...pasts.values()]
}

let runs = 0
const by = (name: string, deploy: string, more = {}) => ({
  name,
  run: `v1.N.${++runs}-a`,
  deploy: `v1.N.${deploy}`,
  ...more,
})
const movesOf = ({ moves }) => moves.map(({ from, to }) => `${from.record.name} ${from.number} to ${to?.number}`)
const FIRST = [by('shop', 'aaaa.6.1.shard'), by('mail', 'aaaa.6.1.shard')]

test('the shards and attempts of a workflow run are one deploy', () => {
  const pasts = pastsOf(
    ...FIRST,
    by('shop', 'bbbb.7.1.shard'),
    by('mail', 'bbbb.7.1.shard', { status: 'failed' }),
    by('mail', 'bbbb.7.2.shard'),
    by('shop', 'bbbb.7.2.shard'),
  )
  expect(deploysOf(pasts).map((deploy) => [deploy.length, hasFailed(deploy)])).toEqual([
    [2, false],
    [4, false],
  ])
  expect(movesOf(beforeLastDeploy(pasts))).toEqual(['shop 3 to 1', 'mail 3 to 1'])
})

test('on a laptop, a second try belongs to the deploy that failed, and another selection does not', () => {
  const failed = by('shop', 'bbbb.0.0.11111111', { verdict: 'v1.N.completed' })
  const movesAfter = (request) =>
    movesOf(beforeLastDeploy(pastsOf(...FIRST, failed, by('mail', `bbbb.0.0.${request}`))))
  expect([movesAfter('11111111'), movesAfter('22222222')]).toEqual([['shop 2 to 1', 'mail 2 to 1'], ['mail 2 to 1']])
})

test('shards without the deploy label are one deploy by their commit', () => {
  const old = (name, commit) => ({ name, run: `v1.N.${++runs}-a`, commit: `v1.${commit}.0.1.0` })
  const pasts = pastsOf(old('shop', 'aaaa'), old('mail', 'aaaa'), old('shop', 'bbbb'), old('mail', 'bbbb'))
  expect(movesOf(beforeLastDeploy(pasts))).toEqual(['shop 2 to 1', 'mail 2 to 1'])
  expect(movesOf(atDeploy(pasts, 'aaaa'))).toEqual(['shop 2 to 1', 'mail 2 to 1'])
})

test.each([
  { description: 'Upgrade "shop" failed: no' },
  { verdict: 'v1.N.failed' },
  { verdict: 'v1.N.unverified' },
  { rollout: 'v1.N.unconfirmed' },
  { postsync: 'v1.N.pending' },
])('a superseded revision with %o is no target', (failure) => {
  const pasts = pastsOf(...FIRST, by('shop', 'bbbb.7.1.0a', failure), by('shop', 'cccc.8.1.0a'))
  expect(movesOf(beforeLastDeploy(pasts))).toEqual(['shop 3 to 1'])
  expect(() => atDeploy(pasts, 'bbbb')).toThrow('revision 2 of shop failed')
})

test('a rollback to an older commit that was cut short is finished, and not replaced by one to the last deploy', () => {
  const pasts = pastsOf(
    ...FIRST,
    by('shop', 'bbbb.7.1.0a'),
    by('mail', 'bbbb.7.1.0a', { leaving: 'v1.N.1.9000000-a' }),
    by('shop', 'cccc.8.1.0a', { leaving: 'v1.N.1.9000000-a' }),
    { name: 'shop', status: 'failed', description: 'Interrupted while pending-rollback' },
  )
  expect(movesOf(beforeLastDeploy(pasts))).toEqual(['shop 4 to 1', 'mail 2 to 1'])
})

test('--to refuses a deploy that a history no longer reaches', () => {
  const pasts = pastsOf(FIRST[0], by('mail', 'bbbb.7.1.0a', { first: 12 }))
  expect(() => atDeploy(pasts, 'aaaa')).toThrow('the history of mail no longer reaches')
  expect(atDeploy(pasts, 'ffff')).toBeUndefined()
})

test('the last revision that worked is at risk once the history is full', () => {
  const [past] = pastsOf(FIRST[0], by('shop', 'bbbb.7.1.0a', { status: 'deployed', verdict: 'v1.N.failed' }))
  expect([0, 2, 3].map((max) => fallbackAtRisk(past, max, 1)?.number)).toEqual([undefined, 1, undefined])
})

test.each([
  [{ annotations: { 'hf-action/removed': 'v1.ns/a.b,ns/c' } }, 'only uninstalled releases (ns/a.b, ns/c).'],
  [{ removal: 'v1.N.later' }, 'only uninstalled releases.'],
])('a deploy with %j is not the last change, unless the rollback is about other releases', (stored, note) => {
  const pasts = pastsOf(...FIRST, by('shop', 'bbbb.7.1.0a', stored))
  expect(beforeLastDeploy(pasts)).toMatchObject({ moves: [], notes: [expect.stringContaining(note)] })
  expect(movesOf(beforeLastDeploy(pasts, () => false))).toEqual(['shop 2 to 1'])
})

test('a rollback names what its deploy uninstalled, unless that is back or not its concern', () => {
  const annotations = { 'hf-action/removed-with': 'v1./blog,/mail' }
  const pasts = pastsOf(...FIRST, by('shop', 'bbbb.7.1.0a', { annotations }))
  const { moves } = beforeLastDeploy(pasts)
  expect(movesOf({ moves })).toEqual(['shop 2 to 1'])
  expect(stayingAway(pasts, moves, () => true)).toEqual([expect.stringContaining('stay away (/blog).')])
  expect(stayingAway(pasts, moves, () => false)).toEqual([])
})

test.each([
  [{}, true],
  [{ verdict: 'v1.N.incomplete' }, false],
  [{ rollout: 'v1.N.failed' }, false],
])('an uninstalled revision with the labels %j has worked: %s', (labels, worked) => {
  const [[revision]] = pastsOf(by('shop', 'aaaa.6.1.0a', { status: 'uninstalled', ...labels }))
  expect(revision.worked).toBe(worked)
})
