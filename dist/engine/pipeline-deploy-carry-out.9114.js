export const id = 9114;
export const ids = [9114];
export const modules = {

/***/ 39114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  apply: () => (/* binding */ apply),
  sync: () => (/* binding */ sync)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/order.js
var order = __webpack_require__(26261);
// EXTERNAL MODULE: ./lib/pipeline/plan/against-cluster.js + 3 modules
var against_cluster = __webpack_require__(18247);
// EXTERNAL MODULE: ./lib/pipeline/plan/outcome.js
var outcome = __webpack_require__(59788);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/plan/prune/harm.js
var prune_harm = __webpack_require__(67361);
// EXTERNAL MODULE: ./lib/pipeline/release/hooks.js
var release_hooks = __webpack_require__(52608);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/deploy.js
var deploy = __webpack_require__(19595);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var release_selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/pipeline/report/print-plan.js
var print_plan = __webpack_require__(86556);
// EXTERNAL MODULE: ./lib/pipeline/deploy/deployment.js + 1 modules
var deploy_deployment = __webpack_require__(43040);
// EXTERNAL MODULE: ./lib/pipeline/deploy/finish-deploy.js
var finish_deploy = __webpack_require__(16233);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var helm_settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/secrets/sources/real.js + 1 modules
var real = __webpack_require__(84379);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/modes.js
var modes = __webpack_require__(15977);
// EXTERNAL MODULE: ./lib/pipeline/release/next-revision.js + 2 modules
var next_revision = __webpack_require__(96833);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/handovers/foresee.js





/** Tells the run which releases may take objects over, so that one which goes before them does not delete those. */
function foreseeTakeOvers(steps, run) {
    for (const step of steps) {
        const { located, plan, nextRevision } = step;
        if (!(0,plan_plan/* isChanged */.Hq)(plan) || !located.release.installed || !(0,helm_settings/* takesOwnership */.KQ)(located.settings))
            continue;
        run.handovers.expect(located, nextRevision?.manifest ?? (() => renderEarly(step, run)));
    }
}
/**
 * An early render, only to learn which objects the release has. `sync` evaluates it again in its turn, after its needs,
 * so what programs and secret references answer now is not cached.
 */
async function renderEarly({ located }, { options, services }) {
    const { runtime, redactor, tools, host } = services;
    const { resolve } = (0,real/* realSecretSources */.H)({ runtime, redactor, tools, secretVariables: [] });
    const execVariables = (await services.access()).variablesOf(located.state);
    const early = (0,modes/* servicesInMode */.Zs)(services, 'early', { uncached: { ...host.secrets, resolve }, execVariables });
    return (await (0,next_revision/* nextRevisionFor */.i)(located, options, early)).manifest();
}

// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var cluster_releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/manifest/pairs.js + 1 modules
var pairs = __webpack_require__(94547);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/secrets.js
var secrets = __webpack_require__(86995);
// EXTERNAL MODULE: ./lib/pipeline/mask/places.js
var places = __webpack_require__(93719);
// EXTERNAL MODULE: ./lib/pipeline/mask/release-places.js
var release_places = __webpack_require__(81695);
;// CONCATENATED MODULE: ./lib/pipeline/mask/record-fields.js







/** The release labels that say which fields of `revision` hold a secret, for the diff that will have it as its old side. */
async function secretLabels(located, nextRevision, revision, services) {
    const { values, chart, settings } = nextRevision.prepared;
    const earlier = located.latest?.labels ?? {};
    const short = await (0,release_places/* shortSecretsOfNextRevision */.jU)(located, nextRevision, services);
    const hasSecret = short !== undefined || (0,release_places/* holdsSecret */.hK)(values, services);
    const entries = hasSecret
        ? entriesOf(places/* VALUES */.tT, (0,places/* markedFields */.Wu)(places/* VALUES */.tT, (0,places/* valueTextsOf */.td)(values), short?.locate, services.redactor))
        : [];
    // A long secret can be read from the stored values and searched for. A short one and a patch's need the manifest's fields.
    const needsManifest = short !== undefined || chart.isPatched;
    const objects = needsManifest ? await nextRevision.manifest().then(parse/* parseManifest */.Ng).catch(ignore_user_error/* ignoreUserError */.G) : [];
    for (const resource of (objects ?? []).filter(({ kind }) => kind !== 'Secret')) {
        const key = (0,pairs/* objectKey */.T)(resource, located.namespace);
        const fields = [...(0,places/* markedFields */.Wu)(key, (0,places/* fieldsOf */.Pf)(resource.body), short?.locate, services.redactor)];
        const unplaced = fields.filter(([path, { text }]) => chart.isPatched || short?.locate(key, path, text).length);
        entries.push(...entriesOf(key, unplaced));
    }
    // Reused values keep their secrets, so the entries of the revision before still apply.
    const kept = (0,helm_settings/* valuesReuse */.zL)(settings) !== 'reset' ? (0,secrets/* recordInLabels */.aC)(earlier) : undefined;
    entries.push(...(kept?.entries ?? []));
    return (0,secrets/* labelsOfRecord */.cQ)({ revision, entries, everywhere: !objects || kept?.everywhere === true }, earlier);
}
function entriesOf(object, fields) {
    return [...fields].flatMap(([path, { spans }]) => (spans.length > 0 ? (0,secrets/* entryOf */.Ms)(object, path) : []));
}

// EXTERNAL MODULE: ./lib/pipeline/plan/step.js
var plan_step = __webpack_require__(44624);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/inputs.js
var inputs = __webpack_require__(64389);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/pipeline/release/lookups/record.js
var record = __webpack_require__(52891);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/labelling/record-lookups.js
// A chart that calls `lookup` can be skipped only if the cluster would answer it as before. So a revision records each
// question and its answer. A deploy changes the answers about the release's own objects, and that is no reason for
// another deploy, so those are taken when it is over. Every other answer must be the one that the deploy itself got.
//
// Example: a chart keeps its password by looking up its own Secret, and copies a port from another release's Service.
// After the install it is rendered once more. The Secret is new, and is recorded as it is now. The Service is recorded
// only if it is as it was before the install. Otherwise there is no record, and the next run renders the release.







/** With more questions than this, asking them again is no cheaper than a render. */
const MAX_LOOKUPS = 200;
const CLAIM_WAIT = { tries: 20, pauseMs: 250 };
/** For a revision that the plan's render has shown to be unchanged. */
async function recordUnchangedLookups(located, nextRevision, services) {
    const { latest } = located;
    const render = await nextRevision.lookups?.ifRendered();
    if (!latest || !render?.isComplete)
        return;
    const earlier = (0,record/* recordOf */.zv)(latest)?.lookups ?? [];
    const lookups = [...render.answers].map(([path, answer]) => {
        const { state, writes } = answer;
        const same = earlier.find((one) => one.path === path && (one.state === state || (one.made && writes && one.writes === writes)));
        return same && state ? { ...same, state } : lookupOf(path, answer, isOwn(answer, render.manifest, located));
    });
    await store(located, latest.revision, nextRevision, lookups, services);
}
/** Call it before helm makes `revision`, and its result once that is rolled out. Neither fails. */
async function prepareLookupRecord(located, nextRevision, revision, { services, locks }) {
    const giveUp = (error) => void services.runtime.log.debug(`cannot record what ${located.settings.name} looks up: ${(0,user_error/* messageOf */.bD)(error)}`);
    const lookups = (0,helm_settings/* isDryRun */.vG)(located.settings) ? undefined : nextRevision.lookups;
    const before = await lookups?.planned().catch(giveUp);
    const record = async () => {
        if (!lookups || !before)
            return;
        let after = await lookups.renderAfter(revision);
        if (await waitForClaims(after, located, services))
            after = await lookups.renderAfter(revision);
        // Without the lock, a revision of that number may be another run's.
        if (!after.isComplete || locks.lost.aborted)
            return;
        const settled = [...after.answers].map(([path, answer]) => settledLookup(path, answer, before, located));
        await store(located, revision, nextRevision, settled, services);
    };
    return () => record().catch(giveUp);
}
/**
 * Without `wait`, helm ends before a new volume claim is bound, and charts look up its volume's name. This gives the
 * release's pending claims a few seconds, and says whether they were bound in that time.
 */
async function waitForClaims(render, located, { runtime }) {
    const claims = [...render.answers].filter(([, one]) => one.kind === 'PersistentVolumeClaim' && one.phase === 'Pending' && isOwn(one, '', located));
    if (claims.length === 0)
        return false;
    const isPending = async ([, { metadata }]) => {
        const place = { namespace: (0,json/* textAt */.$6)(metadata, 'namespace'), name: (0,json/* textAt */.$6)(metadata, 'name') };
        const claim = await located.cluster.get({ apiVersion: 'v1', kind: 'PersistentVolumeClaim', ...place });
        return (0,json/* textAt */.$6)(claim, 'status', 'phase') === 'Pending';
    };
    for (let tries = 0; tries < CLAIM_WAIT.tries; tries++) {
        if (!(await Promise.all(claims.map(isPending))).includes(true))
            return true;
        await (0,promises_.setTimeout)(CLAIM_WAIT.pauseMs, undefined, { signal: runtime.signal });
    }
    return false;
}
/** Undefined where the new revision may have been made from another answer. */
function settledLookup(path, answer, before, located) {
    const { state } = answer;
    const earlier = before.answers.get(path);
    if (!state)
        return undefined;
    const own = isOwn(answer, before.manifest, located);
    if (earlier?.state === state || (!earlier && state.startsWith('kinds:')))
        return lookupOf(path, answer, own);
    if (!own)
        return undefined;
    return earlier?.state === 'absent' ? { path, state, writes: answer.writes, made: true } : { path, state };
}
function lookupOf(path, { state, writes }, own) {
    return state && { path, state, writes: own ? undefined : writes };
}
function isOwn({ kind, metadata }, manifest, { settings, namespace }) {
    const annotation = (name) => (0,json/* textAt */.$6)((0,json/* dig */.rO)(metadata, 'annotations'), name);
    if (annotation('meta.helm.sh/release-name') === settings.name)
        return annotation('meta.helm.sh/release-namespace') === namespace;
    // Helm does not write its name on a hook's objects.
    if (!annotation('helm.sh/hook'))
        return false;
    const [name, home] = [(0,json/* textAt */.$6)(metadata, 'name'), (0,json/* textAt */.$6)(metadata, 'namespace') || namespace];
    return (0,parse/* splitManifest */.yV)(manifest)
        .filter((document) => document.includes('helm.sh/hook') && document.includes(name))
        .flatMap((document) => (0,parse/* parseManifest */.Ng)(document))
        .some((hook) => hook.kind === kind && hook.name === name && (hook.namespace || namespace) === home);
}
async function store({ cluster, namespace, settings: { name }, latest }, revision, { digest }, found, { redactor }) {
    // An object's name may be made from a secret.
    const lookups = found.flatMap((one) => (one && !redactor.holdsSecret(decodeURIComponent(one.path)) ? [one] : []));
    if (lookups.length < found.length || lookups.length > MAX_LOOKUPS)
        return;
    const text = (0,record/* recordText */.Pe)(revision, { inputs: digest, lookups: lookups.sort((a, b) => (a.path < b.path ? -1 : 1)) });
    if (latest?.annotations?.[record/* LOOKUPS_ANNOTATION */.au] === text)
        return;
    await (0,cluster_releases/* annotateRelease */.oO)(cluster, { namespace, name, revision }, { [record/* LOOKUPS_ANNOTATION */.au]: text });
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/labelling/record-inputs.js








/**
 * Labels the releases that get no new revision: with their inputs, so that the next run can skip them, and with this
 * project and commit. It never fails.
 */
async function recordInputs(steps, provenance, services) {
    const staying = steps.filter((step) => !(0,plan_step/* runsHelm */.$u)(step));
    await (0,parallel/* mapInParallel */.H)(staying, 8, (step) => record_inputs_record(step, provenance, services).catch((error) => services.runtime.log.debug(`cannot label ${step.plan.name}: ${(0,user_error/* messageOf */.bD)(error)}`)));
}
/** Marks the releases outside the run's shard with its commit, as a whole run would have. It never fails. */
async function recordPassed(others, provenance, { runtime }) {
    await (0,parallel/* mapInParallel */.H)(others, 8, async ({ cluster, latest, settings }) => {
        // The helm of another shard is about to replace the record of a pending revision.
        if (!latest || latest.status.startsWith('pending') || !(0,cluster_releases/* canReadReleases */.Tu)(cluster) || (0,helm_settings/* isDryRun */.vG)(settings))
            return;
        const labels = await provenance.labelsOfPassed(latest);
        if (Object.entries(labels).every(([name, value]) => latest.labels[name] === value))
            return;
        await (0,cluster_releases/* labelRelease */._D)(cluster, latest, labels).catch((error) => runtime.log.debug(`cannot label ${settings.name}: ${(0,user_error/* messageOf */.bD)(error)}`));
    });
}
async function record_inputs_record({ nextRevision, comparedAll, located }, provenance, services) {
    const { cluster, latest } = located;
    if (!nextRevision || !latest || !(0,cluster_releases/* canReadReleases */.Tu)(cluster) || (0,helm_settings/* isDryRun */.vG)(located.settings))
        return;
    const { revision } = latest;
    const hasNewInputs = comparedAll && !(0,inputs/* wasMadeFrom */.Z5)(latest, nextRevision.digest);
    const labels = {
        ...(await provenance.labelsOfUnchanged(located)),
        ...(comparedAll && (0,inputs/* fingerprintLabels */.m2)(revision, nextRevision.fingerprint)),
        ...(hasNewInputs && (await secretLabels(located, nextRevision, revision, services))),
    };
    const isNews = Object.entries(labels).some(([name, value]) => latest.labels[name] !== value);
    if (isNews)
        await (0,cluster_releases/* labelRelease */._D)(cluster, latest, labels);
    if (comparedAll)
        await recordUnchangedLookups(located, nextRevision, services);
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/labelling/record-removal.js
var record_removal = __webpack_require__(2021);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/run.js
var labels_run = __webpack_require__(90831);
// EXTERNAL MODULE: ./lib/pipeline/deploy/labelling/label-revision.js
var label_revision = __webpack_require__(53469);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/labelling/verdicts.js








/**
 * Records on the revisions how their deploy ended, for `history` and `rollback`. A later attempt settles what an earlier
 * one left open. A deploy that simply succeeds writes nothing. It never fails.
 */
async function recordVerdicts(releases, ending, run) {
    const concerned = releases.filter(({ cluster, settings, latest }) => (0,cluster_releases/* canReadReleases */.Tu)(cluster) &&
        !(0,helm_settings/* isDryRun */.vG)(settings) &&
        (!ending.succeeded ||
            run.options.verify ||
            (latest && ((0,deploy/* verdictOf */.Vj)(latest) === 'incomplete' || (0,deploy/* leavingOf */.i7)(latest)))));
    if (concerned.length === 0)
        return;
    try {
        await (0,parallel/* mapInParallel */.H)(await (0,deployed/* locateReleases */.tQ)(concerned, run.options, run.services), 8, async (located) => {
            const { latest } = located;
            // A rollback never got to it, and now a deploy has kept it on purpose.
            if (latest && (0,deploy/* leavingOf */.i7)(latest) && ending.succeeded)
                await (0,label_revision/* labelRevision */.Y)(located, latest.revision, deploy/* STAYING_LABEL */.DF, run);
            const verdict = latest && verdictFor(latest, ending, run);
            if (!verdict || verdict === (0,deploy/* verdictOf */.Vj)(latest))
                return;
            await (0,label_revision/* labelRevision */.Y)(located, latest.revision, (0,deploy/* verdictLabel */.Id)(latest.revision, verdict), run);
        });
    }
    catch (error) {
        run.services.runtime.log.debug(`cannot record how the deploy ended: ${(0,user_error/* messageOf */.bD)(error)}`);
    }
}
function verdictFor(latest, { succeeded, verified }, run) {
    const before = (0,deploy/* verdictOf */.Vj)(latest);
    const isOwn = (0,labels_run/* runThatMade */.CT)(latest) === run.id;
    const isRetried = (0,deploy/* sourceOfRevision */.Ap)(latest)?.commit === run.source?.commit && (before === 'incomplete' || before === 'unverified');
    if (verified === false)
        return isOwn || isRetried ? 'failed' : undefined;
    if (isOwn && !succeeded)
        return 'incomplete';
    if (before === 'incomplete')
        return succeeded && isRetried ? 'completed' : undefined;
    return verified && (before === 'unverified' || before === 'failed') ? 'passed' : undefined;
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/operations/uninstall.js
var uninstall = __webpack_require__(92413);
// EXTERNAL MODULE: ./lib/pipeline/deploy/other-shards.js
var other_shards = __webpack_require__(67794);
// EXTERNAL MODULE: ./lib/pipeline/plan/doubts.js
var doubts = __webpack_require__(57993);
// EXTERNAL MODULE: ./lib/pipeline/plan/options.js
var plan_options = __webpack_require__(23098);
// EXTERNAL MODULE: ./lib/pipeline/plan/prune/finder.js
var prune_finder = __webpack_require__(86195);
// EXTERNAL MODULE: ./lib/pipeline/plan/prune/orphans.js
var orphans = __webpack_require__(97056);
// EXTERNAL MODULE: ./lib/pipeline/release/failed-charts.js
var failed_charts = __webpack_require__(12069);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/owner.js
var labels_owner = __webpack_require__(25685);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/project-session.js
var project_session = __webpack_require__(3288);
// EXTERNAL MODULE: ./lib/pipeline/release/settings.js
var settings = __webpack_require__(65479);
// EXTERNAL MODULE: ./lib/pipeline/deploy/labelling/provenance.js
var labelling_provenance = __webpack_require__(74314);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/plan-deploy.js















const WITHOUT_GIT = 'cannot read git, so this deploy records no commit, is not refused if it is older than the last, and may not know its own releases when it prunes';
/** Fires the `prepare` hooks and plans. It changes nothing; the helmfiles' `cleanup` hooks are left to `carryOut`. */
async function planDeploy(mode, given, session, sealer) {
    const options = { enableLiveOutput: session.options.enableLiveOutput, ...(0,plan_options/* withSecretsPolicy */.Gw)(given, session) };
    const project = await session.project();
    const selections = await (0,project_session/* select */.Lt)(session, options);
    for (const { state, release } of (0,release_selection/* installedTargetsOf */.GC)(selections)) {
        (0,settings/* checkDeployable */.W)(state, release, (await session.helm(state)).version);
    }
    const finder = (0,prune_finder/* orphanFinder */.$)(project, options, session);
    const { owner } = finder;
    const prepared = [];
    return (0,release_selection/* withCleanupOnFailure */.sr)(prepared, mode, session, async () => {
        const steps = [];
        for (const batch of (0,release_selection/* batchesOf */.cS)(selections)) {
            await (0,release_selection/* firePrepare */.qS)(batch, mode, options, session);
            prepared.push(...batch);
            finder.prepared(batch);
            const ready = await (0,failed_charts/* deployableOf */.dX)(batch, options, session);
            const planned = await stepsOf(mode, ready, options, session).catch((error) => withDeferred(error, mode, ready, selections, options, session));
            await sealer?.readSteps(planned);
            steps.push(...planned);
        }
        const { steps: pruning, notes } = await finder.orphans(steps);
        if (pruning.length === 0 && !options.shard)
            await (0,project_session/* requireMatch */.vt)(session, selections);
        steps.push(...pruning);
        const { checkout, gitFailure } = await owner;
        if (gitFailure)
            session.runtime.log.warn(`${WITHOUT_GIT}: ${gitFailure}`);
        const provenance = new labelling_provenance/* Provenance */.k(await owner, await checkout?.head());
        const plan = (0,doubts/* withDoubts */.O)({ ...(0,against_cluster/* planOf */.XC)(project.environment, steps), notes }, project);
        return {
            plan,
            mode,
            options,
            selections: (0,failed_charts/* withoutLeftOut */.iB)(selections, session),
            steps,
            provenance,
            replan: replanner(mode, provenance, options, session),
        };
    });
}
/** Whether the step removes a release that no helmfile declares. */
function prunes({ located: { state, release } }) {
    return !state.releases.includes(release);
}
/** Whether the deploy is checked against a review. */
function isGated({ reviewed, checkReview }) {
    return reviewed !== undefined || checkReview !== undefined;
}
/** `sync` compares nothing, unless there is a user to show it to or a review to check. */
function compares(mode, options, session) {
    return mode === 'apply' || session.confirm !== undefined || isGated(options);
}
async function stepsOf(mode, batch, options, session) {
    if (compares(mode, options, session))
        return (await (0,against_cluster/* planAgainstCluster */.j9)(batch, options, session)).map((step) => inMode(mode, step));
    const [located] = await Promise.all([
        (0,deployed/* locateReleases */.tQ)((0,release_selection/* targetsOf */.QR)(batch), options, session),
        fetchCharts(batch, options, session),
    ]);
    return located.map((one) => (0,plan_step/* stepWithoutDiff */.Wd)(one, one.release.installed));
}
/** After planning has failed, tries again without the releases whose cluster a later hook may make reachable. */
async function withDeferred(failure, mode, batch, all, options, session) {
    if (isGated(options))
        throw failure;
    const { deferredSteps } = await Promise.all(/* import() */[__webpack_require__.e(2617), __webpack_require__.e(6445)]).then(__webpack_require__.bind(__webpack_require__, 26445));
    const deferred = await deferredSteps((0,release_selection/* targetsOf */.QR)(batch), (0,release_selection/* targetsOf */.QR)(all), mode, options, session);
    if (deferred.length === 0)
        throw failure;
    await fetchCharts(batch, options, session);
    const isReachable = (release) => !deferred.some(({ located }) => located.release === release);
    const rest = batch.map((selection) => ({ ...selection, releases: selection.releases.filter(isReachable) }));
    const steps = [...(await stepsOf(mode, rest, options, session)), ...deferred];
    return (0,release_selection/* targetsOf */.QR)(batch).flatMap(({ release }) => steps.filter(({ located }) => located.release === release));
}
/** `sync` evaluates a release when its turn comes, but a chart that cannot be had should stop it before that. */
async function fetchCharts(batch, options, session) {
    const charts = await session.charts();
    await (0,parallel/* mapInParallel */.H)((0,release_selection/* installedTargetsOf */.GC)(batch), options.concurrency, (target) => (0,prepare/* aboutRelease */.nC)(target, async () => charts.source({ ...target, helm: await session.helm(target.state) })));
}
/** `sync` also upgrades the releases that `apply` would leave alone. */
function inMode(mode, step) {
    return mode === 'sync' && step.nextRevision && !(0,plan_step/* runsHelm */.$u)(step) ? (0,plan_step/* inState */.ph)(step, { status: 'forced' }) : step;
}
function replanner(mode, { owner }, options, session) {
    return async (step, now) => {
        if (prunes(step)) {
            const isStillOurs = now.latest !== undefined && (0,labels_owner/* isOwnedBy */.D0)(now.latest, owner);
            return isStillOurs
                ? (0,orphans/* asPruned */.jN)(await (0,against_cluster/* planStep */.ek)(now, options, session))
                : (0,plan_step/* inState */.ph)({ located: now, plan: { ...step.plan, changes: [], risks: [] } }, { status: 'unmanaged' });
        }
        if (!compares(mode, options, session))
            return (0,plan_step/* stepWithoutDiff */.Wd)(now, now.release.installed);
        return inMode(mode, await (0,against_cluster/* planStep */.ek)({ ...now, prepared: now.prepared ?? step.nextRevision?.prepared }, options, session));
    };
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/replan/redirect.js
var redirect = __webpack_require__(87235);
// EXTERNAL MODULE: ./lib/pipeline/deploy/replan/turn.js
var turn = __webpack_require__(53400);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/replan/follow-hooks.js










/**
 * Takes a release to the cluster that the hooks before it have chosen since the plan. It is locked, compared and shown
 * there first, so that helm never changes a cluster that was not planned for.
 */
class HookFollower {
    #planned;
    #run;
    #session;
    constructor(planned, run, session) {
        this.#planned = planned;
        this.#run = run;
        this.#session = session;
    }
    /**
     * Whether a hook of an earlier helmfile has switched this one's kube context. If so, its own `prepare` hooks run
     * again, since in Helmfile's order they come after that switch.
     */
    async enter(selection) {
        const { mode, options } = this.#planned;
        const isRedirected = (await this.#session.access()).isRedirected(selection.state);
        if (isRedirected)
            await (0,release_selection/* firePrepare */.qS)([selection], mode, options, this.#run.services);
        return isRedirected;
    }
    /**
     * Call it before any release of the helmfile starts, and its result in the step's turn. `revise` decides a step that
     * stays where it is.
     */
    inTurn(step, revise = async () => step) {
        const { located, plan } = step;
        if (!(0,release_selection/* hasAnyHooks */.jv)(located.project))
            return revise;
        if ((0,plan_plan/* isChanged */.Hq)(plan) && (0,release_hooks/* hasHooks */.BI)(located.release.spec.hooks, 'presync'))
            return revise;
        const atStart = (0,redirect/* chosenCluster */.lz)(located, this.#session);
        // Its turn may never come.
        atStart.catch(() => { });
        return async () => {
            const isLater = (0,redirect/* comesAfterOthers */.hf)(located.release, this.#planned.options);
            const cluster = await (isLater ? (0,redirect/* chosenCluster */.lz)(located, this.#session) : atStart);
            const revised = (0,redirect/* isSamePlace */.O1)(located, cluster) ? await revise() : step;
            return this.#follow(revised, cluster);
        };
    }
    async afterPresync(step) {
        if (!(0,release_hooks/* hasHooks */.BI)(step.located.release.spec.hooks, 'presync'))
            return step;
        return this.#follow(step, await (0,redirect/* chosenCluster */.lz)(step.located, this.#session));
    }
    async #follow(step, cluster) {
        if (cluster === step.located.cluster)
            return step;
        const { options, replan } = this.#planned;
        const isMove = step.state.status === 'unreachable' || !(0,redirect/* isSamePlace */.O1)(step.located, cluster);
        if (isMove && isGated(options)) {
            throw new user_error/* UserError */.yo(`a hook has chosen the context ${cluster.pin.context}, where the plan was not checked`, {
                hint: 'choose the context with kubeContext or in a prepare hook, so that the plan is made there',
            });
        }
        const [found] = await (0,deployed/* locateReleases */.tQ)([{ ...step.located, cluster }], options, this.#run.services);
        const there = await replan(step, found);
        const [locked = there] = await (0,turn/* lockAndReplan */.p)([there], replan, this.#run);
        if (isMove)
            await this.#approve(locked);
        return locked;
    }
    async #approve(step) {
        const { mode, options, plan, provenance } = this.#planned;
        const { runtime, confirm } = this.#session;
        const [title, { context }] = [(0,plan_plan/* releaseTitle */.KU)(step.plan), step.plan];
        runtime.log.info(`${title}: planned again in the context ${context}, which a hook has chosen`);
        if (options.prune)
            runtime.log.warn(`nothing is pruned in ${context}: choose it in a prepare hook to prune there`);
        if (!(0,plan_plan/* isChanged */.Hq)(step.plan))
            return;
        if (compares(mode, options, this.#session))
            await (0,print_plan/* printPlan */.Zn)((0,against_cluster/* planOf */.XC)(plan.environment, [step]), options, this.#session);
        if (!options.allowOlderCommit)
            await provenance.refuseOlderCommit([step], runtime.env);
        if (confirm && !(await confirm(`This will ${step.plan.action} ${title} in the context ${context}. Go ahead?`))) {
            throw new user_error/* UserError */.yo('its new plan was declined');
        }
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./lib/pipeline/deploy/replan/followers.js
var followers = __webpack_require__(15472);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/replan/plan-in-turn.js









/** For each release that may read what an earlier one changes, how to plan it again, show that and have it approved. */
function plansInTurn(planned, run, session) {
    const oneAtATime = (0,p_limit/* default */.A)(1);
    return new Map((0,followers/* followersAmong */.w)(planned.steps).map((follower) => {
        const replan = (0,followers/* prepareReplan */.e)(follower, planned.replan, run);
        const revise = async () => {
            const replanned = await replan();
            if (replanned)
                await oneAtATime(() => approve(follower.step, replanned, planned, session));
            return replanned?.step ?? follower.step;
        };
        return [follower.step, revise];
    }));
}
async function approve(before, { step, hasOtherValues }, { plan, options, provenance }, session) {
    const { log, env } = session.runtime;
    const title = (0,plan_plan/* releaseTitle */.KU)(step.plan);
    if (!(0,plan_plan/* isChanged */.Hq)(step.plan)) {
        if ((0,plan_plan/* isChanged */.Hq)(before.plan))
            log.info(`${title}: planned again after the releases before it, and now unchanged`);
        return;
    }
    const isNewAction = !(0,plan_plan/* isChanged */.Hq)(before.plan) || ((0,plan_step/* runsHelm */.$u)(step) && !(0,plan_step/* runsHelm */.$u)(before));
    if (!isNewAction && !hasOtherValues && (0,external_node_util_.isDeepStrictEqual)(step.plan.changes, before.plan.changes))
        return;
    log.info(`${title}: planned again, since it reads what an earlier release has changed`);
    await (0,print_plan/* printPlan */.Zn)((0,against_cluster/* planOf */.XC)(plan.environment, [step]), options, session);
    if (!options.allowOlderCommit)
        await provenance.refuseOlderCommit([step], env);
    // A review covers a release's inputs and its action. If only the results of `lookup` differ, it still holds.
    if (!isNewAction && !hasOtherValues)
        return;
    if (isGated(options)) {
        const difference = isNewAction ? 'the reviewed plan leaves it as it is' : 'its values are not the reviewed ones';
        throw new user_error/* UserError */.yo(`it reads what an earlier release has changed, and is not deployed: ${difference}`, {
            hint: 'make a new plan, have it reviewed, and deploy that one',
        });
    }
    if (session.confirm && !(await session.confirm(`This will ${step.plan.action} ${title}. Go ahead?`))) {
        throw new user_error/* UserError */.yo('its new plan was declined');
    }
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/result.js
var result = __webpack_require__(20563);
// EXTERNAL MODULE: ./lib/pipeline/deploy/run.js + 4 modules
var run = __webpack_require__(73356);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/rollout.js
var rollout = __webpack_require__(35139);
// EXTERNAL MODULE: ./lib/pipeline/deploy/operations/recover.js
var recover = __webpack_require__(38899);
// EXTERNAL MODULE: ./lib/pipeline/deploy/operations/tracking.js + 2 modules
var operations_tracking = __webpack_require__(58287);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/labelling/label-failed.js







/** Keeps a tracked release that failed outside helm from counting as unchanged, so that a second run tries again. */
async function labelFailed(located, run) {
    if ((0,operations_tracking/* trackingOf */.n)(located, run.options)?.role !== 'enforce')
        return;
    await labelLatest(located, (revision) => (0,rollout/* rolloutLabel */.EN)(revision, 'failed'), run);
}
/** Records whether the release's `postsync` hooks, if it has any, have succeeded for its latest revision. */
async function labelPostsync(located, state, run) {
    if (!(0,release_hooks/* hasHooks */.BI)(located.release.spec.hooks, 'postsync'))
        return;
    await labelLatest(located, (revision) => (0,rollout/* postsyncLabel */.e5)(revision, state), run);
}
async function labelLatest(located, labelsOf, run) {
    if ((0,helm_settings/* isDryRun */.vG)(located.settings))
        return;
    try {
        const { latest } = await (0,recover/* relocate */.sU)(located, run);
        if (latest)
            await (0,label_revision/* labelRevision */.Y)(located, latest.revision, labelsOf(latest.revision), run);
    }
    catch (error) {
        run.services.runtime.log.warn(`cannot record how ${located.settings.name} ended: ${(0,user_error/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/fix-drift.js


/** A drift fix with no upgrade after it. A workload that is put back rolls out again, so its rollout is tracked. */
async function fixDriftAndTrack(located, driftFix, run) {
    const tracking = (0,operations_tracking/* trackingOf */.n)(located, run.options);
    if (!tracking)
        return driftFix.carryOut();
    // The rest of the manifest may hold a Job that has expired, which would be waited for in vain.
    const manifest = async () => driftFix.objects.map(({ body }) => JSON.stringify(body)).join('\n---\n');
    try {
        await (0,operations_tracking/* whileTracking */.p)({
            located,
            tracking,
            verb: 'upgrade',
            isPartial: true,
            manifest,
            runHelm: async () => { },
            afterHelm: driftFix.carryOut,
        }, run);
    }
    catch (error) {
        await labelFailed(located, run);
        throw error;
    }
}

// EXTERNAL MODULE: ./lib/pipeline/plan/preflight/preflight.js + 2 modules
var preflight = __webpack_require__(55854);
// EXTERNAL MODULE: ./lib/pipeline/plan/record-size.js
var record_size = __webpack_require__(80649);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risk = __webpack_require__(39232);
// EXTERNAL MODULE: ./lib/pipeline/deploy/warnings.js
var warnings = __webpack_require__(72579);
// EXTERNAL MODULE: ./lib/pipeline/deploy/operations/change-release.js + 3 modules
var change_release = __webpack_require__(90429);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/preflight.js









const WAYS_FORWARD = {
    immutable: 'keep the old value of the field, or delete the object and deploy again (kubectl delete --cascade=orphan leaves its pods running)',
    conflict: change_release/* CONFLICT_HINT */.x,
    policy: 'change the values so that the object meets the policy, or have the policy changed',
    schema: 'correct the values or the chart, or upgrade the CRD first',
    permission: 'give the deploy that permission',
    unclear: 'run again',
};
/** Throws if the API server would refuse part of the release. It runs before helm, so nothing is half changed. */
async function requireAccepted(located, nextRevision, fixesDrift, run) {
    const { redactor, runtime } = run.services;
    const title = (0,plan_plan/* releaseTitle */.KU)({ ...located.settings, namespace: located.namespace });
    const installed = (0,deployed/* installedRevision */.AB)(located);
    if (installed?.status === 'deployed' &&
        (0,inputs/* wasMadeFrom */.Z5)(installed, nextRevision.digest) &&
        !nextRevision.dependencies.looksUp)
        return;
    const ask = async (render) => (0,preflight/* preflight */.M)(located, await render(), { redactor, fixesDrift });
    let refusals;
    try {
        const size = await (0,record_size/* largeRecordSize */.Y)(nextRevision.prepared, await nextRevision.manifest());
        if (size)
            (0,warnings/* warnAbout */.M)(located, (0,record_size/* recordSizeWarning */.D)(size), run);
        refusals = await ask(nextRevision.manifest);
        // The plan's render is older than the hooks, which may have changed what the chart looks up.
        if (refusals.some(isFinal) && nextRevision.dependencies.looksUp)
            refusals = await ask(nextRevision.renderAgain);
    }
    catch (error) {
        if (!(error instanceof user_error/* UserError */.yo) || runtime.signal.aborted)
            throw error;
        // If helm cannot render or read the release either, it says so itself before it writes anything.
        return runtime.log.debug(`${title}: no dry run: ${error.message}`);
    }
    const final = refusals.filter(isFinal);
    if (final.length > 0) {
        const lines = final.map(({ object, words }) => `  ${(0,risk/* objectTitle */.UP)(object)}: ${words}`);
        const ways = new Set(final.map(({ cause }) => WAYS_FORWARD[cause]));
        throw new user_error/* UserError */.yo(['the API server refuses it in a dry run, so none of its objects was changed:', ...lines].join('\n'), {
            hint: `${[...ways].join('; ')}. --skip-preflight lets helm try all the same`,
        });
    }
    for (const { object, words, doubt } of refusals) {
        (0,warnings/* warnAbout */.M)(located, `${(0,risk/* objectTitle */.UP)(object)} fails a dry run. Going on, since ${doubt}: ${words}`, run);
    }
}
function isFinal({ doubt }) {
    return doubt === undefined;
}

// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/pipeline/release/helm-calls.js + 1 modules
var helm_calls = __webpack_require__(53666);
// EXTERNAL MODULE: ./lib/manifest/resource.js
var resource = __webpack_require__(34945);
// EXTERNAL MODULE: ./lib/pipeline/track/objects.js
var objects = __webpack_require__(22398);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/restart.js




const WORKLOADS = ['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet'];
/**
 * What Helm 3 does for `--recreate-pods`. Call it before helm, and the function that it gives after: that restarts each
 * workload whose pods helm has not replaced anyway.
 */
async function prepareRestart(cluster, resources, namespace) {
    const refs = resources
        .filter(({ apiVersion, kind, hooks }) => (0,resource/* groupOf */.F)(apiVersion) === 'apps' && WORKLOADS.includes(kind) && hooks.length === 0)
        .map((resource) => ({ ...resource, namespace: resource.namespace || namespace }));
    const before = await (0,parallel/* mapInParallel */.H)(refs, 0, async (ref) => ({ ref, old: await cluster.get(ref) }));
    return async () => {
        await (0,parallel/* mapInParallel */.H)(before, 0, async ({ ref, old }) => {
            const live = old && (await cluster.get(ref));
            if (!live)
                return;
            if (!rollsByItself(live))
                return deletePods(cluster, ref, live);
            if (templateOf(live) === templateOf(old))
                await rollOver(cluster, ref);
        });
    };
}
function templateOf(workload) {
    return JSON.stringify((0,json/* dig */.rO)(workload, 'spec', 'template'));
}
function rollsByItself(workload) {
    return workload.kind !== 'ReplicaSet' && (0,json/* textAt */.$6)(workload, 'spec', 'updateStrategy', 'type') !== 'OnDelete';
}
/** As `kubectl rollout restart` does, so the workload's own strategy keeps it available. */
async function rollOver(cluster, ref) {
    const annotations = { 'kubectl.kubernetes.io/restartedAt': new Date().toISOString() };
    await cluster.patch(ref, { spec: { template: { metadata: { annotations } } } });
}
async function deletePods(cluster, { namespace }, owner) {
    const labelSelector = Object.entries((0,json/* objectAt */.lJ)(owner, 'spec', 'selector', 'matchLabels'))
        .map((pair) => pair.join('='))
        .join(',');
    const kind = { apiVersion: 'v1', kind: 'Pod', namespace };
    const pods = await cluster.list({ ...kind, labelSelector }, { metadataOnly: true });
    for (const pod of pods.filter((one) => (0,objects/* isOwnedBy */.D0)(one, owner)))
        await cluster.delete({ ...kind, name: (0,objects/* nameOf */.Vb)(pod) });
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/upgrade.js




















/** Installs or upgrades a release from the very chart and values that were planned, and follows its rollout. */
async function upgrade(planned, run) {
    const { located, nextRevision } = planned;
    const given = { ...planned, prepared: await nextRevision.toInstall() };
    try {
        await upgradeOnce(given, run);
    }
    catch (error) {
        const mayReinstall = located.release.spec.updateStrategy === 'reinstallIfForbidden' && (0,deployed/* installedRevision */.AB)(located);
        if (!mayReinstall || !(0,user_error/* messageOf */.bD)(error).includes('Forbidden: updates'))
            throw error;
        run.services.runtime.log.warn(`${located.settings.name}: the cluster forbids this update, so the release is reinstalled`);
        await (0,uninstall/* uninstall */.J)({ ...located, settings: { ...located.settings, deleteWait: true } }, { command: 'sync' }, run);
        await upgradeOnce({ ...given, located: await (0,recover/* relocate */.sU)(located, run) }, run);
    }
}
async function upgradeOnce({ located, nextRevision, prepared, labels: given }, run) {
    const revision = (located.latest?.revision ?? 0) + 1;
    const tracking = (0,operations_tracking/* trackingOf */.n)(located, run.options);
    const isJudged = tracking?.role === 'enforce';
    const labels = {
        ...given,
        ...(0,labels_run/* runLabel */.Az)(revision, run),
        ...(run.source && (0,deploy/* deployLabel */.oD)(revision, run.source)),
        ...(run.options.verify && (0,deploy/* verdictLabel */.Id)(revision, 'unverified')),
        ...(nextRevision.hasSameFiles()
            ? (0,inputs/* fingerprintLabels */.m2)(revision, nextRevision.fingerprint)
            : (0,inputs/* unknownInputsLabels */.v_)(revision)),
        ...(await secretLabels(located, nextRevision, revision, run.services)),
        ...(isJudged && (0,rollout/* rolloutLabel */.EN)(revision, 'unconfirmed')),
        ...((0,release_hooks/* hasHooks */.BI)(located.release.spec.hooks, 'postsync') && (0,rollout/* postsyncLabel */.e5)(revision, 'pending')),
    };
    const restart = await restartFor(located, nextRevision);
    const latest = (0,deployed/* installedRevision */.AB)(located);
    const followsFailure = latest !== undefined && latest.status !== 'deployed' && !(0,helm_settings/* isDryRun */.vG)(located.settings);
    const sweep = followsFailure
        ? await (await __webpack_require__.e(/* import() */ 7679).then(__webpack_require__.bind(__webpack_require__, 77679))).startSweep(located, nextRevision, run)
        : undefined;
    const recordLookups = await prepareLookupRecord(located, nextRevision, revision, run);
    const runHelm = async (signal) => {
        await helmUpgrade({ located, nextRevision, prepared, labels }, run, signal);
        await sweep?.();
        if (!(await holds(nextRevision.hasSameFiles)))
            await (0,label_revision/* labelRevision */.Y)(located, revision, (0,inputs/* unknownInputsLabels */.v_)(revision), run);
        else if (!(await holds(nextRevision.hasSameApis)))
            await (0,label_revision/* labelRevision */.Y)(located, revision, (0,inputs/* inputsLabel */.eT)(revision, inputs/* UNKNOWN_INPUTS */.BZ), run);
    };
    if (!tracking)
        return runHelm().then(restart).then(recordLookups).finally(sweep);
    let state = 'failed';
    try {
        const verb = (0,deployed/* installedRevision */.AB)(located) ? 'upgrade' : 'install';
        const repeats = isJudged && !run.options.drift && !restart && (await repeatsFailure(located, nextRevision));
        await (0,operations_tracking/* whileTracking */.p)({ located, tracking, verb, repeats, manifest: nextRevision.manifest, runHelm, afterHelm: restart }, run);
        state = 'ready';
    }
    finally {
        if (isJudged)
            await (0,label_revision/* labelRevision */.Y)(located, revision, (0,rollout/* rolloutLabel */.EN)(revision, state), run);
        // A revision is also deployed when a stuck helm was stopped, or an atomic one rolled back.
        await sweep?.();
    }
    await recordLookups();
}
async function helmUpgrade({ located, nextRevision, prepared, labels }, run, signal) {
    const { helm, settings } = located;
    const command = {
        verb: ['upgrade', '--install'],
        flags: (0,helm_arguments/* upgradeArguments */.hm)({ ...settings, labels: { ...settings.labels, ...labels } }, helm.version),
        extra: (0,helm_arguments/* commonArguments */.oJ)(settings),
        buildFlags: [],
    };
    const { args, call } = await (0,helm_calls/* chartInvocation */.B8)(prepared, command, run.services);
    await (0,change_release/* changeRelease */.C)(located, { args, call: { ...call, signal } }, { verb: 'upgrade', nextRevision }, run);
}
/** A hook or another release may have changed an input since the plan. What cannot be read counts as changed. */
async function holds(isSame) {
    try {
        return await isSame();
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            return false;
        throw error;
    }
}
async function restartFor(located, nextRevision) {
    const { settings, helm, cluster, namespace } = located;
    if (!settings.recreatePods || helm.version.major === 3 || (0,helm_settings/* isDryRun */.vG)(settings) || !(0,deployed/* installedRevision */.AB)(located))
        return undefined;
    return prepareRestart(cluster, (0,parse/* parseManifest */.Ng)(await nextRevision.manifest()), namespace);
}
/** Whether helm is about to apply the very objects of a revision that failed, and so will repair none of them. */
async function repeatsFailure(located, nextRevision) {
    const latest = (0,deployed/* installedRevision */.AB)(located);
    if (!latest || (latest.status === 'deployed' && !(0,rollout/* hasRolloutState */.$p)(latest, 'failed')))
        return false;
    const objects = (manifest) => (0,parse/* parseManifest */.Ng)(manifest).flatMap(({ hooks, body }) => (hooks.length > 0 ? [] : [body]));
    return (0,external_node_util_.isDeepStrictEqual)(objects((await latest.content()).manifest), objects(await nextRevision.manifest()));
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/step.js















/**
 * Carries out one step of `apply` or `sync` between its hooks, and gives the chart version that it installed.
 * `afterPresync` gives the step for the cluster that those hooks have chosen.
 */
async function syncStep(planned, afterPresync, provenance, run) {
    const { services } = run;
    const { state, release } = planned.located;
    const prepared = release.installed ? (planned.nextRevision?.prepared ?? (await evaluateNow(planned, run))) : undefined;
    let step = planned;
    const occasion = (event, error) => ({
        state,
        release,
        event,
        command: 'sync',
        error,
    });
    try {
        await (0,release_hooks/* fireHooks */.De)(occasion('presync'), services);
        step = await afterPresync(planned);
        if ((0,plan_plan/* isChanged */.Hq)(step.plan))
            await change(step, prepared, provenance, run);
    }
    catch (failure) {
        await (0,release_hooks/* fireHooksOrWarn */.mD)(occasion('postsync', (0,user_error/* messageOf */.bD)(failure)), services);
        await (0,release_hooks/* fireHooksOrWarn */.mD)(occasion('cleanup'), services);
        throw failure;
    }
    const fire = prepared ? release_hooks/* fireHooks */.De : release_hooks/* fireHooksOrWarn */.mD;
    const postsync = async () => {
        // An upgrade gives its new revision this label. A drift fix makes no revision, so it is set here.
        if (step.state.status === 'drifted')
            await labelPostsync(step.located, 'pending', run);
        await fire(occasion('postsync'), services);
        if (prepared)
            await labelPostsync(step.located, 'done', run);
    };
    try {
        await postsync().finally(() => fire(occasion('cleanup'), services));
    }
    catch (failure) {
        if (prepared)
            await labelFailed(step.located, run);
        throw failure;
    }
    return prepared?.chart.version ?? '';
}
/** Removes a release that is no longer declared, unless this very run has given its objects to another, or put something in its namespace. */
async function pruneStep({ located }, steps, run) {
    const harm = await (0,prune_harm/* harmOfPruning */.x)(located, steps);
    if (harm)
        throw new user_error/* UserError */.yo(`it is not pruned: ${harm}`);
    await (0,uninstall/* uninstall */.J)(located, { command: 'sync', keepHistory: run.options.rollback }, run);
    return '';
}
/** Under `sync` nothing was planned, so a release can read what its needs have just deployed. */
async function evaluateNow({ located }, { options, services }) {
    // An `exec` of kubectl in its values must ask the helmfile's own cluster.
    const execVariables = (await services.access()).variablesOf(located.state);
    return (0,prepare/* prepareRelease */.vn)(located, options, (0,modes/* servicesInMode */.Zs)(services, 'inTurn', { execVariables }));
}
function nextRevisionNow({ located }, prepared, { options, services }) {
    located.cluster.forgetDiscovery();
    return (0,next_revision/* nextRevisionFor */.i)({ ...located, prepared }, options, services);
}
async function change(step, prepared, provenance, run) {
    const { located } = step;
    if (!prepared)
        return (0,uninstall/* uninstall */.J)(located, { command: 'sync', keepHistory: run.options.rollback }, run);
    const nextRevision = step.nextRevision ?? (await nextRevisionNow(step, prepared, run));
    if (!(0,helm_settings/* isDryRun */.vG)(located.settings)) {
        // First, since the dry run checks the release's objects against their CRDs.
        if (located.settings.upgradeCrds && !(0,helm_settings/* skipsCrds */.lB)(located.settings))
            await (await __webpack_require__.e(/* import() */ 9027).then(__webpack_require__.bind(__webpack_require__, 49027))).upgradeCrds(located, nextRevision, run);
        if ((0,plan_step/* runsHelm */.$u)(step) && !run.options.skipPreflight)
            await requireAccepted(located, nextRevision, step.driftFix !== undefined, run);
        await (0,recover/* recover */.lj)(located, run);
        await (!(0,plan_step/* runsHelm */.$u)(step) && step.driftFix ? fixDriftAndTrack(located, step.driftFix, run) : step.driftFix?.carryOut());
    }
    if ((0,plan_step/* runsHelm */.$u)(step))
        await upgrade({ located, nextRevision, labels: provenance.labels(located) }, run);
}

// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/pipeline/history/revisions.js
var revisions = __webpack_require__(48051);
// EXTERNAL MODULE: ./lib/pipeline/history/targets.js
var targets = __webpack_require__(63723);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/undo/history-limit.js








/** Warns where this deploy drops a release's last revision that worked, and one deploy earlier, while it can be helped. */
async function warnOfHistoryLimit(steps, run) {
    const upgrades = steps.filter((step) => step.plan.action === 'upgrade' && (0,plan_step/* runsHelm */.$u)(step));
    await (0,parallel/* mapInParallel */.H)(upgrades, 8, async ({ located }) => {
        const { latest, cluster, settings } = located;
        if (!latest || (0,revisions/* looksSound */.Cj)(latest) || !(0,cluster_releases/* canReadReleases */.Tu)(cluster))
            return;
        const max = Number((0,extra_arguments/* lastValue */.ku)([...settings.syncArgs, ...settings.args], '--history-max') ?? settings.historyMax);
        const past = (await (0,revisions/* readPast */.rj)(located).catch(ignore_user_error/* ignoreUserError */.G)) ?? [];
        const fallback = (0,targets/* fallbackAtRisk */.tc)(past, max, 2);
        if (!fallback)
            return;
        const when = (0,targets/* fallbackAtRisk */.tc)(past, max, 1) ? 'this deploy' : 'the deploy after this one';
        const warning = `historyMax is ${max}, so ${when} drops revision ${fallback.number}, the last that worked. Run \`hf rollback\` first, or raise historyMax`;
        (0,warnings/* warnAbout */.M)(located, warning, run);
    });
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/carry-out.js
// The order of `apply` and `sync`, once `planDeploy` has made a plan:
//
// 1. Lock the releases that change, and plan again those that another run has changed meanwhile.
// 2. Show the plan. Refuse it if a newer commit is deployed, or if the gate, `approve` or the user says no.
// 3. Deploy helmfile by helmfile, each release as soon as its needs are done.
// 4. Run the verification, and then prune.
// 5. After a failure under `--rollback`, undo what was done, the last first.
// 6. Log the outcome, give back the locks, and fire the helmfiles' `cleanup` hooks.


























/** Carries out a plan. A failure is thrown with the result so far: see `unwrapFailure`. */
function carryOut(planned, session, checks = {}) {
    return (0,result/* withResult */.o)((result) => (0,release_selection/* withStateCleanup */.aP)(planned.selections, planned.mode, session, async () => (0,run/* withRun */.Y)({ ...planned.options, source: await sourceOf(planned, session) }, session, async (run) => {
        const final = await settle(planned, run);
        const { plan, steps, mode, options, provenance } = final;
        await show(final, session);
        await warnOfHistoryLimit(steps, run);
        const others = await (0,other_shards/* releasesOutsideShard */.q)(options, session);
        if (!options.allowOlderCommit)
            await provenance.refuseOlderCommit(steps, session.runtime.env, others);
        await checks.gate?.approve({ steps, owner: provenance.owner, redeploys: mode === 'sync' });
        result.plan = plan;
        if (options.upgradeCrds)
            (await __webpack_require__.e(/* import() */ 9027).then(__webpack_require__.bind(__webpack_require__, 49027))).refuseHarmfulCrds(steps);
        if (!(await (0,finish_deploy/* isApproved */.S)(plan, options, session)))
            return;
        await recordPassed(others, provenance, run.services);
        const deployment = new deploy_deployment/* Deployment */.S(plan.environment, steps, run, 'deploy');
        const approved = {
            ...final,
            revisions: plansInTurn(final, run, session),
            hooks: new HookFollower(final, run, session),
        };
        await (0,finish_deploy/* concludeDeploy */.r)(deployment, run, session, result, () => deployOrUndo(approved, deployment, checks, run));
    })));
}
async function sourceOf({ provenance, options }, session) {
    const head = await provenance.owner.checkout?.head();
    return (0,deploy/* deploySource */.zW)(head?.commit, { shard: options.shard, selectors: session.options.selectors }, session.runtime.env);
}
async function settle(planned, run) {
    const steps = await (0,turn/* lockAndReplan */.p)(planned.steps, planned.replan, run);
    if (steps.every((step, index) => step === planned.steps[index]))
        return planned;
    const { environment, notes } = planned.plan;
    return { ...planned, steps, plan: { ...(0,against_cluster/* planOf */.XC)(environment, steps), notes } };
}
async function show({ mode, plan, options }, session) {
    if (compares(mode, options, session))
        return (0,print_plan/* printPlan */.Zn)(plan, options, session);
    for (const note of plan.notes)
        session.runtime.log.info(note);
}
async function deployOrUndo(planned, deployment, checks, run) {
    const recording = recordInputs(planned.steps, planned.provenance, run.services);
    let verified;
    const verify = async (services) => {
        verified = false;
        await checks.verify?.(services);
        verified = run.options.verify ? true : undefined;
    };
    try {
        await deployAll(planned, deployment, { verify }, run);
    }
    catch (error) {
        deployment.fail(error);
        throw error;
    }
    finally {
        await recording;
        const releases = planned.steps
            .map((step) => deployment.current(step))
            .filter(({ state }) => state.status !== 'unreachable')
            .map(({ located }) => located);
        const ending = { succeeded: (0,outcome/* succeeded */.g)(deployment.outcome()), verified };
        await recordVerdicts(releases, ending, run);
        if (run.options.rollback)
            await undoOrForget(deployment, run);
        await (0,record_removal/* recordRemoval */.m)(releases, deployment.outcome(), run);
    }
}
async function deployAll(planned, deployment, checks, run) {
    const { selections, steps } = planned;
    foreseeTakeOvers(steps, run);
    for (const selection of selections) {
        if (!(await deployState(planned, selection, deployment, run)))
            return;
    }
    await checks.verify?.(run.services);
    // It comes last, since a rollback cannot bring back a volume.
    for (const pruning of (0,prune_harm/* inPruningOrder */.p)(steps.filter(prunes))) {
        for (const { state } of selections.toReversed()) {
            if (!(await deployment.carryOut(state, pruning, (step) => pruneStep(step, steps, run))))
                return;
        }
    }
}
async function deployState({ mode, steps, provenance, revisions, hooks }, selection, deployment, run) {
    const { state, releases } = selection;
    const isRedirected = await hooks.enter(selection);
    const own = steps.filter((step) => step.located.state === state && !prunes(step));
    const isIdle = (step) => !(0,plan_plan/* isChanged */.Hq)(deployment.current(step).plan);
    const preapply = (0,once/* lazy */.R)(async () => {
        if (mode !== 'apply')
            return;
        for (const release of (0,order/* groupByNeeds */.sG)(state, releases).toReversed().flat()) {
            await (0,release_hooks/* fireHooks */.De)({ state, release, event: 'preapply', command: mode }, run.services);
        }
    });
    if (!own.every(isIdle))
        await preapply();
    // A release may turn out to change only in its turn.
    const perform = async (step, replace) => {
        await preapply();
        return syncStep(step, (before) => hooks.afterPresync(before).then(replace), provenance, run);
    };
    const movable = own.filter((step) => isRedirected || !isIdle(step) || revisions.has(step));
    const turns = new Map(movable.map((step) => [step, hooks.inTurn(step, revisions.get(step))]));
    const worked = await deployment.carryOut(state, own, perform, turns);
    if (mode === 'apply' && own.every((step) => isIdle(step) && !(0,plan_plan/* isChanged */.Hq)(step.plan)))
        return worked;
    for (const { located } of own.filter(isIdle)) {
        await (0,release_hooks/* fireHooksOrWarn */.mD)({ state, release: located.release, event: 'cleanup', command: mode }, run.services);
    }
    return worked;
}
async function undoOrForget(deployment, run) {
    if (!(0,outcome/* succeeded */.g)(deployment.outcome())) {
        const { undoStep } = await __webpack_require__.e(/* import() */ 8625).then(__webpack_require__.bind(__webpack_require__, 88625));
        return deployment.undo((step) => undoStep(step, run));
    }
    const uninstalled = deployment.tried.filter(({ plan }) => plan.action === 'uninstall');
    await Promise.all(uninstalled.map(({ located }) => (0,uninstall/* dropHistory */.i)(located, run)));
}

// EXTERNAL MODULE: ./lib/commands/session.js + 2 modules
var commands_session = __webpack_require__(34471);
;// CONCATENATED MODULE: ./lib/commands/apply.js




/** Plans every selected release, and only then deploys those that changed. */
function apply(options, session) {
    return apply_deploy('apply', options, session);
}
/** Deploys every selected release. */
function sync(options, session) {
    return apply_deploy('sync', options, session);
}
async function apply_deploy(mode, options, session) {
    if (options.skipCleanup || options.retainValuesFiles)
        (0,commands_session/* warnAboutCleanup */.Y)(session);
    const gate = isGated(options) ? (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(2594), __webpack_require__.e(5823), __webpack_require__.e(9783), __webpack_require__.e(4499), __webpack_require__.e(7187)]).then(__webpack_require__.bind(__webpack_require__, 34499))).openGate(options, session) : undefined;
    const verification = options.verify
        ? await (await Promise.all(/* import() */[__webpack_require__.e(6644), __webpack_require__.e(8760), __webpack_require__.e(8025), __webpack_require__.e(7234)]).then(__webpack_require__.bind(__webpack_require__, 87234))).prepareVerification(options.verify, apply_deploy, session)
        : undefined;
    const planned = await planDeploy(mode, options, session, gate?.sealer);
    const { plan, outcome } = await carryOut(planned, session, {
        gate,
        verify: async (services) => verification?.(planned.plan, services),
    });
    const exitCode = options.detailedExitcode && outcome?.releases.length ? user_error/* ExitCode */.yU.changed : user_error/* ExitCode */.yU.ok;
    return { exitCode, plan, outcome };
}


/***/ }),

/***/ 74314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Provenance)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94619);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24153);
/* harmony import */ var _release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99937);
/* harmony import */ var _release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25685);
// CI jobs can finish out of order, and a late job must not undo a newer deploy. So a run labels each selected release
// with its commit, and refuses to change a release that is marked with a later commit of the same branch.
//
// Example: commits A and then B are merged. B's job runs first, and marks `shop` with B. A's job would then change
// `shop`, finds that A is an ancestor of B, and stops before it changes anything.






const TRUNKS = ['refs/heads/main', 'refs/heads/master'];
/** Which project and commit a deploy comes from. */
class Provenance {
    owner;
    #head;
    #precedes = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .Once */ .a();
    constructor(owner, head) {
        this.owner = owner;
        this.#head = head && (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .markOf */ .Fg)(head);
    }
    /** For a new revision. */
    labels(located) {
        return { ...(0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerLabels */ .H0)(this.owner, located), ...(0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .commitLabel */ .KF)(this.#head) };
    }
    /** For a release that stays as it is. It keeps the mark of a newer commit. */
    async labelsOfUnchanged(located) {
        return (await this.newerCommitOf(located.latest)) ? (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerLabels */ .H0)(this.owner, located) : this.labels(located);
    }
    /** For a release outside the run's shard. Empty where it is another project's, or has a newer mark. */
    async labelsOfPassed(release) {
        if (!this.#head || !(0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfProject */ .DF)(release, this.owner) || (await this.newerCommitOf(release)))
            return {};
        return (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .passedLabel */ .pM)(release.revision, this.#head);
    }
    /** The commit in the release's labels, if it is newer than the checkout's. */
    async newerCommitOf(release) {
        const [head, repository] = [this.#head, this.owner.checkout?.repository];
        if (!head || !repository)
            return undefined;
        for (const mark of this.#marksOf(release)) {
            if (await this.#precedes.get((0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .markText */ .PQ)(mark), () => precedes(head, mark, repository)))
                return mark.commit;
        }
        return undefined;
    }
    /** Whether commits may lie between the release's marks and the checkout. A late run of one would not be refused. */
    async hasUnmarkedCommits(release) {
        const head = this.#head;
        const marks = this.#marksOf(release);
        if (!head || marks.some(({ commit }) => commit === head.commit))
            return false;
        // Only the commit label counts here. If the parent is only in the passed label, one of its shards may still be
        // waiting to deploy this release.
        if (release && (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .lastCommitOf */ .l0)(release) === head.parent)
            return false;
        // Marks from another branch count only on the trunk, or `matrix` would give every pull request a needless job.
        const isSameLine = ({ branch }) => branch === head.branch || head.branch === '0' || TRUNKS.map(_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .branchMark */ .a4).includes(head.branch);
        return marks.some(isSameLine) && !(await this.newerCommitOf(release));
    }
    /** Throws if a step would undo the work of a newer commit. `others` are the releases outside the run's shard. */
    async refuseOlderCommit(steps, env, others = []) {
        const all = [...steps.map(({ located }) => located), ...others];
        const newer = await Promise.all(all.map(({ latest }) => this.newerCommitOf(latest)));
        // A release that the newer commit has uninstalled has no label left, so an install is judged by the others' labels.
        const newerAt = (index) => steps[index]?.plan.action === 'install' ? newer.find(Boolean) : newer[index];
        const index = steps.findIndex(({ plan }, at) => (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .isChanged */ .Hq)(plan) && newerAt(at));
        const step = steps[index];
        if (!step || (!env.CI && !env.GITHUB_ACTIONS && (await this.#hasEdits())))
            return;
        const [own, other] = [this.#head?.commit, newerAt(index)].map((commit) => commit?.slice(0, 7));
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`commit ${own} is older than ${other}, which is already deployed, and would ${step.plan.action} ${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseTitle */ .KU)(step.plan)}; nothing was changed`, { hint: 'deploy the newest commit, or pass --allow-older-commit' });
    }
    #marksOf(release) {
        return release && (0,_release_labels_owner_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfProject */ .DF)(release, this.owner) ? (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .marksOf */ .Ok)(release) : [];
    }
    /** Uncommitted edits count as newer than any commit, except in CI, where a job makes them whatever its commit. */
    async #hasEdits() {
        const status = ['--no-optional-locks', 'status', '--porcelain', '--untracked-files=no'];
        return Boolean(await this.owner.checkout?.repository.git(status));
    }
}
/**
 * Whether `head` is older than `deployed`: by ancestry where the clone has the history, else by commit time. The trunk
 * may always replace a branch that was deployed as a trial, although it is that branch's ancestor. A branch that has
 * only fallen behind the trunk counts as older.
 */
async function precedes(head, deployed, repository) {
    const isOtherBranch = head.branch !== '0' && deployed.branch !== '0' && head.branch !== deployed.branch;
    if (isOtherBranch && !TRUNKS.map(_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .branchMark */ .a4).includes(deployed.branch))
        return false;
    if (deployed.commit === head.commit || deployed.commit === head.parent)
        return false;
    if (deployed.parent === head.commit)
        return true;
    const base = await repository.git(['merge-base', head.commit, deployed.commit]).catch(_clients_git_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .noAnswer */ .qE);
    return base ? base.startsWith(head.commit) : !isOtherBranch && head.time < deployed.time;
}


/***/ }),

/***/ 55854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ preflight)
});

// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var helm_settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/manifest/pairs.js + 1 modules
var manifest_pairs = __webpack_require__(94547);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var release_deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risk = __webpack_require__(39232);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/manifest/resource.js
var resource = __webpack_require__(34945);
;// CONCATENATED MODULE: ./lib/pipeline/plan/preflight/causes.js




/** The first match decides. A policy comes before the schema, since its denial also has the status `Invalid`. */
const CAUSES = [
    ['unclear', [400, 403], /does not support dry run|is being terminated|is terminating/],
    ['conflict', [409], /Apply failed with \d+ conflicts?/],
    ['policy', [400, 401, 403, 406, 409, 422], /denied (the )?request/],
    ['permission', [403], /\bcannot (create|patch|get|update) resource|attempting to grant RBAC/],
    ['policy', [403], /./],
    ['immutable', [422], /immutable|Forbidden: (pod )?updates|may not (be )?change|cannot change|less than previous/],
    ['schema', [400, 422], /./],
    ['schema', [500], /failed to create typed patch object/],
];
/** Objects of these kinds and groups decide what is admitted. */
const GOVERNING_KINDS = /^(Namespace|ResourceQuota|LimitRange|(Priority|Runtime|Storage|Ingress)Class)$/;
const GOVERNING_GROUPS = /admissionregistration|kyverno|gatekeeper|polic(y|ies)\./;
function causeOf({ status, message }) {
    return CAUSES.find(([, statuses, words]) => statuses.includes(status) && words.test(message))?.[0] ?? 'unclear';
}
/** A neighbour whose change may make the server accept the object after all. */
async function neighbourThatMayHelp(refused, error, neighbours, cluster) {
    const cause = causeOf(error);
    const parameters = cause === 'policy' ? await parameterKindOf(error, cluster) : '';
    const mayHelp = (other) => {
        if (definesKindOf(other, refused))
            return cause !== 'conflict';
        if (cause === 'permission')
            return (0,resource/* groupOf */.F)(other.apiVersion) === 'rbac.authorization.k8s.io';
        // Two Services may swap a port or an address.
        if (cause === 'schema')
            return other.kind === refused.kind && error.message.includes('already allocated');
        if (cause !== 'policy')
            return false;
        if (GOVERNING_KINDS.test(other.kind) || GOVERNING_GROUPS.test(other.apiVersion))
            return true;
        if (other.kind === parameters)
            return true;
        // A built-in policy sees nothing but the object and its parameters, whereas a webhook may look at anything.
        return !error.message.includes('ValidatingAdmissionPolicy') && isConcerned(other, refused, error);
    };
    return neighbours.find((other) => other.body !== refused.body && mayHelp(other));
}
function definesKindOf({ kind, body }, refused) {
    const defined = `${(0,json/* textAt */.$6)(body, 'spec', 'group')}/${(0,json/* textAt */.$6)(body, 'spec', 'names', 'kind')}`;
    return kind === 'CustomResourceDefinition' && defined === `${(0,resource/* groupOf */.F)(refused.apiVersion)}/${refused.kind}`;
}
/** The refusal names it or its kind, it competes for a quota, or the refused object refers to it. */
function isConcerned(other, refused, { message }) {
    const words = new Set(message.toLowerCase().split(/[^\w.-]+/));
    if (other.kind === refused.kind)
        return words.has(other.name) || words.has('quota');
    if (words.has(other.kind.toLowerCase()))
        return true;
    // A release's objects often share one name, which then says nothing.
    return (other.name !== refused.name && (words.has(other.name) || [...(0,fields/* leavesOf */.wf)(refused.body).values()].includes(other.name)));
}
/** The kind that a ValidatingAdmissionPolicy takes its parameters from. If it cannot be read, the usual one. */
async function parameterKindOf({ message }, cluster) {
    const name = /ValidatingAdmissionPolicy '([^']+)'/.exec(message)?.[1];
    if (!name)
        return '';
    const ref = { apiVersion: 'admissionregistration.k8s.io/v1', kind: 'ValidatingAdmissionPolicy', namespace: '', name };
    const policy = await cluster.get(ref).catch((0,cluster_error/* ignoreStatus */.NK)(403));
    return policy ? (0,json/* textAt */.$6)(policy, 'spec', 'paramKind', 'kind') : 'ConfigMap';
}

// EXTERNAL MODULE: ./lib/pipeline/plan/drift/observe.js
var observe = __webpack_require__(54220);
// EXTERNAL MODULE: ./lib/pipeline/plan/preflight/three-way.js
var three_way = __webpack_require__(2034);
;// CONCATENATED MODULE: ./lib/pipeline/plan/preflight/dry-run.js




/** Sends one object as helm will, but as a dry run. `last` is the object in the deployed manifest. */
async function dryRun(next, last, writer) {
    const send = writer.serverSide ? applyOnServer : patchOnClient;
    return send(next, last, writer).catch((error) => {
        if (!(error instanceof cluster_error/* ClusterError */.b$))
            throw error;
        return { error };
    });
}
async function applyOnServer(next, _last, writer) {
    const body = withHelmMarks(next.body, writer);
    const options = { namespace: writer.namespace, dryRun: true, fieldManager: 'helm' };
    await writer.cluster.apply(body, { ...options, force: writer.forceConflicts }).catch((error) => {
        if (!conflictsWithHelmAlone(error))
            throw error;
        return writer.cluster.apply(body, { ...options, force: true });
    });
}
/** Helm takes over the fields of its own client-side writes before it first applies on the server. */
function conflictsWithHelmAlone(error) {
    const causes = (0,cluster_error/* hasStatus */.Ro)(error, 409) ? (0,json/* listAt */.gT)(error.details, 'causes') : [];
    return causes.length > 0 && causes.every((cause) => (0,json/* textAt */.$6)(cause, 'message').startsWith('conflict with "helm"'));
}
async function patchOnClient(next, last, writer) {
    const { cluster, namespace } = writer;
    const ref = { ...next, namespace: next.namespace || namespace };
    const options = { namespace, dryRun: true, fieldManager: 'helm' };
    const body = (0,observe/* withEncodedData */.J)(withHelmMarks(next.body, writer));
    const live = await cluster.get(ref);
    if (!live)
        return cluster.create(body, options).then(() => undefined);
    const merged = (0,three_way/* threeWayMerge */.c)(last && (0,observe/* withEncodedData */.J)(last.body), body, live);
    try {
        await cluster.patch(ref, (0,three_way/* mergePatch */.b)(live, merged), options);
        return undefined;
    }
    catch (error) {
        if (!(0,cluster_error/* hasStatus */.Ro)(error, 400, 422))
            throw error;
        // Helm knows each built-in field's way of merging, and we do not. What we kept of the live object may be at fault.
        const alone = (0,three_way/* mergePatch */.b)(live, { ...body, metadata: merged.metadata, status: live.status });
        const second = await cluster.patch(ref, alone, options).catch((again) => again);
        return { error, isInexact: !(second instanceof cluster_error/* ClusterError */.b$) };
    }
}
function withHelmMarks(body, { name, namespace }) {
    const metadata = (0,json/* isObject */.Gv)(body.metadata) ? body.metadata : {};
    const own = (key) => ((0,json/* isObject */.Gv)(metadata[key]) ? metadata[key] : {});
    const labels = { ...own('labels'), 'app.kubernetes.io/managed-by': 'Helm' };
    const owner = { 'meta.helm.sh/release-name': name, 'meta.helm.sh/release-namespace': namespace };
    return { ...body, metadata: { ...metadata, labels, annotations: { ...own('annotations'), ...owner } } };
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/preflight/preflight.js
/**
 * Helm writes a release's objects one after the other, and leaves those before a refused one changed. So the API server
 * is asked first, with a dry run of each. It answers for the cluster as it is now, so a refusal is final only if
 * nothing that helm does earlier can change the answer.
 *
 * For example, a StatefulSet with a new selector is refused for good. The same is only a warning if the chart has a
 * pre-upgrade Job, which may delete the StatefulSet.
 */










const MAX_PARALLEL_DRY_RUNS = 8;
/** The server quotes a whole pod template when it refuses to change one. */
const MAX_WORDS_LENGTH = 600;
/** A hook of these kinds runs nothing. */
const INERT_KINDS = [
    'ConfigMap',
    'Secret',
    'ServiceAccount',
    'Role',
    'RoleBinding',
    'ClusterRole',
    'ClusterRoleBinding',
];
/** What the API server would refuse if helm wrote this manifest now. It changes nothing. */
async function preflight(located, manifest, options) {
    const { cluster, namespace } = located;
    const installed = (0,release_deployed/* installedRevision */.AB)(located);
    const deployed = await (installed?.lastDeployed ?? installed)?.content();
    const writer = writerOf(located, deployed?.applyMethod, options);
    const pairs = (0,manifest_pairs/* changedPairs */.Q)(deployed?.manifest ?? '', manifest, { namespace, includeTests: false, noHooks: false });
    const changed = pairs.flatMap(({ before, after }) => (after?.hooks.length === 0 ? { before, after } : []));
    const sent = [...changed, ...(deployed && writer.serverSide ? unchanged(manifest, changed, namespace) : [])];
    const answers = await (0,parallel/* mapInParallel */.H)(sent, MAX_PARALLEL_DRY_RUNS, async ({ before, after: object }) => {
        const objection = await dryRun(object, before, writer);
        return objection && !isNoAnswer(object, objection.error) ? { object, ...objection } : [];
    });
    const objections = answers.flat();
    const event = installed ? 'pre-upgrade' : 'pre-install';
    const runsHooks = !(0,extra_arguments/* isSwitchedOn */.JG)([...located.settings.syncArgs, ...located.settings.args], '--no-hooks');
    const hooks = pairs.flatMap(({ after }) => (runsHooks && after?.hooks.includes(event) ? after : []));
    const others = pairs.flatMap(({ before, after }) => (after?.hooks.length ? [] : (after ?? before ?? [])));
    const neighbours = [...(options.earlier ?? []), ...hooks, ...others];
    const wayOut = wayOutOf(located, objections);
    return (0,parallel/* mapInParallel */.H)(objections, 0, async ({ object, error, isInexact }) => {
        const cause = causeOf(error);
        const isSame = (hook) => (0,manifest_pairs/* objectKey */.T)(hook, namespace) === (0,manifest_pairs/* objectKey */.T)(object, namespace);
        const hook = hooks.find((one) => !INERT_KINDS.includes(one.kind) || isSame(one));
        const helper = await neighbourThatMayHelp(object, error, neighbours, cluster);
        const doubts = [
            (cause === 'unclear' || isInexact) && "helm's own request may fare better",
            wayOut,
            hook && `the chart's ${event} hook ${(0,risk/* objectTitle */.UP)(hook)} may clear the way`,
            helper && `the change to ${(0,risk/* objectTitle */.UP)(helper)} may clear the way`,
        ];
        const words = shortened(options.redactor.redactProgramOutput(error.message));
        return { object, cause, words, doubt: doubts.find((doubt) => typeof doubt === 'string') };
    });
}
function writerOf(located, applyMethod, { fixesDrift }) {
    const { cluster, namespace, settings, helm } = located;
    const extra = [...settings.syncArgs, ...settings.args];
    const chosen = (0,extra_arguments/* lastValue */.ku)(extra, '--server-side') ?? ((0,helm_settings/* serverSideOf */.WY)(settings) || 'auto');
    // Helm 4 installs on the server, and upgrades in the way of the last revision.
    const byDefault = applyMethod === undefined || applyMethod === 'ssa';
    const serverSide = helm.version.major === 4 && (chosen === 'auto' ? byDefault : chosen === 'true');
    const forceConflicts = settings.forceConflicts || (0,extra_arguments/* isSwitchedOn */.JG)(extra, '--force-conflicts') || Boolean(fixesDrift);
    return { cluster, namespace, name: settings.name, serverSide, forceConflicts };
}
/** On the server helm applies these too, so a field that somebody has taken is a conflict. CRDs are too large to ask about. */
function unchanged(manifest, changed, namespace) {
    const keys = new Set(changed.map(({ after }) => (0,manifest_pairs/* objectKey */.T)(after, namespace)));
    return (0,parse/* splitManifest */.yV)(manifest)
        .filter((document) => !/^kind: "?CustomResourceDefinition\b/m.test(document))
        .flatMap((document) => (0,parse/* parseManifest */.Ng)(document))
        .filter((object) => object.hooks.length === 0 && !keys.has((0,manifest_pairs/* objectKey */.T)(object, namespace)))
        .map((object) => ({ before: object, after: object }));
}
/**
 * Helm first creates a namespace or a CRD that is missing, and checks by itself what is missing for good. And our reader
 * keeps an integer beyond 2^53 as text, which the server refuses where helm sends a number.
 */
function isNoAnswer({ body }, error) {
    if (error.status === 404)
        return true;
    const isHuge = (leaf) => typeof leaf === 'string' && /^-?\d{16,}$/.test(leaf);
    return causeOf(error) === 'schema' && [...(0,fields/* leavesOf */.wf)(body).values()].some(isHuge);
}
function wayOutOf({ settings, release }, objections) {
    if ((0,helm_settings/* replacesObjects */.S0)(settings)) {
        return 'force replaces the object, which the server may accept';
    }
    const isForbidden = objections.some(({ error }) => error.message.includes('Forbidden: updates'));
    const reinstalls = release.spec.updateStrategy === 'reinstallIfForbidden' && isForbidden;
    return reinstalls ? 'reinstallIfForbidden then reinstalls the release' : undefined;
}
function shortened(words) {
    const line = words.replace(/\s*\n\s*/g, ' ');
    const half = MAX_WORDS_LENGTH / 2;
    return line.length <= MAX_WORDS_LENGTH ? line : `${line.slice(0, half)} … ${line.slice(-half)}`;
}


/***/ }),

/***/ 2034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ mergePatch),
/* harmony export */   c: () => (/* binding */ threeWayMerge)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _drift_items_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59556);
/**
 * Without server-side apply, helm patches an object with what differs between its last manifest, its next one and the
 * live object. This works out the object that results. With the last manifest `{a: 1, b: 1}`, the next one `{a: 2}` and
 * the live object `{a: 1, b: 1, c: 1}`, that is `{a: 2, c: 1}`: `b` was helm's and goes, and `c` is somebody else's.
 */



function threeWayMerge(last, next, live) {
    if (next === undefined)
        return last === undefined ? live : undefined;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(next) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(live)) {
        const keys = [...new Set([...Object.keys(live), ...Object.keys(next)])];
        return Object.fromEntries(keys.map((key) => [key, threeWayMerge((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(last, key), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(next, key), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(live, key))]));
    }
    const identity = Array.isArray(next) && Array.isArray(live) ? (0,_drift_items_js__WEBPACK_IMPORTED_MODULE_2__/* .identityIn */ .K)(next) : undefined;
    if (!identity || !Array.isArray(next) || !Array.isArray(live))
        return next;
    const like = (items, item) => Array.isArray(items) ? items.find((other) => identity(other) === identity(item)) : undefined;
    return [
        ...next.map((item) => threeWayMerge(like(last, item), item, like(live, item)) ?? null),
        ...live.filter((item) => identity(item) !== '' && like(next, item) === undefined && like(last, item) === undefined),
    ];
}
/** The JSON merge patch that turns `from` into `to`. */
function mergePatch(from, to) {
    const entries = [...new Set([...Object.keys(from), ...Object.keys(to)])].flatMap((key) => {
        const [old, fresh] = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(from, key), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(to, key)];
        if ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(old, fresh))
            return [];
        return [[key, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(old) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(fresh) ? mergePatch(old, fresh) : (fresh ?? null)]];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 80649:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ recordSizeWarning),
/* harmony export */   Y: () => (/* binding */ largeRecordSize)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);


/** What a Secret or a ConfigMap may hold. */
const MAX_RECORD_BYTES = 2 ** 20;
const WARNING_SHARE = 0.9;
const BASE64_GROWTH = 4 / 3;
/**
 * The size in KiB of the record that helm will store, if that comes near the limit or passes it. The record is JSON with
 * the chart's own files in base64, the values and the manifest, gzipped and then in base64 again.
 */
async function largeRecordSize({ chart, values }, manifest) {
    const files = [...(await chart.storedFiles())];
    const texts = [manifest, ...values.documents.map(({ source }) => source.text)];
    const isLarge = (bytes) => bytes * BASE64_GROWTH > MAX_RECORD_BYTES * WARNING_SHARE;
    if (!isLarge([...files.map(([, data]) => data), ...texts].reduce((sum, { length }) => sum + length, 0)))
        return undefined;
    const record = JSON.stringify([files.map(([name, data]) => ({ name, data: data.toString('base64') })), texts]);
    // The quickest level packs worse than helm's, so what fits with it fits.
    if (!isLarge((await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzip)(record, { level: 1 })).length))
        return undefined;
    const { length } = await (0,node_util__WEBPACK_IMPORTED_MODULE_0__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzip)(record);
    return isLarge(length) ? Math.round((length * BASE64_GROWTH) / 1024) : undefined;
}
function recordSizeWarning(kibibytes) {
    const limit = MAX_RECORD_BYTES / 1024;
    const outlook = kibibytes > limit ? 'so helm will probably fail to store it' : 'so it cannot grow much more';
    return `Helm's record of the release takes about ${kibibytes} KiB and may have ${limit}, ${outlook}. Leave files out with .helmignore, or split the release`;
}


/***/ })

};
//# sourceMappingURL=pipeline-deploy-carry-out.9114.js.map
