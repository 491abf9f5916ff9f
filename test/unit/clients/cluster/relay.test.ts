import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { Scratch } from '../../../../src/base/system/scratch.ts'
import { openRelay } from '../../../../src/clients/cluster/relay.ts'
import { temporaryFolder } from '../../../rig/temporary.ts'

test('the relay passes on only reads, and only for whoever has its kubeconfig', async () => {
  const asked = []
  const answer = async (target) => {
    asked.push(target)
    return target === '/version' ? { contentType: 'application/json', body: Buffer.from('{}') } : undefined
  }
  const relay = await openRelay({ context: 'test', namespace: 'shop' }, answer, new Scratch(temporaryFolder()))
  onTestFinished(relay.close)
  const { server } = JSON.parse(readFileSync(relay.variables.KUBECONFIG, 'utf8')).clusters[0].cluster
  const { origin, hostname } = new URL(server)
  const status = async (url, method = 'GET') => (await fetch(url, { method })).status

  expect(hostname).toBe('127.0.0.1')
  expect([await status(`${origin}/version`), await status(`${origin}/${'0'.repeat(48)}/version`)]).toEqual([401, 401])
  expect(relay.hasServedAll()).toBe(false)
  expect([await status(`${server}/version`), await status(`${server}/api/v1/nodes/n`)]).toEqual([200, 404])
  expect(relay.hasServedAll()).toBe(true)
  expect(await status(`${server}/api/v1/nodes/n`, 'DELETE')).toBe(403)
  expect(relay.hasServedAll()).toBe(false)
  expect(asked).toEqual(['/version', '/api/v1/nodes/n'])
})
