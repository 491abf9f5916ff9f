import { realpathSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { relativeInside } from '../../base/paths.ts'

/** An absolute path as seen from the real path `root`, also if it gets there through a link. Undefined if it does not. */
export function pathInside(root: string, path: string): string | undefined {
  return isAbsolute(path) ? (relativeInside(root, path) ?? relativeInside(root, realOrSame(path))) : undefined
}

function realOrSame(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}
