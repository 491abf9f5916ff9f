import { createHash } from 'node:crypto'
import Handlebars from 'handlebars/dist/cjs/handlebars.js'
import type { Plan } from '../../plan/plan.ts'
import { joinShards } from '../account/places.ts'
import { presentable } from '../account/texts.ts'
import { type MarkdownOptions, reviewParts } from '../markdown.ts'
import { count } from '../wording.ts'
import { PAGE, PARTIALS } from './markup.ts'
import type { Row } from './rows.ts'
import { SCRIPT } from './script.ts'
import { STYLE } from './style.ts'
import { viewOf } from './view.ts'

export interface PageOptions extends Omit<MarkdownOptions, 'limit'> {
  /** Hides secrets. It is given each text, and never the page, whose style and script must stay as they are. */
  hide(text: string): string
}

/** The whole review as one HTML file. Its policy lets it load nothing, and run no script but its own. */
export function htmlReview(plans: readonly Plan[], options: PageOptions): string {
  const { account, verdict } = reviewParts(plans, options)
  const environments = [...new Set(joinShards(plans).map(({ environment }) => environment))]
  const shown = presentable({ account, environments, failures: options.failures ?? [] }, options.hide)
  const policy = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`
  const view = viewOf(shown.account, shown.environments, options.filesUrl)
  return Handlebars.compile(PAGE, { preventIndent: true })(
    { ...view, verdict, failures: shown.failures, policy, style: STYLE, script: SCRIPT },
    { helpers: HELPERS, partials: Object.fromEntries(Object.entries(PARTIALS).map(compiled)) },
  )
}

const HELPERS = {
  sentence: (parts: readonly string[]) => new Handlebars.SafeString(everyOtherIn('code', parts)),
  count: (items: readonly unknown[], noun: string) => count(items.length, noun),
  // There may be a hundred thousand rows, which a partial would take seconds over.
  row: ({ isChanged, before, after }: Row) => {
    const cell = (parts: Row['before'], tone: string): string =>
      parts ? `<td${isChanged ? ` class="${tone}"` : ''}>${everyOtherIn('mark', parts)}</td>` : '<td class="gap"></td>'
    return new Handlebars.SafeString(`<tr>${cell(before, 'old')}${cell(after, 'new')}</tr>`)
  },
}

function everyOtherIn(tag: string, parts: readonly string[]): string {
  return parts
    .map(Handlebars.escapeExpression)
    .map((text, index) => (index % 2 === 0 ? text : `<${tag}>${text}</${tag}>`))
    .join('')
}

function compiled([name, text]: [string, string]): [string, HandlebarsTemplateDelegate] {
  return [name, Handlebars.compile(text, { preventIndent: true })]
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`
}
