import { fstatSync, writeFileSync } from 'node:fs'
import { cannotWrite } from '../base/errors/cannot-write.ts'

/** Where results go. A failed write does not end a deploy half way, but the run must not pass for whole. */
export class StandardOutput {
  #fault: unknown

  write(text: string): void {
    if (this.#fault) return
    try {
      // On a file, Node's own stream drops without a word what the disk has no room for.
      if (isFile()) writeFileSync(process.stdout.fd, text)
      else process.stdout.write(text)
    } catch (error) {
      this.#fault = cannotWrite('to standard output', error)
    }
  }

  requireWhole(): void {
    if (this.#fault) throw this.#fault
  }
}

function isFile(): boolean {
  const stats = fstatSync(process.stdout.fd)
  return stats.isFile() || (stats.isCharacterDevice() && !process.stdout.isTTY)
}
