import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import fc from 'fast-check'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { describeError } from '../../../../src/base/errors/describe.ts'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { sha256 } from '../../../../src/base/system/digest.ts'
import { isRemote, parseLocation } from '../../../../src/pipeline/helmfile/remote/location.ts'
import { parseS3Address } from '../../../../src/pipeline/helmfile/remote/s3-bucket.ts'
import { makeProject, writeFiles } from '../../../rig/project.ts'
import { isolatedVariables } from '../../../rig/runtime.ts'
import { archiveOf } from '../../../rig/sources/chart-repository.ts'
import { chartRun, storedParts } from '../../../rig/sources/chart-run.ts'
import { answerWith, startWebServer } from '../../../rig/sources/web-server.ts'
import { failureOf } from '../../lang/template/rendering.ts'

const read = async (location, env = {}) => readFileSync(await chartRun(makeProject(), env).fetch(location), 'utf8')

test.each([
  ['git::https://u:p@h/o/r.git@a/b.yaml?ref=v1', 'git', 'https://u:p@h/o/r.git?ref=v1', 'a/b.yaml'],
  ['git::ssh://git@h/o/r.git@/a b.yaml', 'git', 'ssh://git@h/o/r.git', 'a b.yaml'],
  ['git::git@h:o/r.git@a', 'git', 'ssh://git@h/o/r.git', 'a'],
  ['git::https://h/r.git//sub@a.yaml', 'git', 'https://h/r.git', 'sub/a.yaml'],
  ['git::file:///tmp/r?ref=x', 'git', 'file:///tmp/r?ref=x', ''],
  ['https://h/@scope/a.yaml', 'http', 'https://h/@scope/a.yaml', ''],
  ['s3::https://h/bucket/dir@a.yaml', 's3', 'https://h/bucket/dir', 'a.yaml'],
])('%s is read', (text, getter, url, path) => {
  const location = parseLocation(text)
  expect([location.getter, location.url.href, location.path]).toEqual([getter, url, path])
})

test('paths are not remote', () => {
  expect(['./a', 'a/b', 'C:\\a', '/a::b', 'oci://h/a'].filter(isRemote)).toEqual([])
})

test('any address is either read, with a path that stays inside, or refused as bad input', () => {
  const pieces = [
    'git::',
    's3::',
    'hg::',
    'https://',
    'h',
    '/',
    '//',
    '@',
    '..',
    '%2e%2e',
    '%2F',
    '%',
    '?',
    ':',
    '\\',
    '[',
  ]
  const addresses = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''))
  const property = fc.property(fc.constantFrom('', 'git::https://h/r'), addresses, (start, rest) => {
    let path = ''
    try {
      path = parseLocation(start + rest).path
    } catch (error) {
      expect(error).toBeInstanceOf(UserError)
    }
    expect(path.split('/')).not.toContain('..')
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test.each([
  ['s3://b/a/k', { bucket: 'b', key: 'a/k', region: undefined, endpoint: undefined }],
  ['https://s3-eu-west-1.amazonaws.com/b/k', { bucket: 'b', key: 'k', region: 'eu-west-1', endpoint: undefined }],
  ['https://my.b.s3.us-east-2.amazonaws.com/k', { bucket: 'my.b', key: 'k', region: 'us-east-2', endpoint: undefined }],
  ['http://minio:9000/b/k?region=r', { bucket: 'b', key: 'k', region: 'r', endpoint: 'http://minio:9000' }],
])('the S3 address %s is read', (url, expected) => {
  expect(parseS3Address(new URL(url), {})).toEqual(expected)
})

test('a web file keeps its name, is fetched once a run and is followed from run to run', async () => {
  const server = await startWebServer()
  const env = isolatedVariables()
  server.files.set('/v/a.yaml.gotmpl', 'one')
  const run = chartRun(makeProject(), env)
  const paths = await Promise.all([1, 2].map(() => run.fetch(`${server.url}/v/a.yaml.gotmpl`)))
  expect([paths.map((path) => basename(path)), server.requests.length]).toEqual([['a.yaml.gotmpl', 'a.yaml.gotmpl'], 1])
  server.files.set('/v/a.yaml.gotmpl', 'two')
  expect(await read(`http::${server.url}/v@a.yaml.gotmpl`, env)).toBe('two')
})

test('archives are unpacked, and one that a checksum pins is checked and stored', async () => {
  const server = await startWebServer()
  const env = isolatedVariables()
  const archive = archiveOf({ 'm/a.yaml': 'tar' })
  server.files.set('/m.tar.gz', archive).set('/m', Buffer.from(zipSync({ 'a.yaml': Buffer.from('zip') })))
  const pinned = (sum) => `http::${server.url}/m.tar.gz@m/a.yaml?checksum=sha256:${sum}`
  expect(await read(`http::${server.url}/m@a.yaml?archive=zip`, env)).toBe('zip')
  await expect(read(pinned('0'.repeat(64)), env)).rejects.toThrow('has the sha256 checksum')
  await read(pinned(sha256(archive)), env)
  await server.stop()
  expect([await read(pinned(sha256(archive)), env), storedParts(env)]).toEqual(['tar', ['public']])
})

test('a login comes from the address or from .netrc', async () => {
  const server = await startWebServer({ login: { username: 'ada', password: 'secret' } })
  const env = isolatedVariables()
  server.files.set('/a', 'a')
  writeFiles(env.HOME, {
    '.netrc': 'machine other login x password y\nmachine 127.0.0.1\n login ada\n password secret\n',
  })
  expect(await read(`${server.url.replace('//', '//ada:secret@')}/a`)).toBe('a')
  expect(await read(`http::${server.url}/a`, env)).toBe('a')
})

test('HELMFILE_DISABLE_INSECURE_FEATURES stops a fetch before it starts', async () => {
  const server = await startWebServer()
  await expect(read(`${server.url}/a`, { HELMFILE_DISABLE_INSECURE_FEATURES: 'true' })).rejects.toThrow('turned off')
  expect(server.requests).toEqual([])
})

test("S3 is asked again in the bucket's own region, and its listing is paged", async () => {
  const server = await startWebServer()
  const env = { AWS_ENDPOINT_URL: server.url, AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'key' }
  server.once('/b/', answerWith(301, { 'x-amz-bucket-region': 'eu-west-1' }))
  server.once('/b/', answerWith(200, {}, '<NextContinuationToken>a+b</NextContinuationToken>'))
  server.once('/b/', answerWith(200, {}, '<Key>m/a&amp;b.yaml</Key>'))
  server.files.set('/b/m/a%26b.yaml', 'found')
  expect(await read('s3::s3://b/m@a&b.yaml', env)).toBe('found')
  expect(server.requests[2].url).toContain('continuation-token=a%2Bb')
  expect(server.requests[3].headers.authorization).toContain('/eu-west-1/s3/')
})

test('a malformed address with a login gives its line, but no excerpt', () => {
  const text = 'git::https://user:hunter2@bad host/repo.git@values.yaml'
  const origin = { file: { path: 'helmfile.yaml', text: `values:\n  - ${text}\n` }, offset: 12 }
  const described = describeError(
    failureOf(() => parseLocation(text, origin)),
    '/',
  )
  expect(described).toMatch(/^helmfile\.yaml:2: .* is not a valid URL$/)
  expect(described).not.toContain('hunter2')
})
