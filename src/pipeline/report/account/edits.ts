import { isObject, type Json } from '../../../base/json.ts'
import { isContainer } from '../../../manifest/fields.ts'
import { imagesOf } from '../../../manifest/versions.ts'
import { MASK } from '../../../secrets/redact/spans.ts'
import type { ObjectChange } from '../../plan/plan.ts'
import { listed, type Sentence, say } from '../../plan/risks/risk.ts'
import type { FieldEdit } from '../readable/tree.ts'
import { count } from '../wording.ts'
import { type Compared, CRD, isDashboard } from './compared.ts'
import { objectsText } from './consequences.ts'
import { lostVersions } from './importance.ts'

const MAX_VALUE_LENGTH = 40
/** An object with more edits than this gets one line that names their fields. */
const MAX_OWN_EDITS = 4

/** A release's distinct edits in a line each: images, what CRDs lose, other fields by their objects' order, and bulk. */
export function editsOf(objects: readonly Compared[]): Sentence[] {
  const crds = objects.filter(({ change }) => change.kind === CRD)
  const dashboards = objects.filter(({ change, edits }) => edits.length > 0 && isDashboard(change))
  const others = objects.filter((one) => !crds.includes(one) && !dashboards.includes(one))
  const labelled = objects.filter(({ versionLabels }) => versionLabels.length > 0)
  const inSchemas = (key: 'lost' | 'gained' | 'revalidated'): string[] =>
    crds.flatMap(({ schema }) => schema?.[key] ?? [])
  const ofCrds = (holds: (crd: Compared) => unknown): Sentence => where(crds.filter(holds).map(({ change }) => change))
  const [versions, lost, gained, revalidated] = [
    crds.flatMap(lostVersions),
    inSchemas('lost'),
    inSchemas('gained'),
    inSchemas('revalidated'),
  ] as const
  const descriptions = crds.reduce((sum, { schema }) => sum + (schema?.descriptions ?? 0), 0)
  return [
    versions.length > 0 && say`drops the version ${listed(versions)} ${ofCrds((crd) => lostVersions(crd).length)}`,
    ...imageLines(others),
    lost.length > 0 && say`drops the field ${listed(lost)} ${ofCrds(({ schema }) => schema?.lost.length)}`,
    ...fieldLines(others),
    revalidated.length > 0 &&
      say`other validation of ${listed(revalidated)} ${ofCrds(({ schema }) => schema?.revalidated.length)}`,
    ...fieldLines(crds.map((crd) => (lostVersions(crd).length > 0 ? { ...crd, edits: [] } : crd))),
    gained.length > 0 && say`${[count(gained.length, 'new field')]} ${ofCrds(({ schema }) => schema?.gained.length)}`,
    descriptions > 0 &&
      say`${[count(descriptions, 'reworded description')]} ${ofCrds(({ schema }) => schema?.descriptions)}`,
    dashboards.length > 0 && [`edits ${count(dashboards.length, 'dashboard')}`],
    labelled.length > 0 && [`version labels in ${count(labelled.length, 'object')}`],
  ].filter((line) => line !== false)
}

function where(changes: readonly ObjectChange[]): Sentence {
  const isMixed = new Set(changes.map(({ kind }) => kind)).size > 2
  return say`in ${isMixed ? [count(changes.length, 'object')] : objectsText(changes, 1)}`
}

function isImage(edit: FieldEdit): boolean {
  return imagesOf(edit) !== undefined
}

/** The images that move, and those of new objects that no changed object ran before. */
function imageLines(objects: readonly Compared[]): Sentence[] {
  const moves = objects.flatMap(({ edits }) => edits.filter(isImage))
  const known = new Set(objects.flatMap(({ change, renamedFrom }) => imagesIn((renamedFrom ?? change).before?.spec)))
  const fresh = objects
    .filter(({ change, renamedFrom }) => change.change === 'add' && !renamedFrom)
    .flatMap(({ change, lines }) =>
      imagesIn(change.after?.spec).filter(
        (image) => !known.has(image) && lines.some(({ text }) => text.includes(image)),
      ),
    )
  const texts = new Set(moves.map(({ before, after }) => imageMove(String(before), String(after))))
  return [...[...texts].map((text) => say`${text}`), ...(fresh.length > 0 ? [say`runs ${listed(fresh)}`] : [])]
}

function imagesIn(value: Json | undefined): string[] {
  if (!isContainer(value)) return []
  const own = isObject(value) && typeof value.image === 'string' ? [value.image] : []
  return [...own, ...Object.values(value ?? {}).flatMap(imagesIn)]
}

/** The registry is named only if it changes, and a digest only if nothing else does. */
function imageMove(from: string, to: string): string {
  const folder = (image: string): string => image.slice(0, image.lastIndexOf('/') + 1)
  const shared = folder(from) === folder(to) ? folder(from).length : 0
  const [old, fresh] = [from, to].map((image) => image.replace(/@.*/, ''))
  const isPinned = [from, to].every((image) => image.includes('@'))
  const sides = isPinned && old !== fresh ? [old, fresh] : [from, to]
  return sides.map((image) => image?.slice(shared).replace(/(@sha256:[\da-f]{12})[\da-f]+$/, '$1…')).join(' → ')
}

/** Images and renames have lines of their own, and a null that comes or goes means nothing. */
function isWorthALine(edit: FieldEdit): boolean {
  return (
    !isImage(edit) && edit.path !== '.metadata.name' && (edit.moved || (edit.before ?? edit.after ?? null) !== null)
  )
}

function fieldLines(objects: readonly Compared[]): Sentence[] {
  const distinct = new Map<string, { edit: FieldEdit; sentence: Sentence; changes: Set<ObjectChange> }>()
  for (const { change, edits } of objects) {
    for (const edit of edits.filter(isWorthALine)) {
      const sentence = editText(edit)
      const key = JSON.stringify(sentence)
      if (!distinct.has(key)) distinct.set(key, { edit, sentence, changes: new Set() })
      distinct.get(key)?.changes.add(change)
    }
  }
  // Edits that the same objects share stay together.
  const order = new Map(objects.map(({ change }, index) => [change, index]))
  const groups = new Map<string, { changes: ObjectChange[]; members: { edit: FieldEdit; sentence: Sentence }[] }>()
  for (const { changes, ...member } of distinct.values()) {
    const key = [...changes].map((change) => order.get(change)).join()
    if (!groups.has(key)) groups.set(key, { changes: [...changes], members: [] })
    groups.get(key)?.members.push(member)
  }
  return [...groups.values()].flatMap(({ changes, members }) => {
    const parts =
      members.length > MAX_OWN_EDITS
        ? [listed(members.map(({ edit }) => edit.field))]
        : members.map(({ sentence }) => sentence)
    return parts.map((part) => say`${part} ${where(changes)}`)
  })
}

function editText({ field, before, after, moved, isComment }: FieldEdit): Sentence {
  if (isComment) return say`comments of ${field}`
  if (moved) return say`reorders ${field}`
  const [old, fresh] = [before, after].map((value) => briefly(value, field))
  if (before === undefined) return fresh ? say`adds ${field} ${fresh}` : say`adds ${field}`
  if (after === undefined) return old ? say`drops ${field} ${old}` : say`drops ${field}`
  return old && fresh && old !== fresh ? say`${field} ${`${old} → ${fresh}`}` : say`${field}`
}

/** Undefined for a value that does not belong in one line. */
function briefly(value: Json | undefined, field: string): string | undefined {
  if (isObject(value) && Object.keys(value).length === 2 && value.name === field) return briefly(value.value, field)
  if (value === undefined || isContainer(value)) return undefined
  const whole = String(value)
  const text = whole.startsWith(`${field}=`) ? whole.slice(field.length + 1) : whole
  if (text.length > MAX_VALUE_LENGTH || text.includes('\n') || text.includes(MASK)) return undefined
  return text.trim() ? text : JSON.stringify(text)
}
