import { randomUUID } from 'node:crypto'
import { chmodSync, lstatSync, realpathSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { writing } from '../errors/cannot-write.ts'
import { makeFolder } from './make-folder.ts'

export interface NewFile {
  readonly path: string
  readonly content: string | Uint8Array
  /** Without one, a file that is replaced keeps its own. */
  readonly mode?: number | undefined
  /** A link at `path` is replaced, not followed. */
  readonly replacesLink?: boolean
}

/** Writes a file in one move, so that a full disk leaves what was there. Missing folders are made. */
export function writeWhole(path: string, content: string | Uint8Array, mode?: number): void {
  writeTogether([{ path, content, mode }])
}

/**
 * As `writeWhole`, but no file is replaced until all are written, and a failure leaves no new folder. It is
 * synchronous, so that no signal handler can run half way through.
 */
export function writeTogether(files: readonly NewFile[]): void {
  const drafts = new Drafts()
  try {
    const moves = files.map((file) => ({ path: file.path, move: writing(file.path, () => drafts.prepare(file)) }))
    for (const { path, move } of moves) writing(path, move)
  } catch (error) {
    drafts.discard()
    throw error
  }
}

/** New files that lie beside those that they will replace, since a move works only within one file system. */
class Drafts {
  readonly #files: string[] = []
  /** Each comes after the one that holds it. */
  readonly #newFolders: string[] = []

  /** Gives the function that puts the file in its place. */
  prepare({ path, content, mode: wanted, replacesLink }: NewFile): () => void {
    const found = (replacesLink ? lstatSync : statSync)(path, { throwIfNoEntry: false })
    const old = found?.isSymbolicLink() ? undefined : found
    // A pipe or a device, such as /dev/stdout, cannot be replaced, and a folder fails here with its own error.
    if (old && !old.isFile()) {
      writeFileSync(path, content)
      return () => {}
    }
    const target = old ? realpathSync(path) : resolve(path)
    const mode = wanted ?? old?.mode
    const draft = join(dirname(target), `.hf-draft-${randomUUID().slice(0, 8)}`)
    makeFolder(dirname(target), { onMade: (folder) => this.#newFolders.push(folder) })
    this.#files.push(draft)
    writeFileSync(draft, content, { mode: mode ?? 0o666, flag: 'wx' })
    if (mode !== undefined) chmodSync(draft, mode)
    return () => renameSync(draft, target)
  }

  discard(): void {
    for (const file of this.#files) quietly(() => rmSync(file))
    for (const folder of this.#newFolders.toReversed()) quietly(() => rmdirSync(folder))
  }
}

/** For tidying after a failure, whose own error is the one to report. */
function quietly(work: () => void): void {
  try {
    work()
  } catch {
    // It was never made, or is in use by now.
  }
}
