import { cpSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { helm } from '../../rig/environment.ts'
import { writeFiles } from '../../rig/project.ts'
import { chartArchive, chartFiles, startChartRepository } from '../../rig/sources/chart-repository.ts'
import { answerWith } from '../../rig/sources/web-server.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { helmfileOf, newSite, until } from '../deploy/site.ts'

/** With its folders, which hold nothing. */
function treeOf(root: string) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name)
    return [relative(root, path), entry.isFile() ? readFileSync(path, 'latin1') : '']
  })
  return Object.fromEntries(entries)
}

const HOOKED = chartFiles('hooked', 'hooked', '1.0.0', {
  'templates/hook.yaml': 'kind: Job\nmetadata: {name: once, annotations: {helm.sh/hook: pre-install}}\n',
  'templates/value.yaml': 'kind: Secret\nstringData:\n  a: {{ required "a is missing" .Values.a }}\n',
})
const STOPPED = { exitCode: 1, said: expect.stringContaining('stopped') }
const TO_OUT = 'template --output-dir-template out/{{.Release.Name}}'
const withValue = (name: string, value: string) => `${name}, chart: ./hooked, values: [{a: ${value}}]`

test('template writes what helm writes, the same each time, and nothing unless every release renders', async () => {
  const site = await newSite({ ...HOOKED, 'out/one/notes': 'mine' })
  const [out, byHelm] = [join(site.cwd, 'out'), temporaryFolder()]
  site.declare(withValue('one', 'x'))
  await site.succeed(TO_OUT)
  const { stdout } = await site.succeed(TO_OUT)
  const said = await helm(site.env, ['template', 'one', './hooked', '--set=a=x', '--output-dir', byHelm], site.cwd)
  expect(stdout).toBe(said.replaceAll(byHelm, join(out, 'one')))
  expect(treeOf(join(out, 'one'))).toEqual({ ...treeOf(byHelm), notes: 'mine' })

  const before = treeOf(out)
  site.declare(withValue('one', 'changed'), withValue('two', 'null'))
  expect(await site.run(TO_OUT)).toMatchObject({ exitCode: 1, stdout: '', said: expect.stringMatching(/a is missing/) })
  expect(treeOf(out)).toEqual(before)
})

test('a signal while helm writes leaves neither output nor a temporary file', async () => {
  const slowHelm = '#!/bin/sh\nhelm "$@" || exit\n[ "$1" = template ] && echo written >state && exec sleep 60\nexit 0\n'
  const helmfile = helmfileOf(withValue('one', 'x'))
  const site = await newSite({ ...HOOKED, 'helmfile.yaml': helmfile, 'slow-helm': slowHelm, state: '' })
  const temporary = temporaryFolder()
  const run = site.start(`-b ./slow-helm ${TO_OUT}`, { env: { HELMFILE_TEMPDIR: temporary } })
  await until(() => site.read('state'))
  expect(readdirSync(temporary).map((name) => lstatSync(join(temporary, name)).mode & 0o777)).toEqual([0o700])
  run.stop()
  expect(await run.ended).toMatchObject(STOPPED)
  expect([readdirSync(site.cwd).includes('out'), readdirSync(temporary)]).toEqual([false, []])
})

async function siteWithDependencies(version: number) {
  const repository = await startChartRepository()
  repository.publish('far', '1.1.0')
  const dependencies = [
    { name: 'far', version: '^1.0.0', repository: repository.url },
    { name: 'beside', version: '*', repository: 'file://../../beside' },
    { name: 'inside', version: '*', repository: 'file://./parts/inside' },
    { name: 'vendored', version: '*' },
  ]
  const site = await newSite(helmfileOf('app, chart: ./apps/app'), { helm: version })
  writeFiles(site.cwd, {
    ...chartFiles('apps/app', 'app', '1.0.0', {
      'Chart.yaml': JSON.stringify({ apiVersion: 'v2', name: 'app', version: '1.0.0', dependencies }),
      '.helmignore': '*.tgz\nparts/\n',
      'charts/far-1.0.0.tgz': chartArchive('far', '1.0.0'),
      'charts/.gitkeep': 'mine',
    }),
    ...chartFiles('beside', 'beside', '2.0.0'),
    ...chartFiles('apps/app/parts/inside', 'inside', '3.0.0'),
    ...chartFiles('apps/app/charts/vendored', 'vendored', '4.0.0'),
  })
  return { site, repository, chart: join(site.cwd, 'apps/app') }
}

test.each([3, 4])('deps leaves the files and the lock that Helm %i would', async (version) => {
  const { site, chart } = await siteWithDependencies(version)
  const twin = temporaryFolder()
  cpSync(site.cwd, twin, { recursive: true })
  await Promise.all([site.succeed('deps'), helm(site.env, ['dependency', 'update', 'apps/app'], twin)])
  const [ours, helms] = [treeOf(chart), treeOf(join(twin, 'apps/app'))]
  expect(Object.keys(ours).sort()).toEqual(Object.keys(helms).sort())
  expect(Object.keys(ours)).toContain('charts/far-1.1.0.tgz')
  expect(ours['Chart.lock'].split('generated:')[0]).toBe(helms['Chart.lock'].split('generated:')[0])
})

test('deps changes nothing when it fails or is stopped, and writes through no link', async () => {
  const { site, repository, chart } = await siteWithDependencies(4)
  site.write({ elsewhere: 'dependencies: []\n' })
  symlinkSync('../../elsewhere', join(chart, 'Chart.lock'))
  const before = treeOf(site.cwd)

  repository.once('.tgz', answerWith(401))
  expect(await site.run('deps')).toMatchObject({ exitCode: 1, said: expect.stringContaining('401') })
  const stopped = site.start('deps')
  repository.once('.tgz', stopped.stop)
  expect(await stopped.ended).toMatchObject(STOPPED)
  expect(treeOf(site.cwd)).toEqual(before)

  await site.succeed('deps')
  expect([site.read('elsewhere'), site.read('apps/app/Chart.lock')]).toEqual([
    before.elsewhere,
    expect.stringContaining('version: 1.1.0'),
  ])
})
