import type { ValueMap } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { parseValuePath, setValueAt } from '../../pipeline/helmfile/value-path.ts'
import { boolean, evaluatedMap, oneOf, text } from '../format/fields.ts'
import { type Fields, listOf, mapped, record } from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { HelmfileRequest, StepContext, Task } from '../step.ts'

const templated = text({ template: true })

const fields = {
  command: mapped(oneOf(['apply', 'sync', 'destroy'], 'apply'), (name) => name as HelmfileRequest['command']),
  file: templated,
  environment: text({ key: 'Environment', template: true }),
  selectors: listOf(templated),
  stateValues: evaluatedMap,
  track: boolean(true),
  rollback: boolean(false),
}

type Helmfile = Fields<typeof fields>

export const helmfile = mapped(record(fields), (spec): Task => {
  const { command, file, environment } = spec
  return {
    description: `${command} ${file || 'the helmfile'}${environment && ` in the environment ${environment}`}`,
    docs: () => docs(spec),
    yaml: (files) => files.text(file || 'helmfile.yaml'),
    // The helmfile's hooks may write files.
    mayWriteFiles: true,
    check: async ({ files }) => !file || file.includes('::') || files.expect(file),
    run: (context) => run(spec, context),
    ...(command !== 'destroy' && { tearDown: (context) => run({ ...spec, command: 'destroy' }, context) }),
  }
})

function run({ file, environment, stateValues, ...request }: Helmfile, context: StepContext): Promise<void> {
  const values: ValueMap = new Map()
  for (const [path, value] of stateValues) setValueAt(values, parseValuePath(path), value)
  const { scratch } = context.runtime
  const whole = {
    ...request,
    file: context.files.locate(file) || undefined,
    environment: environment || undefined,
    stateValuesFiles: values.size > 0 ? [scratch.file('state-values.yaml', toYaml(values, 'v2'))] : [],
  }
  const onInstalled: HelmfileRequest['onInstalled'] = (undoing) =>
    context.recordUndo?.((later) => later.runHelmfile({ ...whole, command: 'destroy', undoing }, later.runtime.env))
  return context.runHelmfile({ ...whole, onInstalled }, context.runtime.env)
}

function docs({ command, file, environment, selectors, stateValues, track, rollback }: Helmfile): string {
  const deploying = [...(track ? ['--track'] : []), ...(rollback ? ['--rollback'] : [])]
  return commands([
    'hf',
    ...(file ? ['-f', file] : []),
    ...(environment ? ['-e', environment] : []),
    ...selectors.flatMap((selector) => ['-l', selector]),
    ...[...stateValues].flatMap(([path, value]) => ['--state-values-set-string', `${path}=${value}`]),
    ...[command, ...(command === 'destroy' ? [] : deploying)],
  ])
}
