import { UserError } from '../../base/errors/user-error.ts'
import { fenced } from '../../base/system/fenced.ts'
import { escapedPath } from '../../clients/helm/arguments.ts'
import type { ValueMap } from '../../lang/values/value.ts'
import { typedValue } from '../../pipeline/helmfile/set-syntax.ts'
import { parseValuePath, setValueAt } from '../../pipeline/helmfile/value-path.ts'
import { namespaceFlag } from '../effects/programs.ts'
import { loadedPath, namespaceOrValue, requiredText, text, textMap } from '../format/fields.ts'
import { type Fields, listOf, mapped, record } from '../format/shape.ts'
import { shellLine } from '../shell-lines.ts'
import type { StepContext } from '../step.ts'
import { applySet } from '../values/nested.ts'
import type { Resource, Verb } from './resource.ts'

const fields = {
  registryName: text(),
  repoUrl: requiredText,
  repoName: text({ default: 'charts' }),
  chartName: requiredText,
  version: text({ key: 'Version' }),
  namespace: namespaceOrValue,
  set: listOf(text({ required: true, expects: (given) => !given.includes('=') && 'path=value' })),
  setEnv: textMap({ required: true }),
  valuesFiles: listOf(loadedPath),
  files: textMap({ required: true, template: true }),
}

type HelmChart = Fields<typeof fields>

/** A chart that is rendered and applied. Helm keeps no release of it. */
export const helmChart = mapped(
  record(fields),
  (spec): Resource => ({
    name: `the chart ${spec.chartName} ${spec.version}`.trim(),
    manifest: (context) => render(spec, context),
    async check({ files }) {
      for (const path of [...spec.valuesFiles, ...Object.values(spec.files)])
        await files.in(spec.registryName).expect(path)
    },
    docs: (verb) => docs(spec, verb),
  }),
)

async function render(spec: HelmChart, context: StepContext): Promise<string> {
  const { locateChart, mergeValuesFiles, valuesFile } = await import('../effects/charts.ts')
  const { repoName, repoUrl, chartName, version } = spec
  const values = await mergeValuesFiles(
    await setValues(spec, context),
    spec.valuesFiles,
    context.files.in(spec.registryName),
  )
  const repository = { name: repoName, url: repoUrl }
  const chart = await locateChart({ chart: `${repoName}/${chartName}`, version, repository }, context)
  return (await context.helm()).output([...templateArguments(spec, chart), '--values', valuesFile(values, context)])
}

function templateArguments({ chartName, namespace }: HelmChart, chart: string): string[] {
  return ['template', chartName, chart, ...namespaceFlag(namespace), '--include-crds', '--skip-tests']
}

async function setValues({ set, setEnv, files, registryName }: HelmChart, context: StepContext): Promise<ValueMap> {
  const values: ValueMap = new Map()
  for (const assignment of set) applySet(values, assignment)
  for (const [path, name] of Object.entries(setEnv)) {
    const given = context.values.sources.variable(name)
    if (!given && !context.isDryRun) throw new UserError(`the environment variable ${name} is not set, or is empty`)
    setValueAt(values, parseValuePath(path), typedValue(given || `$${name}`))
  }
  for (const [path, file] of Object.entries(files)) {
    setValueAt(values, parseValuePath(path), await context.files.in(registryName).text(file))
  }
  return values
}

function docs(spec: HelmChart, verb: Verb): string {
  const words = [
    ...['helm', ...templateArguments(spec, spec.chartName), '--repo', spec.repoUrl],
    ...(spec.version ? ['--version', spec.version] : []),
    ...spec.valuesFiles.flatMap((path) => ['--values', path]),
    ...spec.set.flatMap((assignment) => ['--set', assignment]),
    ...Object.entries(spec.setEnv).flatMap(([path, name]) => ['--set', `${path}=$${name}`]),
    ...Object.entries(spec.files).flatMap(([path, file]) => ['--set-file', `${path}=${escapedPath(file)}`]),
  ]
  return fenced(`${shellLine(words)} | kubectl ${verb} -f -`)
}
