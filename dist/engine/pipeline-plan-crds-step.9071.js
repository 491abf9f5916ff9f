export const id = 9071;
export const ids = [9071];
export const modules = {

/***/ 42482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ crdsIn),
/* harmony export */   MY: () => (/* binding */ hasSameSpec),
/* harmony export */   bz: () => (/* binding */ seenCrd),
/* harmony export */   qM: () => (/* binding */ droppedVersions)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _manifest_crds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4985);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44314);
/* harmony import */ var _drift_observe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54220);





/** The server drops a zero, a false or an empty value, except under these keys. */
const KEPT_WHEN_BLANK = /^(default|example|minimum|maximum|(min|max)(Length|Items|Properties)|additionalProperties)$/;
/** The CRDs of a file of `crds/`, without what only the server writes. Helm reads none on an upgrade, so a broken file is no obstacle. */
function crdsIn(text) {
    return (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseIfManifest */ .uj)(text)
        .filter(({ kind }) => kind === _manifest_crds_js__WEBPACK_IMPORTED_MODULE_1__/* .CRD_KIND */ .D8)
        .map((crd) => {
        const { status, metadata, ...body } = crd.body;
        const { creationTimestamp, namespace, ...rest } = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(metadata) ? metadata : {};
        const spec = /\d{16}/.test(text) ? withNumericBounds(body.spec) : body.spec;
        return { ...crd, namespace: '', hooks: [], body: { ...body, metadata: rest, spec } };
    });
}
/**
 * A live CRD in the terms of its file, which it equals unless it is stale. The server adds nothing to `versions`, and
 * replaces that list as a whole, so there a field that the file has dropped counts too.
 */
function seenCrd(declared, live) {
    const seen = (0,_drift_observe_js__WEBPACK_IMPORTED_MODULE_3__/* .observe */ .l)(declared, live, []);
    const versions = respelled((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(declared, 'spec', 'versions'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(live, 'spec', 'versions'));
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(seen.spec) ? { ...seen, spec: { ...seen.spec, versions } } : seen;
}
/** The versions in which the cluster may still hold objects, and that the new CRD lacks. */
function droppedVersions(stored, declared) {
    const kept = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)(declared, 'spec', 'versions').map((version) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(version, 'name'));
    return stored.map(String).filter((version) => !kept.includes(version));
}
function hasSameSpec(one, other) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(one?.spec, other?.spec);
}
/** Our reader keeps an integer beyond 2^53 as text, which the server refuses as a bound. It stores those as floats. */
function withNumericBounds(value, key = '') {
    if (Array.isArray(value))
        return value.map((item) => withNumericBounds(item) ?? null);
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value))
        return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, withNumericBounds(child, name)]));
    return /^(minimum|maximum|multipleOf)$/.test(key) && /^-?\d{16,}$/.test(String(value)) ? Number(value) : value;
}
/** `live`, with the blank values of `declared` that the server does not store. */
function respelled(declared, live) {
    if (Array.isArray(declared) && Array.isArray(live))
        return live.map((item, index) => respelled(declared[index], item) ?? null);
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(declared) || !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(live))
        return live;
    const dropped = Object.entries(declared).filter(([key, value]) => value === null || (isDroppable(key, value) && !KEPT_WHEN_BLANK.test(key)));
    const kept = Object.entries(live).map(([key, value]) => [key, respelled((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(declared, key), value)]);
    return { ...Object.fromEntries(dropped), ...Object.fromEntries(kept) };
}
/** An empty map means something elsewhere, as in `subresources: {status: {}}`. */
function isDroppable(key, value) {
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value))
        return key === 'properties' && Object.keys(value).length === 0;
    return Array.isArray(value) ? value.length === 0 : !value;
}


/***/ }),

/***/ 31052:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ findStaleCrds),
/* harmony export */   Dx: () => (/* binding */ objectionTo),
/* harmony export */   gm: () => (/* binding */ APPLIED_BY)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(24807);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65471);
/* harmony import */ var _manifest_crds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4985);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44314);
/* harmony import */ var _release_crds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47726);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4436);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79007);
/* harmony import */ var _risks_risk_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(39232);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42482);












/** Names the release whose `crds/` was applied last, so that two charts with the same CRD do not take turns. */
const APPLIED_BY = 'hf-action/crds-of';
const READS_AT_ONCE = 8;
/** Compares the CRDs that helm would install with the cluster's. It passes over the files in `except`. */
async function findStaleCrds(located, nextRevision, services, except = []) {
    const { prepared, renderVariant } = nextRevision;
    // The patches reach `crds/` when the chart is built.
    if (prepared.chart.isPatched && (await prepared.chart.crds()).length > 0)
        await nextRevision.manifest();
    const candidates = (await prepared.chart.crds()).filter((text) => !except.includes(text));
    const files = await (0,_release_crds_js__WEBPACK_IMPORTED_MODULE_5__/* .enabledCrdFiles */ .c)(prepared, candidates, renderVariant, services);
    const all = files.flatMap(_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .crdsIn */ .EM);
    // Helm creates the first of a name, and finds that the others exist.
    const crds = all.filter((crd, index) => all.findIndex(({ name }) => name === crd.name) === index);
    const found = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_9__/* .mapInParallel */ .H)(crds, READS_AT_ONCE, async (declared) => {
        const answer = await located.cluster.get(declared).then((live) => ({ live }), (0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403));
        if (!answer)
            return 'unreadable';
        const { live } = answer;
        const seen = live && (0,_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .seenCrd */ .bz)(declared.body, live);
        if ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(seen, declared.body))
            return 'current';
        return { declared, live, seen, holder: live && (await otherHolderOf(live, located)) };
    });
    return {
        files,
        stale: found.filter((one) => typeof one === 'object'),
        unreadable: crds.filter((_, index) => found[index] === 'unreadable'),
    };
}
/** Why the CRD must not be applied, as the end of a sentence about it. */
async function objectionTo({ declared, live }, located) {
    const dropped = (0,_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .droppedVersions */ .qM)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_10__/* .listAt */ .gT)(live, 'status', 'storedVersions'), declared.body);
    if (dropped.length > 0) {
        return (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_11__/* .say */ .cv) `drops the version ${(0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_11__/* .listed */ .KE)(dropped)}, which is still stored: migrate its objects and take it out of status.storedVersions first`;
    }
    const lost = (0,_manifest_crds_js__WEBPACK_IMPORTED_MODULE_3__/* .apisOf */ .nF)(live).filter((api) => !(0,_manifest_crds_js__WEBPACK_IMPORTED_MODULE_3__/* .apisOf */ .nF)(declared.body).includes(api));
    const installed = lost.length > 0 ? (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_6__/* .installedRevision */ .AB)(located) : undefined;
    const manifest = (await (installed?.lastDeployed ?? installed)?.content())?.manifest ?? '';
    const [user] = await (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .objectsOfApis */ .by)(manifest, (apiVersion, kind) => lost.includes(`${apiVersion}/${kind}`));
    return (user &&
        (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_11__/* .say */ .cv) `stops serving ${user.apiVersion}, which Helm needs to read the deployed revision: deploy once without --upgrade-crds first`);
}
async function otherHolderOf(live, located) {
    const annotation = (name) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_10__/* .textAt */ .$6)(live, 'metadata', 'annotations', name);
    const templatedBy = annotation('meta.helm.sh/release-name');
    const holder = templatedBy
        ? `${annotation('meta.helm.sh/release-namespace')}/${templatedBy}`
        : (/^v1\.(.*)/.exec(annotation(APPLIED_BY))?.[1] ?? '');
    const [namespace, name] = holder.split('/');
    if (!namespace || !name || holder === (0,_holders_js__WEBPACK_IMPORTED_MODULE_7__/* .holderName */ .iY)(located))
        return undefined;
    if (!(0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .canReadReleases */ .Tu)(located.cluster))
        return holder;
    const found = await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .readReleases */ .tl)(located.cluster, [{ namespace, name }]).catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403));
    return !found || (found[0] && found[0].status !== 'uninstalled') ? holder : undefined;
}


/***/ }),

/***/ 59071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withCrdRisk: () => (/* binding */ withCrdRisk),
/* harmony export */   withCrdUpgrades: () => (/* binding */ withCrdUpgrades)
/* harmony export */ });
/* harmony import */ var _manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4985);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4436);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53793);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24153);
/* harmony import */ var _risks_crds_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29227);
/* harmony import */ var _risks_risk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39232);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44624);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42482);
/* harmony import */ var _stale_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31052);









/** Under `--upgrade-crds`: makes the stale CRDs of `crds/` changes of the release, even of one that helm leaves alone. */
async function withCrdUpgrades(step, options, services) {
    const { located, nextRevision, plan } = step;
    if (!nextRevision)
        return step;
    const { stale, unreadable } = await (0,_stale_js__WEBPACK_IMPORTED_MODULE_6__/* .findStaleCrds */ .$Y)(located, nextRevision, services);
    const own = stale.filter(({ holder }) => !holder);
    const places = own.length > 0 && nextRevision.prepared.chart.isPatched ? await options.places?.() : undefined;
    const changes = own.map(({ declared, seen }) => {
        const pair = { key: declared.name, before: seen && { ...declared, body: seen }, after: declared, random: [] };
        return { ...(0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .objectChange */ .a)(pair, options, places), inCrds: true };
    });
    const refusals = [];
    for (const crd of own) {
        const objection = await (0,_stale_js__WEBPACK_IMPORTED_MODULE_6__/* .objectionTo */ .Dx)(crd, located);
        if (objection)
            refusals.push((0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .riskOf */ .bi)(crd.declared, 'refused', 'high', objection));
    }
    const upgraded = {
        ...step,
        crdRefusals: refusals,
        brings: () => [...(step.brings?.() ?? []), ...own.flatMap(({ declared }) => (0,_manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__/* .apisOf */ .nF)(declared.body))],
        plan: {
            ...plan,
            changes: [...changes, ...plan.changes],
            risks: [...(plan.risks ?? []), ...refusals, ...heldRisks(stale)],
            ...(unreadable.length > 0 && { unchecked: [...(plan.unchecked ?? []), ...unreadable.map(_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .objectTitle */ .UP)] }),
        },
    };
    return own.length > 0 && !(0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .isChanged */ .Hq)(plan) ? (0,_step_js__WEBPACK_IMPORTED_MODULE_4__/* .inState */ .ph)(upgraded, { status: 'drifted' }) : upgraded;
}
/** Without that flag: one risk for the CRDs that the new chart changes, or under `--drift` for all that are stale. */
async function withCrdRisk(step, isDrift, services) {
    const { located, nextRevision, plan } = step;
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_1__/* .installedRevision */ .AB)(located);
    if (!nextRevision || !installed)
        return step;
    const { chart } = nextRevision.prepared;
    const deployed = (await (installed.lastDeployed ?? installed).content()).chart;
    if (!isDrift && !chart.folder && chart.version === deployed.version)
        return step;
    // Helm records no subchart, and somebody may have applied a CRD by hand, so the cluster has the last word.
    const recorded = deployed.files.flatMap(({ name, data }) => (name.startsWith('crds/') ? data.toString() : []));
    const { stale, unreadable } = await (0,_stale_js__WEBPACK_IMPORTED_MODULE_6__/* .findStaleCrds */ .$Y)(located, nextRevision, services, isDrift ? [] : recorded);
    const earlier = unreadable.length > 0 ? recorded.flatMap(_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .crdsIn */ .EM) : [];
    const behind = [
        ...stale
            .filter(({ declared, seen, holder }) => !holder && !(0,_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSameSpec */ .MY)(seen, declared.body))
            .map(({ declared, live }) => ({ crd: declared, isNew: !live })),
        ...unreadable
            .filter((crd) => earlier.some(({ name, body }) => name === crd.name && !(0,_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSameSpec */ .MY)(body, crd.body)))
            .map((crd) => ({ crd, isNew: false })),
    ];
    const unchecked = isDrift ? [...(plan.unchecked ?? []), ...unreadable.map(_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .objectTitle */ .UP)] : plan.unchecked;
    const risks = (0,_risks_crds_js__WEBPACK_IMPORTED_MODULE_8__/* .notUpgradedRisk */ .H)(behind, isDrift);
    if (risks.length === 0 && unreadable.length === 0)
        return step;
    return { ...step, plan: { ...plan, unchecked, risks: [...(plan.risks ?? []), ...risks] } };
}
function heldRisks(stale) {
    const held = stale.filter(({ holder, seen, declared }) => holder && !(0,_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSameSpec */ .MY)(seen, declared.body));
    const holders = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(held.flatMap(({ holder }) => holder ?? []));
    const names = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(held.map(({ declared }) => declared.name));
    const sentence = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv) `crds/ has another form of ${names} than the cluster, where only release ${holders} upgrades it`;
    return held.length > 0 ? [{ kind: 'crds-not-upgraded', severity: 'medium', sentence }] : [];
}


/***/ }),

/***/ 29227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ notUpgradedRisk)
/* harmony export */ });
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39232);

/** Helm installs `crds/` with a release, and never touches it again. It is one risk, however many CRDs there are. */
function notUpgradedRisk(behind, namesAll) {
    const [first, second] = behind;
    if (!first)
        return [];
    const way = (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `--upgrade-crds (the input upgrade-crds) applies ${[second ? 'them' : 'it']}`;
    if (!second) {
        const problem = first.isNew
            ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `is new in crds/, which Helm will not install on an upgrade`
            : (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `changed in crds/, which Helm will not upgrade`;
        return [(0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .riskOf */ .bi)(first.crd, 'crds-not-upgraded', 'medium', (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `${problem}: ${way}`)];
    }
    const some = (isNew, word) => {
        const names = behind.flatMap((one) => (one.isNew === isNew ? one.crd.name : []));
        const text = namesAll ? names.flatMap((name, index) => [index > 0 ? ', ' : '', name]).concat('') : (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(names);
        return names.length > 0 ? [(0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `${[`${names.length} ${word}`]} (${text})`] : [];
    };
    const [one = (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) ``, other] = [...some(false, 'changed'), ...some(true, namesAll ? 'missing' : 'new')];
    const sentence = (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) `Helm will not upgrade the CRDs in crds/, ${one}${other ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) ` and ${other}` : (0,_risk_js__WEBPACK_IMPORTED_MODULE_0__/* .say */ .cv) ``}: ${way}`;
    return [{ kind: 'crds-not-upgraded', severity: 'medium', sentence }];
}


/***/ }),

/***/ 47726:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ enabledCrdFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _charts_content_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54037);
/**
 * Which files of `crds/` count for a release. Helm leaves out those of a subchart that the values switch off, and only
 * helm knows its conditions, tags and aliases. So it renders a copy of the chart that has the same metadata and values,
 * and in place of all templates one marker for each file of `crds/`. The markers that come out name the files.
 */


const CRD_FILE = /^((?:charts\/[^/._][^/]*\/)*)crds\/.*\.(ya?ml|json)$/i;
const METADATA = /^(charts\/[^/._][^/]*\/)*(Chart|requirements|values)\.yaml$/;
/** Those of the chart's `crds()` among `texts` that a first install would apply. */
async function enabledCrdFiles(prepared, texts, render, { runtime }) {
    const { chart, settings } = prepared;
    // A patched chart is built from helm's own render.
    if (chart.isPatched || texts.length === 0)
        return texts;
    const own = (await chart.storedFiles()).flatMap(([path, data]) => (CRD_FILE.test(path) ? data.toString() : []));
    if (texts.every((text) => own.includes(text)))
        return texts;
    const marked = [];
    const files = await withMarkers(await chart.files(), marked);
    const folder = await (0,_charts_content_content_js__WEBPACK_IMPORTED_MODULE_1__/* .writeFiles */ .hV)(files, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(runtime.scratch.folder('crds'), chart.name));
    const manifest = await render({
        ...prepared,
        chart: { ...chart, locate: async () => folder },
        settings: { ...settings, postRenderer: undefined },
    });
    const enabled = marked.filter((_, index) => manifest.includes(`hf-crds-${index}-`));
    return texts.filter((text) => enabled.includes(text));
}
async function withMarkers(files, marked) {
    const copy = new Map();
    for (const [path, file] of files) {
        const folder = CRD_FILE.exec(path)?.[1];
        if ((0,_charts_content_content_js__WEBPACK_IMPORTED_MODULE_1__/* .isSubchartArchive */ .Zj)(path) || !Buffer.isBuffer(file)) {
            copy.set(path, await withMarkers(Buffer.isBuffer(file) ? await (0,_charts_content_content_js__WEBPACK_IMPORTED_MODULE_1__/* .archiveFiles */ .a)(file, path) : file, marked));
        }
        else if (METADATA.test(path)) {
            copy.set(path, file);
        }
        else if (folder !== undefined) {
            const index = marked.push(file.toString()) - 1;
            const name = `hf-crds-${index}-{{ .Template.Name | adler32sum }}`;
            copy.set(`${folder}templates/${index}.yaml`, Buffer.from(`apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\n`));
        }
    }
    return copy;
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-crds-step.9071.js.map
