import { type Call, type FunctionTable, fn } from '../signature.ts'

const reference = /\$(\{[^}]*\}|[-*#$@!?\d]|\w+)/g
/** For the text after the last `}`. Searching that for a closing brace at each `${` would take quadratic time. */
const unbracedReference = /\$([-*#$@!?\d{]|\w+)/g

/** Node resolves names only asynchronously, and rendering cannot wait; a child process can. */
const lookUpScript = "require('dns').promises.lookup(process.argv[1]).then((found) => console.log(found.address))"

function hostAddress(name: string, call: Call): string {
  const args = ['-e', lookUpScript, '--', name]
  return call.io().exec({ program: process.execPath, args, input: '', variables: {} }).trim()
}

function expandVariables(text: string, call: Call): string {
  const expand = (_: string, written: string): string => {
    const name = written.startsWith('{') ? written.slice(1, -1) : written
    return name ? (call.io().variable(name) ?? '') : ''
  }
  const end = text.lastIndexOf('}') + 1
  return text.slice(0, end).replace(reference, expand) + text.slice(end).replace(unbracedReference, expand)
}

export const environmentFunctions: FunctionTable = {
  env: fn(['string'], (name, call) => call.io().variable(name) ?? ''),
  expandenv: fn(['string'], expandVariables),
  getHostByName: fn(['string'], hostAddress),
}
