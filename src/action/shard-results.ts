import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { dig, isObject } from '../base/json.ts'
import { digestOf } from '../base/system/digest.ts'
import { jsonIn } from '../manifest/json-in.ts'
import type { Plan, ReleasePlan } from '../pipeline/plan/plan.ts'
import type { Redactor } from '../secrets/redact/redactor.ts'
import type { Result } from './execute.ts'
import type { Job } from './job.ts'

/** What one shard's job did, for the step that reports on them all. */
export interface ShardResult {
  readonly version: typeof VERSION
  readonly kind: 'review' | 'deploy'
  readonly commit: string
  readonly shard: string
  readonly result: Result
}

const VERSION = 1
const FILE_NAME = /(^|[\\/])hf-(review|deploy)-[\da-f]+\.json$/

/** Writes the file, and gives its path as the output `result`. */
export function publishShardResult(kind: ShardResult['kind'], shard: string, given: Result, job: Job): void {
  const { seal, plan, ...rest } = given
  // The step that reads it knows none of this job's secrets, and no mask covers an artifact.
  const result = { ...redacted({ ...rest, plan: plan && withoutSuppressed(plan) }, job.redactor), seal }
  const content: ShardResult = { version: VERSION, kind, commit: job.event.commit, shard, result }
  const path = join(job.keptFolder, `hf-${kind}-${digestOf(shard).slice(0, 16)}.json`)
  job.outputs.setFile('result', path, JSON.stringify(content))
}

/** Those of this commit, at any depth. One that cannot be used is left out, and so counts as missing. */
export function readShardResults(folder: string, { event, runtime }: Pick<Job, 'event' | 'runtime'>): ShardResult[] {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  return paths
    .filter((path) => FILE_NAME.test(path))
    .flatMap((path) => {
      const data = jsonIn(readFileSync(join(folder, path), 'utf8'))
      const isSound = dig(data, 'version') === VERSION && typeof dig(data, 'result', 'exitCode') === 'number'
      if (isSound && dig(data, 'commit') === event.commit) return data as unknown as ShardResult
      runtime.log.warn(`${path} is ${isSound ? 'of another commit' : 'damaged, or of another version of the action'}`)
      return []
    })
}

function redacted<T>(data: T, redactor: Redactor): T {
  const hide = (_key: string, value: unknown): unknown => {
    if (typeof value === 'string') return redactor.redact(value)
    return isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [redactor.redact(key), item]))
      : value
  }
  return JSON.parse(JSON.stringify(data, hide))
}

/** What the helmfile keeps out of a review stays out of the artifact too. */
function withoutSuppressed(plan: Plan): Plan {
  const shown = ({ changes, suppressed, view }: ReleasePlan): ReleasePlan['changes'] =>
    changes.map((change) =>
      suppressed || view?.hiddenKinds.includes(change.kind)
        ? { ...change, before: undefined, after: undefined, random: [] }
        : change,
    )
  return { ...plan, releases: plan.releases.map((release) => ({ ...release, changes: shown(release) })) }
}
