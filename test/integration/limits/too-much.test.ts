import { execFileSync } from 'node:child_process'
import { symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { makeProject, writeFiles } from '../../rig/project.ts'
import { archiveOf, chartFiles } from '../../rig/sources/chart-repository.ts'

const MIB = 2 ** 20
/** Only a run that is not refused comes near either. */
const CAPS = { heapMib: 640, seconds: 60 }

const env = { ...(await testEnvironment({ cluster: false })), NODE_OPTIONS: `--max-old-space-size=${CAPS.heapMib}` }

const helmfileWith = (chart: string) => `releases: [{name: web, chart: ${chart}, values: [values.yaml.gotmpl]}]\n`
const project = (more = {}) =>
  makeProject({
    'helmfile.yaml': helmfileWith('./chart'),
    'values.yaml.gotmpl': '{}',
    ...chartFiles('chart', 'web', '1.0.0'),
    ...more,
  })
const run = (cwd: string, ...args: string[]) => hf(args, { cwd, env, signal: AbortSignal.timeout(CAPS.seconds * 1000) })

async function expectRefusal(cwd: string, command: string, message: RegExp) {
  const { exitCode, stderr } = await run(cwd, command)
  expect(stderr).toMatch(message)
  expect(stderr).not.toContain('bug')
  expect(stderr.length).toBeLessThan(3000)
  expect(exitCode).toBe(1)
}

const aliases = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 'x')}]`)

test.each([
  ['aliases that multiply', aliases.join('\n'), /gotmpl:7: .*limit of 1000000 values/],
  ['aliases of a long text', `a: &a ${'x'.repeat(MIB)}\nb: [${Array(200).fill('*a')}]`, /gotmpl:2: .*100 MB of text/],
  ['deep data on one long line', `a: ${'['.repeat(100_000)}`, /gotmpl:1: .*more than 500 levels/],
  ['millions of values', `a: [${'1,'.repeat(8_000_000)}]`, /gotmpl:1: .*limit of 2000000 keys and values/],
  ['deep blocks', '{{ if true }}'.repeat(10_000), /gotmpl:1: .*200/],
  ['endless includes', '{{ define "a" }}{{ include "a" . }}{{ end }}{{ include "a" . }}', /gotmpl:1: .*limit/],
  ['nested loops', '{{ range until 9999 }}{{ range until 9999 }}{{ end }}{{ end }}', /limit of 1000000 steps/],
  ['a vast list', '{{ until 2000000000 }}', /limit of 1000000 items/],
  ['vast output', '{{ range until 9999 }}{{ repeat 99999 "x" }}{{ end }}', /gotmpl:1: .*limit of 16 MiB/],
  [
    'hoarded strings',
    '{{ $all := list }}{{ range until 999 }}{{ $all = append $all (repeat 9999999 "x" | upper) }}{{ end }}',
    /gotmpl:1: .*limit of (512 MiB|60% of the memory)/,
  ],
  [
    'hoarded longer copies',
    '{{ $s := repeat 9999999 "x" }}{{ $all := list }}{{ range 9999 }}{{ $all = append $all (indent 1 $s) }}{{ end }}',
    /gotmpl:1: .*limit of (512 MiB|60% of the memory)/,
  ],
  [
    'hoarded maps',
    '{{ $all := list }}{{ range 999 }}{{ $all = append $all (split "" (repeat 99999 "a")) }}{{ end }}',
    /gotmpl:1: .*60% of the memory/,
  ],
  [
    'a loop of password hashes',
    '{{ range until 99999 }}{{ bcrypt "a" }}{{ end }}',
    /gotmpl:1: .*limit on slow functions/,
  ],
  ['a program that never stops printing', '{{ exec "yes" (list) }}', /gotmpl:1: .*limit of 64 MiB/],
])('a values file with %s is refused', (_, text, message) =>
  expectRefusal(project({ 'values.yaml.gotmpl': text }), 'write-values', message),
)

test('a loop may join or append many thousand times', async () => {
  const joins = '{{ $s := "" }}{{ range 8000 }}{{ $s = printf "%s,192.168.100.%d/32" $s . }}{{ end }}'
  const appends = '{{ $l := list }}{{ range 12000 }}{{ $l = append $l . }}{{ end }}'
  const cwd = project({ 'values.yaml.gotmpl': `${joins}${appends}a: [{{ len $s }}, {{ len $l }}]` })
  expect(await run(cwd, 'write-values')).toMatchObject({ exitCode: 0 })
})

test('a helm that never stops printing is ended', async () => {
  const cwd = project({ 'endless-helm': '#!/bin/sh\n[ "$1" = template ] && exec yes\nexec helm "$@"\n' })
  const { exitCode, stderr } = await run(cwd, '-b', './endless-helm', 'template')
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('prints more than the limit of 256 MiB')])
})

test('a hook may print more than the heap could hold', async () => {
  const hook = `{events: [prepare], command: sh, args: [-c, 'yes ${'x'.repeat(99)} | head -c ${700 * MIB}']}`
  const cwd = project({ 'helmfile.yaml': `hooks: [${hook}]\n${helmfileWith('./chart')}` })
  expect(await run(cwd, 'write-values')).toMatchObject({ exitCode: 0 })
})

test('a file that is too large, or has no end, is refused', async () => {
  const cwd = project({ 'values.yaml.gotmpl': '{{ readFile "endless" }}' })
  symlinkSync('/dev/zero', join(cwd, 'endless'))
  await expectRefusal(cwd, 'write-values', /endless is larger than the limit of 64 MiB/)
  truncateSync(join(cwd, 'helmfile.yaml'), 2048 * MIB)
  await expectRefusal(cwd, 'list', /helmfile.yaml is larger than the limit of 64 MiB/)
})

test('helmfiles that include each other too deeply are refused', () => {
  const chain = Array.from({ length: 40 }, (_, n) => [`${n}.yaml`, `helmfiles: [${n + 1}.yaml]`])
  return expectRefusal(project({ ...Object.fromEntries(chain), 'helmfile.yaml': 'helmfiles: [0.yaml]' }), 'list', /32/)
})

test('a chart archive that unpacks to too much is refused', () => {
  const archive = archiveOf(chartFiles('web', 'web', '1.0.0', { zeros: Buffer.alloc(101 * MIB) }))
  const cwd = project({ 'helmfile.yaml': helmfileWith('./web.tgz'), 'web.tgz': archive })
  return expectRefusal(cwd, 'template', /web.tgz .*more than 100 MB/)
})

test('a change too tangled to line up is shown as replaced, with nothing left out', async () => {
  const map = (step: number) => {
    const lines = Array.from({ length: 20_000 }, (_, n) => `    line ${(n * step) % 20_011}\n`)
    return {
      'chart/templates/long.yaml': `kind: ConfigMap\nmetadata: {name: long}\ndata:\n  text: |\n${lines.join('')}`,
    }
  }
  const cwd = project(map(1))
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.test', ...args], { cwd, env })
  git('init', '--quiet')
  git('add', '--all')
  git('commit', '--quiet', '--message=before')
  writeFiles(cwd, map(7919))
  const { exitCode, stdout } = await run(cwd, 'diff', '--against', 'HEAD')
  expect([exitCode, stdout.match(/^\s*-\s+line /gm)?.length, stdout.match(/^\s*\+\s+line /gm)?.length]).toEqual([
    0, 19_999, 19_999,
  ])
})
