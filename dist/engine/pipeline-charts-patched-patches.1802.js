export const id = 1802;
export const ids = [1802];
export const modules = {

/***/ 31802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  patchedChart: () => (/* binding */ patchedChart)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var system_digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content_content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/plain-chart.js
var plain_chart = __webpack_require__(86693);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/places.js
var places = __webpack_require__(28389);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/metadata.js
var metadata = __webpack_require__(23151);
// EXTERNAL MODULE: ./lib/pipeline/charts/dependencies.js
var dependencies = __webpack_require__(62525);
// EXTERNAL MODULE: ./lib/pipeline/charts/versions.js
var versions = __webpack_require__(16625);
;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/added-dependencies.js








/** The chart with a release's `dependencies` under `charts/`, each behind the condition `NAME.enabled`. */
async function withAddedDependencies(original, building) {
    const wanted = building.scope.release.spec.dependencies ?? [];
    if (wanted.length === 0)
        return original;
    const added = await (0,parallel/* mapInParallel */.H)(wanted, 0, (dependency) => fetchDependency(dependency, building).catch((error) => {
        throw (0,user_error/* within */.ux)(error, 'for the dependency at', (0,places/* originOf */.yv)(dependency));
    }));
    const listFile = (0,metadata/* dependenciesFile */.qt)(original);
    const document = (0,dist.parseDocument)(String((0,content_content/* fileIn */.Ed)(original, listFile)), { schema: 'failsafe', uniqueKeys: false });
    if (!(0,dist/* isSeq */.oP)(document.get('dependencies')))
        document.set('dependencies', document.createNode([]));
    const files = new Map(original);
    for (const { name, version, path, file, alias } of added) {
        const item = { name, version, ...(alias && { alias }), condition: `${alias || name}.enabled` };
        document.addIn(['dependencies'], document.createNode(item));
        files.set(path, file);
    }
    files.set(listFile, Buffer.from(document.toString({ defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: 'PLAIN' })));
    return files;
}
async function fetchDependency(dependency, building) {
    const { chart, version = '', alias = '' } = dependency;
    if (!chart)
        throw new user_error/* UserError */.yo('a dependency needs a chart');
    const found = await building.sources.ofReference({ chart, version, origin: (0,places/* originOf */.yv)(dependency) }, building.scope);
    const subchart = await (0,dependencies/* asSubchart */.be)(found, building);
    if (found.kind === 'path' && !(0,versions/* satisfies */.ib)(subchart.version, version)) {
        throw new user_error/* UserError */.yo(`${subchart.name} is version ${subchart.version}, which does not fit "${version}"`);
    }
    return { ...subchart, alias };
}

// EXTERNAL MODULE: ./lib/base/errors/source.js
var errors_source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/lang/values/text-file.js
var text_file = __webpack_require__(14391);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/release-patches.js
var release_patches = __webpack_require__(58195);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/folder.js + 1 modules
var folder = __webpack_require__(90113);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var yaml_parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/fields.js
var fields = __webpack_require__(8603);
// EXTERNAL MODULE: ./lib/base/system/program.js
var system_program = __webpack_require__(20443);
;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/kustomize.js



const MAX_BUILD_MS = 15 * 60_000;
/** Builds the kustomization in `folder` with kustomize, or with the one inside kubectl where only that is at hand. */
async function kustomizeBuild(folder, flags, scope) {
    const { runtime } = scope.host;
    const [program, verb] = await kustomizeCommand(scope);
    const args = [verb, folder, '--enable-alpha-plugins', ...flags];
    runtime.log.debug(`${program} ${args.join(' ')}`);
    const options = { cwd: scope.state.directory, env: runtime.env, signal: runtime.signal, timeoutMs: MAX_BUILD_MS };
    const { exitCode, stdout, stderr } = await scope.helm.inSlot(() => (0,system_program/* runProgram */.mB)(program, args, options));
    runtime.signal.throwIfAborted();
    if (exitCode !== 0)
        throw new user_error/* UserError */.yo(`kustomize failed: ${stderr.trim().replace(/^error: /i, '') || `exit code ${exitCode}`}`);
    if (stderr.trim())
        runtime.log.debug(stderr.trimEnd());
    return stdout;
}
async function kustomizeCommand({ options, state }) {
    const { tools } = options;
    const own = state.kustomizeBinary;
    const ofState = own && /[\\/]/.test(own) ? (0,external_node_path_.resolve)(state.directory, own) : own;
    const binary = [options.kustomizeBinary, ofState].find((one) => one && one !== 'kustomize');
    if (binary === 'kubectl kustomize')
        return [await tools.require('kubectl'), 'kustomize'];
    const kubectl = binary || (await tools.find('kustomize')) ? undefined : await tools.find('kubectl');
    return kubectl ? [kubectl, 'kustomize'] : [await tools.require('kustomize', { binary }), 'build'];
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/kustomization.js





const TEXT_KEYS = ['namePrefix', 'nameSuffix', 'namespace'];
const IMAGE_KEYS = ['name', 'newName', 'newTag', 'digest'];
/** The manifests of a kustomization, seen through an overlay that carries what the release's values say. */
function buildKustomization(path, values, scope) {
    const folder = scope.host.runtime.scratch.folder('overlay');
    const overlay = {
        resources: [(0,external_node_path_.relative)(folder, (0,external_node_fs_.realpathSync)(path))],
        ...overlaySettings(values, scope),
        ...(scope.release.namespace && { namespace: scope.release.namespace }),
    };
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'kustomization.yaml'), JSON.stringify(overlay));
    const flags = ['--load-restrictor=LoadRestrictionsNone', '--enable-helm', `--helm-command=${scope.helm.binary}`];
    return kustomizeBuild(folder, flags, scope);
}
/** A later document replaces a key whole. */
function overlaySettings({ documents, assignments }, scope) {
    const settings = {};
    for (const { source } of documents) {
        const [root] = (0,yaml_parse/* parseYamlNodes */.wZ)(source, 'helm');
        for (const key of TEXT_KEYS)
            if ((0,fields/* field */.ZZ)(root, key))
                settings[key] = (0,fields/* textField */.M8)(root, key);
        if ((0,fields/* field */.ZZ)(root, 'images'))
            settings.images = imagesOf((0,fields/* listField */.FZ)(root, 'images'));
        const order = (0,fields/* textField */.M8)((0,fields/* field */.ZZ)(root, 'sortOptions'), 'order');
        if (order)
            settings.sortOptions = { order };
    }
    for (const { name, value, flag, origin } of assignments) {
        if (TEXT_KEYS.includes(name) && flag !== '--set-file')
            settings[name] = value;
        else if (!scope.release.spec.dependencies?.length) {
            scope.host.runtime.log.warn(`setting ${name} has no effect on a kustomization`, origin);
        }
    }
    return settings;
}
/** Of two with one name the later counts, as with `kustomize edit set image`. */
function imagesOf(items) {
    const images = items.map((item) => {
        const pairs = IMAGE_KEYS.map((key) => [key, (0,fields/* textField */.M8)(item, key)]);
        return [(0,fields/* textField */.M8)(item, 'name'), Object.fromEntries(pairs.filter(([, text]) => text))];
    });
    return [...new Map(images).values()];
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/manifests.js








/** A kustomization is built right away: which files it reads is unknown, so only its output can be digested. */
async function readChartless(path, values, scope) {
    const { release } = scope;
    const identity = { apiVersion: 'v2', name: (0,external_node_path_.basename)(path), version: release.version || '1.0.0' };
    const metadata = Buffer.from(JSON.stringify(identity));
    if (!(0,paths/* kindOfPath */.Bs)((0,external_node_path_.join)(path, 'kustomization.yaml'))) {
        return { metadata, namespace: release.namespace, ...(await readManifests(path, scope)) };
    }
    const manifests = new Map([['templates/kustomized.yaml', await buildKustomization(path, values, scope)]]);
    return { metadata, manifests, namespace: '', inputs: [] };
}
async function readManifests(root, scope) {
    const { state, release, host } = scope;
    const isManifest = (path) => /\.ya?ml(\.gotmpl)?$/.test(path);
    const manifests = new Map();
    const inputs = [];
    // In the order of their names, so that `a.yaml.gotmpl` replaces `a.yaml`.
    for (const [path, bytes] of (0,folder/* readFolder */.j)(root, isManifest).files) {
        if (!isManifest(path) || !Buffer.isBuffer(bytes))
            continue;
        const source = (0,errors_source/* sourceOf */.vz)((0,text_file/* decodeText */.g7)(bytes, (0,external_node_path_.join)(root, path)));
        const rendered = path.endsWith('.gotmpl') ? await (0,release_patches/* renderForRelease */.h)(state, release, host, source, root) : undefined;
        inputs.push(...(rendered?.inputs ?? []));
        manifests.set(`templates/${path.replace(/\.gotmpl$/, '')}`, (rendered?.source ?? source).text);
    }
    if (manifests.has('templates/kustomization.yml')) {
        host.runtime.log.warn(`${root} is taken as plain manifests: only kustomization.yaml marks a kustomization`);
    }
    // A submodule that was not checked out looks like this.
    if (manifests.size === 0 && !release.spec.dependencies?.length) {
        const message = `${root} holds no chart and no manifest, so ${release.name} gets no objects and loses those it has`;
        host.runtime.log.warn(message, (0,places/* originOf */.yv)(release.spec, 'chart'));
    }
    return { manifests, inputs };
}

// EXTERNAL MODULE: ./lib/lang/yaml/scalar.js
var scalar = __webpack_require__(27160);
;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/namespace.js



/** Gives `namespace` to every object that has none, of whatever kind. */
function fillNamespace(manifests, namespace) {
    return new Map([...manifests].map(([path, text]) => [path, fillFile(path, text, namespace)]));
}
function fillFile(path, text, namespace) {
    // With no types, each scalar is written back as it was read: `0755` and `yes` keep their meaning.
    const documents = (0,dist/* parseAllDocuments */.hR)(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
    const written = [...documents].map((document) => {
        const [error] = document.errors;
        if (error)
            throw new user_error/* UserError */.yo(`${path} is not valid YAML, at line ${lineOf(text, error.pos[0])}: ${error.message}`);
        fillDocument(document, namespace);
        spellOutFlowNulls(document);
        return document.toString({ directives: false, lineWidth: 0, flowCollectionPadding: false });
    });
    return written.join('---\n');
}
function fillDocument(document, namespace) {
    const metadata = (0,dist.isMap)(document.contents) ? document.get('metadata') : undefined;
    if (!(0,dist.isMap)(metadata) || metadata.has('namespace'))
        return;
    const value = new dist/* Scalar */.X5(namespace);
    if ((0,scalar/* resolvePlain */.Rg)(namespace, 'helm') !== namespace)
        value.type = dist/* Scalar */.X5.QUOTE_DOUBLE;
    metadata.set('namespace', value);
}
/** `{a: , b: 1}` would be written as `{a:, b: 1}`, where Go reads the key `a:`. */
function spellOutFlowNulls(document) {
    (0,dist/* visit */.YR)(document, {
        Scalar(role, node, ancestors) {
            const isEmpty = role === 'value' && node.value === '' && node.type === dist/* Scalar */.X5.PLAIN && !node.tag;
            if (isEmpty && ancestors.some((one) => (0,dist/* isCollection */.P3)(one) && one.flow))
                node.value = 'null';
        },
    });
}
function lineOf(text, offset) {
    return text.slice(0, offset).split('\n').length;
}

// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/patches.js











/** `chart` gives the chart's own files, among which the `path` of a patch or transformer is looked for first. */
async function readPatches(values, chart, { state, release, host }) {
    const resolved = await (0,release_patches/* resolvePatches */.j)(state, release, host, values);
    const all = { patches: [], transformers: [], files: new Map(), inputs: [...resolved.inputs] };
    for (const source of resolved.jsonPatches)
        await addJsonPatch(all, source, chart, state.directory);
    for (const source of resolved.strategicMergePatches)
        all.patches.push({ path: addFile(all, source.text) });
    for (const source of resolved.transformers)
        await addTransformer(all, source, chart, state.directory);
    return all;
}
async function applyPatches(manifests, all, scope, deployed) {
    const resources = new Map(withEachCrdOnce(manifests).map(([path, text]) => [`resources/${path}`, Buffer.from(text)]));
    const kustomization = { resources: [...resources.keys()], patches: all.patches, transformers: all.transformers };
    const files = new Map([
        ...resources,
        ...all.files,
        ['kustomization.yaml', Buffer.from(JSON.stringify(kustomization))],
    ]);
    const folder = await (0,content_content/* writeFiles */.hV)(files, scope.host.runtime.scratch.folder('patches'));
    const documents = (await kustomizeBuild(folder, [], scope)).split(/^---\n/m).filter((text) => text.trim());
    // Put CRDs where Helmfile does. The folder decides whether helm owns them, which must not change for a release.
    const isCrd = (text) => /^kind: CustomResourceDefinition$/m.test(text);
    const crdFolder = [...manifests.keys()].some((path) => path.startsWith('templates/crds/')) ? 'templates/crds' : 'crds';
    // A CRD that the release owns or takes over stays in the templates. Otherwise helm would delete it, and with it
    // every object of its kind.
    const templated = () => [...manifests].flatMap(([path, text]) => (/(^|\/)templates\//.test(path) ? crdNames(text) : []));
    const held = crdFolder === 'crds' && deployed && documents.some(isCrd) ? crdNames(await deployed(templated())) : [];
    const moves = (text) => isCrd(text) && !crdNames(text).some((name) => held.includes(name));
    const groups = [
        ['templates/patched_resources.yaml', documents.filter((text) => !moves(text))],
        [`${crdFolder}/patched_crds.yaml`, documents.filter(moves)],
    ];
    const filled = groups.filter(([, texts]) => texts.length > 0);
    return new Map(filled.map(([path, texts]) => [path, texts.map((text) => `${text}---\n`).join('')]));
}
/** A subchart brings its `crds/` once for each alias. Helm passes over the copies, but kustomize would refuse them. */
function withEachCrdOnce(manifests) {
    const seen = new Set();
    return [...manifests].filter(([path, text]) => {
        if (!/^(charts\/[^/]+\/)*crds\//.test(path))
            return true;
        const content = text.replace(/^# Source: .*/gm, '');
        const isFirst = !seen.has(content);
        seen.add(content);
        return isFirst;
    });
}
function crdNames(manifest) {
    return (0,parse/* splitManifest */.yV)(manifest)
        .flatMap((document) => (document.includes('CustomResourceDefinition') ? (0,parse/* parseManifest */.Ng)(document) : []))
        .flatMap(({ kind, name, hooks }) => (kind === 'CustomResourceDefinition' && hooks.length === 0 ? name : []));
}
function addFile({ files }, content) {
    const path = `patch-${files.size + 1}.yaml`;
    files.set(path, Buffer.from(content));
    return path;
}
async function addJsonPatch(all, source, chart, directory) {
    const [root] = (0,yaml_parse/* parseYamlNodes */.wZ)(source);
    const named = (0,fields/* field */.ZZ)(root, 'path');
    const operations = (0,fields/* listField */.FZ)(root, 'patch').map((item) => (0,yaml_parse/* nodeToValue */.ZI)(item, 'v3'));
    if (!(0,fields/* textOf */.b6)(named) && operations.length === 0) {
        throw new user_error/* UserError */.yo('a JSON patch needs either `patch` or `path`', { origin: source.originAt(0) });
    }
    const content = named && (0,fields/* textOf */.b6)(named) ? readNamed(all, named, await chart(), directory) : (0,emit/* toYaml */.f)(operations, 'v3');
    const target = (0,fields/* field */.ZZ)(root, 'target');
    const pairs = target?.kind === 'mapping' ? target.entries.map(({ key, value }) => [key.text, (0,fields/* textOf */.b6)(value)]) : [];
    all.patches.push({ path: addFile(all, content), target: Object.fromEntries(pairs) });
}
/** Kustomize reads nothing outside its folder, so a file that a transformer names is copied in. */
async function addTransformer(all, source, chart, directory) {
    const nodes = (0,yaml_parse/* parseYamlNodes */.wZ)(source).flatMap((node) => (node.kind === 'sequence' ? node.items : [node]));
    const namesFile = (node) => (0,fields/* textField */.M8)(node, 'apiVersion') === 'builtin' && (0,fields/* textField */.M8)(node, 'path') !== '';
    const withCopy = (node, files) => {
        const [value, named] = [(0,yaml_parse/* nodeToValue */.ZI)(node, 'v3'), (0,fields/* field */.ZZ)(node, 'path')];
        if (named && namesFile(node) && value instanceof Map)
            value.set('path', addFile(all, readNamed(all, named, files, directory)));
        return value;
    };
    const files = nodes.some(namesFile) ? await chart() : undefined;
    const text = files ? nodes.map((node) => (0,emit/* toYaml */.f)(withCopy(node, files), 'v3')).join('---\n') : source.text;
    all.transformers.push(addFile(all, text));
}
function readNamed({ inputs }, named, chart, directory) {
    const own = (0,content_content/* fileIn */.Ed)(chart, external_node_path_.posix.normalize((0,fields/* textOf */.b6)(named)));
    if (own)
        return own;
    const candidates = [directory, (0,external_node_path_.dirname)(named.origin.file.path)].map((folder) => (0,external_node_path_.resolve)(folder, (0,fields/* textOf */.b6)(named)));
    const path = candidates.find((one) => (0,paths/* kindOfPath */.Bs)(one) === 'file');
    if (!path)
        throw new user_error/* UserError */.yo(`the patch file ${(0,fields/* textOf */.b6)(named)} does not exist`, { origin: named.origin });
    inputs.push({ kind: 'file', path });
    return (0,external_node_fs_.readFileSync)(path);
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/static-chart.js




/** Helm refuses a chart that has a larger file. */
const MAX_FILE_BYTES = 5 * 2 ** 20;
async function renderManifests(chart, render, includeCrds, scratch) {
    const folder = scratch.folder('rendered');
    await render(chart, ['--output-dir', folder, ...(includeCrds ? ['--include-crds'] : [])]);
    const files = (0,external_node_fs_.readdirSync)(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const paths = files.map((file) => (0,external_node_path_.join)(file.parentPath, file.name)).sort();
    const inChart = (path) => (0,external_node_path_.relative)(folder, path).split(/[\\/]/).slice(1).join('/');
    return new Map(paths.map((path) => [inChart(path), (0,external_node_fs_.readFileSync)(path, 'utf8')]));
}
/** A chart that prints these manifests whatever its values are. Helm never takes their text for a template. */
function staticFiles(original, manifests) {
    const metadata = (0,dist.parseDocument)(String((0,content_content/* fileIn */.Ed)(original, 'Chart.yaml')), { schema: 'failsafe', uniqueKeys: false });
    metadata.delete('dependencies');
    const files = new Map([['Chart.yaml', Buffer.from(metadata.toString())]]);
    const values = (0,content_content/* fileIn */.Ed)(original, 'values.yaml');
    if (values)
        files.set('values.yaml', Buffer.from(values));
    for (const [path, text] of manifests) {
        const isCrd = path.startsWith('crds/');
        const pieces = piecesOf(isCrd ? path : `files/${path}`, text);
        for (const [name, piece] of pieces)
            files.set(name, Buffer.from(piece));
        if (isCrd)
            continue;
        const calls = pieces.map(([name]) => `{{ .Files.Get ${JSON.stringify(name)} }}`);
        files.set(path.startsWith('templates/') ? path : `templates/${path}`, Buffer.from(calls.join('')));
    }
    return files;
}
/** The file as it is, or cut between its documents into several that helm will load. */
function piecesOf(path, text) {
    if (Buffer.byteLength(text) <= MAX_FILE_BYTES)
        return [[path, text]];
    const pieces = [];
    let room = 0;
    for (const document of text.split(/^(?=---\s)/m)) {
        const size = Buffer.byteLength(document);
        if (size > room) {
            pieces.push('');
            room = MAX_FILE_BYTES;
        }
        pieces[pieces.length - 1] += document;
        room -= size;
    }
    return pieces.map((piece, index) => [index === 0 ? path : `${path}.${index + 1}.yaml`, piece]);
}

;// CONCATENATED MODULE: ./lib/pipeline/charts/patched/patched-chart.js
// Patched charts. Helm cannot apply a release's patches, transformers or `forceNamespace`. So the chart is rendered
// first, the manifests are edited, and helm gets a new, static chart that only prints the result. A kustomization or a
// folder of manifests is made into a chart the same way. The build waits for `locate`; the digest covers what goes into
// it, so it is known without rendering.
//
// Example: a chart with templates/deployment.yaml, and one strategic merge patch.
//   1. `helm template --output-dir` renders it with the release's values.
//   2. `kustomize build` applies the patch.
//   3. The static chart has the result in files/templates/patched_resources.yaml, and one template that prints it
//      with `.Files.Get`, so that a `{{` in the manifests is not rendered a second time.











/** Part of the digest. Raise it when a change here makes the same inputs give different manifests. */
const FORMAT = 'patched-v1';
/** Makes a chart of a folder that is none, and applies a release's dependencies, namespace and patches to any chart. */
async function patchedChart(source, patching) {
    const { scope, store, values, includeCrds } = patching;
    const { spec } = scope.release;
    const { scratch } = scope.host.runtime;
    const { content, chartless } = await startingPoint(source, patching);
    const original = await (0,plain_chart/* plainChart */.Z)(content, store, scratch);
    const files = (0,once/* lazy */.R)(() => (0,content_content/* filesOf */.R8)(content));
    const patches = await readPatches(values, files, scope);
    const hasPatches = patches.files.size > 0;
    const namespace = spec.forceNamespace || chartless?.namespace || '';
    if (!chartless && !hasPatches && !namespace)
        return { ...original, folder: undefined };
    const build = async (render, onRendered, deployed) => {
        const manifests = await renderManifests(await original.locate(render), render, includeCrds, scratch);
        for (const manifest of manifests.values())
            await onRendered?.(manifest);
        const patch = async (given) => {
            const placed = namespace ? fillNamespace(given, namespace) : given;
            return hasPatches && placed.size > 0 ? applyPatches(placed, patches, scope, deployed) : placed;
        };
        const patched = await patch(manifests).catch(async (error) => {
            // Helm does not read `crds/` on an upgrade, so a broken file there is passed on as it is.
            const broken = new Map([...manifests].filter(([path, text]) => path.startsWith('crds/') && !(0,parse/* isManifest */.Yh)(text)));
            if (broken.size === 0)
                throw error;
            return new Map([...(await patch(new Map([...manifests].filter(([path]) => !broken.has(path))))), ...broken]);
        });
        return staticFiles(await files(), patched);
    };
    const recipe = [patches.patches, patches.transformers, (0,content_content/* filesDigest */.AD)(patches.files), namespace, includeCrds];
    const digest = (0,system_digest/* digestOf */.ol)([FORMAT, original.digest, ...recipe]);
    const inputs = [...(chartless?.inputs ?? []), ...patches.inputs];
    const sourceFiles = chartless ? { files: async () => new Map() } : {};
    return staticChart({ ...original, ...sourceFiles, folder: undefined, digest, inputs }, build, scratch);
}
/**
 * The built manifests may hold what `lookup` read, so they go into no digest and stay in the run's temporary folder.
 */
function staticChart(chart, build, scratch) {
    let built;
    let located;
    return {
        ...chart,
        isPatched: true,
        // If the build failed, the caller of `locate` reports that; fall back to the original's CRDs.
        crds: () => built?.then(plain_chart/* crdsOf */.A, () => chart.crds()) ?? chart.crds(),
        locate(...how) {
            built ??= build(...how);
            located ??= built.then((files) => (0,content_content/* writeFiles */.hV)(files, (0,external_node_path_.join)(scratch.folder('patched'), chart.name)));
            return located;
        },
        unbuilt: () => staticChart(chart, build, scratch),
    };
}
/** The chart to render: the source itself, or one made from a plain folder, with the release's `dependencies` added. */
async function startingPoint(source, patching) {
    const { scope, values } = patching;
    const completed = async (files) => ({
        kind: 'folder',
        path: source.path,
        files: await withAddedDependencies(files, patching),
    });
    if (source.kind !== 'path') {
        return { content: scope.release.spec.dependencies?.length ? await completed(await (0,content_content/* filesOf */.R8)(source)) : source };
    }
    const chartless = await readChartless(source.path, values, scope);
    const files = staticFiles(new Map([['Chart.yaml', chartless.metadata]]), chartless.manifests);
    return { content: await completed(files), chartless };
}


/***/ }),

/***/ 75182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ReleaseFiles),
/* harmony export */   U: () => (/* binding */ pieceOfFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34618);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66817);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46670);
/* harmony import */ var _loading_layers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48094);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41691);
/* harmony import */ var _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80617);
/* harmony import */ var _rendering_template_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97511);
/* harmony import */ var _values_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54839);











/**
 * Reads the files of one release in three steps (`read`, `render`, `documentOf`), so that all its references can be
 * fetched in one batch before the last.
 */
class ReleaseFiles {
    renderer;
    #state;
    #release;
    #host;
    constructor(state, release, host, work) {
        this.renderer = new _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__/* .Renderer */ .A(host, state, (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_7__/* .purposeOf */ .eK)(work, release));
        this.#state = state;
        this.#release = release;
        this.#host = host;
    }
    /** Missing files that the handler allows are left out. */
    async read(entries = [], lookup) {
        const pieces = [];
        for (const entry of entries) {
            if (entry.kind === 'invalid')
                (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseEntry */ .n6)(entry);
            const { origin } = entry;
            if (entry.kind === 'inline')
                pieces.push({ values: entry.values, origin, secret: false });
            const file = entry.kind === 'path' && (await this.find(entry.path, origin, lookup));
            if (!file)
                continue;
            this.renderer.inputs.add({ kind: 'file', path: file.path });
            pieces.push({ ...pieceOfFile(file, file.path), origin });
        }
        return pieces;
    }
    async find(path, origin, { role, prefix = '', handler }) {
        const { directory, spec } = this.#state;
        const config = this.#release.spec.missingFileHandlerConfig ?? spec.missingFileHandlerConfig;
        const ignoreMissingRef = config?.ignoreMissingGitBranch;
        const wanted = { location: prefix + path, directory, role, origin, handler, ignoreMissingRef };
        const found = await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .locateOne */ .d2)(wanted, this.#host);
        if (found === undefined)
            return undefined;
        const file = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readNamedFile */ .wh)(found, origin);
        if (found.endsWith('.tmpl') && (0,_rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__/* .isTemplate */ .F)(file.text)) {
            this.#host.runtime.log.warn(`${path} is not rendered: only a name that ends in .gotmpl is`, origin);
        }
        return file;
    }
    /**
     * Renders the templates among `pieces`, in order. They share one copy of the state values, so each sees what an
     * earlier one changed there, and no other release does. Files that hold a reference become data.
     */
    async render(pieces, values = () => (0,_loading_layers_js__WEBPACK_IMPORTED_MODULE_4__/* .stateValuesOf */ .Th)(this.#state)) {
        const isToRender = (piece) => 'source' in piece && piece.templateDirectory !== undefined && (0,_rendering_renderer_js__WEBPACK_IMPORTED_MODULE_6__/* .isTemplate */ .F)(piece.source.text);
        if (!pieces.some(isToRender))
            return pieces.map((piece) => this.#parsedIfReferring(piece));
        return this.renderer.run(this.#state.environment, (render, wrapValues) => {
            const data = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_9__/* .lazy */ .R)(() => (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_7__/* .releaseData */ .YK)(this.#state, wrapValues(values()), wrapValues)(this.#release.spec));
            return pieces.map((piece) => {
                if (!('source' in piece) || piece.templateDirectory === undefined)
                    return this.#parsedIfReferring(piece);
                const { source, templateDirectory, origin } = piece;
                return this.#parsedIfReferring({
                    ...piece,
                    source: named(origin, () => render(source, data(), templateDirectory)),
                });
            });
        });
    }
    referencesOf(piece) {
        return 'values' in piece ? (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .referencesIn */ .ii)(piece.values, this.#state.directory, piece.origin) : [];
    }
    /** Call it once the piece's references have been fetched. */
    documentOf(piece) {
        if ('source' in piece)
            return { source: piece.source, secret: piece.secret };
        const refers = this.referencesOf(piece).length > 0;
        const values = refers ? this.renderer.answers.fillMap(piece.values) : piece.values;
        const source = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceAt */ .Pf)((0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__/* .toYaml */ .f)(values, this.#state.yamlRules), piece.origin);
        return { source, written: piece.values, secret: piece.secret || refers };
    }
    /** As in Helmfile, `ref+` anywhere in a file has it read by Helmfile's YAML rules instead of Helm's. */
    #parsedIfReferring(piece) {
        if (!('source' in piece) || !piece.source.text.includes('ref+'))
            return piece;
        const { source, origin, secret } = piece;
        return { values: named(origin, () => (0,_values_text_js__WEBPACK_IMPORTED_MODULE_8__/* .parseValues */ .Qc)(source, this.#state.yamlRules)), origin, secret };
    }
}
/** `path` decides whether the text is a template, since a decrypted file need not keep its name. */
function pieceOfFile(file, path) {
    const templateDirectory = (0,_values_text_js__WEBPACK_IMPORTED_MODULE_8__/* .isRenderedByName */ .we)(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) : undefined;
    return { source: (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceOf */ .vz)(file), templateDirectory, secret: file.secret ?? false };
}
function named(origin, work) {
    try {
        return work();
    }
    catch (error) {
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(error, 'in a file named at', origin);
    }
}


/***/ }),

/***/ 58195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderForRelease),
/* harmony export */   j: () => (/* binding */ resolvePatches)
/* harmony export */ });
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78171);
/* harmony import */ var _loading_layers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48094);
/* harmony import */ var _release_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75182);
/* harmony import */ var _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80617);
/* harmony import */ var _rendering_template_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97511);
/* harmony import */ var _values_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54839);






/** Reads and renders a release's patches. In their templates `.Values` has the release's `values` on top. */
async function resolvePatches(state, release, host, values) {
    const { spec } = release;
    const files = new _release_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseFiles */ .D(state, release, host, 'patches');
    const lookup = { role: 'patch file', handler: spec.missingFileHandler ?? state.spec.missingFileHandler };
    const stateAndReleaseValues = () => {
        const own = values.documents.filter(({ from }) => from === 'values');
        const merged = own.map(({ source }) => (0,_values_text_js__WEBPACK_IMPORTED_MODULE_5__/* .parseValues */ .Qc)(source, state.yamlRules)).reduce(_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeSparse */ .hx, new Map());
        return (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeSparse */ .hx)((0,_loading_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .stateValuesOf */ .Th)(state), merged);
    };
    const resolve = async (key) => {
        const pieces = await files.render(await files.read(spec[key], lookup), stateAndReleaseValues);
        await files.renderer.answers.fetch(pieces.flatMap((piece) => files.referencesOf(piece)));
        return pieces.map((piece) => files.documentOf(piece).source);
    };
    return {
        jsonPatches: await resolve('jsonPatches'),
        strategicMergePatches: await resolve('strategicMergePatches'),
        transformers: await resolve('transformers'),
        inputs: files.renderer.inputs.list(),
    };
}
/** Renders a file, such as a raw manifest, with the release's template objects. Its paths start in `directory`. */
async function renderForRelease(state, release, host, source, directory) {
    const renderer = new _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_3__/* .Renderer */ .A(host, state, (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_4__/* .purposeOf */ .eK)(source.originAt(0).file.path, release));
    const rendered = await renderer.run(state.environment, (render, wrapValues) => render(source, (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseData */ .YK)(state, wrapValues((0,_loading_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .stateValuesOf */ .Th)(state)), wrapValues)(release.spec), directory));
    return { source: rendered, inputs: renderer.inputs.list() };
}


/***/ })

};
//# sourceMappingURL=pipeline-charts-patched-patches.1802.js.map
