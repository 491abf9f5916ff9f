import type { Files } from '../files.ts'
import { loadedPath, text } from '../format/fields.ts'
import { listOf, mapped, record } from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { Resource } from './resource.ts'

export const manifest = mapped(
  record({ registry: text(), path: text({ key: 'Path', template: true, required: true }) }),
  ({ registry, path }) => plainFiles(registry, [path]),
)

export const manifests = mapped(record({ registry: text(), paths: listOf(loadedPath) }), ({ registry, paths }) =>
  plainFiles(registry, paths),
)

function plainFiles(registry: string, paths: readonly string[]): Resource {
  const joined = async (files: Files): Promise<string> => {
    const texts = await Promise.all(paths.map((path) => files.in(registry).text(path)))
    return texts.reduce((all, one) => (all ? `${all.trimEnd()}\n---\n${one}` : one), '')
  }
  return {
    name: paths.join(', '),
    manifest: ({ files }) => joined(files),
    docs: (verb) => commands(...paths.map((path) => ['kubectl', verb, '-f', path])),
    yaml: joined,
  }
}
