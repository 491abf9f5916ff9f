const isLetter = (character: string) => /\p{L}/u.test(character)
const isDigit = (character: string | undefined) => character !== undefined && character >= '0' && character <= '9'

/** go-yaml's natural order: punctuation, then numbers by value, then letters. v3 puts `1a` before `1.5`. */
export function compareKeys(a: string, b: string, isV3: boolean): number {
  let at = 0
  while (at < a.length && a.codePointAt(at) === b.codePointAt(at)) at++
  const [left, right] = [a.codePointAt(at), b.codePointAt(at)]
  if (left === undefined || right === undefined) return a.length - b.length
  const [leftIsLetter, rightIsLetter] = [isLetter(String.fromCodePoint(left)), isLetter(String.fromCodePoint(right))]
  if (leftIsLetter && rightIsLetter) return left - right
  if (leftIsLetter || rightIsLetter) return leftIsLetter === (isV3 && isDigit(a[at - 1])) ? -1 : 1
  // Zeros after a non-zero digit are not leading zeros, so they must count.
  const lead = (a[at] === '0' || b[at] === '0') && followsNonZeroDigit(a, at) ? '1' : '0'
  const [leftDigits, rightDigits] = [digitsAt(a, at), digitsAt(b, at)]
  const difference = BigInt.asIntN(64, BigInt(lead + leftDigits)) - BigInt.asIntN(64, BigInt(lead + rightDigits))
  return Number(difference) || leftDigits.length - rightDigits.length || left - right
}

function followsNonZeroDigit(text: string, at: number): boolean {
  let before = at - 1
  while (text[before] === '0') before--
  return isDigit(text[before])
}

function digitsAt(text: string, start: number): string {
  let end = start
  while (isDigit(text[end])) end++
  return text.slice(start, end)
}
