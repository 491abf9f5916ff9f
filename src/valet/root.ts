import { type SourceFile, sourceOf } from '../base/errors/source.ts'
import { parseYamlNodes } from '../lang/yaml/parse.ts'
import { namingCauses } from '../lang/yaml/pasted.ts'
import { readWorkflow } from './format/read.ts'
import { readApplication } from './resources/application.ts'
import type { StepTypes, Workflow } from './step.ts'

export interface Root {
  readonly workflow: Workflow
  readonly isApplication: boolean
}

/** The file that a run starts with. One that has `resources` is an application. */
export function readRoot(file: SourceFile, types: StepTypes): Root {
  const [node] = namingCauses(() => parseYamlNodes(sourceOf(file)))
  const isApplication = node?.kind === 'mapping' && node.entries.some(({ key }) => /^resources$/i.test(key.text))
  return { workflow: isApplication ? readApplication(file) : readWorkflow(file, types), isApplication }
}
