export const id = 6733;
export const ids = [6733,2988];
export const modules = {

/***/ 77836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ GENERATED)
/* harmony export */ });
/** What a diff shows for a part of a manifest that differs from one render to the next. */
const GENERATED = '<generated>';


/***/ }),

/***/ 18204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ releaseId),
/* harmony export */   P: () => (/* binding */ idOfNeed)
/* harmony export */ });
/** `context/namespace/name`, without the leading pieces that are empty. */
function releaseId({ name = '', namespace = '', kubeContext }) {
    if (kubeContext)
        return `${kubeContext}/${namespace}/${name}`;
    return namespace ? `${namespace}/${name}` : name;
}
/**
 * The full ID of an entry of `needs`. A missing namespace or context is that of the release with the entry. A context
 * may hold slashes.
 */
function idOfNeed(need, needing) {
    const pieces = need.split('/');
    const name = pieces.pop();
    const namespace = pieces.pop() ?? needing.namespace;
    return releaseId({ name, namespace, kubeContext: pieces.length > 0 ? pieces.join('/') : needing.kubeContext });
}


/***/ }),

/***/ 11428:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findShortSecrets: () => (/* binding */ findShortSecrets)
});

// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/manifest/generated.js
var generated = __webpack_require__(77836);
// EXTERNAL MODULE: ./lib/manifest/pairs.js + 1 modules
var pairs = __webpack_require__(94547);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/secrets/redact/encodings.js
var encodings = __webpack_require__(99465);
// EXTERNAL MODULE: ./lib/secrets/redact/spans.js
var redact_spans = __webpack_require__(32318);
// EXTERNAL MODULE: ./lib/secrets/redact/unquoted-forms.js
var unquoted_forms = __webpack_require__(38010);
// EXTERNAL MODULE: ./lib/lang/values/plain.js
var plain = __webpack_require__(91171);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var value = __webpack_require__(94626);
// EXTERNAL MODULE: ./lib/secrets/redact/inner-values.js
var inner_values = __webpack_require__(32010);
// EXTERNAL MODULE: ./lib/secrets/references/expression.js
var expression = __webpack_require__(70464);
// EXTERNAL MODULE: ./lib/secrets/scalars.js
var scalars = __webpack_require__(72988);
// EXTERNAL MODULE: ./lib/secrets/sops/secret-values.js
var secret_values = __webpack_require__(41200);
;// CONCATENATED MODULE: ./lib/secrets/sources/perturbed.js









/**
 * Gives what `real` gives, but with each secret that the redactor cannot search for changed into another value of its
 * shape. Whatever then comes out differently is where such a secret went.
 */
function perturbedSecretSources(real, redactor) {
    const marks = new Set();
    const mark = (secret) => {
        const text = (0,scalars.textOf)(secret).trim();
        const isFound = redactor.searchesFor(text) && redactor.searchesFor((0,unquoted_forms/* asHelmPrints */.tg)(text));
        const decoded = isFound ? (0,encodings/* textInBase64 */.YS)(text) : undefined;
        if (isFound && (!decoded || redactor.searchesFor(decoded)))
            return typeof secret === 'string' ? markInside(secret) : secret;
        const changed = decoded ? btoa((0,scalars.textOf)(another(decoded))) : another(secret);
        marks.add((0,scalars.textOf)(changed).trim());
        return changed;
    };
    // A template may parse a document, and take a short password out of it.
    const markInside = (document) => {
        const short = (0,inner_values/* documentValues */.G9)(document).filter((value) => (0,inner_values/* isCredential */.uo)(value) && !redactor.searchesFor(value.text));
        return (0,redact_spans/* replaceSpans */.Gg)(document, short, ({ start, end }) => (0,scalars.textOf)(mark(document.slice(start, end))));
    };
    const resolve = async (reference) => {
        const known = async (text, standsAs) => (0,plain/* fromPlain */.b)((await real.resolve([{ ...reference, text, standsAs, onlyIfKnown: true }]))[0]);
        if (reference.standsAs) {
            const whole = await known(reference.text, reference.standsAs);
            return whole instanceof Map ? (0,scalars.mapScalars)(whole, mark) : whole;
        }
        const lookUp = (address) => known(`ref+${address}`);
        return (0,expression/* expand */.f)(reference.text, async (address) => (0,scalars.mapScalars)(await lookUp(address), mark), lookUp);
    };
    return {
        marks,
        async decrypt(encrypted) {
            const plain = await real.decrypt(encrypted);
            let isPerturbed = false;
            const text = (0,secret_values.mapSecretValues)(encrypted, plain.text, (secret) => {
                const perturbed = mark(secret);
                isPerturbed ||= perturbed !== secret;
                return perturbed;
            });
            return isPerturbed ? { ...plain, text } : plain;
        },
        guesserFor: (encrypted) => real.guesserFor?.(encrypted),
        resolve: (references) => Promise.all(references.map(resolve)),
        variable(name, required) {
            const value = real.variable(name, required);
            return value && real.isSecretVariable?.(name) ? (0,scalars.textOf)(mark(value)) : value;
        },
        protect() { },
    };
}
/** It differs in every character that could be hidden, and tells nothing of the secret but its shape. */
function another(secret) {
    if (secret instanceof value/* Timestamp */.D)
        return secret;
    if (typeof secret === 'boolean')
        return !secret;
    if (secret === 'true' || secret === 'false')
        return String(secret === 'false');
    const text = String(secret).replace(/[^\s.-]/gu, (character) => {
        const [usual = '', other = ''] = /\d/.test(character) ? '23' : /[A-Z]/.test(character) ? 'QZ' : 'qz';
        return character === usual ? other : usual;
    });
    if (typeof secret === 'string')
        return text;
    return typeof secret === 'bigint' ? BigInt(text) : Number(text) || 2;
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/modes.js
var modes = __webpack_require__(15977);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/release-values.js + 1 modules
var release_values = __webpack_require__(81790);
// EXTERNAL MODULE: ./lib/pipeline/release/values-arguments.js
var values_arguments = __webpack_require__(92765);
// EXTERNAL MODULE: ./lib/pipeline/release/variant.js
var variant = __webpack_require__(5561);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(88965);
;// CONCATENATED MODULE: ./lib/pipeline/mask/differing-words.js
/**
 * Compares a field of the real render with the same field of the probe's, word by word. What both have cannot depend on
 * the secrets that the probe changed, and the rest is hidden: `{"n":1,"pin":1}` beside `{"n":1,"pin":2}` shows as
 * `{"n":1,"pin":***}`. A word includes inner dots and dashes, an exponent and base64's padding, so that no piece of one shows.
 */

const WORD = /[\p{L}\p{N}_]+(?:(?:[.-]|(?<=\de)\+)[\p{L}\p{N}_]+)*={0,2}(?![\p{L}\p{N}_])|[\p{L}\p{N}_]+|./gsu;
/** Beyond this many differences, working out which words are shared takes too long, and all count as secret. */
const MAX_EDITS = 1000;
/** The stretches of `text` that `other` does not have. */
function differingWords(text, other) {
    if (text === other)
        return [];
    const parts = (0,array/* diffArrays */.E)(text.match(WORD) ?? [], other.match(WORD) ?? [], { maxEditLength: MAX_EDITS });
    if (!parts)
        return [{ start: 0, end: text.length }];
    const spans = [];
    let start = 0;
    for (const { value, removed } of parts.filter(({ added }) => !added)) {
        const piece = value.join('');
        if (removed && piece.trim())
            spans.push({ start: start + piece.search(/\S/), end: start + piece.trimEnd().length });
        start += piece.length;
    }
    return spans;
}
/** The same for lines whose order means nothing, as that of a map's keys. */
function differingWordsOfLines(text, other) {
    const [lines, others] = [new Set(text.split('\n')), new Set(other.split('\n'))];
    const unmatched = [...others].filter((line) => !lines.has(line)).join('\n');
    return [...text.matchAll(/^.+$/gm)].flatMap(({ 0: line, index }) => others.has(line)
        ? []
        : differingWords(line, unmatched).map(({ start, end }) => ({ start: index + start, end: index + end })));
}

// EXTERNAL MODULE: ./lib/pipeline/mask/map-keys.js
var map_keys = __webpack_require__(61978);
// EXTERNAL MODULE: ./lib/pipeline/mask/places.js
var places = __webpack_require__(93719);
;// CONCATENATED MODULE: ./lib/pipeline/mask/probe.js
/**
 * Finds where short or common secrets went. Searching for `1` or `admin` would blank the whole diff, so the release is
 * evaluated and rendered once more with each of them changed, and whatever comes out differently is secret:
 *
 *     real render            with the secret changed   shown
 *     url: db://admin@db     url: db://qqqqq@db        url: db://***@db
 *     role: admin            role: admin               role: admin
 *
 * Where the second render fails or lacks a field, as when a chart refuses the changed value, each short secret is hidden
 * wherever it stands as a word.
 */

















const SWITCH = /^(true|false)$/i;
const perturbedLoads = new WeakMap();
const findings = new WeakMap();
/** Undefined if the release has none. */
function findShortSecrets(probed) {
    const finding = findings.get(probed.prepared) ?? probe(probed);
    findings.set(probed.prepared, finding);
    return finding;
}
async function probe({ prepared, services, namespace, render }) {
    const { shortSecrets } = services.redactor;
    const perturbed = await perturbedRelease(prepared, services).catch(ignore_user_error/* ignoreUserError */.G);
    const perturbedValues = perturbed && (0,places/* valueTextsOf */.td)(perturbed.values);
    const inValues = (path, text) => compare(path, text, [perturbedValues?.get(path)], shortSecrets);
    const values = [...(0,places/* valueTextsOf */.td)(prepared.values)].map(([path, text]) => ({ text, spans: inValues(path, text) }));
    const texts = new Set(values.flatMap(({ text, spans }) => spans.map(({ start, end }) => text.slice(start, end))));
    const isPatchedWithSecret = prepared.chart.isPatched && perturbed?.chart.digest !== prepared.chart.digest;
    if (texts.size === 0 && !isPatchedWithSecret)
        return undefined;
    const objects = new Map();
    const rendered = perturbed && (await render(perturbed).then(parse/* parseManifest */.Ng).catch(ignore_user_error/* ignoreUserError */.G));
    for (const resource of rendered ?? []) {
        const key = (0,pairs/* objectKey */.T)(resource, namespace);
        objects.set(key, [...(objects.get(key) ?? []), (0,places/* fieldsOf */.Pf)(resource.body)]);
    }
    const secrets = isPatchedWithSecret ? [...texts, ...shortSecrets] : [...texts];
    const words = new Set(secrets.flatMap(printedForms));
    const plain = new Set(values.flatMap(({ text, spans }) => (spans.length > 0 ? [] : text)));
    const isSwitchOnly = secrets.every((text) => SWITCH.test(text));
    // A secret that chooses a branch of the chart moves that branch's text, which a reviewer has to see.
    const isOnlyChosen = (moved) => (0,redact_spans/* wordSpans */.cK)(moved, words).length === 0 &&
        (plain.has(moved) || (isSwitchOnly && !SWITCH.test((0,encodings/* textInBase64 */.YS)(moved) ?? moved)));
    const renamed = new once/* Once */.a();
    const locate = (object, path, text) => {
        if (object === places/* VALUES */.tT)
            return inValues(path, text);
        const twins = objects.get(object) ?? objects.get(renamed.get(object, () => renamedKey(object, [...objects.keys()], words)));
        const others = (twins ?? []).map((fields) => fields.get(path));
        return compare(path, text, others, words).filter(({ start, end }) => {
            const moved = text.slice(start, end);
            return moved !== generated/* GENERATED */.K && !isOnlyChosen(moved);
        });
    };
    return { texts, locate };
}
function printedForms(text) {
    return [text, text.toLowerCase(), text.toUpperCase(), (0,unquoted_forms/* asHelmPrints */.tg)(text), (0,encodings/* textInBase64 */.YS)(text)?.trim() ?? text];
}
/** An object whose name holds a secret is named otherwise in the second render. This finds it there, or gives ''. */
function renamedKey(key, others, words) {
    const spans = (0,redact_spans/* wordSpans */.cK)(key, words);
    const rest = (text) => (0,redact_spans/* replaceSpans */.Gg)(text, spans);
    return others.find((other) => other.length === key.length && rest(other) === rest(key)) ?? '';
}
function compare(path, text, others, words) {
    if (others.includes(text))
        return [];
    const other = others.find((one) => one !== undefined);
    if (other === undefined)
        return (0,redact_spans/* wordSpans */.cK)(text, words);
    return (0,map_keys/* isKeysField */.j2)(path) ? differingWordsOfLines(text, other) : differingWords(text, other);
}
async function perturbedRelease(prepared, services) {
    const variant = perturbedLoads.get(prepared.project) ?? perturbedVariant(prepared.project, services);
    perturbedLoads.set(prepared.project, variant);
    const twin = await variant.twinOf(prepared, 'id');
    if (!twin)
        return undefined;
    const own = await (0,release_values/* resolveReleaseValues */.U)(twin.state, twin.release, variant.host);
    const given = prepared.values.documents.filter(({ from }) => from === 'command line');
    // A changed value is derived from a secret too, and must stay off the disk like one.
    const documents = [...own.documents, ...given].map((document) => ({ ...document, secret: true }));
    const values = { ...prepared.values, ...own, documents };
    const chart = await variant.chartOf(twin, values, prepared, services);
    return { ...prepared, chart, values, valuesCall: (0,once/* lazy */.R)(() => (0,values_arguments/* valuesCall */.t)(values, prepared.sets, services)) };
}
/** It starts no program, and asks no server for anything that the real load did not. */
function perturbedVariant({ options }, { host: real, redactor }) {
    const perturbed = perturbedSecretSources(real.secrets, redactor);
    const remote = {
        isRemote: (location) => real.remote.isRemote(location),
        async fetch(location, how) {
            if ((0,redact_spans/* wordSpans */.cK)(location, perturbed.marks).length > 0)
                throw new user_error/* UserError */.yo('the address may hold a changed secret');
            return real.remote.fetch(location, how);
        },
    };
    return new variant/* Variant */.K(options, (0,modes/* inMode */.BE)(real, 'probe', { perturbed, remote }));
}


/***/ }),

/***/ 5561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Variant)
/* harmony export */ });
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34618);
/* harmony import */ var _helmfile_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16378);


/**
 * A project loaded once more under another mode (see `helmfile/modes.ts`). A release's twin is the same declaration as
 * it comes out in that load. Masking compares a release with its twin under `probe`, and a seal digests its twin under
 * `public`.
 */
class Variant {
    host;
    /** Loaded on the first call. */
    project;
    constructor(options, host) {
        this.host = host;
        this.project = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_1__/* .lazy */ .R)(() => (0,_helmfile_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadProject */ .g)(options, host));
    }
    /**
     * Undefined if this load lacks the release. By `position` it is found even if its name or namespace holds a secret,
     * and so differs here. Positions count only if the helmfile has as many releases in both loads; else the ID decides.
     */
    async twinOf(real, by) {
        const project = await this.project();
        const { path, occurrence, releases } = real.state;
        const state = project.states.find((one) => one.path === path && one.occurrence === occurrence);
        const release = by === 'position' && state?.releases.length === releases.length
            ? state.releases[releases.indexOf(real.release)]
            : state?.releases.find(({ id }) => id === real.release.id);
        return state && release && { project, state, release };
    }
    /**
     * The real release's chart with the twin's patches, which may hold secrets. The chart's name, version and
     * repositories stay the real ones, because the twin's credentials could not fetch it.
     */
    async chartOf(twin, values, real, services) {
        if (!real.chart.isPatched)
            return real.chart;
        return (await services.charts()).prepare({
            project: real.project,
            state: { ...twin.state, repositories: real.state.repositories },
            release: { ...twin.release, chart: real.release.chart, version: real.release.version },
            values,
            helm: real.helm,
            host: this.host,
            includeCrds: !real.settings.skipCrds,
        });
    }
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

/***/ 41200:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mapSecretValues: () => (/* binding */ mapSecretValues)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81478);
/* harmony import */ var _lang_values_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68252);
/* harmony import */ var _redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32010);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72988);
/* harmony import */ var _encrypted_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14160);






/** `plain` with its secret values replaced: those that are not also readable in `encrypted`, whichever backend wrote it. */
function mapSecretValues(encrypted, plain, replace) {
    const format = (0,_encrypted_file_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(encrypted);
    const isData = format === 'yaml' || format === 'json';
    const [shown] = (isData && documentsOf(encrypted, format)) || [];
    const documents = isData && documentsOf({ ...encrypted, text: plain, secret: true }, format);
    if (!documents)
        return mapInnerValues(plain, replace);
    const [first] = documents.map((document) => (0,_scalars_js__WEBPACK_IMPORTED_MODULE_2__.mapScalars)(document, (scalar, path) => ((0,_lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .deepEqual */ .b)((0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .f)(shown, path), scalar) ? scalar : replace(scalar))));
    return (0,_encrypted_file_js__WEBPACK_IMPORTED_MODULE_3__/* .writePlain */ .yi)(first ?? null, format);
}
function mapInnerValues(text, replace) {
    let result = '';
    let done = 0;
    for (const value of (0,_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_5__/* .innerValues */ .X5)(text)) {
        result += text.slice(done, value.start) + (0,_scalars_js__WEBPACK_IMPORTED_MODULE_2__.textOf)(replace(value.text));
        done = value.end;
    }
    return result + text.slice(done);
}
function documentsOf(file, format) {
    try {
        return (0,_encrypted_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDocuments */ .eV)(file, format);
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 88965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ diffArrays)
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
//# sourceMappingURL=npm-diff.6733.js.map
