import { expect, test } from 'vitest'
import { aroundRun } from '../../../../src/cli/command-line/around-run.ts'
import { parseCommandLine } from '../../../../src/cli/command-line/parse.ts'
import { testRuntime } from '../../../rig/runtime.ts'

test("Helmfile's variables that have no effect get a warning, and stop nothing", async () => {
  const env = {
    HELMFILE_OTEL_TRACING: 'true',
    HELMFILE_DISABLE_RUNNER_UNIQUE_ID: 'true',
    HELMFILE_HELM4: '1',
    HELMFILE_REPO_RETRIES: 'many',
  }
  const { globals: options } = parseCommandLine(['completion', 'bash', '--no-descriptions'], env)
  const runtime = testRuntime({ env })
  expect(options).toEqual({ otelTracing: true })
  expect(await aroundRun({ options, runtime }, async () => ({ exitCode: 2 }))).toEqual({ exitCode: 2 })
  expect(runtime.log.messages('warn')).toEqual([
    expect.stringContaining('HELMFILE_OTEL_TRACING'),
    expect.stringContaining('HELMFILE_DISABLE_RUNNER_UNIQUE_ID'),
    expect.stringContaining('HELMFILE_HELM4'),
  ])
})
