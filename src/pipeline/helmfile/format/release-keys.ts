import type {
  Dependency,
  HelmDefaults,
  Hook,
  Inherit,
  MissingFileConfig,
  ReleaseSpec,
  SetValue,
  TrackResource,
} from '../spec.ts'
import { choice, entries, flag, integer, type Key, type KeysOf, key, listOf, record, text, texts } from './shape.ts'

export const HOOK_EVENTS = ['prepare', 'preapply', 'presync', 'preuninstall', 'postuninstall', 'postsync', 'cleanup']
export const MISSING_FILE_HANDLERS = ['Error', 'Warn', 'Info', 'Debug']
export const UPDATE_STRATEGIES = ['reinstallIfForbidden']
export const EXCEPTABLE_KEYS = ['values', 'valuesTemplate', 'set', 'setTemplate', 'setString', 'secrets', 'labels']

export const missingFileHandler = choice(
  MISSING_FILE_HANDLERS,
  'Fail on a missing file, or log at this level and skip it.',
)

export const missingFileHandlerConfig = key(
  record<MissingFileConfig>('missingFileHandlerConfig', {
    ignoreMissingGitBranch: flag('Treat a git ref that does not exist as a missing file.'),
  }),
  'What else counts as a missing file.',
)

const hook = record<Hook>('hook', {
  name: text('A label for messages.', { alwaysPrinted: true }),
  events: key(listOf({ type: 'text', choices: HOOK_EVENTS }), 'When it runs.', { alwaysPrinted: true }),
  command: text('The program. It is a template, and runs without a shell.', { alwaysPrinted: true }),
  kubectlApply: key(
    { type: 'either', map: { type: 'labels' }, list: listOf({ type: 'any' }) },
    'Runs kubectl apply on a filename, a kustomize folder or a list of inline manifests.',
    { goName: 'Kubectl' },
  ),
  args: texts('The arguments. Each is a template.', { alwaysPrinted: true }),
  showlogs: flag('Log what the program prints.', { alwaysPrinted: true, goName: 'ShowLogs' }),
})

export const hooks = key(listOf(hook), 'Programs to run at events.')

const setValues = listOf(
  record<SetValue>('set entry', {
    name: text('The path of the value, as for --set.'),
    value: text('The value.'),
    file: text('A file whose content is the value.'),
    values: key(listOf({ type: 'any' }), 'The items of a list.'),
  }),
)

const dependency = record<Dependency>('dependency', {
  chart: text('A path, repository/chart, an OCI reference or a URL.', { alwaysPrinted: true }),
  version: text('A version or a range.', { alwaysPrinted: true }),
  alias: text('The name under which its values stand.', { alwaysPrinted: true }),
})

const inherit = record<Inherit>('inherit entry', {
  template: text('A name under templates.'),
  except: key(listOf({ type: 'text', choices: EXCEPTABLE_KEYS }), 'Keys to leave out.'),
})

const trackResource = record<TrackResource>('tracked resource', {
  kind: text('Empty matches any kind.'),
  name: text('Empty matches any name.'),
  namespace: text('Empty matches any namespace.'),
})

function booleanTemplate(target: string): Key {
  return key({ type: 'text', keepsEmpty: true }, `A template that gives true or false, for ${target}.`)
}

const TILLER = { ignored: 'Tiller is gone since Helm 3' }

const tillerKeys = Object.fromEntries(
  ['tillerNamespace', 'tillerless', 'tillerlessTemplate', 'tls', 'tlsCACert', 'tlsCert', 'tlsKey'].map((name) => [
    name,
    key({ type: 'any' }, 'A setting of Helm 2.', TILLER),
  ]),
)

const keys: KeysOf<ReleaseSpec> = {
  chart: text('A folder, repository/chart, an OCI reference or a URL.'),
  chartPath: text('Written by the build command of Helmfile.', { ignored: 'it is worked out from chart' }),
  directory: text('An old name for chart.'),
  version: text('A chart version or range. It may end in @sha256:….'),
  verify: flag("Check the chart's signature."),
  keyring: text('The keys that verify checks against.'),
  enableDNS: flag('Let the chart look up host names.'),
  devel: flag('Consider prerelease versions too.'),
  wait: flag('Wait until the resources are ready.'),
  waitRetries: integer('No longer used.', { ignored: 'helm has no such setting' }),
  waitForJobs: flag('Wait until Jobs have completed.'),
  timeout: integer('Seconds that helm waits.'),
  recreatePods: flag('Restart the pods on upgrade.'),
  force: flag('Replace resources instead of patching them.'),
  installed: flag('False uninstalls the release.'),
  updateStrategy: choice(UPDATE_STRATEGIES, 'Uninstall and install again when an update is forbidden.'),
  atomic: flag('Roll back a failed upgrade.'),
  rollbackOnFailure: flag('Roll back a failed upgrade. Needs Helm 4.'),
  cleanupOnFail: flag('Delete the resources that a failed upgrade created.'),
  forceConflicts: flag('Take over fields that others manage. Needs Helm 4.'),
  historyMax: integer('How many revisions to keep. 10 by default.'),
  condition: text(
    'The path of a state value that ends in .enabled, or true or false. If false, the release is left alone.',
  ),
  createNamespace: flag('Create the namespace if it is missing. True by default.'),
  reuseValues: flag('Start from the values of the last revision.'),
  disableOpenAPIValidation: flag("Do not check manifests against the cluster's schema."),
  disableValidation: flag('Switch --validate off.'),
  disableValidationOnInstall: flag('Like disableValidation, but only while the release is not installed.'),
  missingFileHandler,
  missingFileHandlerConfig,
  needs: texts('Releases to deploy first, as [[context/]namespace/]name.'),
  hooks,
  unitTests: texts('Test files for helm-unittest, relative to the chart.'),
  name: text('The name of the release.'),
  description: text('The description of the revision.'),
  namespace: text('The namespace of the release.'),
  labels: key({ type: 'labels' }, 'For selectors.'),
  values: entries('Files, URLs or inline maps. Later ones win. A .gotmpl file is rendered.'),
  secrets: entries('Encrypted files or inline documents. They beat values.'),
  set: key(setValues, 'Single values, as with --set.', { goName: 'SetValues' }),
  setString: key(setValues, 'Single values that stay text.', { goName: 'SetStringValues' }),
  valuesTemplate: entries('Like values, but inline maps are templates. The key values wins.'),
  setTemplate: key(setValues, 'Like set, but each entry is a template. The key set wins.', {
    goName: 'SetValuesTemplate',
  }),
  apiVersions: texts('API versions that the chart sees when it is rendered without a cluster.'),
  kubeVersion: text('The Kubernetes version that the chart sees when it is rendered without a cluster.'),
  env: key(setValues, 'Like set, but each value is the name of an environment variable.', { goName: 'EnvValues' }),
  valuesPathPrefix: text('Put in front of each path in values and secrets.'),
  kubeContext: text('The context in the kubeconfig.'),
  insecureSkipTLSVerify: flag("Do not check the chart repository's certificate."),
  plainHttp: flag('Reach the OCI registry without TLS.'),
  verifyTemplate: booleanTemplate('verify'),
  waitTemplate: booleanTemplate('wait'),
  installedTemplate: booleanTemplate('installed'),
  conditionTemplate: booleanTemplate('condition'),
  dependencies: key(listOf(dependency), 'Subcharts to add to the chart.'),
  jsonPatches: entries('JSON patches for the rendered manifest.', { goName: 'JSONPatches' }),
  strategicMergePatches: entries('Strategic merge patches for the rendered manifest.'),
  transformers: entries('Kustomize transformers for the rendered manifest.'),
  adopt: texts('An error, since helm has no such flag. Use takeOwnership.'),
  forceGoGetter: flag('Fail unless chart is a remote address.'),
  forceNamespace: text('The namespace for rendered objects that name none.'),
  skipDeps: flag("Do not build the chart's dependencies."),
  skipRefresh: flag('Do not refresh repository indexes.'),
  postRenderer: text('A program, or with Helm 4 a plugin, that edits the rendered manifest.'),
  skipSchemaValidation: flag("Do not check the values against the chart's schema."),
  postRendererArgs: texts('Arguments of the post-renderer. Each is a template.'),
  cascade: choice(['background', 'foreground', 'orphan'], 'How uninstalling deletes dependents.'),
  suppressOutputLineRegex: texts('Lines to leave out of the diff.'),
  disableAutoDetectedKubeVersionForDiff: flag("Do not render the diff with the cluster's version."),
  inherit: key(listOf(inherit, 'deprecated'), 'Entries of the top-level templates to start from, in order.'),
  suppressDiff: flag('Hide the diff of this release.'),
  continueOnError: flag('If it fails, still deploy the releases of this helmfile that do not need it.'),
  deleteWait: flag('Wait until an uninstall has finished.'),
  deleteTimeout: integer('Seconds to wait for an uninstall.'),
  syncReleaseLabels: flag('Put the labels on the Helm release.'),
  takeOwnership: flag('Take over resources that helm did not create.'),
  serverSide: text('Server-side apply: true, false or auto. Needs Helm 4.'),
  trackMode: choice(
    ['helm', 'helm-legacy', 'kubedog'],
    'kubedog follows the rollout and warns of a failure. helm-legacy makes Helm 4 wait as Helm 3 does.',
  ),
  trackTimeout: integer('Seconds to follow the rollout after helm has exited.'),
  trackLogs: flag('Show pod logs during the rollout.'),
  trackFailedLogs: flag('Always on: the logs of pods that fail are shown.'),
  helmStuckGrace: integer('Seconds that helm may still run once everything is ready.'),
  trackKinds: texts('Follow only these kinds.'),
  skipKinds: texts('Do not follow these kinds.'),
  trackResources: key(listOf(trackResource), 'Follow only these resources.'),
  kubedogQPS: key({ type: 'number' }, 'Not used.', { ignored: 'rollouts are followed by shared watches' }),
  kubedogBurst: integer('Not used.', { ignored: 'rollouts are followed by shared watches' }),
  trackFailOnError: flag('Whether a failed rollout fails the release, or only warns.'),
}

export const releaseShape = record<ReleaseSpec>('release', keys, { legacyKeys: tillerKeys })

function printed(shared: Key): Key {
  return { ...shared, alwaysPrinted: true }
}

export const helmDefaultsShape = record<HelmDefaults>(
  'helmDefaults',
  {
    kubeContext: keys.kubeContext,
    args: texts('More arguments for every helm call.'),
    diffArgs: texts('More arguments for the diff.'),
    syncArgs: texts('More arguments for helm upgrade.'),
    templateArgs: texts('More arguments for helm template.'),
    verify: printed(keys.verify),
    keyring: keys.keyring,
    enableDNS: printed(keys.enableDNS),
    skipSchemaValidation: keys.skipSchemaValidation,
    devel: printed(keys.devel),
    wait: printed(keys.wait),
    waitRetries: printed(keys.waitRetries),
    waitForJobs: printed(keys.waitForJobs),
    timeout: printed(keys.timeout),
    recreatePods: printed(keys.recreatePods),
    force: printed(keys.force),
    atomic: printed(keys.atomic),
    rollbackOnFailure: printed(keys.rollbackOnFailure),
    cleanupOnFail: keys.cleanupOnFail,
    forceConflicts: printed(keys.forceConflicts),
    historyMax: keys.historyMax,
    createNamespace: keys.createNamespace,
    skipCRDs: flag('Do not install the files under crds/.'),
    skipDeps: printed(keys.skipDeps),
    skipRefresh: printed(keys.skipRefresh),
    reuseValues: printed(keys.reuseValues),
    postRenderer: keys.postRenderer,
    postRendererArgs: keys.postRendererArgs,
    cascade: keys.cascade,
    suppressOutputLineRegex: keys.suppressOutputLineRegex,
    disableAutoDetectedKubeVersionForDiff: keys.disableAutoDetectedKubeVersionForDiff,
    disableValidation: keys.disableValidation,
    disableOpenAPIValidation: keys.disableOpenAPIValidation,
    insecureSkipTLSVerify: keys.insecureSkipTLSVerify,
    plainHttp: keys.plainHttp,
    deleteWait: keys.deleteWait,
    deleteTimeout: keys.deleteTimeout,
    syncReleaseLabels: keys.syncReleaseLabels,
    takeOwnership: keys.takeOwnership,
    serverSide: keys.serverSide,
    trackMode: keys.trackMode,
    helmStuckGrace: keys.helmStuckGrace,
  },
  { legacyKeys: tillerKeys },
)
