import type { Input } from './project.ts'

/** What was read, each thing once, in the order of first use. */
export class Inputs {
  readonly #byKey = new Map<string, Input>()

  add(input: Input): void {
    this.#byKey.set(Object.values(input).join('\0'), input)
  }

  list(): Input[] {
    return [...this.#byKey.values()]
  }
}
