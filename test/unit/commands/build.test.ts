import { rmSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { build } from '../../../src/commands/build.ts'
import { toPlain } from '../../../src/lang/values/plain.ts'
import { loadProject } from '../../../src/pipeline/helmfile/load.ts'
import { mergeReleaseValues, resolveReleaseValues } from '../../../src/pipeline/helmfile/release-values.ts'
import { selectReleases } from '../../../src/pipeline/helmfile/select.ts'
import { hostFor, releasesNamed } from '../pipeline/helmfile/project.ts'
import { run } from './run.ts'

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
