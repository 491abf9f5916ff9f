import { dig, type Json, type JsonObject, listAt, textAt } from '../../base/json.ts'

export function nameOf(object: Json | undefined): string {
  return textAt(object, 'metadata', 'name')
}

export function uidOf(object: Json | undefined): string {
  return textAt(object, 'metadata', 'uid')
}

/** Kubernetes leaves out a count that is zero. */
export function countAt(object: Json | undefined, ...path: string[]): number {
  return Number(dig(object, ...path) ?? 0)
}

export function conditionOf(object: Json | undefined, type: string): Json | undefined {
  return listAt(object, 'status', 'conditions').find((condition) => textAt(condition, 'type') === type)
}

/** The condition, if its status is True. */
export function holding(object: Json | undefined, type: string): Json | undefined {
  const condition = conditionOf(object, type)
  return textAt(condition, 'status') === 'True' ? condition : undefined
}

export function isOwnedBy(object: JsonObject, owner: JsonObject): boolean {
  return listAt(object, 'metadata', 'ownerReferences').some((reference) => textAt(reference, 'uid') === uidOf(owner))
}

export function isTerminating(object: JsonObject): boolean {
  return textAt(object, 'metadata', 'deletionTimestamp') !== ''
}

/** Whether the controller has seen the object's current spec, so that the status describes it. */
export function isObserved(object: JsonObject): boolean {
  return countAt(object, 'status', 'observedGeneration') >= countAt(object, 'metadata', 'generation')
}

export function containerStatuses(pod: Json | undefined): Json[] {
  return [...listAt(pod, 'status', 'initContainerStatuses'), ...listAt(pod, 'status', 'containerStatuses')]
}

/** The events about these objects, oldest first. */
export function eventsAbout(events: readonly JsonObject[], ...objects: (Json | undefined)[]): JsonObject[] {
  const uids = objects.map(uidOf).filter(Boolean)
  return events
    .filter((event) => uids.includes(textAt(event, 'involvedObject', 'uid')))
    .sort((a, b) => timeOf(a) - timeOf(b))
}

export function timeOf(event: JsonObject): number {
  const times = [dig(event, 'series', 'lastObservedTime'), event.lastTimestamp, event.eventTime]
  return Date.parse(String(times.find(Boolean) ?? textAt(event, 'metadata', 'creationTimestamp')))
}
