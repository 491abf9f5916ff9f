import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { helm, kubectl } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { git } from '../../rig/origin.ts'
import { configMap } from '../../rig/plans.ts'
import { writeFiles } from '../../rig/project.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { chartOf, definition, liveProject } from './live-project.ts'

const renderedIn = ({ stderr }) =>
  [...new Set([...stderr.matchAll(/helm template (\S+)/g)].map(([, name]) => name))].sort()

/** Each release has a chart of its own, and one kind of input that changes. */
function inputs(word) {
  const keys = {
    file: '',
    subchart: '',
    value: 'values: [value.yaml]',
    set: `set: [{name: word, value: ${word}}]`,
    flag: `skipSchemaValidation: ${word === 'one'}`,
    renderer: 'postRenderer: ./renderer.sh',
    same: 'values: [same.yaml]',
  }
  const releases = Object.entries(keys).map(([name, more]) => `{name: ${name}, chart: ./${name}, ${more}}`)
  const chart = (name) => chartOf(name, [configMap(name, { word: '{{ .Values.word }}{{ .Files.Get "word.txt" }}' })])
  return {
    ...Object.assign({}, ...Object.keys(keys).map(chart)),
    'helmfile.yaml': `releases: [${releases.join(', ')}]`,
    'file/word.txt': word,
    'subchart/charts/inner/Chart.yaml': '{apiVersion: v2, name: inner, version: 1.0.0}',
    'subchart/charts/inner/templates/a.yaml': JSON.stringify(configMap('inner', { word })),
    'value.yaml': `word: ${word}`,
    'same.yaml': 'word: same',
    'renderer.sh': `#!/bin/sh\nsed 's/word: .*/word: ${word}/'`,
  }
}

test('both digests notice every kind of input, and neither depends on where the checkout lies', async () => {
  const { env, cwd, namespace, write, apply } = await liveProject(3)
  write(inputs('one'))
  git(cwd, 'init', '--quiet')
  git(cwd, 'add', '--all')
  git(cwd, 'commit', '--message=base')
  await apply()
  const moved = temporaryFolder()
  cpSync(cwd, moved, { recursive: true })
  writeFiles(moved, inputs('two'))

  for (const comparison of [[], ['--against', 'HEAD']]) {
    const result = await hf(['-n', namespace, 'diff', '--debug', ...comparison], { cwd: moved, env })
    expect(renderedIn(result)).toEqual(['file', 'flag', 'renderer', 'set', 'subchart', 'value'])
    expect(result.stdout).toContain('5 to upgrade (2 unchanged)')
  }
})

test('a new API, an upgrade by hand and a failed revision are each noticed with the same inputs', async () => {
  const { env, cwd, namespace, write, apply, run } = await liveProject()
  const group = `${namespace}.example.test`
  write({
    'helmfile.yaml': `releases: [${['asks', 'hand', 'failed'].map((name) => `{name: ${name}, chart: ./${name}}`)}]`,
    ...chartOf('asks', [configMap('asks', { has: `is-{{ .Capabilities.APIVersions.Has \`${group}/v1\` }}` })]),
    ...chartOf('hand', [configMap('hand', { tag: 'is-{{ .Values.tag }}' })]),
    ...chartOf('failed', [configMap('failed', {})]),
  })
  await apply()
  await kubectl(env, ['create', '-f', '-'], JSON.stringify(definition(group)))
  await helm(env, ['upgrade', 'hand', './hand', '-n', namespace, '--set', 'tag=by-hand'], cwd)
  await kubectl(env, [
    'label',
    'secret',
    'sh.helm.release.v1.failed.v1',
    'status=failed',
    '--overwrite',
    '-n',
    namespace,
  ])
  await kubectl(env, ['wait', '--for=condition=Established', `crd/widgets.${group}`])

  const { stdout } = await run('diff')
  for (const part of ['3 to upgrade', 'is-true', 'is-by-hand', 'revision 1 is failed']) expect(stdout).toContain(part)
})
