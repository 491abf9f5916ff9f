import { essenceOf } from './redact/matcher.ts'
import type { Redactor } from './redact/redactor.ts'

/**
 * Follows a secret through a function that leaves it unrecognisable, as decoding, cutting, replacing or hashing do.
 * Each line that came out is then a secret too, unless it shows nothing but what the arguments show anyway.
 * Splitting `user:walrus-tusk` at the dash makes `user:walrus` a secret if `walrus-tusk` is one. Joining it to more text
 * makes none, since the redactor still finds it there.
 */
export function registerDerivedSecret(given: readonly string[], made: readonly string[], redactor: Redactor): void {
  const secretsIn = (texts: readonly string[]): number =>
    texts.reduce((count, text) => count + redactor.find(text).length, 0)
  const before = secretsIn(given)
  if (before === 0 || secretsIn(made) >= before) return
  const shown = given.map((text) => essenceOf(redactor.redact(text)))
  for (const line of made.flatMap((text) => text.split('\n'))) {
    const essence = essenceOf(redactor.redact(line))
    if (redactor.searchesFor(line) && !shown.some((text) => text.includes(essence))) redactor.add(line)
  }
}
