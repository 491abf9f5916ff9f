import { expect, test } from 'vitest'
import { unwrapFailure, withResult } from '../../../../src/pipeline/deploy/result.ts'

test('a run that fails gives back the very error, with what it had done', async () => {
  const [stop, outcome] = [new Error('stopped'), { environment: 'default', releases: [] }]
  const { error, result } = await withResult(async (result) => {
    result.outcome = outcome
    throw stop
  }).catch(unwrapFailure)
  expect(error).toBe(stop)
  expect(result).toEqual({ outcome })
})

test('an error from before the run has an empty result', () => {
  const error = new Error('no helmfile')
  expect(unwrapFailure(error)).toEqual({ error, result: {} })
})
