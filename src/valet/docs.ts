import { type Source, type SourceFile, sliceSource, sourceOf } from '../base/errors/source.ts'
import { suggest } from '../base/errors/suggest.ts'
import { UserError, within } from '../base/errors/user-error.ts'
import { fenced } from '../base/system/fenced.ts'
import type { Log } from '../base/system/runtime.ts'
import type { Files } from './files.ts'
import { readDocument } from './format/read.ts'
import { Entries, readText, readTexts } from './format/shape.ts'
import { readRoot } from './root.ts'
import type { StepTypes } from './step.ts'
import { documentedSources } from './values/sources.ts'
import { Values, type Written } from './values/values.ts'

export interface DocsSettings {
  readonly files: Files
  readonly types: StepTypes
  readonly log: Log
}

interface Directive {
  readonly runbook: Written
  readonly step: Written
  readonly flags: readonly Written[]
}

const [OPENING, CLOSING] = ['{{%valet', '%}}']
const YAML_ONLY = 'YamlOnly'

/** The template with each directive replaced by what its step says of itself. It runs nothing and reads no variable. */
export async function generateDocs(template: SourceFile, settings: DocsSettings): Promise<string> {
  const { text } = template
  let [output, done] = ['', 0]
  for (let start = text.indexOf(OPENING); start >= 0; start = text.indexOf(OPENING, done)) {
    const origin = { file: template, offset: start }
    const end = text.indexOf(CLOSING, start + OPENING.length)
    if (end < 0) throw new UserError(`this directive is never closed with ${CLOSING}`, { origin })
    const directive = readDirective(sliceSource(sourceOf(template), start + OPENING.length, end))
    const docs = await docsOf(directive, settings).catch((error) => {
      if (!(error instanceof UserError) || error.origin?.file === template) throw error
      if (error.origin) throw within(error, 'for the directive at', origin)
      throw new UserError(error.message, { origin, hint: error.hint, cause: error })
    })
    output += text.slice(done, start) + docs
    done = end + CLOSING.length
  }
  return output + text.slice(done)
}

function readDirective(source: Source): Directive {
  return readDocument(source, 'the directive', (node, place) => {
    const entries = new Entries(node, ['workflow', 'step', 'flags'], place)
    return {
      runbook: entries.read('workflow', readText, 'workflow'),
      step: entries.read('step', readText, 'step'),
      flags: entries.read('flags', readTexts, 'flags'),
    }
  })
}

async function docsOf({ runbook: path, step: id, flags }: Directive, settings: DocsSettings): Promise<string> {
  const { files, types, log } = settings
  if (!path.text) throw new UserError('the directive names no workflow')
  const { runbook } = readRoot(await files.source(path.text), types)
  const steps = [...runbook.steps, ...runbook.setup, ...runbook.cleanupSteps].filter((one) => one.id)
  const step = steps.find((one) => one.id === id.text)
  if (!step) {
    const ids = steps.map((one) => one.id)
    throw new UserError(`${path.text} has no step with the id "${id.text}"`, {
      origin: id.origin,
      hint: suggest(id.text, ids),
    })
  }
  for (const flag of flags)
    if (flag.text !== YAML_ONLY) log.warn(`the only flag is ${YAML_ONLY}, not ${flag.text}`, flag.origin)
  const action = await step.action(new Values(runbook.values, documentedSources).over(step.values))
  const isYamlOnly = flags.some((flag) => flag.text === YAML_ONLY)
  return isYamlOnly && action.yaml ? fenced(await action.yaml(files), 'yaml') : action.docs()
}
