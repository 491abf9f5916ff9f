import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { PARTS, type Part } from './layout.ts'

/** What a key stands for. */
export interface Ref {
  readonly digest: string
  /** For people; it holds no credential. */
  readonly label: string
  /** The digest that the source stated, where the content has another. */
  readonly stated?: string | undefined
}

export interface StoredRef extends Ref {
  readonly name: string
  readonly part: Part
  readonly usedAt: number
}

export const DAY_MS = 86_400_000
const UNUSED_MS = 30 * DAY_MS

/** Undefined if it is missing or damaged. */
export function readRef(root: string, part: Part, name: string): StoredRef | undefined {
  const path = join(root, part, 'refs', name)
  try {
    const { digest, label, stated } = JSON.parse(readFileSync(path, 'utf8'))
    if (!/^[0-9a-f]{64}$/.test(digest)) return undefined
    return {
      digest,
      label: String(label),
      ...(stated && { stated: String(stated) }),
      name,
      part,
      usedAt: statSync(path).mtimeMs,
    }
  } catch {
    return undefined
  }
}

export function listRefs(root: string, parts: readonly Part[] = PARTS): StoredRef[] {
  return parts.flatMap((part) => namesIn(join(root, part, 'refs')).flatMap((name) => readRef(root, part, name) ?? []))
}

/** Removes what nobody has used for thirty days, and what a process left behind when it died. */
export function ageOut(root: string): void {
  for (const part of PARTS) {
    removeOlder(join(root, part, 'refs'), UNUSED_MS)
    // A young blob may belong to a process that is about to write its ref.
    removeOlder(join(root, part, 'blobs'), DAY_MS, new Set(listRefs(root, [part]).map((ref) => ref.digest)))
  }
  removeOlder(join(root, 'notes'), UNUSED_MS)
  removeOlder(join(root, 'drafts'), DAY_MS)
  removeOlder(join(root, 'locks'), DAY_MS)
}

function removeOlder(folder: string, ageMs: number, keep: ReadonlySet<string> = new Set()): void {
  for (const name of namesIn(folder).filter((one) => !keep.has(one))) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false })
    if (stats && Date.now() - stats.mtimeMs > ageMs) rmSync(join(folder, name), { force: true, recursive: true })
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}
