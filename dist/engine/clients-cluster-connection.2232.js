export const id = 2232;
export const ids = [2232];
export const modules = {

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


/***/ })

};
//# sourceMappingURL=clients-cluster-connection.2232.js.map
