export const id = 7390;
export const ids = [7390,2328,2232];
export const modules = {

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

/***/ 62232:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Clusters: () => (/* binding */ Clusters),
  NoClusterError: () => (/* binding */ NoClusterError)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/clients/cluster/connection.js + 1 modules
var connection = __webpack_require__(63053);
// EXTERNAL MODULE: ./lib/clients/cluster/kubeconfig.js
var cluster_kubeconfig = __webpack_require__(88294);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/clients/cluster/kubeconfig-copy.js
var kubeconfig_copy = __webpack_require__(49358);
// EXTERNAL MODULE: ./lib/clients/cluster/kubeconfig-files.js
var kubeconfig_files = __webpack_require__(25556);
;// CONCATENATED MODULE: ./lib/clients/cluster/pin.js







/**
 * Holds helm and our own client to one cluster, whatever happens to the kubeconfig afterwards.
 *
 * Helm reads the kubeconfig several times in one upgrade, and the first file that has an entry wins. So a small file
 * with the context and its cluster goes in front of the user's. It has no credentials: those stay in the user's file,
 * where a hook or helm itself may renew them. Only once that file has lost the context, or sends it elsewhere, does helm
 * get a copy with the credentials that it had.
 */
class Pin {
    /** Empty where no kubeconfig is involved, as in a pod. */
    context;
    #kubeconfig;
    #connection;
    #runtime;
    #parsed = new once/* Once */.a();
    #written = new once/* Once */.a();
    constructor(context, kubeconfig, connection, runtime) {
        this.context = context;
        this.#kubeconfig = kubeconfig;
        this.#connection = connection;
        this.#runtime = runtime;
    }
    /** The variables that send helm to this cluster. Call it for each helm call, since the kubeconfig may change. */
    helmVariables() {
        const live = this.#live();
        const entries = (0,kubeconfig_copy/* onlyContext */.gw)(live ?? this.#kubeconfig, this.context, this.#connection.defaultNamespace);
        const text = (0,kubeconfig_copy/* kubeconfigText */.F)(live ? { ...entries, users: [] } : entries);
        const path = this.#written.get(text, () => this.#runtime.scratch.file('kubeconfig', text));
        return { KUBECONFIG: [path, ...(live?.paths ?? [])].join(external_node_path_.delimiter) };
    }
    /** The newest credentials for this cluster. */
    identity() {
        const kubeconfig = this.#live();
        const renewed = kubeconfig && (0,connection/* resolveConnection */.X)({ ...this.#runtime, kubeconfig }, this.context);
        return (renewed ?? this.#connection).identity;
    }
    /** The kubeconfig as it is now, if the context still leads to the same server. */
    #live() {
        if (!this.context)
            return undefined;
        try {
            const files = (0,kubeconfig_files/* readKubeconfigFiles */.h)({
                ...this.#runtime,
                env: { KUBECONFIG: this.#kubeconfig.paths.join(external_node_path_.delimiter) },
            });
            const live = this.#parsed.get(files.digest, () => (0,cluster_kubeconfig/* parseKubeconfig */.D)(files));
            const hasContext = live.contexts.some(({ name }) => name === this.context);
            return hasContext && (0,kubeconfig_copy/* serverOf */.FN)(live, this.context) === (0,kubeconfig_copy/* serverOf */.FN)(this.#kubeconfig, this.context) ? live : undefined;
        }
        catch (error) {
            // A hook may be half way through writing it.
            if (error instanceof user_error/* UserError */.yo)
                return undefined;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./lib/clients/cluster/clusters.js





/** A class of its own so that the action, which has inputs instead of flags, can replace the hint. */
class NoClusterError extends user_error/* UserError */.yo {
}
/** The clusters of one kubeconfig: for each context, the one that helm would reach. */
class Clusters {
    #runtime;
    #kubeconfig;
    #timeouts;
    #byContext = new once/* Once */.a();
    #opened = [];
    /** `kubeconfig` is the `--kubeconfig` flag, or files that were read already. Nothing is read until it is needed. */
    constructor(runtime, kubeconfig, timeouts = {}) {
        this.#runtime = runtime;
        this.#kubeconfig = (0,once/* lazy */.R)(() => typeof kubeconfig === 'object' ? (0,cluster_kubeconfig/* parseKubeconfig */.D)(kubeconfig) : (0,cluster_kubeconfig/* loadKubeconfig */.i)(runtime, kubeconfig));
        this.#timeouts = timeouts;
    }
    /** Whether there is any cluster to talk to, by the current context or by another. It sends no request. */
    isConfigured() {
        return (this.#kubeconfig().contexts.length > 0 ||
            this.#resolve('', { ...this.#runtime.env, HELM_KUBECONTEXT: '' }) !== undefined);
    }
    /** An empty name is the current context. It sends no request, and gives one object for each context. */
    connect(context = '') {
        const name = context || this.#runtime.env.HELM_KUBECONTEXT || '';
        return Promise.resolve().then(() => {
            const key = name || this.#kubeconfig().currentContext;
            return this.#byContext.get(key, () => this.#open(key));
        });
    }
    /** Ends every watch and connection. */
    close() {
        for (const cluster of this.#opened)
            cluster.close();
    }
    #resolve(context, env = this.#runtime.env) {
        return (0,connection/* resolveConnection */.X)({ cwd: this.#runtime.cwd, env, kubeconfig: this.#kubeconfig() }, context);
    }
    async #open(context) {
        const connection = this.#resolve(context);
        if (!connection)
            throw notConfigured(this.#kubeconfig(), context);
        // Node's HTTP and TLS take a while to load, and many commands need neither.
        const [{ agentFor }, { Transport }, { Cluster }, { renewedIdentity }] = await Promise.all([
            __webpack_require__.e(/* import() */ 7020).then(__webpack_require__.bind(__webpack_require__, 57020)),
            __webpack_require__.e(/* import() */ 6596).then(__webpack_require__.bind(__webpack_require__, 26596)),
            Promise.all(/* import() */[__webpack_require__.e(2617), __webpack_require__.e(2328)]).then(__webpack_require__.bind(__webpack_require__, 2617)),
            __webpack_require__.e(/* import() */ 9072).then(__webpack_require__.bind(__webpack_require__, 9072)),
        ]);
        const agent = await agentFor(connection, this.#runtime.env);
        const pin = new Pin(context, this.#kubeconfig(), connection, this.#runtime);
        const transport = new Transport(connection, () => renewedIdentity(pin, this.#runtime), agent, this.#runtime, this.#timeouts);
        const helmVariables = () => ({ ...pin.helmVariables(), ...transport.helmVariables() });
        const cluster = new Cluster(connection, { context, helmVariables }, transport, this.#runtime);
        this.#opened.push(cluster);
        return cluster;
    }
}
function notConfigured({ paths, contexts }, context) {
    if (context)
        return new user_error/* UserError */.yo(`the kube context "${context}" names no cluster that has a server`);
    if (contexts.length > 0) {
        const hint = `choose one with --kube-context: ${contexts.map(({ name }) => name).join(', ')}`;
        return new user_error/* UserError */.yo('the kubeconfig has no current context', { hint });
    }
    return new NoClusterError(`no cluster is configured: found none in ${paths.join(', ')}`, {
        hint: 'set KUBECONFIG or pass --kubeconfig; `hf diff --against REF` needs no cluster',
    });
}


/***/ }),

/***/ 63053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ resolveConnection)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/lang/go/boolean.js
var go_boolean = __webpack_require__(14675);
// EXTERNAL MODULE: ./lib/manifest/json-in.js
var json_in = __webpack_require__(89555);
;// CONCATENATED MODULE: ./lib/clients/cluster/identity.js





function identityOf(user, env) {
    if (!user)
        return { token: env.HELM_KUBETOKEN };
    const field = (key) => (0,json/* textAt */.$6)(user.fields, key);
    const tokenFile = field('tokenFile');
    return {
        token: env.HELM_KUBETOKEN || field('token') || providerToken(user),
        renewAt: env.HELM_KUBETOKEN || field('token') ? undefined : renewalOf(user),
        tokenFile: tokenFile && (0,external_node_path_.resolve)(user.folder, tokenFile),
        basic: field('username') ? `${field('username')}:${field('password')}` : undefined,
        cert: readPem(field('client-certificate-data'), field('client-certificate'), user.folder),
        key: readPem(field('client-key-data'), field('client-key'), user.folder),
        plugin: pluginOf(user),
    };
}
function pluginOf({ fields: { exec }, folder }) {
    if (!(0,json/* isObject */.Gv)(exec))
        return undefined;
    const command = (0,json/* textAt */.$6)(exec, 'command');
    return { ...exec, command: /[\\/]/.test(command) ? (0,external_node_path_.resolve)(folder, command) : command };
}
/** client-go renews a token this long before its end. */
const EXPIRY_MARGIN_MS = 10_000;
function renewalOf({ fields }) {
    const setting = (key) => (0,json/* textAt */.$6)(fields, 'auth-provider', 'config', key);
    if (!setting('refresh-token'))
        return undefined;
    if (!setting('id-token'))
        return 0;
    const expiry = (0,json/* dig */.rO)((0,json_in/* jsonIn */.Y)(Buffer.from(setting('id-token').split('.')[1] ?? '', 'base64url').toString()), 'exp');
    return typeof expiry === 'number' ? expiry * 1000 - EXPIRY_MARGIN_MS : undefined;
}
function providerToken(user) {
    const provider = (0,json/* textAt */.$6)(user.fields, 'auth-provider', 'name');
    if (provider === 'oidc')
        return (0,json/* textAt */.$6)(user.fields, 'auth-provider', 'config', 'id-token');
    if (!provider)
        return undefined;
    throw new user_error/* UserError */.yo(`the kubeconfig's user "${user.name}" has the auth-provider "${provider}", which helm has dropped`, {
        hint: 'use a credential plugin, such as gke-gcloud-auth-plugin or kubelogin',
    });
}
function impersonationHeaders(user, env) {
    const name = env.HELM_KUBEASUSER || (0,json/* textAt */.$6)(user?.fields, 'as');
    if (!name)
        return {};
    const overriding = (env.HELM_KUBEASGROUPS ?? '').split(',').filter(Boolean);
    const uid = (0,json/* textAt */.$6)(user?.fields, 'as-uid');
    const extra = (0,json/* dig */.rO)(user?.fields, 'as-user-extra');
    const extras = Object.keys((0,json/* isObject */.Gv)(extra) ? extra : {}).map((key) => [
        `impersonate-extra-${encodeURIComponent(key)}`,
        (0,json/* listAt */.gT)(extra, key).map(String),
    ]);
    return {
        'impersonate-user': name,
        'impersonate-group': overriding.length > 0 ? overriding : (0,json/* listAt */.gT)(user?.fields, 'as-groups').map(String),
        ...(uid && { 'impersonate-uid': uid }),
        ...Object.fromEntries(extras),
    };
}
/** A certificate or key, given in base64 or as a path from `folder`. */
function readPem(data, path, folder) {
    if (data)
        return Buffer.from(data, 'base64');
    try {
        return path ? (0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(folder, path)) : undefined;
    }
    catch (cause) {
        throw new user_error/* UserError */.yo(`cannot read a certificate or key for the cluster: ${(0,user_error/* messageOf */.bD)(cause)}`, { cause });
    }
}

;// CONCATENATED MODULE: ./lib/clients/cluster/connection.js








const SERVICE_ACCOUNT = '/var/run/secrets/kubernetes.io/serviceaccount';
/** Follows client-go, but where that would fall back to localhost:8080 the answer is undefined. */
function resolveConnection(sources, contextName) {
    const { kubeconfig, env } = sources;
    const context = findContext(kubeconfig, contextName || env.HELM_KUBECONTEXT || kubeconfig.currentContext);
    const cluster = kubeconfig.clusters.find(({ name }) => name === context?.cluster);
    const user = kubeconfig.users.find(({ name }) => name === (0,json/* textAt */.$6)(context?.fields, 'user'));
    const pod = podAccount(sources);
    const defaultNamespace = env.HELM_NAMESPACE || (0,json/* textAt */.$6)(context?.fields, 'namespace') || pod?.namespace || 'default';
    const address = env.HELM_KUBEAPISERVER || cluster?.server;
    if (!address && pod)
        return { ...podConnection(pod.folder, sources), defaultNamespace };
    const server = serverUrl(address || env.KUBERNETES_MASTER);
    if (!server)
        return undefined;
    const common = {
        server,
        defaultNamespace,
        proxyUrl: (0,json/* textAt */.$6)(cluster?.fields, 'proxy-url') || undefined,
        impersonation: impersonationHeaders(user, env),
    };
    // Credentials never travel in the clear.
    if (server.startsWith('http:'))
        return { ...common, identity: {} };
    return {
        ...common,
        ...trustOf(cluster, sources),
        identity: identityOf(user, env),
        pluginConfig: (0,json/* dig */.rO)((0,json/* listAt */.gT)(cluster?.fields, 'extensions').find(isPluginExtension), 'extension'),
    };
}
function isPluginExtension(extension) {
    return (0,json/* textAt */.$6)(extension, 'name') === 'client.authentication.k8s.io/exec';
}
function findContext({ contexts, paths }, name) {
    const context = contexts.find((entry) => entry.name === name);
    if (context || !name)
        return context;
    const known = contexts.map((entry) => entry.name);
    throw new user_error/* UserError */.yo(`the kube context "${name}" does not exist in ${paths.join(', ')}`, {
        hint: (0,suggest/* suggest */.Z)(name, known) ?? (known.length > 0 ? `the contexts are ${known.join(', ')}` : undefined),
    });
}
function serverUrl(address) {
    if (!address)
        return undefined;
    const text = address.includes('://') ? address : `http://${address}`;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
        throw new user_error/* UserError */.yo(`the cluster's address "${address}" is not a URL`);
    return url.origin + url.pathname.replace(/\/+$/, '');
}
function trustOf(cluster, { cwd, env }) {
    const field = (key) => (0,json/* textAt */.$6)(cluster?.fields, key) || undefined;
    const serverName = env.HELM_KUBETLS_SERVER_NAME || (env.HELM_KUBEAPISERVER ? undefined : field('tls-server-name'));
    const insecure = (0,go_boolean/* parseGoBoolean */.a)(env.HELM_KUBEINSECURE_SKIP_TLS_VERIFY) ?? false;
    const trust = insecure || env.HELM_KUBECAFILE || !cluster
        ? { insecure, certificateAuthority: readPem(undefined, env.HELM_KUBECAFILE, cwd) }
        : {
            insecure: cluster.fields['insecure-skip-tls-verify'] === true,
            certificateAuthority: readPem(field('certificate-authority-data'), field('certificate-authority'), cluster.folder),
        };
    if (trust.insecure && trust.certificateAuthority) {
        throw new user_error/* UserError */.yo('a certificate authority and insecure-skip-tls-verify are both set for the cluster; drop one');
    }
    return { ...trust, serverName };
}
function podAccount({ env, serviceAccount: folder = SERVICE_ACCOUNT }) {
    if (!env.KUBERNETES_SERVICE_HOST || !env.KUBERNETES_SERVICE_PORT || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'token')))
        return undefined;
    const file = (0,external_node_path_.join)(folder, 'namespace');
    return { folder, namespace: env.POD_NAMESPACE || ((0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'utf8').trim() : '') };
}
function podConnection(folder, { cwd, env }) {
    const host = env.KUBERNETES_SERVICE_HOST ?? '';
    const authority = env.HELM_KUBECAFILE || [(0,external_node_path_.join)(folder, 'ca.crt')].find(external_node_fs_.existsSync);
    return {
        server: `https://${(0,external_node_net_.isIPv6)(host) ? `[${host}]` : host}:${env.KUBERNETES_SERVICE_PORT}`,
        certificateAuthority: readPem(undefined, authority, cwd),
        identity: env.HELM_KUBETOKEN ? { token: env.HELM_KUBETOKEN } : { tokenFile: (0,external_node_path_.join)(folder, 'token') },
    };
}


/***/ }),

/***/ 49358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ kubeconfigText),
/* harmony export */   FN: () => (/* binding */ serverOf),
/* harmony export */   gw: () => (/* binding */ onlyContext),
/* harmony export */   no: () => (/* binding */ leadsToSamePlaces)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


const PATH_FIELDS = ['certificate-authority', 'client-certificate', 'client-key', 'tokenFile'];
/** The text of one file that means the same as these entries wherever it lies, since its paths are absolute. */
function kubeconfigText({ currentContext, clusters, users, contexts }) {
    const listOf = (kind, entries) => entries
        .filter((entry) => entry === named(entries, entry.name))
        .map((entry) => ({ name: entry.name, [kind]: withAbsolutePaths(entry) }));
    return JSON.stringify({
        apiVersion: 'v1',
        kind: 'Config',
        'current-context': currentContext,
        clusters: listOf('cluster', clusters),
        users: listOf('user', users),
        contexts: listOf('context', contexts),
    });
}
/** One context as the current one, with its cluster and user and nothing else. */
function onlyContext(kubeconfig, name, namespace) {
    const context = named(kubeconfig.contexts, name);
    return {
        paths: kubeconfig.paths,
        currentContext: name,
        contexts: context ? [{ ...context, fields: { ...context.fields, namespace } }] : [],
        clusters: kubeconfig.clusters.filter((cluster) => cluster.name === context?.cluster),
        users: kubeconfig.users.filter((user) => user.name === (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(context?.fields, 'user')),
    };
}
/** The address that a context leads to, or undefined if there is no such context. */
function serverOf({ contexts, clusters }, context) {
    return named(clusters, named(contexts, context)?.cluster)?.server;
}
/** Whether `later` still sends everybody where `earlier` did. New contexts and renewed credentials do not matter. */
function leadsToSamePlaces(earlier, later) {
    const placeOf = (kubeconfig, name) => `${serverOf(kubeconfig, name)} ${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(named(kubeconfig.contexts, name)?.fields, 'namespace')}`;
    const keepsCurrent = earlier.currentContext === '' || earlier.currentContext === later.currentContext;
    return keepsCurrent && earlier.contexts.every(({ name }) => placeOf(earlier, name) === placeOf(later, name));
}
function named(entries, name) {
    return entries.find((entry) => entry.name === name);
}
function withAbsolutePaths({ fields, folder }) {
    const paths = PATH_FIELDS.flatMap((key) => ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields, key) ? [[key, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields, key))]] : []));
    const command = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(fields, 'exec', 'command');
    const plugin = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(fields.exec) && /[\\/]/.test(command) && { ...fields.exec, command: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, command) };
    return { ...fields, ...Object.fromEntries(paths), ...(plugin && { exec: plugin }) };
}


/***/ }),

/***/ 25556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readKubeconfigFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11455);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61812);





/** Only a file named by `--kubeconfig`, which is `explicit`, has to exist. */
function readKubeconfigFiles({ cwd, env }, explicit) {
    const listed = env.KUBECONFIG || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_4__/* .homeOf */ .l)(env), '.kube', 'config');
    // Every later message names the paths, and would show the credentials.
    if (/\n|^\s*\{|[\w+=]{256}/.test(explicit || listed)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${explicit ? '--kubeconfig' : 'KUBECONFIG'} must be a path, but holds a file's content`);
    }
    const paths = (explicit ? [explicit] : listed.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean)).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path));
    const files = [...new Set(paths)].map((path) => ({ path, bytes: readBytes(path, Boolean(explicit)) }));
    return { files, digest: (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)(files.map(({ path, bytes }) => [path, bytes?.toString('latin1')])) };
}
function readBytes(path, required) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (cause) {
        if ((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT' && !required)
            return undefined;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`cannot read the kubeconfig: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}


/***/ }),

/***/ 88294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseKubeconfig),
/* harmony export */   i: () => (/* binding */ loadKubeconfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24807);
/* harmony import */ var _lang_values_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51093);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14391);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62847);
/* harmony import */ var _kubeconfig_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25556);








function loadKubeconfig(runtime, explicit) {
    return parseKubeconfig((0,_kubeconfig_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readKubeconfigFiles */ .h)(runtime, explicit));
}
/** Merges as client-go does. */
function parseKubeconfig(read) {
    const paths = read.files.map(({ path }) => path);
    const files = read.files.map(({ path, bytes }) => ({
        folder: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path),
        content: bytes ? parse({ ...(0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes, path), secret: true }) : null,
    }));
    const entries = (kind) => files.flatMap(({ folder, content }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .listAt */ .gT)(content, `${kind}s`).flatMap((entry) => {
        const body = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(entry, kind);
        const name = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(entry, 'name');
        return name ? { name, fields: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(body) ? body : {}, folder } : [];
    }));
    return {
        paths,
        currentContext: files.map(({ content }) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(content, 'current-context')).find(Boolean) ?? '',
        clusters: entries('cluster').map((one) => ({ ...one, server: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one.fields, 'server').replace(/\/$/, '') })),
        users: entries('user'),
        contexts: entries('context').map((one) => ({ ...one, cluster: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(one.fields, 'cluster') })),
    };
}
/** The parser's own message is left out, since it may quote a credential. */
function parse(file) {
    let origin = { file, offset: 0 };
    try {
        const content = JSON.parse((0,_lang_values_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .hN)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceOf */ .vz)(file), 'helm')));
        if (content === null || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(content))
            return content;
    }
    catch (error) {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        origin = error.origin ?? origin;
    }
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('this is not a valid kubeconfig', { origin });
}


/***/ }),

/***/ 5255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ lastWriteOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

/** When an object was last written, in milliseconds. It is the server's time, so a client's clock does not matter. */
function lastWriteOf(object, counts = () => true) {
    const writes = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'metadata', 'managedFields').filter((entry) => counts((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(entry, 'manager')));
    const times = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'creationTimestamp'), ...writes.map((entry) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(entry, 'time'))];
    return Math.max(0, ...times.map(Date.parse).filter(Number.isFinite));
}


/***/ }),

/***/ 2456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ decodeRelease),
/* harmony export */   q: () => (/* binding */ releaseJson)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


/** A guard against gzip bombs. A record holds at most 1 MiB, and no real manifest unpacks to this much. */
const MAX_BYTES = 256 << 20;
/** `encoded` is Helm's own encoding: JSON, gzipped, in base64. */
function releaseJson(encoded) {
    const bytes = Buffer.from(encoded, 'base64');
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return (isGzip ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(bytes, { maxOutputLength: MAX_BYTES }) : bytes).toString();
}
function decodeRelease(encoded) {
    const release = JSON.parse(releaseJson(encoded));
    const metadata = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(release, 'chart', 'metadata');
    const templates = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(release, 'chart', 'templates');
    return {
        manifest: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'manifest'),
        hooks: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(release, 'hooks').map((hook) => ({
            name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'name'),
            kind: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'kind'),
            path: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'path'),
            manifest: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'manifest'),
            events: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(hook, 'events').map(String),
            hasSucceeded: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'last_run', 'phase') === 'Succeeded',
            isRunning: ['Running', 'Unknown'].includes((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(hook, 'last_run', 'phase')),
        })),
        config: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(release, 'config'),
        description: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'info', 'description'),
        deployedAt: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'info', 'last_deployed'),
        notes: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'info', 'notes'),
        applyMethod: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(release, 'apply_method'),
        chart: {
            name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(metadata, 'name'),
            version: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(metadata, 'version'),
            appVersion: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(metadata, 'appVersion'),
            metadata,
            values: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(release, 'chart', 'values'),
            files: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(release, 'chart', 'files').map(storedFile),
            templates: () => templates.map(storedFile),
        },
    };
}
function storedFile(file) {
    return { name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(file, 'name'), data: Buffer.from((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(file, 'data'), 'base64') };
}


/***/ }),

/***/ 65471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   Oi: () => (/* binding */ findReleases),
/* harmony export */   Tu: () => (/* binding */ canReadReleases),
/* harmony export */   _D: () => (/* binding */ labelRelease),
/* harmony export */   hv: () => (/* binding */ storageRef),
/* harmony export */   oO: () => (/* binding */ annotateRelease),
/* harmony export */   tl: () => (/* binding */ readReleases)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24807);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34618);
/* harmony import */ var _cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _last_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5255);
/* harmony import */ var _release_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2456);






const STATUSES = [
    'deployed',
    'superseded',
    'failed',
    'pending-install',
    'pending-upgrade',
    'pending-rollback',
    'uninstalling',
    'uninstalled',
    'unknown',
];
const HELM_LABELS = ['name', 'owner', 'status', 'version', 'createdAt', 'modifiedAt'];
/** With more namespaces than this, one list over the whole cluster is tried first. */
const FEW_NAMESPACES = 8;
/** More names than this would make the URL too long for some proxies. */
const FEW_NAMES = 60;
/** False for a HELM_DRIVER that keeps releases outside the cluster's API: ask `helm get` then. */
function canReadReleases({ helmDriver }) {
    return /^(secrets?|configmaps?|)$/.test(helmDriver);
}
/** The latest revision of each wanted release, in the same order; undefined where it is not installed. */
async function readReleases(cluster, wanted) {
    const names = wanted.map(({ namespace, name }) => ({ namespace: namespace || cluster.defaultNamespace, name }));
    const revisions = await revisionsOf(cluster, names, 'status!=superseded');
    const current = latestOfEach(revisions);
    // Where somebody has deleted the newest record, helm carries on from a superseded one.
    const others = names.filter((name) => (current.get(keyOf(name))?.status ?? 'failed') === 'failed');
    const latest = latestOfEach([...revisions, ...(await revisionsOf(cluster, others, 'status=superseded'))]);
    return names.map((name) => latest.get(keyOf(name)));
}
/** Every stored revision of a release, oldest first. */
async function readHistory(cluster, { namespace, name }) {
    const revisions = await listRevisions(cluster, `name=${name}`, namespace || cluster.defaultNamespace);
    return revisions.sort((a, b) => a.revision - b.revision);
}
/**
 * The releases whose latest revision matches a label selector, in the whole cluster. Where RBAC forbids that, only
 * `namespaces` are searched, and `complete` is false.
 */
async function findReleases(cluster, labelSelector, namespaces) {
    const selector = `status!=superseded,${labelSelector}`;
    const everywhere = await listRevisions(cluster, selector).catch((0,_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403));
    const own = [...new Set(namespaces.map((namespace) => namespace || cluster.defaultNamespace))];
    const matching = [...latestOfEach(everywhere ?? (await listInEach(cluster, selector, own))).values()];
    // An old failed revision may still carry labels that the release has since lost.
    const latest = await readReleases(cluster, matching);
    const releases = latest.flatMap((release, index) => release && release.revision === matching[index]?.revision ? [release] : []);
    return { releases, complete: everywhere !== undefined };
}
/** Sets labels on a stored revision, without making a new one. Null removes a label. */
async function labelRelease(cluster, release, labels) {
    await cluster.patch(storageRef(cluster, release), { metadata: { labels } });
}
async function annotateRelease(cluster, release, annotations) {
    await cluster.patch(storageRef(cluster, release), { metadata: { annotations } });
}
async function revisionsOf(cluster, wanted, status) {
    const names = [...new Set(wanted.map(({ name }) => name))];
    const namespaces = [...new Set(wanted.map(({ namespace }) => namespace))];
    const canSelect = names.length <= FEW_NAMES && names.every((name) => /^[a-z\d]([a-z\d.-]{0,61}[a-z\d])?$/.test(name));
    const selector = canSelect ? `${status},name in (${names.join(',')})` : status;
    const everywhere = namespaces.length > FEW_NAMESPACES ? await listRevisions(cluster, selector).catch((0,_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(403)) : undefined;
    return everywhere ?? listInEach(cluster, selector, namespaces);
}
async function listInEach(cluster, selector, namespaces) {
    return (await Promise.all(namespaces.map((namespace) => listRevisions(cluster, selector, namespace)))).flat();
}
async function listRevisions(cluster, selector, namespace) {
    const selection = { apiVersion: 'v1', kind: storageKind(cluster), namespace, labelSelector: `owner=helm,${selector}` };
    return (await cluster.list(selection, { metadataOnly: true })).map((stored) => revisionOf(cluster, stored));
}
function latestOfEach(revisions) {
    const latest = new Map();
    for (const release of revisions.toSorted((a, b) => a.revision - b.revision)) {
        const before = latest.get(keyOf(release));
        const lastDeployed = before?.status === 'deployed' ? before : before?.lastDeployed;
        latest.set(keyOf(release), release.status === 'deployed' ? release : { ...release, lastDeployed });
    }
    return latest;
}
function revisionOf(cluster, stored) {
    const labels = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(stored, 'metadata', 'labels');
    const label = (name) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(labels, name);
    const id = {
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'metadata', 'namespace'),
        name: label('name'),
        revision: Number(label('version')),
    };
    const annotations = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(stored, 'metadata', 'annotations');
    const own = Object.keys((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(labels) ? labels : {}).filter((name) => !HELM_LABELS.includes(name));
    return {
        ...id,
        status: STATUSES.find((status) => status === label('status')) ?? 'unknown',
        labels: Object.fromEntries(own.map((name) => [name, label(name)])),
        ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(annotations) && { annotations: annotations }),
        // Not the label modifiedAt: it follows helm's clock, and a new revision inherits the last one's.
        modified: new Date((0,_last_write_js__WEBPACK_IMPORTED_MODULE_4__/* .lastWriteOf */ .P)(stored, (manager) => manager !== 'hf')),
        created: new Date((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'metadata', 'creationTimestamp')),
        wasRelabelled: (name) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(stored, 'metadata', 'managedFields').some((entry) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(entry, 'manager') === 'hf' && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(entry, 'fieldsV1', 'f:metadata', 'f:labels', `f:${name}`)),
        content: (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .R)(() => download(cluster, { ...storageRef(cluster, id), name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'metadata', 'name') })),
    };
}
async function download(cluster, ref) {
    const record = `Helm's record ${ref.namespace}/${ref.name}`;
    const stored = await cluster.get(ref);
    if (!stored)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${record} has just been removed`, { hint: 'another deploy may be under way; run again' });
    const data = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(stored, 'data', 'release');
    try {
        return (0,_release_content_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeRelease */ .o)(ref.kind === 'Secret' ? Buffer.from(data, 'base64').toString() : data);
    }
    catch {
        // The parser's message would quote the content, which holds secrets.
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${record} is damaged and cannot be decoded`);
    }
}
function storageKind(cluster) {
    if (!canReadReleases(cluster))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`HELM_DRIVER=${cluster.helmDriver} keeps no releases in the cluster`);
    return cluster.helmDriver.startsWith('configmap') ? 'ConfigMap' : 'Secret';
}
/** The object in which Helm keeps a revision. */
function storageRef(cluster, { namespace, name, revision }) {
    return { apiVersion: 'v1', kind: storageKind(cluster), namespace, name: `sh.helm.release.v1.${name}.v${revision}` };
}
function keyOf({ namespace, name }) {
    return `${namespace}/${name}`;
}


/***/ }),

/***/ 82273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ serverRenderArguments),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   RN: () => (/* binding */ renderArguments),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   ZD: () => (/* binding */ repeated),
/* harmony export */   bU: () => (/* binding */ rollbackArguments),
/* harmony export */   hm: () => (/* binding */ upgradeArguments),
/* harmony export */   jC: () => (/* binding */ uninstallArguments),
/* harmony export */   jf: () => (/* binding */ destinationArguments),
/* harmony export */   oJ: () => (/* binding */ commonArguments),
/* harmony export */   oQ: () => (/* binding */ lookupAloneArguments),
/* harmony export */   uK: () => (/* binding */ option),
/* harmony export */   vF: () => (/* binding */ capabilityArguments),
/* harmony export */   z1: () => (/* binding */ escapedPath)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68157);



/** `[--name]` if `on`. */
function flag(name, on) {
    return on ? [name] : [];
}
/** `[--name, value]` unless the value is empty. */
function option(name, value) {
    return value ? [name, value] : [];
}
function repeated(name, values) {
    return (values ?? []).flatMap((value) => [name, value]);
}
function seconds(name, count) {
    return count ? [name, `${count}s`] : [];
}
function destinationArguments({ namespace, kubeContext }) {
    return [...option('--namespace', namespace), ...option('--kube-context', kubeContext)];
}
/** The flags that decide what a chart renders, bar its values and its post-renderer. */
function renderArguments(settings) {
    return [
        ...destinationArguments(settings),
        ...flag('--enable-dns', settings.enableDns),
        ...flag('--skip-schema-validation', settings.skipSchemaValidation),
    ];
}
/** Helm reads the path of a `--set-file` as it does any value: a backslash escapes, and a comma ends it. */
function escapedPath(path) {
    return path.replace(/[\\{},]/g, '\\$&');
}
/** Linux allows one argument 128 KiB, and the longest name of an API has under 400 characters. */
const APIS_PER_ARGUMENT = 300;
function capabilityArguments(apiVersions, kubeVersion) {
    const lists = Array.from({ length: Math.ceil(apiVersions.length / APIS_PER_ARGUMENT) }, (_, index) => apiVersions.slice(index * APIS_PER_ARGUMENT, (index + 1) * APIS_PER_ARGUMENT).join(','));
    return [...repeated('--api-versions', lists), ...option('--kube-version', kubeVersion)];
}
/** Makes `helm template` ask the cluster for its capabilities and answer `lookup`. */
function serverRenderArguments(helm) {
    return [...flag('--validate', helm.major === 3), ...flag('--dry-run=server', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13))];
}
/** Makes `helm template` answer `lookup` and ask the cluster nothing else, if this helm can. */
function lookupAloneArguments(helm) {
    return flag('--dry-run=server', helm.major === 3 && helm.minor >= 13);
}
/** The flags of `helm upgrade --install`, bar its values and its post-renderer. */
function upgradeArguments(settings, helm) {
    const labels = Object.entries(settings.labels).map(([key, value]) => `${key}=${value}`);
    return [
        ...renderArguments(settings),
        ...waitArguments(settings, helm),
        ...flag(helm.major === 3 ? '--force' : '--force-replace', settings.force),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--recreate-pods', settings.recreatePods && helm.major === 3),
        ...flag(helm.major === 3 ? '--atomic' : '--rollback-on-failure', settings.rollbackOnFailure),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...flag('--create-namespace', settings.createNamespace),
        ...flag('--disable-openapi-validation', settings.disableOpenApiValidation),
        ...option('--labels', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 13) ? labels.sort().join(',') : ''),
        ...option('--description', settings.description),
        ...flag('--hide-notes', settings.hideNotes && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 16)),
        ...flag('--take-ownership', settings.takeOwnership && (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 17)),
        ...flag(`--server-side=${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings)}`, (0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .serverSideOf */ .WY)(settings) !== '' && helm.major === 4),
        // Helm 4 would apply them once more on an install, and conflict with what hf has applied.
        ...flag('--skip-crds', settings.skipCrds || (settings.upgradeCrds && !(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .isDryRun */ .vG)(settings))),
        `--${(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesReuse */ .zL)(settings)}-values`,
        ...['--history-max', String(settings.historyMax)],
        ...(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(settings.syncArgs.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one))),
    ];
}
/** The user's `args`, for the end of any helm command. */
function commonArguments({ args }) {
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(args.filter((one) => !(0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .choosesReuse */ .PY)(one)));
}
function uninstallArguments(settings, helm) {
    return [
        ...['uninstall', settings.name, ...destinationArguments(settings)],
        ...option('--cascade', (0,_version_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(helm, 3, 12) ? settings.cascade : ''),
        ...flag('--wait', settings.deleteWait),
        ...seconds('--timeout', settings.deleteWait ? settings.deleteTimeout : 0),
    ];
}
function rollbackArguments(settings, revision, helm) {
    return [
        ...['rollback', settings.name, String(revision), ...destinationArguments(settings)],
        ...waitArguments(settings, helm),
        ...flag('--force-conflicts', settings.forceConflicts),
        ...flag('--cleanup-on-fail', settings.cleanupOnFail),
        ...['--history-max', String(settings.historyMax)],
    ];
}
function waitArguments(settings, helm) {
    return [
        ...flag(settings.wait === 'legacy' && helm.major === 4 ? '--wait=legacy' : '--wait', settings.wait !== false),
        ...flag('--wait-for-jobs', settings.waitForJobs),
        ...seconds('--timeout', settings.timeout),
    ];
}


/***/ }),

/***/ 62682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isConnectionFlag),
/* harmony export */   JG: () => (/* binding */ isSwitchedOn),
/* harmony export */   OF: () => (/* binding */ connectionVariables),
/* harmony export */   PY: () => (/* binding */ choosesReuse),
/* harmony export */   Z8: () => (/* binding */ affectsRender),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   bL: () => (/* binding */ parseExtraFlags),
/* harmony export */   dD: () => (/* binding */ asksCluster),
/* harmony export */   ku: () => (/* binding */ lastValue),
/* harmony export */   mi: () => (/* binding */ readsFile),
/* harmony export */   q2: () => (/* binding */ isForUpgrade)
/* harmony export */ });
const VALUE_FLAGS = ['--set', '--set-string', '--set-json', '--set-literal'];
const FILE_FLAGS = ['-f', '--values', '--set-file', '--post-renderer'];
const CAPABILITY_FLAGS = ['-a', '--api-versions', '--kube-version'];
const OTHER_RENDER_FLAGS = [
    ...[...CAPABILITY_FLAGS, '--post-renderer-args'],
    ...['--enable-dns', '--skip-schema-validation', '--dependency-update'],
];
/** As in `-fvalues.yaml`. Only a flag that takes a value can be written so. */
const JOINED_SHORT_FLAG = /^-([afnC])([^=].*)$/;
/** Helm's connection flags, and the variables that mean the same. */
const CONNECTION_VARIABLES = {
    '--kubeconfig': 'KUBECONFIG',
    '--kube-apiserver': 'HELM_KUBEAPISERVER',
    '--kube-as-group': 'HELM_KUBEASGROUPS',
    '--kube-as-user': 'HELM_KUBEASUSER',
    '--kube-ca-file': 'HELM_KUBECAFILE',
    '--kube-insecure-skip-tls-verify': 'HELM_KUBEINSECURE_SKIP_TLS_VERIFY',
    '--kube-tls-server-name': 'HELM_KUBETLS_SERVER_NAME',
    '--kube-token': 'HELM_KUBETOKEN',
};
/**
 * Splits `args`, `syncArgs` and their kin as Helmfile does: at every blank, with no quoting. A word that is neither a
 * flag nor the value of the flag before it is dropped.
 */
function parseExtraFlags(...lists) {
    const words = lists.flat().join(' ').split(/\s+/).filter(Boolean);
    return words.flatMap((word, index) => {
        if (!word.startsWith('-'))
            return [];
        const [, letter, joined] = JOINED_SHORT_FLAG.exec(word) ?? [];
        if (letter)
            return [{ name: `-${letter}`, value: joined, words: [word] }];
        const equals = word.indexOf('=');
        if (equals > 0)
            return [{ name: word.slice(0, equals), value: word.slice(equals + 1), words: [word] }];
        const next = words[index + 1];
        if (next === undefined || next.startsWith('-'))
            return [{ name: word, value: undefined, words: [word] }];
        return [{ name: word, value: next, words: [word, next] }];
    });
}
function wordsOf(flags) {
    return flags.flatMap((flag) => flag.words);
}
function lastValue(flags, ...names) {
    return flags.findLast((flag) => names.includes(flag.name))?.value;
}
function isSwitchedOn(flags, name) {
    const flag = flags.findLast((one) => one.name === name);
    return flag !== undefined && flag.value !== 'false';
}
function affectsRender({ name }) {
    return [VALUE_FLAGS, FILE_FLAGS, OTHER_RENDER_FLAGS].some((names) => names.includes(name));
}
/** `helm upgrade` takes its capabilities from the cluster, and has no flags for them. */
function isForUpgrade({ name }) {
    return !CAPABILITY_FLAGS.includes(name);
}
/** One of the flags that `valuesReuse` chooses between. Only `helm upgrade` takes them, and gets the chosen one. */
function choosesReuse({ name }) {
    return ['--reset-values', '--reuse-values', '--reset-then-reuse-values'].includes(name);
}
/** It names a file or a program, so the flag's text does not say what helm will get. */
function readsFile({ name }) {
    return FILE_FLAGS.includes(name);
}
/** It may let `helm template` talk to the cluster. */
function asksCluster({ name }) {
    return name === '--validate' || name === '--dry-run';
}
function isConnectionFlag({ name }) {
    return name === '--kube-context' || name in CONNECTION_VARIABLES;
}
/** Connection flags as variables, which helm and our own client both obey, and which keep a token out of `ps`. */
function connectionVariables(flags) {
    const variables = {};
    for (const { name, value = 'true' } of flags) {
        const variable = CONNECTION_VARIABLES[name];
        if (!variable)
            continue;
        const earlier = name === '--kube-as-group' ? variables[variable] : undefined;
        variables[variable] = earlier ? `${earlier},${value}` : value;
    }
    return variables;
}


/***/ }),

/***/ 25896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ takesOwnership),
/* harmony export */   KU: () => (/* binding */ DEFAULT_TIMEOUT_SECONDS),
/* harmony export */   S0: () => (/* binding */ replacesObjects),
/* harmony export */   WY: () => (/* binding */ serverSideOf),
/* harmony export */   lB: () => (/* binding */ skipsCrds),
/* harmony export */   vG: () => (/* binding */ isDryRun),
/* harmony export */   zL: () => (/* binding */ valuesReuse)
/* harmony export */ });
/* harmony import */ var _extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);

/** The user's extra arguments keep helm from changing anything. */
function isDryRun({ syncArgs, args }) {
    const given = [...syncArgs, ...args].findLast(({ name }) => name === '--dry-run');
    return given !== undefined && given.value !== 'false' && given.value !== 'none';
}
/** Where several are asked for, Helm's order decides: reset, then reuse. */
function valuesReuse(settings) {
    const extra = [...settings.syncArgs, ...settings.args];
    if (settings.resetValues || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-values'))
        return 'reset';
    const overridesKey = extra.some(({ name }) => name === '--reuse-values');
    if (overridesKey ? (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reuse-values') : settings.reuseValues)
        return 'reuse';
    return (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(extra, '--reset-then-reuse-values') ? 'reset-then-reuse' : 'reset';
}
/** What helm allows an operation when it is given no `--timeout`. */
const DEFAULT_TIMEOUT_SECONDS = 300;
function skipsCrds({ skipCrds, syncArgs, args }) {
    return skipCrds || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--skip-crds');
}
function takesOwnership({ takeOwnership, syncArgs, args }) {
    return takeOwnership || (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], '--take-ownership');
}
function replacesObjects({ force, syncArgs, args }) {
    return force || ['--force', '--force-replace'].some((name) => (0,_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)([...syncArgs, ...args], name));
}
/** Helm 4 applies on the server by default, and refuses to replace objects when it does. */
function serverSideOf(settings) {
    return replacesObjects(settings) && settings.serverSide !== 'true' ? 'false' : settings.serverSide;
}


/***/ }),

/***/ 51093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   fp: () => (/* binding */ quoteJson),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93305);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39735);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94626);






/** As Go's `encoding/json` writes it. */
function toJson(value, options = {}) {
    const step = typeof options.indent === 'number' ? ' '.repeat(options.indent) : (options.indent ?? '');
    const quote = (text) => quoteJson(text, options.escapeHtml ?? true);
    const enclose = (open, items, close, depth) => {
        if (step === '' || items.length === 0)
            return open + items.join(',') + close;
        const margin = `\n${step.repeat(depth)}`;
        return open + margin + step + items.join(`,${margin}${step}`) + margin + close;
    };
    const write = (item, depth) => {
        if (typeof item === 'string')
            return quote(item);
        if (typeof item === 'number')
            return jsonNumber(item);
        if (item === null || typeof item !== 'object')
            return String(item);
        if (item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .Timestamp */ .D)
            return quote((0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .formatRfc3339 */ .ZA)(item));
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (Array.isArray(item)) {
            const items = item.map((one) => write(one, depth + 1));
            return enclose('[', items, ']', depth);
        }
        const entries = options.keepOrder || item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .FieldMap */ .z ? [...item] : (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(item);
        const members = entries.map(([key, one]) => `${quote(key)}:${step && ' '}${write(one, depth + 1)}`);
        return enclose('{', members, '}', depth);
    };
    return write(value, 0);
}
function jsonNumber(number) {
    if (!Number.isFinite(number))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`JSON cannot hold the number ${(0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .formatFloat */ .kr)(number)}`);
    return Object.is(number, -0) ? '-0' : String(number);
}
function quoteJson(text, escapeHtml = true) {
    const special = escapeHtml ? /\\\\|\\ud[89a-f]..|[<>&\u2028\u2029]/g : /\\\\|\\ud[89a-f]..|[\u2028\u2029]/g;
    return JSON.stringify(text).replace(special, (found) => {
        if (found.length === 1)
            return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
        return found.length === 2 ? found : '\\ufffd';
    });
}
/** Every number is a float, as in Go, unless `integers` keeps those written without a point or an exponent. */
function parseJson(text, options = {}) {
    checkSyntax(text);
    // `JSON.parse` has vouched for the syntax, but it reorders numeric keys and rounds long integers.
    const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;
    const next = () => tokens.exec(text)?.[0] ?? '';
    const read = (token, depth) => {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (token === '[') {
            const list = [];
            for (let item = next(); item !== ']'; item = next())
                list.push(read(item, depth + 1));
            return list;
        }
        if (token !== '{')
            return readScalar(token, options.integers ?? false);
        const map = new Map();
        for (let key = next(); key !== '}'; key = next())
            map.set(readString(key), read(next(), depth + 1));
        return map;
    };
    return read(next(), 0);
}
function checkSyntax(text) {
    try {
        JSON.parse(text);
    }
    catch (error) {
        // Node's message quotes the text, which may be secret.
        const position = /at position \d+/.exec(String(error))?.[0];
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the text is not valid JSON${position ? ` ${position}` : ''}`);
    }
}
function readScalar(token, integers) {
    if (token.startsWith('"'))
        return readString(token);
    if (token === 'null')
        return null;
    if (token === 'true' || token === 'false')
        return token === 'true';
    if (integers && /^-?\d+$/.test(token))
        return BigInt(token);
    if (!Number.isFinite(Number(token)))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a number in the JSON text is too large');
    return Number(token);
}
function readString(token) {
    return String(JSON.parse(token)).replace(/[\ud800-\udfff]/gu, '\ufffd');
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

/***/ 89854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   registerReleaseSecrets: () => (/* binding */ registerReleaseSecrets)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2328);
/* harmony import */ var _clients_cluster_clusters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62232);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65471);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44314);
/* harmony import */ var _secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5074);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4436);
/* harmony import */ var _release_deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76061);
/* harmony import */ var _release_prepare_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17475);
/* harmony import */ var _deployed_secrets_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97601);












const MAX_REQUESTS_AT_ONCE = 8;
/** Closing hooks run after an interruption too, and their output must not hold up the exit for long. */
const TIMEOUT_AFTER_INTERRUPT_MS = 5000;
/** Only the first answer is hurried. A cluster that gives one is read whole, since the hook could read it too. */
const UNCHOSEN_TIMEOUT_MS = 3000;
/**
 * Tells the redactor the secrets that these releases have in the cluster now. It needs no keys and never fails: a hook
 * may come before the login, and its output is what explains a failed one.
 */
async function registerReleaseSecrets(targets, { flags, known, isUnchosen }, { redactor, ...services }) {
    const isInterrupted = services.runtime.signal.aborted;
    const signal = isInterrupted ? AbortSignal.timeout(TIMEOUT_AFTER_INTERRUPT_MS) : services.runtime.signal;
    const ending = new AbortController();
    const own = ownConnections({ ...services.runtime, signal: AbortSignal.any([signal, ending.signal]) });
    const excuse = (error) => void services.runtime.log.debug(`cannot read the secrets of a release: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    const groups = new Map();
    try {
        for (const target of targets) {
            const release = await (0,_release_prepare_js__WEBPACK_IMPORTED_MODULE_9__/* .addressRelease */ .CE)(target, flags, { ...services, redactor }).catch(excuse);
            const cluster = release && ((!isInterrupted && target.cluster) || (await own.connect(release).catch(excuse)));
            if (!release || !cluster)
                continue;
            const { namespace } = release.settings;
            const here = groups.get(cluster) ?? new Map();
            groups.set(cluster, here.set(namespace, [...(here.get(namespace) ?? []), release]));
        }
        await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_11__/* .mapInParallel */ .H)(isUnchosen ? [...groups.keys()] : [], 0, async (cluster) => {
            if (!(await answersSoon(cluster, ending.signal).catch(excuse)))
                groups.delete(cluster);
        });
        // Each namespace is read by itself, so that a forbidden one does not hide the others.
        const lists = [...groups].flatMap(([cluster, here]) => [...here.values()].map((all) => ({ cluster, all })));
        await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_11__/* .mapInParallel */ .H)(lists, MAX_REQUESTS_AT_ONCE, async ({ cluster, all }) => {
            const latest = (await latestOf(all, cluster).catch(excuse)) ?? [];
            const revisions = latest.flatMap((one) => [one ?? [], one?.lastDeployed ?? []].flat());
            await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_11__/* .mapInParallel */ .H)(revisions, MAX_REQUESTS_AT_ONCE, (one) => {
                const key = [cluster.server, one.namespace, one.name, one.revision, one.status, one.modified.getTime()];
                return known.get(key.join(' '), () => registerRevisionSecrets(one, cluster, redactor).catch(excuse));
            });
        });
    }
    finally {
        // This also ends a credential plugin that is still waiting for a login.
        ending.abort();
        own.close();
    }
}
async function answersSoon(cluster, signal) {
    const answer = await Promise.race([cluster.version(), (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(UNCHOSEN_TIMEOUT_MS, undefined, { signal })]);
    return answer !== undefined;
}
/** For releases that the run has not located yet. The run's own connections must wait for the hooks that log in. */
function ownConnections(runtime) {
    const pools = new Map();
    return {
        connect({ settings: { connection, kubeContext } }) {
            const key = JSON.stringify(connection);
            const pool = pools.get(key) ?? new _clients_cluster_clusters_js__WEBPACK_IMPORTED_MODULE_3__.Clusters({ ...runtime, env: { ...runtime.env, ...connection } });
            pools.set(key, pool);
            return pool.connect(kubeContext);
        },
        close() {
            for (const pool of pools.values())
                pool.close();
        },
    };
}
function latestOf(releases, cluster) {
    const names = releases.map(({ settings }) => settings);
    return (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_4__/* .canReadReleases */ .Tu)(cluster) ? (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_4__/* .readReleases */ .tl)(cluster, names) : (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_11__/* .mapInParallel */ .H)(releases, 0, _release_deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_8__/* .readThroughHelm */ .Q);
}
/** A live Secret may differ from the stored one: an install hook made it once, or a Job or an operator filled it. */
async function registerRevisionSecrets(revision, cluster, redactor) {
    await (0,_deployed_secrets_js__WEBPACK_IMPORTED_MODULE_10__/* .registerDeployedSecrets */ .r)(revision, new Map(), redactor);
    const documents = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .splitManifest */ .yV)((0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_7__/* .manifestWithHooks */ .au)(await revision.content()));
    const objects = documents.filter((text) => text.includes('Secret')).flatMap((text) => (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseManifest */ .Ng)(text));
    for (const secret of objects.filter(({ kind }) => kind === 'Secret')) {
        const ref = { ...secret, namespace: secret.namespace || revision.namespace };
        (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_6__/* .registerObjectSecrets */ .Wk)(await cluster.get(ref).catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoreStatus */ .NK)(403)), redactor);
    }
}


/***/ })

};
//# sourceMappingURL=clients-cluster-releases.7390.js.map
