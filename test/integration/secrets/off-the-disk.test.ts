import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { cliEntry, hf } from '../../rig/hf.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'
import { ageKey, encrypt, spyOn } from './fixtures.ts'

const key = await ageKey()

function filesHolding(word, ...folders) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => statSync(path).isFile() && readFileSync(path, 'latin1').includes(word))
}

async function setUp(release, beforeHelm = '') {
  const cwd = projectWithCharts({ 'helmfile.yaml.gotmpl': `releases:\n  - name: shop\n    chart: ./chart\n${release}` })
  const TMPDIR = temporaryFolder('tmp')
  const base = await testEnvironment({ cluster: false, tools: ['kustomize'] })
  const spy = spyOn('helm', await ensureTool('helm4'), base.PATH, beforeHelm)
  const secrets = { SOPS_AGE_KEY: key.identity, DB_PASSWORD: 'env-walrus-1', PIN_KEY: 'x7Kq' }
  return { cwd, spy, env: { ...base, ...secrets, TMPDIR, PATH: spy.PATH } }
}

test('while helm runs, no secret is in its arguments or on the disk', async () => {
  const { cwd, env, spy } = await setUp(
    `    values: [{plain: 1}, {a: {{ env "DB_PASSWORD" }} }, {b: {{ env "PIN_KEY" }} }]
    secrets: [s.yaml]
    set:
      - {name: c, value: {{ env "DB_PASSWORD" | b64enc }} }
      - {name: d, values: [one, {{ env "PIN_KEY" }}]}
      - {name: public, value: 5}
    setString: [{name: e, value: "ref+envsubst://$DB_PASSWORD"}]
    env: [{name: f, value: DB_PASSWORD}]
`,
    'grep -rlE "walrus|x7Kq" "$TMPDIR" . >>"$HOME/found"',
  )
  await encrypt(cwd, 's.yaml', 'g: sops-walrus-2\n', key)
  const { stdout, stderr } = await hf(['template'], { cwd, env })
  const [a, c] = [env.DB_PASSWORD, btoa(env.DB_PASSWORD)]
  const expected = { a, b: 'x7Kq', c, d: ['one', 'x7Kq'], e: a, f: a, g: 'sops-walrus-2', plain: 1, public: 5 }
  expect(stdout, stderr).toContain(JSON.stringify(expected))
  expect(spy.calls().at(-1)).toMatch(/--values - --set public=5$/)
  expect(readFileSync(join(env.HOME, 'found'), 'utf8')).toBe('')
})

test('a secret assignment gives the values that the same text gives as a flag', async () => {
  const cases = [
    ['set', 'a.b', 'true'],
    ['set', 'a.list[1].x', '5432'],
    ['set', 'a.dotted\\.key', 'a,b{c}=d'],
    ['set', 'gone', 'null'],
    ['set', 'zero', '007'],
    ['setString', 'beats', 'false'],
    ['set', 'beats', 'loser'],
  ]
  const release = (write) => {
    const entries = (key) =>
      cases.filter(([one]) => one === key).map(([, name, value]) => ({ name, value: write(value) }))
    const keys = { set: [{ name: 'a.list', values: ['x', null] }, ...entries('set')], setString: entries('setString') }
    return `releases: [${JSON.stringify({ name: 'shop', chart: './chart', values: [{ gone: 1, a: { kept: 1 } }], ...keys })}]`
  }
  const { cwd, env, spy } = await setUp('')
  writeFiles(cwd, { 'flags.yaml': release((value) => value), 'piped.yaml': release((value) => `ref+echo://${value}`) })
  const flags = await hf(['-f', 'flags.yaml', 'template'], { cwd, env })
  const piped = await hf(['-f', 'piped.yaml', 'template'], { cwd, env })
  expect(flags.stdout, flags.stderr).toContain('"beats":"false"')
  expect(piped.stdout).toBe(flags.stdout)
  expect(spy.calls().at(-1)).not.toContain('--set')
})

const PATCHED = `    values: [{a: {{ env "DB_PASSWORD" }} }]
    jsonPatches: [{target: {version: v1, kind: ConfigMap, name: shop}, patch: [{op: add, path: /data/b, value: c}]}]
`
const WITH_PATCHED_CHART = 'case "$*" in *-patched*)'

test.each([
  ['success', '', 0],
  ['an error', `${WITH_PATCHED_CHART} exit 1; esac`, 1],
])('a patched chart leaves no plain text after %s, in the store or anywhere', async (_, script, expectedCode) => {
  const { cwd, env } = await setUp(PATCHED, script)
  const { exitCode, stderr } = await hf(['template'], { cwd, env })
  expect(exitCode, stderr).toBe(expectedCode)
  expect(readdirSync(env.TMPDIR)).toEqual([])
  expect(filesHolding('walrus', cwd, env.HOME)).toEqual([])
})

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('what has to be on the disk is in an owner-only folder, which is gone after %s', async (signal, expectedCode) => {
  const { cwd, env } = await setUp(PATCHED, `${WITH_PATCHED_CHART} touch "$HOME/waiting"; exec sleep 100; esac`)
  const child = spawn(process.execPath, [cliEntry, 'template'], { cwd, env, stdio: 'ignore' })
  await vi.waitFor(() => expect(existsSync(join(env.HOME, 'waiting'))).toBe(true), { timeout: 120_000 })
  expect(filesHolding('walrus', env.TMPDIR)).not.toEqual([])
  expect(readdirSync(env.TMPDIR).map((name) => statSync(join(env.TMPDIR, name)).mode & 0o777)).toEqual([0o700])

  child.kill(signal)

  expect((await once(child, 'exit'))[0]).toBe(expectedCode)
  expect(readdirSync(env.TMPDIR)).toEqual([])
})

test.each([
  ['helm4', { a: 2, b: { x: 1, y: 2 }, pin: 'x7Kq' }],
  ['helm3', { a: 1, b: { x: 1 }, pin: 'x7Kq' }],
])('beside a secret, a values file of several documents gives %s what it would read itself', async (tool, expected) => {
  const { cwd, env } = await setUp('    values: [v.yaml]\n    env: [{name: pin, value: PIN_KEY}]\n')
  writeFiles(cwd, { 'v.yaml': '---\na: 1\nb: {x: 1}\n--- # more\na: 2\nb: {"y": 2}\n---\n' })
  const { stdout, stderr } = await hf(['template', '--helm-binary', await ensureTool(tool)], { cwd, env })
  expect(stdout, stderr).toContain(JSON.stringify(expected))
})
