import { readFileSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { writeValues } from '../../../src/commands/write-values.ts'
import { hostFor } from '../pipeline/helmfile/project.ts'
import { run } from './run.ts'

test('write-values needs no set variable, and keeps a file with secrets to its owner', async () => {
  const host = hostFor({
    'helmfile.yaml': 'releases: [{name: a, chart: c, secrets: [s.yaml], env: [{name: e, value: UNSET}]}]\n',
    's.yaml': 'password: tulip\n',
  })
  await run(host, {}, (session) => writeValues({ outputFileTemplate: 'out/{{ .Release.Name }}' }, session))
  const path = `${host.runtime.cwd}/out/a`
  expect(readFileSync(path, 'utf8')).toBe('password: tulip\n')
  expect(statSync(path).mode & 0o077).toBe(process.platform === 'win32' ? 0o066 : 0)
})
