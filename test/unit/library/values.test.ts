import { expect, test } from 'vitest'
import * as hf from '../../../src/library/index.ts'

test('values merge with the first strongest, and are evaluated and rendered', async () => {
  const values = hf.mergeValues({ A: 'env:WHO' }, undefined, { A: 'lost', B: 'template:<{{ .A }}>' })
  const options = { env: { WHO: 'you' } }
  expect(await hf.getValue(values, 'B', options)).toBe('<you>')
  expect(await hf.renderValues(values, options)).toEqual({ A: 'you', B: '<you>' })
  expect(await hf.renderTemplate('{{ upper .A }}', values, options)).toBe('YOU')
  expect(await hf.renderTemplate('{{ .A }} {{ .C }}', values, { ...options, lenient: true })).toBe('you <no value>')
  await expect(hf.renderTemplate('{{ upper .A }}', values, { lenient: true })).rejects.toThrow('"upper" not defined')
  await expect(hf.renderTemplate('\n{{ .C }}', values)).rejects.toMatchObject({ name: 'HfError', line: 2 })
  await expect(hf.getValue(values, 'C')).rejects.toThrow('there is no value named C')
})

test('fields take their key, then their default, and are then rendered', async () => {
  const fields = { own: '{{ .A }}', keyed: '', plain: '', count: 0, on: false, untouched: '{{ .A }}' }
  const rules = {
    own: { key: 'B', template: true },
    keyed: { key: 'B', default: 'no' },
    plain: { key: 'Absent', default: 'yes' },
    count: { default: 10 },
    on: { default: 'true' },
  }
  const filled = { ...fields, own: 'a', keyed: 'b', plain: 'yes', count: 10 }
  expect(await hf.renderFields(fields, rules, { A: 'a', B: 'b' })).toEqual(filled)
})
