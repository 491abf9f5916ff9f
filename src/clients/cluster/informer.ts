// An informer, as in client-go: a local copy of some objects that one list and one watch (`watch.ts`) keep up to date.
// All rollouts in a namespace share it, so the load on the API server does not grow with their number. Objects are
// indexed by name and by their owners' UIDs, so finding a ReplicaSet's pods takes no search.
//
// Example, for the Pods of a namespace:
//   listed [a, b]    the copy is {a, b}, and `filled` resolves
//   deleted a        {b}; listeners get a's last state
//   lost             {b} stays, and `lost` says why it may be stale
//   listed [b, c]    the watch could not resume, so a new list replaces the copy: {b, c}

import { type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { WatchEvent } from './watch.ts'

/**
 * Called for every change. A deleted object is passed in its last state. With no object, the watch was lost or resumed,
 * or a list came back empty.
 */
export type InformerListener = (object?: JsonObject) => void

/** A live copy of the objects of one kind in one namespace. Its watch stops when its last listener leaves. */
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

  /** The objects that the one with this UID owns. In an informer of Events, the events about it. */
  childrenOf(uid: string): JsonObject[] {
    return [...(this.#byParent.get(uid) ?? [])]
  }

  /** The watch's error while it is down, which means that the copy may be out of date. */
  get lost(): string | undefined {
    return this.#lost
  }

  get isStopped(): boolean {
    return this.#stopped.signal.aborted
  }

  /** Adds a listener, and returns the function that removes it. */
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
