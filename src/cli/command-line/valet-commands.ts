import type { ConfigOptions } from '../../commands/valet/config.ts'
import type { GenDocsOptions } from '../../commands/valet/docs.ts'
import type { RunbookOptions } from '../../commands/valet/load.ts'
import { type Command, defineCommand, type Flags } from './command.ts'

const globalConfigPath = {
  kind: 'text',
  value: 'PATH',
  help: 'The global config (default: ~/.valet/global.yaml)',
} as const

const registry = {
  kind: 'text',
  short: 'r',
  value: 'NAME',
  help: 'Load files from this registry, folder or URL, not from the working directory',
} as const

const workflowFlags: Flags<RunbookOptions> = {
  file: { kind: 'text', short: 'f', value: 'PATH', help: 'The workflow or application: a file or a URL' },
  values: { kind: 'list', short: 'v', value: 'K=V', help: "Set values, over the workflow's own" },
  valuesFiles: { kind: 'list', name: 'values-file', value: 'PATH', help: 'Read values from a YAML map' },
  flags: { kind: 'list', value: 'NAME', help: 'Activate flags, which keep the steps and resources that name them' },
  registry,
  dryRun: { kind: 'switch', help: 'Check the files, list the steps and print the manifests; change nothing' },
  step: { kind: 'switch', short: 's', help: 'Wait for Enter before each step' },
  gkeClusterName: { kind: 'text', value: 'NAME', help: 'Set the value ClusterName, cut to 40 characters' },
  globalConfigPath,
}

/** The commands for workflows in Valet's format. */
export const valetCommands: readonly Command[] = [
  defineCommand<RunbookOptions>({
    name: 'workflow run',
    aliases: ['workflow ensure'],
    summary: "Run a workflow's steps",
    examples: ['hf workflow run -f smoke.yaml -v Namespace=shop', 'hf workflow run -f demo.yaml --dry-run'],
    flags: {
      ...workflowFlags,
      teardownOnFinish: { kind: 'switch', help: 'Tear down afterwards, also after a failure' },
    },
    run: async (options, session) => {
      await (await import('../../commands/valet/run.ts')).runRunbook('run', options, session)
    },
  }),
  defineCommand<RunbookOptions>({
    name: 'workflow teardown',
    summary: "Remove what a workflow's steps made, last first",
    examples: ['hf workflow teardown -f demo.yaml'],
    flags: workflowFlags,
    run: async (options, session) => {
      await (await import('../../commands/valet/run.ts')).runRunbook('tearDown', options, session)
    },
  }),
  defineCommand<GenDocsOptions>({
    name: 'workflow gen-docs',
    summary: "Fill a Markdown template with a workflow's steps",
    examples: [
      'hf workflow gen-docs -t template.md -o README.md',
      'hf workflow gen-docs -t template.md -o README.md --check',
    ],
    flags: {
      template: { kind: 'text', short: 't', value: 'PATH', help: 'The template: a file or a URL' },
      output: { kind: 'text', short: 'o', value: 'PATH', help: 'The file to write' },
      check: { kind: 'switch', help: 'Write nothing; fail if the output is stale' },
      registry,
      globalConfigPath,
    },
    run: async (options, session) => (await import('../../commands/valet/docs.ts')).genDocs(options, session),
  }),
  defineCommand<ConfigOptions>({
    name: 'workflow config',
    operands: '[set|registry] [ARGUMENT]...',
    summary: 'Show or change the variables and registries that every workflow gets',
    examples: [
      'hf workflow config',
      'hf workflow config set AWS_PROFILE=demo',
      'hf workflow config registry add --registry-name team --registry-path ~/workflows',
      'hf workflow config registry list',
      'hf workflow config registry delete --registry-name team',
    ],
    flags: {
      registryName: { kind: 'text', value: 'NAME', help: 'The registry to add or delete' },
      registryPath: { kind: 'text', value: 'PATH', help: 'Its folder or URL' },
      globalConfigPath,
    },
    run: async (options, session, operands) =>
      (await import('../../commands/valet/config.ts')).valetConfig(options, session, operands),
  }),
]
