import { RE2JS } from 're2js'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { LimitError } from './limits.ts'
import { ResourceGuard } from './resource-guard.ts'

export interface Match {
  readonly start: number
  readonly end: number
  /** The whole match comes first. A group that took no part is null. */
  readonly groups: readonly (string | null)[]
}

const limits = {
  patternLength: 100_000,
  /** Matches and their groups, in one text. */
  groups: 2_000_000,
  /** The size of the compiled pattern times the length of the text, which is what one search may take. */
  steps: 500_000_000,
} as const

const mostCachedPatterns = 1000
const compiled = new Map<string, Pattern>()

/** A regular expression in Go's syntax (RE2), which matches in linear time. */
export class Pattern {
  readonly #engine: RE2JS

  private constructor(text: string) {
    if (text.length > limits.patternLength) {
      throw new LimitError(`the pattern passes the limit of ${limits.patternLength} characters`)
    }
    try {
      this.#engine = RE2JS.compile(text)
    } catch (error) {
      throw new UserError(messageOf(error))
    }
  }

  static compile(text: string): Pattern {
    const pattern = compiled.get(text) ?? new Pattern(text)
    if (compiled.size >= mostCachedPatterns) compiled.clear()
    compiled.set(text, pattern)
    return pattern
  }

  get groupCount(): number {
    return this.#engine.groupCount()
  }

  get groupNumbers(): ReadonlyMap<string, number> {
    return new Map(Object.entries(this.#engine.namedGroups()))
  }

  /** At most `limit` matches; a negative limit means all. As in Go, no empty match directly follows another match. */
  *matches(text: string, limit = -1): Generator<Match> {
    if (this.#engine.programSize() * text.length > limits.steps) {
      throw new LimitError(`this pattern on so long a text passes the limit of ${limits.steps} steps`)
    }
    const matcher = this.#engine.matcher(text)
    const width = this.groupCount + 1
    // Each search is linear, but each may read all the rest of the text.
    const resourceGuard = new ResourceGuard()
    let [count, lastEnd] = [0, -1]
    for (let from = 0; count !== limit && from <= text.length && matcher.find(from); resourceGuard.check()) {
      const [start, end] = [matcher.start(), matcher.end()]
      if (end > start || start !== lastEnd) {
        if (++count * width > limits.groups) throw new LimitError(`the matches pass the limit of ${limits.groups}`)
        lastEnd = end
        yield { start, end, groups: Array.from({ length: width }, (_, group) => matcher.group(group)) }
      }
      from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1)
    }
  }

  findAll(text: string, limit = -1): Match[] {
    return [...this.matches(text, limit)]
  }
}
