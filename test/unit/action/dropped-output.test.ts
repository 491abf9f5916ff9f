import { expect, test } from 'vitest'
import { warnIfDropped } from '../../../src/action/dropped-output.ts'
import { testRuntime } from '../../rig/runtime.ts'

test('JSON with a brace on a line of its own is named, and its content is not', () => {
  const runtime = testRuntime({ env: { KEY: '{\r\n  "key": "walrus"\r\n}', FLAT: '{"key": 1}', YAML: 'a: {}\nb: 1' } })
  warnIfDropped('matrix', runtime)
  expect(runtime.log.messages('warn')).toEqual([expect.stringMatching(/^KEY holds JSON(?!.*walrus).*output matrix/)])
})
