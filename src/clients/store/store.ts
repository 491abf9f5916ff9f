import { randomUUID } from 'node:crypto'
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { messageOf } from '../../base/errors/user-error.ts'
import { digestOf, sha256 } from '../../base/system/digest.ts'
import { makeFolder } from '../../base/system/make-folder.ts'
import { lazy, Once } from '../../base/system/once.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { PARTS, type Part, storeRoot } from './layout.ts'
import { acquireLock, touch } from './lock.ts'
import { ageOut, DAY_MS, type Ref, readRef } from './refs.ts'

/** Bytes and their SHA-256. */
export interface Content {
  readonly bytes: Buffer
  readonly digest: string
  readonly stated?: Ref['stated']
}

export interface Download {
  readonly bytes: Buffer
  readonly part: Part
  readonly stated?: Ref['stated']
}

export interface StoreRequest {
  /** Names something that never changes, such as one version of a chart in one repository. */
  readonly key: readonly string[]
  /** For people. Like the key, it must hold no password. */
  readonly label: string
  /** A stored entry with another digest is outdated. */
  readonly digest?: string | undefined
  /** So is one that differed from the digest that its source stated. */
  readonly isStrict?: boolean | undefined
}

export function contentOf(bytes: Buffer): Content {
  return { bytes, digest: sha256(bytes) }
}

/** Keeps downloads between runs. Every read checks the digest, so nothing damaged is ever handed out. */
export class Store {
  readonly #runtime: Runtime
  readonly #root: string
  readonly #entries = new Once<Promise<Content>>()
  readonly #warned = new Once<void>()
  readonly #ageOut = lazy(() => ageOut(this.#root))

  constructor(runtime: Runtime) {
    this.#runtime = runtime
    this.#root = storeRoot(runtime)
  }

  /** The stored entry, else what `download` gives. Of all who want it at the same moment, only one downloads. */
  obtain(wanted: StoreRequest, download: () => Promise<Download>): Promise<Content> {
    const name = digestOf(wanted.key)
    return this.#entries.get(`${name} ${wanted.digest ?? ''} ${Boolean(wanted.isStrict)}`, async () => {
      const stored = this.find(wanted)
      if (stored) return stored
      const unlock = await this.#lock(name)
      try {
        return this.find(wanted) ?? this.#add(wanted, await download())
      } finally {
        unlock()
      }
    })
  }

  find(wanted: StoreRequest): Content | undefined {
    for (const part of PARTS) {
      const ref = readRef(this.#root, part, digestOf(wanted.key))
      if (!ref || (wanted.digest && wanted.digest !== ref.digest && wanted.digest !== ref.stated)) continue
      const stated = wanted.digest === ref.digest ? undefined : ref.stated
      if (stated && wanted.isStrict) continue
      const content = contentOf(readOrNothing(join(this.#root, part, 'blobs', ref.digest)))
      if (content.digest === ref.digest) {
        if (Date.now() - ref.usedAt > DAY_MS) touch(join(this.#root, part, 'refs', ref.name))
        return stated ? { ...content, stated } : content
      }
      this.#runtime.log.debug(`the stored copy of ${wanted.label} is damaged`)
    }
    return undefined
  }

  /** Caches a text that is slow to compute and depends on nothing but `key`. */
  async note(key: readonly string[], compute: () => Promise<string>): Promise<string> {
    const path = join(this.#root, 'notes', digestOf(key))
    const stored = readOrNothing(path).toString()
    const [check, kept] = [stored.slice(0, 64), stored.slice(64)]
    if (check === sha256(kept)) return kept
    const text = await compute()
    try {
      this.#write(path, sha256(text) + text)
    } catch (error) {
      this.#runtime.log.debug(`cannot keep a note in the cache: ${messageOf(error)}`)
    }
    return text
  }

  #add({ key, label }: StoreRequest, { bytes, part, stated }: Download): Content {
    const content = { ...contentOf(bytes), ...(stated && { stated }) }
    const ref: Ref = { digest: content.digest, label, stated }
    const refPath = (where: Part): string => join(this.#root, where, 'refs', digestOf(key))
    try {
      this.#write(join(this.#root, part, 'blobs', content.digest), bytes)
      this.#write(refPath(part), JSON.stringify(ref))
      rmSync(refPath(part === 'public' ? 'private' : 'public'), { force: true })
      this.#ageOut()
    } catch (error) {
      this.#cannotWrite(error)
    }
    return content
  }

  #write(path: string, content: string | Buffer): void {
    const draft = join(this.#root, 'drafts', randomUUID())
    for (const file of [draft, path]) makeFolder(dirname(file), { mode: 0o700 })
    try {
      writeFileSync(draft, content)
      renameSync(draft, path)
    } finally {
      rmSync(draft, { force: true })
    }
  }

  async #lock(name: string): Promise<() => void> {
    try {
      return await acquireLock(join(this.#root, 'locks', name), this.#runtime.signal)
    } catch (error) {
      this.#runtime.signal.throwIfAborted()
      this.#cannotWrite(error)
      return () => {}
    }
  }

  #cannotWrite(error: unknown): void {
    const advice = 'downloads will not be kept. HF_CACHE_HOME names another folder'
    this.#warned.get('', () => this.#runtime.log.warn(`cannot write to the cache (${messageOf(error)}): ${advice}`))
  }
}

function readOrNothing(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch {
    return Buffer.alloc(0)
  }
}
