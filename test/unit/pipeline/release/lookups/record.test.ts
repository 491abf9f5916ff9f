import { expect, test } from 'vitest'
import { stateOf, writesOf } from '../../../../../src/pipeline/release/lookups/answers.ts'
import { recordOf, recordText } from '../../../../../src/pipeline/release/lookups/record.ts'

const SAMPLE =
  '{"version":1,"revision":3,"inputs":"ab12","lookups":[{"path":"/api/v1/namespaces/a/secrets/db","state":"object:6a9f328bc657d64f","made":true},{"path":"/api/v1/nodes/n","state":"absent"},{"path":"/api/v1/nodes","state":"list:0b4b58123ca2cc1a","writes":"519ded240ddd5a16"}]}'
const read = (text, revision = 3) => recordOf({ revision, annotations: { 'hf-action/lookups': text } })

test('version 1 is read and written as it is stored', () => {
  expect(read(SAMPLE).lookups).toHaveLength(3)
  expect(recordText(3, read(SAMPLE))).toBe(SAMPLE)
})

test.each([
  ['of another revision', SAMPLE.replace('"revision":3', '"revision":2')],
  ['of a later version', SAMPLE.replace('"version":1', '"version":2')],
  ['that is cut off', SAMPLE.slice(0, -9)],
  ['without its list', '{"version":1,"revision":3,"inputs":"ab12"}'],
  ['with an unknown state', SAMPLE.replace('absent', 'gone')],
  ['with a path outside the API', SAMPLE.replace('/api/v1/nodes/n', '/logs')],
])('a record %s counts as none', (_, text) => {
  expect(read(text)).toBeUndefined()
})

test('a state follows the versions of objects, and holds nothing of their content', () => {
  const secret = (resourceVersion, password) => ({
    metadata: { name: 'db', uid: 'u', resourceVersion },
    data: { password },
  })
  expect(stateOf(secret('1', 'a'))).toBe(stateOf(secret('1', 'b')))
  expect(stateOf(secret('1', 'a'))).not.toBe(stateOf(secret('2', 'a')))
  const list = (resourceVersion, ...items) => ({ metadata: { resourceVersion }, items })
  expect(stateOf(list('7', secret('1')))).toBe(stateOf(list('8', secret('1'))))
  expect(stateOf(list('7'))).toBe(stateOf({ metadata: {}, items: null }))
  expect(stateOf(list('7', secret(undefined)))).toBeUndefined()
})

test('the writes follow the content of objects, and neither their labels nor their status', () => {
  const entry = (field, time) => ({ manager: field, time, fieldsV1: { [`f:${field}`]: {} } })
  const service = (uid, ...managedFields) => ({ metadata: { name: 'db', uid, managedFields } })
  const first = service('u', entry('spec', '1'))
  expect(writesOf(service('u', entry('status', '2'), entry('spec', '1'), entry('metadata', '3')))).toBe(writesOf(first))
  expect(writesOf(service('u', entry('spec', '2')))).not.toBe(writesOf(first))
  expect(writesOf(service('v', entry('spec', '1')))).not.toBe(writesOf(first))
  expect(writesOf({ items: [first, service('v')] })).not.toBe(writesOf({ items: [first] }))
})
