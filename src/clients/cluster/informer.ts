import { type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { WatchEvent } from './watch.ts'

/** Hears of every change. A deleted object comes in its last state; a change in the connection comes with no object. */
export type InformerListener = (object?: JsonObject) => void

/** An up-to-date copy of the objects of one kind in one namespace. Its one watch ends with its last listener. */
export class Informer {
  /** Resolves when `objects` is first filled, and rejects if they may not be listed. */
  readonly filled: Promise<void>
  readonly #objects = new Map<string, JsonObject>()
  readonly #byParent = new Map<string, Set<JsonObject>>()
  readonly #listeners = new Set<InformerListener>()
  readonly #stopped = new AbortController()
  #lost: string | undefined

  constructor(watch: (signal: AbortSignal) => AsyncIterable<WatchEvent>) {
    this.filled = new Promise((done, fail) => {
      this.#follow(watch(this.#stopped.signal), done).then(done, (error) => {
        this.#stopped.abort()
        fail(error)
      })
    })
  }

  /** By name. */
  get objects(): ReadonlyMap<string, JsonObject> {
    return this.#objects
  }

  /** What the object with this UID owns; among events, those about it. */
  childrenOf(uid: string): JsonObject[] {
    return [...(this.#byParent.get(uid) ?? [])]
  }

  /** Why the copy may be out of date, while it may be. */
  get lost(): string | undefined {
    return this.#lost
  }

  get isStopped(): boolean {
    return this.#stopped.signal.aborted
  }

  /** Gives the function that stops listening. */
  listen(listener: InformerListener): () => void {
    this.#listeners.add(listener)
    return () => {
      this.#listeners.delete(listener)
      if (this.#listeners.size === 0) this.#stopped.abort()
    }
  }

  async #follow(events: AsyncIterable<WatchEvent>, onFilled: () => void): Promise<void> {
    for await (const event of events) {
      this.#lost = event.type === 'lost' ? event.reason : undefined
      if (event.type === 'listed') for (const name of this.#objects.keys()) this.#remove(name)
      const objects = event.type === 'listed' ? event.objects : 'object' in event ? [event.object] : []
      for (const object of objects) {
        const name = textAt(object, 'metadata', 'name')
        this.#remove(name)
        if (event.type !== 'deleted') this.#add(name, object)
      }
      for (const object of objects.length > 0 ? objects : [undefined]) {
        for (const listener of this.#listeners) listener(object)
      }
      onFilled()
    }
  }

  #add(name: string, object: JsonObject): void {
    this.#objects.set(name, object)
    for (const uid of parentsOf(object))
      this.#byParent.set(uid, (this.#byParent.get(uid) ?? new Set<JsonObject>()).add(object))
  }

  #remove(name: string): void {
    const object = this.#objects.get(name)
    if (!object) return
    this.#objects.delete(name)
    for (const uid of parentsOf(object)) this.#byParent.get(uid)?.delete(object)
  }
}

function parentsOf(object: JsonObject): string[] {
  const parents = [...listAt(object, 'metadata', 'ownerReferences'), object.involvedObject]
  return parents.map((parent) => textAt(parent, 'uid')).filter(Boolean)
}
