import { expect, test } from 'vitest'
import { sourceOf } from '../../../../src/base/errors/source.ts'
import { parseYamlDocuments } from '../../../../src/lang/yaml/parse.ts'
import { fillNamespace } from '../../../../src/pipeline/charts/patched/namespace.ts'
import { indexEntries } from '../../../../src/pipeline/charts/repositories/index-file.ts'
import { mentionsHelm } from '../../../../src/pipeline/charts/repositories/mentions-helm.ts'
import { parseOciReference } from '../../../../src/pipeline/charts/repositories/oci-reference.ts'
import { makeProject } from '../../../rig/project.ts'

const versionsIn = (text) => indexEntries(Buffer.from(text), 'web', 'repo').map(({ version }) => version)

test.each([
  [
    "helm's layout",
    'apiVersion: v1\nentries:\n  a:\n  - description: "é web:"\n  web:\n  - urls: [u]\n    version: 1.10\n  z: []\ngenerated: x\n',
  ],
  [
    'indented lists, quotes and CRLF',
    'entries:\r\n    "web":\r\n        - urls: [u]\r\n          version: "1.10"\r\napiVersion: v1',
  ],
  [
    'an alias into another chart',
    'apiVersion: v1\nentries:\n  a:\n  - urls: &u [u]\n  web:\n  - {urls: *u, version: 1.10}\n',
  ],
  ['flow style', 'apiVersion: v1\nentries: {web: [{urls: [u], version: 1.10}]}'],
  ['JSON', '{"apiVersion":"v1","entries":{"web":[{"urls":["u"],"version":"1.10"},{"version":"2.0.0"}]}}'],
  [
    'a later section with the same key',
    'apiVersion: v1\nentries:\n  web:\n  - {urls: [u], version: 1.10}\nannotations:\n  web: no\n',
  ],
])('an index in %s is read', (_, text) => {
  expect(versionsIn(text)).toEqual(['1.10'])
})

test("only the wanted chart's lines of an index are parsed", () => {
  const broken = '  other:\n  - name: [never closed\n'.repeat(1000)
  expect(versionsIn(`apiVersion: v1\nentries:\n${broken}  web:\n  - {urls: [u], version: 1.0.0}\n${broken}`)).toEqual([
    '1.0.0',
  ])
})

test('a web page is not taken for an index', () => {
  expect(() => versionsIn('<html>: a: b</html>')).toThrow('repo is not the index of a chart repository')
})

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

test('filling in a namespace changes the meaning of nothing else', () => {
  const data = `data:
  mode: 0755
  flag: yes
  empty:
  tilde: ~
  quoted: "1"
  flow: {a: , b: [1.10, '2'], c: null}
  long: ${'word '.repeat(60)}end
  several: one
    two

    three
  tagged: !!binary aGk=
  number: !!int "5"
  folded: >-
    a
    b

      c
  kept: |+
     indented
     
  escaped: "a\\tb\\u00e9 \\n  ${'x '.repeat(50)}"
  base: &b {x: 1}
  merged:
    <<: *b
  list:
  -
  - - 1e3
`
  const text = (namespace) =>
    `# a comment\n---\nkind: A\nmetadata:\n  name: a\n${namespace}${data}---\n---\n# only this\n---\nkind: B\n`
  const parsed = (yaml) => parseYamlDocuments(sourceOf({ path: 'a', text: yaml }), 'helm').filter(Boolean)
  const filled = fillNamespace(new Map([['a.yaml', text('')]]), '123').get('a.yaml')
  expect(parsed(filled)).toEqual(parsed(text('  namespace: "123"\n')))
})

test.each([
  [['helm', 'dep', 'up'], true],
  [['sh', '-c', 'cd x && /usr/bin/helm pull a/b'], true],
  [['./build.sh'], true],
  [['bash', '-c', './build.sh now'], true],
  [['kubectl', 'apply', '-f', 'crds.yaml'], false],
  [['echo', 'helm.sh/hook', 'helmfile', 'helm/chart'], false],
])('the hook %j may call helm: %s', (words, expected) => {
  const folder = makeProject({ 'build.sh': '#!/bin/sh\nhelm dependency build', 'crds.yaml': 'by: helm' })
  expect(mentionsHelm(words, folder)).toBe(expected)
})
