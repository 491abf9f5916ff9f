import { sourceAt } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { parseDuration } from '../../lang/go/duration.ts'
import { howToGive } from '../values/advice.ts'
import { Values, type Written } from '../values/values.ts'
import { complain, type DecodeContext, type Decoder, mapped, pairsOf, readText, readValues } from './shape.ts'

/** An empty field takes the value named by `key`, or else `default`. Then it is rendered, if `template` says so. */
export interface FieldRules {
  readonly key?: string | undefined
  readonly default?: string | undefined
  readonly template?: boolean | undefined
  readonly required?: boolean
  /** Returns what the text should be, such as "a whole number", or false if it is valid. */
  readonly expects?: (text: string) => string | false
}

/** Node's timers end at 2^31 ms. */
export const MAX_DURATION_MS = 24 * 24 * 3_600_000

export function text(rules: FieldRules = {}): Decoder<string> {
  return (node, place) => {
    const written = readText(node, place)
    const isFinal = written.text ? !(rules.template && written.text.includes('{{')) : !rules.key && !rules.default
    const fault = isFinal && (!node || node.kind === 'scalar') && faultOf(written.text, rules, place)
    if (fault) place.problems.push(fault)
    return async (values) => {
      const filled = await fillField(written, rules, values)
      const lateFault = faultOf(filled, rules, place)
      if (lateFault && !values.sources.usedPlaceholder()) throw lateFault
      return filled
    }
  }
}

export async function fillField({ text, origin }: Written, rules: FieldRules, values: Values): Promise<string> {
  const { key, required } = rules
  const takesKey = !text && key && (values.written.has(key) || (required && values.sources.absent))
  const chosen = (takesKey ? await values.get(key) : text) || rules.default || ''
  return rules.template ? values.render(sourceAt(chosen, origin)) : chosen
}

export const requiredText = text({ required: true })

/** A file that is loaded through a registry. */
export const loadedPath = text({ required: true, template: true })

export const namespaceOrValue = text({ key: 'Namespace' })

/** A whole number, where zero means the default. It stays text, since generated docs may put a placeholder there. */
export function count(fallback: number, key?: string): Decoder<string> {
  const expects = (given: string): string | false => !/^\d{1,9}$/.test(given) && 'a whole number'
  return mapped(text({ default: String(fallback), key, expects }), (given) =>
    Number(given) === 0 ? String(fallback) : given,
  )
}

/** A Go duration. Give it to `milliseconds`. */
export function duration(fallback: string): Decoder<string> {
  const expects = (given: string): string | false =>
    (parseDuration(given) ?? -1n) < 0n && 'a duration such as 500ms, 30s or 1m30s'
  return text({ default: fallback, template: true, expects })
}

export function milliseconds(given: string): number {
  return Math.min(MAX_DURATION_MS, Number((parseDuration(given) ?? 0n) / 1_000_000n))
}

export function oneOf(choices: readonly string[], fallback?: string): Decoder<string> {
  return text({ default: fallback, expects: (given) => !choices.includes(given) && `one of ${choices.join(', ')}` })
}

export function boolean(fallback: boolean): Decoder<boolean> {
  return (node, place) => {
    const given = readText(node, place).text
    const isOn = /^(true|yes|on|y)$/i.test(given)
    if (!isOn && !/^(false|no|off|n|)$/i.test(given)) complain(place, `${place.name} must be true or false`)
    return async () => (given ? isOn : fallback)
  }
}

export function textMap(rules?: FieldRules): Decoder<Readonly<Record<string, string>>> {
  return mapped(pairsOf(text(rules)), (pairs) => Object.fromEntries(pairs.map(([key, value]) => [key.text, value])))
}

/** A map of values with prefixes. Its `key:` and `template:` see its own entries first, and then the step's values. */
export const evaluatedMap: Decoder<ReadonlyMap<string, string>> = (node, place) => {
  const written = readValues(node, place)
  return async (outer) => {
    const values = new Values(written, outer.sources).over(outer.written)
    const evaluated = new Map<string, string>()
    for (const key of [...written.keys()].sort()) evaluated.set(key, await values.get(key))
    return evaluated
  }
}

function faultOf(
  given: string,
  { required, key, expects }: FieldRules,
  { name, origin }: DecodeContext,
): UserError | false {
  if (!given) {
    const hint = key && `it can also come from the value ${key}: ${howToGive(key)}`
    return required === true && new UserError(`${name} is required`, { origin, hint })
  }
  const wanted = expects?.(given)
  return wanted ? new UserError(`${name} must be ${wanted}, not "${given}"`, { origin }) : false
}
