import { expect, test } from 'vitest'
import { seenCrd } from '../../../../../src/pipeline/plan/crds/compare.ts'

const crd = (version, more = {}) => ({ spec: { group: 'a.test', versions: [{ name: 'v1', ...version }], ...more } })

test("the server's defaults and the blanks that it drops make no CRD stale", () => {
  const declared = crd(
    { deprecated: false, schema: { required: [], description: '' } },
    { preserveUnknownFields: false },
  )
  expect(seenCrd(declared, crd({ schema: {} }, { conversion: { strategy: 'None' } }))).toEqual(declared)
})

test.each([
  ['a dropped field', { schema: {} }, { schema: { type: 'string' } }],
  ['a new default of false', { schema: { default: false } }, { schema: {} }],
  ['a new status subresource', { subresources: { status: {} } }, {}],
  ['a version that is no longer served', { served: false }, { served: true }],
])('%s does', (_, declared, live) => {
  expect(seenCrd(crd(declared), crd(live))).not.toEqual(crd(declared))
})
