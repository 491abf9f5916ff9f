import { groupOf, type ResourceRef } from '../../../manifest/resource.ts'
import type { ObjectChange } from '../../plan/plan.ts'
import { printableLine } from '../lines.ts'
import type { Visible } from '../visible.ts'

const EMPTY = 'has changed, but diff is empty after suppression.'

/** helm-diff's words for each type of change, which scripts search for. */
export const HEADINGS = {
  add: { type: 'ADD', color: 'green', diff: 'has been added:', simple: 'to be added.' },
  modify: { type: 'MODIFY', color: 'yellow', diff: 'has changed:', simple: 'to be changed.' },
  remove: { type: 'REMOVE', color: 'red', diff: 'has been removed:', simple: 'to be removed.' },
  ownership: { type: 'OWNERSHIP', color: 'magenta', diff: 'changed ownership:', simple: 'to change ownership.' },
  suppressed: { type: 'MODIFY_SUPPRESSED', color: 'blue', diff: EMPTY, simple: EMPTY },
} as const

export function headingType(
  { change }: Pick<ObjectChange, 'change'>,
  hidden: Visible['hidden'],
): keyof typeof HEADINGS {
  return hidden === 'lines' && change === 'modify' ? 'suppressed' : change
}

export function apiOf({ apiVersion }: ResourceRef): string {
  return groupOf(apiVersion) || apiVersion
}

export function objectKeyText(object: ResourceRef): string {
  return printableLine(`${object.namespace}, ${object.name}, ${object.kind} (${apiOf(object)})`)
}
