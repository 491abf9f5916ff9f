import { statSync } from 'node:fs'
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
