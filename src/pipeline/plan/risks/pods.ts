import { dig, type Json, textAt } from '../../../base/json.ts'
import { fieldChanges } from '../../../manifest/fields.ts'
import { type Image, imagesOf, isVersionLabel } from '../../../manifest/versions.ts'
import type { ObjectChange, ReleasePlan } from '../plan.ts'
import { listed, type Risk, riskOf, type Sentence, say } from './risk.ts'

/** Their tag may be the major version alone. For most other images a bare number counts builds. */
const TAGGED_BY_MAJOR = /^(postgres(ql)?|mysql|mariadb|mongo(db)?|redis|valkey|rabbitmq|cassandra|nextcloud)$/

/** Why a workload's controller leaves its pods alone when their template changes. Undefined if it replaces them. */
export function holdOnPods(workload: Json | undefined): Sentence | undefined {
  const spec = dig(workload, 'spec')
  if (textAt(spec, 'updateStrategy', 'type') === 'OnDelete')
    return say`its update strategy is OnDelete, so they stay old until somebody deletes them`
  if (dig(spec, 'paused') === true) return say`it is paused, so they stay old until somebody resumes it`
  const partition = Number(dig(spec, 'updateStrategy', 'rollingUpdate', 'partition'))
  const coversAll = partition >= Number(dig(spec, 'replicas') ?? 1)
  return coversAll ? say`its partition covers them all, so they stay old until somebody lowers it` : undefined
}

export function stalePodRisks(change: ObjectChange): Risk[] {
  const { before, after, hook } = change
  const hold = before && !hook && holdOnPods(after)
  if (!hold || [before, after].some((side) => dig(side, 'spec', 'replicas') === 0)) return []
  const edits = fieldChanges(dig(before, 'spec', 'template'), dig(after, 'spec', 'template'), '.spec.template')
  if (edits.every(isVersionLabel)) return []
  return [riskOf(change, 'pods-not-replaced', 'medium', say`changes, but its pods will not be replaced: ${hold}`)]
}

/** Each image is told once, with the first object that runs it. A hook's image is a tool, which keeps no data. */
export function imageRisks({ changes }: ReleasePlan): Risk[] {
  const told = new Set<string>()
  return changes.flatMap((change) => {
    if (change.hook || change.drift || change.kind === 'CustomResourceDefinition') return []
    const moves = fieldChanges(change.before?.spec, change.after?.spec, '.spec').flatMap((field) => {
      const [from, to] = imagesOf(field) ?? []
      if (!from || !to || nameOf(from) !== nameOf(to)) return []
      const majors = [majorOf(from), majorOf(to)]
      const text = `${nameOf(from)}:${from.tag} → ${to.tag}`
      return majors.includes(undefined) || majors[0] === majors[1] || told.has(text) ? [] : text
    })
    for (const text of moves) told.add(text)
    const predicate = say`moves to another major version of an image, ${listed(moves)}: it may not read its old data or settings`
    return moves.length > 0 ? riskOf(change, 'image-major-version', 'medium', predicate) : []
  })
}

function nameOf({ repository }: Image): string {
  return repository.slice(repository.lastIndexOf('/') + 1)
}

/** Undefined for a tag that is a date, a build's number or a commit. */
function majorOf(image: Image): number | undefined {
  const [, major, next] = /^v?(\d{1,3})(\.\d|-|$)/.exec(image.tag) ?? []
  return major && (next?.startsWith('.') || TAGGED_BY_MAJOR.test(nameOf(image))) ? Number(major) : undefined
}
