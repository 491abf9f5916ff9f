import { expect, test } from 'vitest'
import { Redactor } from '../../../src/secrets/redact/redactor.ts'
import { registerManifestSecrets } from '../../../src/secrets/secret-data.ts'

const base64 = (text) => Buffer.from(text).toString('base64')

test("an image that a Secret's document names is no secret elsewhere", () => {
  const images = ['acme/orders:1.24.3', 'registry.example.test:5000/a/b:v2', 'postgres:16.4-alpine']
  const lines = [...images, 'shop:Xk29fjqLm83Zp'].map((text, index) => `    item${index}: ${text}\n`)
  const redactor = new Redactor()
  registerManifestSecrets(
    `apiVersion: v1\nkind: Secret\nmetadata: {name: a}\nstringData:\n  file: |\n${lines.join('')}`,
    redactor,
  )
  expect([...images, 'shop:Xk29fjqLm83Zp'].map((text) => redactor.redact(text))).toEqual([...images, '***'])
})

test("a Secret's data is secret elsewhere too, but for settings and certificates", () => {
  const certificate = '-----BEGIN CERTIFICATE-----\nMIIBszCCAVmgAwIB\n-----END CERTIFICATE-----\n'
  const stringData = {
    word: 'tangerine',
    namespace: 'default',
    username: 'shop-reader',
    'ca.crt': certificate,
    'app.ini': 'listen_on = every-address\nclient_secret = walrus-tusk\n',
  }
  const secret = {
    kind: 'Secret',
    metadata: { name: 's' },
    data: { pw: base64('iris-1234'), u: base64('admin') },
    stringData,
  }
  const redactor = new Redactor()
  registerManifestSecrets(`kind: Secret\n  broken: [\n---\n${JSON.stringify(secret)}`, redactor)
  expect(redactor.redact('tangerine, iris-1234, walrus-tusk')).toBe('***, ***, ***')
  expect(redactor.redact(`admin is ${base64('admin')}`)).toBe('admin is ***')
  expect(redactor.holdsSecret(`default shop-reader every-address ${certificate}`)).toBe(false)
})
