import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { repository } from './repository.ts'

test('helmfile-args runs just that command, and exit code 2 is an output and no failure', async () => {
  const { github, onPullRequest } = await repository()
  const inputs = {
    'helmfile-args': '--selector "name=shop" diff --detailed-exitcode',
    'helmfile-kubeconfig-context': readFileSync((await testEnvironment()).KUBECONFIG, 'utf8'),
    'helm-diff-color': 'false',
  }
  const { exitCode, log, outputs, exported } = await onPullRequest({ inputs })
  expect(exitCode, log).toBe(0)
  expect(outputs['exit-code']).toBe('2')
  expect(outputs['helmfile-stdout']).toMatch(/shop, Deployment \(apps\) has been added:\n/)
  expect(outputs['helmfile-stdout']).not.toContain('mail')
  expect(readFileSync(exported.KUBECONFIG, 'utf8')).toBe(inputs['helmfile-kubeconfig-context'].trim())
  expect(github.requests).toEqual([])
})

test('an apply by helmfile-args is neither tracked nor recorded', async () => {
  const { namespace, origin, github, env, onMerge } = await repository({ cluster: true })
  origin.commit('change', { 'shop.yaml': 'tag: crash\n' })
  const { exitCode, log } = await onMerge({ inputs: { 'helmfile-args': 'apply' } })
  expect(exitCode, log).toBe(0)
  expect(await helm(env, ['list', '-n', namespace, '--short'])).toBe('mail\nshop\n')
  expect(github.requests).toEqual([])
})

test("a failure fails the step, and gives the command's own exit code and words", async () => {
  const files = { 'deploy/helmfile.yaml': 'releases: [{name: a, chart: ../web}]' }
  const { onPullRequest } = await repository({ files })
  const { exitCode, outputs } = await onPullRequest({
    inputs: { 'helmfile-args': '-l name=shop template', 'helmfile-workdirectory': 'deploy' },
  })
  expect([exitCode, outputs['exit-code']]).toEqual([3, '3'])
  expect(outputs['helmfile-stderr']).toContain('name=shop')
})

test('a 0.x helmfile-version reads the project by the rules of 0.x', async () => {
  const files = { 'helmfile.yaml': 'releases: [{name: a, chart: ./chart, values: [{flag: yes}]}]' }
  const { onPullRequest } = await repository({ files })
  const rendered = async (version) =>
    (await onPullRequest({ inputs: { 'helmfile-args': 'template', 'helmfile-version': version } })).outputs[
      'helmfile-stdout'
    ]
  expect(await rendered('v0.171.0')).toContain('{"flag":true}')
  expect(await rendered('latest')).toContain('{"flag":"yes"}')
})

test.each([
  [{ command: 'setup' }, 'hf'],
  [{ command: 'setup' }, 'helmfile'],
  [{ 'helmfile-args': '--version' }, 'helmfile'],
])('after %j, later steps find %s on PATH', async (inputs, name) => {
  const { github, onPullRequest } = await repository()
  const { exitCode, log, addedPaths } = await onPullRequest({ inputs })
  expect(exitCode, log).toBe(0)
  expect(execFileSync(join(addedPaths[0], name), ['--version'], { encoding: 'utf8' })).toMatch(
    new RegExp(`^${name} version \\d`),
  )
  expect(github.requests).toEqual([])
})
