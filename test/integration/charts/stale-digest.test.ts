import { expect, test } from 'vitest'
import { hf } from '../../rig/hf.ts'
import { startChartRepository } from '../../rig/sources/chart-repository.ts'
import { newSite } from '../deploy/site.ts'

test('a stale digest is a risk of the change that brings it, and an error under --strict-digests', async () => {
  const server = await startChartRepository()
  server.publish('web', '1.0.0', { entry: { digest: 'a'.repeat(64) } })
  const site = await newSite(
    `repositories: [{name: team, url: "${server.url}"}]\nreleases: [{name: shop, chart: team/web, version: 1.0.0}]`,
  )
  const review = await site.run('diff --fail-on-risk medium')
  expect([review.exitCode, review.stdout]).toEqual([1, expect.stringMatching(/web 1\.0\.0.? differs from the digest/)])
  const strict = await hf(['--strict-digests', 'apply'], { cwd: site.cwd, env: site.env })
  expect([strict.exitCode, strict.stderr]).toEqual([1, expect.stringContaining("the repository's index states")])
  await site.succeed('apply')
  await site.succeed('diff --fail-on-risk medium --full-render')
})
