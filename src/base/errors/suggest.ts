/** `did you mean "x"?` for the nearest of the known names, if one is near enough to be a typo. */
export function suggest(typed: string, known: Iterable<string>): string | undefined {
  const nearest = nearestName(typed, known)
  return nearest === undefined ? undefined : `did you mean "${nearest}"?`
}

export function nearestName(
  typed: string,
  known: Iterable<string>,
  maxEdits = Number.POSITIVE_INFINITY,
): string | undefined {
  let best: string | undefined
  let bestDistance = Math.min(maxEdits, Math.max(1, Math.floor(typed.length / 3))) + 1
  for (const name of known) {
    if (Math.abs(name.length - typed.length) >= bestDistance) continue
    const distance = editDistance(typed.toLowerCase(), name.toLowerCase())
    if (distance < bestDistance) [best, bestDistance] = [name, distance]
  }
  return best
}

/** Swapping two neighbours counts as one edit, since that is the commonest typo. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    rows.push(row)
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Number.POSITIVE_INFINITY
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swapped))
    }
  }
  return at(a.length, b.length)
}
