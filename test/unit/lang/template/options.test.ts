import { describe, expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { fromBytes } from '../../../../src/lang/go/bytes.ts'
import { GoStruct, stringMap } from '../../../../src/lang/template/datum.ts'
import { helmfileFunctions } from '../../../../src/lang/template/functions/helmfile.ts'
import { renderTemplate } from '../../../../src/lang/template/render.ts'
import { fn } from '../../../../src/lang/template/signature.ts'
import { emptyWorld, failureOf, render, source } from './rendering.ts'

const inWorld = (text, parts, options = {}) => render(text, { io: { ...emptyWorld, ...parts }, ...options })

describe('the world', () => {
  test('runs programs with their arguments, input and variables', () => {
    const commands = []
    const exec = (command) => `out${commands.push(command)}\n`
    expect(inWorld('{{ exec "a" (list "x y") }}{{ "in" | envExec (dict "K" "v") "b" list }}', { exec })).toBe(
      'out1\nout2\n',
    )
    expect(commands).toEqual([
      { program: 'a', args: ['x y'], input: '', variables: {} },
      { program: 'b', args: [], input: 'in', variables: { K: 'v' } },
    ])
    expect(() => inWorld('{{ exec "a" (list 1) }}', { exec })).toThrow('argument 1 must be a string')
  })

  test('gives a host name to the lookup as an argument, never as code', () => {
    const exec = ({ args }) => `${args.slice(-2).join(' ')}\n`
    expect(inWorld('{{ getHostByName "-e" }}', { exec })).toBe('-- -e')
  })

  test('supplies variables', () => {
    const variable = (name) => ({ A: 'a', EMPTY: '' })[name]
    expect(inWorld('{{ env "A" }} {{ expandenv "${A}-$A-$B-$" }} {{ requiredEnv "A" }}', { variable })).toBe(
      'a a-a--$ a',
    )
    expect(() => inWorld('{{ requiredEnv "EMPTY" }}', { variable })).toThrow('`EMPTY` is not set')
  })

  test('supplies files, binary ones too, and sorted directories', () => {
    const parts = {
      readFile: () => fromBytes(Buffer.from('ff00fe', 'hex')),
      kindOfPath: () => 'directory',
      readDirectory: () => ['b', 'sub', 'a'].map((name) => ({ name, isDirectory: name === 'sub' })),
    }
    expect(inWorld('{{ readFile "f" | b64enc }} {{ isFile "d" }} {{ isDir "d" }} {{ readDir "." }}', parts)).toBe(
      '/wD+ false true [a b]',
    )
    expect(inWorld('{{ range readDirEntries "d" }}{{ .Name }}={{ .IsDir }} {{ end }}', parts)).toBe(
      'a=false b=false sub=true ',
    )
  })

  test('can throw through include, tpl and a lenient render untouched', () => {
    const suspension = { waitsFor: 'a secret' }
    const fetchSecretValue = () => {
      throw suspension
    }
    const text = '{{ define "a" }}{{ tpl `{{ fetchSecretValue "x" }}` . }}{{ end }}{{ include "a" . }}'
    expect(failureOf(() => inWorld(text, { fetchSecretValue }, { lenient: true }))).toBe(suspension)
  })

  test("has its users' errors placed at the call", () => {
    const readFile = () => {
      throw new UserError('no such file')
    }
    expect(failureOf(() => inWorld('ab{{ readFile "x" }}', { readFile }))).toMatchObject({
      message: 'readFile: no such file',
      origin: { offset: 5 },
    })
  })
})

describe('steady', () => {
  const text = `{{ randAlphaNum 16 }} {{ uuidv4 }} {{ now }} {{ encryptAES "k" "t" }} {{ shuffle "abcdefgh" }} {{ htpasswd "u" "p" }}
{{ genPrivateKey "rsa" }} {{ (genSignedCert "a" nil nil 1 (genCA "ca" 1)).Cert }}`

  test('gives the same output in every run', () => {
    expect(render(text, { deterministic: true })).toBe(render(text, { deterministic: true }))
  })

  test('is off by default, and then each nondeterministic call is noted', () => {
    const noted = []
    const random = () =>
      inWorld('{{ randAlpha 20 }}{{ date "2006" 0 }}{{ date "2006" "now" }}', {
        noteNondeterministic: (name) => noted.push(name),
      })
    expect(random()).not.toBe(random())
    expect(noted).toEqual(['randAlpha', 'date', 'randAlpha', 'date'])
  })
})

test('a lenient render takes a missing key for null, and keeps its output up to a failure', () => {
  expect(render('{{ .Values.a }} {{ .Values.a | default "d" }} {{ .Values.a.b }} rest', { lenient: true })).toBe(
    '<no value> d ',
  )
})

test('the v2 dialect reaches toYaml and fromYaml', () => {
  expect(render('{{ fromYaml "l: [yes]" | toYaml }}', { dialect: 'v2' })).toBe('l:\n- true\n')
})

test('a definition in the text beats one in a partial, and tpl sees only the partial', () => {
  const partials = [source('{{ define "a" }}partial{{ end }}')]
  expect(
    render('{{ define "a" }}own{{ end }}{{ include "a" . }} {{ tpl `{{ include "a" . }}` . }}', { partials }),
  ).toBe('own partial')
})

test('get also takes the map first, when there is a default', () => {
  expect(
    render('{{ get .Values "a.b" 9 }} {{ get .Values "a.c" "d" }} {{ get .Values "x" dict }}', { data: 'a: {b: 1}' }),
  ).toBe('1 d map[]')
})

test("only the given functions and Go's own exist", () => {
  const functions = { twice: fn(['string'], (text) => text + text) }
  expect(render('{{ slice "abc" 1 | twice }}', { functions })).toBe('bcbc')
  expect(() => render('{{ upper "a" }}', { functions })).toThrow('"upper" not defined')
  expect(() => render('{{ constructor }}', { functions })).toThrow('"constructor" not defined')
})

describe('a struct', () => {
  const methods = { Greet: (whom) => `hi ${whom}` }
  const release = new GoStruct('state.Release', { Name: 'web', Labels: stringMap([['tier', 'a']]) }, { methods })
  const withRelease = (text) => renderTemplate(source(text), release, { functions: helmfileFunctions }).text

  test.each([
    ['{{ .Name }} {{ .Labels.tier }} [{{ index .Labels "x" }}] {{ "you" | .Greet }}', 'web a [] hi you'],
    ['{{ . }} {{ printf "%+v" . }}', '{web map[tier:a]} {Name:web Labels:map[tier:a]}'],
    ['{{ toYaml . }}{{ toJson . }}', 'name: web\nlabels:\n  tier: a\n{"Name":"web","Labels":{"tier":"a"}}'],
    ['{{ get "Labels.tier" . }} {{ get "Nope" "d" . }} {{ typeOf .Labels }}', 'a d map[string]string'],
  ])('renders %s as Go does', (text, expected) => {
    expect(withRelease(text)).toBe(expected)
  })

  test('suggests the nearest field', () => {
    expect(failureOf(() => withRelease('{{ .name }}')).hint).toBe('did you mean "Name"?')
  })
})
