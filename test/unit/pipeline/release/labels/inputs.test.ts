import { expect, test } from 'vitest'
import { digestOf } from '../../../../../src/base/system/digest.ts'
import { differenceFrom, fingerprintLabels } from '../../../../../src/pipeline/release/labels/inputs.ts'

function fingerprint({ inputs = 'values', helm = '3.19.2', cluster = 'v1.33' } = {}) {
  const digestWith = (version: string) => digestOf([inputs, version, cluster])
  return { declared: digestOf([inputs]), helm, digestWith, formerDigestWith: digestWith }
}

const LABELS = {
  'hf-action/inputs': 'v1.7.a04400a3466fd29f338073b892654556275f2fb3',
  'hf-action/declared': 'v1.7.4cbb70e3dfbcfd0235cc02b6122a1540.3.19.2',
}

test('the labels of version 1 stay as they are', () => {
  expect(fingerprintLabels(7, fingerprint())).toEqual(LABELS)
})

test.each([
  [{}, 'nothing', 'nothing'],
  [{ helm: '4.1.4' }, 'helm', 'helm'],
  [{ cluster: 'v1.34' }, 'cluster', 'inputs'],
  [{ inputs: 'edited', helm: '4.1.4' }, 'inputs', 'inputs'],
])('%j differs in %s, and with the inputs label alone in %s', (change, expected, withOneLabel) => {
  const now = fingerprint(change)
  expect(differenceFrom({ revision: 7, labels: LABELS }, now)).toBe(expected)
  expect(differenceFrom({ revision: 7, labels: { 'hf-action/inputs': LABELS['hf-action/inputs'] } }, now)).toBe(
    withOneLabel,
  )
  expect(differenceFrom({ revision: 8, labels: LABELS }, now)).toBe('inputs')
})
