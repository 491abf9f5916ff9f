import { statSync, truncateSync } from 'node:fs'
import { saveState } from '@actions/core'
import { cannotWrite } from '../base/errors/cannot-write.ts'

const CONTENTS = {
  GITHUB_OUTPUT: "the step's outputs",
  GITHUB_STATE: "the step's state",
  GITHUB_STEP_SUMMARY: 'the job summary',
  GITHUB_ENV: "the later steps' variables",
  GITHUB_PATH: "the later steps' PATH",
} as const

/** Does `append`, which adds to one of the runner's files. A failure is taken back: the runner refuses half an entry. */
export function appendingTo(variable: keyof typeof CONTENTS, append: () => void): void {
  const path = process.env[variable] ?? ''
  const before = statSync(path, { throwIfNoEntry: false })
  try {
    append()
  } catch (error) {
    if (before?.isFile() && statSync(path).size > before.size) truncateSync(path, before.size)
    throw cannotWrite(CONTENTS[variable], error)
  }
}

/** The post step reads it with `getState`. */
export function keepState(name: string, value: string): void {
  appendingTo('GITHUB_STATE', () => saveState(name, value))
}
