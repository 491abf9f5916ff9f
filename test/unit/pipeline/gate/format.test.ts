import { brotliDecompressSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { sealIn, sealLine, sealsOfMerged } from '../../../../src/action/comment-seal.ts'
import { sha256 } from '../../../../src/base/system/digest.ts'
import { parseSeals, sealsAsJson, sealsAsLine } from '../../../../src/pipeline/gate/format.ts'

const shop = { context: '', namespace: 'web', name: 'shop', action: 'upgrade', inputs: 'a'.repeat(32) }
const SEALS = [
  { environment: 'production', project: '0123456789ab', releases: [{ ...shop, kinds: '111222333444555' }] },
]
const LINE =
  'hf-plan.v1.74f420bb.G+EAgJwHtu0ifYLFYrJ7giOC2lbqmwkej0/KpiNUxjFQXX3FolNlcLY8fcJAtKsAk7qo2SyjAU5mOHCTBZPNzNgR37TbKHLdvpvmkG2B5ENH1NbHed1PTsRWA4MbUjAKGE/95oaet5De3beMBPvLUl6gXFoKVDR0jKEC'
const PULL = { headCommit: 'abc123', baseBranch: 'main' }
const MARKER = '<!-- hf-action v1 key=review-a run=1 -->\n'

test('version 1 opens as a line, as JSON and in a comment', () => {
  expect(parseSeals(`${LINE}\n`, 'it')).toEqual(SEALS)
  expect(parseSeals(`{"version": 1, "plans": ${JSON.stringify(SEALS)}}`, 'it')).toEqual(SEALS)
  expect(sealIn(`${MARKER}<!-- hf-action seal v1 head=abc123 base=e4a9e4d8baa71a9d ${LINE} -->\n### Review`)).toEqual({
    headCommit: 'abc123',
    base: 'e4a9e4d8baa71a9d',
    seals: SEALS,
  })
  for (const write of [sealsAsJson, sealsAsLine]) expect(parseSeals(write(SEALS), 'it')).toEqual(SEALS)
})

test('why a release cannot be sealed is stored under the key "doubt"', () => {
  const sealsWith = (field) => [{ ...SEALS[0], releases: [{ name: 'shop', ...field, ...shop, kinds: '' }] }]
  const seals = sealsWith({ unsealableReason: 'it uses exec' })
  const stored = `${JSON.stringify({ version: 2, plans: sealsWith({ doubt: 'it uses exec' }) }, undefined, 2)}\n`
  expect(sealsAsJson(seals)).toBe(stored)
  expect(parseSeals(stored, 'it')).toEqual(seals)
  const packed = Buffer.from(sealsAsLine(seals).split('.').at(-1), 'base64')
  expect(JSON.parse(brotliDecompressSync(packed))).toEqual(JSON.parse(stored))
})

test('a line shows no name and no punctuation of JSON, which the runner may have masked', () => {
  expect(sealsAsLine(SEALS)).not.toMatch(/shop|production|[{}"\s]/)
})

test('every cut of a seal, and every other text, is refused', () => {
  const cuts = [LINE, sealsAsJson(SEALS).trim()].flatMap((text) => [...text].map((_, end) => text.slice(0, end)))
  for (const text of [...cuts, 'false', 'null', '{}', '[]', '{"version": 1, "plans": [null]}']) {
    expect(() => parseSeals(text, 'it')).toThrow(/it is (empty|damaged)/)
  }
  expect(() => parseSeals(LINE.replace('v1', 'v3'), 'it')).toThrow('newer version')
})

test('a seal that the report quotes is no seal', () => {
  const line = sealLine(SEALS, PULL)
  expect(sealIn(`${MARKER}### Review\n${line}`)).toBeUndefined()
  expect(sealIn(`${MARKER}### ${line}`)).toBeUndefined()
})

function changing(environment, count) {
  const releases = Array.from({ length: count }, (_, index) => {
    const digest = sha256(`${environment} ${index}`)
    const deployed = {
      cluster: sha256(environment),
      server: 'a1',
      namespace: '',
      revision: `${index}@${1.7e9 + index * 977}`,
    }
    const inputs = { inputs: digest.slice(0, 32), kinds: digest.slice(32, 47) }
    return { ...shop, name: `service-${index}`, namespace: `team-${index % 20}`, ...inputs, deployed }
  })
  return { environment, project: '0123456789ab', releases }
}

test('300 changed releases in each of three environments fit into a comment, and far more are left out whole', () => {
  const seals = ['test', 'staging', 'production'].map((environment) => changing(environment, 300))
  expect(sealLine(seals.slice(0, 1), PULL).length).toBeLessThan(20_000)
  expect(sealIn(MARKER + sealLine(seals, PULL)).seals.map(({ releases }) => releases.length)).toEqual([300, 300, 300])
  expect(sealLine([changing('production', 2000)], PULL)).toBeUndefined()
})

test('a review against another base branch holds only if it was against the cluster', () => {
  const merged = (seals, baseBranch) => sealsOfMerged(PULL, [MARKER + sealLine(seals, { ...PULL, baseBranch })])
  expect(sealLine(SEALS, PULL)).toContain(' base=e4a9e4d8baa71a9d ')
  expect(merged(SEALS, 'main')).toEqual({ seals: SEALS })
  expect(merged(SEALS, 'unreviewed-work')).toEqual({ seals: [], lack: 'was reviewed against another branch' })
  expect(merged([changing('production', 1)], 'unreviewed-work').seals).toHaveLength(1)
})
