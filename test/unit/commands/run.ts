import { join } from 'node:path'
import { UserError } from '../../../src/base/errors/user-error.ts'
import { readFolder } from '../../../src/pipeline/charts/content/folder.ts'
import { subchartDefaultsOf } from '../../../src/pipeline/charts/content/subchart-defaults.ts'
import { loadProject } from '../../../src/pipeline/helmfile/load.ts'
import { Redactor } from '../../../src/secrets/redact/redactor.ts'

/** Runs a command with no helm: a chart is its defaults alone. */
export async function run(host, options, command) {
  let output = ''
  const write = (more) => {
    output += more
  }
  const prepare = async ({ state, release }) => {
    if (!release.chart.startsWith('./')) throw new UserError('no network')
    const folder = readFolder(join(state.directory, release.chart))
    return {
      defaults: async () => ({ path: join(folder.path, 'values.yaml'), text: String(folder.files.get('values.yaml')) }),
      subchartDefaults: () => subchartDefaultsOf(folder.files, folder.path),
    }
  }
  await command({
    options,
    host,
    runtime: host.runtime,
    redactor: new Redactor(),
    project: () => loadProject(options, host),
    charts: async () => ({ prepare }),
    helm: async () => undefined,
    print: write,
    printUnmasked: write,
  })
  return output
}
