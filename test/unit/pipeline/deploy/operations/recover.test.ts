import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { withStatus } from '../../../../../src/pipeline/deploy/operations/recover.ts'

test("changing a record's status leaves every other byte alone", () => {
  const record = (description: string, status: string) =>
    `{"name":"a","info":{"description":"${description}","status":"${status}"},"config":{"id":12345678901234567890,"status":"up"}}`
  const stored = gzipSync(record('say \\"status\\":\\"x\\"', 'pending-upgrade')).toString('base64')
  expect(String(gunzipSync(Buffer.from(withStatus(stored, 'failed', 'Costs $1'), 'base64')))).toBe(
    record('Costs $1', 'failed'),
  )
})
