import { statSync } from 'node:fs'
import { isAbsolute, normalize, relative } from 'node:path'
import { reading } from './errors/cannot-read.ts'
import { codeOf } from './errors/user-error.ts'

export function kindOfPath(path: string): 'file' | 'directory' | undefined {
  return reading(path, () => {
    try {
      const stats = statSync(path, { throwIfNoEntry: false })
      return stats && (stats.isDirectory() ? 'directory' : 'file')
    } catch (error) {
      if (codeOf(error) === 'ENOTDIR') return undefined
      throw error
    }
  })
}

/**
 * `path` as seen from `folder`: empty for the folder itself, undefined if it lies outside. Links are not followed.
 * Only a whole step of `..` leads out, so `..data`, which Kubernetes makes in a mounted volume, is inside.
 */
export function relativeInside(folder: string, path: string): string | undefined {
  const own = relative(folder, path)
  return leavesFolder(own) ? undefined : own
}

/** A folder is inside itself. */
export function isInside(folder: string, path: string): boolean {
  return relativeInside(folder, path) !== undefined
}

/** Whether a path that is meant to be relative leads out of whichever folder it starts from. */
export function leavesFolder(path: string): boolean {
  return isAbsolute(path) || normalize(path).split(/[\\/]/)[0] === '..'
}
