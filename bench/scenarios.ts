export interface Scenario {
  readonly name:
    | 'list'
    | 'template'
    | 'first-apply'
    | 'diff-none'
    | 'diff-one'
    | 'diff-all'
    | 'apply-one'
    | 'against'
    | 'against-all'
    | 'review'
    | 'review-all'
  readonly title: string
  readonly args: readonly string[]
  /** How many releases are changed before each run. */
  readonly edits?: 'one' | 'all'
  /** It compares with a commit, and needs no cluster. */
  readonly needsGit?: boolean
  /** It starts from deployed releases. */
  readonly needsDeploy?: boolean
  /** How many times faster than Helmfile hf should be. */
  readonly target?: number
}

export const FIRST_APPLY: Scenario = { name: 'first-apply', title: 'first `apply`', args: ['apply'], target: 2.2 }

/** In the order in which they must run. */
export const SCENARIOS: readonly Scenario[] = [
  { name: 'list', title: '`list`', args: ['list'], target: 1 },
  { name: 'template', title: '`template`', args: ['template'], target: 3 },
  FIRST_APPLY,
  { name: 'diff-none', title: '`diff`, nothing changed', args: ['diff'], needsDeploy: true, target: 20 },
  { name: 'diff-one', title: '`diff`, one changed', args: ['diff'], edits: 'one', needsDeploy: true, target: 15 },
  { name: 'apply-one', title: '`apply`, one changed', args: ['apply'], edits: 'one', needsDeploy: true, target: 10 },
  {
    name: 'against',
    title: '`diff --against`, one changed',
    args: ['diff', '--against', 'HEAD'],
    edits: 'one',
    needsGit: true,
  },
]

const AGAINST = { args: ['diff', '--against', 'HEAD'], needsGit: true }
const REVIEW = { args: ['review', '--against', 'HEAD'], needsGit: true }

/** For real charts, where helm's own work weighs more. */
export const PLATFORM_SCENARIOS: readonly Scenario[] = [
  { name: 'template', title: '`template`', args: ['template'], target: 1.2 },
  { name: 'diff-none', title: '`diff`, nothing changed', args: ['diff'], needsDeploy: true, target: 12 },
  { name: 'diff-one', title: '`diff`, one changed', args: ['diff'], edits: 'one', needsDeploy: true, target: 10 },
  { name: 'diff-all', title: '`diff`, all bumped', args: ['diff'], edits: 'all', needsDeploy: true, target: 1.5 },
  { name: 'against', title: '`diff --against`, one changed', ...AGAINST, edits: 'one' },
  { name: 'against-all', title: '`diff --against`, all bumped', ...AGAINST, edits: 'all' },
  { name: 'review', title: '`review`, one changed', ...REVIEW, edits: 'one' },
  { name: 'review-all', title: '`review`, all bumped', ...REVIEW, edits: 'all' },
]
