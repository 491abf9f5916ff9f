import { expect, test } from 'vitest'
import { apisAskedBy } from '../../../../../src/pipeline/charts/content/apis.ts'

const asked = (files) => apisAskedBy(new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])))

test('an API is found in the question, behind a variable, and in a subchart', async () => {
  const found = await asked({
    'templates/_api.tpl': '{{ define "api" }}{{ print "b.test/v1" }}{{ end }}{{ define "other" }}"c.test/v1"{{ end }}',
    'templates/b.yaml': '{{ $api := include "api" . }}\n{{ if .Capabilities.APIVersions.Has $api }}{{ end }}',
    'charts/sub/templates/a.yaml': '{{ if .Capabilities.APIVersions.Has "a.test/v1/Thing" }}{{ end }}',
  })
  expect(found.map(({ api }) => api)).toEqual(['b.test/v1', 'a.test/v1/Thing'])
})

test.each([
  ['and', false, 'scaler'],
  ['and', true, undefined],
  ['or', false, undefined],
])('under "%s" with a default of %s, the question depends on %s', async (word, enabled, onlyWith) => {
  const found = await asked({
    'values.yaml': `scaler:\n  # Why.\n  enabled: ${enabled}\n`,
    'templates/a.yaml': `{{- if ${word} (.Capabilities.APIVersions.Has "a.test/v1") .Values.scaler.enabled }}{{ end }}`,
  })
  expect(found).toEqual([{ api: 'a.test/v1', onlyWith }])
})
