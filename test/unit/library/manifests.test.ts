import { expect, test } from 'vitest'
import * as hf from '../../../src/library/index.ts'

const MANIFEST = `kind: List
items: [{kind: Pod, metadata: {name: a, namespace: own}}]
---
# nothing
---
{apiVersion: v1, kind: Service, metadata: {name: b}}
---
kind: Nameless
`

test('resources come from a manifest with no cluster, and only yamlToResources insists on a kind', () => {
  expect(hf.resourcesFromManifest(`${MANIFEST}---\nmetadata: {name: c}`, { namespace: 'shop' })).toMatchObject([
    { kind: 'Pod', name: 'a', namespace: 'own' },
    { apiVersion: 'v1', kind: 'Service', name: 'b', namespace: 'shop', body: { metadata: { name: 'b' } } },
  ])
  expect(hf.yamlToResources(MANIFEST).map(({ kind }) => kind)).toEqual(['Pod', 'Service', 'Nameless'])
  expect(() => hf.yamlToResources('a: b')).toThrow(hf.HfError)
})

test("a release's labels and annotations", () => {
  const both = { 'meta.helm.sh/release-name': 'shop', 'meta.helm.sh/release-namespace': 'web' }
  expect([hf.releaseLabels('shop', 'web'), hf.releaseAnnotations('shop', 'web')]).toEqual([both, both])
  expect(hf.releaseAnnotations('shop')).toEqual({ 'meta.helm.sh/release-name': 'shop' })
})
