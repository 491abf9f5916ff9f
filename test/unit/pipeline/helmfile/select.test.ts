import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { groupByNeeds, needsAmong } from '../../../../src/pipeline/helmfile/order.ts'
import { listedReleases, noMatchingRelease, selectReleases } from '../../../../src/pipeline/helmfile/select.ts'
import { contradict, matchesAny, parseSelector } from '../../../../src/pipeline/helmfile/selectors.ts'
import { load } from './project.ts'

const names = (releases) => releases.map(({ name }) => name)

function withReleases(releases, selectors = []) {
  return load(
    { 'helmfile.yaml': `releases:\n${releases.map((keys) => `  - {chart: c, ${keys}}\n`).join('')}` },
    { selectors },
  )
}

describe('needs', () => {
  const chain = ['name: web, needs: [api, api]', 'name: api, needs: [db]', 'name: db', 'name: alone']

  test('order holds through a release that is not selected, and a need may be listed twice', async () => {
    const { state } = await withReleases(chain, ['name!=api'])
    const selected = selectReleases(state)
    expect(groupByNeeds(state, selected).map(names)).toEqual([['db', 'alone'], ['web']])
    expect([...needsAmong(state, selected)].map(([one, needs]) => [one.name, names(needs)])).toEqual([
      ['db', []],
      ['alone', []],
      ['web', ['db']],
    ])
  })

  test('includeNeeds takes the whole chain, and skipNeeds: false refuses a gap', async () => {
    const { state, failureOf } = await withReleases(chain, ['name=web'])
    expect(names(selectReleases(state, { includeNeeds: true }))).toEqual(['db', 'api', 'web'])
    expect(await failureOf(() => selectReleases(state, { skipNeeds: false }))).toMatch(
      /:2: web needs api, which is not selected/,
    )
  })

  test('of two releases with one ID, the enabled one is needed', async () => {
    const releases = [
      'name: web, needs: [db]',
      'name: db, version: new',
      'name: db, version: old, condition: false, needs: [web]',
    ]
    const { state } = await withReleases(releases, ['name=web'])
    expect(selectReleases(state, { includeNeeds: true }).map(({ version }) => version)).toEqual(['new', ''])
  })

  test('releases that share an ID stand where the first of them does', async () => {
    const { state } = await withReleases(['name: b, condition: false', 'name: a', 'name: b'])
    expect(names(selectReleases(state))).toEqual(['b', 'a'])
  })

  test('one that is not installed warns, or fails on request', async () => {
    const { state, host, warnings, failureOf } = await withReleases([
      'name: web, namespace: n, needs: [db]',
      'name: db, namespace: n, installed: false',
    ])
    expect(names(selectReleases(state, { log: host.runtime.log }))).toEqual(['db', 'web'])
    expect(warnings()).toEqual(['n/web needs n/db, which has installed: false'])
    expect(await failureOf(() => selectReleases(state, { enforceNeedsAreInstalled: true }))).toContain(
      'installed: false',
    )
  })

  test.each([
    [['name: a', 'name: b, needs: [c]', 'name: c, needs: [b]'], /:4: these needs form a cycle: b -> c -> b/],
    [['name: a, needs: [a]'], /cycle: a -> a/],
    [['name: a, needs: [postgers]', 'name: postgres'], /:2: a needs postgers.*did you mean "postgres"/s],
    [['name: a, needs: [db]', 'name: db, namespace: data'], /did you mean "data\/db"/],
    [['name: a', 'name: a'], /:3: the release a is declared twice.*first declared at helmfile.yaml:2/s],
    [['name: a', 'name: b, condition: x.enabled'], /:3: the condition x.enabled cannot be read: x is not among/],
    [['name: a, condition: x.on'], /ends in .enabled/],
  ])('%j is refused, selected or not', async (releases, expected) => {
    const { state, failureOf } = await withReleases(releases, ['name=a'])
    expect(await failureOf(() => selectReleases(state))).toMatch(expected)
  })

  test('a chain of thousands does not overflow the stack', async () => {
    const { state } = await withReleases(
      Array.from({ length: 5000 }, (_, n) => `name: r${n}, needs: [${n < 4999 ? `r${n + 1}` : ''}]`),
    )
    expect(selectReleases(state)[0].name).toBe('r4999')
  })
})

test('a listing shows disabled releases only without a selector', async () => {
  const releases = ['name: a, condition: false', 'name: b']
  expect(names(listedReleases((await withReleases(releases)).state))).toEqual(['a', 'b'])
  expect(names(listedReleases((await withReleases(releases, ['name!=x'])).state))).toEqual(['b'])
})

describe('when nothing matches', () => {
  test('the nearest environment is suggested', async () => {
    const { project } = await load({ 'helmfile.yaml': 'environments: {live: , test: }\n' }, { environment: 'lvie' })
    expect(noMatchingRelease(project)).toMatchObject({ exitCode: 3, hint: 'did you mean "live"?' })
  })

  test('the nearest label is suggested', async () => {
    const { project } = await withReleases(['name: shop'], ['name=shpo'])
    expect(noMatchingRelease(project).hint).toBe('did you mean "name=shop"?')
  })
})

describe('selectors', () => {
  test.each(['web', '=a', 'a=', 'a==b', 'a=b,', 'a = b', 'a=b:c', ''])('%j is refused', (text) => {
    expect(() => parseSelector(text)).toThrow('is not a valid selector')
  })

  test('any text is either a selector or a clear error', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab=!,./+-_ \né') })
    const isHandled = (input) => {
      try {
        return (
          parseSelector(input)
            .map(({ label, negated, value }) => `${label}${negated ? '!' : ''}=${value}`)
            .join() === input
        )
      } catch (error) {
        return error instanceof UserError
      }
    }
    fc.assert(fc.property(text, isHandled), { seed: 1, numRuns: 2000 })
  })

  test('lists that contradict each other match no release together', () => {
    const word = fc.constantFrom('a', 'b', 'constructor')
    const term = fc.tuple(word, fc.constantFrom('=', '!='), word).map((pieces) => pieces.join(''))
    const list = fc.array(fc.array(term, { minLength: 1, maxLength: 2 }).map(String), { maxLength: 2 })
    const matches = (texts, labels) => matchesAny(texts.map(parseSelector), labels)
    const isSound = (some, others, labels) =>
      !contradict(some.map(parseSelector), others.map(parseSelector)) ||
      !(matches(some, labels) && matches(others, labels))
    fc.assert(fc.property(list, list, fc.dictionary(word, word), isSound), { seed: 2, numRuns: 2000 })
  })
})
