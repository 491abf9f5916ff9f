export const id = 1263;
export const ids = [1263];
export const modules = {

/***/ 71263:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withPreflightRisks: () => (/* binding */ withPreflightRisks)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13380);
/* harmony import */ var _release_hooks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52608);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _risks_risk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39232);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44624);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55854);






const MAX_PARALLEL_RELEASES = 4;
/** Adds to each changed release what the API server would refuse. One that the user may not write is left as it is. */
async function withPreflightRisks(steps, { redactor, runtime }) {
    const unasked = [];
    const checked = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_4__/* .mapInParallel */ .H)(steps, MAX_PARALLEL_RELEASES, async (step) => {
        const { located, nextRevision, plan } = step;
        if (!nextRevision || !(0,_step_js__WEBPACK_IMPORTED_MODULE_2__/* .runsHelm */ .$u)(step))
            return step;
        const earlier = steps
            .slice(0, steps.indexOf(step))
            .filter((other) => other.located.cluster.server === located.cluster.server)
            .flatMap((other) => other.plan.changes)
            .concat(plan.changes.filter(({ inCrds }) => inCrds))
            .map((change) => ({ ...change, body: change.after }));
        const options = { redactor, earlier, fixesDrift: step.driftFix !== undefined };
        const refusals = await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_3__/* .preflight */ .M)(located, await nextRevision.manifest(), options);
        if (refusals.some(({ cause }) => cause === 'permission'))
            unasked.push((0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseTitle */ .KU)(plan));
        const answers = refusals.filter(({ cause }) => cause !== 'permission');
        const risks = answers.reduce((known, refusal) => withRefusal(known, refusal, step), plan.risks ?? []);
        return { ...step, plan: { ...plan, risks } };
    });
    if (unasked.length > 0)
        runtime.log.info(`No dry run, for want of permission to write: ${unasked.sort().join(', ')}.`);
    return checked;
}
/** A refusal that the table of immutable fields has foreseen stays one risk, and gains the server's words. */
function withRefusal(known, { object, words, doubt }, { located }) {
    const ref = { ...object, namespace: object.namespace || located.namespace };
    const isAbout = ({ object: other }) => other?.kind === ref.kind && other.name === ref.name && other.namespace === ref.namespace;
    // Helm refuses an object that is not the release's before it writes any.
    if (known.some((risk) => risk.kind === 'ownership' && risk.severity === 'high' && isAbout(risk)))
        return known;
    const foreseen = known.find((risk) => risk.kind === 'immutable-field' && isAbout(risk));
    if (foreseen) {
        const sentence = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `${foreseen.sentence}. The API server says ${words}`;
        return known.map((risk) => (risk === foreseen ? { ...risk, sentence } : risk));
    }
    const isHooked = (0,_release_hooks_js__WEBPACK_IMPORTED_MODULE_0__/* .hasHooks */ .BI)(located.release.spec.hooks, 'preapply', 'presync');
    const unless = doubt ?? (isHooked ? "the release's hooks may clear the way" : undefined);
    const risk = unless
        ? (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_5__/* .riskOf */ .bi)(ref, 'refused', 'medium', (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `fails a dry run, but ${unless}. The API server says ${words}`)
        : (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_5__/* .riskOf */ .bi)(ref, 'refused', 'high', (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv) `fails a dry run, so the deploy will be refused. The API server says ${words}`);
    return [...known, risk];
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


/***/ })

};
//# sourceMappingURL=pipeline-plan-preflight-preflight.1263.js.map
