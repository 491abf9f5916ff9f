import { describe, expect, test } from 'vitest'
import { positionOf } from '../../../../../src/base/errors/source.ts'
import { originOf } from '../../../../../src/pipeline/helmfile/places.ts'
import { load } from '../project.ts'

describe('inherit', () => {
  test('an override does not leak into later releases', async () => {
    const helmfile = `
      templates:
        app: {chart: c, timeout: 10, installed: false}
      releases:
        - {name: first, inherit: [{template: app}], timeout: 99, installed: true}
        - {name: second, inherit: [{template: app}]}`
    const { releases } = await load({ 'helmfile.yaml': helmfile })
    expect(releases.map(({ spec, installed }) => [spec.timeout, installed])).toEqual([
      [99, true],
      [10, false],
    ])
  })

  test('a default that is also listed takes the listed place and its except', async () => {
    const helmfile = `
      defaultInherit: [a, b]
      templates:
        a: {chart: c, needs: [a], labels: {from: a}}
        b: {needs: [b]}
      releases:
        - {name: web, inherit: [{template: a, except: [labels]}], needs: [own]}`
    const { release } = await load({ 'helmfile.yaml': helmfile })
    expect([release.needs, release.labels.from]).toEqual([['b', 'a', 'own'], undefined])
    expect([0, 1, 2].map((index) => positionOf(originOf(release.spec, 'needs', index)).line)).toEqual([4, 3, 6])
  })

  test('a lone map works, with a warning', async () => {
    const { release, warnings } = await load({
      'helmfile.yaml': 'templates: {a: {chart: c}}\nreleases: [{inherit: {template: a}}]\n',
    })
    expect([release.chart, warnings()]).toEqual(['c', ['inherit should be a list']])
  })
})
