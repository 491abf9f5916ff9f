import { expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { helm } from '../../rig/environment.ts'
import { repository } from '../action/repository.ts'
import { helmfileOf } from './site.ts'

test('the inputs prune and rollback reach the review and the deploy, and all reports agree on the failure', async () => {
  const { namespace, origin, github, env, onPullRequest, onMerge } = await repository({ cluster: true })
  await runActionStep({ workspace: origin.checkout('main'), event: 'push', github, env })
  const failing = `hooks: [{events: [postsync], command: 'false'}]`
  origin.commit('change', {
    'helmfile.yaml': helmfileOf(`shop, namespace: ${namespace}, values: [shop.yaml], ${failing}`),
  })
  const inputs = { prune: 'true', rollback: 'true' }
  expect((await onPullRequest({ inputs })).summary).toContain('1 to uninstall')

  const { exitCode, summary } = await onMerge({ inputs })
  const verdict = 'The deploy failed: 1 failed, 1 not tried, 1 undone'
  expect([exitCode, summary]).toEqual([1, expect.stringContaining(verdict)])
  expect(github.repository.comments.at(-1).body).toContain('rolled back to revision 1')
  expect(JSON.stringify(github.repository.deployments)).toContain(verdict)
  expect(await helm(env, ['get', 'values', 'shop', '-n', namespace])).toContain('tag: v1')
  expect(await helm(env, ['list', '-q', '-n', namespace])).toBe('mail\nshop\n')
})

test('history, overview and rollback are commands of the action, and write the job summary', async () => {
  const { namespace, origin, github, env, onMerge } = await repository({ cluster: true })
  await runActionStep({ workspace: origin.checkout('main'), event: 'push', github, env })
  origin.commit('change', {
    'helmfile.yaml': helmfileOf(`shop, namespace: ${namespace}, values: [{tag: v2}]`),
  })
  await onMerge({})
  const summaryOf = async (inputs, expectedCode = 0) => {
    const step = { workspace: origin.checkout('change'), event: 'workflow_dispatch', inputs, github, env }
    const { exitCode, log, summary } = await runActionStep(step)
    expect(exitCode, log).toBe(expectedCode)
    return summary
  }
  expect(await summaryOf({ command: 'rollback' })).toMatch(/`2 → 1`.*app:v1.*Rolled back 1 release.*rollback.*done/s)
  expect(await summaryOf({ command: 'history' })).toMatch(/`rollback`.*\n.*`100` \| `deploy` \| `done`/)
  expect(await summaryOf({ command: 'overview', environment: 'default, other' }, 1)).toMatch(
    /`default` \| `other` \|.*app:v1.*rollback, helmfile is ahead/s,
  )
})

test('a dry run removes no release, and neither it nor --version passes for a deploy', async () => {
  const { namespace, origin, github, env, onMerge } = await repository({ cluster: true })
  await runActionStep({ workspace: origin.checkout('main'), event: 'push', github, env })
  origin.commit('change', { 'helmfile.yaml': helmfileOf(`shop, namespace: ${namespace}, installed: false`) })

  const { exitCode, log, summary } = await onMerge({ inputs: { prune: 'true', args: '--sync-args=--dry-run' } })
  expect(exitCode, log).toBe(0)
  expect(await helm(env, ['list', '-q', '-n', namespace])).toBe('mail\nshop\n')
  expect(summary).toMatch(/^### Dry run of 2 releases, which changed nothing/)
  expect(summary).toContain('| dry run, nothing changed |')
  const inputs = { args: '--version' }
  await runActionStep({ workspace: origin.checkout('main'), event: 'push', inputs, github, env })
  expect(github.repository.deployments).toHaveLength(1)
  expect(github.repository.comments).toEqual([])

  const releases = helmfileOf(`shop, namespace: ${namespace}, installed: false`)
  origin.commit('change', { 'helmfile.yaml': `helmDefaults: {args: [--dry-run]}\n${releases}` })
  await onMerge({})
  expect(github.repository.comments[0].body).toContain('### Dry run of 1 release')
  expect(github.repository.deployments.at(-1).statuses.map(({ state }) => state)).not.toContain('success')
})
