import { describe, expect, test } from 'vitest'
import { showDag } from '../../../src/commands/show-dag.ts'
import { hostFor } from '../pipeline/helmfile/project.ts'
import { run } from './run.ts'

describe('show-dag', () => {
  const files = {
    'helmfile.yaml':
      "releases:\n  - {name: web, namespace: n, chart: c, needs: ['/d\"b']}\n  - {name: 'd\"b', chart: c}\n",
  }

  test('draws a Mermaid flowchart', async () => {
    expect(await run(hostFor(files), {}, (session) => showDag({ output: 'mermaid' }, session))).toBe(
      'flowchart LR\n  r0_0["d#34;b"]\n  r0_1["n/web"]\n  r0_0 --> r0_1\n',
    )
  })

  test('refuses a need that the selector leaves out', async () => {
    await expect(run(hostFor(files), { selectors: ['name=web'] }, (session) => showDag({}, session))).rejects.toThrow(
      'not selected',
    )
  })
})
