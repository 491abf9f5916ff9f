import { expect, test } from 'vitest'
import { objectKey } from '../../../../src/manifest/pairs.ts'
import { resourceOf } from '../../../../src/manifest/parse.ts'
import { maskPair } from '../../../../src/pipeline/mask/mask-pair.ts'
import { placesAgainstCluster } from '../../../../src/pipeline/mask/release-places.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { mask } from '../../../rig/masking.ts'

/** What the bundle of f4f35d7 stored for a ConfigMap of these values. Each `walrus-…` and `q7Z…` was a secret. */
const LABELS = {
  'hf-action/inputs': 'v1.1.24dbdb4b7f8b95b76affbc6cd623af713acfb7fc',
  'hf-action/secrets': 'v1.1.2',
  'hf-action/secrets-1': '4712jm16y1m8t18ldas51boduys1bpdmaz1d1zlwa1epvjoz1gudhjy1gza60k1',
  'hf-action/secrets-2': 'kaq7vl1lptkju1nwx6vq1qpohiv1rgywg81s8ualw1u0m1wt1',
}
const DATA = {
  keyed: 'size: 1\nword: walrus-keyed-3\n',
  keyless: 'size 1\nrequire walrus-keyless-4\n',
  pin: 'q7Za',
  plain: 'one',
  shortKeyed: 'size: 1\n  - "code" = q7Zb\n',
  shortKeyless: 'size 1\ncode q7Zc end\n',
  url: 'db://shop:walrus-url-2@host/db',
  whole: 'walrus-whole-1',
}
const key = objectKey(resourceOf({ apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'conf' } }), 'mask-v1')

async function uninstalling() {
  const redactor = new Redactor()
  const latest = {
    revision: 1,
    labels: LABELS,
    content: async () => ({ manifest: '', hooks: [], config: { data: DATA } }),
  }
  return {
    redactor,
    places: await placesAgainstCluster({ latest, settings: { syncArgs: [], args: [] } }, undefined, { redactor }),
  }
}

test('the labels of the first release name each field that held a secret, and no other', async () => {
  const { places } = await uninstalling()
  const held = (object: string) =>
    Object.entries(DATA).flatMap(([name, text]) => (places.heldSecret?.(object, `.data.${name}`, text) ? name : []))
  expect(held('values')).toEqual(Object.keys(DATA).filter((name) => name !== 'plain'))
  expect(held(key)).toEqual(['pin', 'shortKeyed', 'shortKeyless'])
})

test("all that they hid stays hidden, in a diff and in a program's output", async () => {
  const { places, redactor } = await uninstalling()
  // With no new text to go by, that release took the rest of a line for the secret too.
  const secrets = JSON.stringify(DATA).match(/walrus[\w-]+|q7Z\w( end)?/g) ?? []
  const [before] = mask(DATA, undefined, {
    places,
    key,
    secrets: ['walrus-whole-1', DATA.url].filter((text) => redactor.holdsSecret(text)),
  })
  expect(JSON.stringify(before)).not.toMatch(/walrus|q7Z/)
  expect(before?.plain).toBe('one')
  expect(secrets.map((secret) => redactor.redactProgramOutput(secret))).toEqual(Array(7).fill('***'))
})

test('so does a secret from a line of a file in the name of an object that is removed', async () => {
  const { places, redactor } = await uninstalling()
  const before = resourceOf({ apiVersion: 'v1', kind: 'ServiceAccount', metadata: { name: 'user-walrus-keyed-3' } })
  expect(maskPair({ key: 'account', before }, redactor, places).before.metadata.name).toBe('user-***')
})
