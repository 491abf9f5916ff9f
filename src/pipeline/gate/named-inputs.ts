import { resolve } from 'node:path'
import { kindOfPath } from '../../base/paths.ts'
import { digestOf, digestOfFile } from '../../base/system/digest.ts'
import type { Input } from '../helmfile/project.ts'
import { sealableSettings } from '../release/fingerprint.ts'
import { setsPart } from './input-digests.ts'
import type { ReleaseToSeal, Sealing } from './public-inputs.ts'

const DIGITS = 4
/** A chart with more files is named as a whole, which keeps a seal small. */
const MAX_CHART_FILES = 30
const FLAGS = [
  ...(['args', 'syncArgs', 'diffArgs', 'templateArgs', 'postRenderer', 'postRendererArgs', 'kubeVersion'] as const),
  ...(['reuseValues', 'resetValues', 'takeOwnership', 'serverSide', 'skipCrds', 'upgradeCrds', 'cascade'] as const),
  ...(['skipSchemaValidation', 'deleteWait', 'deleteTimeout'] as const),
]

/**
 * A few digits for each file, variable, secret and flag of a release, by the words that a refusal uses for it. They only
 * explain, so they hold nothing that may be secret: no file outside git, and no variable that the redactor knows.
 */
export function namedInputs(subject: ReleaseToSeal, { view, flags, files, services }: Sealing): Record<string, string> {
  const { state, release, prepared } = subject
  const named: Record<string, string> = {}
  const add = (name: string, data: unknown): void => {
    named[services.redactor.redact(files.relocated(name))] = digestOf(data).slice(0, DIGITS)
  }
  const addFile = (path: string): void => add(files.nameOf(path), files.isPublic(path) && digestOfFile(path))
  const addInput = (input: Input): void => {
    if (input.kind === 'file') addFile(input.path)
    if (input.kind === 'encrypted file') add(`the secrets in ${files.nameOf(input.path)}`, digestOfFile(input.path))
    if (input.kind === 'reference') add(`the secret ${input.text.replace(/\?[^#]*/, '')}`, '')
    if (input.kind !== 'variable') return
    const value = view.host.secrets.variable(input.name) ?? ''
    add(`the variable ${input.name}`, services.redactor.redactMessage(value) === value && files.relocated(value))
  }
  for (const input of [state, prepared?.values, prepared?.chart].flatMap((one) => one?.inputs ?? [])) addInput(input)

  const { postRenderer } = sealableSettings(subject, flags)
  const programs = [...state.hooks, ...(release.spec.hooks ?? []), postRenderer ?? {}]
  for (const { command = '', args = [] } of programs as readonly { command?: string; args?: readonly string[] }[]) {
    for (const path of files.pathsNamedBy([command, ...args], state.directory)) addFile(path)
    // A hook is rendered only when it runs, so its variables are not among the release's inputs.
    for (const [, name = ''] of [command, ...args].join(' ').matchAll(/\b(?:env|requiredEnv) +"(\w+)"/g))
      addInput({ kind: 'variable', name })
  }
  for (const path of [state.path, ...(flags.values ?? []).map((one) => resolve(services.runtime.cwd, one))])
    addFile(path)

  const folder = resolve(state.directory, release.chart)
  const ofChart = kindOfPath(folder) === 'directory' ? files.pathsUnder(folder) : []
  if (ofChart.length > 0 && ofChart.length <= MAX_CHART_FILES) for (const path of ofChart) addFile(path)
  else if (prepared && !prepared.chart.isPatched) add(`the chart ${prepared.chart.name}`, prepared.chart.digest)

  if (flags.set?.length) add('--set', setsPart({ flags, host: view.host }))
  for (const flag of FLAGS.filter((name) => String(flags[name] || '') !== '')) {
    const words = setsPart({ flags: { set: [files.relocated(String(flags[flag]))] }, host: view.host })
    // Extra arguments may hold a credential, such as that of `--kube-token`.
    add(`--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, /args$/i.test(flag) || words)
  }
  return named
}
