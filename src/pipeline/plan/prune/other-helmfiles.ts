import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { kindOfPath } from '../../../base/paths.ts'
import { type Checkout, noAnswer } from '../../../clients/git/checkout.ts'
import { expandGlob } from '../../helmfile/glob.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import type { Project } from '../../helmfile/project.ts'
import { type Survey, surveyEnvironments } from '../../helmfile/survey.ts'

/** These keys start a line in a helmfile, and seldom in any other file. */
const HELMFILE_KEY = '^"?(releases|helmfiles|bases)"?:'
/** A template may write those keys, so a file with one of Helmfile's default names counts whatever it says. */
const HELMFILE_NAME = /(^|[\\/])helmfile(\.d[\\/][^\\/]+)?\.ya?ml(\.gotmpl)?$/
/** It has `bases` too. */
const KUSTOMIZATION = /\bkustomization\.ya?ml$/

/** The project's other environments, and every environment of the repository's other helmfiles. */
export async function surveyRepository(
  project: Project,
  checkout: Checkout | undefined,
  host: LoaderContext,
): Promise<Survey[]> {
  const { environment, path } = project
  // Another environment has its own namespace and context, but may not load without the state values.
  const options = { ...project.options, namespace: undefined, kubeContext: undefined }
  const own = await surveyEnvironments({ ...options, file: options.file === '-' ? '-' : path }, host)
  const surveys = own.filter((survey) => survey.environment !== environment)

  const pathsIn = (some: readonly Survey[]): string[] => some.flatMap(({ files }) => files.map((file) => file.path))
  const inputs = project.states.flatMap((state) => state.inputs.flatMap((one) => (one.kind === 'file' ? one.path : [])))
  const seen = new Set([...inputs, ...pathsIn(own)])
  for (const file of await helmfilesNear(path, checkout)) {
    if (seen.has(file)) continue
    const found = await surveyEnvironments({ file, environment }, host)
    surveys.push(...found)
    for (const read of pathsIn(found)) seen.add(read)
  }
  return surveys
}

/**
 * Those of the repository; outside git, those in the helmfile's folder and one level below. The ones that include
 * others come first, since a sub-helmfile or a base may not load by itself.
 */
async function helmfilesNear(path: string, checkout: Checkout | undefined): Promise<string[]> {
  const folder = checkout?.repository.root ?? dirname(path)
  const search = ['grep', '-lzE', '--untracked', '-e']
  const found = async (...args: string[]): Promise<string[]> =>
    (await checkout?.repository.list([...search, ...args]).catch(noAnswer)) ?? []
  const paths = checkout
    ? [...new Set((await Promise.all([found(HELMFILE_KEY), found('.', '--', '*helmfile.*')])).flat())].map((name) =>
        join(folder, name),
      )
    : entriesOf(folder).flatMap((entry) => [entry, ...entriesOf(entry)])
  const helmfiles = paths
    .filter((file) => /\.(ya?ml|gotmpl)$/.test(file) && !KUSTOMIZATION.test(file) && kindOfPath(file) === 'file')
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }))
    .filter(({ file, text }) => HELMFILE_NAME.test(file) || new RegExp(HELMFILE_KEY, 'm').test(text))
  const rank = ({ text }: { text: string }): number => (/^helmfiles:/m.test(text) ? 0 : /^bases:/m.test(text) ? 1 : 2)
  return helmfiles.sort((a, b) => rank(a) - rank(b)).map(({ file }) => file)
}

/** A folder that this user may not read holds none of their helmfiles. */
function entriesOf(folder: string): string[] {
  try {
    return expandGlob(folder, '*')
  } catch (error) {
    return noAnswer(error) ?? []
  }
}
