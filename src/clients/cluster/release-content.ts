import { gunzipSync } from 'node:zlib'
import { type Json, type JsonObject, listAt, objectAt, textAt } from '../../base/json.ts'

export interface StoredHook {
  readonly name: string
  readonly kind: string
  /** Its template, such as `web/templates/job.yaml`. */
  readonly path: string
  readonly manifest: string
  readonly events: readonly string[]
  /** Its last run for this revision. */
  readonly hasSucceeded: boolean
  /** Helm had started it and not seen its end when it last wrote the record. */
  readonly isRunning: boolean
}

export interface StoredFile {
  readonly name: string
  readonly data: Buffer
}

/** What Helm recorded of one revision. */
export interface ReleaseContent {
  /** Without hooks and `crds/`. */
  readonly manifest: string
  readonly hooks: readonly StoredHook[]
  /** The values that the user gave. Secrets among them are in the clear. */
  readonly config: JsonObject
  readonly description: string
  /** When helm began the revision, by its own clock. */
  readonly deployedAt: string
  readonly notes: string
  /** Helm 4 records `ssa` or `csa`; Helm 3 nothing. */
  readonly applyMethod: string
  /** Helm stores no subcharts. */
  readonly chart: {
    readonly name: string
    readonly version: string
    readonly appVersion: string
    readonly metadata: JsonObject
    readonly values: JsonObject
    /** All but templates, Chart.yaml and values.yaml: `crds/` is here. */
    readonly files: readonly StoredFile[]
    templates(): readonly StoredFile[]
  }
}

/** A guard against gzip bombs. A record holds at most 1 MiB, and no real manifest unpacks to this much. */
const MAX_BYTES = 256 << 20

/** `encoded` is Helm's own encoding: JSON, gzipped, in base64. */
export function releaseJson(encoded: string): string {
  const bytes = Buffer.from(encoded, 'base64')
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  return (isGzip ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes).toString()
}

export function decodeRelease(encoded: string): ReleaseContent {
  const release: Json = JSON.parse(releaseJson(encoded))
  const metadata = objectAt(release, 'chart', 'metadata')
  const templates = listAt(release, 'chart', 'templates')
  return {
    manifest: textAt(release, 'manifest'),
    hooks: listAt(release, 'hooks').map((hook) => ({
      name: textAt(hook, 'name'),
      kind: textAt(hook, 'kind'),
      path: textAt(hook, 'path'),
      manifest: textAt(hook, 'manifest'),
      events: listAt(hook, 'events').map(String),
      hasSucceeded: textAt(hook, 'last_run', 'phase') === 'Succeeded',
      isRunning: ['Running', 'Unknown'].includes(textAt(hook, 'last_run', 'phase')),
    })),
    config: objectAt(release, 'config'),
    description: textAt(release, 'info', 'description'),
    deployedAt: textAt(release, 'info', 'last_deployed'),
    notes: textAt(release, 'info', 'notes'),
    applyMethod: textAt(release, 'apply_method'),
    chart: {
      name: textAt(metadata, 'name'),
      version: textAt(metadata, 'version'),
      appVersion: textAt(metadata, 'appVersion'),
      metadata,
      values: objectAt(release, 'chart', 'values'),
      files: listAt(release, 'chart', 'files').map(storedFile),
      templates: () => templates.map(storedFile),
    },
  }
}

function storedFile(file: Json): StoredFile {
  return { name: textAt(file, 'name'), data: Buffer.from(textAt(file, 'data'), 'base64') }
}
