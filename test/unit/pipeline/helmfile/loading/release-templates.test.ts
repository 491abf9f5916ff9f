import { describe, expect, test } from 'vitest'
import { load } from '../project.ts'

describe('release templates', () => {
  test('follow a chain of keys, and trim the ones that identify a release', async () => {
    const helmfile = `
      releases:
        - name: " web "
          namespace: "{{ .Release.Name }}-ns "
          chart: "r/{{ .Release.Namespace }}"
          labels: {chain: "{{ .Release.Chart }} "}
          needs: ["{{ .Release.Name }}-db"]
          kubeContext: "{{ not rendered }}"`
    const { release } = await load({ 'helmfile.yaml': helmfile })
    expect(release).toMatchObject({ name: 'web', chart: 'r/web-ns', labels: { chain: 'r/web-ns ', chart: 'web-ns' } })
    expect(release.needs).toEqual(['{{ not rendered }}/web-ns/web-db'])
  })

  test('boolean templates overwrite their key, and an empty result is false', async () => {
    const helmfile = `
      releases:
        - {name: a, chart: c, wait: true, waitTemplate: "", verifyTemplate: "{{ print \`yes\` }}", conditionTemplate: "{{ eq 1 2 }}"}`
    const { release } = await load({ 'helmfile.yaml': helmfile })
    expect([release.spec.wait, release.spec.verify, release.enabled]).toEqual([false, true, false])
  })

  test('postRendererArgs of the defaults are rendered for each release that has none', async () => {
    const helmfile = `
      helmDefaults: {postRendererArgs: ["{{ .Release.Name }}"]}
      releases:
        - {name: a, chart: c}
        - {name: b, chart: c, postRendererArgs: ["own-{{ .Release.Name }}"]}`
    const { releases } = await load({ 'helmfile.yaml': helmfile })
    expect(releases.map((one) => [one.defaultPostRendererArgs, one.spec.postRendererArgs])).toEqual([
      [['a'], undefined],
      [[], ['own-b']],
    ])
  })

  test('a change to .Values lasts, as in Helmfile', async () => {
    const helmfile = 'releases: [{name: \'a{{ $_ := set .Values "n" (add 1 1) }}\', chart: c}]\n'
    expect((await load({ 'helmfile.yaml': helmfile })).values).toEqual({ n: 2 })
  })
})
