export type Side = 'head' | 'base'

interface Failure {
  readonly program: string
  readonly message: string
  /** It failed for want of something that only a deploy has. */
  readonly isExcused: boolean
}

const MAX_REASON_LENGTH = 240

/** The `exec` calls that failed in a review, each by a name that is the same at both revisions. */
export class FailedPrograms {
  readonly #failures: Record<Side, Map<string, Failure>> = { head: new Map(), base: new Map() }
  readonly #blamed = new Set<string>()

  add(call: string, side: Side, failure: Failure): void {
    this.#failures[side].set(call, failure)
  }

  has(call: string, side: Side): boolean {
    return this.#failures[side].has(call)
  }

  /** The change made this call fail, so it gets no placeholder. */
  isBlamed(call: string): boolean {
    return this.#blamed.has(call)
  }

  /** Blames each call that fails at the head alone and has no excuse. Says whether there was any. */
  blame(): boolean {
    const { head, base } = this.#failures
    const fresh = [...head].filter(([call, { isExcused }]) => !isExcused && !base.has(call))
    for (const [call] of fresh) {
      this.#blamed.add(call)
      head.delete(call)
    }
    return fresh.length > 0
  }

  notes(): string[] {
    const failures = [...this.#failures.head.values(), ...this.#failures.base.values()]
    const [first] = failures.map(({ message }) => message).sort()
    if (first === undefined) return []
    const programs = [...new Set(failures.map(({ program }) => program))].sort().join(', ')
    const reason = first.replace(/\s+/g, ' ').slice(0, MAX_REASON_LENGTH)
    return [
      `These programs fail here, so exec gave placeholders for their output: ${programs}. The gate refuses a release that one reaches. First reason: ${reason}`,
    ]
  }
}
