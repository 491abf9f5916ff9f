import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { programOutput } from '../../../src/base/system/program.ts'
import { testEnvironment } from '../../rig/environment.ts'
import { repositoryRoot } from '../../rig/hf.ts'
import { git, Origin } from '../../rig/origin.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { temporaryFolder } from '../../rig/temporary.ts'

/** A repository with what a clone has at its top level, and the bundle that `npm test` has just built. */
function clone() {
  const folder = temporaryFolder('clone')
  const names = git(repositoryRoot, 'ls-files', ':(glob)*').split('\n')
  for (const name of [...names, 'dist']) cpSync(join(repositoryRoot, name), join(folder, name), { recursive: true })
  git(folder, 'init')
  git(folder, 'add', '--all')
  git(folder, 'commit', '--message=The package')
  return folder
}

const SOURCES = {
  async tarball(env) {
    const cwd = clone()
    return join(cwd, (await programOutput('npm', ['pack', '--silent'], { cwd, env })).trim())
  },
  'git URL': async () => `git+${pathToFileURL(clone()).href}`,
}

test.each(Object.keys(SOURCES))(
  'installed from the %s, offline, hf and the library review a change',
  async (source) => {
    const env = {
      ...(await testEnvironment({ cluster: false })),
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    }
    const home = makeProject({
      'package.json': '{"type": "module"}',
      'names.js':
        "import { loadProject } from 'hf-action'\nconsole.log((await loadProject()).releases.map(({ name }) => name).join())",
    })
    await programOutput('npm', ['install', '--no-audit', await SOURCES[source](env)], { cwd: home, env })
    expect(readdirSync(join(home, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['hf-action'])

    const cwd = new Origin({
      'helmfile.yaml': 'releases: [{name: shop, chart: ./web, values: [shop.yaml]}]',
      'shop.yaml': 'tag: v1',
    }).folder
    writeFiles(cwd, { 'shop.yaml': 'tag: v2' })
    const review = await programOutput(
      join(home, 'node_modules/.bin/hf'),
      ['diff', '--against', 'HEAD', '--output', 'markdown'],
      { cwd, env },
    )
    expect(review).toMatch(/^-.*app:v1\n\+.*app:v2$/m)
    expect(await programOutput('node', [join(home, 'names.js')], { cwd, env })).toBe('shop\n')
  },
)
