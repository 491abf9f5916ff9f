import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadProject } from '../../../../src/pipeline/helmfile/load.ts'
import { inMode, MODES, servicesInMode } from '../../../../src/pipeline/helmfile/modes.ts'
import { hostFor } from './project.ts'

/** Its one release is named after the number of times that the program has run. */
const COUNTING = `{{ exec "sh" (list "-c" "echo >> runs; printf run%d $(wc -l < runs)") }}`

const hostNaming = (name) =>
  hostFor({ 'helmfile.yaml.gotmpl': `releases:\n- chart: ./c\n  name: ${name}\n` }, { PATH: process.env.PATH })
const nameIn = async (host) => (await loadProject({}, host)).states[0].releases[0].name

test('run shares the output of a program, and rerun keeps its own apart', async () => {
  const real = hostNaming(COUNTING)
  expect(await nameIn(inMode(real, 'inTurn'))).toBe('run1')
  expect(await nameIn(inMode(real, 'fresh'))).toBe('run2')
  expect(await nameIn(real)).toBe('run1')
})

test('replay starts no program, and leaves no made-up answer behind', async () => {
  const real = hostNaming(COUNTING)
  const replaying = inMode(real, 'learnSecrets')
  expect(await nameIn(replaying)).toBe('unknown')
  expect(await nameIn(inMode(replaying, 'fresh'))).toBe('unknown')
  expect(await nameIn(real)).toBe('run1')
  expect(await nameIn(replaying)).toBe('run1')
  expect(await nameIn(inMode(real, 'learnSecrets', { recorded: new Map(), onUnrecorded: () => 'other' }))).toBe('other')
})

test.each([COUNTING, '{{ readFile "helmfile.yaml.gotmpl" | len }}'])(
  'no mode on top of refuse allows %s',
  async (name) => {
    const real = hostNaming(name)
    const refusing = inMode(real, 'hookDigest')
    for (const host of [refusing, inMode(refusing, 'fresh'), inMode(refusing, 'learnSecrets')]) {
      await expect(nameIn(host)).rejects.toThrow('may not run programs or read files')
    }
    expect(existsSync(join(real.runtime.cwd, 'runs'))).toBe(false)
  },
)

test('random values stay fixed in a mode on top of one that fixes them', async () => {
  const real = hostNaming('r{{ randAlpha 20 | lower }}')
  const fixed = inMode(real, 'history')
  expect(await nameIn(inMode(fixed, 'fresh'))).toBe(await nameIn(fixed))
  expect(await nameIn(real)).not.toBe(await nameIn(real))
})

test("a place and a log reach both runtimes, and variables for exec only the loader's", () => {
  const host = hostNaming('a')
  const place = { cwd: '/copy', env: { A: '1' } }
  const base = servicesInMode({ runtime: host.runtime, host }, 'base', { atBase: host.secrets, place })
  for (const runtime of [base.runtime, base.host.runtime]) {
    expect(runtime).toMatchObject(place)
    runtime.log.warn('hidden')
    runtime.log.debug('shown')
  }
  expect(host.runtime.log.messages('warn')).toEqual([])
  expect(host.runtime.log.messages('debug')).toEqual(['shown', 'shown'])

  const inTurn = servicesInMode(base, 'inTurn', { execVariables: { B: '2' } })
  expect([inTurn.runtime.env, inTurn.host.runtime.env]).toEqual([{ A: '1' }, { A: '1', B: '2' }])
})

test('the architecture page has the same table', () => {
  const page = readFileSync(join(import.meta.dirname, '../../../../docs/internals/architecture.md'), 'utf8')
  const rows = page
    .split('\n## Modes\n')[1]
    .split('\n## ')[0]
    .match(/^\| `.*/gm)
  expect(rows.map((row) => row.match(/\w+/g).slice(0, 5))).toEqual(
    Object.entries(MODES).map(([name, { secrets, exec, random, log }]) => [name, secrets, exec, random, log]),
  )
})
