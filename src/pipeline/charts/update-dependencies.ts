import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join, parse, resolve } from 'node:path'
import { cannotWrite } from '../../base/errors/cannot-write.ts'
import { UserError } from '../../base/errors/user-error.ts'
import type { Scratch } from '../../base/system/scratch.ts'
import { writeTogether } from '../../base/system/write-whole.ts'
import { textWithoutLogins } from '../../base/url-credentials.ts'
import type { Helm, HelmCall } from '../../clients/helm/helm.ts'
import { type FolderContent, writeFiles } from './content/content.ts'
import { readFolder } from './content/folder.ts'
import { declaredDependencies } from './content/metadata.ts'

const LOCKS = ['Chart.lock', 'requirements.lock']
const UNREACHED = /^\.\.\.Unable to get an update from .*\n.*/gm

/** Helm only mentions a repository that it cannot reach, on standard output, and then fails for want of its index. */
export async function helmDependencyUpdate(helm: Helm, args: readonly string[], call: HelmCall): Promise<void> {
  let said = ''
  const onOutput = (text: string): void => {
    said += text
  }
  await helm.output(['dependency', 'update', ...args], { ...call, onOutput }).catch((error) => {
    const causes = (said.match(UNREACHED) ?? []).map((text) => text.slice('...'.length).replace(/\s*\n\s*/, ' '))
    if (!(error instanceof UserError) || causes.length === 0) throw error
    throw new UserError(textWithoutLogins([error.message, ...causes].join('\n')), { cause: error })
  })
}

/**
 * Lets `update`, which is `helm dependency update`, work on a copy of a chart, and then takes over its result. In the
 * user's folder, a helm that fails or is killed would leave a cut lock, a part of the archives, or its own temporary folder.
 */
export async function updateOnCopy(
  chart: FolderContent,
  scratch: Scratch,
  update: (path: string) => Promise<unknown>,
): Promise<void> {
  const root = scratch.folder('dependencies')
  const before = managedFiles(chart.path)
  const copy = await copyWithNeighbours({ ...chart, files: new Map([...chart.files, ...before]) }, root)
  await update(copy).catch((error) => {
    // A full disk concerns the temporary folder. Any other error should name the user's files, not the copy.
    if (!(error instanceof UserError) || /no space left|quota/.test(error.message)) throw error
    const message = error.message.replaceAll(join(root, '/'), parse(chart.path).root)
    throw new UserError(message, { hint: error.hint, cause: error })
  })

  const after = managedFiles(copy)
  const changed = [...after].filter(([name, content]) => !before.get(name)?.equals(content))
  // As for helm, a link in a chart must not lead a write elsewhere.
  writeTogether(changed.map(([name, content]) => ({ path: join(chart.path, name), content, replacesLink: true })))
  for (const name of before.keys()) if (!after.has(name)) rmSync(join(chart.path, name), { force: true })
}

/** The lock's digest covers each `file://` path as it is written, so each must lead to a copy of the same chart. */
async function copyWithNeighbours(chart: FolderContent, root: string): Promise<string> {
  const placeOf = (path: string): string => join(root, path.slice(parse(path).root.length))
  const neighbours = declaredDependencies(chart.files, chart.path)
    .flatMap(({ repository }) => /^file:\/\/(?!\/)(.*)/.exec(repository)?.[1] ?? [])
    .map((path) => resolve(chart.path, path))
    .filter((path) => existsSync(join(path, 'Chart.yaml')))
  try {
    for (const { path, files } of [...neighbours.map((path) => readFolder(path)), chart]) {
      await writeFiles(files, placeOf(path))
    }
  } catch (error) {
    throw cannotWrite(`a temporary copy of ${chart.path}`, error, 'HELMFILE_TEMPDIR names another folder')
  }
  return placeOf(chart.path)
}

/** Those that helm may write or remove, whatever `.helmignore` says. */
function managedFiles(chart: string): Map<string, Buffer> {
  const statOf = (name: string) => statSync(join(chart, name), { throwIfNoEntry: false })
  const archives = statOf('charts')?.isDirectory() ? readdirSync(join(chart, 'charts')) : []
  const names = [...archives.map((name) => `charts/${name}`), ...LOCKS].filter((name) => statOf(name)?.isFile())
  return new Map(names.map((name) => [name, readFileSync(join(chart, name))]))
}
