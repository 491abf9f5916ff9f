import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { noAnswer } from '../../../clients/git/checkout.ts'
import { type ArchiveEntry, packArchive, readArchive, unpack } from '../../../clients/store/archive.ts'
import type { Content, Download, StoreRequest } from '../../../clients/store/store.ts'
import type { Fetching } from './getter.ts'
import { GitRemote, gitAddress } from './git.ts'
import type { Location } from './location.ts'

export class MissingRefError extends UserError {}

/** A tag or a commit comes from the store with no network. A branch is looked up in each run, and stored by commit. */
export async function fetchFromGit({ url }: Location, fetching: Fetching): Promise<string> {
  const { bytes } = await treeOf(url, fetching)
  const name = posix.basename(url.pathname, '.git').replace(/[^\w.-]|^\.*$/g, '_')
  const folder = join(fetching.runtime.scratch.folder('remote'), name)
  unpack(await readArchive(bytes, displayAddress(url)), folder)
  if (!existsSync(folder)) throw new UserError(`${displayAddress(url)} holds no files`)
  return folder
}

async function treeOf(url: URL, fetching: Fetching): Promise<Content> {
  const { store } = fetching
  const ref = url.searchParams.get('ref')?.replaceAll(' ', '+') || 'HEAD'
  const wanted = (name: string): StoreRequest => ({
    key: ['git', gitAddress(url), name],
    label: `${displayAddress(url)} ${name}`,
  })
  const trustsTags = url.searchParams.get('cache') !== 'false'
  const stored = trustsTags && store.find(wanted(ref))
  if (stored) return stored

  const remote = new GitRemote(url, fetching)
  const found = /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(ref) ? undefined : await lookUp(remote, ref)
  if (!found && !/^[0-9a-f]{4,64}$/.test(ref)) throw missing(remote, ref)
  const name = !found || (found.isTag && trustsTags) ? ref : found.commit
  return store.obtain(wanted(name), () => {
    fetching.runtime.log.info(`Fetching ${wanted(ref).label}`)
    return download(remote, found?.commit ?? ref)
  })
}

async function lookUp(remote: GitRemote, ref: string): Promise<{ commit: string; isTag: boolean } | undefined> {
  const names = [ref, `refs/heads/${ref}`, `refs/tags/${ref}`]
  const listing = await remote.output(['ls-remote', '--', remote.address, ...names])
  const commits = new Map(listing.split('\n').map((line) => [line.split('\t')[1], line.split('\t')[0] ?? '']))
  const name = names.find((one) => commits.has(one))
  return name ? { commit: commits.get(name) ?? '', isTag: name.startsWith('refs/tags/') } : undefined
}

async function download(remote: GitRemote, commit: string): Promise<Download> {
  await remote.output(['init', '--quiet', '--template='])
  await remote.output(['remote', 'add', '--', 'origin', remote.address])
  // Not every server hands out a lone commit, and none knows a shortened one.
  const isShallow = await succeeds(remote.output(['fetch', '--quiet', '--depth=1', '--no-tags', 'origin', commit]))
  if (!isShallow) await remote.output(['fetch', '--quiet', '--tags', 'origin'])
  const revision = `${commit}^{commit}`
  if (!(await succeeds(remote.output(['cat-file', '-e', revision])))) throw missing(remote, commit)
  await remote.output(['checkout', '--quiet', '--detach', revision])

  const modules = join(remote.folder, '.gitmodules')
  const submodules = existsSync(modules) ? readFileSync(modules, 'utf8') : ''
  if (submodules) await remote.output(['submodule', 'update', '--quiet', '--init', '--recursive'])
  const entries = entriesOf(remote.folder, '')
  // A submodule may have come over ssh, with the user's key.
  const usedSsh = entries.some(
    ({ path, bytes }) => path.endsWith('.gitmodules') && /url\s*=.*(@|ssh:)/.test(`${bytes}`),
  )
  return { bytes: packArchive(entries), part: usedSsh ? 'private' : await remote.part() }
}

function entriesOf(root: string, folder: string): ArchiveEntry[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry): ArchiveEntry[] => {
    const path = posix.join(folder, entry.name)
    const file = join(root, path)
    if (entry.name === '.git') return []
    if (entry.isDirectory()) return entriesOf(root, path)
    if (entry.isSymbolicLink()) return [{ path, bytes: Buffer.alloc(0), link: readlinkSync(file) }]
    return [{ path, bytes: readFileSync(file), executable: Boolean(statSync(file).mode & 0o100) }]
  })
}

async function succeeds(call: Promise<string>): Promise<boolean> {
  return (await call.catch(noAnswer)) !== undefined
}

function missing(remote: GitRemote, ref: string): MissingRefError {
  return new MissingRefError(`${displayAddress(remote.address)} has no branch, tag or commit "${ref}"`)
}
