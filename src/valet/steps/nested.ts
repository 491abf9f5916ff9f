import { readWorkflow } from '../format/read.ts'
import { mapped, record } from '../format/shape.ts'
import { referenceDocs, referenceFields } from '../resources/application.ts'
import type { Reference } from '../step.ts'

export const workflow = mapped(
  record(referenceFields),
  ({ registry, path, values }): Reference => ({
    description: `run the workflow ${path}`,
    removes: false,
    docs: () => referenceDocs('run', registry, path),
    yaml: (files) => files.in(registry).text(path),
    open: async (files, types) => ({
      workflow: readWorkflow(await files.in(registry).source(path), types),
      values,
      files,
    }),
  }),
)
