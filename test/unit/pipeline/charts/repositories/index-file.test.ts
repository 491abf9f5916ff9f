import { expect, test } from 'vitest'
import { indexEntries } from '../../../../../src/pipeline/charts/repositories/index-file.ts'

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
