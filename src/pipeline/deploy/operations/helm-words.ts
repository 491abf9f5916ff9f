/** Helm says these after a dry run too. */
const CLAIMS = [
  /^Release ".*" (has been upgraded\.|does not exist\. Installing it now\.)/,
  /^Rollback was a success!/,
  /^release ".*" uninstalled$/,
]

/** What helm says of every release that it has changed. The table at the end of a deploy tells the same. */
const ROUTINE = [...CLAIMS, /^(NAME|LAST DEPLOYED|NAMESPACE|STATUS|REVISION|DESCRIPTION|TEST SUITE): /]

/** The output of a dry run, without the lines that say that the release has changed. */
export function withoutClaims(said: string): string {
  return said
    .split(/\r?\n/)
    .filter((line) => !CLAIMS.some((pattern) => pattern.test(line)))
    .join('\n')
}

/** Splits helm's output into its routine lines, and the rest: warnings, objects that it kept, and the chart's notes. */
export function apartFromRoutine(said: string, title: string): { routine: string; rest: string } {
  const lines = said.split(/\r?\n/)
  const start = lines.indexOf('NOTES:')
  const notes = start < 0 ? [] : [`${title}: NOTES:`, ...lines.splice(start).slice(1)]
  const isRoutine = (line: string): boolean => ROUTINE.some((pattern) => pattern.test(line))
  return {
    routine: lines.filter(isRoutine).join('\n'),
    rest: [...lines.filter((line) => line && !isRoutine(line)), ...notes].join('\n'),
  }
}
