import { parseDuration } from '../../lang/go/duration.ts'
import { DEFAULT_TIMEOUT_SECONDS } from './settings.ts'

/** For what `--timeout` does not cover: rendering, and writing each object past the cluster's webhooks. */
const UNTIMED_MS = 60 * 60_000
/** Helm waits for the hook's earlier copy to be deleted, for the hook to finish, and for it to be deleted. */
const WAITS_PER_HOOK = 3
/** An atomic upgrade that fails is rolled back, which may take as long again. */
const PASSES = 2

/** The `--timeout` that helm will obey: the last. It is not positive where the user has asked for none. */
export function timeoutMsOf(args: readonly string[]): number {
  const at = args.findLastIndex((arg) => /^--timeout(=|$)/.test(arg))
  const given = at < 0 ? undefined : parseDuration(args[at]?.split('=')[1] ?? args[at + 1] ?? '')
  return given === undefined ? DEFAULT_TIMEOUT_SECONDS * 1000 : Number(given / 1_000_000n)
}

/** The longest that a helm which is not stuck can run. Its `--timeout` applies to each wait, not to the whole. */
export function longestRunMs(timeoutMs: number, hooks: number): number {
  return timeoutMs > 0 ? UNTIMED_MS + PASSES * (1 + WAITS_PER_HOOK * hooks) * timeoutMs : Number.POSITIVE_INFINITY
}
