import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { SourceFile } from '../../base/errors/source.ts'
import { ExitCode, UserError } from '../../base/errors/user-error.ts'
import { writeWhole } from '../../base/system/write-whole.ts'
import { readSourceFile } from '../../lang/values/text-file.ts'
import { generateDocs } from '../../valet/docs.ts'
import type { StepTypes } from '../../valet/step.ts'
import { stepTypes } from '../../valet/steps/all.ts'
import type { Session } from '../session.ts'
import { openRunbookSession, type RunbookSessionOptions } from './session.ts'

export interface GenDocsOptions extends RunbookSessionOptions {
  readonly template?: string | undefined
  readonly output?: string | undefined
  /** Write nothing, and fail if the output is not what would be written. */
  readonly check?: boolean | undefined
}

export async function genDocs(options: GenDocsOptions, session: Session): Promise<void> {
  const { template, output, check } = options
  if (!template || !output)
    throw new UserError('gen-docs needs -t TEMPLATE and -o OUTPUT', { exitCode: ExitCode.usage })
  const { cwd, log } = session.runtime
  const path = resolve(cwd, output)
  if (path === resolve(cwd, template)) throw new UserError('the output would replace its own template')
  const docs = await docsFrom(template, options, session)
  if (check) return requireCurrent(path, docs, `run hf workflow gen-docs -t ${template} -o ${output}`)
  writeWhole(path, docs)
  log.info(`Wrote ${output}`)
}

export async function docsFrom(
  template: string,
  options: RunbookSessionOptions,
  session: Session,
  types: StepTypes = stepTypes,
): Promise<string> {
  const { files, close } = openRunbookSession(options, session)
  try {
    return await generateDocs(await files.at('').source(template), { files, types, log: session.runtime.log })
  } finally {
    await close()
  }
}

/** Line ends do not count, since git may have converted them. */
function requireCurrent(path: string, docs: string, hint: string): void {
  if (!existsSync(path)) throw new UserError(`${path} does not exist`, { hint })
  const file = readSourceFile(path)
  if (file.text === docs) return
  throw new UserError('this file is stale from here on', {
    origin: { file, offset: firstDifference(file, docs) },
    hint,
  })
}

function firstDifference({ text }: SourceFile, other: string): number {
  let offset = 0
  while (offset < text.length && text[offset] === other[offset]) offset++
  return offset
}
