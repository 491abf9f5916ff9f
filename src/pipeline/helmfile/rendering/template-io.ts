import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { reading } from '../../../base/errors/cannot-read.ts'
import { codeOf, UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { launchOf } from '../../../base/system/launch.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import { parseGoBoolean } from '../../../lang/go/boolean.ts'
import { fromBytes, toBytes } from '../../../lang/go/bytes.ts'
import type { Command, DirectoryEntry, TemplateIo } from '../../../lang/template/io.ts'
import { valueLimits } from '../../../lang/values/limits.ts'
import { readWithinLimit } from '../../../lang/values/text-file.ts'
import type { Value } from '../../../lang/values/value.ts'
import type { Inputs } from '../inputs.ts'
import type { LoaderContext } from '../loader-context.ts'

export interface Outside {
  readonly host: LoaderContext
  readonly inputs: Inputs
  /** What `run` printed, from an earlier run of the same call if there was one. */
  remembered(call: readonly unknown[], run: () => string): string
  /** `value` with its references replaced. */
  expanded<T extends Value>(value: T): Value
}

const SWITCHES = ['HELMFILE_DISABLE_INSECURE_FEATURES', 'HELMFILE_DISABLE_INSECURE_TEMPLATE_FUNCTIONS']

/**
 * The files, variables and programs that a template can reach. Its relative paths and commands start in `directory`.
 */
export function templateIoIn(directory: string, outside: Outside): TemplateIo {
  const { host, inputs } = outside
  const read = <T>(path: string, work: (absolute: string) => T): T => {
    const absolute = resolve(directory, path)
    inputs.add({ kind: 'file', path: absolute })
    return reading(path, () => work(absolute))
  }
  const permitted = (): void => {
    if (host.exec === 'refuse') throw new UserError('templates may not run programs or read files at this point')
    const name = SWITCHES.find((variable) => parseGoBoolean(host.runtime.env[variable]))
    if (name) throw new UserError(`${name} forbids templates to run programs and read files`)
  }
  return {
    variable(name, required) {
      inputs.add({ kind: 'variable', name })
      return host.secrets.variable(name, required)
    },
    exec(command) {
      permitted()
      inputs.add({ kind: 'command', command: command.program })
      const start = (): string => outside.remembered([command, directory], () => run(command, directory, host.runtime))
      return host.secrets.outputOf?.({ ...command, directory }, start) ?? start()
    },
    readFile(path) {
      permitted()
      return read(path, readContent)
    },
    readDirectory(path) {
      permitted()
      return read(path, readEntries)
    },
    resolvePath: (path) => resolve(directory, path),
    kindOfPath: (path) => read(path, kindOfPath),
    fetchSecretValue(text) {
      const value = outside.expanded(text)
      if (typeof value === 'string') return value
      throw new UserError('the reference does not name text', { hint: 'use expandSecretRefs for other types' })
    },
    expandSecretRefs: (values) => outside.expanded(values) as typeof values,
    noteDerived: (given, made) => host.secrets.follow?.(given, made),
    noteNondeterministic: (name) => inputs.add({ kind: 'nondeterministic', name }),
  }
}

/** The first pass of Helmfile 0.x runs no program and reads no file. */
export function withoutEffects(io: TemplateIo): TemplateIo {
  return { ...io, exec: () => '', readFile: () => '', readDirectory: () => [] }
}

/** 0.x can be told to skip those functions in both passes. */
export function skipsEffects({ env }: Runtime): boolean {
  return parseGoBoolean(env.HELMFILE_SKIP_INSECURE_TEMPLATE_FUNCTIONS) ?? false
}

function readContent(path: string): string {
  return fromBytes(readWithinLimit(path))
}

function readEntries(path: string): DirectoryEntry[] {
  return readdirSync(path, { withFileTypes: true }).map((entry) => ({
    name: entry.name,
    isDirectory: entry.isDirectory(),
    size: statSync(join(path, entry.name), { throwIfNoEntry: false })?.size,
  }))
}

function run({ program, args, input, variables }: Command, directory: string, runtime: Runtime): string {
  runtime.signal.throwIfAborted()
  if (program === '') throw new UserError('the name of the program is empty')
  if ([program, ...args, ...Object.entries(variables).flat()].some((text) => text.includes('\0'))) {
    throw new UserError(`cannot run ${program}: an argument holds a NUL character`)
  }
  const place = { cwd: directory, env: { ...runtime.env, ...variables }, platform: runtime.platform }
  const launch = launchOf(/[\\/]/.test(program) ? resolve(directory, program) : program, args, place)
  const result = spawnSync(launch.command, launch.args, {
    ...place,
    input: toBytes(input),
    maxBuffer: valueLimits.fileBytes,
    ...launch.options,
  })
  if (codeOf(result.error) === 'ENOBUFS') {
    throw new UserError(`${program} prints more than the limit of ${valueLimits.fileBytes / 2 ** 20} MiB`)
  }
  // A program may exit without reading its input; its exit code tells the rest.
  if (result.error && codeOf(result.error) !== 'EPIPE') {
    const reason = codeOf(result.error) === 'ENOENT' ? 'it was not found' : result.error.message
    throw new UserError(`cannot run ${program}: ${reason}`, { cause: result.error })
  }
  if (result.status === 0) return fromBytes(result.stdout)
  // Standard output is left out, since `exec` often fetches a secret.
  const outcome = result.signal ? `was ended by ${result.signal}` : `failed with exit code ${result.status}`
  const said = result.stderr.toString().trim()
  throw new UserError(`${program} ${outcome}${said && `: ${said}`}`)
}
