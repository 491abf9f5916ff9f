import { describe, expect, test } from 'vitest'
import { UserError } from '../../../../../src/base/errors/user-error.ts'
import { toPlain } from '../../../../../src/lang/values/plain.ts'
import { loadProject } from '../../../../../src/pipeline/helmfile/load.ts'
import { mergeReleaseValues, resolveReleaseValues } from '../../../../../src/pipeline/helmfile/release-values.ts'
import { Redactor } from '../../../../../src/secrets/redact/redactor.ts'
import { fallbackSecretSources } from '../../../../../src/secrets/sources/fallback.ts'
import { PlaceholderRecord } from '../../../../../src/secrets/sources/placeholder-record.ts'
import { hostFor } from '../project.ts'

const whole = (data) => `{"data": "${data}", "sops": {}}`

/** Loads as a review does that has no key. `values` is the release's, with each stand-in hidden. */
async function reviewed({ template = '', keys = '', hcl = '', data = 'one' }) {
  const real = hostFor({
    'helmfile.yaml.gotmpl': `environments: {default: {values: [{db: {host: h, empty: ""}}, p.hcl], secrets: [s.gotmpl, s.hcl]}}
---
releases:\n  - name: a\n    chart: ./chart\n    values: [v.gotmpl]\n    ${keys.replaceAll('\n', '\n    ')}\n`,
    'v.gotmpl': template,
    'p.hcl': `values {\n${hcl}\n}\n`,
    's.gotmpl': whole(data),
    's.hcl': whole('hcl'),
  })
  const [redactor, record] = [new Redactor(), new PlaceholderRecord()]
  const keyless = { ...real.secrets, decrypt: () => Promise.reject(new UserError('there is no key')) }
  const host = { ...real, secrets: fallbackSecretSources({ real: keyless, runtime: real.runtime, redactor, record }) }
  const [state] = (await loadProject({ onlyNeededSecrets: true }, host)).states
  const [release] = state.releases
  const text = JSON.stringify(toPlain(mergeReleaseValues(await resolveReleaseValues(state, release, host))))
  const guessed = /got placeholders: (.*?)\. /.exec(record.notes().join('\n'))?.[1]
  return { release, text, values: JSON.parse(redactor.redact(text)), guessed }
}

describe('without the key to a file that is encrypted as a whole', () => {
  test.each([
    ['{{ .Values.db.password }}', '***', 'db.password'],
    ['{{ .Environment.Values.a.b.c | quote }}', '***', 'a.b.c'],
    ['{{ $a := .Values.a }}{{ $b := .Values.b }}\n  {{ $a.x }}-{{ $b }}', '***-***', 'a.x, b'],
    ['{{ .Values | get "a.b" }}', '***', 'a.b'],
    ['{{ required "set it" .Values.db.empty }}', '***', 'db.empty'],
    ['{{ index .Values "api-key" | b64enc }}', '***', 'api-key'],
    ['{{ first .Values.hosts }}', '***', 'hosts'],
    ['[{{ range .Values.hosts }}{{ . }},{{ end }}]', [], 'hosts'],
    ['{{ gt .Values.port 0 }}', true, 'port'],
    ['{{ merge (dict) .Values.a | len }}', 0, 'a'],
    ['{{ .Values.db.host }}-{{ get "db.port" 80 .Values }}-{{ hasKey .Values "tls" }}', 'h-80-false', undefined],
  ])('%s gets what it needs and no more', async (action, x, guessed) => {
    expect(await reviewed({ template: `x: ${action}` })).toMatchObject({ values: { x }, guessed })
  })

  test("a helmfile's own keys get values of their types, and a condition holds", async () => {
    const keys = 'installed: {{ .Values.on }}\nwait: {{ .Values.slow }}\ntimeout: {{ .Values.t }}\ncondition: a.enabled'
    const { release, guessed } = await reviewed({ keys })
    expect(release).toMatchObject({ installed: true, enabled: true, spec: { wait: true, timeout: 1 } })
    expect(guessed).toBe('a.enabled, on, slow, t')
  })

  test('a key that needs another type does not spoil the guesses and the defaults around it', async () => {
    const values = 'set: [{name: a, value: {{ .Values.a }} }, {name: b, value: {{ get "b" "none" .Values }} }]'
    const { release } = await reviewed({ keys: `installed: {{ .Values.on }}\nwait: {{ .Values.slow }}\n${values}` })
    expect(release.spec.set.map(({ value }) => value)).toEqual([expect.stringMatching(/^\w{32}$/), 'none'])
  })

  test('an HCL file gets the values that it refers to', async () => {
    const hcl = 'x = [upper(hv.token), hv.smtp["pass"], hv.n + 1, hv.on ? "yes" : "no", hv.own]\nown = "mine"'
    const { values, guessed } = await reviewed({ hcl, template: 'x: {{ toJson .Values.x }}' })
    expect([values.x, guessed]).toEqual([['***', '***', 2, 'yes', 'mine'], 'n, on, smtp.pass, token'])
  })

  test('a placeholder depends on its path and on the ciphertext, and on nothing else', async () => {
    const texts = []
    for (const [key, data] of [
      ['a', 'one'],
      ['a', 'one'],
      ['b', 'one'],
      ['a', 'two'],
    ])
      texts.push((await reviewed({ template: `x: {{ .Values.${key} }}`, data })).text)
    expect(texts.map((text) => texts.indexOf(text))).toEqual([0, 0, 2, 3])
  })

  test.each([
    [{ template: 'x: {{ .Values.a }}{{ fail "a real mistake" }}' }, 'a real mistake'],
    [{ template: 'x: {{ .Values.a | b64enc }}{{ .Release.Nome }}' }, 'Nome'],
    [{ hcl: 'x = nothing(hv.a)' }, 'nothing'],
  ])('a mistake that no value mends still fails: %j', async (project, message) => {
    await expect(reviewed({ template: 'x: {{ .Values.db.host }}', ...project })).rejects.toThrow(message)
  })
})
