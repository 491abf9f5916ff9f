import { resolve } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { isSecretRunbookValue, soundsSecret } from '../../base/secret-names.ts'
import { Once } from '../../base/system/once.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { fromBytes } from '../../lang/go/bytes.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { outputOf } from '../effects/programs.ts'
import { readFromDisk } from '../files.ts'
import { expandPath } from './expand.ts'
import type { ValueSources } from './values.ts'

/** The environment, programs and files as they are now. */
export function realSources(runtime: Runtime, redactor: Redactor): ValueSources {
  const outputs = new Once<Promise<string>>()
  return {
    variable(name) {
      const text = runtime.env[name] ?? ''
      if (soundsSecret(name)) redactor.add(text)
      return text
    },
    command: (line) => outputs.get(line, () => commandOutput(line, runtime)),
    file: async (path) => fromBytes(readFromDisk(resolve(runtime.cwd, expandPath(path, runtime.env)), runtime.cwd)),
    evaluated(key, text) {
      if (isSecretRunbookValue(key)) redactor.add(text)
    },
    usedPlaceholder: () => false,
  }
}

/** For checks and dry runs. Commands and files give placeholders, since an earlier step may yet change them. */
export function foreseenSources(runtime: Runtime, redactor: Redactor): ValueSources {
  const real = realSources(runtime, redactor)
  const placeholders = new Set<string>()
  const placeholder = async (text: string): Promise<string> => {
    placeholders.add(text)
    return text
  }
  return {
    variable: real.variable,
    command: (line) => placeholder(`$(${line})`),
    file: (path) => placeholder(`$(cat ${path})`),
    evaluated(key, text) {
      if (!placeholders.has(text)) real.evaluated?.(key, text)
    },
    usedPlaceholder: () => placeholders.size > 0,
  }
}

/** For documentation, which must be the same on every machine and hold no secret. */
export const documentedSources: ValueSources = {
  variable: (name) => `$${name}`,
  command: async (line) => `$(${line})`,
  file: async (path) => `$(cat ${path})`,
  absent: (key) => `<${key}>`,
  usedPlaceholder: () => true,
}

async function commandOutput(line: string, runtime: Runtime): Promise<string> {
  const [program, ...args] = line.split(' ')
  if (!program) throw new UserError('the name of a program must follow "cmd:" at once')
  return (await outputOf(program, args, runtime)).replace(/\r?\n$/, '')
}
