/** Text as a Markdown code block that nothing in it can close. Only ticks at the start of a line could. */
export function fenced(text: string, language = ''): string {
  const runs = [...text.matchAll(/^[ \t]*(`+)/gm)].map(([, run = '']) => run.length)
  const fence = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run), 2) + 1)
  return `${fence}${language}\n${text}\n${fence}`
}
