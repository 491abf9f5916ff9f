import { delimiter, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { basicAuthorization } from '../../../src/clients/http/address.ts'
import { selfSignedCertificate } from '../../rig/certificate.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'
import { chartArchive, startChartRepository } from '../../rig/sources/chart-repository.ts'
import { chartRun, helmfile, storedParts } from '../../rig/sources/chart-run.ts'
import { startRegistry } from '../../rig/sources/registry.ts'
import { answerWith, cutShort, startWebServer } from '../../rig/sources/web-server.ts'
import { systemPath } from '../../rig/system-path.ts'

const login = { username: 'ada', password: 'correct-horse-9' }
const run = (releases, env, rest = {}) => chartRun(makeProject(helmfile(releases, rest)), env, { ociPlainHttp: true })

test('tags, digests and ranges, also from an index that points into the registry', async () => {
  const [registry, index] = [await startRegistry(), await startChartRepository()]
  const digest = await registry.push('web', '1.0.0')
  await registry.push('web', '1.1.0')
  await registry.push('web', '2.0.0-rc.1')
  const chart = `oci://${registry.host}/charts/web`
  index.publish('web', '1.1.0', { entry: { urls: [`${chart}:1.1.0`], digest: undefined } })
  // The first page of tags, as a registry that pages would send it.
  registry.once('tags/list', answerWith(200, { link: '</v2/charts/web/tags/list?n=9>; rel="next"' }, '{"tags":[]}'))
  const env = isolatedVariables()
  const pinned = [{ chart: `${chart}:1.0.0` }, { chart: `${chart}@${digest}` }, { chart, version: `1.0.0@${digest}` }]
  const ranges = [{ chart }, { chart, devel: true }, { chart: 'index/web' }]
  const repositories = [{ name: 'index', url: index.url }]
  expect(await run([...pinned, ...ranges], env, { repositories }).versions()).toEqual([
    ...['1.0.0', '1.0.0', '1.0.0'],
    ...['1.1.0', '2.0.0-rc.1', '1.1.0'],
  ])
  await expect(run([{ chart, version: '9.0.0' }], env).prepare()).rejects.toThrow('has no version 9.0.0')
  await registry.stop()
  expect(await run(pinned, env).versions()).toEqual(['1.0.0', '1.0.0', '1.0.0'])
})

test('wrong content is refused, and passing faults are tried again', async () => {
  const registry = await startRegistry()
  const digest = await registry.push('web', '1.0.0')
  const env = isolatedVariables()
  const releases = [{ chart: `oci://${registry.host}/charts/web@${digest}` }]
  for (const [part, body] of [
    ['manifests/', '{}'],
    ['blobs/', chartArchive('evil', '1.0.0')],
  ]) {
    registry.once(part, answerWith(200, {}, body))
    await expect(run(releases, env).prepare()).rejects.toThrow('sent content with the digest')
  }
  expect(storedParts(env)).toEqual([])
  registry.once('manifests/', answerWith(429, { 'retry-after': '0' }))
  registry.once('blobs/', cutShort)
  expect(await run(releases, env).versions()).toEqual(['1.0.0'])
})

test('a login over TLS: declared for the host, or given by a credential helper', async () => {
  const tls = selfSignedCertificate()
  const registry = await startRegistry({ login, tls })
  await registry.push('web', '1.0.0')
  const releases = [{ chart: `oci://${registry.host}/charts/web` }]
  const cwd = makeProject({
    'ca.pem': tls.cert,
    'config.json': JSON.stringify({ credHelpers: { [registry.host]: 'test' } }),
    'bin/docker-credential-test': `#!/bin/sh\n[ "$(cat)" = ${registry.host} ] && echo '{"Username":"ada","Secret":"${login.password}"}'`,
  })
  const versions = (keys, env = {}) => {
    const repositories = [{ name: 'r', oci: true, url: `${registry.host}/other`, caFile: 'ca.pem', ...keys }]
    writeFiles(cwd, helmfile(releases, { repositories }))
    return chartRun(cwd, env).versions()
  }
  await expect(versions({})).rejects.toThrow('answered 401')
  await expect(versions({ ...login, password: 'wrong' })).rejects.toThrow('answered 401')
  expect(await versions(login)).toEqual(['1.0.0'])
  const env = { ...isolatedVariables(), DOCKER_CONFIG: cwd, PATH: join(cwd, 'bin') + delimiter + systemPath() }
  expect([await versions({}, env), storedParts(env)]).toEqual([['1.0.0'], ['private']])
})

test('with a token service, a saved login is used only for a chart that needs it', async () => {
  const registry = await startRegistry()
  for (const name of ['open', 'closed']) await registry.push(name, '1.0.0')
  const gate = await startWebServer({
    otherwise(request, response) {
      const accepted = ['Bearer member', ...(request.url.includes('/open/') ? ['Bearer guest'] : [])]
      if (accepted.includes(request.headers.authorization)) return registry.forward(request, response)
      response.writeHead(401, { 'www-authenticate': `Bearer realm="${gate.url}/token",service="test"` }).end()
    },
  })
  gate.files.set('/token', async (request, response) => {
    const known =
      request.headers.authorization === basicAuthorization(login) || /refresh_token=kept/.test(await text(request))
    response.end(JSON.stringify({ [request.method === 'POST' ? 'access_token' : 'token']: known ? 'member' : 'guest' }))
  })
  const { host } = new URL(gate.url)
  const partOf = async (name, saved) => {
    const env = isolatedVariables()
    writeFiles(env.HOME, { '.docker/config.json': JSON.stringify({ auths: { [host]: saved } }) })
    await run([{ chart: `oci://${host}/charts/${name}` }], env).prepare()
    return storedParts(env)[0]
  }
  const auth = basicAuthorization(login).slice('Basic '.length)
  expect(await partOf('open', { auth })).toBe('public')
  expect(await partOf('closed', { auth })).toBe('private')
  expect(await partOf('closed', { identitytoken: 'kept' })).toBe('private')
})
