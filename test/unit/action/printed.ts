import { vi } from 'vitest'

/** What `work` writes to standard output, which is how an action talks to the runner. */
export function printedBy(work) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  try {
    work()
    return write.mock.calls.map(([text]) => text).join('')
  } finally {
    write.mockRestore()
  }
}
