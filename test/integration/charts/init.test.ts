import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sha256 } from '../../../src/base/system/digest.ts'
import { runActionStep } from '../../rig/action.ts'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'
import { archiveOf, chartFiles } from '../../rig/sources/chart-repository.ts'
import { helmfile } from '../../rig/sources/chart-run.ts'
import { startGitServer } from '../../rig/sources/git-server.ts'
import { startMirror } from '../../rig/sources/mirror.ts'
import { ensureTool } from '../../rig/tools.ts'
import { repository } from '../action/repository.ts'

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

test("helmfile-action's settings give an old helm-secrets from git, and the plugins of `helmfile init`", async () => {
  const [git, mirror] = [await startGitServer(), await startMirror()]
  for (const [name, tag] of Object.entries({ secrets: 'v4.6.5', s3: 'v0.16.3' })) {
    git.commit({ 'plugin.yaml': plugin(name, tag.slice(1)) })
    git.git('tag', tag)
  }
  const { origin, github, env: own } = await repository()
  const env = { ...own, HF_TOOLS_MIRROR: mirror.url }
  const paths = ['jkroepke/helm-secrets', 'hypnoglow/helm-s3.git', 'helm-unittest/helm-unittest']
  const rules = paths.map((path) => `insteadOf = https://github.com/${path}\n`)
  writeFiles(env.HOME, { '.gitconfig': `[url "${git.address}"]\n${rules.join('')}` })
  const inputs = {
    command: 'setup',
    'helmfile-auto-init': 'true',
    'helm-plugins': `https://github.com/${paths[0]}@v4.6.5`,
  }
  const { exitCode, log } = await runActionStep({
    workspace: origin.checkout('main'),
    event: 'push',
    inputs,
    github,
    env,
  })
  expect(exitCode, log).toBe(0)
  expect([await helm(env, ['secrets']), await helm(env, ['s3'])]).toEqual(['secrets 4.6.5\n', 's3 0.16.3\n'])
  expect(log).toContain('cannot install the Helm plugin unittest')
})
