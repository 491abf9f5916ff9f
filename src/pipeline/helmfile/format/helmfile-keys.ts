import type { EnvironmentSpec, LlmSettings, Repository, StateSpec, SubHelmfile } from '../spec.ts'
import { helmDefaultsShape, hooks, missingFileHandler, missingFileHandlerConfig, releaseShape } from './release-keys.ts'
import { choice, entries, flag, integer, key, listOf, record, TEXT, text, texts } from './shape.ts'

export const MERGE_STRATEGIES = ['override', 'fallback']

export const INHERITABLE_KEYS = [
  'repositories',
  'helmDefaults',
  'commonLabels',
  'apiVersions',
  'kubeVersion',
  'templates',
  'environments',
]

const repository = record<Repository>('repository', {
  name: text('The first part of repository/chart.'),
  url: text('Its address. For an OCI registry, leave out the scheme.'),
  caFile: text('The certificate authority to trust.'),
  certFile: text('A client certificate.'),
  keyFile: text('The key of the client certificate.'),
  username: text('By default a variable: MY_REPO_USERNAME for the repository my-repo.'),
  password: text('By default a variable: MY_REPO_PASSWORD for the repository my-repo.'),
  registryConfig: text('A file with registry credentials.'),
  managed: choice(['acr'], 'Let the Azure command line add the repository.'),
  oci: flag('It is an OCI registry.'),
  verify: flag('Check the signature of its charts.'),
  keyring: text('The keys that verify checks against.'),
  passCredentials: flag('Send the credentials to other hosts too.'),
  skipTLSVerify: flag("Do not check the server's certificate."),
  plainHttp: flag('Reach the OCI registry without TLS.'),
})

export const environmentShape = record<EnvironmentSpec>('environment', {
  values: entries('Files, globs, URLs or inline maps. A .gotmpl file is rendered and an .hcl file evaluated.'),
  secrets: texts('Encrypted files, globs or URLs. They beat values.'),
  kubeContext: text('The context for releases that name none.'),
  missingFileHandler,
  missingFileHandlerConfig,
  mergeStrategy: choice(MERGE_STRATEGIES, 'Whether later entries of values win (override) or earlier ones (fallback).'),
})

const subHelmfile = record<SubHelmfile>(
  'sub-helmfile',
  {
    path: text('A file, folder, glob or URL.'),
    selectors: texts("Replace the parent's selectors. An empty list selects everything."),
    selectorsInherited: flag("Use the parent's selectors."),
    inherits: key(listOf({ type: 'text', choices: INHERITABLE_KEYS }), 'Keys that it takes from the parent.'),
    values: entries('State values that beat its own.'),
  },
  { shorthand: 'path' },
)

const llm = record<LlmSettings>('llm', {
  baseURL: text('The endpoint.'),
  apiKey: text('The key for the endpoint.'),
  model: text('The name of the model.'),
  timeout: text('A duration, such as 60s.'),
  maxTokens: integer('The longest answer.'),
  temperature: key({ type: 'number' }, 'The sampling temperature.'),
})

const releases = key(listOf(releaseShape), 'The releases to deploy.')

/** The top-level keys that only Helmfile 0.x knows. */
export interface LegacyStateKeys {
  readonly charts?: StateSpec['releases']
  readonly context?: string
}

export const stateShape = record<StateSpec>(
  'helmfile',
  {
    filepath: text('Only in the output of hf build.', { alwaysPrinted: true }),
    helmBinary: text('The helm to run.'),
    kustomizeBinary: text('The kustomize to run.'),
    values: entries('Default state values: files or inline maps.'),
    environments: key({ type: 'named', of: environmentShape }, 'State values by environment.'),
    bases: texts('Helmfiles that are merged in first. This one wins over them.'),
    helmDefaults: key(helmDefaultsShape, 'Settings for every release.'),
    helmfiles: key(listOf(subHelmfile), 'Helmfiles to deploy before this one.'),
    kubeContext: text('Forces the context of every release.'),
    namespace: text('Forces the namespace of every release.'),
    chart: text('Forces the chart of every release.'),
    repositories: key(listOf(repository), 'Chart repositories and OCI registries.'),
    commonLabels: key({ type: 'labels' }, 'Labels for every release.'),
    releases,
    llm: key(llm, "Settings of Helmfile's doctor command.", { ignored: 'hf sends nothing to a language model' }),
    apiVersions: texts('For releases that set no apiVersions.'),
    kubeVersion: text('For releases that set no kubeVersion.'),
    hooks,
    templates: key({ type: 'named', of: releaseShape }, 'Partial releases to inherit.', { alwaysPrinted: true }),
    defaultInherit: key(listOf(TEXT, 'allowed'), 'Templates that every release inherits.'),
    missingFileHandler,
    missingFileHandlerConfig,
    lockFilePath: text('The lock file, relative to the helmfile.'),
    renderedvalues: key({ type: 'any' }, 'Only in the output of hf build.'),
  },
  { legacyKeys: { charts: releases, context: text('The default kubeContext.') } },
)
