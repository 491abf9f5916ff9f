import { resolve } from 'node:path'
import { kindOfPath } from '../../base/paths.ts'
import { registerManifestSecrets } from '../../secrets/secret-data.ts'
import { recordingNewObjects } from '../effects/new-objects.ts'
import { kubectl } from '../effects/programs.ts'
import { isUrl } from '../files.ts'
import { requiredText } from '../format/fields.ts'
import { type Decoder, Entries, mapped, readChoice, readTexts, readValues, unusable } from '../format/shape.ts'
import { resourceTypes } from '../resources/application.ts'
import type { Verb } from '../resources/resource.ts'
import { commands } from '../shell-lines.ts'
import type { Action, StepContext, Task } from '../step.ts'

/** `apply` and `delete` take a path for kubectl or, as in Valet 0.4, one resource. */
export function applyOrDelete(verb: Verb): Decoder<Action> {
  const types = { path: mapped(requiredText, (path) => pathTask(verb, path)), ...resourceTypes(verb) }
  return (node, place) => {
    const entries = new Entries(node, [...Object.keys(types), 'values', 'flags'], place)
    const own = entries.read('values', readValues)
    // Only an application filters its resources by flags.
    entries.read('flags', readTexts)
    const pending = readChoice<Action>(entries, types, place) ?? unusable
    return (values) => pending(values.over(own))
  }
}

function pathTask(verb: Verb, path: string): Task {
  const send = (command: readonly string[]) => async (context: StepContext) => {
    // kubectl quotes a Secret that it cannot apply. Whether the file can be read at all is for kubectl to say.
    registerManifestSecrets(await preview(path, context).catch(() => ''), context.redactor)
    return kubectl([...command, '-f', context.files.locate(path)], context)
  }
  return {
    description: `${verb} ${path}`,
    docs: () => commands(['kubectl', verb, '-f', path]),
    yaml: (files) => files.text(path),
    run: send([verb]),
    // kubectl also takes a pattern, or a list with commas.
    check: async ({ files }) => /[*?[,]/.test(path) || files.expect(path),
    ...(verb === 'apply' && {
      run: (context) => recordingNewObjects({ path: context.files.locate(path) }, context, () => send([verb])(context)),
      tearDown: send(['delete', '--ignore-not-found']),
      manifest: (context) => preview(path, context),
    }),
  }
}

async function preview(path: string, { files, runtime }: StepContext): Promise<string> {
  const location = files.locate(path)
  return !isUrl(location) && kindOfPath(resolve(runtime.cwd, location)) === 'file' ? files.text(path) : ''
}
