import type { ApplyOptions } from '../../commands/apply.ts'
import type { DiffOptions } from '../../commands/diff.ts'
import type { ReleaseFlags } from '../../pipeline/release/flags.ts'
import type { Flags } from './command.ts'

export const processFlags = {
  args: { kind: 'text', value: 'ARGS', help: 'More arguments for helm' },
  concurrency: {
    kind: 'number',
    value: 'N',
    normalize: (text) => text.replace(/^-\d+$/, '0'),
    help: 'The most releases to work on at once (default: by the number of cores)',
  },
} satisfies Flags<ReleaseFlags>

export const valuesFlags = {
  set: { kind: 'list', value: 'K=V', help: 'Set a value of every release' },
  values: { kind: 'list', value: 'PATH', help: 'One more values file for every release' },
} satisfies Flags<ReleaseFlags>

export const needsFlags = {
  skipNeeds: { kind: 'switch', help: 'Ignore needs that are not selected (the default; =false makes them an error)' },
  includeNeeds: { kind: 'switch', help: 'Also select the releases that the selected ones need' },
  includeTransitiveNeeds: { kind: 'switch', help: 'The same as --include-needs' },
} satisfies Flags<ReleaseFlags>

export const renderFlags = {
  ...processFlags,
  ...valuesFlags,
  ...needsFlags,
  validate: { kind: 'switch', help: 'Let helm check the manifests against the cluster' },
  postRenderer: { kind: 'text', value: 'PROGRAM', help: 'Pass the manifests through this program or plugin' },
  postRendererArgs: { kind: 'list', value: 'ARG', help: 'An argument for the post-renderer' },
  templateArgs: { kind: 'text', value: 'ARGS', help: 'More arguments for helm template' },
  skipSchemaValidation: { kind: 'switch', help: "Do not check values against the chart's schema" },
  enforceNeedsAreInstalled: { kind: 'switch', help: 'Refuse a need whose release has installed: false' },
} satisfies Flags<ReleaseFlags>

export const diffFlags = {
  ...renderFlags,
  context: { kind: 'number', value: 'N', help: 'Unchanged lines around a change (default: 3)' },
  output: {
    kind: 'text',
    choices: ['markdown', 'diff', 'simple', 'json', 'structured', 'template', 'dyff'],
    help: "The pull request comment, or one of helm-diff's formats",
  },
  detailedExitcode: { kind: 'switch', help: 'Exit 2 when there are changes' },
  diffArgs: { kind: 'text', value: 'ARGS', help: "helm-diff's arguments" },
  includeTests: { kind: 'switch', help: "Compare the charts' tests too" },
  noHooks: { kind: 'switch', help: "Leave out the charts' hooks" },
  showSecrets: { kind: 'switch', help: 'Show secrets, except in Markdown or HTML' },
  suppress: { kind: 'list', value: 'KIND', help: 'Do not show the lines of objects of this kind' },
  suppressSecrets: { kind: 'switch', help: 'The same as --suppress Secret' },
  suppressOutputLineRegex: { kind: 'list', value: 'PATTERN', help: 'Do not show lines that match' },
  stripTrailingCr: { kind: 'switch', help: 'Ignore carriage returns at the end of lines' },
  skipDiffOnInstall: { kind: 'switch', help: 'Do not render a release that is not installed yet' },
  skipDiffValidationOnInstall: {
    kind: 'switch',
    help: 'Always on: a first install is compared even if its CRDs are missing',
  },
  reuseValues: { kind: 'switch', help: 'Keep the values of the deployed release' },
  resetValues: { kind: 'switch', help: 'Drop the values of the deployed release, whatever the helmfile says' },
  takeOwnership: { kind: 'switch', help: 'Adopt objects that exist already' },
  serverSide: { kind: 'text', choices: ['true', 'false', 'auto'], help: 'Whether Helm 4 applies on the server' },
  drift: { kind: 'switch', help: 'Also compare with the live objects; apply then undoes edits made by hand' },
  upgradeCrds: {
    kind: 'switch',
    help: "Include new and changed CRDs of the charts' crds/; a deploy applies them before helm runs",
  },
  checkImages: { kind: 'switch', help: 'Ask the registry whether each newly named image exists' },
  prune: { kind: 'switch', help: 'Also remove the releases that this project installed and no longer declares' },
  project: {
    kind: 'text',
    value: 'NAME',
    variable: 'HF_PROJECT',
    help: "The project that owns the releases, for --prune (default: the repository and the helmfile's path)",
  },
  fullRender: {
    kind: 'switch',
    variable: 'HF_FULL_RENDER',
    help: 'Render every release, even one whose inputs have not changed',
  },
} satisfies Flags<DiffOptions>

/** For the commands whose whole output is one review. */
export const documentFlags = {
  output: {
    kind: 'text',
    choices: ['html', ...diffFlags.output.choices],
    help: "The whole review as a page, the pull request comment, or one of helm-diff's formats",
  },
  commentTemplate: { kind: 'text', value: 'FILE', help: 'Print the comment in the layout of this Handlebars template' },
} satisfies Flags<DiffOptions>

export const cascadeFlag = {
  cascade: {
    kind: 'text',
    choices: ['background', 'orphan', 'foreground'],
    help: "How an uninstall treats an object's dependents",
  },
} satisfies Flags<ReleaseFlags>

export const lockFlags = {
  lockTimeout: {
    kind: 'number',
    value: 'SECONDS',
    variable: 'HF_LOCK_TIMEOUT',
    help: 'How long to wait for another run (default: 3600)',
  },
  leaseDuration: {
    kind: 'number',
    value: 'SECONDS',
    variable: 'HF_LEASE_DURATION',
    help: "How long this run's locks last if it is killed (default: 30)",
  },
} satisfies Flags<ApplyOptions>

export const trackFlags = {
  track: { kind: 'switch', help: 'Follow each rollout, and fail as soon as it cannot succeed' },
  trackMode: {
    kind: 'text',
    choices: ['helm', 'helm-legacy', 'kubedog'],
    help: 'kubedog follows each rollout and warns of a failure; helm-legacy makes Helm 4 wait as Helm 3 does',
  },
  trackTimeout: {
    kind: 'number',
    value: 'SECONDS',
    help: "How long to follow a rollout (default: the release's timeout, or 300)",
  },
  trackGrace: {
    kind: 'number',
    value: 'SECONDS',
    min: 0,
    help: 'Tolerate a crash, a failed pull or a missing object this much longer',
  },
  trackLogs: { kind: 'switch', help: 'Show the logs of new pods' },
  trackLogsUntilReady: { kind: 'switch', help: 'Always on: logs are shown only while a rollout is followed' },
  trackFailedLogs: { kind: 'switch', help: 'Always on: the logs of failed pods are shown' },
  trackFailOnError: { kind: 'switch', help: 'Fail, and not only warn, when kubedog mode sees a failure' },
  helmStuckGrace: {
    kind: 'number',
    value: 'SECONDS',
    help: 'Stop a helm that still waits this long after all is ready',
  },
} satisfies Flags<ApplyOptions & { readonly trackLogsUntilReady?: boolean }>

export const shardFlag = {
  shard: { kind: 'text', value: 'SHARD', help: 'Only the releases of this shard of hf matrix' },
} satisfies Flags<ReleaseFlags>

export const syncFlags = {
  ...diffFlags,
  ...shardFlag,
  ...cascadeFlag,
  syncArgs: { kind: 'text', value: 'ARGS', help: 'More arguments for helm upgrade' },
  wait: { kind: 'switch', help: 'Let helm wait until each release is ready' },
  waitForJobs: { kind: 'switch', help: 'Let helm wait for Jobs too' },
  timeout: { kind: 'number', value: 'SECONDS', help: 'How long helm may take for one release' },
  skipCrds: { kind: 'switch', help: 'Do not install what is in crds/' },
  hideNotes: { kind: 'switch', help: "Do not show the charts' notes" },
  syncReleaseLabels: { kind: 'switch', help: "Put each release's labels on its Helm release" },
  description: { kind: 'text', value: 'TEXT', help: 'The description of the new revisions' },
  suppressDiff: { kind: 'switch', help: 'Do not show the diff' },
  verify: { kind: 'text', value: 'PATH', help: 'Run this Valet workflow afterwards; its failure fails the deploy' },
  skipPreflight: { kind: 'switch', help: "Start helm without a dry run of each release's objects" },
  ...trackFlags,
  ...lockFlags,
  rollback: { kind: 'switch', help: 'After a failure, undo all that this run changed' },
  reviewed: { kind: 'text', value: 'PATH', help: 'Refuse any plan but the one that diff --plan-file sealed there' },
  allowOlderCommit: { kind: 'switch', help: 'Deploy although a newer commit is deployed' },
} satisfies Flags<ApplyOptions>
