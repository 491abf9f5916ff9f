import { LimitError } from '../values/limits.ts'
import type { ResourceGuard } from '../values/resource-guard.ts'

/** What is slow by design, in points of about a hundredth of a second. */
const POINTS = {
  bcrypt: 10,
  masterKey: 20,
  rsa2048: 10,
  rsa: 100,
  dsa: 100,
  ecdsa: 1,
  ed25519: 1,
  certificate: 1,
} as const

export type SlowWork = keyof typeof POINTS

const BUDGET = 10_000
/** `checkPace` starts to extrapolate a loop's cost once the loop has spent this many points. */
const SAMPLE = 300
/** A loop is stopped early only if it is heading for this many times the budget, since later turns may cost less. */
const MARGIN = 2
/** Even on a slow machine. */
const MAX_SECONDS_PER_POINT = 0.1

/** One render's budget for password hashes and keys. It counts calls, so every machine gives the same verdict. */
export class CryptoBudget {
  readonly #resourceGuard: ResourceGuard
  readonly #subjects = new Set<string>()
  #spent = 0

  constructor(resourceGuard: ResourceGuard) {
    this.#resourceGuard = resourceGuard
  }

  get spent(): number {
    return this.#spent
  }

  /** Call it before the work. Work whose result is remembered has a `subject`, and counts once for each. */
  spend(work: SlowWork, subject?: string): void {
    if (subject !== undefined && this.#subjects.size === this.#subjects.add(subject).size) return
    this.#spent += POINTS[work]
    this.#resourceGuard.allow(POINTS[work] * MAX_SECONDS_PER_POINT)
    if (this.#spent > BUDGET) throw overBudget('the template passes')
  }

  /**
   * Fails early if a loop is on course to exceed the budget, which could take minutes. `before` is `spent` at its
   * start.
   */
  checkPace(before: number, turnsDone: number, turns: number): void {
    const spent = this.#spent - before
    if (spent >= SAMPLE && (spent / turnsDone) * turns > MARGIN * BUDGET) {
      throw overBudget(`this loop of ${turns} turns would pass`)
    }
  }
}

function overBudget(start: string): LimitError {
  const examples = `${BUDGET / POINTS.bcrypt} bcrypt hashes, ${BUDGET / POINTS.masterKey} users of derivePassword or ${BUDGET / POINTS.rsa} RSA keys`
  return new LimitError(`${start} the limit on slow functions, which is ${examples} in one render`, {
    hint: 'call the function once, outside the loop, and keep its result in a variable',
  })
}
