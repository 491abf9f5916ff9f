import type { Variables } from '../src/base/system/runtime.ts'
import type { Scenario } from './scenarios.ts'

/** What one run did. */
export interface Work {
  readonly output: string
  readonly helmProcesses: number
  /** Of the tool's own process, without its children. */
  readonly peakBytes?: number
}

/** A project that is measured. */
export interface Subject {
  readonly folder: string
  readonly globalArgs: readonly string[]
  readonly variables: Variables
  /** Makes the scenario's edit for one run, and gives a text that the run must show. */
  prepare(scenario: Scenario): Promise<string>
}

/** One of the things that are compared. */
export interface Contender<Project extends Subject = Subject> {
  readonly name: 'hf' | 'floor' | 'helmfile'
  /** Why it cannot run a scenario, if it cannot. */
  excuse?(scenario: Scenario): string | undefined
  run(scenario: Scenario, project: Project): Promise<Work>
}
