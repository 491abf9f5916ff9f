import { sourceOf } from '../base/errors/source.ts'
import { fillField } from '../valet/format/fields.ts'
import { realSources } from '../valet/values/sources.ts'
import { Values as Evaluator, writtenValues } from '../valet/values/values.ts'
import { inSession } from './boundary.ts'
import type { CallOptions } from './call-options.ts'
import type { Values } from './step-specs.ts'

/** An empty field takes the value named by `key`, or else `default`. Then it is rendered, if `template` is set. */
export interface FieldRule {
  readonly key?: string
  readonly default?: string | number
  readonly template?: boolean
}

/** Strongest first: a later map only fills the keys that are still absent. */
export function mergeValues(...levels: readonly (Values | undefined)[]): Values {
  return Object.fromEntries(levels.toReversed().flatMap((level) => Object.entries(level ?? {})))
}

/** One value, with its prefix evaluated. An absent key is an error. */
export function getValue(values: Values, key: string, options: CallOptions = {}): Promise<string> {
  return evaluating(values, options, (evaluator) => evaluator.get(key))
}

/** Every value, with its prefix evaluated. */
export function renderValues(values: Values, options: CallOptions = {}): Promise<Values> {
  return evaluating(values, options, async (evaluator) => Object.fromEntries(await evaluator.all()))
}

/** Renders a Go template. `lenient` is Valet's `Load`: no Sprig, and a missing key prints `<no value>`. */
export function renderTemplate(
  text: string,
  values: Values,
  options: CallOptions & { readonly lenient?: boolean } = {},
): Promise<string> {
  return evaluating(values, options, (evaluator) => evaluator.render(sourceOf({ path: 'template', text }), options))
}

/** A copy of `fields` with the rules applied. A field whose default is a number gives a number, and counts 0 as empty. */
export function renderFields<T extends object>(
  fields: T,
  rules: { readonly [Key in keyof T]?: FieldRule },
  values: Values,
  options: CallOptions = {},
): Promise<T> {
  return evaluating(values, options, async (evaluator) => {
    const filled = new Map<string, unknown>(Object.entries(fields))
    for (const [name, rule = {}] of Object.entries<FieldRule | undefined>(rules)) {
      const given = filled.get(name) ?? ''
      if (typeof given !== 'string' && typeof given !== 'number') continue
      const text = String(given || '')
      const written = { text, origin: { file: { path: name, text }, offset: 0 } }
      const result = await fillField(written, { ...rule, default: rule.default?.toString() }, evaluator)
      filled.set(name, typeof given === 'number' || typeof rule.default === 'number' ? Number(result) : result)
    }
    return Object.fromEntries(filled) as T
  })
}

function evaluating<T>(values: Values, options: CallOptions, work: (evaluator: Evaluator) => Promise<T>): Promise<T> {
  return inSession(options, ({ runtime, redactor }) =>
    work(new Evaluator(writtenValues(Object.entries(values), 'values'), realSources(runtime, redactor))),
  )
}
