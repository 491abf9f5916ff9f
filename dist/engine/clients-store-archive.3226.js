export const id = 3226;
export const ids = [3226,8116];
export const modules = {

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

/***/ 53226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unittest: () => (/* binding */ unittest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62682);
/* harmony import */ var _clients_store_archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38116);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66817);
/* harmony import */ var _pipeline_helmfile_places_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28389);
/* harmony import */ var _pipeline_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(24173);
/* harmony import */ var _pipeline_release_fold_assignments_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(39058);
/* harmony import */ var _pipeline_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(53666);
/* harmony import */ var _pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3288);
/* harmony import */ var _pipeline_release_values_arguments_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92765);
/* harmony import */ var _shared_check_charts_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(38294);















/** Runs the helm-unittest plugin for the releases that have `unitTests`. */
async function unittest(options, session) {
    const selections = await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_12__/* .select */ .Lt)(session, options);
    const tested = selections.map((one) => ({
        ...one,
        releases: one.releases.filter(({ spec }) => spec.unitTests?.length),
    }));
    await (0,_shared_check_charts_js__WEBPACK_IMPORTED_MODULE_14__/* .checkCharts */ .U)('unittest', tested, options, session, async (prepared) => {
        const { helm, settings, state, release } = prepared;
        const { scratch } = session.runtime;
        const flags = [
            ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .repeated */ .ZD)('--file', testPatterns(release)),
            ...['--values', scratch.file('values.yaml', allValues(prepared))],
            ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt)('--failfast', options.failFast),
            ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt)('--debugPlugin', options.debugPlugin),
            // Helm 4 would take this flag for its own.
            ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt)('--color', session.color && helm.version.major === 3),
        ];
        const result = await helm.run(['unittest', await chartFolder(prepared, session), ...flags, ...(0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(settings.args)], { cwd: state.directory });
        if (!result.stderr.includes('unknown command "unittest"'))
            return result;
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('the helm-unittest plugin is not installed', {
            hint: 'run `hf init helm --helm-plugins https://github.com/helm-unittest/helm-unittest`',
        });
    });
    await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_12__/* .requireMatch */ .vt)(session, selections);
}
function testPatterns({ spec }) {
    return (spec.unitTests ?? []).map((path, index) => {
        if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesFolder */ .tC)(path)) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the unit test path ${path} leaves the chart`, { origin: (0,_pipeline_helmfile_places_js__WEBPACK_IMPORTED_MODULE_8__/* .originOf */ .yv)(spec, 'unitTests', index) });
        }
        return /[*?[]|\.ya?ml$/.test(path) ? path : `${path.replace(/\/+$/, '')}/*_test.yaml`;
    });
}
/** The plugin reads values files and nothing else: no `--set`, and no standard input. */
function allValues({ values, sets }) {
    const fromFiles = values.assignments.map((one) => {
        if (one.flag !== '--set-file')
            return one;
        return {
            ...one,
            flag: '--set-string',
            value: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(one.value, 'utf8').replace(/[\\,{}]/g, '\\$&'),
        };
    });
    const fromFlags = sets
        .flatMap(_pipeline_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_9__/* .splitSet */ .Dz)
        .map((one) => ({ ...one, flag: '--set', secret: false, origin: undefined }));
    return (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_7__/* .toYaml */ .f)((0,_pipeline_release_fold_assignments_js__WEBPACK_IMPORTED_MODULE_10__/* .foldAssignments */ .e)((0,_pipeline_release_values_arguments_js__WEBPACK_IMPORTED_MODULE_13__/* .mergeAsHelm */ .X)(values), [...fromFiles, ...fromFlags]), 'v3');
}
/** The user's own folder where it is complete, so that snapshots are kept. Else a copy with its dependencies. */
async function chartFolder(prepared, session) {
    const { scratch } = session.runtime;
    const { folder, isPatched } = prepared.chart;
    const built = await asFolder(await (0,_pipeline_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_11__/* .locateChart */ .NU)(prepared, (0,_pipeline_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_11__/* .declaredCapabilities */ .pM)(prepared), session), scratch);
    const subcharts = (chart) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(chart, 'charts')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(chart, 'charts')) : [];
    if (!folder)
        return built;
    if (!isPatched && subcharts(built).every((name) => subcharts(folder).includes(name)))
        return folder;
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch.folder('unittest'), 'chart');
    const replaced = ['charts', 'templates'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(folder, copy, { recursive: true, dereference: true, filter: (path) => !replaced.includes(path) });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(built, copy, { recursive: true });
    return copy;
}
async function asFolder(chart, scratch) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(chart).isDirectory())
        return chart;
    const parent = scratch.folder('unpacked');
    (0,_clients_store_archive_js__WEBPACK_IMPORTED_MODULE_6__.unpack)(await (0,_clients_store_archive_js__WEBPACK_IMPORTED_MODULE_6__.readArchive)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(chart), chart), parent);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(parent)[0] ?? '');
}


/***/ }),

/***/ 53666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B8: () => (/* binding */ chartInvocation),
  pM: () => (/* binding */ declaredCapabilities),
  NU: () => (/* binding */ locateChart),
  yI: () => (/* binding */ releaseInvocation),
  Ps: () => (/* binding */ setsListItem)
});

// EXTERNAL MODULE: ./lib/clients/helm/arguments.js
var helm_arguments = __webpack_require__(82273);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/clients/helm/helm.js
var helm = __webpack_require__(73389);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/system/program.js
var system_program = __webpack_require__(20443);
;// CONCATENATED MODULE: ./lib/clients/helm/post-renderer.js



const FLAG = '--post-renderer';
const WRAPPER = 'hf-post-renderer';
/** Helm 3 takes a program. Helm 4 takes only a plugin, so there a program is wrapped in one for this run. */
async function postRendererCall(renderer, directory, helm, runtime) {
    if (!renderer)
        return { args: [], env: {} };
    const call = (name, env = {}) => ({
        args: [FLAG, name, ...renderer.args.map((arg) => `--post-renderer-args=${arg}`)],
        env,
    });
    if (helm.version.major === 3)
        return call(renderer.command);
    const pluginName = (0,external_node_path_.basename)(renderer.command).replace(/\.(ba)?sh$/, '');
    const program = (0,system_program/* findProgram */.Kp)(renderer.command, { cwd: directory, env: runtime.env });
    if (!program)
        return call(pluginName);
    const pluginFolders = (await helm.output(['env', 'HELM_PLUGINS'])).trim();
    if (hasPostRendererPlugin(pluginFolders, pluginName))
        return call(pluginName);
    const HELM_PLUGINS = [writeWrapper(runtime), pluginFolders].join(external_node_path_.delimiter);
    return call(WRAPPER, { HELM_PLUGINS, HF_POST_RENDERER: program });
}
/** Takes `--post-renderer` out of the user's own arguments, so that its program can be wrapped like any other. */
function takePostRenderer(words) {
    const rest = [];
    let command;
    for (const [index, word] of words.entries()) {
        if (words[index - 1] === FLAG)
            command = word;
        else if (word.startsWith(`${FLAG}=`))
            command = word.slice(FLAG.length + 1);
        else if (word !== FLAG || index === words.length - 1)
            rest.push(word);
    }
    return { command, rest };
}
function hasPostRendererPlugin(folders, name) {
    return folders
        .split(external_node_path_.delimiter)
        .filter((folder) => (0,external_node_fs_.existsSync)(folder))
        .flatMap((folder) => (0,external_node_fs_.readdirSync)(folder).map((plugin) => (0,external_node_path_.join)(folder, plugin, 'plugin.yaml')))
        .filter((path) => (0,external_node_fs_.existsSync)(path))
        .map((path) => (0,external_node_fs_.readFileSync)(path, 'utf8'))
        .some((text) => text.includes('postrenderer/v1') && /^name:\s*["']?([\w.-]+)/m.exec(text)?.[1] === name);
}
function writeWrapper(runtime) {
    const folder = runtime.scratch.folder('plugins');
    const plugin = {
        apiVersion: 'v1',
        type: 'postrenderer/v1',
        name: WRAPPER,
        version: '1.0.0',
        runtime: 'subprocess',
        // Helm splits a command at blanks before it expands variables, so only a variable can carry any path.
        runtimeConfig: { platformCommand: [{ command: '$HF_POST_RENDERER' }] },
    };
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, WRAPPER));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, WRAPPER, 'plugin.yaml'), JSON.stringify(plugin));
    return folder;
}

// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/rendered-secrets.js
var rendered_secrets = __webpack_require__(15647);
;// CONCATENATED MODULE: ./lib/pipeline/release/helm-calls.js






/** A helm command that concerns an installed release. */
function releaseInvocation(release, args) {
    const { state, settings } = release;
    // Such a command takes no chart, and would refuse a flag like `--set`.
    const extra = (0,helm_arguments/* commonArguments */.oJ)({ ...settings, args: settings.args.filter((flag) => !(0,extra_arguments/* affectsRender */.Z8)(flag)) });
    return { args: [...args, ...extra], call: { cwd: state.directory, env: (0,prepare/* connectionOf */.ao)(release) } };
}
/**
 * `helm VERB NAME CHART`, with the release's values and post-renderer. `flags` come before the values and `extra` after
 * them, which decides who wins when either holds a `--set`. `buildFlags` are for building a patched chart.
 */
async function chartInvocation(prepared, command, services) {
    const { state, settings, helm } = prepared;
    const chart = await locateChart(prepared, command.buildFlags, services);
    const [flags, extra] = [takePostRenderer(command.flags), takePostRenderer(command.extra)];
    const typed = extra.command ?? flags.command;
    const wanted = typed ? { command: typed, args: settings.postRenderer?.args ?? [] } : settings.postRenderer;
    const renderer = await postRendererCall(wanted, state.directory, helm, services.runtime);
    const { args: values, input } = prepared.valuesCall();
    const args = [...command.verb, settings.name, chart, ...flags.rest, ...renderer.args, ...values, ...extra.rest];
    const env = { ...variablesFor(prepared, args), ...renderer.env };
    return { args, call: { cwd: state.directory, env, input, ...(await renderLimits(prepared, args, services)) } };
}
/** The chart's path for helm. Building a patched chart takes a render of the original, with `buildFlags`. */
function locateChart(prepared, buildFlags, services) {
    const { state, settings, helm } = prepared;
    const render = async (path, extraArgs) => {
        const { args: values, input } = prepared.valuesCall();
        // The post-renderer gets the chart that is built from this render, and must not run twice.
        const given = [...settings.templateArgs, ...settings.args].filter(({ name }) => !name.startsWith('--post-renderer'));
        const extra = (0,extra_arguments/* wordsOf */.Z9)(given.filter(extra_arguments/* affectsRender */.Z8));
        const flags = [
            ...(0,helm_arguments/* renderArguments */.RN)(settings),
            ...buildFlags,
            ...(await defaultsForLists(prepared, services)),
            ...values,
            ...extra,
            ...extraArgs,
        ];
        const args = ['template', settings.name, path, ...flags];
        const limits = await renderLimits(prepared, args, services);
        return helm.output(args, { cwd: state.directory, env: variablesFor(prepared, args), input, ...limits });
    };
    return prepared.chart.locate(render, (manifest) => (0,rendered_secrets/* registerRenderedSecrets */.g)(manifest, prepared, services), prepared.deployed);
}
/**
 * Helmfile gives a patched chart its own defaults as values, so there `list[1].key` edits a list and does not replace
 * it.
 */
async function defaultsForLists({ chart, values }, { runtime }) {
    const defaults = setsListItem(values) ? await chart.defaults() : undefined;
    return defaults ? ['--values', runtime.scratch.file('values.yaml', defaults.text)] : [];
}
function setsListItem({ assignments }) {
    return assignments.some(({ name }) => name.includes('['));
}
function talksToCluster(args) {
    return args[0] !== 'template' || args.some((arg) => /^--(validate(=true)?|dry-run=server)$/.test(arg));
}
/**
 * A render without a cluster reads only the default namespace from the kubeconfig, so no pinned copy is written for it.
 */
function variablesFor(release, args) {
    const { cluster, settings } = release;
    if (!cluster || args.some((arg) => arg.startsWith('--dry-run')) || talksToCluster(args))
        return (0,prepare/* connectionOf */.ao)(release);
    return { ...settings.connection, HELM_NAMESPACE: cluster.defaultNamespace };
}
/** A render that talks to the cluster is ended if the cluster stops answering. */
async function renderLimits(release, args, services) {
    if (args[0] !== 'template' || !talksToCluster(args))
        return {};
    const { helmWatchdog } = await __webpack_require__.e(/* import() */ 9958).then(__webpack_require__.bind(__webpack_require__, 89958));
    return { watchdog: helmWatchdog(release, args, services), timeoutMs: helm/* MAX_HELM_CALL_MS */.cH };
}
/** What the helmfile says of the cluster, for a render that has none to ask. */
function declaredCapabilities({ settings, assumedApis = [] }) {
    return (0,helm_arguments/* capabilityArguments */.vF)([...settings.apiVersions, ...assumedApis], settings.kubeVersion);
}


/***/ }),

/***/ 15647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ registerRenderedSecrets)
/* harmony export */ });
/* harmony import */ var _secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5074);

/** Tells the redactor what the Secrets of a release's manifest hold and what of it is plain, and gives the manifest back. */
async function registerRenderedSecrets(manifest, prepared, services) {
    const { redactor } = services;
    const entries = (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .secretEntriesIn */ .e)(manifest);
    const texts = (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textsInQuestion */ .Ab)(entries, redactor);
    try {
        const plain = texts.length > 0 ? await (await __webpack_require__.e(/* import() */ 678).then(__webpack_require__.bind(__webpack_require__, 50678))).plainAmong(texts, prepared, services) : [];
        for (const text of plain)
            redactor.notePlain(text);
    }
    finally {
        (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_0__/* .registerEntries */ .EB)(entries, redactor);
    }
    return manifest;
}


/***/ })

};
//# sourceMappingURL=clients-store-archive.3226.js.map
