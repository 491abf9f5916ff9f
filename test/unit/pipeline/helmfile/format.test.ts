import { Ajv } from 'ajv'
import { describe, expect, test } from 'vitest'
import { sourceOf } from '../../../../src/base/errors/source.ts'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { toPlain } from '../../../../src/lang/values/plain.ts'
import { parseYamlNodes } from '../../../../src/lang/yaml/parse.ts'
import { decodeRecord } from '../../../../src/pipeline/helmfile/format/decode.ts'
import { encodeRecord } from '../../../../src/pipeline/helmfile/format/encode.ts'
import { stateShape } from '../../../../src/pipeline/helmfile/format/helmfile-keys.ts'
import { helmfileSchema } from '../../../../src/pipeline/helmfile/format/json-schema.ts'
import { helmDefaultsShape, releaseShape } from '../../../../src/pipeline/helmfile/format/release-keys.ts'

function decode(yaml) {
  const [node] = parseYamlNodes(sourceOf({ path: 'test', text: yaml }))
  return decodeRecord(node, stateShape, { rules: 'v3', warn() {}, onLegacyKey() {} })
}

/** Data that sets every key below `shape`. */
function sampleOf(shape) {
  const samples = {
    text: () => shape.choices?.[0] ?? 'text',
    boolean: () => true,
    integer: () => 7,
    number: () => 0.5,
    any: () => ({ any: [1] }),
    entry: () => ({ inline: 1 }),
    labels: () => ({ a: 'b' }),
    list: () => [sampleOf(shape.of)],
    named: () => ({ name: sampleOf(shape.of) }),
    either: () => sampleOf(shape.map),
    record: () => Object.fromEntries(Object.entries(shape.keys).map(([name, key]) => [name, sampleOf(key.shape)])),
  }
  return samples[shape.type]()
}

test('the table has as many keys as Helmfile', () => {
  const counts = [stateShape, helmDefaultsShape, releaseShape].map(({ keys }) => Object.keys(keys).length)
  expect(counts).toEqual([24, 42, 87])
})

test('every key is read, and written back by build', () => {
  const sample = sampleOf(stateShape)
  expect(toPlain(encodeRecord(decode(JSON.stringify(sample)), stateShape))).toEqual(sample)
})

test('scalars are read as go-yaml reads them', () => {
  const [release] = decode(`releases:
    - {version: 1.10, wait: "yes", force: Off, timeout: 0x1F, historyMax: 3.7, name: null, needs: [a, null, 1e3], labels: {a: ~, b: 007}}
    -`).releases
  expect(JSON.parse(JSON.stringify(release))).toEqual({
    version: '1.10',
    wait: true,
    force: false,
    timeout: 31,
    historyMax: 3,
    needs: ['a', '1e3'],
    labels: { a: '', b: '007' },
  })
})

test.each(['constructor', '__proto__', 'toString'])('%s is no key', (name) => {
  expect(() => decode(`${name}: 1`)).toThrow('unknown key')
})

describe('the JSON Schema', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(helmfileSchema())

  test('is current (update it with `vitest run -u test/unit/pipeline/helmfile/format.test.ts`)', async () => {
    await expect(`${JSON.stringify(helmfileSchema(), null, 2)}\n`).toMatchFileSnapshot(
      '../../../../helmfile.schema.json',
    )
  })

  test('accepts every key and the short forms', () => {
    const short = {
      helmfiles: ['a'],
      defaultInherit: 'a',
      environments: { a: null },
      releases: [{ inherit: { template: 'a' }, wait: 'yes' }],
    }
    expect([validate(sampleOf(stateShape)), validate(short)]).toEqual([true, true])
  })

  test.each([{ release: [] }, { releases: [{ wait: 'true' }] }, { helmDefaults: { timeout: '3' } }, { bases: 'a' }])(
    'refuses %j, as the loader does',
    (helmfile) => {
      expect(validate(helmfile)).toBe(false)
      expect(() => decode(JSON.stringify(helmfile))).toThrow(UserError)
    },
  )
})
