import { cpSync, globSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { programOutput, runProgram } from '../../../src/base/system/program.ts'
import { repositoryRoot } from '../../rig/hf.ts'
import { writeFiles } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'
import { temporaryFolder } from '../../rig/temporary.ts'

// These tests use dist/, which `npm test` builds first.

const cwd = temporaryFolder('consumer')
const node = (...args: string[]) => runProgram(process.execPath, args, { cwd, env: isolatedVariables() })

beforeAll(() => {
  const installed = join(cwd, 'node_modules', 'hf-action')
  mkdirSync(installed, { recursive: true })
  const { files } = JSON.parse(readFileSync(join(repositoryRoot, 'package.json'), 'utf8'))
  for (const name of ['package.json', ...files])
    cpSync(join(repositoryRoot, name), join(installed, name), { recursive: true })
  writeFiles(cwd, { 'package.json': '{"type": "module"}' })
})

const CONSUMER = `import * as hf from 'hf-action'

const greet = hf.defineStep<{ name: string }>('greet', {
  run: async ({ name }, context) => context.log(await context.render(\`{{ .Word | upper }} \${name}\`)),
})
const workflow: hf.Workflow = { steps: [greet({ name: 'you' }), hf.steps.bash({ inline: 'true' }, { id: 'last' })] }
const lines: string[] = []
const result = await hf.runWorkflow(workflow, { stepTypes: [greet], values: { Word: 'hi' }, log: (line) => lines.push(line) })
const project: hf.Project = await hf.loadProject()
const failure = await hf.loadProject({ file: 'gone.yaml' }).catch((error: unknown) => error instanceof hf.HfError)
console.log(JSON.stringify([lines.includes('HI you'), result.steps[1]?.id, project.releases[0]?.name, failure]))
`

test('a consumer type-checks against the declarations alone, and runs on the bundle alone', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], skipLibCheck: false }
  writeFiles(cwd, {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['consumer.ts', 'mistaken.ts'] }),
    'consumer.ts': CONSUMER,
    'mistaken.ts': "import { steps } from 'hf-action'\nsteps.curl({ path: '/' })\n",
    'helmfile.yaml': 'releases: [{name: shop, chart: ./web}]',
  })
  const { stdout } = await node(join(repositoryRoot, 'node_modules', 'typescript', 'bin', 'tsc'), '-p', '.')
  expect(stdout.match(/^\S+\(\d+/gm)).toEqual(['mistaken.ts(2'])
  expect(await node('consumer.js')).toEqual({ exitCode: 0, stdout: '[true,"last","shop",true]\n', stderr: '' })
})

test('importing it prints nothing, and leaves no listener, global, file or exit code', async () => {
  const state =
    'JSON.stringify([process.eventNames().map(String), Reflect.ownKeys(globalThis).map(String), process.env, process.exitCode])'
  const script = `const before = ${state}; await import('hf-action'); if (before !== ${state}) throw new Error(${state})`
  const env = { ...isolatedVariables(), TMPDIR: temporaryFolder('tmp') }
  const result = await runProgram(process.execPath, ['--input-type=module', '-e', script], { cwd, env })
  expect(result).toEqual({ exitCode: 0, stdout: '', stderr: '' })
  expect([readdirSync(env.HOME), readdirSync(env.TMPDIR)]).toEqual([[], []])
})

test('the manual names everything that the bundle exports', async () => {
  const script = "console.log(Object.keys(await import('hf-action')).join())"
  const names = await programOutput(process.execPath, ['--input-type=module', '-e', script], { cwd, env: {} })
  const manual = readFileSync(join(repositoryRoot, 'docs', 'reference', 'library.md'), 'utf8')
  expect(
    names
      .trim()
      .split(',')
      .filter((name) => !manual.includes(`\`${name}`)),
  ).toEqual([])
})

test("a bug's stack trace names a function and its line in src/", async () => {
  const fault = "String.prototype.padEnd = () => { throw new TypeError('planted') }"
  writeFiles(cwd, { 'fault.js': fault, 'listed.yaml': 'releases: [{name: shop, chart: ./web}]' })
  const cli = 'node_modules/hf-action/dist/cli/index.js'
  const { stderr } = await node('--import', './fault.js', cli, '--file', 'listed.yaml', 'list')
  expect(stderr).toContain('hf hit a bug')
  expect(stderr).toMatch(/at \w{4,} \(src\/[\w/-]+\.ts:\d+\)/)
  expect(stderr).not.toContain('dist/engine')
  const [, path, line] = /(src\/[\w/-]+\.ts):(\d+)/.exec(stderr)
  expect(readFileSync(join(repositoryRoot, path), 'utf8').split('\n')[line - 1]).toContain('padEnd')
})

test('the bundle names no path outside the repository', () => {
  const behindLink = /MODULE: \.\.\//
  const telling = globSync('dist/**/*.{js,map,ts,txt}', { cwd: repositoryRoot }).filter((path) => {
    const text = readFileSync(join(repositoryRoot, path), 'utf8')
    return (
      text.includes(`${repositoryRoot}/lib/`) ||
      text.includes(`${repositoryRoot}/node_modules/`) ||
      behindLink.test(text)
    )
  })
  expect(telling).toEqual([])
})
