import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { canBePacked } from '../../../../src/pipeline/charts/content/folder.ts'
import { makeProject, writeFiles } from '../../../rig/project.ts'
import { chartArchive, chartFiles } from '../../../rig/sources/chart-repository.ts'
import { chartRun, helmfile } from '../../../rig/sources/chart-run.ts'

const project = (more = {}, release = {}) =>
  makeProject({ ...helmfile([{ chart: './web', ...release }]), ...chartFiles('web', 'web', '1.10.0', more) })
const chartIn = async (folder) => (await chartRun(folder).prepare())[0]
const chartWith = (more) => chartIn(project(more))

test('the digest depends neither on the folder nor on file times', async () => {
  const other = project()
  utimesSync(join(other, 'web/Chart.yaml'), 1, 1)
  expect(await chartIn(other)).toMatchObject({ name: 'web', version: '1.10.0', digest: (await chartWith({})).digest })
})

test.each([
  ['values.yaml'],
  ['files/deep/a.txt'],
  ['charts/sub/templates/a.yaml'],
  ['crds/a.yaml'],
  ['keep.bak.yaml'],
  ['files/docs'],
  ['files/top.txt'],
])('the digest notices %s', async (path) => {
  const digest = async (text) => (await chartWith({ '.helmignore': '*.bak\ndocs/\n/top.txt\n', [path]: text })).digest
  expect(await digest('a: 1')).not.toBe(await digest('a: 2'))
})

test.each([['deep/a.bak'], ['docs/a.md'], ['top.txt'], ['ci/a.yaml'], ['templates/.swap']])(
  'the digest passes over %s, which helm ignores',
  async (path) => {
    const rules = '\ufeff*.bak\r\n# a comment\r\n docs/ \r\n/top.txt\r\nci/*.y[a]ml'
    const digest = async (text) => (await chartWith({ '.helmignore': rules, [path]: text })).digest
    expect(await digest('1')).toBe(await digest('2'))
  },
)

test('a pattern of many stars is matched at once', async () => {
  const name = 'a'.repeat(60)
  const digest = async (text) => (await chartWith({ '.helmignore': `${'*a'.repeat(14)}*b`, [name]: text })).digest
  expect(await digest('1')).not.toBe(await digest('2'))
})

test('links that fan out are refused', async () => {
  const folder = project()
  for (let depth = 0; depth <= 30; depth++) mkdirSync(join(folder, `${depth}`))
  for (let depth = 0; depth < 30; depth++) {
    for (const name of ['a', 'b']) symlinkSync(`../${depth + 1}`, join(folder, `${depth}`, name))
  }
  symlinkSync('../0', join(folder, 'web/files'))
  await expect(chartIn(folder)).rejects.toThrow('more than the limit of 100000 files and folders')
})

test('a file behind a symbolic link counts, and a link that loops is refused', async () => {
  const folder = project()
  writeFiles(folder, { 'shared/a.txt': '1' })
  symlinkSync('../shared', join(folder, 'web/files'))
  const before = await chartIn(folder)
  writeFiles(folder, { 'shared/a.txt': '2' })
  expect((await chartIn(folder)).digest).not.toBe(before.digest)
  symlinkSync('../web', join(folder, 'shared/back'))
  await expect(chartIn(folder)).rejects.toThrow('leads back to itself')
})

test('helm gets the bytes that were digested, although the folder has changed since', async () => {
  const folder = project({ 'values.yaml': 'a: planned\n' })
  const chart = await chartIn(folder)
  writeFiles(folder, { 'web/values.yaml': 'a: later\n', 'web/templates/new.yaml': '' })
  const snapshot = await chart.locate()
  expect(readFileSync(join(snapshot, 'values.yaml'), 'utf8')).toBe('a: planned\n')
  expect(existsSync(join(snapshot, 'templates/new.yaml'))).toBe(false)
  expect(await chart.defaults()).toEqual({ path: join(folder, 'web/values.yaml'), text: 'a: planned\n' })
})

test('releases of one folder share one chart, and nothing is written before a render', async () => {
  const folder = makeProject({
    ...helmfile([{ chart: './web' }, { chart: 'web' }]),
    ...chartFiles('web', 'web', '1.0.0'),
  })
  const run = chartRun(folder)
  const [first, second] = await run.prepare()
  expect(first).toBe(second)
  expect(readdirSync(join(run.runtime.scratch.folder('probe'), '..'))).toHaveLength(1)
})

test('a folder is read again for a release that has a prepare hook', async () => {
  const folder = project({}, { hooks: [{ events: ['prepare'], command: 'generate' }] })
  const run = chartRun(folder)
  const [before] = await run.prepare()
  writeFiles(folder, { 'web/values.yaml': 'generated: true' })
  expect((await run.prepare())[0].digest).not.toBe(before.digest)
})

const TPL = { 'templates/t.yaml': '{{ tpl .Values.x . }}' }
const LOOKUP = '{{ lookup "v1" "Secret" "a" "b" }}'

test.each([
  ['a template', { 'templates/a.yaml': LOOKUP }, true],
  ['a YAML comment in a template', { 'templates/a.yaml': `# ${LOOKUP}` }, true],
  ['an action after "}}" in a string', { 'templates/a.yaml': '{{ print "}}" (lookup "v1" "Pod" "" "") }}' }, true],
  ['an action over several lines', { 'templates/_a.tpl': '{{- $a := (\n lookup "v1" "Pod" "" "") }}' }, true],
  ['a subchart folder', { 'charts/sub/templates/a.yaml': LOOKUP }, true],
  ['a subchart archive', { 'charts/s-1.0.0.tgz': chartArchive('s', '1.0.0', { 'templates/a.yaml': LOOKUP }) }, true],
  ['values that tpl renders', { ...TPL, 'values.yaml': `x: '${LOOKUP}'` }, true],
  ['values that become an action', { ...TPL, 'values.yaml': 'x: lookup "v1" "Pod" "" ""' }, true],
  ['values with a line break before it', { ...TPL, 'values.yaml': 'x: "{{\\nlookup 1 2 3 4 }}"' }, true],
  ['values in base64', { ...TPL, 'values.yaml': `x: ${btoa(LOOKUP)}` }, true],
  ['values in UTF-16', { ...TPL, 'values.yaml': Buffer.from(`\ufeffx: '${LOOKUP}'`, 'utf16le') }, true],
  [
    "the parent's values for a subchart's tpl",
    { 'charts/s-1.0.0.tgz': chartArchive('s', '1.0.0', TPL), 'values.yaml': LOOKUP },
    true,
  ],
  ['a file that tpl renders', { 'templates/t.yaml': '{{ tpl (.Files.Get "a.conf") . }}', 'a.conf': LOOKUP }, true],
  ['a template comment', { 'templates/a.yaml': '{{- /* no lookup }} here */ -}}' }, false],
  ['plain text', { 'templates/a.yaml': 'dns: lookup' }, false],
  ['a comment in values', { ...TPL, 'values.yaml': '# used for the lookup\nx: 1' }, false],
  ['a README', { ...TPL, 'README.md': LOOKUP }, false],
])('lookup in %s', async (_, files, expected) => {
  expect((await chartWith(files)).mayLookUp).toBe(expected)
})

test.each([
  ['{{ .Capabilities.KubeVersion.Version }}', true, false],
  ['{{ .Capabilities.APIVersions.Has "a/v1" }}', true, true],
  ['{{ toYaml .Capabilities }}', true, true],
  ['{{ toYaml $ }}', true, true],
  ['{{ toYaml $.Values.capabilities }}', false, false],
])('%s reads capabilities: %s, API versions: %s', async (text, readsCapabilities, readsApiVersions) => {
  expect(await chartWith({ 'templates/a.yaml': text })).toMatchObject({ readsCapabilities, readsApiVersions })
})

test('the CRDs of subcharts are listed too', async () => {
  const sub = chartArchive('s', '1.0.0', { 'crds/b.yaml': 'b' })
  const chart = await chartWith({ 'crds/a.yaml': 'a', 'crds/README.md': 'no', 'charts/s-1.0.0.tgz': sub })
  expect(await chart.crds()).toEqual(['a', 'b'])
})

test.each([
  ['./missing', /the chart .*missing does not exist/],
  ['nobody/web', /no folder or repository named "nobody"/],
  ['./helmfile.yaml', /is not a sound archive/],
])('the chart %s is refused clearly', async (chart, message) => {
  await expect(chartIn(project({}, { chart }))).rejects.toThrow(message)
})

test('a chart name that is a path is refused', async () => {
  await expect(chartWith({ 'Chart.yaml': 'name: ../../up\nversion: 1.0.0' })).rejects.toThrow('not a valid name')
})

test.each([
  [{}, 1],
  [{ dependencies: [{ chart: './web' }] }, 0],
])('a folder with no chart and no manifest, in a release with %j, gives %i warnings', async (keys, warnings) => {
  const run = chartRun(project({}, { chart: './web/docs', ...keys }))
  writeFiles(run.runtime.cwd, { 'web/docs/README.md': 'empty' })
  await run.prepare()
  expect(run.runtime.log.messages('warn')).toEqual(Array(warnings).fill(expect.stringContaining('r0 gets no objects')))
})

test.each([
  [{ '.helmignore': '*.bak' }, true],
  [{ '.helmignore': '.*' }, false],
  [{ '.helmignore': '*.md\n!README.md' }, false],
])('a copy of a folder with %j is packed only if helm finds the same files in it', async (files, isPacked) => {
  const chart = await chartWith({ ...files, 'templates/a.yaml': '{{ if .Values.on }}{{ uuidv4 }}{{ end }}' })
  expect((await (await chart.withTripwires()).locate()).endsWith('.tgz')).toBe(isPacked)
})

test('a folder with a backslash in a name is not packed', () => {
  expect(canBePacked({ kind: 'folder', path: 'web', files: new Map([['a\\b.txt', Buffer.from('')]]) })).toBe(false)
})
