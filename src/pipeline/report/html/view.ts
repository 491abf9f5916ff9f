import { objectTitle, type Sentence, say } from '../../plan/risks/risk.ts'
import { asNotes, placeOfCause, urlOfCause } from '../account/texts.ts'
import type { Account, ObjectAccount, ObjectHunk, ReleaseAccount, RiskLine } from '../account/types.ts'
import { dedented } from '../hunks.ts'
import { rowsOf } from './rows.ts'

interface PlacedRisk extends RiskLine {
  readonly severity: string
  /** The `id` of its object or release. */
  readonly target: string | undefined
}

/** An object with more lines starts folded, unless they are behind a risk. */
const MAX_OPEN_LINES = 120
const EDITS_IN_OVERVIEW = 3
const ALARMING: readonly string[] = ['uninstall', 'removes', 'keeps the old pods of']
const SIGNS: Readonly<Record<string, string>> = { added: '+', removed: '−' }

/** What the page's template is given. Every `id` is made of numbers, so no user's text is ever in an address. */
export function viewOf(account: Account, environments: readonly string[], filesUrl: string | undefined) {
  const { verdict, risks: lines, releases: given, scope, notes, upgrades, ...rest } = account
  const risks = lines.map((line) => ({ ...line, severity: line.risk.severity, target: targetOf(line, given) }))
  const releases = given.map((release, index) => releaseView(release, `r${index}`, risks, filesUrl))
  return {
    risks,
    scope,
    upgrades,
    messages: notes,
    notes: asNotes(rest),
    releases,
    hasCauses: releases.some(({ causes }) => causes.length > 0),
    tree: environments.map((name) => ({
      name,
      releases: releases.filter((release) => release.environments.length === 0 || release.environments.includes(name)),
    })),
  }
}

function releaseView(release: ReleaseAccount, id: string, risks: readonly PlacedRisk[], filesUrl: string | undefined) {
  const { name, title, places, environments, action, details, chart, version, counts, waiting, ...more } = release
  const { consequences, edits, versionLabels, causes, objects: given, ...rest } = more
  const objects = given.map((object, index) => objectView(object, `${id}-${index}`, risks))
  return {
    ...{
      id,
      name,
      title,
      places,
      environments,
      action,
      details,
      chart,
      version,
      counts,
      waiting,
      edits,
      versionLabels,
    },
    firstEdits: edits.slice(0, EDITS_IN_OVERVIEW),
    moreEdits: Math.max(0, edits.length - EDITS_IN_OVERVIEW),
    elsewhere: places.filter((place) => place !== name).join(', '),
    risks: risks.filter(({ target }) => target === id),
    ...flagOf(
      risks.filter(({ target }) => target?.split('-')[0] === id),
      objects.some(({ severity }) => severity),
    ),
    isAlarming: ALARMING.includes(action),
    consequences: consequences.map((one) => ({ ...one, isAlarming: ALARMING.includes(one.verb) })),
    causes: causes.map((cause) => ({ ...cause, place: placeOfCause(cause), url: urlOfCause(cause, filesUrl) })),
    notes: asNotes(rest),
    objects: objects.filter(({ onlyVersionLabels }) => !onlyVersionLabels),
    relabelled: objects.filter(({ onlyVersionLabels }) => onlyVersionLabels),
  }
}

function objectView(account: ObjectAccount, id: string, all: readonly PlacedRisk[]) {
  const risks = all.filter(({ target }) => target === id)
  const { object, renamedFrom, importance, remarks, furtherRisks, gist, hunks, onlyVersionLabels } = account
  const word = renamedFrom ? 'renamed' : account.word
  const lines = hunks.reduce((sum, hunk) => sum + hunk.lines.length, 0)
  const rename: Sentence[] = renamedFrom ? [say`replaces ${objectTitle(renamedFrom)}`] : []
  return {
    id,
    kind: object.kind,
    name: object.name,
    word,
    tone: word in SIGNS ? word : 'changed',
    sign: SIGNS[word] ?? '~',
    risks,
    ...flagOf(risks, importance === 'risk'),
    isOpen: importance === 'risk' || (!gist && importance !== 'bulk' && lines <= MAX_OPEN_LINES),
    remarks: [...rename, ...remarks, ...furtherRisks, ...(gist ? [gist] : [])],
    hunks: hunks.map(hunkView),
    onlyVersionLabels,
  }
}

/** An object may also have a risk whose line names another one first. */
function flagOf(risks: readonly PlacedRisk[], hasOthers: boolean) {
  const isHigh = risks.some(({ severity }) => severity === 'high')
  return { isHigh, severity: isHigh ? 'high' : (risks.length > 0 || hasOthers) && 'medium' }
}

function hunkView({ lines, where, waiting }: ObjectHunk) {
  const isWhole = !where && new Set(lines.map(({ sign }) => sign)).size === 1
  return {
    where,
    waiting,
    whole: isWhole && { tone: lines[0]?.sign === '-' ? 'old' : 'new', text: lines.map(({ text }) => text).join('\n') },
    rows: isWhole ? [] : rowsOf(dedented(lines)),
  }
}

/** The object that a risk is about, or else its release. */
function targetOf({ risk, sentence }: RiskLine, releases: readonly ReleaseAccount[]): string | undefined {
  const targets = releases.flatMap(({ name, objects }, index) => {
    if (name !== sentence[1]) return []
    const at = objects.findIndex(
      ({ object, importance }) =>
        importance === 'risk' && risk.object && objectTitle(object) === objectTitle(risk.object),
    )
    return at < 0 ? `r${index}` : `r${index}-${at}`
  })
  return targets.find((id) => id.includes('-')) ?? targets[0]
}
