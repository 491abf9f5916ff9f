import { expect, test, vi } from 'vitest'
import { describeFailure } from '../../../../src/pipeline/track/describe.ts'
import { ProgressReporter } from '../../../../src/pipeline/track/reporter.ts'
import { recordingLog } from '../../../rig/runtime.ts'

const resource = { apiVersion: 'apps/v1', kind: 'Deployment', namespace: 'shop', name: 'web' }
const status = (name: string, ready: number) =>
  ({ ...resource, name, state: ready ? 'ready' : 'progressing', detail: `${ready}/1 ready` }) as const

test('off a terminal, each change is one line', () => {
  const log = recordingLog()
  const shop = new ProgressReporter(log, { live: false }).forRelease('shop')
  shop.onProgress([status('web', 0), status('api', 0)])
  shop.onProgress([status('web', 0), status('api', 1)])
  shop.done()
  expect(log.messages()).toEqual([
    'shop: … Deployment/web 0/1 ready',
    'shop: … Deployment/api 0/1 ready',
    'shop: ✓ Deployment/api 1/1 ready',
  ])
})

test('on a terminal, releases share one table, and each leaves its last state behind', () => {
  const log = recordingLog()
  const reporter = new ProgressReporter(log, { live: true })
  const [shop, db] = [reporter.forRelease('shop'), reporter.forRelease('db')]
  shop.onProgress([status('web', 1)])
  db.onProgress([status('main', 0)])
  expect(log.frames.at(-1)).toEqual(['✓ shop: Deployment/web  1/1 ready', '… db: Deployment/main   0/1 ready'])
  shop.done()
  expect([log.frames.at(-1)?.length, log.messages()]).toEqual([1, ['shop: ✓ Deployment/web 1/1 ready']])
  db.onProgress(Array.from({ length: 300 }, (_, index) => status(`app-${index}`, 0)))
  expect(log.frames.at(-1)?.slice(15)).toEqual(['  and 285 more'])
})

test('the table shows the queued releases, and a clock for each that has begun', async () => {
  vi.useFakeTimers()
  const log = recordingLog()
  const reporter = new ProgressReporter(log, { live: true })
  const deploying = async () => {
    reporter.forRelease('db').onProgress([status('main', 0)])
    vi.advanceTimersByTime(65_000)
  }
  await reporter.whileQueued(['db', 'shop', 'mail'], () => reporter.whileBusy('db', 'upgrading', deploying))
  expect(vi.getTimerCount()).toBe(0)
  vi.useRealTimers()
  expect(log.frames.slice(-3)).toEqual([
    ['… db                   upgrading, 1 min 5 s', '… db: Deployment/main  0/1 ready', '  2 queued: shop, mail'],
    ['… db: Deployment/main  0/1 ready', '  2 queued: shop, mail'],
    ['… db: Deployment/main  0/1 ready'],
  ])
})

test('a failure shows its evidence, without terminal codes', () => {
  const evidence = { events: ['BackOff: restarting'], logs: ['\u001b[31mfatal\u001b[0m\r\u0007'] }
  const failure = {
    resource,
    reason: 'CrashLoopBackOff',
    message: 'exited with code 1',
    pod: 'web-1',
    container: 'app',
  }
  expect(describeFailure({ ...failure, ...evidence }).split('\n')).toEqual([
    'Deployment/web: CrashLoopBackOff in pod web-1, container app: exited with code 1',
    '  events:',
    '    BackOff: restarting',
    '  last log lines:',
    '    fatal',
  ])
})
