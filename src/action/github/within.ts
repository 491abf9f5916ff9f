/** The toolkit cannot be stopped, so it goes on until the step ends. */
export function within<T>(minutes: number, work: Promise<T>): Promise<T> {
  return new Promise((done, fail) => {
    const timer = setTimeout(() => fail(new Error(`it took more than ${minutes} minutes`)), minutes * 60_000)
    work.then(done, fail).finally(() => clearTimeout(timer))
  })
}
