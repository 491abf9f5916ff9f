import { expect, test } from 'vitest'
import { load } from './project.ts'

const files = {
  'helmfile.yaml': 'releases: [{name: shop, chart: ./chart, values: [{a: "ref+echo://x"}, more.yaml.gotmpl]}]',
  'more.yaml.gotmpl': 'b: {{ fetchSecretValue "ref+echo://y" }}',
}

test('HELMFILE_DISABLE_VALS leaves references as written, and resolves none', async () => {
  const { releaseValues, host } = await load(files, {}, { HELMFILE_DISABLE_VALS: '1' })
  expect(await releaseValues()).toEqual({ a: 'ref+echo://x', b: 'ref+echo://y' })
  expect(host.secrets.batches).toEqual([])
})

test('its strict form refuses them', async () => {
  const { resolve, failureOf } = await load(
    files,
    {},
    { HELMFILE_DISABLE_VALS: '1', HELMFILE_DISABLE_VALS_STRICT: 'true' },
  )
  expect(await failureOf(resolve)).toMatch(/more\.yaml\.gotmpl:1.*HELMFILE_DISABLE_VALS_STRICT forbids/s)
})
