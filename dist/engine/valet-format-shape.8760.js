export const id = 8760;
export const ids = [8760];
export const modules = {

/***/ 34020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ fenced)
/* harmony export */ });
/** Text as a Markdown code block that nothing in it can close. Only ticks at the start of a line could. */
function fenced(text, language = '') {
    const runs = [...text.matchAll(/^[ \t]*(`+)/gm)].map(([, run = '']) => run.length);
    const fence = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run), 2) + 1);
    return `${fence}${language}\n${text}\n${fence}`;
}


/***/ }),

/***/ 40790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   H: () => (/* binding */ programFailure),
/* harmony export */   Lr: () => (/* binding */ kubectl),
/* harmony export */   Q6: () => (/* binding */ namespaceFlag),
/* harmony export */   j0: () => (/* binding */ outputUnlessAbsent),
/* harmony export */   jH: () => (/* binding */ outputOf),
/* harmony export */   yY: () => (/* binding */ TooSlow)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20443);
/* harmony import */ var _format_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18367);
/* harmony import */ var _shell_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93382);




/** Runs a program, and fails only if it cannot be started or takes too long. */
async function attempt(program, args, runtime, { input, limit = '10m' } = {}) {
    runtime.log.debug((0,_shell_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .shellLine */ .T)([program, ...args]));
    const deadline = AbortSignal.timeout((0,_format_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .milliseconds */ .Rz)(limit));
    const signal = AbortSignal.any([runtime.signal, deadline]);
    const result = await (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .mB)(program, args, { cwd: runtime.cwd, env: runtime.env, input, signal });
    runtime.signal.throwIfAborted();
    if (deadline.aborted && result.exitCode !== 0)
        throw new TooSlow(program, limit, printedBy(result));
    return result;
}
/** Standard output, or an error with all that the program printed. */
async function outputOf(program, args, runtime, call) {
    const result = await attempt(program, args, runtime, call);
    if (result.exitCode !== 0)
        throw programFailure(program, result.exitCode, printedBy(result));
    return result.stdout;
}
/** Undefined if the program fails with the words that mean "no such thing". Any other failure proves nothing. */
async function outputUnlessAbsent(program, args, runtime, absent) {
    const result = await attempt(program, args, runtime);
    if (result.exitCode === 0)
        return result.stdout;
    if (absent.test(printedBy(result)))
        return undefined;
    throw programFailure(program, result.exitCode, printedBy(result));
}
async function kubectl(args, context, input) {
    return outputOf(await context.tools.require('kubectl'), args, context.runtime, { input });
}
function namespaceFlag(namespace) {
    return namespace ? ['-n', namespace] : [];
}
class TooSlow extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    constructor(program, limit, output) {
        super(withOutput(`${nameOf(program)} did not end within ${limit}`, output));
    }
}
function programFailure(program, exitCode, output) {
    const ending = exitCode < 0 ? 'was ended by a signal' : `ended with exit code ${exitCode}`;
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(withOutput(`${nameOf(program)} ${ending}`, output));
}
function printedBy({ stdout, stderr }) {
    return [stdout.trim(), stderr.trim()].filter(Boolean).join('\n');
}
function withOutput(message, output) {
    return output.trim() ? `${message}:\n${output.trimEnd()}` : message;
}
function nameOf(program) {
    return program.replace(/^.*[\\/]/, '');
}


/***/ }),

/***/ 8525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ MissingFile),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   m: () => (/* binding */ readFromDisk),
/* harmony export */   sv: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8876);
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34618);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30031);
/* harmony import */ var _clients_http_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99573);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14391);
/* harmony import */ var _values_expand_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1465);










/** A class of its own, because a check before the run forgives it if an earlier step may write the file. */
class MissingFile extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
}
/** Loads files from the default registry, which is the working directory unless something redefines it. */
class Files {
    #loader;
    #registries;
    #downloads;
    constructor(loader, registries, downloads = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_8__/* .Once */ .a()) {
        this.#loader = loader;
        this.#registries = registries;
        this.#downloads = downloads;
    }
    /** With this registry as the default. */
    in(registry) {
        if (!registry || registry === 'default')
            return this;
        const base = this.#registries.get(registry);
        if (base !== undefined)
            return this.at(base);
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`there is no registry named ${registry}`, {
            hint: (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_9__/* .suggest */ .Z)(registry, this.#registries.keys()) ?? 'add it with hf workflow config registry add',
        });
    }
    /** With this folder or URL as the default registry. */
    at(base) {
        return new Files(this.#loader, new Map(this.#registries).set('default', base), this.#downloads);
    }
    /** A URL, or a path from the working directory. */
    locate(path) {
        if (path.includes('://'))
            return path;
        const { env } = this.#loader.runtime;
        const [base, expanded] = [this.#registries.get('default'), (0,_values_expand_js__WEBPACK_IMPORTED_MODULE_7__/* .expandPath */ .a)(path, env)];
        if (!base || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(expanded) || isUrl(expanded))
            return expanded;
        return isUrl(base) ? `${base.replace(/\/$/, '')}/${expanded}` : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_values_expand_js__WEBPACK_IMPORTED_MODULE_7__/* .expandPath */ .a)(base, env), expanded);
    }
    /** A URL is fetched once in a run, so that what was checked is what runs. */
    async bytes(path) {
        const { runtime, redactor } = this.#loader;
        const location = this.locate(path);
        if (!isUrl(location))
            return readFromDisk((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(runtime.cwd, location), runtime.cwd);
        return this.#downloads.get(location, async () => {
            const url = (0,_clients_http_address_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUrl */ .Dl)(location);
            for (const secret of (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .secretsIn */ .VY)(url))
                redactor.add(secret);
            const { Http } = await __webpack_require__.e(/* import() */ 7861).then(__webpack_require__.bind(__webpack_require__, 7861));
            return new Http(runtime).get(url);
        });
    }
    async source(path) {
        const location = this.locate(path);
        const shown = isUrl(location) ? (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .displayAddress */ .RD)(location) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.#loader.runtime.cwd, location);
        return (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(await this.bytes(path), shown);
    }
    /** For a program that takes only a path. */
    async onDisk(path) {
        const location = this.locate(path);
        return isUrl(location) ? this.#loader.runtime.scratch.file('download', await this.bytes(path)) : location;
    }
    /** Fails for a file or folder that is not there. A URL is left to whoever fetches it. */
    async expect(path) {
        const location = this.locate(path);
        if (!location.includes('://') && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.#loader.runtime.cwd, location)))
            throw missingFile(location);
    }
    async text(path) {
        return (await this.source(path)).text;
    }
}
function isUrl(path) {
    return /^https?:\/\//i.test(path);
}
function readFromDisk(path, cwd) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (cause) {
        if ((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) === 'ENOENT')
            throw missingFile((0,_base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(path, cwd));
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`cannot read ${(0,_base_errors_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(path, cwd)}: ${(0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}
function missingFile(path) {
    return new MissingFile(`${path} does not exist`, {
        hint: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? undefined : 'paths start at the working directory or the registry, not at the workflow',
    });
}


/***/ }),

/***/ 18367:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ requiredText),
/* harmony export */   Of: () => (/* binding */ namespaceOrValue),
/* harmony export */   Oo: () => (/* binding */ fillField),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Rz: () => (/* binding */ milliseconds),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ig: () => (/* binding */ evaluatedMap),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rG: () => (/* binding */ MAX_DURATION_MS),
/* harmony export */   sP: () => (/* binding */ textMap),
/* harmony export */   vG: () => (/* binding */ loadedPath),
/* harmony export */   yL: () => (/* binding */ oneOf),
/* harmony export */   zM: () => (/* binding */ boolean)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75415);
/* harmony import */ var _values_advice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88425);
/* harmony import */ var _values_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52530);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11021);






/** Node's timers end at 2^31 ms. */
const MAX_DURATION_MS = 24 * 24 * 3_600_000;
function text(rules = {}) {
    return (node, place) => {
        const written = (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(node, place);
        const isFinal = written.text ? !(rules.template && written.text.includes('{{')) : !rules.key && !rules.default;
        const fault = isFinal && (!node || node.kind === 'scalar') && faultOf(written.text, rules, place);
        if (fault)
            place.problems.push(fault);
        return async (values) => {
            const filled = await fillField(written, rules, values);
            const lateFault = faultOf(filled, rules, place);
            if (lateFault && !values.sources.usedPlaceholder())
                throw lateFault;
            return filled;
        };
    };
}
async function fillField({ text, origin }, rules, values) {
    const { key, required } = rules;
    const takesKey = !text && key && (values.written.has(key) || (required && values.sources.absent));
    const chosen = (takesKey ? await values.get(key) : text) || rules.default || '';
    return rules.template ? values.render((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceAt */ .Pf)(chosen, origin)) : chosen;
}
const requiredText = text({ required: true });
/** A file that is loaded through a registry. */
const loadedPath = text({ required: true, template: true });
const namespaceOrValue = text({ key: 'Namespace' });
/** A whole number, where zero means the default. It stays text, since generated docs may put a placeholder there. */
function count(fallback, key) {
    const expects = (given) => !/^\d{1,9}$/.test(given) && 'a whole number';
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .mapped */ .CV)(text({ default: String(fallback), key, expects }), (given) => Number(given) === 0 ? String(fallback) : given);
}
/** A Go duration. Give it to `milliseconds`. */
function duration(fallback) {
    const expects = (given) => ((0,_lang_go_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E)(given) ?? -1n) < 0n && 'a duration such as 500ms, 30s or 1m30s';
    return text({ default: fallback, template: true, expects });
}
function milliseconds(given) {
    return Math.min(MAX_DURATION_MS, Number(((0,_lang_go_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E)(given) ?? 0n) / 1000000n));
}
function oneOf(choices, fallback) {
    return text({ default: fallback, expects: (given) => !choices.includes(given) && `one of ${choices.join(', ')}` });
}
function boolean(fallback) {
    return (node, place) => {
        const given = (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(node, place).text;
        const isOn = /^(true|yes|on|y)$/i.test(given);
        if (!isOn && !/^(false|no|off|n|)$/i.test(given))
            (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .complain */ .cc)(place, `${place.name} must be true or false`);
        return async () => (given ? isOn : fallback);
    };
}
function textMap(rules) {
    return (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .mapped */ .CV)((0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .pairsOf */ .fq)(text(rules)), (pairs) => Object.fromEntries(pairs.map(([key, value]) => [key.text, value])));
}
/** A map of values with prefixes. Its `key:` and `template:` see its own entries first, and then the step's values. */
const evaluatedMap = (node, place) => {
    const written = (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .readValues */ .N$)(node, place);
    return async (outer) => {
        const values = new _values_values_js__WEBPACK_IMPORTED_MODULE_2__/* .Values */ .J(written, outer.sources).over(outer.written);
        const evaluated = new Map();
        for (const key of [...written.keys()].sort())
            evaluated.set(key, await values.get(key));
        return evaluated;
    };
};
function faultOf(given, { required, key, expects }, { name, origin }) {
    if (!given) {
        const hint = key && `it can also come from the value ${key}: ${(0,_values_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .howToGive */ .J)(key)}`;
        return required === true && new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is required`, { origin, hint });
    }
    const wanted = expects?.(given);
    return wanted ? new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} must be ${wanted}, not "${given}"`, { origin }) : false;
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

/***/ 93382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ commands),
/* harmony export */   T: () => (/* binding */ shellLine)
/* harmony export */ });
/* harmony import */ var _base_system_fenced_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34020);

/** A fence with one command a line. */
function commands(...lines) {
    return (0,_base_system_fenced_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .O)(lines.map(shellLine).join('\n'));
}
/** A command as a reader would type it. Variables and placeholders are left for the shell to expand. */
function shellLine(words) {
    return words.map(shellWord).join(' ');
}
function shellWord(word) {
    if (/^([\w@%+=:,./~-]|\$\w|\$\{\w+\})+$/.test(word))
        return word;
    if (/\$[\w(]/.test(word) && !/["`\\]/.test(word))
        return `"${word}"`;
    return `'${word.replaceAll("'", `'\\''`)}'`;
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

/***/ 37654:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ applySet)
/* harmony export */ });
/* harmony import */ var _pipeline_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24173);
/* harmony import */ var _pipeline_helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85794);


/** Changes `root` as Helm's `--set` does with a text such as `a.b[0]=1,c={x,y}`. */
function applySet(root, text) {
    for (const { name, value } of (0,_pipeline_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .splitSet */ .Dz)(text))
        (0,_pipeline_helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_1__/* .setValueAt */ .xK)(root, (0,_pipeline_helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_1__/* .parseValuePath */ .gI)(name), (0,_pipeline_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .setValueOf */ .vL)(value, _pipeline_helmfile_set_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .typedValue */ .iG));
}


/***/ }),

/***/ 29419:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ documentedSources),
/* harmony export */   fr: () => (/* binding */ realSources),
/* harmony export */   wc: () => (/* binding */ foreseenSources)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44936);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34618);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87576);
/* harmony import */ var _effects_programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40790);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8525);
/* harmony import */ var _expand_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1465);








/** The environment, programs and files as they are now. */
function realSources(runtime, redactor) {
    const outputs = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_6__/* .Once */ .a();
    return {
        variable(name) {
            const text = runtime.env[name] ?? '';
            if ((0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .soundsSecret */ .z3)(name))
                redactor.add(text);
            return text;
        },
        command: (line) => outputs.get(line, () => commandOutput(line, runtime)),
        file: async (path) => (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readFromDisk */ .m)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(runtime.cwd, (0,_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .expandPath */ .a)(path, runtime.env)), runtime.cwd)),
        evaluated(key, text) {
            if ((0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isSecretRunbookValue */ .OC)(key))
                redactor.add(text);
        },
        usedPlaceholder: () => false,
    };
}
/** For checks and dry runs. Commands and files give placeholders, since an earlier step may yet change them. */
function foreseenSources(runtime, redactor) {
    const real = realSources(runtime, redactor);
    const placeholders = new Set();
    const placeholder = async (text) => {
        placeholders.add(text);
        return text;
    };
    return {
        variable: real.variable,
        command: (line) => placeholder(`$(${line})`),
        file: (path) => placeholder(`$(cat ${path})`),
        evaluated(key, text) {
            if (!placeholders.has(text))
                real.evaluated?.(key, text);
        },
        usedPlaceholder: () => placeholders.size > 0,
    };
}
/** For documentation, which must be the same on every machine and hold no secret. */
const documentedSources = {
    variable: (name) => `$${name}`,
    command: async (line) => `$(${line})`,
    file: async (path) => `$(cat ${path})`,
    absent: (key) => `<${key}>`,
    usedPlaceholder: () => true,
};
async function commandOutput(line, runtime) {
    const [program, ...args] = line.split(' ');
    if (!program)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('the name of a program must follow "cmd:" at once');
    return (await (0,_effects_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .outputOf */ .jH)(program, args, runtime)).replace(/\r?\n$/, '');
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
//# sourceMappingURL=valet-format-shape.8760.js.map
