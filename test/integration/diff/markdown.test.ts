import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { writeInert } from '../../../src/action/runner-log.ts'
import { markdownReview } from '../../../src/pipeline/report/markdown.ts'
import { terminalPlan } from '../../../src/pipeline/report/terminal.ts'
import { changesOf, configMap, object, planWith, releaseOf, workload } from '../../rig/plans.ts'
import { ensureTool } from '../../rig/tools.ts'

const cmark = await ensureTool('cmark-gfm')
const OUR_TAGS = 'h3 p ul li strong em b sub br code pre blockquote details summary table thead tbody tr th td'.split(
  ' ',
)

/** The text outside code, where GitHub looks for mentions, once the structure is seen to be sound. */
function proseOf(markdown) {
  const extensions = ['table', 'autolink', 'strikethrough', 'tasklist', 'footnotes'].flatMap((name) => ['-e', name])
  const html = execFileSync(cmark, ['--unsafe', ...extensions], { input: markdown, encoding: 'utf8' })
  const open = []
  for (const [, closes, tag] of html.matchAll(/<(\/?)([^\s>]+)/g)) {
    expect(OUR_TAGS).toContain(tag)
    if (closes) expect(open.pop()).toBe(tag)
    else if (tag !== 'br') open.push(tag)
  }
  expect(open).toEqual([])
  return { html, prose: html.replace(/<code.*?<\/code>/gs, '').replace(/<[^>]*>/g, '') }
}

const HOSTILE = [
  ...[
    '```',
    '\n```\n',
    '\n~~~\n',
    '`',
    '</details>',
    '</code></summary>',
    '<img src=x>',
    '<!--',
    '-->',
    '@name',
    '|',
    '\\|',
    '\\',
  ],
  ...[
    '\n::error::',
    '##[error]',
    '\n\n# ',
    '[a](http://a.test)',
    'www.a.test',
    '**',
    '\r',
    '\x1b[2J',
    '\u202e',
    '日本語😀',
    ' ',
    ': ',
  ],
]

async function hostilePlan(text) {
  const objects = (word, type) => [
    configMap(text, { [text]: `${text}${word}`, file: `a\n${text}\n${word}\n` }),
    workload('Deployment', text, { container: { name: text, image: `${text}${word}` } }),
    object('networking.k8s.io/v1', 'Ingress', text, { spec: { rules: [{ host: `${text}${word}` }] } }),
    ...['a', 'b', 'c'].map((name) => object('v1', text, name, { [text]: type })),
  ]
  const changes = await changesOf(objects('1', 'x'), objects('2', text))
  const release = releaseOf(text, changes, {
    namespace: text,
    chart: text,
    toVersion: text,
    reason: text,
    unchecked: [text],
  })
  return planWith([release], { environment: text, notes: [text, `The base does not load: ${text}`] })
}

test("users' text stays text in GitHub's parser, in every place and at every size", async () => {
  const texts = fc.array(fc.constantFrom(...HOSTILE), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('EVIL'))
  const limits = fc.option(fc.integer({ min: 10, max: 5000 }), { nil: undefined, freq: 3 })
  const property = fc.asyncProperty(texts, limits, async (part, limit) => {
    const text = `${part}@EVIL${part}`
    const plans = [await hostilePlan(text), await hostilePlan(`${text}2`)]
    const markdown = markdownReview(plans, { limit, failures: [{ environment: text, message: text }] })
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit ?? Number.POSITIVE_INFINITY)
    const { html, prose } = proseOf(markdown)
    expect(prose).not.toMatch(/EVIL|@|\||`/)
    // A pipe that split a cell would push the end of the row out of the last one.
    if (limit === undefined)
      expect(html.match(/<td>restarts <code>.* in (\d objects|<code>[^<]*<\/code>)<\/td>\n<\/tr>/g)).toHaveLength(2)
  })
  await fc.assert(property, { seed: 11, numRuns: 80, examples: HOSTILE.map((text) => [text, undefined]) })
})

test('in a log, no text of a plan acts on the terminal or as a command of the runner', async () => {
  const text = terminalPlan(await hostilePlan(HOSTILE.join('')), { color: false })
  expect(text).not.toMatch(/[^\P{C}\n]/u)
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  writeInert(text)
  const [[written]] = write.mock.calls
  write.mockRestore()
  expect(written).toMatch(/^::stop-commands::(\S+)\n.*::error::.*\n::\1::\n$/s)
})

test('a change to 300 releases gives one valid comment that names them all, the risky one first', async () => {
  const names = Array.from({ length: 300 }, (_, index) => `service-number-${index}`)
  const releases = await Promise.all(
    names.map(async (name) => {
      const objects = (tag, replicas) => [
        workload('Deployment', name, { replicas, container: { image: `registry.example.test/team/${name}:${tag}` } }),
        configMap(name, { file: `${name} 設定 ${tag}\n`.repeat(30) }),
      ]
      return releaseOf(name, await changesOf(objects('v1', 1), objects('v2', name.endsWith('-299') ? 0 : 1)))
    }),
  )
  const markdown = markdownReview([planWith(releases)], { limit: 65_000 })
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_000)
  const { html } = proseOf(markdown)
  expect(names.filter((name) => !html.includes(`${name}</code>`))).toEqual([])
  expect(html).toMatch(/^<h3>.*300 releases change.*\n<ul>\n<li>.*High risk.*number-299/)
  expect(html).toMatch(/<summary><b><code>ns\/service-number-299/)
  expect(proseOf(markdownReview([planWith(releases)], { limit: 3000 })).prose).toMatch(
    /300 releases without a row.* and \d+ more/s,
  )
})
