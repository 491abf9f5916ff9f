import { realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { sha256 } from '../../../base/system/digest.ts'
import { silentLog } from '../../../base/system/runtime.ts'
import { impliedPaths } from '../../helmfile/implied-paths.ts'
import { attemptLoad } from '../../helmfile/load.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import type { HelmfileState, Input, LoadOptions, Release } from '../../helmfile/project.ts'
import { resolvePatches } from '../../helmfile/release-patches.ts'
import { resolveReleaseValues } from '../../helmfile/release-values.ts'
import type { Hook, KubectlTarget } from '../../helmfile/spec.ts'
import { type Place, surveyContext } from '../../helmfile/survey.ts'
import type { ReleaseFlags } from '../../release/flags.ts'
import { selectionsOf, targetsOf } from '../../release/selection.ts'
import { returnUserError } from '../revision/sides.ts'

/** What one environment depends on at one revision, as far as can be told with no key, no chart and no program. */
export interface Footprint {
  /** The environments that its helmfiles declare. */
  readonly declared: readonly string[]
  /** Why it does not load. It may still load with the keys and the programs. */
  readonly failure: UserError | undefined
  readonly releases: readonly Release[]
  /** Why the values of some releases cannot be read. */
  readonly faults: readonly UserError[]
  /** Of the selected releases with their values, but not of their charts' files. */
  readonly digest: string
  /** The files and folders that were read to make the digest. */
  readonly read: readonly string[]
  /** Those that count and are not in the digest, such as a chart or a hook's script, and where their paths begin. */
  readonly used: readonly { readonly path: string; readonly directory: string }[]
  /** Command lines and references, which may name any file. */
  readonly words: readonly string[]
  /** False if it did not load, or if a program's output had to be made up. */
  readonly isExact: boolean
  readonly hasPrepareHooks: boolean
}

export interface Surveying {
  readonly host: LoaderContext
  readonly flags: ReleaseFlags & { readonly verify?: string | undefined }
  /** The root of the checkout or of its copy. The digest does not depend on it. */
  readonly root: string
  readonly place?: Place | undefined
  /** Only load the helmfiles. The footprint then has no releases. */
  readonly skipsReleases?: boolean
}

const SHELL_SEPARATORS = /[\s"'=;,|&<>()]+/

export async function footprintOf(options: LoadOptions, surveying: Surveying): Promise<Footprint> {
  let isExact = true
  const host = surveyContext(surveying.host, () => (isExact = false), surveying.place)
  const { attempt, result } = await attemptLoad({ ...options, onlyNeededSecrets: false }, host)
  const gathered = new Gathered()
  const files = [...attempt.filesRead]
  gathered.read.push(...files.map(({ path }) => path))
  gathered.read.push(...attempt.namedFiles.flatMap(({ location, exists }) => (exists ? [] : location)))

  const { cwd } = host.runtime
  if (surveying.flags.verify) gathered.used.push({ path: resolve(cwd, surveying.flags.verify), directory: cwd })

  let failure: UserError | undefined
  try {
    if (result instanceof UserError) throw result
    const selections = selectionsOf(result, surveying.flags, silentLog)
    for (const { state, releases } of selections) gathered.addState(state, releases.length > 0)
    for (const { state, release } of surveying.skipsReleases ? [] : targetsOf(selections))
      await gathered.addRelease(state, release, host, surveying.flags)
  } catch (error) {
    failure = returnUserError(error)
  }
  const { releases, faults, read, used, words, facts, hasPrepareHooks } = gathered
  const written = failure ? files.flatMap(({ text }) => environmentsWrittenIn(text)) : []
  return {
    declared: [...new Set([...attempt.declaredEnvironments, ...written])],
    failure,
    releases,
    faults,
    digest: sha256(JSON.stringify(failure?.message ?? facts, asJson).replaceAll(escaped(surveying.root), '')),
    // A change names the file behind a link.
    read: [...new Set(read)].flatMap((path) => (kindOfPath(path) ? [path, realpathSync(path)] : path)),
    used,
    words,
    isExact: isExact && !failure,
    hasPrepareHooks,
  }
}

class Gathered {
  readonly releases: Release[] = []
  readonly faults: UserError[] = []
  readonly read: string[] = []
  readonly used: { path: string; directory: string }[] = []
  readonly words: string[] = []
  /** What goes into the digest. */
  readonly facts: unknown[] = []
  hasPrepareHooks = false

  addState(state: HelmfileState, hasReleases: boolean): void {
    const { helmDefaults, hooks, spec } = state
    this.#addInputs(state.inputs, state)
    this.#addHooks(hooks, state)
    if (!hasReleases) return
    this.facts.push(helmDefaults, spec.apiVersions, spec.kubeVersion, spec.helmBinary, spec.kustomizeBinary)
    this.facts.push(state.repositories.map(({ name, url, oci }) => [name, url, oci]))
    const { postRenderer, postRendererArgs, args, diffArgs, templateArgs, syncArgs } = helmDefaults
    this.#addCommand([postRenderer, postRendererArgs, args, diffArgs, templateArgs, syncArgs], state)
  }

  async addRelease(state: HelmfileState, release: Release, host: LoaderContext, flags: ReleaseFlags): Promise<void> {
    const { spec } = release
    this.releases.push(release)
    this.facts.push(release.id, release.chart, release.version, release.installed, spec)
    if (!release.installed) return
    this.#addHooks(spec.hooks ?? [], state)
    this.#addCommand([spec.postRenderer, spec.postRendererArgs, flags.postRenderer], state)
    const charts = [release.chart, ...(spec.dependencies ?? []).map(({ chart }) => chart)]
    const files = [...(spec.set ?? []), ...(spec.setString ?? [])].map(({ file }) => file)
    this.#use([...charts, ...files], state)
    // A folder without `Chart.yaml` may hold manifests that are templates.
    const folder = resolve(state.directory, release.chart)
    if (kindOfPath(folder) === 'directory' && !kindOfPath(join(folder, 'Chart.yaml'))) this.facts.push(state.values)
    try {
      const values = await resolveReleaseValues(state, release, host, { extraFiles: flags.values })
      const { inputs, ...patches } = await resolvePatches(state, release, host, values)
      this.#addInputs([...values.inputs, ...inputs], state)
      const sources = [...values.documents.map(({ source }) => source), ...Object.values(patches).flat()]
      this.facts.push(values.assignments, ...sources.map(({ text }) => text))
    } catch (error) {
      // With no values to compare, all that they would be made from counts.
      const fault = returnUserError(error)
      const entries = [spec.values, spec.secrets, spec.jsonPatches, spec.strategicMergePatches, spec.transformers]
      const paths = entries.flat().map((one) => (one?.kind === 'path' ? (spec.valuesPathPrefix ?? '') + one.path : ''))
      this.faults.push(fault)
      this.facts.push(fault.message, state.values)
      this.#use(paths, state)
    }
  }

  #addInputs(inputs: readonly Input[], state: HelmfileState): void {
    for (const input of inputs) {
      if (input.kind === 'file') this.read.push(input.path)
      // The placeholder of a file that is encrypted as a whole shows no change.
      if (input.kind === 'encrypted file' && input.path !== state.path) this.#use([input.path], state)
      if (input.kind === 'reference') this.words.push(input.text)
      if (input.kind === 'command') this.#addCommand([input.command], state)
    }
  }

  #addHooks(hooks: readonly Hook[], state: HelmfileState): void {
    this.facts.push(hooks)
    for (const { command, args, events, kubectlApply } of hooks) {
      // Its templates are rendered only when it runs.
      if ([command, ...(args ?? [])].some((text) => text?.includes('Values'))) this.facts.push(state.values)
      this.hasPrepareHooks ||= Boolean(events?.includes('prepare'))
      const { filename, kustomize } = (Array.isArray(kubectlApply) ? {} : (kubectlApply ?? {})) as KubectlTarget
      this.#addCommand([command, args, filename, kustomize], state)
    }
  }

  #addCommand(parts: readonly (string | readonly string[] | undefined)[], state: HelmfileState): void {
    const words = parts.flat().flatMap((text) => text?.split(SHELL_SEPARATORS) ?? [])
    this.words.push(...words)
    const line = parts.flat().flatMap((text) => text ?? [])
    this.#use(impliedPaths(line, state.directory), state)
    // A word such as `.` or `..` would stand for the whole project.
    this.#use(
      words.filter((word) => /^[\w./@+-]{1,200}$/.test(word) && /\w/.test(word)),
      state,
    )
  }

  #use(paths: readonly (string | undefined)[], { directory, workingDirectory }: HelmfileState): void {
    for (const folder of new Set([directory, workingDirectory])) {
      for (const path of paths) if (path) this.used.push({ path: resolve(folder, path), directory })
    }
  }
}

/** The keys under `environments`, for a helmfile that fails before it has declared them. */
export function environmentsWrittenIn(text: string): string[] {
  return [...text.matchAll(/^environments:.*((?:\n(?![\w-]+:|---).*)*)/gm)].flatMap(([, block = '']) => {
    const keys = [...block.matchAll(/^( +)["']?([\w.-]+)["']?:/gm)]
    const indent = /^( +)[^\s#]/m.exec(block.replace(/^\s*\{\{.*\}\}\s*$/gm, ''))?.[1]
    return keys.flatMap(([, spaces, name]) => (spaces === indent && name ? name : []))
  })
}

/** Leaves out where things were written, so that a line which moves is no change. */
function asJson(key: string, value: unknown): unknown {
  if (key === 'origin' && typeof value === 'object') return undefined
  if (value instanceof Map) return [...value]
  return typeof value === 'bigint' ? `${value}` : value
}

function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1)
}
