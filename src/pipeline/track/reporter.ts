import { withoutControls } from '../../base/system/controls.ts'
import type { Log } from '../../base/system/runtime.ts'
import { describeResource } from './describe.ts'
import type { LogLine, ResourceStatus } from './result.ts'

export interface ReleaseProgress {
  onProgress(statuses: readonly ResourceStatus[]): void
  onLogLine(line: LogLine): void
  /** Takes the release out of the live table. */
  done(): void
}

type Row = Pick<ResourceStatus, 'state' | 'detail'> & { readonly title: string }

const MARKS = { progressing: '…', ready: '✓', failed: '✗' } as const
/** A block taller than the terminal cannot be redrawn. */
const MAX_ROWS = 15
const TICK_MS = 1000

/** Shows all rollouts of a run: as one live table on a terminal, elsewhere as a line for each change. */
export class ProgressReporter {
  readonly #log: Log
  readonly #live: boolean
  readonly #releases = new Map<symbol, { label: string; statuses: readonly ResourceStatus[] }>()
  /** The releases that are being deployed, with what is done to each and since when. */
  readonly #busy = new Map<string, { doing: string; since: number }>()
  #queued: readonly string[] = []

  constructor(log: Log, { live }: { live: boolean }) {
    this.#log = log
    this.#live = live
  }

  /** Shows these releases as queued until their turn comes, and keeps the table's clocks running during `work`. */
  async whileQueued(names: readonly string[], work: () => Promise<void>): Promise<void> {
    if (!this.#live) return work()
    this.#queued = names
    const ticker = setInterval(() => this.#draw(), TICK_MS).unref()
    try {
      await work()
    } finally {
      clearInterval(ticker)
      this.#queued = []
      this.#draw()
    }
  }

  /** Shows a release with the time that `work` has taken so far. */
  async whileBusy<T>(name: string, doing: string, work: () => Promise<T>): Promise<T> {
    if (!this.#live) return work()
    this.#queued = this.#queued.filter((other) => other !== name)
    this.#busy.set(name, { doing, since: Date.now() })
    this.#draw()
    try {
      return await work()
    } finally {
      this.#busy.delete(name)
      this.#draw()
    }
  }

  /** `name` leads each line; it may be empty. */
  forRelease(name: string): ReleaseProgress {
    const key = Symbol(name)
    const label = name && `${name}: `
    return {
      onProgress: (statuses) => {
        const before = this.#releases.get(key)?.statuses ?? []
        this.#releases.set(key, { label, statuses })
        const changed = statuses.filter((status, index) => lineOf(status) !== lineOf(before[index]))
        if (this.#live) this.#draw()
        else
          for (const status of changed.filter(({ detail }) => !detail.startsWith('waiting for')))
            this.#log.info(label + lineOf(status))
      },
      onLogLine: ({ pod, container, text }) => this.#log.info(`${label}[${pod}/${container}] ${withoutControls(text)}`),
      done: () => {
        const last = this.#releases.get(key)?.statuses ?? []
        this.#releases.delete(key)
        if (!this.#live) return
        this.#draw()
        for (const status of last) this.#log.info(label + lineOf(status))
      },
    }
  }

  #draw(): void {
    const rollouts = [...this.#releases.values()]
    const rowsOf = ({ label, statuses }: (typeof rollouts)[number]): Row[] =>
      statuses.map((status) => ({ ...status, title: label + describeResource(status) }))
    const rows: Row[] = [
      ...[...this.#busy].flatMap(([title, { doing, since }]): Row[] => [
        { state: 'progressing', title, detail: `${doing}, ${elapsed(since)}` },
        ...rollouts.filter(({ label }) => label === `${title}: `).flatMap(rowsOf),
      ]),
      ...rollouts.filter(({ label }) => !this.#busy.has(label.slice(0, -2))).flatMap(rowsOf),
    ]
    const shown = (rows.length > MAX_ROWS ? rows.filter(({ state }) => state !== 'ready') : rows).slice(0, MAX_ROWS)
    const width = Math.max(0, ...shown.map(({ title }) => title.length))
    const lines = shown.map(({ state, title, detail }) => `${MARKS[state]} ${title.padEnd(width)}  ${oneLine(detail)}`)
    if (shown.length < rows.length) lines.push(`  and ${rows.length - shown.length} more`)
    if (this.#queued.length > 0) lines.push(`  ${this.#queued.length} queued: ${this.#queued.join(', ')}`)
    this.#log.live(lines)
  }
}

function elapsed(since: number): string {
  const seconds = Math.floor((Date.now() - since) / 1000)
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`
}

function lineOf(status: ResourceStatus | undefined): string {
  return status ? `${MARKS[status.state]} ${describeResource(status)} ${oneLine(status.detail)}` : ''
}

function oneLine(text: string): string {
  return withoutControls(text).replace(/\s+/g, ' ')
}
