import { fenced } from '../../base/system/fenced.ts'
import { startProcessTree } from '../effects/process-tree.ts'
import { programFailure, TooSlow } from '../effects/programs.ts'
import { duration, milliseconds, text } from '../format/fields.ts'
import { mapped, needsOneOf, record } from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { StepContext, Task } from '../step.ts'

const shape = record({ inline: text(), path: text(), timeout: duration('1h') }, needsOneOf('inline', 'path'))

export const bash = mapped(shape, ({ inline, path, timeout }): Task => {
  const [firstLine, ...more] = inline.trim().split('\n')
  return {
    description: `run ${inline ? firstLine : path}${more.length > 0 ? ' ...' : ''}`,
    docs: () => (inline ? fenced(inline.trimEnd()) : commands(['bash', path])),
    mayWriteFiles: true,
    check: async ({ files }) => inline || files.expect(path),
    run: async (context) => runBash(inline ? ['-c', inline] : [await context.files.onDisk(path)], timeout, context),
  }
})

async function runBash(args: readonly string[], timeout: string, { runtime }: StepContext): Promise<void> {
  const deadline = AbortSignal.timeout(milliseconds(timeout))
  const script = startProcessTree('bash', args, { ...runtime, signal: AbortSignal.any([runtime.signal, deadline]) })
  const exitCode = await script.ended
  runtime.signal.throwIfAborted()
  if (deadline.aborted) throw new TooSlow('bash', timeout, script.output())
  if (exitCode !== 0) throw programFailure('bash', exitCode, script.output())
  if (script.output().trim()) runtime.log.debug(script.output().trimEnd())
}
