export const id = 7861;
export const ids = [7861];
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


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
//# sourceMappingURL=npm-p-limit.7861.js.map
