export const id = 111;
export const ids = [111];
export const modules = {

/***/ 50088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ mapWithProgress)
/* harmony export */ });
/* harmony import */ var _parallel_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13380);

/** `mapInParallel` over releases, with a count on a terminal. The line is gone before any result is printed. */
async function mapWithProgress(releases, bound, { doing, log }, work) {
    let done = 0;
    const total = `${releases.length} release${releases.length === 1 ? '' : 's'}`;
    const show = () => log.live([`${doing}: ${done} of ${total}`]);
    show();
    try {
        return await (0,_parallel_js__WEBPACK_IMPORTED_MODULE_0__/* .mapInParallel */ .H)(releases, bound, async (release) => {
            const result = await work(release);
            done++;
            show();
            return result;
        });
    }
    finally {
        log.live([]);
    }
}


/***/ }),

/***/ 4985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ CRD_KIND),
/* harmony export */   aI: () => (/* binding */ apisInText),
/* harmony export */   nF: () => (/* binding */ apisOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44314);


const CRD_KIND = 'CustomResourceDefinition';
const API = /^[a-z\d.-]+\/[a-z][a-z\d-]*\/[A-Za-z][A-Za-z\d]*$/;
/** The `apiVersion/Kind` of each version that a CRD serves. */
function apisOf(crd) {
    if (crd?.kind !== CRD_KIND)
        return [];
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(crd, 'spec', 'versions')
        .filter((version) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(version, 'served') !== false)
        .map((version) => `${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(crd, 'spec', 'group')}/${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(version, 'name')}/${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(crd, 'spec', 'names', 'kind')}`);
}
/**
 * The same for the CRDs in a file, which may be a template. A chart's CRDs can be megabytes of schema, so those in block
 * style are read by their indentation and not parsed.
 */
function apisInText(text) {
    return (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .splitManifest */ .yV)(text.replaceAll('\r\n', '\n'))
        .filter((document) => /(^|[{,]\s*|^\s*(?="))"?kind"?:\s*["']?CustomResourceDefinition\b/m.test(document))
        .flatMap((document) => {
        const skimmed = skim(document);
        if (skimmed.length > 0)
            return skimmed;
        return (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIfManifest */ .uj)(document.replace(/^\s*\{\{.*\}\}\s*$/gm, '')).flatMap(({ body }) => apisOf(body));
    })
        .filter((api) => API.test(api));
}
function skim(document) {
    const spec = under(document, '', 'spec');
    const indent = firstIndent(spec);
    const names = under(spec, indent, 'names');
    const [group, kind] = [scalar(spec, indent, 'group'), scalar(names, firstIndent(names), 'kind')];
    const versions = under(spec, indent, 'versions');
    const dash = /^ *- +/m.exec(versions)?.[0];
    if (!group || !kind || !dash)
        return [];
    const column = ' '.repeat(dash.length);
    return versions
        .split(`\n${dash}`)
        .slice(1)
        .map((item) => column + item)
        .flatMap((item) => {
        const name = scalar(item, column, 'name');
        return name && scalar(item, column, 'served') !== 'false' ? `${group}/${name}/${kind}` : [];
    });
}
/** The lines between a key and the next one of its level. */
function under(text, indent, key) {
    const start = new RegExp(`^${indent}${key}: *$`, 'm').exec(text);
    if (!start)
        return '';
    const rest = text.slice(start.index + start[0].length);
    const end = rest.search(new RegExp(`\\n${indent}[A-Za-z]`));
    return end < 0 ? rest : rest.slice(0, end);
}
function firstIndent(text) {
    return /^( +)[A-Za-z]/m.exec(text)?.[1] ?? '';
}
function scalar(text, indent, key) {
    return new RegExp(`^${indent}${key}: *["']?([\\w.-]+)["']? *(#.*)?$`, 'm').exec(text)?.[1];
}


/***/ }),

/***/ 94547:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ changedPairs),
  T: () => (/* binding */ objectKey)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/manifest/parse.js
var parse = __webpack_require__(44314);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var system_digest = __webpack_require__(11455);
;// CONCATENATED MODULE: ./lib/manifest/parse-once.js


/** Below this, a document is no CRD or dashboard, and parsing it again costs little. */
const LARGE = 20_000;
/** By the digest of a document. The references are weak, so an object is here only while some plan holds it. */
const parsed = new Map();
const forgotten = new FinalizationRegistry((digest) => {
    if (!parsed.get(digest)?.deref())
        parsed.delete(digest);
});
/**
 * The objects of one document. A large one is often the same in each release and environment that uses its chart, and
 * they then share one copy, which nobody may change.
 */
function parseDocumentOnce(document) {
    if (document.length < LARGE)
        return (0,parse/* parseManifest */.Ng)(document);
    const digest = (0,system_digest/* sha256 */.sc)(document);
    const known = parsed.get(digest)?.deref();
    if (known)
        return [(0,parse/* resourceOf */.KU)(known)];
    const resources = (0,parse/* parseManifest */.Ng)(document);
    const [only, ...more] = resources;
    if (only && more.length === 0) {
        parsed.set(digest, new WeakRef(only.body));
        forgotten.register(only.body, digest);
    }
    return resources;
}

// EXTERNAL MODULE: ./lib/manifest/resource.js
var resource = __webpack_require__(34945);
;// CONCATENATED MODULE: ./lib/manifest/pairs.js




/** The objects that differ between two manifests. Key order, quoting, comments and the order of objects do not count. */
function changedPairs(before, after, options) {
    const [oldDocuments, newDocuments] = [(0,parse/* splitManifest */.yV)(before), (0,parse/* splitManifest */.yV)(after)].map((all) => all.map(withOneLineEnd));
    const old = byKey(without(oldDocuments, newDocuments), options);
    const fresh = byKey(without(newDocuments, oldDocuments), options);
    return [...new Set([...fresh.keys(), ...old.keys()])]
        .map((key) => ({ key, before: old.get(key), after: fresh.get(key) }))
        .filter((pair) => !(0,external_node_util_.isDeepStrictEqual)(pair.before?.body, pair.after?.body));
}
/** The same for every version of a kind's API, since those are one object to the cluster. */
function objectKey({ apiVersion, kind, namespace, name }, defaultNamespace) {
    return [(0,resource/* groupOf */.F)(apiVersion), kind, namespace || defaultNamespace, name].join('/');
}
function isTest({ hooks }) {
    return hooks.length > 0 && hooks.every((event) => event.startsWith('test'));
}
/** A slice shares the manifest's memory, whereas a joined text is a copy that every value parsed from it keeps alive. */
function withOneLineEnd(document) {
    const { length } = document.trimEnd();
    return document[length] === '\n' ? document.slice(0, length + 1) : `${document.slice(0, length)}\n`;
}
function without(documents, others) {
    const shared = new Set(others);
    return documents.filter((document) => !shared.has(document));
}
function resourcesIn(document, { stripTrailingCr }) {
    const source = /^# Source: (.*)/.exec(document)?.[1];
    // An escaped `\r` in a quoted value is data that reaches the cluster, so only the text's own line ends go.
    const text = stripTrailingCr ? document.replaceAll('\r\n', '\n') : document;
    return parseDocumentOnce(text).map((resource) => ({ ...resource, source }));
}
function byKey(documents, options) {
    const resources = new Map();
    for (const resource of documents.flatMap((document) => resourcesIn(document, options))) {
        if (isTest(resource) ? !options.includeTests || options.noHooks : options.noHooks && resource.hooks.length > 0)
            continue;
        // Hooks for different events may share a name.
        let key = objectKey(resource, options.namespace);
        while (resources.has(key))
            key += '+';
        resources.set(key, resource);
    }
    return resources;
}


/***/ }),

/***/ 98068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ amountOf),
/* harmony export */   T: () => (/* binding */ isSameAmount)
/* harmony export */ });
const QUANTITY = /^([-+]?(?:\d+\.?\d*|\.\d+))(?:[eE]([-+]?\d+)|([KMGTPE])i|([numkMGTPE]))?$/;
const POWERS_OF_TEN = { n: -9, u: -6, m: -3, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18 };
const HOLDS_QUANTITIES = /\.(resources|requests|limits|hard|capacity|overhead|sizeLimit|divisor|averageValue|target)\b/;
/** The amount that a Kubernetes quantity such as `500m` or `1.5Gi` stands for. */
function amountOf(value) {
    if (typeof value === 'number')
        return value;
    const [, digits, exponent, binary, decimal = ''] = (typeof value === 'string' && QUANTITY.exec(value)) || [];
    if (digits === undefined)
        return undefined;
    if (binary)
        return Number(digits) * 1024 ** ('KMGTPE'.indexOf(binary) + 1);
    return Number(`${digits}e${exponent ?? POWERS_OF_TEN[decimal] ?? 0}`);
}
/** Whether two spellings at this path are one amount. Elsewhere `1.0` and `1` are different text. */
function isSameAmount(path, one, other) {
    return HOLDS_QUANTITIES.test(path) && amountOf(one) !== undefined && amountOf(one) === amountOf(other);
}


/***/ }),

/***/ 34945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ groupOf)
/* harmony export */ });
/** The API group: empty for the core group. */
function groupOf(apiVersion) {
    return apiVersion.includes('/') ? apiVersion.slice(0, apiVersion.indexOf('/')) : '';
}


/***/ }),

/***/ 78104:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ imagesOf),
/* harmony export */   P: () => (/* binding */ isVersionLabel)
/* harmony export */ });
const VERSION_LABEL = /^(\.spec(\.jobTemplate)?(\.spec)?(\.template)?)?\.metadata\.labels(\.chart|\["(helm\.sh\/chart|app\.kubernetes\.io\/version)"\])$/;
function isVersionLabel({ path, before, after }) {
    return VERSION_LABEL.test(path) && before !== undefined && after !== undefined;
}
/** Both sides of a change to an image. Operators' custom resources name their images as pods do. */
function imagesOf({ path, before, after }) {
    const isImage = /^\.spec.*\.image$/.test(path) && typeof before === 'string' && typeof after === 'string';
    return isImage ? [parseImage(before), parseImage(after)] : undefined;
}
function parseImage(text) {
    const [, repository = '', tag = ''] = /^(.*?)(?::([^:/@]*))?(?:@[^/]*)?$/s.exec(text) ?? [];
    return { repository, tag };
}


/***/ }),

/***/ 8603:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ listField),
/* harmony export */   L5: () => (/* binding */ parseFields),
/* harmony export */   M8: () => (/* binding */ textField),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69036);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14391);
/* harmony import */ var _lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);
/* harmony import */ var _lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27160);




// Helm's own files are read as text, so that a version such as `1.10` keeps its last digit.
function parseFields(bytes, path, secret = false) {
    return (0,_lang_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlNodes */ .wZ)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz)({ ...(0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes, path), secret }), 'helm')[0];
}
function field(node, key) {
    return node?.kind === 'mapping' ? node.entries.findLast((entry) => entry.key.text === key)?.value : undefined;
}
/** Empty for anything but a scalar with a value. */
function textOf(node) {
    return node?.kind === 'scalar' && !(0,_lang_yaml_scalar_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullNode */ .uc)(node) ? node.text : '';
}
function textField(node, key) {
    return textOf(field(node, key));
}
function listField(node, key) {
    const list = field(node, key);
    return list?.kind === 'sequence' ? list.items : [];
}


/***/ }),

/***/ 65998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ placesOfDeployed),
/* harmony export */   n: () => (/* binding */ placesOfDrift)
/* harmony export */ });
/* harmony import */ var _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32318);
/* harmony import */ var _guess_dropped_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36745);


/**
 * For a comparison whose new side is made from the deployed release too, as under `reuseValues`. It may hold secrets
 * that the helmfile has dropped, so a field that held one is hidden whole unless today's secrets account for it.
 */
function placesOfDeployed(places, redactor) {
    return {
        ...places,
        fresh(object, path, text) {
            const located = [places.fresh, places.old].flatMap((locate) => locate?.(object, path, text) ?? []);
            const suspected = places.suspected?.(text) ?? [];
            if (!places.heldSecret?.(object, path, text))
                return [...located, ...suspected];
            const known = [
                ...located,
                ...redactor.find(text),
                ...(located.length > 0 ? [] : (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSpans */ .cK)(text, places.oldWords ?? [])),
            ];
            return known.length > 0 && !places.mayHaveDropped ? [...known, ...suspected] : [{ start: 0, end: text.length }];
        },
    };
}
/**
 * For a drift, whose old side is a live object that somebody edited. They may have copied a short secret to another
 * field, so it is hidden wherever it stands as a word. A secret that they typed in can only be guessed.
 */
function placesOfDrift(places, redactor) {
    const words = places.oldWords?.filter((word) => !/^(true|false|\d\d?)$/.test(word)) ?? [];
    return {
        ...placesOfDeployed(places, redactor),
        old: (object, path, text) => [
            ...(places.old?.(object, path, text) ?? []),
            ...(0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSpans */ .cK)(text, words),
            ...(0,_guess_dropped_js__WEBPACK_IMPORTED_MODULE_0__/* .likelySecrets */ .gc)({ path, text, today: undefined }).flatMap((secret) => (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .occurrences */ .T5)(text, secret)),
        ],
    };
}


/***/ }),

/***/ 32683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ maskPair)
});

// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/secrets/redact/guesses.js
var guesses = __webpack_require__(35294);
// EXTERNAL MODULE: ./lib/secrets/redact/spans.js
var redact_spans = __webpack_require__(32318);
// EXTERNAL MODULE: ./lib/secrets/secret-data.js
var secret_data = __webpack_require__(5074);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
;// CONCATENATED MODULE: ./lib/pipeline/mask/both-sides.js


/**
 * Both sides of a change, with their leaves and keys replaced. They are walked together, so each field is looked at once.
 * What has nothing to hide is not copied.
 */
function withHidden(old, fresh, hiding, path = '') {
    const [isOldDeep, isNewDeep] = [(0,fields/* isContainer */.u_)(old), (0,fields/* isContainer */.u_)(fresh)];
    if (!isOldDeep && !isNewDeep)
        return hiding.leaves(path, { old, new: fresh });
    if (isOldDeep !== isNewDeep && (isOldDeep ? fresh : old) !== undefined)
        return { old: withHidden(old, undefined, hiding, path).old, new: withHidden(undefined, fresh, hiding, path).new };
    const [oldChildren, newChildren] = [(0,fields/* childrenOf */.LU)(old), (0,fields/* childrenOf */.LU)(fresh)];
    const isAligned = oldChildren.length === newChildren.length && oldChildren.every(({ step }, at) => step === newChildren[at]?.step);
    const indexes = isAligned ? undefined : new Map(oldChildren.map(({ step }, at) => [step, at]));
    const paired = [];
    const newItems = newChildren.map(({ step, value }, at) => {
        const partner = indexes ? indexes.get(step) : at;
        const both = withHidden(partner === undefined ? undefined : oldChildren[partner]?.value, value, hiding, path + step);
        if (partner !== undefined)
            paired[partner] = both.old;
        return both.new;
    });
    const oldItems = oldChildren.map(({ step, value }, at) => at in paired ? paired[at] : withHidden(value, undefined, hiding, path + step).old);
    const names = (0,json/* isObject */.Gv)(old) || (0,json/* isObject */.Gv)(fresh) ? hiding.keys(path, { old: keysIn(old), new: keysIn(fresh) }) : undefined;
    return {
        old: rebuilt(old, oldChildren, oldItems, names?.old),
        new: rebuilt(fresh, newChildren, newItems, names?.new),
    };
}
function keysIn(value) {
    return (0,json/* isObject */.Gv)(value) ? Object.keys(value) : [];
}
function rebuilt(value, children, items, names) {
    const isKept = ({ key, value: child }, at) => Object.is(child, items[at]) && (names?.get(String(key)) ?? key) === key;
    if (!(0,fields/* isContainer */.u_)(value) || children.every(isKept))
        return value;
    if (Array.isArray(value))
        return items;
    return Object.fromEntries(children.map(({ key }, at) => [names?.get(String(key)) ?? key, items[at]]));
}

// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/secrets/redact/inner-values.js
var inner_values = __webpack_require__(32010);
// EXTERNAL MODULE: ./lib/secrets/redact/redactor.js + 1 modules
var redact_redactor = __webpack_require__(76832);
;// CONCATENATED MODULE: ./lib/pipeline/mask/changed-keys.js
/**
 * Says which keys differ in a document that a Secret holds, and never their values. A key may be a secret too, as a
 * user's name in a password file is, so one is named only if it stands in plain in git or in the chart.
 */





const MAX_NAMED = 8;
/** Aliases can expand without bound. */
const MAX_NODES = 50_000;
/** Such as `changed: smtp.host; added: smtp.port`. Empty if either text is no document, or no key can be named. */
function changedKeys(old, fresh, redactor) {
    if (!(0,inner_values/* isDocument */.wz)(old) || !(0,inner_values/* isDocument */.wz)(fresh))
        return '';
    const [before, after] = [byPath(old), byPath(fresh)];
    if (before.size === 0 || after.size === 0)
        return '';
    const groups = {
        changed: [...after].filter(([id, [, text]]) => before.has(id) && before.get(id)?.[1] !== text),
        added: [...after].filter(([id]) => !before.has(id)),
        removed: [...before].filter(([id]) => !after.has(id)),
    };
    const isShown = (key) => redactor.isPlain(key) && !redactor.mayHoldSecret(key);
    const nameOf = (path) => path
        .map((step) => (typeof step === 'number' ? `[${step}]` : `.${isShown(step) ? step : redact_redactor/* MASK */.v}`))
        .join('')
        .replace(/^\./, '');
    const said = Object.entries(groups).flatMap(([word, leaves]) => {
        const names = [...new Set(leaves.map(([, [path]]) => nameOf(path)))];
        const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
        return names.length > 0 ? `${word}: ${names.slice(0, MAX_NAMED).join(', ')}${more}` : [];
    });
    const paths = Object.values(groups).flatMap((leaves) => leaves.flatMap(([, [path]]) => path));
    return paths.some((step) => typeof step === 'string' && isShown(step)) ? said.join('; ') : '';
}
function byPath(text) {
    const leaves = new Map();
    for (const [path, value] of yamlLeaves(text) ?? assignments(text)) {
        const id = JSON.stringify(path);
        leaves.set(id, [path, `${leaves.get(id)?.[1] ?? ''}\n${value}`]);
    }
    return leaves;
}
/** For JSON too. Undefined for any other text. */
function yamlLeaves(text) {
    const leaves = [];
    let nodes = 0;
    const visit = (node, path) => {
        if (++nodes > MAX_NODES)
            return;
        if (node.kind === 'scalar')
            leaves.push([path, node.text]);
        else if (node.kind === 'sequence')
            for (const [index, item] of node.items.entries())
                visit(item, [...path, index]);
        else
            for (const { key, value } of node.entries)
                visit(value, [...path, key.text]);
    };
    try {
        for (const root of (0,parse/* parseYamlNodes */.wZ)((0,source/* sourceOf */.vz)({ path: 'text', text, secret: true })))
            visit(root, []);
    }
    catch (error) {
        return (0,ignore_user_error/* ignoreUserError */.G)(error);
    }
    if (nodes > MAX_NODES)
        return [];
    return leaves.some(([path]) => path.some((step) => typeof step === 'string')) ? leaves : undefined;
}
/** The `key = value` lines of dotenv, INI, TOML and properties files, each under its `[section]`. */
function assignments(text) {
    let section = [];
    return text.split('\n').flatMap((line) => {
        const [, heading] = /^\s*\[+([\w./-]+)\]+\s*$/.exec(line) ?? [];
        if (heading)
            section = [heading];
        const [, key, value = ''] = /^\s*(?:export +)?([\w./-]+)\s*=(.*)/.exec(line) ?? [];
        return key ? [[[...section, key], value.trim()]] : [];
    });
}

// EXTERNAL MODULE: ./lib/pipeline/mask/map-keys.js
var map_keys = __webpack_require__(61978);
// EXTERNAL MODULE: ./lib/pipeline/mask/old-text.js
var old_text = __webpack_require__(11740);
;// CONCATENATED MODULE: ./lib/pipeline/mask/mask-pair.js
/**
 * Hides the secrets on both sides of one object's change. Every diff passes through `maskPair`, so start reading here.
 *
 * A field's text is hidden for one of five reasons:
 *
 * 1. It is the data of a Secret. Of a document there, `changed-keys.ts` names the keys that changed.
 * 2. The redactor finds a secret of this run in it, in any encoding (`secrets/redact/redactor.ts`).
 * 3. A secret that is too short to search for went there. `probe.ts` learns that by changing it and rendering again.
 * 4. It is on the old side of a live diff, in a field that held a secret, and the new text does not share it
 *    (`old-text.ts`). `record-fields.ts` notes such fields at each deploy, and `deployed-secrets.ts` reads the old
 *    secrets out of the values that Helm stored.
 * 5. Another tool deployed it, it is gone, and it may have been a secret (`guess-dropped.ts`).
 *
 * `release-places.ts` gathers 3 to 5 for a release, as `SecretPlaces`. `deployed-places.ts` widens them for a drift and for
 * reused values. A map's keys are hidden for the same reasons (`map-keys.ts`).
 *
 * Logs have no fields, so the redactor alone guards them. `before-helm-output.ts` and `before-hook-output.ts` tell it the
 * secrets that only the cluster knows. docs/reference/masking.md lists what none of this can catch.
 */








/** A Secret's data, and the copy of it that `kubectl apply` leaves in an annotation. */
const SECRET_DATA = /^\.(data|stringData)($|[.[])|last-applied-configuration/;
/** A reviewer has to see which object is removed, so a doubtful guess does not hide its name. */
const OBJECT_NAME = /^\.metadata\.name(space)?$/;
/** Hides the secrets on both sides of a change. A reader still learns that one changed, but not its length. */
function maskPair(pair, redactor, places = {}) {
    const { before, after } = pair;
    for (const side of pair.unfolded ?? [before, after])
        (0,secret_data/* registerObjectSecrets */.Wk)(side?.body, redactor);
    const isSecretObject = (after ?? before)?.kind === 'Secret';
    // Objects that share a name are told apart by `+` signs, which the record and the probe do not have.
    const object = pair.key.replace(/\++$/, '');
    // A CRD says the same thing many times over, and each text is searched only once.
    const searched = new once/* Once */.a();
    const secretsOf = (text) => searched.get(text, () => secretsIn(text, redactor));
    const markNew = (path, text) => ({
        text,
        spans: [...secretsOf(text), ...(places.fresh?.(object, path, text) ?? [])],
    });
    const markOld = (path, text, fresh) => {
        if (text === fresh?.text)
            return fresh;
        const known = [...secretsOf(text), ...(places.old?.(object, path, text) ?? [])];
        const suspect = OBJECT_NAME.test(path) ? places.suspectedInName : places.suspected;
        const suspected = (suspect?.(text) ?? []).filter(({ start, end }) => !fresh?.text.includes(text.slice(start, end)));
        // A long secret is not recorded in the manifest, and another tool records none. The new text's secret tells of those.
        const heldSecret = !places.isOldLoaded && (fresh?.spans.length || places.heldSecret?.(object, path, text));
        const { kept, unshared } = heldSecret ? (0,old_text/* spansOfOldText */.b)(text, fresh) : { kept: [], unshared: [] };
        const secrets = [...known, ...kept];
        const unknown = [...suspected, ...unshared];
        return { text, spans: [...secrets, ...unknown], secrets, unknown };
    };
    const leaves = (path, both) => {
        if (path === '.apiVersion' || path === '.kind')
            return both;
        const [oldText, newText] = [textOf(both.old), textOf(both.new)];
        const changed = oldText !== undefined && newText !== undefined && oldText !== newText;
        const each = (shown) => ({
            old: oldText === undefined ? both.old : shown('old'),
            new: newText === undefined ? both.new : shown('new'),
        });
        if (isSecretObject && SECRET_DATA.test(path)) {
            if (!changed)
                return each(() => redact_spans/* MASK */.v5);
            const keys = changedKeys(decoded(path, oldText), decoded(path, newText), redactor);
            return { old: redact_spans/* MASK */.v5 + labelOf('old'), new: `${redact_spans/* MASK */.v5}${labelOf('new')} ${keys}`.trimEnd() };
        }
        const fresh = newText === undefined ? undefined : markNew(path, newText);
        const old = oldText === undefined ? undefined : markOld(path, oldText, fresh);
        if (!old?.spans.length && !fresh?.spans.length)
            return both;
        const edit = old && fresh && editBesideSecrets(old, fresh);
        if (edit)
            return edit;
        return each((side) => {
            const [own, other] = side === 'old' ? [old, fresh] : [fresh, old];
            return own?.spans.length ? mask_pair_hidden(own, changed ? other : undefined, side) : both[side];
        });
    };
    const masked = withHidden(before?.body, after?.body, { leaves, keys: keyHiding(object, secretsOf, places) });
    return { before: masked.old, after: masked.new };
}
function textOf(leaf) {
    return leaf === undefined || leaf === null ? undefined : String(leaf);
}
/** A mask inside a longer name would let a reader guess a secret that is a word, so it covers the whole name. */
function secretsIn(text, redactor) {
    const isWord = ({ start, end }) => (0,guesses/* looksLikeName */.FP)(text.slice(start, end).toLowerCase());
    return redactor.find(text).map((span) => (isWord(span) ? (0,redact_spans/* nameAround */.dv)(text, span) : span));
}
function decoded(path, text) {
    return path.startsWith('.data') ? Buffer.from(text, 'base64').toString() : text;
}
/** How both sides read if the text around the secrets changed and they did not, so that neither claims a new secret. */
function editBesideSecrets({ text, secrets = [], unknown = [] }, fresh) {
    if (unknown.length === 0 || !(0,old_text/* keepsSecrets */.s)(text, fresh))
        return undefined;
    const shown = { old: (0,redact_spans/* maskApart */.Tx)(text, [secrets, unknown]), new: (0,redact_spans/* replaceSpans */.Gg)(fresh.text, fresh.spans) };
    return shown.old === shown.new ? undefined : shown;
}
/** The masked text. A line whose secret the other side lacks ends in `(old secret)` or `(new secret)`, to show the change. */
function mask_pair_hidden({ text, spans }, other, side) {
    const plain = (0,redact_spans/* replaceSpans */.Gg)(text, spans);
    if (!other?.spans.length)
        return plain;
    const label = labelOf(side);
    const theirs = new Set((0,redact_spans/* joinSpans */.kU)(other.text, other.spans).map(({ start, end }) => other.text.slice(start, end)));
    // A NUL marks each secret that differs, until its line's end is known.
    const flagged = (0,redact_spans/* replaceSpans */.Gg)(text, spans, ({ start, end }) => theirs.has(text.slice(start, end)) ? redact_spans/* MASK */.v5 : `${redact_spans/* MASK */.v5}\0`);
    if (flagged !== plain)
        return flagged.replace(/\0.*/g, (rest) => rest.replaceAll('\0', '') + label);
    return plain === (0,redact_spans/* replaceSpans */.Gg)(other.text, other.spans) ? plain.replace(/\s*$/, `${label}$&`) : plain;
}
/** How the keys of the map at a path are shown. */
function keyHiding(object, secretsOf, places) {
    return (path, keys) => {
        // Kubernetes chooses the keys of these two.
        if (path === '' || path === '.metadata')
            return undefined;
        const field = (0,map_keys/* keysField */.L0)(path);
        const located = (text, locate) => [
            ...secretsOf(text),
            ...(locate?.(object, field, text) ?? []),
        ];
        // A key that both sides have is hidden as on the new side, so most maps need only one search.
        const keepsAll = keys.old.every((key, at) => key === keys.new[at]);
        if (keepsAll && located((0,map_keys/* keysText */._n)(keys.new), places.fresh).length === 0)
            return undefined;
        const fresh = (0,map_keys/* markKeys */._C)(keys.new, (text) => located(text, places.fresh));
        const known = (0,map_keys/* markKeys */._C)(keys.old, (text) => [...located(text, places.old), ...(places.suspected?.(text) ?? [])]);
        const heldSecret = (0,map_keys/* gainsSecretKey */.O$)(fresh, known) || places.heldSecret?.(object, field, (0,map_keys/* keysText */._n)([...known.keys()]));
        const old = (0,map_keys/* markOldKeys */.h)(known, fresh, !places.isOldLoaded && heldSecret === true);
        return { old: (0,map_keys/* keyNames */.mu)(old, fresh, labelOf('old')), new: (0,map_keys/* keyNames */.mu)(fresh, old, labelOf('new')) };
    };
}
function labelOf(side) {
    return ` (${side} secret)`;
}


/***/ }),

/***/ 81695:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G1: () => (/* binding */ placesAgainstCluster),
/* harmony export */   hK: () => (/* binding */ holdsSecret),
/* harmony export */   jU: () => (/* binding */ shortSecretsOfNextRevision),
/* harmony export */   nF: () => (/* binding */ placesAgainstRevision)
/* harmony export */ });
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25896);
/* harmony import */ var _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32318);
/* harmony import */ var _helmfile_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(41193);
/* harmony import */ var _helmfile_lazy_secrets_secrets_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19488);
/* harmony import */ var _release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64389);
/* harmony import */ var _release_labels_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86995);
/* harmony import */ var _release_render_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18966);
/* harmony import */ var _deployed_places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65998);
/* harmony import */ var _deployed_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97601);
/* harmony import */ var _map_keys_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61978);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93719);
/* harmony import */ var _values_if_possible_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24613);












/** For a comparison with the deployed release. It also tells the redactor that release's secrets. */
async function placesAgainstCluster(located, nextRevision, services) {
    const short = nextRevision && (await shortSecretsOfNextRevision(located, nextRevision, services));
    const deployed = located.latest?.lastDeployed ?? located.latest;
    if (!deployed)
        return { fresh: short?.locate };
    const record = (0,_release_labels_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .recordInLabels */ .aC)(deployed.labels);
    const isKnown = record && !(0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .isForeign */ .jq)(deployed);
    // The revision may hold a secret of the environment that no template reads any more.
    if ((0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .isForeign */ .jq)(deployed))
        await (0,_helmfile_lazy_secrets_secrets_file_js__WEBPACK_IMPORTED_MODULE_1__/* .openIfPossible */ .Hp)((0,_helmfile_lazy_secrets_environment_js__WEBPACK_IMPORTED_MODULE_10__/* .closedFilesOf */ .z3)(located.state.environment));
    const values = nextRevision?.prepared.values ?? (isKnown ? undefined : await (0,_values_if_possible_js__WEBPACK_IMPORTED_MODULE_8__/* .valuesIfPossible */ .Z)(located, services));
    const isWorthReading = values && (record || short || (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .isForeign */ .jq)(deployed) || holdsSecret(values, services));
    const today = isWorthReading
        ? (0,_places_js__WEBPACK_IMPORTED_MODULE_7__/* .markedFields */ .Wu)(_places_js__WEBPACK_IMPORTED_MODULE_7__/* .VALUES */ .tT, (0,_places_js__WEBPACK_IMPORTED_MODULE_7__/* .valueTextsOf */ .td)(values), short?.locate, services.redactor)
        : new Map();
    const earlier = await (0,_deployed_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .registerDeployedSecrets */ .r)(deployed, today, services.redactor);
    const recorded = (0,_places_js__WEBPACK_IMPORTED_MODULE_7__/* .recordedFields */ ._K)(deployed.labels);
    const current = nextRevision ? (short?.texts ?? []) : services.redactor.shortSecrets;
    const oldWords = [...earlier.short, ...current];
    // Without a record of this very revision, a short secret counts wherever it stands as a word.
    const words = record?.revision === deployed.revision ? [] : oldWords;
    const places = {
        fresh: short?.locate,
        old: (_object, _path, text) => (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_11__/* .wordSpans */ .cK)(text, words),
        suspected: (text) => earlier.suspects.find(text),
        suspectedInName: (text) => earlier.unshared.find(text),
        oldWords,
        heldSecret: (object, path, text) => recorded?.(object, path, text) || (!(0,_map_keys_js__WEBPACK_IMPORTED_MODULE_6__/* .isKeysField */ .j2)(path) && earlier.changedLines.holdsSecret(text)),
        // What a patch brought in is not among the stored values, so nothing tells whether it has changed.
        mayHaveDropped: earlier.mayHaveDropped || nextRevision?.prepared.chart.isPatched,
    };
    return (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .valuesReuse */ .zL)(located.settings) !== 'reset' ? (0,_deployed_places_js__WEBPACK_IMPORTED_MODULE_4__/* .placesOfDeployed */ .c)(places, services.redactor) : places;
}
/** For a comparison with a git revision. Both sides are loaded and probed, so nothing is guessed. */
async function placesAgainstRevision(base, head, namespace) {
    const [old, fresh] = await Promise.all([base, head].map((side) => side && shortSecretsOf({ ...side, namespace, render: (variant) => (0,_release_render_js__WEBPACK_IMPORTED_MODULE_3__/* .renderOffline */ .k5)(variant, side.services) })));
    return { old: old?.locate, fresh: fresh?.locate, isOldLoaded: true };
}
function holdsSecret({ documents, assignments }, { redactor }) {
    const texts = [...documents.map(({ source }) => source.text), ...assignments.map(({ value }) => value)];
    return texts.some((text) => redactor.holdsSecret(text));
}
function shortSecretsOfNextRevision({ namespace }, { prepared, renderVariant }, services) {
    return shortSecretsOf({ prepared, services, namespace, render: renderVariant });
}
async function shortSecretsOf(probed) {
    if (probed.services.redactor.shortSecrets.size === 0)
        return undefined;
    return (await Promise.all(/* import() */[__webpack_require__.e(6378), __webpack_require__.e(6733)]).then(__webpack_require__.bind(__webpack_require__, 11428))).findShortSecrets(probed);
}


/***/ }),

/***/ 24613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ valuesIfPossible)
/* harmony export */ });
/* harmony import */ var _base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53948);
/* harmony import */ var _helmfile_modes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15977);
/* harmony import */ var _helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81790);



/** For a command that wants the values only to learn their secrets. None that fails stops it, and no program is run. */
function valuesIfPossible({ state, release }, { host }) {
    return (0,_helmfile_release_values_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveReleaseValues */ .U)(state, release, (0,_helmfile_modes_js__WEBPACK_IMPORTED_MODULE_1__/* .inMode */ .BE)(host, 'learnSecrets')).catch(_base_errors_ignore_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreUserError */ .G);
}


/***/ }),

/***/ 18247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j9: () => (/* binding */ planAgainstCluster),
  XC: () => (/* binding */ planOf),
  ek: () => (/* binding */ planStep)
});

// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/progress.js
var system_progress = __webpack_require__(50088);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/pipeline/mask/release-places.js
var release_places = __webpack_require__(81695);
// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/next-revision.js + 2 modules
var next_revision = __webpack_require__(96833);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/selection.js + 1 modules
var selection = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/pipeline/plan/changes.js
var plan_changes = __webpack_require__(53793);
// EXTERNAL MODULE: ./lib/pipeline/plan/diff-args.js
var diff_args = __webpack_require__(44327);
// EXTERNAL MODULE: ./lib/pipeline/plan/options.js
var plan_options = __webpack_require__(23098);
// EXTERNAL MODULE: ./lib/manifest/crds.js
var crds = __webpack_require__(4985);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/plan/holders.js
var plan_holders = __webpack_require__(79007);
// EXTERNAL MODULE: ./lib/pipeline/plan/unmasked.js
var unmasked = __webpack_require__(51548);
;// CONCATENATED MODULE: ./lib/pipeline/plan/risks/custody.js



/**
 * Marks the removed objects that will stay in the cluster, by the rule of `deploy/handovers/spare.ts`. They lose no
 * data, and it is no risk to take over what its owner drops in the same run.
 */
function withCustody(plan, own, all) {
    if (own.removals.length === 0 && own.takes.length === 0)
        return plan;
    const others = all.filter((other) => other !== own && other.server === own.server);
    const drops = (holder, object) => others.some(({ release, removals }) => release === holder && removals.some(({ live }) => (0,plan_holders/* refersTo */.zA)(object, own.namespace, live)));
    const survival = ({ live, isKept, wasNeverTaken, holders }) => {
        if (isKept)
            return { kept: true };
        const taker = others.find(({ takes, namespace }) => takes.some((entry) => (0,plan_holders/* refersTo */.zA)(entry, namespace, live)));
        // Where every holder drops it in this run, the last of them deletes it.
        const keptFor = taker?.release ?? holders.find((holder) => !drops(holder, live)) ?? (wasNeverTaken ? '' : undefined);
        return keptFor === undefined ? undefined : { kept: true, keptFor };
    };
    const changes = plan.changes.map((change) => {
        const removal = change.change === 'remove' && !change.hook && own.removals.find((one) => isSame(one.change, (0,unmasked/* realRefOf */.l)(change)));
        return removal ? { ...change, ...survival(removal) } : change;
    });
    // A risk has only the masked name, which several objects may share.
    const isSettled = (kind, change) => kind === 'data-loss' || kind === 'leftover'
        ? change.kept === true && !changes.some((twin) => (0,plan_plan/* isRemoved */.RX)(twin) && isSame(twin, change))
        : kind === 'ownership' && drops(change.takenFrom, (0,unmasked/* realRefOf */.l)(change));
    const risks = plan.risks?.filter(({ kind, object }) => !changes.some((change) => object && isSame(change, object) && isSettled(kind, change)));
    return { ...plan, changes, risks };
}
function isSame(one, other) {
    return one.kind === other.kind && one.name === other.name && one.namespace === other.namespace;
}

// EXTERNAL MODULE: ./lib/pipeline/plan/risks/plain.js + 4 modules
var plain = __webpack_require__(32544);
;// CONCATENATED MODULE: ./lib/pipeline/plan/risks/across.js




/** Drops the risks that the run itself takes away: it brings the missing CRD, or first removes the object in the way. */
function settleRisks(planned) {
    const all = planned.flatMap(({ custody }) => custody ?? []);
    const steps = planned.map((step) => step.custody ? { ...step, plan: withCustody(step.plan, step.custody, all) } : step);
    return steps.map(({ plan }, position) => {
        if (!plan.risks)
            return plan.action === 'uninstall' ? (0,plain/* withPlainRisks */.t)(plan) : plan;
        const isHere = (other) => other.plan.context === plan.context;
        const isSettled = ({ kind, object }) => {
            if (!object)
                return false;
            if (kind === 'api-not-served')
                return steps.some((other) => isHere(other) && brings(other, object, plan));
            const goesFirst = (other, index) => index < position || other.plan.action === 'uninstall';
            return (kind === 'ownership' &&
                steps.some((other, index) => isHere(other) && goesFirst(other, index) && deletes(other.plan, object)));
        };
        return { ...plan, risks: plan.risks.filter((risk) => !isSettled(risk)) };
    });
}
/** Helm checks all of a release's objects before it creates one, so a CRD among its own templates comes too late. */
function brings(step, object, user) {
    const isHook = user.changes.some((change) => change.hook && isSame(change, object));
    const templated = step.plan === user && !isHook ? [] : step.plan.changes.flatMap(({ after }) => (0,crds/* apisOf */.nF)(after));
    return [...(step.brings?.() ?? []), ...templated].includes(`${object.apiVersion}/${object.kind}`);
}
function deletes({ changes }, object) {
    return changes.some((change) => (0,plan_plan/* isRemoved */.RX)(change) && isSame(change, object));
}

// EXTERNAL MODULE: ./lib/pipeline/plan/state.js
var plan_state = __webpack_require__(93282);
// EXTERNAL MODULE: ./lib/pipeline/plan/step.js
var plan_step = __webpack_require__(44624);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/observe.js
var observe = __webpack_require__(54220);
// EXTERNAL MODULE: ./lib/pipeline/plan/drift/owners.js
var owners = __webpack_require__(92046);
;// CONCATENATED MODULE: ./lib/pipeline/plan/take-over.js




/** For an object that is new to a release with `takeOwnership`. Undefined where the cluster has none of that name. */
async function takenOver(declared, located) {
    const live = await (0,plan_holders/* readLive */.p9)(declared, located, { metadataOnly: false });
    if (!live)
        return undefined;
    const replaced = located.helm.version.major === 4 && located.settings.serverSide !== 'false';
    const body = (0,observe/* observe */.l)(declared.body, inTermsOf(declared.body, live.body), replaced ? appliedByHelm(live.body) : []);
    const owner = (0,plan_holders/* ownerOf */.bf)(live);
    return { before: { ...declared, body }, from: owner === (0,plan_holders/* holderName */.iY)(located) ? '' : owner };
}
/**
 * Every release applies as the same field manager, so a server-side apply removes the fields that only the former
 * release set. `observe` shows undeclared fields only if a person set them, hence the other name.
 */
function appliedByHelm(live) {
    return (0,json/* listAt */.gT)(live, 'metadata', 'managedFields').flatMap((entry) => {
        const fields = (0,json/* dig */.rO)(entry, 'fieldsV1');
        const isApplied = (0,owners/* isHelm */.$j)((0,json/* textAt */.$6)(entry, 'manager')) && (0,json/* textAt */.$6)(entry, 'operation') === 'Apply';
        return isApplied && (0,json/* isObject */.Gv)(fields) ? { manager: 'kubectl', fields } : [];
    });
}
/** The server keeps all of a Secret under `data`, also what a manifest gives as `stringData`. */
function inTermsOf({ kind, stringData }, live) {
    if (kind !== 'Secret' || !(0,json/* isObject */.Gv)(stringData) || !(0,json/* isObject */.Gv)(live.data))
        return live;
    const entries = Object.entries(live.data);
    const isText = (key) => Object.hasOwn(stringData, key);
    const decoded = entries.map(([key, value]) => [key, Buffer.from(String(value), 'base64').toString()]);
    return {
        ...live,
        data: Object.fromEntries(entries.filter(([key]) => !isText(key))),
        stringData: Object.fromEntries(decoded.filter(([key]) => isText(key))),
    };
}

// EXTERNAL MODULE: ./lib/pipeline/plan/unchanged.js
var unchanged = __webpack_require__(42477);
;// CONCATENATED MODULE: ./lib/pipeline/plan/against-cluster.js
















/**
 * Compares the selected releases with the deployed ones. Call it after their `prepare` hooks. `finish` gets each step
 * as soon as it is planned, so that its renders do not wait for the slowest release.
 */
async function planAgainstCluster(batch, options, services, finish = (step) => step) {
    const located = await (0,deployed/* locateReleases */.tQ)((0,selection/* targetsOf */.QR)(batch), options, services);
    const progress = { doing: 'Comparing', log: services.runtime.log };
    return (0,system_progress/* mapWithProgress */.u)(located, options.concurrency, progress, async (one) => finish(await planStep(one, options, services)));
}
function planOf(environment, steps) {
    const kind = steps.some(({ plan }) => plan.unchecked) ? 'live' : 'deployed';
    return { environment, comparison: { kind }, releases: settleRisks(steps), notes: [] };
}
async function planStep(located, options, services) {
    const compared = await compareWithDeployed(located, options, services);
    const places = () => (0,release_places/* placesAgainstCluster */.G1)(located, compared.nextRevision, services);
    const compare = { ...(0,plan_options/* compareOptions */.Uq)(located, located.namespace, options, services), places };
    const isDrift = (0,diff_args/* wantsDrift */.Hs)(located, options, services.runtime.env);
    return (0,prepare/* aboutRelease */.nC)(located, async () => {
        let step = isDrift ? await (await __webpack_require__.e(/* import() */ 690).then(__webpack_require__.bind(__webpack_require__, 80690))).withDrift(compared, compare) : compared;
        if (!step.nextRevision)
            return step;
        // Only a release that was rendered has risks. One that was skipped costs nothing here, unless a flag asks for more.
        const looksAtCrds = !(0,settings/* skipsCrds */.lB)(located.settings) && (located.settings.upgradeCrds || isDrift || step.plan.risks);
        if (looksAtCrds) {
            const { withCrdRisk, withCrdUpgrades } = await __webpack_require__.e(/* import() */ 9071).then(__webpack_require__.bind(__webpack_require__, 59071));
            step = await (located.settings.upgradeCrds
                ? withCrdUpgrades(step, compare, services)
                : withCrdRisk(step, isDrift, services));
        }
        if (compared.plan.risks && (0,plan_step/* runsHelm */.$u)(step))
            step = await (await __webpack_require__.e(/* import() */ 6688).then(__webpack_require__.bind(__webpack_require__, 6688))).withUnservedApis(step, services.redactor);
        if (!options.checkImages)
            return step;
        return { ...step, plan: await (await __webpack_require__.e(/* import() */ 285).then(__webpack_require__.bind(__webpack_require__, 285))).withImageRisks(step.plan, located, services) };
    });
}
async function compareWithDeployed(located, options, services) {
    const { release } = located;
    const nextRevision = release.installed ? await (0,next_revision/* nextRevisionFor */.i)(located, options, services) : undefined;
    const blind = (0,plan_step/* stepWithoutDiff */.Wd)(located, release.installed);
    const toVersion = nextRevision?.prepared.chart.version;
    const view = (0,diff_args/* viewOf */.du)(located, options, services.runtime.env);
    const plan = {
        ...blind.plan,
        chartName: nextRevision?.prepared.chart.name,
        toVersion,
        view,
        suppressed: options.suppressDiff || release.spec.suppressDiff,
    };
    const compare = (0,plan_options/* compareOptions */.Uq)(located, located.namespace, options, services);
    const comparedAll = !compare.noHooks && !nextRevision?.forDiff;
    const step = (state, more = {}) => (0,plan_step/* inState */.ph)({ ...blind, nextRevision, comparedAll: comparedAll && state.status !== 'held', plan: { ...plan, ...more } }, state);
    const installed = (0,deployed/* installedRevision */.AB)(located);
    if (!installed && (!nextRevision || options.skipDiffOnInstall))
        return step(blind.state);
    const reason = nextRevision && installed && (0,plan_state/* whyUnhealthy */.BJ)(installed);
    const sound = reason ? undefined : installed;
    const maySkip = nextRevision && sound && !options.fullRender && !compare.includeTests;
    if (maySkip && (await (0,unchanged/* isKnownUnchanged */.Z)(sound, nextRevision, located.cluster))) {
        return step({ status: 'in-sync' }, { fromVersion: toVersion });
    }
    return (0,prepare/* aboutRelease */.nC)(located, async () => {
        const shown = nextRevision?.forDiff ?? nextRevision;
        // An upgrade starts from the last revision that was deployed, and an uninstall from the latest.
        const base = (nextRevision && installed?.lastDeployed) ?? installed;
        const [content, after] = await Promise.all([base?.content(), shown?.manifest()]);
        const before = content ? (0,deployed/* manifestWithHooks */.au)(content) : '';
        const places = (0,once/* lazy */.R)(() => (0,release_places/* placesAgainstCluster */.G1)(located, shown, services));
        const live = (0,settings/* takesOwnership */.KQ)(located.settings) ? (added) => takenOver(added, located) : undefined;
        const changesTo = (after, again) => (0,plan_changes/* compareManifests */.k)({ before, after, again: shown?.dependencies.mayBeRandom ? again : undefined, takenOver: live }, { ...compare, places });
        const changes = await changesTo(after ?? '', shown?.secondManifest);
        const rendered = {
            cluster: located.cluster,
            changes,
            fullRender: Boolean(options.fullRender),
            mendsDrift: (0,diff_args/* wantsDrift */.Hs)(located, options, services.runtime.env),
            compare: async (render) => changesTo(await render(), render),
        };
        const known = reason ? { status: 'unhealthy', reason } : blind.state;
        const state = nextRevision && sound ? await (0,unchanged/* stateAfterRender */.C)(sound, nextRevision, rendered) : known;
        const fromVersion = content?.chart.version;
        const compared = step(state, (0,plan_state/* actionFor */.cY)(state) === 'none' ? { fromVersion } : { changes, fromVersion });
        if (state.status === 'held') {
            services.runtime.log.warn(`${plan.name} is left as it is: only the new version of helm renders it differently, and an upgrade would replace its generated values. \`hf sync\` upgrades it anyway`);
        }
        const { assessStep } = await __webpack_require__.e(/* import() */ 7909).then(__webpack_require__.bind(__webpack_require__, 37909));
        const assessed = await assessStep(compared, content);
        if (!reason || installed?.status === 'deployed')
            return assessed;
        return (await __webpack_require__.e(/* import() */ 7005).then(__webpack_require__.bind(__webpack_require__, 47005))).withLeftovers(assessed, services.redactor);
    });
}


/***/ }),

/***/ 53793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ objectChange),
/* harmony export */   k: () => (/* binding */ compareManifests)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13380);
/* harmony import */ var _manifest_pairs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94547);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44314);
/* harmony import */ var _mask_deployed_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65998);
/* harmony import */ var _mask_mask_pair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32683);
/* harmony import */ var _holders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79007);
/* harmony import */ var _unmasked_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51548);







const READS_AT_ONCE = 8;
/** The objects that differ, with secrets masked and generated values replaced. */
async function compareManifests(sides, options) {
    const takenFrom = new Map();
    const pairs = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .H)((0,_manifest_pairs_js__WEBPACK_IMPORTED_MODULE_0__/* .changedPairs */ .Q)(sides.before, sides.after, options), READS_AT_ONCE, async (pair) => {
        const taken = !pair.before && pair.after?.hooks.length === 0 ? await sides.takenOver?.(pair.after) : undefined;
        if (taken)
            takenFrom.set(pair.key, taken.from);
        return taken ? { ...pair, before: taken.before } : pair;
    });
    const places = pairs.length > 0 ? await options.places?.() : undefined;
    const again = pairs.some(({ after }) => after) ? await sides.again?.() : undefined;
    const nondeterministic = again === undefined ? [] : (0,_manifest_pairs_js__WEBPACK_IMPORTED_MODULE_0__/* .changedPairs */ .Q)(sides.after, again, options);
    const holdsSecret = (text) => options.redactor.holdsSecret(text);
    const folded = nondeterministic.length > 0
        ? (await __webpack_require__.e(/* import() */ 6183).then(__webpack_require__.bind(__webpack_require__, 26183))).foldPairs(pairs, nondeterministic, holdsSecret)
        : pairs.map((pair) => ({ ...pair, random: [] }));
    // As with a drift, nobody has told us where a live object holds secrets.
    const livePlaces = (0,_mask_deployed_places_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOfDrift */ .n)(places ?? {}, options.redactor);
    return folded.map((pair) => takenFrom.has(pair.key)
        ? { ...objectChange(pair, options, livePlaces), takenFrom: takenFrom.get(pair.key) }
        : objectChange(pair, options, places));
}
function objectChange(pair, options, places) {
    const object = (pair.after ?? pair.before);
    const { apiVersion, kind, hooks, source, body } = object;
    const bodies = options.showSecrets
        ? { before: pair.before?.body, after: pair.after?.body }
        : (0,_mask_mask_pair_js__WEBPACK_IMPORTED_MODULE_3__/* .maskPair */ .j)(pair, options.redactor, places);
    const { namespace, name } = (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .resourceOf */ .KU)(bodies.after ?? bodies.before ?? body);
    const isKept = !pair.after && (0,_holders_js__WEBPACK_IMPORTED_MODULE_4__/* .hasKeepPolicy */ .yw)(body);
    const change = {
        apiVersion,
        kind,
        namespace: namespace || options.namespace,
        name,
        change: pair.before && pair.after ? 'modify' : pair.after ? 'add' : 'remove',
        hook: hooks.length > 0,
        ...bodies,
        random: pair.random.map((path) => options.redactor.redact(path)),
        source,
        ...(isKept && { kept: true }),
    };
    return (0,_unmasked_js__WEBPACK_IMPORTED_MODULE_5__/* .withRealRef */ .a)(change, object);
}


/***/ }),

/***/ 44327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ wantsDrift),
/* harmony export */   Wv: () => (/* binding */ asksNoCluster),
/* harmony export */   du: () => (/* binding */ viewOf)
/* harmony export */ });
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25896);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23098);



const HONOURED = [
    ...['--context', '-C', '--output', '--color', '--no-color', '--detailed-exitcode', '--include-tests', '--no-hooks'],
    ...['--suppress', '--suppress-secrets', '-q', '--suppress-output-line-regex', '--show-secrets'],
    ...['--strip-trailing-cr', '--three-way-merge', '--disable-validation', '--disable-openapi-validation'],
];
/** hf always behaves as these flags ask, so they need no warning. */
const IMPLIED = ['--allow-unreleased', '--install', '--normalize-manifests', '--dry-run=server', '--debug'];
/** How a release's diff is shown, by its own keys, the flags, `diffArgs` and helm-diff's variables. */
function viewOf({ settings, release, state }, options, env) {
    const args = settings.diffArgs;
    const all = (name) => args.flatMap((flag) => (flag.name === name && flag.value) || []);
    const hidesSecrets = options.suppressSecrets || (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(args, '--suppress-secrets') || (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(args, '-q');
    const patterns = [
        release.spec.suppressOutputLineRegex,
        options.suppressOutputLineRegex,
        state.helmDefaults.suppressOutputLineRegex,
    ].find((list) => list?.length);
    // Helmfile does not pass on a context of 0, so helm-diff prints whole objects.
    const isUnset = options.context === 0 && ((0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .lastValue */ .ku)(args, '--output') || options.output || env.HELM_DIFF_OUTPUT) === 'diff';
    const context = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .lastValue */ .ku)(args, '--context', '-C') ?? (isUnset ? undefined : options.context) ?? env.HELM_DIFF_OUTPUT_CONTEXT;
    const color = args.findLast(({ name }) => name === '--color' || name === '--no-color');
    return {
        hiddenKinds: [...(options.suppress ?? []), ...all('--suppress'), ...(hidesSecrets ? ['Secret'] : [])],
        hiddenLines: [...(patterns ?? []), ...all('--suppress-output-line-regex')],
        context: /^-?\d+$/.test(String(context)) ? Number(context) : undefined,
        output: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .lastValue */ .ku)(args, '--output'),
        color: color && (color.name === '--color') === (color.value !== 'false'),
        showsSecrets: (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .showsSecrets */ .Kb)(args, options),
        detailedExitcode: (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(args, '--detailed-exitcode'),
        unhonoured: args.filter((flag) => !isHonoured(flag, settings)).map(({ name }) => name),
    };
}
function wantsDrift({ settings }, options, env) {
    const isThreeWay = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(settings.diffArgs, '--three-way-merge') || env.HELM_DIFF_THREE_WAY_MERGE === 'true';
    return options.drift ?? isThreeWay;
}
/** A plan shows what the deploy will do, so a flag that would make the two differ counts only where they agree. */
function isHonoured(flag, settings) {
    const agreeing = {
        [`--${(0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesReuse */ .zL)(settings)}-values`]: true,
        '--take-ownership': settings.takeOwnership,
        '--server-side': flag.value === (settings.serverSide || 'auto'),
    };
    const isImplied = IMPLIED.includes(flag.name) || IMPLIED.includes(flag.words.join('='));
    return (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .affectsRender */ .Z8)(flag) || HONOURED.includes(flag.name) || isImplied || agreeing[flag.name] === true;
}
/** helm-diff's `--dry-run`, which asks no cluster unless it says `server`. */
function asksNoCluster(diffArgs) {
    const flag = diffArgs.findLast(({ name }) => name === '--dry-run');
    return flag !== undefined && ['client', 'true'].includes(flag.value ?? 'client');
}


/***/ }),

/***/ 59556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ identityIn)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

/** In the order to try: one volume may be mounted twice, and a port need not have a name. */
const IDENTIFYING_KEYS = ['mountPath', 'name', 'containerPort', 'port', 'ip'];
/** What tells the items of a list apart, if all of them have it. */
function identityIn(items) {
    const key = IDENTIFYING_KEYS.find((nextRevision) => {
        const identities = new Set(items.map((item) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(item, nextRevision)));
        return items.length > 0 && identities.size === items.length && !identities.has('');
    });
    return key === undefined ? undefined : (item) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(item, key);
}


/***/ }),

/***/ 54220:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ withEncodedData),
/* harmony export */   l: () => (/* binding */ observe)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88432);
/* harmony import */ var _manifest_quantity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98068);
/* harmony import */ var _items_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59556);
/* harmony import */ var _owners_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92046);






/** What the server, a controller or kubectl's own bookkeeping writes, whatever the chart says. */
const NOT_THE_CHARTS = [
    /^\.(apiVersion|status)$/,
    /^\.metadata\.(?!labels|annotations)/,
    /\.(caBundle|creationTimestamp|clusterIPs|healthCheckNodePort)$/,
    /\.annotations\.(kubectl\.kubernetes\.io\/(restartedAt|last-applied-configuration)|kubernetes\.io\/change-cause)$/,
    /\.annotations\.(deployment\.kubernetes\.io\/revision|meta\.helm\.sh\/.*)$/,
    /^\.metadata\.labels\.app\.kubernetes\.io\/managed-by$/,
];
const ALLOCATED = /\.(nodePort|clusterIP|targetPort|volumeName)$/;
/**
 * A live object in the terms of its manifest. It equals the manifest unless somebody changed or removed a field that
 * the manifest sets, or added one by hand. Defaults, and whatever a controller or webhook added, are left out.
 */
function observe(declared, live, owners = (0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .ownersOf */ .K2)(live)) {
    return seenMap(declared, live, owners, '');
}
/** A Secret as the server stores it. */
function withEncodedData(body) {
    const { stringData, ...rest } = body;
    if (body.kind !== 'Secret' || !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(stringData))
        return body;
    const encoded = Object.entries(stringData).map(([key, text]) => [
        key,
        Buffer.from(String(text ?? '')).toString('base64'),
    ]);
    return { ...rest, data: { ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(body.data) ? body.data : {}), ...Object.fromEntries(encoded) } };
}
function seen(declared, live, owners, path) {
    if (NOT_THE_CHARTS.some((pattern) => pattern.test(path)))
        return declared;
    if (live === undefined || live === null)
        return (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(declared) ? declared : undefined;
    if (isUnset(declared, path))
        return addedByHand(live, owners, path) ?? declared;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(declared) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(live))
        return seenMap(declared, live, owners, path);
    if (Array.isArray(declared) && Array.isArray(live))
        return seenList(declared, live, owners, path);
    const isSame = !(0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(live) && (String(declared) === String(live) || (0,_manifest_quantity_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameAmount */ .T)(path, declared, live));
    return isSame || (0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .isHelmsAlone */ .$f)(owners) ? declared : live;
}
function isUnset(declared, path) {
    if (Array.isArray(declared))
        return declared.length === 0;
    return declared === undefined || declared === null || declared === '' || (declared === 0 && ALLOCATED.test(path));
}
function addedByHand(live, owners, path) {
    if (!(0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .isSetByHand */ .XS)(owners) || ALLOCATED.test(path))
        return undefined;
    if (!(0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .isContainer */ .u_)(live))
        return live;
    const part = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(live) ? seenMap({}, live, owners, path) : itemsByHand(live, owners);
    return Object.keys(part).length > 0 ? part : undefined;
}
function itemsByHand(items, owners) {
    return items.filter((item) => (0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .isSetByHand */ .XS)((0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .ownersOfItem */ .XE)(owners, item)));
}
function seenMap(declared, live, owners, path) {
    const entries = [...new Set([...Object.keys(declared), ...Object.keys(live)])].flatMap((key) => {
        const value = seen((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(declared, key), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(live, key), (0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .ownersOfKey */ .PQ)(owners, key), `${path}.${key}`);
        return value === undefined ? [] : [[key, value]];
    });
    return Object.fromEntries(entries);
}
function seenList(declared, live, owners, path) {
    const seenItem = (item, found) => seen(item, found, (0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .ownersOfItem */ .XE)(owners, found), `${path}[]`) ?? found;
    const identity = (0,_items_js__WEBPACK_IMPORTED_MODULE_5__/* .identityIn */ .K)(declared);
    if (identity) {
        const byIdentity = new Map(live.map((item) => [identity(item), item]));
        const matched = declared.flatMap((item) => {
            const found = byIdentity.get(identity(item));
            return found === undefined ? [] : [seenItem(item, found)];
        });
        const known = new Set(declared.map(identity));
        const others = live.filter((item) => !known.has(identity(item)));
        return [...matched, ...itemsByHand(others, owners)];
    }
    if (declared.length === live.length)
        return live.map((found, index) => seenItem(declared[index], found));
    const hasAll = declared.every((item) => live.some((found) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(seen(item, found, [], path), item)));
    return hasAll && (0,_owners_js__WEBPACK_IMPORTED_MODULE_3__/* .isHelmsAlone */ .$f)(owners) ? declared : live;
}


/***/ }),

/***/ 92046:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ isHelmsAlone),
/* harmony export */   $j: () => (/* binding */ isHelm),
/* harmony export */   K2: () => (/* binding */ ownersOf),
/* harmony export */   PQ: () => (/* binding */ ownersOfKey),
/* harmony export */   XE: () => (/* binding */ ownersOfItem),
/* harmony export */   XS: () => (/* binding */ isSetByHand)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24807);

/** The tools that people edit with. Dashboards in a browser go by `Mozilla`, and Lens by `node-fetch`. */
const HAND_TOOLS = /^(kubectl|oc$|k9s|kubie|lens|node-fetch|headlamp|dashboard|mozilla|curl)/i;
const HELM = /^helm[\d.-]*(\.exe)?$/;
function ownersOf(live) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(live, 'metadata', 'managedFields').flatMap((entry) => {
        const fields = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(entry, 'fieldsV1');
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(fields) ? { manager: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(entry, 'manager'), fields } : [];
    });
}
function ownersOfKey(owners, key) {
    return descend(owners, (fields) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(fields, `f:${key}`));
}
function ownersOfItem(owners, item) {
    const names = (step) => {
        if (!step.startsWith('k:'))
            return step === `v:${JSON.stringify(item)}`;
        return Object.entries(JSON.parse(step.slice(2))).every(([key, value]) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(item, key) === value);
    };
    return descend(owners, (fields) => Object.entries(fields).find(([step]) => names(step))?.[1]);
}
function isSetByHand(owners) {
    return owners.some(({ manager }) => HAND_TOOLS.test(manager));
}
/** Any edit takes a field from Helm. So where Helm still has it, the server or a webhook respelled what Helm sent. */
function isHelmsAlone(owners) {
    return owners.length > 0 && owners.every(({ manager }) => isHelm(manager));
}
function isHelm(manager) {
    return HELM.test(manager);
}
/** A record without children covers the whole value. */
function descend(owners, child) {
    return owners.flatMap(({ manager, fields }) => {
        const below = Object.keys(fields).length === 0 ? fields : child(fields);
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(below) ? { manager, fields: below } : [];
    });
}


/***/ }),

/***/ 79007:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ otherHolders),
/* harmony export */   To: () => (/* binding */ wasNeverTaken),
/* harmony export */   bQ: () => (/* binding */ holderAnnotations),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   cR: () => (/* binding */ recordedHolders),
/* harmony export */   iY: () => (/* binding */ holderName),
/* harmony export */   p9: () => (/* binding */ readLive),
/* harmony export */   yA: () => (/* binding */ liveObject),
/* harmony export */   yw: () => (/* binding */ hasKeepPolicy),
/* harmony export */   zA: () => (/* binding */ refersTo)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65471);
/* harmony import */ var _manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44314);
/* harmony import */ var _manifest_resource_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34945);






/*
 * Which releases hold a live object. Helm's annotations name only the release that applied it last. After `new` has
 * taken a ConfigMap from `old`, any upgrade of `old` that still lists it writes `old` there again, and the claim of
 * `new` would be lost. So a take-over records both releases in annotations of our own. Such a claim counts for as long
 * as that release's manifest lists the object, and therefore never has to be removed.
 */
/** One annotation for each release, so that two take-overs cannot overwrite each other. Its value is `v1.RELEASE`. */
const HOLDER_ANNOTATION = 'hf-action/holder-';
/** `namespace/name`, the form in which this file names releases. */
function holderName({ namespace, settings }) {
    return `${namespace}/${settings.name}`;
}
/** An object of a release's manifest. Undefined where it does not exist, or where helm could not read it either. */
async function readLive({ apiVersion, kind, namespace, name }, located, { metadataOnly = true } = {}) {
    const ref = { apiVersion, kind, namespace: namespace || located.namespace, name };
    const body = await located.cluster.get(ref, { metadataOnly }).catch((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatus */ .NK)(400, 403, 405, 503));
    return body && liveObject(ref, body);
}
function liveObject(ref, body) {
    return { ref: { ...ref, namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(body, 'metadata', 'namespace') }, body };
}
/** Whether an entry in the manifest of a release in `namespace` means this live object. */
function refersTo(entry, namespace, live) {
    return (entry.name === live.name &&
        entry.kind === live.kind &&
        (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_5__/* .groupOf */ .F)(entry.apiVersion) === (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_5__/* .groupOf */ .F)(live.apiVersion) &&
        (live.namespace === '' || live.namespace === (entry.namespace || namespace)));
}
/** The release that Helm's annotations name. Empty for none. */
function ownerOf({ body }) {
    const annotation = (key) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(body, 'metadata', 'annotations', `meta.helm.sh/release-${key}`);
    return annotation('name') && `${annotation('namespace')}/${annotation('name')}`;
}
function hasKeepPolicy(body) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(body, 'metadata', 'annotations', 'helm.sh/resource-policy') === 'keep';
}
/** It has no owner, and the revision that lists it did not finish: helm may have failed before it came to the object. */
function wasNeverTaken(live, { status }) {
    return ownerOf(live) === '' && status !== 'deployed' && status !== 'superseded';
}
function holderAnnotations(releases) {
    return Object.fromEntries(releases.map((name) => [HOLDER_ANNOTATION + (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(name).slice(0, 12), `v1.${name}`]));
}
function recordedHolders({ body }) {
    const annotations = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .objectAt */ .lJ)(body, 'metadata', 'annotations');
    return Object.keys(annotations).flatMap((key) => key.startsWith(HOLDER_ANNOTATION)
        ? (/^v1\.([a-z\d-]+\/[a-z\d.-]+)$/.exec((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(annotations, key))?.[1] ?? [])
        : []);
}
/** Gives the other releases that hold an object. It reads each of them once, so ask for a new one after a change. */
function otherHolders(located) {
    const manifests = new Map();
    const stillLists = async (name, { ref }) => {
        const [namespace = '', release = ''] = name.split('/');
        if (!manifests.has(name))
            manifests.set(name, entriesOf(located.cluster, namespace, release));
        return (await manifests.get(name))?.some((entry) => refersTo(entry, namespace, ref)) ?? true;
    };
    return async (live) => {
        const recorded = recordedHolders(live);
        const others = [...new Set([ownerOf(live), ...recorded])].filter((name) => name && name !== holderName(located));
        // An owner that hf did not record may keep its revisions where we do not look, as Flux can.
        const holds = await Promise.all(others.map((name) => !recorded.includes(name) || stillLists(name, live)));
        return others.filter((_, index) => holds[index]);
    };
}
/** Undefined where we cannot tell. */
async function entriesOf(cluster, namespace, name) {
    if (!(0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .canReadReleases */ .Tu)(cluster))
        return undefined;
    try {
        const [latest] = await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .readReleases */ .tl)(cluster, [{ namespace, name }]);
        if (!latest || latest.status === 'uninstalled')
            return [];
        const contents = await Promise.all([latest.content(), latest.lastDeployed?.content()]);
        return contents.flatMap((content) => (0,_manifest_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseManifest */ .Ng)(content?.manifest ?? ''));
    }
    catch (error) {
        if ((0,_clients_cluster_cluster_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403))
            return undefined;
        // Its record went between the two requests, as when this run uninstalls it too.
        if ((await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .readReleases */ .tl)(cluster, [{ namespace, name }]))[0])
            throw error;
        return [];
    }
}


/***/ }),

/***/ 23098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ withSecretsPolicy),
/* harmony export */   Kb: () => (/* binding */ showsSecrets),
/* harmony export */   Uq: () => (/* binding */ compareOptions),
/* harmony export */   wz: () => (/* binding */ isDocument)
/* harmony export */ });
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62682);

/** Whether the output is a comment or a page, which are made to be passed on. */
function isDocument({ output, commentTemplate }) {
    return output === 'markdown' || output === 'html' || Boolean(commentTemplate);
}
/** `--show-secrets` is for a terminal. A plan that others read, or that may become a comment, never holds a secret. */
function withSecretsPolicy(options, { audience, runtime }) {
    if (audience === 'terminal' && !isDocument(options))
        return options;
    if (options.showSecrets)
        runtime.log.warn('--show-secrets has no effect on a review that others can read');
    return { ...options, showSecrets: false, isPublic: true };
}
function compareOptions({ settings }, namespace, options, { redactor }) {
    return {
        namespace,
        redactor,
        includeTests: options.includeTests || (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(settings.diffArgs, '--include-tests'),
        noHooks: options.noHooks || (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(settings.diffArgs, '--no-hooks'),
        stripTrailingCr: options.stripTrailingCr || (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(settings.diffArgs, '--strip-trailing-cr'),
        showSecrets: showsSecrets(settings.diffArgs, options),
    };
}
function showsSecrets(diffArgs, options) {
    return !options.isPublic && (Boolean(options.showSecrets) || (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .isSwitchedOn */ .JG)(diffArgs, '--show-secrets'));
}


/***/ }),

/***/ 32544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ withPlainRisks)
});

// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/lang/go/semver/version.js
var version = __webpack_require__(37872);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var manifest_fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/manifest/resource.js
var resource = __webpack_require__(34945);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risks_risk = __webpack_require__(39232);
;// CONCATENATED MODULE: ./lib/pipeline/plan/risks/rights.js


/** Kinds of right from the least harmful up, each as its verbs and its resources. A `*` in a grant matches any. */
const HARMS = [
    [/./, /./],
    [/^(create|update|patch|delete)/, /^(?!.*\/status$)/],
    [/^(create|update|patch)$/, /^(pods|deployments|daemonsets|statefulsets|(cron)?jobs|\w*webhookconfigurations)$/],
    [/^(get|create)$/, /^(pods\/(exec|attach)|nodes\/proxy|serviceaccounts\/token)$/],
    [/./, /^secrets$/],
    [/^(impersonate|escalate|bind)$/, /^(users|groups|serviceaccounts|(cluster)?roles)$/],
];
const ESCALATION = HARMS.length - 1;
/** Every controller has these, and they give it power over nothing. */
const BOOKKEEPING = /^events$|\/finalizers$/;
/** The rights that a ClusterRole or its binding gains over `former`, the objects whose place it takes. */
function rightsRisks(change, former) {
    if (change.kind === 'ClusterRole')
        return roleRisks(change, former);
    return change.kind === 'ClusterRoleBinding' ? bindingRisks(change, former) : [];
}
function roleRisks(change, former) {
    const had = former.flatMap(grantsOf);
    const fresh = grantsOf(change.after)
        .filter(([, , resource]) => !BOOKKEEPING.test(resource))
        .filter((grant) => !had.some((old) => old.every((part, index) => part === '*' || part === grant[index])))
        .sort((a, b) => harmOf(b) - harmOf(a));
    if (!fresh[0])
        return [];
    const verbs = new Map();
    for (const [verb, , resource] of fresh)
        verbs.set(resource, (verbs.get(resource) ?? new Set()).add(verb));
    const rights = (0,risks_risk/* listed */.KE)([...verbs].map(([resource, some]) => `${[...some].join('/')} ${resource}`));
    const isTotal = fresh.some(([verb, , resource]) => verb === '*' && resource === '*');
    const escalates = fresh.some((grant) => harmOf(grant) === ESCALATION && grant[3] === '*');
    const predicate = (0,risks_risk/* say */.cv) `newly allows ${rights}: whoever is bound to it can do that cluster-wide`;
    const risk = (0,risks_risk/* riskOf */.bi)(change, 'cluster-rbac', isTotal || escalates ? 'high' : 'medium', predicate);
    return [{ ...risk, weight: harmOf(fresh[0]) }];
}
function harmOf([verb, group, resource]) {
    // All the resources of an operator's own group include no Secret and no role.
    const isAny = resource === '*' && ['*', '', 'rbac.authorization.k8s.io'].includes(group);
    const harm = HARMS.findLastIndex(([verbs, resources]) => (verb === '*' || verbs.test(verb)) && (isAny || resources.test(resource)));
    return Math.max(0, harm);
}
function grantsOf(role) {
    return (0,json/* listAt */.gT)(role, 'rules').flatMap((rule) => {
        const texts = (key) => (0,json/* listAt */.gT)(rule, key).map(String);
        const names = texts('resourceNames').length > 0 ? texts('resourceNames') : ['*'];
        const targets = [
            ...texts('apiGroups').flatMap((group) => texts('resources').map((resource) => [group, resource])),
            ...texts('nonResourceURLs').map((url) => ['url', url]),
        ];
        return targets.flatMap((target) => texts('verbs').flatMap((verb) => names.map((name) => [verb, ...target, name])));
    });
}
function bindingRisks(change, former) {
    const role = (0,json/* textAt */.$6)(change.after, 'roleRef', 'name');
    const subjectsOf = (body) => (0,json/* listAt */.gT)((0,json/* textAt */.$6)(body, 'roleRef', 'name') === role ? body : undefined, 'subjects').map((subject) => [(0,json/* textAt */.$6)(subject, 'namespace'), (0,json/* textAt */.$6)(subject, 'name')].filter(Boolean).join('/'));
    const had = former.flatMap(subjectsOf);
    const subjects = subjectsOf(change.after).filter((subject) => !had.includes(subject));
    if (subjects.length === 0)
        return [];
    const predicate = (0,risks_risk/* say */.cv) `gives ${(0,risks_risk/* listed */.KE)(subjects)} the role ${role}: its rights hold cluster-wide, in every namespace`;
    const risk = (0,risks_risk/* riskOf */.bi)(change, 'cluster-rbac', role === 'cluster-admin' ? 'high' : 'medium', predicate);
    // The built-in roles `admin` and `edit` can read Secrets.
    return [{ ...risk, weight: /^(cluster-admin|admin|edit)$/.test(role) ? ESCALATION : 0 }];
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/risks/access.js





/** The permissions or exposure that an object gains. What it had before is not reported, even under another name. */
function accessRisks(change, all) {
    if (!change.after)
        return [];
    const forerunners = change.before ? [change] : all.filter(({ kind, after }) => kind === change.kind && !after);
    const former = forerunners.flatMap(({ before }) => (before ? [before] : []));
    return [...rightsRisks(change, former), ...privilegeRisks(change, former), ...exposureRisks(change, former)];
}
function gained({ after }, former, find) {
    const had = new Set(former.flatMap(find));
    return find(after).filter((item) => !had.has(item));
}
function textsAt(body, ...path) {
    return (0,json/* listAt */.gT)(body, ...path).map(String);
}
const POD_SPEC = /^\.spec(\.jobTemplate\.spec)?(\.template\.spec)?\./;
const POWERFUL_CAPABILITIES = ['ALL', 'SYS_ADMIN', 'SYS_MODULE', 'SYS_PTRACE', 'NET_ADMIN'];
function privilegeRisks(change, former) {
    const privileges = gained(change, former, privilegesOf);
    if (privileges.length === 0)
        return [];
    const isTotal = privileges.some((text) => text.startsWith('privileged'));
    const predicate = (0,risks_risk/* say */.cv) `gains ${(0,risks_risk/* listed */.KE)(privileges)}: its pods are privileged, and can reach into their nodes`;
    return [(0,risks_risk/* riskOf */.bi)(change, 'privileged', isTotal ? 'high' : 'medium', predicate)];
}
function privilegesOf(body) {
    // Its schema has no pod, and can have a hundred thousand fields.
    if ((0,json/* dig */.rO)(body, 'kind') === 'CustomResourceDefinition')
        return [];
    return [...(0,manifest_fields/* leavesOf */.wf)((0,json/* dig */.rO)(body, 'spec'), '.spec')].flatMap(([path, leaf]) => {
        const field = path.replace(POD_SPEC, '');
        const container = /^(?:initC|c)ontainers\[([^\]]*)\]\.securityContext\.(.*)/.exec(field);
        if (container?.[2] === 'privileged' && leaf === true)
            return `privileged: true in ${container[1]}`;
        if (container?.[2]?.startsWith('capabilities.add') && POWERFUL_CAPABILITIES.includes(String(leaf)))
            return `${leaf} in ${container[1]}`;
        if (/^host(Network|PID|IPC)$/.test(field) && leaf === true)
            return field;
        return /^volumes\[.*\]\.hostPath\.path$/.test(field) ? `hostPath ${leaf}` : [];
    });
}
const OPEN_BALANCER = 'LoadBalancer for any address';
/** Names that only the cluster's own DNS, or the machine itself, resolves. */
const INNER_HOST = /(\.svc|\.cluster\.local|(^|\.)localhost)\.?$/;
const RANGES_ANNOTATION = /\/(load-balancer-source-ranges|(white|allow)list-source-range|inbound-cidrs)$/;
function exposureRisks(change, former) {
    const fenced = change.before ? rangesOf(change.before) : former.flatMap(rangesOf);
    const reachable = (body) => waysIn(body).filter((way) => !INNER_HOST.test(way));
    const now = reachable(change.after);
    const isBalanced = change.kind !== 'Service' || now.includes(OPEN_BALANCER);
    if (fenced.length > 0 && rangesOf(change.after).length === 0 && now.length > 0 && isBalanced) {
        const gate = change.kind === 'Service' ? (0,risks_risk/* say */.cv) `its load balancer` : (0,risks_risk/* say */.cv) `it`;
        const predicate = (0,risks_risk/* say */.cv) `loses its source ranges ${(0,risks_risk/* listed */.KE)(fenced)}: ${gate} opens to any address, and may become public`;
        return [{ ...(0,risks_risk/* riskOf */.bi)(change, 'exposure', 'medium', predicate), weight: 1 }];
    }
    const ways = gained(change, former, reachable).filter((way, _, all) => way !== 'LoadBalancer' || !all.includes(OPEN_BALANCER));
    if (ways.length === 0)
        return [];
    const predicate = (0,risks_risk/* say */.cv) `is newly exposed through ${(0,risks_risk/* listed */.KE)(ways)}: it may become public`;
    return [(0,risks_risk/* riskOf */.bi)(change, 'exposure', 'medium', predicate)];
}
/** The addresses that alone may reach a Service or an Ingress. Empty: any may. */
function rangesOf(body) {
    const annotated = annotationsOf(body).flatMap(([key, value]) => RANGES_ANNOTATION.test(key) ? (String(value ?? '').match(/[^\s,]+/g) ?? []) : []);
    const own = textsAt(body, 'spec', 'loadBalancerSourceRanges');
    const ranges = own.length > 0 ? own : annotated;
    return ranges.some((range) => range.endsWith('/0')) ? [] : ranges;
}
function annotationsOf(body) {
    return Object.entries((0,json/* objectAt */.lJ)(body, 'metadata', 'annotations'));
}
function waysIn(body) {
    const [group, kind, spec] = [(0,resource/* groupOf */.F)((0,json/* textAt */.$6)(body, 'apiVersion')), (0,json/* textAt */.$6)(body, 'kind'), (0,json/* dig */.rO)(body, 'spec')];
    if (group === '' && kind === 'Service')
        return [...serviceType(body), ...textsAt(spec, 'externalIPs')];
    const orAny = (hosts) => (hosts.length > 0 ? hosts : ['']).map((host) => host || 'any host');
    if (kind === 'Ingress')
        return orAny((0,json/* listAt */.gT)(spec, 'rules').map((rule) => (0,json/* textAt */.$6)(rule, 'host')));
    if (group === 'route.openshift.io')
        return orAny([(0,json/* textAt */.$6)(spec, 'host')]);
    return group === 'gateway.networking.k8s.io' && kind.endsWith('Route') ? orAny(textsAt(spec, 'hostnames')) : [];
}
function serviceType(service) {
    const type = (0,json/* textAt */.$6)(service, 'spec', 'type');
    if (type !== 'LoadBalancer')
        return type === 'NodePort' ? [type] : [];
    const isInternal = annotationsOf(service).some(([key, value]) => /^internal$/i.test(String(value)) || (/internal$/.test(key) && String(value) !== 'false'));
    if (isInternal)
        return [];
    return rangesOf(service).length === 0 ? [type, OPEN_BALANCER] : [type];
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/risks/guards.js


const GUARDS = [
    {
        kind: 'autoscaler-lost',
        objects: /^(HorizontalPodAutoscaler|ScaledObject)$/,
        loss: (0,risks_risk/* say */.cv) `its workload loses its autoscaler, and no longer grows with its load`,
    },
    {
        kind: 'disruption-budget-lost',
        objects: /^PodDisruptionBudget$/,
        loss: (0,risks_risk/* say */.cv) `its pods lose their disruption budget, so draining nodes may stop them all at once`,
    },
    {
        kind: 'network-policy-lost',
        objects: /^(Cilium)?NetworkPolicy$/,
        loss: (0,risks_risk/* say */.cv) `its pods lose that network policy, so traffic that it blocked may pass, or traffic that it allowed may stop`,
    },
];
/** Autoscalers, disruption budgets and network policies that go, while their pods stay and nothing takes their place. */
function guardRisks({ action, changes }) {
    if (action !== 'upgrade')
        return [];
    const lasting = changes.filter(({ hook, drift }) => !hook && !drift);
    return lasting.flatMap((change) => {
        const guard = GUARDS.find(({ objects }) => objects.test(change.kind));
        if (!guard || change.change !== 'remove' || change.kept)
            return [];
        const near = lasting.filter(({ namespace }) => namespace === change.namespace);
        const guarded = near.filter(({ before, after }) => covers(change.before, before ?? after));
        const goesToo = guarded.length > 0 && guarded.every(({ after }) => !after) && aimOf(change.before).length > 0;
        const isReplaced = near.some(({ kind, before, after }) => guard.objects.test(kind) &&
            after &&
            !(before && isAimedAlike(before, change.before)) &&
            (isAimedAlike(after, change.before) || guarded.some((workload) => covers(after, workload.after))));
        return goesToo || isReplaced ? [] : (0,risks_risk/* riskOf */.bi)(change, guard.kind, 'medium', (0,risks_risk/* say */.cv) `is removed: ${guard.loss}`);
    });
}
/** The name of the workload that a guard scales, or the labels by which it selects pods. Empty: all pods. */
function aimOf(guard) {
    const spec = (0,json/* dig */.rO)(guard, 'spec');
    const target = (0,json/* textAt */.$6)(spec, 'scaleTargetRef', 'name');
    const selector = (0,json/* dig */.rO)(spec, 'selector') ?? (0,json/* dig */.rO)(spec, 'podSelector') ?? (0,json/* dig */.rO)(spec, 'endpointSelector');
    const expressions = (0,json/* dig */.rO)(selector, 'matchExpressions');
    return target
        ? [target]
        : [...pairs((0,json/* dig */.rO)(selector, 'matchLabels')), ...(expressions ? [JSON.stringify(expressions)] : [])];
}
function covers(guard, workload) {
    const template = (0,json/* dig */.rO)(workload, 'spec', 'template');
    const marks = [(0,json/* textAt */.$6)(workload, 'metadata', 'name'), ...pairs((0,json/* dig */.rO)(template, 'metadata', 'labels'))];
    return template !== undefined && aimOf(guard).every((mark) => marks.includes(mark));
}
function isAimedAlike(one, other) {
    return aimOf(one).sort().join() === aimOf(other).sort().join();
}
function pairs(labels) {
    return Object.entries((0,json/* isObject */.Gv)(labels) ? labels : {}).map(([key, value]) => `${key}=${value}`);
}

// EXTERNAL MODULE: ./lib/manifest/quantity.js
var quantity = __webpack_require__(98068);
;// CONCATENATED MODULE: ./lib/pipeline/plan/risks/immutable.js






/** A Job that deletes itself within this many seconds is gone long before a change is reviewed and merged. */
const SHORT_LIFE = 600;
const inSpec = (keys) => keys.split(' ').map((key) => `.spec.${key}`);
/** By `group/Kind`. */
const IMMUTABLE = {
    'apps/Deployment': inSpec('selector'),
    'apps/DaemonSet': inSpec('selector'),
    'apps/ReplicaSet': inSpec('selector'),
    'apps/StatefulSet': inSpec('selector serviceName volumeClaimTemplates podManagementPolicy'),
    'batch/Job': inSpec('selector template completionMode podFailurePolicy backoffLimitPerIndex successPolicy'),
    '/Pod': inSpec('containers initContainers volumes restartPolicy serviceAccountName securityContext nodeSelector'),
    '/PersistentVolumeClaim': inSpec('accessModes storageClassName volumeMode selector dataSource dataSourceRef'),
    '/PersistentVolume': inSpec('csi nfs hostPath local volumeMode'),
    '/Secret': ['.type'],
    'rbac.authorization.k8s.io/RoleBinding': ['.roleRef'],
    'rbac.authorization.k8s.io/ClusterRoleBinding': ['.roleRef'],
    'storage.k8s.io/StorageClass': ['.provisioner', '.parameters', '.reclaimPolicy', '.volumeBindingMode'],
    'scheduling.k8s.io/PriorityClass': ['.value', '.preemptionPolicy'],
    'networking.k8s.io/IngressClass': inSpec('controller'),
    'node.k8s.io/RuntimeClass': ['.handler'],
    'apiextensions.k8s.io/CustomResourceDefinition': inSpec('scope names.kind'),
};
/** Writing out a default, or no longer doing so, changes nothing on the server. By the field's last key. */
const DEFAULTS = {
    podManagementPolicy: 'OrderedReady',
    completionMode: 'NonIndexed',
    volumeMode: 'Filesystem',
    type: 'Opaque',
    reclaimPolicy: 'Delete',
    volumeBindingMode: 'Immediate',
    preemptionPolicy: 'PreemptLowerPriority',
    apiGroup: 'rbac.authorization.k8s.io',
    apiVersion: 'v1',
    kind: 'PersistentVolumeClaim',
    protocol: 'TCP',
};
function immutableRisks(change, refusal) {
    // Helm deletes a hook before it creates it again.
    if (change.change !== 'modify' || change.hook || (0,plan/* drawsNewName */.B6)(change))
        return [];
    const immutable = immutablePaths(change);
    const fields = (0,manifest_fields/* fieldChanges */.wV)(change.before, change.after, '', immutable).filter((field) => isEffective(field, change.kind));
    const paths = [...fields.map(({ path }) => path), ...change.random];
    const broken = immutable.filter((parent) => paths.some((path) => (0,manifest_fields/* isWithin */.UO)(path, parent)));
    if (broken.length === 0)
        return [];
    const edit = (0,risks_risk/* say */.cv) `changes ${(0,risks_risk/* listed */.KE)(broken.map(manifest_fields/* pathText */.LF))}, which is immutable`;
    const risk = (severity, result) => [
        (0,risks_risk/* riskOf */.bi)(change, 'immutable-field', severity, (0,risks_risk/* say */.cv) `${edit}: ${result}`),
    ];
    if (change.kind !== 'Job')
        return risk('high', outcome(change, refusal));
    const life = (0,json/* dig */.rO)(change.before, 'spec', 'ttlSecondsAfterFinished');
    if (refusal.isGone?.(change) || (typeof life === 'number' && life <= SHORT_LIFE))
        return [];
    if (typeof life === 'number')
        return risk('medium', (0,risks_risk/* say */.cv) `the upgrade fails if the old Job is still there, as it is for ${[`${life}`]} seconds after it ends`);
    const mayBeDeleted = refusal.hooksBefore?.some((line) => /\bdelete\b.*\bjobs?\b/is.test(line));
    return mayBeDeleted
        ? risk('medium', (0,risks_risk/* say */.cv) `the upgrade fails unless a hook deletes this Job first`)
        : risk('high', outcome(change, refusal));
}
function outcome({ kind }, { force, reinstallIfForbidden }) {
    if (reinstallIfForbidden && kind === 'StatefulSet')
        return (0,risks_risk/* say */.cv) `the release will be uninstalled and installed again`;
    return force ? (0,risks_risk/* say */.cv) `the upgrade will be refused, even with force` : (0,risks_risk/* say */.cv) `the upgrade will be refused`;
}
function isEffective({ path, before, after }, kind) {
    if (kind === 'Pod' && path.endsWith('.image'))
        return false;
    const key = path.slice(path.lastIndexOf('.') + 1);
    const stored = (value) => ((0,manifest_fields/* isBlank */.z3)(value) ? (0,json/* dig */.rO)(DEFAULTS, key) : value);
    return stored(before) !== stored(after) && !(0,quantity/* isSameAmount */.T)(path, before, after);
}
function immutablePaths({ apiVersion, kind, before, after }) {
    const type = `${(0,resource/* groupOf */.F)(apiVersion)}/${kind}`;
    const [old, fresh] = [(0,json/* dig */.rO)(before, 'spec'), (0,json/* dig */.rO)(after, 'spec')];
    const sizeIn = (spec) => (0,quantity/* amountOf */.M)((0,json/* dig */.rO)(spec, 'resources', 'requests', 'storage')) ?? Number.NaN;
    const isFrozen = (type === '/Secret' || type === '/ConfigMap') && (0,json/* dig */.rO)(before, 'immutable') === true;
    const conditional = [
        [isFrozen, ['.data', '.stringData', '.binaryData', '.immutable']],
        [type === '/Service' && movesAddress(old, fresh), inSpec('clusterIP')],
        [type === '/PersistentVolumeClaim' && sizeIn(fresh) < sizeIn(old), inSpec('resources.requests.storage')],
        [type === '/PersistentVolumeClaim' && (0,json/* textAt */.$6)(old, 'volumeName') !== '', inSpec('volumeName')],
        [type === 'batch/Job' && (0,json/* textAt */.$6)(old, 'completionMode') !== 'Indexed', inSpec('completions')],
    ];
    return [...(IMMUTABLE[type] ?? []), ...conditional.flatMap(([applies, paths]) => (applies ? paths : []))];
}
/** The server keeps an address that is no longer given, and a first explicit one may be the one that it chose. */
function movesAddress(old, fresh) {
    if ([old, fresh].some((spec) => (0,json/* textAt */.$6)(spec, 'type') === 'ExternalName'))
        return false;
    const address = (0,json/* textAt */.$6)(fresh, 'clusterIP');
    return address === 'None' || (address !== '' && (0,json/* textAt */.$6)(old, 'clusterIP') !== '');
}

// EXTERNAL MODULE: ./lib/pipeline/plan/risks/pods.js
var pods = __webpack_require__(56031);
;// CONCATENATED MODULE: ./lib/pipeline/plan/risks/plain.js









const LOSSES = new Map([
    ['PersistentVolumeClaim', (0,risks_risk/* say */.cv) `the data on its volume may be lost`],
    ['PersistentVolume', (0,risks_risk/* say */.cv) `the data on it may be lost`],
    ['Namespace', (0,risks_risk/* say */.cv) `everything in it is deleted too`],
    ['CustomResourceDefinition', (0,risks_risk/* say */.cv) `every object of that kind is deleted too, in all namespaces`],
]);
/** Adds the risks that a release's changes show by themselves, with no cluster to ask. */
function withPlainRisks(release, circumstances = {}) {
    const ofObject = (change) => [
        ...immutableRisks(change, circumstances),
        ...lossRisks(change),
        ...retentionRisks(change),
        ...scaleRisks(change),
        ...(0,pods/* stalePodRisks */.Nz)(change),
        ...accessRisks(change, release.changes),
        ...(release.blindLookup ? [] : regenerationRisks(change)),
    ];
    const risks = [
        ...removalRisks(release),
        ...(circumstances.isOtherChart ? [] : versionRisks(release)),
        ...guardRisks(release),
        ...(0,pods/* imageRisks */.Ii)(release),
        ...release.changes.filter(({ drift }) => !drift).flatMap(ofObject),
    ];
    return { ...release, risks: [...risks, ...(release.risks ?? [])] };
}
function removalRisks({ action }) {
    if (action !== 'uninstall')
        return [];
    const sentence = (0,risks_risk/* say */.cv) `the whole release is uninstalled: its objects are removed, and what they serve stops`;
    return [{ kind: 'release-removed', severity: 'high', sentence }];
}
function versionRisks({ action, chart, chartName, fromVersion = '', toVersion = '' }) {
    const [from, to] = [(0,version/* parseVersion */.ot)(fromVersion), (0,version/* parseVersion */.ot)(toVersion)];
    if (action !== 'upgrade' || !from || !to)
        return [];
    const move = (0,risks_risk/* say */.cv) `chart ${chartName ?? chart} goes from ${fromVersion} to ${toVersion}`;
    if ((0,version/* compareVersions */.Zy)(to, from) < 0) {
        const sentence = (0,risks_risk/* say */.cv) `${move}, a downgrade: it may not read what the newer version wrote`;
        return [{ kind: 'downgrade', severity: 'medium', sentence }];
    }
    const sentence = (0,risks_risk/* say */.cv) `${move}, a new major version: its values may have changed, or it may need steps by hand`;
    return to.major > from.major ? [{ kind: 'major-version', severity: 'medium', sentence }] : [];
}
function lossRisks(change) {
    const loss = LOSSES.get(change.kind);
    const isDeleted = (change.change === 'remove' || (0,plan/* drawsNewName */.B6)(change)) && !change.kept && !change.hook;
    return loss && isDeleted ? [(0,risks_risk/* riskOf */.bi)(change, 'data-loss', 'high', (0,risks_risk/* say */.cv) `is removed: ${loss}`)] : [];
}
/** The claims of a StatefulSet are in no manifest, and go with its pods if its retention policy says so. */
function retentionRisks(change) {
    const { kind, before, after, kept, hook } = change;
    if (kind !== 'StatefulSet' || kept || hook || (0,json/* listAt */.gT)(before, 'spec', 'volumeClaimTemplates').length === 0)
        return [];
    const policy = (0,json/* dig */.rO)(after ?? before, 'spec', 'persistentVolumeClaimRetentionPolicy');
    const replicasOf = (body) => Number((0,json/* dig */.rO)(body, 'spec', 'replicas') ?? 1);
    const loses = after
        ? (0,json/* dig */.rO)(policy, 'whenScaled') === 'Delete' && replicasOf(after) < replicasOf(before)
        : (0,json/* dig */.rO)(policy, 'whenDeleted') === 'Delete';
    const event = after ? (0,risks_risk/* say */.cv) `is scaled down` : (0,risks_risk/* say */.cv) `is removed`;
    const predicate = (0,risks_risk/* say */.cv) `${event}: its retention policy deletes the volume claims of the pods that go, and their data may be lost`;
    return loses ? [(0,risks_risk/* riskOf */.bi)(change, 'data-loss', 'high', predicate)] : [];
}
function scaleRisks(change) {
    const stops = change.before && (0,json/* dig */.rO)(change.before, 'spec', 'replicas') !== 0 && (0,json/* dig */.rO)(change.after, 'spec', 'replicas') === 0;
    return stops ? [(0,risks_risk/* riskOf */.bi)(change, 'scaled-to-zero', 'high', (0,risks_risk/* say */.cv) `is scaled to zero replicas: all its pods stop`)] : [];
}
function regenerationRisks(change) {
    const keys = change.random.filter((path) => (0,manifest_fields/* isWithin */.UO)(path, '.data') || (0,manifest_fields/* isWithin */.UO)(path, '.stringData'));
    if (change.kind !== 'Secret' || keys.length === 0)
        return [];
    const predicate = (0,risks_risk/* say */.cv) `gets a newly generated ${(0,risks_risk/* listed */.KE)(keys.map(manifest_fields/* pathText */.LF))}: the deploy replaces the password or key in use`;
    return [(0,risks_risk/* riskOf */.bi)(change, 'secret-regenerated', 'medium', predicate)];
}


/***/ }),

/***/ 56031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ imageRisks),
/* harmony export */   Nz: () => (/* binding */ stalePodRisks),
/* harmony export */   X$: () => (/* binding */ holdOnPods)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);
/* harmony import */ var _manifest_versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78104);
/* harmony import */ var _risk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39232);




/** Their tag may be the major version alone. For most other images a bare number counts builds. */
const TAGGED_BY_MAJOR = /^(postgres(ql)?|mysql|mariadb|mongo(db)?|redis|valkey|rabbitmq|cassandra|nextcloud)$/;
/** Why a workload's controller leaves its pods alone when their template changes. Undefined if it replaces them. */
function holdOnPods(workload) {
    const spec = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(workload, 'spec');
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(spec, 'updateStrategy', 'type') === 'OnDelete')
        return (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `its update strategy is OnDelete, so they stay old until somebody deletes them`;
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, 'paused') === true)
        return (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `it is paused, so they stay old until somebody resumes it`;
    const partition = Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, 'updateStrategy', 'rollingUpdate', 'partition'));
    const coversAll = partition >= Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, 'replicas') ?? 1);
    return coversAll ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `its partition covers them all, so they stay old until somebody lowers it` : undefined;
}
function stalePodRisks(change) {
    const { before, after, hook } = change;
    const hold = before && !hook && holdOnPods(after);
    if (!hold || [before, after].some((side) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(side, 'spec', 'replicas') === 0))
        return [];
    const edits = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldChanges */ .wV)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(before, 'spec', 'template'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(after, 'spec', 'template'), '.spec.template');
    if (edits.every(_manifest_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .isVersionLabel */ .P))
        return [];
    return [(0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .riskOf */ .bi)(change, 'pods-not-replaced', 'medium', (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `changes, but its pods will not be replaced: ${hold}`)];
}
/** Each image is told once, with the first object that runs it. A hook's image is a tool, which keeps no data. */
function imageRisks({ changes }) {
    const told = new Set();
    return changes.flatMap((change) => {
        if (change.hook || change.drift || change.kind === 'CustomResourceDefinition')
            return [];
        const moves = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldChanges */ .wV)(change.before?.spec, change.after?.spec, '.spec').flatMap((field) => {
            const [from, to] = (0,_manifest_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .imagesOf */ .I)(field) ?? [];
            if (!from || !to || nameOf(from) !== nameOf(to))
                return [];
            const majors = [majorOf(from), majorOf(to)];
            const text = `${nameOf(from)}:${from.tag} → ${to.tag}`;
            return majors.includes(undefined) || majors[0] === majors[1] || told.has(text) ? [] : text;
        });
        for (const text of moves)
            told.add(text);
        const predicate = (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `moves to another major version of an image, ${(0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(moves)}: it may not read its old data or settings`;
        return moves.length > 0 ? (0,_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .riskOf */ .bi)(change, 'image-major-version', 'medium', predicate) : [];
    });
}
function nameOf({ repository }) {
    return repository.slice(repository.lastIndexOf('/') + 1);
}
/** Undefined for a tag that is a date, a build's number or a commit. */
function majorOf(image) {
    const [, major, next] = /^v?(\d{1,3})(\.\d|-|$)/.exec(image.tag) ?? [];
    return major && (next?.startsWith('.') || TAGGED_BY_MAJOR.test(nameOf(image))) ? Number(major) : undefined;
}


/***/ }),

/***/ 39232:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Mw: () => (/* binding */ byHarm),
/* harmony export */   UP: () => (/* binding */ objectTitle),
/* harmony export */   bi: () => (/* binding */ riskOf),
/* harmony export */   cv: () => (/* binding */ say)
/* harmony export */ });
/* unused harmony export RISK_KINDS */
/** The most harmful first. docs/reference/risks.md describes each. */
const RISK_KINDS = [
    'data-loss',
    'release-removed',
    'scaled-to-zero',
    'immutable-field',
    'refused',
    'api-not-served',
    'image-not-found',
    'ownership',
    'need-uninstalled',
    'privileged',
    'exposure',
    'network-policy-lost',
    'stale-digest',
    'secret-regenerated',
    'value-dropped',
    'autoscaler-lost',
    'pods-not-replaced',
    'disruption-budget-lost',
    'record-size',
    'leftover',
    'install-hook-missed',
    'crds-not-upgraded',
    'value-unread',
    'chart-deprecated',
    'downgrade',
    'image-major-version',
    'cluster-rbac',
    'major-version',
];
/** Sorts the most harmful first. */
function byHarm(a, b) {
    return (Number(b.severity === 'high') - Number(a.severity === 'high') ||
        RISK_KINDS.indexOf(a.kind) - RISK_KINDS.indexOf(b.kind) ||
        (b.weight ?? 0) - (a.weight ?? 0));
}
/** A tag for template literals. A text that is put in counts as a user's; a sentence is continued. */
function say(words, ...inserted) {
    const parts = [words[0] ?? ''];
    for (const [index, item] of inserted.entries()) {
        const [first = '', ...rest] = typeof item === 'string' ? ['', item, ''] : item;
        parts.push(`${parts.pop()}${first}`, ...rest);
        parts.push(`${parts.pop()}${words[index + 1]}`);
    }
    return parts;
}
const MAX_LISTED = 3;
/** Such as "a, b, c and 4 more". */
function listed(texts) {
    const distinct = [...new Set(texts)];
    const shown = distinct.slice(0, MAX_LISTED).flatMap((text, index) => [index === 0 ? '' : ', ', text]);
    return [...shown, distinct.length > MAX_LISTED ? ` and ${distinct.length - MAX_LISTED} more` : ''];
}
function objectTitle({ kind, name }) {
    return `${kind} ${name}`;
}
/** A risk whose sentence starts with the object's name. */
function riskOf(object, kind, severity, predicate) {
    const { apiVersion, namespace, name } = object;
    return {
        kind,
        severity,
        object: { apiVersion, kind: object.kind, namespace, name },
        sentence: say `${objectTitle(object)} ${predicate}`,
    };
}


/***/ }),

/***/ 93282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ whyUnhealthy),
/* harmony export */   Z6: () => (/* binding */ stateWithoutDiff),
/* harmony export */   cY: () => (/* binding */ actionFor)
/* harmony export */ });
/* harmony import */ var _release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35139);

function actionFor(state) {
    switch (state.status) {
        case 'absent':
            return 'install';
        case 'out-of-sync':
        case 'drifted':
        case 'unhealthy':
        case 'forced':
            return 'upgrade';
        case 'unwanted':
            return 'uninstall';
        case 'unreachable':
            return state.isWanted ? 'install' : 'uninstall';
        case 'in-sync':
        case 'held':
        case 'removed':
        case 'unmanaged':
            return 'none';
    }
}
/** The state of a release that is not compared with anything. */
function stateWithoutDiff({ isWanted, exists }) {
    if (isWanted)
        return { status: exists ? 'forced' : 'absent' };
    return { status: exists ? 'unwanted' : 'removed' };
}
/** Undefined for a revision that is soundly deployed. */
function whyUnhealthy(deployed) {
    const { status, revision } = deployed;
    if (status !== 'deployed')
        return `revision ${revision} is ${status}`;
    if ((0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_0__/* .hasRolloutState */ .$p)(deployed, 'failed'))
        return `the rollout of revision ${revision} failed`;
    if ((0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_0__/* .hasRolloutState */ .$p)(deployed, 'unconfirmed'))
        return `the rollout of revision ${revision} was not seen to finish`;
    return (0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_0__/* .awaitsPostsync */ .N5)(deployed) ? `the postsync hooks of revision ${revision} did not succeed` : undefined;
}


/***/ }),

/***/ 44624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ runsHelm),
/* harmony export */   Wd: () => (/* binding */ stepWithoutDiff),
/* harmony export */   ph: () => (/* binding */ inState)
/* harmony export */ });
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4436);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93282);


/** A step that is decided without a comparison. */
function stepWithoutDiff(located, wanted) {
    const state = (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .stateWithoutDiff */ .Z6)({ isWanted: wanted, exists: (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_0__/* .installedRevision */ .AB)(located) !== undefined });
    const { settings, namespace, release } = located;
    return {
        located,
        state,
        plan: {
            name: settings.name,
            namespace,
            kubeContext: settings.kubeContext,
            context: located.cluster.pin.context,
            chart: release.chart,
            action: (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .actionFor */ .cY)(state),
            changes: [],
        },
    };
}
/** The step with another state, and with the action and reason that follow from it. */
function inState(step, state) {
    const reason = 'reason' in state && { reason: state.reason };
    return { ...step, state, plan: { ...step.plan, action: (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .actionFor */ .cY)(state), ...reason } };
}
/** Whether carrying out the step starts helm. A drift fix alone does not, and makes no revision. */
function runsHelm({ state }) {
    return (0,_state_js__WEBPACK_IMPORTED_MODULE_1__/* .actionFor */ .cY)(state) !== 'none' && state.status !== 'drifted';
}


/***/ }),

/***/ 42477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ stateAfterRender),
/* harmony export */   Z: () => (/* binding */ isKnownUnchanged)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62682);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88432);
/* harmony import */ var _release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64389);
/* harmony import */ var _release_lookups_answers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(443);
/* harmony import */ var _release_lookups_record_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52891);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24153);
// A render that differs from the deployed revision is not always a reason to upgrade. The difference may be a random
// value, or follow from the upgrade itself. The revision's labels say whether its inputs were the same, and only then
// are random fields overlooked.
//
// Example: a chart sets `token: {{ randAlphaNum 16 }}`. With the same values and chart, only the token differs, and the
// release is in sync. After an edit to the values it is out of sync, since the token could have been made from them.
// What a chart looks up is an input too: `htpasswd` may have hashed the password in a Secret that was since rotated.








/** Whether the labels of a soundly deployed revision show, without a render, that it would come out the same. */
async function isKnownUnchanged(installed, nextRevision, cluster) {
    if (nextRevision.forDiff || !(0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .wasMadeFrom */ .Z5)(installed, nextRevision.digest))
        return false;
    // Such a label may stand for the same flags in `diffArgs`, which were never deployed.
    const { args, syncArgs } = nextRevision.prepared.settings;
    if ((0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .hasFormerLabels */ .h2)(installed) && [...args, ...syncArgs].some(_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .affectsRender */ .Z8))
        return false;
    if (isPredictable(nextRevision))
        return true;
    const record = nextRevision.lookups && (0,_release_lookups_record_js__WEBPACK_IMPORTED_MODULE_7__/* .recordOf */ .zv)(installed);
    if (record?.inputs !== nextRevision.digest)
        return false;
    return (await stillTrue(record.lookups, cluster)).length === record.lookups.length;
}
/** The state of a soundly deployed revision, given what differs in a new render. */
async function stateAfterRender(installed, nextRevision, rendered) {
    const { changes } = rendered;
    if (changes.length === 0)
        return { status: 'in-sync' };
    const shown = nextRevision.forDiff ?? nextRevision;
    const difference = (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .differenceFrom */ .mX)(installed, nextRevision.fingerprint);
    const recorded = difference !== 'inputs' && shown.lookups ? (0,_release_lookups_record_js__WEBPACK_IMPORTED_MODULE_7__/* .recordOf */ .zv)(installed)?.lookups : undefined;
    const hasSameInputs = difference !== 'inputs' && !(await drawsFromNewAnswers(recorded ?? [], shown, rendered));
    const untouched = await stillTrue(recorded ?? [], rendered.cluster);
    const touched = recorded?.filter((one) => !untouched.includes(one)) ?? [];
    const standing = [...untouched, ...(await onlyRelabelled(touched, shown, rendered))];
    const isDeterministic = hasSameInputs && (isPredictable(shown) || standing.length === recorded?.length);
    // With other inputs a random field may hide a real change, as a salted hash hides a new password.
    const isSame = (found) => found.length === 0 || (hasSameInputs && found.every(isDeterministic ? isInRandomFields : _plan_js__WEBPACK_IMPORTED_MODULE_5__/* .isOnlyRandom */ .u_));
    if (isSame(changes))
        return { status: 'in-sync' };
    // A chart may print `.Release.Revision` or `.Release.IsUpgrade`, which differ in any upgrade. To rule those out, it is
    // rendered again as the deployed revision was.
    const { revision } = installed;
    const isUpgrade = revision > 1 || !isDeterministic || rendered.fullRender;
    // Nor did its `lookup` find the objects that it went on to make. Those that are untouched since are hidden again.
    const hidden = rendered.fullRender ? [] : standing.filter(({ made }) => made).map(({ path }) => path);
    const { lookups } = shown;
    if (lookups && hidden.length > 0) {
        const asThen = await rendered
            .compare(() => lookups.renderWithout(hidden, { revision, isUpgrade: revision > 1 }))
            .catch(unlessRefused);
        if (asThen && isSame(asThen))
            return { status: 'in-sync' };
    }
    // One build of a patched chart always renders the same, so only two builds show what is random in it.
    const hidesRandom = isDeterministic && shown.prepared.chart.isPatched && shown.dependencies.mayBeRandom;
    const looksAgain = shown.dependencies.readsRevision || !isUpgrade || hidesRandom;
    const remaining = looksAgain ? await rendered.compare(() => shown.renderAs({ revision, isUpgrade })) : changes;
    if (isSame(remaining))
        return { status: 'in-sync' };
    const regenerates = [...changes, ...remaining].some(({ random, hook }) => random.length > 0 && !hook);
    return { status: difference === 'helm' && isDeterministic && regenerates ? 'held' : 'out-of-sync' };
}
/** Whether the upgrade draws a random value, and what it looks up has other content than the deployed revision found. */
async function drawsFromNewAnswers(recorded, { lookups }, { changes, mendsDrift }) {
    const drawn = changes.filter(({ random }) => random.length > 0);
    if (!lookups || drawn.length === 0)
        return false;
    const { answers } = await lookups.planned();
    return recorded.some(({ path, state, writes, made }) => {
        const now = answers.get(path);
        if (!now || now.state === state)
            return false;
        if ((writes && !made) || state === 'absent')
            return now.writes !== writes;
        // An object of its own has gone, and with it the password that the chart kept there.
        return now.state === 'absent' && !mendsDrift && drawn.some(({ name }) => path.endsWith(`/${name}`));
    });
}
/**
 * The objects that the revision made, where only labels, annotations or status have changed since and the chart takes
 * nothing from those. Otherwise a backup tool's label on a Secret would bring back the install's checksum as a change.
 */
async function onlyRelabelled(touched, { lookups }, { changes, compare }) {
    if (!lookups)
        return [];
    const { answers } = await lookups.planned();
    const same = touched.filter(({ path, writes, made }) => made && writes && answers.get(path)?.writes === writes);
    if (same.length === 0)
        return [];
    const bare = await compare(() => lookups.renderWithBare(same.map(({ path }) => path))).catch(unlessRefused);
    const gist = (found) => found.map((one) => [one.kind, one.name, outsideRandomFields(one)]);
    return bare && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(gist(bare), gist(changes)) ? same : [];
}
async function stillTrue(lookups, cluster) {
    const holds = await Promise.all(lookups.map(({ path, state }) => (0,_release_lookups_answers_js__WEBPACK_IMPORTED_MODULE_4__/* .isStill */ .Z4)(cluster, path, state)));
    return lookups.filter((_, index) => holds[index]);
}
/** A chart may refuse to render an upgrade without its Secret. */
function unlessRefused(error) {
    if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
        throw error;
}
function isPredictable({ dependencies }) {
    return !dependencies.looksUp && !dependencies.hasUnknownInputs;
}
/**
 * Whether only fields with random values differ. This is looser than `isOnlyRandom`, which fails when two renders share
 * a part of a random value by luck. It is safe only where the inputs are known to be the same.
 */
function isInRandomFields(change) {
    return outsideRandomFields(change).length === 0;
}
function outsideRandomFields({ before, after, random }) {
    return (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldChanges */ .wV)(before, after).filter(({ path }) => !random.some((other) => (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .overlaps */ .$f)(path, other)));
}


/***/ }),

/***/ 51548:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ withRealRef),
/* harmony export */   l: () => (/* binding */ realRefOf)
/* harmony export */ });
// A plan holds no secret, so a change shows its object's name masked. Asking the cluster about the object takes the real
// name. That is kept here, beside the plan, under the body that the change shows: copies of a change share its body.
const realRefs = new WeakMap();
function withRealRef(change, { namespace, name }) {
    const { apiVersion, kind, before, after } = change;
    const body = after ?? before;
    const real = { apiVersion, kind, namespace: namespace || change.namespace, name };
    // Only a masked body is this change's own copy.
    if (body && (real.name !== change.name || real.namespace !== change.namespace))
        realRefs.set(body, real);
    return change;
}
/** The object as the cluster knows it. Never show it. */
function realRefOf({ apiVersion, kind, namespace, name, before, after }) {
    const body = after ?? before;
    return (body && realRefs.get(body)) ?? { apiVersion, kind, namespace, name };
}


/***/ }),

/***/ 95515:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ firstRender)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33415);
/* harmony import */ var _watchdog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89958);



/**
 * Renders a release. With `triesTripwires` it first takes the copy of its chart that fails at any random call, and
 * `drewNothing` says that this worked, so that a second render would come out the same. `chart` is the one that helm got.
 */
async function firstRender(prepared, triesTripwires, { runtime }, render) {
    const chart = triesTripwires && !prepared.chart.isPatched ? await prepared.chart.withTripwires?.() : undefined;
    if (chart && !(0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDependenciesOf */ .rV)({ ...prepared, chart }).mayBeRandom) {
        try {
            return { ...(await render({ ...prepared, chart })), drewNothing: true, chart };
        }
        catch (error) {
            // A fault of the chart's own comes again below, in the chart's own words.
            if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || error instanceof _watchdog_js__WEBPACK_IMPORTED_MODULE_2__/* .HelmStuck */ .x || runtime.signal.aborted)
                throw error;
        }
    }
    return { ...(await render(prepared)), drewNothing: false, chart: prepared.chart };
}


/***/ }),

/***/ 35139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ hasRolloutState),
/* harmony export */   EN: () => (/* binding */ rolloutLabel),
/* harmony export */   N5: () => (/* binding */ awaitsPostsync),
/* harmony export */   e5: () => (/* binding */ postsyncLabel)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/**
 * Without `--wait`, Helm calls a revision deployed before a pod has started. This label, `v1.REVISION.STATE`, keeps a
 * tracked revision from counting as unchanged until its rollout was seen to succeed, even if the run is killed.
 */
const ROLLOUT_LABEL = 'hf-action/rollout';
function rolloutLabel(revision, state) {
    return { [ROLLOUT_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, state) };
}
function hasRolloutState({ labels, revision }, state) {
    return labels[ROLLOUT_LABEL] === rolloutLabel(revision, state)[ROLLOUT_LABEL];
}
/**
 * The same for the `postsync` hooks of a release that has some, tracked or not. A revision starts as `pending`, so
 * that a hook which failed and one which a killed run never reached are both run again.
 */
const POSTSYNC_LABEL = 'hf-action/postsync';
function postsyncLabel(revision, state) {
    return { [POSTSYNC_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, state) };
}
function awaitsPostsync({ labels, revision }) {
    return labels[POSTSYNC_LABEL] === postsyncLabel(revision, 'pending')[POSTSYNC_LABEL];
}


/***/ }),

/***/ 443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ writesOf),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   Z4: () => (/* binding */ isStill)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11455);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89555);



const NO_CONTENT = ['f:metadata', 'f:status'];
/** Undefined where a change could go unnoticed, as with an API that gives its objects no versions. */
function stateOf(answer) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(answer))
        return undefined;
    if (answer.kind === 'APIResourceList')
        return `kinds:${digest((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(answer, 'resources').map((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(one, 'kind')))}`;
    const metadata = metadataIn(answer);
    if (!metadata.every((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(one, 'resourceVersion')))
        return undefined;
    const versions = metadata.map((one) => `${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(one, 'uid')} ${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(one, 'resourceVersion')}`);
    return `${isList(answer) ? 'list' : 'object'}:${digest(versions)}`;
}
/**
 * A digest of who last wrote the objects' content, when, and to which fields, as the server notes it in `managedFields`.
 * Unlike the state it outlasts a new status, or a label that another program adds.
 */
function writesOf(answer) {
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(answer) || answer.kind === 'APIResourceList')
        return undefined;
    const writes = metadataIn(answer).flatMap((metadata) => {
        const uid = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(metadata, 'uid');
        const entries = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(metadata, 'managedFields').flatMap((entry) => {
            const content = Object.entries((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(entry, 'fieldsV1')).filter(([key]) => !NO_CONTENT.includes(key));
            return content.length > 0 ? [JSON.stringify([uid, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(entry, 'manager'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(entry, 'time'), content])] : [];
        });
        return [uid, ...entries];
    });
    return digest(writes);
}
function isList(answer) {
    return !(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(answer, 'metadata', 'name') && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(answer, 'items') !== undefined;
}
function metadataIn(answer) {
    return (isList(answer) ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(answer, 'items') : [answer]).map((one) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(one, 'metadata'));
}
function digest(parts) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(parts.toSorted()).slice(0, 16);
}
/** Whether the cluster still gives this answer. It reads only metadata, and what it cannot read counts as changed. */
async function isStill(cluster, path, state) {
    const kind = state.startsWith('list:') ? 'PartialObjectMetadataList' : 'PartialObjectMetadata';
    const asMetadata = state.startsWith('kinds:') ? '' : `application/json;as=${kind};g=meta.k8s.io;v=v1,`;
    try {
        const found = await cluster.read(path, `${asMetadata}application/json`);
        return state === (found ? stateOf((0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonIn */ .Y)(found.body.toString())) : 'absent');
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 52891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pe: () => (/* binding */ recordText),
/* harmony export */   au: () => (/* binding */ LOOKUPS_ANNOTATION),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _manifest_json_in_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89555);
// The stored form of what a release looked up: an annotation on Helm's record of one revision. Helm copies no
// annotation to the next revision, so an upgrade or a rollback by hand has none.


const LOOKUPS_ANNOTATION = 'hf-action/lookups';
const API_PATH = /^\/apis?\/[^?#]+$/;
const STATE = /^(absent|(object|list|kinds):[\da-f]+)$/;
function recordText(revision, { inputs, lookups }) {
    return JSON.stringify({ version: 1, revision, inputs, lookups });
}
/** Undefined where there is none, or where any part of it is not understood. */
function recordOf({ annotations, revision, }) {
    const stored = (0,_manifest_json_in_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonIn */ .Y)(annotations?.[LOOKUPS_ANNOTATION] ?? '');
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(stored, 'version') !== 1 || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(stored, 'revision') !== revision)
        return undefined;
    const entries = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .listAt */ .gT)(stored, 'lookups');
    const lookups = entries.flatMap(lookupIn);
    const isWhole = Array.isArray((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(stored, 'lookups')) && lookups.length === entries.length;
    return isWhole ? { inputs: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(stored, 'inputs'), lookups } : undefined;
}
function lookupIn(entry) {
    const [path, state] = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'path'), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'state')];
    if (!API_PATH.test(path) || !STATE.test(state))
        return [];
    const writes = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'writes');
    return [
        {
            path,
            state: state,
            ...(writes && { writes }),
            ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(entry, 'made') === true && { made: true }),
        },
    ];
}


/***/ }),

/***/ 96833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ nextRevisionFor)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/base/system/digest.js
var digest = __webpack_require__(11455);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/clients/helm/extra-arguments.js
var extra_arguments = __webpack_require__(62682);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var helm_settings = __webpack_require__(25896);
// EXTERNAL MODULE: ./lib/clients/helm/version.js
var version = __webpack_require__(68157);
// EXTERNAL MODULE: ./lib/base/system/runtime.js
var system_runtime = __webpack_require__(35939);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/fields.js
var fields = __webpack_require__(8603);
// EXTERNAL MODULE: ./lib/pipeline/charts/versions.js
var versions = __webpack_require__(16625);
;// CONCATENATED MODULE: ./lib/pipeline/release/capabilities.js
/** Without a cluster, helm is told its capabilities by flags. These are the cases that flags cannot carry. */




/** Windows allows a whole command line 32,767 characters. */
const MAX_APIS_LENGTH_ON_WINDOWS = 24_000;
/**
 * Whether the chart can tell the cluster's version from what `--kube-version` makes of it. GKE and EKS report versions
 * such as `v1.33.4-eks-e386d34` with the minor version `33+`. The flag loses the `+`, in some versions of helm the suffix
 * too, and then a constraint such as `>=1.25.0` passes that the upgrade will fail.
 */
async function seesVersionSuffix({ chart }, { readsCapabilities }, { gitVersion, minor }) {
    if (!/[-+]/.test(gitVersion + minor))
        return false;
    if (readsCapabilities)
        return true;
    const metadata = (0,content/* fileIn */.Ed)(await chart.files(), 'Chart.yaml');
    return metadata !== undefined && !(0,versions/* satisfies */.ib)(gitVersion, (0,fields/* textField */.M8)((0,fields/* parseFields */.L5)(metadata, 'Chart.yaml'), 'kubeVersion'));
}
/** All of `apis`, unless the command line has no room: then those of the groups that the chart or its values name. */
async function apisThatFit(apis, { chart, values, sets }, runtime) {
    if (!(0,system_runtime/* isWindows */.u)(runtime) || apis.join().length <= MAX_APIS_LENGTH_ON_WINDOWS)
        return apis;
    const given = [...values.documents.map(({ source }) => source.text), ...values.assignments.map(({ value }) => value)];
    const words = new Set([...(await textsOf(await chart.files())), ...given, ...sets].join(' ').split(/[^\w.-]+/));
    return apis.filter((api) => {
        const [group = ''] = api.split('/');
        return !group.includes('.') || words.has(group);
    });
}
async function textsOf(files) {
    const below = await Promise.all((await (0,content/* packedSubcharts */.k$)(files)).map(textsOf));
    const own = [...files].flatMap(([path, file]) => Buffer.isBuffer(file) && !path.endsWith('.tgz') ? String(file) : []);
    return [...own, ...below.flat()];
}

// EXTERNAL MODULE: ./lib/pipeline/release/deployed.js
var deployed = __webpack_require__(4436);
// EXTERNAL MODULE: ./lib/pipeline/release/first-render.js
var first_render = __webpack_require__(95515);
// EXTERNAL MODULE: ./lib/pipeline/release/inputs.js
var release_inputs = __webpack_require__(33415);
// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
// EXTERNAL MODULE: ./lib/pipeline/release/render.js
var release_render = __webpack_require__(18966);
// EXTERNAL MODULE: ./lib/pipeline/release/rendered-secrets.js
var rendered_secrets = __webpack_require__(15647);
// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
;// CONCATENATED MODULE: ./lib/pipeline/release/trial-render.js
// Advice about values takes several renders of a release, each only to be compared with its manifest. One that asks the
// cluster costs up to three times as much as one that does not, and mostly comes out the same. So a trial is rendered
// without the cluster, and that counts if it gives the manifest, or if the release's own values give it that way too.
// One that fails may have reached a `lookup`, and is rendered again with the cluster.


/** `manifest` is the live render of `release`. */
function trialRender(release, manifest, { live, blind }) {
    const needsNoCluster = (0,once/* lazy */.R)(async () => (await blind(release).catch(ignore_user_error/* ignoreUserError */.G)) === manifest);
    return async (variant) => {
        const tried = await blind(variant).catch(ignore_user_error/* ignoreUserError */.G);
        return tried !== undefined && (tried === manifest || (await needsNoCluster())) ? tried : live(variant);
    };
}

;// CONCATENATED MODULE: ./lib/pipeline/release/next-revision.js


















const CRD = { apiVersion: 'apiextensions.k8s.io/v1', kind: 'CustomResourceDefinition' };
const MAX_READS_AT_ONCE = 8;
async function nextRevisionFor(located, flags, services) {
    const { cluster, settings, helm } = located;
    const evaluated = located.prepared
        ? { ...(0,release_render/* unbuilt */.Mq)(located.prepared), cluster, settings }
        : await (0,prepare/* prepareRelease */.vn)(located, flags, services);
    const given = { ...evaluated, deployed: (crds) => heldManifests(located, crds) };
    const prepared = (0,release_inputs/* asDeployed */.Vr)(given);
    const nextRevision = await revisionFrom(prepared, located, flags, services);
    if (prepared.chart.isPatched && nextRevision.dependencies.looksUp && !(0,version/* isAtLeast */.du)(helm.version, 3, 13)) {
        services.runtime.log.warn(`${settings.name}: lookup finds nothing in a patched chart before Helm 3.13`);
    }
    if (prepared === given)
        return nextRevision;
    const forDiff = await revisionFrom(given, located, flags, services);
    const { formerDigestWith } = forDiff.fingerprint;
    return { ...nextRevision, forDiff, fingerprint: { ...nextRevision.fingerprint, formerDigestWith } };
}
/** The manifests of the latest revision and of the last successful one, and those of `crds` that it takes from a release. */
async function heldManifests(located, crds) {
    const installed = (0,deployed/* installedRevision */.AB)(located);
    const contents = await Promise.all([installed?.content(), installed?.lastDeployed?.content()]);
    const taken = await (0,parallel/* mapInParallel */.H)((0,helm_settings/* takesOwnership */.KQ)(located.settings) ? crds : [], MAX_READS_AT_ONCE, async (name) => {
        const live = await located.cluster
            .get({ ...CRD, namespace: '', name }, { metadataOnly: true })
            .catch((0,cluster_error/* ignoreStatus */.NK)(403));
        const isOwned = (0,json/* textAt */.$6)(live, 'metadata', 'annotations', 'meta.helm.sh/release-name') !== '';
        return isOwned ? [JSON.stringify({ ...CRD, metadata: { name } })] : [];
    });
    return [...contents.map((content) => content?.manifest ?? ''), ...taken.flat()].join('\n---\n');
}
async function revisionFrom(prepared, located, flags, services) {
    const { cluster, namespace, helm } = located;
    const installed = (0,deployed/* installedRevision */.AB)(located);
    const kept = await keptBy(prepared, installed?.lastDeployed ?? installed);
    const dependencies = (0,release_inputs/* renderDependenciesOf */.rV)(prepared, kept && JSON.stringify(kept));
    const capabilities = (0,once/* lazy */.R)(() => capabilitiesOf(cluster, dependencies, prepared));
    const validates = Boolean(flags.validate) && !skipsValidation(located);
    const forRender = (0,once/* lazy */.R)(async () => {
        const [{ kubeVersion, apiVersions }, version] = await Promise.all([capabilities(), cluster.version()]);
        return {
            capabilities: { kubeVersion, apiVersions: await apisThatFit(apiVersions, prepared, services.runtime) },
            seesVersionSuffix: kubeVersion === version.gitVersion && (await seesVersionSuffix(prepared, dependencies, version)),
        };
    });
    const live = async () => ({
        ...(await forRender()),
        isUpgrade: installed !== undefined,
        // An install renders revision 1 even where an uninstall has left a history.
        revision: (installed?.revision ?? 0) + 1,
        isNext: true,
        namespace,
        dependencies,
        validates,
        kept,
    });
    const render = async (variant, how = {}) => (0,rendered_secrets/* registerRenderedSecrets */.g)(await (0,release_render/* renderLive */.jA)(variant, { ...(await live()), ...how }, services), variant, services);
    const watch = async (variant, how = {}, altered) => {
        const { renderWatched } = await __webpack_require__.e(/* import() */ 9807).then(__webpack_require__.bind(__webpack_require__, 49807));
        const watched = await renderWatched(variant, { ...(await live()), ...how }, { cluster, ...altered }, services);
        await (0,rendered_secrets/* registerRenderedSecrets */.g)(watched.manifest, prepared, services);
        return watched;
    };
    const isWatched = canWatchLookups(prepared, dependencies, cluster);
    // An install draws its passwords, and values that are reused may hold a call of their own.
    const first = (0,once/* lazy */.R)(() => (0,first_render/* firstRender */.L)(prepared, installed !== undefined && !kept, services, async (variant) => isWatched ? watch(variant) : { manifest: await render(variant), answers: new Map(), isComplete: false }));
    const lookups = isWatched ? watchedLookups(prepared, watch, first) : undefined;
    const manifest = (0,once/* lazy */.R)(async () => (await (lookups?.planned() ?? first())).manifest);
    const askingAnew = () => (dependencies.looksUp ? (0,release_render/* unbuilt */.Mq)(prepared) : prepared);
    const secondManifest = (0,once/* lazy */.R)(async () => ((await first()).drewNothing ? manifest() : render(askingAnew())));
    const trial = (0,once/* lazy */.R)(async () => {
        const { answers, isComplete, chart: rendered } = await first();
        const { looksUp, readsApiVersions, readsRevision, mayBeRandom } = dependencies;
        const askedOnlyForApis = looksUp ? isComplete && answers.size === 0 : readsApiVersions;
        if (!askedOnlyForApis || kept || readsRevision || rendered.isPatched)
            return render;
        if (mayBeRandom && (await secondManifest()) !== (await manifest()))
            return render;
        // Other values may reach a `lookup`, which would find nothing and so pass unnoticed.
        const chart = looksUp ? await prepared.chart.withoutLookups?.() : rendered;
        if (!chart || (0,release_inputs/* renderDependenciesOf */.rV)({ ...prepared, chart }).looksUp)
            return render;
        const blind = (variant) => render({ ...variant, chart }, { isBlind: true });
        return trialRender(prepared, await manifest(), { live: render, blind });
    });
    const facts = dependencies.readsCapabilities || dependencies.readsApiVersions ? await capabilities() : undefined;
    const inputs = (0,release_inputs/* inputsDigest */.KA)(prepared);
    const formerInputs = (0,once/* lazy */.R)(() => (0,release_inputs/* formerInputsDigest */.zx)(prepared));
    const marks = (0,release_inputs/* buildMarksOf */.m$)(prepared, dependencies);
    const fingerprint = {
        declared: (0,digest/* digestOf */.ol)([inputs, ...marks]),
        helm: (0,version/* formatVersion */.qh)(helm.version),
        digestWith: (version) => (0,digest/* digestOf */.ol)([inputs, version, facts, ...marks]),
        formerDigestWith: (version) => (0,digest/* digestOf */.ol)([formerInputs(), version, facts, ...marks]),
    };
    return {
        prepared,
        dependencies,
        digest: fingerprint.digestWith(fingerprint.helm),
        fingerprint,
        lookups,
        manifest,
        secondManifest,
        renderAgain: () => render(askingAnew()),
        renderVariant: (variant) => render(variant),
        renderTrial: async (variant) => (await trial())(variant),
        renderAs: (earlier) => render((0,release_render/* unbuilt */.Mq)(prepared), { ...earlier, isNext: false }),
        async toInstall() {
            const now = askingAnew();
            if (now.chart.isPatched)
                await (0,release_render/* buildLive */.Bm)(now, await live(), services);
            return now;
        },
        hasSameFiles: () => !(0,release_inputs/* setsFiles */.HI)(prepared) || (0,release_inputs/* inputsDigest */.KA)(prepared) === inputs,
        async hasSameApis() {
            if (!dependencies.readsApiVersions)
                return true;
            cluster.forgetDiscovery();
            return (0,external_node_util_.isDeepStrictEqual)(await capabilitiesOf(cluster, dependencies, prepared), facts);
        },
    };
}
/** A patched chart asks while it is built, and with unknown inputs no record would let a release be skipped. */
function canWatchLookups({ chart, helm }, needs, cluster) {
    const isRecordable = (0,version/* isAtLeast */.du)(helm.version, 3, 13) && (0,releases/* canReadReleases */.Tu)(cluster);
    return needs.looksUp && !needs.hasUnknownInputs && !chart.isPatched && isRecordable;
}
function watchedLookups(prepared, watch, first) {
    let planned;
    return {
        planned() {
            planned ??= first();
            return planned;
        },
        ifRendered: () => planned,
        renderAfter: (revision) => watch(prepared, { revision: revision + 1, isUpgrade: true, isNext: false }),
        renderWithout: async (hidden, earlier) => (await watch(prepared, { ...earlier, isNext: false }, { hidden })).manifest,
        renderWithBare: async (bare) => (await watch(prepared, {}, { bare })).manifest,
    };
}
async function keptBy({ settings, chart }, current) {
    const reuse = (0,helm_settings/* valuesReuse */.zL)(settings);
    if (!current || reuse === 'reset')
        return undefined;
    const content = await current.content();
    // A patched chart is built from its own defaults, and the upgrade installs what was built.
    return { values: content.config, defaults: reuse === 'reuse' && !chart.isPatched ? content.chart.values : undefined };
}
function skipsValidation(located) {
    const { release, state, settings } = located;
    const onInstall = release.spec.disableValidationOnInstall && !(0,deployed/* installedRevision */.AB)(located);
    const byKey = release.spec.disableValidation ?? (onInstall || state.helmDefaults.disableValidation);
    return Boolean(byKey) || (0,extra_arguments/* isSwitchedOn */.JG)(settings.diffArgs, '--disable-validation');
}
async function capabilitiesOf(cluster, dependencies, { settings, release, state }) {
    const [version, apiVersions] = await Promise.all([
        cluster.version(),
        dependencies.readsApiVersions ? cluster.apiVersions() : [],
    ]);
    const declaredOnly = release.spec.disableAutoDetectedKubeVersionForDiff ?? state.helmDefaults.disableAutoDetectedKubeVersionForDiff;
    return {
        kubeVersion: declaredOnly ? settings.kubeVersion : version.gitVersion,
        apiVersions: [...settings.apiVersions, ...apiVersions],
    };
}


/***/ }),

/***/ 3288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ checkShard),
/* harmony export */   Lt: () => (/* binding */ select),
/* harmony export */   vt: () => (/* binding */ requireMatch)
/* harmony export */ });
/* harmony import */ var _helmfile_select_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50901);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _shard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65032);



/** The project's selected releases, state by state. */
async function select(session, flags) {
    const project = await session.project();
    const selections = (0,_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .selectionsOf */ .jy)(project, flags, session.runtime.log);
    checkShard(project, selections, flags);
    session.selectedSecrets?.noteSelection(project, flags);
    return selections;
}
function checkShard({ environment }, selections, flags) {
    (0,_shard_js__WEBPACK_IMPORTED_MODULE_2__/* .shardOf */ .IS)(flags)?.check(environment, (0,_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .targetsOf */ .QR)(selections).map(({ release }) => release));
}
/** Exit code 3 when nothing matched, unless the user allows that. */
async function requireMatch(session, selections) {
    if (session.options.allowNoMatchingRelease || selections.some(({ releases }) => releases.length > 0))
        return;
    throw (0,_helmfile_select_js__WEBPACK_IMPORTED_MODULE_0__/* .noMatchingRelease */ .qB)(await session.project());
}


/***/ }),

/***/ 89958:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ HelmStuck),
  helmWatchdog: () => (/* binding */ helmWatchdog)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/clients/cluster/cluster-error.js
var cluster_error = __webpack_require__(2328);
// EXTERNAL MODULE: ./lib/clients/cluster/releases.js
var releases = __webpack_require__(65471);
// EXTERNAL MODULE: ./lib/lang/go/duration.js
var duration = __webpack_require__(75415);
// EXTERNAL MODULE: ./lib/clients/helm/settings.js
var settings = __webpack_require__(25896);
;// CONCATENATED MODULE: ./lib/clients/helm/longest-run.js


/** For what `--timeout` does not cover: rendering, and writing each object past the cluster's webhooks. */
const UNTIMED_MS = 60 * 60_000;
/** Helm waits for the hook's earlier copy to be deleted, for the hook to finish, and for it to be deleted. */
const WAITS_PER_HOOK = 3;
/** An atomic upgrade that fails is rolled back, which may take as long again. */
const PASSES = 2;
/** The `--timeout` that helm will obey: the last. It is not positive where the user has asked for none. */
function timeoutMsOf(args) {
    const at = args.findLastIndex((arg) => /^--timeout(=|$)/.test(arg));
    const given = at < 0 ? undefined : (0,duration/* parseDuration */.E)(args[at]?.split('=')[1] ?? args[at + 1] ?? '');
    return given === undefined ? settings/* DEFAULT_TIMEOUT_SECONDS */.KU * 1000 : Number(given / 1000000n);
}
/** The longest that a helm which is not stuck can run. Its `--timeout` applies to each wait, not to the whole. */
function longestRunMs(timeoutMs, hooks) {
    return timeoutMs > 0 ? UNTIMED_MS + PASSES * (1 + WAITS_PER_HOOK * hooks) * timeoutMs : Number.POSITIVE_INFINITY;
}

// EXTERNAL MODULE: ./lib/pipeline/release/prepare.js
var prepare = __webpack_require__(17475);
;// CONCATENATED MODULE: ./lib/pipeline/release/watchdog.js







/** hf ended helm, because helm would never have ended by itself. */
class HelmStuck extends user_error/* UserError */.yo {
}
const OUTAGE_VARIABLE = 'HF_OUTAGE_TIMEOUT';
/** How long the cluster must be silent before helm is ended. A control plane that restarts is back sooner. */
const MIN_OUTAGE_MS = 5 * 60_000;
/** A render changes nothing, so ending one early costs nothing. */
const RENDER_OUTAGE_MS = 60_000;
const PROBE_MS = 30_000;
/** How many hooks a release is taken to have if its records cannot be read. */
const ASSUMED_HOOKS = 50;
/**
 * Helm puts no limit on a single request, so a cluster that falls silent holds it for ever. A slow deploy looks the
 * same from outside, so it takes evidence to end helm: the cluster does not answer us either, or all its waits must be
 * over.
 */
function helmWatchdog(release, args, services) {
    const { settings } = release;
    const timeoutMs = timeoutMsOf(args);
    const isRender = args[0] === 'template' || args.includes('--dry-run=server');
    const usualOutageMs = isRender ? RENDER_OUTAGE_MS : Math.max(timeoutMs, MIN_OUTAGE_MS);
    const outageMs = chosenOutageMs(services.runtime.env) ?? usualOutageMs;
    const probeMs = Math.min(PROBE_MS, outageMs / 4);
    const stuck = (reason, hint) => {
        services.runtime.log.warn(`${settings.name}: stopping helm, since ${reason}`);
        return new HelmStuck(`helm ${args[0]} was stopped, since ${reason}`, { hint });
    };
    async function watch(ended) {
        const started = performance.now();
        let silentMs = 0;
        let hooks;
        for (;;) {
            const roundStarted = performance.now();
            await (0,promises_.setTimeout)(probeMs, undefined, { signal: ended, ref: false });
            // Helm may know a way to the cluster that we do not.
            const cluster = await (0,prepare/* clusterOf */.es)(release, services).catch(() => undefined);
            const isSilent = cluster && (await givesNoAnswer(cluster, settings, probeMs));
            if (performance.now() - started > longestRunMs(timeoutMs, 0))
                hooks ??= await countHooks(cluster, settings);
            if (ended.aborted)
                return;
            // A longer round means that this process was held up, as by a template's `exec`.
            silentMs = isSilent ? silentMs + Math.min(performance.now() - roundStarted, 2 * probeMs) : 0;
            if (cluster && silentMs >= outageMs) {
                const hint = `run again once it is back. ${OUTAGE_VARIABLE} sets how many seconds to wait for it`;
                throw stuck(`the cluster at ${cluster.server} has not answered for ${inWords(outageMs)}`, hint);
            }
            const longestMs = longestRunMs(timeoutMs, hooks ?? 0);
            if (performance.now() - started > longestMs) {
                const hint = "a post-renderer or a credential plugin may hang. If it was only slow, raise the release's timeout";
                throw stuck(`it has run for over ${inWords(longestMs)}, which is more than all its waits together`, hint);
            }
        }
    }
    return { watch, graceMs: 2 * probeMs };
}
function chosenOutageMs(env) {
    const text = env[OUTAGE_VARIABLE];
    if (!text)
        return undefined;
    if (Number(text) > 0)
        return Number(text) * 1000;
    throw new user_error/* UserError */.yo(`${OUTAGE_VARIABLE} must be a number of seconds above 0, not "${text}"`);
}
/**
 * Whether a request to the cluster goes unanswered. A refusal is an answer, and a fault on our own side proves nothing.
 */
async function givesNoAnswer(cluster, { namespace }, withinMs) {
    const signal = AbortSignal.timeout(Math.ceil(withinMs));
    const ref = { apiVersion: 'v1', kind: 'Namespace', namespace: '', name: namespace || cluster.defaultNamespace };
    try {
        await cluster.get(ref, { metadataOnly: true, signal });
        return false;
    }
    catch (error) {
        return (0,cluster_error/* hasStatus */.Ro)(error, 0) || (signal.aborted && !(error instanceof user_error/* UserError */.yo));
    }
}
/** The most hooks that a revision runs, of those that helm may be going to or coming back to. */
async function countHooks(cluster, release) {
    if (!cluster || !(0,releases/* canReadReleases */.Tu)(cluster))
        return ASSUMED_HOOKS;
    try {
        const history = await (0,releases/* readHistory */.Lu)(cluster, release);
        const recent = history.filter(({ status }, index) => status === 'deployed' || index >= history.length - 2);
        const contents = await Promise.all(recent.map((revision) => revision.content()));
        return Math.max(0, ...contents.map(({ hooks }) => hooks.flatMap(({ events }) => events).length));
    }
    catch {
        return ASSUMED_HOOKS;
    }
}
function inWords(ms) {
    return (0,duration/* formatDuration */.a)(BigInt(Math.round(ms)) * 1000000n);
}


/***/ }),

/***/ 446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Lt: () => (/* binding */ itemLines),
/* harmony export */   Wx: () => (/* binding */ entryLines),
/* harmony export */   dX: () => (/* binding */ byKey),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   oy: () => (/* binding */ printableLine),
/* harmony export */   ws: () => (/* binding */ scalarText)
/* harmony export */ });
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);

/** These say what a thing is, so they come first. The rest is sorted, so that key order is never a change. */
const LEADING_KEYS = ['apiVersion', 'kind', 'name', 'metadata'];
const NEEDS_QUOTES = /^$|^[\s!"#%&'*,>?@[\]`{|}]|^[-:](\s|$)|[\s:]$|: | #|\p{C}|^[-+.]?\d[\d_.:a-fox+-]*$|^(~|null|true|false|y|n|yes|no|on|off)$/iu;
/** An object as YAML for people to read, the same however the chart spelled it. */
function linesOf(value, path = '', spell = scalarText) {
    const children = (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(value);
    if (Array.isArray(value))
        return children.flatMap(({ step, value: item }) => itemLines(item, path + step, spell));
    return children
        .sort(byKey)
        .flatMap(({ key, step, value: child }) => entryLines(`${scalarText(String(key))}:`, child, path + step, spell));
}
function byKey(a, b) {
    return rank(String(a.key)) - rank(String(b.key)) || (a.key < b.key ? -1 : 1);
}
function rank(key) {
    const index = LEADING_KEYS.indexOf(key);
    return index < 0 ? LEADING_KEYS.length : index;
}
function itemLines(item, path, spell) {
    if ((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(item).length === 0)
        return entryLines('-', item, path, spell);
    return linesOf(item, path, spell).map((line, index) => ({
        ...line,
        text: `${index === 0 ? '- ' : '  '}${line.text}`,
    }));
}
function entryLines(label, value, path, spell) {
    if ((0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isContainer */ .u_)(value)) {
        const nested = linesOf(value, path, spell).map((line) => ({ ...line, text: `  ${line.text}` }));
        return [{ path, text: nested.length > 0 ? label : `${label} ${JSON.stringify(value)}` }, ...nested];
    }
    // A control character would act on the terminal, so such text is escaped and not shown as a block.
    if (typeof value !== 'string' || !value.includes('\n') || /[^\P{C}\n\t]/u.test(value)) {
        return [{ path, text: `${label} ${spell(value)}` }];
    }
    const body = value.replace(/\n$/, '').split('\n');
    return [`${label} ${value.endsWith('\n') ? '|' : '|-'}`, ...body.map((text) => `  ${text}`)].map((text) => ({
        path,
        text,
    }));
}
function scalarText(value) {
    if (typeof value !== 'string')
        return JSON.stringify(value);
    if (value.startsWith('***') && !/\p{C}/u.test(value))
        return value;
    if (!NEEDS_QUOTES.test(value))
        return value;
    return printable(JSON.stringify(value));
}
/** With escapes for the characters that would act on a terminal, or that nobody could see. */
function printable(text) {
    return text.replace(/[^\P{C}\n\t]/gu, (char) => `\\u${(char.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`);
}
function printableLine(text) {
    return printable(text).replaceAll('\n', ' ');
}


/***/ })

};
//# sourceMappingURL=pipeline-release-next-revision.111.js.map
