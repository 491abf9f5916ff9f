import { expect, test } from 'vitest'
import { deploymentsOf } from '../../../../src/action/github/deployments.ts'

const oldestFirst = Array.from({ length: 250 }, (_, id) => ({ id, sha: `commit-${id}`, payload: { project: 'shop' } }))

test.each([
  ['newest', oldestFirst.toReversed(), 1],
  ['oldest', oldestFirst, 3],
])('the last deployment is found where the %s is listed first', async (_, listed, requests) => {
  const pages = []
  const listDeployments = async ({ page, per_page }) => {
    pages.push(page)
    return { data: listed.slice((page - 1) * per_page, page * per_page) }
  }
  const github = { api: { rest: { repos: { listDeployments } } }, attempt: (_purpose, work) => work() }
  const { value } = await deploymentsOf(github, { environment: 'production', project: 'shop' }).next()
  expect([value.commit, pages.length]).toEqual(['commit-249', requests])
})
