import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import * as hf from '../../../src/library/index.ts'
import { stepTypes } from '../../../src/valet/steps/all.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'

const place = (files = {}, env = {}) => ({ cwd: makeProject(files), env: { ...isolatedVariables(), ...env } })

test('there is a helper for every step type', () => {
  expect(Object.keys(hf.steps)).toEqual(Object.keys(stepTypes))
})

test('a workflow that is built in code runs the same from its YAML', async () => {
  const step = hf.steps.bash({ inline: 'echo on >> trace' }, { id: 'note', values: { On: 'yes' } })
  const workflow = { setup: [step], steps: [step] }
  const options = place({ 'w.yaml': hf.workflowToYaml(workflow) })
  expect(hf.workflowToYaml({ steps: [step] })).toBe(
    'steps:\n  - id: note\n    values:\n      "On": "yes"\n    bash:\n      inline: echo on >> trace\n',
  )
  const ran = { steps: Array(2).fill({ id: 'note', description: 'run echo on >> trace', seconds: expect.any(Number) }) }
  for (const given of [workflow, 'w.yaml']) expect(await hf.runWorkflow(given, options)).toEqual(ran)
  expect(await hf.runWorkflow(workflow, { ...options, dryRun: true })).toEqual(ran)
  expect(readFileSync(join(options.cwd, 'trace'), 'utf8')).toBe('on\n'.repeat(4))
})

test("a step type of one's own runs, is torn down and is documented, from code and from a file", async () => {
  const seen = []
  const queue = hf.defineStep('queue', {
    describe: ({ name }) => `make the queue ${name}`,
    docs: ({ name, size }) => `Make ${name} with room for ${size}.`,
    run: async ({ size }, context) => seen.push([size, await context.value('Team')]),
    tearDown: ({ name }) => seen.push(`removed ${name}`),
  })
  const workflow = { values: { Team: 'red' }, steps: [queue({ name: 'jobs', size: 3 }, { id: 'q' })] }
  const options = { ...place({ 't.md': '{{%valet {workflow: w.yaml, step: q} %}}' }), stepTypes: [queue] }
  writeFiles(options.cwd, { 'w.yaml': hf.workflowToYaml(workflow) })
  const { steps } = await hf.runWorkflow(workflow, { ...options, values: { Team: 'blue' } })
  await hf.tearDownWorkflow('w.yaml', options)
  expect([steps[0].description, seen]).toEqual(['make the queue jobs', [[3, 'blue'], 'removed jobs']])
  expect(await hf.generateDocs('t.md', options)).toBe('Make jobs with room for 3.')
  await expect(hf.runWorkflow(workflow, place())).rejects.toThrow('step 1 has no key "queue"')
})

test("what a step of one's own throws names the step and holds no secret", async () => {
  const login = hf.defineStep('login', {
    async run(_, context) {
      context.hide('sess-5be2f6a0')
      throw new Error(`refused ${await context.value('Token')} and sess-5be2f6a0`)
    },
  })
  const options = {
    ...place({}, { API_TOKEN: 'tok-8f3a91c2' }),
    stepTypes: [login],
    values: { Token: 'env:API_TOKEN' },
  }
  const error = await hf.runWorkflow({ steps: [login({})] }, options).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(hf.HfError)
  expect(error.message).toContain('step 1 failed: login\nrefused *** and ***')
  expect(error.cause).toBeUndefined()
})

test("a step of one's own has a time limit, and a signal stops the run with its reason", async () => {
  const stop = new AbortController()
  const hang = hf.defineStep('hang', { run: () => new Promise(() => {}), timeoutSeconds: 0.01 })
  const quit = hf.defineStep('quit', { run: () => stop.abort('enough') })
  const options = { ...place(), stepTypes: [hang, quit], signal: stop.signal }
  await expect(hf.runWorkflow({ steps: [hang({})] }, options)).rejects.toThrow('did not end within 0.01 s')
  await expect(hf.runWorkflow({ steps: [quit({}), hang({})] }, options)).rejects.toBe('enough')
})

test("a step of one's own may take as long as it likes", async () => {
  const run = () => new Promise((done) => setTimeout(done, 20))
  const patient = hf.defineStep('patient', { run, timeoutSeconds: Number.POSITIVE_INFINITY })
  const { steps } = await hf.runWorkflow({ steps: [patient({})] }, { ...place(), stepTypes: [patient] })
  expect(steps).toHaveLength(1)
})

test.each([
  [{ dryrun: true }, 'unknown option "dryrun"; did you mean "dryRun"?'],
  [{ kubecontext: 'staging' }, 'unknown option "kubecontext"; did you mean "kubeContext"?'],
  [{ flags: 'canary' }, 'the option flags must be of type array, not string'],
])('a workflow with the options %j runs no step', async (mistyped, message) => {
  const seen = []
  const note = hf.defineStep('note', { run: () => seen.push('run'), tearDown: () => seen.push('tearDown') })
  const options = { ...place(), stepTypes: [note], ...mistyped }
  await expect(hf.runWorkflow({ steps: [note({})] }, options)).rejects.toEqual(new hf.HfError(message))
  await expect(hf.tearDownWorkflow({ steps: [note({})] }, options)).rejects.toEqual(new hf.HfError(message))
  expect(seen).toEqual([])
})

test("a workflow passes over a project's options, so that one object can serve both", async () => {
  const options = { ...place(), file: 'helmfile.yaml', environment: 'staging', label: 'of its own' }
  expect(await hf.runWorkflow({}, options)).toEqual({ steps: [] })
})
