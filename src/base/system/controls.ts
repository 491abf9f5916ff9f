import { stripVTControlCharacters } from 'node:util'

/** Somebody else's text, such as a pod's log, must not move the cursor, colour the terminal or retitle the window. */
export function withoutControls(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '')
}
