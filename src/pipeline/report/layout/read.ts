import { resolve } from 'node:path'
import type { SourceFile } from '../../../base/errors/source.ts'
import { codeOf, messageOf, UserError } from '../../../base/errors/user-error.ts'
import { readSourceFile } from '../../../lang/values/text-file.ts'
import { type Layout, parseLayout } from './parse.ts'

export function readLayout(name: string, cwd: string): Layout {
  return parseLayout(read(name, cwd))
}

function read(name: string, cwd: string): SourceFile {
  try {
    return readSourceFile(resolve(cwd, name))
  } catch (cause) {
    if (cause instanceof UserError) throw cause
    const reason = codeOf(cause) === 'ENOENT' ? 'it does not exist' : messageOf(cause)
    throw new UserError(`cannot read the comment template ${name}: ${reason}`, { cause })
  }
}
