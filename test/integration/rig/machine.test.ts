import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { programOutput } from '../../../src/base/system/program.ts'
import { repositoryRoot } from '../../rig/hf.ts'
import { writeExecutable } from '../../rig/install/cache.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'

const IMPOSTORS = ['age', 'age-keygen', 'aws', 'helm', 'kubectl', 'kustomize', 'sops', 'vals']

/** Runs a script of the rig on a machine that has programs of these names first on its PATH. */
function onCrowdedMachine(script: string, env = {}) {
  const bin = temporaryFolder('machine')
  for (const name of IMPOSTORS) writeExecutable(join(bin, name), '#!/bin/sh\necho impostor\n')
  return programOutput(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: join(repositoryRoot, 'test/rig'),
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH, ...env },
  })
}

test("programs under test find git and node, and none of the machine's tools", async () => {
  const found = await onCrowdedMachine(`
    import { findProgram } from '../../src/base/system/program.ts'
    import { systemPath } from './system-path.ts'
    const names = ${JSON.stringify([...IMPOSTORS, 'git', 'node'])}
    console.log(names.filter((name) => findProgram(name, { cwd: '.', env: { PATH: systemPath() } })).join())`)
  expect(found).toBe('git,node\n')
})

test('age-keygen makes a key although the machine has age, and a launcher for that is cached', async () => {
  const [tools, platform] = [temporaryFolder('tools'), `${process.platform}-${process.arch}`]
  writeExecutable(join(tools, platform, 'age-keygen-debian/bin/age-keygen'), '#!/bin/sh\nexec age "$@"\n')
  // The package is already unpacked in the run's own cache, so these stand in for a second download.
  const unpacked = join(await ensureTool('age-keygen'), '../../root')
  const apt = temporaryFolder('apt')
  writeExecutable(join(apt, 'apt-get'), '#!/bin/sh\ntouch apt/archives/age.deb\n')
  writeExecutable(join(apt, 'dpkg-deb'), `#!/bin/sh\ncp -R '${unpacked}' "$3"\n`)
  const key = await onCrowdedMachine(
    `import { execFileSync } from 'node:child_process'
    import { ensureTool } from './tools.ts'
    process.env.PATH = ${JSON.stringify(apt + delimiter)} + process.env.PATH
    console.log(execFileSync(await ensureTool('age-keygen'), { encoding: 'utf8' }))`,
    { HF_TEST_TOOLS: tools },
  )
  expect(key).toMatch(/^AGE-SECRET-KEY-1/m)
})
