import { resolve } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { digestOf, digestOfFile } from '../../base/system/digest.ts'
import type { Input } from '../helmfile/project.ts'
import { resolveReleaseValues } from '../helmfile/release-values.ts'
import type { Hook, KubectlTarget } from '../helmfile/spec.ts'
import { sealedFlags } from '../release/fingerprint.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import type { PreparedRelease } from '../release/prepare.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { Services } from '../release/services.ts'
import { handlingOf, type InputParts, setsPart, valuesPart } from './input-digests.ts'
import type { ProjectFiles } from './project-files.ts'
import type { PublicView } from './public-view.ts'

/** A release as the real load has it. One that should not be installed has no chart and no values. */
export interface ReleaseToSeal extends SelectedRelease {
  readonly prepared: PreparedRelease | undefined
}

export interface Sealing {
  readonly view: PublicView
  readonly flags: ReleaseFlags
  readonly files: ProjectFiles
  readonly services: Services
}

const TEMPLATE = /\.(gotmpl|tpl)$/

/** A release's inputs with placeholders for its secrets. `twin` is the release as the public view has it. */
export async function publicInputs(
  twin: SelectedRelease,
  { prepared }: ReleaseToSeal,
  { view, flags, files, services }: Sealing,
): Promise<InputParts> {
  const reading = { host: view.host, flags, files }
  const handling = await handlingOf(twin, reading)
  if (!prepared) return { ...handling, chart: '', values: '' }
  const values = await resolveReleaseValues(twin.state, twin.release, view.host, { extraFiles: flags.values })
  const pathsOf = (kind: 'file' | 'encrypted file'): string[] =>
    values.inputs.flatMap((input) => (input.kind === kind ? input.path : []))
  // A template may take another branch for a placeholder than for the real secret, so its whole text counts too.
  const templates = pathsOf('file').filter((path) => TEMPLATE.test(path))
  return {
    ...handling,
    chart: (await view.variant.chartOf(twin, values, prepared, services)).digest,
    values: [
      valuesPart(values),
      setsPart(reading),
      templates.map(digestOfFile).sort(),
      await view.opaqueFiles(pathsOf('encrypted file')),
    ],
  }
}

/**
 * The fallback for a release that cannot be evaluated with placeholders: every file, variable and reference that was
 * read for it or for any helmfile, as written. An edit that concerns another release may change it too. Throws where
 * even this would miss an input.
 */
export function writtenInputs(subject: ReleaseToSeal, { view, flags, files, services }: Sealing): InputParts {
  const { project, state, release, prepared } = subject
  if (prepared?.chart.isPatched) throw new UserError('its patches cannot be evaluated without their secrets')
  const textOf = (input: Input): string => {
    if (input.kind === 'file' || input.kind === 'encrypted file') return files.placed(input.path)
    if (input.kind === 'variable') return `${input.name}=${view.host.secrets.variable(input.name)}`
    if (input.kind === 'command') throw new UserError('it uses exec, and cannot be evaluated without its secrets')
    return input.kind === 'reference' ? services.redactor.redact(input.text) : ''
  }
  const inputs = [...project.states.flatMap((one) => one.inputs), ...(prepared?.values.inputs ?? [])]
  const read = [...project.states.map(({ path }) => files.placed(path)), ...inputs.map(textOf)]
  const { stateValuesSet = [], stateValuesSetString = [] } = project.options
  const given = [flags.set ?? [], stateValuesSet, stateValuesSetString, flags.args ?? [], flags.syncArgs ?? []].flat()
  const programsOf = (words: readonly string[]): string[] => files.namedBy(words, state.directory)
  const appliedBy = ({ kubectlApply }: Hook): string[] => {
    const { filename, kustomize } = (Array.isArray(kubectlApply) ? {} : (kubectlApply ?? {})) as KubectlTarget
    const path = filename ?? kustomize
    if (path?.includes('{{')) throw new UserError('its hooks cannot be evaluated without their secrets')
    return path === undefined ? [] : files.under(resolve(state.directory, path))
  }
  const hooks = [...state.hooks, ...(release.spec.hooks ?? [])]
  const postRenderer = prepared?.settings.postRenderer
  return {
    chart: prepared?.chart.digest ?? '',
    values: [digestOf([...new Set(read)].sort()), setsPart({ flags: { set: given }, host: view.host })],
    flags: sealedFlags(subject, flags),
    hooks: hooks.map((hook) => [programsOf([hook.command ?? '', ...(hook.args ?? [])]), appliedBy(hook)]),
    'post-renderer': [
      [flags.postRenderer ?? '', ...(flags.postRendererArgs ?? [])].map((word) => files.relocated(word)),
      postRenderer && programsOf([postRenderer.command, ...postRenderer.args]),
    ],
  }
}
