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

const MARKS = { progressing: '…', ready: '✓', failed: '✗' } as const
/** A block taller than the terminal cannot be redrawn. */
const MAX_ROWS = 15

/** Shows all rollouts of a run: as one live table on a terminal, elsewhere as a line for each change. */
export class ProgressReporter {
  readonly #log: Log
  readonly #live: boolean
  readonly #releases = new Map<symbol, { label: string; statuses: readonly ResourceStatus[] }>()

  constructor(log: Log, { live }: { live: boolean }) {
    this.#log = log
    this.#live = live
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
    const rows = [...this.#releases.values()].flatMap(({ label, statuses }) =>
      statuses.map((status) => ({ ...status, title: label + describeResource(status) })),
    )
    const shown = (rows.length > MAX_ROWS ? rows.filter(({ state }) => state !== 'ready') : rows).slice(0, MAX_ROWS)
    const width = Math.max(0, ...shown.map(({ title }) => title.length))
    const lines = shown.map(({ state, title, detail }) => `${MARKS[state]} ${title.padEnd(width)}  ${oneLine(detail)}`)
    this.#log.live(shown.length < rows.length ? [...lines, `  and ${rows.length - shown.length} more`] : lines)
  }
}

function lineOf(status: ResourceStatus | undefined): string {
  return status ? `${MARKS[status.state]} ${describeResource(status)} ${oneLine(status.detail)}` : ''
}

function oneLine(text: string): string {
  return withoutControls(text).replace(/\s+/g, ' ')
}
