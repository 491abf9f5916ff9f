import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { VERSION } from '../../../../src/base/system/version.ts'
import { parseCommandLine } from '../../../../src/cli/command-line/parse.ts'

const parse = (line, env = {}) => parseCommandLine(line.split(' '), env)

test('flags stand before or after the command, and lists add up', () => {
  const { command, globals, options } = parse('-e prod --set a=1 diff -l x=1,y=2 -l=z=3 --set=b=2 -nshop --context -1')
  expect(command.name).toBe('diff')
  expect(globals).toEqual({ environment: 'prod', selectors: ['x=1,y=2', 'z=3'], namespace: 'shop' })
  expect(options).toEqual({ set: ['a=1', 'b=2'], context: -1 })
})

test("a flag's value is not taken for the command, even if it starts with a dash or names one", () => {
  expect(parse('--args --atomic -e diff sync')).toMatchObject({
    command: { name: 'sync' },
    options: { args: '--atomic' },
  })
})

test('a switch can be turned off', () => {
  expect(parse('apply --skip-needs=false --wait=true --track').options).toEqual({
    skipNeeds: false,
    wait: true,
    track: true,
  })
})

test('a variable stands in for an absent flag only, and a switch needs exactly true', () => {
  const env = { HELMFILE_ENVIRONMENT: 'qa', HELMFILE_NAMESPACE: 'a', HELMFILE_DEBUG: '1', HELMFILE_QUIET: 'true' }
  expect(parse('diff -n b', env).globals).toEqual({ environment: 'qa', namespace: 'b', debug: false, quiet: true })
})

test('a variable stands in for an empty flag too, but not for a 0', () => {
  const env = { HELMFILE_ENVIRONMENT: 'qa', HELMFILE_KUBE_CONTEXT: 'staging', HELMFILE_REPO_RETRIES: '3' }
  const { globals } = parseCommandLine(['apply', '-e', '', '--kube-context=', '--repo-retries=0'], env)
  expect(globals).toEqual({ environment: 'qa', kubeContext: 'staging', repoRetries: 0 })
})

test.each([
  ['tempalte', 'unknown command "tempalte"', 'did you mean "template"?'],
  ['diff --agianst x', 'unknown flag --agianst', 'did you mean "--against"?'],
  ['template --track', 'unknown flag --track', 'see hf template --help'],
  ['diff --context many', '--context takes a whole number, not "many"', undefined],
  [
    'sync --track-mode kubdog',
    '--track-mode takes helm, helm-legacy, kubedog, not "kubdog"',
    'did you mean "kubedog"?',
  ],
  ['diff --against', '--against needs a value', undefined],
  ['apply prod', 'apply does not take "prod"', 'see hf apply --help'],
  ['diff --color --no-color', '--color and --no-color cannot be combined', undefined],
])('%s is a usage error', (line, message, hint) => {
  expect(() => parse(line)).toThrow(expect.objectContaining({ message, hint, exitCode: 3 }))
})

test('the version is that of the package', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(new URL('../../../../package.json', import.meta.url), 'utf8')).version)
})
