import { sourceOf } from '../../base/errors/source.ts'
import type { Files } from '../files.ts'
import { loadedPath, text } from '../format/fields.ts'
import { type Fields, mapped, ownValues, record } from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { Resource } from './resource.ts'

export const templateFields = { registry: text(), path: loadedPath, values: ownValues }

export async function renderFile(
  { registry, path, values }: Fields<typeof templateFields>,
  files: Files,
): Promise<string> {
  return values.render(sourceOf(await files.in(registry).source(path)))
}

export const template = mapped(
  record(templateFields),
  (spec): Resource => ({
    name: `the template ${spec.path}`,
    manifest: ({ files }) => renderFile(spec, files),
    docs: (verb) =>
      `Fill in the values in \`${spec.path}\`, then run:\n\n${commands(['kubectl', verb, '-f', spec.path])}`,
    yaml: (files) => files.in(spec.registry).text(spec.path),
  }),
)
