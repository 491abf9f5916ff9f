import { UserError } from '../../../base/errors/user-error.ts'
import { parseConstraint } from '../../go/semver/constraint.ts'
import { compareVersions, formatVersion, parseVersion, type Version } from '../../go/semver/version.ts'
import { type Datum, GoStruct, type Method, SizedInt } from '../datum.ts'
import { type FunctionTable, fn, receive } from '../signature.ts'

function requireVersion(text: string): Version {
  const version = parseVersion(text)
  if (!version) throw new UserError(`"${text}" is not a semantic version`)
  return version
}

function versionStruct(version: Version, type: string): GoStruct {
  const text = formatVersion(version)
  const changed = (parts: Partial<Version>) => {
    const prefix = version.original.startsWith('v') ? 'v' : ''
    return versionStruct(requireVersion(prefix + formatVersion({ ...version, ...parts })), 'semver.Version')
  }
  const released = { prerelease: '', metadata: '' }
  const order = (other: Datum) => {
    if (!(other instanceof GoStruct) || other.type !== '*semver.Version')
      throw new UserError('expected a result of "semver"')
    return compareVersions(version, requireVersion(other.traits.text ?? ''))
  }
  const methods: Record<string, Method> = {
    Major: () => new SizedInt('uint64', version.major),
    Minor: () => new SizedInt('uint64', version.minor),
    Patch: () => new SizedInt('uint64', version.patch),
    Prerelease: () => version.prerelease,
    Metadata: () => version.metadata,
    Original: () => version.original,
    String: () => text,
    IncMajor: () => changed({ ...released, major: version.major + 1n, minor: 0n, patch: 0n }),
    IncMinor: () => changed({ ...released, minor: version.minor + 1n, patch: 0n }),
    IncPatch: () => changed({ ...released, patch: version.patch + (version.prerelease ? 0n : 1n) }),
    SetPrerelease: (value) => changed({ prerelease: String(receive('string', value)) }),
    SetMetadata: (value) => changed({ metadata: String(receive('string', value)) }),
    Compare: (other) => BigInt(order(other)),
    Equal: (other) => order(other) === 0,
    LessThan: (other) => order(other) < 0,
    LessThanEqual: (other) => order(other) <= 0,
    GreaterThan: (other) => order(other) > 0,
    GreaterThanEqual: (other) => order(other) >= 0,
  }
  return new GoStruct(type, {}, { methods, text, yaml: () => text, json: () => text })
}

export const versionFunctions: FunctionTable = {
  semver: fn(['string'], (text) => versionStruct(requireVersion(text), '*semver.Version')),
  semverCompare: fn(['string', 'string'], (range, text) => {
    const allows = parseConstraint(range)
    if (!allows) throw new UserError(`"${range}" is not a version range`)
    return allows(requireVersion(text))
  }),
}
