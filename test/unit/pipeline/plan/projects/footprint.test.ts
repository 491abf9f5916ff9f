import { expect, test } from 'vitest'
import { environmentsWrittenIn } from '../../../../../src/pipeline/plan/projects/footprint.ts'

test('the environments of a helmfile that does not load are read from its text', () => {
  const text = `environments:
{{ if true }}
  live:
    values:
      - region: {{ .Values.nothing }}
{{ end }}
  # old:
  "pre-prod": {}
---
templates:
  other: {}
`
  expect(environmentsWrittenIn(text)).toEqual(['live', 'pre-prod'])
})
