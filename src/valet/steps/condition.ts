import { UserError } from '../../base/errors/user-error.ts'
import { attempt, namespaceFlag, TooSlow } from '../effects/programs.ts'
import { poll } from '../effects/retry.ts'
import { duration, milliseconds, requiredText, text } from '../format/fields.ts'
import { type Fields, mapped, record } from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { StepContext, Task } from '../step.ts'

const fields = {
  type: requiredText,
  name: text({ template: true }),
  namespace: text({ template: true }),
  jsonpath: requiredText,
  value: text(),
  timeout: duration('120s'),
  interval: duration('5s'),
}

type Condition = Fields<typeof fields>

/** The limit for one `kubectl get`, so that a call that hangs cannot overrun the step's timeout by much. */
const QUESTION_LIMIT = '30s'

export const condition = mapped(
  record(fields),
  (spec): Task => ({
    description: `wait until ${spec.jsonpath} of ${spec.type} ${spec.name} is ${JSON.stringify(spec.value)}`,
    docs: () =>
      `Wait until this prints ${spec.value ? `\`${spec.value}\`` : 'nothing'}:\n\n${commands(['kubectl', ...question(spec)])}`,
    run: (context) => wait(spec, context),
  }),
)

function question({ type, name, namespace, jsonpath }: Condition): string[] {
  return ['get', type, ...(name ? [name] : []), ...namespaceFlag(namespace), `-o=jsonpath=${jsonpath}`]
}

async function wait(spec: Condition, { tools, runtime, redactor }: StepContext): Promise<void> {
  const kubectl = await tools.require('kubectl')
  const polling = {
    limitMs: milliseconds(spec.timeout),
    intervalMs: milliseconds(spec.interval),
    signal: runtime.signal,
  }
  let last = ''
  const isMet = await poll(polling, async () => {
    const { exitCode, stdout, stderr } = await attempt(kubectl, question(spec), runtime, {
      limit: QUESTION_LIMIT,
    }).catch((error) => {
      if (error instanceof TooSlow) return { exitCode: -1, stdout: '', stderr: error.message }
      throw error
    })
    if (exitCode === 0 && /^secrets?\b/i.test(spec.type) && spec.jsonpath.includes('data')) redactor.add(stdout)
    last = exitCode === 0 ? `it is "${stdout}"` : stderr.trim()
    return exitCode === 0 && stdout === spec.value
  })
  if (isMet) return
  const hint =
    !spec.namespace && last.includes('(NotFound)')
      ? "the step has no namespace, so it looked in the context's; the value Namespace does not fill this field"
      : undefined
  throw new UserError(`that did not happen within ${spec.timeout}: ${last}`, { hint })
}
