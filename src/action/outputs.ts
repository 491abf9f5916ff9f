import { setOutput } from '@actions/core'
import { messageOf } from '../base/errors/user-error.ts'
import { writeWhole } from '../base/system/write-whole.ts'
import { appendingTo } from './runner-files.ts'

/** The step's outputs. One that cannot be written is only noted, since GitHub must still be told what was deployed. */
export class Outputs {
  readonly #lost = new Map<string, unknown>()

  set(name: string, value: string): void {
    this.#noting(name, () => appendingTo('GITHUB_OUTPUT', () => setOutput(name, value)))
  }

  /** Writes the file, and gives its path as the output. */
  setFile(name: string, path: string, content: string): void {
    this.#noting(name, () => {
      writeWhole(path, content)
      this.set(name, path)
    })
  }

  /** Which outputs are missing, and why. */
  loss(): string | undefined {
    if (this.#lost.size === 0) return undefined
    const [cause] = this.#lost.values()
    return `later steps will not get the outputs ${[...this.#lost.keys()].join(', ')}: ${messageOf(cause)}`
  }

  #noting(name: string, write: () => void): void {
    try {
      write()
    } catch (error) {
      this.#lost.set(name, error)
    }
  }
}
