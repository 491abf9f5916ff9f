import { positionOf, sourceOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { Value } from '../../values/value.ts'
import { toYaml } from '../../yaml/emit.ts'
import { parseYaml } from '../../yaml/parse.ts'
import { toValue } from '../convert.ts'
import { type Call, type FunctionTable, fn } from '../signature.ts'
import { sprigFunctions } from '../sprig/all.ts'
import { sprigGet } from '../sprig/dicts.ts'
import { keyPathFunctions } from './key-paths.ts'
import { outsideFunctions } from './outside.ts'

/** The text may be a decrypted secret, so an error gives the line but does not quote it. */
function fromYaml(text: string, call: Call): Value {
  const file = { path: 'the text given to fromYaml', text, secret: true }
  try {
    return parseYaml(sourceOf(file), call.dialect, { keys: 'refuse' })
  } catch (error) {
    if (!(error instanceof UserError && error.origin)) throw error
    throw new UserError(`${error.message} (line ${positionOf(error.origin).line} of its text)`, { hint: error.hint })
  }
}

/** All of Sprig, and Helmfile's own functions. */
export const helmfileFunctions: FunctionTable = {
  ...sprigFunctions,
  ...keyPathFunctions,
  ...outsideFunctions,
  sprigGet,
  required: fn(['string', 'any'], (message, value) => {
    if (value === null || value === '') throw new UserError(message)
    return value
  }),
  toYaml: fn(['any'], (value, call) => toYaml(toValue(value), call.dialect)),
  fromYaml: fn(['string'], fromYaml),
  include: fn(['string', 'any'], (name, data, call) => call.include(name, data)),
  tpl: fn(['string', 'any'], (text, data, call) => call.render(text, data)),
}
