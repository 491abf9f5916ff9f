export const id = 6688;
export const ids = [6688];
export const modules = {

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

/***/ 6688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withRemovedApis: () => (/* binding */ withRemovedApis),
/* harmony export */   withUnservedApis: () => (/* binding */ withUnservedApis)
/* harmony export */ });
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44314);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4436);
/* harmony import */ var _release_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33415);
/* harmony import */ var _risks_risk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39232);
/* harmony import */ var _built_in_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76510);





const WAY_OUT = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `helm mapkubeapis rewrites the revision`;
/** Helm reads each object of the deployed revision before an upgrade, so one whose API is gone blocks it. */
async function withUnservedApis(step, redactor) {
    const { located, nextRevision, plan } = step;
    if (!nextRevision)
        return step;
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_1__/* .installedRevision */ .AB)(located);
    const deployed = (await (installed?.lastDeployed ?? installed)?.content())?.manifest ?? '';
    const gone = await (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .objectsOfApis */ .by)(deployed, async (...api) => !(await located.cluster.resourceType(...api)));
    const blocking = gone.map((object) => {
        const predicate = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `is in the deployed revision as ${object.apiVersion}, which the cluster no longer serves: Helm will refuse the upgrade until it is served again, or ${WAY_OUT}`;
        return apiRisk(object, 'high', predicate, plan, redactor);
    });
    const found = [...(plan.risks ?? []), ...blocking];
    const { kubeVersion } = located.settings;
    const isNews = ({ object }) => !found.some((one) => one.kind === 'api-not-served' && one.object?.kind === object?.kind && one.object?.name === object?.name);
    const later = kubeVersion ? await removedIn(await nextRevision.manifest(), kubeVersion) : [];
    const declared = later.map(({ object, problem }) => apiRisk(object, 'medium', (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `uses ${problem}`, plan, redactor));
    return { ...step, plan: { ...plan, risks: [...found, ...declared.filter(isNews)] } };
}
/** With no cluster the declared `kubeVersion` tells, and the base plays the deployed revision. */
async function withRemovedApis(plan, old, { prepared, manifest = '', services: { redactor } }) {
    const { kubeVersion } = prepared.settings;
    // Without a cluster helm claims every API that Kubernetes ever had, so a chart that asks may choose better there.
    const severity = (0,_release_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .renderDependenciesOf */ .rV)(prepared).readsApiVersions ? 'medium' : 'high';
    const now = await removedIn(manifest, kubeVersion);
    const earlier = (await removedIn(old?.manifest ?? '', kubeVersion)).filter(({ object }) => !now.some((one) => one.object.kind === object.kind && one.object.name === object.name));
    const risks = [
        ...now.map(({ object, problem }) => apiRisk(object, severity, (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `uses ${problem}`, plan, redactor)),
        ...earlier
            .filter(({ object }) => object.hooks.length === 0)
            .map(({ object, problem }) => {
            const predicate = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `is at the base in ${problem}. If that is deployed on such a cluster, Helm will refuse the upgrade until ${WAY_OUT}`;
            return apiRisk(object, 'medium', predicate, plan, redactor);
        }),
    ];
    return { ...plan, risks: [...(plan.risks ?? []), ...risks] };
}
async function removedIn(manifest, kubeVersion) {
    const objects = await (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .objectsOfApis */ .by)(manifest, (...api) => (0,_built_in_js__WEBPACK_IMPORTED_MODULE_3__/* .removedBy */ .yV)(kubeVersion, ...api) !== undefined);
    return objects.map((object) => {
        const since = (0,_built_in_js__WEBPACK_IMPORTED_MODULE_3__/* .removedBy */ .yV)(kubeVersion, object.apiVersion, object.kind) ?? '';
        const problem = (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv) `the API ${object.apiVersion}, which Kubernetes ${[since]} removed, and kubeVersion is ${kubeVersion}`;
        return { object, problem };
    });
}
function apiRisk(object, severity, predicate, plan, redactor) {
    const ref = {
        ...object,
        name: redactor.redact(object.name),
        namespace: redactor.redact(object.namespace) || plan.namespace,
    };
    return (0,_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .riskOf */ .bi)(ref, 'api-not-served', severity, predicate);
}


/***/ })

};
//# sourceMappingURL=pipeline-plan-apis-unserved.6688.js.map
