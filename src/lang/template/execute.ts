import type { Origin, Source } from '../../base/errors/source.ts'
import { placed, UserError } from '../../base/errors/user-error.ts'
import { sortedEntries } from '../go/bytes.ts'
import type { CryptoBudget } from './crypto-budget.ts'
import { type Datum, integerOf, isTrue, SizedInt, typeOf } from './datum.ts'
import { type Callables, Evaluator } from './evaluate.ts'
import { templateLimits } from './limits.ts'
import { locateThrough, type Output } from './output.ts'
import type { Branch, Node, Pipeline } from './parse/tree.ts'
import { printValue } from './print/print.ts'

/** What running a template needs from the render that it is part of. */
export interface Runner extends Callables {
  readonly cryptoBudget: CryptoBudget
  runNamed(name: string, data: Datum, output: Output, origin: () => Origin): void
  /** Counts one node, or one turn of a loop. */
  step(): void
  /** Returns the text that `include` or `tpl` produced last, and forgets it. */
  takeIncluded(): Source | undefined
}

type Jump = 'break' | 'continue' | undefined

/** One run of one template's body. */
export class Execution {
  readonly #source: Source
  readonly #runner: Runner
  readonly #output: Output
  readonly #evaluator: Evaluator

  constructor(source: Source, data: Datum, runner: Runner, output: Output) {
    this.#source = source
    this.#runner = runner
    this.#output = output
    this.#evaluator = new Evaluator(source, data, runner)
  }

  run(nodes: readonly Node[], dot: Datum): Jump {
    const source = this.#source
    for (const node of nodes) {
      const origin = () => source.originAt(node.offset)
      try {
        this.#runner.step()
        if (node.kind === 'text') this.#output.append(node.text, (offset) => source.originAt(node.offset + offset))
        else if (node.kind === 'action')
          this.#print(this.#evaluator.pipeline(node.pipeline, dot), node.pipeline, origin)
        else if (node.kind === 'template') {
          const data = node.pipeline ? this.#evaluator.pipeline(node.pipeline, dot) : null
          this.#runner.runNamed(node.name, data, this.#output, origin)
        } else {
          const jump = 'body' in node ? this.#branch(node, dot) : node.kind
          if (jump) return jump
        }
      } catch (error) {
        throw placed(error, origin)
      }
    }
    return undefined
  }

  #print(value: Datum, pipeline: Pipeline, origin: () => Origin): void {
    const included = this.#runner.takeIncluded()
    if (pipeline.variables.length > 0) return
    const text = value === null ? '<no value>' : printValue(value)
    this.#output.append(text, included ? locateThrough(text, included, origin) : origin)
  }

  #branch(node: Branch, dot: Datum): Jump {
    const { variables } = this.#evaluator
    const scope = variables.length
    const value = this.#evaluator.pipeline(node.pipeline, dot)
    let jump: Jump
    if (node.kind === 'range' ? !this.#loop(node, value) : !isTrue(value)) jump = this.run(node.otherwise, dot)
    else if (node.kind !== 'range') jump = this.run(node.body, node.kind === 'with' ? value : dot)
    variables.length = scope
    return jump
  }

  /** Whether there was anything to loop over. */
  #loop({ pipeline, body }: Branch, value: Datum): boolean {
    const evaluator = this.#evaluator
    const scope = evaluator.variables.length
    const [item, key] = pipeline.variables.map((name) => evaluator.variable(name)).reverse()
    const { cryptoBudget } = this.#runner
    const [spentBefore, turns] = [cryptoBudget.spent, turnsOf(value)]
    let turnsDone = 0
    for (const [index, element] of entriesOf(value, key !== undefined)) {
      turnsDone++
      this.#runner.step()
      if (key) key.value = index
      if (item) item.value = element
      const jump = this.run(body, element)
      evaluator.variables.length = scope
      if (jump === 'break') break
      cryptoBudget.checkPace(spentBefore, turnsDone, turns)
    }
    return turnsDone > 0
  }
}

function turnsOf(value: Datum): number {
  if (value instanceof Map) return value.size
  return Array.isArray(value) ? value.length : Number(integerOf(value) ?? 0)
}

function* entriesOf(value: Datum, needsKeys: boolean): Generator<[Datum, Datum]> {
  const count = integerOf(value)
  if (value instanceof Map) yield* sortedEntries(value)
  else if (Array.isArray(value)) for (const [index, item] of value.entries()) yield [BigInt(index), item]
  else if (count !== undefined) {
    if (needsKeys) throw new UserError('range over a number takes one variable, not two')
    if (count > templateLimits.steps) throw new UserError(`this loop passes the limit of ${templateLimits.steps} turns`)
    for (let at = 0n; at < count; at++) yield [at, value instanceof SizedInt ? new SizedInt(value.type, at) : at]
  } else if (value !== null) throw new UserError(`range can't iterate over a value of type ${typeOf(value)}`)
}
