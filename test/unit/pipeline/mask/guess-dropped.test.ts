import { describe, expect, test } from 'vitest'
import { registerDeployedSecrets } from '../../../../src/pipeline/mask/deployed-secrets.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'

const suspectsIn = async (deployed, today) => (await registerDeployedSecrets(deployed, today, new Redactor())).suspects

test("a secret that another tool deployed and that is gone is told by its key's name and its looks", async () => {
  const hidden = { jwtSecret: 'k9Xw2LmQ7pTz', DB_PASS: '8f3a9c1d77e24b', dsn: 'pg://shop:walrus-tusk@db/shop' }
  const shown = { existingSecret: 'shop-db-v2-2024', key: 'CriticalAddonsOnly', tag: '0c1d77e24b8f3a' }
  const content = async () => ({ manifest: '', hooks: [], config: { ...hidden, ...shown } })
  const redactor = new Redactor()
  await registerDeployedSecrets({ labels: {}, content }, new Map(), redactor)
  const seen = (values) => Object.values(values).map((text) => redactor.redact(text))
  expect([seen(hidden), seen(shown)]).toEqual([['***', '***', 'pg://shop:***@db/shop'], Object.values(shown)])
})

describe('in a revision that another tool made', () => {
  const deployed = (config, labels = {}) => ({
    labels,
    revision: 2,
    content: async () => ({ manifest: '', hooks: [], config }),
  })
  const today = (fields) => new Map(Object.entries(fields).map(([path, text]) => [path, { text, spans: [] }]))

  test.each([
    ['db.password=walrus!', 'db.password=***'],
    ['requirepass tusk-9', 'requirepass ***'],
    ['<token>Walrus-tusk</token>', '<token>***</token>'],
    ["CREATE USER a IDENTIFIED BY 'two words';", "CREATE USER a IDENTIFIED BY '***';"],
    ['carol:Ak29fjqLm83Zp', 'carol:***'],
    ...['key: /run/shop/tls', 'checkpoint_timeout=300', 'image: acme/orders:1.24.3'].map((line) => [line, line]),
  ])('a line that a text has lost is searched for secrets: %s', async (line, expected) => {
    const suspects = await suspectsIn(deployed({ file: `a=1\n${line}\n` }), today({ '.file': 'a=1\n' }))
    expect(suspects.redact(line)).toBe(expected)
  })

  test('any value that is gone is a suspect, unless it is plainly a setting or has only moved', async () => {
    const hidden = {
      WORD: 'tangerine falcon',
      emptied: 'walrus',
      pin: 48151623,
      hook: 'https://chat.example.test/T0/B0/x9Kq2',
    }
    const shown = {
      ...{ fullnameOverride: 'shop-legacy', tag: '0c1d77e24b8f3a', memory: '1024Mi', app: 'v1.20.3', pull: 'Always' },
      ...{
        to: 'https://shop.example.test/api/v1',
        mount: '/var/lib/shop',
        moved: 'still here',
        changed: 'first words',
      },
    }
    const now = today({ '.emptied': '', '.elsewhere': 'still here', '.changed': 'other words' })
    const suspects = await suspectsIn(deployed({ ...hidden, ...shown }), now)
    const found = Object.entries({ ...hidden, ...shown }).filter(([, value]) => suspects.holdsSecret(String(value)))
    expect(Object.fromEntries(found)).toEqual(hidden)
  })

  test.each([
    ['v1.1.abc', true],
    ['v1.2.abc', false],
  ])('which the label %s tells from ours, although helm copies labels', async (label, isSuspect) => {
    const suspects = await suspectsIn(deployed({ WORD: 'tangerine' }, { 'hf-action/inputs': label }), new Map())
    expect(suspects.holdsSecret('tangerine')).toBe(isSuspect)
  })

  test('a password is hidden although the key is still there, with plain text', async () => {
    const redactor = new Redactor()
    await registerDeployedSecrets(deployed({ password: 'old-walrus-1' }), today({ '.password': 'unused' }), redactor)
    expect(redactor.redact('old-walrus-1 unused')).toBe('*** unused')
  })
})
