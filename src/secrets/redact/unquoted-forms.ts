/** What YAML and helm make of a secret that a template wrote without quotes. */

import { formatFloat } from '../../lang/go/numbers.ts'
import { MAX_PASSWORD_LENGTH } from './encodings.ts'

const NUMBER = /^-?[1-9]\d*(\.\d+)?$/

/** Helm reads every number as a float, and prints a large one with an exponent. */
export function asHelmPrints(secret: string): string {
  return NUMBER.test(secret) ? formatFloat(Number(secret)) : secret
}

/** A chart's schema complains of a number in these forms: `482,193` and `4.8219305×10⁰⁷`. */
export function asSchemaPrints(secret: string): string[] {
  if (!NUMBER.test(secret) || secret.length > MAX_PASSWORD_LENGTH) return []
  const raised = (digits: string): string => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)))
  const scientific = asHelmPrints(secret).replace(/e\+(\d+)/, (_, exponent: string) => `×10${raised(exponent)}`)
  return [Number(secret).toLocaleString('en-US'), scientific]
}

/** What is left when YAML takes a part for a comment, an anchor, a tag or another entry: `horse #x` is read as `horse`. */
export function yamlPieces(secret: string): string[] {
  if (secret.length > MAX_PASSWORD_LENGTH || secret.includes('\n')) return []
  const rests = [secret.replace(/\s#.*/, ''), secret.replace(/^[*&!]/, ''), secret.replace(/^[&!]\S*\s+/, '')]
  const entries = secret.split(/^[*&!]|[,[\]{}]|:\s/).map((entry) => entry.trim())
  const mayBePassword = (entry: string): boolean =>
    !/[\s./="']/.test(entry) && /[a-z]/.test(entry) && /[A-Z\d]/.test(entry)
  return [...rests, ...entries.filter(mayBePassword)].filter((piece) => piece !== secret)
}
