export const id = 246;
export const ids = [246];
export const modules = {

/***/ 42864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ onInterrupt)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



/**
 * For an entry: turns a request to stop into an abort, so that helm can finish its record and locks are given back.
 * The runner sends SIGTERM 7.5 s after SIGINT, so it takes a third signal to stop at once.
 */
function onInterrupt(log) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    const received = [];
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            if (received.push(name) > 2)
                process.exit(128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[name]);
            log.warn(`${name}: stopping; waiting for the programs that are running`);
            controller.abort(new _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`interrupted by ${name}`));
        });
    }
    return { signal: controller.signal, received: () => received[0] };
}


/***/ }),

/***/ 47614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ defineCommand),
  G: () => (/* binding */ flagName)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/pipeline/deploy/result.js
var result = __webpack_require__(20563);
;// CONCATENATED MODULE: ./lib/cli/command-line/around-run.js


/** Helmfile's variables that have no effect here, and why. */
const IGNORED_VARIABLES = {
    HELMFILE_USE_HELM_STATUS_TO_CHECK_RELEASE_EXISTENCE: "hf reads Helm's records itself",
    HELMFILE_DISABLE_RUNNER_UNIQUE_ID: 'hf gives the programs that it logs no ID',
    HELMFILE_OTEL_METRICS_PER_RELEASE: 'hf sends no metrics',
    HELMFILE_V1MODE: 'use --dialect v1',
    HELMFILE_HELM4: 'hf asks helm for its version',
};
/** Runs a command under the global flags and variables that concern no single command. */
async function aroundRun(session, run) {
    const { options, runtime } = session;
    if (options.otelTracing)
        runtime.log.warn('--otel-tracing and HELMFILE_OTEL_TRACING have no effect: hf sends no traces');
    for (const [name, reason] of Object.entries(IGNORED_VARIABLES)) {
        if (runtime.env[name])
            runtime.log.warn(`${name} has no effect: ${reason}`);
    }
    if (!options.allowFailedReleases)
        return run(session);
    const leftOut = [];
    const done = await run({ ...session, leftOut });
    if (leftOut.length === 0)
        return done;
    return (0,result/* withResult */.o)(async (result) => {
        Object.assign(result, { plan: done.plan, outcome: done.outcome });
        throw new user_error/* UserError */.yo(`these releases were left out, for want of a chart: ${leftOut.map(({ id }) => id).join(', ')}`);
    });
}

;// CONCATENATED MODULE: ./lib/cli/command-line/command.js

function defineCommand(definition) {
    return {
        ...definition,
        flags: definition.flags,
        run: (options, session, operands, more) => aroundRun(session, async (own) => (await definition.run({ ...options, ...more }, own, operands)) ?? {}),
    };
}
function flagName(key, flag) {
    return flag.name ?? key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}


/***/ }),

/***/ 26510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ commands)
});

// EXTERNAL MODULE: ./lib/cli/command-line/command.js + 1 modules
var command_line_command = __webpack_require__(47614);
;// CONCATENATED MODULE: ./lib/cli/command-line/release-flags.js
const processFlags = {
    args: { kind: 'text', value: 'ARGS', help: 'More arguments for helm' },
    concurrency: {
        kind: 'number',
        value: 'N',
        normalize: (text) => text.replace(/^-\d+$/, '0'),
        help: 'The most releases to work on at once (default: by the number of cores)',
    },
};
const valuesFlags = {
    set: { kind: 'list', value: 'K=V', help: 'Set a value of every release' },
    values: { kind: 'list', value: 'PATH', help: 'One more values file for every release' },
};
const needsFlags = {
    skipNeeds: { kind: 'switch', help: 'Ignore needs that are not selected (the default; =false makes them an error)' },
    includeNeeds: { kind: 'switch', help: 'Also select the releases that the selected ones need' },
    includeTransitiveNeeds: { kind: 'switch', help: 'The same as --include-needs' },
};
const renderFlags = {
    ...processFlags,
    ...valuesFlags,
    ...needsFlags,
    validate: { kind: 'switch', help: 'Let helm check the manifests against the cluster' },
    postRenderer: { kind: 'text', value: 'PROGRAM', help: 'Pass the manifests through this program or plugin' },
    postRendererArgs: { kind: 'list', value: 'ARG', help: 'An argument for the post-renderer' },
    templateArgs: { kind: 'text', value: 'ARGS', help: 'More arguments for helm template' },
    skipSchemaValidation: { kind: 'switch', help: "Do not check values against the chart's schema" },
    enforceNeedsAreInstalled: { kind: 'switch', help: 'Refuse a need whose release has installed: false' },
};
const diffFlags = {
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
};
/** For the commands whose whole output is one review. */
const documentFlags = {
    output: {
        kind: 'text',
        choices: ['html', ...diffFlags.output.choices],
        help: "The whole review as a page, the pull request comment, or one of helm-diff's formats",
    },
    commentTemplate: { kind: 'text', value: 'FILE', help: 'Print the comment in the layout of this Handlebars template' },
};
const cascadeFlag = {
    cascade: {
        kind: 'text',
        choices: ['background', 'orphan', 'foreground'],
        help: "How an uninstall treats an object's dependents",
    },
};
const lockFlags = {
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
};
const trackFlags = {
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
};
const shardFlag = {
    shard: { kind: 'text', value: 'SHARD', help: 'Only the releases of this shard of hf matrix' },
};
const syncFlags = {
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
};

;// CONCATENATED MODULE: ./lib/cli/command-line/chart-commands.js


/** The commands that fetch charts and tools. */
const chartCommands = [
    (0,command_line_command/* defineCommand */.N)({
        name: 'deps',
        summary: "Pin chart versions in the lock file, and update local charts' dependencies",
        examples: ['hf deps', 'hf -l name=shop deps'],
        flags: { ...processFlags, skipRepos: { kind: 'switch', help: 'Do not add the repositories to helm first' } },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(3118)]).then(__webpack_require__.bind(__webpack_require__, 94737))).deps(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'fetch',
        summary: 'Download the charts, for the store or for a machine with no network',
        examples: ['hf fetch', 'hf fetch --output-dir charts --write-output > offline.yaml'],
        flags: {
            concurrency: processFlags.concurrency,
            outputDir: { kind: 'text', value: 'PATH', help: 'Unpack the charts there' },
            outputDirTemplate: { kind: 'text', value: 'TEMPLATE', help: "A template for each chart's folder" },
            writeOutput: { kind: 'switch', help: 'Print the helmfile with the paths of the unpacked charts' },
        },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(8769)]).then(__webpack_require__.bind(__webpack_require__, 82179))).fetchCharts(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'repos',
        summary: 'Add the repositories to helm, for your own helm commands',
        examples: ['hf repos'],
        flags: { args: processFlags.args },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(5042)]).then(__webpack_require__.bind(__webpack_require__, 23599))).repos(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'cache info',
        summary: 'List the stored charts and modules',
        examples: ['hf cache info'],
        flags: {},
        run: async (_, session) => (await __webpack_require__.e(/* import() */ 8468).then(__webpack_require__.bind(__webpack_require__, 8468))).cacheInfo(session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'cache cleanup',
        summary: 'Remove the stored charts and modules',
        examples: ['hf cache cleanup'],
        flags: {},
        run: async (_, session) => (await __webpack_require__.e(/* import() */ 8468).then(__webpack_require__.bind(__webpack_require__, 8468))).cacheCleanup(session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'init',
        operands: '[TOOL[@VERSION]]...',
        summary: 'Install helm, kustomize, kubectl, sops and vals, where they are missing',
        examples: ['hf init', 'hf init helm@3.x kustomize', 'hf init helmfile'],
        flags: {
            helmPlugins: { kind: 'text', value: 'URLS', help: 'Helm plugins to install, each as URL or URL@VERSION' },
            force: { kind: 'switch', help: 'Always on: nothing is asked' },
        },
        run: async (options, session, operands) => (await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(1230)]).then(__webpack_require__.bind(__webpack_require__, 11230))).init(options, session, operands),
    }),
];

;// CONCATENATED MODULE: ./lib/cli/command-line/deploy-commands.js


const skipCleanup = {
    kind: 'switch',
    help: 'Only warns: temporary values files may hold secrets, and are always removed',
};
const against = {
    kind: 'text',
    value: 'REF',
    help: 'Compare with the project at a git revision; needs no cluster',
};
const failOnRisk = {
    kind: 'text',
    choices: ['medium', 'high'],
    help: 'Exit 1 if the review has a risk of this severity or above',
};
const tableOutput = {
    kind: 'text',
    choices: ['table', 'markdown', 'json'],
    help: 'The format (default: table)',
};
const { drift: _drift, validate: _validate, ...offlineDiffFlags } = diffFlags;
const AS_IN_THE_DEPLOY = 'Give it as the deploy will get it, so that both plan the same';
const verify = { ...syncFlags.verify, help: "The deploy's --verify file, to show if it changed" };
const unusedByDoctor = { kind: 'text', help: 'Only warns: no language model is called' };
/** The commands that render releases or talk to a cluster. */
const deployCommands = [
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(7237), __webpack_require__.e(9112)]).then(__webpack_require__.bind(__webpack_require__, 57767))).diff(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(9844), __webpack_require__.e(111), __webpack_require__.e(2594), __webpack_require__.e(8309), __webpack_require__.e(5823), __webpack_require__.e(7237), __webpack_require__.e(3981), __webpack_require__.e(8666)]).then(__webpack_require__.bind(__webpack_require__, 80444))).review(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session, operands) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(9844), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(7237), __webpack_require__.e(7532)]).then(__webpack_require__.bind(__webpack_require__, 49378))).matrix(options, session, operands),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(2788), __webpack_require__.e(7237), __webpack_require__.e(2404)]).then(__webpack_require__.bind(__webpack_require__, 89231))).doctor(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(9844), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(7684), __webpack_require__.e(3873), __webpack_require__.e(9114), __webpack_require__.e(5268)]).then(__webpack_require__.bind(__webpack_require__, 39114))).apply(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'sync',
        aliases: ['charts'],
        summary: 'Deploy every release, changed or not',
        examples: ['hf -e staging sync --wait'],
        flags: syncFlags,
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(9844), __webpack_require__.e(111), __webpack_require__.e(8309), __webpack_require__.e(7684), __webpack_require__.e(3873), __webpack_require__.e(9114), __webpack_require__.e(5268)]).then(__webpack_require__.bind(__webpack_require__, 39114))).sync(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'history',
        summary: "List the deploys in the cluster's records, the newest first",
        examples: ['hf -e production history', 'hf -l name=shop history --output json'],
        flags: {
            ...processFlags,
            output: tableOutput,
            max: { kind: 'number', value: 'N', min: 1, help: 'The most deploys to list (default: 20)' },
            skipCharts: { kind: 'switch', help: 'Run no prepare or cleanup hook' },
        },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(779), __webpack_require__.e(1472)]).then(__webpack_require__.bind(__webpack_require__, 9702))).history(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'overview',
        summary: 'Show what runs in each environment, and whether the helmfile is ahead',
        examples: ['hf -e staging,production overview', 'hf overview --output markdown'],
        flags: { ...processFlags, set: renderFlags.set, values: renderFlags.values, output: tableOutput },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(9844), __webpack_require__.e(111), __webpack_require__.e(779), __webpack_require__.e(5178)]).then(__webpack_require__.bind(__webpack_require__, 39506))).overview(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(7684), __webpack_require__.e(3873), __webpack_require__.e(779), __webpack_require__.e(6430)]).then(__webpack_require__.bind(__webpack_require__, 2115))).rollback(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(2600), __webpack_require__.e(3520)]).then(__webpack_require__.bind(__webpack_require__, 37605))).track(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(7601), __webpack_require__.e(111), __webpack_require__.e(7684), __webpack_require__.e(6751)]).then(__webpack_require__.bind(__webpack_require__, 70264))).destroy(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(9844), __webpack_require__.e(373)]).then(__webpack_require__.bind(__webpack_require__, 63513))).template(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'status',
        summary: "Show helm's status of each release",
        examples: ['hf -e production status'],
        flags: processFlags,
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(7601), __webpack_require__.e(3057), __webpack_require__.e(6558)]).then(__webpack_require__.bind(__webpack_require__, 16558))).status(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'test',
        summary: "Run the charts' tests in the cluster",
        examples: ['hf -l name=shop test --logs'],
        flags: {
            ...processFlags,
            logs: { kind: 'switch', help: "Show the test pods' logs" },
            timeout: syncFlags.timeout,
            cleanup: { kind: 'switch', help: "Only warns: a test's hook-delete-policy does this" },
        },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(7601), __webpack_require__.e(3057), __webpack_require__.e(12)]).then(__webpack_require__.bind(__webpack_require__, 12))).test(options, session),
    }),
];

;// CONCATENATED MODULE: ./lib/cli/command-line/project-commands.js


const { concurrency } = processFlags;
/** The commands that only read the project. */
const projectCommands = [
    (0,command_line_command/* defineCommand */.N)({
        name: 'list',
        summary: 'List the releases',
        examples: ['hf -e production list', 'hf -l tier=front list --output json'],
        flags: {
            output: { kind: 'text', value: 'FORMAT', help: 'json, instead of a table' },
            skipCharts: { kind: 'switch', help: 'Always on: listing needs no chart' },
            keepTempDir: { kind: 'switch', help: 'Has no effect: listing writes nothing' },
        },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(9557)]).then(__webpack_require__.bind(__webpack_require__, 80368))).list(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'explain',
        operands: 'PATH',
        summary: 'Show a value, the line that set it, and the lines that it beat',
        examples: ['hf -e production -l name=shop explain image.tag', "hf explain 'ingress.hosts[0]'"],
        flags: { ...valuesFlags, concurrency },
        run: async (options, session, [path = '']) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(2147)]).then(__webpack_require__.bind(__webpack_require__, 17325))).explain(path, options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'write-values',
        summary: "Write each release's merged values to a file",
        examples: ["hf write-values --output-file-template 'values/{{ .Release.Name }}.yaml'"],
        flags: {
            ...valuesFlags,
            set: { ...valuesFlags.set, help: 'Only warns: no kind of set is written' },
            concurrency,
            outputFileTemplate: { kind: 'text', value: 'TEMPLATE', help: "A template for each release's path" },
        },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(8520)]).then(__webpack_require__.bind(__webpack_require__, 97860))).writeValues(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'build',
        summary: 'Print each helmfile with its parts, bases and templates resolved',
        examples: ['hf -e production build --embed-values > resolved.yaml'],
        flags: { embedValues: { kind: 'switch', help: 'Put the content of values files in place of their paths' } },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7128), __webpack_require__.e(9655)]).then(__webpack_require__.bind(__webpack_require__, 56866))).build(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'print-env',
        summary: 'Print the state values, with secrets decrypted',
        examples: ['hf -e production print-env --output json'],
        flags: { output: { kind: 'text', choices: ['yaml', 'json'], help: 'The format (default: yaml)' } },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7128), __webpack_require__.e(2878)]).then(__webpack_require__.bind(__webpack_require__, 33339))).printEnv(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'show-dag',
        summary: 'Show the order that needs give the releases',
        examples: ['hf show-dag', 'hf show-dag --output mermaid'],
        flags: { output: { kind: 'text', choices: ['text', 'mermaid'], help: 'A table (the default) or a flowchart' } },
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(4845)]).then(__webpack_require__.bind(__webpack_require__, 35324))).showDag(options, session),
    }),
];

// EXTERNAL MODULE: ./lib/cli/command-line/global-flags.js
var global_flags = __webpack_require__(87520);
;// CONCATENATED MODULE: ./lib/cli/command-line/completion.js


const SHELLS = ['bash', 'zsh', 'fish', 'powershell'];
/** Each script only asks `hf completion words`, so it stays right when hf is upgraded. No answer means a file. */
const COMPLETION_SCRIPTS = {
    bash: `_hf() {
  local IFS=$'\\n'
  COMPREPLY=($(hf completion words -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null))
}
complete -o default -F _hf hf
`,
    zsh: `#compdef hf
_hf() {
  local -a found
  found=(\${(f)"$(hf completion words -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#found )); then compadd -- $found; else _files; fi
}
if [[ $funcstack[1] == _hf ]]; then _hf; else compdef _hf hf; fi
`,
    fish: `function __hf_words
    set -l current (commandline --current-token --cut-at-cursor)
    hf completion words -- (commandline --current-process --cut-at-cursor --tokenize)[2..-1] "$current" 2>/dev/null
end
complete --command hf --condition 'count (__hf_words) >/dev/null' --no-files --arguments '(__hf_words)'
`,
    powershell: `Register-ArgumentCompleter -Native -CommandName hf -ScriptBlock {
  param($word, $ast)
  $words = @($ast.CommandElements | Select-Object -Skip 1 | ForEach-Object { "$_" })
  if (-not $word) { $words += ' ' }
  hf completion words '--' @words 2>$null
}
`,
};
/** What the last of `words` could become. It never loads the project, since that could run its programs. */
function completions(words, commands) {
    const current = words.at(-1)?.trim() ?? '';
    const before = words.slice(0, -1);
    const everyFlag = [global_flags/* globalFlags */.v, ...commands.map(({ flags }) => flags)];
    const takesValue = (word) => (flagCalled(word, everyFlag)?.kind ?? 'switch') !== 'switch';
    const said = before.filter((word, index) => !word.startsWith('-') && !takesValue(before[index - 1])).join(' ');
    const command = commands.find(({ name }) => `${said} `.startsWith(`${name} `));
    const tables = [command?.flags ?? {}, global_flags/* globalFlags */.v];
    const candidates = () => {
        if (takesValue(before.at(-1)))
            return flagCalled(before.at(-1), tables)?.choices ?? [];
        if (current.startsWith('-'))
            return tables.flatMap((table) => Object.entries(table).map((entry) => `--${(0,command_line_command/* flagName */.G)(...entry)}`));
        const start = said && `${said} `;
        return commands.flatMap(({ name }) => name.startsWith(start) ? (name.slice(start.length).split(' ')[0] ?? []) : []);
    };
    return [...new Set(candidates())].filter((word) => word.startsWith(current));
}
function flagCalled(word, tables) {
    const entries = tables.flatMap((table) => Object.entries(table));
    return entries.find(([key, flag]) => word === `--${(0,command_line_command/* flagName */.G)(key, flag)}` || (flag.short && word === `-${flag.short}`))?.[1];
}

;// CONCATENATED MODULE: ./lib/cli/command-line/tool-commands.js



const checkFlags = { ...processFlags, ...valuesFlags, ...needsFlags };
/** The commands that check charts, start a project, or concern hf itself. */
function toolCommands(allCommands) {
    return [
        (0,command_line_command/* defineCommand */.N)({
            name: 'lint',
            summary: "Lint each chart with its release's values, and warn of values that have no effect",
            examples: ['hf -e production lint --args --strict'],
            flags: checkFlags,
            run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(5949), __webpack_require__.e(536), __webpack_require__.e(762)]).then(__webpack_require__.bind(__webpack_require__, 66089))).lint(options, session),
        }),
        (0,command_line_command/* defineCommand */.N)({
            name: 'unittest',
            summary: "Run the releases' unitTests with the helm-unittest plugin",
            examples: ['hf -l name=shop unittest --fail-fast'],
            flags: {
                ...checkFlags,
                failFast: { kind: 'switch', help: "Stop a chart's tests at the first failure" },
                debugPlugin: { kind: 'switch', help: "Show the plugin's own debug output" },
            },
            run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(536), __webpack_require__.e(3226)]).then(__webpack_require__.bind(__webpack_require__, 53226))).unittest(options, session),
        }),
        (0,command_line_command/* defineCommand */.N)({
            name: 'create',
            operands: '[NAME]',
            summary: 'Start a project, or write the GitHub workflow for one',
            examples: ['hf create shop', 'hf create --workflow'],
            flags: {
                workflow: { kind: 'switch', help: "Write .github/workflows/helmfile.yml from the project's environments" },
                outputDir: { kind: 'text', short: 'o', value: 'PATH', help: 'The folder to write to' },
                force: { kind: 'switch', help: 'Overwrite files that exist' },
            },
            run: async (options, session, [name]) => (await __webpack_require__.e(/* import() */ 8416).then(__webpack_require__.bind(__webpack_require__, 78416))).create(options, session, name),
        }),
        (0,command_line_command/* defineCommand */.N)({
            name: 'version',
            aliases: ['ver'],
            summary: "Show hf's version",
            examples: ['hf version --output short'],
            flags: { output: { kind: 'text', short: 'o', choices: ['pretty', 'short', 'json', 'yaml'], help: 'The format' } },
            run: async (options, session) => (await __webpack_require__.e(/* import() */ 4016).then(__webpack_require__.bind(__webpack_require__, 24016))).version(options, session),
        }),
        ...SHELLS.map((shell) => (0,command_line_command/* defineCommand */.N)({
            name: `completion ${shell}`,
            summary: `Print the completion script for ${shell}`,
            examples: [LOADING[shell]],
            flags: { noDescriptions: { kind: 'switch', help: 'Always on: only the words are offered' } },
            run: async (_, session) => session.print(COMPLETION_SCRIPTS[shell]),
        })),
        (0,command_line_command/* defineCommand */.N)({
            name: 'completion words',
            operands: '[WORD...]',
            summary: 'Print what the last word could become, for those scripts',
            examples: ['hf completion words -- diff --ag'],
            flags: {},
            run: async (_, session, words) => session.print(completions(words, allCommands())
                .map((word) => `${word}\n`)
                .join('')),
        }),
    ];
}
const LOADING = {
    bash: 'source <(hf completion bash)',
    zsh: 'source <(hf completion zsh)',
    fish: 'hf completion fish | source',
    powershell: 'hf completion powershell | Out-String | Invoke-Expression',
};

;// CONCATENATED MODULE: ./lib/cli/command-line/valet-commands.js

const globalConfigPath = {
    kind: 'text',
    value: 'PATH',
    help: 'The global config (default: ~/.valet/global.yaml)',
};
const registry = {
    kind: 'text',
    short: 'r',
    value: 'NAME',
    help: 'Load files from this registry, folder or URL, not from the working directory',
};
const workflowFlags = {
    file: { kind: 'text', short: 'f', value: 'PATH', help: 'The workflow or application: a file or a URL' },
    values: { kind: 'list', short: 'v', value: 'K=V', help: "Set values, over the workflow's own" },
    valuesFiles: { kind: 'list', name: 'values-file', value: 'PATH', help: 'Read values from a YAML map' },
    flags: { kind: 'list', value: 'NAME', help: 'Activate flags, which keep the steps and resources that name them' },
    registry,
    dryRun: { kind: 'switch', help: 'Check the files, list the steps and print the manifests; change nothing' },
    step: { kind: 'switch', short: 's', help: 'Wait for Enter before each step' },
    gkeClusterName: { kind: 'text', value: 'NAME', help: 'Set the value ClusterName, cut to 40 characters' },
    globalConfigPath,
};
/** The commands for workflows in Valet's format. */
const valetCommands = [
    (0,command_line_command/* defineCommand */.N)({
        name: 'workflow run',
        aliases: ['workflow ensure'],
        summary: "Run a workflow's steps",
        examples: ['hf workflow run -f smoke.yaml -v Namespace=shop', 'hf workflow run -f demo.yaml --dry-run'],
        flags: {
            ...workflowFlags,
            teardownOnFinish: { kind: 'switch', help: 'Tear down afterwards, also after a failure' },
        },
        run: async (options, session) => {
            await (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7128), __webpack_require__.e(9844), __webpack_require__.e(6644), __webpack_require__.e(8760), __webpack_require__.e(8025), __webpack_require__.e(1688), __webpack_require__.e(6159)]).then(__webpack_require__.bind(__webpack_require__, 82874))).runRunbook('run', options, session);
        },
    }),
    (0,command_line_command/* defineCommand */.N)({
        name: 'workflow teardown',
        summary: "Remove what a workflow's steps made, last first",
        examples: ['hf workflow teardown -f demo.yaml'],
        flags: workflowFlags,
        run: async (options, session) => {
            await (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7128), __webpack_require__.e(9844), __webpack_require__.e(6644), __webpack_require__.e(8760), __webpack_require__.e(8025), __webpack_require__.e(1688), __webpack_require__.e(6159)]).then(__webpack_require__.bind(__webpack_require__, 82874))).runRunbook('tearDown', options, session);
        },
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session) => (await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7128), __webpack_require__.e(9844), __webpack_require__.e(6644), __webpack_require__.e(8760), __webpack_require__.e(6068), __webpack_require__.e(8540)]).then(__webpack_require__.bind(__webpack_require__, 52978))).genDocs(options, session),
    }),
    (0,command_line_command/* defineCommand */.N)({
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
        run: async (options, session, operands) => (await Promise.all(/* import() */[__webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(3965)]).then(__webpack_require__.bind(__webpack_require__, 73965))).valetConfig(options, session, operands),
    }),
];

;// CONCATENATED MODULE: ./lib/cli/command-line/commands.js





/** In the order that the help lists them. */
const commands = [
    ...deployCommands,
    ...projectCommands,
    ...chartCommands,
    ...valetCommands,
    ...toolCommands(() => commands),
];


/***/ }),

/***/ 87520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ LOG_LEVELS),
/* harmony export */   v: () => (/* binding */ globalFlags)
/* harmony export */ });
const LOG_LEVELS = ['debug', 'info', 'warn', 'error'];
const globalFlags = {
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
        normalize: (text) => text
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
};


/***/ }),

/***/ 43214:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ helpText)
/* harmony export */ });
/* unused harmony export flagSynopsis */
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47614);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26510);
/* harmony import */ var _global_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87520);



function helpText(command) {
    const sections = command ? commandSections(command) : overviewSections();
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}
/** Such as `-e, --environment NAME`. */
function flagSynopsis(key, flag) {
    const value = flag.choices?.join('|') ?? flag.value;
    return `${flag.short ? `-${flag.short}, ` : ''}--${(0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .flagName */ .G)(key, flag)}${value ? ` ${value}` : ''}`;
}
function overviewSections() {
    return [
        'hf renders, compares and deploys the Helm releases of a helmfile.',
        'Usage: hf [flags] COMMAND [flags]',
        section('Commands', columns(_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .commands */ .P.map(({ name, summary }) => [name, summary]))),
        section('Flags of every command', flagLines(_global_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .globalFlags */ .v)),
        section('Examples', ['hf diff --against main', 'hf -e production apply --track', 'hf diff --help']),
    ];
}
function commandSections({ name, summary, operands, flags, examples }) {
    return [
        `${summary}.`,
        `Usage: hf ${name} [flags]${operands ? ` ${operands}` : ''}`,
        section('Examples', examples ?? []),
        section('Flags', flagLines(flags)),
        'hf --help lists the flags that every command has.',
    ];
}
function flagLines(table) {
    return columns(Object.entries(table).map(([key, flag]) => [flagSynopsis(key, flag), flag.help]));
}
function columns(rows) {
    const width = Math.min(36, Math.max(...rows.map(([left]) => left.length)));
    return rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`);
}
function section(title, lines) {
    return lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)].join('\n') : '';
}


/***/ }),

/***/ 59070:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseCommandLine),
/* harmony export */   v: () => (/* binding */ commandNamed)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47614);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26510);
/* harmony import */ var _global_flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87520);






const GLOBAL_FLAGS = _global_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .globalFlags */ .v;
/**
 * Reads arguments as Helmfile does: flags before or after the command, and `--switch=false` to turn one off. The flags
 * of `siblings` are passed over, for arguments that have to fit whichever of several commands is chosen.
 */
function parseCommandLine(args, env, siblings = []) {
    const command = findCommand(args);
    const own = command?.flags ?? {};
    const [globals, options] = [{}, {}];
    const words = [];
    const passedOver = siblings.map((name) => commandNamed([name])?.flags ?? {});
    for (const token of tokensOf(args, [own, GLOBAL_FLAGS, ...passedOver])) {
        if (token.kind === 'positional')
            words.push(token.value);
        if (token.kind !== 'option' || store(token, own, options) || store(token, GLOBAL_FLAGS, globals))
            continue;
        if (passedOver.some((table) => store(token, table, {})))
            continue;
        const known = [own, GLOBAL_FLAGS].flatMap(namesIn).map((name) => `--${name}`);
        throw usageError(`unknown flag ${token.rawName}`, (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .Z)(token.rawName, known) ?? seeHelp(command));
    }
    if (globals.color && globals.noColor)
        throw usageError('--color and --no-color cannot be combined');
    fillFromVariables(GLOBAL_FLAGS, globals, env);
    fillFromVariables(own, options, env);
    const operands = words.slice(command?.name.split(' ').length);
    if (command && !globals.help)
        checkOperands(command, operands);
    return { command, globals, options, operands };
}
function usageError(message, hint) {
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message, { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitCode */ .yU.usage, hint });
}
function commandNamed(words) {
    const [first] = words;
    if (first === undefined)
        return undefined;
    const named = (name) => _commands_js__WEBPACK_IMPORTED_MODULE_3__/* .commands */ .P.find((command) => command.name === name || command.aliases?.includes(name));
    const command = named(words.slice(0, 2).join(' ')) ?? named(first);
    if (command)
        return command;
    const names = _commands_js__WEBPACK_IMPORTED_MODULE_3__/* .commands */ .P.map(({ name }) => name);
    const family = names.filter((name) => name.startsWith(`${first} `));
    if (family.length > 0)
        throw usageError(`"${first}" needs a subcommand`, `one of: ${family.join(', ')}`);
    throw usageError(`unknown command "${first}"`, (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .Z)(first, names.map((name) => name.split(' ')[0])) ?? seeHelp());
}
/** To tell the command from a flag's value, we have to know which flags take one, whatever the command. */
function findCommand(args) {
    // A workflow's `-v` takes a value, which must not pass for the command.
    const globals = { ...GLOBAL_FLAGS, version: { kind: 'switch', help: '' } };
    const tokens = tokensOf(args, [globals, ..._commands_js__WEBPACK_IMPORTED_MODULE_3__/* .commands */ .P.map(({ flags }) => flags)]);
    return commandNamed(tokens.flatMap((token) => (token.kind === 'positional' ? token.value : [])));
}
/** The first table to claim a name or a letter keeps it. */
function tokensOf(args, tables) {
    const options = {};
    const letters = new Set();
    for (const [key, flag] of tables.flatMap((table) => Object.entries(table))) {
        const short = flag.short && !letters.has(flag.short) ? { short: flag.short } : {};
        const name = (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .flagName */ .G)(key, flag);
        options[name] = { type: flag.kind === 'switch' ? 'boolean' : 'string', ...short, ...options[name] };
        letters.add(flag.short ?? '');
    }
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args: [...args], options, strict: false, allowPositionals: true, tokens: true }).tokens;
}
function store(token, table, values) {
    const [key, flag] = Object.entries(table).find((entry) => (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .flagName */ .G)(...entry) === token.name) ?? [];
    if (!key || !flag)
        return false;
    if (token.value === undefined && flag.kind !== 'switch')
        throw usageError(`${token.rawName} needs a value`);
    const isShortWithEquals = token.inlineValue && !token.rawName.startsWith('--');
    const text = (isShortWithEquals ? token.value?.replace(/^=/, '') : token.value) ?? 'true';
    values[key] = flag.kind === 'list' ? [...(values[key] ?? []), text] : convert(text, flag, token.rawName);
    return true;
}
/** As for Helmfile, an empty flag is an absent one: a script's `-e "$UNSET"` must not override the variable. */
function fillFromVariables(table, values, env) {
    for (const [key, flag] of Object.entries(table)) {
        const { variable } = flag;
        const text = variable && env[variable];
        if (!variable || !text || (values[key] ?? '') !== '' || flag.variablePattern?.test(text) === false)
            continue;
        values[key] = flag.kind === 'switch' ? text === 'true' : convert(text, flag, variable);
    }
}
function convert(typed, { kind, choices, min, normalize }, label) {
    const text = normalize?.(typed) ?? typed;
    if (kind === 'switch') {
        if (/^(1|t|true|0|f|false)$/i.test(text))
            return /^[1t]/i.test(text);
        throw usageError(`${label} takes true or false, not "${text}"`);
    }
    if (kind === 'number') {
        if (min !== undefined && Number(text) < min)
            throw usageError(`${label} takes ${min} or more, not ${text}`);
        if (/^-?\d+$/.test(text))
            return Number(text);
        throw usageError(`${label} takes a whole number, not "${text}"`);
    }
    if (text && choices && !choices.includes(text)) {
        throw usageError(`${label} takes ${choices.join(', ')}, not "${text}"`, (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .Z)(text, choices));
    }
    return text;
}
function checkOperands(command, operands) {
    const wanted = command.operands?.split(' ') ?? [];
    const missing = wanted.slice(operands.length).find((name) => !name.startsWith('['));
    if (missing)
        throw usageError(`${command.name} needs ${missing}`, seeHelp(command));
    if (operands.length > wanted.length && !wanted.at(-1)?.includes('...')) {
        throw usageError(`${command.name} does not take "${operands[wanted.length]}"`, seeHelp(command));
    }
}
function namesIn(table) {
    return Object.entries(table).map((entry) => (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .flagName */ .G)(...entry));
}
function seeHelp(command) {
    return `see hf ${command ? `${command.name} ` : ''}--help`;
}


/***/ })

};
//# sourceMappingURL=cli-command-line-deploy-commands.246.js.map
