import { expect, test } from 'vitest'
import { apisThatFit, seesVersionSuffix } from '../../../../src/pipeline/release/capabilities.ts'
import { chartArchive } from '../../../rig/sources/chart-repository.ts'

const chartOf = (files) => ({
  files: async () => new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])),
})

test.each([
  ['v1.33.4', true, '>=1.25.0', false],
  ['v1.33.4-gke.100', true, '', true],
  ['v1.33.4+k3s1', true, '', true],
  ['v1.33.4-eks-e386d34', false, '', false],
  ['v1.33.4-eks-e386d34', false, '>=1.25.0-0', false],
  ['v1.33.4-eks-e386d34', false, '>=1.25.0', true],
])('%s, read: %s, constraint "%s": the cluster is asked: %s', async (gitVersion, readsCapabilities, range, asks) => {
  const chart = chartOf({ 'Chart.yaml': `kubeVersion: "${range}"` })
  expect(await seesVersionSuffix({ chart }, { readsCapabilities }, { gitVersion, minor: '33' })).toBe(asks)
})

test('on Windows a long list of APIs keeps the groups that the chart, a subchart or a value names', async () => {
  const named = ['apps/v1', 'a.example.test/v1/A', 'b.example.test/v1', 'c.example.test/v1']
  const apis = [...named, ...Array.from({ length: 2600 }, (_, index) => `s${index}.example.test/v1/Bucket`)]
  const chart = chartOf({
    'templates/a.yaml': '{{ .Capabilities.APIVersions.Has "a.example.test/v1/A" }}',
    'charts/sub-1.0.0.tgz': chartArchive('sub', '1.0.0', { 'templates/b.yaml': '"b.example.test/v1"' }),
  })
  const values = { documents: [{ source: { text: 'api: c.example.test/v1' } }], assignments: [] }
  expect(await apisThatFit(apis, { chart, values, sets: [] }, { platform: 'win32' })).toEqual(named)
  expect(await apisThatFit(apis, { chart, values, sets: [] }, { platform: 'linux' })).toEqual(apis)
})
