// Tells a call of a template function from the same word in prose. Charts are full of such prose: a CRD's description
// says "the keys are used to lookup values", and none of the three words is a call.
//
// A word is a call where it stands in an action, outside its strings. Text may also become a template, through `tpl`,
// even without braces of its own. So anywhere else a word counts if it is written as only a call would be.

const STRING = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'/g
const TOKEN = new RegExp(String.raw`\}\}|${STRING.source}`, 'g')

/** Sprig's functions whose result differs from call to call, and whose names are no English words. */
const RANDOM_NAME =
  'rand(?:Alpha|AlphaNum|Ascii|Bytes|Int|Numeric)|gen(?:CA|SelfSignedCert|SignedCert)(?:WithKey)?|genPrivateKey|uuidv4|encryptAES'
/** `keys` and `values` give a map's content in any order, unless it is sorted or counted at once. */
const UNORDERED = String.raw`(?<!\b(?:sortAlpha|len) \()(?:keys|values)(?![\s\w$.]*(?:\|\s*uniq\s*)?\|\s*(?:sortAlpha|len)\b)`

/** How an argument starts: as a string, a variable, a field, a group, or a blank that `printf` fills. */
const ARGUMENT = String.raw`[\\"'\x60$.(%]`
const FIRST_OF_SEVERAL = String.raw`(?:[\\"'\x60$.%]\S*\s+${ARGUMENT}|\(\s*(?:[$.(]|\w+\s+${ARGUMENT}))`

const FUNCTIONS = {
  lookup: {
    word: /\blookup\b/,
    inCode: /(?<![\w.$])lookup\b/,
    // The name alone in a string may be put into a call by `printf`.
    anywhere: new RegExp(String.raw`\blookup\s+${FIRST_OF_SEVERAL}|^["\x60]lookup["\x60]$`),
  },
  random: {
    word: new RegExp(String.raw`\b(?:${RANDOM_NAME}|now|ago|htpasswd|bcrypt|shuffle|keys|values)\b`),
    inCode: new RegExp(
      String.raw`(?<![\w.$])(?:${RANDOM_NAME}|now|ago|htpasswd|bcrypt|shuffle|${UNORDERED})(?![\w:.])`,
    ),
    anywhere: new RegExp(String.raw`(?<![\w.$])(?:(?:${RANDOM_NAME})(?![\w:.])|now \| \w|(?:htpasswd|bcrypt) [\\"$.])`),
  },
} as const

export type TemplateFunction = keyof typeof FUNCTIONS

export interface TemplateParts {
  readonly actions: readonly string[]
  /** With a `$` where each action was, since its result may be an argument in the text. */
  readonly plain: string
}

/** Whether a text would call the function if it were run as a template, or as the inside of an action. */
export function textCalls(name: TemplateFunction, text: string): boolean {
  const { word, anywhere } = FUNCTIONS[name]
  if (!word.test(text)) return false
  return anywhere.test(text) || splitTemplate(text).actions.some((action) => actionCalls(name, action))
}

export function actionCalls(name: TemplateFunction, action: string): boolean {
  const { word, inCode } = FUNCTIONS[name]
  if (!word.test(action)) return false
  return inCode.test(action.replace(STRING, '$')) || (action.match(STRING) ?? []).some((text) => textCalls(name, text))
}

/** Puts another function's name in the place of each call in an action. Strings and plain text stay as they are. */
export function replaceCalls(name: TemplateFunction, template: string, other: string): string {
  const { word, inCode } = FUNCTIONS[name]
  if (!word.test(template)) return template
  const calls = new RegExp(inCode, 'g')
  let replaced = ''
  let position = 0
  for (const { from, end } of actionsIn(template)) {
    const code = template.slice(from, end).replace(STRING, (text) => '$'.padEnd(text.length))
    for (const call of code.matchAll(calls)) {
      replaced += template.slice(position, from + call.index) + other
      position = from + call.index + call[0].length
    }
  }
  return replaced + template.slice(position)
}

/** Separates a template's actions from its plain text, and drops its comments. A `}}` in a string ends no action. */
export function splitTemplate(text: string): TemplateParts {
  const actions: string[] = []
  let plain = ''
  let position = 0
  for (const { start, from, end } of actionsIn(text)) {
    plain += `${text.slice(position, start)}$`
    actions.push(text.slice(from, end))
    position = end
  }
  return { actions, plain: plain + text.slice(position) }
}

/** `from` is where an action's code starts, which is after its comment. */
function* actionsIn(text: string): Generator<{ start: number; from: number; end: number }> {
  let end = 0
  for (let start = text.indexOf('{{'); start >= 0; start = text.indexOf('{{', end)) {
    const isComment = /^\{\{(-\s)?\/\*/.test(text.slice(start, start + 6))
    const from = Math.max(start, isComment ? text.indexOf('*/', start) : -1)
    end = actionEnd(text, from)
    yield { start, from, end }
  }
}

function actionEnd(text: string, from: number): number {
  TOKEN.lastIndex = from
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    if (token[0] === '}}') return TOKEN.lastIndex
  }
  return text.length
}
