import { expect, test } from 'vitest'
import { DEFAULT_GRACE, GracePeriods, graceLongerBy } from '../../../../src/pipeline/track/grace-periods.ts'

/** The second at which a verdict is first hopeless, when looked at once a second. */
function hopelessAt(
  at: (second: number) => { severity?: string; restarts?: number; othersComingUp?: boolean; excused?: boolean },
) {
  const gracePeriods = new GracePeriods(DEFAULT_GRACE)
  for (let second = 0; second < 2000; second++) {
    const { severity, restarts = 3, othersComingUp = false, excused } = at(second)
    const pods = [{ status: { containerStatuses: [{ restartCount: restarts }] } }]
    const verdict = { ready: false, detail: '', pods, problems: severity ? [{ severity, excused }] : [] }
    if (gracePeriods.hopelessIn(verdict, othersComingUp, second * 1000)) return second
  }
  return 'never'
}

test.each([
  ['a final problem, at once', () => ({ severity: 'final', othersComingUp: true }), 0],
  ['a crash loop, in seconds', () => ({ severity: 'crashLoop' }), 3],
  ['a missing Secret, after a minute', () => ({ severity: 'missing' }), 60],
  ['a bad image, whatever else comes up', () => ({ severity: 'image', othersComingUp: true }), 15],
  ['a problem that keeps going away, never', (second) => (second % 10 ? { severity: 'image' } : {}), 'never'],
  ['a crash, never while others come up', () => ({ severity: 'crashLoop', othersComingUp: true }), 'never'],
  [
    'a forgiven crash, when its next try is overdue',
    (second) => ({ severity: 'crashLoop', othersComingUp: second <= 40 }),
    95,
  ],
  [
    'a long-forgiven crash, after the longest back-off',
    (second) => ({ severity: 'crashLoop', othersComingUp: second <= 900 }),
    1215,
  ],
  [
    'a forgiven crash, when its next try fails too',
    (second) => ({ severity: 'crashLoop', othersComingUp: second <= 40, restarts: second < 50 ? 3 : 4 }),
    50,
  ],
  [
    'a refusal, once old pods have gone and a retry is overdue',
    (second) => ({ severity: 'refusal', excused: second <= 30 }),
    75,
  ],
])('gives up on %s', (_, at, expected) => {
  expect(hopelessAt(at)).toBe(expected)
})

/** The same for one problem, where the caller grants an extra attempt whenever it may if `isReconfigured`. */
function givesUpAt(at: (second: number) => object, { grace = DEFAULT_GRACE, isReconfigured = false } = {}) {
  const gracePeriods = new GracePeriods(grace)
  for (let second = 0; second < 2000; second++) {
    const problem = gracePeriods.hopelessIn({ ready: false, pods: [], problems: [at(second)] }, false, second * 1000)
    if (!problem) continue
    if (!isReconfigured || !gracePeriods.mayGetExtraAttempt(problem)) return second
    gracePeriods.grantExtraAttempt(problem, second * 1000)
  }
  return 'never'
}

const crash = (number: number) => ({ severity: 'crashLoop', attempt: { began: 0, number, backoffMs: 80_000 } })

test.each([
  [
    'a second pull, when it fails',
    (second) => ({ severity: 'image', isRetrying: second >= 12 && second < 70 }),
    {},
    70,
  ],
  [
    'a second pull that fails at once, no later',
    (second) => ({ severity: 'image', isRetrying: second === 12 }),
    {},
    15,
  ],
  [
    'a crash with new settings, when it happens again',
    (second) => crash(second < 50 ? 3 : 4),
    { isReconfigured: true },
    50,
  ],
  ['a crash with new settings, when the restart is overdue', () => crash(3), { isReconfigured: true }, 3 + 80 + 15],
  ['a crash, later by the extra grace', () => crash(3), { grace: graceLongerBy(10) }, 13],
  ['an image, later by the extra grace', () => ({ severity: 'image' }), { grace: graceLongerBy(10) }, 25],
  ['a final problem, at once despite it', () => ({ severity: 'final' }), { grace: graceLongerBy(10) }, 0],
])('gives up on %s', (_, at, options, expected) => {
  expect(givesUpAt(at, options)).toBe(expected)
})
