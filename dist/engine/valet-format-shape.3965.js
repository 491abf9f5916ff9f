export const id = 3965;
export const ids = [3965];
export const modules = {

/***/ 71646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);



/**
 * Makes a folder and its missing parents, and tells `onMade` of each, outermost first. Node's own recursive `mkdir`
 * reports a full or read-only disk as a missing file.
 */
function makeFolder(path, { mode = 0o777, onMade = (_) => undefined } = {}) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path || isFolder(path))
        return;
    makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { mode, onMade });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path, { mode });
        onMade(path);
    }
    catch (error) {
        // Another process may have been quicker.
        if ((0,_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EEXIST' || !isFolder(path))
            throw error;
    }
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}


/***/ }),

/***/ 59894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ writeTogether),
/* harmony export */   f: () => (/* binding */ writeWhole)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88936);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71646);





/** Writes a file in one move, so that a full disk leaves what was there. Missing folders are made. */
function writeWhole(path, content, mode) {
    writeTogether([{ path, content, mode }]);
}
/**
 * As `writeWhole`, but no file is replaced until all are written, and a failure leaves no new folder. It is
 * synchronous, so that no signal handler can run half way through.
 */
function writeTogether(files) {
    const drafts = new Drafts();
    try {
        const moves = files.map((file) => ({ path: file.path, move: (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writing */ .dV)(file.path, () => drafts.prepare(file)) }));
        for (const { path, move } of moves)
            (0,_errors_cannot_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writing */ .dV)(path, move);
    }
    catch (error) {
        drafts.discard();
        throw error;
    }
}
/** New files that lie beside those that they will replace, since a move works only within one file system. */
class Drafts {
    #files = [];
    /** Each comes after the one that holds it. */
    #newFolders = [];
    /** Gives the function that puts the file in its place. */
    prepare({ path, content, mode: wanted, replacesLink }) {
        const found = (replacesLink ? node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync : node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
        const old = found?.isSymbolicLink() ? undefined : found;
        // A pipe or a device, such as /dev/stdout, cannot be replaced, and a folder fails here with its own error.
        if (old && !old.isFile()) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, content);
            return () => { };
        }
        const target = old ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path);
        const mode = wanted ?? old?.mode;
        const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.hf-draft-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().slice(0, 8)}`);
        (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { onMade: (folder) => this.#newFolders.push(folder) });
        this.#files.push(draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, content, { mode: mode ?? 0o666, flag: 'wx' });
        if (mode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, mode);
        return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
    }
    discard() {
        for (const file of this.#files)
            quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(file));
        for (const folder of this.#newFolders.toReversed())
            quietly(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync)(folder));
    }
}
/** For tidying after a failure, whose own error is the one to report. */
function quietly(work) {
    try {
        work();
    }
    catch {
        // It was never made, or is in use by now.
    }
}


/***/ }),

/***/ 73965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   valetConfig: () => (/* binding */ valetConfig)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44936);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30031);
/* harmony import */ var _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76832);
/* harmony import */ var _valet_global_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85326);
/* harmony import */ var _valet_values_user_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6393);







const ACTIONS = ['set KEY=VALUE...', 'registry list', 'registry add', 'registry delete'];
async function valetConfig(options, session, words) {
    const config = (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_3__/* .readGlobalConfig */ .sj)(options.globalConfigPath, session.runtime);
    const action = words[0] === 'set' ? 'set' : words.join(' ');
    const save = async (edit) => (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_3__/* .saveGlobalConfig */ .tE)(config, await (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_3__/* .editedConfig */ .WR)(config, edit));
    switch (action) {
        case '':
            return session.print(await shown(config));
        case 'set':
            return save(setting(words.slice(1)));
        case 'registry list':
            return session.print([...config.registries].map(([name, path]) => `${name}: ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(path)}\n`).join(''));
        case 'registry add':
            return save(adding(options));
        case 'registry delete':
            return save(deleting(options, config));
        default:
            throw usage(`workflow config takes one of: ${ACTIONS.join(', ')}`);
    }
}
/** The file, without the values of variables whose names sound secret and without logins in URLs. */
async function shown(config) {
    const secrets = [...config.env.keys()].filter(_base_secret_names_js__WEBPACK_IMPORTED_MODULE_5__/* .soundsSecret */ .z3);
    const logins = [...config.registries].filter(([, path]) => (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(path) !== path);
    if (secrets.length === 0 && logins.length === 0)
        return config.file.text;
    return (0,_valet_global_config_js__WEBPACK_IMPORTED_MODULE_3__/* .editedConfig */ .WR)(config, (document) => {
        for (const name of secrets)
            document.setIn(['env', name], _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK */ .v);
        for (const [name, path] of logins)
            document.setIn(registryPathOf(name), (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .displayAddress */ .RD)(path));
    });
}
function setting(args) {
    if (args.length === 0)
        throw usage('workflow config set needs KEY=VALUE');
    const pairs = args.map((pair) => (0,_valet_values_user_values_js__WEBPACK_IMPORTED_MODULE_4__/* .splitPair */ .T6)(pair, 'workflow config set'));
    return (document) => {
        for (const [name, value] of pairs)
            document.setIn(['env', name], value);
    };
}
function adding({ registryName, registryPath }) {
    if (!registryName || !registryPath)
        throw usage('registry add needs --registry-name and --registry-path');
    return (document) => document.setIn(registryPathOf(registryName), registryPath);
}
function deleting({ registryName }, { registries }) {
    if (!registryName)
        throw usage('registry delete needs --registry-name');
    if (!registries.has(registryName)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`there is no registry named ${registryName}`, {
            hint: (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .suggest */ .Z)(registryName, registries.keys()),
        });
    }
    return (document) => document.deleteIn(['registries', registryName]);
}
function registryPathOf(name) {
    return ['registries', name, 'directory', 'path'];
}
function usage(message) {
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.usage, hint: 'see hf workflow config --help' });
}


/***/ }),

/***/ 53525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ namingCauses),
/* harmony export */   Q: () => (/* binding */ namingCause)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);


const PASTED = [
    [/(^|[:-]) *\u00a0/m, 'this line or one next to it holds a no-break space (U+00A0): type a plain space'],
    [/^```/m, 'remove the Markdown fence around the YAML'],
];
/** Runs `parse`, and adds a hint if it fails near something pasted from a web page, such as a no-break space. */
function namingCauses(parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo ? namingCause(error) : error;
    }
}
/** Looks one line up and down as well: the reader may notice the fault a line late, or report it at the parent key. */
function namingCause(error) {
    const { origin, message } = error;
    if (!origin)
        return error;
    const { line } = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(origin);
    const nearby = origin.file.text
        .split('\n', line + 1)
        .slice(Math.max(line - 2, 0))
        .join('\n');
    const hint = PASTED.find(([pattern]) => pattern.test(nearby))?.[1];
    return hint ? new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { origin, hint, cause: error }) : error;
}


/***/ }),

/***/ 97762:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HQ: () => (/* binding */ stepsReader),
/* harmony export */   KC: () => (/* binding */ STEP_KEYS),
/* harmony export */   Kx: () => (/* binding */ throwAll),
/* harmony export */   Lr: () => (/* binding */ impliedStep),
/* harmony export */   j_: () => (/* binding */ readRunbook),
/* harmony export */   u0: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53525);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11021);




const KEYS = ['setup', 'steps', 'cleanupSteps', 'values', 'requiredValues', 'flags', 'cluster'];
/** The keys that a step has beside its type. */
const STEP_KEYS = ['id', 'values', 'flags'];
/** Reads one YAML document, and throws every problem that `reader` finds in it. */
function readDocument(source, name, reader) {
    const problems = [];
    const [node, second] = (0,_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__/* .namingCauses */ .J)(() => (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYamlNodes */ .wZ)(source)).filter(_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb);
    const place = { name, origin: node?.origin ?? source.originAt(0), problems };
    if (second)
        (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .complain */ .cc)({ ...place, origin: second.origin }, `${name} must be a single YAML document`);
    const result = reader(node, place);
    throwAll(problems.map(_lang_yaml_pasted_js__WEBPACK_IMPORTED_MODULE_1__/* .namingCause */ .Q).sort((a, b) => (a.origin?.offset ?? 0) - (b.origin?.offset ?? 0)));
    return result;
}
function throwAll(problems) {
    if (problems.length > 0)
        throw problems.length === 1 ? problems[0] : new AggregateError(problems);
}
function readRunbook(file, types) {
    return readDocument((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)(file), 'the workflow', (node, place) => {
        const entries = new _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .Entries */ .Rv(node, KEYS, place);
        const steps = (key, noun) => entries.read(key, stepsReader(noun, types), key);
        const cluster = entries.has('cluster');
        return {
            file,
            cluster: cluster
                ? entries.read('cluster', impliedStep('the cluster', types.ensureCluster), 'cluster')
                : undefined,
            setup: steps('setup', 'setup step'),
            steps: steps('steps', 'step'),
            cleanupSteps: steps('cleanupSteps', 'cleanup step'),
            values: entries.read('values', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N$, 'values'),
            requiredValues: entries.read('requiredValues', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readTexts */ .Z7, 'requiredValues'),
            flags: entries.read('flags', readNames, 'flags'),
        };
    });
}
/** A list of maps, each with one of `types` as a key. */
function stepsReader(noun, types) {
    return (list, { problems, ...outer }) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .itemsOf */ .S3)(list, { ...outer, problems }).map((node, index) => {
        const place = { name: `${noun} ${index + 1}`, origin: node.origin, problems };
        const entries = new _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .Entries */ .Rv((0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(node), [...Object.keys(types), ...STEP_KEYS], place);
        const id = entries.read('id', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR, 'id').text;
        return {
            id,
            title: id ? `${place.name} (${id})` : place.name,
            origin: node.origin,
            values: entries.read('values', _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N$, 'values'),
            flags: entries.read('flags', readNames, 'flags'),
            action: (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readChoice */ .Kf)(entries, types, place) ?? _shape_js__WEBPACK_IMPORTED_MODULE_2__/* .unusable */ ._P,
        };
    });
}
/** Reads a key such as `cluster` as a step of its own. */
function impliedStep(title, shape) {
    return (node, place) => ({
        id: '',
        title,
        origin: place.origin,
        values: new Map(),
        flags: [],
        action: shape(node, place),
    });
}
function readNames(node, place) {
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readTexts */ .Z7)(node, place).map(({ text }) => text);
}


/***/ }),

/***/ 11021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ mapped),
/* harmony export */   Eb: () => (/* binding */ present),
/* harmony export */   Kf: () => (/* binding */ readChoice),
/* harmony export */   Lp: () => (/* binding */ ownValues),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   Rv: () => (/* binding */ Entries),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   XK: () => (/* binding */ needsOneOf),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   Z7: () => (/* binding */ readTexts),
/* harmony export */   _P: () => (/* binding */ unusable),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   cc: () => (/* binding */ complain),
/* harmony export */   fq: () => (/* binding */ pairsOf),
/* harmony export */   g1: () => (/* binding */ record),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27160);



function complain({ problems, origin }, message, hint) {
    problems.push(new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { origin, hint }));
}
/** The entries of a map with fixed keys, which match in any letter case. */
class Entries {
    #place;
    #found = new Map();
    /** Whether a mistyped key, or something that is no map, has been reported. */
    isFaulty;
    constructor(node, known, place) {
        this.#place = place;
        const problemsBefore = place.problems.length;
        for (const entry of entriesOf(node, place)) {
            const { text, origin } = entry.key;
            const name = known.find((one) => one.toLowerCase() === text.toLowerCase());
            const hint = () => (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(text, known) ?? `its keys are ${known.join(', ')}`;
            if (!name)
                complain({ ...place, origin }, `${place.name} has no key "${text}"`, hint());
            else if (this.#found.has(name))
                complain({ ...place, origin }, `${place.name} has the key "${name}" twice`);
            else
                this.#found.set(name, entry);
        }
        this.isFaulty = place.problems.length > problemsBefore;
    }
    has(name) {
        return present(this.#found.get(name)?.value) !== undefined;
    }
    /** Like `has`, but also true for a key whose value is null. */
    mentions(name) {
        return this.#found.has(name);
    }
    read(name, reader, title) {
        const entry = this.#found.get(name);
        return reader(present(entry?.value), {
            name: title ?? `${this.#place.name}.${name}`,
            origin: entry?.key.origin ?? this.#place.origin,
            // After a mistyped key, do not also report a missing one: it is most likely the same key.
            problems: !entry && this.isFaulty ? [] : this.#place.problems,
        });
    }
}
/** A map with these keys. `rule` says what is wrong with their combination, if anything. */
function record(shapes, rule) {
    return (node, place) => {
        const entries = new Entries(node, Object.keys(shapes), place);
        const fault = !entries.isFaulty && rule?.(entries);
        if (fault)
            complain(place, `${place.name} ${fault}`);
        const own = shapes.values === ownValues ? entries.read('values', readValues) : new Map();
        const fields = Object.entries(shapes).map(([name, shape]) => [name, entries.read(name, shape)]);
        return async (outer) => Object.fromEntries(await settle(fields, outer.over(own)));
    };
}
/** Under the key `values` of a record: values of its own, which its other fields see too. */
const ownValues = () => async (values) => values;
/** A rule for `record`. */
function needsOneOf(...names) {
    return (given) => !names.some((name) => given.has(name)) && `needs one of ${names.join(', ')}`;
}
/** Reads the one key of `entries` that names a type. */
function readChoice(entries, types, place) {
    const mentioned = Object.entries(types).filter(([name]) => entries.mentions(name));
    // Valet writes the types that are not chosen as nulls.
    const filled = mentioned.filter(([name]) => entries.has(name));
    const [first, second] = filled.length > 0 ? filled : mentioned;
    if (first && !second)
        return entries.read(first[0], first[1], first[0]);
    if (first && second)
        complain(place, `${place.name} has both ${first[0]} and ${second[0]}`, 'it can be only one');
    else if (!entries.isFaulty)
        complain(place, `${place.name} needs one of ${Object.keys(types).join(', ')}`);
    return undefined;
}
/** A map with exactly one of these keys. */
function choice(types) {
    return (node, place) => readChoice(new Entries(node, Object.keys(types), place), types, place) ?? unusable;
}
/** Takes the place of a part that failed its checks. It is never called, since a file with problems is not run. */
function unusable() {
    return Promise.reject(new Error('a part of a workflow was used although it is invalid'));
}
function optional(shape) {
    return (node, place) => (node ? shape(node, place) : async () => undefined);
}
/** A decoder that converts the result of another. */
function mapped(shape, convert) {
    return (node, place) => {
        const pending = shape(node, place);
        return async (values) => convert(await pending(values));
    };
}
function listOf(shape) {
    return (node, place) => {
        const items = itemsOf(node, place).map((item) => ['', shape(present(item), { ...place, origin: item.origin })]);
        return async (values) => (await settle(items, values)).map(([, item]) => item);
    };
}
/** A map with any keys, as pairs in the order of their keys. */
function pairsOf(shape) {
    return (node, place) => {
        const pairs = entriesOf(node, place)
            .toSorted((a, b) => (a.key.text < b.key.text ? -1 : 1))
            .map(({ key, value }) => {
            const inner = { ...place, name: `${place.name}.${key.text}`, origin: key.origin };
            return [key, shape(present(value), inner)];
        });
        return (values) => settle(pairs, values);
    };
}
function readValues(node, place) {
    return new Map(entriesOf(node, place).map(({ key, value }) => {
        const inner = { ...place, name: `${place.name}.${key.text}`, origin: key.origin };
        return [key.text, readText(present(value), inner)];
    }));
}
/** A number or a boolean counts as the text that it was written with. */
function readText(node, place) {
    if (node && node.kind !== 'scalar')
        complain(place, `${place.name} must be text, not a ${nounOf(node)}`);
    return { text: node?.kind === 'scalar' ? node.text : '', origin: node?.origin ?? place.origin };
}
function readTexts(node, place) {
    return itemsOf(node, place).map((item) => readText(present(item), { ...place, origin: item.origin }));
}
function itemsOf(node, place) {
    if (node && node.kind !== 'sequence')
        complain(place, `${place.name} must be a list, not a ${nounOf(node)}`);
    return node?.kind === 'sequence' ? node.items : [];
}
function present(node) {
    return node && !(0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_1__/* .isNullNode */ .uc)(node) ? node : undefined;
}
function entriesOf(node, place) {
    if (node && node.kind !== 'mapping')
        complain(place, `${place.name} must be a map, not a ${nounOf(node)}`);
    return node?.kind === 'mapping' ? node.entries : [];
}
function nounOf({ kind }) {
    return { scalar: 'single value', sequence: 'list', mapping: 'map' }[kind];
}
/** One by one, so that commands run in a known order. */
async function settle(pairs, values) {
    const settled = [];
    for (const [key, pending] of pairs)
        settled.push([key, await pending(values)]);
    return settled;
}


/***/ }),

/***/ 85326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WR: () => (/* binding */ editedConfig),
/* harmony export */   Y4: () => (/* binding */ withConfiguredVariables),
/* harmony export */   sj: () => (/* binding */ readGlobalConfig),
/* harmony export */   tE: () => (/* binding */ saveGlobalConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61812);
/* harmony import */ var _base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59894);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14391);
/* harmony import */ var _format_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97762);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11021);
/* harmony import */ var _values_expand_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1465);










/** A file without `version` has this one. It is not written, because Valet refuses keys that it does not know. */
const FORMAT = '1';
/** A missing file is an empty config. */
function readGlobalConfig(given, { cwd, env }) {
    const path = given ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, (0,_values_expand_js__WEBPACK_IMPORTED_MODULE_8__/* .expandPath */ .a)(given, env)) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_3__/* .homeOf */ .l)(env), '.valet', 'global.yaml');
    // People keep keys in it, so an error must not quote a line.
    const file = { path, text: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readSourceFile */ .uj)(path).text : '', secret: true };
    return (0,_format_read_js__WEBPACK_IMPORTED_MODULE_6__/* .readDocument */ .u0)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceOf */ .vz)(file), 'the global config', (node, place) => {
        const entries = new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv(node, ['version', 'env', 'registries'], place);
        const { text: format, origin } = entries.read('version', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR, 'version');
        if (format && format !== FORMAT) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the global config has format ${format}, and this hf reads ${FORMAT}`, {
                origin,
                hint: 'update hf',
            });
        }
        const variables = [...entries.read('env', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readValues */ .N$, 'env')].map(([name, { text }]) => [name, text]);
        return { file, env: new Map(variables), registries: entries.read('registries', readRegistries, 'registries') };
    });
}
/** The config fills the variables that are unset or empty. */
function withConfiguredVariables(env, config) {
    return { ...env, ...Object.fromEntries([...config.env].filter(([name]) => !env[name])) };
}
/** The text after a change, with its comments kept. */
async function editedConfig({ file }, edit) {
    const { parseDocument, isMap } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    // No scalar is typed, so `010` keeps its digits. Valet reads YAML 1.1, so that and a bare `yes` get quotes.
    const document = parseDocument(file.text, { schema: 'failsafe', customTags: ['null'], compat: 'yaml-1.1' });
    if (!isMap(document.contents))
        document.contents = document.createNode({});
    for (const key of ['env', 'registries']) {
        const section = document.get(key);
        if (!isMap(section) || section.items.length === 0)
            document.delete(key);
    }
    edit(document);
    return document.toString({ lineWidth: 0, collectionStyle: 'block' });
}
/** Replaces the file in one move, and only its owner may read it. */
function saveGlobalConfig({ file }, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file.path), { recursive: true, mode: 0o700 });
    (0,_base_system_write_whole_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f)(file.path, text, 0o600);
}
function readRegistries(node, place) {
    const readDirectory = (directory, at) => new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv(directory, ['path'], at).read('path', _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR).text;
    return new Map((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(node, place).map(({ key, value }) => {
        const registry = new _format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .Entries */ .Rv((0,_format_shape_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)(value), ['directory'], { ...place, name: key.text, origin: key.origin });
        return [key.text, registry.read('directory', readDirectory)];
    }));
}


/***/ }),

/***/ 88425:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ howToGive)
/* harmony export */ });
/** The hint for a value that is missing. */
function howToGive(key) {
    return `give it with -v ${key}=VALUE, or under values`;
}


/***/ }),

/***/ 1465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ expandPath),
/* harmony export */   i: () => (/* binding */ expandVariables)
/* harmony export */ });
/* harmony import */ var _base_system_home_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61812);

/** Replaces `$NAME` and `${NAME}`. */
function expandVariables(text, variable) {
    return text.replace(/\$(?:\{(\w+)\}|(\w+))/g, (_, braced, bare) => variable(braced ?? bare ?? ''));
}
/** Replaces variables and a leading `~`. */
function expandPath(path, env) {
    return expandVariables(path, (name) => env[name] ?? '').replace(/^~(?=$|[\\/])/, () => (0,_base_system_home_js__WEBPACK_IMPORTED_MODULE_0__/* .homeOf */ .l)(env));
}


/***/ }),

/***/ 6393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T6: () => (/* binding */ splitPair),
/* harmony export */   Uz: () => (/* binding */ valuesInArguments),
/* harmony export */   lh: () => (/* binding */ valuesInFiles)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _format_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97762);
/* harmony import */ var _format_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11021);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52530);





/** The values of these files, each over the one before it. */
async function valuesInFiles(paths, files) {
    const sources = await Promise.all(paths.map((path) => files.source(path)));
    const maps = sources.map((file) => (0,_format_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readDocument */ .u0)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz)({ ...file, secret: true }), 'values', _format_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .readValues */ .N$));
    return new Map(maps.flatMap((map) => [...map]));
}
/** From `K=V[,K=V]`. A comma stays in the value unless a key and `=` follow it; a pair in double quotes keeps them all. */
function valuesInArguments(args) {
    const pairs = args.flatMap((argument) => [...argument.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"(?=,|$)|(.*?)(?=,"?[\w.-]+=|$))/gs)].map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare));
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .writtenValues */ .I)(pairs.map((pair) => splitPair(pair, '--values')), '--values');
}
/** At the first `=`. The text is not quoted in an error, since it may be part of a secret. */
function splitPair(pair, taker) {
    const equals = pair.indexOf('=');
    if (equals < 1)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${taker} takes KEY=VALUE`, { exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.usage });
    return [pair.slice(0, equals), pair.slice(equals + 1)];
}


/***/ }),

/***/ 52530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ Values),
  I: () => (/* binding */ writtenValues)
});

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/valet/values/advice.js
var advice = __webpack_require__(88425);
// EXTERNAL MODULE: ./lib/valet/values/expand.js
var expand = __webpack_require__(1465);
;// CONCATENATED MODULE: ./lib/valet/values/templates.js



/** Sprig's own list of the functions whose result depends on more than their arguments. */
const NOT_HERMETIC = `date date_in_zone date_modify now htmlDate htmlDateInZone dateInZone dateModify randAlphaNum
  randAlpha randAscii randNumeric randBytes uuidv4 env expandenv getHostByName`.split(/\s+/);
/**
 * Renders a template, and evaluates only the values that it reads. The engine cannot await a command, so it throws at
 * each unknown value and starts again once that is evaluated. Templates have no side effects, so that is safe.
 */
async function renderOnDemand(source, demand) {
    if (!source.text.includes('{{'))
        return source.text;
    const [{ renderTemplate }, { sprigFunctions }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(266), __webpack_require__.e(7373), __webpack_require__.e(3096)]).then(__webpack_require__.bind(__webpack_require__, 87373)),
        Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(6242), __webpack_require__.e(266), __webpack_require__.e(4891), __webpack_require__.e(8058)]).then(__webpack_require__.bind(__webpack_require__, 34891)),
    ]);
    const hermetic = Object.entries(sprigFunctions).filter(([name]) => !NOT_HERMETIC.includes(name));
    const functions = demand.lenient ? {} : Object.fromEntries(hermetic);
    const known = new Map();
    for (;;) {
        try {
            return renderTemplate(source, new DemandedMap(demand, known), { functions }).text;
        }
        catch (error) {
            if (!(error instanceof NotYetKnown))
                throw inRunbookTerms(error, demand.keys);
            for (const key of error.keys)
                known.set(key, await demand.evaluate(key));
        }
    }
}
class NotYetKnown extends Error {
    keys;
    constructor(keys) {
        super(`not evaluated yet: ${keys.join(', ')}`);
        this.keys = keys;
    }
}
/** A key that is not evaluated yet holds null. */
class DemandedMap extends Map {
    #demand;
    #known;
    constructor(demand, known) {
        super(demand.keys.map((key) => [key, known.get(key) ?? null]));
        this.#demand = demand;
        this.#known = known;
    }
    get(key) {
        const value = super.get(key) ?? this.#known.get(key);
        if (value !== undefined)
            return value;
        if (this.#demand.canGive(key))
            throw new NotYetKnown([key]);
        return this.#demand.lenient ? null : undefined;
    }
    entries() {
        this.#demandAll();
        return super.entries();
    }
    values() {
        this.#demandAll();
        return super.values();
    }
    [Symbol.iterator]() {
        return this.entries();
    }
    #demandAll() {
        const unknown = this.#demand.keys.filter((key) => !this.#known.has(key));
        if (unknown.length > 0)
            throw new NotYetKnown(unknown);
    }
}
/** The engine's advice on a missing key is meant for a helmfile. */
function inRunbookTerms(error, keys) {
    const key = error instanceof user_error/* UserError */.yo && /map has no entry for key "(.*)"/.exec(error.message)?.[1];
    if (!key)
        return error;
    return new user_error/* UserError */.yo(`the template needs the value ${key}, which is not set`, {
        origin: error.origin,
        hint: (0,suggest/* suggest */.Z)(key, keys) ?? (0,advice/* howToGive */.J)(key),
    });
}

;// CONCATENATED MODULE: ./lib/valet/values/values.js






const PREFIX = /^(env|key|template|cmd|file):(.*)$/s;
/** A map of values, each of which is evaluated when something first asks for it. */
class Values {
    written;
    sources;
    #known = new Map();
    constructor(written, sources) {
        this.written = written;
        this.sources = sources;
    }
    /** Adds the values of an inner level, such as a step's. Outer values win, so these only fill in absent keys. */
    over(inner) {
        return inner.size === 0 ? this : new Values(new Map([...inner, ...this.written]), this.sources);
    }
    get(key) {
        return this.#get(key, []);
    }
    /** Every value, evaluated. */
    async all() {
        const all = new Map();
        for (const key of this.written.keys())
            all.set(key, await this.get(key));
        return all;
    }
    /** `lenient`: Go's own functions only, and a missing key is no error. */
    render(source, { lenient = false } = {}) {
        return this.#render(source, [], lenient);
    }
    /** `chain` holds the keys that are waiting for this one. */
    async #get(key, chain) {
        const known = this.#known.get(key);
        if (known !== undefined)
            return known;
        const written = this.written.get(key);
        if (!written)
            return this.#absent(key, chain.at(-1));
        if (chain.includes(key)) {
            const cycle = [...chain.slice(chain.indexOf(key)), key].join(' -> ');
            throw new user_error/* UserError */.yo(`the values refer to each other in a cycle: ${cycle}`, { origin: written.origin });
        }
        const text = await this.#evaluate(written, [...chain, key]).catch((error) => {
            if (!(error instanceof user_error/* UserError */.yo) || error.origin)
                throw error;
            throw new user_error/* UserError */.yo(`the value ${key}: ${error.message}`, { origin: written.origin, cause: error });
        });
        this.sources.evaluated?.(key, text);
        this.#known.set(key, text);
        return text;
    }
    async #evaluate({ text, origin }, chain) {
        const [, prefix, rest = ''] = PREFIX.exec(text) ?? [];
        const variable = (name) => this.sources.variable(name);
        switch (prefix) {
            case 'env':
                // Valet up to 0.4.2 expanded variables in the text; later versions take it as a name. A `$` tells which is
                // meant.
                return rest.includes('$') ? (0,expand/* expandVariables */.i)(rest, variable) : variable(rest);
            case 'key':
                return this.#get(rest, chain);
            case 'template':
                return this.#render((0,source/* sourceAt */.Pf)(rest, origin), chain);
            case 'cmd':
                return this.sources.command(rest);
            case 'file':
                return this.sources.file(await this.#render((0,source/* sourceAt */.Pf)(rest, origin), chain));
            default:
                return text;
        }
    }
    #absent(key, askedBy) {
        if (this.sources.absent)
            return this.sources.absent(key);
        throw new user_error/* UserError */.yo(`there is no value named ${key}`, {
            origin: this.written.get(askedBy ?? '')?.origin,
            hint: (0,suggest/* suggest */.Z)(key, this.written.keys()) ?? (0,advice/* howToGive */.J)(key),
        });
    }
    #render(source, chain, lenient = false) {
        return renderOnDemand(source, {
            lenient,
            keys: [...this.written.keys()].filter((key) => !chain.includes(key)),
            canGive: (key) => this.written.has(key) || this.sources.absent !== undefined,
            evaluate: (key) => this.#get(key, chain),
        });
    }
}
/** Values that come from no file. They may be secret, so an error never quotes them. */
function writtenValues(pairs, label) {
    return new Map([...pairs].map(([key, text]) => [key, { text, origin: { file: { path: label, text, secret: true }, offset: 0 } }]));
}


/***/ })

};
//# sourceMappingURL=valet-format-shape.3965.js.map
