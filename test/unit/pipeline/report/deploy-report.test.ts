import { expect, test } from 'vitest'
import { markdownDeploy } from '../../../../src/pipeline/report/deploy-report.ts'

const release = (name: string, more = {}) => ({
  ...{ name, namespace: 'web', kubeContext: '', action: 'upgrade', result: 'done' },
  ...{ chart: 'web', version: '1.0.0', seconds: 1, ...more },
})
const report = (releases, limit) =>
  markdownDeploy([{ environment: 'production', outcome: { environment: 'production', releases } }], {
    notTried: [],
    limit,
  })

test('a long cause keeps its first line and its last, which says why, and tells of the cut', () => {
  const failure = `step 1 failed\n${'a line of output\n'.repeat(900)}fatal: no database`
  const text = report([release('shop', { result: 'failed', failure })], 65_000)
  expect(text).toMatch(/step 1 failed\n.*\n… cut …\n.*\nfatal: no database\n```/s)
  expect(Buffer.byteLength(text)).toBeLessThan(9000)
})

test.each([
  ['done', undefined],
  ['failed', 'é'.repeat(5000)],
])('a report of 2,000 releases that are %s fits, closes its fences and says that it was cut', (result, failure) => {
  const releases = Array.from({ length: 2000 }, (_, index) => release(`shop-${index}`, { result, failure }))
  const text = report(releases, 65_000)
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(65_000)
  expect(text).toMatch(/\n\n<sub>Cut to fit.*<\/sub>\n$/)
  expect((text.match(/^```/gm) ?? []).length % 2).toBe(0)
  expect(text).not.toContain('\uFFFD')
})

test('the report of a failed verification gives its cause, and says what was undone and what was not', () => {
  const release = { namespace: 'a', kubeContext: '', action: 'upgrade', version: '1.0.0', result: 'done', seconds: 2 }
  const releases = [
    { ...release, name: 'shop', undo: { undone: true, detail: 'rolled back to revision 4' } },
    { ...release, name: 'db', undo: { undone: false, detail: 'a | b' } },
  ]
  const outcome = { environment: 'production', releases, failure: 'the shop does not answer' }
  const text = markdownDeploy([{ environment: 'production', outcome, failure: outcome.failure }], { notTried: [] })
  expect(text).toContain('### The deploy failed: 2 done, 1 undone, 1 not undone')
  expect(text).toMatch(/the shop does not answer.*`a\/db` was not undone.*a \| b/s)
  expect(text).toMatch(/done in 2 s; rolled back to revision 4 \|\n.*done in 2 s; not undone \|/)
})

test.each([
  [[{ dryRun: true }], 'Dry run of 1 release, which changed nothing', 'dry run, nothing changed'],
  [[{}, { dryRun: true }], 'Deployed 1 release; dry run of 1 more', 'dry run, nothing changed'],
  [
    [{ dryRun: true }, { dryRun: true, result: 'failed' }],
    'The dry run failed: 1 failed, 1 passed a dry run',
    'dry run failed, nothing changed',
  ],
])('a dry run does not count as deployed: %j', (releases, heading, lastResult) => {
  const lines = report(
    releases.map((more, index) => release(`shop-${index}`, more)),
    undefined,
  )
    .trimEnd()
    .split('\n')
  expect([lines[0], lines.at(-1).split('|').at(-2).trim()]).toEqual([`### ${heading}`, lastResult])
})
