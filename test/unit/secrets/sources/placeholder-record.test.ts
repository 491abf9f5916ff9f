import { expect, test } from 'vitest'
import { PlaceholderRecord } from '../../../../src/secrets/sources/placeholder-record.ts'

test('a plain file under secrets that changed is neither called encrypted nor shown', () => {
  const record = new PlaceholderRecord()
  record.sawFile('secrets.yaml', 'base', { path: 'secrets.yaml', text: 'word: walrus\n' })
  record.sawFile('secrets.yaml', 'head', { path: 'secrets.yaml', text: 'word: tangerine\n' })
  expect(record.notes()).toEqual([
    'secrets.yaml changed. It is not a file that sops encrypted, so its keys are unknown and nothing of it is shown.',
  ])
})
