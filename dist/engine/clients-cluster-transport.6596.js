export const id = 6596;
export const ids = [6596,2328];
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

/***/ 2328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ unreachable),
/* harmony export */   NK: () => (/* binding */ ignoreStatus),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   b$: () => (/* binding */ ClusterError),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24807);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89555);



/** The API server refused a request, or could not be reached. */
class ClusterError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    /** The HTTP status; 0 when no answer came. */
    status;
    /** Kubernetes' word for it, such as `AlreadyExists`; without an answer, the system's, such as `ECONNREFUSED`. */
    reason;
    /** The `details` of the server's answer. For `Invalid`, its `causes` name the fields. */
    details;
    constructor(message, fault) {
        super(message, { hint: fault.hint });
        this.name = 'ClusterError';
        this.status = fault.status;
        this.reason = fault.reason;
        this.details = fault.details;
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof ClusterError && statuses.includes(error.status);
}
/** For `.catch()`: turns these refusals into undefined. */
function ignoreStatus(...statuses) {
    return (error) => {
        if (!hasStatus(error, ...statuses))
            throw error;
        return undefined;
    };
}
/** `body` is a Status object, unless a proxy, a load balancer or the server's flow control answered. */
function refusal(server, status, body, retryAfter) {
    const answer = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonIn */ .Y)(body);
    const stated = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(answer, 'details');
    const details = { ...(retryAfter && { retryAfterSeconds: retryAfter }), ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(stated) && stated) };
    const fault = { status, reason: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(answer, 'reason'), details };
    if (status === 401) {
        const hint = 'they may have expired: log in again, or renew the token in the kubeconfig';
        return new ClusterError(`the cluster at ${server} does not accept the credentials`, { ...fault, hint });
    }
    const message = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(answer, 'message') || `${server} answered ${status}: ${body.trim().slice(0, 200)}`;
    return new ClusterError(message, fault);
}
function unreachable(server, cause) {
    const reason = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(cause) ?? '';
    return new ClusterError(`cannot reach the cluster at ${server}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause) || reason}`, { status: 0, reason });
}


/***/ }),

/***/ 26596:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Transport: () => (/* binding */ Transport)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(44708);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/base/retry.js
var retry = __webpack_require__(27091);
// EXTERNAL MODULE: ./lib/manifest/json-in.js
var json_in = __webpack_require__(89555);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
;// CONCATENATED MODULE: ./lib/clients/cluster/credential-plugin.js




/** Long enough for a login in the browser. */
const PLUGIN_TIMEOUT_MS = 300_000;
/** After this silence, a line that has not ended is shown as it is. */
const OPEN_LINE_MS = 500;
/** Kubernetes' ExecCredential protocol. As in client-go, the user sees its standard error, and on a terminal may answer. */
async function runPlugin(plugin, connection, runtime) {
    const name = (0,json/* textAt */.$6)(plugin, 'command');
    const command = (0,program/* findProgram */.Kp)(name, runtime);
    if (!command) {
        const hint = (0,json/* textAt */.$6)(plugin, 'installHint').trim() || undefined;
        throw new user_error/* UserError */.yo(`the kubeconfig's credential plugin ${name} was not found`, { hint });
    }
    const { cwd, platform, prompt, log } = runtime;
    const needsTerminal = plugin.interactiveMode === 'Always';
    if (needsTerminal && !prompt) {
        throw new user_error/* UserError */.yo(`the credential plugin ${name} has interactiveMode Always, but standard input is no terminal`);
    }
    const interactive = prompt !== undefined && plugin.interactiveMode !== 'Never';
    const spec = { interactive, cluster: plugin.provideClusterInfo === true ? clusterInfo(connection) : undefined };
    const env = {
        ...runtime.env,
        ...Object.fromEntries((0,json/* listAt */.gT)(plugin, 'env').map((entry) => [(0,json/* textAt */.$6)(entry, 'name'), (0,json/* textAt */.$6)(entry, 'value')])),
        KUBERNETES_EXEC_INFO: JSON.stringify({ kind: 'ExecCredential', apiVersion: plugin.apiVersion, spec }),
    };
    const show = prompt ?? byLines(log);
    let hasAsked = false;
    const result = await (0,program/* runProgram */.mB)(command, (0,json/* listAt */.gT)(plugin, 'args').map(String), {
        ...{ cwd, env, platform, sharesInput: interactive, timeoutMs: PLUGIN_TIMEOUT_MS },
        signal: runtime.signal.aborted ? undefined : runtime.signal,
        onOutput(text, stream) {
            if (stream !== 'stderr')
                return;
            // A question leaves its line open for the answer.
            hasAsked ||= interactive && !text.endsWith('\n');
            log.live([]);
            show(text);
        },
    });
    if (result.exitCode !== 0) {
        throw new user_error/* UserError */.yo(`the credential plugin ${name} failed with exit code ${result.exitCode}: ${result.stderr.trim()}`);
    }
    const credential = parseCredential(result.stdout);
    if (!credential)
        throw new user_error/* UserError */.yo(`the credential plugin ${name} printed neither a token nor a certificate`);
    return { ...credential, isAnswered: needsTerminal || hasAsked };
}
/** Whole lines, since the redactor would not recognise half of a secret. */
function byLines(log) {
    let held = '';
    let timer;
    const write = (text) => {
        clearTimeout(timer);
        const lines = (held + text).split('\n');
        held = lines.pop() ?? '';
        for (const line of lines)
            log.info(line);
        if (held)
            timer = setTimeout(write, OPEN_LINE_MS, '\n').unref();
    };
    return write;
}
function clusterInfo(connection) {
    return {
        server: connection.server,
        'tls-server-name': connection.serverName,
        'insecure-skip-tls-verify': connection.insecure || undefined,
        'certificate-authority-data': connection.certificateAuthority?.toString('base64'),
        'proxy-url': connection.proxyUrl,
        config: connection.pluginConfig ?? null,
    };
}
function parseCredential(output) {
    const answer = (0,json_in/* jsonIn */.Y)(output);
    const field = (name) => (0,json/* textAt */.$6)(answer, 'status', name) || undefined;
    const [token, cert] = [field('token'), field('clientCertificateData')];
    if (!token && !cert)
        return undefined;
    const expires = Date.parse(field('expirationTimestamp') ?? '') || Number.POSITIVE_INFINITY;
    return { authorization: token && `Bearer ${token}`, cert, key: field('clientKeyData'), expires };
}

;// CONCATENATED MODULE: ./lib/clients/cluster/credentials.js



/** The kubelet rotates a mounted token. */
const TOKEN_FILE_LIFE_MS = 60_000;
/** Gets a credential once, however many requests wait for it, and again when it has expired or was refused. */
class Credentials {
    #connection;
    #identity;
    #runtime;
    #current;
    #fromPlugin;
    /** `identity` is asked each time, since a hook may log in again. */
    constructor(connection, identity, runtime) {
        this.#identity = identity;
        this.#connection = connection;
        this.#runtime = runtime;
    }
    async get(refused) {
        const known = this.#current;
        const credential = await known?.catch(() => undefined);
        if (credential && credential !== refused && credential.expires > Date.now())
            return credential;
        if (!this.#current || this.#current === known)
            this.#current = this.#obtain();
        return this.#current;
    }
    /** Helm has no terminal to ask its own questions on, so it gets a token for which the user had to answer one. */
    helmVariables() {
        const { authorization, isAnswered, expires = 0 } = this.#fromPlugin ?? {};
        return isAnswered && authorization && expires > Date.now()
            ? { HELM_KUBETOKEN: authorization.slice('Bearer '.length) }
            : {};
    }
    async #obtain() {
        const { token, tokenFile, basic, cert, key, plugin, renewAt } = await this.#identity();
        if (tokenFile) {
            const authorization = `Bearer ${readToken(tokenFile, token)}`;
            return { authorization, cert, key, expires: Date.now() + TOKEN_FILE_LIFE_MS };
        }
        if (plugin && !token && !basic && !cert) {
            this.#fromPlugin = await runPlugin(plugin, this.#connection, this.#runtime);
            return this.#fromPlugin;
        }
        const authorization = token ? `Bearer ${token.trim()}` : basic && `Basic ${Buffer.from(basic).toString('base64')}`;
        return { authorization, cert, key, expires: renewAt ?? Number.POSITIVE_INFINITY };
    }
}
function readToken(path, fallback) {
    try {
        return (0,external_node_fs_.readFileSync)(path, 'utf8').trim();
    }
    catch (cause) {
        if (fallback)
            return fallback;
        throw new user_error/* UserError */.yo(`cannot read the cluster's token: ${(0,user_error/* messageOf */.bD)(cause)}`, { cause });
    }
}

;// CONCATENATED MODULE: ./lib/clients/cluster/transport.js












const TIMEOUTS = { silenceMs: 45_000, outageMs: 30_000 };
const CONNECT_TIMEOUT_MS = 15_000;
/** The server's flow control asks for up to 32 s. */
const MAX_PAUSE_MS = 60_000;
/** Each chunk that zlib gives costs a turn of another thread, and a record or a CRD would be a hundred of its usual ones. */
const LARGE_CHUNKS = { chunkSize: 256 * 1024 };
const NEVER_SENT = ['ECONNREFUSED', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH'];
const BROKEN_OFF = ['ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'ERR_STREAM_PREMATURE_CLOSE', 'Z_BUF_ERROR'];
/** HTTP to one API server, with credentials, timeouts, gzip and retries. */
class Transport {
    #connection;
    #runtime;
    #agent;
    #credentials;
    #timeouts;
    #limit = (0,p_limit/* default */.A)(16);
    #closed = new AbortController();
    #hasAnswered = false;
    constructor(connection, identity, agent, runtime, timeouts = {}) {
        this.#connection = connection;
        this.#runtime = runtime;
        this.#agent = agent;
        this.#credentials = new Credentials(connection, identity, runtime);
        this.#timeouts = { ...TIMEOUTS, ...timeouts };
    }
    get closed() {
        return this.#closed.signal;
    }
    /** What helm needs, beyond the kubeconfig, to log in as we did. */
    helmVariables() {
        return this.#credentials.helmVariables();
    }
    async json(request) {
        const answer = (0,json_in/* jsonIn */.Y)(await this.text(request));
        if ((0,json/* isObject */.Gv)(answer))
            return answer;
        throw new user_error/* UserError */.yo(`${this.#connection.server} did not answer in JSON; is it a Kubernetes API server?`);
    }
    async text(request) {
        return (await this.raw(request)).body.toString();
    }
    /**
     * SIGINT cancels the reads in flight. Writes finish, and later requests get one try, so that locks can be released.
     */
    async raw(request) {
        const interrupt = this.#runtime.signal;
        const signal = this.#signalFor(request, (request.method ?? 'GET') === 'GET' && !interrupt.aborted);
        const started = Date.now();
        return (0,retry/* retry */.L5)(async (attempt) => {
            try {
                return await this.#limit(async () => {
                    const { contentType, body } = await this.#open(request, signal);
                    return { contentType, body: Buffer.concat(await body.toArray()) };
                });
            }
            catch (cause) {
                signal.throwIfAborted();
                const error = this.#explain(cause);
                const waited = Date.now() - started;
                const isThere = this.#hasAnswered || (0,cluster_error/* hasStatus */.Ro)(error, 429);
                const hasTimeLeft = isThere ? waited < this.#timeouts.outageMs : attempt < 2 && waited < 2000;
                if (!hasTimeLeft || interrupt.aborted || request.retry === false || !mayRetry(request, error))
                    throw error;
                this.#runtime.log.debug(`retrying ${request.path}: ${error.message}`);
                return new retry/* TryAgain */.Sz(retryDelayMs(error, attempt));
            }
        }, signal);
    }
    /** The lines of an answer that goes on, such as a watch. One try only; it resolves when the server has accepted. */
    async lines(request) {
        const explain = (cause) => this.#explain(cause);
        const { body } = await this.#open(request, this.#signalFor(request, false)).catch((cause) => {
            throw explain(cause);
        });
        return (async function* () {
            let rest = '';
            try {
                for await (const chunk of body.setEncoding('utf8')) {
                    const lines = (rest + chunk).split('\n');
                    rest = lines.pop() ?? '';
                    yield* lines;
                }
            }
            catch (cause) {
                throw explain(cause);
            }
            if (rest)
                yield rest;
        })();
    }
    close() {
        this.#closed.abort();
        this.#agent.destroy();
    }
    #signalFor({ signal }, interruptible) {
        return AbortSignal.any([this.closed, ...(signal ? [signal] : []), ...(interruptible ? [this.#runtime.signal] : [])]);
    }
    #explain(cause) {
        return cause instanceof user_error/* UserError */.yo ? cause : (0,cluster_error/* unreachable */.HB)(this.#connection.server, cause);
    }
    async #open(request, signal) {
        const credential = await this.#credentials.get();
        let response = await this.#send(request, credential, signal);
        if (response.statusCode === 401) {
            response.resume();
            response = await this.#send(request, await this.#credentials.get(credential), signal);
        }
        const status = response.statusCode ?? 0;
        // The callback can ignore errors: they also reach whoever reads the last stream.
        const body = response.headers['content-encoding'] === 'gzip'
            ? (0,external_node_stream_.pipeline)(response, (0,external_node_zlib_.createGunzip)(LARGE_CHUNKS), () => { })
            : response;
        if (status >= 300)
            throw (0,cluster_error/* refusal */.x5)(this.#connection.server, status, await (0,consumers_.text)(body), response.headers['retry-after']);
        this.#hasAnswered = true;
        return { contentType: response.headers['content-type'] ?? 'application/json', body };
    }
    #send(request, credential, signal) {
        const url = new URL(this.#connection.server + request.path);
        for (const [name, value] of Object.entries(request.query ?? {})) {
            if (value)
                url.searchParams.set(name, String(value));
        }
        const body = request.body === undefined ? undefined : Buffer.from(JSON.stringify(request.body));
        const headers = {
            'user-agent': 'hf',
            accept: request.accept ?? 'application/json, */*',
            'accept-encoding': 'gzip',
            ...(body && { 'content-type': request.contentType ?? 'application/json', 'content-length': body.length }),
            ...(credential.authorization && { authorization: credential.authorization }),
            ...this.#connection.impersonation,
        };
        const timeout = request.silenceMs ?? this.#timeouts.silenceMs;
        const { cert, key } = credential;
        const options = { agent: this.#agent, method: request.method, headers, cert, key, signal, timeout };
        return new Promise((done, fail) => {
            let response;
            const sent = (url.protocol === 'https:' ? external_node_https_ : external_node_http_).request(url, options, (answer) => {
                response = answer;
                done(answer);
            });
            const giveUp = () => void (response ?? sent).destroy(timedOut());
            sent
                .on('error', fail)
                .on('timeout', giveUp)
                .on('socket', (socket) => {
                if (!socket.connecting)
                    return;
                const timer = setTimeout(giveUp, CONNECT_TIMEOUT_MS).unref();
                socket.once('connect', () => clearTimeout(timer));
            });
            sent.end(body);
        });
    }
}
function timedOut() {
    return Object.assign(new Error('it did not answer in time'), { code: 'ETIMEDOUT' });
}
/** A create or update that may have taken effect is not retried, since the retry would conflict with the first try. */
function mayRetry({ method }, error) {
    if (!(error instanceof cluster_error/* ClusterError */.b$))
        return false;
    if (error.status === 429 || NEVER_SENT.includes(error.reason))
        return true;
    if (method === 'POST' || method === 'PUT')
        return false;
    if ([502, 503, 504].includes(error.status) || BROKEN_OFF.includes(error.reason))
        return true;
    if (error.status >= 500 && (0,json/* textAt */.$6)(error.details, 'retryAfterSeconds'))
        return true;
    // Most other 500s, such as a broken webhook's, would only come again.
    return error.status === 500 && (error.reason === 'ServerTimeout' || error.message.includes('etcdserver:'));
}
function retryDelayMs(error, attempt) {
    const asked = Number((0,json/* textAt */.$6)(error.details, 'retryAfterSeconds')) * 1000;
    return Math.min(asked || 100 * 2 ** attempt, asked ? MAX_PAUSE_MS : 2000);
}


/***/ })

};
//# sourceMappingURL=clients-cluster-transport.6596.js.map
