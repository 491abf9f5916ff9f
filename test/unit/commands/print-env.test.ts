import { expect, test } from 'vitest'
import { printEnv } from '../../../src/commands/print-env.ts'
import { hostFor } from '../pipeline/helmfile/project.ts'
import { run } from './run.ts'

test('print-env prints every state, whatever its conditions', async () => {
  const host = hostFor({
    'helmfile.yaml': 'helmfiles: [a.yaml]\nreleases: [{chart: c, condition: x.enabled}]\n',
    'a.yaml': 'values: [{a: 1}]\n',
  })
  const printed = JSON.parse(await run(host, {}, (session) => printEnv({ output: 'json' }, session)))
  expect(printed.map(({ values }) => values)).toEqual([{ a: 1 }, {}])
})
