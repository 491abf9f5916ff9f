import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { kindOfPath } from '../paths.ts'

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex')
}

/** A digest of plain JSON data. Keys count in the order given. */
export function digestOf(data: unknown): string {
  return sha256(JSON.stringify(data))
}

/** Empty for a folder, and for a file that is not there. */
export function digestOfFile(path: string): string {
  return kindOfPath(path) === 'file' ? sha256(readFileSync(path)) : ''
}
