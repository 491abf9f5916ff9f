import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { storeRoot } from '../../../../../src/clients/store/layout.ts'
import { selfSignedCertificate } from '../../../../rig/certificate.ts'
import { makeProject, writeFiles } from '../../../../rig/project.ts'
import { isolatedVariables } from '../../../../rig/runtime.ts'
import { archiveOf, chartArchive, chartFiles, startChartRepository } from '../../../../rig/sources/chart-repository.ts'
import { chartRun, helmfile, storedParts } from '../../../../rig/sources/chart-run.ts'
import { answerWith, cutShort, startWebServer } from '../../../../rig/sources/web-server.ts'

const STALE = { digest: 'a'.repeat(64) }
const login = { username: 'ada', password: 'p@ss/word 1' }

async function setUp(options = {}) {
  const server = await startChartRepository(options)
  server.publish('web', '1.0.0')
  const env = isolatedVariables()
  const run = (releases, repository = {}, files = {}, chartOptions = {}) => {
    const repositories = [{ name: 'team', url: server.url, ...repository }]
    const project = makeProject({
      ...helmfile(
        releases.map((one) => ({ chart: 'team/web', ...one })),
        { repositories },
      ),
      ...files,
    })
    return chartRun(project, env, chartOptions)
  }
  return { server, env, run, pinned: [{ version: '1.0.0' }] }
}

test('a pinned chart that is stored needs no server', async () => {
  const { server, run, pinned, env } = await setUp()
  await run(pinned).prepare()
  await server.stop()
  expect(await run(pinned).versions()).toEqual(['1.0.0'])
  expect(storedParts(env)).toEqual(['public'])
})

test("ranges follow Helm's rules, and all are answered from one index", async () => {
  const { server, run } = await setUp()
  for (const version of ['1.2.0', '1.2.5', '1.10.0', 'v2.0.0', '3.0.0-rc.1']) server.publish('web', version)
  const wanted = [
    {},
    { devel: true },
    ...['1.2', '>=1.0, <1.3', '^1', '2.0.0', '!=2.0.0', '3.0.0-rc.1'].map((version) => ({ version })),
  ]
  expect(await run(wanted).versions()).toEqual([
    'v2.0.0',
    '3.0.0-rc.1',
    '1.2.5',
    '1.2.5',
    '1.10.0',
    'v2.0.0',
    '1.10.0',
    '3.0.0-rc.1',
  ])
  expect(server.count('index.yaml')).toBe(1)
})

test('a range notices a version that was published again', async () => {
  const { server, run } = await setUp()
  const [before] = await run([{ version: '^1' }]).prepare()
  server.publish('web', '1.0.0', { archive: chartArchive('web', '1.0.0', { 'values.yaml': 'new: 1' }) })
  expect((await run([{ version: '^1' }]).prepare())[0].digest).not.toBe(before.digest)
})

test.each([
  [{ chart: 'team/wep' }, /lists no chart named "wep"/, 'did you mean "web"?'],
  [{ version: '2.x' }, /has no version that fits "2.x"/, 'the newest are 1.0.0'],
  [{ version: 'latest' }, /is not a version or a range/, 'leave the version out to get the newest'],
])('%j is refused with a hint', async (release, message, hint) => {
  const { run } = await setUp()
  await expect(run([release]).prepare()).rejects.toMatchObject({ message: expect.stringMatching(message), hint })
})

test.each([
  ['a cut download', cutShort],
  ['a 429', answerWith(429, { 'retry-after': '0' })],
  ['a 503', answerWith(503)],
])('%s is tried again', async (_, fault) => {
  const { server, run, pinned } = await setUp()
  server.once('.tgz', fault)
  expect(await run(pinned).versions()).toEqual(['1.0.0'])
  expect(server.count('.tgz')).toBe(2)
})

test.each([
  ['another version under a stale digest', { archive: chartArchive('web', '2.0.0'), entry: STALE }, /holds web 2.0.0/],
  ['another chart under a stale digest', { archive: chartArchive('db', '1.0.0'), entry: STALE }, /holds db 1.0.0/],
  ['a login page', { archive: Buffer.from('<html>'.repeat(200)) }, /is not a sound archive/],
  [
    'an archive that climbs out',
    { archive: archiveOf({ 'web/Chart.yaml': '', 'web/../../evil': '' }) },
    /outside its folder/,
  ],
  ['an archive with no chart', { archive: archiveOf({ 'web/a': '' }) }, /holds no Chart.yaml/],
])('%s is an error and stores nothing, so the next run can succeed', async (_, published, message) => {
  const { server, run, pinned, env } = await setUp()
  server.publish('web', '1.0.0', published)
  await expect(run(pinned).prepare()).rejects.toThrow(message)
  expect(storedParts(env)).toEqual([])
  server.publish('web', '1.0.0')
  expect(await run(pinned).versions()).toEqual(['1.0.0'])
})

test.each(['1.0.0', '^1'])('a stale digest warns in every run, and is refused where asked: %s', async (version) => {
  const { server, run } = await setUp()
  server.publish('web', '1.0.0', { entry: STALE })
  const difference = /has the digest \w+, but the repository's index states a+/
  for (const one of [run([{ version }, { version }]), run([{ version }])]) {
    expect((await one.prepare())[0].staleArchives).toEqual([`${server.url}/web 1.0.0`])
    expect(one.runtime.log.messages('warn')).toEqual([expect.stringMatching(difference)])
  }
  expect(server.count('.tgz')).toBe(1)
  const strictly = () => run([{ version }], {}, {}, { strictDigests: true }).prepare()
  await expect(strictly()).rejects.toThrow(difference)
  await expect(run([{ version, verify: true }]).prepare()).rejects.toThrow(difference)
  server.publish('web', '1.0.0')
  expect((await strictly())[0].staleArchives).toBeUndefined()
})

test('an index that was only out of date is read anew, and gives no warning', async () => {
  const { server, run, pinned } = await setUp()
  const old = server.files.get('/index.yaml')
  server.publish('web', '1.0.0', { archive: chartArchive('web', '1.0.0', { 'values.yaml': 'new: 1' }) })
  server.once('index.yaml', (_, response) => response.end(old))
  const one = run(pinned, {}, {}, { strictDigests: true })
  expect(await one.versions()).toEqual(['1.0.0'])
  expect([server.count('index.yaml'), one.runtime.log.messages('warn')]).toEqual([2, []])
})

test("a dependency's stale digest marks each chart that holds it, and no other", async () => {
  const { server, run } = await setUp()
  server.publish('db', '1.0.0', { entry: STALE })
  const dependencies = [{ name: 'db', version: '1.0.0', repository: server.url }]
  const files = { 'app/Chart.yaml': JSON.stringify({ apiVersion: 'v2', name: 'app', version: '1.0.0', dependencies }) }
  const adding = { dependencies: [{ chart: 'team/db', version: '1.0.0' }] }
  const charts = await run([{ chart: './app' }, { chart: './app' }, adding, {}], {}, files).prepare()
  expect(charts.map((chart) => chart.staleArchives?.length)).toEqual([1, 1, 1, undefined])
})

test('a dead server is named in the error', async () => {
  const { server, run, pinned, env } = await setUp()
  await server.stop()
  await expect(run(pinned).prepare()).rejects.toThrow(`cannot download ${server.url}/index.yaml: connect ECONNREFUSED`)
  expect(storedParts(env)).toEqual([])
})

test('a damaged entry is fetched again', async () => {
  const { server, run, pinned, env } = await setUp()
  const [before] = await run(pinned).prepare()
  const blobs = join(storeRoot({ cwd: '.', env }), 'public/blobs')
  writeFileSync(join(blobs, readdirSync(blobs)[0]), 'damaged')
  expect((await run(pinned).prepare())[0].digest).toBe(before.digest)
  await run(pinned).prepare()
  expect(server.count('.tgz')).toBe(2)
})

test('a 401 is not tried again, and a login makes the chart private', async () => {
  const { server, run, pinned, env } = await setUp({ login })
  await expect(run(pinned).prepare()).rejects.toThrow('index.yaml answered 401 Unauthorized')
  expect(server.requests).toHaveLength(1)
  expect(await run(pinned, login).versions()).toEqual(['1.0.0'])
  expect(storedParts(env)).toEqual(['private'])
})

test('a password inside the URL works, is protected and is not logged', async () => {
  const { server, run, pinned } = await setUp({ login })
  const one = run(pinned, { url: server.url.replace('//', `//ada:${encodeURIComponent(login.password)}@`) })
  expect(await one.versions()).toEqual(['1.0.0'])
  expect(one.protectedTexts).toContain(login.password)
  expect(one.runtime.log.messages().join()).not.toMatch(/word/)
})

test.each([[false], [true]])('another host gets the login only under passCredentials: %s', async (passCredentials) => {
  const { server, run, pinned } = await setUp({ login })
  const other = await startWebServer()
  other.files.set('/web.tgz', chartArchive('web', '1.0.0'))
  server.publish('web', '1.0.0', { entry: { urls: [`${other.url}/web.tgz`] } })
  await run(pinned, { ...login, passCredentials }).prepare()
  expect('authorization' in other.requests[0].headers).toBe(passCredentials)
})

test("a token in the repository's query goes with each request, and makes the chart private", async () => {
  const { server, run, pinned, env } = await setUp()
  await run(pinned, { url: `${server.url}/?token=abc` }).prepare()
  expect(server.requests.map(({ url }) => url)).toEqual(['/index.yaml?token=abc', '/web-1.0.0.tgz?token=abc'])
  expect(storedParts(env)).toEqual(['private'])
})

test('a private authority and a client certificate', async () => {
  const [authority, client] = [selfSignedCertificate(), selfSignedCertificate('client')]
  const { run, pinned, env } = await setUp({ tls: { ...authority, ca: client.cert, requestCert: true } })
  const files = { 'ca.pem': authority.cert, 'c.pem': client.cert, 'k.pem': client.key }
  const identity = { certFile: 'c.pem', keyFile: 'k.pem' }
  await expect(run(pinned, identity, files).prepare()).rejects.toThrow('self-signed certificate')
  await expect(run(pinned, { caFile: 'ca.pem' }, files).prepare()).rejects.toThrow('cannot download')
  expect(await run(pinned, { caFile: 'ca.pem', ...identity }, files).versions()).toEqual(['1.0.0'])
  expect(await run([{}], { skipTLSVerify: true, ...identity }, files).versions()).toEqual(['1.0.0'])
  expect(storedParts(env)).toEqual(['private'])
})

test('an archive URL is stored if it names a version, and else is followed', async () => {
  const { server, run } = await setUp()
  server.files.set('/newest.tgz', chartArchive('web', '2.0.0'))
  const releases = ['web-1.0.0.tgz', 'newest.tgz', 'newest.tgz'].map((file) => ({ chart: `${server.url}/${file}` }))
  await run(releases).prepare()
  server.files.set('/newest.tgz', chartArchive('web', '3.0.0'))
  expect(await run(releases).versions()).toEqual(['1.0.0', '3.0.0', '3.0.0'])
  expect([server.count('web-1.0.0'), server.count('newest'), server.count('index')]).toEqual([1, 2, 0])
})

test('a repository that one helmfile declares serves the next', async () => {
  const { server } = await setUp()
  const project = makeProject({
    'helmfile.d/0.yaml': `repositories: [{name: team, url: "${server.url}"}]`,
    'helmfile.d/1.yaml': 'releases: [{name: web, chart: team/web}]',
  })
  expect(await chartRun(project).versions()).toEqual(['1.0.0'])
})

test('dependencies come through the store, by the lock, and leave the checkout as it is', async () => {
  const { server, env } = await setUp({ login })
  server.publish('web', '1.5.0')
  const metadata = (repository) =>
    JSON.stringify({
      apiVersion: 'v2',
      name: 'app',
      version: '1.0.0',
      dependencies: [{ name: 'web', version: '^1', repository }],
    })
  const project = makeProject({
    ...helmfile([{ chart: './app' }], { repositories: [{ name: 'team', url: server.url, ...login }] }),
    ...chartFiles('app', 'app', '1.0.0', { 'Chart.yaml': metadata(`${server.url}/`) }),
  })
  const subcharts = async (options = {}) =>
    readdirSync(join(await (await chartRun(project, env, options).prepare())[0].locate(), 'charts'))

  expect(await subcharts()).toEqual(['web-1.5.0.tgz'])
  expect(readdirSync(join(project, 'app')).sort()).toEqual(['Chart.yaml', 'templates'])

  writeFiles(project, {
    'app/Chart.yaml': metadata('@team'),
    'app/Chart.lock': 'dependencies: [{name: web, version: 1.0.0}]',
    'app/charts/web-1.5.0.tgz': chartArchive('web', '1.5.0'),
    'app/charts/removed-1.0.0.tgz': chartArchive('removed', '1.0.0'),
  })
  expect(await subcharts()).toEqual(['web-1.0.0.tgz'])
  expect(await subcharts({ skipDeps: true })).toEqual(['removed-1.0.0.tgz', 'web-1.5.0.tgz'])

  server.requests.length = 0
  writeFiles(project, {
    'app/Chart.lock': 'dependencies: [{name: web, version: 1.1.0}]',
    'app/charts/mine.tgz': chartArchive('web', '1.1.0'),
  })
  expect(await subcharts()).toEqual(['mine.tgz'])
  expect(server.requests).toEqual([])
})

test('a file:// dependency is read afresh, whatever was packed before', async () => {
  const dependencies = [{ name: 'lib', version: '1.x', repository: 'file://../lib' }]
  const project = makeProject({
    ...helmfile([{ chart: './app' }]),
    ...chartFiles('lib', 'lib', '1.0.0'),
    'app/Chart.yaml': JSON.stringify({ apiVersion: 'v2', name: 'app', version: '1.0.0', dependencies }),
    'app/charts/lib-1.0.0.tgz': chartArchive('lib', '1.0.0'),
  })
  const [before] = await chartRun(project).prepare()
  writeFiles(project, { 'lib/templates/a.yaml': '{{ lookup "v1" "Pod" "" "" }}' })
  const [after] = await chartRun(project).prepare()
  expect([before.mayLookUp, after.mayLookUp, after.digest === before.digest]).toEqual([false, true, false])
  writeFiles(project, chartFiles('lib', 'lib', '2.0.0'))
  await expect(chartRun(project).prepare()).rejects.toThrow('is version 2.0.0, which does not fit "1.x"')
})
