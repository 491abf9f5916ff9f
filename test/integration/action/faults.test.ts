import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runProgram } from '../../../src/base/system/program.ts'
import { helm } from '../../rig/environment.ts'
import { repositoryRoot } from '../../rig/hf.ts'
import { makeProject } from '../../rig/project.ts'
import { systemPath } from '../../rig/system-path.ts'
import { repository } from './repository.ts'

const FULL_DISK = '/dev/full'

async function deployable(files = {}) {
  const made = await repository({ cluster: true, files })
  const { deployments, comments } = made.github.repository
  return {
    ...made,
    comments,
    states: () => deployments.map(({ statuses }) => statuses.map(({ fields }) => fields.state)),
    merge: (more = {}, inputs = {}) =>
      made.onMerge({ env: { ...made.env, ...more }, inputs: { selector: 'name=shop', track: 'false', ...inputs } }),
  }
}

test('a main step that cannot save its state fails, and the post step does not deploy in its place', async () => {
  const { env, namespace, github, merge } = await deployable()
  const step = await merge({ GITHUB_STATE: FULL_DISK })
  expect(step.exitCode).toBe(1)
  expect(step.log).toContain("::error::cannot write the step's state: the disk is full")
  expect((await step.post()).exitCode).toBe(0)
  expect([github.requests, await helm(env, ['list', '-n', namespace, '--short'])]).toEqual([[], ''])
})

test('a deploy with no room for its summary and outputs is recorded as the success that it was', async () => {
  const { states, comments, merge } = await deployable()
  const step = await merge({ GITHUB_OUTPUT: FULL_DISK, GITHUB_STEP_SUMMARY: FULL_DISK })
  await step.post()
  expect(step.exitCode).toBe(1)
  expect(step.log).toContain('::warning::cannot write the job summary: the disk is full')
  expect(step.log).toMatch(/^::error::the command succeeded, but .* summary, changed, exit-code.*the disk is full$/m)
  expect(step.log).not.toMatch(/^\s+at /m)
  expect(states()).toEqual([['in_progress', 'success']])
  expect(comments.map(({ body }) => body)).toEqual([expect.stringContaining('Deployed 1 release')])
})

test('an output that fits only in part is taken back', async () => {
  const cwd = makeProject({ outputs: '' })
  const script = `const outputs = new (await import(process.argv[1])).Outputs()
    for (const [name, length] of [['first', 1], ['long', 9999], ['last', 1]]) outputs.set(name, 'x'.repeat(length))
    console.log(outputs.loss())`
  const node = [process.execPath, '--input-type=module', '-e', script, join(repositoryRoot, 'src/action/outputs.ts')]
  const env = { PATH: systemPath(), GITHUB_OUTPUT: 'outputs' }
  const { stdout } = await runProgram('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...node], { cwd, env })
  expect(stdout).toContain('will not get the outputs long:')
  expect(readFileSync(join(cwd, 'outputs'), 'utf8')).toMatch(/^first<<(\S+)\nx\n\1\nlast<<(\S+)\nx\n\2\n$/)
})

test.each([
  ['success', 0, {}],
  ['failure', 1, { verify: 'fails.yaml' }],
])('a %s that GitHub does not take is recorded by the post step', async (state, exitCode, inputs) => {
  const { github, states, merge } = await deployable({ 'fails.yaml': 'steps: [{bash: {inline: exit 1}}]' })
  github.fail({ kind: 'expired', operation: 'repos/create-deployment-status', times: 2 })
  const step = await merge({}, inputs)
  expect([step.exitCode, states()]).toEqual([exitCode, [[]]])
  expect(step.log).toMatch(/^::warning::cannot record the deployment's status.*expired/m)
  await step.post()
  expect(states()).toEqual([[state]])
})

test('a signal after the last release of an environment spoils no record, but fails a step that has more to do', async () => {
  const hooks = `[{events: [cleanup], command: sh, args: [-c, 'trap "" INT; kill -INT $PPID; sleep 1']}]`
  const { origin, namespace, states, merge } = await deployable()
  origin.commit('change', {
    'helmfile.yaml': `environments: {staging: {}, production: {}}\n---\nhooks: ${hooks}
releases: [{name: shop, namespace: ${namespace}, chart: ./web}]`,
  })
  const step = await merge({}, { environment: 'staging, production' })
  await step.post()
  expect([step.exitCode, states()], step.log).toEqual([1, [['in_progress', 'success']]])
  expect(step.log).toContain('::error::interrupted by SIGINT')
})
