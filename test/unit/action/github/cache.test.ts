import { basename } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { restoreStore, saveStore } from '../../../../src/action/github/cache.ts'
import { Store } from '../../../../src/clients/store/store.ts'
import { testRuntime } from '../../../rig/runtime.ts'

const service = (restored) => ({
  isFeatureAvailable: () => true,
  restoreCache: vi.fn(async () => restored),
  saveCache: vi.fn(async () => 1),
})
const add = (runtime, name, part) =>
  new Store(runtime).obtain({ key: [name], label: name }, async () => ({ bytes: Buffer.from(name), part }))

test.each([
  ['public', ['public']],
  ['all', ['public', 'private']],
])('the mode %s saves %j', async (mode, parts) => {
  const [runtime, cache] = [testRuntime(), service()]
  const state = await restoreStore(runtime, mode, 'job', cache)
  await add(runtime, 'a', 'public')
  await saveStore(runtime, state, cache)
  expect(cache.saveCache.mock.calls[0][0].map((path) => basename(path))).toEqual(parts)
})

test('a store is saved again only when its cached part has changed', async () => {
  const [runtime, first] = [testRuntime(), service()]
  await add(runtime, 'a', 'public')
  await saveStore(runtime, await restoreStore(runtime, 'public', 'job', first), first)

  const second = service(first.saveCache.mock.calls[0][1])
  const state = await restoreStore(runtime, 'public', 'another job', second)
  await add(runtime, 'b', 'private')
  await saveStore(runtime, state, second)
  expect(second.saveCache).not.toHaveBeenCalled()
  await add(runtime, 'c', 'public')
  await saveStore(runtime, state, second)
  expect(second.saveCache).toHaveBeenCalledOnce()
})

test.each([
  ['arrived', (_, key) => key, 1],
  ['failed', () => undefined, 0],
])('an upload that the toolkit gave an ID and that %s is logged as it went', async (_, lookUp, times) => {
  const [runtime, cache] = [testRuntime(), service()]
  const state = await restoreStore(runtime, 'public', 'job', cache)
  await add(runtime, 'a', 'public')
  cache.restoreCache.mockImplementation(async (...call) => lookUp(...call))
  await saveStore(runtime, state, cache)
  expect(runtime.log.messages('info').filter((message) => message.startsWith('Saved'))).toHaveLength(times)
  expect(runtime.log.messages('info').filter((message) => message.includes('not saved'))).toHaveLength(1 - times)
  expect(cache.restoreCache.mock.lastCall[3]).toEqual({ lookupOnly: true })
})

test('a cache that fails gives warnings', async () => {
  const runtime = testRuntime()
  const down = () => Promise.reject(new Error('down'))
  const cache = { ...service(), restoreCache: down, saveCache: down }
  await add(runtime, 'a', 'public')
  await saveStore(runtime, await restoreStore(runtime, 'public', 'job', cache), cache)
  expect(runtime.log.messages('warn')).toEqual([
    'cannot restore the chart cache: down',
    'cannot save the chart cache: down',
  ])
})

test('a cache that never answers is given up on', async () => {
  const runtime = testRuntime()
  await add(runtime, 'a', 'public')
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const silent = () => new Promise(() => {})
  const cache = { ...service(), restoreCache: silent, saveCache: silent }
  const job = restoreStore(runtime, 'public', 'job', cache).then((state) => saveStore(runtime, state, cache))
  await vi.runAllTimersAsync()
  await job
  expect(runtime.log.messages('warn')).toEqual([
    'cannot restore the chart cache: it took more than 3 minutes',
    'cannot save the chart cache: it took more than 5 minutes',
  ])
})
