import { afterEach, describe, expect, test, vi } from 'vitest'
import { evaluateHclFiles } from '../../../../src/lang/hcl/evaluate-files.ts'
import { render, source } from './rendering.ts'

afterEach(() => vi.restoreAllMocks())

describe('slow functions', () => {
  // A steady key is cheap to make, and counts the same.
  const steadily = (text: string) => render(text, { deterministic: true })
  const KEY = '{{ $_ := genPrivateKey "rsa" }}'

  test('may use up the budget, and no more', () => {
    expect(steadily(`{{ range 100 }}${KEY}{{ end }}`)).toBe('')
    expect(() => steadily(`{{ range 100 }}${KEY}{{ end }}{{ genCA "a" 1 }}`)).toThrow(
      'genCA: the template passes the limit on slow functions',
    )
  })

  test('share the budget with what is included', () => {
    const text = `{{ define "key" }}${KEY}{{ end }}${'{{ include "key" . }}{{ tpl "{{ genPrivateKey `dsa` }}" . }}'.repeat(51)}`
    expect(() => steadily(text)).toThrow('limit on slow functions')
  })

  test('in a runaway loop are refused after a few turns', () => {
    const noteNondeterministic = vi.fn()
    const loop = () =>
      render(`{{ range until 5000 }}${KEY}{{ end }}`, { deterministic: true, io: { noteNondeterministic } })
    expect(loop).toThrow('this loop of 5000 turns would pass the limit')
    expect(noteNondeterministic).toHaveBeenCalledTimes(3)
  })

  test('may be called in a few turns of a long loop', () => {
    expect(steadily(`{{ range $i := until 5000 }}{{ if eq (mod $i 100) 0 }}${KEY}{{ end }}{{ end }}`)).toBe('')
  })

  test('count derivePassword once for each user', () => {
    const passwords = render('{{ range until 2000 }}{{ derivePassword 1 "pin" "a" "b" (print .) }}{{ end }}')
    expect(passwords).toHaveLength(8000)
  })
})

test.each([
  ['regexMatch (repeat 99999 "(a|b)") "a"', 'limit of 100000 characters'],
  ['regexMatch "(a|b?){1000}c" (repeat 999999 "a")', 'limit of 500000000 steps'],
  ['regexFindAll (repeat 500 "()") (repeat 9999 "a") -1', 'matches pass the limit'],
  ['regexReplaceAll "a{999}" (repeat 99999 "a") (repeat 9999 "$0")', 'limit of 16 MiB'],
  ['seq 1 2000000000', 'limit of 1000000 items'],
  ['repeat 2000000000 "a"', 'limit of 16 MiB'],
])('%s is refused', (call, message) => {
  expect(() => render(`{{ ${call} }}`)).toThrow(message)
})

describe('on a machine where each step takes a second', () => {
  function slowDown({ computing }) {
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * clock.mock.calls.length)
    vi.spyOn(process, 'cpuUsage').mockImplementation((start) => ({
      user: start && computing ? 1e6 * clock.mock.calls.length : 0,
      system: 0,
    }))
  }

  test.each([
    ['a template', () => render('{{ range 99 }}{{ sha256sum "a" }}{{ end }}')],
    ['one search for all matches', () => render('{{ regexFindAll "a*b|a" (repeat 99 "a") -1 }}')],
    ['HCL, even under try', () => evaluateHclFiles([source(`values {\na = try([${'1,'.repeat(99)}], 0)\n}`)])],
  ])('%s is stopped', (_, work) => {
    slowDown({ computing: true })
    expect(work).toThrow('limit of 30 s of processor time')
  })

  test('time that is spent waiting does not count', () => {
    slowDown({ computing: false })
    expect(render('{{ range 99 }}a{{ end }}')).toHaveLength(99)
  })
})

test.each([
  ['expandenv (repeat 500000 "${")', ''],
  ['printf (repeat 300000 "%[") | hasPrefix "%"', 'true'],
  ['(toDate (print (repeat 100000 "a") "2006") (print (repeat 100000 "a") "1999")).Year', '1999'],
])('%s copes with its long text', (call, expected) => {
  expect(render(`{{ ${call} }}`)).toBe(expected)
})
