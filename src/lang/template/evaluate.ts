import type { Origin, Source } from '../../base/errors/source.ts'
import { placed, UserError } from '../../base/errors/user-error.ts'
import { fitsInt64 } from '../go/numbers.ts'
import { type Datum, isTrue } from './datum.ts'
import { selectField } from './fields.ts'
import type { Command, Operand, Pipeline } from './parse/tree.ts'
import { checkArgumentCount, type Parameter, receive, type TemplateFunction, wrongType } from './signature.ts'

/** What evaluating needs from the render that it is part of. */
export interface Callables {
  readonly isLenient: boolean
  functionNamed(name: string): TemplateFunction | undefined
  invoke(name: string, callee: TemplateFunction, args: Datum[], origin: () => Origin): Datum
}

const noOperands: readonly Operand[] = []

/** Evaluates the pipelines of one running template, and holds its variables. */
export class Evaluator {
  /** Innermost last. A block ends by cutting this back to its earlier length. */
  readonly variables: { name: string; value: Datum }[]
  readonly #source: Source
  readonly #callables: Callables

  constructor(source: Source, data: Datum, callables: Callables) {
    this.variables = [{ name: '$', value: data }]
    this.#source = source
    this.#callables = callables
  }

  pipeline({ commands, variables, assigns }: Pipeline, dot: Datum): Datum {
    let piped: Datum | undefined
    for (const command of commands) piped = this.#command(command, dot, piped)
    const value = piped ?? null
    for (const name of variables) {
      if (assigns) this.variable(name).value = value
      else this.variables.push({ name, value })
    }
    return value
  }

  variable(name: string): { value: Datum } {
    const variable = this.variables.findLast((one) => one.name === name)
    if (!variable) throw new UserError(`undefined variable "${name}"`, { hint: 'declare it with ":="' })
    return variable
  }

  #command({ head, args }: Command, dot: Datum, piped: Datum | undefined): Datum {
    const { term } = head
    if (head.fields.length > 0) return this.#fields(head, dot, args, piped)
    if (term.kind === 'function') return this.#call(term.name, head.offset, dot, args, piped)
    if (args.length > 0 || piped !== undefined) this.#fail(head, 'this is not a function, yet it is given arguments')
    if (term.kind === 'constant' && term.value === null) this.#fail(head, 'nil is not a command')
    return this.#term(head, dot)
  }

  #operand(operand: Operand, dot: Datum): Datum {
    return operand.fields.length > 0 ? this.#fields(operand, dot, noOperands, undefined) : this.#term(operand, dot)
  }

  #term({ term, offset }: Operand, dot: Datum): Datum {
    switch (term.kind) {
      case 'dot':
        return dot
      case 'constant':
        return term.value
      case 'variable':
        return this.variable(term.name).value
      case 'group':
        return this.pipeline(term.pipeline, dot)
      case 'function':
        return this.#call(term.name, offset, dot, noOperands, undefined)
    }
  }

  #fields(operand: Operand, dot: Datum, args: readonly Operand[], piped: Datum | undefined): Datum {
    const { isLenient } = this.#callables
    let value = this.#term(operand, dot)
    if (value === null && isLenient) return null
    for (const field of operand.fields) {
      const isLast = field === operand.fields.at(-1)
      const given = isLast ? args.map((arg) => this.#operand(arg, dot)) : []
      if (isLast && piped !== undefined) given.push(piped)
      try {
        value = selectField(value, field.name, given, isLenient)
      } catch (error) {
        throw placed(error, () => this.#source.originAt(field.offset))
      }
    }
    return value
  }

  #call(name: string, offset: number, dot: Datum, args: readonly Operand[], piped: Datum | undefined): Datum {
    const origin = () => this.#source.originAt(offset)
    try {
      const callee = this.#callables.functionNamed(name)
      if (!callee) return this.#shortCircuit(name === 'or', dot, args, piped)
      const { parameters, rest } = callee
      checkArgumentCount(parameters.length, args.length + Number(piped !== undefined), rest !== undefined)
      const values: Datum[] = []
      for (const arg of args) values.push(this.#argument(parameters[values.length] ?? rest ?? 'any', arg, dot))
      if (piped !== undefined) values.push(receive(parameters[values.length] ?? rest ?? 'any', piped))
      return this.#callables.invoke(name, callee, values, origin)
    } catch (error) {
      throw placed(error, origin, `${name}: `)
    }
  }

  /** `and` and `or` are the only names that no table holds, since they do not evaluate every argument. */
  #shortCircuit(stopsAt: boolean, dot: Datum, args: readonly Operand[], piped: Datum | undefined): Datum {
    checkArgumentCount(1, args.length + Number(piped !== undefined), true)
    let value: Datum = null
    for (const arg of args) {
      value = this.#operand(arg, dot)
      if (isTrue(value) === stopsAt) return value
    }
    return piped === undefined ? value : piped
  }

  #argument(parameter: Parameter, operand: Operand, dot: Datum): Datum {
    const value = this.#operand(operand, dot)
    if (parameter === 'any') return value
    if (operand.term.kind === 'constant' && fitsAsConstant(parameter, value)) return Number(value)
    // To Go, a null read from a map is an empty interface, which is not accepted as a nil map or list.
    if (value === null && operand.fields.length > 0) throw wrongType(parameter, value)
    return receive(parameter, value)
  }

  #fail(operand: Operand, problem: string): never {
    throw new UserError(problem, { origin: this.#source.originAt(operand.offset) })
  }
}

/** A written number has no type of its own, and takes any that can hold it. */
function fitsAsConstant(parameter: Parameter, value: Datum): boolean {
  if (typeof value !== 'bigint' && typeof value !== 'number') return false
  if (parameter === 'float64') return true
  return (
    Number.isInteger(Number(value)) &&
    fitsInt64(BigInt(value)) &&
    (parameter === 'int' || (parameter === 'uint32' && value >= 0))
  )
}
