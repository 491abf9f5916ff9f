export const id = 9072;
export const ids = [9072];
export const modules = {

/***/ 9072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renewedIdentity: () => (/* binding */ renewedIdentity)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20443);



const RENEWAL_TIMEOUT_MS = 120_000;
/** Several contexts may share a user, and a refresh token often works only once. */
const inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(1);
/**
 * The cluster's newest identity. An expired OIDC token is renewed by a call of helm, which writes the new tokens to the
 * kubeconfig under client-go's lock. Renewing it here would spend the refresh token that helm and kubectl need next.
 */
async function renewedIdentity(pin, runtime) {
    const identity = pin.identity();
    if (!isExpired(identity))
        return identity;
    return inTurn(async () => {
        const said = isExpired(pin.identity()) ? await callHelm(pin, runtime) : '';
        const renewed = pin.identity();
        if (!isExpired(renewed) || renewed.token !== identity.token)
            return renewed;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the kubeconfig's OIDC token has expired, and helm could not renew it: ${said}`, {
            hint: 'log in again; the kubeconfig must be writable, since it keeps the new tokens',
        });
    });
}
function isExpired({ renewAt }) {
    return renewAt !== undefined && renewAt <= Date.now();
}
/** Any request renews the token, so it asks for a release that does not exist. It gives helm's complaint. */
async function callHelm(pin, runtime) {
    const args = ['history', 'hf-renews-the-login', '--kube-context', pin.context];
    const { stderr } = await (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .mB)((await runtime.helmPath?.()) ?? 'helm', args, {
        ...runtime,
        env: { ...runtime.env, ...pin.helmVariables() },
        // An interrupted run still has locks to release.
        signal: runtime.signal.aborted ? undefined : runtime.signal,
        timeoutMs: RENEWAL_TIMEOUT_MS,
    });
    return stderr.trim().replace(/^Error: /m, '');
}


/***/ })

};
//# sourceMappingURL=clients-cluster-oidc.9072.js.map
