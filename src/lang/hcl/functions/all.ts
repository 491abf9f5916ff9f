import { UserError } from '../../../base/errors/user-error.ts'
import { checkLength, type HclValue } from '../value.ts'
import { collectionFunctions } from './collections.ts'
import { encodingFunctions } from './encodings.ts'
import { formatFunctions } from './format.ts'
import { networkFunctions } from './networks.ts'
import { numberFunctions } from './numbers.ts'
import { setFunctions } from './sets.ts'
import type { HclFunctions } from './signature.ts'
import { stringFunctions } from './strings.ts'
import { timeFunctions } from './times.ts'

const functions: HclFunctions = {
  ...collectionFunctions,
  ...encodingFunctions,
  ...formatFunctions,
  ...networkFunctions,
  ...numberFunctions,
  ...setFunctions,
  ...stringFunctions,
  ...timeFunctions,
}

/** `try` and `can` live in the evaluator, since they take their arguments unevaluated. */
export const functionNames: readonly string[] = [...Object.keys(functions), 'try', 'can']

export function callFunction(name: string, args: readonly HclValue[]): HclValue {
  const callee = functions[name]
  if (!callee) throw new UserError('wrong arguments')
  const { arity, takesMore } = callee
  if (args.length < arity || (args.length > arity && !takesMore)) {
    throw new UserError(`wrong number of arguments: wants ${takesMore ? 'at least ' : ''}${arity}, got ${args.length}`)
  }
  const result = callee.run(args)
  if (typeof result !== 'string') return result
  checkLength(result.length)
  return result.normalize()
}
