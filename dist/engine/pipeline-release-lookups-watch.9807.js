export const id = 9807;
export const ids = [9807];
export const modules = {

/***/ 49807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderWatched: () => (/* binding */ renderWatched)
});

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
;// CONCATENATED MODULE: ./lib/clients/cluster/relay.js



/** In the API server's own words, which helm repeats when a chart looks up an unknown kind. */
const NOT_FOUND = JSON.stringify({
    kind: 'Status',
    message: 'the server could not find the requested resource',
    apiVersion: 'v1',
    status: 'Failure',
    reason: 'NotFound',
    code: 404,
});
/** They would lead helm past the relay, or make it expect TLS there. Our own client obeys them in helm's place. */
const CONNECTION_VARIABLES = [
    ...['HELM_KUBEAPISERVER', 'HELM_KUBETOKEN', 'HELM_KUBECONTEXT', 'HELM_KUBEASUSER', 'HELM_KUBEASGROUPS'],
    ...['HELM_KUBECAFILE', 'HELM_KUBETLS_SERVER_NAME', 'HELM_KUBEINSECURE_SKIP_TLS_VERIFY'],
];
/**
 * An API server on loopback for one render, which takes nothing but reads. Helm sends no credentials without TLS, so
 * the password is the first part of the server's path. It is in a private file, and ends with the relay.
 */
async function openRelay({ context, namespace }, answer, scratch) {
    const prefix = `/${(0,external_node_crypto_.randomBytes)(24).toString('hex')}`;
    const seen = { requests: 0, failures: 0 };
    const reply = async ({ url = '', method, headers }) => {
        if (!startsWithSecret(url, `${prefix}/`))
            return [401];
        seen.requests++;
        try {
            if (method !== 'GET')
                throw new Error('a render has no reason to write');
            const found = await answer(url.slice(prefix.length), headers.accept);
            return found ? [200, found] : [404, { contentType: 'application/json', body: Buffer.from(NOT_FOUND) }];
        }
        catch {
            // The caller then lets helm ask the cluster itself, and so gets the error in helm's words.
            seen.failures++;
            return [403];
        }
    };
    const server = (0,external_node_http_.createServer)(async (request, response) => {
        const [status, found] = await reply(request);
        response.writeHead(status, { 'content-type': found?.contentType ?? 'text/plain' }).end(found?.body);
    });
    await (0,external_node_events_.once)(server.listen(0, '127.0.0.1').unref(), 'listening');
    const kubeconfig = {
        apiVersion: 'v1',
        kind: 'Config',
        'current-context': context,
        clusters: [
            { name: 'relay', cluster: { server: `http://127.0.0.1:${server.address().port}${prefix}` } },
        ],
        contexts: [{ name: context, context: { cluster: 'relay', namespace } }],
    };
    return {
        variables: {
            ...Object.fromEntries(CONNECTION_VARIABLES.map((name) => [name, ''])),
            KUBECONFIG: scratch.file('kubeconfig', JSON.stringify(kubeconfig)),
            // Helm keeps a cache for each address, which would pile up in the home folder.
            KUBECACHEDIR: scratch.folder('discovery'),
        },
        hasServedAll: () => seen.requests > 0 && seen.failures === 0,
        close: () => server.close().closeAllConnections(),
    };
}
function startsWithSecret(text, secret) {
    const [start, wanted] = [Buffer.from(text.slice(0, secret.length)), Buffer.from(secret)];
    return start.length === wanted.length && (0,external_node_crypto_.timingSafeEqual)(start, wanted);
}

// EXTERNAL MODULE: ./lib/manifest/json-in.js
var json_in = __webpack_require__(89555);
// EXTERNAL MODULE: ./lib/pipeline/release/render.js
var render = __webpack_require__(18966);
// EXTERNAL MODULE: ./lib/pipeline/release/watchdog.js + 1 modules
var watchdog = __webpack_require__(89958);
// EXTERNAL MODULE: ./lib/pipeline/release/lookups/answers.js
var lookups_answers = __webpack_require__(443);
;// CONCATENATED MODULE: ./lib/pipeline/release/lookups/watch.js







/**
 * What helm asks for itself: the capabilities, which have a digest of their own, schemas, and its records. A `lookup`
 * has no selector.
 */
const NO_LOOKUP = /^\/(version|api|api\/v1|apis|openapi\/[^?]*)\/?(\?|$)|[?&]labelSelector=/;
/**
 * Renders with helm's requests passing through a relay. That shows every `lookup`, also one that `tpl` has put together.
 */
async function renderWatched(prepared, live, { cluster, hidden = [], bare = [] }, services) {
    const answers = new Map();
    const secrets = [];
    const answer = async (target, accept) => {
        if (NO_LOOKUP.test(target))
            return cluster.read(target, accept);
        const path = target.replace(/\?.*/, '');
        const found = hidden.includes(path) ? undefined : await cluster.read(target, accept);
        const body = found && (0,json_in/* jsonIn */.Y)(found.body.toString());
        const state = found ? (0,lookups_answers/* stateOf */.L4)(body) : 'absent';
        secrets.push(...secretDataIn(body));
        const isSteady = !answers.has(path) || answers.get(path)?.state === state;
        answers.set(path, {
            state: isSteady ? state : undefined,
            writes: (0,lookups_answers/* writesOf */.AP)(body),
            kind: (0,json/* textAt */.$6)(body, 'kind'),
            metadata: (0,json/* dig */.rO)(body, 'metadata'),
            phase: (0,json/* textAt */.$6)(body, 'status', 'phase'),
        });
        return found && bare.includes(path) ? { ...found, body: bareObject(body) } : found;
    };
    const { log, scratch, signal } = services.runtime;
    const place = { context: prepared.settings.kubeContext || 'relay', namespace: cluster.defaultNamespace };
    const relay = await openRelay(place, answer, scratch).catch(() => undefined);
    if (relay) {
        let wasBlind = false;
        const onBlind = () => {
            wasBlind = true;
        };
        try {
            const manifest = await (0,render/* renderLive */.jA)({ ...prepared, relay: relay.variables }, { ...live, onBlind }, services);
            // A chart may ask for an object by a name that it read in a Secret. A record would give that name away.
            const paths = external_node_querystring_.unescape([...answers.keys()].join('\n'));
            const namesSecret = secrets.some((secret) => paths.includes(secret) && !manifest.includes(secret));
            return { manifest, answers, isComplete: relay.hasServedAll() && !wasBlind && !namesSecret };
        }
        catch (error) {
            if (relay.hasServedAll() || signal.aborted || error instanceof watchdog/* HelmStuck */.x)
                throw error;
        }
        finally {
            relay.close();
        }
    }
    log.debug(`${prepared.settings.name}: its lookups cannot be watched, so helm asks the cluster itself`);
    return { manifest: await (0,render/* renderLive */.jA)(prepared, live, services), answers: new Map(), isComplete: false };
}
function bareObject(object) {
    const metadata = { ...(0,json/* objectAt */.lJ)(object, 'metadata'), labels: {}, annotations: {} };
    return Buffer.from(JSON.stringify({ ...(0,json/* objectAt */.lJ)(object), metadata, status: {} }));
}
function secretDataIn(answer) {
    const kind = (0,json/* textAt */.$6)(answer, 'kind');
    const objects = kind === 'SecretList' ? (0,json/* listAt */.gT)(answer, 'items') : kind === 'Secret' ? [answer] : [];
    return objects.flatMap((one) => Object.values((0,json/* objectAt */.lJ)(one, 'data')).map((data) => Buffer.from(String(data), 'base64').toString().trim()));
}


/***/ })

};
//# sourceMappingURL=pipeline-release-lookups-watch.9807.js.map
