import { afterEach, expect, test, vi } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { refusal, unreachable } from '../../../../src/clients/cluster/cluster-error.ts'
import { longestRunMs, timeoutMsOf } from '../../../../src/clients/helm/longest-run.ts'
import { helmWatchdog } from '../../../../src/pipeline/release/watchdog.ts'
import { testRuntime } from '../../../rig/runtime.ts'

const HOUR = 3_600_000
const settings = { name: 'web', namespace: 'shop', kubeContext: '', connection: {} }
const silence = unreachable('there', new Error('no answer'))

afterEach(() => vi.restoreAllMocks())

/** Each probe takes an hour and meets the next of `answers`. After the last, helm ends. */
async function watchThrough(answers: (Error | undefined)[], timeout: string, seconds = '0.008') {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const ended = new AbortController()
  const cluster = {
    server: 'there',
    helmDriver: '',
    list: async () => [],
    async get() {
      if (answers.length === 0) ended.abort()
      now += HOUR
      const answer = answers.shift()
      if (answer) throw answer
    },
  }
  const services = { cluster: async () => cluster, runtime: testRuntime({ env: { HF_OUTAGE_TIMEOUT: seconds } }) }
  await helmWatchdog({ settings }, ['upgrade', '--timeout', timeout], services).watch(ended.signal)
}

test.each([
  ['answers', Array(20).fill(undefined)],
  ['refuses the probe', Array(20).fill(refusal('there', 403, ''))],
  ['cannot be asked for a fault of ours', Array(20).fill(new UserError('the credential plugin failed'))],
  ['misses one probe at a time, however long this process was held up', [silence, undefined, silence, undefined]],
])('a slow helm is left alone while the cluster %s', (_, answers) =>
  expect(watchThrough(answers, '24h')).resolves.toBeUndefined(),
)

test('helm is ended once the cluster has stayed silent', () =>
  expect(watchThrough([undefined, silence, silence], '24h')).rejects.toThrow(/cluster at there has not answered/))

test('helm is ended once all its waits must be over, though the cluster answers', () =>
  expect(watchThrough(Array(5).fill(undefined), '1h')).rejects.toThrow('it has run for over 3h0m0s'))

test('a timeout of 0 asks for no limit', () =>
  expect(watchThrough(Array(20).fill(undefined), '0')).resolves.toBeUndefined())

test('a bad HF_OUTAGE_TIMEOUT is refused before helm starts', () =>
  expect(watchThrough([], '1h', '5m')).rejects.toThrow('HF_OUTAGE_TIMEOUT must be a number of seconds above 0'))

test('the last --timeout counts, and each hook adds its waits in both directions', () => {
  expect([[], ['--timeout', '9s', '--timeout=1h30m']].map(timeoutMsOf)).toEqual([300_000, 1.5 * HOUR])
  expect([0, 2].map((hooks) => longestRunMs(HOUR, hooks) / HOUR)).toEqual([3, 15])
})
