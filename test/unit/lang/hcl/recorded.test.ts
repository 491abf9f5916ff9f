import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sourceOf } from '../../../../src/base/errors/source.ts'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { evaluateHclFiles } from '../../../../src/lang/hcl/evaluate-files.ts'
import { toPlain } from '../../../../src/lang/values/plain.ts'

const lines = readFileSync(new URL('../../../conformance/language/hcl.jsonl', import.meta.url), 'utf8')

for (const [index, line] of lines.trim().split('\n').entries()) {
  const recorded = JSON.parse(line)
  const evaluate = () => toPlain(evaluateHclFiles([sourceOf({ path: 'values.hcl', text: recorded.source })]))
  test(`line ${index + 1}: ${JSON.stringify(recorded.source).slice(0, 120)}`, () => {
    if ('error' in recorded) expect(evaluate).toThrow(UserError)
    else expect(evaluate()).toEqual(JSON.parse(recorded.output))
  })
}
