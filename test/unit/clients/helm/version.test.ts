import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readHelmVersion } from '../../../../src/clients/helm/version.ts'
import { isolatedVariables, testRuntime } from '../../../rig/runtime.ts'
import { temporaryFolder } from '../../../rig/temporary.ts'

test.each([
  ['helm itself is asked once', 'helm.sh/helm/v4/cmd/helm', 4],
  ['a shim of the same name and size is asked in every run', 'example.test/manager', 3],
])('%s', async (_, mainPackage, later) => {
  const binary = join(temporaryFolder(), 'helm')
  writeFileSync(binary, `#!/bin/sh\necho "$CHOSEN"\nexit\n# path\t${mainPackage}\n${'#'.repeat(1000)}`, { mode: 0o755 })
  truncateSync(binary, 20_000_000)
  const env = isolatedVariables()
  const majorWith = async (CHOSEN) => (await readHelmVersion(binary, testRuntime({ env: { ...env, CHOSEN } }))).major
  expect([await majorWith('v4.1.0'), await majorWith('v3.19.0')]).toEqual([4, later])
})
