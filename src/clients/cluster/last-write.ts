import { type JsonObject, listAt, textAt } from '../../base/json.ts'

/** When an object was last written, in milliseconds. It is the server's time, so a client's clock does not matter. */
export function lastWriteOf(object: JsonObject, counts: (manager: string) => boolean = () => true): number {
  const writes = listAt(object, 'metadata', 'managedFields').filter((entry) => counts(textAt(entry, 'manager')))
  const times = [textAt(object, 'metadata', 'creationTimestamp'), ...writes.map((entry) => textAt(entry, 'time'))]
  return Math.max(0, ...times.map(Date.parse).filter(Number.isFinite))
}
