export const id = 6785;
export const ids = [6785];
export const modules = {

/***/ 56785:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   imageExists: () => (/* binding */ imageExists)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _clients_http_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7861);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89555);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62482);
/* harmony import */ var _registry_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75648);






/** A registry answers "not found" for a manifest of a type that the client does not accept. */
const MANIFESTS = [
    'application/vnd.oci.image.index.v1+json',
    'application/vnd.oci.image.manifest.v1+json',
    'application/vnd.docker.distribution.manifest.list.v2+json',
    'application/vnd.docker.distribution.manifest.v2+json',
].join(', ');
const NOT_FOUND = ['MANIFEST_UNKNOWN', 'NAME_UNKNOWN', 'NOT_FOUND'];
const LOOPBACK = /^(localhost|127(\.\d+){3})(:\d+)?$/;
const IDLE_MS = 10_000;
/** Whether the registry has an image. It throws unless the registry itself says yes or no. */
async function imageExists({ host, repository, version }, scope) {
    const access = (0,_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .accessAt */ .mD)(`oci://${host}/${repository}`, scope);
    const http = new _clients_http_http_js__WEBPACK_IMPORTED_MODULE_1__.Http(scope.host.runtime, { idleMs: IDLE_MS });
    const ask = (plainHttp) => new _registry_session_js__WEBPACK_IMPORTED_MODULE_3__/* .RegistrySession */ .G({ ...access, plainHttp }, repository, http, scope.host).send(`manifests/${version}`, MANIFESTS);
    const answer = await ask(access.plainHttp || scope.options.ociPlainHttp).catch((error) => {
        // As for Docker, a registry on this machine may do without TLS.
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo && LOOPBACK.test(host) && error.message.includes('not speak TLS'))
            return ask(true);
        throw error;
    });
    const codes = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .listAt */ .gT)((0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_5__/* .jsonIn */ .Y)(answer.body.toString()), 'errors').map((error) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(error, 'code'));
    if (answer.status === 404 && codes.some((code) => NOT_FOUND.includes(code)))
        return false;
    (0,_clients_http_http_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyOf */ .E)(answer);
    return true;
}


/***/ })

};
//# sourceMappingURL=pipeline-charts-repositories-images.6785.js.map
