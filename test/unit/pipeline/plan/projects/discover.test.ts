import { expect, test } from 'vitest'
import { isHelmfile } from '../../../../../src/pipeline/plan/projects/discover.ts'

test.each([
  ['releases', 'releases:\n  - {name: a, chart: ./a}\n', true],
  ['sub-helmfiles', 'helmfiles:\n  - apps/*.yaml\n', true],
  ['bases alone', 'bases: [releases.yaml]\n', true],
  ['anchors under keys of its own', 'one: &a {}\ntwo: &b {}\nreleases:\n  - {name: a, chart: ./a}\n', true],
  ['a misspelt key', 'repositores: []\nreleases:\n  - {name: a, chart: ./a}\n', true],
  ['a kustomization', 'kind: Kustomization\nbases:\n  - ../base/all.yaml\n', false],
  ['a kustomization without a kind', 'bases:\n  - ../base\n', false],
  ['switches in a values file', 'releases:\n  shop: {enabled: true}\n', false],
  ["a chart's values", 'image: a\nreplicas: 1\nreleases:\n  - {chart: a}\n', false],
])('%s', (_title, text, expected) => {
  expect(isHelmfile(text)).toBe(expected)
})
