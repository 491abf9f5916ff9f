import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sealIn, sealLine } from '../../../../../src/action/comment-seal.ts'
import { positionOf } from '../../../../../src/base/errors/source.ts'
import { FIELDS, fieldsOf } from '../../../../../src/pipeline/report/layout/fields.ts'
import { parseLayout } from '../../../../../src/pipeline/report/layout/parse.ts'
import { customReport } from '../../../../../src/pipeline/report/layout/render.ts'
import { reviewParts } from '../../../../../src/pipeline/report/markdown.ts'
import { repositoryRoot } from '../../../../rig/hf.ts'
import { changesOf, configMap, planWith, releaseOf, workload } from '../../../../rig/plans.ts'

const lines = (word) => Array.from({ length: 300 }, (_, index) => `${word} ${index}`).join('\n')
const changes = await changesOf(
  [configMap('big', { text: lines('old') }), workload('Deployment', 'web', { replicas: 2 })],
  [configMap('big', { text: lines('new') }), workload('Deployment', 'web', { replicas: 0 })],
)
const partsFor = (name = 'shop') =>
  reviewParts([planWith([releaseOf(name, changes, { causes: [{ file: 'a (1).yaml', line: 3 }] })])], {
    filesUrl: 'https://github.example/blob/abc',
  })
const report = (text, name?, hide = String) => customReport(parseLayout({ path: 't.hbs', text }), partsFor(name), hide)

test('a template loops over the account, with conditions and links', () => {
  const text = `{{#each releases as |release|}}
{{#each objects}}
{{#if (eq kind "Deployment")}}
{{release.name}}: {{code name}} {{change}}, {{@root.risks.length}} {{@root.risks.[0].label}}
{{/if}}
{{/each}}
{{#each causes}}[why]({{url}}){{/each}}
{{/each}}`
  expect(report(text)()).toBe(
    'shop: <code>web</code> changed, 1 High risk\n[why](https://github.example/blob/abc/a%20%281%29.yaml#L3)\n',
  )
})

test("users' text is escaped unless the template asks for it raw, and is masked either way", () => {
  const hide = (text) => text.replaceAll('s3cr*t', '***')
  const text = '{{#each releases}}{{name}}\n{{encode name}}\n{{{name}}}{{/each}}'
  expect(report(text, '@all|<b>\n`s3cr*t', hide)()).toBe(
    '<code>&#64;all&#124;&#60;b&#62; &#96;&#42;&#42;&#42;</code>\n%40all%7C%3Cb%3E%0A%60%2A%2A%2A\n@all|<b>\n`***',
  )
})

test('a template cannot write a seal', () => {
  const seal = sealLine([{ environment: 'default', project: '', releases: [] }], {
    headCommit: 'ab',
    baseBranch: 'main',
  })
  expect(sealIn(`marker\n${seal}`)).toBeDefined()
  expect(sealIn(`marker\n${report(seal)()}`)).toBeUndefined()
})

test.each(['{{sections.diffs}}', '{{#each releases}}{{#each objects}}{{diff}}\n\n{{/each}}{{/each}}'])(
  'at the size limit %s shrinks, and what the template wrote stays',
  (diffs) => {
    const text = report(`Start\n\n{{sections.risks}}\n\n${diffs}\n\nEnd`)(2000)
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(2000)
    expect(text).toMatch(/^Start\n\n- 🔴 .*replicas: 0.*… cut: .*End\n\n<sub>Cut to fit/s)
    expect(text.match(/^```/gm)).toHaveLength(4)
  },
)

test('a template whose own text does not fit gives way to the standard layout', () => {
  const text = report('words '.repeat(1000))(3000)
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(3000)
  expect(text).toMatch(/^### .*this is the standard layout/s)
})

test.each([
  ['a\n{{#each releases}}\nb\n', 3, 'a block is not closed'],
  ['a\n{{#each releases}}\n{{/if}}', 2, "each doesn't match if"],
  ['a\n{{verdict}\nb', 2, 'not valid Handlebars'],
  ['a\n{{#unless risks}}\n{{verdikt}}{{/unless}}', 3, 'there is no "verdikt"'],
  ['a\n{{log verdict}}', 2, 'there is no helper "log"'],
  ['a\n{{#if}}{{/if}}', 2, '"if" takes one argument'],
  ['a\n{{> other}}', 2, 'partials'],
  ['a\n{{constructor}}', 2, 'there is no "constructor"'],
  ['{{#each releases}}\n{{verdict}}{{/each}}', 2, 'no such field here'],
  ['a\n{{releases}}', 2, 'name one of them'],
  ['\n', 1, 'it is empty'],
])('%j is refused at its line', async (text, line, message) => {
  const error = await (async () => report(text))().catch((thrown) => thrown)
  expect(error.message).toContain(message)
  expect([error.origin.file.path, positionOf(error.origin).line]).toEqual(['t.hbs', line])
})

test('every field may be named and is in the manual, whose example works', () => {
  const manual = readFileSync(join(repositoryRoot, 'docs/guides/comment-template.md'), 'utf8')
  const names = new Set<string>()
  JSON.stringify(fieldsOf(partsFor(), String), (key, value) => names.add(key) && value)
  const fields = [...names].filter((name) => /^\D/.test(name))
  expect(fields.filter((name) => !FIELDS.includes(name) || !new RegExp(`[\`.]${name}\``).test(manual))).toEqual([])
  expect(report(/```handlebars\n(.*?)```/s.exec(manual)[1])()).toContain('| shop | upgrade |')
})
