import { describe, expect, test } from 'vitest'
import { load } from '../project.ts'

describe('overrides', () => {
  test('--chart replaces the chart, but not its label', async () => {
    const { release } = await load({ 'helmfile.yaml': 'releases: [{name: a, chart: r/own}]\n' }, { chart: './other' })
    expect([release.chart, release.labels.chart, release.spec.chart]).toEqual(['./other', 'own', 'r/own'])
  })

  test('a need keeps its own namespace under -n, and a context with slashes', async () => {
    const helmfile = 'releases: [{name: a, chart: c, needs: [b, other/c, "arn:aws/eks/ns/d", /e, b]}]\n'
    const { release } = await load({ 'helmfile.yaml': helmfile }, { namespace: 'n' })
    expect(release.needs).toEqual(['n/b', 'other/c', 'arn:aws/eks/ns/d', 'e'])
  })
})

describe('repositories', () => {
  test('credentials fall back to variables, and every password is protected', async () => {
    const helmfile = `
      repositories:
        - {name: my-repo, url: "https://ann:p%40ss@charts.test/x"}
        - {name: own, username: bob, password: inline}`
    const { state, host } = await load(
      { 'helmfile.yaml': helmfile },
      {},
      { MY_REPO_USERNAME: 'u', MY_REPO_PASSWORD: 'p', OWN_PASSWORD: 'unused' },
    )
    expect(state.repositories.map(({ username, password }) => [username, password])).toEqual([
      ['u', 'p'],
      ['bob', 'inline'],
    ])
    expect(host.secrets.protected).toEqual(['p', 'p%40ss', 'p@ss', 'inline'])
  })
})

test('keys without effect and unknown events give a warning', async () => {
  const helmfile = 'llm: {model: m}\nreleases: [{name: a, chart: c, waitRetries: 3, hooks: [{events: [presnyc]}]}]\n'
  expect((await load({ 'helmfile.yaml': helmfile })).warnings()).toEqual([
    expect.stringContaining('llm is ignored'),
    expect.stringContaining('waitRetries is ignored'),
    'there is no event "presnyc"; did you mean "presync"?',
  ])
})
