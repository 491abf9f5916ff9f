export const id = 6972;
export const ids = [6972];
export const modules = {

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

/***/ 16972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ awsCredentials),
  l: () => (/* binding */ awsProfile)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/home.js
var home = __webpack_require__(61812);
// EXTERNAL MODULE: ./lib/base/system/program.js
var program = __webpack_require__(20443);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/clients/http/address.js
var http_address = __webpack_require__(99573);
// EXTERNAL MODULE: ./lib/clients/http/exchange.js
var exchange = __webpack_require__(29808);
// EXTERNAL MODULE: ./lib/manifest/json-in.js
var json_in = __webpack_require__(89555);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/remote/aws-request.js
var aws_request = __webpack_require__(11193);
// EXTERNAL MODULE: ./lib/clients/http/http.js
var http = __webpack_require__(7861);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/aws-sts.js






/** Trades a token, such as that of a pod's service account on EKS, for a role. `role` has a profile's keys. */
async function webIdentityRole(role, tokenFile, runtime) {
    const form = formFor('AssumeRoleWithWebIdentity', role);
    form.set('WebIdentityToken', readAwsToken(tokenFile, runtime));
    const request = { body: String(form), headers: { 'content-type': 'application/x-www-form-urlencoded' } };
    return credentialsIn(await new http.Http(runtime).send(serviceFor(role, runtime).url, request), role);
}
async function assumedRole(role, source, runtime) {
    const form = formFor('AssumeRole', role);
    if (role.external_id)
        form.set('ExternalId', role.external_id);
    const { url, region } = serviceFor(role, runtime);
    url.search = String(form);
    const credentials = (0,aws_request/* signedHeaders */.HF)(url, { service: 'sts', region }, source);
    return credentialsIn(await new http.Http(runtime).send(url, { credentials }), role);
}
function readAwsToken(path, { cwd }) {
    try {
        return (0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(cwd, path), 'utf8').trim();
    }
    catch (cause) {
        throw new user_error/* UserError */.yo(`cannot read the token for an AWS role: ${(0,user_error/* messageOf */.bD)(cause)}`, { cause });
    }
}
function formFor(Action, { role_arn: RoleArn = '', role_session_name: name }) {
    return new URLSearchParams({ Action, Version: '2011-06-15', RoleArn, RoleSessionName: name || 'hf' });
}
function serviceFor(role, { env }) {
    const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || role.region || 'us-east-1';
    const own = `https://sts.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
    return { url: (0,http_address/* parseUrl */.Dl)(env.AWS_ENDPOINT_URL_STS || env.AWS_ENDPOINT_URL || own), region };
}
function credentialsIn({ status, body }, role) {
    const field = (name) => (0,aws_request/* textsIn */.Ej)(String(body), name)[0];
    const credentials = (0,aws_request/* complete */.My)(field('AccessKeyId'), field('SecretAccessKey'), field('SessionToken'));
    if (credentials)
        return credentials;
    throw new user_error/* UserError */.yo(`cannot assume the role ${role.role_arn}: STS answered ${status} ${(0,aws_request/* refusalIn */.c3)(String(body))}`.trim());
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/aws-machine-role.js







/** The only hosts that AWS's SDK asks without TLS: loopback, and the agents of ECS and EKS. */
const AGENT_HOST = /^(localhost|127(\.\d+){3}|\[::1\]|169\.254\.170\.23?|\[fd00:ec2::23\])$/;
const AGENT_SILENCE_MS = 10_000;
/** Outside EC2 nobody answers, and a public bucket should not have to wait for that. */
const INSTANCE_SILENCE_MS = 1000;
/** The role of the container (ECS, EKS Pod Identity), or else of the EC2 instance. */
function machineRole(runtime) {
    const { AWS_CONTAINER_CREDENTIALS_RELATIVE_URI: path, AWS_CONTAINER_CREDENTIALS_FULL_URI: full } = runtime.env;
    const address = path ? `http://169.254.170.2${path}` : full;
    return address ? containerRole((0,http_address/* parseUrl */.Dl)(address), runtime) : instanceRole(runtime);
}
async function containerRole(url, runtime) {
    const failure = `cannot get the container's AWS role from ${url.origin}`;
    if (url.protocol !== 'https:' && !AGENT_HOST.test(url.hostname))
        throw new user_error/* UserError */.yo(`${failure}: it needs TLS`);
    const { AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE: file, AWS_CONTAINER_AUTHORIZATION_TOKEN: given } = runtime.env;
    const authorization = file ? readAwsToken(file, runtime) : given;
    const headers = authorization ? { authorization } : {};
    return ask({ url, headers, idleMs: AGENT_SILENCE_MS }, runtime)
        .then(aws_machine_role_credentialsIn)
        .catch((cause) => {
        runtime.signal.throwIfAborted();
        throw new user_error/* UserError */.yo(`${failure}: ${(0,exchange/* reasonOf */.A3)(cause)}`, { cause });
    });
}
/** By version 2 of the metadata service, or by version 1 where that gives no session. */
async function instanceRole(runtime) {
    const { env, log, signal } = runtime;
    if (env.AWS_EC2_METADATA_DISABLED?.toLowerCase() === 'true')
        return undefined;
    const service = (0,http_address/* parseUrl */.Dl)(env.AWS_EC2_METADATA_SERVICE_ENDPOINT || 'http://169.254.169.254');
    const call = (path, headers, method = 'GET') => ask({ url: new URL(`/latest/${path}`, service), headers, method, idleMs: INSTANCE_SILENCE_MS }, runtime);
    try {
        const session = await call('api/token', { 'x-aws-ec2-metadata-token-ttl-seconds': '60' }, 'PUT').catch(() => '');
        const headers = session ? { 'x-aws-ec2-metadata-token': session } : {};
        const [role = ''] = (await call('meta-data/iam/security-credentials/', headers)).split('\n');
        return aws_machine_role_credentialsIn(await call(`meta-data/iam/security-credentials/${role}`, headers));
    }
    catch (error) {
        signal.throwIfAborted();
        log.debug(`this machine has no AWS role: ${(0,exchange/* reasonOf */.A3)(error)}`);
        return undefined;
    }
}
/** These services are on the machine's own link, so no proxy is used. */
async function ask(request, { signal }) {
    const { status, body } = await (0,exchange/* exchange */.cv)({ ...request, signal, body: undefined, proxy: undefined, tls: undefined });
    if (status !== 200)
        throw new user_error/* UserError */.yo(`it answered ${status}`);
    return String(body);
}
function aws_machine_role_credentialsIn(text) {
    const field = (name) => (0,json/* textAt */.$6)((0,json_in/* jsonIn */.Y)(text), name);
    const credentials = (0,aws_request/* complete */.My)(field('AccessKeyId'), field('SecretAccessKey'), field('Token') || undefined);
    if (!credentials)
        throw new user_error/* UserError */.yo('its answer holds no keys');
    return credentials;
}

;// CONCATENATED MODULE: ./lib/pipeline/helmfile/remote/aws-credentials.js








/** From the address, the variables, a profile's own keys, the AWS CLI, which also knows single sign-on, or a role. */
async function awsCredentials(query, runtime) {
    const { env } = runtime;
    const named = query.get('aws_profile');
    const profile = awsProfile(named, env);
    // URL parsing turns a `+` in a key into a space, so turn it back.
    const parameter = (name) => query.get(`aws_access_${name}`)?.replaceAll(' ', '+');
    return ((0,aws_request/* complete */.My)(parameter('key_id'), parameter('key_secret'), parameter('token')) ??
        (named ? undefined : (0,aws_request/* complete */.My)(env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN)) ??
        (profile.role_arn ? undefined : keysOf(profile)) ??
        (await fromAwsCli(named, runtime)) ??
        (await fromRole(named, runtime)));
}
/** In the order of AWS's SDK. `earlier` are the profiles whose `source_profile` has led here. */
async function fromRole(named, runtime, earlier = []) {
    const { env } = runtime;
    if (!named && env.AWS_ROLE_ARN && env.AWS_WEB_IDENTITY_TOKEN_FILE) {
        const role = { role_arn: env.AWS_ROLE_ARN, role_session_name: env.AWS_ROLE_SESSION_NAME };
        return webIdentityRole(role, env.AWS_WEB_IDENTITY_TOKEN_FILE, runtime);
    }
    const name = named || env.AWS_PROFILE || 'default';
    const profile = awsProfile(name, env);
    // Going on would act as the machine, where the user has asked to be somebody else.
    const forCli = ['sso_session', 'sso_start_url', 'credential_process', 'mfa_serial'].find((key) => profile[key]);
    if (forCli)
        throw new user_error/* UserError */.yo(`the AWS profile ${name} has ${forCli}, which needs the AWS CLI, installed and logged in`);
    if (!profile.role_arn)
        return machineRole(runtime);
    if (profile.web_identity_token_file)
        return webIdentityRole(profile, profile.web_identity_token_file, runtime);
    if (earlier.includes(name))
        throw new user_error/* UserError */.yo(`the AWS profile ${name} is its own source_profile, and has no keys`);
    const source = profile.source_profile
        ? (keysOf(awsProfile(profile.source_profile, env)) ??
            (await fromRole(profile.source_profile, runtime, [...earlier, name])))
        : profile.credential_source === 'Environment'
            ? (0,aws_request/* complete */.My)(env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY, env.AWS_SESSION_TOKEN)
            : await machineRole(runtime);
    if (!source)
        throw new user_error/* UserError */.yo(`the AWS profile ${name} has no credentials with which to assume its role`);
    return assumedRole(profile, source, runtime);
}
function keysOf(profile) {
    return (0,aws_request/* complete */.My)(profile.aws_access_key_id, profile.aws_secret_access_key, profile.aws_session_token);
}
/** A profile's settings, from both shared files. */
function awsProfile(named, env) {
    const name = named || env.AWS_PROFILE || 'default';
    const folder = (0,external_node_path_.join)((0,home/* homeOf */.l)(env), '.aws');
    return {
        ...iniSection(env.AWS_CONFIG_FILE || (0,external_node_path_.join)(folder, 'config'), name === 'default' ? name : `profile ${name}`),
        ...iniSection(env.AWS_SHARED_CREDENTIALS_FILE || (0,external_node_path_.join)(folder, 'credentials'), name),
    };
}
function iniSection(path, name) {
    const sections = (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path, 'utf8').split(/^\s*\[/m) : [];
    const section = sections.find((text) => text.startsWith(`${name}]`)) ?? '';
    return Object.fromEntries([...section.matchAll(/^(\w+)[ \t]*=[ \t]*(\S+)/gm)].map(([, key, value]) => [key, value]));
}
async function fromAwsCli(profile, runtime) {
    const aws = (0,program/* findProgram */.Kp)('aws', runtime);
    if (!aws)
        return undefined;
    const args = ['configure', 'export-credentials', '--format', 'process', ...(profile ? [`--profile=${profile}`] : [])];
    const { exitCode, stdout, stderr } = await (0,program/* runProgram */.mB)(aws, args, { ...runtime, timeoutMs: 60_000 });
    if (exitCode !== 0)
        runtime.log.debug(`the AWS CLI has no credentials: ${stderr.trim()}`);
    const field = (name) => new RegExp(`"${name}":\\s*"([^"]+)"`).exec(stdout)?.[1];
    return (0,aws_request/* complete */.My)(field('AccessKeyId'), field('SecretAccessKey'), field('SessionToken'));
}


/***/ }),

/***/ 11193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   HF: () => (/* binding */ signedHeaders),
/* harmony export */   My: () => (/* binding */ complete),
/* harmony export */   c3: () => (/* binding */ refusalIn),
/* harmony export */   px: () => (/* binding */ elementsIn)
/* harmony export */ });
/* harmony import */ var aws4__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88832);

const ENTITY = /&(amp|lt|gt|quot|apos|#\d{1,6}|#x[\da-f]{1,5});/gi;
const NAMED_ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
function complete(accessKeyId, secretAccessKey, sessionToken) {
    return accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined;
}
/** The headers that sign a request, by AWS's Signature Version 4. */
function signedHeaders(url, { service, region, body }, credentials) {
    const posting = body === undefined ? {} : { method: 'POST', body, headers: { 'Content-Type': 'application/xml' } };
    const request = { host: url.host, path: url.pathname + url.search, service, region, ...posting };
    const headers = Object.entries(aws4__WEBPACK_IMPORTED_MODULE_0__.sign(request, credentials).headers ?? {});
    return Object.fromEntries(headers.map(([name, value]) => [name, String(value)]));
}
/** The XML inside each element of this name. AWS's answers nest none in another of the same name. */
function elementsIn(xml, name) {
    return [...xml.matchAll(new RegExp(`<${name}>(.*?)</${name}>`, 'gs'))].map(([, content = '']) => content);
}
/** The text of each element of this name. */
function textsIn(xml, name) {
    return elementsIn(xml, name).map((text) => text.replace(ENTITY, (_, entity) => characterOf(entity)));
}
/** Why AWS refused, as `CODE: MESSAGE`. */
function refusalIn(xml) {
    return [...textsIn(xml, 'Code'), ...textsIn(xml, 'Message')].join(': ');
}
/** With a leading 0, `Number` reads both `65` and `x41`. */
function characterOf(entity) {
    return NAMED_ENTITIES[entity.toLowerCase()] ?? String.fromCodePoint(Number(`0${entity.slice(1)}`));
}


/***/ })

};
//# sourceMappingURL=clients-http-http.6972.js.map
