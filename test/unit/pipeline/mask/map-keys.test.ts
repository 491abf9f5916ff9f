import { expect, test } from 'vitest'
import { recordedFields } from '../../../../src/pipeline/mask/places.ts'
import { mask } from '../../../rig/masking.ts'

test('a secret is hidden as a key and as a number', () => {
  const secrets = ['new-walrus-2', 'new-walrus-3', '123456789']
  expect(mask(undefined, { 'new-walrus-2': 123456789, 'new-walrus-3': 1 }, { secrets })[1]).toEqual({
    '***': '***',
    '****': 1,
  })
})

test('a key that was a secret is hidden once it is rotated or dropped, and the change shows', () => {
  expect(mask({ 'old-walrus-1': 1, kept: 2 }, { 'new-walrus-2': 1, kept: 2 })).toEqual([
    { '*** (old secret)': 1, kept: 2 },
    { '*** (new secret)': 1, kept: 2 },
  ])
  const heldSecret = (_object, path) => path === '.data{keys}'
  expect(mask({ ab: 1, kept: 2 }, { kept: 2 }, { places: { heldSecret } })[0]).toEqual({ '***': 1, kept: 2 })
  expect(mask({ 'new-walrus-2': 1, gone: 2 }, { 'new-walrus-2': 1 })[0]).toEqual({ '***': 1, gone: 2 })
})

test('a record of too many places leaves the keys of a removed object readable', () => {
  const heldSecret = recordedFields({ 'hf-action/secrets': 'v1.4.all' })
  expect(mask({ a: 'old' }, undefined, { places: { heldSecret } })[0]).toEqual({ a: '***' })
})
