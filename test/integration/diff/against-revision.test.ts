import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git, Origin } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'

const SHOP = 'releases: [{name: shop, chart: ./web, values: [shop.yaml]}]\n'

async function diff(cwd, ...args) {
  const env = await testEnvironment({ cluster: false })
  const { exitCode, stdout, stderr } = await hf(
    ['diff', '--against', 'HEAD', '--detailed-exitcode', '--debug', ...args],
    { cwd, env },
  )
  return {
    exitCode,
    stdout,
    stderr,
    rendered: new Set([...stderr.matchAll(/helm template (\S+)/g)].map((match) => match[1])),
  }
}

function changed(before, after) {
  const { folder } = new Origin(before)
  writeFiles(folder, after)
  return folder
}

test('only the release that the change touched is rendered, and the checkout stays as it is', async () => {
  const helmfile = 'releases: [{name: shop, chart: ./web, values: [shop.yaml]}, {name: mail, chart: ./web}]\n'
  const folder = changed({ 'helmfile.yaml': helmfile, 'shop.yaml': 'tag: v1' }, { 'shop.yaml': 'tag: v2' })
  const snapshot = () => [readdirSync(folder, { recursive: true }).sort(), readFileSync(join(folder, '.git/index'))]
  const before = snapshot()

  const { exitCode, stdout, rendered } = await diff(folder)

  expect(exitCode).toBe(2)
  expect(stdout).toMatch(/^-.*app:v1\n\+.*app:v2$/m)
  expect([...rendered]).toEqual(['shop'])
  expect(snapshot()).toEqual(before)
})

test('key order, quoting and comments in a chart are no change', async () => {
  const before = 'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: a}\ndata: {x: one, y: two}\n'
  const after =
    '# why\nkind: "ConfigMap"\napiVersion: v1\ndata:\n  "y": \'two\'\n  x: one\nmetadata:\n  name: a\n'.replace(
      '"y"',
      'y',
    )
  const files = { 'helmfile.yaml': SHOP, 'shop.yaml': '', 'web/templates/a.yaml': before }
  const { exitCode, rendered } = await diff(changed(files, { 'web/templates/a.yaml': after }))
  expect([exitCode, [...rendered]]).toEqual([0, ['shop']])
})

test("a Secret's data is never shown, though the reader learns which key changed", async () => {
  const secret = (word) =>
    `extra: ['{apiVersion: v1, kind: Secret, metadata: {name: s}, stringData: {same: kept-word, word: ${word}}}']`
  const folder = changed(
    { 'helmfile.yaml': SHOP, 'shop.yaml': secret('old-word') },
    { 'shop.yaml': secret('new-word') },
  )
  for (const output of [[], ['--output', 'markdown'], ['--output', 'markdown', '--show-secrets']]) {
    const { stdout, stderr } = await diff(folder, ...output)
    expect(stdout).toMatch(/^\+ +word: /m)
    expect(stdout + stderr).not.toMatch(/(old|new|kept)-word/)
  }
  expect((await diff(folder, '--show-secrets')).stdout).toContain('new-word')
})

test("a helmfile's random values are no change", async () => {
  const files = {
    'helmfile.yaml.gotmpl': 'releases: [{name: shop, chart: ./web, values: [{tag: a{{ randAlpha 9 }}}]}]',
  }
  expect((await diff(changed(files, {}))).exitCode).toBe(0)
})

test('added, uninstalled and dropped releases are told apart', async () => {
  const { stdout } = await diff(
    changed(
      { 'helmfile.yaml': 'releases: [{name: off, chart: ./web}, {name: dropped, chart: ./web}]' },
      { 'helmfile.yaml': 'releases: [{name: "off", chart: ./web, installed: false}, {name: new, chart: ./web}]' },
    ),
  )
  expect(stdout).toContain('1 to install, 1 to uninstall, 1 left running')
})

test('a base that is broken, or has no helmfile, is said and not fatal', async () => {
  const mended = { 'helmfile.yaml': SHOP, 'shop.yaml': 'tag: v1' }
  const broken = await diff(changed({ ...mended, 'helmfile.yaml': 'releases: [{nmae: shop}]' }, mended))
  expect(broken.exitCode).toBe(2)
  expect(broken.stdout).toMatch(/base does not load.*helmfile.yaml:1/s)
  expect((await diff(changed({}, mended))).stdout).toContain('The base has no helmfile')
})

test.each([
  ['ignored', { '.gitignore': 'local.yaml' }],
  ['untracked', {}],
])('an %s file that the base cannot do without is no change', async (_, files) => {
  const helmfile = 'releases: [{name: shop, chart: ./web, values: [shop.yaml, local.yaml]}]'
  const folder = changed(
    { 'helmfile.yaml': helmfile, 'shop.yaml': 'tag: v1', ...files },
    { 'local.yaml': 'app: mine', 'shop.yaml': 'tag: v2' },
  )
  const { stdout } = await diff(folder)
  expect(stdout.match(/^[-+] .*/gm)).toEqual([expect.stringContaining('app:v1'), expect.stringContaining('app:v2')])
})

test('a template that is not yet added to git is a change', async () => {
  const added = { 'web/templates/new.yaml': '{apiVersion: v1, kind: ConfigMap, metadata: {name: brand-new}}' }
  expect((await diff(changed({ 'helmfile.yaml': SHOP, 'shop.yaml': '' }, added))).stdout).toContain('brand-new')
})

test('a helmfile in a subfolder that asks git for the commit gets that of each side', async () => {
  const helmfile =
    'releases: [{name: shop, chart: ../web, values: [{tag: c{{ exec "git" (list "rev-parse" "HEAD") | trim }}}]}]'
  const origin = new Origin({ 'deploy/helmfile.yaml.gotmpl': helmfile })
  const [first, second] = [origin.head('main'), origin.commit('main', {})]
  const { stdout } = await diff(join(origin.folder, 'deploy'), '--against', 'HEAD~')
  expect(stdout).toMatch(new RegExp(`^-.*c${first}\\n\\+.*c${second}$`, 'm'))
})

test('a chart in a submodule is compared at the commit that each side pins', async () => {
  const charts = new Origin({})
  const project = new Origin({ 'helmfile.yaml': 'releases: [{name: shop, chart: ./charts/web}]' })
  git(project.folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', charts.folder, 'charts')
  project.commit('main', {})
  writeFiles(project.folder, { 'charts/web/values.yaml': 'tag: v9\napp: web\nstartAfter: 0s' })
  expect((await diff(project.folder)).stdout).toMatch(/^-.*app:v1\n\+.*app:v9$/m)
})

test('an unknown revision and a folder outside git are refused', async () => {
  const folder = changed({ 'helmfile.yaml': SHOP, 'shop.yaml': '' }, {})
  expect(await diff(folder, '--against', 'nowhere')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('no revision "nowhere"'),
  })
  rmSync(join(folder, '.git'), { recursive: true })
  expect(await diff(folder)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('not in a git repository') })
})

test('an absolute path into the checkout does not hide a change, and is none by itself', async () => {
  const { folder } = new Origin({ 'tag.txt': 'v1', 'shared/tag.yaml': 'tag: v1', 'same.yaml': 'tag: v1' })
  const releases = {
    variable: 'read.yaml.gotmpl',
    link: 'link/tag.yaml',
    written: `${folder}/shared/tag.yaml`,
    same: `${folder}/same.yaml`,
    mention: 'mention.yaml.gotmpl',
  }
  const lines = Object.entries(releases).map(([name, file]) => `- {name: ${name}, chart: ./web, values: [${file}]}`)
  writeFiles(folder, {
    'helmfile.yaml': `releases:\n${lines.join('\n')}`,
    'read.yaml.gotmpl': 'tag: {{ readFile (printf "%s/tag.txt" (env "WORKSPACE")) }}',
    'mention.yaml.gotmpl': 'tag: {{ env "WORKSPACE" }}',
  })
  symlinkSync(join(folder, 'shared'), join(folder, 'link'))
  git(folder, 'add', '--all')
  git(folder, 'commit', '--message=paths')
  writeFiles(folder, { 'tag.txt': 'v2', 'shared/tag.yaml': 'tag: v2', 'same.yaml': 'tag: v1' })

  const env = { ...(await testEnvironment({ cluster: false })), WORKSPACE: folder }
  const { stdout, stderr } = await hf(['diff', '--against', 'HEAD'], { cwd: folder, env })
  expect(stdout).toContain('3 to upgrade (2 unchanged)')
  expect(stdout.match(/^-.*app:v1\n\+.*app:v2$/gm)).toHaveLength(2)
  expect(stdout + stderr).toMatch(/written .*reads shared.tag.yaml, which has changed, by an absolute path/)
})

test('a helmfile that reads a changed file by an absolute path is said to, also if no release is left', async () => {
  const { folder } = new Origin({ 'state.yaml': 'isOn: true' })
  const release = '{name: shop, chart: ./web, installedTemplate: "{{ .Values.isOn }}"}'
  writeFiles(folder, { 'helmfile.yaml': `values: [${folder}/state.yaml]\nreleases: [${release}]` })
  git(folder, 'add', '--all')
  git(folder, 'commit', '--message=path')
  writeFiles(folder, { 'state.yaml': 'isOn: false' })
  expect((await diff(folder)).stdout).toContain('reads state.yaml, which has changed, by an absolute path')
})

test('the temporary folder may lie in an ignored folder of the checkout', async () => {
  const { folder } = new Origin({ '.gitignore': 'temp\n', 'helmfile.yaml': 'releases: [{name: shop, chart: ./web}]' })
  writeFiles(folder, { 'temp/other.txt': '' })
  const env = { ...(await testEnvironment({ cluster: false })), HELMFILE_TEMPDIR: join(folder, 'temp') }
  const { stdout, stderr } = await hf(['diff', '--against', 'HEAD'], { cwd: folder, env })
  expect(stdout, stderr).toContain('No changes')
})

test('under skipDeps the base uses the subcharts that are in git, whatever its lock says', async () => {
  const dependency = (version) =>
    `dependencies: [{name: part, version: "${version}", repository: "http://127.0.0.1:1"}]\n`
  const folder = changed(
    {
      'helmfile.yaml': 'helmDefaults: {skipDeps: true}\nreleases: [{name: shop, chart: ./shop}]\n',
      'shop/Chart.yaml': `apiVersion: v2\nname: shop\nversion: 1.0.0\n${dependency('1.x')}`,
      'shop/Chart.lock': dependency('1.0.2'),
      'shop/charts/part/Chart.yaml': 'apiVersion: v2\nname: part\nversion: 1.0.0\n',
      'shop/templates/a.yaml': '{apiVersion: v1, kind: ConfigMap, metadata: {name: a}, data: {x: one}}\n',
    },
    { 'shop/templates/a.yaml': '{apiVersion: v1, kind: ConfigMap, metadata: {name: a}, data: {x: two}}\n' },
  )

  expect((await diff(folder)).stdout).toMatch(/^-.*x: one\n\+.*x: two$/m)
})
