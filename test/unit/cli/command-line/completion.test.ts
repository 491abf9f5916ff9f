import { describe, expect, test } from 'vitest'
import { commands } from '../../../../src/cli/command-line/commands.ts'
import { completions } from '../../../../src/cli/command-line/completion.ts'

describe('completion', () => {
  test.each([
    ['de', ['destroy', 'deps']],
    ['-e diff cache ', ['info', 'cleanup']],
    ['-e prod diff --ag', ['--against']],
    ['sync --track-mode helm', ['helm', 'helm-legacy']],
    ['diff --file ', []],
  ])('of "%s"', (line, words) => {
    expect(completions(line.split(' '), commands)).toEqual(words)
  })
})
