import fc from 'fast-check'
import { expect, test } from 'vitest'
import { accountOf } from '../../../../src/pipeline/report/account/account.ts'
import { markdownReview } from '../../../../src/pipeline/report/markdown.ts'
import { diffTrees } from '../../../../src/pipeline/report/readable/tree.ts'
import { terminalPlan } from '../../../../src/pipeline/report/terminal.ts'
import { changesOf, configMap, object, planWith, releaseOf, workload } from '../../../rig/plans.ts'

const planOf = async (before, after, more = {}) => planWith([releaseOf('shop', await changesOf(before, after), more)])
const releaseIn = (plan) => accountOf([plan]).releases[0]
const editsIn = (plan) => releaseIn(plan).edits.map((sentence) => sentence.join(''))
const changed = (before, after) =>
  diffTrees(before, after).lines.flatMap(({ sign, text }) => (sign === ' ' ? [] : `${sign} ${text.trim()}`))
const range = (length) => Array.from({ length }, (_, index) => index)

test('an edit that many workloads share is one line and one diff, and each of them is named', async () => {
  const workers = (value) =>
    range(13).map((index) => workload('Deployment', `w${index}`, { container: { env: [{ name: 'POOL', value }] } }))
  const plan = await planOf(workers('prefork'), workers('threads'))
  const text = markdownReview([plan])
  expect(text).toContain('| restarts 13 Deployments<br>`POOL` `prefork → threads` in 13 Deployments |')
  expect(text.match(/value: threads/g)).toHaveLength(1)
  expect(text.match(/`Deployment w\d+` \*\*changed/g)).toHaveLength(13)
  expect(text.match(/13.changed/g)).toHaveLength(2)
  expect(JSON.parse(JSON.stringify(accountOf([plan])))).toEqual(accountOf([plan]))
})

test('a checksum is a restart, but not for pods that their strategy keeps', async () => {
  const objects = (digit) =>
    [workload('Deployment', 'web'), workload('StatefulSet', 'db', { updateStrategy: { type: 'OnDelete' } })].map(
      (one) => {
        one.spec.template.metadata.annotations = { 'checksum/config': digit.repeat(64) }
        return one
      },
    )
  const plan = await planOf(objects('a'), objects('b'))
  expect(releaseIn(plan).consequences).toMatchObject([
    { verb: 'keeps the old pods of', objects: ['StatefulSet db'] },
    { verb: 'restarts', objects: ['Deployment web'] },
  ])
  expect(markdownReview([plan]) + terminalPlan(plan, { color: false })).not.toContain('bbbb')
})

test.each([
  ['an inserted rule', [{ verbs: ['get'] }], [{ verbs: ['put'] }, { verbs: ['get'] }], ['+ - verbs:', '+ - put']],
  ['flags', ['--a=1', '--b'], ['--new', '--a=2', '--b'], ['+ - --new', '- - --a=1', '+ - --a=2']],
  [
    'a move',
    [{ name: 'a' }, { name: 'b' }, { name: 'c' }],
    [{ name: 'c' }, { name: 'a' }, { name: 'b' }],
    ['+ # c moved here from position 3'],
  ],
  ['JSON in another order', '{"a":1,"b":{"c":2}}', '{"b":{"c":3},"a":1}', ['- c: 2', '+ c: 3']],
  ['YAML with a mask', 'k: ***\nv: 1.10\n', 'v: 1.1\nk: ***\n', ['- v: 1.10', '+ v: 1.1']],
  ['quotes that matter', 'a: yes\nb: x\n', 'a: "yes"\nb: "x"\n', ['- a: yes', '+ a: "yes"']],
  ['a comment', '# one\na: 1\n', '# two\na: 2\n', ['- a: 1', '+ a: 2', '- # one', '+ # two']],
  ['layout alone', 'a:  1\nb: 2\n', 'a: 1\nb: 2\n', ['- a:  1', '+ a: 1']],
  [
    'a large number',
    '{"a":90071992547409931,"b":1}',
    '{"a":90071992547409932,"b":2}',
    ['- a: 90071992547409931', '+ a: 90071992547409932', '- b: 1', '+ b: 2'],
  ],
])('%s reads as its few lines', (_, before, after, lines) => {
  expect(changed({ x: before }, { x: after })).toEqual(lines)
})

test('whatever differs gives a changed line, and nothing else does', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', '--f=1', '--f=2', 1, null, 'k: 1\nl: 2\n', 'l: 2\nk: 1\n', '[1]', '{"k":1}'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('name', 'port', 'k'), tie('value'), { noNullPrototype: true }),
    ),
  }))
  const property = fc.property(value, value, (one, other) => {
    expect(changed({ x: one }, { x: one })).toEqual([])
    if (changed({ x: one }, { x: other }).length === 0) expect(one).toEqual(other)
  })
  fc.assert(property, { seed: 3, numRuns: 500 })
})

test('a long line shows each part that differs', async () => {
  const line = (word) => `${'same '.repeat(200)}${word}1 ${'same '.repeat(200)}${word}2 ${'same '.repeat(200)}.`
  const plan = await planOf([configMap('a', { k: line('old') })], [configMap('a', { k: line('new') })])
  const [added] = terminalPlan(plan, { color: false }).match(/^\+ .*/m)
  expect(added).toMatch(/….*new1.*….*new2.*…/)
  expect(added.length).toBeLessThan(300)
})

test('a rename keeps both headings; a claim or an unrelated object is never one', async () => {
  const objects = (tag) => [
    configMap(`conf-${tag}`, { same: 'steady', tag }),
    configMap(tag, { [tag]: tag }),
    object('v1', 'PersistentVolumeClaim', `data-${tag}`, { spec: { accessModes: ['ReadWriteOnce'] } }),
  ]
  const plan = await planOf(objects('v1'), objects('v2'))
  expect(releaseIn(plan).consequences.map(({ verb, objects }) => [verb, ...objects])).toEqual([
    ['removes', 'PersistentVolumeClaim data-v1', 'ConfigMap v1'],
    ['replaces', 'ConfigMap conf-v1 → conf-v2'],
    ['creates', 'ConfigMap v2', 'PersistentVolumeClaim data-v2'],
  ])
  const text = terminalPlan(plan, { color: false })
  expect(text).toMatch(/conf-v1, .* has been removed:\n.*conf-v2, .* has been added:\n {2}# renamed from conf-v1/)
  expect(text).not.toMatch(/^[-+].*steady/m)
})

const crd = (versions, properties) =>
  object('apiextensions.k8s.io/v1', 'CustomResourceDefinition', 'things.example.test', {
    spec: {
      scope: 'Namespaced',
      names: { kind: 'Thing' },
      versions: versions.map((name) => ({ name, served: true, schema: { openAPIV3Schema: { properties } } })),
    },
  })

test("a CRD's prose is counted, and what it loses or checks otherwise is shown", async () => {
  const plan = await planOf(
    [crd(['v1beta1', 'v1'], { description: { type: 'string' }, size: { description: 'Prose.', maximum: 9 } })],
    [crd(['v1'], { size: { description: 'Other prose.', maximum: 5 } })],
  )
  expect(editsIn(plan).map((line) => line.split(' in ')[0])).toEqual([
    'drops the version v1beta1',
    'drops the field description',
    'other validation of size',
    '1 reworded description',
  ])
  expect(markdownReview([plan])).toMatch(
    /- field description\n- size maximum: 9\n\+ size maximum: 5\n.*- name: v1beta1/s,
  )
  expect(markdownReview([plan])).not.toMatch(/prose/i)
})

test('a new object is its gist where room is short, and a CRD always', async () => {
  const big = configMap('big', { file: 'line\n'.repeat(2000) })
  const plan = await planOf([], [big, crd(['v1'], { size: { type: 'integer' } })])
  expect(markdownReview([plan], { limit: 3000 })).toContain('`ConfigMap big` **added** · keys `file`\n')
  expect(terminalPlan(plan, { color: false })).toContain('has been added:\n  # keys file\n')
  expect(markdownReview([plan])).toContain('+     line')
  expect(markdownReview([plan])).toContain('defines `Thing`; scope `Namespaced`; versions `v1`')
  expect(markdownReview([plan])).not.toContain('integer')
})

test('room goes to the line behind a risk, then to workloads, access, configuration and bulk, across releases', async () => {
  const text = (word) =>
    range(30)
      .map((line) => `${word}-${line}`)
      .join('\n')
  const early = (word) => [
    configMap('board', { a: text(`bulk-${word}`) }, { labels: { grafana_dashboard: '1' } }),
    configMap('conf', { a: text(`conf-${word}`) }),
    object('v1', 'Service', 'web', { spec: { note: text(`access-${word}`) } }),
  ]
  const late = (word) => [
    workload('Deployment', 'web', { container: { args: [text(`work-${word}`)] } }),
    workload('StatefulSet', 'db', { serviceName: `risk-${word}-29`, about: text(`other-${word}`) }),
  ]
  const plan = planWith([
    releaseOf('early', await changesOf(early('a'), early('b'))),
    releaseOf('late', await changesOf(late('a'), late('b'))),
  ])
  const marks = ['risk', 'work', 'access', 'conf', 'bulk']
  const numbers = range(50).map((step) => {
    const comment = markdownReview([plan], { limit: 2000 + step * 150 })
    const shown = marks.filter((mark) => new RegExp(`^\\+ .*${mark}-b-29`, 'm').test(comment))
    expect(shown).toEqual(marks.slice(0, shown.length))
    return shown.length
  })
  expect([...new Set(numbers.filter(Boolean))]).toEqual([1, 2, 3, 4, 5])
})

test('what the user suppressed is in no edit, gist or opened document', async () => {
  const view = { hiddenKinds: ['Service'], hiddenLines: ['doc:|image:'] }
  const objects = (word) => [
    configMap('a', { doc: `{"k":"${word}"}`, shown: word.length }),
    object('v1', 'Service', 'web', { spec: { type: word } }),
  ]
  const fresh = workload('Deployment', 'web', { container: { image: 'private' } })
  const plan = await planOf(objects('old'), [...objects('private'), fresh], { view })
  expect(JSON.stringify(accountOf([plan]))).not.toContain('private')
  expect(editsIn(plan)).toEqual(['shown 3 → 7 in ConfigMap a'])
})

test('causes get a column, linked where the files have an address', async () => {
  const sides = [[configMap('a', { k: '1' })], [configMap('a', { k: '2' })]]
  const plan = await planOf(...sides, { causes: [{ file: 'env/a (b).yaml', line: 41, text: 'pool' }] })
  expect(markdownReview([plan], { filesUrl: 'https://example.test/blob/c' })).toContain(
    '| `pool` in [`env/a (b).yaml:41`](https://example.test/blob/c/env/a%20%28b%29.yaml#L41) |',
  )
  expect(markdownReview([plan])).toContain('| `pool` in `env/a (b).yaml:41` |')
  expect(markdownReview([await planOf(...sides)])).not.toContain('Why')
})

test('the same change in 50 environments is one row and one fold', async () => {
  const plan = await planOf([configMap('a', { k: '1' })], [configMap('a', { k: '2' })])
  const plans = range(50).map((index) => ({ ...plan, environment: `e${index}` }))
  const text = markdownReview([...plans, planWith([releaseOf('shop', [])], { environment: 'still' })])
  expect(text.match(/^\| \*\*|<details>/gm)).toHaveLength(2)
  expect(text).toContain('in `e0`, `e1`, `e2` and 47 more')
  expect(text).toContain('No changes in `still`.')
})

test("a checksum that the workload repeats from its pods is not shown, and a document's comments are called so", async () => {
  const objects = (digit) => {
    const web = workload('Deployment', 'web')
    web.metadata.annotations = web.spec.template.metadata.annotations = { 'checksum/config': digit.repeat(64) }
    return [web, configMap('conf', { 'app.yaml': `# ${digit}\nsize: ${digit}\n` })]
  }
  const plan = await planOf(objects('a'), objects('b'))
  expect(markdownReview([plan])).not.toContain('bbbb')
  expect(editsIn(plan)).toEqual(['size a → b in ConfigMap conf', 'comments of app.yaml in ConfigMap conf'])
})

test('the only project is named once, and notes follow the table unless it lacks a part of the change', async () => {
  const plan = await planOf([configMap('conf', { a: '1' })], [configMap('conf', { a: '2' })])
  const review = (change) => {
    const failed = releaseOf('mail', [], { action: 'none', notReviewed: { cause: 'no chart', change, values: [] } })
    const releases = [...plan.releases, failed]
    return markdownReview(
      ['dev', 'live'].map((environment) => ({ ...plan, releases, environment, project: 'k8s/x.yaml' })),
    )
  }
  expect(review('untouched').match(/k8s\/x\.yaml/g)).toHaveLength(1)
  expect(review('untouched')).toMatch(/\| Release.*no chart/s)
  expect(review('touched')).toMatch(/no chart.*\| Release/s)
})
