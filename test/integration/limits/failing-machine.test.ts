import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { type ProgramResult, runProgram } from '../../../src/base/system/program.ts'
import { testEnvironment, uniqueName } from '../../rig/environment.ts'
import { cliEntry, hf } from '../../rig/hf.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { chartArchive, chartFiles, startChartRepository } from '../../rig/sources/chart-repository.ts'
import { answerWith, cutShort } from '../../rig/sources/web-server.ts'
import { temporaryFolder } from '../../rig/temporary.ts'

const NOISE = randomBytes(4000).toString('hex')

/** A project whose releases come from a chart repository of its own. */
async function newProject(releases = 1) {
  const repository = await startChartRepository()
  const names = Array.from({ length: releases }, (_, n) => `web${n}`)
  for (const name of names) repository.publish(name, '1.0.0', { archive: chartArchive(name, '1.0.0', { NOISE }) })
  const entries = names.map(
    (name) => `- {name: ${name}, namespace: ${uniqueName()}, chart: own/${name}, values: [a.yaml]}`,
  )
  const cwd = makeProject({
    'helmfile.yaml': `repositories: [{name: own, url: ${repository.url}}]\nreleases:\n${entries.join('\n')}\n`,
    'a.yaml': `noise: x${NOISE}\n`,
  })
  return { cwd, repository, env: { ...(await testEnvironment()), HELMFILE_TEMPDIR: temporaryFolder() } }
}

function filesIn(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map(({ parentPath, name }) => join(parentPath, name))
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'latin1')]))
}

/** It says why, shows no stack, and leaves the project and the temporary folder as they were. */
async function expectCleanFailure({ cwd, env }, run: () => Promise<ProgramResult>, message: RegExp) {
  const before = filesIn(cwd)
  const { exitCode, stderr } = await run()
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at |bug/m)
  expect([exitCode, filesIn(cwd), readdirSync(env.HELMFILE_TEMPDIR)]).toEqual([1, before, []])
}

describe('on a disk that takes no more than a block of any file', () => {
  const onFullDisk =
    (place, command: string, redirection = '') =>
    () =>
      runProgram(
        'sh',
        ['-c', `ulimit -f 1; exec "$@" ${redirection}`, 'sh', process.execPath, cliEntry, ...command.split(' ')],
        {
          ...place,
          // Node would leave its own shared cache half written.
          env: { ...place.env, NODE_DISABLE_COMPILE_CACHE: '1' },
        },
      )

  test('write-values keeps the file that was there', async () => {
    const place = await newProject()
    writeFiles(place.cwd, { 'out.yaml': 'earlier: values\n' })
    const run = onFullDisk(place, 'write-values --output-file-template out.yaml')
    await expectCleanFailure(place, run, /error: cannot write .*out.yaml: /)
  })

  test('template keeps the files that were there', async () => {
    const place = await newProject()
    const long = { 'templates/long.yaml': 'kind: A\nlong: {{ repeat 9999 "x" }}\n' }
    writeFiles(place.cwd, {
      ...chartFiles('web', 'web', '1.0.0', long),
      'helmfile.yaml': 'releases: [{name: web, chart: ./web}]',
      'out/web/templates/long.yaml': 'earlier: manifest\n',
    })
    await expectCleanFailure(
      place,
      onFullDisk(place, 'template --output-dir-template out'),
      /long.yaml: file too large/,
    )
  })

  test('a result that does not fit into the file on standard output is an error', async () => {
    const { env } = await newProject()
    const cwd = makeProject({ 'helmfile.yaml': `releases: [{name: a, chart: ./a, values: [{a: x${NOISE}}]}]` })
    const { exitCode, stderr } = await onFullDisk({ cwd, env }, 'build', '>out.yaml')()
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/error: cannot write to standard output: /)])
  })

  test('deps keeps the lock file', async () => {
    const place = await newProject(20)
    writeFiles(place.cwd, { 'helmfile.lock': 'version: 1.0.0\ndependencies: []\n' })
    await expectCleanFailure(place, onFullDisk(place, 'deps'), /error: cannot write .*helmfile.lock: /)
  })

  test('fetch keeps the earlier copy of a chart', async () => {
    const place = await newProject()
    const command = 'fetch --output-dir charts'
    expect((await hf(command.split(' '), place)).exitCode).toBe(0)
    await expectCleanFailure(place, onFullDisk(place, command), /error: cannot write .*web0: /)
  })

  test('diff keeps the earlier plan file', async () => {
    const place = await newProject()
    const releases = Array.from({ length: 8 }, (_, n) => `{name: web${n}, namespace: ${uniqueName()}, chart: ./chart}`)
    writeFiles(place.cwd, {
      'helmfile.yaml': `releases: [${releases}]`,
      'plan.json': 'the earlier plan',
      ...chartFiles('chart', 'web', '1.0.0'),
    })
    await expectCleanFailure(
      place,
      onFullDisk(place, 'diff --plan-file plan.json'),
      /error: cannot write .*plan.json: /,
    )
  })

  test('apply stops before it deploys, and the next run finds no damage in the cache', async () => {
    const place = await newProject()
    await expectCleanFailure(
      place,
      onFullDisk(place, 'apply'),
      /error: cannot write a temporary file in .*: the file is larger than/,
    )
    expect(await hf(['diff'], place)).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/install/) })
  })
})

test('a cache that cannot be written costs one warning', async () => {
  const { cwd, env } = await newProject()
  // Permissions do not bind root, but nobody can make a folder inside a file.
  const result = await hf(['template'], { cwd, env: { ...env, HF_CACHE_HOME: join(cwd, 'a.yaml', 'cache') } })
  expect(result).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('chart: web0-1.0.0') })
  expect(result.stderr.match(/cannot write to the cache/g)).toHaveLength(1)
})

test('a token that the cluster no longer accepts stops apply with advice', async () => {
  const place = await newProject()
  const run = () => hf(['apply'], { ...place, env: { ...place.env, HELM_KUBETOKEN: 'long-expired' } })
  await expectCleanFailure(place, run, /does not accept the credentials\n.*may have expired/s)
})

test('a login that the chart repository no longer accepts stops deps', async () => {
  const place = await newProject()
  place.repository.files.set('/index.yaml', answerWith(401))
  await expectCleanFailure(place, () => hf(['deps'], place), /error: .*index.yaml.* 401/)
})

test('a chart repository that goes away during a download leaves no part of the chart', async () => {
  const place = await newProject()
  place.repository.once('.tgz', (request, response) => {
    response.once('close', () => place.repository.stop())
    cutShort(request, response)
  })
  await expectCleanFailure(place, () => hf(['fetch', '--output-dir', 'charts'], place), /error: .*web0-1.0.0.tgz/)
})

test('a cluster that has gone away stops apply', async () => {
  const place = await newProject()
  await place.repository.stop()
  const run = () => hf(['apply'], { ...place, env: { ...place.env, HELM_KUBEAPISERVER: place.repository.url } })
  await expectCleanFailure(place, run, /error: cannot reach the cluster at http:\/\/127.0.0.1/)
})
