export const id = 7684;
export const ids = [7684,9234,5129,2744];
export const modules = {

/***/ 4458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** In the order of first appearance. Node 20 has no `Map.groupBy`. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 43040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ Deployment)
});

// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var helm_settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/order.js
var order = __webpack_require__(26261);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/schedule.js
// Each item starts as soon as those that it waits for have succeeded. Helmfile instead runs groups one after the other:
// a failure lets its own group finish, and stops the later ones. To deploy the same releases after a failure, each item
// has a depth, which is the number of its group, and nothing deeper than a failed item starts.
//
// Example: `db` and `cache` have depth 0; `shop` needs `db`, and has depth 1. It starts when `db` is done, even if
// `cache` is still rolling out. If `cache` has failed by then, `shop` does not start.

/** `work` says whether the item succeeded. What it throws is passed on once all running items have ended. */
async function runInOrder(items, schedule, work) {
    const limit = (0,p_limit/* default */.A)(schedule.concurrency || Number.POSITIVE_INFINITY);
    const runs = new Map();
    let failedDepth = Number.POSITIVE_INFINITY;
    const attempt = async (item, depth) => {
        if (depth > failedDepth || schedule.signal.aborted)
            return false;
        const worked = await work(item);
        if (!worked && !schedule.keepsGoing?.(item))
            failedDepth = Math.min(failedDepth, depth);
        return worked;
    };
    const start = (item) => {
        const started = runs.get(item);
        if (started)
            return started;
        const earlier = schedule.waitsFor(item).map(start);
        const depth = Math.max(0, ...earlier.map((run) => run.depth + 1));
        const done = Promise.all(earlier.map((run) => run.done)).then((all) => all.every(Boolean) && limit(attempt, item, depth));
        runs.set(item, { depth, done });
        return { depth, done };
    };
    for (const result of await Promise.allSettled(items.map((item) => start(item).done))) {
        if (result.status === 'rejected')
            throw result.reason;
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/deployment.js





const DOING = { install: 'installing', upgrade: 'upgrading', uninstall: 'uninstalling', rollback: 'rolling back' };
/** The steps of one run as they are carried out, and what became of each. */
class Deployment {
    #environment;
    #steps;
    #run;
    #purpose;
    /** In the order in which they ended. */
    #results = new Map();
    /** What took the place of a planned step in its turn. */
    #revised = new Map();
    #failure;
    constructor(environment, steps, run, purpose) {
        this.#environment = environment;
        this.#steps = steps;
        this.#run = run;
        this.#purpose = purpose;
    }
    /** Those that were tried, the last first. */
    get tried() {
        return [...this.#results.keys()].reverse();
    }
    /** A planned step as it stands now. */
    current(step) {
        return this.#revised.get(step) ?? step;
    }
    /** Of one state's steps: uninstalls, then installs and upgrades. False unless all of it worked. */
    async carryOut(state, steps, perform, revisions) {
        const own = steps.filter((step) => step.located.state === state && ((0,plan_plan/* isChanged */.Hq)(step.plan) || revisions?.has(step)));
        const goesBack = this.#purpose === 'rollback';
        const isReversed = ({ plan }) => goesBack || plan.action === 'uninstall';
        const backward = own.filter(isReversed);
        const forward = own.filter((step) => !isReversed(step));
        const { options, services, progress } = this.#run;
        const keepsGoing = ({ located }) => goesBack || located.release.spec.continueOnError === true;
        const schedule = { concurrency: options.concurrency, signal: services.runtime.signal, keepsGoing };
        const finished = new Set();
        const attempt = async (step) => {
            if (await this.#attempt(step, perform, revisions?.get(step)))
                finished.add(step);
            return finished.has(step);
        };
        const backwardNeeds = needsOf(state, backward);
        const dependents = (step) => backward.filter((other) => backwardNeeds(other).includes(step));
        const queued = this.#steps.filter((step) => (0,plan_plan/* isChanged */.Hq)(step.plan) && !this.#results.has(this.current(step)));
        await progress.whileQueued(queued.map(({ plan }) => (0,plan_plan/* releaseTitle */.KU)(plan)), async () => {
            await runInOrder(backward.toReversed(), { ...schedule, waitsFor: dependents }, attempt);
            await runInOrder(forward, { ...schedule, waitsFor: needsOf(state, forward) }, attempt);
        });
        return finished.size === own.length;
    }
    /** Records a failure that is no single release's. */
    fail(error) {
        this.#failure = this.#describe(error);
    }
    /** Takes back what was tried, the last first. One that cannot be undone does not stop the others. */
    async undo(undoStep) {
        const { log, signal } = this.#run.services.runtime;
        for (const [step, result] of [...this.#results].reverse()) {
            const undo = signal.aborted
                ? { undone: false, detail: 'the run was stopped' }
                : await undoStep(step).catch((error) => ({ undone: false, detail: this.#describe(error) }));
            if (undo && !undo.undone)
                log.error(`${(0,plan_plan/* releaseTitle */.KU)(step.plan)}: not undone: ${undo.detail}`);
            this.#results.set(step, { ...result, undo });
        }
    }
    outcome() {
        const releases = this.#steps
            .map((step) => this.current(step))
            .filter((step) => (0,plan_plan/* isChanged */.Hq)(step.plan) || this.#results.has(step))
            .map((step) => {
            const { name, namespace, kubeContext, context, chart, toVersion: version = '' } = step.plan;
            const untried = { version, result: 'not tried', seconds: 0 };
            return {
                name,
                namespace,
                kubeContext,
                context,
                chart,
                action: this.#actionOf(step),
                ...(this.#isDryRun(step) && { dryRun: true }),
                warnings: this.#run.warnings.get(step.located.release),
                ...(this.#results.get(step) ?? untried),
            };
        });
        return { environment: this.#environment, releases, failure: this.#failure };
    }
    async #attempt(planned, perform, revise) {
        const { log } = this.#run.services.runtime;
        const started = performance.now();
        const seconds = () => Math.round((performance.now() - started) / 1000);
        let step = planned;
        const replace = (revised) => {
            step = revised;
            this.#revised.set(planned, revised);
            return revised;
        };
        try {
            if (revise)
                replace(await revise());
            if (!(0,plan_plan/* isChanged */.Hq)(step.plan))
                return true;
            const [title, doing] = [(0,plan_plan/* releaseTitle */.KU)(step.plan), DOING[this.#actionOf(step)]];
            log.info(`${title}: ${doing}${this.#isDryRun(step) ? ', as a dry run' : ''}`);
            const version = await this.#run.progress.whileBusy(title, doing, () => perform(step, replace));
            if ((0,plan_plan/* isChanged */.Hq)(step.plan))
                this.#results.set(step, { result: 'done', seconds: seconds(), version });
            return true;
        }
        catch (error) {
            const failure = this.#describe(error);
            log.error(`${(0,plan_plan/* releaseTitle */.KU)(step.plan)}: ${failure}`);
            this.#results.set(step, { result: 'failed', seconds: seconds(), version: step.plan.toVersion ?? '', failure });
            return false;
        }
    }
    #actionOf({ plan: { action } }) {
        if (action === 'install' || action === 'uninstall')
            return action;
        return this.#purpose === 'rollback' ? 'rollback' : 'upgrade';
    }
    /** A helmfile's `syncArgs` do not hold back `destroy` or `rollback`. */
    #isDryRun({ located: { settings } }) {
        return (0,helm_settings/* isDryRun */.vG)(this.#purpose === 'deploy' ? settings : { ...settings, syncArgs: [] });
    }
    #describe(error) {
        const { redactor, runtime } = this.#run.services;
        return (0,safe_messages/* describeSafely */.s4)(error, runtime.cwd, redactor);
    }
}
function needsOf(state, steps) {
    const stepOf = new Map(steps.map((step) => [step.located.release, step]));
    const needs = (0,order/* needsAmong */.Kj)(state, [...stepOf.keys()]);
    return (step) => (needs.get(step.located.release) ?? []).flatMap((release) => stepOf.get(release) ?? []);
}


/***/ }),

/***/ 16233:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ isApproved),
/* harmony export */   r: () => (/* binding */ concludeDeploy)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _plan_outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59788);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _report_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76013);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45129);





/**
 * The last check before anything changes. It runs under the locks, on the plan that will be carried out: `approve` may
 * throw, and under `--interactive` the user is asked.
 */
async function isApproved(plan, { approve }, { confirm }) {
    await approve?.(plan);
    const changes = (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .withContextsInTitles */ .ZE)(plan.releases)
        .filter(_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .isChanged */ .Hq)
        .map((release) => `  ${release.action} ${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseTitle */ .KU)(release)}${release.reason ? ` (${release.reason})` : ''}`);
    const where = (0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__.sentenceText)((0,_report_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .inContexts */ .SL)(plan.releases), String);
    return !confirm || changes.length === 0 || confirm(['This will:', ...changes, `Go ahead${where}?`].join('\n'));
}
/** Does `work`. However that ends, the outcome is logged and put into `result`. It throws unless all went well. */
async function concludeDeploy(deployment, { services, locks }, session, result, work) {
    locks.keepAll();
    try {
        await work();
    }
    finally {
        const outcome = deployment.outcome();
        result.outcome = outcome;
        if (outcome.releases.length > 0)
            session.runtime.log.info((0,_report_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .terminalOutcome */ .vi)(outcome));
    }
    const outcome = deployment.outcome();
    // A signal or a lost lock that came after the last step does not fail the deploy.
    if ((0,_plan_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .succeeded */ .g)(outcome))
        return;
    services.runtime.signal.throwIfAborted();
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_report_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .outcomeVerdict */ .eS)([outcome]));
}


/***/ }),

/***/ 61147:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vN: () => (/* binding */ adoptedBy),
  _3: () => (/* binding */ claimOn),
  iC: () => (/* binding */ spare)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/pipeline/mask/before-helm-output.js
var before_helm_output = __webpack_require__(88967);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/owners.js
var owners = __webpack_require__(92046);
// EXTERNAL MODULE: ./lib/pipeline/plan/holders.js
var holders = __webpack_require__(79007);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./lib/clients/cluster/release-content.js
var release_content = __webpack_require__(2456);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/inputs.js
var inputs = __webpack_require__(64389);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/handovers/edit-manifest.js








/**
 * Edits the manifest in Helm's record of a revision, and gives the function that puts it back. Until then the revision
 * does not count as made from its inputs, so if hf is killed the next run compares it in full.
 */
async function editStoredManifest({ cluster, namespace }, revision, edit) {
    if (!(0,releases/* canReadReleases */.Tu)(cluster)) {
        const names = edit.omit.map(({ kind, name }) => `${kind} ${name}`).join(', ');
        throw new user_error/* UserError */.yo(`helm would delete ${names}, and hf cannot prevent it with HELM_DRIVER=${cluster.helmDriver}`);
    }
    const ref = (0,releases/* storageRef */.hv)(cluster, revision);
    const isSecret = ref.kind === 'Secret';
    /** Gives the manifest that it replaced. An uninstall leaves no record to rewrite. */
    const rewrite = async (change, labels) => {
        const stored = await cluster.get(ref);
        if (!stored)
            return undefined;
        const data = (0,json/* textAt */.$6)(stored, 'data', 'release');
        const encoded = isSecret ? atob(data) : data;
        const { manifest } = (0,release_content/* decodeRelease */.o)(encoded);
        const record = withManifest(encoded, change(manifest));
        await cluster.patch(ref, {
            metadata: { resourceVersion: (0,json/* textAt */.$6)(stored, 'metadata', 'resourceVersion'), labels },
            data: { release: isSecret ? btoa(record) : record },
        });
        return manifest;
    };
    const unknown = (0,inputs/* inputsLabel */.eT)(revision.revision, inputs/* UNKNOWN_INPUTS */.BZ);
    const known = Object.fromEntries(Object.keys(unknown).map((key) => [key, revision.labels[key] ?? null]));
    const original = await rewrite((manifest) => editedManifest(manifest, namespace, edit), unknown);
    return async () => {
        if (original !== undefined)
            await rewrite(() => original, known);
    };
}
function editedManifest(manifest, namespace, { omit, add }) {
    const documents = (0,parse/* splitManifest */.yV)(manifest).flatMap((document) => {
        const all = (0,parse/* parseManifest */.Ng)(document);
        const rest = all.filter((entry) => !omit.some((live) => (0,holders/* refersTo */.zA)(entry, namespace, live)));
        // A document of the kind List holds several objects.
        return rest.length === all.length ? document : rest.map(({ body }) => JSON.stringify(body));
    });
    // Helm patches what differs from the listed object, so one with no fields gets all of them.
    const blanks = add.map(({ apiVersion, kind, namespace, name }) => JSON.stringify({ apiVersion, kind, metadata: { name, namespace: namespace || undefined } }));
    return [...documents, ...blanks].map((text) => `---\n${text}${text.endsWith('\n') ? '' : '\n'}`).join('');
}
/** It edits the text, because parsing would round large numbers in the values. */
function withManifest(encoded, manifest) {
    const text = (0,release_content/* releaseJson */.q)(encoded);
    const old = (0,release_content/* decodeRelease */.o)(encoded).manifest;
    const field = `"manifest":${JSON.stringify(manifest)}`;
    // Values and hooks have keys of this name too. The values come first, and no hook has the text of the whole manifest.
    const found = [...text.matchAll(/"manifest":("[^"\\]*(?:\\.[^"\\]*)*")/g)].findLast(([, quoted = '']) => old !== '' && JSON.parse(quoted) === old);
    // Helm leaves an empty manifest out. Of two equal keys it reads the last.
    const edited = found
        ? text.slice(0, found.index) + field + text.slice(found.index + found[0].length)
        : `${text.slice(0, text.lastIndexOf('}'))},${field}}`;
    return (0,external_node_zlib_.gzipSync)(edited).toString('base64');
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/handovers/spare.js










/*
 * Helm deletes whatever one stored manifest lists and the next does not, without asking whose object it is. The rule
 * here is that a release may delete an object only if no other release holds it or is about to take it, and that an
 * undo deletes only what the undone revisions created. Any other object is left out of the stored manifest while helm
 * runs. That works alike for upgrade, rollback and uninstall, and writes nothing to the object.
 *
 * For example, revision 3 of `old` lists ConfigMap `shared`, which `new` has taken over, and revision 4 will not. We
 * take `shared` out of revision 3, helm upgrades and finds nothing to delete, and we put it back so that a rollback
 * restores all of revision 3. If hf is killed in between, `old` has only forgotten an object that it must not delete.
 */
/**
 * Keeps helm from deleting what is not the release's to delete. Where that took an edit, it gives the function to call
 * once helm has ended.
 */
async function spare(located, { base, operation, leaving, arriving }, run) {
    const { runtime, redactor } = run.services;
    const log = (0,safe_messages/* quotingLog */.qP)(runtime.log, redactor);
    const title = (0,holders/* holderName */.iY)(located);
    // Helm 4.1 and older versions of Helm 3 refuse to roll back to an object that exists and that `base` does not list.
    const add = operation.verb === 'rollback' && (0,releases/* canReadReleases */.Tu)(located.cluster) ? arriving.map(({ ref }) => ref) : [];
    if (!base || (leaving.length === 0 && add.length === 0))
        return undefined;
    // Two releases that drop an object at once would each leave it to the other, unless one sees the other's edit.
    return run.handovers.oneAtATime(async () => {
        const reasons = await Promise.all(leaving.map(reasonToSpare(located, base, operation, run)));
        const spared = leaving.flatMap(({ ref }, index) => (reasons[index] ? { ref, reason: reasons[index] } : []));
        if (spared.length === 0 && add.length === 0)
            return undefined;
        const today = operation.verb === 'upgrade' ? operation.nextRevision.prepared.values : undefined;
        if (spared.length > 0)
            await (0,before_helm_output/* registerPastSecrets */.D)([base], today, redactor);
        const restore = await editStoredManifest(located, base, { omit: spared.map(({ ref }) => ref), add });
        for (const { ref, reason } of spared)
            log.info(`${title}: ${ref.kind} ${ref.name} stays, since ${reason}`);
        return async () => {
            if (run.locks.lost.aborted)
                return;
            await restore().catch((error) => log.warn(`${title}: revision ${base.revision} no longer lists the objects that stay: ${(0,user_error/* messageOf */.bD)(error)}`));
        };
    });
}
function reasonToSpare(located, base, operation, run) {
    const holdersOf = (0,holders/* otherHolders */.ED)(located);
    const wasAdopted = operation.verb !== 'upgrade' && operation.undone ? adoptedBy(operation.undone, located) : undefined;
    return async (object) => {
        // Helm reads the policy from the manifest in an uninstall, and otherwise from the live object.
        const isKept = (0,holders/* hasKeepPolicy */.yw)(object.listed.body);
        if (operation.verb === 'uninstall' ? isKept : (0,holders/* hasKeepPolicy */.yw)(object.body))
            return undefined;
        if (isKept)
            return 'its resource policy is keep';
        if ((0,holders/* wasNeverTaken */.To)(object, base))
            return 'it was there before';
        const claim = await claimOn(object, located, run, holdersOf);
        return claim ?? ((await wasAdopted?.(object)) ? 'it was there before' : undefined);
    };
}
/** Says which other release holds an object or is about to take it over, if one does. */
async function claimOn(live, located, run, holdersOf = (0,holders/* otherHolders */.ED)(located)) {
    const [holder] = await holdersOf(live);
    return holder ? `release ${holder} holds it` : run.handovers.claimOn(live.ref, located);
}
/**
 * Tells whether the undone revisions found an object in the cluster. Helm stores a revision before it creates
 * the objects, and the server stamps both, so this needs no record of ours and holds for what Helmfile deployed too.
 */
function adoptedBy({ after, replaced }, located) {
    const { cluster, namespace, settings } = located;
    const createdAt = (body) => Date.parse((0,json/* textAt */.$6)(body, 'metadata', 'creationTimestamp'));
    const listedBefore = (0,once/* lazy */.R)(async () => (0,parse/* parseManifest */.Ng)((await replaced?.content())?.manifest ?? ''));
    const start = (0,once/* lazy */.R)(async () => {
        if (!(0,releases/* canReadReleases */.Tu)(cluster))
            return Number.NaN;
        const history = await (0,releases/* readHistory */.Lu)(cluster, { namespace, name: settings.name });
        const first = history.find(({ revision }) => revision > after);
        return createdAt(first && (await cluster.get((0,releases/* storageRef */.hv)(cluster, first), { metadataOnly: true })));
    });
    return async (live) => {
        if ((await listedBefore()).some((entry) => (0,holders/* refersTo */.zA)(entry, namespace, live.ref)))
            return false;
        const age = (await start()) - createdAt(live.body);
        if (age)
            return age > 0;
        // Creation times are in whole seconds. If the two are equal or one is missing, it goes by the marks that others
        // left on the object.
        return (0,holders/* recordedHolders */.cR)(live).includes((0,holders/* holderName */.iY)(located)) || (0,owners/* isSetByHand */.XS)((0,owners/* ownersOf */.K2)(live.body));
    };
}


/***/ }),

/***/ 2021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ recordRemoval)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65471);
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90831);
/* harmony import */ var _other_shards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67794);







/**
 * An uninstall takes its release's records with it. So a run that did nothing else names it on the releases that stay,
 * selected or not, or `rollback` would take the deploy before it for the last change, and undo that. A deploy that
 * made revisions too names it on those, so that `rollback` can say what it does not bring back.
 */
async function recordRemoval(releases, outcome, run) {
    const tried = outcome.releases.filter(({ result, dryRun }) => result !== 'not tried' && !dryRun);
    const removed = tried.filter(({ action, result, undo }) => action === 'uninstall' && result === 'done' && !undo?.undone);
    if (removed.length === 0 || run.locks.lost.aborted)
        return;
    const names = removed.map(({ namespace, name }) => `${namespace}/${name}`);
    const onlyRemoves = tried.every(({ action }) => action === 'uninstall');
    const noted = onlyRemoves
        ? [...releases, ...(await (0,_other_shards_js__WEBPACK_IMPORTED_MODULE_4__/* .locateIfPossible */ .t)(leftOut(releases, removed), run.options, run.services))]
        : await (0,_other_shards_js__WEBPACK_IMPORTED_MODULE_4__/* .locateIfPossible */ .t)(releases, run.options, run.services);
    await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_5__/* .mapInParallel */ .H)(noted, 8, async ({ cluster, latest }) => {
        if (!latest || !(0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .canReadReleases */ .Tu)(cluster))
            return;
        const isOwn = (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runThatMade */ .CT)(latest) === run.id || isSameDeploy((0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOfRevision */ .Ap)(latest), run.source);
        if (!isOwn && !onlyRemoves)
            return;
        await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .annotateRelease */ .oO)(cluster, latest, (isOwn ? _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_3__/* .removedWithAnnotation */ .sg : _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_3__/* .removedAnnotation */ .U4)(latest, names))
            .catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403, 404))
            .catch((error) => run.services.runtime.log.warn(`cannot note the uninstall on ${latest.name}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`));
    });
}
/** The project's releases that the run did not select. Another context is none of its business. */
function leftOut(releases, removed) {
    const project = releases[0]?.project;
    if (!project)
        return [];
    const selected = new Set(releases.map(({ release }) => release.id));
    const contexts = new Set(removed.map(({ kubeContext }) => kubeContext));
    return project.states.flatMap((state) => state.releases
        .filter(({ id, enabled, installed, kubeContext }) => enabled && installed && !selected.has(id) && contexts.has(kubeContext))
        .map((release) => ({ project, state, release })));
}
/** A shard or a second attempt may have only the pruning of its deploy left to do. */
function isSameDeploy(earlier, now) {
    if (!earlier || !now || earlier.commit !== now.commit)
        return false;
    return now.workflow !== '' || now.request === _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_3__/* .SHARD */ .hh;
}


/***/ }),

/***/ 10453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DL: () => (/* binding */ LEASE),
/* harmony export */   nD: () => (/* binding */ Lease),
/* harmony export */   x5: () => (/* binding */ LOCK_LABEL)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _clients_cluster_last_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5255);




const LEASE = { apiVersion: 'coordination.k8s.io/v1', kind: 'Lease' };
const LOCK_LABEL = 'hf-action/lock';
/** The server's times are cut to whole seconds. */
const ROUNDING_MS = 1000;
/** One Lease object. It exists only while somebody holds it, or as the trace of a run that did not finish. */
class Lease {
    /** Set if an earlier holder vanished: until when, by the server's clock, that one may have been at work. */
    abandonedAt;
    #cluster;
    #ref;
    #terms;
    #held;
    #renewedAt = 0;
    #renewing = Promise.resolve();
    constructor(cluster, place, terms) {
        this.#cluster = cluster;
        this.#ref = { ...LEASE, ...place };
        this.#terms = terms;
    }
    /** It was not renewed in time, so another run may have taken it. */
    get isOverdue() {
        return this.#held !== undefined && performance.now() - this.#renewedAt >= this.#terms.seconds * 1000;
    }
    /** It takes a single request if the Lease does not exist yet. */
    async take() {
        for (;;) {
            const created = await this.#attempt(() => this.#write(() => this.#cluster.create(this.#body())));
            const attempt = created ?? (await this.takeOver());
            if (attempt.kind !== 'absent')
                return attempt;
        }
    }
    /** Takes it only if it exists and has lapsed. */
    async takeOver() {
        for (;;) {
            const attempt = await this.#attempt(async () => {
                const found = await this.#cluster.get(this.#ref);
                if (!found)
                    return { kind: 'absent' };
                const holder = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(found, 'spec', 'holderIdentity');
                const end = (0,_clients_cluster_last_write_js__WEBPACK_IMPORTED_MODULE_3__/* .lastWriteOf */ .P)(found) + Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(found, 'spec', 'leaseDurationSeconds')) * 1000 + ROUNDING_MS;
                if (holder === this.#terms.holder)
                    return this.#claim(found);
                if (holder && (await this.#terms.serverTime(this.#cluster, this.#ref.namespace)) <= end)
                    return { kind: 'held', holder };
                const claimed = await this.#claim(found);
                this.abandonedAt = end;
                return claimed;
            });
            if (attempt)
                return attempt;
        }
    }
    /** False if it is no longer ours. It throws where the cluster gives no answer. */
    renew() {
        const renewal = this.#renewing.then(() => this.#renewOnce());
        this.#renewing = renewal.catch(() => { });
        return renewal;
    }
    /** A trace is a Lease without a holder, which tells the next run that it may recover the release at once. */
    async giveBack({ leaveTrace }) {
        await this.#renewing;
        const resourceVersion = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(this.#held, 'metadata', 'resourceVersion');
        this.#held = undefined;
        if (!resourceVersion)
            return;
        const trace = { metadata: { resourceVersion }, spec: { holderIdentity: null, renewTime: microTime() } };
        const request = leaveTrace
            ? this.#cluster.patch(this.#ref, trace)
            : this.#cluster.delete(this.#ref, { preconditions: { resourceVersion } });
        await request.catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(404, 409));
    }
    async #renewOnce() {
        if (!this.#held)
            return true;
        const attempt = await this.#attempt(() => this.#claim(this.#held));
        if (attempt?.kind === 'taken')
            return true;
        if (!attempt || attempt.kind === 'absent') {
            // A renewal whose answer was lost has moved the version on.
            const found = await this.#cluster.get(this.#ref);
            if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(found, 'spec', 'holderIdentity') === this.#terms.holder)
                return (await this.#claim(found)).kind === 'taken';
            this.#held = undefined;
            return !found && !(await this.#hasNamespace());
        }
        // RBAC lets us create the Lease and nothing more. That is no reason to stop the deploy.
        this.#renewedAt = performance.now();
        return true;
    }
    /** An uninstall of this very run may have removed the namespace, and the Lease with it. */
    async #hasNamespace() {
        const probe = await this.#attempt(async () => {
            await this.#cluster.create(this.#body(), { dryRun: true });
            return { kind: 'absent' };
        });
        return probe?.kind !== 'no namespace';
    }
    #claim(found) {
        const metadata = { resourceVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(found, 'metadata', 'resourceVersion') };
        return this.#write(() => this.#cluster.patch(this.#ref, { metadata, spec: this.#spec() }));
    }
    async #write(request) {
        const sent = performance.now();
        this.#held = await request();
        this.#renewedAt = sent;
        return { kind: 'taken' };
    }
    /** Undefined where somebody else was quicker. */
    async #attempt(request) {
        try {
            return await request();
        }
        catch (error) {
            if ((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 409))
                return undefined;
            if (!(0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 400, 403, 404, 422))
                throw error;
            const isEnding = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(error.details, 'causes').some((cause) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(cause, 'reason') === 'NamespaceTerminating');
            if (isEnding || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(error.details, 'kind') === 'namespaces')
                return { kind: 'no namespace' };
            return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(error.details, 'kind') === 'leases' && error.status === 404
                ? { kind: 'absent' }
                : { kind: 'refused', reason: (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) };
        }
    }
    #body() {
        const { name, namespace } = this.#ref;
        return { ...LEASE, metadata: { name, namespace, labels: { [LOCK_LABEL]: 'v1' } }, spec: this.#spec() };
    }
    #spec() {
        const { holder, seconds } = this.#terms;
        return { holderIdentity: holder, leaseDurationSeconds: seconds, renewTime: microTime() };
    }
}
function microTime() {
    return new Date().toISOString().replace('Z', '000Z');
}


/***/ }),

/***/ 37488:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ withLeases),
/* harmony export */   n: () => (/* binding */ ReleaseLock)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2328);
/* harmony import */ var _lease_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10453);



/** With more namespaces than this, one list over the whole cluster is tried first. */
const FEW_NAMESPACES = 8;
/**
 * The lock of one release: a Lease in its namespace. While that namespace is missing, a Lease in `default` is used,
 * because making the namespace here would get in the way of the chart or the hook that is meant to make it.
 */
class ReleaseLock {
    title;
    leases;
    /**
     * Leave the Lease behind, without a holder. The release may be unfinished, and this tells the next run that nobody is
     * at work on it.
     */
    keepLease = false;
    #mayHaveFallback;
    constructor(release, terms) {
        const { cluster, namespace, settings } = release;
        const { own, fallback } = placesOf(release);
        this.title = `${namespace}/${settings.name}`;
        this.leases = [new _lease_js__WEBPACK_IMPORTED_MODULE_1__/* .Lease */ .nD(cluster, own, terms), new _lease_js__WEBPACK_IMPORTED_MODULE_1__/* .Lease */ .nD(cluster, fallback, terms)];
        this.#mayHaveFallback = mayHaveFallback(release);
    }
    get abandonedAt() {
        const times = this.leases.flatMap(({ abandonedAt }) => abandonedAt ?? []);
        return times.length > 0 ? Math.max(...times) : undefined;
    }
    /** Each run writes one of the two Leases and then looks at the other, so two cannot both succeed. */
    async take() {
        const [own, fallback] = this.leases;
        let first = await own.take();
        let second;
        if (first.kind === 'no namespace') {
            first = await fallback.take();
            if (first.kind === 'taken')
                second = await own.take();
        }
        else if (first.kind === 'taken' && this.#mayHaveFallback) {
            second = await fallback.takeOver();
        }
        this.keepLease = this.abandonedAt !== undefined;
        if (second?.kind !== 'held')
            return first;
        await this.giveBack();
        return second;
    }
    async giveBack() {
        await Promise.all(this.leases.map((lease) => lease.giveBack({ leaveTrace: this.keepLease })));
    }
}
/** The releases that have a Lease, lapsed or not. It makes one request for each namespace. */
async function withLeases(releases) {
    const clusters = [...new Set(releases.map(({ cluster }) => cluster))];
    const found = clusters.map(async (cluster) => {
        const here = releases.filter((release) => release.cluster === cluster);
        const leases = await leasesIn(cluster, [...new Set(here.flatMap(possiblePlaces).map(({ namespace }) => namespace))]);
        return here.filter((one) => possiblePlaces(one).some(({ namespace, name }) => leases.has(`${namespace}/${name}`)));
    });
    return (await Promise.all(found)).flat();
}
async function leasesIn(cluster, namespaces) {
    const list = (namespace) => cluster
        .list({ ..._lease_js__WEBPACK_IMPORTED_MODULE_1__/* .LEASE */ .DL, namespace, labelSelector: _lease_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_LABEL */ .x5 }, { metadataOnly: true })
        .catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreStatus */ .NK)(403, 404));
    const everywhere = namespaces.length > FEW_NAMESPACES ? await list() : undefined;
    const leases = everywhere ?? (await Promise.all(namespaces.map(list))).flat();
    return new Set(leases.map((lease) => `${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(lease, 'metadata', 'namespace')}/${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(lease, 'metadata', 'name')}`));
}
/** A run that began without the namespace can have made the first revision only. */
function mayHaveFallback({ latest }) {
    return (latest?.revision ?? 0) <= 1;
}
function possiblePlaces(release) {
    const { own, fallback } = placesOf(release);
    return mayHaveFallback(release) ? [own, fallback] : [own];
}
function placesOf({ namespace, settings }) {
    return {
        own: { namespace, name: `hf.${settings.name}` },
        fallback: { namespace: 'default', name: `hf-new.${namespace}.${settings.name}` },
    };
}


/***/ }),

/***/ 90429:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ CONFLICT_HINT),
  C: () => (/* binding */ changeRelease)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/runtime.js
var runtime = __webpack_require__(35939);
// EXTERNAL MODULE: ./lib/clients/helm/helm.js
var helm = __webpack_require__(73389);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/pipeline/history/revisions.js
var revisions = __webpack_require__(48051);
// EXTERNAL MODULE: ./lib/pipeline/mask/before-helm-output.js
var before_helm_output = __webpack_require__(88967);
// EXTERNAL MODULE: ./lib/pipeline/release/watchdog.js + 1 modules
var release_watchdog = __webpack_require__(89958);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/manifest/pairs.js + 1 modules
var manifest_pairs = __webpack_require__(94547);
// EXTERNAL MODULE: ./lib/pipeline/plan/holders.js
var holders = __webpack_require__(79007);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/labels/inputs.js
var inputs = __webpack_require__(64389);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/handovers/effects.js









const READS_AT_ONCE = 8;
/** It asks the cluster only about objects that one of the two manifests lacks. */
async function effectsOf(located, operation, isAtomic) {
    const installed = (0,deployed/* installedRevision */.AB)(located);
    const isUpgrade = operation.verb === 'upgrade';
    const base = isUpgrade ? (installed?.lastDeployed ?? installed) : located.latest;
    const seeksArriving = !isUpgrade || isAtomic || (0,settings/* takesOwnership */.KQ)(located.settings);
    const isIdle = base ? isUpgrade && keepsItsObjects(installed, operation.nextRevision) : !seeksArriving;
    if (isIdle)
        return { operation, base, leaving: [], arriving: [] };
    const [before, after] = await Promise.all([base?.content(), manifestAfter(operation)]);
    const options = { namespace: located.namespace, includeTests: false, noHooks: true };
    const pairs = (0,manifest_pairs/* changedPairs */.Q)(before?.manifest ?? '', after, options);
    const dropped = pairs.flatMap(({ before, after }) => (before && !after ? before : []));
    const added = pairs.flatMap(({ before, after }) => (seeksArriving && after && !before ? after : []));
    const existing = async (entries) => {
        const found = await (0,parallel/* mapInParallel */.H)(entries, READS_AT_ONCE, async (listed) => {
            const live = await (0,holders/* readLive */.p9)(listed, located);
            return live ? [{ ...live, listed }] : [];
        });
        return found.flat();
    };
    const [leaving, arriving] = await Promise.all([existing(dropped), existing(added)]);
    return { operation, base, leaving, arriving };
}
/** The same inputs give the same objects, so `sync` need not render. A first upgrade may drop what only an install makes. */
function keepsItsObjects(installed, { digest, dependencies }) {
    const isRepeat = installed?.status === 'deployed' && installed.revision > 1 && (0,inputs/* wasMadeFrom */.Z5)(installed, digest);
    return isRepeat && !dependencies.looksUp && !dependencies.hasUnknownInputs && !dependencies.readsRevision;
}
async function manifestAfter(operation) {
    if (operation.verb === 'uninstall')
        return '';
    if (operation.verb === 'rollback')
        return (await operation.target.content()).manifest;
    // Helm reports a chart that does not render. Should it succeed after all, it may delete any object.
    return operation.nextRevision.manifest().catch((error) => {
        if (!(error instanceof user_error/* UserError */.yo))
            throw error;
        return '';
    });
}
/** Records who holds each object that helm is about to take over, while Helm's annotations still name its owner. */
async function recordHolders(located, { operation, arriving }, run) {
    const name = (0,holders/* holderName */.iY)(located);
    const mayTake = operation.verb === 'rollback' || (0,settings/* takesOwnership */.KQ)(located.settings);
    const taken = arriving.filter((live) => mayTake && (0,holders/* ownerOf */.bf)(live) !== name);
    await (0,parallel/* mapInParallel */.H)(taken, READS_AT_ONCE, (live) => located.cluster
        .patch(live.ref, { metadata: { annotations: (0,holders/* holderAnnotations */.bQ)([name, (0,holders/* ownerOf */.bf)(live)].filter(Boolean)) } })
        .catch((0,cluster_error/* ignoreStatus */.NK)(404))
        .catch((error) => (0,safe_messages/* quotingLog */.qP)(run.services.runtime.log, run.services.redactor).warn(`${name}: cannot record the take-over of ${live.ref.kind} ${live.ref.name}: ${(0,user_error/* messageOf */.bD)(error)}`)));
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/handovers/spare.js + 1 modules
var spare = __webpack_require__(61147);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/pipeline/release/helm-calls.js + 1 modules
var helm_calls = __webpack_require__(53666);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/atomic.js




/*
 * An atomic helm undoes a failure by itself, where nothing can keep it from deleting the objects that it adopted. So
 * where objects change hands, helm runs without that flag and hf does the same undo. `cleanupOnFail` needs no such care:
 * it deletes only what helm has just created.
 */
const ATOMIC = /^--(atomic|rollback-on-failure)(=|$)/;
function isAtomic(args) {
    return /^--[a-z-]+(=(true|t|1))?$/i.test(args.findLast((arg) => ATOMIC.test(arg)) ?? '');
}
/** With the `--wait` that the flag implies. */
function withoutAtomic(args) {
    return [...args.filter((arg) => !ATOMIC.test(arg)), ...(0,helm_arguments/* flag */.Jt)('--wait', !args.includes('--wait=legacy'))];
}
/** What helm would have done after failing with these arguments. Undefined where it made no revision, or none ever worked. */
async function atomicUndo(before, now, given) {
    const { cluster, helm, settings, latest } = now;
    if (latest?.status !== 'failed' || latest.revision === before.latest?.revision)
        return undefined;
    const invoke = (args) => (0,helm_calls/* releaseInvocation */.yI)(now, [...args, ...(0,helm_arguments/* flag */.Jt)('--no-hooks', given.includes('--no-hooks'))]);
    const undone = { after: before.latest?.revision ?? 0 };
    if (!(0,deployed/* installedRevision */.AB)(before)) {
        const operation = { verb: 'uninstall', undone };
        return { invocation: invoke((0,helm_arguments/* uninstallArguments */.jC)(settings, helm.version)), operation, result: 'uninstalled' };
    }
    const history = (0,releases/* canReadReleases */.Tu)(cluster) ? await (0,releases/* readHistory */.Lu)(cluster, latest) : [before.latest];
    const target = history.findLast((one) => one?.status === 'deployed' || one?.status === 'superseded');
    if (!target)
        return undefined;
    const invocation = invoke([
        ...(0,helm_arguments/* rollbackArguments */.bU)({ ...settings, wait: settings.wait || 'default' }, target.revision, helm.version),
        ...(0,helm_arguments/* flag */.Jt)(helm.version.major === 3 ? '--force' : '--force-replace', settings.force),
        ...(0,helm_arguments/* flag */.Jt)('--server-side=false', settings.force && helm.version.major === 4),
    ]);
    return {
        invocation,
        operation: { verb: 'rollback', target, undone },
        result: `rolled back to revision ${target.revision}`,
    };
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/helm-words.js
/** Helm says these after a dry run too. */
const CLAIMS = [
    /^Release ".*" (has been upgraded\.|does not exist\. Installing it now\.)/,
    /^Rollback was a success!/,
    /^release ".*" uninstalled$/,
];
/** What helm says of every release that it has changed. The table at the end of a deploy tells the same. */
const ROUTINE = [...CLAIMS, /^(NAME|LAST DEPLOYED|NAMESPACE|STATUS|REVISION|DESCRIPTION|TEST SUITE): /];
/** The output of a dry run, without the lines that say that the release has changed. */
function withoutClaims(said) {
    return said
        .split(/\r?\n/)
        .filter((line) => !CLAIMS.some((pattern) => pattern.test(line)))
        .join('\n');
}
/** Splits helm's output into its routine lines, and the rest: warnings, objects that it kept, and the chart's notes. */
function apartFromRoutine(said, title) {
    const lines = said.split(/\r?\n/);
    const start = lines.indexOf('NOTES:');
    const notes = start < 0 ? [] : [`${title}: NOTES:`, ...lines.splice(start).slice(1)];
    const isRoutine = (line) => ROUTINE.some((pattern) => pattern.test(line));
    return {
        routine: lines.filter(isRoutine).join('\n'),
        rest: [...lines.filter((line) => line && !isRoutine(line)), ...notes].join('\n'),
    };
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/operations/recover.js
var recover = __webpack_require__(38899);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/operations/change-release.js













/** Somebody else's helm got there first, so the pending revision is not ours to touch. */
const COLLISION = /another operation \(install\/upgrade\/rollback\) is in progress|release: already exists/;
/** Helm 4 applies on the server, which refuses to take a field from whoever set it last. */
const FIELD_CONFLICT = /Apply failed with \d+ conflicts?/;
const CONFLICT_HINT = 'the field was changed outside Helm: `hf apply --drift` takes back an edit by hand, and a field that a controller sets belongs out of the chart';
const HINTS = [
    [FIELD_CONFLICT, CONFLICT_HINT],
    [
        /cannot (create|patch) resource "namespaces"/,
        'helm tries to create the namespace even if it exists: create it yourself, and set createNamespace: false',
    ],
];
const AFTERMATH = 'The release may be partly changed, and its revision failed or pending. The next run recovers it and carries on.';
/**
 * Runs a helm command that changes a release. Every command that can delete an object goes through here, and deletes
 * only what `spare` leaves to it. `located` must hold the revisions as they are now.
 */
async function changeRelease(located, { args, call }, operation, run) {
    if (changesNothing(args))
        return runHelm(located, { args, call }, run);
    if (operation.verb === 'upgrade' && (0,settings/* takesOwnership */.KQ)(located.settings))
        run.handovers.expect(located, operation.nextRevision.manifest);
    const effects = await effectsOf(located, operation, isAtomic(args));
    await recordHolders(located, effects, run);
    const restore = await (0,spare/* spare */.iC)(located, effects, run);
    const changesHands = restore !== undefined || effects.arriving.length > 0 || run.handovers.mayTakeFrom(located);
    const undoesHere = isAtomic(args) && changesHands;
    // Windows can only kill helm, which then undoes nothing. So there an atomic helm outlasts an interrupt of the run, and
    // hf undoes the release itself where it has stopped helm over a hopeless rollout.
    const outlastsInterrupt = isAtomic(args) && (0,runtime/* isWindows */.u)(run.services.runtime);
    const invocation = { args: undoesHere ? withoutAtomic(args) : args, call: { ...call, outlastsInterrupt } };
    try {
        await runHelm(located, invocation, run).finally(restore);
    }
    catch (failure) {
        const wasKilled = outlastsInterrupt && call.signal?.aborted;
        if (!(undoesHere || wasKilled) || run.services.runtime.signal.aborted)
            throw failure;
        const result = await undoAtomic(located, args, run).catch((error) => `could not be undone: ${(0,user_error/* messageOf */.bD)(error)}`);
        if (!result)
            throw failure;
        const hint = failure instanceof user_error/* UserError */.yo ? failure.hint : undefined;
        throw new user_error/* UserError */.yo(`${(0,user_error/* messageOf */.bD)(failure)}\nThe release is atomic, and ${result}`, { hint });
    }
}
function changesNothing(args) {
    const dryRun = args.findLast((arg) => /^--dry-run(=|$)/.test(arg));
    return dryRun !== undefined && !/=(false|none)$/.test(dryRun);
}
async function undoAtomic(before, args, run) {
    const now = await (0,recover/* relocate */.sU)(before, run);
    const undo = await atomicUndo(before, now, args);
    if (!undo)
        return undefined;
    await changeRelease(now, undo.invocation, undo.operation, run);
    return `has been ${undo.result}`;
}
/** If helm dies on the way, the release is left failed, not pending. */
async function runHelm(located, { args, call }, run) {
    const { signal } = run.services.runtime;
    const log = (0,safe_messages/* quotingLog */.qP)(run.services.runtime.log, run.services.redactor);
    const live = run.options.enableLiveOutput ? liveOutput(log) : undefined;
    const stop = AbortSignal.any([call.signal ?? [], call.outlastsInterrupt ? run.locks.lost : signal].flat());
    const watchdog = (0,release_watchdog.helmWatchdog)(located, args, run.services);
    const result = await located.helm
        .run(args, { ...call, signal: stop, onOutput: live?.write, mayWait: true, watchdog })
        .catch((error) => {
        if (!(error instanceof release_watchdog/* HelmStuck */.x))
            throw error;
        run.locks.of(located).keepLease = true;
        throw new release_watchdog/* HelmStuck */.x(`${error.message}\n${AFTERMATH}`, { hint: error.hint });
    });
    const hasFailed = result.exitCode !== 0;
    if (hasFailed && !changesNothing(args) && !COLLISION.test(result.stderr))
        await tidyUp(located, run);
    // A call that can be interrupted is being tracked, and a pod's log may show such a password too.
    if (hasFailed || call.signal || result.stdout.includes('NOTES:'))
        await (0,before_helm_output/* registerInstalledSecrets */.J)(located, run.services);
    const said = live ? live.rest() : hasFailed ? '' : `${result.stderr}${result.stdout}`.trimEnd();
    const isAskedFor = live || args.some((arg) => /^--(debug|dry-run)(=|$)/.test(arg));
    const whole = changesNothing(args) ? withoutClaims(said) : said;
    const { routine, rest } = isAskedFor ? { routine: '', rest: whole } : apartFromRoutine(said, (0,revisions/* titleOf */.Gg)(located));
    if (routine)
        log.debug(routine);
    if (rest)
        log.info(`${rest}\n`);
    if (!hasFailed)
        return;
    signal.throwIfAborted();
    const failure = (0,helm/* helmFailure */.h4)(args, result);
    const hint = HINTS.find(([sign]) => sign.test(result.stderr))?.[1];
    throw hint ? new user_error/* UserError */.yo(failure.message, { hint }) : failure;
}
async function tidyUp(located, run) {
    const lock = run.locks.of(located);
    lock.keepLease = true;
    if (run.locks.lost.aborted)
        return run.services.runtime.log.warn(`${lock.title}: helm was stopped. ${AFTERMATH}`);
    try {
        await (0,recover/* recover */.lj)(await (0,recover/* relocate */.sU)(located, run), run);
    }
    catch (error) {
        run.services.runtime.log.warn(`${lock.title} may be left pending until the next run: ${(0,user_error/* messageOf */.bD)(error)}`);
    }
}
/**
 * A secret that is split over two chunks would pass the redactor, so only whole lines go out. The notes are held
 * back, since they may print a password that the chart has just generated.
 */
function liveOutput(log) {
    let held = '';
    return {
        write(text) {
            const lines = (held + text).split('\n');
            const notes = lines.indexOf('NOTES:');
            for (const line of lines.splice(0, notes < 0 ? lines.length - 1 : notes))
                log.info(line);
            held = lines.join('\n');
        },
        rest: () => held.trimEnd(),
    };
}


/***/ }),

/***/ 38899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lj: () => (/* binding */ recover),
/* harmony export */   sU: () => (/* binding */ relocate),
/* harmony export */   ui: () => (/* binding */ isUnfinished),
/* harmony export */   vQ: () => (/* binding */ completeRevision)
/* harmony export */ });
/* unused harmony export withStatus */
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24807);
/* harmony import */ var _clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2456);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65471);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4436);






/** Whether helm is at work on the revision, or was when it died. Helm refuses to upgrade such a release. */
function isUnfinished(latest) {
    return latest !== undefined && (latest.status.startsWith('pending-') || latest.status === 'uninstalling');
}
/** The release as the cluster has it now. */
async function relocate(located, { options, services }) {
    const [fresh] = await (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_4__/* .locateReleases */ .tQ)([located], options, services);
    return fresh;
}
/**
 * Marks an unfinished revision as failed, as helm would have done had it lived. No object and no history is removed,
 * and the next upgrade carries on from there. Call it only when nobody can be at work on the release.
 */
async function recover(located, run) {
    const { latest } = located;
    if (isUnfinished(latest)) {
        const { namespace, name, revision, status } = latest;
        run.services.runtime.log.warn(`${namespace}/${name}: revision ${revision} was left ${status}; marking it failed`);
        await setStatus(located, latest, 'failed', `Interrupted while ${status}`);
    }
    run.locks.of(located).keepLease = false;
}
/**
 * After hf has stopped a helm that was stuck waiting for objects that are ready, this records its revision as deployed.
 * If the stop kept a hook of the chart from running, the revision stays failed, and so does the release.
 */
async function completeRevision(located, run) {
    const { latest } = await relocate(located, run);
    if (!latest || latest.revision === located.latest?.revision)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('helm was stopped before it began');
    if (latest.status === 'deployed')
        return;
    const verb = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_4__/* .installedRevision */ .AB)(located) ? 'upgrade' : 'install';
    for (const { name, events, isRunning } of (await latest.content()).hooks) {
        const event = events.includes(`post-${verb}`)
            ? 'post'
            : isRunning && events.includes(`pre-${verb}`)
                ? 'pre'
                : undefined;
        if (event)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`helm was stopped before it finished the ${event}-${verb} hook ${name}`);
    }
    await setStatus(located, latest, 'deployed', located.settings.description || 'Ready; helm was stopped while it waited');
    if (latest.lastDeployed)
        await setStatus(located, latest.lastDeployed, 'superseded');
}
/**
 * Rewrites the status in Helm's record, for which helm has no command. It fails if somebody else has written the record
 * meanwhile.
 */
async function setStatus({ cluster }, release, status, description) {
    if (!(0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .canReadReleases */ .Tu)(cluster)) {
        const hint = `mend it with helm rollback ${release.name} --namespace ${release.namespace}`;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`hf cannot change a release's record with HELM_DRIVER=${cluster.helmDriver}`, { hint });
    }
    const ref = (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_3__/* .storageRef */ .hv)(cluster, release);
    const stored = await cluster.get(ref);
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(stored, 'metadata', 'labels', 'status') !== release.status) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`revision ${release.revision} of ${release.name} has just changed`, { hint: 'run again' });
    }
    const data = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(stored, 'data', 'release');
    const isSecret = ref.kind === 'Secret';
    const record = withStatus(isSecret ? atob(data) : data, status, description);
    await cluster.patch(ref, {
        metadata: { resourceVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(stored, 'metadata', 'resourceVersion'), labels: { status } },
        data: { release: isSecret ? btoa(record) : record },
    });
}
/** It edits the text, because parsing would round large numbers in the values. `info` comes before the chart there. */
function withStatus(encoded, status, description) {
    const text = (0,_clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseJson */ .q)(encoded);
    const found = /"status":"[a-z-]+"/.exec(text);
    if (!found)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo("Helm's record of the release has no status");
    const head = text.slice(0, found.index);
    const described = description
        ? head.replace(/"description":"(?:[^"\\]|\\.)*"/, () => `"description":${JSON.stringify(description)}`)
        : head;
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(`${described}"status":"${status}"${text.slice(found.index + found[0].length)}`).toString('base64');
}


/***/ }),

/***/ 92413:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ uninstall),
/* harmony export */   i: () => (/* binding */ dropHistory)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25896);
/* harmony import */ var _release_helm_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53666);
/* harmony import */ var _release_hooks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52608);
/* harmony import */ var _replan_redirect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87235);
/* harmony import */ var _change_release_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90429);
/* harmony import */ var _recover_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38899);








async function uninstall(located, { command, keepHistory, undone }, run) {
    const { state, release, helm, settings } = located;
    const preuninstall = () => (0,_release_hooks_js__WEBPACK_IMPORTED_MODULE_4__/* .fireHooks */ .De)({ state, release, event: 'preuninstall', command }, run.services);
    await (0,_replan_redirect_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseRedirect */ .Fg)(located, run.services, preuninstall);
    const args = [
        ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .uninstallArguments */ .jC)(settings, helm.version),
        ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('--keep-history', keepHistory),
        // `syncArgs` reach only `helm upgrade`, and a dry run must remove nothing either.
        ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('--dry-run', command === 'sync' && (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .isDryRun */ .vG)(settings)),
    ];
    const now = await (0,_recover_js__WEBPACK_IMPORTED_MODULE_7__/* .relocate */ .sU)(located, run);
    // Before a reinstall, a refused upgrade may have adopted objects. No plan has shown them as removed.
    const replaced = located.latest?.lastDeployed ?? located.latest;
    const hasMoved = now.latest?.revision !== located.latest?.revision;
    const refused = hasMoved ? { after: replaced?.revision ?? 0, replaced } : undefined;
    await (0,_change_release_js__WEBPACK_IMPORTED_MODULE_6__/* .changeRelease */ .C)(now, (0,_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseInvocation */ .yI)(located, args), { verb: 'uninstall', undone: undone ?? refused }, run);
    await (0,_release_hooks_js__WEBPACK_IMPORTED_MODULE_4__/* .fireHooks */ .De)({ state, release, event: 'postuninstall', command }, run.services);
}
/** Removes what `keepHistory` has left, once no rollback can need it. History that stays does no harm. */
async function dropHistory(located, run) {
    const { helm, settings } = located;
    try {
        if ((await (0,_recover_js__WEBPACK_IMPORTED_MODULE_7__/* .relocate */ .sU)(located, run)).latest?.status !== 'uninstalled')
            return;
        const { args, call } = (0,_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseInvocation */ .yI)(located, (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .uninstallArguments */ .jC)(settings, helm.version));
        await helm.output(args, call);
    }
    catch (error) {
        run.services.runtime.log.debug(`cannot remove the history of ${settings.name}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 67794:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ releasesOutsideShard),
/* harmony export */   t: () => (/* binding */ locateIfPossible)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4458);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13380);
/* harmony import */ var _base_system_runtime_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35939);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2328);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4436);
/* harmony import */ var _release_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
/* harmony import */ var _release_shard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65032);








/** The releases that the run would have selected without its shard. */
async function releasesOutsideShard(flags, session) {
    const shard = (0,_release_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .shardOf */ .IS)(flags);
    if (!shard)
        return [];
    const selections = (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectionsOf */ .jy)(await session.project(), { ...flags, shard: undefined }, _base_system_runtime_js__WEBPACK_IMPORTED_MODULE_1__/* .silentLog */ .a);
    const targets = (0,_release_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .installedTargetsOf */ .GC)(selections).filter(({ release }) => !shard.has(release));
    return locateIfPossible(targets, flags, session);
}
/** For releases that the run does not change. A cluster or a namespace that it cannot read is left out. */
async function locateIfPossible(targets, flags, services) {
    const locate = async (some) => {
        try {
            return await (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_3__/* .locateReleases */ .tQ)(some, flags, services);
        }
        catch (error) {
            const namespaces = groupedBy('namespace', some);
            if ((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_2__/* .hasStatus */ .Ro)(error, 403) && namespaces.length > 1)
                return (await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(namespaces, 8, locate)).flat();
            services.runtime.log.debug(`cannot read the releases outside the selection: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
            return [];
        }
    };
    return (await Promise.all(groupedBy('kubeContext', targets).map(locate))).flat();
}
function groupedBy(key, targets) {
    return [...(0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$)(targets, ({ release }) => release[key]).values()];
}


/***/ }),

/***/ 15472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ prepareReplan),
/* harmony export */   w: () => (/* binding */ followersAmong)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34618);
/* harmony import */ var _helmfile_modes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15977);
/* harmony import */ var _helmfile_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26261);
/* harmony import */ var _helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81790);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24153);
/* harmony import */ var _release_hooks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52608);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33415);
/* harmony import */ var _release_prepare_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17475);
/* harmony import */ var _release_values_arguments_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92765);
/**
 * A plan is made before anything is deployed, but a release may read what an earlier one changes: through `lookup`,
 * the cluster's APIs, a program in its values, or a file that a hook writes. Such a release is a follower. It is locked
 * with the releases that change, even if the plan calls it unchanged, and is planned again in its turn.
 *
 * For example, `app` needs `db` and copies its port with `lookup`. A commit changes the port, so the plan upgrades `db`
 * alone. Once `db` is deployed, `app` is rendered again, differs, and is upgraded in the same run.
 */











/** What may happen before a release's turn. Each level includes the one below it. */
const Upstream = { nothing: 0, deploys: 1, runsHooks: 2 };
/** The releases of an earlier helmfile count as needs, since `needs` cannot name them. */
function followersAmong(steps) {
    const followers = [];
    let earlierHelmfiles = Upstream.nothing;
    for (const state of new Set(steps.map(({ located }) => located.state))) {
        const declared = new Set(state.releases);
        const own = steps.filter(({ located }) => located.state === state && declared.has(located.release));
        const stepOf = new Map(own.map((step) => [step.located.release, step]));
        const needs = (0,_helmfile_order_js__WEBPACK_IMPORTED_MODULE_3__/* .needsAmong */ .Kj)(state, [...stepOf.keys()]);
        const levels = new Map();
        const levelAfter = (release) => {
            const known = levels.get(release);
            if (known !== undefined)
                return known;
            const step = stepOf.get(release);
            const before = Math.max(earlierHelmfiles, ...(needs.get(release) ?? []).map(levelAfter));
            const follower = asFollower(step, before);
            if (follower)
                followers.push(follower);
            const level = follower || (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .isChanged */ .Hq)(step.plan) ? Math.max(before, levelOf(release)) : before;
            levels.set(release, level);
            return level;
        };
        earlierHelmfiles = Math.max(earlierHelmfiles, ...[...stepOf.keys()].map(levelAfter));
    }
    return followers;
}
function levelOf({ spec }) {
    const runsHooks = (0,_release_hooks_js__WEBPACK_IMPORTED_MODULE_6__/* .hasHooks */ .BI)(spec.hooks, 'preapply', 'presync', 'postsync', 'preuninstall', 'postuninstall', 'cleanup');
    return runsHooks ? Upstream.runsHooks : Upstream.deploys;
}
function asFollower(step, upstream) {
    const { nextRevision } = step;
    if (!nextRevision || upstream === Upstream.nothing)
        return undefined;
    const { dependencies, prepared } = nextRevision;
    const { inputs } = prepared.values;
    // A values file that is still missing is no input yet.
    const namesFiles = inputs.length > 0 || Boolean(prepared.release.spec.values?.some(({ kind }) => kind === 'path'));
    const rereadsValues = inputs.some(({ kind }) => kind === 'command') || (upstream === Upstream.runsHooks && namesFiles);
    const follows = rereadsValues || dependencies.looksUp || dependencies.readsApiVersions || dependencies.hasUnknownInputs;
    return follows ? { step, nextRevision, rereadsValues } : undefined;
}
/** Call it before anything is deployed, and its result in the release's turn. That gives undefined if the plan holds. */
function prepareReplan({ step, nextRevision, rereadsValues }, replan, run) {
    const { prepared, dependencies } = nextRevision;
    const stamps = rereadsValues ? fileStamps(prepared.values) : undefined;
    return async () => {
        const fresh = stamps && (await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_8__/* .aboutRelease */ .nC)(prepared, () => withNewValues(prepared, stamps, run)));
        const hasOtherValues = fresh !== undefined || !nextRevision.hasSameFiles();
        if (!hasOtherValues &&
            !dependencies.looksUp &&
            !dependencies.hasUnknownInputs &&
            (await nextRevision.hasSameApis()))
            return undefined;
        step.located.cluster.forgetDiscovery();
        return { step: await replan(step, { ...step.located, prepared: fresh ?? prepared }), hasOtherValues };
    };
}
/** Undefined unless a file or a program's output has changed the values. A random function alone does not count. */
async function withNewValues(prepared, stamps, { options, services }) {
    const now = fileStamps(prepared.values);
    // A `cleanup` hook may remove a generated file. Deploying without it would drop its values.
    if ([...stamps].some(([path, stamp]) => stamp && !now.get(path)))
        return undefined;
    const { host } = services;
    const extraFiles = options.values;
    // An `exec` of kubectl must ask the helmfile's own cluster.
    const execVariables = (await services.access()).variablesOf(prepared.state);
    const asking = (0,_helmfile_modes_js__WEBPACK_IMPORTED_MODULE_2__/* .inMode */ .BE)(host, 'fresh', { execVariables });
    const { execResults } = asking;
    const resolved = await (0,_helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveReleaseValues */ .U)(prepared.state, prepared.release, asking, { extraFiles });
    const values = { ...prepared.values, ...resolved };
    const hasOtherOutput = [...execResults].some(([call, output]) => host.execResults.get(call) !== output);
    if (!hasOtherOutput && (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(fileStamps(values), stamps))
        return undefined;
    // Masking evaluates the values once more, with these results in place of the programs.
    for (const [call, output] of execResults)
        host.execResults.set(call, output);
    const fresh = { ...prepared, values, valuesCall: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_10__/* .lazy */ .R)(() => (0,_release_values_arguments_js__WEBPACK_IMPORTED_MODULE_9__/* .valuesCall */ .t)(values, prepared.sets, services)) };
    return (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .inputsDigest */ .KA)(fresh) === (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .inputsDigest */ .KA)(prepared) ? undefined : fresh;
}
/** The size and time of each file that was read. Empty for one that is not there. */
function fileStamps({ inputs }) {
    const stampOf = (path) => {
        try {
            const { size, ctimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
            return `${size} ${ctimeMs}`;
        }
        catch {
            return '';
        }
    };
    return new Map(inputs.flatMap((input) => ('path' in input ? [[input.path, stampOf(input.path)]] : [])));
}


/***/ }),

/***/ 87235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ refuseRedirect),
/* harmony export */   O1: () => (/* binding */ isSamePlace),
/* harmony export */   hf: () => (/* binding */ comesAfterOthers),
/* harmony export */   lz: () => (/* binding */ chosenCluster)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);

/**
 * Whether other releases of its helmfile are sure to have run their hooks by its turn. Releases that run side by side
 * must not follow each other's choice of context, which would make their cluster a matter of timing.
 */
function comesAfterOthers({ needs }, { concurrency }) {
    return needs.length > 0 || concurrency === 1;
}
/** The cluster that the hooks so far have chosen for a release. */
async function chosenCluster({ settings, state }, services) {
    return (await services.access()).reconnect(settings, state);
}
/** Whether the release would land in the same namespace of the same server. The user may be another. */
function isSamePlace({ cluster, settings, namespace }, other) {
    return cluster.server === other.server && namespace === (settings.namespace || other.defaultNamespace);
}
/** Runs the hooks that come before an uninstall, and refuses it if they choose another cluster than the plan showed. */
async function refuseRedirect(located, services, hooks) {
    const chosen = () => chosenCluster(located, services).catch(() => undefined);
    const before = await chosen();
    await hooks();
    const after = await chosen();
    if (!after || after === before || isSamePlace(located, after))
        return;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`it is not uninstalled, since its preuninstall hook went to the context ${after.pin.context}`, {
        hint: 'choose the context with kubeContext or in a prepare hook, so that the plan is made there',
    });
}


/***/ }),

/***/ 53400:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ lockAndReplan)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13380);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25896);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24153);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4436);
/* harmony import */ var _locks_release_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37488);
/* harmony import */ var _operations_recover_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38899);
/* harmony import */ var _followers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15472);









const POLL_MS = 1000;
/**
 * Locks the releases that change or may, waits for whoever is at work on any of them, and plans again those that moved
 * meanwhile. It changes no release, and gives the steps in the same order.
 */
async function lockAndReplan(planned, replan, run) {
    const reachable = planned.filter(({ state }) => state.status !== 'unreachable');
    const settled = await lockReachable(reachable, replan, run);
    return planned.map((step) => settled[reachable.indexOf(step)] ?? step);
}
async function lockReachable(planned, replan, run) {
    const { options, locks } = run;
    const changing = (steps) => [
        ...steps.flatMap((step) => ((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .isChanged */ .Hq)(step.plan) ? step.located : [])),
        ...(0,_followers_js__WEBPACK_IMPORTED_MODULE_7__/* .followersAmong */ .w)(steps).map(({ step }) => step.located),
    ];
    // An unchanged release that has a Lease may be about to change in another run, so we wait for that too.
    const leased = await (0,_locks_release_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .withLeases */ .S)(planned.flatMap((step) => ((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .isChanged */ .Hq)(step.plan) ? [] : step.located)));
    let steps = planned;
    do {
        await locks.acquire([...changing(steps), ...leased]);
        const now = await readWhenQuiet(steps, run);
        steps = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__/* .mapInParallel */ .H)([...steps.entries()], options.concurrency, async ([index, step]) => {
            const located = now[index];
            return hasMoved(step.located, located) ? replan(step, located) : step;
        });
        for (const located of now)
            if (!(0,_operations_recover_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnfinished */ .ui)(located.latest))
                locks.of(located).keepLease = false;
    } while (!changing(steps).every((located) => locks.has(located)));
    return steps;
}
function hasMoved(before, now) {
    const signs = ({ latest }) => [latest?.revision, latest?.status, latest?.labels];
    return !(0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(signs(before), signs(now));
}
/**
 * Reads the releases. If one is pending without a lock, somebody may be running helm by hand, so it waits for that to
 * end or time out.
 */
async function readWhenQuiet(steps, run) {
    const { log, signal } = run.services.runtime;
    const targets = steps.map(({ located }) => located);
    const told = new Set();
    for (;;) {
        const now = await (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_4__/* .locateReleases */ .tQ)(targets, run.options, run.services);
        const waits = await Promise.all(now.map((located) => secondsToWait(located, run)));
        if (waits.every((seconds) => seconds <= 0))
            return now;
        for (const [index, { namespace, settings, latest }] of now.entries()) {
            const [title, seconds = 0] = [`${namespace}/${settings.name}`, waits[index]];
            if (seconds <= 0 || told.has(title))
                continue;
            told.add(title);
            log.info(`${title}: revision ${latest?.revision} is ${latest?.status} without a lock, so helm may be running by hand; waiting up to ${seconds} s`);
        }
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(POLL_MS, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
async function secondsToWait(located, { locks }) {
    const { cluster, namespace, latest, settings } = located;
    if (!(0,_operations_recover_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnfinished */ .ui)(latest))
        return 0;
    const written = latest.modified.getTime();
    // An old Lease says nothing about a helm that began after it had lapsed.
    if (written <= (locks.of(located).abandonedAt ?? 0))
        return 0;
    const age = ((await locks.clock.now(cluster, namespace)) - written) / 1000;
    return Math.ceil((settings.timeout || _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_TIMEOUT_SECONDS */ .KU) - age);
}


/***/ }),

/***/ 73356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ withRun)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/pipeline/track/reporter.js
var reporter = __webpack_require__(31245);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/plan/holders.js
var holders = __webpack_require__(79007);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/handovers/handovers.js
// An object can move from one release to another within a run. Helm deletes what a release drops, so if the giver goes
// first, the object would be deleted before the taker adopts it. The cluster cannot know of a take-over that has not
// happened yet. So the run lists its possible takers here, and `spare.ts` asks before helm may delete anything.
//
// Example: one commit moves the claim `data` from `old` to `new`, which has `takeOwnership`. `old` is upgraded first.
// `claimOn` finds `data` in the manifest of `new`, so it stays, and `new` adopts it with its contents. If `new` cannot
// be rendered before its turn, `data` stays too.





/** The releases of a run that may take objects over. */
class Handovers {
    #takers = new Map();
    oneAtATime = (0,p_limit/* default */.A)(1);
    /** `manifest` is called only if another release is about to delete something. A later call replaces an earlier one. */
    expect(located, manifest) {
        const entries = (0,once/* lazy */.R)(async () => {
            try {
                return (0,parse/* parseManifest */.Ng)(await manifest()).filter(({ hooks }) => hooks.length === 0);
            }
            catch (error) {
                if (error instanceof user_error/* UserError */.yo)
                    return undefined;
                throw error;
            }
        });
        this.#takers.set(located.release, { located, entries });
    }
    /** For a run that is being undone, in which nothing more is taken over. */
    cancel() {
        this.#takers.clear();
    }
    /** Why an object that `from` drops has to stay for another release of the run, if it has to. */
    async claimOn(object, from) {
        const others = this.#besides(from);
        const lists = await Promise.all(others.map(({ entries }) => entries()));
        const taker = others.find(({ located }, index) => lists[index]?.some((entry) => (0,holders/* refersTo */.zA)(entry, located.namespace, object)));
        if (taker)
            return `release ${(0,holders/* holderName */.iY)(taker.located)} takes it over`;
        const unknown = others[lists.indexOf(undefined)];
        return unknown && `release ${(0,holders/* holderName */.iY)(unknown.located)} may take it over, and does not render before its turn`;
    }
    mayTakeFrom(from) {
        return this.#besides(from).length > 0;
    }
    #besides(from) {
        return [...this.#takers.values()].filter(({ located }) => located.cluster.server === from.cluster.server && (0,holders/* holderName */.iY)(located) !== (0,holders/* holderName */.iY)(from));
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/base/system/controls.js
var controls = __webpack_require__(75685);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/locks/holder.js


/** Names this run for whoever waits for it. The random part tells apart two runs of one job or one user. */
function holderName(env) {
    const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY, GITHUB_RUN_ID } = env;
    const workflowRun = GITHUB_REPOSITORY && GITHUB_RUN_ID && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`;
    const who = workflowRun || env.CI_JOB_URL || env.BUILD_URL || `${env.USER || env.USERNAME || 'someone'}@${(0,external_node_os_.hostname)()}`;
    return `${who} (${(0,external_node_crypto_.randomBytes)(4).toString('hex')})`;
}

// EXTERNAL MODULE: ./lib/pipeline/deploy/locks/release-lock.js
var release_lock = __webpack_require__(37488);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/pipeline/deploy/locks/lease.js
var lease = __webpack_require__(10453);
;// CONCATENATED MODULE: ./lib/pipeline/deploy/locks/server-clock.js



/**
 * Tells the time at API servers. A Lease's age is measured by it, so that a machine with a wrong clock cannot take a
 * lock that is still held.
 */
class ServerClock {
    /** From `performance.now()`, which no one can set. */
    #offsets = new Map();
    /** Up to a second behind. For a user who may create no Lease in the namespace, it is this machine's time. */
    async now(cluster, namespace) {
        const offset = this.#offsets.get(cluster) ?? (await this.#measure(cluster, namespace));
        this.#offsets.set(cluster, offset);
        return performance.now() + offset;
    }
    async #measure(cluster, namespace) {
        const probe = { ...lease/* LEASE */.DL, metadata: { namespace, generateName: 'hf-clock-' } };
        const answer = await cluster.create(probe, { dryRun: true }).catch((0,cluster_error/* ignoreStatus */.NK)(400, 403, 404, 422));
        return (Date.parse((0,json/* textAt */.$6)(answer, 'metadata', 'creationTimestamp')) || Date.now()) - performance.now();
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/locks/locks.js
// Two runs must not change one release at once, so each release has a lock, which is a Kubernetes Lease. A run asks for
// all of its locks together. If another run holds one, it keeps only the locks whose names sort before that one, and
// waits. So a waiting run never holds a lock that comes after the one it wants, and two runs cannot wait for each
// other. A timer renews the Leases: those of a killed run lapse, and a run that loses one stops.
//
// Example: runs A and B both want `db` and `shop`. A gets `db`, and B gets `shop`. A keeps `db` and waits for `shop`. B
// finds `db` taken, so it gives `shop` back, and A goes ahead.







const DEFAULT_LEASE_SECONDS = 30;
const DEFAULT_WAIT_SECONDS = 3600;
const RENEWALS_PER_LEASE = 4;
const POLL_MS = 500;
/** The locks of one run, renewed until `release`. */
class Locks {
    clock = new ServerClock();
    #runtime;
    #terms;
    #waitSeconds;
    #lost = new AbortController();
    #locks = new Map();
    /** Includes the locks for which the cluster refused a Lease, since asking again would not help. */
    #held = new Set();
    #renewing = new Set();
    #timer;
    #hasWarned = false;
    #isAtWork = false;
    constructor({ lockTimeout = DEFAULT_WAIT_SECONDS, leaseDuration = DEFAULT_LEASE_SECONDS }, runtime) {
        if (leaseDuration < 1)
            throw new user_error/* UserError */.yo('--lease-duration must be at least 1');
        this.#runtime = runtime;
        this.#waitSeconds = lockTimeout;
        this.#terms = {
            holder: holderName(runtime.env),
            seconds: leaseDuration,
            serverTime: (cluster, namespace) => this.clock.now(cluster, namespace),
        };
        this.#timer = setInterval(() => this.#renewAll(), (leaseDuration * 1000) / RENEWALS_PER_LEASE).unref();
    }
    /** Aborted once another run may hold one of the locks. */
    get lost() {
        return this.#lost.signal;
    }
    of(release) {
        const key = `${release.namespace}/${release.settings.name} ${release.cluster.server}`;
        const lock = this.#locks.get(key) ?? new release_lock/* ReleaseLock */.n(release, this.#terms);
        this.#locks.set(key, lock);
        return lock;
    }
    has(release) {
        return this.#held.has(this.of(release));
    }
    /** Returns once the run holds these locks, and those that it held before. */
    async acquire(releases) {
        const wanted = [...new Set([...this.#held, ...releases.map((release) => this.of(release))])];
        wanted.sort((a, b) => (a.title < b.title ? -1 : Number(a.title > b.title)));
        const deadline = performance.now() + this.#waitSeconds * 1000;
        for (;;) {
            const holders = await (0,parallel/* mapInParallel */.H)(wanted, 0, (lock) => this.#take(lock));
            const index = holders.findIndex(Boolean);
            const blocked = wanted[index];
            if (!blocked)
                return;
            if (!this.#isAtWork)
                await this.#giveBack(wanted.slice(index + 1));
            await this.#waitFor(blocked, holders[index], deadline);
        }
    }
    /** From now on releases change, so no lock is given back in order to wait for another. */
    keepAll() {
        this.#isAtWork = true;
    }
    /** It never fails: a Lease that stays behind lapses. */
    async release() {
        clearInterval(this.#timer);
        await this.#giveBack([...this.#locks.values()]);
    }
    /** Gives the holder if that is another run. */
    async #take(lock) {
        if (this.#held.has(lock))
            return undefined;
        const attempt = await lock.take();
        if (attempt.kind === 'held')
            return (0,controls/* withoutControls */.D)(attempt.holder);
        this.#held.add(lock);
        if (attempt.kind !== 'taken' && !this.#hasWarned) {
            this.#hasWarned = true;
            const reason = attempt.kind === 'refused' ? attempt.reason : 'there is no namespace for a Lease';
            this.#runtime.log.warn(`going on without a lock on ${lock.title}, so another run could collide: ${reason}`);
        }
        return undefined;
    }
    async #waitFor(lock, first, deadline) {
        const { log, signal } = this.#runtime;
        for (let holder = first, told = ''; holder; holder = await this.#take(lock)) {
            if (performance.now() >= deadline) {
                throw new user_error/* UserError */.yo(`${lock.title} is locked by ${holder}`, {
                    hint: 'run again later, or raise --lock-timeout',
                });
            }
            if (holder !== told)
                log.info(`${lock.title}: waiting for the lock, which is held by ${holder}`);
            told = holder;
            await (0,promises_.setTimeout)(POLL_MS * (1 + Math.random()), undefined, { signal }).catch(() => signal.throwIfAborted());
        }
    }
    async #giveBack(locks) {
        for (const lock of locks)
            this.#held.delete(lock);
        const warn = (lock, error) => this.#runtime.log.warn(`the lock on ${lock.title} is left to lapse: ${(0,user_error/* messageOf */.bD)(error)}`);
        await Promise.all(locks.map((lock) => lock.giveBack().catch((error) => warn(lock, error))));
    }
    #renewAll() {
        for (const lock of this.#held) {
            if (lock.leases.some((lease) => lease.isOverdue))
                this.#lose(lock, 'it could not be renewed in time');
            if (!this.#renewing.has(lock))
                void this.#renew(lock);
        }
    }
    async #renew(lock) {
        this.#renewing.add(lock);
        try {
            const areOurs = await Promise.all(lock.leases.map((lease) => lease.renew()));
            if (areOurs.includes(false))
                this.#lose(lock, 'its Lease was taken or deleted');
        }
        catch (error) {
            this.#runtime.log.debug(`cannot renew the lock on ${lock.title}: ${(0,user_error/* messageOf */.bD)(error)}`);
        }
        finally {
            this.#renewing.delete(lock);
        }
    }
    #lose(lock, reason) {
        this.#lost.abort(new user_error/* UserError */.yo(`stopped, because the lock on ${lock.title} is lost: ${reason}`));
    }
}

;// CONCATENATED MODULE: ./lib/pipeline/deploy/run.js






/** However `work` ends, the locks that it took are given back. */
async function withRun({ source, ...options }, services, work) {
    const { runtime } = services;
    const locks = new Locks(options, runtime);
    const signal = AbortSignal.any([runtime.signal, locks.lost]);
    (0,external_node_events_.setMaxListeners)(0, signal);
    try {
        return await work({
            id: `${Date.now()}-${(0,external_node_crypto_.randomBytes)(3).toString('hex')}`,
            source,
            options,
            services: { ...services, runtime: { ...runtime, signal } },
            progress: new reporter/* ProgressReporter */.P((0,safe_messages/* quotingLog */.qP)(runtime.log, services.redactor), { live: services.isTerminal }),
            locks,
            warnings: new Map(),
            handovers: new Handovers(),
        });
    }
    finally {
        await locks.release();
    }
}


/***/ }),

/***/ 48051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ looksSound),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Oj: () => (/* binding */ readPasts),
/* harmony export */   RX: () => (/* binding */ isFallback),
/* harmony export */   rj: () => (/* binding */ readPast),
/* harmony export */   z1: () => (/* binding */ isRollback),
/* harmony export */   zW: () => (/* binding */ originalOf)
/* harmony export */ });
/* unused harmony export revisionAfter */
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65471);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24153);
/* harmony import */ var _release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99937);
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35139);
/* harmony import */ var _release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90831);
// Helm's status does not say whether a revision worked. It calls a revision deployed before a pod has started, and it
// turns `failed` into `superseded` when a rollback from that revision fails, or when an upgrade follows a failed install.
// This file reads each revision's labels and description, and says who made it and how it ended.








const READS_AT_ONCE = 8;
const FAILURE = /^((Upgrade|Release|Rollback) ".*" failed|Interrupted while )/;
async function readPasts(releases) {
    const present = releases.filter(({ latest }) => latest);
    return (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_5__/* .mapInParallel */ .H)(present, READS_AT_ONCE, readPast);
}
async function readPast(located) {
    const records = await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .readHistory */ .Lu)(located.cluster, { namespace: located.namespace, name: located.settings.name });
    const past = [];
    for (const [index, record] of records.entries()) {
        const next = records[index + 1];
        // A deploy by hf, upgraded by hf from a sound history, has a true status, and need not be downloaded.
        const mayHideFailure = next && (!(0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOfRevision */ .Ap)(next) || !past.at(-1)?.worked);
        const content = !(0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOfRevision */ .Ap)(record) || mayHideFailure ? await record.content().catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G) : undefined;
        past.push(revisionAfter(past, located, record, content));
    }
    return past;
}
function revisionAfter(past, located, record, { description = '', deployedAt = '' } = {}) {
    const previous = past.at(-1);
    const labelled = (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOfRevision */ .Ap)(record);
    const leaving = previous && (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .leavingOf */ .i7)(previous.record);
    const goesBack = !labelled &&
        (/^Rollback |pending-rollback/.test(description) ||
            record.status === 'pending-rollback' ||
            // An uninstall overwrites the description.
            leaving?.run === (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runThatMade */ .CT)(record) ||
            // Helm describes a rollback that did not become ready as it does an install.
            (/^Release ".*" failed/.test(description) && Boolean(leaving || previous?.worked)));
    const restores = goesBack ? Number(/^Rollback to (\d+)$/.exec(description)?.[1]) || leaving?.target : undefined;
    const copied = past.find(({ number }) => number === restores);
    // A killed rollback has not labelled its revision.
    const run = (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__/* .runThatMade */ .CT)(record) || (goesBack && leaving && leaving.target === restores ? leaving.run : '');
    const unlabelled = { commit: (0,_release_labels_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .originalCommitOf */ .gW)(record) ?? '', workflow: '', attempt: '', request: '' };
    return {
        located,
        record,
        number: record.revision,
        time: Math.max(timeOf(record, Date.parse(deployedAt) || (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_6__/* .startOfRun */ .Dc)(run)), (previous?.time ?? 0) + 1),
        run,
        source: labelled ?? (run && !goesBack ? unlabelled : undefined),
        kind: goesBack ? rollbackKind(run, previous) : run ? 'deploy' : 'by hand',
        restores,
        original: copied && originalOf(copied),
        worked: looksSound(record) && !FAILURE.test(description) && (copied?.worked ?? true),
    };
}
/** By its status and labels alone, which tell all about a latest revision that is no rollback. */
function looksSound(record) {
    const verdict = (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .verdictOf */ .Vj)(record);
    // An uninstall overwrites the status and the description, so only the verdict tells that helm may have failed.
    // `--rollback` restores the uninstalled revision itself only if it was deployed.
    const wasDeployed = record.status === 'uninstalled' && (verdict !== 'incomplete' || (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .leavingOf */ .i7)(record)?.target === record.revision);
    return ((['deployed', 'superseded'].includes(record.status) || wasDeployed) &&
        !(0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__/* .hasRolloutState */ .$p)(record, 'failed') &&
        !(0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__/* .hasRolloutState */ .$p)(record, 'unconfirmed') &&
        !(0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_7__/* .awaitsPostsync */ .N5)(record) &&
        verdict !== 'failed' &&
        verdict !== 'unverified');
}
/** Whether a rollback may choose it by itself: it worked, and nobody has set out to leave it. */
function isFallback({ worked, record }) {
    return worked && !(0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_4__/* .leavingOf */ .i7)(record);
}
function isRollback({ kind }) {
    return kind.startsWith('rollback');
}
function originalOf(revision) {
    return revision.original ?? revision;
}
function titleOf({ settings, namespace }) {
    return (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseTitle */ .KU)({ ...settings, namespace });
}
function rollbackKind(run, previous) {
    if (run)
        return 'rollback';
    return previous?.record.status === 'failed' && previous.kind === 'deploy' ? 'rollback by helm' : 'rollback by hand';
}
/** The server's clock gives the second. A client's clock only orders what happened within it. */
function timeOf({ created, modified }, byClient) {
    const second = +(created ?? modified);
    return Math.min(Math.max(byClient, second), second + 999);
}


/***/ }),

/***/ 88967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ registerPastSecrets),
/* harmony export */   J: () => (/* binding */ registerInstalledSecrets)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65471);
/* harmony import */ var _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32318);
/* harmony import */ var _release_deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76061);
/* harmony import */ var _release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64389);
/* harmony import */ var _release_prepare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17475);
/* harmony import */ var _deployed_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97601);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93719);
/* harmony import */ var _values_if_possible_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24613);









/**
 * Tells the redactor the secrets of a release as the cluster has it now. Call it before showing what helm said of the
 * release: its notes may print a password that the chart has just generated. Pass helm's words through the function
 * that it returns, which also hides the doubtful guesses about another tool's revision.
 */
async function registerInstalledSecrets(release, services) {
    const suspects = await registerAndSuspect(release, services).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G);
    return (said) => suspects?.redact(said) ?? said;
}
/**
 * Call it before naming an object of these revisions, and pass the name through `redactProgramOutput`: a chart may have
 * made it from a secret that `values`, which are today's, no longer have.
 */
async function registerPastSecrets(revisions, values, redactor) {
    const today = todayOf(values, redactor);
    for (const revision of revisions)
        await (0,_deployed_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .registerDeployedSecrets */ .r)(revision, today, redactor).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G);
}
function todayOf(values, redactor) {
    const short = (_object, _path, text) => (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_7__/* .wordSpans */ .cK)(text, redactor.shortSecrets);
    return (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .markedFields */ .Wu)(_places_js__WEBPACK_IMPORTED_MODULE_5__/* .VALUES */ .tT, values ? (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .valueTextsOf */ .td)(values) : new Map(), short, redactor);
}
async function registerAndSuspect(release, services) {
    const { redactor } = services;
    const { name, namespace } = release.settings;
    const cluster = await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .clusterOf */ .es)(release, services);
    const [latest] = (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .canReadReleases */ .Tu)(cluster)
        ? await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .readReleases */ .tl)(cluster, [{ name, namespace }])
        : [await (0,_release_deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_2__/* .readThroughHelm */ .Q)(release)];
    // Where another tool put secrets, only the helmfile can tell.
    const values = latest && (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .isForeign */ .jq)(latest) ? await (0,_values_if_possible_js__WEBPACK_IMPORTED_MODULE_6__/* .valuesIfPossible */ .Z)(release, services) : undefined;
    const today = todayOf(values, redactor);
    if (!latest)
        return undefined;
    const { suspects } = await (0,_deployed_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .registerDeployedSecrets */ .r)(latest, today, redactor);
    if (latest.lastDeployed)
        await (0,_deployed_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .registerDeployedSecrets */ .r)(latest.lastDeployed, today, redactor);
    return (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .isForeign */ .jq)(latest) ? suspects : undefined;
}


/***/ }),

/***/ 59788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ succeeded)
/* harmony export */ });
function succeeded(outcome) {
    return outcome.failure === undefined && outcome.releases.every(({ result }) => result === 'done');
}


/***/ }),

/***/ 99937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   KF: () => (/* binding */ commitLabel),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   PQ: () => (/* binding */ markText),
/* harmony export */   a4: () => (/* binding */ branchMark),
/* harmony export */   gW: () => (/* binding */ originalCommitOf),
/* harmony export */   l0: () => (/* binding */ lastCommitOf),
/* harmony export */   pM: () => (/* binding */ passedLabel),
/* harmony export */   tJ: () => (/* binding */ deployedCommitOf)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43159);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90831);



/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit';
/**
 * `v1.REVISION.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a shard which did not have this release. It is
 * a separate label, because the gate reads the commit label as the commit that the revision came from.
 */
const PASSED_LABEL = 'hf-action/passed';
const HASH_LENGTH = 16;
function markOf({ commit, parent, time, branch }) {
    return {
        commit: commit.slice(0, HASH_LENGTH),
        parent: parent.slice(0, HASH_LENGTH) || '0',
        time,
        branch: branch ? branchMark(branch) : '0',
    };
}
function branchMark(ref) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(ref).slice(0, 8);
}
function markText({ commit, parent, time, branch }) {
    return [commit, parent, time, branch].join('.');
}
/** A run outside a git checkout has no mark, and must still overwrite the label that Helm would copy. */
function commitLabel(mark) {
    return { [COMMIT_LABEL]: mark ? (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(markText(mark)) : 'none' };
}
function passedLabel(revision, mark) {
    return { [PASSED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, markText(mark)) };
}
/** The commits in both labels. */
function marksOf(release) {
    return [(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL), (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, PASSED_LABEL)].flatMap(([commit = '', parent = '', time, branch = '']) => /^[\da-f]+$/.test(commit) ? { commit, parent, time: Number(time), branch } : []);
}
/** The short hash of the last commit that deployed the release or found it unchanged. */
function lastCommitOf(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL)[0] || undefined;
}
/** The same, but undefined if the revision was made by Helmfile or by running helm by hand. */
function deployedCommitOf(release) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runThatMade */ .CT)(release) ? lastCommitOf(release) : undefined;
}
/** The commit that made the revision, unless a later one has found it unchanged and so replaced the label. */
function originalCommitOf(release) {
    return release.wasRelabelled?.(COMMIT_LABEL) ? undefined : deployedCommitOf(release);
}


/***/ }),

/***/ 19595:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ sourceOfRevision),
/* harmony export */   B9: () => (/* binding */ leavingLabel),
/* harmony export */   D6: () => (/* binding */ removedAfter),
/* harmony export */   DF: () => (/* binding */ STAYING_LABEL),
/* harmony export */   Id: () => (/* binding */ verdictLabel),
/* harmony export */   Nd: () => (/* binding */ removedWith),
/* harmony export */   U4: () => (/* binding */ removedAnnotation),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   hh: () => (/* binding */ SHARD),
/* harmony export */   i7: () => (/* binding */ leavingOf),
/* harmony export */   oD: () => (/* binding */ deployLabel),
/* harmony export */   sg: () => (/* binding */ removedWithAnnotation),
/* harmony export */   zW: () => (/* binding */ deploySource)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43159);


/** `v1.REVISION.COMMIT.WORKFLOW.ATTEMPT.REQUEST`. Unlike the commit label, no later run rewrites it. */
const DEPLOY_LABEL = 'hf-action/deploy';
/** `v1.REVISION.VERDICT`: what Helm's status does not say of a revision. */
const VERDICT_LABEL = 'hf-action/verdict';
/** `v1.REVISION.TARGET.RUN`: a rollback set out to leave this revision for another. It is written before helm starts. */
const LEAVING_LABEL = 'hf-action/leaving';
/** `v1.NAMESPACE/NAME,…`: while this revision was the latest, runs did nothing but uninstall these other releases. */
const REMOVED_ANNOTATION = 'hf-action/removed';
/** `v1.REVISION.later`: the same without the names. It is only read. */
const REMOVAL_LABEL = 'hf-action/removal';
/** `v1.NAMESPACE/NAME,…`: the deploy that made this revision also uninstalled these releases. */
const REMOVED_WITH_ANNOTATION = 'hf-action/removed-with';
const MAX_REMOVED = 200;
const SHARD = 'shard';
function deploySource(commit, { shard, selectors = [], }, env) {
    const number = (text = '') => (/^\d{1,16}$/.test(text) ? text : '');
    return {
        commit: commit?.slice(0, 16) ?? '',
        workflow: number(env.GITHUB_RUN_ID),
        attempt: number(env.GITHUB_RUN_ATTEMPT).slice(0, 4),
        request: shard ? SHARD : (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(selectors).slice(0, 8),
    };
}
function deployLabel(revision, source) {
    const fields = [source.commit, source.workflow, source.attempt, source.request];
    return { [DEPLOY_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, ...fields.map((field) => field || '0')) };
}
function sourceOfRevision(release) {
    const fields = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, DEPLOY_LABEL).map((field) => (field === '0' ? '' : field));
    const [commit = '', workflow = '', attempt = '', request] = fields;
    return request ? { commit, workflow, attempt, request } : undefined;
}
/**
 * - `unverified`: `--verify` was to run, and was not seen to end.
 * - `incomplete`: the revision is sound, but another part of its deploy failed.
 * - `completed`: a later attempt has finished that deploy.
 */
const VERDICTS = ['unverified', 'passed', 'incomplete', 'completed', 'failed'];
function verdictLabel(revision, verdict) {
    return { [VERDICT_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, verdict) };
}
function verdictOf(release) {
    return VERDICTS.find((verdict) => verdict === (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, VERDICT_LABEL)[0]);
}
function leavingLabel(revision, { target, run }) {
    return { [LEAVING_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, target, run) };
}
const STAYING_LABEL = { [LEAVING_LABEL]: 'none' };
function leavingOf(release) {
    const [target, run] = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, LEAVING_LABEL);
    return run ? { target: Number(target), run } : undefined;
}
/** Adds to what the revision has already. Each release is `namespace/name`. */
function removedAnnotation(release, removed) {
    return withNames(release, REMOVED_ANNOTATION, removed);
}
function removedWithAnnotation(release, removed) {
    return withNames(release, REMOVED_WITH_ANNOTATION, removed);
}
function removedWith(release) {
    return namesIn(release, REMOVED_WITH_ANNOTATION);
}
/** An empty name stands for releases whose names were not recorded. */
function removedAfter(release) {
    const hasUnnamed = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, REMOVAL_LABEL)[0] === 'later';
    return [...(hasUnnamed ? [''] : []), ...namesIn(release, REMOVED_ANNOTATION)];
}
function withNames(release, annotation, names) {
    const all = new Set([...namesIn(release, annotation), ...names]);
    return { [annotation]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)([...all].slice(-MAX_REMOVED).join(',')) };
}
function namesIn({ annotations = {} }, annotation) {
    const named = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)({ labels: annotations }, annotation).join('.');
    return named ? named.split(',') : [];
}


/***/ }),

/***/ 90831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ runLabel),
/* harmony export */   CT: () => (/* binding */ runThatMade),
/* harmony export */   Dc: () => (/* binding */ startOfRun)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run';
function runLabel(revision, { id }) {
    return { [RUN_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, id) };
}
/** Empty for a revision that was made by Helmfile or by running helm by hand. */
function runThatMade(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(release, RUN_LABEL)[0] ?? '';
}
/** In milliseconds, by the run's own clock. 0 for no run. */
function startOfRun(id) {
    return Number.parseInt(id, 10) || 0;
}


/***/ }),

/***/ 29150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ inColumns)
/* harmony export */ });
/** A line for each row, with each cell padded to the width of its column and no white space at the end. */
function inColumns(rows, separator = '  ') {
    const widths = [];
    for (const row of rows) {
        for (const [column, cell] of row.entries())
            widths[column] = Math.max(widths[column] ?? 0, cell.length);
    }
    const padded = (cell, column) => cell.padEnd(widths[column] ?? 0);
    return rows.map((row) => row.map(padded).join(separator).trimEnd());
}


/***/ }),

/***/ 72744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notReviewedIcon: () => (/* binding */ notReviewedIcon),
/* harmony export */   notReviewedIn: () => (/* binding */ notReviewedIn),
/* harmony export */   notReviewedNotes: () => (/* binding */ notReviewedNotes),
/* harmony export */   notReviewedTally: () => (/* binding */ notReviewedTally)
/* harmony export */ });
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30031);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56161);



const MAX_VALUES = 40;
const MAX_NAMED = 10;
/** The most urgent first. */
const RELATIONS = {
    broken: 'Not reviewed, since this change breaks it',
    touched: 'Not reviewed, although this change touches it',
    untouched: 'Not reviewed, and not touched by this change',
};
function notReviewedIn(plans) {
    return plans.flatMap(({ releases }) => releases).filter(({ notReviewed }) => notReviewed);
}
/** The icon that such releases call for, if there are any. A review with one never has a green tick. */
function notReviewedIcon(plans) {
    const releases = notReviewedIn(plans);
    if (releases.length === 0 && !(0,_unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .unshownTally */ .D)(plans))
        return undefined;
    return releases.some(({ notReviewed }) => notReviewed?.change === 'broken') ? '❌' : '⚠️';
}
/** For the end of a headline, such as " · 2 not reviewed, 1 broken by this change". Empty if all were reviewed. */
function notReviewedTally(plans) {
    const releases = notReviewedIn(plans);
    if (releases.length === 0)
        return '';
    const parts = ['broken', 'touched'].flatMap((change) => {
        const { length } = releases.filter(({ notReviewed }) => notReviewed?.change === change);
        return length > 0 ? `${length} ${change}` : [];
    });
    return ` · ${releases.length} not reviewed${parts.length > 0 ? `, ${parts.join(' and ')} by this change` : ''}`;
}
/**
 * One note for each release that the change touches, and one for each cause among the others. Each has the form of a
 * plan's notes: our own words, a colon, and then users' text.
 */
function notReviewedNotes(plans) {
    const groups = new Map();
    for (const [change, relation] of Object.entries(RELATIONS)) {
        for (const plan of plans) {
            for (const release of plan.releases) {
                const { notReviewed } = release;
                if (notReviewed?.change !== change)
                    continue;
                const lines = [...whatChanged(release, notReviewed), notReviewed.cause];
                const key = [change, ...lines].join('\n');
                const titles = groups.get(key)?.titles ?? [];
                titles.push((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseTitle */ .KU)(release) + (plans.length > 1 ? ` in ${plan.environment}` : ''));
                groups.set(key, { relation, titles, lines });
            }
        }
    }
    return [...groups.values()].map(({ relation, titles, lines }) => [`${relation}: ${firstOf(titles, MAX_NAMED).join(', ')}`, ...lines].join('\n'));
}
function whatChanged({ chart, fromVersion, toVersion }, { change, values, chartFiles = [] }) {
    if (change === 'untouched')
        return [];
    const versions = [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ');
    const lines = [
        `chart ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .chartWithoutLogin */ ["in"])(chart)} ${versions}`.trimEnd(),
        ...(chartFiles.length > 0 ? [`changed in the chart: ${firstOf(chartFiles, MAX_NAMED).join(', ')}`] : []),
        ...firstOf(values.map(valueLine), MAX_VALUES),
    ];
    return lines.map((line) => `  ${line}`);
}
function valueLine({ path, before, after }) {
    if (before === undefined)
        return `+ ${path}: ${after}`;
    return after === undefined ? `- ${path}: ${before}` : `~ ${path}: ${before} → ${after}`;
}
function firstOf(items, most) {
    return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items];
}


/***/ }),

/***/ 76013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ resultText),
/* harmony export */   eS: () => (/* binding */ outcomeVerdict),
/* harmony export */   vi: () => (/* binding */ terminalOutcome)
/* harmony export */ });
/* harmony import */ var _plan_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59788);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29150);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(446);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45129);





const TALLIES = {
    failed: ({ result }) => result === 'failed',
    done: ({ result, dryRun }) => result === 'done' && !dryRun,
    'passed a dry run': ({ result, dryRun }) => result === 'done' && dryRun === true,
    'not tried': ({ result }) => result === 'not tried',
    undone: ({ undo }) => undo?.undone === true,
    'not undone': ({ undo }) => undo?.undone === false,
};
function outcomeVerdict(outcomes) {
    const releases = outcomes.flatMap((outcome) => outcome.releases);
    const real = releases.filter(({ dryRun }) => !dryRun);
    const dry = releases.length - real.length;
    if (outcomes.every(_plan_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .succeeded */ .g)) {
        if (releases.length === 0)
            return 'Nothing to deploy';
        if (real.length === 0)
            return `Dry run of ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(dry, 'release')}, which changed nothing`;
        const verb = releases.some(({ action }) => action === 'rollback') ? 'Rolled back' : 'Deployed';
        return `${verb} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(real.length, 'release')}${withWarnings(real)}${dry > 0 ? `; dry run of ${dry} more` : ''}`;
    }
    const tally = Object.entries(TALLIES).flatMap(([words, holds]) => {
        const number = releases.filter(holds).length;
        return number > 0 ? `${number} ${words}` : [];
    });
    return `The ${dry > 0 && real.length === 0 ? 'dry run' : 'deploy'} failed${tally.length > 0 ? `: ${tally.join(', ')}` : ''}`;
}
function terminalOutcome({ releases }) {
    const rows = [
        ['RELEASE', 'ACTION', 'VERSION', 'RESULT'],
        ...(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .withContextsInTitles */ .ZE)(releases).map((one) => [(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTitle */ .KU)(one), one.action, one.version, resultText(one)]),
    ];
    return [`Releases${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__.sentenceText)((0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .inContexts */ .SL)(releases), _lines_js__WEBPACK_IMPORTED_MODULE_1__/* .printableLine */ .oy)}:`, ...(0,_columns_js__WEBPACK_IMPORTED_MODULE_4__/* .inColumns */ .x)(rows)].join('\n');
}
/** It holds none of the user's or the cluster's text. */
function resultText(release) {
    const { result, seconds, undo, dryRun } = release;
    if (result === 'not tried')
        return result;
    if (dryRun)
        return `dry run${result === 'done' ? '' : ' failed'}, nothing changed`;
    const then = undo ? `; ${undo.undone ? undo.detail : 'not undone'}` : '';
    return `${result} ${result === 'done' ? 'in' : 'after'} ${seconds} s${withWarnings([release])}${then}`;
}
function withWarnings(releases) {
    const number = releases.flatMap(({ warnings = [] }) => warnings).length;
    return number > 0 ? `, with ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(number, 'warning')}` : '';
}


/***/ }),

/***/ 45129:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GC: () => (/* binding */ wordFor),
/* harmony export */   KA: () => (/* binding */ versionText),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   SL: () => (/* binding */ inContexts),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   VF: () => (/* binding */ comparisonText),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   ZE: () => (/* binding */ withContextsInTitles),
/* harmony export */   eD: () => (/* binding */ objectCounts),
/* harmony export */   qj: () => (/* binding */ actionOf),
/* harmony export */   sentenceText: () => (/* binding */ sentenceText)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39232);
/* harmony import */ var _not_reviewed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72744);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56161);




const ACTION_WORDS = {
    install: 'to install',
    upgrade: 'to upgrade',
    regenerate: 'only in generated values',
    mend: 'with drift',
    uninstall: 'to uninstall',
    abandon: 'left running',
};
function count(number, noun) {
    return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
/** A release's action, telling apart two upgrades that no edit caused: fixing drift, and new random values only. */
function actionOf({ action, changes, reason }) {
    if (action !== 'upgrade' || reason || changes.length === 0)
        return action;
    if (changes.every(({ drift }) => drift))
        return 'mend';
    return changes.every(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyRandom */ .u_) ? 'regenerate' : action;
}
/** Such as "2 releases change: 1 to install, 1 to upgrade (5 unchanged)". */
function verdict(plans) {
    const reviewed = plans.flatMap((plan) => plan.releases).filter(({ notReviewed }) => !notReviewed);
    const rest = (0,_not_reviewed_js__WEBPACK_IMPORTED_MODULE_1__.notReviewedTally)(plans) + (0,_unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .unshownTally */ .D)(plans);
    if (plans.length === 0)
        return _unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .NOTHING_TOUCHED */ .X;
    if (rest && reviewed.length === 0)
        return `No release could be compared${rest}`;
    // "No changes" must not stand over a change that could not be shown.
    if (!reviewed.some(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq) && plans.some(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .needsReview */ .mF))
        return `${count(reviewed.length, 'release')} unchanged${rest}`;
    return verdictOn(reviewed) + rest;
}
function verdictOn(releases) {
    const changed = releases.filter(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq);
    if (changed.length === 0)
        return `No changes in ${count(releases.length, 'release')}`;
    const actions = changed.map(actionOf);
    const parts = tally(Object.entries(ACTION_WORDS).map(([action, words]) => [actions.filter((one) => one === action).length, words]));
    const aside = tally([
        [changed.filter(({ waiting }) => waiting).length, 'already waiting'],
        [releases.length - changed.length, 'unchanged'],
    ]);
    return `${count(changed.length, 'release')} ${changed.length === 1 ? 'changes' : 'change'}: ${parts}${aside && ` (${aside})`}`;
}
/** The verdict, and how much of it could hurt. */
function headline(plans, risks) {
    const high = risks.filter(({ risk }) => risk.severity === 'high').length;
    if (risks.length === 0)
        return verdict(plans);
    if (high === risks.length)
        return `${verdict(plans)} · ${count(high, 'high risk')}`;
    return `${verdict(plans)} · ${count(risks.length, 'risk')}${high > 0 ? `, ${high} high` : ''}`;
}
function comparisonText({ comparison, releases }) {
    switch (comparison.kind) {
        case 'deployed':
            return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Compared with the deployed releases${inContexts(releases)}`;
        case 'live':
            return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Compared with the live objects${inContexts(releases)}`;
        case 'revision':
            return [`Compared with the base revision ${comparison.commit.slice(0, 7)}, not with a cluster`];
    }
}
/** Such as " in the context prod", with its leading space. Empty where no kubeconfig is involved. */
function inContexts(releases) {
    const contexts = contextsOf(releases);
    if (contexts.length === 0)
        return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ``;
    return contexts.length === 1 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` in the context ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(contexts)}` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` in the contexts ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(contexts)}`;
}
/** Where the releases are in several contexts, each one's title says which, also if no helmfile names it. */
function withContextsInTitles(releases) {
    if (contextsOf(releases).length < 2)
        return releases;
    return releases.map((release) => ({ ...release, kubeContext: release.context || release.kubeContext }));
}
function contextsOf(releases) {
    return [...new Set(releases.flatMap(({ context }) => context || []))];
}
function versionText({ fromVersion, toVersion }) {
    return [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ');
}
/** Such as "1 added, 2 changed". */
function objectCounts(changes) {
    const words = changes.map(wordFor);
    const order = ['added', 'changed', 'removed', 'left behind', 'regenerated', 'drifted'];
    return tally(order.map((word) => [words.filter((one) => one === word).length, word]));
}
function wordFor(change) {
    if (change.drift)
        return 'drifted';
    if (change.kept)
        return 'left behind';
    return (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyRandom */ .u_)(change) ? 'regenerated' : { add: 'added', modify: 'changed', remove: 'removed' }[change.change];
}
/** `quote` gets each piece of users' text. */
function sentenceText(sentence, quote) {
    return sentence.map((part, index) => (index % 2 === 0 ? part : quote(part))).join('');
}
function tally(counts) {
    return counts.flatMap(([number, words]) => (number > 0 ? `${number} ${words}` : [])).join(', ');
}


/***/ }),

/***/ 31245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ ProgressReporter)
/* harmony export */ });
/* harmony import */ var _base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75685);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33725);


const MARKS = { progressing: '…', ready: '✓', failed: '✗' };
/** A block taller than the terminal cannot be redrawn. */
const MAX_ROWS = 15;
const TICK_MS = 1000;
/** Shows all rollouts of a run: as one live table on a terminal, elsewhere as a line for each change. */
class ProgressReporter {
    #log;
    #live;
    #releases = new Map();
    /** The releases that are being deployed, with what is done to each and since when. */
    #busy = new Map();
    #queued = [];
    constructor(log, { live }) {
        this.#log = log;
        this.#live = live;
    }
    /** Shows these releases as queued until their turn comes, and keeps the table's clocks running during `work`. */
    async whileQueued(names, work) {
        if (!this.#live)
            return work();
        this.#queued = names;
        const ticker = setInterval(() => this.#draw(), TICK_MS).unref();
        try {
            await work();
        }
        finally {
            clearInterval(ticker);
            this.#queued = [];
            this.#draw();
        }
    }
    /** Shows a release with the time that `work` has taken so far. */
    async whileBusy(name, doing, work) {
        if (!this.#live)
            return work();
        this.#queued = this.#queued.filter((other) => other !== name);
        this.#busy.set(name, { doing, since: Date.now() });
        this.#draw();
        try {
            return await work();
        }
        finally {
            this.#busy.delete(name);
            this.#draw();
        }
    }
    /** `name` leads each line; it may be empty. */
    forRelease(name) {
        const key = Symbol(name);
        const label = name && `${name}: `;
        return {
            onProgress: (statuses) => {
                const before = this.#releases.get(key)?.statuses ?? [];
                this.#releases.set(key, { label, statuses });
                const changed = statuses.filter((status, index) => lineOf(status) !== lineOf(before[index]));
                if (this.#live)
                    this.#draw();
                else
                    for (const status of changed.filter(({ detail }) => !detail.startsWith('waiting for')))
                        this.#log.info(label + lineOf(status));
            },
            onLogLine: ({ pod, container, text }) => this.#log.info(`${label}[${pod}/${container}] ${(0,_base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .D)(text)}`),
            done: () => {
                const last = this.#releases.get(key)?.statuses ?? [];
                this.#releases.delete(key);
                if (!this.#live)
                    return;
                this.#draw();
                for (const status of last)
                    this.#log.info(label + lineOf(status));
            },
        };
    }
    #draw() {
        const rollouts = [...this.#releases.values()];
        const rowsOf = ({ label, statuses }) => statuses.map((status) => ({ ...status, title: label + (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeResource */ .w9)(status) }));
        const rows = [
            ...[...this.#busy].flatMap(([title, { doing, since }]) => [
                { state: 'progressing', title, detail: `${doing}, ${elapsed(since)}` },
                ...rollouts.filter(({ label }) => label === `${title}: `).flatMap(rowsOf),
            ]),
            ...rollouts.filter(({ label }) => !this.#busy.has(label.slice(0, -2))).flatMap(rowsOf),
        ];
        const shown = (rows.length > MAX_ROWS ? rows.filter(({ state }) => state !== 'ready') : rows).slice(0, MAX_ROWS);
        const width = Math.max(0, ...shown.map(({ title }) => title.length));
        const lines = shown.map(({ state, title, detail }) => `${MARKS[state]} ${title.padEnd(width)}  ${oneLine(detail)}`);
        if (shown.length < rows.length)
            lines.push(`  and ${rows.length - shown.length} more`);
        if (this.#queued.length > 0)
            lines.push(`  ${this.#queued.length} queued: ${this.#queued.join(', ')}`);
        this.#log.live(lines);
    }
}
function elapsed(since) {
    const seconds = Math.floor((Date.now() - since) / 1000);
    return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function lineOf(status) {
    return status ? `${MARKS[status.state]} ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeResource */ .w9)(status)} ${oneLine(status.detail)}` : '';
}
function oneLine(text) {
    return (0,_base_system_controls_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutControls */ .D)(text).replace(/\s+/g, ' ');
}


/***/ })

};
//# sourceMappingURL=pipeline-deploy-locks-locks.7684.js.map
