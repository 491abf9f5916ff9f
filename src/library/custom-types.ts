import { sourceAt } from '../base/errors/source.ts'
import { messageOf, UserError } from '../base/errors/user-error.ts'
import { toPlain } from '../lang/values/plain.ts'
import { nodeToValue } from '../lang/yaml/parse.ts'
import { MAX_DURATION_MS } from '../valet/format/fields.ts'
import { STEP_KEYS } from '../valet/format/read.ts'
import type { Decoder } from '../valet/format/shape.ts'
import type * as Engine from '../valet/step.ts'
import { stepTypes } from '../valet/steps/all.ts'
import type { CustomStep, StepContext, StepDefinition } from './steps.ts'
import { untilAborted } from './until-aborted.ts'

const DEFAULT_SECONDS = 3600

/** A custom type replaces a built-in one of its name, so that a later release can add types and break nobody. */
export function withCustomTypes(custom: readonly CustomStep[] = []): Engine.StepTypes {
  const reserved = custom.find(({ type }) => STEP_KEYS.includes(type.toLowerCase()))
  if (reserved) throw new UserError(`a step type cannot be named ${reserved.type}, which is a key of every step`)
  return {
    ...stepTypes,
    ...Object.fromEntries(custom.map(({ type, definition }) => [type, shapeOf(type, definition)])),
  }
}

function shapeOf(type: string, definition: StepDefinition<unknown>): Decoder<Engine.Task> {
  return (node, { origin }) =>
    async () => {
      const spec = node ? toPlain(nodeToValue(node, 'v3')) : {}
      const description = definition.describe?.(spec) ?? type
      const calling = (method: 'run' | 'tearDown') => (context: Engine.StepContext) => {
        const render = (text: string): Promise<string> => context.values.render(sourceAt(text, origin))
        return limited(definition.timeoutSeconds ?? DEFAULT_SECONDS, context.runtime.signal, (signal) =>
          definition[method]?.(spec, { ...contextOf(context), render, signal }),
        )
      }
      return {
        description,
        docs: () => definition.docs?.(spec) ?? description,
        mayWriteFiles: true,
        run(context) {
          if (definition.tearDown) context.recordUndo?.(calling('tearDown'))
          return calling('run')(context)
        },
        ...(definition.tearDown && { tearDown: calling('tearDown') }),
      }
    }
}

function contextOf({ runtime, values, redactor }: Engine.StepContext): Omit<StepContext, 'render' | 'signal'> {
  const { cwd, env, log } = runtime
  return { cwd, env, log: log.info, value: (key) => values.get(key), hide: (secret) => redactor.add(secret) }
}

async function limited(seconds: number, stop: AbortSignal, work: (signal: AbortSignal) => unknown): Promise<void> {
  const deadline = new AbortController()
  const giveUp = (): void => deadline.abort(new UserError(`it did not end within ${seconds} s`))
  const timer = setTimeout(giveUp, Math.min(seconds * 1000, MAX_DURATION_MS))
  const signal = AbortSignal.any([stop, deadline.signal])
  try {
    await untilAborted(signal, () => work(signal))
  } catch (cause) {
    throw cause instanceof UserError ? cause : new UserError(messageOf(cause), { cause })
  } finally {
    clearTimeout(timer)
  }
}
