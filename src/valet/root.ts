import { type SourceFile, sourceOf } from '../base/errors/source.ts'
import { parseYamlNodes } from '../lang/yaml/parse.ts'
import { namingCauses } from '../lang/yaml/pasted.ts'
import { readRunbook } from './format/read.ts'
import { readApplication } from './resources/application.ts'
import type { Runbook, StepTypes } from './step.ts'

export interface Root {
  readonly runbook: Runbook
  readonly isApplication: boolean
}

/** The file that a run starts with. One that has `resources` is an application. */
export function readRoot(file: SourceFile, types: StepTypes): Root {
  const [node] = namingCauses(() => parseYamlNodes(sourceOf(file)))
  const isApplication = node?.kind === 'mapping' && node.entries.some(({ key }) => /^resources$/i.test(key.text))
  return { runbook: isApplication ? readApplication(file) : readRunbook(file, types), isApplication }
}
