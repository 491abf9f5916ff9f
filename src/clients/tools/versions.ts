import maxSatisfying from 'semver/ranges/max-satisfying.js'
import validRange from 'semver/ranges/valid.js'
import { UserError } from '../../base/errors/user-error.ts'
import type { ToolName } from './catalog.ts'

/** `1.2.3` for `v1.2.3`, and undefined for a range. */
export function exactVersion(text: string): string | undefined {
  return /^v?(\d+\.\d+\.\d+(?:-[\w.-]+)?)$/.exec(text.trim())?.[1]
}

/** The first version in what a program says of itself. */
export function versionIn(text: string): string | undefined {
  return /\d+\.\d+\.\d+(?:-(?:alpha|beta|rc)[.\d]*)?/.exec(text)?.[0]
}

/** By npm's rules, as the other set-up actions read a version. */
export function newestFitting(name: ToolName, versions: readonly string[], range: string): string | undefined {
  if (validRange(range) === null) {
    throw new UserError(`"${range}" is not a version of ${name}`, {
      hint: 'write 3.19.0, a range such as 3.x, or latest',
    })
  }
  return maxSatisfying([...versions], range) ?? undefined
}
