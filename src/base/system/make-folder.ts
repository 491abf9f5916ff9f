import { mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { codeOf } from '../errors/user-error.ts'

/**
 * Makes a folder and its missing parents, and tells `onMade` of each, outermost first. Node's own recursive `mkdir`
 * reports a full or read-only disk as a missing file.
 */
export function makeFolder(path: string, { mode = 0o777, onMade = (_: string): unknown => undefined } = {}): void {
  if (dirname(path) === path || isFolder(path)) return
  makeFolder(dirname(path), { mode, onMade })
  try {
    mkdirSync(path, { mode })
    onMade(path)
  } catch (error) {
    // Another process may have been quicker.
    if (codeOf(error) !== 'EEXIST' || !isFolder(path)) throw error
  }
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}
