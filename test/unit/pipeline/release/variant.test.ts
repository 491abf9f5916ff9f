import { expect, test } from 'vitest'
import { inMode } from '../../../../src/pipeline/helmfile/modes.ts'
import { Variant } from '../../../../src/pipeline/release/variant.ts'
import { load } from '../helmfile/project.ts'

const HELMFILE = `
  releases:
  {{ if eq (env "TOKEN") "more" }}
  - {name: extra, chart: ./chart}
  {{ end }}
  - {name: db, chart: ./chart}
  - {name: shop-{{ env "TOKEN" }}, chart: ./chart}
`

test.each([
  ['other', 'id', ['db', undefined]],
  ['other', 'position', ['db', 'shop-other']],
  ['more', 'position', ['db', undefined]],
])('where the secret is "%s", the twins by %s are %j', async (token, by, names) => {
  const { project, state, releases, host } = await load({ 'helmfile.yaml.gotmpl': HELMFILE }, {}, { TOKEN: 'real' })
  const variant = new Variant({}, inMode(host, 'probe', { perturbed: { ...host.secrets, variable: () => token } }))
  const twins = await Promise.all(releases.map((release) => variant.twinOf({ project, state, release }, by)))
  expect(twins.map((twin) => twin?.release.name)).toEqual(names)
})
