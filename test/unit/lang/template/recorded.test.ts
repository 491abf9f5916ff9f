import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { parseYaml } from '../../../../src/lang/yaml/parse.ts'
import { render, source } from './rendering.ts'

beforeAll(() => {
  vi.stubEnv('TZ', 'UTC')
  return () => vi.unstubAllEnvs()
})

function renderCase({ source: text, data = '' }) {
  // The loader refuses a values file that is no map.
  if (!((parseYaml(source(data), 'v3') ?? new Map()) instanceof Map)) throw new UserError('not a map')
  return render(text, { data })
}

describe.each(['template', 'sprig', 'helmfile-functions', 'yaml'])('recorded cases of %s', (name) => {
  const lines = readFileSync(new URL(`../../../conformance/language/${name}.jsonl`, import.meta.url), 'utf8')
  for (const [index, line] of lines.trim().split('\n').entries()) {
    const recorded = JSON.parse(line)
    test(`line ${index + 1}: ${JSON.stringify(recorded.source).slice(0, 120)}`, () => {
      if ('error' in recorded) expect(() => renderCase(recorded)).toThrow(UserError)
      else expect(renderCase(recorded)).toBe(recorded.output)
    }, 60_000)
  }
})
