import { expect, onTestFinished, test, vi } from 'vitest'
import { helmWatchdog } from '../../../src/pipeline/release/watchdog.ts'
import { startRelay } from '../../rig/relay.ts'
import { testRuntime } from '../../rig/runtime.ts'
import { helmfileOf, newSite, until } from '../deploy/site.ts'

const NOTING_HELM = '#!/bin/sh\n[ "$1" = upgrade ] && echo $$ >helm.pid\nexec helm "$@"\n'

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

async function siteBehindRelay(helm: number) {
  const helmfile = helmfileOf('web, wait: true, timeout: 9000')
  const site = await newSite({ 'helmfile.yaml': helmfile, 'noting-helm': NOTING_HELM }, { helm })
  const relay = await startRelay(site.cluster.server)
  return { site, relay, env: { HELM_KUBEAPISERVER: relay.url, HF_OUTAGE_TIMEOUT: '3' } }
}

async function upgradeIntoSilence(helm: number) {
  const { site, relay, env } = await siteBehindRelay(helm)
  const run = site.start('-b ./noting-helm sync --lease-duration 900 --set tag=unready', { env })
  await until(() => site.object('Deployment', 'web'))
  relay.fallSilent()
  await until(() => !isRunning(Number(site.read('helm.pid'))))
  relay.comeBack()

  const { exitCode, said } = await run.ended
  expect(said).toContain(`helm upgrade was stopped, since the cluster at ${relay.url} has not answered for 3s`)
  expect(said).toContain('The next run recovers it')
  expect([exitCode, await site.statuses('web')]).toEqual([1, ['pending-install']])
  await site.succeed('apply --lock-timeout 60')
  expect(await site.statuses('web')).toEqual([expect.stringMatching(/failed|superseded/), 'deployed'])
}

async function askIntoSilence(command: string) {
  const { site, relay, env } = await siteBehindRelay(4)
  relay.fallSilent()
  const { exitCode, said } = await site.run(command, { env })
  expect(said).toContain(`helm ${command.split(' ')[0]} was stopped, since the cluster`)
  expect(exitCode).not.toBe(0)
}

// Side by side, since each mostly waits.
test('a helm whose cluster falls silent is ended, and the next run recovers its release', async () => {
  await Promise.all([
    upgradeIntoSilence(3),
    upgradeIntoSilence(4),
    askIntoSilence('status'),
    askIntoSilence('template --validate'),
  ])
})

test("each run of a chart's hook gives helm more time", async () => {
  const hook = 'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: a, annotations: {helm.sh/hook: "pre-upgrade,test"}}\n'
  const site = await newSite({ 'helmfile.yaml': helmfileOf('web'), 'web/templates/twice.yaml': hook })
  await site.succeed('sync')
  const settings = { name: 'web', namespace: site.namespace }
  const services = { cluster: async () => site.cluster, runtime: testRuntime({ env: { HF_OUTAGE_TIMEOUT: '2' } }) }
  const watching = helmWatchdog({ settings }, ['upgrade', '--timeout=1h'], services).watch(new AbortController().signal)
  const clock = vi.spyOn(performance, 'now').mockReturnValue(1e12)
  onTestFinished(() => clock.mockRestore())
  await expect(watching).rejects.toThrow('it has run for over 15h0m0s')
})
