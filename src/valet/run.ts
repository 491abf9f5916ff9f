import type { SourceFile } from '../base/errors/source.ts'
import { UserError } from '../base/errors/user-error.ts'
import { lazy } from '../base/system/once.ts'
import type { Clusters } from '../clients/cluster/clusters.ts'
import { inPlace, stepFailure } from './failure.ts'
import { type Files, MissingFile } from './files.ts'
import { throwAll } from './format/read.ts'
import { backAt, Journal } from './journal.ts'
import { readRoot } from './root.ts'
import type { Runbook, RunbookHost, StepContext, StepTypes } from './step.ts'
import { foreseenSources, realSources } from './values/sources.ts'
import type { WrittenValues } from './values/values.ts'
import { type Scope, type Turn, type Walker, walkBackward, walkForward } from './walk.ts'

export interface RunSettings {
  readonly types: StepTypes
  readonly files: Files
  /** The user's, which beat all others. */
  readonly values: WrittenValues
  readonly flags: readonly string[]
  /** Makes it a dry run, and gets what would be sent to the cluster. */
  readonly preview?: ((manifest: string) => void) | undefined
  /** Keep track of what the steps make, for `undo`. */
  readonly isUndoable?: boolean | undefined
  /** Called before each step. */
  readonly pause?: (() => Promise<void>) | undefined
}

export interface StepRecord {
  readonly id: string
  readonly description: string
  readonly seconds: number
}

export type Direction = 'run' | 'tearDown'

type Work = (context: StepContext) => Promise<unknown>

const WALKS = { run: walkForward, tearDown: walkBackward }

const PREFIXES = { run: '', tearDown: 'undo: ', select: 'select: ', remove: 'undo: ' }

/** A runbook with the values, flags and files of one run. */
export class RunbookRun {
  /** The steps that have passed. */
  readonly records: StepRecord[] = []
  readonly #runbook: Runbook
  readonly #scope: Scope
  readonly #settings: RunSettings
  readonly #host: RunbookHost
  readonly #journal = new Journal()

  constructor(file: SourceFile, settings: RunSettings, host: RunbookHost) {
    const { runbook, isApplication } = readRoot(file, settings.types)
    const { values, files } = settings
    const flags = [...settings.flags, ...runbook.flags]
    this.#runbook = runbook
    this.#scope = { values, files, flags, filters: isApplication, trail: [], ancestors: [] }
    this.#settings = settings
    this.#host = host
  }

  /**
   * Checks all steps before any runs, those of nested runbooks too. It starts no program, and so reports only the
   * problems that do not depend on a command's output or on a file that a step may write.
   */
  async check(direction: Direction): Promise<void> {
    const problems: unknown[] = []
    let filesMayAppear = false
    const { file } = this.#runbook
    if (file.text.trim() === '')
      this.#host.runtime.log.warn('this workflow is empty, so it checks nothing', { file, offset: 0 })
    await this.#walk(direction, foreseenSources, {
      failed(error, placed) {
        const isUncertain = placed.values.sources.usedPlaceholder() || (filesMayAppear && error instanceof MissingFile)
        if (!isUncertain) problems.push(inPlace(error, placed))
        filesMayAppear ||= isUncertain
      },
      visit: async (turn) => {
        if (turn.purpose !== 'run') return
        if (turn.step.flags.length > 0 && !turn.scope.filters) {
          this.#host.runtime.log.warn('flags leave out a step only in a referenced workflow', turn.step.origin)
        }
        await this.#inContext(turn, async (context) => turn.action.check?.(context))
        filesMayAppear ||= turn.action.mayWriteFiles === true
      },
    })
    throwAll(problems.flatMap((error) => (error instanceof AggregateError ? error.errors : [error])))
  }

  /** Runs the steps or tears them down, and stops at the first failure. */
  async carryOut(direction: Direction): Promise<void> {
    const { runtime, redactor } = this.#host
    const { preview } = this.#settings
    await this.#walk(direction, preview ? foreseenSources : realSources, {
      failed(error, placed) {
        runtime.signal.throwIfAborted()
        const isUncertain = placed.values.sources.usedPlaceholder() || error instanceof MissingFile
        if (!(preview && isUncertain && error instanceof UserError)) throw stepFailure(error, placed, redactor)
        const reason = redactor.redactProgramOutput(error.message)
        runtime.log.warn(`only a real run can show ${placed.step.title}: ${reason}`, placed.step.origin)
      },
      visit: (turn) => this.#take(turn, (context) => this.#perform(turn, context)),
    })
  }

  /** Removes what the steps that have run made, last first. One that fails does not stop the others. */
  async undo(): Promise<void> {
    const { runtime, redactor } = this.#host
    const failures: unknown[] = []
    for (const entry of this.#journal.toUndo()) {
      const turn: Turn = { ...entry.turn, purpose: 'tearDown' }
      try {
        await this.#take(turn, entry.undo, backAt(entry, runtime))
      } catch (error) {
        runtime.signal.throwIfAborted()
        failures.push(stepFailure(error, turn, redactor))
      }
    }
    throwAll(failures)
  }

  #perform(turn: Turn, context: StepContext): Promise<unknown> {
    if (!this.#settings.isUndoable || turn.purpose !== 'run') return perform(turn, context)
    return this.#journal.during(turn, turn.step === this.#runbook.cluster, context, (own) => perform(turn, own))
  }

  #walk(direction: Direction, sources: typeof realSources, walker: Pick<Walker, 'failed' | 'visit'>): Promise<void> {
    const { runtime, redactor } = this.#host
    const whole = { ...walker, types: this.#settings.types, sources: () => sources(runtime, redactor) }
    return WALKS[direction](this.#runbook, this.#scope, whole)
  }

  async #take(turn: Turn, work: Work, runtime = this.#host.runtime): Promise<void> {
    const { redactor } = this.#host
    const { preview, pause } = this.#settings
    const { step, scope, action, purpose } = turn
    runtime.signal.throwIfAborted()
    const description = redactor.redactMessage(PREFIXES[purpose] + action.description)
    const time = new Date().toISOString().replace(/\.\d+Z$/, 'Z')
    runtime.log.info(`[${time}] ${'  '.repeat(scope.trail.length)}${step.title}: ${description}`)
    await pause?.()
    const start = performance.now()
    const show: Work = async (context) =>
      purpose === 'run' && action.manifest && preview?.(await action.manifest(context))
    await this.#inContext(turn, preview ? show : work, runtime)
    this.records.push({ id: step.id, description, seconds: (performance.now() - start) / 1000 })
  }

  async #inContext({ values, scope }: Turn, work: Work, runtime = this.#host.runtime): Promise<void> {
    let clusters: Clusters | undefined
    const cluster = lazy(async () => {
      clusters = new (await import('../clients/cluster/clusters.ts')).Clusters(runtime)
      return clusters.connect()
    })
    try {
      await work({
        ...this.#host,
        runtime,
        values,
        files: scope.files,
        isDryRun: Boolean(this.#settings.preview),
        cluster,
      })
    } finally {
      clusters?.close()
    }
  }
}

async function perform({ action, purpose }: Turn, context: StepContext): Promise<unknown> {
  return purpose === 'run' || purpose === 'tearDown' ? action[purpose]?.(context) : action.cluster?.[purpose](context)
}
