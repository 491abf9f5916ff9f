import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { delimiter, join, posix } from 'node:path'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { sha256 } from '../../base/system/digest.ts'
import { runProgram } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { flag } from '../helm/arguments.ts'
import { type Helm, helmFailure } from '../helm/helm.ts'
import { readArchive, unpack } from '../store/archive.ts'
import { releaseFolder } from './catalog.ts'
import type { Tools } from './tools.ts'

export interface PluginSpec {
  /** A git URL, an archive's URL or a folder. */
  readonly source: string
  /** A git tag. Empty for the newest. */
  readonly version: string
}

export interface PluginOptions {
  /** Helm 4 itself checks each archive's signature against the user's keyring, and refuses a git URL. */
  readonly enforceVerification?: boolean | undefined
}

interface Installation extends PluginOptions {
  readonly helm: Helm
  readonly tools: Tools
  readonly runtime: Runtime
}

const SECRETS_REPOSITORY = 'jkroepke/helm-secrets'
/** Releases before 4.7.2 lack the three archives, and are installed from git. */
const SECRETS_WITHOUT_ARCHIVES = /^v?([0-3]\.|4\.[0-6]\.|4\.7\.[01]$)/
/** Those of `helmfile init` whose work hf does not do itself, in the versions that Helmfile 1.7 installs. */
const USUAL_PLUGINS = {
  s3: 'https://github.com/hypnoglow/helm-s3.git@v0.16.3',
  unittest: 'https://github.com/helm-unittest/helm-unittest@v1.0.3',
}
const MAX_INSTALL_MS = 10 * 60_000

/** `URL` or `URL@VERSION`, separated by commas or lines. Only what looks like a version counts as one. */
export function parsePluginSpecs(text: string): PluginSpec[] {
  const items = text.split(/[,\n]/).map((item) => item.trim())
  return items.filter(Boolean).map((item) => {
    const [, source = item, version = ''] = /^(.+)@(v?\d[^@/:]*)$/.exec(item) ?? []
    return { source, version }
  })
}

/** Installs Helm plugins where helm keeps them. One that is there already stays as it is. */
export async function installPlugins(
  helm: Helm,
  specs: string,
  tools: Tools,
  runtime: Runtime,
  options: PluginOptions = {},
): Promise<void> {
  const installation = { ...options, helm, tools, runtime }
  if (options.enforceVerification && helm.version.major === 3) throw new UserError('only Helm 4 verifies plugins')
  for (const spec of parsePluginSpecs(specs)) {
    const archives = await archivesOf(spec, installation)
    for (const url of archives) await installArchive(url, installation)
    if (archives.length === 0) await install(spec, spec.source, installation)
  }
}

/** One that cannot be had is only a warning: the project may never need it. */
export async function installUsualPlugins(helm: Helm, tools: Tools, runtime: Runtime): Promise<void> {
  const installed = (await helm.output(['plugin', 'list'])).split('\n').map((line) => line.split(/\s/)[0])
  for (const [name, spec] of Object.entries(USUAL_PLUGINS).filter(([name]) => !installed.includes(name))) {
    await installPlugins(helm, spec, tools, runtime).catch((error) => {
      runtime.signal.throwIfAborted()
      runtime.log.warn(`cannot install the Helm plugin ${name}: ${messageOf(error)}`)
    })
  }
}

async function archivesOf({ source, version }: PluginSpec, { helm, tools }: Installation): Promise<string[]> {
  if (/^https?:.*\.(tgz|tar\.gz)$/.test(source)) return [source]
  const isSecrets = source.replace(/(\.git)?\/?$/, '') === `https://github.com/${SECRETS_REPOSITORY}`
  if (!isSecrets || helm.version.major === 3 || SECRETS_WITHOUT_ARCHIVES.test(version)) return []
  // On Helm 4, helm-secrets is three plugins, and its git repository gives no `helm secrets` command.
  const exact =
    version.replace(/^v/, '') || (await (await tools.downloads()).newestRelease('helm', SECRETS_REPOSITORY, 'v', '*'))
  const folder = releaseFolder(SECRETS_REPOSITORY, `v${exact}`)
  return ['secrets', 'secrets-getter', 'secrets-post-renderer'].map((name) => `${folder}/${name}-${exact}.tgz`)
}

/** Helm links to a folder that it installs from, so the verified files get a lasting place beside its plugins. */
async function installArchive(url: string, installation: Installation): Promise<void> {
  if (installation.enforceVerification) return install({ source: url, version: '' }, url, installation)
  const checksumUrls = ['.sha256', '.sha256sum', '.prov'].map((ending) => url + ending)
  const bytes = await (await installation.tools.downloads()).verified(url, checksumUrls)
  const entries = await readArchive(bytes, displayAddress(url))
  const manifest = entries.find(({ path }) => /^([^/]+\/)?plugin\.yaml$/.test(path))
  if (!manifest) throw new UserError(`${displayAddress(url)} holds no plugin.yaml`)

  const dataHome = (await installation.helm.output(['env', 'HELM_DATA_HOME'])).trim()
  const home = join(dataHome, 'hf-plugins-v1', sha256(bytes))
  const folder = join(home, posix.basename(url).replace(/\.(tgz|tar\.gz)$/, ''))
  const root = posix.dirname(manifest.path)
  const files = entries.map((entry) => ({ ...entry, path: posix.relative(root, entry.path) }))
  if (!existsSync(join(folder, 'plugin.yaml'))) {
    rmSync(home, { recursive: true, force: true })
    // A full disk must not leave half a plugin for the next run to install.
    const draft = `${folder}.draft`
    mkdirSync(draft, { recursive: true })
    unpack(
      files.filter(({ path }) => !path.startsWith('../')),
      draft,
    )
    renameSync(draft, folder)
  }
  await install({ source: folder, version: '' }, url, installation)
}

async function install({ source, version }: PluginSpec, address: string, installation: Installation): Promise<void> {
  const { helm, runtime } = installation
  const before = await pluginFolders(helm)
  // A git repository has nothing to verify, and an archive has been verified by now.
  const args = [
    'plugin',
    'install',
    source,
    ...flag('--verify=false', helm.version.major === 4 && !installation.enforceVerification),
  ]
  const call = { mayWait: true, timeoutMs: MAX_INSTALL_MS }
  const result = await helm.run(version ? [...args, '--version', version] : args, call)
  const label = [displayAddress(address), version].filter(Boolean).join(' ')
  if (result.exitCode !== 0) {
    if (!/plugin already exists|file exists/.test(result.stderr)) throw helmFailure(args, result)
    return runtime.log.info(`The Helm plugin ${label} is already installed`)
  }
  const added = (await pluginFolders(helm)).find((folder) => !before.includes(folder))
  const commit = added && (await commitOf(added, runtime))
  runtime.log.info(`Installed the Helm plugin ${label}${commit ? ` at commit ${commit}` : ''}`)
}

async function pluginFolders(helm: Helm): Promise<string[]> {
  const roots = (await helm.output(['env', 'HELM_PLUGINS'])).trim().split(delimiter)
  return roots.filter((root) => existsSync(root)).flatMap((root) => readdirSync(root).map((name) => join(root, name)))
}

async function commitOf(folder: string, runtime: Runtime): Promise<string> {
  if (!existsSync(join(folder, '.git'))) return ''
  return (await runProgram('git', ['-C', folder, 'rev-parse', 'HEAD'], { ...runtime, timeoutMs: 60_000 })).stdout.trim()
}
