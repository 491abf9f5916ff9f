import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { hf } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { workflowFindings } from '../../rig/workflow-linters.ts'

const HELMFILE =
  'environments: {default: {}, production: {}, eu.preprod: {}}\n---\nreleases: [{name: shop, chart: ../web}]\n'

test('the workflow reviews every environment, deploys production last, and passes the linters', async () => {
  const { folder } = new Origin({ 'deploy/helmfile.yaml': HELMFILE })
  const create = () => hf(['create', '--workflow'], { cwd: join(folder, 'deploy') })
  expect(await create()).toMatchObject({ exitCode: 0 })

  const path = join(folder, '.github/workflows/helmfile.yml')
  expect(parse(readFileSync(path, 'utf8'))).toMatchObject({
    on: { push: { branches: ['main'] } },
    concurrency: { group: expect.any(String) },
    jobs: {
      review: { steps: [{}, { with: { 'working-directory': 'deploy', environment: 'eu.preprod, production' } }] },
      'deploy-eu-preprod': { environment: 'eu.preprod' },
      'deploy-production': { needs: 'deploy-eu-preprod', steps: [{}, { with: { environment: 'production' } }] },
    },
  })
  expect(JSON.stringify(parse(readFileSync(path, 'utf8')).jobs.review)).not.toMatch(/secrets|kubeconfig/i)
  expect(await workflowFindings([path])).toBe('')
  expect(await create()).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('refusing to overwrite') })
})
