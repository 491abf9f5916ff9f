export const id = 7020;
export const ids = [7020];
export const modules = {

/***/ 57020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   agentFor: () => (/* binding */ agentFor)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18553);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99573);
/* harmony import */ var _http_proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77153);
/* harmony import */ var _http_tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68992);








/** A pool of kept-alive connections to the server, through its proxy if it has one. */
async function agentFor(connection, env) {
    const url = new URL(connection.server);
    const secure = url.protocol === 'https:';
    const proxy = connection.proxyUrl || (0,_http_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyAddressFor */ .s)(url, env);
    // Node reuses no connection for a request that brings a certificate check of its own, so the agent holds it.
    const options = { keepAlive: true, ...(secure && trustOptions(connection, env)) };
    if (!proxy)
        return secure ? new node_https__WEBPACK_IMPORTED_MODULE_1__.Agent(options) : new node_http__WEBPACK_IMPORTED_MODULE_0__.Agent(options);
    // The address is left out of the message, since it may hold a password.
    if (!/^(https?|socks5h?):\/\//.test(proxy) || !URL.canParse(proxy)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("the cluster's proxy must be an http, https or socks5 URL");
    }
    if (proxy.startsWith('socks')) {
        const { SocksProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(8254)]).then(__webpack_require__.bind(__webpack_require__, 98254));
        // Go lets the proxy resolve names under both schemes.
        return new SocksProxyAgent(proxy.replace(/^socks5:/, 'socks5h:'), options);
    }
    return tunnelAgent(proxy, url, options);
}
async function tunnelAgent(proxy, server, options) {
    const { HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 19));
    // What its constructor is given applies to the connection to the proxy, so the trust in the server is set afterwards.
    const agent = new HttpsProxyAgent(proxy, { keepAlive: true });
    Object.assign(agent.options, options);
    agent.protocol = server.protocol;
    // It would pass a refusal on as the server's own answer, and a 404 would then say that an object does not exist.
    agent.on('proxyConnect', ({ statusCode }, request) => {
        if (statusCode !== 200)
            request.destroy(new Error(`the proxy answered ${statusCode}`));
    });
    return agent;
}
/** How to check the server's certificate. */
function trustOptions({ server, certificateAuthority, insecure, serverName }, env) {
    const name = serverName || (0,_http_address_js__WEBPACK_IMPORTED_MODULE_5__/* .bareHost */ .n0)(new URL(server));
    return {
        ca: certificateAuthority ?? (insecure ? undefined : (0,_http_tls_js__WEBPACK_IMPORTED_MODULE_7__/* .systemAuthorities */ .bL)(env)),
        ..._http_tls_js__WEBPACK_IMPORTED_MODULE_7__/* .ANY_ANCHOR */ .dJ,
        rejectUnauthorized: !insecure,
        // TLS allows no address as a server name, but a certificate may be checked against one.
        servername: (0,node_net__WEBPACK_IMPORTED_MODULE_2__.isIP)(name) ? '' : name,
        checkServerIdentity: (_, certificate) => node_tls__WEBPACK_IMPORTED_MODULE_3__.checkServerIdentity(name, certificate),
    };
}


/***/ }),

/***/ 77153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ proxyFor),
/* harmony export */   s: () => (/* binding */ proxyAddressFor)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99573);


function proxyFor(url, env) {
    const address = proxyAddressFor(url, env);
    return address === undefined ? undefined : (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(address);
}
/** The proxy that a Go program such as helm would use for `url`. Like Go, it never uses one for loopback. */
function proxyAddressFor(url, env) {
    const secure = url.protocol === 'https:';
    const proxy = secure ? env.HTTPS_PROXY || env.https_proxy : env.HTTP_PROXY || env.http_proxy;
    if (!proxy)
        return undefined;
    const host = (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .bareHost */ .n0)(url);
    const port = url.port || (secure ? '443' : '80');
    if (host === 'localhost' || inRange(host, '127.0.0.0', 8) || inRange(host, '::1', 128))
        return undefined;
    const exceptions = (env.NO_PROXY || env.no_proxy || '').toLowerCase().split(',');
    if (exceptions.some((entry) => matches(entry.trim(), host, port)))
        return undefined;
    return proxy.includes('://') ? proxy : `http://${proxy}`;
}
function matches(entry, host, port) {
    if (entry === '*')
        return true;
    const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
    if (network)
        return inRange(host, network, Number(bits));
    const [, name = entry, onlyPort] = /^\[(.+)\]:(\d+)$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? [];
    if (!name || (onlyPort && onlyPort !== port))
        return false;
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(name))
        return inRange(host, name, (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(name) === 4 ? 32 : 128);
    const domain = name.replace(/^\*\./, '.');
    return domain.startsWith('.') ? host.endsWith(domain) : host === domain || host.endsWith(`.${domain}`);
}
function inRange(host, network, bits) {
    const version = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network);
    if (version === 0 || (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) !== version || bits > (version === 4 ? 32 : 128))
        return false;
    const family = version === 4 ? 'ipv4' : 'ipv6';
    const range = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    range.addSubnet(network, bits, family);
    return range.check(host, family);
}


/***/ }),

/***/ 68992:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ hasClientCertificate),
/* harmony export */   bL: () => (/* binding */ systemAuthorities),
/* harmony export */   dJ: () => (/* binding */ ANY_ANCHOR),
/* harmony export */   zi: () => (/* binding */ secureContext)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41692);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



const SYSTEM_BUNDLES = ['/etc/ssl/certs/ca-certificates.crt', '/etc/pki/tls/certs/ca-bundle.crt', '/etc/ssl/cert.pem'];
const CERTIFICATE = /-----BEGIN [A-Z\d ]*CERTIFICATE-----[^-]+-----END [A-Z\d ]+-----/g;
/** Go ends a chain at any trusted certificate. Node would go on to look for a self-signed root. */
const ANY_ANCHOR = { allowPartialTrustChain: true };
function hasClientCertificate(settings) {
    return Boolean(settings.certFile && settings.keyFile);
}
/** Trusts what helm trusts: the CA file alone if there is one, else the system's authorities. */
function secureContext(settings, env) {
    const { caFile, certFile, keyFile } = settings;
    try {
        return node_tls__WEBPACK_IMPORTED_MODULE_1__.createSecureContext({
            ca: caFile ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(caFile) : systemAuthorities(env),
            ...ANY_ANCHOR,
            ...(certFile && keyFile ? { cert: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(certFile), key: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(keyFile) } : {}),
        });
    }
    catch (cause) {
        const files = [caFile, certFile, keyFile].filter(Boolean).join(', ');
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot use the TLS files ${files}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}
/** Node's own authorities, the system's, and those of the files that the variables name. */
function systemAuthorities(env) {
    const bundle = env.SSL_CERT_FILE || SYSTEM_BUNDLES.find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    const files = [bundle, env.NODE_EXTRA_CA_CERTS].flatMap((path) => (path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? [path] : []));
    const inFiles = files.flatMap((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').match(CERTIFICATE) ?? []);
    // Those of a folder, or of the store of Windows or macOS, can be read from Node 22.15 on.
    const known = node_tls__WEBPACK_IMPORTED_MODULE_1__.getCACertificates
        ? [...node_tls__WEBPACK_IMPORTED_MODULE_1__.getCACertificates('default'), ...node_tls__WEBPACK_IMPORTED_MODULE_1__.getCACertificates('system')]
        : node_tls__WEBPACK_IMPORTED_MODULE_1__.rootCertificates;
    // Drop duplicates: most certificates are in all of these sources, and each copy would be parsed.
    return [...new Map([...known, ...inFiles].map((pem) => [pem.replace(/\s/g, ''), pem])).values()];
}


/***/ })

};
//# sourceMappingURL=clients-cluster-agent.7020.js.map
