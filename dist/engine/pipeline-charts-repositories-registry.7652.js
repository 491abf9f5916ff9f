export const id = 7652;
export const ids = [7652];
export const modules = {

/***/ 87652:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ChartVersions: () => (/* binding */ ChartVersions)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var system_digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/clients/http/http.js
var http = __webpack_require__(7861);
// EXTERNAL MODULE: ./lib/pipeline/charts/request.js
var request = __webpack_require__(14375);
// EXTERNAL MODULE: ./lib/pipeline/charts/versions.js
var charts_versions = __webpack_require__(16625);
// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/helm-home.js
var helm_home = __webpack_require__(52651);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/fields.js
var fields = __webpack_require__(8603);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/metadata.js
var metadata = __webpack_require__(23151);
;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/index-file.js




/** The versions of one chart. Only that chart's lines are parsed, unless the index has an unusual layout. */
function indexEntries(index, name, label) {
    const { names, entries } = fromJson(index, name) ?? fromLines(index, name, label) ?? fromWhole(index, name, label);
    if (entries)
        return entries.filter((entry) => entry.url !== '');
    throw new user_error/* UserError */.yo(`${label} lists no chart named "${name}"`, { hint: (0,suggest/* suggest */.Z)(name, names) });
}
function fromLines(index, name, label) {
    // One character for each byte, so that offsets hold for the buffer too.
    const text = index.toString('latin1');
    const head = /^entries:[ \t]*\r?\n(?= +[^\s#-])/m.exec(text);
    if (!head)
        return undefined;
    const start = head.index + head[0].length;
    const indent = /^ +/.exec(text.slice(start, start + 100))?.[0];
    const section = text.slice(start).split(/\n(?=[^\s#])/, 1)[0] ?? '';
    const keys = [...section.matchAll(new RegExp(`^${indent}(?![\\s#]|-\\s)["']?([^"':\\n]*)`, 'gm'))];
    const names = keys.map((key) => key[1] ?? '');
    const position = names.lastIndexOf(name);
    if (position < 0)
        return { names, entries: undefined };
    const [from = 0, to = section.length] = [keys[position]?.index, keys[position + 1]?.index];
    try {
        return {
            names,
            entries: (0,fields/* listField */.FZ)((0,fields/* parseFields */.L5)(index.subarray(start + from, start + to), label), name).map(entryOf),
        };
    }
    catch (error) {
        // An alias may refer to another chart's lines.
        if (error instanceof user_error/* UserError */.yo)
            return undefined;
        throw error;
    }
}
function fromWhole(index, name, label) {
    const root = index.includes('apiVersion') ? (0,fields/* parseFields */.L5)(index, label) : undefined;
    if (!(0,fields/* field */.ZZ)(root, 'apiVersion'))
        throw new user_error/* UserError */.yo(`${label} is not the index of a chart repository`);
    const charts = (0,fields/* field */.ZZ)(root, 'entries');
    const names = charts?.kind === 'mapping' ? charts.entries.map(({ key }) => key.text) : [];
    return { names, entries: (0,fields/* field */.ZZ)(charts, name) && (0,fields/* listField */.FZ)(charts, name).map(entryOf) };
}
/** `helm repo index --json` writes this. */
function fromJson(index, name) {
    if (index[0] !== '{'.charCodeAt(0))
        return undefined;
    try {
        const charts = JSON.parse(index.toString()).entries;
        const entries = Object.hasOwn(charts, name) ? charts[name] : undefined;
        return {
            names: Object.keys(charts),
            entries: entries?.map(({ version, urls, digest, annotations }) => entry(`${version}`, `${urls?.[0] ?? ''}`, `${digest}`, `${annotations?.[metadata/* CHANGES_ANNOTATION */.sG] ?? ''}`)),
        };
    }
    catch {
        return undefined;
    }
}
function entryOf(node) {
    const changes = (0,fields/* textField */.M8)((0,fields/* field */.ZZ)(node, 'annotations'), metadata/* CHANGES_ANNOTATION */.sG);
    return entry((0,fields/* textField */.M8)(node, 'version'), (0,fields/* textOf */.b6)((0,fields/* listField */.FZ)(node, 'urls')[0]), (0,fields/* textField */.M8)(node, 'digest'), changes);
}
function entry(version, url, digest, changes) {
    return {
        version,
        url,
        digest: /^(?:sha256:)?([0-9a-f]{64})$/.exec(digest.toLowerCase())?.[1] ?? '',
        ...(changes && { changes }),
    };
}

// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/lookup.js
var lookup = __webpack_require__(62482);
// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/oci-reference.js
var oci_reference = __webpack_require__(49934);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/plugin.js





const NAME = 'hf';
const MAX_CALL_MS = 15 * 60_000;
/**
 * A repository behind a scheme such as `s3://` or `gs://`, which one of helm's plugins serves. Helm learns of it from a
 * file of this run alone. Nobody knows what credential a plugin uses, so all that it fetches is private.
 */
class PluginRepository {
    #access;
    #helm;
    #scratch;
    #home = (0,once/* lazy */.R)(() => {
        const { url, login, tls, passCredentials } = this.#access;
        const { insecure, ...files } = tls;
        const flags = { insecure_skip_tls_verify: insecure, pass_credentials_all: passCredentials };
        const folder = this.#scratch.folder('repository');
        const repositories = [{ name: NAME, url, ...login, ...files, ...flags }];
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'repositories.yaml'), JSON.stringify({ repositories }), { mode: 0o600 });
        return folder;
    });
    constructor(access, helm, scratch) {
        this.#access = access;
        this.#helm = helm;
        this.#scratch = scratch;
    }
    async index() {
        const said = await this.#run(['repo', 'update']);
        // Helm 3 reports a repository that failed, and exits with 0.
        if (!(0,external_node_fs_.readdirSync)(this.#home()).includes(`${NAME}-index.yaml`))
            throw new user_error/* UserError */.yo(said.trim());
        return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.#home(), `${NAME}-index.yaml`));
    }
    chartVersion(name, entry) {
        const chart = [`${NAME}/${name}`, '--version', entry.version];
        return {
            version: entry.version,
            digest: async () => entry.digest || undefined,
            archive: () => this.#pull(chart, false),
            provenance: () => this.#pull(chart, true),
        };
    }
    /** When the address is that of one archive. */
    archiveVersion() {
        const chart = [this.#access.url];
        return {
            version: '',
            digest: async () => undefined,
            archive: () => this.#pull(chart, false),
            provenance: () => this.#pull(chart, true),
        };
    }
    async #pull(chart, provenance) {
        const folder = this.#scratch.folder('pull');
        const alone = chart.length === 1;
        await this.#run(['pull', ...chart, '--destination', folder, ...(provenance ? ['--prov'] : [])], alone);
        const file = (0,external_node_fs_.readdirSync)(folder).find((name) => name.endsWith('.prov') === provenance);
        if (!file)
            throw new user_error/* UserError */.yo(`${(0,url_credentials/* displayAddress */.RD)(this.#access.url)} has no ${provenance ? 'provenance' : 'archive'}`);
        return { bytes: (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file)), part: 'private' };
    }
    /** `alone` leaves the repository out of helm's configuration, so that helm does not ask for its index. */
    async #run(args, alone = false) {
        const config = (0,external_node_path_.join)(this.#home(), alone ? 'none.yaml' : 'repositories.yaml');
        const env = { HELM_REPOSITORY_CONFIG: config, HELM_REPOSITORY_CACHE: this.#home() };
        try {
            return await this.#helm.output(args, { env, mayWait: true, timeoutMs: MAX_CALL_MS });
        }
        catch (error) {
            throw (0,user_error/* within */.ux)(error, `while asking the Helm plugin for ${new URL(this.#access.url).protocol}//, which must be installed`);
        }
    }
}

// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/registry-session.js + 2 modules
var registry_session = __webpack_require__(75648);
;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/registry.js






const MANIFEST = [
    'application/vnd.oci.image.manifest.v1+json',
    'application/vnd.oci.image.index.v1+json',
    'application/vnd.docker.distribution.manifest.v2+json',
].join(', ');
const CHART_LAYERS = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
const PROVENANCE_LAYERS = ['application/vnd.cncf.helm.chart.provenance.v1.prov'];
const MAX_TAG_PAGES = 1000;
const MAX_MANIFESTS_IN_INDEX = 100;
/** One chart in an OCI registry. */
class RegistryChart {
    #label;
    #session;
    #manifests = new once/* Once */.a();
    /** A tag cannot hold `+`, so helm writes `_` for it. */
    #versions = (0,once/* lazy */.R)(async () => (await this.#tags()).map((tag) => tag.replaceAll('_', '+')));
    constructor(access, name, http, host) {
        this.#label = `${access.url}/${name}`;
        const repository = this.#label.replace(/^oci:\/\/[^/]+\//, '');
        if (!/^[\w.-]+(\/[\w.-]+)*$/.test(repository))
            throw new user_error/* UserError */.yo(`${this.#label} is not a valid OCI reference`);
        this.#session = new registry_session/* RegistrySession */.G(access, repository, http, host);
    }
    /** `wanted` is a version, a range or a manifest's `sha256:` digest. */
    async chartVersion(wanted) {
        const isExact = (0,charts_versions/* isPinned */.T4)(wanted) || wanted.startsWith('sha256:');
        const version = isExact ? wanted : (0,charts_versions/* chooseTag */.u6)(await this.#versions(), wanted, this.#label);
        const digest = () => this.#layer(version, CHART_LAYERS, 'chart');
        return {
            version,
            digest,
            archive: async () => this.#blob(await digest()),
            provenance: async () => this.#blob(await this.#layer(version, PROVENANCE_LAYERS, 'provenance')),
        };
    }
    async #tags() {
        const tags = [];
        let next = 'tags/list';
        for (let page = 0; next; page++) {
            if (page === MAX_TAG_PAGES)
                throw new user_error/* UserError */.yo(`${this.#label} has more tags than can be listed`);
            const answer = await this.#session.send(next);
            const listed = this.#json(answer, 'tags').tags;
            if (Array.isArray(listed))
                tags.push(...listed.map(String));
            next = nextPageOf(answer);
        }
        return tags;
    }
    /** The SHA-256 of the layer. */
    async #layer(version, mediaTypes, what) {
        for await (const { layers } of this.#manifestsOf(version)) {
            const layer = Array.isArray(layers) ? layers.find((one) => mediaTypes.includes(one?.mediaType)) : undefined;
            const digest = sha256Of(layer);
            if (digest)
                return digest;
        }
        throw new user_error/* UserError */.yo(`${this.#label} ${version} holds no ${what}`);
    }
    /** The version's own manifest, then those that it lists. */
    async *#manifestsOf(version) {
        const read = (name) => this.#manifests.get(name, () => this.#manifest(name));
        const own = await read(version);
        yield own;
        const listed = Array.isArray(own.manifests) ? own.manifests.slice(0, MAX_MANIFESTS_IN_INDEX) : [];
        for (const digest of listed.map(sha256Of))
            if (digest)
                yield await read(`sha256:${digest}`);
    }
    async #manifest(version) {
        const answer = await this.#session.send(`manifests/${version.replaceAll('+', '_')}`, MANIFEST);
        const manifest = this.#json(answer, `version ${version}`);
        const stated = version.startsWith('sha256:') ? version : String(answer.headers['docker-content-digest']);
        if (stated.startsWith('sha256:'))
            this.#check(answer.body, stated.slice('sha256:'.length));
        return manifest;
    }
    async #blob(digest) {
        const bytes = (0,http/* bodyOf */.E)(await this.#session.send(`blobs/sha256:${digest}`));
        this.#check(bytes, digest);
        return { bytes, part: this.#session.part };
    }
    #check(bytes, digest) {
        if ((0,system_digest/* sha256 */.sc)(bytes) === digest)
            return;
        throw new user_error/* UserError */.yo(`${this.#label} sent content with the digest ${(0,system_digest/* sha256 */.sc)(bytes)}, in place of ${digest}`);
    }
    #json(answer, what) {
        if (answer.status === 404)
            throw new user_error/* UserError */.yo(`${this.#label} does not exist, or has no ${what}`);
        const text = (0,http/* bodyOf */.E)(answer).toString();
        try {
            return JSON.parse(text) ?? {};
        }
        catch (cause) {
            throw new user_error/* UserError */.yo(`${this.#label} did not answer as an OCI registry does`, { cause });
        }
    }
}
/** Helm also follows a link that does not say what it is. */
function nextPageOf({ headers, url }) {
    const links = [...String(headers.link).matchAll(/<([^>]+)>([^<]*)/g)];
    const [, next] = links.find(([, , about = '']) => /rel\s*=\s*"?next/i.test(about) || !/rel\s*=/i.test(about)) ?? [];
    return next && new URL(next, url).href;
}
function sha256Of(descriptor) {
    return /^sha256:([0-9a-f]{64})$/.exec(descriptor?.digest ?? '')?.[1];
}

// EXTERNAL MODULE: ./lib/pipeline/charts/repositories/repository.js
var repository = __webpack_require__(63775);
// EXTERNAL MODULE: ./lib/clients/http/address.js
var address = __webpack_require__(99573);
// EXTERNAL MODULE: ./lib/clients/http/tls.js
var tls = __webpack_require__(68992);
;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/web.js


/** Helm sends this too. Without it, the address of a GitHub release's asset answers with a description in JSON. */
const AS_FILE = { accept: 'application/gzip,application/octet-stream' };
/** With `anew`, a cache on the way is asked not to answer. */
function downloadIndex(access, http, anew = false) {
    const url = addressIn(access, 'index.yaml');
    const headers = { 'accept-encoding': 'gzip', ...(anew && { 'cache-control': 'no-cache' }) };
    return http.get(url, { ...requestFor(url, access), headers });
}
/** A relative address keeps the repository's query, which may hold its token. */
function addressIn(access, address) {
    if (URL.canParse(address))
        return new URL(address);
    const base = new URL(access.url);
    base.pathname = base.pathname.replace(/\/?$/, '/');
    const url = new URL(address, base);
    return url.origin === base.origin ? Object.assign(url, { search: base.search || url.search }) : url;
}
function webVersion(entry, access, http) {
    const url = addressIn(access, entry.url);
    const usesCredential = access.login || (0,address/* loginOf */.DQ)(url) || (0,tls/* hasClientCertificate */.Dw)(access.tls) || url.search;
    const get = async (from) => ({
        bytes: await http.get(from, { ...requestFor(from, access), headers: AS_FILE }),
        part: usesCredential || access.url.includes('?') ? 'private' : 'public',
    });
    return {
        version: entry.version,
        digest: async () => entry.digest || undefined,
        archive: () => get(url),
        provenance: () => get(Object.assign(new URL(url), { pathname: `${url.pathname}.prov` })),
    };
}
/** The login goes to another host only under `passCredentials`. */
function requestFor(url, { login, tls, passCredentials, url: home }) {
    const mayLogIn = login && (passCredentials || url.origin === new URL(home).origin);
    return { tls, trustsHost: true, credentials: mayLogIn ? { authorization: (0,address/* basicAuthorization */.aR)(login) } : undefined };
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/repositories/chart-versions.js















/** Asks repositories what they have, each once a run. The first login for an address serves the whole run. */
class ChartVersions {
    #host;
    #http;
    #indexes = new once/* Once */.a();
    #entries = new once/* Once */.a();
    #registries = new once/* Once */.a();
    #plugins = new once/* Once */.a();
    constructor(host, retries) {
        this.#host = host;
        this.#http = new http.Http(host.runtime, { retries });
    }
    /** With an empty `name`, the address is that of the archive itself. */
    async chartVersion(access, name, wanted, scope) {
        if (access.login)
            this.#host.secrets.protect(access.login.password);
        if ((0,repository/* isRegistry */.Cf)(access))
            return this.#registry(access, name).chartVersion(wanted);
        if (name === '') {
            const entry = { version: wanted, url: access.url, digest: '' };
            return isWeb(access) ? webVersion(entry, access, this.#http) : this.#plugin(access, scope).archiveVersion();
        }
        const entry = await this.#entry(access, name, wanted, scope);
        if (entry.url.startsWith('oci://'))
            return this.#versionElsewhere(entry, scope);
        return { ...this.#indexed(access, name, entry, scope), archive: () => this.#archive(access, name, entry, scope) };
    }
    /** What the repository's index says of each version. A registry has no index. */
    async listed(access, name, scope, anew = false) {
        if ((0,repository/* isRegistry */.Cf)(access))
            return [];
        if (access.login)
            this.#host.secrets.protect(access.login.password);
        const helmsOwn = !anew && (0,request/* skipsRefresh */.c)(scope) && isWeb(access) ? this.#helmsIndex(access) : undefined;
        const key = JSON.stringify([access.url, Boolean(access.login), helmsOwn, anew]);
        const label = (0,url_credentials/* displayAddress */.RD)(access.url);
        const index = async () => {
            if (helmsOwn)
                return (0,external_node_fs_.readFileSync)(helmsOwn);
            return isWeb(access) ? downloadIndex(access, this.#http, anew) : this.#plugin(access, scope).index();
        };
        return this.#entries.get(key + name, async () => indexEntries(await this.#indexes.get(key, index), name, label));
    }
    #indexed(access, name, entry, scope) {
        return isWeb(access) ? webVersion(entry, access, this.#http) : this.#plugin(access, scope).chartVersion(name, entry);
    }
    /** An archive that differs from its entry may have been published since the index was read, so that is read anew. */
    async #archive(access, name, entry, scope) {
        const first = await this.#indexed(access, name, entry, scope).archive();
        if (fits(first, entry))
            return first;
        const fresh = (await this.listed(access, name, scope, true)).find((one) => one.version === entry.version) ?? entry;
        const hasMoved = fresh.url !== entry.url && !fresh.url.startsWith('oci://');
        const download = hasMoved ? await this.#indexed(access, name, fresh, scope).archive() : first;
        return fits(download, fresh) ? download : { ...download, stated: fresh.digest };
    }
    async #entry(access, name, wanted, scope) {
        const entries = await this.listed(access, name, scope);
        const label = (0,url_credentials/* displayAddress */.RD)(access.url);
        const versions = entries.map((entry) => entry.version);
        return entries[versions.indexOf((0,charts_versions/* chooseVersion */.EH)(versions, wanted, `${name} in ${label}`))];
    }
    /** An index entry may point to an OCI registry. The registry's digest is then used instead of the index's. */
    async #versionElsewhere(entry, scope) {
        const { repository, name, version } = (0,oci_reference/* parseOciReference */.K)(entry.url, '');
        const access = (0,lookup/* accessAt */.mD)(repository, scope);
        const plainHttp = access.plainHttp || scope.options.ociPlainHttp;
        const chartVersion = await this.#registry({ ...access, plainHttp }, name).chartVersion(version || entry.version);
        return { ...chartVersion, version: entry.version };
    }
    #helmsIndex(access) {
        const added = (0,repository/* helmRepositories */.nB)(this.#host).filter(({ url }) => url === access.url);
        return added.map(({ name }) => (0,helm_home/* cachedIndexFile */.J$)(name, this.#host.runtime)).find((path) => (0,external_node_fs_.existsSync)(path));
    }
    #registry(access, name) {
        const key = JSON.stringify([`${access.url}/${name}`, Boolean(access.login), access.plainHttp, access.tls.insecure]);
        return this.#registries.get(key, () => new RegistryChart(access, name, this.#http, this.#host));
    }
    #plugin(access, { helm }) {
        return this.#plugins.get(access.url, () => new PluginRepository(access, helm, this.#host.runtime.scratch));
    }
}
function fits({ bytes }, { digest }) {
    return digest === '' || digest === (0,system_digest/* sha256 */.sc)(bytes);
}
function isWeb({ url }) {
    return /^https?:/.test(url);
}


/***/ })

};
//# sourceMappingURL=pipeline-charts-repositories-registry.7652.js.map
