import { checkNesting, LimitError } from '../values/limits.ts'

/** Each is far above real use, and low enough that a runaway template is refused within seconds. */
export const templateLimits = {
  /** Of blocks and parentheses. */
  nesting: 200,
  /** Of `include`, `template` and `tpl`. */
  includeDepth: 1000,
  /** Loop turns, actions and pieces of text in one render. */
  steps: 1_000_000,
  /** In one list that a function makes. */
  items: 1_000_000,
  /** In the output, and in any one string. */
  characters: 16 * 1024 * 1024,
  /** Characters and items that all the calls of one render produce together. */
  produced: 512 * 1024 * 1024,
} as const

export function checkItems(count: number): void {
  if (count > templateLimits.items) throw new LimitError(`a list would pass the limit of ${templateLimits.items} items`)
}

export function checkCharacters(count: number): void {
  if (count <= templateLimits.characters) return
  throw new LimitError(`the text would pass the limit of ${templateLimits.characters / 2 ** 20} MiB`)
}

/** Limits one traversal of data, which `set` can make circular and `list $x $x` can make exponentially large. */
export class Walk {
  #visited = 0
  #characters = 0

  visit(depth: number, item?: unknown): void {
    checkNesting(depth)
    if (typeof item === 'string') this.#characters += item.length
    checkCharacters(this.#characters)
    if (++this.#visited > 2 * templateLimits.items) {
      throw new LimitError(`the data passes the limit of ${2 * templateLimits.items} values`)
    }
  }
}
