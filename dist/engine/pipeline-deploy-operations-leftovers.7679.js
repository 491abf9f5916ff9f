export const id = 7679;
export const ids = [7679];
export const modules = {

/***/ 27091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ retry),
/* harmony export */   Sz: () => (/* binding */ TryAgain),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

/** What an attempt returns in place of a result, to be run again after a wait. */
class TryAgain {
    waitMs;
    constructor(waitMs) {
        this.waitMs = waitMs;
    }
}
/**
 * Runs `attempt` until it gives a result or throws. The policy is the caller's: `attempt` is told how many tries have
 * failed, and decides whether another is worth it and after how long. `signal` ends a wait, with its reason.
 */
async function retry(attempt, signal) {
    for (let failures = 0;; failures++) {
        const result = await attempt(failures);
        if (!(result instanceof TryAgain))
            return result;
        await pause(result.waitMs, signal);
    }
}
/** An abort rejects with the signal's own reason, where Node's timer would wrap it in an `AbortError`. */
function pause(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(1, milliseconds), undefined, { signal }).catch(() => signal?.throwIfAborted());
}


/***/ }),

/***/ 77679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   startSweep: () => (/* binding */ startSweep)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(24807);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27091);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2328);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62682);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88432);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91791);
/* harmony import */ var _mask_before_helm_output_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88967);
/* harmony import */ var _plan_holders_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79007);
/* harmony import */ var _plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97182);
/* harmony import */ var _plan_preflight_three_way_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2034);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(39232);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4436);
/* harmony import */ var _handovers_spare_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61147);
/* harmony import */ var _warnings_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72579);
/* harmony import */ var _recover_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(38899);
// Helm upgrades from the last deployed revision, and does not look at the failed ones after it. What only those added
// would stay for ever. `plan/leftovers/` finds it, and this file removes it: fields before helm runs, since one of them
// may be what keeps the pods from starting, and whole objects once a new revision is deployed, since the failed pods
// may still use them.
//
// Example: failed revision 2 added ConfigMap `extra`, and a variable that reads it. Revision 3 has neither. The
// variable is removed from the Deployment, helm upgrades, and then `extra` is deleted.

















const MAX_TRIES = 5;
/**
 * Removes leftover fields now, and gives the function that removes leftover objects. Call that whenever a new revision
 * may have been deployed. What cannot be removed is named in a warning, and fails nothing.
 */
async function startSweep(located, nextRevision, run) {
    const giveUp = (why) => (0,_warnings_js__WEBPACK_IMPORTED_MODULE_13__/* .warnAbout */ .M)(located, `cannot remove what its failed revisions left: ${why}`, run);
    let failures;
    await attempt(async () => {
        failures = await (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .failuresOf */ .dJ)(located);
        if (!failures)
            return;
        await (0,_mask_before_helm_output_js__WEBPACK_IMPORTED_MODULE_7__/* .registerPastSecrets */ .D)(failures.revisions, nextRevision.prepared.values, run.services.redactor);
        await sweepBefore(failures, await nextRevision.manifest(), located, run);
    }, giveUp);
    const finish = async () => {
        if (!failures || run.services.runtime.signal.aborted)
            return;
        const { latest } = await (0,_recover_js__WEBPACK_IMPORTED_MODULE_14__/* .relocate */ .sU)(located, run);
        if (latest?.status !== 'deployed')
            return;
        await sweepAfter(failures, (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_11__/* .manifestWithHooks */ .au)(await latest.content()), located, run);
        failures = undefined;
    };
    return () => attempt(finish, giveUp);
}
async function sweepBefore(failures, manifest, located, run) {
    const { name, serverSide, syncArgs, args } = located.settings;
    const asked = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .lastValue */ .ku)([...syncArgs, ...args], '--server-side') ?? serverSide;
    const staysOnServer = located.helm.version.major === 4 && asked !== 'false';
    // The upgrade may drop the failed revisions from the history, so they are downloaded now.
    await failures.revisions[0]?.content();
    for (const leftover of await (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .leftoversOf */ .Kz)(failures, manifest, located)) {
        if (!leftover.next || (leftover.isServerSide && staysOnServer))
            continue;
        // The server may refuse the object without the rest of the upgrade. It is tried again afterwards.
        await attempt(() => removeFields(leftover, 'before helm', located, run), (why) => run.services.runtime.log.debug(`${name}: ${why}`));
    }
}
async function sweepAfter(failures, manifest, located, run) {
    const warn = (text) => (0,_warnings_js__WEBPACK_IMPORTED_MODULE_13__/* .warnAbout */ .M)(located, text, run);
    for (const hook of await (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .missedInstallHooks */ .xG)(failures, manifest)) {
        warn(`the install hook ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_15__/* .objectTitle */ .UP)(hook)} never succeeded, and an upgrade does not run it. Apply it from \`helm get hooks ${located.settings.name}\`, or destroy the release and deploy it again`);
    }
    for (const leftover of await (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .leftoversOf */ .Kz)(failures, manifest, located)) {
        await attempt(() => (leftover.next ? removeFields(leftover, 'after helm', located, run) : removeObject(leftover, located, run)), (why) => warn(`${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_15__/* .objectTitle */ .UP)(leftover.ref)} stays as failed revision ${leftover.revision} left it: ${why}`));
    }
}
async function removeFields(leftover, moment, located, run) {
    const live = await (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .liveObjectOf */ .XH)(leftover, located);
    if (!live)
        return;
    const cleaned = (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .cleanedObject */ .Ej)(leftover, live, moment);
    if ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(cleaned, live))
        return;
    // Unlike an update, a patch needs no permission that helm itself does not need.
    const patch = (0,_plan_preflight_three_way_js__WEBPACK_IMPORTED_MODULE_10__/* .mergePatch */ .b)(live, cleaned);
    const metadata = {
        ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_16__/* .isObject */ .Gv)(patch.metadata) && patch.metadata),
        resourceVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_16__/* .textAt */ .$6)(live, 'metadata', 'resourceVersion'),
    };
    const stored = await located.cluster.patch(leftover.ref, { ...patch, metadata }, { fieldManager: 'helm' });
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_16__/* .textAt */ .$6)(stored, 'metadata', 'resourceVersion') === metadata.resourceVersion)
        return;
    const fields = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .fieldChanges */ .wV)(live, cleaned).map(({ path }) => (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(path));
    (0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_6__/* .quotingLog */ .qP)(run.services.runtime.log, run.services.redactor).info(`${located.settings.name}: undid ${fields.join(', ')} of ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_15__/* .objectTitle */ .UP)(leftover.ref)}, left by failed revision ${leftover.revision}`);
}
async function removeObject(leftover, located, run) {
    const live = await (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .liveObjectOf */ .XH)(leftover, located);
    if (!live)
        return;
    const reason = (await (0,_plan_leftovers_find_js__WEBPACK_IMPORTED_MODULE_9__/* .reasonToKeep */ .RO)(leftover, live, located)) ?? (await (0,_handovers_spare_js__WEBPACK_IMPORTED_MODULE_12__/* .claimOn */ ._3)((0,_plan_holders_js__WEBPACK_IMPORTED_MODULE_8__/* .liveObject */ .yA)(leftover.ref, live), located, run));
    if (reason)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(reason);
    // Another release of this run may be taking it over.
    const preconditions = { resourceVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_16__/* .textAt */ .$6)(live, 'metadata', 'resourceVersion') };
    await located.cluster.delete(leftover.ref, { preconditions });
    (0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_6__/* .quotingLog */ .qP)(run.services.runtime.log, run.services.redactor).info(`${located.settings.name}: removed ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_15__/* .objectTitle */ .UP)(leftover.ref)}, left by failed revision ${leftover.revision}`);
}
/** Starts over when somebody has written the object in between, and hands any other refusal to `report`. */
async function attempt(work, report) {
    await (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .retry */ .L5)((failures) => work().catch((error) => {
        if ((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStatus */ .Ro)(error, 409) && failures + 1 < MAX_TRIES)
            return new _base_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .TryAgain */ .Sz(0);
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        return report((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }));
}


/***/ }),

/***/ 97182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ej: () => (/* binding */ cleanedObject),
  dJ: () => (/* binding */ failuresOf),
  Kz: () => (/* binding */ leftoversOf),
  XH: () => (/* binding */ liveObjectOf),
  xG: () => (/* binding */ missedInstallHooks),
  RO: () => (/* binding */ reasonToKeep)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/manifest/pairs.js + 1 modules
var pairs = __webpack_require__(94547);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/owners.js
var owners = __webpack_require__(92046);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/items.js
var items = __webpack_require__(59556);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/observe.js
var observe = __webpack_require__(54220);
;// CONCATENATED MODULE: ./lib/pipeline/plan/leftovers/fields.js
/**
 * Helm patches an object by comparing the last deployed revision with the next. A failed revision in between is not
 * looked at, so a field that only it had stays for ever. For a custom resource Helm does not look at the live object
 * either, so even a value that the failed revision changed stays.
 *
 * With `env: [A]` deployed, `env: [A, B]` failed and `env: [A]` next, the patch is empty and the live object keeps B.
 * Here the four are walked side by side, and B is dropped because the live object still has it as the failed revision
 * declared it. What somebody else has changed since is left alone.
 */





/** Others write to these maps as well, so they are never dropped whole. */
const SHARED_MAP = /\.(labels|annotations)$|^\.data$/;
const NOT_OURS = /^\.(status|apiVersion)$|^\.metadata\.(?!labels|annotations|finalizers)|\/managed-by"\]$/;
/** The live object without what only the failed revision added. With `restores`, what it changed is put right too. */
function withoutLeftovers({ live, failed, next, base }, restores) {
    const declared = (0,observe/* withEncodedData */.J)(failed);
    const root = {
        live,
        failed: declared,
        seen: (0,observe/* observe */.l)(declared, live, []),
        next: (0,observe/* withEncodedData */.J)(next),
        base: base && (0,observe/* withEncodedData */.J)(base),
        path: '',
    };
    return cleaned(root, restores);
}
function cleaned(place, restores) {
    const { live, failed, seen, next, base, path } = place;
    if ((0,external_node_util_.isDeepStrictEqual)(failed, next) || NOT_OURS.test(path))
        return live;
    if (isAbsent(failed))
        return restores && isAbsent(live) && !(0,fields/* isBlank */.z3)(next) ? next : live;
    if (isAbsent(live))
        return live;
    if ((0,json/* isObject */.Gv)(live) && (0,json/* isObject */.Gv)(failed) && ((0,json/* isObject */.Gv)(next) || SHARED_MAP.test(path)))
        return cleanedMap(place, restores);
    const items = Array.isArray(live) && Array.isArray(next) ? cleanedList(place, restores) : undefined;
    if (items)
        return items;
    if (!(0,external_node_util_.isDeepStrictEqual)(seen, failed))
        return live;
    if (!isAbsent(next))
        return restores ? next : live;
    return isAbsent(base) && !((0,fields/* isContainer */.u_)(failed) && (0,fields/* isBlank */.z3)(failed)) ? undefined : live;
}
function cleanedMap(place, restores) {
    const steps = new Map([...(0,fields/* childrenOf */.LU)(place.live), ...(0,fields/* childrenOf */.LU)(place.next)].map(({ key, step }) => [`${key}`, step]));
    const entries = [...steps].flatMap(([key, step]) => {
        const value = cleaned(below(place, step, (side) => (0,json/* dig */.rO)(side, key)), restores);
        return value === undefined ? [] : [[key, value]];
    });
    return Object.fromEntries(entries);
}
/** Undefined for a list whose items cannot be told apart. That is one value, which a patch replaces whole. */
function cleanedList(place, restores) {
    const itemsOf = (side) => (Array.isArray(side) ? side : []);
    const [live, failed, next] = [itemsOf(place.live), itemsOf(place.failed), itemsOf(place.next)];
    const identity = (0,items/* identityIn */.K)(failed);
    const isDistinct = (items) => new Set(items.map((item) => identity?.(item)).filter(Boolean)).size === items.length;
    if (!identity || !isDistinct(live) || !isDistinct(next))
        return undefined;
    return [...new Set([...live, ...next].map(identity))].flatMap((name) => {
        const itemIn = (side) => itemsOf(side).find((item) => identity(item) === name);
        const item = cleaned(below(place, `[${name}]`, itemIn), restores);
        return item === undefined ? [] : [item];
    });
}
function below(place, step, child) {
    const { live, failed, seen, next, base, path } = place;
    return {
        live: child(live),
        failed: child(failed),
        seen: child(seen),
        next: child(next),
        base: child(base),
        path: path + step,
    };
}
function isAbsent(value) {
    return value === undefined || value === null;
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/leftovers/find.js
// Helm upgrades by comparing the last deployed revision with the next, and skips the failed ones in between, although
// they may have changed the cluster. A leftover is an object that a skipped revision declared otherwise than the next
// does. If the next lacks it, the whole object is left over; otherwise some fields may be, which `fields.ts` finds.
//
// Example: revision 1 is deployed. Revision 2 adds ConfigMap `extra`, and fails. Revision 3 is like 1 again, so helm
// sees no difference, and `extra` would stay. It is deleted, unless it may hold data, has the policy `keep`, or existed
// before revision 2.










/** Deleting one of these deletes data, which is for a person to decide. */
const HOLDS_DATA = ['PersistentVolumeClaim', 'PersistentVolume', 'Namespace', 'CustomResourceDefinition'];
const READS_AT_ONCE = 8;
async function failuresOf(located) {
    const latest = (0,deployed/* installedRevision */.AB)(located);
    if (!latest || latest.status === 'deployed')
        return undefined;
    const history = (0,releases/* canReadReleases */.Tu)(located.cluster) ? await (0,releases/* readHistory */.Lu)(located.cluster, latest) : [latest];
    const last = history.findLast(({ status }) => ['deployed', 'superseded', 'uninstalled'].includes(status));
    const revisions = history.filter(({ revision }) => revision > (last?.revision ?? 0));
    // An install over a kept history gives its last record this description.
    const isReinstall = async () => (await last?.content())?.description === 'superseded by new release';
    const neverInstalled = last
        ? !latest.lastDeployed && (await isReinstall())
        : (0,releases/* canReadReleases */.Tu)(located.cluster) || latest.revision === 1;
    return { revisions, neverInstalled, base: latest.lastDeployed ?? latest };
}
/** By the manifests alone. `manifest` is that of the next revision. */
async function leftoversOf({ revisions, base }, manifest, { namespace }) {
    const objectsOf = (text) => new Map((0,parse/* parseManifest */.Ng)(text).map((resource) => [(0,pairs/* objectKey */.T)(resource, namespace), resource]));
    const skipped = revisions.filter(({ revision }) => revision !== base.revision);
    if (skipped.length === 0)
        return [];
    const [baseObjects, nextObjects] = [objectsOf((await base.content()).manifest), objectsOf(manifest)];
    await (0,parallel/* mapInParallel */.H)(skipped, READS_AT_ONCE, (release) => release.content());
    const found = new Map();
    for (const release of skipped) {
        const content = await release.content();
        for (const [key, { apiVersion, kind, name, body, ...resource }] of objectsOf(content.manifest)) {
            const [earlier, inBase, inNext] = [found.get(key), baseObjects.get(key), nextObjects.get(key)];
            // Helm itself deletes the first, and replaces the second.
            if ((inBase && !inNext) || inNext?.hooks.length)
                continue;
            found.set(key, {
                ref: { apiVersion: inNext?.apiVersion ?? apiVersion, kind, name, namespace: resource.namespace || namespace },
                revision: release.revision,
                failed: [body, ...(earlier?.failed ?? [])],
                since: earlier?.since ?? release,
                isServerSide: content.applyMethod === 'ssa' && (earlier?.isServerSide ?? true),
                base: inBase?.body,
                next: inNext?.body,
            });
        }
    }
    return [...found.values()].filter(({ failed, next }) => failed.some((body) => !(0,external_node_util_.isDeepStrictEqual)(body, next)));
}
/** Undefined where it is gone, was never made, or is no longer this release's. */
async function liveObjectOf({ ref }, { cluster, namespace, settings }) {
    const live = await cluster.get(ref);
    const mark = (key) => (0,json/* textAt */.$6)(live, 'metadata', 'annotations', `meta.helm.sh/release-${key}`);
    const isOurs = mark('name') === settings.name && mark('namespace') === namespace;
    return isOurs && !(0,json/* textAt */.$6)(live, 'metadata', 'deletionTimestamp') ? live : undefined;
}
/** The live object as it should be at one of the two moments. Before helm, fields only go. */
function cleanedObject({ failed, base, next }, live, moment) {
    if (!next)
        return live;
    const isAfter = moment === 'after helm';
    return failed.reduce((object, body) => withoutLeftovers({ live: object, failed: body, next, base: isAfter ? undefined : base }, isAfter), live);
}
/** Why a whole object that is left over is not deleted, if it is not. */
async function reasonToKeep({ ref, since }, live, { cluster }) {
    if ((0,json/* textAt */.$6)(live, 'metadata', 'annotations', 'helm.sh/resource-policy') === 'keep')
        return 'its resource policy keeps it';
    if (HOLDS_DATA.includes(ref.kind))
        return 'it may hold data';
    const record = await cluster.get((0,releases/* storageRef */.hv)(cluster, since), { metadataOnly: true }).catch((0,cluster_error/* ignoreStatus */.NK)(403));
    const [made, began] = [live, record].map((object) => Date.parse((0,json/* textAt */.$6)(object, 'metadata', 'creationTimestamp')));
    // The server counts whole seconds, so within one second only the object's writers can tell.
    const isHelmsAlone = (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').every((entry) => (0,owners/* isHelm */.$j)((0,json/* textAt */.$6)(entry, 'manager')) ||
        (0,json/* textAt */.$6)(entry, 'subresource') ||
        (0,json/* textAt */.$6)(entry, 'manager') === 'kube-controller-manager');
    return made > began || (made === began && isHelmsAlone) ? undefined : 'it was there before that revision';
}
/** The hooks of `manifest` that only an install runs, where the install failed before they had succeeded. */
async function missedInstallHooks({ revisions, neverInstalled }, manifest) {
    if (!neverInstalled)
        return [];
    const ran = (await revisions[0]?.content())?.hooks.filter(({ hasSucceeded }) => hasSucceeded) ?? [];
    return (0,parse/* parseManifest */.Ng)(manifest).filter(({ hooks, kind, name }) => hooks.some((event) => event.endsWith('-install')) &&
        !hooks.some((event) => event.endsWith('-upgrade')) &&
        !ran.some((hook) => hook.kind === kind && hook.name === name));
}


/***/ })

};
//# sourceMappingURL=pipeline-deploy-operations-leftovers.7679.js.map
