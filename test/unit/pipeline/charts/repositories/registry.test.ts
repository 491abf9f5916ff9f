import { expect, test } from 'vitest'
import { sha256 } from '../../../../../src/base/system/digest.ts'
import { tokenServiceIn } from '../../../../../src/pipeline/charts/repositories/registry-token.ts'
import { makeProject, writeFiles } from '../../../../rig/project.ts'
import { isolatedVariables } from '../../../../rig/runtime.ts'
import { chartArchive } from '../../../../rig/sources/chart-repository.ts'
import { chartRun, helmfile } from '../../../../rig/sources/chart-run.ts'
import { answerWith, startWebServer } from '../../../../rig/sources/web-server.ts'

const CHART_LAYER = 'application/vnd.cncf.helm.chart.content.v1.tar+gzip'

/** A stand-in registry that has the chart `web` under these tags. */
async function setUp(tags: string[]) {
  const server = await startWebServer()
  const put = (kind: string, content: string | Buffer, tag?: string) => {
    const digest = `sha256:${sha256(Buffer.from(content))}`
    for (const name of [digest, tag ?? digest]) server.files.set(`/v2/web/${kind}/${name}`, content)
    return digest
  }
  const manifest = (version: string) =>
    JSON.stringify({ layers: [{ mediaType: CHART_LAYER, digest: put('blobs', chartArchive('web', version)) }] })
  const digests = tags.map((tag) => put('manifests', manifest(tag), tag))
  server.files.set('/v2/web/tags/list', JSON.stringify({ tags }))
  const env = isolatedVariables()
  const chart = `oci://${new URL(server.url).host}/web`
  const versionOf = async (version: string) =>
    (await chartRun(makeProject(helmfile([{ chart, version, plainHttp: true }])), env).versions())[0]
  return { server, env, put, digests, versionOf }
}

test('a range passes over tags that helm does not count as versions', async () => {
  const { versionOf } = await setUp(['1.0.0', '1.1.0', 'v1.2.0', '1.3', '20240101'])
  expect([await versionOf(''), await versionOf('^1')]).toEqual(['1.1.0', '1.1.0'])
  expect([await versionOf('~1.2'), await versionOf('1.3')]).toEqual(['v1.2.0', '1.3'])
})

test.each(['', '^1'])('the range "%s" follows a version that was published again, and says so', async (range) => {
  const { server, env, put } = await setUp(['1.0.0'])
  const pull = async (version: string) => {
    const chart = `oci://${new URL(server.url).host}/web`
    const run = chartRun(makeProject(helmfile([{ chart, version, plainHttp: true }])), env)
    return { digest: (await run.prepare())[0].digest, warnings: run.runtime.log.messages('warn') }
  }
  const old = await pull(range)
  const archive = chartArchive('web', '1.0.0', { 'new.txt': 'new' })
  put('manifests', JSON.stringify({ layers: [{ mediaType: CHART_LAYER, digest: put('blobs', archive) }] }), '1.0.0')
  expect(await pull('1.0.0')).toEqual(old)
  expect(await pull(range)).toEqual({ digest: sha256(archive), warnings: [expect.stringContaining('published again')] })
  expect(await pull('1.0.0')).toEqual({ digest: sha256(archive), warnings: [] })
})

test('a chart is found behind an image index', async () => {
  const { put, digests, versionOf } = await setUp(['1.0.0'])
  const image = put('manifests', JSON.stringify({ layers: [] }))
  put('manifests', JSON.stringify({ manifests: [{ digest: image }, { digest: digests[0] }] }), '1.0.0')
  expect(await versionOf('1.0.0')).toBe('1.0.0')
})

test('a version that was raised without its digest is refused, also when that digest is stored', async () => {
  const { server, digests, versionOf } = await setUp(['1.0.0', '1.1.0'])
  expect(await versionOf(`1.0.0@${digests[0]}`)).toBe('1.0.0')
  await expect(versionOf(`1.1.0@${digests[0]}`)).rejects.toThrow('is version 1.0.0, but 1.1.0 is asked for')
  expect(await versionOf(`9.0.0@${digests[0]}`)).toBe('1.0.0')
  await server.stop()
  expect(await versionOf(`1.0.0@${digests[0]}`)).toBe('1.0.0')
})

/** The same behind a token service, which answers `granted`. The registry takes only the token `good`. */
async function withTokenService(parameters: string, granted: object = { token: 'good' }) {
  const registry = await setUp(['1.0.0'])
  const { server } = registry
  for (const [path, content] of server.files) {
    const challenge = answerWith(401, { 'www-authenticate': `Bearer realm="${server.url}/token"${parameters}` })
    const serve = answerWith(200, {}, content)
    server.files.set(path, (request, response) =>
      (request.headers.authorization === 'Bearer good' ? serve : challenge)(request, response),
    )
  }
  server.files.set('/token', JSON.stringify(granted))
  const asked = () => server.requests.filter(({ url }) => url.startsWith('/token'))
  return { ...registry, asked }
}

test.each([
  ['', 'scope=repository:web:pull'],
  [', service=hub , Scope = "repository:web:pull"', 'service=hub&scope=repository:web:pull'],
  [
    ',scope="repository:web:pull,push repository:base:pull"',
    'scope=repository:web:pull,push&scope=repository:base:pull',
  ],
  [',error="no \\"service=x\\"",service="a\\"b"', 'service=a"b&scope=repository:web:pull'],
])('a challenge that ends in %j is answered with %s', async (parameters, query) => {
  const { asked, versionOf } = await withTokenService(parameters)
  expect(await versionOf('1.0.0')).toBe('1.0.0')
  expect(asked().map(({ url }) => decodeURIComponent(url))).toEqual([`/token?${query}`])
})

test.each([
  { token: 'other', access_token: 'good' },
  { details: { token: 'other' }, access_token: '', token: 'good' },
])('the token of %j is the one that helm takes', async (granted) => {
  expect(await (await withTokenService('', granted)).versionOf('1.0.0')).toBe('1.0.0')
})

test('a token that has expired is asked for again', async () => {
  const { server, asked, versionOf } = await withTokenService('')
  server.once('/blobs/', answerWith(401, { 'www-authenticate': `Bearer realm="${server.url}/token"` }))
  expect([await versionOf('1.0.0'), asked().length]).toEqual(['1.0.0', 2])
})

test("a saved registry token is used as it is, and the host's own entry goes before a folder's", async () => {
  const { server, env, asked, versionOf } = await withTokenService('', { token: 'guest' })
  const { host } = new URL(server.url)
  const auths = { [`${host}/other`]: { registrytoken: 'other' }, [host]: { registrytoken: 'good' } }
  writeFiles(env.HOME, { '.docker/config.json': JSON.stringify({ auths }) })
  expect(await versionOf('1.0.0')).toBe('1.0.0')
  expect(asked().map(({ headers }) => headers.authorization)).toEqual([undefined])
})

test("a token service's rate limit is told in its own words, and not as a missing login", async () => {
  const { server, versionOf } = await withTokenService('')
  const errors = [{ code: 'TOOMANYREQUESTS', message: 'You have reached your pull rate limit.' }]
  server.files.set('/token', answerWith(429, { 'retry-after': '3600' }, JSON.stringify({ errors })))
  await expect(versionOf('1.0.0')).rejects.toThrow(/429 .*: You have reached your pull rate limit/)
})

test('only a registry on this machine may name a token service on it', () => {
  const serviceOf = (registry: string, realm: string) =>
    tokenServiceIn(`Bearer realm="${realm}"`, 'web', { name: '', url: `oci://${registry}`, login: undefined, tls: {} })
  for (const host of ['127.0.0.1', '[::1]', 'localhost', '[::ffff:127.0.0.1]'])
    expect(() => serviceOf('registry.invalid', `https://${host}/token`)).toThrow('local to this machine')
  expect(serviceOf('localhost:5000', 'https://127.0.0.1/token').realm.host).toBe('127.0.0.1')
  expect(serviceOf('registry.invalid', 'https://auth.invalid/token').realm.host).toBe('auth.invalid')
})

test.each(['<more>', '<more>; type="application/json"; rel="next"', '<list>; rel="prev", <more>; rel=next'])(
  'the tags go on at the link %s',
  async (link) => {
    const { server, versionOf } = await setUp(['1.0.0', '1.1.0'])
    server.files.set('/v2/web/tags/list', answerWith(200, { link }, '{"tags": ["1.0.0"]}'))
    server.files.set('/v2/web/tags/more', '{"tags": ["1.1.0"]}')
    expect(await versionOf('^1')).toBe('1.1.0')
  },
)

test("a tag's manifest must have the digest that the registry states", async () => {
  const { server, digests, versionOf } = await setUp(['1.0.0', '1.1.0'])
  const other = server.files.get('/v2/web/manifests/1.1.0')
  server.files.set('/v2/web/manifests/1.0.0', answerWith(200, { 'docker-content-digest': digests[0] }, other))
  await expect(versionOf('1.0.0')).rejects.toThrow('sent content with the digest')
})
