/** Go's `strconv.ParseBool`. Undefined for any other text. */
export function parseGoBoolean(text: string | undefined): boolean | undefined {
  if (/^(1|t|T|true|True|TRUE)$/.test(text ?? '')) return true
  return /^(0|f|F|false|False|FALSE)$/.test(text ?? '') ? false : undefined
}
