import { displayPath } from '../base/errors/describe.ts'
import { mapInParallel } from '../base/system/parallel.ts'
import { writeWhole } from '../base/system/write-whole.ts'
import { toYaml } from '../lang/yaml/emit.ts'
import { valuesFilePath } from '../pipeline/helmfile/output-path.ts'
import { mergeReleaseValues, resolveReleaseValues } from '../pipeline/helmfile/release-values.ts'
import { listedReleases } from '../pipeline/helmfile/select.ts'
import { fireHooks, fireHooksOrWarn } from '../pipeline/release/hooks.ts'
import { aboutRelease } from '../pipeline/release/prepare.ts'
import { requireMatch } from '../pipeline/release/project-session.ts'
import type { SelectedRelease } from '../pipeline/release/selected-release.ts'
import { installedTargetsOf, withStateCleanup } from '../pipeline/release/selection.ts'
import type { Session } from './session.ts'

export interface WriteValuesOptions {
  readonly concurrency?: number
  readonly values?: readonly string[]
  /** As in Helmfile, no kind of `set` is written. */
  readonly set?: readonly string[]
  readonly outputFileTemplate?: string
}

const command = 'write-values'

/** Writes the merged values of each selected release to a file of its own. */
export async function writeValues(options: WriteValuesOptions, session: Session): Promise<void> {
  if (options.set?.length) session.runtime.log.warn('--set is not part of the written values: use --values')
  const project = await session.project()
  const selections = project.states.map((state) => ({
    project,
    state,
    releases: listedReleases(state).filter(({ enabled }) => enabled),
  }))
  for (const selection of selections) {
    await fireHooks({ state: selection.state, event: 'prepare', command }, session)
    await withStateCleanup([selection], command, session, async () => {
      const targets = installedTargetsOf([selection])
      const files = await mapInParallel(targets, options.concurrency, (target) => fileOf(target, options, session))
      for (const file of files) await write(file, session)
    })
  }
  await requireMatch(session, selections)
}

interface ValuesFile extends SelectedRelease {
  readonly path: string
  readonly text: string
  readonly secret: boolean
}

function fileOf(
  target: SelectedRelease,
  options: WriteValuesOptions,
  { host, redactor }: Session,
): Promise<ValuesFile> {
  const { state, release } = target
  return aboutRelease(target, async () => {
    // As in Helmfile, the lock file has no say in `.Release.ChartVersion` here.
    const spec = { ...release.spec, version: release.declaredVersion, set: [], setString: [], env: [] }
    const values = await resolveReleaseValues(state, { ...release, spec }, host, { extraFiles: options.values })
    const text = toYaml(mergeReleaseValues(values, state.yamlRules), state.yamlRules)
    const secret = values.documents.some((document) => document.secret) || redactor.mayHoldSecret(text)
    return { ...target, text, secret, path: await valuesFilePath(state, release, host, options.outputFileTemplate) }
  })
}

async function write({ state, release, path, text, secret }: ValuesFile, session: Session): Promise<void> {
  const { log, cwd } = session.runtime
  log.info(`Writing values file ${displayPath(path, cwd)}`)
  writeWhole(path, text, secret ? 0o600 : undefined)
  await fireHooksOrWarn({ state, release, event: 'cleanup', command }, session)
}
