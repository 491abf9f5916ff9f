import { expect, test } from 'vitest'
import { Tools } from '../../../../src/clients/tools/tools.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { perturbedSecretSources } from '../../../../src/secrets/sources/perturbed.ts'
import { placeholderSecretSources } from '../../../../src/secrets/sources/placeholder.ts'
import { realSecretSources } from '../../../../src/secrets/sources/real.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'

function real(env = {}, secretVariables = [], files = {}) {
  const runtime = testRuntime({ cwd: makeProject(files), env })
  const redactor = new Redactor()
  const sources = realSecretSources({ runtime, redactor, tools: new Tools(runtime), secretVariables })
  return { sources, redactor, directory: runtime.cwd }
}

test.each([
  ['DB_PASSWORD', true],
  ['apiToken', true],
  ['CLIENT_SECRET', true],
  ['SSH_KEY', true],
  ['APIKEY', true],
  ['DB_PASS', true],
  ['IMAGE_TAG', false],
  ['KEYCLOAK_VERSION', false],
  ['PWD', false],
])('the variable %s is secret once a template reads it: %s', (name, isSecret) => {
  const { sources, redactor } = real({ [name]: 'marzipan-77' })
  expect(redactor.holdsSecret('marzipan-77')).toBe(false)
  expect(sources.variable(name)).toBe('marzipan-77')
  expect(redactor.holdsSecret('marzipan-77')).toBe(isSecret)
})

test('of any other variable that a template reads, the password in a URL is secret', () => {
  const { sources, redactor } = real({ DATABASE_URL: 'pg://shop:marzipan-77@db/shop' })
  expect(redactor.redact(sources.variable('DATABASE_URL'))).toBe('pg://shop:***@db/shop')
})

test('a variable of secret-env is secret even if nothing reads it', () => {
  expect(real({ LICENCE: 'marzipan-77' }, ['LICENCE']).redactor.holdsSecret('marzipan-77')).toBe(true)
})

test('a large number is hidden as helm prints it', async () => {
  const { sources, redactor, directory } = real({}, [], { 'd.yaml': 'pin: 12345678' })
  await sources.resolve([{ text: 'ref+file://d.yaml#/pin', directory }])
  expect(redactor.redact('12345678, 1.2345678e+07')).toBe('***, ***')
})

test('a reference that stands as a key gives the map that its text holds', async () => {
  const { sources, directory } = real({}, [], { 'd.yaml': 'a: b' })
  const [answer] = await sources.resolve([{ text: 'ref+file://d.yaml', directory, standsAs: 'key' }])
  expect(answer).toEqual(new Map([['a', 'b']]))
})

test('a placeholder depends on the reference or the name alone', async () => {
  const ask = async (env, files) => {
    const sources = placeholderSecretSources({ runtime: { env }, secretVariables: ['LICENCE'] })
    const directory = makeProject(files)
    const texts = ['ref+file://word.txt', 'db://ref+vault://a#/b+@host', 'ref+sops://absent.yaml#/a']
    const answers = await sources.resolve(texts.map((text) => ({ text, directory })))
    return [...answers, sources.variable('DB_PASSWORD'), sources.variable('LICENCE'), sources.variable('TAG')]
  }
  const withKeys = await ask({ DB_PASSWORD: 'one', LICENCE: 'two', TAG: 'v1' }, { 'word.txt': 'three' })
  expect(withKeys).toEqual(await ask({ TAG: 'v1' }, {}))
  expect(new Set(withKeys).size).toBe(withKeys.length)
  expect(withKeys[1]).toMatch(/^db:\/\/\w{32}@host$/)
  expect(withKeys[5]).toBe('v1')
})

test('marking changes short secrets alone, keeps their type, and asks nothing new', async () => {
  const files = { 'd.yaml': 'pin: 4821\non: true\nuser: admin\nlong: marzipan-77' }
  const { sources, redactor, directory } = real({ A_KEY: 'ab', TAG: 'v1' }, [], files)
  const texts = ['pin', 'on', 'user', 'long'].map((key) => `ref+file://d.yaml#/${key}`)
  const references = [...texts, `db://${texts[2]}+@host`].map((text) => ({ text, directory }))
  await sources.resolve(references)
  const marked = perturbedSecretSources(sources, redactor)
  expect(await marked.resolve(references)).toEqual([2232n, false, 'qqqqq', 'marzipan-77', 'db://qqqqq@host'])
  expect([marked.variable('A_KEY'), marked.variable('TAG')]).toEqual(['qq', 'v1'])
  await expect(marked.resolve([{ text: 'ref+echo://new', directory }])).rejects.toThrow('not asked for before')
})
