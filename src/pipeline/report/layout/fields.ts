import type { Sentence } from '../../plan/risks/risk.ts'
import { hunkLines } from '../account/hunk-lines.ts'
import { asNotes, placeOfCause, presentable, urlOfCause } from '../account/texts.ts'
import type { ObjectAccount, ReleaseAccount } from '../account/types.ts'
import { block } from '../markdown/blocks.ts'
import type { ReviewParts, Section } from '../markdown.ts'
import { sentenceText } from '../wording.ts'

/** Every name that a template may use. Teams' templates depend on them, so none may go. */
export const FIELDS: readonly string[] = `
  icon verdict sections failures risks notes table scope upgrades diffs releases length
  severity label kind text name title environments action chart version counts waiting
  consequences verb edits causes place url objects namespace change remarks diff`
  .trim()
  .split(/\s+/)

const MAX_TEXT_LENGTH = 1000
/** What could be markup or a link. Between `<code>` tags Markdown still looks for these. */
const MARKUP = /[&<>"'`|*_~[\]\\$@]|:(?=\/)|(?<=www)\./gi

/** Markdown of ours, which is printed as it is. */
export class Markup {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  toString(): string {
    return this.#text
  }
}

/** Markdown of ours that shrinks if the comment is too long. An object's diff has no `share` of its own. */
export class Flexible {
  readonly #section: Pick<Section, 'piece'> & Partial<Section>

  constructor(section: Pick<Section, 'piece'> & Partial<Section>) {
    this.#section = section
  }

  section(): Pick<Section, 'piece'> & Partial<Section> {
    return this.#section
  }
}

/**
 * Users' text, for a place that we cannot know: a paragraph, a table's cell or an HTML element. Backticks would protect
 * it only in the first, and entities alone would leave a mention working.
 */
export function codeAnywhere(text: string): string {
  const line = text.replace(/\s+/g, ' ')
  const short = line.length > MAX_TEXT_LENGTH ? `${line.slice(0, MAX_TEXT_LENGTH).replace(/\p{Cs}$/u, '')}…` : line
  return short.trim() && `<code>${short.replace(MARKUP, (char) => `&#${char.charCodeAt(0)};`)}</code>`
}

/** What a team's template is given. No field is ever undefined, so one that is was asked for in the wrong place. */
export function fieldsOf({ icon, verdict, sections, filesUrl, ...parts }: ReviewParts, hide: (text: string) => string) {
  const { risks, releases } = presentable(parts.account, hide)
  return {
    icon: new Markup(icon),
    verdict: new Markup(verdict),
    sections: Object.fromEntries(
      Object.entries(sections).map(([name, section]) => [name, section.piece.whole && new Flexible(section)]),
    ),
    risks: risks.map(({ risk: { severity, kind }, label, sentence }) => ({
      severity,
      kind,
      label,
      text: told(sentence),
    })),
    releases: releases.map((release) => releaseFields(release, filesUrl)),
  }
}

function releaseFields(release: ReleaseAccount, filesUrl: string | undefined) {
  const { name, title, places, environments, action, details, chart, version, counts, waiting, ...more } = release
  const { consequences, edits, versionLabels, causes, objects, ...rest } = more
  return {
    ...{ name, title, environments, action, chart, version, counts, waiting },
    consequences: consequences.map(({ verb, sentence }) => ({ verb, text: told(sentence) })),
    edits: edits.map(told),
    causes: causes.map((cause) => ({
      text: cause.deleted ? 'deleted' : (cause.text ?? ''),
      place: placeOfCause(cause),
      url: filesUrl && !cause.deleted ? new Markup(urlOfCause(cause, filesUrl)) : '',
    })),
    notes: [...details, ...asNotes(rest).map(told)],
    objects: objects.map(objectFields),
  }
}

function objectFields({ object: { kind, name, namespace }, word, remarks, gist, hunks }: ObjectAccount) {
  const lines = hunkLines(hunks)
  return {
    ...{ kind, name, namespace, change: word },
    remarks: [...remarks, ...(gist ? [gist] : [])].map(told),
    diff: lines.length > 0 ? new Flexible({ piece: block(lines, 'diff') }) : '',
  }
}

function told(sentence: Sentence): Markup {
  return new Markup(sentenceText(sentence, codeAnywhere))
}
