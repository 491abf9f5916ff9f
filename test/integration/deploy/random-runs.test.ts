import { expect, test } from 'vitest'
import { parseManifest } from '../../../src/manifest/parse.ts'
import { dice, seeds } from './dice.ts'
import { siteOfThings } from './things.ts'

/*
 * Plays random edits, moves, take-overs, failures and flags, and after each command asks what became of every object.
 * HF_TEST_SEED is the first seed and HF_TEST_SEEDS how many to play. Odd seeds use Helm 3, even ones Helm 4.
 */
const ROUNDS = 10

const RELEASES = ['a', 'b', 'c']
const BY_HAND = ['hand1', 'hand2', 'hand3']
const THINGS = ['t1', 't2', 't3', 't4', ...BY_HAND]

/** The helmfile after one more commit. */
function edited(declared, { chance, pick }) {
  const releases = declared
    .filter(({ installed }) => installed !== false || chance(0.5))
    .map(({ name, things, edit, installed, takeOwnership }) => ({ name, things, edit, installed, takeOwnership }))
  const named = (name: string) => {
    if (!releases.some((release) => release.name === name)) releases.push({ name, things: [], edit: 0 })
    return releases.find((release) => release.name === name)
  }
  const drop = (release, thing) => Object.assign(release, { things: release.things.filter((one) => one !== thing) })
  const take = (release, thing) => {
    const things = [...new Set([...release.things, thing ?? pick(THINGS)])]
    Object.assign(release, { things, installed: true, takeOwnership: chance(0.85) })
  }
  const move = (from, to) => {
    const thing = pick(from.things)
    drop(from, thing)
    take(to, thing)
  }
  const edits = [
    (one) => take(one, pick(THINGS)),
    (one) => take(one, pick(BY_HAND)),
    (one, other) => take(other, pick(one.things)),
    move,
    move,
    (one) => drop(one, pick(one.things)),
    (one) => Object.assign(one, { edit: one.edit + 1 }),
    (one) => Object.assign(one, { installed: false }),
    (one) => releases.splice(releases.indexOf(one), 1),
  ]
  do pick(edits)(named(pick(RELEASES)), named(pick(RELEASES)))
  while (chance(0.6) || releases.length === 0)

  const ordered = chance(0.5) ? releases.toReversed() : releases
  return ordered.map((release, index) => ({
    ...release,
    fail: chance(0.2) ? pick(['pre', 'post', 'post']) : '',
    atomic: chance(0.25),
    cleanupOnFail: chance(0.2),
    needs: ordered.slice(0, index).flatMap(({ name, installed }) => (installed !== false && chance(0.5) ? name : [])),
    hooks: chance(0.07) ? [{ events: ['postsync'], command: 'false' }] : [],
  }))
}

function commandFor(declared, { chance, pick }) {
  const only = chance(0.2) ? pick(declared).name : undefined
  const selector = only ? `-l name=${only} ` : ''
  if (chance(0.12)) return { only, line: `${selector}rollback --uninstall-new` }
  const planning = `${only ? ' --skip-needs' : ''}${chance(0.5) ? ' --prune' : ''}`
  const deploying = `${chance(0.5) ? ' --rollback' : ''}${chance(0.3) ? ' --track' : ''}`
  const verb = pick(['apply', 'apply', 'sync'])
  return { only, verb, line: `${selector}${verb}${planning}${deploying}`, diff: `${selector}diff${planning}` }
}

/** Each `release/thing` that a deployed revision lists. */
async function heldIn(site): Promise<string[]> {
  const lists = RELEASES.map(async (name) => {
    const latest = (await site.history(name)).at(-1)
    const manifest = latest?.status === 'deployed' ? (await latest.content()).manifest : ''
    return parseManifest(manifest).map((thing) => `${name}/${thing.name}`)
  })
  return (await Promise.all(lists)).flat()
}

test.concurrent.each(seeds(4))(
  'nothing that is wanted or was there before is deleted unless the plan showed it: seed %i',
  async (seed) => {
    const random = dice(seed)
    const site = await siteOfThings(seed % 2 ? 3 : 4)
    await Promise.all(BY_HAND.map(site.createByHand))
    const original = await site.uids()
    let declared = [
      { name: 'a', things: ['t1', 't2'], edit: 0 },
      { name: 'b', things: ['t3'], edit: 0 },
    ]
    site.declare(...declared)
    await site.succeed('apply')
    const story = []

    for (let round = 0; round < ROUNDS; round++) {
      declared = edited(declared, random)
      site.declare(...declared)
      const { only, verb, line, diff } = commandFor(declared, random)
      const [before, held] = await Promise.all([site.uids(), heldIn(site)])
      // `sync` prints no plan, so it must keep to what a diff shows.
      const preview = verb === 'sync' ? await site.succeed(diff) : undefined
      const result = await site.run(line)
      const [after, stillHeld] = await Promise.all([site.uids(), heldIn(site)])
      story.push(...declared.map((one) => JSON.stringify(one)), `$ hf ${line}`, result.said, '')
      const told = story.join('\n')
      expect(result.outcome !== undefined || result.said.includes('nothing to roll back'), told).toBe(true)

      const changes = verb ? (preview ?? result).plan.releases.flatMap((release) => release.changes) : []
      const harms = Object.keys(before).flatMap((thing) => {
        if (before[thing] === after[thing]) return []
        const isHeldBy = (name: string, list = held) => list.includes(`${name}/${thing}`)
        const wanting = verb ? declared.filter((one) => one.installed !== false && one.things.includes(thing)) : []
        const isShown = changes.some(({ name, change, kept }) => name === thing && change === 'remove' && !kept)
        const rules = {
          'was there before hf came': before[thing] === original[thing] && !isShown,
          'is wanted': wanting.length > 0 && !isShown,
          'was said to stay': changes.some(({ name, kept }) => name === thing && kept) && !isShown,
          // No plan excuses these.
          'is held by a release that keeps it': verb
            ? wanting.some(({ name }) => isHeldBy(name))
            : RELEASES.some((name) => isHeldBy(name) && isHeldBy(name, stillHeld)),
          'is taken over in this run': wanting.some(
            ({ name, takeOwnership }) => takeOwnership && (only ?? name) === name,
          ),
        }
        return Object.entries(rules).flatMap(([rule, isBroken]) => (isBroken ? `${thing} is deleted, but ${rule}` : []))
      })
      expect(harms, told).toEqual([])
      const lingering = changes.filter(({ name, change, kept, hook }) => {
        const isReplaced = changes.some((other) => other.name === name && other.after)
        return change === 'remove' && !kept && !hook && !isReplaced && name in before && after[name] === before[name]
      })
      if (result.exitCode === 0) expect(lingering, told).toEqual([])
    }
  },
  300_000,
)
