import { expect, test } from 'vitest'
import { withoutLeftovers } from '../../../../src/pipeline/plan/leftovers/fields.ts'

const env = (...names: string[]) => ({ env: names.map((name) => ({ name, value: 'x' })) })
const probe = { probe: { path: '/' } }

test.each([
  ['an added item', { live: env('A', 'B', 'HOOK'), failed: env('A', 'B'), next: env('A') }, env('A', 'HOOK')],
  ['a field with its defaults', { live: { probe: { path: '/', period: 10 } }, failed: probe, next: {} }, {}],
  ['not what changed since', { live: { replicas: 7 }, failed: { replicas: 2 }, next: {} }, { replicas: 7 }],
  ['not what helm will remove', { live: probe, failed: probe, base: probe, next: {} }, probe],
  ['not a changed value', { live: { tag: 'bad' }, failed: { tag: 'bad' }, next: { tag: 'new' } }, { tag: 'bad' }],
  [
    'only its own annotations',
    { live: { annotations: { a: '1', b: '2' } }, failed: { annotations: { a: '1' } }, next: {} },
    { annotations: { b: '2' } },
  ],
])('before helm runs, %s goes', (_, specs, expected) => {
  const versions = Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, { spec }]))
  expect(withoutLeftovers(versions, false)).toEqual({ spec: expected })
})

test('after helm has run, what the failed revision changed or dropped is put back', () => {
  const failed = { spec: { size: 'large', args: ['b'], ...env('A') } }
  const next = { spec: { size: 'small', args: ['a'], mode: 'slow', ...env('A', 'B') } }
  expect(withoutLeftovers({ live: failed, failed, next }, true)).toEqual(next)
})

test("a Secret's key goes although it was declared as text", () => {
  const failed = { kind: 'Secret', stringData: { kept: 'a', added: 'b' } }
  const live = { kind: 'Secret', data: { kept: btoa('a'), added: btoa('b') } }
  const next = { kind: 'Secret', stringData: { kept: 'a' } }
  expect(withoutLeftovers({ live, failed, next }, false).data).toEqual({ kept: btoa('a') })
})
