import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { expect, test, vi } from 'vitest'
import { digestOf } from '../../../../src/base/system/digest.ts'
import { packArchive, readArchive, unpack } from '../../../../src/clients/store/archive.ts'
import { storeRoot } from '../../../../src/clients/store/layout.ts'
import { ageOut, listRefs } from '../../../../src/clients/store/refs.ts'
import { Store } from '../../../../src/clients/store/store.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'

const wanted = (name) => ({ key: [name], label: name })
const downloading = (text) => vi.fn(async () => ({ bytes: Buffer.from(text), part: 'public' }))
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000)

test('stores that want one entry at the same moment download it once', async () => {
  const runtime = testRuntime()
  const download = downloading('a')
  const contents = await Promise.all([1, 2, 3].map(() => new Store(runtime).obtain(wanted('a'), download)))
  expect(contents.map(({ bytes }) => String(bytes))).toEqual(['a', 'a', 'a'])
  expect(download).toHaveBeenCalledOnce()
})

test.each([
  [
    'whose process has ended',
    () => `${spawnSync(process.execPath, ['--version']).pid} ${hostname()}`,
    daysAgo(-1 / 5000),
  ],
  ['that has gone silent', () => '1 another-machine', daysAgo(0.01)],
])('a lock %s is taken over', async (_, holder, time) => {
  const runtime = testRuntime()
  const lock = join(storeRoot(runtime), 'locks', digestOf(['a']))
  mkdirSync(join(lock, '..'), { recursive: true })
  writeFileSync(lock, holder())
  utimesSync(lock, time, time)
  await new Store(runtime).obtain(wanted('a'), downloading('a'))
  expect(existsSync(lock)).toBe(false)
})

test('a cache that cannot be written costs one warning', async () => {
  const runtime = testRuntime({ env: { HF_CACHE_HOME: join(makeProject({ file: '' }), 'file') } })
  const store = new Store(runtime)
  for (const name of ['a', 'b']) expect(String((await store.obtain(wanted(name), downloading(name))).bytes)).toBe(name)
  expect(runtime.log.messages('warn')).toEqual([expect.stringContaining('cannot write to the cache')])
})

test('an entry goes after thirty days without use, and use renews it', async () => {
  const runtime = testRuntime()
  const root = storeRoot(runtime)
  for (const name of ['used', 'unused']) await new Store(runtime).obtain(wanted(name), downloading(name))
  for (const folder of ['public/refs', 'public/blobs']) {
    for (const name of readdirSync(join(root, folder))) utimesSync(join(root, folder, name), daysAgo(31), daysAgo(31))
  }
  new Store(runtime).find(wanted('used'))
  ageOut(root)
  expect(listRefs(root).map(({ label }) => label)).toEqual(['used'])
  expect(readdirSync(join(root, 'public/blobs'))).toHaveLength(1)
})

test('an archive keeps long names, modes, empty files and links', async () => {
  const entries = [
    { path: `${'long/'.repeat(70)}é.txt`, bytes: Buffer.from('x'.repeat(512)), executable: true },
    { path: 'empty', bytes: Buffer.alloc(0), executable: false },
    { path: 'link', bytes: Buffer.alloc(0), executable: false, link: 'y'.repeat(150) },
  ]
  expect(await readArchive(packArchive(entries), 'a')).toEqual(entries)
})

test.each([['../up'], ['/etc/file'], ['a/../../up'], ['a\\..\\..\\up'], ['C:/file']])(
  'an archive that holds %s is refused',
  async (path) => {
    const bytes = Buffer.from('x')
    await expect(readArchive(packArchive([{ path, bytes }]), 'a')).rejects.toThrow('outside its folder')
    await expect(readArchive(Buffer.from(zipSync({ [path]: bytes })), 'a')).rejects.toThrow('outside its folder')
  },
)

test('nothing is written through a link, and no link leads out', () => {
  const folder = makeProject()
  const link = (path, target) => ({ path, link: target, bytes: Buffer.alloc(0) })
  const file = (path) => ({ path, bytes: Buffer.from(path) })
  unpack(
    [
      link('out', '..'),
      file('out/evil'),
      link('root', '/'),
      file('a/kept'),
      link('in', 'a/kept'),
      link('a/top', '..'),
      link('around', 'a/top/..'),
    ],
    folder,
  )
  expect(readdirSync(join(folder, '..'))).toEqual(['project'])
  expect(readdirSync(folder).sort()).toEqual(['a', 'in'])
  expect(readFileSync(join(folder, 'in'), 'utf8')).toBe('a/kept')
})

test('an archive that is too large, cut short or packed twice is refused', async () => {
  const archive = packArchive([{ path: 'a', bytes: Buffer.alloc(2 ** 21) }])
  await expect(readArchive(archive, 'a', 2 ** 20)).rejects.toThrow('unpacks to more than 1 MB')
  await expect(readArchive(archive.subarray(0, 100), 'a')).rejects.toThrow('not a sound archive')
  await expect(readArchive(gzipSync(archive), 'a')).rejects.toThrow('holds no tar data')
})
