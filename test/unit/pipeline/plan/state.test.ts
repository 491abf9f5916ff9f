import { expect, test } from 'vitest'
import { stateWithoutDiff, whyUnhealthy } from '../../../../src/pipeline/plan/state.ts'
import { inState, runsHelm } from '../../../../src/pipeline/plan/step.ts'

const stepIn = (state) => inState({ located: {}, plan: { name: 'shop', action: 'none', changes: [] } }, state)

test.each([
  [{ status: 'absent' }, 'install', true],
  [{ status: 'in-sync' }, 'none', false],
  [{ status: 'out-of-sync' }, 'upgrade', true],
  [{ status: 'held' }, 'none', false],
  [{ status: 'drifted' }, 'upgrade', false],
  [{ status: 'unhealthy', reason: 'revision 2 is failed' }, 'upgrade', true],
  [{ status: 'unmanaged' }, 'none', false],
  [{ status: 'unreachable', isWanted: true, reason: 'later' }, 'install', true],
  [{ status: 'unreachable', isWanted: false, reason: 'later' }, 'uninstall', true],
  [stateWithoutDiff({ isWanted: true, exists: true }), 'upgrade', true],
  [stateWithoutDiff({ isWanted: true, exists: false }), 'install', true],
  [stateWithoutDiff({ isWanted: false, exists: true }), 'uninstall', true],
  [stateWithoutDiff({ isWanted: false, exists: false }), 'none', false],
])('a release that is %j gets the action %s', (state, action, startsHelm) => {
  const step = stepIn(state)
  expect([step.plan.action, step.plan.reason, runsHelm(step)]).toEqual([action, state.reason, startsHelm])
})

test.each([
  ['failed', {}, 'revision 5 is failed'],
  ['deployed', { 'hf-action/rollout': 'v1.5.failed' }, 'the rollout of revision 5 failed'],
  ['deployed', { 'hf-action/rollout': 'v1.5.unconfirmed' }, 'the rollout of revision 5 was not seen to finish'],
  ['deployed', { 'hf-action/postsync': 'v1.5.pending' }, 'the postsync hooks of revision 5 did not succeed'],
  ['deployed', { 'hf-action/rollout': 'v1.4.failed' }, undefined],
])('the health of a revision that is %s and has the labels %j', (status, labels, reason) => {
  expect(whyUnhealthy({ revision: 5, status, labels })).toBe(reason)
})
