import { expect, test } from 'vitest'
import { hasChanges } from '../../../../src/pipeline/plan/plan.ts'
import { diffLines } from '../../../../src/pipeline/report/hunks.ts'
import { markdownReview } from '../../../../src/pipeline/report/markdown.ts'
import { terminalPlan } from '../../../../src/pipeline/report/terminal.ts'
import { changesOf, configMap, object, planWith, releaseOf, workload } from '../../../rig/plans.ts'

const times = (text, part) => text.split(part).length - 1
const app = (tag, more = {}) => [
  workload('Deployment', 'shop', { container: { image: `example.test/app:${tag}` }, ...more }),
]

test('the comment has a verdict, then risks, then a table, then folded diffs with their paths', async () => {
  const changes = await changesOf(app('v1'), app('v2', { replicas: 0 }))
  const plan = planWith([releaseOf('shop', changes, { toVersion: '1.1.0' }), releaseOf('mail', [])])
  expect(markdownReview([plan], { context: 0 }).replaceAll('\u00a0', ' ')).toMatchInlineSnapshot(`
    "### ⚠️ 1 release changes: 1 to upgrade (1 unchanged) · 1 high risk

    - 🔴 **High risk** in \`shop\`: \`Deployment shop\` is scaled to zero replicas: all its pods stop.

    | Release | What happens |
    | --- | --- |
    | **\`shop\`** <sub>\`ns\`</sub><br><sub>\`web 1.0.0 → 1.1.0\`<br>1 changed</sub> | \`app:v1 → app:v2\`<br>adds \`replicas\` \`0\` in \`Deployment shop\` |

    <sub>Environment \`default\` · Compared with the deployed releases.</sub>

    <details><summary><b><code>ns/shop</code></b> · 1 changed</summary>
    <p></p>

    \`Deployment shop\` **changed**

    \`\`\`diff
    @@ spec.replicas @@
    + replicas: 0
    @@ spec.template.spec.containers[main].image @@
    - image: example.test/app:v1
    + image: example.test/app:v2
    \`\`\`

    </details>
    "
  `)
})

test('the terminal shows the same, in colour, and keeps the headings that scripts search for', async () => {
  const plan = planWith([releaseOf('shop', await changesOf(app('v1'), app('v2')))])
  const text = terminalPlan(plan, { color: true })
  expect(text).toContain('\x1b[33mns, shop, Deployment (apps) has changed:\x1b[0m')
  expect(text).toContain('\n  restarts Deployment shop\n  app:v1 → app:v2\n')
  expect(text).toContain('\x1b[32m+       image: example.test/app:v2')
})

test('a version label on 48 objects is shown once, and leaves the real change beside it in view', async () => {
  const objects = (version, tier) =>
    Array.from({ length: 48 }, (_, index) =>
      configMap(`c${index}`, {}, { labels: { chart: version, tier: index === 20 ? tier : 'a' } }),
    )
  const plan = planWith([releaseOf('shop', await changesOf(objects('web-1', 'a'), objects('web-2', 'gold')))])
  for (const text of [markdownReview([plan]), terminalPlan(plan, { color: false })]) {
    expect(times(text, 'web-2')).toBe(1)
    expect(text).toContain('version labels in 48 objects')
    expect(text).toMatch(/^\+ +tier: gold/m)
  }
  expect(times(terminalPlan(plan, { color: false }), 'has changed:')).toBe(48)
})

test('the same change and risk in several environments is shown once, and what differs for each', async () => {
  const plan = async (environment) => {
    const changes = await changesOf(
      [...app('v1'), configMap('a', {})],
      [...app('v1', { replicas: 0 }), configMap('a', { environment })],
    )
    return planWith([releaseOf('shop', changes, { namespace: environment })], { environment })
  }
  const text = markdownReview(await Promise.all(['staging', 'production'].map(plan)))
  expect([times(text, 'replicas: 0'), times(text, 'High risk'), times(text, '| Release |')]).toEqual([1, 1, 1])
  expect(text).toMatch(/`Deployment shop` \*\*changed\*\* · as in `staging`/)
  expect(text).toMatch(/environment: staging.*environment: production/s)
})

test('shards of one environment make one table', async () => {
  const changes = await changesOf(app('v1'), app('v2'))
  const text = markdownReview(['a', 'b'].map((name) => planWith([releaseOf(name, changes)])))
  expect([times(text, '| Release |'), times(text, '| restarts ')]).toEqual([1, 2])
})

test('a huge release crowds out no other, and its deletion comes first', async () => {
  const big = (word) =>
    configMap('big', { file: Array.from({ length: 20_000 }, (_, line) => `${word} ü ${line}`).join('\n') })
  const huge = releaseOf('huge', await changesOf([big('old'), configMap('doomed', {})], [big('new')]))
  const small = await Promise.all(
    ['a', 'b', 'c'].map(async (name) =>
      releaseOf(name, await changesOf([configMap(name, { k: 'x' })], [configMap(name, { k: `to-${name}` })])),
    ),
  )
  const plan = planWith([huge, ...small])
  const text = markdownReview([plan], { limit: 6000 })
  expect(Buffer.byteLength(text)).toSatisfy((bytes) => bytes > 5000 && bytes <= 6000)
  for (const part of ['k: to-a', 'k: to-b', 'k: to-c', 'Cut to fit']) expect(text).toContain(part)
  expect(text).toMatch(/ConfigMap doomed.*ConfigMap big.*more lines/s)
  expect(markdownReview([plan])).toContain('new ü 19999')
})

test('a line diff gives up on finding the shortest edit, but keeps what both ends share', () => {
  const file = (word) =>
    ['first', ...Array.from({ length: 30_000 }, (_, line) => (line % 2 ? 'same' : `${word}${line}`)), 'last'].join('\n')
  const lines = diffLines({ before: { file: file('a') }, after: { file: file('b') } })
  expect(lines.filter(({ sign }) => sign === ' ').map(({ text }) => text.trim())).toEqual([
    'file: |-',
    'first',
    'same',
    'last',
  ])
})

test('a failure leads the comment, once for environments that share it', async () => {
  const failures = ['a', 'b'].map((environment) => ({ environment, message: 'helmfile.yaml:3: no such key' }))
  const text = markdownReview([planWith([releaseOf('shop', [])])], { failures })
  expect(text).toMatch(/^### .*failed in 2 environments.*no changes/)
  expect(times(text, 'no such key')).toBe(1)
})

test('an image on a suppressed line is not in the table either', async () => {
  const view = { hiddenKinds: [], hiddenLines: ['^\\s+image:'] }
  const plan = planWith([releaseOf('shop', await changesOf(app('v1'), app('v2')), { view })])
  expect(markdownReview([plan]) + terminalPlan(plan, { color: false })).not.toContain('app:v2')
})

test("a new item's hunk is headed by the item, also where a key stands before its name", async () => {
  const binding = (...names) => [
    object('example.test/v1', 'Binding', 'a', { subjects: names.map((name) => ({ kind: name.toUpperCase(), name })) }),
  ]
  const plan = planWith([releaseOf('shop', await changesOf(binding('x'), binding('x', 'z')))])
  expect(markdownReview([plan], { context: 0 })).toContain('@@ subjects[z] @@')
})

test('a changed hook takes away the green tick and the words "No changes", although no release differs', () => {
  const still = planWith([releaseOf('shop', [])])
  const hooked = { ...still, environment: 'live', changesHandling: true }
  expect(markdownReview([still])).toMatch(/^### ✅ No changes in 1 release\n/)
  const text = markdownReview([still, hooked])
  expect(text).toMatch(/^### 📦 2 releases unchanged · hooks, scripts or settings change\n/)
  expect(text).toContain('No changes in `default`.')
  expect(hasChanges(hooked)).toBe(false)
})
