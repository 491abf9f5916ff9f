import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cacheHome } from '../../base/system/cache-home.ts'
import { makeFolder } from '../../base/system/make-folder.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { programFileName, type ToolName } from './catalog.ts'

/** Where installed programs are kept. Each lies alone in its folder, so that the folder can go on PATH. */
export interface ToolCache {
  /** The path of each installed version. */
  programs(name: ToolName): Map<string, string>
  add(name: ToolName, version: string, program: Buffer): Promise<string>
}

/** What `hf init` fills. */
export function userToolCache(runtime: Runtime): ToolCache {
  const root = join(cacheHome(runtime), 'tools-v1')
  const pathOf = (name: ToolName, version: string): string => join(root, name, version, programFileName(name))
  return {
    programs(name) {
      const versions = existsSync(join(root, name)) ? readdirSync(join(root, name)) : []
      const found = versions.map((version) => [version, pathOf(name, version)] as const)
      return new Map(found.filter(([, path]) => existsSync(path)))
    },
    async add(name, version, program) {
      makeFolder(join(root, name, version))
      const draft = mkdtempSync(join(root, 'draft-'))
      try {
        writeFileSync(join(draft, name), program, { mode: 0o755 })
        renameSync(join(draft, name), pathOf(name, version))
      } finally {
        rmSync(draft, { recursive: true, force: true })
      }
      return pathOf(name, version)
    },
  }
}

/** The runner's tool cache, which a self-hosted runner keeps from job to job. */
export async function runnerToolCache(runtime: Runtime): Promise<ToolCache> {
  const toolCache = await import('@actions/tool-cache')
  // A name of our own: other actions store `helm` in other layouts, and unverified.
  const cacheName = (name: ToolName): string => `hf-${name}`
  return {
    programs(name) {
      const pathOf = (version: string): string => join(toolCache.find(cacheName(name), version), programFileName(name))
      return new Map(toolCache.findAllVersions(cacheName(name)).map((version) => [version, pathOf(version)]))
    },
    async add(name, version, program) {
      const folder = runtime.scratch.folder(name)
      writeFileSync(join(folder, programFileName(name)), program, { mode: 0o755 })
      return join(await toolCache.cacheDir(folder, cacheName(name), version), programFileName(name))
    },
  }
}
