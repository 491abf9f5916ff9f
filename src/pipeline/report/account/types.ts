import type { Cause, ObjectChange } from '../../plan/plan.ts'
import type { Risk, Sentence } from '../../plan/risks/risk.ts'
import type { Hunk } from '../hunks.ts'

/** What some plans will do, as a reviewer wants it told. It is plain data in no markup, and every layout starts from it. */
export interface Account {
  /** One line with none of the users' text. */
  readonly verdict: string
  readonly risks: readonly RiskLine[]
  /** The changed ones, with risks and removals first. One that changes alike in several environments is here once. */
  readonly releases: readonly ReleaseAccount[]
  /** What new charts bring, to be shown folded. */
  readonly upgrades: readonly UpgradeAccount[]
  /** What was compared with what, and what stays as it is. */
  readonly scope: readonly Sentence[]
  readonly notes: readonly string[]
  /** What the comparison could not see. */
  readonly blindSpots: readonly Sentence[]
}

export interface UpgradeAccount {
  /** The release's. */
  readonly name: string
  readonly version: string
  /** Such as "2 changed defaults, notes on 3 versions", with none of the chart's text. */
  readonly summary: string
  /** The chart's authors wrote these, so they are shown as text and never as markup. */
  readonly sections: readonly { readonly heading: string; readonly items: readonly string[] }[]
}

/** The risks of one kind in one release. */
export interface RiskLine {
  /** The first of them. */
  readonly risk: Risk
  /** "High risk" or "Risk". */
  readonly label: string
  /** Where, what, and which other objects have it. */
  readonly sentence: Sentence
  /** The others in full, for a layout with room. Those that differ only in their object share a sentence. */
  readonly others: readonly Sentence[]
}

export interface ReleaseAccount {
  readonly name: string
  /** With its context and namespace, if those are the same in all of its environments. */
  readonly title: string
  /** Its context and namespace, each distinct one once. */
  readonly places: readonly string[]
  /** Empty where the review has only one. */
  readonly environments: readonly string[]
  readonly action: string
  /** What qualifies the action. */
  readonly details: readonly string[]
  readonly chart: string
  readonly version: string
  /** Such as "1 added, 2 changed". */
  readonly counts: string
  readonly waiting: boolean
  readonly consequences: readonly Consequence[]
  /** The distinct edits, a line each, the most telling first. */
  readonly edits: readonly Sentence[]
  /** The old and new values of its version labels, which no object's diff repeats. */
  readonly versionLabels: readonly string[]
  readonly causes: readonly Cause[]
  /** The most important first. */
  readonly objects: readonly ObjectAccount[]
}

export interface Consequence {
  readonly verb: 'removes' | 'replaces' | 'keeps the old pods of' | 'restarts' | 'creates'
  /** Such as "Deployment web". */
  readonly objects: readonly string[]
  /** The objects by name if they are few, and else by number. */
  readonly sentence: Sentence
}

/** In the order in which they get room. */
export const IMPORTANCE = ['risk', 'removal', 'workload', 'access', 'configuration', 'bulk'] as const
export type Importance = (typeof IMPORTANCE)[number]

/** An `ObjectChange` without its bodies. */
export type ObjectFacts = Omit<ObjectChange, 'before' | 'after'>

export interface ObjectAccount {
  readonly object: ObjectFacts
  /** Such as "changed". */
  readonly word: string
  /** The removed object whose place it takes under a new name. The hunks compare the two. */
  readonly renamedFrom?: ObjectFacts | undefined
  readonly importance: Importance
  readonly remarks: readonly Sentence[]
  /** Its risks that are among a `RiskLine`'s `others`, for a layout that leaves those out. */
  readonly furtherRisks: readonly Sentence[]
  /** A new or removed object in one line. Its hunk has all of it, except for a CRD. */
  readonly gist?: Sentence | undefined
  readonly hunks: readonly ObjectHunk[]
  /** Its kind is suppressed, or every one of its changed lines. */
  readonly hidden?: 'kind' | 'lines' | undefined
  readonly onlyVersionLabels: boolean
}

export interface ObjectHunk extends Hunk {
  /** The fields that it changes. Empty for a whole object. */
  readonly where: string
  readonly waiting: boolean
  readonly behindRisk: boolean
}
