import { expect, test } from 'vitest'
import { markdownDeploy } from '../../../src/pipeline/report/deploy-report.ts'
import { POD_LOG } from '../../rig/cluster.ts'
import { kubectl } from '../../rig/environment.ts'
import { helmfileOf, newSite } from '../deploy/site.ts'
import { deployment, job } from './manifests.ts'

const RANDOM = '{{ randAlpha 8 | lower }}'

test.concurrent.each([3, 4] as const)('what helm %i stored is followed, whatever its names', async (helm) => {
  const annotations = { 'helm.sh/hook': 'pre-install,pre-upgrade', 'helm.sh/hook-delete-policy': 'hook-succeeded' }
  const site = await newSite(
    {
      'helmfile.yaml': helmfileOf('shop, timeout: 9000, values: [{hook: v1, job: v1}]'),
      'web/templates/hook.yaml': JSON.stringify(job(`hook-${RANDOM}`, '{{ .Values.hook }}', { annotations })),
      'web/templates/job.yaml': JSON.stringify(job(`job-${RANDOM}`, '{{ .Values.job }}')),
    },
    { helm },
  )
  const first = await site.succeed('sync --track')
  expect(first.said).toMatch(/✓ Job\/job-\w{8} complete/)

  // helm itself would wait for this hook for the whole timeout.
  const hook = await site.run('sync --track --set hook=missing')
  expect([hook.exitCode, hook.said]).toEqual([1, expect.stringMatching(/Job\/hook-\w{8}: ImagePullBackOff/)])
  const failed = await site.run('sync --track --rollback --set job=crash')
  expect(failed.outcome.releases).toMatchObject([
    {
      failure: expect.stringMatching(new RegExp(`Job/job-\\w{8}: BackoffLimitExceeded.*${POD_LOG}`, 's')),
      undo: { undone: true },
    },
  ])
})

test.concurrent('what a green deploy would hide is in the log, the outcome and the summary', async () => {
  const site = await newSite(helmfileOf('shop, trackKinds: [Deployment, Deploymnt]', 'mail'))
  await site.succeed('apply --track')
  await kubectl(site.env, ['rollout', 'pause', 'deployment/shop', '-n', site.namespace])
  const { outcome, log, said } = await site.succeed('apply --track --set tag=v2')

  const warnings = [
    /trackKinds entry Deploymnt matches nothing.*Deployment\/shop/,
    /Deployment\/shop is paused, so 1 pod keeps/,
  ]
  const expected = warnings.map((warning) => expect.stringMatching(warning))
  expect(log.messages('warn')).toEqual(expected)
  expect(outcome.releases).toMatchObject([{ result: 'done', warnings: expected }, { warnings: undefined }])
  expect(said).toMatch(/shop .* done in \d+ s, with 2 warnings/)
  expect(markdownDeploy([{ environment: 'default', outcome }], { notTried: [] })).toMatch(
    /^### Deployed 2 releases, with 2 warnings\n\n\*\*Warning\*\* for `.*shop`.*is paused/s,
  )
})

test.concurrent('hf track fails when its filter leaves nothing, and --track-grace puts off a failure', async () => {
  const site = await newSite({
    'app.json': JSON.stringify(deployment('shop', 'crash')),
    'plain.json': JSON.stringify({ apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'plain' } }),
  })
  await site.createNamespace()
  await site.cluster.apply(deployment('shop', 'crash'), { namespace: site.namespace })
  const track = async (flags: string) => {
    const { exitCode, said } = await site.run(`track -n $NS ${flags}`)
    return `${exitCode} ${said}`
  }
  for (const filter of ['--track-resources Deployment/web', '--track-kinds Job', '--skip-kinds deployment'])
    expect(await track(`-f app.json ${filter}`)).toMatch(/^1 the filter leaves nothing to follow/)
  expect(await track('-f plain.json --skip-kinds Job')).toBe('0 nothing to wait for')

  expect(await track('-f app.json')).toMatch(/^1 .*the rollout failed/s)
  expect(await track('-f app.json --track-grace 60 --track-timeout 5')).toMatch(/^1 .*the rollout timed out/s)
  expect(() => site.start('track -f app.json --track-grace=-1')).toThrow('--track-grace takes 0 or more')
})
