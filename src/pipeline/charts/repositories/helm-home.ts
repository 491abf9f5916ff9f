import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { homeOf } from '../../../base/system/home.ts'
import type { Runtime } from '../../../base/system/runtime.ts'

type ProcessContext = Pick<Runtime, 'cwd' | 'env'>

// Where helm keeps its files. `helm env` would say the same, at the price of a process.

export function repositoriesFile(place: ProcessContext): string {
  return resolve(place.cwd, place.env.HELM_REPOSITORY_CONFIG || join(helmHome('CONFIG', place), 'repositories.yaml'))
}

export function registryLoginsFile(place: ProcessContext): string {
  return resolve(place.cwd, place.env.HELM_REGISTRY_CONFIG || join(helmHome('CONFIG', place), 'registry/config.json'))
}

export function dockerLoginsFile(place: ProcessContext): string {
  return resolve(place.cwd, place.env.DOCKER_CONFIG || join(homeOf(place.env), '.docker'), 'config.json')
}

export function cachedIndexFile(name: string, place: ProcessContext): string {
  const folder = place.env.HELM_REPOSITORY_CACHE || join(helmHome('CACHE', place), 'repository')
  return resolve(place.cwd, folder, `${name}-index.yaml`)
}

function helmHome(kind: 'CONFIG' | 'CACHE', place: ProcessContext): string {
  const { env } = place
  return env[`HELM_${kind}_HOME`] || join(env[`XDG_${kind}_HOME`] || systemFolder(kind, place), 'helm')
}

function systemFolder(kind: 'CONFIG' | 'CACHE', place: ProcessContext): string {
  const isConfig = kind === 'CONFIG'
  if (process.platform === 'win32') return (isConfig ? place.env.APPDATA : place.env.TEMP) || tmpdir()
  if (process.platform === 'darwin') return join(homeOf(place.env), 'Library', isConfig ? 'Preferences' : 'Caches')
  return join(homeOf(place.env), isConfig ? '.config' : '.cache')
}
