import { chmodSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { valetConfig } from '../../../../src/commands/valet/config.ts'
import { workflowBench } from '../../../rig/valet.ts'

function configured(files = {}, env = {}) {
  const bench = workflowBench(files, { env })
  const path = files['c.yaml'] === undefined ? {} : { globalConfigPath: 'c.yaml' }
  const config = (words, options = {}) => bench.call((session) => valetConfig({ ...path, ...options }, session, words))
  return { ...bench, config }
}

test('set stores pairs in format 1, for the owner alone, and a missing file prints nothing', async () => {
  const { config, env, printed } = configured()
  expect([await config([]), printed()]).toEqual(['', ''])
  expect(await config(['set', 'A=b=c', 'ON=yes', 'N=1'])).toBe('')
  expect(await config(['registry', 'add'], { registryName: 'team', registryPath: '/srv/flows' })).toBe('')
  const path = join(env.HOME, '.valet', 'global.yaml')
  const stored =
    'env:\n  A: b=c\n  "ON": "yes"\n  "N": "1"\nregistries:\n  team:\n    directory:\n      path: /srv/flows\n'
  expect(readFileSync(path, 'utf8')).toBe(stored)
  expect([statSync(path).mode & 0o777, statSync(join(path, '..')).mode & 0o777]).toEqual([0o600, 0o700])
  expect([await config([]), printed()]).toEqual(['', stored])
})

test("a change keeps the file's comments and other entries, and takes away others' access", async () => {
  const { config, cwd, read } = configured({ 'c.yaml': '# mine\nenv:\n  A: old # why\n  B: 010\nregistries: {}\n' })
  chmodSync(join(cwd, 'c.yaml'), 0o777)
  expect(await config(['set', 'A=new'])).toBe('')
  expect(read('c.yaml')).toBe('# mine\nenv:\n  A: new # why\n  B: "010"\n')
  expect(statSync(join(cwd, 'c.yaml')).mode & 0o777).toBe(0o600)
})

test.each([
  [['set']],
  [['set', 'A=1', 'B']],
  [['set', '=1']],
  [['registry', 'add']],
  [['registry', 'delete']],
  [['unset']],
])('config %j is refused, and nothing is written', async (words) => {
  const { config, read } = configured({ 'c.yaml': 'env: {A: old}' })
  expect(await config(words)).toMatch(/needs|takes/)
  expect(read('c.yaml')).toBe('env: {A: old}')
})

test('add replaces a registry, list shows it, and delete knows only those that exist', async () => {
  const { config, printed } = configured({
    'c.yaml': 'registries: {a: {directory: {path: old}}, b: {directory: {path: x}}}',
  })
  expect(await config(['registry', 'add'], { registryName: 'a', registryPath: 'new' })).toBe('')
  expect(await config(['registry', 'delete'], { registryName: 'b' })).toBe('')
  expect(await config(['registry', 'delete'], { registryName: 'b' })).toContain('there is no registry named b')
  await config(['registry', 'list'])
  expect(printed()).toBe('a: new\n')
})

test('printing the config hides secret-named variables and logins', async () => {
  const text = 'env: {LICENSE_KEY: abc, REGION: eu}\nregistries: {a: {directory: {path: "https://me:pw@flows.test"}}}'
  const { config, printed } = configured({ 'c.yaml': text })
  await config([])
  expect(printed()).toMatch(/LICENSE_KEY: "\*\*\*"\n {2}REGION: eu.*https:\/\/flows.test/s)
})

test('the config fills the variables that are unset or empty', async () => {
  const bench = configured(
    {
      'c.yaml': 'version: 1\nenv: {A: config, B: config, C: config}',
      'w.yaml': 'steps: [{bash: {inline: echo $A $B $C > seen}}]',
    },
    { A: 'real', B: '' },
  )
  expect(await bench.run({ globalConfigPath: 'c.yaml' })).toBe('')
  expect(bench.read('seen')).toBe('real config config\n')
})

test('a later format is refused, and an error quotes no line', async () => {
  expect(await configured({ 'c.yaml': 'version: 2' }).config(['set', 'A=1'])).toContain('has format 2')
  expect(await configured({ 'c.yaml': 'env: [TOKEN=abc]' }).config([])).toBe('c.yaml:1: env must be a map, not a list')
})
