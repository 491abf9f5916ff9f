import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { UserError } from '../../../src/base/errors/user-error.ts'
import { build } from '../../../src/commands/build.ts'
import { explain } from '../../../src/commands/explain.ts'
import { list } from '../../../src/commands/list.ts'
import { printEnv } from '../../../src/commands/print-env.ts'
import { showDag } from '../../../src/commands/show-dag.ts'
import { writeValues } from '../../../src/commands/write-values.ts'
import { toPlain } from '../../../src/lang/values/plain.ts'
import { readFolder } from '../../../src/pipeline/charts/content/folder.ts'
import { subchartDefaultsOf } from '../../../src/pipeline/charts/content/subchart-defaults.ts'
import { loadProject } from '../../../src/pipeline/helmfile/load.ts'
import { mergeReleaseValues, resolveReleaseValues } from '../../../src/pipeline/helmfile/release-values.ts'
import { selectReleases } from '../../../src/pipeline/helmfile/select.ts'
import { Redactor } from '../../../src/secrets/redact/redactor.ts'
import { hostFor, releasesNamed, text } from '../pipeline/helmfile/project.ts'

/** Runs a command with no helm: a chart is its defaults alone. */
async function run(host, options, command) {
  let output = ''
  const write = (more) => {
    output += more
  }
  const prepare = async ({ state, release }) => {
    if (!release.chart.startsWith('./')) throw new UserError('no network')
    const folder = readFolder(join(state.directory, release.chart))
    return {
      defaults: async () => ({ path: join(folder.path, 'values.yaml'), text: String(folder.files.get('values.yaml')) }),
      subchartDefaults: () => subchartDefaultsOf(folder.files, folder.path),
    }
  }
  await command({
    options,
    host,
    runtime: host.runtime,
    redactor: new Redactor(),
    project: () => loadProject(options, host),
    charts: async () => ({ prepare }),
    helm: async () => undefined,
    print: write,
    printUnmasked: write,
  })
  return output
}

describe('explain', () => {
  const files = {
    'helmfile.yaml': `
      environments:
        default:
          values: [env.yaml]
          secrets: [env.sops.yaml]
      ---
      releases:
        - name: web
          chart: ./chart
          values:
            - common.yaml
            - web.yaml.gotmpl
            - hosts: [c]
              url: ref+echo://hidden
          secrets: [web.sops.yaml]
          set:
            - {name: "hosts[1]", value: d}
            - {name: pods, value: 3}
            - {name: "zones[1]", value: west}`,
    'chart/Chart.yaml': 'name: shop\nversion: 1.0.0\ndependencies: [{name: postgres, alias: db}]\n',
    'chart/charts/postgres/Chart.yaml': 'name: postgres\nversion: 1.0.0\n',
    'chart/charts/postgres/values.yaml': 'port: 5432\nuser: postgres\n',
    'env.yaml': '# versions\ntag: "2.0"\n',
    'env.sops.yaml': '# sealed\npin: 1\n',
    'web.sops.yaml': '# sealed\npassword: a\n',
    'chart/values.yaml':
      'image:\n  repository: shop\n  tag: latest\npods: 1\npassword: ""\nprobe: {path: /}\nzones: [north, south]\ndb: {user: shop}\n',
    'common.yaml': 'image: {tag: stable}\nhosts: [a, b, z]\nprobe: off\n',
    'web.yaml.gotmpl':
      '{{ range until 5 }}\nk{{ . }}: 1\n{{ end }}\nimage:\n  tag: {{ .Values.tag | quote }}\npin: {{ .Values.pin }}\n',
  }
  const explained = (path, options = {}, host = hostFor(files)) =>
    run(host, {}, (session) => explain(path, options, session))

  test('gives the winner, its template, and all that it beat', async () => {
    expect(await explained('image')).toBe(
      text(`
        web
          image.repository: "shop"
            set by chart/values.yaml:2 (chart default)
          image.tag: "2.0"
            set by web.yaml.gotmpl:5
              from the template tag: {{ .Values.tag | quote }}
              .Values.tag is set by env.yaml:2
            beats common.yaml:1: "stable"
            beats chart/values.yaml:3 (chart default): "latest"`),
    )
  })

  test('counts set entries and the command line', async () => {
    expect(await explained('.Values.pods', { set: ['other={a,b},pods=5'] })).toBe(
      text(`
        web
          pods: 5
            set by --set
            beats helmfile.yaml:17 (set): 3
            beats chart/values.yaml:4 (chart default): 1`),
    )
  })

  test('knows that a list is replaced whole, but that set changes one item', async () => {
    expect(await explained('hosts')).toMatch(
      /hosts\[0\]: "c"\n.*helmfile.yaml:12\n.*"a"\n {2}hosts\[1\]: "d"\n.*helmfile.yaml:16/,
    )
    expect(await explained('hosts[2]')).toContain('hosts[2]: (not set)\n    removed by helmfile.yaml:12')
    expect(await explained('probe.path')).toContain('removed by common.yaml:3')
  })

  test('knows that set with an index replaces a list that only the chart has', async () => {
    expect(await explained('zones')).toMatch(/zones\[0\]: null\n.*helmfile.yaml:18 \(set\)\n.*"north"\n.*"west"/)
  })

  test("counts a subchart's defaults, under its alias", async () => {
    expect(await explained('db')).toBe(
      text(`
        web
          db.port: 5432
            set by chart/charts/postgres/values.yaml:1 (chart default)
          db.user: "shop"
            set by chart/values.yaml:8 (chart default)
            beats chart/charts/postgres/values.yaml:2 (chart default): "postgres"`),
    )
  })

  test('hides secrets, however short, and shows a reference as written', async () => {
    expect(await explained('password')).toContain('password: (secret)\n    set by web.sops.yaml:2 (secrets)')
    expect(await explained('pin')).toContain('pin: (secret)')
    expect(await explained('url')).toContain('url: "ref+echo://hidden"')
  })

  test('suggests the nearest name', async () => {
    await expect(explained('image.tga')).rejects.toMatchObject({ hint: 'did you mean "tag"?' })
  })

  test('goes on without a chart that cannot be had', async () => {
    const host = hostFor({ 'helmfile.yaml': 'releases: [{name: a, chart: r/c, values: [{k: v}]}]\n' })
    expect(await explained('k', {}, host)).toContain('k: "v"')
    expect(host.runtime.log.messages('warn')).toEqual([expect.stringContaining('no network')])
  })
})

describe('the output of build loads again', () => {
  const files = {
    'helmfile.yaml.gotmpl': `
      bases: [base.yaml]
      environments:
        live: {values: [{stage: live, flag: yes}]}
      ---
      bases: [base.yaml]
      helmfiles: [sub/child.yaml]
      defaultInherit: all
      templates: {all: {values: [{all: true}]}}
      releases:
        - name: web
          chart: ./chart
          needs: [from-base]
          valuesTemplate: [{name: "{{\`{{ .Release.Name }}\`}}"}]
          values: [v.gotmpl, {literal: "{{\`{{ x }}\`}}"}]
          secrets: [s.yaml]`,
    'base.yaml': releasesNamed('from-base'),
    'v.gotmpl': 'stage: {{ .Values.stage }}\nflag: {{ .Values.flag | quote }}\n',
    's.yaml': 'z: 1\na: 2\n',
    'sub/child.yaml': 'environments: {live: }\n---\nreleases: [{name: child, chart: ./c, values: [own.yaml]}]\n',
    'sub/own.yaml': 'own: true\n',
  }

  async function releasesOf(options, host) {
    const { states } = await loadProject(options, host)
    const describe = async (state, release) => {
      const values = await resolveReleaseValues(state, release, host)
      return [release.id, state.directory, values.documents.length, toPlain(mergeReleaseValues(values))]
    }
    return Promise.all(states.flatMap((state) => selectReleases(state).map((release) => describe(state, release))))
  }

  test.each([[[]], [['name=web']]])('with the same releases and values, under the selectors %j', async (selectors) => {
    const [host, options] = [hostFor(files), { environment: 'live', selectors }]
    writeFileSync(`${host.runtime.cwd}/built.yaml`, await run(host, options, (session) => build({}, session)))
    const before = await releasesOf(options, host)
    expect(before).toHaveLength(selectors.length > 0 ? 1 : 3)
    expect(await releasesOf({ file: 'built.yaml' }, host)).toEqual(before)
    expect(await releasesOf({ file: 'built.yaml', environment: 'live' }, host)).toEqual(before)
  })

  test('without the values files, once they are embedded', async () => {
    const [host, options] = [hostFor(files), { environment: 'live' }]
    const before = await releasesOf(options, host)
    writeFileSync(
      `${host.runtime.cwd}/built.yaml`,
      await run(host, options, (session) => build({ embedValues: true }, session)),
    )
    for (const name of ['v.gotmpl', 's.yaml', 'sub/own.yaml']) rmSync(`${host.runtime.cwd}/${name}`)
    expect(await releasesOf({ file: 'built.yaml' }, host)).toEqual(before)
    expect(host.secrets.decrypted.at(-1).text).toBe('z: 1\na: 2\n')
  })
})

describe('show-dag', () => {
  const files = {
    'helmfile.yaml':
      "releases:\n  - {name: web, namespace: n, chart: c, needs: ['/d\"b']}\n  - {name: 'd\"b', chart: c}\n",
  }

  test('draws a Mermaid flowchart', async () => {
    expect(await run(hostFor(files), {}, (session) => showDag({ output: 'mermaid' }, session))).toBe(
      'flowchart LR\n  r0_0["d#34;b"]\n  r0_1["n/web"]\n  r0_0 --> r0_1\n',
    )
  })

  test('refuses a need that the selector leaves out', async () => {
    await expect(run(hostFor(files), { selectors: ['name=web'] }, (session) => showDag({}, session))).rejects.toThrow(
      'not selected',
    )
  })
})

test('list aligns its columns with tabs, and prints nothing when nothing may match', async () => {
  const host = hostFor({ 'helmfile.yaml': releasesNamed('longer', 'a') })
  const lines = (await run(host, {}, (session) => list({}, session))).split('\n')
  expect(lines.map((line) => line.split('\t')[0])).toEqual(['NAME  ', 'a     ', 'longer', ''])
  expect(await run(host, { selectors: ['a=b'], allowNoMatchingRelease: true }, (session) => list({}, session))).toBe('')
})

test('list keeps the form of 0.x for a project of that dialect', async () => {
  const host = hostFor({
    'helmfile.yaml': 'repositories: [{name: r}]\ncharts: [{name: b, chart: r/c, version: ^1}, {name: a, chart: c}]\n',
    'helmfile.lock': 'dependencies: [{name: c, version: 1.2.0}]\n',
  })
  expect(JSON.parse(await run(host, {}, (session) => list({ output: 'json' }, session)))).toMatchObject([
    { name: 'b', labels: '', version: '^1' },
    { name: 'a', labels: '', version: '' },
  ])
})

test('print-env prints every state, whatever its conditions', async () => {
  const host = hostFor({
    'helmfile.yaml': 'helmfiles: [a.yaml]\nreleases: [{chart: c, condition: x.enabled}]\n',
    'a.yaml': 'values: [{a: 1}]\n',
  })
  const printed = JSON.parse(await run(host, {}, (session) => printEnv({ output: 'json' }, session)))
  expect(printed.map(({ values }) => values)).toEqual([{ a: 1 }, {}])
})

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
