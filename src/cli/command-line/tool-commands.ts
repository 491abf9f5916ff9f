import type { CreateOptions } from '../../commands/create.ts'
import type { UnittestOptions } from '../../commands/unittest.ts'
import type { VersionOptions } from '../../commands/version.ts'
import type { ReleaseFlags } from '../../pipeline/release/flags.ts'
import { type Command, defineCommand } from './command.ts'
import { COMPLETION_SCRIPTS, completions, SHELLS } from './completion.ts'
import { needsFlags, processFlags, valuesFlags } from './release-flags.ts'

const checkFlags = { ...processFlags, ...valuesFlags, ...needsFlags }

/** The commands that check charts, start a project, or concern hf itself. */
export function toolCommands(allCommands: () => readonly Command[]): Command[] {
  return [
    defineCommand<ReleaseFlags>({
      name: 'lint',
      summary: "Lint each chart with its release's values, and warn of values that have no effect",
      examples: ['hf -e production lint --args --strict'],
      flags: checkFlags,
      run: async (options, session) => (await import('../../commands/lint.ts')).lint(options, session),
    }),
    defineCommand<UnittestOptions>({
      name: 'unittest',
      summary: "Run the releases' unitTests with the helm-unittest plugin",
      examples: ['hf -l name=shop unittest --fail-fast'],
      flags: {
        ...checkFlags,
        failFast: { kind: 'switch', help: "Stop a chart's tests at the first failure" },
        debugPlugin: { kind: 'switch', help: "Show the plugin's own debug output" },
      },
      run: async (options, session) => (await import('../../commands/unittest.ts')).unittest(options, session),
    }),
    defineCommand<CreateOptions>({
      name: 'create',
      operands: '[NAME]',
      summary: 'Start a project, or write the GitHub workflow for one',
      examples: ['hf create shop', 'hf create --workflow'],
      flags: {
        workflow: { kind: 'switch', help: "Write .github/workflows/helmfile.yml from the project's environments" },
        outputDir: { kind: 'text', short: 'o', value: 'PATH', help: 'The folder to write to' },
        force: { kind: 'switch', help: 'Overwrite files that exist' },
      },
      run: async (options, session, [name]) =>
        (await import('../../commands/create.ts')).create(options, session, name),
    }),
    defineCommand<VersionOptions>({
      name: 'version',
      aliases: ['ver'],
      summary: "Show hf's version",
      examples: ['hf version --output short'],
      flags: { output: { kind: 'text', short: 'o', choices: ['pretty', 'short', 'json', 'yaml'], help: 'The format' } },
      run: async (options, session) => (await import('../../commands/version.ts')).version(options, session),
    }),
    ...SHELLS.map((shell) =>
      defineCommand<{ readonly noDescriptions?: boolean }>({
        name: `completion ${shell}`,
        summary: `Print the completion script for ${shell}`,
        examples: [LOADING[shell]],
        flags: { noDescriptions: { kind: 'switch', help: 'Always on: only the words are offered' } },
        run: async (_, session) => session.print(COMPLETION_SCRIPTS[shell]),
      }),
    ),
    defineCommand<object>({
      name: 'completion words',
      operands: '[WORD...]',
      summary: 'Print what the last word could become, for those scripts',
      examples: ['hf completion words -- diff --ag'],
      flags: {},
      run: async (_, session, words) =>
        session.print(
          completions(words, allCommands())
            .map((word) => `${word}\n`)
            .join(''),
        ),
    }),
  ]
}

const LOADING = {
  bash: 'source <(hf completion bash)',
  zsh: 'source <(hf completion zsh)',
  fish: 'hf completion fish | source',
  powershell: 'hf completion powershell | Out-String | Invoke-Expression',
} as const
