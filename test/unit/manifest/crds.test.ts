import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { apisInText } from '../../../src/manifest/crds.ts'

const columns = [{ name: 'Age', type: 'date' }]
const crd = {
  kind: 'CustomResourceDefinition',
  metadata: { name: 'things.a.test' },
  spec: {
    versions: [
      { additionalPrinterColumns: columns, name: 'v1', served: true },
      { name: 'v1beta1', served: false },
    ],
    group: 'a.test',
    names: { categories: ['all'], kind: 'Thing' },
  },
}

test.each([
  ['indented lists', stringify(crd)],
  ['flush lists', stringify(crd, { indentSeq: false })],
  ['four spaces', stringify(crd, { indent: 4 })],
  ['Windows line ends', stringify(crd).replaceAll('\n', '\r\n')],
  ['flow style', stringify(crd, { collectionStyle: 'flow' })],
  ['JSON', JSON.stringify(crd, null, 2)],
  ['template actions', `{{- if .Values.crds }}\n${stringify(crd).replace('things.a.test', '{{ .x }}')}{{- end }}`],
])('the served APIs of a CRD are read from %s', (_, text) => {
  expect(apisInText(text)).toEqual(['a.test/v1/Thing'])
})

test('an object that only mentions a CRD brings no API', () => {
  expect(apisInText(stringify({ ...crd, kind: 'Role', rules: [{ kind: crd.kind }] }))).toEqual([])
})
