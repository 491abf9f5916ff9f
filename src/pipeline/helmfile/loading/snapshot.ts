import { dirname } from 'node:path'
import type { SourceFile } from '../../../base/errors/source.ts'
import { kindOfPath } from '../../../base/paths.ts'
import type { Environment } from '../project.ts'
import { releaseId } from '../release-id.ts'
import type { ReleaseSpec, StateSpec } from '../spec.ts'
import type { Attempt } from './attempt.ts'
import type { ParsedHelmfile } from './helmfile.ts'
import { emptyEnvironment, overlay } from './layers.ts'
import { parsePart } from './part.ts'
import { splitParts } from './raw-text.ts'

// `build` prints states that are resolved already. Loading them like a helmfile would apply their bases, templates and
// sub-helmfiles a second time, and let the last state's releases replace the others'.

const SOURCE_COMMENT = /^# {2}Source: (.+)$/m

export interface Snapshot {
  readonly helmfile: ParsedHelmfile
  /** Where the state came from, if the file holds several states and that folder is on this machine. */
  readonly directory: string | undefined
}

export function isSnapshot(file: SourceFile): boolean {
  if (!SOURCE_COMMENT.test(file.text)) return false
  return splitParts(file).every(({ text }) => /^filepath: /m.test(text) && /^renderedvalues:/m.test(text))
}

export function readSnapshots(file: SourceFile, overrides: Environment | undefined, attempt: Attempt): Snapshot[] {
  const parts = splitParts(file)
  return parts.map((part) => {
    const spec = parsePart(part, attempt)
    const values = spec.renderedvalues instanceof Map ? spec.renderedvalues : new Map()
    const kubeContext = spec.environments?.get(attempt.environment)?.kubeContext ?? ''
    const own = { ...emptyEnvironment(attempt.environment), values, kubeContext }
    const directory = dirname(SOURCE_COMMENT.exec(part.text)?.[1] ?? file.path)
    return {
      helmfile: { spec: settled(spec), environment: overlay(own, overrides, attempt.dialect), isSnapshot: true },
      directory: parts.length > 1 && kindOfPath(directory) ? directory : undefined,
    }
  })
}

function settled(spec: StateSpec): StateSpec {
  // A selector may have left out what a release needs.
  const ids = new Set(spec.releases?.map(releaseId))
  const releases = spec.releases?.map(
    (release): ReleaseSpec => ({ ...release, needs: release.needs?.filter((id) => ids.has(id)) }),
  )
  return { ...spec, releases, helmfiles: undefined, defaultInherit: undefined }
}
