import { expect, test } from 'vitest'
import { selectReleases } from '../../../../src/pipeline/helmfile/select.ts'
import { load, releasesNamed } from './project.ts'

test.each([
  ['dir=apps', ['shop', 'shopper']],
  ['dir=./apps/shop/', ['shop']],
  ['dir!=apps/shop', ['shopper', 'root', 'own']],
  ['dir=.', ['shop', 'shopper', 'root']],
  ['dir=./,dir!=apps', ['root']],
  ['dir=mine', ['own']],
])('-l %s', async (selector, names) => {
  const files = {
    'helmfile.yaml': `helmfiles: [apps/*/helmfile.yaml]\n${releasesNamed('root')}  - {name: own, chart: ./chart, labels: {dir: mine}}`,
    'apps/shop/helmfile.yaml': releasesNamed('shop'),
    'apps/shopper/helmfile.yaml': releasesNamed('shopper'),
  }
  const { project } = await load(files, { selectors: [selector] })
  expect(
    project.states
      .flatMap((state) => selectReleases(state))
      .map(({ name }) => name)
      .sort(),
  ).toEqual(names.toSorted())
})
