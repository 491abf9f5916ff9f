import type { SessionOptions } from '../../commands/session.ts'
import type { Flags } from './command.ts'

/** The options that concern the entry and not the engine. */
export interface EntryOptions {
  readonly interactive?: boolean
  readonly quiet?: boolean
  readonly debug?: boolean
  readonly logLevel?: string
  readonly color?: boolean
  readonly noColor?: boolean
  readonly help?: boolean
  readonly version?: boolean
  /** hf always does what these two ask. */
  readonly sequentialHelmfiles?: boolean
  readonly stripArgsValuesOnExitError?: boolean
}

export type GlobalOptions = SessionOptions & EntryOptions

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const

export const globalFlags: Flags<GlobalOptions> = {
  file: {
    kind: 'text',
    short: 'f',
    value: 'PATH',
    variable: 'HELMFILE_FILE_PATH',
    help: 'The helmfile, a folder of them, a URL, or - for standard input',
  },
  environment: {
    kind: 'text',
    short: 'e',
    value: 'NAME',
    variable: 'HELMFILE_ENVIRONMENT',
    help: 'The environment (default: default)',
  },
  selectors: {
    kind: 'list',
    name: 'selector',
    short: 'l',
    value: 'K=V',
    help: 'Only releases with these labels: all of a=1,b=2, or any one of several -l',
  },
  namespace: {
    kind: 'text',
    short: 'n',
    value: 'NAME',
    variable: 'HELMFILE_NAMESPACE',
    help: 'Put every release in this namespace',
  },
  chart: { kind: 'text', short: 'c', value: 'CHART', help: 'Use this chart for every release' },
  kubeContext: {
    kind: 'text',
    value: 'NAME',
    variable: 'HELMFILE_KUBE_CONTEXT',
    help: 'Use this context for every release',
  },
  kubeconfig: { kind: 'text', value: 'PATH', help: 'The kubeconfig for helm, hf and hooks' },
  stateValuesSet: { kind: 'list', value: 'K=V', help: 'Set state values' },
  stateValuesSetString: { kind: 'list', value: 'K=V', help: 'Set state values, always as text' },
  stateValuesFiles: { kind: 'list', name: 'state-values-file', value: 'PATH', help: 'Read state values from a file' },
  layering: {
    kind: 'text',
    choices: ['replace', 'append'],
    help: 'Whether releases after a --- line replace the earlier ones or join them (default: replace)',
  },
  dialect: {
    kind: 'text',
    choices: ['auto', 'v0', 'v1'],
    help: 'Load by the rules of Helmfile 0.x or 1 (default: auto)',
  },
  secretEnv: { kind: 'list', value: 'NAME', help: 'Treat this environment variable as a secret' },
  unreviewedEnv: { kind: 'list', value: 'NAME', help: 'Let this variable differ between the review and the deploy' },
  helmBinary: { kind: 'text', short: 'b', value: 'PATH', variable: 'HELMFILE_HELM_BINARY', help: 'The helm to run' },
  kustomizeBinary: {
    kind: 'text',
    short: 'k',
    value: 'PATH',
    variable: 'HELMFILE_KUSTOMIZE_BINARY',
    help: 'The kustomize to run',
  },
  skipDeps: { kind: 'switch', help: "Do not build local charts' dependencies" },
  skipRefresh: { kind: 'switch', help: 'Use repository indexes that are cached, however old' },
  strictDigests: { kind: 'switch', help: "Refuse a chart whose digest is not the one in its repository's index" },
  disableForceUpdate: { kind: 'switch', help: 'Do not replace a repository that helm already has under the same name' },
  repoRetries: {
    kind: 'number',
    value: 'N',
    variable: 'HELMFILE_REPO_RETRIES',
    variablePattern: /^\d+$/,
    help: 'How often to retry a repository',
  },
  ociPlainHttp: { kind: 'switch', help: 'Reach OCI registries without TLS' },
  enforcePluginVerification: { kind: 'switch', help: 'Refuse a helm plugin that cannot be verified' },
  allowNoMatchingRelease: { kind: 'switch', help: 'Exit 0, not 3, when no release matches' },
  allowFailedReleases: {
    kind: 'switch',
    help: 'Go on without a release whose chart cannot be fetched, and fail at the end',
  },
  otelTracing: { kind: 'switch', variable: 'HELMFILE_OTEL_TRACING', help: 'Only warns: hf sends no traces' },
  sequentialHelmfiles: { kind: 'switch', help: "Always on: a folder's helmfiles deploy in name order" },
  stripArgsValuesOnExitError: { kind: 'switch', help: 'Always on: errors never show the values of --set' },
  enableLiveOutput: { kind: 'switch', help: "Show helm's output line by line while it deploys" },
  interactive: {
    kind: 'switch',
    short: 'i',
    variable: 'HELMFILE_INTERACTIVE',
    help: 'Ask before changing the cluster',
  },
  quiet: { kind: 'switch', short: 'q', variable: 'HELMFILE_QUIET', help: 'Log warnings and errors only' },
  debug: { kind: 'switch', variable: 'HELMFILE_DEBUG', help: 'Log every step' },
  logLevel: {
    kind: 'text',
    choices: LOG_LEVELS,
    normalize: (text) =>
      text
        .toLowerCase()
        .replace(/^warning$/, 'warn')
        .replace(/^(fatal|d?panic)$/, 'error'),
    variable: 'HELMFILE_LOG_LEVEL',
    help: 'The lowest level that is logged (default: info)',
  },
  color: { kind: 'switch', help: 'Use colour, also in a pipe' },
  noColor: { kind: 'switch', variable: 'HELMFILE_NO_COLOR', help: 'Use no colour, as does NO_COLOR' },
  help: { kind: 'switch', short: 'h', help: 'Show help' },
  asHelmfile: { kind: 'switch', help: "Report Helmfile's version first, as hf does under the name helmfile" },
  version: { kind: 'switch', short: 'v', help: "Show hf's version" },
}
