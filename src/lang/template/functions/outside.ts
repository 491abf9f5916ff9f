import { join } from 'node:path'
import { sourceOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { compareBytes } from '../../go/bytes.ts'
import { toValue } from '../convert.ts'
import { type Datum, type Dict, GoStruct, int64, nilIfEmpty, stringList, typed, typeOf } from '../datum.ts'
import type { DirectoryEntry } from '../io.ts'
import { type Call, type FunctionTable, fn, variadic } from '../signature.ts'

function exec(variables: Dict, program: string, args: Datum[], [input = '']: string[], call: Call): string {
  return call.io().exec({
    program,
    args: args.map((arg, index) => requireString(arg, `argument ${index + 1}`)),
    input,
    variables: Object.fromEntries(
      [...variables].map(([name, value]) => [name, requireString(value, `the variable ${name}`)]),
    ),
  })
}

function requireString(value: Datum, what: string): string {
  if (typeof value === 'string') return value
  throw new UserError(`${what} must be a string, not ${typeOf(value)}`, { hint: 'convert it with "toString"' })
}

function readFile(path: string, call: Call): string {
  const io = call.io()
  const text = io.readFile(path)
  // Any other file may be a key or a token, and an error's excerpt would show a line of it.
  const isProjectText = /\.(ya?ml|gotmpl|tm?pl)$/.test(path)
  if (io.resolvePath && isProjectText) call.noteSource(sourceOf({ path: io.resolvePath(path), text }))
  return text
}

function sortedDirectory(path: string, call: Call): DirectoryEntry[] {
  return call
    .io()
    .readDirectory(path)
    .toSorted((a, b) => compareBytes(a.name, b.name))
}

function entryStruct({ name, isDirectory, size = 0 }: DirectoryEntry): GoStruct {
  const shared = { Name: () => name, IsDir: () => isDirectory }
  const modeMethods = { IsDir: shared.IsDir, IsRegular: () => !isDirectory }
  const mode = new GoStruct('fs.FileMode', {}, { text: `${isDirectory ? 'd' : '-'}---------`, methods: modeMethods })
  const info = new GoStruct('*os.fileStat', {}, { methods: { ...shared, Size: () => int64(BigInt(size)) } })
  const text = isDirectory ? `d ${name}/` : `- ${name}`
  return new GoStruct('*os.unixDirent', {}, { text, methods: { ...shared, Type: () => mode, Info: () => info } })
}

/** Helmfile's functions that reach programs, files, variables and secret stores. */
export const outsideFunctions: FunctionTable = {
  exec: variadic(['string', 'list'], 'string', (program, args, input, call) =>
    exec(new Map(), program, args, input, call),
  ),
  envExec: variadic(['dict', 'string', 'list'], 'string', exec),
  readFile: fn(['string'], readFile),
  isFile: fn(['string'], (path, call) => call.io().kindOfPath(path) === 'file'),
  isDir: fn(['string'], (path, call) => call.io().kindOfPath(path) === 'directory'),
  readDir: fn(['string'], (path, call) => {
    const files = sortedDirectory(path, call).filter((entry) => !entry.isDirectory)
    return nilIfEmpty(stringList(files.map((entry) => join(path, entry.name))))
  }),
  readDirEntries: fn(['string'], (path, call) => typed('[]fs.DirEntry', sortedDirectory(path, call).map(entryStruct))),
  requiredEnv: fn(['string'], (name, call) => {
    const value = call.io().variable(name, true)
    if (!value) throw new UserError(`required env var \`${name}\` is not set`)
    return value
  }),
  fetchSecretValue: fn(['string'], (text, call) => call.io().fetchSecretValue(text)),
  expandSecretRefs: fn(['dict'], (values, call) => call.io().expandSecretRefs(toValue(values))),
}
