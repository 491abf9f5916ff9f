import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { workload } from '../../rig/plans.ts'
import { freePort } from '../../rig/ports.ts'
import { writeFiles } from '../../rig/project.ts'
import { startRegistry } from '../../rig/sources/registry.ts'
import { chartOf } from './live-project.ts'

test('--check-images makes a risk only of a definite "not found", and uses the saved login', async () => {
  const login = { username: 'reader', password: 'a-long-password' }
  const registry = await startRegistry({ login })
  const digest = await registry.push('app', '1.0.0')
  const app = `${registry.host}/charts/app`
  const chart = (images) =>
    chartOf(
      'shop',
      Object.entries(images).map(([name, image]) => workload('Deployment', name, { container: { image } })),
    )
  const { folder: cwd } = new Origin({
    'helmfile.yaml': 'releases: [{name: shop, chart: ./shop}]',
    ...chart({ old: `${app}:0.1.0` }),
  })
  const down = `127.0.0.1:${await freePort()}/app:1`
  const auth = Buffer.from(`${login.username}:${login.password}`).toString('base64')
  writeFiles(cwd, {
    ...chart({ old: `${app}:0.1.0`, tag: `${app}:1.0.0`, pin: `${app}@${digest}`, typo: `${app}:1.0.O`, down }),
    'docker/config.json': JSON.stringify({ auths: { [registry.host]: { auth } } }),
  })
  const env = await testEnvironment({ cluster: false })
  const diff = async (args, more = {}) =>
    (await hf(['diff', '--against', 'HEAD', ...args], { cwd, env: { ...env, ...more } })).stdout

  await diff([])
  expect(registry.requests).toEqual([])
  const anonymous = await diff(['--check-images'])
  expect(anonymous).not.toMatch(/risk/i)
  expect(anonymous).toContain('No registry said whether these images exist')

  const stdout = await diff(['--check-images'], { DOCKER_CONFIG: `${cwd}/docker` })
  expect(stdout.match(/^High risk .*/gm)).toEqual([
    `High risk in shop: Deployment typo names an image that its registry does not have, ${app}:1.0.O: its pods will not start.`,
  ])
  expect(stdout).toContain(`No registry said whether these images exist: ${down}.`)
  expect(registry.count('0.1.0')).toBe(0)
})
