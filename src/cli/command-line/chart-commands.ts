import type { DepsOptions } from '../../commands/deps.ts'
import type { FetchOptions } from '../../commands/fetch.ts'
import type { InitOptions } from '../../commands/init.ts'
import type { ReposOptions } from '../../commands/repos.ts'
import { type Command, defineCommand } from './command.ts'
import { processFlags } from './release-flags.ts'

/** The commands that fetch charts and tools. */
export const chartCommands: readonly Command[] = [
  defineCommand<DepsOptions>({
    name: 'deps',
    summary: "Pin chart versions in the lock file, and update local charts' dependencies",
    examples: ['hf deps', 'hf -l name=shop deps'],
    flags: { ...processFlags, skipRepos: { kind: 'switch', help: 'Do not add the repositories to helm first' } },
    run: async (options, session) => (await import('../../commands/deps.ts')).deps(options, session),
  }),
  defineCommand<FetchOptions>({
    name: 'fetch',
    summary: 'Download the charts, for the store or for a machine with no network',
    examples: ['hf fetch', 'hf fetch --output-dir charts --write-output > offline.yaml'],
    flags: {
      concurrency: processFlags.concurrency,
      outputDir: { kind: 'text', value: 'PATH', help: 'Unpack the charts there' },
      outputDirTemplate: { kind: 'text', value: 'TEMPLATE', help: "A template for each chart's folder" },
      writeOutput: { kind: 'switch', help: 'Print the helmfile with the paths of the unpacked charts' },
    },
    run: async (options, session) => (await import('../../commands/fetch.ts')).fetchCharts(options, session),
  }),
  defineCommand<ReposOptions>({
    name: 'repos',
    summary: 'Add the repositories to helm, for your own helm commands',
    examples: ['hf repos'],
    flags: { args: processFlags.args },
    run: async (options, session) => (await import('../../commands/repos.ts')).repos(options, session),
  }),
  defineCommand<object>({
    name: 'cache info',
    summary: 'List the stored charts and modules',
    examples: ['hf cache info'],
    flags: {},
    run: async (_, session) => (await import('../../commands/cache.ts')).cacheInfo(session),
  }),
  defineCommand<object>({
    name: 'cache cleanup',
    summary: 'Remove the stored charts and modules',
    examples: ['hf cache cleanup'],
    flags: {},
    run: async (_, session) => (await import('../../commands/cache.ts')).cacheCleanup(session),
  }),
  defineCommand<InitOptions>({
    name: 'init',
    operands: '[TOOL[@VERSION]]...',
    summary: 'Install helm, kustomize, kubectl, sops and vals, where they are missing',
    examples: ['hf init', 'hf init helm@3.x kustomize', 'hf init helmfile'],
    flags: {
      helmPlugins: { kind: 'text', value: 'URLS', help: 'Helm plugins to install, each as URL or URL@VERSION' },
      force: { kind: 'switch', help: 'Always on: nothing is asked' },
    },
    run: async (options, session, operands) =>
      (await import('../../commands/init.ts')).init(options, session, operands),
  }),
]
