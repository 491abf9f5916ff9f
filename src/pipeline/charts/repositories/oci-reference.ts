import { UserError } from '../../../base/errors/user-error.ts'
import { displayAddress } from '../../../base/url-credentials.ts'

export interface OciReference {
  /** `oci://host/folder`. */
  readonly repository: string
  readonly name: string
  /** A `sha256:` digest if either part names one, else a tag or a range. */
  readonly version: string
  /** The version that is written beside a digest. */
  readonly tag: string | undefined
}

/** Reads `oci://host/folder/name[:tag][@sha256:…]` together with a version, which may end in a digest as well. */
export function parseOciReference(chart: string, version: string): OciReference {
  const [, repository, name, tag = '', digest] =
    /^(oci:\/\/.+)\/([^/:@]+)(?::([^/@]+))?(?:@([^/]*))?$/.exec(chart) ?? []
  if (!repository || !name) throw new UserError(`${displayAddress(chart)} does not name a chart in a registry`)
  const [range = '', digestOfVersion] = version.replace(/^sha256:/, '@$&').split('@')
  const pinned = digest ?? digestOfVersion
  if (pinned !== undefined && !/^sha256:[0-9a-f]{64}$/.test(pinned)) {
    throw new UserError(`"${pinned}" is not a digest`, { hint: 'write sha256: and 64 hexadecimal digits' })
  }
  if (range === 'latest' && !pinned) {
    throw new UserError('"latest" is not a version of an OCI chart', {
      hint: 'leave the version out to get the newest',
    })
  }
  const tagged = tag.replaceAll('_', '+')
  if (!pinned && range && tagged && range !== tagged) {
    throw new UserError(`${displayAddress(chart)} names the version ${tag}, but ${range} is asked for`)
  }
  return { repository, name, version: pinned ?? (range || tagged), tag: (pinned && (range || tagged)) || undefined }
}
