import type { Json } from '../base/json.ts'

/** Undefined for text that is no JSON. The parser's message is dropped, since it would quote text that may be secret. */
export function jsonIn(text: string): Json | undefined {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
