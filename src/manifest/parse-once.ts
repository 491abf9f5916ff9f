import { sha256 } from '../base/system/digest.ts'
import { parseManifest, resourceOf } from './parse.ts'
import type { Resource } from './resource.ts'

/** Below this, a document is no CRD or dashboard, and parsing it again costs little. */
const LARGE = 20_000

/** By the digest of a document. The references are weak, so an object is here only while some plan holds it. */
const parsed = new Map<string, WeakRef<Resource['body']>>()
const forgotten = new FinalizationRegistry<string>((digest) => {
  if (!parsed.get(digest)?.deref()) parsed.delete(digest)
})

/**
 * The objects of one document. A large one is often the same in each release and environment that uses its chart, and
 * they then share one copy, which nobody may change.
 */
export function parseDocumentOnce(document: string): Resource[] {
  if (document.length < LARGE) return parseManifest(document)
  const digest = sha256(document)
  const known = parsed.get(digest)?.deref()
  if (known) return [resourceOf(known)]
  const resources = parseManifest(document)
  const [only, ...more] = resources
  if (only && more.length === 0) {
    parsed.set(digest, new WeakRef(only.body))
    forgotten.register(only.body, digest)
  }
  return resources
}
