/**
 * How releases are deployed shows in no manifest: their hooks, the scripts that those name, their settings, and the
 * workflow of `--verify`. This file lists those as items, at the checkout and at any commit, and says which differ.
 * Both sides are read in the public view, so an item's digest is the same in every job and may be published.
 *
 * For example, `shop` has the `presync` hook `./migrate.sh`. That gives the items `presync hook` and `migrate.sh`. An
 * edit of the script changes the second, and leaves the first alone.
 */

import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { digestOf, digestOfFile } from '../../base/system/digest.ts'
import { lazy, Once } from '../../base/system/once.ts'
import { Repository } from '../../clients/git/repository.ts'
import { wordsOf } from '../../clients/helm/extra-arguments.ts'
import { servicesInMode } from '../helmfile/modes.ts'
import type { Project, Release } from '../helmfile/project.ts'
import type { Hook } from '../helmfile/spec.ts'
import { variableAtBase } from '../plan/revision/absolute-paths.ts'
import { openRevision, type Revision } from '../plan/revision/revision.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { Services } from '../release/services.ts'
import { helmSettings } from '../release/settings.ts'
import { type Reading, readHook, withoutSecrets } from './input-digests.ts'
import { ProjectFiles } from './project-files.ts'
import { FIRST_GUESS, PublicView, type ViewOptions } from './public-view.ts'
import type { HandlingChange } from './seal.ts'

interface Item {
  readonly kind: 'hook' | 'file' | 'setting' | 'verify'
  /** The release's name, with its namespace if it has one. Empty for what belongs to no release. */
  readonly release: string
  readonly name: string
  readonly digest: string
  /** A hook's command line, or a setting's value. */
  readonly text?: string
  /** It runs in order to plan, and so before any gate. */
  readonly isExempt?: boolean
}

/** An item that differs. `from` is empty for a new one, and `to` for one that is gone. */
export type ChangedItem = Omit<Item, 'digest'> & HandlingChange

/** What a comparison covers: the releases with these names, and the workflow of `--verify`. */
export interface Scope {
  readonly names: readonly string[]
  readonly verifies: boolean
}

interface Side {
  readonly items: readonly (Item & { readonly owner?: string })[]
  readonly releases: ReadonlySet<string>
}

const PLANNING_EVENTS = ['prepare', 'cleanup']
/** These say which release it is and where it goes, or only label it. */
const NO_HANDLING = ['name', 'namespace', 'kubeContext', 'connection', 'labels', 'description']
const MIN_HIDDEN_LENGTH = 6
const NOTHING: Side = { items: [], releases: new Set() }

export class Handling {
  readonly #project: Project
  readonly #options: ViewOptions
  readonly #verify: string | undefined
  readonly #services: Services
  readonly #sides = new Once<Promise<Side>>()
  readonly #revisions = new Once<Promise<Revision>>()

  readonly repository = lazy(async () => {
    const { path } = this.#project
    const kind = kindOfPath(path)
    if (!kind || this.#options.file === '-') return undefined
    return Repository.around(kind === 'file' ? dirname(path) : path, this.#services.runtime).catch(ignoreUserError)
  })
  readonly #files = lazy(async () => ProjectFiles.of(this.#project.path, await this.repository()))
  readonly #view = lazy(() => viewOf(this.#options, this.#services))
  /** Unset if the helmfile does not load with placeholders. Its whole text then stands for its hooks and settings. */
  readonly #public = lazy(() => this.#view().variant.project().catch(ignoreUserError))
  readonly #head = lazy(async () =>
    this.#sideOf(await this.#public(), this.#view(), await this.#files(), (path) => path),
  )

  constructor(project: Project, options: ViewOptions, verify: string | undefined, services: Services) {
    this.#project = project
    this.#options = options
    this.#verify = verify || undefined
    this.#services = services
  }

  /** Saves a second copy of a commit. */
  reuse(revision: Revision): void {
    this.#revisions.get(revision.commit, async () => revision)
  }

  /** Without `from`, or where that does not load, everything is new. Without `to`, it is the checkout. */
  async changes(from: string | undefined, { names, verifies }: Scope, to?: string): Promise<ChangedItem[]> {
    const [before, after] = [from ? await this.#at(from) : NOTHING, await (to ? this.#at(to) : this.#head())]
    const wanted = new Set(names)
    const inScope = ({ items }: Side): Map<string, Item> =>
      new Map(
        items.flatMap(({ owner, ...item }) => {
          const counts =
            item.kind === 'verify' ? verifies : !owner || (wanted.has(owner) && after.releases.has(item.release))
          return counts ? [[`${item.release}\0${item.name}`, item]] : []
        }),
      )
    const [old, fresh] = [inScope(before), inScope(after)]
    return [...new Map([...old, ...fresh])].flatMap(([key, { digest, ...item }]) => {
      const change = { from: old.get(key)?.digest ?? '', to: fresh.get(key)?.digest ?? '' }
      return change.from === change.to ? [] : { ...item, ...change }
    })
  }

  /** The digests of the workflow of `--verify` and of the files that it names. Unset without the flag. */
  async verification(): Promise<Record<string, string> | undefined> {
    if (!this.#verify) return undefined
    const items = verifyItems(this.#verify, this.#services.runtime.cwd, await this.#files())
    return Object.fromEntries(items.map(({ name, digest }) => [name, digest]))
  }

  #at(commit: string): Promise<Side> {
    return this.#sides.get(commit, async () => (await this.#load(commit).catch(ignoreUserError)) ?? NOTHING)
  }

  async #load(commit: string): Promise<Side | undefined> {
    const { runtime, copies } = this.#services
    const repository = await this.repository()
    if (!repository) return undefined
    const revision = await this.#revisions.get(commit, () =>
      openRevision(commit, this.#options, this.#project.path, runtime, copies),
    )
    if (!revision.hasHelmfile) return undefined
    const variables = Object.entries(runtime.env).map(([name, value]) => [name, variableAtBase(name, value, revision)])
    const place = { cwd: revision.cwd, env: Object.fromEntries(variables) }
    const view = viewOf({ ...this.#options, ...revision.options }, servicesInMode(this.#services, 'history', { place }))
    const files = await ProjectFiles.ofCommit(revision.root, revision.commit, repository)
    const project = (await this.#public()) && (await view.variant.project())
    return this.#sideOf(project, view, files, (path) => path.replace(revision.checkout, () => revision.root))
  }

  async #sideOf(
    project: Project | undefined,
    { host }: PublicView,
    files: ProjectFiles,
    moved: (path: string) => string,
  ): Promise<Side> {
    const items: Side['items'][number][] = this.#verify ? verifyItems(this.#verify, host.runtime.cwd, files) : []
    const releases = new Set<string>()
    if (!project) {
      for (const { path, directory, releases } of this.#project.states) {
        const words = releases
          .flatMap(({ spec }) => spec.hooks ?? [])
          .flatMap(({ command, args }) => [command ?? '', ...(args ?? [])])
        const paths = [moved(path), ...files.pathsRunBy(['', ...words], moved(directory))]
        items.push(...fileItems(paths, files, { kind: 'file', release: '' }))
      }
      return { items, releases }
    }
    const reading = { host, flags: {}, files }
    for (const state of project.states) {
      const enabled = state.releases.filter((release) => release.enabled)
      for (const release of enabled) {
        releases.add(labelOf(release))
        const own = await itemsOf({ project, state, release }, reading)
        items.push(...own.map((item) => ({ ...item, owner: release.name })))
      }
      if (enabled.length > 0) items.push(...(await hookItems(state.hooks, state, undefined, reading)))
    }
    return { items, releases }
  }
}

/** False only if neither project runs a program in a deploy, and both give their releases the same settings. */
export function mayDifferInHandling(one: Project, other: Project): boolean {
  const [before = [], after = []] = [one, other].map((project) =>
    project.states.flatMap((state) =>
      state.releases.map((release) => {
        const settings = settingsOf({ project, state, release })
        const runs = state.hooks.length > 0 || release.spec.hooks?.length || settings.has('postRenderer')
        return { label: labelOf(release), settings, runs, enabled: release.enabled }
      }),
    ),
  )
  const telling = (side: typeof before): typeof before => side.filter(({ settings }) => settings.size > 0)
  return [...before, ...after].some(({ runs }) => runs) || !isDeepStrictEqual(telling(before), telling(after))
}

function viewOf(options: ViewOptions, services: Services): PublicView {
  // No program's output is replayed, since the two sides must get the same answers in every job.
  return new PublicView(options, services, new Map(), { withheld: FIRST_GUESS, declared: FIRST_GUESS, unset: 'any' })
}

function labelOf({ namespace, name }: Release): string {
  return namespace ? `${namespace}/${name}` : name
}

async function itemsOf(target: SelectedRelease, reading: Reading): Promise<Item[]> {
  const { state, release } = target
  const { files, host } = reading
  const own = { release: labelOf(release) }
  const settings = [...settingsOf(target)].map(([name, words]): Item => {
    const text = words.map((word) => withoutSecrets(files.relocated(word), host)).join(' ')
    return { ...own, kind: 'setting', name, text: shownText(text, state, reading), digest: short(text) }
  })
  const renderer = files.pathsRunBy(settingsOf(target).get('postRenderer') ?? [], state.directory)
  const hooks = await hookItems(release.spec.hooks ?? [], state, release, reading)
  return [...hooks, ...settings, ...fileItems(renderer, files, { ...own, kind: 'file' })]
}

async function hookItems(
  hooks: readonly Hook[],
  state: SelectedRelease['state'],
  owner: Release | undefined,
  reading: Reading,
): Promise<Item[]> {
  const release = owner ? labelOf(owner) : ''
  const counts = new Map<string, number>()
  const items: Item[] = []
  for (const hook of hooks) {
    const { events = [] } = hook
    const { declaration, words, paths } = await readHook(hook, state, owner, reading)
    const title = `${events.join(' and ')} hook${owner ? '' : ` in ${reading.files.nameOf(state.path)}`}`
    const count = (counts.get(title) ?? 0) + 1
    counts.set(title, count)
    const common = { release, isExempt: events.every((event) => PLANNING_EVENTS.includes(event)) }
    const name = count > 1 ? `${title} ${count}` : title
    items.push({
      ...common,
      kind: 'hook',
      name,
      text: shownText(words.join(' '), state, reading),
      digest: short(declaration),
    })
    items.push(...fileItems(paths, reading.files, { ...common, kind: 'file' }))
  }
  // The last of one name counts, and a script is exempt only if every hook that runs it is.
  return items.sort((a, b) => Number(b.isExempt) - Number(a.isExempt))
}

/** A variable's value gives way to its name. It may be a secret that does not sound like one, such as a webhook's URL. */
function shownText(text: string, { inputs }: SelectedRelease['state'], { host }: Reading): string {
  const variables = inputs.flatMap((input) =>
    input.kind === 'variable' ? { name: input.name, value: host.secrets.variable(input.name) ?? '' } : [],
  )
  return variables
    .filter(({ value }) => value.length >= MIN_HIDDEN_LENGTH)
    .sort((a, b) => b.value.length - a.value.length)
    .reduce((shown, { name, value }) => shown.replaceAll(value, () => `$${name}`), text)
}

/** The helmfile's settings of a release that differ from the defaults, each as words. */
function settingsOf({ state, release }: SelectedRelease): Map<string, string[]> {
  const { postRenderer, args, syncArgs, diffArgs, templateArgs, ...plain } = helmSettings(state, release, {})
  const defaults = new Map(Object.entries(helmSettings({ ...state, helmDefaults: {} }, { ...release, spec: {} }, {})))
  const differing = Object.entries(plain).filter(
    ([name, value]) => !NO_HANDLING.includes(name) && !isDeepStrictEqual(value, defaults.get(name)),
  )
  const all: [string, string[]][] = [
    ...differing.map(([name, value]): [string, string[]] => [
      name,
      [value === 'default' ? true : value].flat().map(String),
    ]),
    ['updateStrategy', release.spec.updateStrategy ? [release.spec.updateStrategy] : []],
    ['postRenderer', postRenderer ? [postRenderer.command, ...postRenderer.args] : []],
    ['args', wordsOf(args)],
    ['syncArgs', wordsOf(syncArgs)],
  ]
  return new Map(all.filter(([, words]) => words.length > 0))
}

/** The workflow, and the files in git that it names, such as its scripts and the workflows that it includes. */
function verifyItems(file: string, cwd: string, files: ProjectFiles): Item[] {
  const paths = new Set([resolve(cwd, file)].filter((path) => kindOfPath(path) === 'file'))
  // A set also visits what is added to it along the way.
  for (const path of paths) {
    if (path !== resolve(cwd, file) && !/\.ya?ml$/.test(path)) continue
    const text = readFileSync(path, 'utf8').replace(/^\s*#.*|[{}[\],]/gm, ' ')
    for (const named of files.pathsRunBy(['', text], cwd)) paths.add(named)
  }
  return fileItems([...paths], files, { kind: 'verify', release: '' })
}

function fileItems(paths: readonly string[], files: ProjectFiles, common: Omit<Item, 'name' | 'digest'>): Item[] {
  return paths.map((path) => ({ ...common, name: files.nameOf(path), digest: short(digestOfFile(path)) }))
}

function short(data: unknown): string {
  return digestOf(data).slice(0, 24)
}
