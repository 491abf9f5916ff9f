import { actionCalls, replaceCalls, splitTemplate, type TemplateFunction, textCalls } from './calls.ts'
import { readingsOf } from './readings.ts'

/**
 * A function or object that a chart's text uses. `lookup` is in a template action, so it may run. `text:lookup` is
 * in values or a template's plain text, and can run only through `tpl`. `file:lookup` is in another file, and needs
 * both `tpl` and `.Files`.
 */
export type TemplateUsage = Word | `text:${Word}` | `file:${Word}`

type Word = keyof typeof WORDS | TemplateFunction

const FUNCTIONS = ['lookup', 'random'] as const

const WORDS = {
  // `toYaml $` prints the capabilities with everything else.
  capabilities: /\bCapabilities\b|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
  apiVersions:
    /\bAPIVersions\b|\bCapabilities\b(?!\.(Kube|Helm)Version)|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
  revision:
    /\bRevision\b|\.Release\s*\|\s*to[A-Z]|\bto[A-Z]\w+\s+\$?\.Release(?![\w.])|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
  tpl: /\btpl\b/,
  files: /\bFiles\b/,
} as const

const SUBCHART_PREFIX = /^(charts\/[^/]+\/)+/

export function isTemplate(path: string): boolean {
  return path.replace(SUBCHART_PREFIX, '').startsWith('templates/')
}

export function usagesInFile(path: string, bytes: Buffer): TemplateUsage[] {
  const own = path.replace(SUBCHART_PREFIX, '')
  const text = bytes.toString('latin1')
  if (isTemplate(path)) {
    const { actions, plain } = splitTemplate(text)
    const inActions = wordsInActions(actions)
    const inText = wordsIn(withoutComments(plain))
    inText.push(...FUNCTIONS.filter((name) => inActions.includes(name) && quotesCall(name, text)))
    return [...inActions, ...inText.map((word) => `text:${word}` as const)]
  }
  if (own === 'values.yaml' || own === 'Chart.yaml') {
    return wordsIn(withoutComments(text)).map((word) => `text:${word}` as const)
  }
  // Helm keeps the schema out of `.Files`.
  return own !== 'values.schema.json' && text.includes('{{') ? wordsIn(text).map((word) => `file:${word}` as const) : []
}

export function mayUse(word: Word, usages: readonly TemplateUsage[]): boolean {
  if (usages.includes(word)) return true
  if (!usages.includes('tpl')) return false
  const readsFiles = usages.includes('files') || usages.includes('text:files')
  return usages.includes(`text:${word}`) || (readsFiles && usages.includes(`file:${word}`))
}

function wordsIn(text: string): Word[] {
  const readings = readingsOf(text)
  const names = namesIn(readings).filter((name) => name !== 'revision' || readsRevision(readings))
  return [...names, ...FUNCTIONS.filter((name) => textCalls(name, readings))]
}

function wordsInActions(actions: readonly string[]): Word[] {
  const code = actions.join('\n')
  const readings = readingsOf(code)
  const decoded = readings.slice(code.length)
  const calls = (name: TemplateFunction): boolean =>
    actions.some((action) => actionCalls(name, action)) || textCalls(name, decoded)
  return [...namesIn(readings), ...FUNCTIONS.filter(calls)]
}

/** A call inside a string of an action is text as well. */
function quotesCall(name: TemplateFunction, template: string): boolean {
  return wordsInActions(splitTemplate(replaceCalls(name, template, 'fail')).actions).includes(name)
}

/** Unlike the other names, this one is also a word that starts sentences. */
function readsRevision(text: string): boolean {
  return /\.Release\b/.test(text) || splitTemplate(text).actions.some((action) => WORDS.revision.test(action))
}

function namesIn(text: string): Word[] {
  return (Object.keys(WORDS) as (keyof typeof WORDS)[]).filter((word) => WORDS[word].test(text))
}

/** A line that looks like a comment may be data in a block, so one that holds part of an action stays. */
function withoutComments(text: string): string {
  return text.replace(/^[ \t]*#(?!.*(\{\{|\}\})).*/gm, '')
}
