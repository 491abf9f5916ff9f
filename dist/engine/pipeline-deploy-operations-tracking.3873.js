export const id = 3873;
export const ids = [3873];
export const modules = {

/***/ 53469:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ labelRevision)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65471);



/** Labels a revision that this run has made, if helm got as far as making it. A failure is only a warning. */
async function labelRevision({ cluster, namespace, settings: { name } }, revision, labels, { locks, services }) {
    // Without the lock, a revision of that number may be another run's.
    if (!(0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .canReadReleases */ .Tu)(cluster) || locks.lost.aborted)
        return;
    await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .labelRelease */ ._D)(cluster, { namespace, name, revision }, labels)
        .catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(404))
        .catch((error) => services.runtime.log.warn(`cannot label revision ${revision} of ${name}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`));
}


/***/ }),

/***/ 58287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ trackingOf),
  p: () => (/* binding */ whileTracking)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var helm_settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/track/describe.js
var describe = __webpack_require__(33725);
// EXTERNAL MODULE: ./lib/pipeline/track/grace-periods.js
var grace_periods = __webpack_require__(25817);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed-by-helm.js
var deployed_by_helm = __webpack_require__(76061);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/handovers/stored-manifest.js




const POLL_MS = 250;
/**
 * Finds the manifest of the revision that a helm upgrade makes. Our own render may name other objects, since a chart
 * can use the revision, the time or a random function. Helm stores its revision before it runs the first hook.
 */
class StoredManifest {
    #located;
    #use;
    #usedRevision;
    constructor(located, use) {
        this.#located = located;
        this.#use = use;
    }
    /** Never rejects: what cannot be read now is read again once helm has exited. */
    async whileHelmRuns(exited) {
        while ((0,releases/* canReadReleases */.Tu)(this.#located.cluster) && this.#usedRevision === undefined) {
            await (0,promises_.setTimeout)(POLL_MS, undefined, { signal: exited }).catch(() => { });
            if (exited.aborted)
                return;
            await this.#useLatestIf((latest) => this.#isNew(latest) && /^pending-(install|upgrade)$/.test(latest.status)).catch(() => { });
        }
    }
    afterSuccess() {
        return this.#useLatestIf(() => true);
    }
    /** The latest revision may also be the one before, or the rollback of an atomic helm. Neither explains the failure. */
    afterFailure() {
        return this.#useLatestIf((latest) => this.#isNew(latest) && latest.status === 'failed');
    }
    #isNew({ revision }) {
        return revision !== this.#located.latest?.revision;
    }
    async #useLatestIf(isWanted) {
        const { cluster, namespace, settings } = this.#located;
        const [latest] = (0,releases/* canReadReleases */.Tu)(cluster)
            ? await (0,releases/* readReleases */.tl)(cluster, [{ namespace, name: settings.name }])
            : [await (0,deployed_by_helm/* readThroughHelm */.Q)(this.#located)];
        if (!latest || latest.revision === this.#usedRevision || !isWanted(latest))
            return;
        await this.#use((0,deployed/* manifestWithHooks */.au)(await latest.content()));
        this.#usedRevision = latest.revision;
    }
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/warnings.js
var warnings = __webpack_require__(72579);
// EXTERNAL MODULE: ./lib/pipeline/deploy/operations/recover.js
var recover = __webpack_require__(38899);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/manifest/pairs.js + 1 modules
var manifest_pairs = __webpack_require__(94547);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/observe.js
var observe = __webpack_require__(54220);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/stuck-helm.js
// Under `helmStuckGrace`, a helm that waits in vain is stopped and its revision recorded as deployed. That what is
// followed is ready does not show that helm is only waiting: a workload that does not change is ready from the start.
// So the grace begins only once the cluster has the new revision and each of its changes.
//
// Example: an upgrade changes a ConfigMap alone, after a migration Job that `skipKinds` leaves out. The Deployment is
// ready all along, but the ConfigMap keeps its old data until the Job has ended, and helm is left alone until then.






const stuck_helm_POLL_MS = 500;
/** Aborts `stopper` with the reason `stuck`. It ends when that is aborted for any reason, and never rejects. */
async function stopWhenStuck(located, rollout, graceSeconds, stopper) {
    let writtenAt;
    while (!stopper.signal.aborted) {
        const readySince = rollout.allReadySince();
        if (readySince !== undefined) {
            writtenAt ??= (await hasWrittenAll(located).catch(() => false)) ? Date.now() : undefined;
            if (writtenAt && Date.now() - Math.max(readySince, writtenAt) >= graceSeconds * 1000)
                stopper.abort('stuck');
        }
        await (0,promises_.setTimeout)(stuck_helm_POLL_MS, undefined, { ref: false });
    }
}
async function hasWrittenAll({ cluster, namespace, settings, latest: former }) {
    const [latest] = (0,releases/* canReadReleases */.Tu)(cluster) ? await (0,releases/* readReleases */.tl)(cluster, [{ namespace, name: settings.name }]) : [];
    if (!latest || latest.revision === former?.revision)
        return false;
    const { manifest } = await latest.content();
    // After a failure, an object may be as either of two revisions left it.
    for (const base of former?.lastDeployed ? [former, former.lastDeployed] : [former]) {
        const old = (await base?.content())?.manifest ?? '';
        const pairs = (0,manifest_pairs/* changedPairs */.Q)(old, manifest, { namespace, includeTests: false, noHooks: true });
        for (const { before, after } of pairs) {
            if (!after)
                continue;
            const live = await cluster.get({ ...after, namespace: after.namespace || namespace });
            if (!live || isStillOld(live, before?.body ?? {}, after.body))
                return false;
        }
    }
    return true;
}
/** It looks for the old values, since the server may rewrite the new ones. A blank value is the same as none. */
function isStillOld(live, before, after) {
    const [now, old, fresh] = [(0,fields/* leavesOf */.wf)(live), (0,fields/* leavesOf */.wf)((0,observe/* withEncodedData */.J)(before)), (0,fields/* leavesOf */.wf)((0,observe/* withEncodedData */.J)(after))];
    const agree = (path, other) => (0,external_node_util_.isDeepStrictEqual)(old.get(path) || undefined, other.get(path) || undefined);
    const changed = [...new Set([...old.keys(), ...fresh.keys()])].filter((path) => !agree(path, fresh));
    return changed.length > 0 && changed.every((path) => agree(path, now));
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/tracking.js










/** How a release's rollout is followed, if at all. */
function trackingOf({ release: { spec }, state, settings }, options) {
    if ((0,helm_settings/* isDryRun */.vG)(settings))
        return undefined;
    const isKubedog = (spec.trackMode || options.trackMode || state.helmDefaults.trackMode) === 'kubedog';
    if (!options.track && !isKubedog && !settings.wait && !settings.rollbackOnFailure)
        return undefined;
    const enforces = spec.trackFailOnError ?? (options.track || options.trackFailOnError);
    const role = !options.track && !isKubedog ? 'observe' : enforces ? 'enforce' : 'warn';
    const grace = spec.helmStuckGrace || options.helmStuckGrace || state.helmDefaults.helmStuckGrace || 0;
    return {
        role,
        timeoutSeconds: spec.trackTimeout || options.trackTimeout || settings.timeout || helm_settings/* DEFAULT_TIMEOUT_SECONDS */.KU,
        graceSeconds: options.trackGrace ?? 0,
        followLogs: spec.trackLogs ?? options.trackLogs ?? false,
        // An atomic helm answers an interrupt by undoing the release.
        stuckGraceSeconds: role === 'observe' || settings.rollbackOnFailure ? 0 : grace,
    };
}
/** Runs helm while watching what it creates. */
async function whileTracking(tracked, run) {
    const { located, tracking, afterHelm } = tracked;
    const { log } = run.services.runtime;
    const title = (0,plan/* releaseTitle */.KU)({ ...located.settings, namespace: located.namespace });
    const progress = run.progress.forRelease(title);
    const cannotFollow = (error) => {
        if (tracking.role === 'enforce')
            throw error;
        run.services.runtime.signal.throwIfAborted();
        const message = `cannot follow the rollout: ${(0,user_error/* messageOf */.bD)(error)}`;
        if (tracking.role === 'warn')
            (0,warnings/* warnAbout */.M)(located, message, run);
        else
            log.debug(`${title}: ${message}`);
        return undefined;
    };
    const rollout = await watch(tracked, progress, run).catch(cannotFollow);
    if (!rollout)
        return tracked.runHelm().then(afterHelm);
    const isStoredAlready = tracked.verb === 'rollback' || tracked.isPartial;
    const stored = isStoredAlready
        ? undefined
        : new StoredManifest(located, (text) => rollout.retarget((0,parse/* parseManifest */.Ng)(text)));
    try {
        if ((await superviseHelm(rollout, tracked, stored)) === 'stuck') {
            log.warn(`${title}: helm was stopped, since all had been ready for ${tracking.stuckGraceSeconds} s`);
            await (0,recover/* completeRevision */.vQ)(located, run);
        }
        await afterHelm?.();
        // Helm has already waited and succeeded, so one more look is enough to find problems that it does not report.
        const isJudged = tracking.role !== 'observe' || afterHelm !== undefined;
        const finish = async () => {
            await stored?.afterSuccess();
            return rollout.finish(isJudged ? tracking.timeoutSeconds : 0);
        };
        const result = await finish().catch(cannotFollow);
        for (const warning of result?.warnings ?? [])
            (0,warnings/* warnAbout */.M)(located, warning, run);
        if (!result || result.outcome === 'ready' || !isJudged)
            return;
        if (tracking.role !== 'warn')
            throw new user_error/* UserError */.yo((0,describe/* describeResult */.dy)(result));
        (0,warnings/* warnAbout */.M)(located, (0,describe/* describeResult */.dy)(result), run);
    }
    finally {
        rollout.stop();
        progress.done();
    }
}
async function watch({ located, manifest, tracking, verb, repeats, isPartial }, { onProgress, onLogLine }, { services }) {
    const { watchRollout } = await __webpack_require__.e(/* import() */ 2600).then(__webpack_require__.bind(__webpack_require__, 22600));
    const skipsHooks = [...located.settings.syncArgs, ...located.settings.args].some(({ name }) => name === '--no-hooks');
    return watchRollout({
        cluster: located.cluster,
        redactor: services.redactor,
        namespace: located.namespace,
        resources: (0,parse/* parseManifest */.Ng)(await manifest()),
        hookEvents: skipsHooks ? [] : [`pre-${verb}`, `post-${verb}`],
        filter: located.release.spec,
        logs: tracking.followLogs ? { follow: onLogLine } : undefined,
        grace: (0,grace_periods/* graceLongerBy */.Lm)(tracking.graceSeconds),
        repeats,
        isPartial,
        onProgress,
        signal: services.runtime.signal,
    });
}
async function superviseHelm(rollout, { located, tracking, runHelm }, stored) {
    const stopper = new AbortController();
    if (tracking.role === 'enforce')
        void rollout.hopeless.then(() => stopper.abort('hopeless'));
    if (tracking.stuckGraceSeconds > 0)
        void stopWhenStuck(located, rollout, tracking.stuckGraceSeconds, stopper);
    const exited = new AbortController();
    const reading = stored?.whileHelmRuns(exited.signal);
    try {
        await runHelm(stopper.signal).finally(() => {
            exited.abort();
            return reading;
        });
        return 'ended';
    }
    catch (error) {
        if (stopper.signal.reason === 'stuck')
            return 'stuck';
        await stored?.afterFailure().catch(() => { });
        const result = await rollout.diagnose().catch(() => undefined);
        if (stopper.signal.reason === 'hopeless' && result)
            throw new user_error/* UserError */.yo((0,describe/* describeResult */.dy)(result));
        const explains = result?.failures.some(({ pod, events }) => pod || events.length > 0);
        throw result && explains ? new user_error/* UserError */.yo(`${(0,user_error/* messageOf */.bD)(error)}\n${(0,describe/* describeResult */.dy)(result)}`) : error;
    }
    finally {
        stopper.abort('ended');
    }
}


/***/ }),

/***/ 72579:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ warnAbout)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);

/** Warns in the log, and keeps the warning for the release's outcome, from which the summary and comment are made. */
function warnAbout(located, warning, { services, warnings }) {
    const { redactor, runtime } = services;
    const text = redactor.redactMessage(redactor.redactProgramOutput(warning));
    const earlier = warnings.get(located.release) ?? [];
    if (earlier.includes(text))
        return;
    warnings.set(located.release, [...earlier, text]);
    runtime.log.warn(`${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTitle */ .KU)({ ...located.settings, namespace: located.namespace })}: ${text}`);
}


/***/ }),

/***/ 54333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   N5: () => (/* binding */ finalRevisions),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   o: () => (/* binding */ deploysOf),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64389);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48051);
// A deploy is what a person would call one: all that one merge or one command changed, in however many runs of hf. Helm
// keeps only the revisions of each release, so deploys are put together from those, oldest first. A run belongs to an
// earlier deploy if it is a job or an attempt of the same workflow run, another shard of the same commit, or a second try
// at a commit whose deploy failed. Revisions that hf did not make belong together if they follow each other closely.
//
// Example: workflow run 7 upgrades `shop` in one shard, and fails on `mail` in another. Its second attempt upgrades `mail`.
// That is three runs of hf, three revisions, and one deploy, which is done.



/** Helmfile waits this long for one release by default, before it starts the next. */
const PAUSE_MS = 300_000;
/** In the order in which they ended. */
function deploysOf(pasts) {
    const deploys = [];
    for (const run of runsOf(pasts)) {
        const index = deploys.findLastIndex((deploy, at) => continues(deploy, run, at === deploys.length - 1));
        const [earlier] = index < 0 ? [] : deploys.splice(index, 1);
        deploys.push(earlier ? [...earlier, ...run] : run);
    }
    return deploys.sort((a, b) => endOf(a) - endOf(b));
}
function endOf(deploy) {
    return Math.max(...deploy.map(({ time }) => time));
}
/** The revision at which it left each of its releases. */
function finalRevisions(deploy) {
    return [...new Map(deploy.map((revision) => [revision.located, revision])).values()];
}
function hasFailed(deploy) {
    return finalRevisions(deploy).some(({ worked, record }) => !worked || (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictOf */ .Vj)(record) === 'incomplete');
}
/**
 * Empty for a rollback, whose revisions may come from several commits. Without the deploy label, only some of a deploy's
 * revisions may still have theirs.
 */
function commitOf(deploy) {
    return deploy.find(({ source }) => source?.commit)?.source?.commit ?? '';
}
/** The workflow run, or else the first run of hf. Empty for a change by hand. */
function runOf(deploy) {
    return deploy.at(-1)?.source?.workflow || deploy[0].run;
}
/** Each revision by hand is a run of its own. What `--rollback` undid is apart from what the same run deployed. */
function runsOf(pasts) {
    const runs = new Map();
    for (const revision of pasts.flat().sort((a, b) => a.time - b.time)) {
        const key = revision.run ? `${revision.kind} ${revision.run}` : revision;
        const earlier = runs.get(key);
        runs.set(key, earlier ? [...earlier, revision] : [revision]);
    }
    return [...runs.values()];
}
function continues(deploy, run, isAdjacent) {
    const [last, next] = [deploy.at(-1), run[0]];
    if (last.kind !== next.kind)
        return false;
    const repeated = finalRevisions(deploy).filter(({ located }) => run.some((one) => one.located === located));
    if (!next.run) {
        // An apply that has found one of them unchanged ran between the two.
        const isUnbroken = (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isForeign */ .jq)(last.record) === (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isForeign */ .jq)(next.record);
        return isAdjacent && isUnbroken && repeated.length === 0 && next.time - last.time < PAUSE_MS;
    }
    if ((0,_revisions_js__WEBPACK_IMPORTED_MODULE_1__/* .isRollback */ .z1)(next))
        return isAdjacent && hasFailed(deploy);
    const [before, now] = [last.source, next.source];
    if (!before || !now || commitOf(deploy) !== commitOf(run))
        return false;
    // One job may deploy a release twice, as a test of an upgrade does.
    const movesOn = repeated.some(({ worked, source }) => worked && source?.attempt === now.attempt);
    const wasOpen = hasFailed(deploy) || (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictOf */ .Vj)(last.record) === 'completed';
    if (now.workflow && now.workflow === before.workflow)
        return !movesOn || wasOpen;
    if (!isAdjacent || !commitOf(run) || now.request !== before.request)
        return false;
    // A revision without the deploy label does not say whether a shard made it.
    const mayBeShard = now.workflow === before.workflow && [_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_0__/* .SHARD */ .hh, ''].includes(now.request);
    return wasOpen || (mayBeShard && !movesOn);
}


/***/ }),

/***/ 63723:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bZ: () => (/* binding */ beforeLastDeploy),
/* harmony export */   iv: () => (/* binding */ stayingAway),
/* harmony export */   ng: () => (/* binding */ atDeploy),
/* harmony export */   tc: () => (/* binding */ fallbackAtRisk)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _release_labels_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99937);
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64389);
/* harmony import */ var _release_labels_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90831);
/* harmony import */ var _deploys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54333);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48051);







const MAX_NAMED = 5;
const TO_BRING_BACK = 'To bring one back, declare it again and apply; its data does not return';
/**
 * What it takes to undo the last deploy. A rollback is never what is undone, since that would deploy the bad revision
 * again. One that failed or was cancelled is finished. A deploy is not the last change if a release that the rollback
 * `concerns` was uninstalled since.
 */
function beforeLastDeploy(pasts, concerns = () => true) {
    const deploy = (0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .deploysOf */ .o)(pasts).findLast(([first]) => !(0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .isRollback */ .z1)(first));
    const moves = [];
    const final = deploy ? (0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .finalRevisions */ .N5)(deploy) : [];
    const removed = [...new Set(final.flatMap(({ record }) => (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .removedAfter */ .D6)(record)))].filter(concerns);
    const isLastChange = removed.length === 0;
    const notes = isLastChange ? [] : [onlyRemoved(removed)];
    for (const own of isLastChange ? final : []) {
        const past = pasts.find((one) => one.includes(own));
        const from = past.at(-1);
        const isUndone = (revision) => deploy?.includes((0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .originalOf */ .zW)(revision)) === true;
        const earlier = past.filter((one) => one.number < own.number && !isUndone(one));
        const to = earlier.findLast(_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .isFallback */ .RX);
        const title = (0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .titleOf */ .Gg)(own.located);
        if (from.record.status === 'uninstalled')
            continue;
        if ((0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .isRollback */ .z1)(from) && from.worked && !isUndone(from))
            notes.push(`${title} is already back at revision ${from.restores}`);
        else if (to || (own.run && earlier.length === 0 && past[0]?.number === 1))
            moves.push({ from, to });
        else
            notes.push(`${title} has no earlier revision that worked`);
    }
    const unfinished = pasts.flatMap((past) => unfinishedMove(past, deploy ? (0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .endOf */ .pJ)(deploy) : 0) ?? []);
    const isSame = unfinished.every(({ from, to }) => moves.some((move) => move.from === from && move.to === to));
    return isSame ? { deploy, moves, notes } : { deploy: undefined, moves: unfinished, notes: [] };
}
function onlyRemoved(removed) {
    const names = removed.filter(Boolean).slice(-MAX_NAMED).join(', ');
    return `the last change only uninstalled releases${names && ` (${names})`}. ${TO_BRING_BACK}. -l name=NAME goes back on another`;
}
/**
 * A note of the releases that are still away, and were uninstalled with or after the revisions that `moves` leave, or
 * after the deploy that is `returnedTo`.
 */
function stayingAway(pasts, moves, concerns, returnedTo = []) {
    const left = moves.flatMap(({ from, to }) => (pasts.find((past) => past.includes(from)) ?? []).filter(({ number }) => number > (to?.number ?? 0)));
    const removed = new Set([
        ...left.flatMap(({ record }) => (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .removedWith */ .Nd)(record)),
        ...[...left, ...returnedTo].flatMap(({ record }) => (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .removedAfter */ .D6)(record)),
    ]);
    for (const { located, record } of pasts.flatMap((past) => past.slice(-1))) {
        if (record.status !== 'uninstalled')
            removed.delete(`${located.namespace}/${record.name}`);
    }
    const names = [...removed].filter((name) => name && concerns(name));
    return names.length > 0 ? [`releases that were uninstalled stay away (${names.join(', ')}). ${TO_BRING_BACK}`] : [];
}
/** Where a rollback that began after `since` was taking the release, unless it got there. */
function unfinishedMove(past, since) {
    const from = past.at(-1);
    if (!from || from.record.status === 'uninstalled')
        return undefined;
    const leaving = (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .leavingOf */ .i7)(from.record);
    const hasFailedOnTheWay = from.kind === 'rollback' && !from.worked;
    const target = leaving?.target ?? (hasFailedOnTheWay ? from.restores : undefined);
    const to = past.find(({ number, worked }) => number === target && worked);
    return to && Math.max(from.time, (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_5__/* .startOfRun */ .Dc)(leaving?.run ?? '')) >= since ? { from, to } : undefined;
}
/**
 * What it takes to bring every release to where the deploy of a commit, or a run, left it. Undefined if no record has
 * that name. It throws if a release cannot go there, since a part of a deploy is a state that never ran.
 */
function atDeploy(pasts, name) {
    const deploys = (0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .deploysOf */ .o)(pasts);
    const isNamed = (commit = '') => name.length >= 4 && commit.length >= 4 && (commit.startsWith(name) || name.startsWith(commit));
    const named = deploys.filter((one) => (0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .runOf */ .ng)(one) === name || isNamed((0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .commitOf */ .D3)(one)));
    if (new Set(named.flatMap((one) => (0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .commitOf */ .D3)(one) || [])).size > 1)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} names more than one deploy`, { hint: 'give more digits of the commit' });
    const deploy = named.findLast((one) => !(0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFailed */ .WN)(one)) ?? named.at(-1);
    const moment = deploy ? (0,_deploys_js__WEBPACK_IMPORTED_MODULE_3__/* .endOf */ .pJ)(deploy) : whileUnchanged(pasts, deploys, isNamed);
    if (moment === undefined)
        return undefined;
    const moves = [];
    const problems = [];
    for (const past of pasts) {
        const [first, from] = [past[0], past.at(-1)];
        if (!first || !from || from.record.status === 'uninstalled')
            continue;
        const own = deploy?.findLast((one) => past.includes(one));
        const to = own ?? past.findLast(({ time, worked }) => time <= moment && worked);
        const title = (0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .titleOf */ .Gg)(from.located);
        if (to && !to.worked)
            problems.push(`revision ${to.number} of ${title} failed`);
        else if (!to && first.time <= moment)
            problems.push(`${title} has no revision from then that worked`);
        else if (!to && first.number > 1)
            problems.push(`the history of ${title} no longer reaches back that far`);
        else if (!to || !from.worked || (0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .originalOf */ .zW)(from) !== (0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .originalOf */ .zW)(to) || (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_2__/* .leavingOf */ .i7)(from.record))
            moves.push({ from, to });
    }
    if (problems.length === 0)
        return { deploy, moves, notes: [] };
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`cannot go back to ${name}: ${problems.join('; ')}; nothing was changed`, {
        hint: 'choose another deploy from `hf history`, or leave a release out with -l name!=NAME',
    });
}
/** A commit that changed nothing is only in the labels of what it found. Its state lasted until one of those was replaced. */
function whileUnchanged(pasts, deploys, isNamed) {
    const ends = pasts.flatMap((past) => {
        const index = past.findLastIndex(({ record }) => !(0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .isForeign */ .jq)(record) && isNamed((0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .lastCommitOf */ .l0)(record)));
        const next = deploys.find((deploy) => deploy.some((one) => one === past[index + 1]));
        return index < 0 ? [] : (next?.[0].time ?? Number.POSITIVE_INFINITY) - 1;
    });
    return ends.length > 0 ? Math.min(...ends) : undefined;
}
/**
 * The last revision that worked, if Helm will drop it within so many more revisions. Helm drops the oldest, and spares
 * only the one that it calls deployed, which may have failed its rollout or its verification.
 */
function fallbackAtRisk(past, historyMax, more) {
    const fallback = past.findLast(_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .isFallback */ .RX);
    if (!fallback || historyMax <= 0 || fallback.record.status === 'deployed')
        return undefined;
    return past.length - past.indexOf(fallback) + more > historyMax ? fallback : undefined;
}


/***/ }),

/***/ 25817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lm: () => (/* binding */ graceLongerBy),
/* harmony export */   TO: () => (/* binding */ isComingUp),
/* harmony export */   Zr: () => (/* binding */ GracePeriods),
/* harmony export */   ps: () => (/* binding */ DEFAULT_GRACE)
/* harmony export */ });
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22398);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67212);
// Grace periods tell a problem that passes from one that will not. Each problem is timed from when it was first seen,
// and is hopeless once it has lasted as long as its severity allows. A crash or a missing object is excused while
// another resource of the release is still starting, since that may be what the pod needs. Once the excuse ends, the
// pod gets time for one more restart.
//
// Example: web crashes because its database is still starting.
//    0 s  web is in CrashLoopBackOff after two restarts: an early crash, tolerated for 30 s
//   30 s  the time is up, but the database is still starting, so web is excused
//   40 s  the database is ready; web's next restart is awaited until 95 s (40 s again for the back-off, plus `retry`)
// If that restart works, web becomes ready. If it crashes a third time, that is a crash loop, and hopeless after 3 s.


const DEFAULT_GRACE = {
    crashLoop: 3000,
    earlyCrash: 30_000,
    // The kubelet tries again after 10 s, which gets past a registry's hiccup.
    image: 15_000,
    refusal: 5000,
    missing: 60_000,
    retry: 15_000,
    condition: 5000,
};
/** For `--track-grace`. */
function graceLongerBy(seconds = 0) {
    return Object.fromEntries(Object.entries(DEFAULT_GRACE).map(([name, ms]) => [name, ms + seconds * 1000]));
}
/**
 * Whether a resource is still starting, and so may yet provide what another one lacks. One that has problems itself
 * does not count, so that two crashing workloads cannot excuse each other.
 */
function isComingUp(verdict) {
    return (!verdict.ready &&
        verdict.problems.every(({ isRetrying }) => isRetrying) &&
        (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .restartsOf */ .wN)(verdict.pods) < _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .CRASH_LOOP_RESTARTS */ .eW);
}
/** Decides when one resource's problems have become hopeless. It is told the time, and reads no clock. */
class GracePeriods {
    #grace;
    #since = new Map();
    #forgiven;
    #extraAttempts = new Map();
    constructor(grace) {
        this.#grace = grace;
    }
    /**
     * The first problem that has outlasted its grace period. Call it with every verdict, so that the timer of a problem
     * that went away is reset.
     */
    hopelessIn(verdict, othersComingUp, now) {
        const before = this.#since;
        this.#since = new Map(verdict.problems.map((problem) => [keyOf(problem), before.get(keyOf(problem)) ?? now]));
        const restarts = (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .restartsOf */ .wN)(verdict.pods);
        const isForgiven = (problem) => problem.excused === true || (othersComingUp && ['crashLoop', 'earlyCrash', 'missing'].includes(problem.severity));
        if (verdict.ready)
            this.#forgiven = undefined;
        if (verdict.problems.some(isForgiven))
            this.#forgiven = { from: this.#forgiven?.from ?? now, until: now, restarts };
        return verdict.problems.find((problem) => {
            if (problem.isRetrying || this.#awaitsExtraAttempt(problem, now))
                return false;
            if (problem.severity === 'final')
                return true;
            if (isForgiven(problem) || (problem.severity !== 'image' && this.#awaitsNextTry(restarts, now)))
                return false;
            return now - (this.#since.get(keyOf(problem)) ?? now) >= this.#grace[problem.severity];
        });
    }
    /** Gives a problem its whole grace period again. */
    renew(problem) {
        this.#since.delete(keyOf(problem));
    }
    /** A container gets one extra attempt only, or a ConfigMap that is written all the time would excuse it for ever. */
    mayGetExtraAttempt(problem) {
        return problem.attempt !== undefined && !this.#extraAttempts.has(attemptKeyOf(problem));
    }
    /** Puts off judging the problem until the kubelet has tried again, or should have. */
    grantExtraAttempt(problem, now) {
        const { number = 0, backoffMs = 0 } = problem.attempt ?? {};
        this.#extraAttempts.set(attemptKeyOf(problem), { after: number, until: now + backoffMs + this.#grace.retry });
    }
    #awaitsExtraAttempt(problem, now) {
        const extra = this.#extraAttempts.get(attemptKeyOf(problem));
        return (extra !== undefined && now < extra.until && (problem.attempt?.number ?? Number.POSITIVE_INFINITY) <= extra.after);
    }
    /**
     * After a problem stops being excused, wait for one more restart. Back-off doubles, so that comes within about as
     * long as the failures have lasted.
     */
    #awaitsNextTry(restarts, now) {
        const forgiven = this.#forgiven;
        if (!forgiven || restarts > forgiven.restarts)
            return false;
        return now < forgiven.until + Math.min(forgiven.until - forgiven.from, _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_BACKOFF_MS */ .BT) + this.#grace.retry;
    }
}
/** It stays the same when an early crash becomes a crash loop, or a failed pull a back-off. */
function attemptKeyOf({ reason, pod, container }) {
    return [reason === 'CrashLoopBackOff', (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .uidOf */ .kz)(pod), container].join('/');
}
function keyOf({ severity, pod, container, awaits }) {
    return [severity, (0,_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .uidOf */ .kz)(pod), container, awaits?.name].join('/');
}


/***/ }),

/***/ 22398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ countAt),
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   G: () => (/* binding */ holding),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   XJ: () => (/* binding */ isObserved),
/* harmony export */   Xh: () => (/* binding */ eventsAbout),
/* harmony export */   fy: () => (/* binding */ isTerminating),
/* harmony export */   kz: () => (/* binding */ uidOf),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   up: () => (/* binding */ containerStatuses)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

function nameOf(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'name');
}
function uidOf(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
/** Kubernetes leaves out a count that is zero. */
function countAt(object, ...path) {
    return Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(object, ...path) ?? 0);
}
function conditionOf(object, type) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'status', 'conditions').find((condition) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(condition, 'type') === type);
}
/** The condition, if its status is True. */
function holding(object, type) {
    const condition = conditionOf(object, type);
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(condition, 'status') === 'True' ? condition : undefined;
}
function isOwnedBy(object, owner) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'metadata', 'ownerReferences').some((reference) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(reference, 'uid') === uidOf(owner));
}
function isTerminating(object) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'deletionTimestamp') !== '';
}
/** Whether the controller has seen the object's current spec, so that the status describes it. */
function isObserved(object) {
    return countAt(object, 'status', 'observedGeneration') >= countAt(object, 'metadata', 'generation');
}
function containerStatuses(pod) {
    return [...(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(pod, 'status', 'initContainerStatuses'), ...(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(pod, 'status', 'containerStatuses')];
}
/** The events about these objects, oldest first. */
function eventsAbout(events, ...objects) {
    const uids = objects.map(uidOf).filter(Boolean);
    return events
        .filter((event) => uids.includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(event, 'involvedObject', 'uid')))
        .sort((a, b) => timeOf(a) - timeOf(b));
}
function timeOf(event) {
    const times = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(event, 'series', 'lastObservedTime'), event.lastTimestamp, event.eventTime];
    return Date.parse(String(times.find(Boolean) ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(event, 'metadata', 'creationTimestamp')));
}


/***/ }),

/***/ 67212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ MAX_BACKOFF_MS),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Sr: () => (/* binding */ refusalProblem),
/* harmony export */   U3: () => (/* binding */ podProblems),
/* harmony export */   eW: () => (/* binding */ CRASH_LOOP_RESTARTS),
/* harmony export */   ps: () => (/* binding */ delayOf),
/* harmony export */   wN: () => (/* binding */ restartsOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22398);


/** The longest that the kubelet backs off. */
const MAX_BACKOFF_MS = 300_000;
/** Many programs exit once or twice while a sidecar or the network comes up. */
const CRASH_LOOP_RESTARTS = 3;
const WAITING = {
    InvalidImageName: 'final',
    ErrImageNeverPull: 'final',
    ErrImagePull: 'image',
    ImagePullBackOff: 'image',
    CreateContainerConfigError: 'missing',
    CreateContainerError: 'missing',
};
/** What keeps a pod from running, if it is more than slowness. `events` may be about other objects too. */
function podProblems(pod, events) {
    if ((0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .holding */ .G)(pod, 'Ready'))
        return [];
    const own = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .eventsAbout */ .Xh)(events, pod);
    const created = Date.parse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pod, 'metadata', 'creationTimestamp'));
    const problems = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up)(pod).flatMap((status) => {
        const problem = waitingProblem(status, own, created) ?? crashProblem(status, created);
        return problem ? [{ ...problem, container: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'name') }] : [];
    });
    return [...problems, ...mountProblems(pod, own)].map((problem) => ({ ...problem, pod }));
}
function waitingProblem(status, events, created) {
    const reason = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'reason');
    const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'message');
    const severity = Object.hasOwn(WAITING, reason) ? WAITING[reason] : undefined;
    if (!severity)
        return undefined;
    const problem = { severity, reason, message, awaits: awaitedIn(message) };
    if (severity !== 'image')
        return problem;
    const lacksPullSecret = events.some(({ reason }) => reason === 'FailedToRetrieveImagePullSecret');
    return { ...problem, ...lastPull(status, events, created), severity: lacksPullSecret ? 'missing' : severity };
}
/** The status keeps showing a failed pull while the kubelet pulls again. Only the order of the events tells. */
function lastPull(status, events, created) {
    const own = events.filter((event) => {
        const path = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'involvedObject', 'fieldPath');
        return !path || path.endsWith(`{${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'name')}}`);
    });
    const pulls = own.filter(({ reason }) => reason === 'Pulling');
    const pull = pulls.at(-1);
    // A back-off is also reported with the reason `Failed`, but does not mean that a pull has ended.
    const failure = own.findLast((event) => event.reason === 'Failed' && !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'message').includes('BackOff'));
    const number = pulls.reduce((sum, one) => sum + ((0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(one, 'series', 'count') || (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(one, 'count') || 1), 0);
    return {
        attempt: { began: pull ? (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(pull) : created, number, backoffMs: MAX_BACKOFF_MS },
        isRetrying: pull && failure ? (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(pull) > (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .timeOf */ .nR)(failure) : number > 1,
    };
}
function crashProblem(status, created) {
    const restarts = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'restartCount');
    const looping = restarts >= CRASH_LOOP_RESTARTS;
    const justExited = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'state', 'terminated', 'exitCode') !== 0;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'reason') !== 'CrashLoopBackOff' && !(looping && justExited))
        return undefined;
    const exit = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, justExited ? 'state' : 'lastState', 'terminated');
    return {
        severity: looping ? 'crashLoop' : 'earlyCrash',
        reason: 'CrashLoopBackOff',
        message: `${describeExit(exit)}, restarted ${restarts === 1 ? 'once' : `${restarts} times`}`,
        attempt: {
            began: Date.parse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(exit, 'startedAt')) || created,
            number: restarts,
            backoffMs: backoffIn((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(status, 'state', 'waiting', 'message')),
        },
    };
}
/** The kubelet writes such as `back-off 2m40s restarting failed container`. */
function backoffIn(message) {
    const [, minutes = 0, seconds] = /back-off (?:(\d+)m)?([\d.]+)s/.exec(message) ?? [];
    return seconds ? (Number(minutes) * 60 + Number(seconds)) * 1000 : MAX_BACKOFF_MS;
}
function describeExit(terminated) {
    const why = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(terminated, 'reason'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(terminated, 'message').trim().split('\n')[0]];
    const notable = why.filter((text) => text && text !== 'Error').join(': ');
    return `exited with code ${(0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(terminated, 'exitCode')}${notable && ` (${notable})`}`;
}
/** A volume that cannot be mounted shows in no status, only in events. */
function mountProblems(pod, warnings) {
    const hasStarted = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up)(pod).some((status) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, 'state', 'waiting') === undefined);
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pod, 'status', 'phase') !== 'Pending' || hasStarted)
        return [];
    return warnings.flatMap((event) => {
        const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'message');
        const awaits = event.reason === 'FailedMount' ? awaitedIn(message) : undefined;
        return awaits ? [{ severity: 'missing', reason: 'FailedMount', message, awaits }] : [];
    });
}
function awaitedIn(message) {
    const [, kind, name] = /\b(secret|configmap)s? "([^"]+)" not found/.exec(message) ?? [];
    return name ? { kind: kind === 'secret' ? 'Secret' : 'ConfigMap', name } : undefined;
}
/** The API server will not let a controller create its pods. */
function refusalProblem(message, excused) {
    // A missing service account, a webhook that is down or a quota not yet computed may clear up, and gets the longer
    // grace period. A refusal by a limit or a policy is deliberate.
    const isMeant = /exceeded quota|failed quota|violates PodSecurity|usage per (Container|Pod)|denied|is invalid/.test(message);
    return { severity: isMeant ? 'refusal' : 'missing', reason: 'FailedCreate', message, excused };
}
/** Why a pod that has no problem is not ready yet, where Kubernetes says. */
function delayOf(pod) {
    const scheduled = (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(pod, 'PodScheduled');
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'status') === 'False' ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'message') || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(scheduled, 'reason') : '';
}
/** The most restarts of any container in these pods that is not ready. */
function restartsOf(pods) {
    const unready = pods.flatMap(_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .containerStatuses */ .up).filter((status) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(status, 'ready') !== true);
    return Math.max(0, ...unready.map((status) => (0,_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .countAt */ .$v)(status, 'restartCount')));
}


/***/ })

};
//# sourceMappingURL=pipeline-deploy-operations-tracking.3873.js.map
