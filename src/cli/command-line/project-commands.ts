import type { BuildOptions } from '../../commands/build.ts'
import type { ExplainOptions } from '../../commands/explain.ts'
import type { ListOptions } from '../../commands/list.ts'
import type { PrintEnvOptions } from '../../commands/print-env.ts'
import type { ShowDagOptions } from '../../commands/show-dag.ts'
import type { WriteValuesOptions } from '../../commands/write-values.ts'
import { type Command, defineCommand } from './command.ts'
import { processFlags, valuesFlags } from './release-flags.ts'

const { concurrency } = processFlags

/** The commands that only read the project. */
export const projectCommands: readonly Command[] = [
  defineCommand<ListOptions>({
    name: 'list',
    summary: 'List the releases',
    examples: ['hf -e production list', 'hf -l tier=front list --output json'],
    flags: {
      output: { kind: 'text', value: 'FORMAT', help: 'json, instead of a table' },
      skipCharts: { kind: 'switch', help: 'Always on: listing needs no chart' },
      keepTempDir: { kind: 'switch', help: 'Has no effect: listing writes nothing' },
    },
    run: async (options, session) => (await import('../../commands/list.ts')).list(options, session),
  }),
  defineCommand<ExplainOptions>({
    name: 'explain',
    operands: 'PATH',
    summary: 'Show a value, the line that set it, and the lines that it beat',
    examples: ['hf -e production -l name=shop explain image.tag', "hf explain 'ingress.hosts[0]'"],
    flags: { ...valuesFlags, concurrency },
    run: async (options, session, [path = '']) =>
      (await import('../../commands/explain.ts')).explain(path, options, session),
  }),
  defineCommand<WriteValuesOptions>({
    name: 'write-values',
    summary: "Write each release's merged values to a file",
    examples: ["hf write-values --output-file-template 'values/{{ .Release.Name }}.yaml'"],
    flags: {
      ...valuesFlags,
      set: { ...valuesFlags.set, help: 'Only warns: no kind of set is written' },
      concurrency,
      outputFileTemplate: { kind: 'text', value: 'TEMPLATE', help: "A template for each release's path" },
    },
    run: async (options, session) => (await import('../../commands/write-values.ts')).writeValues(options, session),
  }),
  defineCommand<BuildOptions>({
    name: 'build',
    summary: 'Print each helmfile with its parts, bases and templates resolved',
    examples: ['hf -e production build --embed-values > resolved.yaml'],
    flags: { embedValues: { kind: 'switch', help: 'Put the content of values files in place of their paths' } },
    run: async (options, session) => (await import('../../commands/build.ts')).build(options, session),
  }),
  defineCommand<PrintEnvOptions>({
    name: 'print-env',
    summary: 'Print the state values, with secrets decrypted',
    examples: ['hf -e production print-env --output json'],
    flags: { output: { kind: 'text', choices: ['yaml', 'json'], help: 'The format (default: yaml)' } },
    run: async (options, session) => (await import('../../commands/print-env.ts')).printEnv(options, session),
  }),
  defineCommand<ShowDagOptions>({
    name: 'show-dag',
    summary: 'Show the order that needs give the releases',
    examples: ['hf show-dag', 'hf show-dag --output mermaid'],
    flags: { output: { kind: 'text', choices: ['text', 'mermaid'], help: 'A table (the default) or a flowchart' } },
    run: async (options, session) => (await import('../../commands/show-dag.ts')).showDag(options, session),
  }),
]
