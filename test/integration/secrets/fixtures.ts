import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { generateX25519Identity, identityToRecipient } from 'age-encryption'
import { programOutput } from '../../../src/base/system/program.ts'
import { Tools } from '../../../src/clients/tools/tools.ts'
import { Redactor } from '../../../src/secrets/redact/redactor.ts'
import { realSecretSources } from '../../../src/secrets/sources/real.ts'
import { writeFiles } from '../../rig/project.ts'
import { isolatedVariables, testRuntime } from '../../rig/runtime.ts'
import { systemPath } from '../../rig/system-path.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'

export async function ageKey() {
  const identity = await generateX25519Identity()
  return { identity, recipient: await identityToRecipient(identity) }
}

export async function sops(cwd, args, env = {}) {
  const variables = { ...isolatedVariables(), SOPS_DISABLE_VERSION_CHECK: '1', ...env }
  return programOutput(await ensureTool('sops'), args, { cwd, env: variables })
}

/** Writes a file and has the real sops encrypt it. */
export async function encrypt(folder, name, text, key, flags = []) {
  writeFiles(folder, { [name]: text })
  await sops(folder, ['encrypt', '--age', key.recipient, ...flags, '--in-place', name])
  return { path: join(folder, name), text: readFileSync(join(folder, name), 'utf8') }
}

export function sourcesIn(cwd, env = {}) {
  const runtime = testRuntime({ cwd, env })
  const redactor = new Redactor()
  const sources = realSecretSources({ runtime, redactor, tools: new Tools(runtime), secretVariables: [] })
  return { runtime, redactor, sources }
}

/** Puts a script before a real program on PATH that notes the arguments of each call, and runs `before` first. */
export function spyOn(name, program, path = systemPath(), before = '') {
  const folder = temporaryFolder('spy')
  const log = join(folder, 'calls')
  writeFiles(folder, { [name]: `#!/bin/sh\necho "$*" >>'${log}'\n${before}\nexec '${program}' "$@"\n` })
  return {
    PATH: folder + delimiter + path,
    calls: () => (existsSync(log) ? readFileSync(log, 'utf8').trimEnd().split('\n') : []),
  }
}
