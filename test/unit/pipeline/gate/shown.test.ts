import { expect, test } from 'vitest'
import { notesOn, unshown } from '../../../../src/pipeline/gate/shown.ts'

const hook = (release, more = {}) => ({ kind: 'hook', release, name: 'presync hook', from: 'a', to: 'b', ...more })

test('releases that share a change share its note', () => {
  const text = './migrate.sh'
  expect(notesOn([hook('shop', { text }), hook('mail', { text }), hook('db', { text, to: '' })])).toEqual([
    'A hook changed: presync hook of shop, mail = ./migrate.sh',
    'A hook is removed: presync hook of db',
  ])
})

test("one release's review does not cover another's hook, and what runs in order to plan needs none", () => {
  const changes = [hook('shop'), hook('mail'), hook('db', { isExempt: true })]
  expect(unshown(changes, [hook('shop')])).toEqual([hook('mail')])
})
