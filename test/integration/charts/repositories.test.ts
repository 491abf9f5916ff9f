import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { chartFiles, startChartRepository } from '../../rig/sources/chart-repository.ts'
import { chartRun, helmfile, storedParts } from '../../rig/sources/chart-run.ts'
import { startRegistry } from '../../rig/sources/registry.ts'
import { startWebServer } from '../../rig/sources/web-server.ts'
import { afterThisTest, temporaryFolder } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'

const login = { username: 'ada', password: 'correct-horse-9' }
const chartsIn = ({ stdout, stderr }) => stdout.match(/(?<=chart: ).*/g) ?? stderr

async function classic(options) {
  const server = await startChartRepository(options)
  const counts = () => ({ lists: server.count('index.yaml'), pulls: server.count('.tgz') })
  return { server, counts, publish: server.publish, repository: { name: 'team', url: server.url } }
}

async function oci(options) {
  const server = await startRegistry(options)
  const counts = () => ({ lists: server.count('tags/list'), pulls: server.count('blobs/') })
  const repository = { name: 'team', url: `${server.host}/charts`, oci: true, plainHttp: true }
  return { server, counts, publish: server.push, repository }
}

const kinds = [
  ['a classic repository', classic],
  ['a registry', oci],
]

test.each(kinds)(
  'ten releases from %s cost one listing and one pull, and an unused one is left alone',
  async (_, start) => {
    const { publish, counts, repository } = await start()
    await publish('web', '1.0.0')
    const unused = await startChartRepository()
    const releases = Array.from({ length: 10 }, (_, index) => ({
      chart: 'team/web',
      version: index % 2 ? '^1' : '1.0.0',
    }))
    const repositories = [repository, { name: 'unused', url: unused.url }]
    const cwd = makeProject(helmfile([...releases, { name: 'other', chart: 'unused/x' }], { repositories }))
    const result = await hf(['-l', 'name!=other', 'template'], { cwd, env: await testEnvironment({ cluster: false }) })
    expect(chartsIn(result)).toEqual(Array(10).fill('web-1.0.0'))
    expect([counts(), unused.requests]).toEqual([{ lists: 1, pulls: 1 }, []])
  },
)

test.each(kinds)('six processes on an empty store pull once from %s', async (_, start) => {
  const { server, publish, counts, repository } = await start()
  await publish('web', '1.0.0')
  const cwd = makeProject(helmfile([{ chart: 'team/web', version: '1.0.0' }], { repositories: [repository] }))
  // A slow download, so that the others arrive while it is under way.
  const serve = server.forward ?? ((request, response) => response.end(server.files.get(request.url)))
  server.once(repository.oci ? 'blobs/' : '.tgz', (request, response) => setTimeout(serve, 700, request, response))
  const env = await testEnvironment({ cluster: false })
  const results = await Promise.all(Array.from({ length: 6 }, () => hf(['fetch'], { cwd, env })))
  expect(results.filter(({ exitCode }) => exitCode !== 0)).toEqual([])
  expect(counts().pulls).toBe(1)
})

test.each(kinds)('a range in %s picks up a new version, and a lock file holds it still', async (_, start) => {
  const { publish, repository } = await start()
  await publish('web', '1.0.0')
  const releases = [
    { chart: 'team/web', version: '1.0.0' },
    { chart: 'team/web', version: '^1' },
  ]
  const cwd = makeProject(helmfile(releases, { repositories: [repository] }))
  const env = await testEnvironment({ cluster: false })
  const versions = () => chartRun(cwd, env).versions()
  const lock = () => readFileSync(join(cwd, 'helmfile.lock'), 'utf8')
  expect(await versions()).toEqual(['1.0.0', '1.0.0'])
  await publish('web', '1.1.0+build')
  expect(await versions()).toEqual(['1.0.0', '1.1.0+build'])

  await hf(['deps'], { cwd, env })
  const written = lock()
  const address = repository.oci ? `oci://${repository.url}` : repository.url
  expect(parse(written).dependencies).toEqual(
    ['1.1.0+build', '1.0.0'].map((version) => ({ name: 'web', repository: address, version })),
  )
  await publish('web', '1.2.0')
  expect(await versions()).toEqual(['1.0.0', '1.1.0+build'])
  await hf(['-l', 'name=r0', 'deps'], { cwd, env })
  expect(lock()).toBe(written)
  await hf(['deps'], { cwd, env })
  expect(await versions()).toEqual(['1.0.0', '1.2.0'])
})

test.each([3, 4])('with Helm %i, no password reaches a log, a lock file or an argument list', async (major) => {
  const [web, registry] = [await classic({ login }), await oci({ login })]
  await Promise.all([web.publish('web', '1.0.0'), registry.publish('db', '2.0.0')])
  const url = web.server.url.replace('//', `//ada:${login.password}@`)
  const repositories = [
    { name: 'team', url },
    { ...registry.repository, name: 'images', ...login },
  ]
  const dependencies = [{ name: 'web', version: '^1', repository: '@team' }]
  const cwd = makeProject({
    ...helmfile([{ chart: 'team/web' }, { chart: 'images/db' }, { chart: './app' }], { repositories }),
    'app/Chart.yaml': JSON.stringify({ apiVersion: 'v2', name: 'app', version: '1.0.0', dependencies }),
    'bin/helm': `#!/bin/sh\necho "$@" >> "$HOME/arguments"\nexec '${await ensureTool(`helm${major}`)}' "$@"\n`,
  })
  const base = await testEnvironment({ helm: major, cluster: false })
  const env = { ...base, PATH: join(cwd, 'bin') + delimiter + base.PATH }
  const results = []
  for (const command of [['template'], ['deps'], ['cache', 'info']])
    results.push(await hf(['--debug', ...command], { cwd, env }))

  expect(results.filter(({ exitCode }) => exitCode !== 0)).toEqual([])
  expect(chartsIn(results[0])).toEqual(['web-1.0.0', 'db-2.0.0', 'web-1.0.0'])
  expect(readdirSync(join(cwd, 'app/charts'))).toEqual(['web-1.0.0.tgz'])
  expect(storedParts(env)).toEqual(['private', 'private'])
  const files = [join(cwd, 'helmfile.lock'), join(cwd, 'app/Chart.lock'), join(env.HOME, 'arguments')]
  const texts = [
    ...results.flatMap(({ stdout, stderr }) => [stdout, stderr]),
    ...files.map((path) => readFileSync(path, 'utf8')),
  ]
  expect(texts.join()).toContain('registry login')
  expect(texts.join()).not.toContain(login.password)
})

test('`repos` adds repositories and logins to helm, and they then serve a helmfile that declares none', async () => {
  const [web, registry] = [await classic({ login }), await oci({ login })]
  await Promise.all([web.publish('web', '1.0.0'), registry.publish('db', '2.0.0')])
  const env = await testEnvironment({ cluster: false })
  const repositories = [web.repository, { ...registry.repository, name: 'images', ...login }]
  const releases = [{ chart: 'team/web' }, { chart: `oci://${registry.repository.url}/db`, plainHttp: true }]
  const variables = { TEAM_USERNAME: login.username, TEAM_PASSWORD: login.password }
  await hf(['repos'], { cwd: makeProject(helmfile(releases, { repositories })), env: { ...env, ...variables } })
  expect(await helm(env, ['search', 'repo', 'team'])).toContain('team/web')

  web.publish('web', '1.1.0')
  const cwd = makeProject(helmfile(releases))
  expect(await chartRun(cwd, env).versions()).toEqual(['1.1.0', '2.0.0'])
  expect(await chartRun(cwd, env, { skipRefresh: true }).versions()).toEqual(['1.0.0', '2.0.0'])
  expect(new Set(storedParts(env))).toEqual(new Set(['private']))
})

test('a hook that calls helm finds the repositories added', async () => {
  const { publish, repository } = await classic()
  publish('web', '1.0.0')
  const hooks = [{ events: ['prepare'], command: 'helm', args: ['pull', 'team/web', '--untar'] }]
  const cwd = makeProject(helmfile([{ chart: './web', hooks }], { repositories: [repository] }))
  expect(chartsIn(await hf(['template'], { cwd, env: await testEnvironment({ cluster: false }) }))).toEqual([
    'web-1.0.0',
  ])
})

test.each([3, 4])("Helm %i's plugins serve other schemes", async (major) => {
  const { server, publish } = await classic()
  publish('web', '1.0.0')
  const plugins = makeProject({
    'shelf/plugin.yaml': 'name: shelf\nversion: 1.0.0\ndownloaders: [{command: get.sh, protocols: [shelf]}]',
    'shelf/get.sh': '#!/bin/sh\ncat "$HELM_PLUGIN_DIR/$(basename "$4")"\n',
    ...Object.fromEntries([...server.files].map(([path, content]) => [`shelf${path}`, content])),
  })
  const env = await testEnvironment({ helm: major, cluster: false })
  const releases = [{ chart: 'team/web' }, { chart: 'shelf://charts/web-1.0.0.tgz' }]
  const cwd = makeProject(helmfile(releases, { repositories: [{ name: 'team', url: 'shelf://charts' }] }))
  await expect(chartRun(cwd, env).prepare()).rejects.toThrow(/shelf/)
  expect(await chartRun(cwd, { ...env, HELM_PLUGINS: plugins }).versions()).toEqual(['1.0.0', '1.0.0'])
  expect(storedParts(env)).toEqual(['private', 'private'])
})

test('provenance is checked against the keyring, in every run', async () => {
  const env = { ...(await testEnvironment({ cluster: false })), GNUPGHOME: temporaryFolder('gpg') }
  afterThisTest(() => execFileSync('gpgconf', ['--kill', 'gpg-agent'], { env }))
  const gpg = (...args) =>
    execFileSync('gpg', ['--batch', '--passphrase=', '--pinentry-mode=loopback', ...args], { env, stdio: 'pipe' })
  for (const name of ['Signer', 'Stranger']) gpg('--quick-generate-key', name, 'rsa2048', 'sign')
  const cwd = makeProject({
    ...chartFiles('web', 'web', '1.0.0'),
    'secret.gpg': gpg('--export-secret-keys', 'Signer'),
    'signer.gpg': gpg('--export', 'Signer'),
    'stranger.gpg': gpg('--export', 'Stranger'),
  })
  await helm(env, ['package', 'web', '--sign', '--key=Signer', '--keyring=secret.gpg'], cwd)
  const archive = join(cwd, 'web-1.0.0.tgz')
  const [web, registry] = [await classic(), await oci()]
  web.publish('web', '1.0.0', { archive: readFileSync(archive) })
  web.publish('unsigned', '1.0.0')
  web.server.files.set('/web-1.0.0.tgz.prov', readFileSync(`${archive}.prov`))
  await registry.publish('web', '1.0.0', archive)

  const verify = (chart, keyring) => {
    const repositories = [web.repository, { ...registry.repository, name: 'images' }]
    writeFiles(cwd, helmfile([{ chart, version: '1.0.0', verify: true, keyring }], { repositories }))
    return chartRun(cwd, env).versions()
  }
  for (const chart of ['team/web', 'images/web', './web-1.0.0.tgz']) {
    expect(await verify(chart, 'signer.gpg')).toEqual(['1.0.0'])
    await expect(verify(chart, 'stranger.gpg')).rejects.toThrow('cannot verify')
  }
  await expect(verify('team/unsigned', 'signer.gpg')).rejects.toThrow('.prov answered 404')
  await expect(verify('./web', 'signer.gpg')).rejects.toThrow('not an archive with a .prov file')
})

test('`fetch --write-output` gives a helmfile that renders with no server, and `cache cleanup` empties the store', async () => {
  const { server, publish, repository } = await classic()
  publish('web', '1.0.0')
  const dependencies = [{ name: 'web', version: '^1', repository: server.url }]
  const files = await startWebServer({ otherwise: (_request, response) => void response.end('size: 1\n') })
  const raw = { chart: './raw', dependencies: [{ chart: 'team/web', version: '^1' }], values: [`${files.url}/v.yaml`] }
  const cwd = makeProject({
    ...helmfile([{ chart: 'team/web' }, { chart: './app' }, raw], { repositories: [repository] }),
    'app/Chart.yaml': JSON.stringify({ apiVersion: 'v2', name: 'app', version: '1.0.0', dependencies }),
    'raw/a.yaml': 'kind: ConfigMap\nmetadata: {name: a}\ndata:\n  chart: raw\n',
  })
  const env = await testEnvironment({ cluster: false })
  const fetched = await hf(['fetch', '--output-dir', 'out', '--write-output'], { cwd, env })
  expect(fetched.stdout, fetched.stderr).toContain('chart: out/r0/team/web/latest/web')
  writeFileSync(join(cwd, 'offline.yaml'), fetched.stdout)
  const inPlace = await hf(['-l', 'name=r1', 'fetch', '--output-dir-template', '{{ .ChartName }}'], { cwd, env })
  expect(inPlace.stderr).toContain('would overwrite it')

  await Promise.all([server.stop(), files.stop()])
  await hf(['cache', 'cleanup'], { cwd, env })
  expect(storedParts(env)).toEqual([])
  expect(chartsIn(await hf(['-f', 'offline.yaml', 'template'], { cwd, env }))).toEqual([
    'web-1.0.0',
    'web-1.0.0',
    'web-1.0.0',
    'raw',
  ])
})

test.each([3, 4])("with Helm %i, deps names the server that refuses a local chart's dependency", async (major) => {
  const { server } = await classic({ login })
  const dependencies = [{ name: 'web', version: '1.0.0', repository: server.url.replace('//', '//ada:outdated-word@') }]
  const cwd = makeProject({
    ...helmfile([{ chart: './app' }]),
    'app/Chart.yaml': JSON.stringify({ apiVersion: 'v2', name: 'app', version: '1.0.0', dependencies }),
  })
  const { exitCode, stderr } = await hf(['deps'], { cwd, env: await testEnvironment({ cluster: false, helm: major }) })
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(new RegExp(`${server.url}.*401`))])
  expect(stderr).not.toContain('outdated-word')
})
