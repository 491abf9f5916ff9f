import { readingsOf } from './readings.ts'

/**
 * A function or object that a chart's text mentions. `lookup` is in a template action, so it may run. `text:lookup` is
 * in values or a template's plain text, and can run only through `tpl`. `file:lookup` is in another file, and needs
 * both `tpl` and `.Files`.
 */
export type TemplateUsage = Word | `text:${Word}` | `file:${Word}`

type Word = keyof typeof WORDS

/** Sprig's functions whose result differs from call to call. `keys` and `values` give a map's content in any order. */
export const RANDOM_FUNCTION =
  /(?<![\w.$])(rand[A-Z]\w*|gen[A-Z]\w*|uuidv4|now|ago|htpasswd|bcrypt|encryptAES|shuffle|keys|values)(?![\w:.])/

const WORDS = {
  lookup: /\blookup\b/,
  // `toYaml $` prints the capabilities with everything else.
  capabilities: /\bCapabilities\b|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
  apiVersions:
    /\bAPIVersions\b|\bCapabilities\b(?!\.(Kube|Helm)Version)|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
  revision:
    /\bRevision\b|\.Release\s*\|\s*to[A-Z]|\bto[A-Z]\w+\s+\$?\.Release(?![\w.])|\bto(Yaml|Json|PrettyJson|RawJson)\s+\$(?![\w.])/,
  random: RANDOM_FUNCTION,
  tpl: /\btpl\b/,
  files: /\bFiles\b/,
} as const

const SUBCHART_PREFIX = /^(charts\/[^/]+\/)+/
const TOKEN = /\}\}|"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'/g

export function usagesInFile(path: string, bytes: Buffer): TemplateUsage[] {
  const own = path.replace(SUBCHART_PREFIX, '')
  const text = bytes.toString('latin1')
  if (own.startsWith('templates/')) {
    const { actions, plain } = splitTemplate(text)
    return [...wordsIn(actions.join('\n')), ...wordsIn(withoutComments(plain)).map((word) => `text:${word}` as const)]
  }
  if (own === 'values.yaml' || own === 'Chart.yaml') {
    return wordsIn(withoutComments(text)).map((word) => `text:${word}` as const)
  }
  return text.includes('{{') ? wordsIn(text).map((word) => `file:${word}` as const) : []
}

export function mayUse(word: Word, usages: readonly TemplateUsage[]): boolean {
  if (usages.includes(word)) return true
  if (!usages.includes('tpl')) return false
  const readsFiles = usages.includes('files') || usages.includes('text:files')
  return usages.includes(`text:${word}`) || (readsFiles && usages.includes(`file:${word}`))
}

function wordsIn(text: string): Word[] {
  const readings = readingsOf(text)
  return (Object.keys(WORDS) as Word[]).filter((word) => WORDS[word].test(readings))
}

/** A line that looks like a comment may be data in a block, so one that holds part of an action stays. */
function withoutComments(text: string): string {
  return text.replace(/^[ \t]*#(?!.*(\{\{|\}\})).*/gm, '')
}

/** Separates a template's actions from its plain text, and drops its comments. A `}}` in a string ends no action. */
export function splitTemplate(text: string): { actions: string[]; plain: string } {
  const halves = { actions: [] as string[], plain: '' }
  let position = 0
  for (let start = text.indexOf('{{'); start >= 0; start = text.indexOf('{{', position)) {
    halves.plain += text.slice(position, start)
    const isComment = /^\{\{(-\s)?\/\*/.test(text.slice(start, start + 6))
    const commentEnd = isComment ? text.indexOf('*/', start) : -1
    position = actionEnd(text, Math.max(start, commentEnd))
    halves.actions.push(text.slice(Math.max(start, commentEnd), position))
  }
  halves.plain += text.slice(position)
  return halves
}

function actionEnd(text: string, from: number): number {
  TOKEN.lastIndex = from
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    if (token[0] === '}}') return TOKEN.lastIndex
  }
  return text.length
}
