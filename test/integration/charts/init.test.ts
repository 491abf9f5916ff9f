import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sha256 } from '../../../src/base/system/digest.ts'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { makeProject } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'
import { archiveOf, chartFiles } from '../../rig/sources/chart-repository.ts'
import { helmfile } from '../../rig/sources/chart-run.ts'
import { startGitServer } from '../../rig/sources/git-server.ts'
import { startMirror } from '../../rig/sources/mirror.ts'
import { ensureTool } from '../../rig/tools.ts'

const plugin = (name, version) => `name: ${name}\nversion: ${version}\ncommand: echo ${name} ${version}\n`

test('a machine with no helm is told to run `hf init`, after which it renders', async () => {
  const mirror = await startMirror()
  mirror.publish('helm', '4.1.4', `#!/bin/sh\nexec '${await ensureTool('helm4')}' "$@"\n`)
  const cwd = makeProject({ ...helmfile([{ chart: './web' }]), ...chartFiles('web', 'web', '1.0.0') })
  const env = { ...isolatedVariables(), PATH: makeProject(), HF_TOOLS_MIRROR: mirror.url }
  expect((await hf(['template'], { cwd, env })).stderr).toContain('run `hf init helm`')
  const { stdout } = await hf(['init', 'helm@4.x'], { cwd, env })
  expect(readFileSync(stdout.replace('helm: ', '').trim(), 'utf8')).toContain('exec')
  await hf(['cache', 'cleanup'], { cwd, env })
  expect((await hf(['template'], { cwd, env })).stdout).toContain('chart: web-1.0.0')
})

test.each([3, 4])(
  'Helm %i gets plugins from git, with the commit logged, and from verified archives only',
  async (major) => {
    const [git, mirror] = [await startGitServer(), await startMirror()]
    const commit = git.commit({ 'plugin.yaml': plugin('cloned', '1.0.0') })
    git.git('tag', 'v1.0.0')
    git.commit({ 'plugin.yaml': plugin('cloned', '2.0.0') })
    const archive = archiveOf({ 'packed/plugin.yaml': plugin('packed', '3.0.0') })
    mirror.files.set('/packed.tgz', archive).set('/bare.tgz', archiveOf({ 'plugin.yaml': plugin('bare', '1.0.0') }))
    mirror.files.set('/packed.tgz.prov', `files:\n  packed.tgz: sha256:${sha256(archive)}\n`)
    const env = { ...(await testEnvironment({ helm: major, cluster: false })), HF_TOOLS_MIRROR: mirror.url }
    const init = (specs) => hf(['init', 'helm', '--helm-plugins', specs], { cwd: makeProject(), env })

    const specs = `${git.address}@v1.0.0, ${mirror.url}/packed.tgz`
    expect((await init(specs)).stderr).toContain(`at commit ${commit}`)
    expect([await helm(env, ['cloned']), await helm(env, ['packed'])]).toEqual(['cloned 1.0.0\n', 'packed 3.0.0\n'])
    const { stderr, exitCode } = await init(`${specs}, ${mirror.url}/bare.tgz`)
    expect([exitCode, stderr]).toEqual([
      1,
      expect.stringMatching(/already installed\n.*already installed\n.*found no published checksum/),
    ])
  },
)
