import { expect, test } from 'vitest'
import { selectReleases } from '../../../../src/pipeline/helmfile/select.ts'
import { concernsOf } from '../../../../src/pipeline/history/concerns.ts'
import { load } from '../helmfile/project.ts'

const HELMFILE = `releases:
  - {name: shop, chart: c, labels: {tier: web}}
  - {name: blog, chart: c, labels: {tier: web}, installed: false}
  - {name: db, chart: c, labels: {tier: data}, installed: false}
`

test.each([
  [[], ['ns/blog', 'ns/db', 'ns/pruned', '']],
  [['tier=web'], ['ns/blog', 'ns/pruned']],
  [['tier=web,name!=pruned'], ['ns/blog']],
  [['name=shop'], []],
  [['name=shop', 'name=pruned'], ['ns/pruned']],
  [['namespace=other'], []],
])('a rollback with the selectors %j is about %j', async (selectors, expected) => {
  const { project } = await load({ 'helmfile.yaml': HELMFILE }, { selectors })
  const concerns = concernsOf(project, selectReleases(project.states[0]), [])
  expect(['ns/blog', 'ns/db', 'ns/pruned', ''].filter(concerns)).toEqual(expected)
})

test("a selected release does not stand for one of its name in another context's namespace", async () => {
  const twins = `${HELMFILE}  - {name: shop, chart: c, kubeContext: west}\n`
  const { project } = await load({ 'helmfile.yaml': twins }, { selectors: ['tier=web,name=shop'] })
  const [shop] = selectReleases(project.states[0])
  const concerns = concernsOf(project, [shop], [{ release: shop, namespace: 'east' }])
  expect(['east/shop', 'west/shop'].filter(concerns)).toEqual(['east/shop'])
})
