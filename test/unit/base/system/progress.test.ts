import { expect, test } from 'vitest'
import { mapWithProgress } from '../../../../src/base/system/progress.ts'
import { recordingLog } from '../../../rig/runtime.ts'

test('the count rises with each release, and its line is removed at the end', async () => {
  const log = recordingLog()
  expect(await mapWithProgress([1, 2], 1, { doing: 'Comparing', log }, async (one) => one * 2)).toEqual([2, 4])
  expect(log.frames).toEqual([...[0, 1, 2].map((done) => [`Comparing: ${done} of 2 releases`]), []])
})

test('the line is removed after a failure too', async () => {
  const log = recordingLog()
  const failing = mapWithProgress([1], 0, { doing: 'Comparing', log }, () => Promise.reject(new Error('broken')))
  await expect(failing).rejects.toThrow('broken')
  expect(log.frames).toEqual([['Comparing: 0 of 1 release'], []])
})
