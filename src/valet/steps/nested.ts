import { readRunbook } from '../format/read.ts'
import { mapped, record } from '../format/shape.ts'
import { referenceDocs, referenceFields } from '../resources/application.ts'
import type { NestedRunbook } from '../step.ts'

export const nestedRunbook = mapped(
  record(referenceFields),
  ({ registry, path, values }): NestedRunbook => ({
    description: `run the workflow ${path}`,
    removes: false,
    docs: () => referenceDocs('run', registry, path),
    yaml: (files) => files.in(registry).text(path),
    open: async (files, types) => ({
      runbook: readRunbook(await files.in(registry).source(path), types),
      values,
      files,
    }),
  }),
)
