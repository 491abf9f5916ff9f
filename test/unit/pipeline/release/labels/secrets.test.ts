import { describe, expect, test } from 'vitest'
import { recordedFields } from '../../../../../src/pipeline/mask/places.ts'
import {
  entryOf,
  labelsOfRecord,
  lookUpIn,
  recordInLabels,
} from '../../../../../src/pipeline/release/labels/secrets.ts'
import { mask } from '../../../../rig/masking.ts'

describe('the labels that record places', () => {
  const record = (entries) => ({ revision: 4, entries, everywhere: false })

  test('version 1 is written and read like this', () => {
    const labels = { 'hf-action/secrets': 'v1.4.1', 'hf-action/secrets-1': 'siyeoa9' }
    expect(labelsOfRecord(record([entryOf('values', '.db.password')]), {})).toEqual(labels)
    const recorded = lookUpIn(recordInLabels(labels))
    expect([recorded('values', '.db.password', 'a'), recorded('values', '.db.user', 'a')]).toEqual([true, false])
  })

  test('many places fit in valid labels, and those of the revision before are taken away', () => {
    const entries = (count) => Array.from({ length: count }, (_, index) => entryOf('values', `.k${index}`))
    const many = labelsOfRecord(record(entries(300)), {})
    for (const value of Object.values(many)) expect(value).toMatch(/^[a-z\d][a-z\d.]{0,61}[a-z\d]$/)
    expect(recordInLabels(many).entries).toHaveLength(300)
    expect(new Set(Object.values(labelsOfRecord(record([]), many)))).toEqual(new Set(['null']))
    expect(labelsOfRecord(record([]), { team: 'a' })).toEqual({})
    expect(labelsOfRecord(record(entries(2000)), {})).toEqual({ 'hf-action/secrets': 'v1.4.all' })
  })

  test.each(['v1.4.all', 'v2.something', 'v1.4.3'])('%s without its parts hides all that differs', (head) => {
    const heldSecret = recordedFields({ 'hf-action/secrets': head })
    expect(mask({ a: 'old', b: 'same' }, { a: 'new', b: 'same' }, { places: { heldSecret } })[0]).toEqual({
      a: '***',
      b: 'same',
    })
  })
})
