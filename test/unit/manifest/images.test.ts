import { expect, test } from 'vitest'
import { imageAddress, imagesIn } from '../../../src/manifest/images.ts'

const digest = `sha256:${'a'.repeat(64)}`

test.each([
  ['redis', ['docker.io', 'library/redis', 'latest']],
  ['team/app:1.2', ['docker.io', 'team/app', '1.2']],
  ['localhost/app:1', ['localhost', 'app', '1']],
  ['images:5000/a/b', ['images:5000', 'a/b', 'latest']],
  [`images.example.test/app:1@${digest}`, ['images.example.test', 'app', digest]],
])('%s is read as a container runtime does', (reference, [host, repository, version]) => {
  expect(imageAddress(reference)).toEqual({ host, repository, version })
})

test.each(['', 'app:***', 'a.test/../b', 'user@a.test/app', 'https://a.test/app'])('"%s" is no image', (text) => {
  expect(imageAddress(text)).toBeUndefined()
})

test('outside a container only a whole reference counts, and an image that is never pulled does not', () => {
  const pod = { initContainers: [{ image: 'a' }], containers: [{ image: 'b:1', imagePullPolicy: 'Never' }] }
  expect(imagesIn({ spec: { image: 'c:1', agent: { image: 'host:5000/d' }, pod } })).toEqual(['c:1', 'a'])
})
