import { expect, test } from 'vitest'
import { changedKeys } from '../../../../src/pipeline/mask/changed-keys.ts'
import { knowing } from '../../../rig/masking.ts'

const redactor = knowing('marmalade')
for (const key of ['smtp', 'host', 'port', 'routes', 'to', 'marmalade']) redactor.notePlain(key)

test.each([
  [
    'YAML',
    'smtp:\n  host: a\n  to: c\n',
    'smtp:\n  host: b\n  port: 1\n',
    'changed: smtp.host; added: smtp.port; removed: smtp.to',
  ],
  ['JSON', '{"routes":[{"to":"a"},{"to":"b"}]}', '{"routes":[{"to":"a"},{"to":"c"}]}', 'changed: routes[1].to'],
  ['INI', '[smtp]\nhost = a\nport = 1\n', '[smtp]\nhost = a\nport = 2\n', 'changed: smtp.port'],
  ['dotenv', 'host=a\nexport port=1\n', 'host=a\nexport port=2\n', 'changed: port'],
  ['a key that is not plain', 'smtp:\n  ann: a\n', 'smtp:\n  ann: b\n', 'changed: smtp.***'],
  ['a key that is a secret', 'smtp:\n  marmalade: a\n', 'smtp:\n  marmalade: b\n', 'changed: smtp.***'],
  ['no plain key', 'ann: a\nbob: b\n', 'ann: c\nbob: b\n', ''],
  ['a password that looks like a document', 'host=a', 'host=b', ''],
  ['lines of base64', 'QUJD\nREVG=\n', 'QUJD\nR0hJ=\n', ''],
])('the changed keys of %s', (_, old, fresh, said) => {
  expect(changedKeys(old, fresh, redactor)).toBe(said)
})
