/** Users' text for one line of Markdown or a table cell. As code, it can hold no markup, mention or link. */
export function inlineCode(text: string): string {
  const oneLine = text.replace(/\s*[\r\n]\s*/g, ' ')
  if (!oneLine.trim()) return ''
  const ticks = '`'.repeat(longestRunOfTicks(oneLine) + 1)
  const padding = /^`|`$/.test(oneLine) ? ' ' : ''
  return `${ticks}${padding}${oneLine}${padding}${ticks}`
}

export function tableCode(text: string): string {
  return inlineCode(text).replaceAll('|', '\\|')
}

/** Whether text can be printed unquoted: nothing in it could be markup, a mention or a link. */
export function isPlain(text: string): boolean {
  return /^[a-z][a-z\d ,.:;'()/-]*$/i.test(text) && !/:\S|www\./i.test(text)
}

/** Users' text inside an HTML element, such as `<summary>`, where Markdown's own quoting does not work. */
export function htmlCode(text: string): string {
  return `<code>${text.replace(/\s+/g, ' ').replace(/[&<>"`|]/g, (char) => `&#${char.charCodeAt(0)};`)}</code>`
}

/** At most `bytes` of UTF-8, cut at the end of a line where there is one. */
export function cutToBytes(text: string, bytes: number): string {
  if (Buffer.byteLength(text) <= bytes) return text
  const start = Buffer.from(text)
    .subarray(0, Math.max(0, bytes))
    .toString()
    .replace(/\uFFFD+$/, '')
  return start.includes('\n') ? start.slice(0, start.lastIndexOf('\n')) : start
}

/** About `bytes` of UTF-8 without the middle: the start says what failed, and the end of a program's output says why. */
export function withoutMiddle(text: string, bytes: number): string {
  if (Buffer.byteLength(text) <= bytes) return text
  const end = Buffer.from(text)
    .subarray(-Math.ceil((bytes * 3) / 4))
    .toString()
  return `${cutToBytes(text, bytes / 4)}\n… cut …\n${end.replace(/^.*\n|^\uFFFD+/, '')}`
}

function longestRunOfTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0)
}
