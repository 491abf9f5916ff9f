import fc from 'fast-check'
import { expect, test } from 'vitest'
import { quoteJson } from '../../../../src/lang/values/json.ts'
import { toYaml } from '../../../../src/lang/yaml/emit.ts'
import { knowing } from '../../../rig/masking.ts'

const base64 = (text) => Buffer.from(text).toString('base64')

const ENCODINGS = {
  plain: (text) => text,
  json: (text) => JSON.stringify(text),
  goJson: (text) => quoteJson(text),
  jsonTwice: (text) => JSON.stringify(JSON.stringify(text)),
  yaml: (text) => toYaml(new Map([['key', text]]), 'v3'),
  foldedYaml: (text) => toYaml(new Map([['k'.repeat(70), text]]), 'v2'),
  indented: (text) => text.replace(/^/gm, '    '),
  query: (text) => new URLSearchParams({ q: text }).toString().replaceAll('*', '%2A').replaceAll('%7E', '~'),
  component: (text) => encodeURIComponent(text),
  base64,
  base64url: (text) => Buffer.from(text).toString('base64url'),
  base64Twice: (text) => base64(base64(text)),
  wrappedBase64: (text) => base64(text).replace(/.{16}/g, '$&\n'),
  jsonInBase64: (text) => base64(quoteJson(text)),
}

const QUOTED = {
  alone: (secret) => secret,
  'in HCL': (secret) => `values {\n  word = ${JSON.stringify(secret)}\n}\n`,
  'in JSON': (secret) => JSON.stringify({ a: 1, word: secret }),
  'in YAML': (secret) =>
    `a: 1\nword: ${secret.includes('\n') ? JSON.stringify(secret) : `'${secret.replaceAll("'", "''")}'`}\n`,
}

test.each(Object.keys(QUOTED))('nothing is left of a secret given %s, in any encoding', (way) => {
  const word = fc.stringMatching(/^[A-Z][a-z]{2}[0-9]{2}$/)
  const gap = fc.constantFrom('', ' ', '\n', '"', "'", '\\', '&', '<', '/', '+', ': ', '\t', 'é', '😀', '%', '#')
  const secrets = fc.array(fc.tuple(word, gap), { minLength: 2, maxLength: 8 })
  const padding = fc.stringMatching(/^[a-z:]{0,5}$/)
  fc.assert(
    fc.property(secrets, padding, padding, (parts, before, after) => {
      const secret = `${parts.flat().join('')}End00`
      const redactor = knowing(QUOTED[way](secret))
      for (const [name, encode] of Object.entries(ENCODINGS)) {
        const shown = redactor.redact(`( ${encode(before + secret + after)} )`)
        const decoded = [0, 1, 2, 3].map((skip) => Buffer.from(shown.replace(/\W/g, '').slice(skip), 'base64')).join()
        expect(shown, name).toMatch(/^\( .*\*\*\*.* \)$/s)
        for (const [piece] of parts) expect(shown + decoded, name).not.toContain(piece)
      }
    }),
    { seed: 6, numRuns: 60 },
  )
})
