import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writing } from '../errors/cannot-write.ts'
import { makeFolder } from './make-folder.ts'
import type { Scratch } from './scratch.ts'
import { type NewFile, writeTogether } from './write-whole.ts'

/**
 * Lets programs write to private temporary folders in place of the user's, so that one that fails or is killed leaves
 * the user's files as they were.
 */
export class Staging {
  readonly #scratch: Scratch
  readonly #stages = new Map<string, string>()

  constructor(scratch: Scratch) {
    this.#scratch = scratch
  }

  /** Where to write what is meant for `folder`. It starts empty. */
  stageFor(folder: string): string {
    const stage = this.#stages.get(folder) ?? this.#scratch.folder('output')
    this.#stages.set(folder, stage)
    return stage
  }

  /** Writes all the staged files to their folders, or none. Other files there stay. */
  publish(): void {
    writeTogether([...this.#stages].flatMap(([folder, stage]) => filesBelow(stage, folder)))
    for (const folder of this.#stages.keys()) writing(folder, () => makeFolder(folder))
  }
}

function filesBelow(stage: string, folder: string): NewFile[] {
  return readdirSync(stage, { withFileTypes: true }).flatMap((entry) => {
    const [from, path] = [join(stage, entry.name), join(folder, entry.name)]
    return entry.isDirectory() ? filesBelow(from, path) : [{ path, content: readFileSync(from) }]
  })
}
