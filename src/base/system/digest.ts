import { createHash } from 'node:crypto'

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex')
}

/** A digest of plain JSON data. Keys count in the order given. */
export function digestOf(data: unknown): string {
  return sha256(JSON.stringify(data))
}
