import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ensureTool } from '../../rig/tools.ts'
import { helmfileOf, newSite, until } from './site.ts'

test('where stopping helm kills it, an atomic release is still undone', async () => {
  const site = await newSite(helmfileOf('shop, atomic: true, timeout: 900'))
  symlinkSync(await ensureTool('helm4'), join(site.cwd, 'helm.exe'))
  const windows = { platform: 'win32', env: { PATH: site.cwd } }
  await site.succeed('apply', windows)

  const hopeless = await site.run('apply --track --set tag=crash', windows)
  expect(hopeless.exitCode, hopeless.said).toBe(1)
  expect([await site.statuses('shop'), await site.tag('shop')]).toEqual([['superseded', 'failed', 'deployed'], 'v1'])

  site.declare('shop, atomic: true, timeout: 6')
  const interrupted = site.start('apply --set tag=unready', windows)
  await until(async () => (await site.tag('shop')) === 'unready')
  interrupted.stop()
  await interrupted.ended
  expect(await site.tag('shop')).toBe('v1')
})
