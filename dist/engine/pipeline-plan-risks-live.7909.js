export const id = 7909;
export const ids = [7909];
export const modules = {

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


/***/ }),

/***/ 37909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assessStep: () => (/* binding */ assessStep),
/* harmony export */   p: () => (/* binding */ assessSides)
/* harmony export */ });
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4985);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33415);
/* harmony import */ var _record_size_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80649);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49685);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32544);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39232);







/** Finds the risks of a release that was compared with the deployed one. */
async function assessStep(step, deployed) {
    const { located, nextRevision } = step;
    const prepared = nextRevision?.prepared;
    const [custody, live, crds, ofSize, gone] = await Promise.all([
        (0,_live_js__WEBPACK_IMPORTED_MODULE_3__/* .custodyOf */ .Dr)(step),
        (0,_live_js__WEBPACK_IMPORTED_MODULE_3__/* .withLiveRisks */ .VK)(step.plan, located),
        !deployed && prepared && !prepared.settings.skipCrds ? prepared.chart.crds() : [],
        nextRevision ? sizeRisks(nextRevision) : [],
        (0,_live_js__WEBPACK_IMPORTED_MODULE_3__/* .goneJobs */ .EE)(step.plan, located),
    ]);
    // Helm 4 answers `lookup` only in a render that passes its checks, and these two fail them.
    const failsChecks = live.risks?.some(({ kind }) => kind === 'api-not-served' || !located.settings.takeOwnership);
    const blindLookup = nextRevision?.dependencies.looksUp && !prepared?.chart.isPatched && located.helm.version.major === 4 && failsChecks;
    const plan = withStaleDigests({ ...live, blindLookup, risks: [...(live.risks ?? []), ...ofSize] }, prepared?.chart);
    return {
        ...step,
        custody,
        plan: (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainRisks */ .t)(plan, {
            ...circumstances(located, deployed?.chart.name !== prepared?.chart.name),
            isGone: (job) => gone.includes(job),
        }),
        brings: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .R)(() => crds.flatMap(_manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__/* .apisInText */ .aI)),
    };
}
/** Finds the risks of a release that was compared with itself at another revision. */
async function assessSides(compared, old, head) {
    const plan = withStaleDigests(compared, head?.prepared.chart);
    if (!head || !old)
        return (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainRisks */ .t)(plan);
    // With no cluster both sides are rendered as revision 1, where a deploy would count on.
    const isGone = ({ name }) => /(^|-)(r|rev|v)?0*1(-|$)/.test(name) && (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDependenciesOf */ .rV)(head.prepared).readsRevision;
    const isOtherChart = old.prepared.chart.name !== head.prepared.chart.name;
    return (0,_plain_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainRisks */ .t)(plan, { ...circumstances(head.prepared, isOtherChart), isGone });
}
function withStaleDigests(plan, chart) {
    if (!chart?.staleArchives || plan.action === 'none')
        return plan;
    const sentence = (0,_risk_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv) `The archive of ${(0,_risk_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(chart.staleArchives)} differs from the digest in its repository's index: it was replaced after it was published`;
    return { ...plan, risks: [...(plan.risks ?? []), { kind: 'stale-digest', severity: 'medium', sentence }] };
}
function circumstances({ settings, release }, isOtherChart) {
    const reinstallIfForbidden = release.spec.updateStrategy === 'reinstallIfForbidden';
    const hooksBefore = (release.spec.hooks ?? [])
        .filter(({ events }) => events?.some((event) => event === 'presync' || event === 'preapply'))
        .map(({ command, args = [] }) => [command, ...args].join(' '));
    return { force: settings.force, reinstallIfForbidden, isOtherChart, hooksBefore };
}
async function sizeRisks({ prepared, manifest }) {
    const size = await (0,_record_size_js__WEBPACK_IMPORTED_MODULE_2__/* .largeRecordSize */ .Y)(prepared, await manifest());
    return size ? [{ kind: 'record-size', severity: 'medium', sentence: [(0,_record_size_js__WEBPACK_IMPORTED_MODULE_2__/* .recordSizeWarning */ .D)(size)] }] : [];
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
//# sourceMappingURL=pipeline-plan-risks-live.7909.js.map
