import type { Interface } from 'node:readline'
import { UserError } from '../base/errors/user-error.ts'

export interface Pauses {
  wait(): Promise<void>
  close(): void
}

/** Waits for Enter. One reader serves the whole run, so that lines which arrive together are not lost. */
export function pauses(signal: AbortSignal): Pauses {
  let reader: Interface | undefined
  let lines: AsyncIterator<string> | undefined
  return {
    async wait() {
      reader ??= (await import('node:readline')).createInterface({ input: process.stdin, signal })
      lines ??= reader[Symbol.asyncIterator]()
      process.stderr.write('Press Enter to go on: ')
      const { done } = await lines.next()
      if (done || !process.stdin.isTTY) process.stderr.write('\n')
      signal.throwIfAborted()
      if (done) throw new UserError('the input ended while --step was waiting for Enter')
    },
    close: () => reader?.close(),
  }
}

/** The end of the input is an error: in a script, a silent no would pass for a deploy that worked. */
export async function confirm(question: string, signal: AbortSignal): Promise<boolean> {
  const { createInterface } = await import('node:readline')
  const lines = createInterface({ input: process.stdin, signal })
  process.stderr.write(`${question} [y/n]: `)
  for await (const line of lines) {
    if (/^(y|yes|n|no)$/i.test(line.trim())) return /^y/i.test(line.trim())
    process.stderr.write('Please answer y or n: ')
  }
  process.stderr.write('\n')
  signal.throwIfAborted()
  throw new UserError('the input ended before an answer, so nothing was changed', {
    hint: 'leave out -i and HELMFILE_INTERACTIVE where nobody can answer',
  })
}
