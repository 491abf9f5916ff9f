import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { sha256 } from '../../../../src/base/system/digest.ts'
import { CATALOG, TOOL_NAMES } from '../../../../src/clients/tools/catalog.ts'
import { githubCredentials } from '../../../../src/clients/tools/downloads.ts'
import { installPlugins, parsePluginSpecs } from '../../../../src/clients/tools/plugins.ts'
import { Tools } from '../../../../src/clients/tools/tools.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'
import { archiveOf } from '../../../rig/sources/chart-repository.ts'
import { inPages, startMirror } from '../../../rig/sources/mirror.ts'
import { answerWith } from '../../../rig/sources/web-server.ts'

async function setUp(onPath = {}, env = {}) {
  const mirror = await startMirror()
  const runtime = testRuntime({ env: { PATH: makeProject(onPath), HF_TOOLS_MIRROR: `${mirror.url}/`, ...env } })
  return { mirror, runtime, installing: () => new Tools(runtime, { install: true, githubToken: 'token' }) }
}
const versionAt = (path) => /echo v(.*)/.exec(readFileSync(path, 'utf8'))[1]

test.each(TOOL_NAMES)('%s is missing until it is installed, and is then found with no download', async (name) => {
  const { mirror, runtime } = await setUp()
  mirror.publish(name, CATALOG[name].defaultVersion)
  await expect(new Tools(runtime).require(name)).rejects.toMatchObject({
    hint: expect.stringContaining(`hf init ${name}`),
  })
  expect(mirror.requests).toEqual([])
  const path = await new Tools(runtime).install(name)
  expect(versionAt(path)).toBe(CATALOG[name].defaultVersion)
  expect([await new Tools(runtime).require(name), mirror.requests.length]).toEqual([path, 2])
})

test.each([
  [undefined, '3.17.0+gabc'],
  ['^3.10', '3.17.0+gabc'],
  ['v3.19.0', '3.19.0'],
  ['>=3.18 <4', '3.19.1'],
  ['latest', '4.0.0'],
])('with helm 3.17.0 on PATH, the version %s gives %s', async (version, expected) => {
  const { mirror, installing } = await setUp({ helm: '#!/bin/sh\necho v3.17.0+gabc' })
  for (const published of ['3.19.0', '3.19.1', '3.20.0-rc.1', '4.0.0']) mirror.publish('helm', published)
  expect(versionAt(await installing().require('helm', { version }))).toBe(expected)
  expect(mirror.requests.filter(({ headers }) => headers.authorization)).toEqual([])
})

test('a range is looked for as far back as GitHub lists releases, and one page past the first that fits', async () => {
  const { mirror, installing } = await setUp()
  const releases = Array.from({ length: 1200 }, (_, index) => ({ tag_name: `v1.${1200 - index}.0` }))
  releases[100] = { tag_name: 'v2.0.0' }
  mirror.files.set('/api.github.com/repos/kubernetes/kubernetes/releases', inPages(releases))
  const downloads = await installing().downloads()
  expect([await downloads.resolve('kubectl', '>=1'), mirror.requests.length]).toEqual(['2.0.0', 2])
  expect(await downloads.resolve('kubectl', '1.250.x')).toBe('1.250.0')
  await expect(downloads.resolve('kubectl', '1.5.x')).rejects.toThrow('no release of kubectl fits')
})

test("GitHub's rate limit is not taken for a wrong token", async () => {
  const { mirror, installing } = await setUp()
  mirror.once('/releases', answerWith(403, {}, '{"message": "API rate limit exceeded."}'))
  await expect(installing().require('helm', { version: '3.x' })).rejects.toMatchObject({
    message: expect.stringContaining('API rate limit exceeded'),
    hint: undefined,
  })
})

test('a wrong or missing checksum installs nothing', async () => {
  const { mirror, runtime, installing } = await setUp()
  const path = mirror.publish('helm', '3.19.0')
  mirror.files.set(path, 'tampered')
  await expect(installing().require('helm', { version: '3.19.0' })).rejects.toThrow(
    /has the checksum \w+, but \w+ is published/,
  )
  mirror.files.delete(`${path}.sha256`)
  await expect(installing().require('helm', { version: '3.19.0' })).rejects.toThrow('found no published checksum')
  expect(await new Tools(runtime).find('helm')).toBeUndefined()
})

test('on a runner a program goes into the tool cache, once', async () => {
  const RUNNER_TOOL_CACHE = makeProject()
  vi.stubEnv('RUNNER_TOOL_CACHE', RUNNER_TOOL_CACHE)
  onTestFinished(() => vi.unstubAllEnvs())
  const { mirror, installing } = await setUp({}, { RUNNER_TOOL_CACHE })
  mirror.publish('sops', CATALOG.sops.defaultVersion)
  const path = await installing().require('sops')
  expect(path).toContain(join(RUNNER_TOOL_CACHE, 'hf-sops'))
  expect([await installing().require('sops'), mirror.requests.length]).toEqual([path, 2])
})

test("a bad version or a missing binary of the user's own is refused with no download", async () => {
  const { mirror, installing } = await setUp()
  await expect(installing().require('helm', { version: 'newest' })).rejects.toThrow('"newest" is not a version of helm')
  await expect(installing().require('helm', { binary: 'helm3' })).rejects.toThrow('the helm binary helm3 was not found')
  expect(mirror.requests).toEqual([])
})

test.each([
  ['https://api.github.com/repos/a', undefined, true],
  ['https://api.github.com/repos/a', 'https://git.example.test/api/v3', false],
  ['https://api.github.com.example.test/repos/a', 'https://api.github.com', false],
])('%s gets the token of %s: %s', (url, apiUrl, expected) => {
  expect('authorization' in githubCredentials(new URL(url), 'token', apiUrl)).toBe(expected)
})

test('a plugin that could be unpacked only in part is not installed by the next run', async () => {
  const { mirror, runtime, installing } = await setUp()
  const archive = archiveOf({ 'plugin.yaml': 'name: half', bin: 'a file', 'bin/run': 'in the way of a folder' })
  mirror.files.set('/half.tgz', archive).set('/half.tgz.sha256', sha256(archive))
  const home = makeProject()
  const helm = { version: { major: 4 }, output: async () => home, run: vi.fn(async () => ({ exitCode: 0 })) }
  const install = () => installPlugins(helm, `${mirror.url}/half.tgz`, installing(), runtime)
  await expect(install()).rejects.toThrow(/bin/)
  await expect(install()).rejects.toThrow(/bin/)
  expect(helm.run).not.toHaveBeenCalled()
})

test('plugins are listed with commas or lines, each with an optional version', () => {
  expect(parsePluginSpecs('https://h/a@v3.1.0,\n git@h:b.git\nssh://git@10.0.0.1/c,https://h/d@2\n')).toEqual([
    { source: 'https://h/a', version: 'v3.1.0' },
    { source: 'git@h:b.git', version: '' },
    { source: 'ssh://git@10.0.0.1/c', version: '' },
    { source: 'https://h/d', version: '2' },
  ])
})

test.each([
  ['helm', '4.1.4', 'linux', 'helm-v4.1.4-linux-amd64.tar.gz', 'helm-v4.1.4-linux-amd64.tar.gz.sha256'],
  ['helm', '3.19.0', 'windows', 'helm-v3.19.0-windows-amd64.zip', 'helm-v3.19.0-windows-amd64.zip.sha256'],
  ['kustomize', '5.8.1', 'linux', 'kustomize/v5.8.1/kustomize_v5.8.1_linux_amd64.tar.gz', 'v5.8.1/checksums.txt'],
  ['kustomize', '5.2.1', 'windows', 'kustomize_v5.2.1_windows_amd64.zip', 'v5.2.1/checksums.txt'],
  ['kustomize', '5.1.1', 'windows', 'kustomize_v5.1.1_windows_amd64.tar.gz', 'v5.1.1/checksums.txt'],
  ['kubectl', '1.35.2', 'windows', 'v1.35.2/bin/windows/amd64/kubectl.exe', 'kubectl.exe.sha256'],
  ['sops', '3.11.0', 'darwin', 'sops-v3.11.0.darwin.amd64', 'sops-v3.11.0.checksums.txt'],
  ['sops', '3.11.0', 'windows', 'sops-v3.11.0.amd64.exe', 'sops-v3.11.0.checksums.txt'],
  ['sops', '3.9.2', 'windows', 'sops-v3.9.2.exe', 'sops-v3.9.2.checksums.txt'],
  ['vals', '0.46.1', 'windows', 'vals_0.46.1_windows_amd64.tar.gz', 'vals_0.46.1_checksums.txt'],
] as const)('%s %s for %s is published as %s', (name, version, os, file, checksums) => {
  const { url, checksumUrl } = CATALOG[name].published(version, { os, arch: 'amd64' })
  expect([url.slice(-file.length), checksumUrl.slice(-checksums.length)]).toEqual([file, checksums])
})
