export const id = 7234;
export const ids = [7234];
export const modules = {

/***/ 87234:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   prepareVerification: () => (/* binding */ prepareVerification)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _clients_cluster_kubeconfig_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88294);
/* harmony import */ var _valet_values_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52530);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15187);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96503);





/** Checks the runbook now, so that a mistake in it is found before anything is deployed, and gives what runs it. */
async function prepareVerification(file, deploy, session) {
    const { environment } = await session.project();
    const values = (0,_valet_values_values_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenValues */ .I)([['Environment', environment]], '--environment');
    const take = async (stage, outer, kubeContext) => {
        const opened = (0,_session_js__WEBPACK_IMPORTED_MODULE_4__/* .openRunbookSession */ .Z)({}, outer, kubeContext);
        try {
            const source = await opened.files.source(file);
            // A runbook with no steps is valid, but as a check it would pass every deploy.
            if (!/^\s*[^\s#]/m.test(source.text))
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${file} is empty, so it would verify nothing`);
            await (await (0,_load_js__WEBPACK_IMPORTED_MODULE_3__/* .loadRunbook */ .X)({ file }, opened, outer, { source, values, deploy }))[stage]('run');
        }
        catch (error) {
            throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(error, `while ${stage === 'check' ? 'checking the workflow of --verify' : 'verifying the deploy'}`);
        }
        finally {
            await opened.close();
        }
    };
    await take('check', session);
    return async (plan, services) => {
        const { runtime } = services;
        runtime.log.info(`Verifying with ${file}`);
        await services.selectedSecrets?.protect(services, { afresh: true });
        // The context is always named, even if it is the current one. Otherwise a step that switches contexts would send
        // the rollback to another cluster.
        const context = onlyContextOf(plan) || session.options.kubeContext || runtime.env.HELM_KUBECONTEXT;
        return take('carryOut', { ...session, runtime }, context || (0,_clients_cluster_kubeconfig_js__WEBPACK_IMPORTED_MODULE_1__/* .loadKubeconfig */ .i)(runtime).currentContext);
    };
}
/** A helmfile may deploy to a context that is not the current one, and that is the cluster to test. */
function onlyContextOf({ releases }) {
    const [first, second] = new Set(releases.map(({ context }) => context));
    return (second === undefined && first) || undefined;
}


/***/ })

};
//# sourceMappingURL=commands-valet-verify.7234.js.map
