import { describeError } from '../../../../src/base/errors/describe.ts'
import { toPlain } from '../../../../src/lang/values/plain.ts'
import { loadProject } from '../../../../src/pipeline/helmfile/load.ts'
import { realContext } from '../../../../src/pipeline/helmfile/modes.ts'
import { mergeReleaseValues, resolveReleaseValues } from '../../../../src/pipeline/helmfile/release-values.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'

/** Takes the common margin off an indented block, so that line numbers count from its first line of text. */
export function text(block) {
  const lines = block.replace(/^\n/, '').trimEnd().split('\n')
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)))
  return `${lines.map((line) => line.slice(margin)).join('\n')}\n`
}

/** A file is "encrypted" by the line `# sealed`, and `ref+echo://x` stands for `x`. */
function recordingSecrets(env) {
  const answer = ({ text }) =>
    text.startsWith('ref+json://') ? JSON.parse(text.slice(11)) : text.replace(/ref\+echo:\/\/([^+]*)\+?/g, '$1')
  const secrets = {
    batches: [],
    decrypted: [],
    variables: [],
    protected: [],
    async decrypt(file) {
      secrets.decrypted.push(file)
      return { path: file.path, text: file.text.replace('# sealed', ''), secret: true }
    },
    async resolve(references) {
      secrets.batches.push(references.map(({ text }) => text))
      return references.map(answer)
    },
    variable(name) {
      secrets.variables.push(name)
      return env[name]
    },
    protect: (secret) => secrets.protected.push(secret),
  }
  return secrets
}

/** `https://remote.test/x` is the file `remote/x`. */
export function hostFor(files, env = {}) {
  const dedented = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' && content.startsWith('\n') ? text(content) : content,
  ])
  const runtime = testRuntime({ cwd: makeProject(Object.fromEntries(dedented)), env })
  const remote = {
    fetched: [],
    isRemote: (location) => location.startsWith('https://'),
    async fetch(location, options) {
      remote.fetched.push({ location, ignoreMissingRef: options.ignoreMissingRef })
      return location.replace('https://remote.test', `${runtime.cwd}/remote`)
    },
  }
  return realContext({ runtime, remote, secrets: recordingSecrets(runtime.env) })
}

export async function load(files, options = {}, env = {}) {
  const host = hostFor(files, env)
  const project = await loadProject(options, host)
  const state = project.states.at(-1)
  const releases = project.states.flatMap((one) => one.releases)
  const resolve = (index = 0, more = {}) => resolveReleaseValues(state, state.releases[index], host, more)
  return {
    project,
    host,
    state,
    releases,
    release: releases[0],
    names: releases.map(({ name }) => name),
    values: state && toPlain(state.values),
    warnings: () => host.runtime.log.messages('warn'),
    resolve,
    releaseValues: async (index, more) => toPlain(mergeReleaseValues(await resolve(index, more))),
    failureOf: (work) => messageOf(work, host),
  }
}

/** The error as the user sees it. */
export function failure(files, options = {}, env = {}) {
  const host = hostFor(files, env)
  return messageOf(() => loadProject(options, host), host)
}

async function messageOf(work, { runtime }) {
  try {
    await work()
  } catch (error) {
    return describeError(error, runtime.cwd).replaceAll(runtime.cwd, '$WORK')
  }
  throw new Error('expected a failure')
}

export function releasesNamed(...names) {
  return `releases:\n${names.map((name) => `  - {name: ${name}, chart: ./chart}\n`).join('')}`
}
