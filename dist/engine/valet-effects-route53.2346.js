export const id = 2346;
export const ids = [2346];
export const modules = {

/***/ 42346:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   upsertRecord: () => (/* binding */ upsertRecord)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99573);
/* harmony import */ var _clients_http_http_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7861);
/* harmony import */ var _pipeline_helmfile_remote_aws_credentials_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16972);
/* harmony import */ var _pipeline_helmfile_remote_aws_request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11193);






const API_VERSION = '2013-04-01';
const TTL_SECONDS = 30;
/** Creates or replaces the record. A load balancer that has only a host name gets a CNAME, since an A cannot hold it. */
async function upsertRecord({ hostedZone, domain, target }, context) {
    const call = await connect(context);
    const zone = await zoneId(hostedZone.replace(/\.?$/, '.').toLowerCase(), call);
    const type = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(target) === 0 ? 'CNAME' : (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(target) === 4 ? 'A' : 'AAAA';
    const set = element('ResourceRecordSet', element('Name', escaped(domain)), element('Type', type), element('TTL', String(TTL_SECONDS)), element('ResourceRecords', element('ResourceRecord', element('Value', escaped(target)))));
    const batch = element('ChangeBatch', element('Changes', element('Change', element('Action', 'UPSERT'), set)));
    const [request, schema] = ['ChangeResourceRecordSetsRequest', `https://route53.amazonaws.com/doc/${API_VERSION}/`];
    await call(`hostedzone/${zone}/rrset/`, `<${request} xmlns="${schema}">${batch}</${request}>`);
}
/** The list starts at the name that is asked for, so a zone of that name is on its first page. */
async function zoneId(name, call) {
    const listing = await call(`hostedzonesbyname?dnsname=${encodeURIComponent(name)}`);
    const zone = (0,_pipeline_helmfile_remote_aws_request_js__WEBPACK_IMPORTED_MODULE_5__/* .elementsIn */ .px)(listing, 'HostedZone').find((one) => (0,_pipeline_helmfile_remote_aws_request_js__WEBPACK_IMPORTED_MODULE_5__/* .textsIn */ .Ej)(one, 'Name')[0] === name);
    const [id] = (0,_pipeline_helmfile_remote_aws_request_js__WEBPACK_IMPORTED_MODULE_5__/* .textsIn */ .Ej)(zone ?? '', 'Id');
    if (!id)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Route 53 has no hosted zone named ${name}`);
    return id.replace('/hostedzone/', '');
}
async function connect({ runtime, redactor }) {
    const credentials = await (0,_pipeline_helmfile_remote_aws_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .awsCredentials */ .c)(new URLSearchParams(), runtime);
    if (!credentials) {
        const hint = 'set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE';
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('there are no AWS credentials', { hint });
    }
    for (const secret of [credentials.secretAccessKey, credentials.sessionToken])
        redactor.add(secret ?? '');
    const { env } = runtime;
    const endpoint = env.AWS_ENDPOINT_URL_ROUTE_53 || env.AWS_ENDPOINT_URL || 'https://route53.amazonaws.com';
    return async (path, body) => {
        const url = (0,_clients_http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(`${endpoint.replace(/\/+$/, '')}/${API_VERSION}/${path}`);
        const headers = (0,_pipeline_helmfile_remote_aws_request_js__WEBPACK_IMPORTED_MODULE_5__/* .signedHeaders */ .HF)(url, { service: 'route53', region: 'us-east-1', body }, credentials);
        const answer = await new _clients_http_http_js__WEBPACK_IMPORTED_MODULE_3__.Http(runtime).send(url, { credentials: headers, body });
        const text = answer.body.toString();
        if (answer.status < 300)
            return text;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Route 53 answered ${answer.status} ${(0,_pipeline_helmfile_remote_aws_request_js__WEBPACK_IMPORTED_MODULE_5__/* .refusalIn */ .c3)(text)}`.trim());
    };
}
function element(name, ...children) {
    return `<${name}>${children.join('')}</${name}>`;
}
function escaped(text) {
    return text.replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`);
}


/***/ })

};
//# sourceMappingURL=valet-effects-route53.2346.js.map
