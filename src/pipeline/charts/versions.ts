import { UserError } from '../../base/errors/user-error.ts'
import { parseConstraint } from '../../lang/go/semver/constraint.ts'
import { compareVersions, parseVersion } from '../../lang/go/semver/version.ts'

/** It names one version, and so needs no look at the repository once that is stored. `1.2` is a range. */
export function isPinned(version: string): boolean {
  return /^v?\d+\.\d+\.\d+/.test(version) && parseVersion(version) !== undefined
}

/** By Helm's rules. An empty range is any version, prereleases too. */
export function satisfies(version: string, range: string): boolean {
  if (range === '' || version === range) return true
  const parsed = parseVersion(version)
  return parsed !== undefined && (parseConstraint(range)?.(parsed) ?? false)
}

/** Sorts versions, and drops any text that is not one. */
export function newestFirst(versions: readonly string[]): string[] {
  const parsed = versions.flatMap((version) => parseVersion(version) ?? [])
  return parsed.sort((a, b) => compareVersions(b, a)).map((version) => version.original)
}

/** As helm chooses: an exact match of the text if there is one, else the newest in range. */
export function chooseVersion(available: readonly string[], range: string, chart: string): string {
  if (available.includes(range)) return range
  if (!parseConstraint(range)) {
    const hint = range === 'latest' ? 'leave the version out to get the newest' : undefined
    throw new UserError(`"${range}" is not a version or a range, for ${chart}`, { hint })
  }
  const sorted = newestFirst(available)
  const chosen = sorted.find((version) => satisfies(version, range))
  if (chosen) return chosen
  throw new UserError(`${chart} has no version that fits "${range}"`, {
    hint: sorted.length > 0 ? `the newest are ${sorted.slice(0, 5).join(', ')}` : undefined,
  })
}

/**
 * Of a registry's tags helm counts only strict versions, so `20240101` or `v2` never beats `1.4.0`. Where none of those
 * fits, helm fails, and tags such as `v1.4.0` get their turn.
 */
export function chooseTag(tags: readonly string[], range: string, chart: string): string {
  if (tags.includes(range)) return range
  const versions = tags.filter(isPinned)
  const strict = versions.filter((tag) => /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}([-+]|$)/.test(tag))
  return chooseVersion(strict.some((tag) => satisfies(tag, range)) ? strict : versions, range, chart)
}
