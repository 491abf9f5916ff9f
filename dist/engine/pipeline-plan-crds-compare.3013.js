export const id = 3013;
export const ids = [3013];
export const modules = {

/***/ 63013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withCrdsBetween: () => (/* binding */ withCrdsBetween)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24807);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _release_crds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47726);
/* harmony import */ var _release_render_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18966);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53793);
/* harmony import */ var _risks_crds_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29227);
/* harmony import */ var _risks_risk_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39232);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42482);









/** Adds what differs in `crds/` between base and head: as changes under `--upgrade-crds`, and else as one risk. */
async function withCrdsBetween(plan, old, head, options) {
    const { settings, chart } = head.prepared;
    if ((0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .skipsCrds */ .lB)(settings))
        return plan;
    if (!settings.upgradeCrds && (!old || old.prepared.chart.digest === chart.digest))
        return plan;
    const before = (await old?.prepared.chart.crds()) ?? [];
    const earlier = old && settings.upgradeCrds ? await enabledIn(old, before) : before;
    const files = await chart.crds();
    const changed = await enabledIn(head, files.filter((text) => !earlier.includes(text)));
    const replaced = changed.length > 0 ? earlier.filter((text) => !files.includes(text)).flatMap(_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .crdsIn */ .EM) : [];
    const pairs = changed
        .flatMap(_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .crdsIn */ .EM)
        .map((after) => ({ key: after.name, before: replaced.find(({ name }) => name === after.name), after }))
        .filter(({ before, after }) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before?.body, after.body));
    if (!settings.upgradeCrds) {
        const behind = pairs.flatMap(({ before, after }) => (0,_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .hasSameSpec */ .MY)(before?.body, after.body) ? [] : { crd: after, isNew: !before });
        return { ...plan, risks: [...(plan.risks ?? []), ...(0,_risks_crds_js__WEBPACK_IMPORTED_MODULE_6__/* .notUpgradedRisk */ .H)(behind, false)] };
    }
    if (pairs.length === 0)
        return plan;
    const places = chart.isPatched ? await options.places?.() : undefined;
    const changes = pairs.map((pair) => ({ ...(0,_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .objectChange */ .a)({ ...pair, random: [] }, options, places), inCrds: true }));
    return {
        ...plan,
        action: plan.action === 'none' ? 'upgrade' : plan.action,
        changes: [...changes, ...plan.changes],
        risks: [...(plan.risks ?? []), ...pairs.flatMap(storageRisks)],
    };
}
function enabledIn({ prepared, services }, texts) {
    return (0,_release_crds_js__WEBPACK_IMPORTED_MODULE_2__/* .enabledCrdFiles */ .c)(prepared, texts, (variant) => (0,_release_render_js__WEBPACK_IMPORTED_MODULE_3__/* .renderOffline */ .k5)(variant, services), services);
}
function storageRisks({ before, after }) {
    const stored = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .listAt */ .gT)(before?.body, 'spec', 'versions').flatMap((version) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .dig */ .rO)(version, 'storage') === true ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(version, 'name') : []);
    const dropped = (0,_compare_js__WEBPACK_IMPORTED_MODULE_5__/* .droppedVersions */ .qM)(stored, after?.body ?? {});
    const predicate = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv) `drops the version ${(0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)(dropped)}, in which its objects are stored: the deploy will be refused`;
    return after && dropped.length > 0 ? [(0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_8__/* .riskOf */ .bi)(after, 'refused', 'high', predicate)] : [];
}


/***/ }),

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
//# sourceMappingURL=pipeline-plan-crds-compare.3013.js.map
