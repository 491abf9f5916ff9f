export const id = 7005;
export const ids = [7005];
export const modules = {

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


/***/ }),

/***/ 47005:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withLeftovers: () => (/* binding */ withLeftovers)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88432);
/* harmony import */ var _mask_before_helm_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88967);
/* harmony import */ var _risks_live_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49685);
/* harmony import */ var _risks_risk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39232);
/* harmony import */ var _unmasked_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51548);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97182);









/**
 * Adds to a plan what failed revisions have left in the cluster, and the install hooks that they never finished. It
 * shows names and no values, since the secrets of a failed revision may be unknown to this run.
 */
async function withLeftovers(step, redactor) {
    try {
        return await withFound(step, redactor);
    }
    catch (error) {
        // A damaged record of a failed revision must not stand in the way of the deploy that repairs the release.
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
            throw error;
        const sentence = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `what its failed revisions left cannot be told: ${redactor.redactMessage((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))}`;
        const risks = [...(step.plan.risks ?? []), { kind: 'leftover', severity: 'medium', sentence }];
        return { ...step, plan: { ...step.plan, risks } };
    }
}
async function withFound(step, redactor) {
    const { located, nextRevision, plan } = step;
    const failures = await (0,_find_js__WEBPACK_IMPORTED_MODULE_6__/* .failuresOf */ .dJ)(located);
    if (!failures || !nextRevision)
        return step;
    await (0,_mask_before_helm_output_js__WEBPACK_IMPORTED_MODULE_3__/* .registerPastSecrets */ .D)(failures.revisions, nextRevision.prepared.values, redactor);
    const manifest = await nextRevision.manifest();
    const leftovers = await (0,_find_js__WEBPACK_IMPORTED_MODULE_6__/* .leftoversOf */ .Kz)(failures, manifest, located);
    const shown = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_8__/* .mapInParallel */ .H)(leftovers, 8, (leftover) => describe(leftover, located, redactor));
    const missed = (await (0,_find_js__WEBPACK_IMPORTED_MODULE_6__/* .missedInstallHooks */ .xG)(failures, manifest)).map((hook) => (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)({ ...hook, namespace: hook.namespace || located.namespace, name: redactor.redactProgramOutput(hook.name) }, 'install-hook-missed', 'medium', (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is an install hook that never succeeded: Helm finishes a failed install with an upgrade, which does not run it`));
    const changes = [...plan.changes, ...shown.flatMap(({ change }) => change ?? [])];
    const risks = [...(plan.risks ?? []), ...shown.flatMap(({ risk }) => risk ?? []), ...missed];
    const fuller = { ...step, plan: { ...plan, changes, risks } };
    return changes.length > plan.changes.length ? { ...fuller, custody: await (0,_risks_live_js__WEBPACK_IMPORTED_MODULE_4__/* .custodyOf */ .Dr)(fuller) } : fuller;
}
async function describe(leftover, located, redactor) {
    const ref = { ...leftover.ref, name: redactor.redactProgramOutput(leftover.ref.name) };
    const origin = [`failed revision ${leftover.revision}`];
    const risk = (predicate) => (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(ref, 'leftover', 'medium', predicate);
    const live = await (0,_find_js__WEBPACK_IMPORTED_MODULE_6__/* .liveObjectOf */ .XH)(leftover, located).catch((error) => {
        if (!(error instanceof _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ClusterError */ .b$))
            throw error;
        return 'unreadable';
    });
    if (!live)
        return {};
    if (live === 'unreadable') {
        return leftover.next ? {} : { risk: risk((0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `may be left from ${origin}: if so, the deploy removes it`) };
    }
    if (leftover.next) {
        const removed = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldChanges */ .wV)(live, (0,_find_js__WEBPACK_IMPORTED_MODULE_6__/* .cleanedObject */ .Ej)(leftover, live, 'before helm'));
        const fields = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(removed.map(({ path }) => redactor.redactProgramOutput((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path))));
        return removed.length > 0 ? { risk: risk((0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `has ${fields} from ${origin}, which the deploy removes`) } : {};
    }
    const reason = await (0,_find_js__WEBPACK_IMPORTED_MODULE_6__/* .reasonToKeep */ .RO)(leftover, live, located);
    if (reason)
        return { risk: risk((0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is left from ${origin}, and stays outside the release because ${[reason]}`) };
    const before = { apiVersion: ref.apiVersion, kind: ref.kind, metadata: { name: ref.name } };
    return {
        risk: risk((0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is left from ${origin}, and the deploy removes it`),
        change: (0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .withRealRef */ .a)({ ...ref, change: 'remove', hook: false, before, random: [] }, leftover.ref),
    };
}


/***/ }),

/***/ 49685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ custodyOf),
/* harmony export */   EE: () => (/* binding */ goneJobs),
/* harmony export */   VK: () => (/* binding */ withLiveRisks)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2328);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44314);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4436);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79007);
/* harmony import */ var _unmasked_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51548);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39232);








const QUESTIONS_AT_ONCE = 8;
/** Adds what only the cluster knows. It asks about changed objects alone, and an edit to a common kind costs nothing. */
async function withLiveRisks(release, located) {
    const found = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(release.changes, QUESTIONS_AT_ONCE, async (change) => (await apiRisk(change, located)) ?? (await ownerRisk(change, located)) ?? []);
    return { ...release, risks: [...(release.risks ?? []), ...found.flat()] };
}
/** Asks the cluster about each object that the plan removes, as the deploy will before it lets helm delete one. */
async function custodyOf({ located, plan, nextRevision }) {
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_3__/* .installedRevision */ .AB)(located);
    const base = (nextRevision && installed?.lastDeployed) ?? installed;
    const holdersOf = (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .otherHolders */ .ED)(located);
    const removed = plan.changes.filter(({ change, hook, kept }) => change === 'remove' && !hook && !kept);
    const removals = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(removed.map(_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l), QUESTIONS_AT_ONCE, async (change) => {
        const live = await (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .readLive */ .p9)(change, located);
        if (!live || !base)
            return [];
        const isKept = plan.action !== 'uninstall' && (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .hasKeepPolicy */ .yw)(live.body);
        return [
            { change, live: live.ref, isKept, wasNeverTaken: (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .wasNeverTaken */ .To)(live, base), holders: await holdersOf(live) },
        ];
    });
    const manifest = nextRevision && (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .takesOwnership */ .KQ)(located.settings) ? await nextRevision.manifest() : '';
    const takes = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseManifest */ .Ng)(manifest).filter(({ hooks }) => hooks.length === 0);
    const { cluster, namespace } = located;
    return { server: cluster.server, namespace, release: (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holderName */ .iY)(located), removals: removals.flat(), takes };
}
/** The edited Jobs that the cluster no longer has. Helm creates those anew. */
async function goneJobs({ changes }, { cluster }) {
    const jobs = changes.filter(({ kind, change, hook }) => kind === 'Job' && change === 'modify' && !hook);
    const gone = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)(jobs, QUESTIONS_AT_ONCE, async (job) => {
        try {
            return (await cluster.get((0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l)(job))) ? [] : [job];
        }
        catch (error) {
            if (!(0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403))
                throw error;
            return [];
        }
    });
    return gone.flat();
}
async function apiRisk(change, { cluster, release }) {
    if (!change.after || (await cluster.resourceType(change.apiVersion, change.kind)))
        return undefined;
    const isBuiltIn = !/\..*\//.test(change.apiVersion) || /^[a-z.]+\.k8s\.io\/v1(alpha|beta)/.test(change.apiVersion);
    // An operator or a hook can add a CRD that no manifest shows.
    const mayArrive = !isBuiltIn && (release.needs.length > 0 || Boolean(release.spec.hooks?.length));
    const problem = (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `uses the API ${change.apiVersion}, which the cluster does not serve`;
    return mayArrive
        ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'api-not-served', 'medium', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: the deploy fails unless a need or a hook adds it`)
        : (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'api-not-served', 'high', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: the deploy will fail`);
}
async function ownerRisk(change, located) {
    if (change.takenFrom) {
        const predicate = (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is taken over from release ${change.takenFrom}, which owns it now: that release may still change it`;
        return (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'ownership', 'medium', predicate);
    }
    if (change.change !== 'add' || change.hook || (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .takesOwnership */ .KQ)(located.settings))
        return undefined;
    const live = await (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .readLive */ .p9)((0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .realRefOf */ .l)(change), located);
    const owner = live && (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .ownerOf */ .bf)(live);
    if (owner === undefined || owner === (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .holderName */ .iY)(located))
        return undefined;
    const problem = owner ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `is owned by release ${owner}` : (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `exists already, and no release owns it`;
    return (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(change, 'ownership', 'high', (0,_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `${problem}: Helm will refuse it without takeOwnership`);
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-leftovers-find.7005.js.map
