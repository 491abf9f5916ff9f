export const id = 5902;
export const ids = [5902];
export const modules = {

/***/ 56155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ apisAskedBy),
/* harmony export */   apisBroughtBy: () => (/* binding */ apisBroughtBy)
/* harmony export */ });
/* harmony import */ var _manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4985);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54037);


const SUBCHART = /^(charts\/[^/._][^/]*\/)+/;
const QUOTED_API = /["`]([a-z][a-z\d.-]*\/v\d[a-z\d]*(?:\/[A-Z][A-Za-z\d]*)?)["`]/g;
const ASKING_ACTION = /\{\{(?:(?!\}\})[\s\S])*?apiVersions\.has\b(?:(?!\}\})[\s\S])*/gi;
/** The `apiVersion/Kind` of the CRDs in a chart's `crds/` and templates, whatever its values switch off. */
async function apisBroughtBy(files) {
    const holders = (await plainFiles(files)).filter(([path, bytes]) => /^(crds|templates)\//.test(path) && bytes.includes(_manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__/* .CRD_KIND */ .D8));
    return [...new Set(holders.flatMap(([, bytes]) => (0,_manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__/* .apisInText */ .aI)(bytes.toString('latin1'))))];
}
/** The APIs that are named where a chart asks, or in a variable or named template that is used there. */
async function apisAskedBy(files) {
    const all = await plainFiles(files);
    const defaults = all.flatMap(([path, bytes]) => (path === 'values.yaml' ? bytes.toString() : [])).join('\n');
    const templates = all.filter(([path]) => path.startsWith('templates/'));
    const definition = (name) => {
        const opening = `define "${name}"`;
        const text = templates.find(([, bytes]) => bytes.includes(opening))?.[1].toString() ?? opening;
        return text.slice(text.indexOf(opening) + opening.length).split(/\bdefine "/)[0] ?? '';
    };
    return templates
        .filter(([, bytes]) => bytes.includes('ersions.Has') || bytes.includes('ersions.has'))
        .flatMap(([path, bytes]) => {
        const text = bytes.toString();
        return [...text.matchAll(ASKING_ACTION)].flatMap(([action]) => {
            const variable = /\.Has\s+\$(\w+)/.exec(action)?.[1];
            const assigned = variable && new RegExp(`\\$${variable}\\s*:=.*|\\$${variable}\\s+=.*`).exec(text)?.[0];
            const included = /include "([^"]+)"/.exec(assigned || action.replace(/^[\s\S]*?\.has\b/i, ''))?.[1];
            const sources = [action, assigned ?? '', included ? definition(included) : ''].join('\n');
            const onlyWith = switchOf(action, defaults);
            return [...sources.matchAll(QUOTED_API)].flatMap(([, api = '']) => 
            // Helpers ask for this one to learn whether they run on OpenShift, which a likely cluster is not.
            api === 'security.openshift.io/v1' && path.endsWith('.tpl') ? [] : { api, onlyWith });
        });
    });
}
/** For `if and (… .Has "x") .Values.scaler.enabled` it is `scaler`, provided that every such default is off. */
function switchOf(action, defaults) {
    if (!/^\{\{-?\s*if\s+and\b/.test(action) || /\b(or|not|eq|ne|default)\b/.test(action))
        return undefined;
    const count = (pattern) => defaults.match(new RegExp(pattern, 'gm'))?.length ?? 0;
    return [...action.matchAll(/\.Values(?:\.\w+)*\.(\w+)\.enabled\b/g)]
        .map(([, key]) => key)
        .find((key) => {
        const off = count(`^ *${key}: *\\n(?: *(?:#.*)?\\n)* +enabled: false`);
        return off > 0 && off === count(`^ *${key}:`);
    });
}
/** Those of subcharts too, each by its path in its own chart. */
async function plainFiles(files) {
    const own = [...files].flatMap(([path, file]) => Buffer.isBuffer(file) ? [[path.replace(SUBCHART, ''), file]] : []);
    return [...own, ...(await Promise.all((await (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .packedSubcharts */ .k$)(files)).map(plainFiles))).flat()];
}


/***/ }),

/***/ 76510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   qi: () => (/* binding */ isBuiltIn),
/* harmony export */   yV: () => (/* binding */ removedBy)
/* harmony export */ });
/* harmony import */ var _lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37872);
/* harmony import */ var _manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34945);


const GROUPS = /^([a-z]*|(admissionregistration|apiextensions|apiregistration|authentication|authorization|certificates|coordination|discovery|events|flowcontrol\.apiserver|networking|node|rbac\.authorization|resource|scheduling|storage)\.k8s\.io)$/;
/** By the minor version of Kubernetes that stopped serving it. A kind's own row comes before its group's. */
const REMOVED = {
    16: ['extensions/v1beta1', 'apps/v1beta1', 'apps/v1beta2'],
    22: [
        'extensions/v1beta1/Ingress',
        ...['admissionregistration.k8s.io/v1beta1/MutatingWebhookConfiguration'],
        ...['admissionregistration.k8s.io/v1beta1/ValidatingWebhookConfiguration'],
        ...['apiextensions.k8s.io/v1beta1', 'apiregistration.k8s.io/v1beta1', 'rbac.authorization.k8s.io/v1beta1'],
        ...['certificates.k8s.io/v1beta1/CertificateSigningRequest', 'coordination.k8s.io/v1beta1/Lease'],
        ...['networking.k8s.io/v1beta1/Ingress', 'networking.k8s.io/v1beta1/IngressClass'],
        'scheduling.k8s.io/v1beta1/PriorityClass',
        ...['CSIDriver', 'CSINode', 'StorageClass', 'VolumeAttachment'].map((kind) => `storage.k8s.io/v1beta1/${kind}`),
    ],
    25: [
        ...['batch/v1beta1', 'discovery.k8s.io/v1beta1', 'events.k8s.io/v1beta1'],
        ...['autoscaling/v2beta1', 'policy/v1beta1', 'node.k8s.io/v1beta1'],
    ],
    26: ['flowcontrol.apiserver.k8s.io/v1beta1', 'autoscaling/v2beta2'],
    27: ['storage.k8s.io/v1beta1/CSIStorageCapacity'],
    29: ['flowcontrol.apiserver.k8s.io/v1beta2'],
    32: ['flowcontrol.apiserver.k8s.io/v1beta3'],
};
/** Whether Kubernetes itself defines the API, which may end in a kind. */
function isBuiltIn(api) {
    return GROUPS.test((0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(api));
}
function minorOf(kubeVersion) {
    const version = (0,_lang_go_semver_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(kubeVersion);
    return version?.major === 1n ? Number(version.minor) : undefined;
}
/** The version that removed a kind's API, such as `1.25`, if `kubeVersion` is that or a later one. */
function removedBy(kubeVersion, apiVersion, kind) {
    const minorWith = (api) => Object.entries(REMOVED).find(([, apis]) => apis.includes(api))?.[0];
    const minor = minorWith(`${apiVersion}/${kind}`) ?? minorWith(apiVersion);
    return minor && Number(minor) <= (minorOf(kubeVersion) ?? 0) ? `1.${minor}` : undefined;
}


/***/ }),

/***/ 45902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assumptionFor: () => (/* binding */ assumptionFor),
/* harmony export */   withUnknownApis: () => (/* binding */ withUnknownApis)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88432);
/* harmony import */ var _charts_content_apis_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56155);
/* harmony import */ var _mask_release_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81695);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33415);
/* harmony import */ var _release_render_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18966);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53793);
/* harmony import */ var _built_in_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76510);
/**
 * Charts make some objects only where `.Capabilities.APIVersions` has an API, and without a cluster helm knows no custom
 * one. So a review assumes a likely cluster, the same for base and head. It serves the CRDs that the project's charts
 * hold, which are read from their files and cost no render. An API that a chart asks for beyond those is unknown: both
 * sides are rendered once more with it, and what changes only then is marked.
 *
 * For example, a pull request edits the ServiceMonitor of `shop`. If another release's chart has the CRD of that kind,
 * this is an ordinary change. If none has, it is shown as "only if the cluster serves monitoring.coreos.com/v1".
 */








/** Since this version, every stable API that charts commonly ask for by its kind is there. */
const FIRST_MODERN_MINOR = 23;
const askedByChart = new WeakMap();
/** `brought` are the `apiVersion/Kind` of the project's CRDs, and `sides` the release at the base and the head. */
async function assumptionFor(sides, brought) {
    const asked = [...new Set((await Promise.all(sides.map(askedBy))).flat())].sort();
    const isModern = sides.every(({ settings }) => ((0,_built_in_js__WEBPACK_IMPORTED_MODULE_7__/* .minorOf */ .Hs)(settings.kubeVersion) ?? Infinity) >= FIRST_MODERN_MINOR);
    // Helm knows the built-in group versions by itself, but not their kinds.
    const stable = asked.filter((api) => isModern && (0,_built_in_js__WEBPACK_IMPORTED_MODULE_7__/* .isBuiltIn */ .qi)(api) && /\/v\d+\/\w+$/.test(api));
    const likely = [...new Set([...brought.flatMap((api) => [api.slice(0, api.lastIndexOf('/')), api]), ...stable])];
    const declared = sides.at(-1)?.settings.apiVersions ?? [];
    return { likely, unknown: asked.filter((api) => !(0,_built_in_js__WEBPACK_IMPORTED_MODULE_7__/* .isBuiltIn */ .qi)(api) && !likely.includes(api) && !declared.includes(api)) };
}
/** Adds the changes that show only where the unknown APIs are served. */
async function withUnknownApis(plan, [old, head], unknown, options) {
    const { assumedApis } = head.prepared;
    const unseen = { ...plan, unseenApis: unknown };
    // It was rendered between its hooks, and what helm read then may be gone.
    if (!assumedApis)
        return unseen;
    if (unknown.every((api) => assumedApis.includes(api)))
        return { ...plan, requiredApis: unknown };
    const served = async ({ prepared, services }) => {
        const variant = { ...(0,_release_render_js__WEBPACK_IMPORTED_MODULE_5__/* .unbuilt */ .Mq)(prepared), assumedApis: [...assumedApis, ...unknown] };
        return { prepared: variant, services, manifest: await (0,_release_render_js__WEBPACK_IMPORTED_MODULE_5__/* .renderOffline */ .k5)(variant, services) };
    };
    const sides = await Promise.all([old && served(old), served(head)]).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G);
    if (!sides)
        return unseen;
    const [before, after] = sides;
    if (before?.manifest === old?.manifest && after.manifest === head.manifest)
        return plan;
    const again = (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .renderDependenciesOf */ .rV)(head.prepared).mayBeRandom
        ? () => (0,_release_render_js__WEBPACK_IMPORTED_MODULE_5__/* .renderOffline */ .k5)(after.prepared, after.services)
        : undefined;
    const all = await (0,_changes_js__WEBPACK_IMPORTED_MODULE_6__/* .compareManifests */ .k)({ before: before?.manifest ?? '', after: after.manifest ?? '', again }, { ...options, places: () => (0,_mask_release_places_js__WEBPACK_IMPORTED_MODULE_3__/* .placesAgainstRevision */ .nF)(before, after, plan.namespace) });
    const certain = new Set(plan.changes.map(editsOf));
    const changes = all
        .filter((change) => !certain.has(editsOf(change)))
        .map((change) => {
        const own = unknown.filter((api) => `${api}/`.startsWith(`${change.apiVersion}/`));
        return { ...change, ifServed: own.length > 0 ? [change.apiVersion] : unknown };
    });
    if (changes.length === 0)
        return plan;
    return { ...plan, action: plan.action === 'none' ? 'upgrade' : plan.action, changes: [...plan.changes, ...changes] };
}
async function askedBy({ chart, values, sets, settings }) {
    const asked = askedByChart.get(chart) ?? chart.files().then(_charts_content_apis_js__WEBPACK_IMPORTED_MODULE_2__/* .apisAskedBy */ .F);
    askedByChart.set(chart, asked);
    const given = [
        ...values.documents.map(({ source }) => source.text),
        ...values.assignments.map(({ name }) => name),
        ...sets,
        ...[settings.args, settings.syncArgs, settings.diffArgs, settings.templateArgs]
            .flat()
            .flatMap(({ words }) => words),
    ];
    return (await asked).flatMap(({ api, onlyWith }) => !onlyWith || given.some((text) => text.includes(onlyWith)) ? api : []);
}
function editsOf({ kind, namespace, name, before, after }) {
    return JSON.stringify([kind, namespace, name, (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldChanges */ .wV)(before, after)]);
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-apis-likely.5902.js.map
