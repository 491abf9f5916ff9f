import { realpathSync } from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'

/** An absolute path as seen from the real path `root`, also if it gets there through a link. Undefined if it does not. */
export function pathInside(root: string, path: string): string | undefined {
  const inside = (candidate: string): string | undefined => {
    const own = relative(root, candidate)
    return own.split(sep)[0] === '..' || isAbsolute(own) ? undefined : own
  }
  return isAbsolute(path) ? (inside(path) ?? inside(realOrSame(path))) : undefined
}

function realOrSame(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}
