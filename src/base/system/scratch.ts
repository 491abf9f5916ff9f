import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { cannotWrite } from '../errors/cannot-write.ts'
import { makeFolder } from './make-folder.ts'

/** An owner-only folder outside the checkout for one run's temporary files. It is made on first use. */
export class Scratch {
  readonly #parent: string
  #root: string | undefined
  #count = 0

  constructor(parent: string = tmpdir()) {
    this.#parent = parent
  }

  /** A new, empty folder. */
  folder(label: string): string {
    return this.#make(label, (path) => mkdirSync(path, { mode: 0o700 }))
  }

  /** A new file, whose name ends in `label`. */
  file(label: string, content: string | Uint8Array): string {
    return this.#make(label, (path) => writeFileSync(path, content, { mode: 0o600 }))
  }

  /** Synchronous, so that it can run while the process exits. */
  remove(): void {
    if (this.#root) rmSync(this.#root, { recursive: true, force: true })
    this.#root = undefined
  }

  #make(label: string, create: (path: string) => void): string {
    try {
      const path = this.#newPath(label)
      create(path)
      return path
    } catch (error) {
      throw cannotWrite(`a temporary file in ${this.#parent}`, error, 'HELMFILE_TEMPDIR names another folder')
    }
  }

  #newPath(label: string): string {
    if (!this.#root) {
      makeFolder(this.#parent)
      this.#root = realpathSync(mkdtempSync(join(this.#parent, 'hf-')))
    }
    return join(this.#root, `${++this.#count}-${label.replace(/[^\w.-]/g, '_')}`)
  }
}
