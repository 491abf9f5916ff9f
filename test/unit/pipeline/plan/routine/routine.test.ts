import { expect, test } from 'vitest'
import { whyNotRoutine } from '../../../../../src/pipeline/plan/routine/routine.ts'
import { changesOf, planWith, releaseOf, workload } from '../../../../rig/plans.ts'

const audit = { changed: ['shop.yaml'], read: ['shop.yaml'], findings: [] }
const web = (image, more = {}) => workload('Deployment', 'web', { container: { image }, ...more })
const moving = async (after, more = {}) =>
  releaseOf('shop', await changesOf([web('hub.test:5000/app:1.0')], [after]), { action: 'upgrade', ...more })
const bump = web('hub.test:5000/app:1.1')

test.each([
  ['a tag', bump, true],
  ['a digest', web(`hub.test:5000/app:1.0@sha256:${'a'.repeat(64)}`), true],
  ["another registry's port", web('hub.test:5001/app:1.0'), false],
  ['another image', web('hub.test:5000/other:1.1'), false],
  ['a major version', web('hub.test:5000/app:2.0'), false],
  ['a tag and more', web('hub.test:5000/app:1.1', { replicas: 2 }), false],
])('%s', async (_, after, expected) => {
  expect(whyNotRoutine([planWith([await moving(after)], { audit })]) === undefined).toBe(expected)
})

test('what is not known counts against it', async () => {
  const plan = planWith([await moving(bump)], { audit })
  const unseen = releaseOf('mail', [], { action: 'none', notReviewed: { cause: '', change: 'untouched', values: [] } })
  expect(whyNotRoutine([])).toContain('changes no release')
  expect(whyNotRoutine([{ ...plan, audit: undefined }])).toContain('not compared with a base')
  expect(whyNotRoutine([{ ...plan, alsoTouches: ['live'] }])).toContain('may touch live')
  expect(whyNotRoutine([{ ...plan, releases: [...plan.releases, unseen] }])).toContain('not fully reviewed')
  expect(whyNotRoutine([planWith([await moving(bump, { suppressed: true })], { audit })])).toContain('not shown')
})

test('environments and shards vouch for the files that each of them read', async () => {
  const part = async (environment, other) =>
    planWith([await moving(bump)], {
      environment,
      alsoTouches: [other],
      audit: { changed: ['a.yaml', 'b.yaml'], read: [`${environment}.yaml`], findings: [] },
    })
  expect(whyNotRoutine([await part('a', 'b'), await part('b', 'a')])).toBeUndefined()
  expect(whyNotRoutine([await part('a', 'a')])).toContain('b.yaml changed')
})
