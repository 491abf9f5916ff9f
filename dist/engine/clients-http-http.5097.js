export const id = 5097;
export const ids = [5097,3987,8116];
export const modules = {

/***/ 27091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ retry),
/* harmony export */   Sz: () => (/* binding */ TryAgain),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

/** What an attempt returns in place of a result, to be run again after a wait. */
class TryAgain {
    waitMs;
    constructor(waitMs) {
        this.waitMs = waitMs;
    }
}
/**
 * Runs `attempt` until it gives a result or throws. The policy is the caller's: `attempt` is told how many tries have
 * failed, and decides whether another is worth it and after how long. `signal` ends a wait, with its reason.
 */
async function retry(attempt, signal) {
    for (let failures = 0;; failures++) {
        const result = await attempt(failures);
        if (!(result instanceof TryAgain))
            return result;
        await pause(result.waitMs, signal);
    }
}
/** An abort rejects with the signal's own reason, where Node's timer would wrap it in an `AbortError`. */
function pause(milliseconds, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(1, milliseconds), undefined, { signal }).catch(() => signal?.throwIfAborted());
}


/***/ }),

/***/ 29808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   NX: () => (/* binding */ MAX_REDIRECTS),
/* harmony export */   Yx: () => (/* binding */ redirectOf),
/* harmony export */   cv: () => (/* binding */ exchange)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18553);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30031);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99573);







/** The largest chart index in public use is a tenth of this. */
const MAX_BYTES = 500 * 2 ** 20;
const MAX_REDIRECTS = 10;
/** Where an answer sends its client, if anywhere. */
function redirectOf({ url, status, headers: { location } }) {
    return location && [301, 302, 303, 307, 308].includes(status) ? new URL(location, url) : undefined;
}
/** Why an exchange failed. A name with several addresses fails with one error for each, and no message of its own. */
function reasonOf(error) {
    return (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error instanceof AggregateError ? error.errors[0] : error).trim();
}
/** One request and its whole answer. A connection that breaks, stalls or ends early is an error. */
async function exchange(request) {
    const { url, idleMs } = request;
    const outgoing = await open(request);
    // The socket's own timeout would not cover a proxy that never opens its tunnel.
    let timer;
    try {
        return await new Promise((done, fail) => {
            timer = setTimeout(() => fail(new Error(`no answer for ${idleMs / 1000} s`)), idleMs);
            outgoing.on('error', fail).end(request.body);
            outgoing.on('response', (incoming) => {
                const { statusCode: status = 0, headers } = incoming;
                readBody(incoming, request, () => timer?.refresh()).then((body) => done({ url, status, headers, body }), fail);
            });
        });
    }
    finally {
        clearTimeout(timer);
        outgoing.destroy();
    }
}
async function open({ url, method, headers, body, proxy, tls, signal }) {
    const options = { method: method ?? (body === undefined ? 'GET' : 'POST'), headers, signal, agent: false, ...tls };
    if (!proxy)
        return clientFor(url).request(url, options);
    if (url.protocol === 'https:') {
        const { HttpsProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 19));
        return node_https__WEBPACK_IMPORTED_MODULE_1__.request(url, { ...options, agent: new HttpsProxyAgent(proxy, { signal }) });
    }
    const login = (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .loginOf */ .DQ)(proxy);
    const forProxy = { ...headers, host: url.host, ...(login && { 'proxy-authorization': (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .basicAuthorization */ .aR)(login) }) };
    return clientFor(proxy).request((0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutLogin */ .Gq)(proxy), { ...options, path: url.href, headers: forProxy });
}
function clientFor(url) {
    if (url.protocol === 'https:')
        return node_https__WEBPACK_IMPORTED_MODULE_1__;
    if (url.protocol === 'http:')
        return node_http__WEBPACK_IMPORTED_MODULE_0__;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`cannot use ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(url)}: only http and https are supported here`);
}
async function readBody(incoming, request, onProgress) {
    const chunks = [];
    let size = 0;
    for await (const chunk of incoming.on('aborted', () => incoming.destroy(new Error('the download was cut short')))) {
        onProgress();
        chunks.push(chunk);
        size += chunk.length;
        if (size > MAX_BYTES)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .displayAddress */ .RD)(request.url)} is larger than the limit of 500 MB`);
    }
    const body = Buffer.concat(chunks);
    // Some servers label a .tgz as gzip-encoded, so only what we asked to be compressed is unpacked.
    const compressed = request.headers['accept-encoding'] && incoming.headers['content-encoding'] === 'gzip';
    return compressed && size > 0 ? (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_zlib__WEBPACK_IMPORTED_MODULE_3__.gunzip)(body, { maxOutputLength: MAX_BYTES }) : body;
}


/***/ }),

/***/ 7861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ bodyOf),
/* harmony export */   Http: () => (/* binding */ Http)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70370);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(24807);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27091);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34618);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30031);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89555);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99573);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29808);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77153);
/* harmony import */ var _tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68992);












const PASSING_STATUSES = [408, 425, 429, 500, 502, 503, 504];
const MAX_REASON_LENGTH = 500;
const MAX_WAIT_MS = 120_000;
const MAX_EXCHANGE_MS = 15 * 60_000;
/** Downloads with timeouts, retries, redirects, proxies and private authorities. */
class Http {
    #runtime;
    #options;
    #contexts = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .Once */ .a();
    #connections = (0,p_limit__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A)(12);
    constructor(runtime, options = {}) {
        this.#runtime = runtime;
        this.#options = options;
    }
    /** The body of a successful answer. */
    async get(url, request = {}) {
        return bodyOf(await this.send(url, request));
    }
    /** The last answer, whatever its status. It fails only if there was none. */
    async send(url, request = {}) {
        const { log, signal } = this.#runtime;
        const retries = Math.max(2, this.#options.retries ?? 0);
        return (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .retry */ .L5)(async (attempt) => {
            let wait = Math.min(30_000, 250 * 4 ** attempt);
            try {
                const answer = await this.#connections(() => this.#follow(url, request));
                wait = Math.max(wait, retryAfterMs(answer));
                if (!PASSING_STATUSES.includes(answer.status) || attempt >= retries || wait > MAX_WAIT_MS)
                    return answer;
                log.info(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)} answered ${answer.status}; trying again in ${wait / 1000} s`);
            }
            catch (error) {
                signal.throwIfAborted();
                if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
                    throw error;
                if (attempt >= retries || isTlsFault(error))
                    throw unreachable(url, error);
                log.debug(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)}: ${(0,_exchange_js__WEBPACK_IMPORTED_MODULE_5__/* .reasonOf */ .A3)(error)}; trying again`);
            }
            return new _base_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .TryAgain */ .Sz(wait);
        }, signal);
    }
    async #follow(first, request) {
        const login = (0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .loginOf */ .DQ)(first);
        const credentials = { ...(login && { authorization: (0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .basicAuthorization */ .aR)(login) }), ...request.credentials };
        let url = (0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutLogin */ .Gq)(first);
        for (let hop = 0; hop <= _exchange_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_REDIRECTS */ .NX; hop++) {
            const isTrusted = mayReceive(url, first, request);
            const answer = await this.#exchange(url, { ...request, credentials: isTrusted ? credentials : {} });
            if (answer.status === 401 && !isTrusted && Object.keys(credentials).length > 0) {
                this.#runtime.log.warn(`${first.origin} redirects to ${url.origin}, which is not given its login`);
            }
            const next = request.body === undefined ? (0,_exchange_js__WEBPACK_IMPORTED_MODULE_5__/* .redirectOf */ .Yx)(answer) : undefined;
            if (!next)
                return answer;
            url = next;
        }
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(first)} redirects more than ${_exchange_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_REDIRECTS */ .NX} times`);
    }
    #exchange(url, { credentials, headers, body, tls = {} }) {
        const { env, log, signal } = this.#runtime;
        log.debug(`${body === undefined ? 'GET' : 'POST'} ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)}`);
        const context = () => this.#contexts.get(JSON.stringify(tls), () => (0,_tls_js__WEBPACK_IMPORTED_MODULE_7__/* .secureContext */ .zi)(tls, env));
        return (0,_exchange_js__WEBPACK_IMPORTED_MODULE_5__/* .exchange */ .cv)({
            url,
            body,
            headers: { 'user-agent': 'hf-action', ...headers, ...credentials },
            proxy: (0,_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyFor */ .i)(url, env),
            tls: url.protocol === 'https:' ? { secureContext: context(), rejectUnauthorized: !tls.insecure } : undefined,
            idleMs: this.#options.idleMs ?? 60_000,
            signal: AbortSignal.any([signal, AbortSignal.timeout(MAX_EXCHANGE_MS)]),
        });
    }
}
function bodyOf(answer) {
    const { status, url, body, headers } = answer;
    if (status >= 200 && status < 300)
        return body;
    const wait = headers['retry-after'] ? ` (Retry-After: ${headers['retry-after']})` : '';
    const refusal = `${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)} answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim() + wait;
    const reason = statedReason(body);
    const isDenied = status === 401 || (status === 403 && !/rate limit/i.test(reason));
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(reason ? `${refusal}: ${reason}` : refusal, {
        hint: isDenied ? 'the credentials are missing, wrong or expired' : undefined,
    });
}
/** As an OCI registry or GitHub words it. */
function statedReason(body) {
    const stated = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_10__/* .jsonIn */ .Y)(body.toString());
    const messages = [stated, ...(0,_base_json_js__WEBPACK_IMPORTED_MODULE_11__/* .listAt */ .gT)(stated, 'errors')].map((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_11__/* .textAt */ .$6)(one, 'message'));
    const reason = messages.filter(Boolean).join('; ');
    // Drop a long reason instead of cutting it: the redactor would not recognise half of a secret.
    return reason.length <= MAX_REASON_LENGTH ? reason.replace(/[\p{Cc}\s]+/gu, ' ') : '';
}
function mayReceive(url, first, { trustsHost }) {
    const leavesTls = first.protocol === 'https:' && url.protocol !== 'https:';
    return !leavesTls && (trustsHost ? url.hostname === first.hostname : url.host === first.host);
}
function retryAfterMs({ headers }) {
    const text = headers['retry-after'] ?? '';
    return (/^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()) || 0;
}
function isTlsFault(error) {
    return /CERT|SSL|TLS|UNABLE_TO|EPROTO/.test((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? '');
}
function unreachable(url, cause) {
    const reason = (0,_exchange_js__WEBPACK_IMPORTED_MODULE_5__/* .reasonOf */ .A3)(cause);
    const message = `cannot download ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)}: `;
    if (/wrong version number|packet length too long/.test(reason)) {
        const hint = 'for a registry without TLS, set plainHttp: true or pass --oci-plain-http';
        return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${message}the server does not speak TLS`, { cause, hint });
    }
    const hint = /CERT|UNABLE_TO/.test((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(cause) ?? '') ? 'name its authority in caFile or SSL_CERT_FILE' : undefined;
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message + reason, { cause, hint });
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


/***/ }),

/***/ 38116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isOutside: () => (/* binding */ isOutside),
/* harmony export */   packArchive: () => (/* binding */ packArchive),
/* harmony export */   readArchive: () => (/* binding */ readArchive),
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var tar__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98697);
/* harmony import */ var _base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88936);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18553);
/* harmony import */ var _base_system_make_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71646);







const MAX_UNPACKED_BYTES = 2 ** 30;
const BLOCK = 512;
/** The files and links of a tar, gzipped tar or zip archive. One that names a place outside itself is refused. */
async function readArchive(bytes, label, limit = MAX_UNPACKED_BYTES) {
    try {
        const entries = bytes.toString('latin1', 0, 4) === 'PK\x03\x04' ? await readZip(bytes, limit) : readTar(bytes, limit);
        return entries.map((entry) => ({ ...entry, path: confined(entry.path) }));
    }
    catch (cause) {
        const tooLarge = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(cause) === 'ERR_BUFFER_TOO_LARGE' || cause instanceof RangeError;
        const reason = tooLarge ? `it unpacks to more than ${limit / 2 ** 20} MB` : (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(cause);
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${label} is not a sound archive: ${reason}`, { cause });
    }
}
/**
 * Writes the entries into `folder`. Links are made last, and a link that points outside or an entry below a link is
 * skipped, so nothing is ever written through one.
 */
function unpack(entries, folder) {
    const links = entries.filter((entry) => entry.link !== undefined);
    // File systems may ignore case.
    const linkPaths = links.map(({ path }) => `${path.toLowerCase()}/`);
    for (const { path, bytes, executable, link } of [...entries.filter((entry) => entry.link === undefined), ...links]) {
        const escapes = link !== undefined && mayLeadOut(path, link);
        if (escapes || linkPaths.some((linkPath) => path.toLowerCase().startsWith(linkPath)))
            continue;
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
        (0,_base_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writing */ .dV)(target, () => {
            (0,_base_system_make_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .makeFolder */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target));
            if (link === undefined)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(target, bytes, { mode: executable ? 0o755 : 0o644 });
            else
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(link, target);
        });
    }
}
/** A gzipped tar archive with no times or owners in it. `level` is gzip's: 0 does not compress. */
function packArchive(entries, level) {
    const blocks = entries.flatMap(({ path, bytes, executable, link }) => {
        const header = new tar__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y9({
            path,
            mode: executable ? 0o755 : 0o644,
            size: bytes.length,
            mtime: new Date(0),
            ...(link === undefined ? { type: 'File' } : { type: 'SymbolicLink', linkpath: link }),
        });
        const block = Buffer.alloc(BLOCK);
        const longNames = header.encode(block) ? [new tar__WEBPACK_IMPORTED_MODULE_3__/* .Pax */ .un({ path, linkpath: link }).encode()] : [];
        return [...longNames, block, bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK)];
    });
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { level });
}
function readTar(bytes, limit) {
    const isGzip = (data) => data[0] === 0x1f && data[1] === 0x8b;
    const plain = isGzip(bytes) ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gunzipSync)(bytes, { maxOutputLength: limit }) : bytes;
    // The parser would unpack a second layer by itself, past our limit.
    if (isGzip(plain) || plain.length < BLOCK)
        throw new Error('it holds no tar data');
    const entries = [];
    const parser = new tar__WEBPACK_IMPORTED_MODULE_3__/* .Parser */ .iX({ strict: true, zstd: false, brotli: false });
    parser.on('entry', (entry) => {
        const chunks = [];
        entry.on('end', () => {
            const file = { path: entry.path, bytes: Buffer.concat(chunks), executable: Boolean((entry.mode ?? 0) & 0o100) };
            if (entry.type === 'SymbolicLink')
                entries.push({ ...file, link: entry.linkpath });
            else if (/^(Old|Contiguous)?File$/.test(entry.type))
                entries.push(file);
        });
        entry.on('data', (chunk) => chunks.push(chunk));
    });
    const faults = [];
    parser.on('error', (error) => faults.push(error));
    parser.end(plain);
    if (faults.length > 0)
        throw faults[0];
    return entries;
}
async function readZip(bytes, limit) {
    const { unzipSync } = await __webpack_require__.e(/* import() */ 1306).then(__webpack_require__.bind(__webpack_require__, 51306));
    let size = 0;
    const files = unzipSync(bytes, {
        filter({ name, originalSize }) {
            size += originalSize;
            if (size > limit)
                throw new RangeError('too large');
            return !name.endsWith('/');
        },
    });
    return Object.entries(files).map(([path, data]) => ({ path, bytes: Buffer.from(data) }));
}
/** Whether a link could point outside the folder. A `..` after a name counts, since that name may be a link too. */
function mayLeadOut(path, link) {
    const target = link.replaceAll('\\', '/');
    const climbsLater = target
        .replace(/^(\.\.?(\/|$))+/, '')
        .split('/')
        .includes('..');
    return climbsLater || /^(\/|[a-z]:)/i.test(target) || isOutside(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(path, '..', target));
}
function confined(name) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(name.replaceAll('\\', '/'));
    if (isOutside(path))
        throw new Error(`it holds ${name}, which lies outside its folder`);
    return path;
}
function isOutside(path) {
    return /^(\/|[a-z]:|\.\.(\/|$))/i.test(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path.replaceAll('\\', '/')));
}


/***/ }),

/***/ 75097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Downloads: () => (/* binding */ Downloads)
/* harmony export */ });
/* unused harmony export githubCredentials */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(24807);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11455);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30031);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(89555);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99573);
/* harmony import */ var _http_http_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7861);
/* harmony import */ var _store_archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38116);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84143);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83987);











/** GitHub lists no more than 1,000 releases. */
const MAX_RELEASE_PAGES = 10;
const PAGE_SIZE = 100;
const MIRRORED_HOSTS = ['get.helm.sh', 'dl.k8s.io', 'github.com', 'api.github.com'];
/** Fetches published programs, and hands out none whose checksum does not match. */
class Downloads {
    #runtime;
    #http;
    #githubToken;
    constructor(runtime, githubToken) {
        this.#runtime = runtime;
        this.#http = new _http_http_js__WEBPACK_IMPORTED_MODULE_5__.Http(runtime);
        this.#githubToken = githubToken;
    }
    /** The exact version that `latest` or a range stands for today. */
    async resolve(name, wanted) {
        const { latestUrl, repository, tagPrefix } = _catalog_js__WEBPACK_IMPORTED_MODULE_7__/* .CATALOG */ .W8[name];
        const found = (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .exactVersion */ .y)(wanted) ??
            (wanted === 'latest' && latestUrl
                ? (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .exactVersion */ .y)((await this.#http.get(this.#locate(latestUrl))).toString())
                : await this.newestRelease(name, repository, tagPrefix, wanted === 'latest' ? '*' : wanted));
        if (!found)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`no release of ${name} fits "${wanted}"`);
        return found;
    }
    async program(name, version) {
        const { url, checksumUrl } = _catalog_js__WEBPACK_IMPORTED_MODULE_7__/* .CATALOG */ .W8[name].published(version, (0,_catalog_js__WEBPACK_IMPORTED_MODULE_7__/* .thisPlatform */ .gA)());
        this.#runtime.log.info(`Installing ${name} ${version} from ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(this.#locate(url))}`);
        const bytes = await this.verified(url, [checksumUrl]);
        if (!/\.(tar\.gz|zip)$/.test(url))
            return bytes;
        const entries = await (0,_store_archive_js__WEBPACK_IMPORTED_MODULE_6__.readArchive)(bytes, url);
        const program = entries.find(({ path }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) === (0,_catalog_js__WEBPACK_IMPORTED_MODULE_7__/* .programFileName */ .IW)(name));
        if (!program)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${url} holds no ${name}`);
        return program.bytes;
    }
    /** A file that matches the first of these checksum files that exists. */
    async verified(url, checksumUrls) {
        const expected = await this.#checksum(url, checksumUrls);
        const bytes = await this.#http.get(this.#locate(url));
        if ((0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(bytes) === expected)
            return bytes;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)} has the checksum ${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .sc)(bytes)}, but ${expected} is published`);
    }
    /** The newest version in a range that a repository on github.com has released. */
    async newestRelease(name, repository, tagPrefix, range) {
        const versions = [];
        for (let page = 1; page <= MAX_RELEASE_PAGES; page++) {
            // The list is by date, in which a patch of an older line may come just before the newest version.
            const isLast = (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__.newestFitting)(name, versions, range) !== undefined;
            const url = this.#locate(`https://api.github.com/repos/${repository}/releases?per_page=${PAGE_SIZE}&page=${page}`);
            const credentials = githubCredentials(url, this.#githubToken, this.#runtime.env.GITHUB_API_URL);
            const releases = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_9__/* .jsonIn */ .Y)((await this.#http.get(url, { credentials })).toString());
            if (!Array.isArray(releases))
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)} did not answer with a list of releases`);
            const tags = releases.filter((release) => !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_10__/* .dig */ .rO)(release, 'draft')).map((release) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_10__/* .textAt */ .$6)(release, 'tag_name'));
            versions.push(...tags.flatMap((tag) => (tag.startsWith(tagPrefix) && (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .exactVersion */ .y)(tag.slice(tagPrefix.length))) || []));
            if (isLast || releases.length < PAGE_SIZE)
                break;
        }
        return (0,_versions_js__WEBPACK_IMPORTED_MODULE_8__.newestFitting)(name, versions, range);
    }
    async #checksum(url, checksumUrls) {
        for (const checksumUrl of checksumUrls) {
            const answer = await this.#http.send(this.#locate(checksumUrl));
            if (answer.status === 404)
                continue;
            const checksum = checksumIn((0,_http_http_js__WEBPACK_IMPORTED_MODULE_5__/* .bodyOf */ .E)(answer).toString(), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename((0,_http_address_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .Dl)(url).pathname));
            if (checksum)
                return checksum;
        }
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`found no published checksum for ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(url)}, so it was not installed`, {
            hint: `check that this version exists; looked in ${checksumUrls.map((one) => (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .displayAddress */ .RD)(this.#locate(one))).join(', ')}`,
        });
    }
    /** A mirror serves `https://HOST/PATH` as `MIRROR/HOST/PATH`. */
    #locate(address) {
        const url = (0,_http_address_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .Dl)(address);
        const mirror = this.#runtime.env.HF_TOOLS_MIRROR?.replace(/\/+$/, '');
        return mirror && MIRRORED_HOSTS.includes(url.host)
            ? (0,_http_address_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .Dl)(`${mirror}/${url.host}${url.pathname}${url.search}`)
            : url;
    }
}
/** The token belongs to the API that the job runs against, which on GitHub Enterprise Server is not github.com's. */
function githubCredentials(url, token, apiUrl) {
    const home = apiUrl || 'https://api.github.com';
    return token && url.href.startsWith(`${home.replace(/\/+$/, '')}/`) ? { authorization: `Bearer ${token}` } : {};
}
/** Reads a bare hash, `sha256sum` lines, or the `files:` of a provenance file. */
function checksumIn(text, fileName) {
    const namesFile = (line) => line.split(/[\s:*/]+/).includes(fileName);
    const lines = /^\w{64}$/.test(text.trim()) ? [text] : text.split('\n').filter(namesFile);
    return /\b[0-9a-f]{64}\b/i.exec(lines.join('\n'))?.[0].toLowerCase();
}


/***/ }),

/***/ 83987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   newestFitting: () => (/* binding */ newestFitting),
/* harmony export */   versionIn: () => (/* binding */ versionIn),
/* harmony export */   y: () => (/* binding */ exactVersion)
/* harmony export */ });
/* harmony import */ var semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73193);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64737);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



/** `1.2.3` for `v1.2.3`, and undefined for a range. */
function exactVersion(text) {
    return /^v?(\d+\.\d+\.\d+(?:-[\w.-]+)?)$/.exec(text.trim())?.[1];
}
/** The first version in what a program says of itself. */
function versionIn(text) {
    return /\d+\.\d+\.\d+(?:-(?:alpha|beta|rc)[.\d]*)?/.exec(text)?.[0];
}
/** By npm's rules, as the other set-up actions read a version. */
function newestFitting(name, versions, range) {
    if (semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__(range) === null) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"${range}" is not a version of ${name}`, {
            hint: 'write 3.19.0, a range such as 3.x, or latest',
        });
    }
    return semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0__([...versions], range) ?? undefined;
}


/***/ }),

/***/ 89555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ jsonIn)
/* harmony export */ });
/** Undefined for text that is no JSON. The parser's message is dropped, since it would quote text that may be secret. */
function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ })

};
//# sourceMappingURL=clients-http-http.5097.js.map
