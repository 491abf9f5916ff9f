import { expect, test } from 'vitest'
import { registerDeployedSecrets } from '../../../../src/pipeline/mask/deployed-secrets.ts'
import { entryOf, labelsOfRecord } from '../../../../src/pipeline/release/labels/secrets.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'

test('a large number that was a secret stays hidden as helm printed it', async () => {
  const entries = [entryOf('values', '.account')]
  const labels = labelsOfRecord({ revision: 1, entries, everywhere: false }, {})
  const content = async () => ({ manifest: '', hooks: [], config: { account: 7713123456 } })
  const redactor = new Redactor()
  await registerDeployedSecrets({ labels, content }, new Map(), redactor)
  expect(redactor.redact('7713123456 or 7.713123456e+09')).toBe('*** or ***')
})

async function stored(text: string, today: Map<string, unknown>, redactor = new Redactor()) {
  const labels = labelsOfRecord({ revision: 1, entries: [entryOf('values', '.f')], everywhere: false }, {})
  const content = async () => ({ manifest: '', hooks: [], config: { f: text } })
  const deployed = { revision: 1, labels: { ...labels, 'hf-action/inputs': 'v1.1.abc' }, content }
  return { redactor, ...(await registerDeployedSecrets(deployed, today, redactor)) }
}

test("the values of a file that held a secret are hidden in programs' output, and blank no result", async () => {
  const { redactor, suspects } = await stored(
    'requirepass walrus-tusk\nhost: db.internal\ncode: q7Z\nsize: 1\n',
    new Map(),
  )
  expect(redactor.redactProgramOutput('walrus-tusk, q7Z, size 1')).toBe('***, ***, size 1')
  expect([redactor.redact('db.internal'), suspects.redact('db.internal')]).toEqual(['db.internal', '***'])
})

test('a secret that plain text replaces is followed although the part that differs is too short to search for', async () => {
  const today = new Map([['.f', { text: 'kept-1\nurl: db://ann:xx@db', spans: [{ start: 0, end: 6 }] }]])
  const { changedLines } = await stored('kept-1\nurl: db://ann:pw@db', today)
  expect(changedLines.holdsSecret('DB=db://ann:pw@db')).toBe(true)
})

test.each([
  ['ann,walrus-tusk,bob', 'ann,bob'],
  ['serve --token=walrus-tusk --verbose', 'serve --verbose'],
  ['size 1\nuser ann walrus-tusk admin\n', 'size 1\n'],
])('a secret that is dropped from amid %j is hidden where it stands alone', async (old, text) => {
  const { redactor, suspects } = await stored(old, new Map([['.f', { text, spans: [] }]]))
  expect(suspects.redact('walrus-tusk --verbose')).toBe('*** --verbose')
  expect(redactor.redactProgramOutput('walrus-tusk')).toBe('***')
})
