import { describe, expect, test } from 'vitest'
import { explain } from '../../../src/commands/explain.ts'
import { hostFor, text } from '../pipeline/helmfile/project.ts'
import { run } from './run.ts'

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
