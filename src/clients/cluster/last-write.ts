import { type JsonObject, listAt, textAt } from '../../base/json.ts'

/** When an object was last written, in milliseconds by the server's clock, which no client's skew can touch. */
export function lastWriteOf(object: JsonObject, counts: (manager: string) => boolean = () => true): number {
  const writes = listAt(object, 'metadata', 'managedFields').filter((entry) => counts(textAt(entry, 'manager')))
  const times = [textAt(object, 'metadata', 'creationTimestamp'), ...writes.map((entry) => textAt(entry, 'time'))]
  return Math.max(0, ...times.map(Date.parse).filter(Number.isFinite))
}
