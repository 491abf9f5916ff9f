/** Remembers one result for each key. Storing the promise makes callers that arrive together share the work. */
export class Once<T> {
  readonly #results = new Map<string, T>()

  get(key: string, compute: () => T): T {
    if (!this.#results.has(key)) this.#results.set(key, compute())
    return this.#results.get(key) as T
  }
}

/** A function that computes its result on the first call only. */
export function lazy<T>(compute: () => T): () => T {
  const once = new Once<T>()
  return () => once.get('', compute)
}
