/** For the caller's own code. What ignores the signal cannot be stopped, but the run does not wait for it. */
export function untilAborted<T>(signal: AbortSignal, work: () => T | PromiseLike<T>): Promise<T> {
  return new Promise((done, fail) => {
    signal.throwIfAborted()
    const stop = (): void => fail(signal.reason)
    signal.addEventListener('abort', stop, { once: true })
    Promise.resolve()
      .then(work)
      .then(done, fail)
      .finally(() => signal.removeEventListener('abort', stop))
  })
}
