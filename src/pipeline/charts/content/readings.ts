const ESCAPE = /\\{1,4}(?:x([\da-f]{2})|u00([\da-f]{2})|[nrt]|\r?\n[ \t]*)/gi
/** As `base64` breaks its output. */
const BASE64_LINE_BREAK = /\n(?<=[A-Za-z\d+/]{60}\r?\n)[ \t]*/g
/** What `{{` becomes in base64, at each of the three places that it can have among the bytes. */
const BASE64_BRACES = /e3[s-v]|[HXn3]t7|7e[w-z\d+/]/
const BASE64_RUN = /[A-Za-z\d+/]{24,}/g

/**
 * The text, followed by the decoded forms in which it might reach `tpl`: with string escapes resolved, with UTF-16's
 * NULs removed, and any base64 that holds a template action. They are only searched for words, so need not be exact.
 */
export function readingsOf(text: string): string {
  const narrow = text.replaceAll('\0', '')
  const unescaped = narrow.replace(ESCAPE, (sequence, byte?: string, unit?: string) => {
    const code = byte ?? unit
    return code ? String.fromCharCode(Number.parseInt(code, 16)) : sequence.includes('\n') ? '' : '\n'
  })
  const joined = unescaped.replace(BASE64_LINE_BREAK, '')
  const runs = (BASE64_BRACES.test(joined) && joined.match(BASE64_RUN)) || []
  const decoded = runs.map((run) => Buffer.from(run, 'base64').toString('latin1')).filter(holdsAction)
  return [text, ...(unescaped === text ? [] : [unescaped]), ...decoded].join('\n')
}

/** Binary data such as a key holds `{{` now and then, but seldom with printable text after it. */
function holdsAction(text: string): boolean {
  return /\{\{[\s -~]{8}/.test(text)
}
