/**
 * Says which texts of a release's Secrets stand in plain in its chart or in git, where any reader of the diff can see them.
 *
 * Git is asked for the committed text of the files that the release read, since the checkout may hold what a hook or
 * git-crypt has decrypted. Their template actions do not count: the argument of an `exec` may be what it prints.
 */

import { join } from 'node:path'
import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { pathInside } from '../../clients/git/paths.ts'
import { Repository } from '../../clients/git/repository.ts'
import { isCommon } from '../../secrets/redact/guesses.ts'
import { hasWord } from '../../secrets/redact/spans.ts'
import { type ChartFiles, packedSubcharts } from '../charts/content/content.ts'
import type { Input } from '../helmfile/project.ts'
import type { PreparedRelease } from './prepare.ts'
import type { Services } from './services.ts'

const CHART_SOURCE = /^(charts\/[^/]+\/)*(values\.yaml$|templates\/)/
const ACTION = /\{\{.*?\}\}/gs
/** A URL, a path, or a host with dots or a port. */
const ADDRESS = /^(\w+:\/)?\/\S+$|^[a-z\d-]+((\.[a-z\d-]+)*\.[a-z]+(:\d+)?|:\d+)$/

export async function plainAmong(
  texts: readonly string[],
  prepared: PreparedRelease,
  services: Services,
): Promise<string[]> {
  const { chart, project, values, settings, release } = prepared
  const inputs = [...project.states.flatMap((state) => state.inputs), ...values.inputs, ...chart.inputs]
  const variables = inputs.flatMap((one) => (one.kind === 'variable' && services.runtime.env[one.name]) || [])
  const open = texts.filter((text) => !variables.some((value) => hasWord(text, value) || hasWord(value, text)))

  const files = await chart.files()
  const sources = [...files].filter(([path]) => CHART_SOURCE.test(path))
  // A hook may have written a local chart, or the manifests that a patched one is made of.
  const mayBeWritten = (chart.folder !== undefined || chart.isPatched) && hasPrepareHook(prepared)
  const own = mayBeWritten ? [] : await sourcesOf(files)
  const inChart = new Set(open.filter((text) => own.some((source) => hasWord(source, text))))
  const rest = open.filter((text) => !inChart.has(text))
  if (rest.length === 0) return open

  const { folder } = chart
  const paths = [
    ...project.states.map(({ path }) => path),
    ...inputs.flatMap((input) => ('path' in input ? input.path : [])),
    ...(mayBeWritten && folder ? sources.map(([path]) => join(folder, path)) : []),
  ]
  const committed = (await committedText(paths, services)).replace(ACTION, ' ')
  const written = [committed, settings.name, release.namespace ?? '', ...own]
  const isWritten = (text: string): boolean => written.some((source) => hasWord(source, text))
  // A chart puts an address together from names and ports. Nothing tells which of them a program or a generator gave.
  const isTraceable = !inputs.some(isUntraceable)
  const isAssembled = (text: string): boolean =>
    isTraceable && ADDRESS.test(text) && wordsOf(text).every((word) => isCommon(word) || isWritten(word))
  return [...inChart, ...rest.filter((text) => isWritten(text) || isAssembled(text))]
}

function wordsOf(address: string): string[] {
  return address.match(/[\p{L}\p{N}]+/gu)?.filter((word) => word !== 'svc') ?? []
}

function isUntraceable({ kind }: Input): boolean {
  return kind === 'command' || kind === 'nondeterministic'
}

function hasPrepareHook({ project, release }: PreparedRelease): boolean {
  const hooks = [...project.states.flatMap((state) => state.hooks), ...(release.spec.hooks ?? [])]
  return hooks.some(({ events }) => events?.includes('prepare'))
}

async function sourcesOf(files: ChartFiles): Promise<string[]> {
  const own = [...files].flatMap(([path, file]) => (CHART_SOURCE.test(path) ? String(file) : []))
  return [...own, ...(await Promise.all((await packedSubcharts(files)).map(sourcesOf))).flat()]
}

/** All in one text. A file that git lacks adds nothing, and outside a repository none does. */
async function committedText(paths: readonly string[], { runtime, copyOf }: Services): Promise<string> {
  const repository = copyOf
    ? new Repository(copyOf.checkout, runtime)
    : await Repository.around(runtime.cwd, runtime).catch(ignoreUserError)
  if (!repository) return ''
  const names = [...new Set(paths)].flatMap((path) => pathInside(copyOf?.root ?? repository.root, path) ?? [])
  return (await repository.textOf(copyOf?.commit ?? 'HEAD', names).catch(ignoreUserError)) ?? ''
}
