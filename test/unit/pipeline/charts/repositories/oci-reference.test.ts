import { expect, test } from 'vitest'
import { parseOciReference } from '../../../../../src/pipeline/charts/repositories/oci-reference.ts'

const digest = `sha256:${'a'.repeat(64)}`

test.each([
  ['oci://h:5000/a/web', '^1', '^1'],
  ['oci://h:5000/a/web:1.0.0_b', '', '1.0.0+b'],
  ['oci://h:5000/a/web:1.0.0', '1.0.0', '1.0.0'],
  [`oci://h:5000/a/web:1.0.0@${digest}`, '', digest],
  ['oci://h:5000/a/web', `1.0.0@${digest}`, digest],
])('%s with version "%s"', (chart, version, expected) => {
  expect(parseOciReference(chart, version)).toMatchObject({
    repository: 'oci://h:5000/a',
    name: 'web',
    version: expected,
  })
})

test.each([
  ['oci://h/web', 'latest', 'is not a version'],
  ['oci://h/web:1.0.0', '2.0.0', 'but 2.0.0 is asked for'],
  ['oci://h/web@sha256:abc', '', 'is not a digest'],
  ['oci://web', '', 'does not name a chart'],
])('%s with version "%s" is refused', (chart, version, message) => {
  expect(() => parseOciReference(chart, version)).toThrow(message)
})
