import { describe, test } from 'vitest'
import type { EnvironmentOptions } from './environment.ts'
import { readCases, replay } from './recorded-cases.ts'

/** Declares a test for each case of a file in test/conformance, other than those whose titles match `except`. */
export function recordedSuite(file: string, options: EnvironmentOptions = {}, except?: RegExp): void {
  describe(`${file} on Helm ${options.helm ?? 4}`, () => {
    for (const recorded of readCases(file).filter(({ title }) => !except?.test(title))) {
      test(recorded.title, async ({ expect }) => {
        const { transcript, failedCommands, stderr } = await replay(recorded, options)
        // A crash has the exit code of a refusal, so it would pass for one.
        expect(stderr).not.toContain('hf hit a bug')
        if (recorded.expected === undefined) expect(failedCommands, `${transcript}\n${stderr}`).toEqual([])
        else expect(transcript, stderr).toBe(recorded.expected)
      })
    }
  })
}
