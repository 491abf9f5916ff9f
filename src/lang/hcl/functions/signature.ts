import type { HclValue } from '../value.ts'

type Converter<T> = (value: HclValue) => T
type Converted<P> = { -readonly [I in keyof P]: P[I] extends Converter<infer T> ? T : never }

export interface HclFunction {
  readonly arity: number
  readonly takesMore: boolean
  run(args: readonly HclValue[]): HclValue
}

export type HclFunctions = Readonly<Record<string, HclFunction>>

export const anything: Converter<HclValue> = (value) => value

function convertAll<P extends readonly Converter<unknown>[]>(converters: P, args: readonly HclValue[]): Converted<P> {
  return converters.map((convert, index) => convert(args[index] ?? null)) as Converted<P>
}

/** Declares a function by the conversion that each argument goes through. */
export function fn<const P extends readonly Converter<unknown>[]>(
  converters: P,
  body: (...args: Converted<P>) => HclValue,
): HclFunction {
  return { arity: converters.length, takesMore: false, run: (args) => body(...convertAll(converters, args)) }
}

export function variadic<const P extends readonly Converter<unknown>[], R>(
  converters: P,
  rest: Converter<R>,
  body: (...args: [...Converted<P>, R[]]) => HclValue,
): HclFunction {
  const arity = converters.length
  return {
    arity,
    takesMore: true,
    run: (args) =>
      body(
        ...convertAll(converters, args),
        args.slice(arity).map((arg) => rest(arg)),
      ),
  }
}
