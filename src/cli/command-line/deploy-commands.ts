import type { ApplyOptions } from '../../commands/apply.ts'
import type { DestroyOptions } from '../../commands/destroy.ts'
import type { DiffOptions } from '../../commands/diff.ts'
import type { DoctorOptions } from '../../commands/doctor.ts'
import type { HistoryOptions } from '../../commands/history.ts'
import type { MatrixOptions } from '../../commands/matrix.ts'
import type { OverviewOptions } from '../../commands/overview.ts'
import type { ReviewOptions } from '../../commands/review.ts'
import type { RollbackOptions } from '../../commands/rollback.ts'
import type { TemplateOptions } from '../../commands/template.ts'
import type { TestOptions } from '../../commands/test.ts'
import type { TrackCommandOptions } from '../../commands/track.ts'
import type { ReleaseFlags } from '../../pipeline/release/flags.ts'
import { type Command, defineCommand } from './command.ts'
import {
  cascadeFlag,
  diffFlags,
  documentFlags,
  lockFlags,
  needsFlags,
  processFlags,
  renderFlags,
  shardFlag,
  syncFlags,
  trackFlags,
} from './release-flags.ts'

const skipCleanup = {
  kind: 'switch',
  help: 'Only warns: temporary values files may hold secrets, and are always removed',
} as const

const against = {
  kind: 'text',
  value: 'REF',
  help: 'Compare with the project at a git revision; needs no cluster',
} as const
const failOnRisk = {
  kind: 'text',
  choices: ['medium', 'high'],
  help: 'Exit 1 if the review has a risk of this severity or above',
} as const
const tableOutput = {
  kind: 'text',
  choices: ['table', 'markdown', 'json'],
  help: 'The format (default: table)',
} as const
const { drift: _drift, validate: _validate, ...offlineDiffFlags } = diffFlags
const AS_IN_THE_DEPLOY = 'Give it as the deploy will get it, so that both plan the same'
const verify = { ...syncFlags.verify, help: "The deploy's --verify file, to show if it changed" }
const unusedByDoctor = { kind: 'text', help: 'Only warns: no language model is called' } as const

/** The commands that render releases or talk to a cluster. */
export const deployCommands: readonly Command[] = [
  defineCommand<DiffOptions>({
    name: 'diff',
    summary: 'Show what a deploy would change',
    examples: [
      'hf -e production diff',
      'hf diff --against main --output markdown',
      'hf diff --drift',
      'hf diff --prune --project shop',
      'hf diff --base main',
      'hf -e production diff --plan-file plan.json',
    ],
    flags: {
      against,
      base: { kind: 'text', value: 'REF', help: 'Mark the changes that this git revision had, but are not deployed' },
      ...diffFlags,
      ...documentFlags,
      ...shardFlag,
      preflight: { kind: 'switch', help: 'Send the changes to the API server as a dry run, and show what it refuses' },
      failOnRisk,
      planFile: { kind: 'text', value: 'PATH', help: 'Also write the sealed plan, for apply --reviewed' },
      syncArgs: { ...syncFlags.syncArgs, help: AS_IN_THE_DEPLOY },
      skipCrds: { ...syncFlags.skipCrds, help: AS_IN_THE_DEPLOY },
      cascade: { ...syncFlags.cascade, help: AS_IN_THE_DEPLOY },
      verify,
    },
    run: async (options, session) => (await import('../../commands/diff.ts')).diff(options, session),
  }),
  defineCommand<ReviewOptions>({
    name: 'review',
    summary: 'Show what a change does to every project and environment of the repository; needs no cluster',
    examples: [
      'hf review',
      'hf review --output html',
      'hf review --against HEAD~1 --output markdown',
      'hf -f apps/shop/helmfile.yaml -e live review',
    ],
    flags: {
      against: { ...against, help: 'The git revision to compare with (default: the merge base of the default branch)' },
      ...offlineDiffFlags,
      verify,
      ...documentFlags,
      failOnRisk,
    },
    run: async (options, session) => (await import('../../commands/review.ts')).review(options, session),
  }),
  defineCommand<MatrixOptions>({
    name: 'matrix',
    operands: '[ENVIRONMENT...]',
    summary: 'Split the changes into independent shards, as a matrix for GitHub Actions',
    examples: ['hf matrix staging production --shards 8', 'hf -e production matrix --against main'],
    flags: {
      against,
      shards: { kind: 'number', value: 'N', help: 'The most shards for one environment (default: 4)' },
      ...renderFlags,
      syncArgs: { ...syncFlags.syncArgs, help: AS_IN_THE_DEPLOY },
      includeTests: diffFlags.includeTests,
      noHooks: diffFlags.noHooks,
      reuseValues: diffFlags.reuseValues,
      resetValues: diffFlags.resetValues,
      drift: diffFlags.drift,
      upgradeCrds: diffFlags.upgradeCrds,
      prune: diffFlags.prune,
      project: diffFlags.project,
      fullRender: diffFlags.fullRender,
      verify,
    },
    run: async (options, session, operands) =>
      (await import('../../commands/matrix.ts')).matrix(options, session, operands),
  }),
  defineCommand<DoctorOptions>({
    name: 'doctor',
    summary: 'Show a diff with its risks, and exit 2 on a high one',
    examples: ['hf -e production doctor', 'hf doctor --against main --output json'],
    flags: {
      against,
      ...diffFlags,
      output: { kind: 'text', choices: ['text', 'json'], help: "The report's format" },
      diffOutput: diffFlags.output,
      showSecrets: { kind: 'switch', help: 'Has no effect: a report never shows a secret' },
      force: { kind: 'switch', help: 'Exit 0 despite a high risk' },
      llmBaseUrl: unusedByDoctor,
      llmApiKey: unusedByDoctor,
      llmModel: unusedByDoctor,
      llmTimeout: unusedByDoctor,
      llmMaxTokens: { ...unusedByDoctor, kind: 'number' },
    },
    run: async (options, session) => (await import('../../commands/doctor.ts')).doctor(options, session),
  }),
  defineCommand<ApplyOptions>({
    name: 'apply',
    summary: 'Deploy the releases that changed',
    examples: [
      'hf -e production apply --track --rollback',
      'hf apply --prune',
      'hf apply --allow-older-commit --lock-timeout 60',
      'hf -l name=shop apply --include-needs',
      'hf apply --drift',
      'hf -e production apply --reviewed plan.json',
      'hf -e production apply --shard "$SHARD"',
    ],
    flags: { ...syncFlags, skipCleanup, retainValuesFiles: skipCleanup },
    run: async (options, session) => (await import('../../commands/apply.ts')).apply(options, session),
  }),
  defineCommand<ApplyOptions>({
    name: 'sync',
    aliases: ['charts'],
    summary: 'Deploy every release, changed or not',
    examples: ['hf -e staging sync --wait'],
    flags: syncFlags,
    run: async (options, session) => (await import('../../commands/apply.ts')).sync(options, session),
  }),
  defineCommand<HistoryOptions>({
    name: 'history',
    summary: "List the deploys in the cluster's records, the newest first",
    examples: ['hf -e production history', 'hf -l name=shop history --output json'],
    flags: {
      ...processFlags,
      output: tableOutput,
      max: { kind: 'number', value: 'N', min: 1, help: 'The most deploys to list (default: 20)' },
      skipCharts: { kind: 'switch', help: 'Run no prepare or cleanup hook' },
    },
    run: async (options, session) => (await import('../../commands/history.ts')).history(options, session),
  }),
  defineCommand<OverviewOptions>({
    name: 'overview',
    summary: 'Show what runs in each environment, and whether the helmfile is ahead',
    examples: ['hf -e staging,production overview', 'hf overview --output markdown'],
    flags: { ...processFlags, set: renderFlags.set, values: renderFlags.values, output: tableOutput },
    run: async (options, session) => (await import('../../commands/overview.ts')).overview(options, session),
  }),
  defineCommand<RollbackOptions>({
    name: 'rollback',
    summary: 'Undo the last deploy of the selected releases',
    examples: [
      'hf -e production rollback --dry-run',
      'hf -e production rollback --track',
      'hf rollback --to 4f2a9c1',
      'hf -i -l name=shop rollback',
      'hf rollback --uninstall-new',
    ],
    flags: {
      to: {
        kind: 'text',
        value: 'COMMIT',
        help: 'Return every release to the deploy of this commit, or of a run in hf history',
      },
      dryRun: { kind: 'switch', help: 'Print the targets and the diff, and change nothing' },
      context: diffFlags.context,
      ...processFlags,
      ...needsFlags,
      wait: syncFlags.wait,
      waitForJobs: syncFlags.waitForJobs,
      timeout: syncFlags.timeout,
      track: trackFlags.track,
      trackTimeout: trackFlags.trackTimeout,
      trackGrace: trackFlags.trackGrace,
      trackLogs: trackFlags.trackLogs,
      ...lockFlags,
      skipCharts: { kind: 'switch', help: 'Run no prepare or cleanup hook' },
      uninstallNew: {
        kind: 'switch',
        help: 'Also uninstall the releases that the deploy installed for the first time',
      },
    },
    run: async (options, session) => (await import('../../commands/rollback.ts')).rollback(options, session),
  }),
  defineCommand<TrackCommandOptions>({
    name: 'track',
    summary: 'Follow the rollout of the manifest that -f names',
    examples: ['hf track -f manifest.yaml -n shop', 'helm get manifest shop | hf track -f - --track-logs'],
    flags: {
      trackTimeout: { kind: 'number', value: 'SECONDS', help: 'How long to follow it (default: 300)' },
      timeout: { kind: 'number', value: 'SECONDS', help: 'The same as --track-timeout' },
      trackGrace: trackFlags.trackGrace,
      trackLogs: trackFlags.trackLogs,
      trackKinds: { kind: 'list', value: 'KIND', help: 'Follow only objects of this kind' },
      skipKinds: { kind: 'list', value: 'KIND', help: 'Do not follow objects of this kind' },
      trackResources: { kind: 'list', value: 'KIND[/NAME]', help: 'Follow only these, which may be custom resources' },
    },
    run: async (options, session) => (await import('../../commands/track.ts')).track(options, session),
  }),
  defineCommand<DestroyOptions>({
    name: 'destroy',
    aliases: ['delete'],
    summary: 'Uninstall the releases, dependents first',
    examples: ['hf -e preview destroy', 'hf -i -l name=shop destroy'],
    flags: {
      ...processFlags,
      ...cascadeFlag,
      ...lockFlags,
      skipCharts: { kind: 'switch', help: "Run no prepare hook, and none of the helmfile's own hooks" },
      deleteWait: { kind: 'switch', name: 'deleteWait', help: 'Wait until the objects are gone' },
      deleteTimeout: { kind: 'number', name: 'deleteTimeout', value: 'SECONDS', help: 'How long to wait for that' },
      purge: { kind: 'switch', help: "Always on: an uninstall removes the release's history" },
    },
    run: async (options, session) => (await import('../../commands/destroy.ts')).destroy(options, session),
  }),
  defineCommand<TemplateOptions>({
    name: 'template',
    summary: 'Print the manifests',
    examples: ['hf -e production template', 'hf template --output-dir rendered --include-crds'],
    flags: {
      ...renderFlags,
      outputDir: { kind: 'text', value: 'PATH', help: 'Write files there instead of printing' },
      outputDirTemplate: { kind: 'text', value: 'TEMPLATE', help: "A template for each release's folder" },
      includeCrds: { kind: 'switch', help: 'Print what is in crds/ too' },
      skipTests: { kind: 'switch', help: "Leave out the charts' tests" },
      noHooks: diffFlags.noHooks,
      kubeVersion: { kind: 'text', value: 'VERSION', help: 'The Kubernetes version that charts see' },
      showOnly: { kind: 'list', value: 'PATH', help: 'Print only this template of the chart' },
      skipCleanup,
    },
    run: async (options, session) => (await import('../../commands/template.ts')).template(options, session),
  }),
  defineCommand<ReleaseFlags>({
    name: 'status',
    summary: "Show helm's status of each release",
    examples: ['hf -e production status'],
    flags: processFlags,
    run: async (options, session) => (await import('../../commands/status.ts')).status(options, session),
  }),
  defineCommand<TestOptions>({
    name: 'test',
    summary: "Run the charts' tests in the cluster",
    examples: ['hf -l name=shop test --logs'],
    flags: {
      ...processFlags,
      logs: { kind: 'switch', help: "Show the test pods' logs" },
      timeout: syncFlags.timeout,
      cleanup: { kind: 'switch', help: "Only warns: a test's hook-delete-policy does this" },
    },
    run: async (options, session) => (await import('../../commands/test.ts')).test(options, session),
  }),
]
