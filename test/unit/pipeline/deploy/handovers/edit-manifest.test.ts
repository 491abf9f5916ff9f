import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { decodeRelease, releaseJson } from '../../../../../src/clients/cluster/release-content.ts'
import { parseManifest } from '../../../../../src/manifest/parse.ts'
import { editedManifest, withManifest } from '../../../../../src/pipeline/deploy/handovers/edit-manifest.ts'
import { holderAnnotations, recordedHolders } from '../../../../../src/pipeline/plan/holders.ts'

const encode = (json: string) => gzipSync(json).toString('base64')
const map = (name: string, namespace = '') => ({ apiVersion: 'v1', kind: 'ConfigMap', name, namespace })

test("only the release's manifest is replaced, not a value or a hook of that name, and large numbers stay", () => {
  const record = (manifest: string) =>
    `{"config":{"id":12345678901234567890,"manifest":"a \\u003c \\"b\\""},"manifest":${manifest},"hooks":[{"manifest":"c"}]}`
  expect(releaseJson(withManifest(encode(record('"a \\u003c \\"b\\""')), '$& d'))).toBe(record('"$& d"'))
})

test('a record that Helm wrote with no manifest gets one, and a manifest of megabytes is replaced', () => {
  expect(releaseJson(withManifest(encode('{"config":{"manifest":""}}'), 'a'))).toBe(
    '{"config":{"manifest":""},"manifest":"a"}',
  )
  const large = encode(JSON.stringify({ manifest: 'key: "value"\n'.repeat(500_000) }))
  expect(decodeRelease(withManifest(large, 'a')).manifest).toBe('a')
})

test('an object is left out by its namespace too, also from a List, and the other documents keep their text', () => {
  const stays =
    '# Source: a.yaml\napiVersion: v1\nkind: ConfigMap\nmetadata: {name: x, namespace: far}\ndata:\n  a: |+\n    b\n\n'
  const items = ['x', 'w'].map((name) => `- {apiVersion: v1, kind: ConfigMap, metadata: {name: ${name}}}\n`).join('')
  const manifest = `---\n${stays}---\napiVersion: v1\nkind: List\nitems:\n${items}`
  const edited = editedManifest(manifest, 'shop', { omit: [map('x', 'shop')], add: [map('z', 'shop')] })
  expect(parseManifest(edited)).toMatchObject([map('x', 'far'), map('w'), map('z', 'shop')])
  expect(edited).toContain(stays)
})

test('the annotation that records a holder keeps its form', () => {
  const annotations = { 'hf-action/holder-c5c4f1b26b0b': 'v1.shop/web.v2' }
  expect(holderAnnotations(['shop/web.v2'])).toEqual(annotations)
  const body = { metadata: { annotations: { ...annotations, 'hf-action/holder-0': 'v1.not a name', a: 'v1.b/c' } } }
  expect(recordedHolders({ ref: map('x'), body })).toEqual(['shop/web.v2'])
})
