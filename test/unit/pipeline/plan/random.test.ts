import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isOnlyRandom } from '../../../../src/pipeline/plan/plan.ts'
import { terminalPlan } from '../../../../src/pipeline/report/terminal.ts'
import { changesOf, configMap, object, planWith, releaseOf, workload } from '../../../rig/plans.ts'

const [OLD, FIRST, SECOND] = ['q7Xk2mPw9ZrT', 'Lb4nV8cYe1Hs', 'uD3gJ6fRa0Wo']
const shown = (changes, more = {}) => terminalPlan(planWith([releaseOf('shop', changes, more)]), { color: false })
const rendered = (before, after = before) => changesOf([before(OLD)], [after(FIRST)], [after(SECOND)])
const text = (template) => (word) => configMap('a', { file: template.replaceAll('$', word) })
const pem = (word) =>
  `-----BEGIN CERTIFICATE-----\nMIID${word}/same\nsame+${word.repeat(word === OLD ? 2 : 1)}\n-----END CERTIFICATE-----\n`

test.each([
  ['a whole value', text('$')],
  ['a part of a line', text('postgres://app:$@db/shop')],
  ['lines of a file', text('user = app\npassword = $\nport = 80\nsalt = x-$\n')],
  ['base64 outside a Secret', (word) => configMap('a', { file: btoa(`password: ${word}`) })],
  ['a certificate of any length', (word) => configMap('a', { file: pem(word) })],
  ['a UUID', (word) => text('id: $')(`${word.slice(0, 4)}-${word.slice(4, 8)}-${word.slice(8)}`)],
  ["a list item's name", (word) => workload('Deployment', 'a', { pod: { volumes: [{ name: `v-${word}` }] } })],
  ["an object's name", (word) => object('batch/v1', 'Job', `migrate-${word}`, { spec: { template: { a: word } } })],
])('%s that is random is folded and hidden', async (_, make) => {
  const changes = await rendered(make)
  expect(changes.map(isOnlyRandom)).toEqual([true])
  expect(JSON.stringify(changes)).not.toMatch(/q7Xk|Lb4n|uD3g/)
  expect(shown(changes)).toContain('1 only in generated values')
  expect(shown(changes)).not.toMatch(/^[-+] |risk/im)
})

test.each([
  ['after it on its line', 'db://app:$@old-host/x', 'db://app:$@new-host/x'],
  ['before it on its line', 'db://old:$@host/x', 'db://new:$@host/x'],
  ['on another line', 'mode = old\npassword = $\n', 'mode = new\nmore = 1\npassword = $\n'],
  ['on both sides of it', 'old:$:old', 'new:$:new'],
])('a real change %s shows, and the generated value does not', async (_, before, after) => {
  const output = shown(await rendered(text(before), text(after)))
  expect(output).toMatch(/^\+ .*new/m)
  expect(output).toContain('1 to upgrade')
  expect(output).not.toMatch(/q7Xk|Lb4n|uD3g/)
})

test('a value that becomes random, or longer, is a real change', async () => {
  expect((await rendered(text('admin'), text('$'))).map(isOnlyRandom)).toEqual([false])
  expect((await rendered(text('$'), text('$$'))).map(isOnlyRandom)).toEqual([false])
})

test('items in random order are no change, but another item is', async () => {
  const args = (...list) => [workload('Deployment', 'a', { container: { args: list } })]
  expect((await changesOf(args('c', 'a', 'b'), args('a', 'b', 'c'), args('b', 'a', 'c'))).map(isOnlyRandom)).toEqual([
    true,
  ])
  expect(shown(await changesOf(args('a', 'x'), args('a', 'b'), args('b', 'a')))).toMatch(/^- +- x\n\+ +- b/m)
})

test('no edit to the fixed words round a random one is ever folded away', async () => {
  const words = fc.array(fc.constantFrom('aa', 'bb', 'host', 'v1', '\n', '$'), { minLength: 1, maxLength: 7 })
  const property = fc.asyncProperty(words, words, async (one, other) => {
    const [before, after] = [one, other].map((list) => `<${list.join(' ')} $>`)
    const fixed = (template) => template.replace(/[$ ]/g, '')
    fc.pre(fixed(before) !== fixed(after))
    expect((await rendered(text(before), text(after))).map(isOnlyRandom)).toEqual([false])
  })
  await fc.assert(property, { seed: 7, numRuns: 300 })
})

test('the reader learns when chance restarts pods or replaces a password, unless lookup may prevent it', async () => {
  const objects = (word) => [
    object('v1', 'Secret', 'db', { data: { password: btoa(word) } }),
    workload('Deployment', 'a', { container: { env: [{ name: 'ROLL', value: word }] } }),
  ]
  const changes = await changesOf(objects(OLD), objects(FIRST), objects(SECOND))
  expect(shown(changes)).toMatch(/^Risk .*Secret db .*data.password.*replaces the password/m)
  expect(shown(changes)).toContain('restarts its pods')
  expect(JSON.stringify(changes)).toContain('"value":"<generated>"')
  expect(shown(changes, { blindLookup: true })).toContain('may replace a password')
  expect(shown(changes, { blindLookup: true })).toMatch(/No cluster answered lookup in shop/)
})

test('a first install hides what it generates', async () => {
  const make = text('token: $')
  expect(shown(await changesOf([], [make(FIRST)], [make(SECOND)]))).toContain('token: <generated>')
})
