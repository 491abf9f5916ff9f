import { expect, test } from 'vitest'
import { placesOfDeployed, placesOfDrift } from '../../../../src/pipeline/mask/deployed-places.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { mask } from '../../../rig/masking.ts'

test('a drift hides a short secret of the deployed manifest that the helmfile has dropped', () => {
  const heldSecret = (_object, path) => path === '.data.pin'
  const places = placesOfDeployed({ heldSecret }, new Redactor())
  expect(mask({ pin: '4242', size: '1' }, { pin: '4242', size: '2' }, { places })).toEqual([
    { pin: '***', size: '1' },
    { pin: '***', size: '2' },
  ])
})

test('a drift hides what was set by hand if its key or its looks say that it is secret', () => {
  const live = { DB_PASSWORD: 'abc', url: 'pg://shop:walrus@db', size: '2' }
  const [before] = mask(live, { size: '1' }, { places: placesOfDrift({}, new Redactor()) })
  expect(before).toEqual({ DB_PASSWORD: '***', url: 'pg://shop:***@db', size: '2' })
})

test('a drift hides a short secret of the release wherever a hand has moved it', () => {
  const places = placesOfDrift({ oldWords: ['q7Z', '1'] }, new Redactor())
  expect(mask({ a: '# q7Z', size: '1' }, { size: '2' }, { places })[0]).toEqual({ a: '# ***', size: '1' })
})

test('reused values show around a known secret, unless the release may hold one that was dropped', () => {
  const shown = (mayHaveDropped: boolean) => {
    const places = placesOfDeployed(
      { heldSecret: (_, path) => path === '.data.f', oldWords: ['q7Z'], mayHaveDropped },
      new Redactor(),
    )
    return mask(undefined, { f: 'pin q7Z' }, { places })[1]
  }
  expect([shown(false), shown(true)]).toEqual([{ f: 'pin ***' }, { f: '***' }])
})
