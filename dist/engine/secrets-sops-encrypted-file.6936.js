export const id = 6936;
export const ids = [6936,2988,9234];
export const modules = {

/***/ 4458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** In the order of first appearance. Node 20 has no `Map.groupBy`. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 96424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withHandling: () => (/* binding */ withHandling)
/* harmony export */ });
/* harmony import */ var _pipeline_gate_handling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16975);
/* harmony import */ var _pipeline_gate_shown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72997);
/* harmony import */ var _pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);



/** Adds the hooks, scripts and settings that changed to a plan's notes, and to its seal as shown. */
async function withHandling(planned, sides, { base, verify }, session) {
    const { project, plan, seal, touched = [] } = planned;
    const handling = new _pipeline_gate_handling_js__WEBPACK_IMPORTED_MODULE_0__/* .Handling */ .g(project, session.options, verify, session);
    const scope = { names: (0,_pipeline_release_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .targetsOf */ .QR)(planned.selections).map(({ release }) => release.name), verifies: true };
    const changed = [];
    // These are shown whole, whatever they were before.
    const whole = [];
    let uncompared = [];
    if ('steps' in sides) {
        const deployed = await (0,_pipeline_gate_shown_js__WEBPACK_IMPORTED_MODULE_1__/* .sinceDeployed */ .Pc)(sides.steps, handling);
        const commit = base && (await (await handling.repository())?.commitOf(base));
        changed.push(...deployed.changed, ...(commit ? await handling.changes(commit, scope) : []));
        uncompared = deployed.uncompared;
        whole.push(...deployed.changed, ...uncompared);
    }
    else if (verify || !sides.baseProject || (0,_pipeline_gate_handling_js__WEBPACK_IMPORTED_MODULE_0__/* .mayDifferInHandling */ .q)(sides.baseProject, project)) {
        handling.reuse(sides.revision);
        changed.push(...(await handling.changes(sides.revision.commit, scope)));
    }
    const shown = [...changed, ...whole.map((item) => ({ ...item, from: '' }))]
        .filter(({ isExempt }) => !isExempt)
        .map(({ release, name, from, to }) => ({ release, name, from, to }));
    const notes = (0,_pipeline_gate_shown_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOn */ .vE)(changed, uncompared).map((note) => session.redactor.redact(note));
    // Some shard has to show and to check each change. One that belongs to no release goes with the first.
    const owners = new Set(changed.map(({ release, isExempt }) => !isExempt && release.split('/').at(-1)));
    const owning = plan.releases.filter(({ name }, index) => owners.has(name) || (index === 0 && owners.has('')));
    return {
        ...planned,
        plan: notes.length > 0
            ? { ...plan, notes: [...plan.notes, ...notes], changesHandling: changed.length > 0 || undefined }
            : plan,
        seal: seal && { ...seal, shown, verify: await handling.verification() },
        touched: [...touched, ...owning],
    };
}


/***/ }),

/***/ 99937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   KF: () => (/* binding */ commitLabel),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   PQ: () => (/* binding */ markText),
/* harmony export */   a4: () => (/* binding */ branchMark),
/* harmony export */   gW: () => (/* binding */ originalCommitOf),
/* harmony export */   l0: () => (/* binding */ lastCommitOf),
/* harmony export */   pM: () => (/* binding */ passedLabel),
/* harmony export */   tJ: () => (/* binding */ deployedCommitOf)
/* harmony export */ });
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43159);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90831);



/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit';
/**
 * `v1.REVISION.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a shard which did not have this release. It is
 * a separate label, because the gate reads the commit label as the commit that the revision came from.
 */
const PASSED_LABEL = 'hf-action/passed';
const HASH_LENGTH = 16;
function markOf({ commit, parent, time, branch }) {
    return {
        commit: commit.slice(0, HASH_LENGTH),
        parent: parent.slice(0, HASH_LENGTH) || '0',
        time,
        branch: branch ? branchMark(branch) : '0',
    };
}
function branchMark(ref) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(ref).slice(0, 8);
}
function markText({ commit, parent, time, branch }) {
    return [commit, parent, time, branch].join('.');
}
/** A run outside a git checkout has no mark, and must still overwrite the label that Helm would copy. */
function commitLabel(mark) {
    return { [COMMIT_LABEL]: mark ? (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(markText(mark)) : 'none' };
}
function passedLabel(revision, mark) {
    return { [PASSED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .labelValue */ .w)(revision, markText(mark)) };
}
/** The commits in both labels. */
function marksOf(release) {
    return [(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL), (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionFieldsOf */ .kD)(release, PASSED_LABEL)].flatMap(([commit = '', parent = '', time, branch = '']) => /^[\da-f]+$/.test(commit) ? { commit, parent, time: Number(time), branch } : []);
}
/** The short hash of the last commit that deployed the release or found it unchanged. */
function lastCommitOf(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(release, COMMIT_LABEL)[0] || undefined;
}
/** The same, but undefined if the revision was made by Helmfile or by running helm by hand. */
function deployedCommitOf(release) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runThatMade */ .CT)(release) ? lastCommitOf(release) : undefined;
}
/** The commit that made the revision, unless a later one has found it unchanged and so replaced the label. */
function originalCommitOf(release) {
    return release.wasRelabelled?.(COMMIT_LABEL) ? undefined : deployedCommitOf(release);
}


/***/ }),

/***/ 90831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ runLabel),
/* harmony export */   CT: () => (/* binding */ runThatMade),
/* harmony export */   Dc: () => (/* binding */ startOfRun)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run';
function runLabel(revision, { id }) {
    return { [RUN_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, id) };
}
/** Empty for a revision that was made by Helmfile or by running helm by hand. */
function runThatMade(release) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(release, RUN_LABEL)[0] ?? '';
}
/** In milliseconds, by the run's own clock. 0 for no run. */
function startOfRun(id) {
    return Number.parseInt(id, 10) || 0;
}


/***/ }),

/***/ 36040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fi: () => (/* binding */ parseLocalAddress),
/* harmony export */   dz: () => (/* binding */ schemeOf),
/* harmony export */   hE: () => (/* binding */ dependsOnFolder)
/* harmony export */ });
/** An address with a user name, or a percent sign outside its query, does not match: vals parses those as a URL. */
const LOCAL = /^(file|echo|envsubst|sops):\/\/(?![^/?#]*@)([^?#%]*)(?:\?([^#]*))?(?:#\/?([^%]*))?$/;
function parseLocalAddress(address, env) {
    const [, scheme, path = '', query, fragment] = LOCAL.exec(address) ?? [];
    // envsubst's forms with braces and `$$` have rules of their own.
    if (!scheme || (scheme === 'envsubst' && /\$(?![A-Za-z]|_\w)/.test(path)))
        return undefined;
    const options = new URLSearchParams(query);
    return {
        scheme: scheme,
        path: path.replace(/^([^/]+)\/$/, '$1'),
        keys: fragment ? fragment.split('/') : [],
        option: (name) => options.get(name) ?? env[`VALS_${name.toUpperCase()}`] ?? '',
    };
}
function schemeOf(address) {
    return address.slice(0, address.indexOf(':'));
}
/** Whether the answer may depend on the folder, through a relative path. */
function dependsOnFolder(address) {
    return /^(file|sops|exec|tfstate|pulumi\w*):|[?&]\w*(file|path|config)\w*=/i.test(address);
}


/***/ }),

/***/ 70464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ expand)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72988);


/** What vals takes for a reference. Its group is the address, such as `vault://path#/key`. */
const EXPRESSION = /(?:secret)?ref\+([^+:]*:\/\/[^+\n ]+[^+\n ",])\+?/;
const OPENING = /(?:secret)?ref\+/g;
const MAX_DEPTH = 10;
/**
 * `text` with its references replaced. A text that is one reference and nothing else may stand for any type.
 * `lookUpInner` answers those whose result becomes part of another's address.
 */
async function expand(text, lookUp, lookUpInner = lookUp) {
    const flat = await withoutNesting(text, lookUp, lookUpInner);
    const pieces = flat.split(EXPRESSION);
    const values = await Promise.all(pieces.map((piece, index) => (index % 2 === 1 ? lookUp(piece) : piece)));
    if (values.length === 3 && values[0] === '' && values[2] === '')
        return values[1] ?? null;
    return values.map((value, index) => asText(value, pieces[index] ?? '')).join('');
}
/**
 * Resolves references inside references, from the right, as vals does. One counts as inside the one before it if no
 * space, quote or comma parts them: `ref+file://ref+echo://a.txt` becomes `ref+file://a.txt`.
 */
async function withoutNesting(given, lookUp, lookUpInner) {
    let text = given;
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
        const openings = [...text.matchAll(OPENING)];
        const leads = openings.slice(1).map(({ index }, before) => {
            const previous = openings[before];
            return { index, lead: text.slice(previous.index + previous[0].length, index) };
        });
        const inner = leads.findLast(({ index, lead }) => !/[\s",]/.test(lead) && EXPRESSION.test(text.slice(index)));
        if (!inner)
            return text;
        const { 0: whole, 1: address = '', index } = EXPRESSION.exec(text.slice(inner.index));
        const value = await (inner.lead.includes('+') ? lookUp : lookUpInner)(address);
        if (value === null)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`ref+${address} has no value`);
        const start = inner.index + index;
        text = text.slice(0, start) + asText(value, address) + text.slice(start + whole.length);
    }
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`references are nested more than ${MAX_DEPTH} deep in ${given}`);
}
function asText(value, address) {
    if (value instanceof Map || Array.isArray(value)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`ref+${address} names a map or a list, which cannot be part of a longer text`);
    }
    return value === null ? '<nil>' : (0,_scalars_js__WEBPACK_IMPORTED_MODULE_1__.textOf)(value);
}


/***/ }),

/***/ 3975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ lookUpLocally)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87576);
/* harmony import */ var _lang_values_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68252);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62847);







const FORMATS = ['yaml', 'json', 'dotenv', 'ini', 'binary'];
/** What vals would answer. Undefined for a key that the document lacks. */
async function lookUpLocally(address, world) {
    const { scheme, path, keys } = address;
    if (scheme === 'echo')
        return keys.length > 0 ? pick(echoedMap(path), keys) : path.replace(/\/+$/, '');
    const text = await contentOf(address, world);
    if (keys.length > 0)
        return pick((0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .hN)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz)({ path, text, secret: true }), 'v3') ?? new Map(), keys);
    const encoding = (scheme !== 'envsubst' && address.option('encode')) || 'raw';
    if (encoding === 'base64')
        return (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(text).toString('base64');
    if (encoding === 'raw')
        return text;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`encode must be raw or base64, not "${encoding}"`);
}
async function contentOf(address, { directory, env, decrypt }) {
    const path = address.path.replace(/\/$/, '');
    if (address.scheme === 'envsubst')
        return path.replace(/\$(\w+)/g, (_, name) => env[name] ?? '');
    if (address.scheme === 'file')
        return read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path)).text;
    const keyType = address.option('key_type') || 'filepath';
    const isInline = keyType === 'base64';
    if (!isInline && keyType !== 'filepath')
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`key_type must be filepath or base64, not "${keyType}"`);
    const file = isInline
        ? { path: 'the document in the reference', text: Buffer.from(path, 'base64url').toString() }
        : read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path));
    const format = FORMATS.find((one) => one === address.option('format'));
    const isWhole = address.keys.length === 0;
    if (!isWhole && (format ? format === 'dotenv' : path.endsWith('.env'))) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('a key after # needs a YAML or JSON file, and this is a dotenv file');
    }
    return decrypt(file, { format: format ?? (isWhole ? undefined : 'yaml'), verbatim: isWhole });
}
function read(path) {
    try {
        return { path, text: (0,_lang_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .fromBytes */ .uK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) };
    }
    catch (cause) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT' ? 'the file does not exist' : (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause), { cause });
    }
}
/** `a/b/c` is `{a: {b: c}}`. */
function echoedMap(path) {
    const steps = path.split('/');
    const map = steps.slice(0, -1).reduceRight((inner, key) => new Map([[key, inner]]), steps.at(-1) ?? '');
    if (map instanceof Map)
        return map;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('with a key after #, the path needs two parts or more');
}
function pick(document, keys) {
    for (const depth of keys.keys()) {
        const parent = (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .f)(document, keys.slice(0, depth));
        if (parent === undefined)
            return undefined;
        if (!(parent instanceof Map))
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${keys[depth - 1] ?? 'the document'} is not a map`);
    }
    return (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .f)(document, keys);
}


/***/ }),

/***/ 72988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mapScalars: () => (/* binding */ mapScalars),
/* harmony export */   registerScalarSecret: () => (/* binding */ registerScalarSecret),
/* harmony export */   textOf: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93305);
/* harmony import */ var _lang_values_calendar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52321);
/* harmony import */ var _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



/** A copy with each scalar but null replaced, in the order of the document. */
function mapScalars(value, replace, path = []) {
    if (Array.isArray(value))
        return value.map((item, index) => mapScalars(item, replace, [...path, index]));
    if (!(value instanceof Map))
        return value === null ? null : replace(value, path);
    return new Map([...value].map(([key, item]) => [key, mapScalars(item, replace, [...path, key])]));
}
function textOf(scalar) {
    return scalar instanceof _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D ? (0,_lang_values_calendar_js__WEBPACK_IMPORTED_MODULE_1__/* .formatRfc3339 */ .ZA)(scalar) : String(scalar);
}
/** Tells the redactor about a scalar in each way that a chart may print it, and gives it back. */
function registerScalarSecret(scalar, redactor) {
    redactor.add(textOf(scalar));
    // Helm reads every number as a float, and prints a large one with an exponent.
    if (typeof scalar === 'bigint' || typeof scalar === 'number')
        redactor.add((0,_lang_go_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .formatFloat */ .kr)(Number(scalar)));
    if (scalar instanceof _lang_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        redactor.add(textOf(scalar).slice(0, 10));
    return scalar;
}


/***/ }),

/***/ 14160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ tamperedFile),
/* harmony export */   Hk: () => (/* binding */ usesOtherBackend),
/* harmony export */   _M: () => (/* binding */ BadFileError),
/* harmony export */   ac: () => (/* binding */ requireEncrypted),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   eV: () => (/* binding */ parseDocuments),
/* harmony export */   ns: () => (/* binding */ readEncrypted),
/* harmony export */   qp: () => (/* binding */ isOpaque),
/* harmony export */   yT: () => (/* binding */ ciphertextIn),
/* harmony export */   yi: () => (/* binding */ writePlain)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51093);
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91171);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66817);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62847);






/** The file itself is at fault, so having the keys would not help. */
class BadFileError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
function tamperedFile({ path }, what) {
    return new BadFileError(`${path} was changed after sops encrypted it: ${what}`, {
        hint: 'restore it, and make changes with `sops edit`; a merge of two versions breaks it too',
    });
}
const CIPHERTEXT = /^ENC\[AES256_GCM,data:([^,]+),iv:([^,]+),tag:([^,]+),type:(\w+)\]/;
const ENDINGS = { yaml: 'yaml', yml: 'yaml', json: 'json', env: 'dotenv', ini: 'ini' };
/** sops goes by the name alone. For a name that says nothing, the content tells whether `--input-type` was given. */
function formatOf({ path, text }) {
    const named = ENDINGS[/\.([a-z]+)$/.exec(path)?.[1] ?? ''];
    if (typeof named === 'string')
        return named;
    if (/^sops_mac=/m.test(text))
        return 'dotenv';
    if (/^\s*\{\s*"data":\s*"[^"]*",\s*"sops":/.test(text))
        return 'binary';
    return text.trimStart().startsWith('{') ? 'json' : 'yaml';
}
/** Files under `secrets` then go to helm-secrets, and need not be sops's. */
function usesOtherBackend({ HELM_SECRETS_BACKEND, HELM_SECRETS_DRIVER }) {
    return (HELM_SECRETS_BACKEND || HELM_SECRETS_DRIVER || 'sops') !== 'sops';
}
/** Whether its keys are encrypted along with its values, or it is not sops's at all. */
function isOpaque(encrypted) {
    return !encrypted || encrypted.format === 'binary' || encrypted.format === 'ini';
}
/** Undefined if sops did not write it. */
function readEncrypted(file, format = formatOf(file)) {
    if (format === 'ini') {
        return /^\[sops\]/m.test(file.text)
            ? { file, format, tree: new Map(), metadata: {}, hasMoreDocuments: false }
            : undefined;
    }
    if (!file.text.includes('sops'))
        return undefined;
    if (format === 'dotenv')
        return readDotenv(file);
    const [first, ...more] = parseDocuments(file, format);
    const metadata = first instanceof Map ? first.get('sops') : undefined;
    if (!(first instanceof Map && metadata instanceof Map))
        return undefined;
    first.delete('sops');
    const tree = withoutComments(first);
    return {
        file,
        format,
        tree,
        metadata: (0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_2__/* .toPlain */ .U)(metadata),
        hasMoreDocuments: more.length > 0,
    };
}
function requireEncrypted(file, format) {
    const encrypted = readEncrypted(file, format);
    if (encrypted)
        return encrypted;
    throw new BadFileError(`${file.path} is not encrypted with sops`, {
        hint: 'encrypt it with `sops encrypt --in-place`, or list it under values',
    });
}
function parseDocuments(file, format) {
    if (format === 'yaml')
        return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYamlDocuments */ .v)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz)(file), 'v3');
    try {
        return [(0,_lang_values_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(file.text, { integers: true })];
    }
    catch (cause) {
        throw new BadFileError(`${file.path} is not valid JSON`, { cause });
    }
}
/** The text of a tree in which nothing is encrypted any more. */
function writePlain(tree, format) {
    if (format === 'json')
        return `${(0,_lang_values_json_js__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .aB)(tree, { indent: '\t', keepOrder: true, escapeHtml: false })}\n`;
    if (format === 'yaml' || !(tree instanceof Map))
        return (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_3__/* .toYaml */ .f)(tree, 'v3', { keepOrder: true });
    if (format === 'binary')
        return String(tree.get('data') ?? '');
    return [...tree].map(([key, value]) => `${key}=${String(value).replaceAll('\n', '\\n')}\n`).join('');
}
function ciphertextIn(scalar) {
    const found = typeof scalar === 'string' ? CIPHERTEXT.exec(scalar) : null;
    if (!found)
        return undefined;
    const bytes = (group) => Buffer.from(found[group] ?? '', 'base64');
    return { data: bytes(1), iv: bytes(2), tag: bytes(3), type: found[4] ?? '' };
}
/** A comment in a list is stored as an item. */
function withoutComments(value) {
    const isComment = (item) => typeof item === 'string' && ciphertextIn(item)?.type === 'comment';
    if (Array.isArray(value))
        return value.filter((item) => !isComment(item)).map(withoutComments);
    return value instanceof Map ? new Map([...value].map(([key, item]) => [key, withoutComments(item)])) : value;
}
function readDotenv(file) {
    const tree = new Map();
    const metadata = {};
    const age = [];
    for (const [, key = '', written = ''] of file.text.matchAll(/^([^#=\n][^=\n]*)=(.*)$/gm)) {
        const value = written.replaceAll('\\n', '\n');
        const [, index, field] = /^sops_age__list_(\d{1,3})__map_(enc|recipient)$/.exec(key) ?? [];
        if (!key.startsWith('sops_'))
            tree.set(key, value);
        else if (field)
            age[Number(index)] = { ...age[Number(index)], [field]: value };
        else if (!key.startsWith('sops_age__'))
            metadata[key.slice('sops_'.length).replace(/__.*/, '')] = value;
    }
    return metadata.mac
        ? { file, format: 'dotenv', tree, metadata: { ...metadata, age: age.filter(Boolean) }, hasMoreDocuments: false }
        : undefined;
}


/***/ }),

/***/ 20255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ encryptionRule),
/* harmony export */   y: () => (/* binding */ typedInTest)
/* harmony export */ });
/* harmony import */ var _lang_values_regex_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41452);

/** Whether sops encrypts the value under a path of keys. A file should have one rule; of several, this picks as sops does. */
function encryptionRule(metadata) {
    const bySuffix = (suffix) => (key) => key.endsWith(String(suffix));
    const byPattern = (source) => {
        const pattern = _lang_values_regex_js__WEBPACK_IMPORTED_MODULE_0__/* .Pattern */ .z.compile(String(source));
        return (key) => pattern.findAll(key, 1).length > 0;
    };
    const only = (matches) => (keys) => keys.some(matches);
    const allBut = (matches) => (keys) => !keys.some(matches);
    if (metadata.encrypted_regex)
        return only(byPattern(metadata.encrypted_regex));
    if (metadata.unencrypted_regex)
        return allBut(byPattern(metadata.unencrypted_regex));
    if (metadata.encrypted_suffix)
        return only(bySuffix(metadata.encrypted_suffix));
    return allBut(bySuffix(metadata.unencrypted_suffix || '_unencrypted'));
}
/** A test for plain values that sops would have encrypted, so that somebody must have typed them in. It needs no key. */
function typedInTest({ metadata }) {
    if (metadata.encrypted_comment_regex || metadata.unencrypted_comment_regex)
        return () => false;
    const isEncrypted = encryptionRule(metadata);
    return (scalar, path) => scalar !== '' && !String(scalar).startsWith('ENC[') && isEncrypted(path.filter((step) => typeof step === 'string'));
}


/***/ }),

/***/ 35645:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fr: () => (/* binding */ placeholderFor),
/* harmony export */   gL: () => (/* binding */ placeholderSecretSources),
/* harmony export */   vI: () => (/* binding */ isOpaquePlaceholder)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44936);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11455);
/* harmony import */ var _references_address_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36040);
/* harmony import */ var _references_expression_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70464);
/* harmony import */ var _references_local_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3975);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72988);
/* harmony import */ var _sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14160);
/* harmony import */ var _sops_encryption_rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20255);









/**
 * Sources that need no key and start no program. A placeholder depends only on a ciphertext, the text of a reference or
 * the name of a variable, so it is the same on every machine and says nothing of the secret. Never deploy one.
 */
function placeholderSecretSources(options) {
    const { runtime, secretVariables = [], lifelike = false, onPlaceholder, onReferencedFile } = options;
    const handOut = (placeholder) => {
        onPlaceholder?.(placeholder);
        return placeholder;
    };
    const fileText = (file, format) => {
        const encrypted = (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readEncrypted */ .ns)(file, format);
        // The keys of such a file are encrypted too. A comment is an empty document both in YAML and in HCL.
        if (!encrypted || (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isOpaque */ .qp)(encrypted))
            return `# ${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(file.text)}\n`;
        const isTypedIn = (0,_sops_encryption_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .typedInTest */ .y)(encrypted);
        const tree = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__.mapScalars)(encrypted.tree, (scalar, path) => {
            if (isTypedIn(scalar, path))
                return handOut(placeholderFor(path.join('.')));
            return (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .ciphertextIn */ .yT)(scalar) ? handOut(placeholderForCiphertext(scalar, lifelike)) : scalar;
        });
        return (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .writePlain */ .yi)(tree, encrypted.format);
    };
    const lookUp = async (address, { directory }) => {
        const local = (0,_references_address_js__WEBPACK_IMPORTED_MODULE_7__/* .parseLocalAddress */ .Fi)(address, {});
        if (local?.scheme !== 'sops')
            return handOut(placeholderFor(address));
        let text = '';
        const decrypt = async (file, { format }) => {
            onReferencedFile?.(file);
            text = fileText(file, format);
            return text;
        };
        try {
            const value = await (0,_references_local_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUpLocally */ .r)(local, { directory, env: {}, decrypt });
            if (local.keys.length > 0)
                return isOpaquePlaceholder(text) ? handOut(placeholderFor(address + text)) : (value ?? null);
            // A template may parse the whole document and read its keys.
            return handOut(lifelike && !isOpaquePlaceholder(text) ? String(value) : placeholderFor(String(value)));
        }
        catch (error) {
            if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
                return handOut(placeholderFor(address));
            throw error;
        }
    };
    const resolve = async (reference) => {
        const value = await (0,_references_expression_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .f)(reference.text, (address) => lookUp(address, reference));
        return reference.standsAs && !(value instanceof Map) ? new Map() : value;
    };
    const isSecretVariable = (name) => (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_8__/* .soundsSecret */ .z3)(name) || secretVariables.includes(name);
    return {
        decrypt: async (file) => ({ path: file.path, text: fileText(file), secret: true }),
        resolve: (references) => Promise.all(references.map(resolve)),
        variable: (name) => (isSecretVariable(name) ? handOut(placeholderFor(`$${name}`)) : runtime.env[name]),
        isSecretVariable,
        protect() { },
    };
}
/** Whether this is what stands for a file whose keys are encrypted too. */
function isOpaquePlaceholder(text) {
    return /^# \w+\n$/.test(text);
}
/** Letters and digits that are also valid base64 of such text, since charts decode some of their values. */
function placeholderFor(seed) {
    return Buffer.from(`stand-in-${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(seed).slice(0, 15)}`).toString('base64');
}
function placeholderForCiphertext(written, lifelike) {
    const { type, data } = (0,_sops_encrypted_file_js__WEBPACK_IMPORTED_MODULE_5__/* .ciphertextIn */ .yT)(written) ?? { type: 'str', data: '' };
    // sops does not pad, so anybody can tell "True" from "False" by the length.
    if (type === 'bool')
        return data.length === 'True'.length;
    if (type !== 'int' && type !== 'float')
        return placeholderFor(String(written));
    const smallest = 10n ** BigInt(lifelike ? Math.min(data.length, 15) - 1 : 14);
    return smallest + (BigInt(`0x${(0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(String(written))}`) % (2n * smallest));
}


/***/ })

};
//# sourceMappingURL=secrets-sops-encrypted-file.6936.js.map
