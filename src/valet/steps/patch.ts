import { kubectl, namespaceFlag } from '../effects/programs.ts'
import { oneOf, requiredText, text } from '../format/fields.ts'
import { mapped, record } from '../format/shape.ts'
import { renderFile, templateFields } from '../resources/template.ts'
import { commands } from '../shell-lines.ts'
import type { Task } from '../step.ts'

const shape = record({
  ...templateFields,
  kubeType: requiredText,
  name: text({ required: true, template: true }),
  namespace: text({ template: true }),
  patchType: oneOf(['strategic', 'merge', 'json'], 'strategic'),
})

export const patch = mapped(shape, (spec): Task => {
  const { registry, path, kubeType, name, namespace, patchType } = spec
  const args = ['patch', kubeType, name, ...namespaceFlag(namespace), '--type', patchType, '--patch-file']
  return {
    description: `patch ${kubeType} ${name} with ${path}`,
    docs: () => commands(['kubectl', ...args, path]),
    yaml: (files) => files.in(registry).text(path),
    check: ({ files }) => renderFile(spec, files),
    // The patch may hold a secret, so it is no argument.
    run: async (context) =>
      kubectl([...args, context.runtime.scratch.file('patch', await renderFile(spec, context.files))], context),
  }
})
