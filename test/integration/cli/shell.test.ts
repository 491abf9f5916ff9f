import { expect, test } from 'vitest'
import { runProgram } from '../../../src/base/system/program.ts'
import { testEnvironment } from '../../rig/environment.ts'
import { cliEntry } from '../../rig/hf.ts'
import { projectWithCharts } from '../../rig/origin.ts'

async function bash(script, variables = {}) {
  const cwd = projectWithCharts({ 'helmfile.yaml': 'releases: [{name: a, chart: ./web}, {name: b, chart: ./web}]' })
  const env = { ...(await testEnvironment()), HF: cliEntry, ...variables }
  return runProgram('bash', ['--norc', '-c', `set -o pipefail; hf() { node "$HF" "$@"; }; ${script}`], { cwd, env })
}

test("bash's completion script completes a flag", async () => {
  const script =
    'source <(hf completion bash); COMP_WORDS=(hf -e prod diff --aga); COMP_CWORD=4; _hf; echo "${COMPREPLY[@]}"'
  expect((await bash(script)).stdout).toBe('--against\n')
})

test('a reader that closes the pipe causes no error', async () => {
  expect(await bash('hf template | true')).toEqual({ exitCode: 0, stdout: '', stderr: '' })
})

test('a pipe gets colour only when asked, and NO_COLOR loses to the flag alone', async () => {
  const isColoured = async (flags, variables) => (await bash(`hf diff ${flags}`, variables)).stdout.includes('\x1b[')
  expect([await isColoured(''), await isColoured('--color', { NO_COLOR: '1' })]).toEqual([false, true])
})

test('version has a short form, and a helmfile can come from standard input', async () => {
  expect((await bash('hf version -o short; hf -f - list --output json <helmfile.yaml')).stdout).toMatch(
    /^\d+\.\d+\.\d+\n\[\{"name":"a"/,
  )
})
