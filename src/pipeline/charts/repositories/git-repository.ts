import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import { parseFields, textField } from '../content/fields.ts'
import { chooseVersion } from '../versions.ts'
import type { Access } from './repository.ts'

/** `git+https://host/repository@folder?ref=…`, as the helm-git plugin spells a folder of charts. */
export function isGitRepository({ url }: Pick<Access, 'url'>): boolean {
  return /^git\+(https?|ssh|file):/.test(url)
}

/** The folder of a chart, which lies at the address or one level below. An empty `name` takes it from the address. */
export async function findGitChart(access: Access, name: string, wanted: string, host: LoaderContext): Promise<string> {
  const url = Object.assign(new URL(access.url.slice('git+'.length)), encodedLogin(access))
  // helm-git's address for one chart ends in the archive that it would build.
  const archive = name === '' ? posix.basename(url.pathname.replace('@', '/')) : ''
  url.pathname = url.pathname.slice(0, url.pathname.length - archive.length)
  const root = (await host.remote.fetch(`git::${url}`, { ignoreMissingRef: false, origin: undefined })) ?? ''

  const below = kindOfPath(root) === 'directory' ? readdirSync(root).map((entry) => join(root, entry)) : []
  const charts = [root, ...below].flatMap((folder) => {
    const path = join(folder, 'Chart.yaml')
    const metadata = kindOfPath(path) && parseFields(readFileSync(path), path)
    return metadata ? [{ folder, name: textField(metadata, 'name'), version: textField(metadata, 'version') }] : []
  })
  const named = charts.filter((chart) => chart.name === name || `${chart.name}-${chart.version}.tgz` === archive)
  const label = displayAddress(access.url)
  if (named.length === 0) throw new UserError(`${label} holds no chart named "${name || archive}"`)
  const versions = named.map((chart) => chart.version)
  return named[archive ? 0 : versions.indexOf(chooseVersion(versions, wanted, `${name} in ${label}`))]?.folder ?? root
}

function encodedLogin({ login }: Access): object {
  return login ? { username: encodeURIComponent(login.username), password: encodeURIComponent(login.password) } : {}
}
