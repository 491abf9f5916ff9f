export const id = 5949;
export const ids = [5949];
export const modules = {

/***/ 23151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ declaredDependencies),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   qt: () => (/* binding */ dependenciesFile),
/* harmony export */   sG: () => (/* binding */ CHANGES_ANNOTATION),
/* harmony export */   wU: () => (/* binding */ lockedDependencies)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54037);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8603);




/** Where a chart's authors say what a version changes. */
const CHANGES_ANNOTATION = 'artifacthub.io/changes';
function identityOf(files, path) {
    const metadata = fieldsOf(files, path, 'Chart.yaml');
    const [name, version] = [(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(metadata, 'name'), (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(metadata, 'version')];
    const origin = metadata?.origin;
    if (!name || !version)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'Chart.yaml')} needs a name and a version`, { origin });
    // Both end up in file names.
    if (/[\\/]|^\.\.?$/.test(name) || /[\\/]/.test(version)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} ${version} is not a valid name and version for a chart`, { origin });
    }
    return { name, version };
}
/** Old charts list them in `requirements.yaml`, which helm still prefers. */
function dependenciesFile(files) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(fieldsOf(files, '', 'requirements.yaml'), 'dependencies') ? 'requirements.yaml' : 'Chart.yaml';
}
function declaredDependencies(files, path) {
    return dependenciesIn(fieldsOf(files, path, dependenciesFile(files)));
}
/** Undefined if the chart has no lock. */
function lockedDependencies(files, path) {
    const lock = fieldsOf(files, path, 'requirements.lock') ?? fieldsOf(files, path, 'Chart.lock');
    return lock && dependenciesIn(lock);
}
function dependenciesIn(node) {
    return (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .listField */ .FZ)(node, 'dependencies').map((item) => ({
        name: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'name'),
        version: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'version'),
        repository: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'repository'),
        alias: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(item, 'alias'),
        origin: item.origin,
    }));
}
function fieldsOf(files, path, name) {
    const bytes = (0,_content_js__WEBPACK_IMPORTED_MODULE_2__/* .fileIn */ .Ed)(files, name);
    return bytes && (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFields */ .L5)(bytes, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, name));
}


/***/ }),

/***/ 60403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ subchartsOf),
/* harmony export */   _: () => (/* binding */ subchartDefaultsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54037);
/* harmony import */ var _metadata_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23151);



/**
 * The `values.yaml` of each subchart, once for each alias. A subchart's comes before its parent's, which overrides it.
 */
async function subchartDefaultsOf(files, path) {
    const declared = (0,_metadata_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredDependencies */ .Ot)(files, path);
    const found = [];
    for (const [place, subchart] of await subchartsOf(files)) {
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, place);
        const { name } = (0,_metadata_js__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .cu)(subchart, folder);
        const text = (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .fileIn */ .Ed)(subchart, 'values.yaml')?.toString() ?? '';
        const all = [
            ...(await subchartDefaultsOf(subchart, folder)),
            { path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'values.yaml'), text, under: [] },
        ];
        const keys = declared.filter((one) => one.name === name).map(({ alias }) => alias || name);
        for (const key of keys.length > 0 ? keys : [name])
            found.push(...all.map((one) => ({ ...one, under: [key, ...one.under] })));
    }
    return found;
}
async function subchartsOf(files) {
    const subcharts = new Map();
    for (const [path, file] of files) {
        const [, folder] = /^(charts\/[^/._][^/]*)\/Chart\.yaml$/.exec(path) ?? [];
        if (folder) {
            const inside = [...files].filter(([other]) => other.startsWith(`${folder}/`));
            subcharts.set(folder, new Map(inside.map(([other, bytes]) => [other.slice(folder.length + 1), bytes])));
        }
        else if (/^charts\/[^/._][^/]*\.tgz$/.test(path)) {
            subcharts.set(path, Buffer.isBuffer(file) ? await (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .archiveFiles */ .a)(file, path) : file);
        }
    }
    return subcharts;
}


/***/ }),

/***/ 48381:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ valueReadsIn)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60953);
/**
 * Which values a chart's templates may read, judged from their text alone. It errs towards "read": it only chooses the
 * suspects that helm is then asked about.
 *
 * For example, `{{ with .Values.web }}{{ .port }}{{ toYaml .labels }}{{ end }}` gives the path `web`, which is handed
 * on; the loose names `port` and `labels`, which may belong to anything handed on; and `labels` as printed whole.
 */

const TERM = /"((?:[^"\\\n]|\\.)*)"|(\$\w*|\))?((?:\.\w+)+)|(\$\w+)|(?<![\w)])\.(?!\w)/g;
const TAKES_WHOLE = /\b(to(Yaml|Json|PrettyJson|RawJson|Toml)\w*|mustTo\w+|range|keys|values)\b|tplvalues|[rR]ender/;
const KEYWORD = /^\{\{-?\s*(else\s+)?(if|with|range|define|block|end)\b/;
const COLLECTS = /\b(set|append)\s+\$|\bdict\s+"/;
const ASSIGNED = /^\{\{-?\s*(?:(?:with|if)\s+)?(\$\w+)\s*:?=/;
function valueReadsIn(templates) {
    const reads = { paths: new Set(), looseNames: new Set(), handedOn: new Set(), whole: new Set() };
    for (const text of templates)
        readTemplate(text, reads);
    return reads;
}
function readTemplate(text, reads) {
    /** What the dot stands for in each open block. */
    const dots = [];
    const variables = new Map();
    for (const written of (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(text).actions) {
        const action = spelledOut(written);
        const [, isElse, keyword] = KEYWORD.exec(action) ?? [];
        if (keyword === 'end' || isElse)
            dots.pop();
        if (keyword === 'end')
            continue;
        const dot = dots.at(-1) ?? [];
        const used = [...action.matchAll(TERM)].flatMap(([term, quoted, , chain, variable]) => {
            for (const name of quoted?.split('.') ?? [])
                reads.looseNames.add(name);
            if (quoted?.includes('.Values.'))
                readTemplate(`{{ ${quoted.replace(/\{\{|\}\}|\\/g, ' ')} }}`, reads);
            if (chain)
                return readChain(chain.slice(1).split('.'), reads);
            return (variable ? variables.get(variable) : term === '.' ? dot : undefined) ?? [];
        });
        const onlyTests = keyword === 'if' && !/\b(include|index|get|dig|hasKey|pluck)\b|\)\.|:=/.test(action);
        if (!onlyTests)
            for (const path of used)
                reads.handedOn.add(path);
        if (TAKES_WHOLE.test(action))
            for (const path of used)
                reads.whole.add(path);
        const variable = ASSIGNED.exec(action)?.[1];
        // To walk a collection that holds a map is not to walk that map.
        if (variable)
            variables.set(variable, COLLECTS.test(action) ? [] : [...new Set(used)]);
        if (keyword)
            dots.push(keyword === 'if' ? dot : keyword === 'with' ? used : []);
    }
}
/** Writes `(.Values.a).b` and `index .Values.a "b"` as `.Values.a.b`. */
function spelledOut(action) {
    if (!action.includes('index') && !/\)\.\w/.test(action))
        return action;
    const plain = action
        .replace(/\bindex\s+(\$?[\w.]*\.Values[\w.]*)((?:\s+"\w+")+)(?=\s*[)|}-])/g, (_, root, keys) => [root, ...(keys.match(/\w+/g) ?? [])].join('.'))
        .replace(/\(\s*(\$?[\w.]+)\s*\)(?=\.\w)/g, '$1');
    return plain === action ? action : spelledOut(plain);
}
function readChain(names, { paths, looseNames }) {
    const start = names.indexOf('Values') + 1;
    if (start === 0) {
        for (const name of names)
            looseNames.add(name);
        return `*.${names.at(-1)}`;
    }
    for (let end = start + 1; end <= names.length; end++)
        paths.add(names.slice(start, end).join('.'));
    return names.slice(start).join('.');
}


/***/ }),

/***/ 24130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ namesNear),
/* harmony export */   Kz: () => (/* binding */ commandLineAssignments),
/* harmony export */   hp: () => (/* binding */ explainPath),
/* harmony export */   ig: () => (/* binding */ stateValuesUsedAt),
/* harmony export */   w: () => (/* binding */ layersOf)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81478);
/* harmony import */ var _lang_values_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78171);
/* harmony import */ var _lang_values_origins_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22936);
/* harmony import */ var _lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68252);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41691);
/* harmony import */ var _set_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24173);
/* harmony import */ var _value_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85794);
/* harmony import */ var _values_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54839);










/** Helm applies assignments by flag, whatever their order on its command line. */
const FLAG_ORDER = ['--set', '--set-string', '--set-file'];
/** The layers of a release, weakest first. */
function layersOf(defaults, values) {
    const given = values.documents.map(({ from = 'values', written, source }) => ({
        kind: from,
        values: written ?? (0,_values_text_js__WEBPACK_IMPORTED_MODULE_7__/* .parseValues */ .Qc)(source, 'helm'),
        secret: from === 'secrets',
    }));
    const assignments = values.assignments.toSorted((a, b) => FLAG_ORDER.indexOf(a.flag) - FLAG_ORDER.indexOf(b.flag));
    for (const assignment of assignments)
        given.push(layerOfAssignment(assignment, given));
    return [...defaults.map(layerOfDefaults), ...given];
}
/** The command line's `--set a=1,b={x,y}`, one assignment for each path. */
function commandLineAssignments(sets) {
    try {
        return sets.flatMap(_set_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .splitSet */ .Dz).map(({ name, value }) => {
            const origin = { file: { path: '--set', text: name }, offset: 0 };
            return { flag: '--set', name, value, secret: false, origin };
        });
    }
    catch (error) {
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .placed */ .GS)(error, () => undefined, '--set: ');
    }
}
/** One explanation for each single value at or below `path`. */
function explainPath(layers, path) {
    const merged = layers.reduce(applyLayer, new Map());
    return leavesOf((0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .f)(merged, path), path)
        .map((leaf) => ({ path: leaf, claims: claimsOn(layers, leaf) }))
        .filter(({ claims }) => claims.length > 0);
}
/** The first key of `path` that does not exist, and the keys that exist beside it, for a "did you mean". */
function namesNear(layers, path) {
    let value = layers.reduce(applyLayer, new Map());
    for (const step of path) {
        if ((0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .childOf */ .G)(value, step) === undefined)
            return { typed: `${step}`, known: value instanceof Map ? [...value.keys()] : [] };
        value = (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .childOf */ .G)(value, step);
    }
    return { typed: '', known: [] };
}
/** The state values that the line at `origin` names, each with the place that set it. */
function stateValuesUsedAt(origin, stateValues) {
    const uses = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .positionOf */ .df)(origin).lineText.matchAll(/\.(?:Environment\.Values|StateValues|Values)((?:\.[\p{L}\p{N}_]+)+)/gu);
    return [...new Map([...uses].map(([expression, keys = '']) => [expression, keys.slice(1).split('.')]))]
        .filter(([, path]) => (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .f)(stateValues, path) !== undefined)
        .map(([expression, path]) => ({ expression, origin: originAt(stateValues, path) }));
}
function layerOfDefaults({ under = [], ...file }) {
    const own = (0,_values_text_js__WEBPACK_IMPORTED_MODULE_7__/* .parseValues */ .Qc)((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_9__/* .sourceOf */ .vz)(file), 'helm');
    // A subchart takes `global` from its parent, so its own defaults for it are not shown.
    if (under.length > 0)
        own.delete('global');
    const values = under.reduceRight((inner, key) => new Map([[key, inner]]), own);
    return { kind: 'chart default', values, secret: false };
}
function layerOfAssignment({ flag, name, value, secret, origin }, earlier) {
    const path = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .placing */ .Zx)(origin, () => (0,_value_path_js__WEBPACK_IMPORTED_MODULE_6__/* .parseValuePath */ .gI)(name));
    const values = new Map();
    const read = flag === '--set' ? _set_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .typedValue */ .iG : String;
    (0,_value_path_js__WEBPACK_IMPORTED_MODULE_6__/* .setValueAt */ .xK)(values, path, flag === '--set-file' ? `the content of ${value}` : (0,_set_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .setValueOf */ .vL)(value, read));
    // Helm adds the chart's defaults last, so an index into a list that only the chart has replaces that whole list.
    const index = path.findIndex((step) => typeof step === 'number');
    const list = path.slice(0, index);
    const startsList = index >= 0 && !Array.isArray((0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .f)(earlier.reduce(applyLayer, new Map()), list));
    return { kind: 'set', values, secret, assigned: { origin, path: startsList ? list : path } };
}
function applyLayer(merged, { values, assigned }) {
    if (!assigned)
        return (0,_lang_values_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergePlain */ .hY)(merged, values);
    (0,_value_path_js__WEBPACK_IMPORTED_MODULE_6__/* .setValueAt */ .xK)(merged, assigned.path, (0,_lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .deepCopy */ .A)((0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .f)(values, assigned.path) ?? null));
    return merged;
}
function leavesOf(value, path) {
    if (Array.isArray(value) && value.length > 0)
        return value.flatMap((item, index) => leavesOf(item, [...path, index]));
    if (!(value instanceof Map) || value.size === 0)
        return [path];
    return [...value].flatMap(([key, item]) => leavesOf(item, [...path, key]));
}
function claimsOn(layers, path) {
    const claims = layers.flatMap((layer) => claimOf(layer, path) ?? []);
    // A layer that removes the value is worth showing only if an earlier layer had set it.
    const first = claims.findIndex(({ value }) => value !== undefined);
    return first < 0 ? [] : claims.slice(first).reverse();
}
function claimOf(layer, path) {
    const { values, assigned } = layer;
    if (assigned?.path.some((step, index) => index < path.length && step !== path[index]))
        return undefined;
    const missing = path.findIndex((_, index) => (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .f)(values, path.slice(0, index + 1)) === undefined);
    const reached = missing < 0 ? path : path.slice(0, missing);
    const value = (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .f)(values, reached);
    const origin = assigned ? assigned.origin : originAt(values, reached);
    if (missing < 0 || (typeof value === 'string' && (0,_references_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsReference */ .sm)(value)))
        return { layer, value, origin };
    // Maps merge, so one that lacks the key leaves it alone, unless that map is inside a list.
    const merges = value instanceof Map && reached.every((step) => typeof step === 'string');
    return merges ? undefined : { layer, value: undefined, origin };
}
/**
 * Where the value at `path` was written. A scalar is located by its value, which is more exact in a template's output;
 * a map or a list by its key.
 */
function originAt(root, path) {
    const [parent, step] = [(0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .f)(root, path.slice(0, -1)), path.at(-1)];
    if (step === undefined || typeof parent !== 'object' || parent === null)
        return undefined;
    const child = (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_8__/* .childOf */ .G)(parent, step);
    const isContainer = child instanceof Map || Array.isArray(child);
    return (isContainer ? _lang_values_origins_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv : _lang_values_origins_js__WEBPACK_IMPORTED_MODULE_3__/* .valueOriginOf */ .RQ)(parent, step) ?? originAt(root, path.slice(0, -1));
}


/***/ }),

/***/ 15949:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BK: () => (/* binding */ allUnreadValues),
  S6: () => (/* binding */ outlineOfChart),
  T5: () => (/* binding */ withUpgradeFindings)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/errors/describe.js + 1 modules
var describe = __webpack_require__(8876);
// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/base/secret-names.js
var secret_names = __webpack_require__(44936);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/lang/values/path.js
var values_path = __webpack_require__(68252);
// EXTERNAL MODULE: ./lib/lang/values/plain.js
var plain = __webpack_require__(91171);
// EXTERNAL MODULE: ./lib/secrets/redact/redactor.js + 1 modules
var redact_redactor = __webpack_require__(76832);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/lang/values/merge.js
var merge = __webpack_require__(78171);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/values-text.js
var values_text = __webpack_require__(54839);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/content.js
var content = __webpack_require__(54037);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/fields.js
var fields = __webpack_require__(8603);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/metadata.js
var content_metadata = __webpack_require__(23151);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/subchart-defaults.js
var subchart_defaults = __webpack_require__(60403);
// EXTERNAL MODULE: ./lib/pipeline/charts/content/value-reads.js
var value_reads = __webpack_require__(48381);
;// CONCATENATED MODULE: ./lib/pipeline/charts/content/outline.js









async function outlineOf(files) {
    const fieldsOf = (name) => (0,fields/* parseFields */.L5)((0,content/* fileIn */.Ed)(files, name) ?? Buffer.alloc(0), name);
    const metadata = fieldsOf('Chart.yaml');
    const dependencies = (0,fields/* listField */.FZ)(fieldsOf((0,content_metadata/* dependenciesFile */.qt)(files)), 'dependencies');
    const subcharts = [...(await (0,subchart_defaults/* subchartsOf */.V)(files)).values()];
    const below = (await Promise.all(subcharts.map(outlineOf))).flatMap((outline) => {
        const declared = dependencies.filter((one) => (0,fields/* textField */.M8)(one, 'name') === outline.name);
        const keys = declared.map((one) => (0,fields/* textField */.M8)(one, 'alias') || outline.name);
        return (keys.length > 0 ? keys : [outline.name]).map((key) => ({ key, outline }));
    });
    // Helm itself reads these, to switch a subchart on or off.
    const switches = dependencies
        .flatMap((one) => [
        ...(0,fields/* textField */.M8)(one, 'condition').split(','),
        ...(0,fields/* listField */.FZ)(one, 'tags').map((tag) => `tags.${(0,fields/* textOf */.b6)(tag)}`),
    ])
        .map((path) => path.trim());
    // A library's templates run with the values of the chart that includes them.
    const libraries = subcharts.filter((one) => /^type:\s*["']?library/m.test(String((0,content/* fileIn */.Ed)(one, 'Chart.yaml'))));
    const reads = (0,once/* lazy */.R)(() => {
        const found = (0,value_reads/* valueReadsIn */.a)([files, ...libraries].flatMap(templatesIn));
        for (const keys of switches.filter(Boolean).map((path) => path.split('.')))
            for (const end of keys.keys())
                found.paths.add(keys.slice(0, end + 1).join('.'));
        return found;
    });
    return {
        name: (0,fields/* textField */.M8)(metadata, 'name'),
        version: (0,fields/* textField */.M8)(metadata, 'version'),
        deprecated: (0,fields/* textField */.M8)(metadata, 'deprecated') === 'true',
        kubeVersion: (0,fields/* textField */.M8)(metadata, 'kubeVersion'),
        changes: (0,fields/* textField */.M8)((0,fields/* field */.ZZ)(metadata, 'annotations'), content_metadata/* CHANGES_ANNOTATION */.sG),
        defaults: (0,once/* lazy */.R)(() => {
            const own = (0,values_text/* parseValues */.Qc)((0,source/* sourceOf */.vz)({ path: 'values.yaml', text: String((0,content/* fileIn */.Ed)(files, 'values.yaml') ?? '') }), 'helm');
            return below.length === 0
                ? own
                : (0,merge/* mergePlain */.hY)(new Map(below.flatMap(({ key, outline }) => (outline.defaults().size > 0 ? [[key, outline.defaults()]] : []))), own);
        }),
        parts: [
            { under: [], reads },
            ...below.flatMap(({ key, outline }) => outline.parts.map((part) => ({ ...part, under: [key, ...part.under] }))),
        ],
    };
}
/** Any file may pass through `tpl`, but a manual only quotes templates. */
function templatesIn(files) {
    return [...files].flatMap(([path, file]) => {
        if (!Buffer.isBuffer(file) || /^(charts|crds|ci|tests)\/|^[^/]*\.md(\.gotmpl)?$/.test(path))
            return [];
        if (path.startsWith('templates/'))
            return String(file);
        if (!file.includes('.Values'))
            return [];
        return path === 'values.yaml' ? String(file).replace(/^[ \t]*#.*/gm, '') : String(file);
    });
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/value-path.js
var value_path = __webpack_require__(85794);
// EXTERNAL MODULE: ./lib/pipeline/release/render.js
var release_render = __webpack_require__(18966);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risk = __webpack_require__(39232);
// EXTERNAL MODULE: ./lib/pipeline/release/inputs.js
var inputs = __webpack_require__(33415);
// EXTERNAL MODULE: ./lib/pipeline/plan/upgrades/values.js
var upgrades_values = __webpack_require__(25728);
;// CONCATENATED MODULE: ./lib/pipeline/plan/upgrades/trial.js
/**
 * Asks helm which of some edits to a release's values change its manifest. All are tried in one render, and a group
 * that changes something is halved until each edit is accounted for. Texts are compared, and never parsed.
 *
 * For example, of the edits a, b, c and d only d matters. The renders are abcd, ab (the same, so the cause is in cd,
 * which needs no render) and c.
 */





function trialOf({ prepared, services, manifest, render, ...subject }) {
    const again = subject.again ?? (0,once/* lazy */.R)(() => render((0,release_render/* unbuilt */.Mq)(prepared)));
    return async (leaves) => {
        const [real, tried] = await Promise.all([
            manifest(),
            render((0,upgrades_values/* withLeaves */.r5)(prepared, leaves, services)).catch(ignore_user_error/* ignoreUserError */.G),
        ]);
        services.runtime.signal.throwIfAborted();
        if (tried === real)
            return true;
        if (tried === undefined || !(0,inputs/* renderDependenciesOf */.rV)(prepared).mayBeRandom)
            return false;
        const [realLines, triedLines] = [real.split('\n'), tried.split('\n')];
        if (realLines.length !== triedLines.length)
            return false;
        // A line that differs between two renders of the same values says nothing.
        const againLines = (await again()).split('\n');
        if (againLines.length !== realLines.length)
            return false;
        return realLines.every((line, index) => line === triedLines[index] || line !== againLines[index]);
    };
}
/** An edit that is still undecided after `maxRenders` is in neither list. */
async function sortByEffect(edits, isSameWith, maxRenders) {
    const sorted = { without: [], withEffect: [] };
    let renders = 0;
    const isIdle = async (some, mustDiffer) => {
        if (!mustDiffer && renders++ >= maxRenders)
            return false;
        if (!mustDiffer && (await isSameWith(some))) {
            sorted.without.push(...some);
            return true;
        }
        if (some.length === 1)
            sorted.withEffect.push(...some);
        else {
            const half = Math.ceil(some.length / 2);
            await isIdle(some.slice(half), await isIdle(some.slice(0, half), false));
        }
        return false;
    };
    if (edits.length > 0)
        await isIdle(edits, false);
    return sorted;
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/upgrades/changed-defaults.js
/**
 * The defaults that changed under a team and reach its manifest. The two manifests mostly tell: `tag: 1.2` became
 * `tag: 1.3`, and a line with `1.2` left while one with `1.3` came. A switch leaves no such trace, so helm is asked
 * whether its old default would change the manifest.
 */





const MAX_RENDERS = 6;
/** A shorter text may be in a line by chance. */
const TELLING_LENGTH = 5;
async function changedDefaults(old, head, isSameWith) {
    const changed = (0,upgrades_values/* leavesIn */.cc)(head.defaults).flatMap(({ path, value: after }) => {
        const before = (0,values_path/* valueAt */.f)(old.defaults, path);
        if (before === undefined || isAlike(before, after) || (before instanceof Map && before.size > 0))
            return [];
        return isSetIn(head.values, path) || isSetIn(old.values, path) || isSwitchedOff(path, head)
            ? []
            : { path, before, after };
    });
    if (changed.length === 0 || old.manifest === head.manifest)
        return { reaching: [], undecided: 0 };
    const traces = changed.map((one) => traceOf(one, old.manifest, head));
    // Two defaults that leave the same trace cannot be told apart by it.
    const seen = changed.filter((_, index) => traces[index] && traces.filter((one) => one === traces[index]).length === 1);
    const unsure = changed.filter((one, index) => !seen.includes(one) && traces[index] !== false);
    // One edit that a chart makes to all its components would use up the renders, so those come last.
    const namesakes = ({ path }) => changed.filter((one) => one.path.at(-1) === path.at(-1)).length;
    unsure.sort((a, b) => namesakes(a) - namesakes(b));
    // Halving cannot sort out that many, so they get one render together and stay out of the others'.
    const crowd = unsure.filter(({ path }) => unsure.filter((one) => one.path.at(-1) === path.at(-1)).length > MAX_RENDERS);
    const few = unsure.filter((one) => !crowd.includes(one));
    const putBack = (some) => isSameWith(some.map(({ path, before }) => ({ path, value: before })));
    const [{ withEffect, without }, { without: idleCrowd }] = await Promise.all([
        sortByEffect(few, putBack, MAX_RENDERS - Math.sign(crowd.length)),
        sortByEffect(crowd, putBack, 1),
    ]);
    const reaching = changed.filter((one) => seen.includes(one) || withEffect.includes(one));
    return { reaching, undecided: unsure.length - withEffect.length - without.length - idleCrowd.length };
}
/** A text that came or went with the default. False if it would have left one, and undefined if it need not. */
function traceOf({ path, before, after }, old, head) {
    const growth = (text) => head.manifest.split(text).length - old.split(text).length;
    const cameOrWent = (text) => old.includes(text) !== head.manifest.includes(text);
    const name = path.at(-1) ?? '';
    const lineOf = (value) => ` ${name}: ${String(value)}\n`;
    if (name !== 'enabled' && growth(lineOf(before)) < 0 && growth(lineOf(after)) > 0)
        return lineOf(after);
    if (name.length >= 2 * TELLING_LENGTH && (before === null || after === null) && growth(name) !== 0)
        return name;
    // Most templates cannot tell these two apart.
    if ([before, after].every((value) => value === false || value === null))
        return false;
    // The images of one chart often share a tag or a registry, so those count together with their repository.
    const beside = [...path.slice(0, -1), 'repository'];
    const repository = (0,values_path/* valueAt */.f)(head.values, beside) ?? (0,values_path/* valueAt */.f)(head.defaults, beside);
    if (typeof repository === 'string' && typeof after === 'string' && repository && after) {
        if (!head.manifest.includes(repository))
            return false;
        const image = name === 'tag' ? `${repository}:${after}` : `${after}/${repository}`;
        if (growth(image) > 0)
            return image;
    }
    // A chart that moves the registry to another key still names the same image.
    const stays = (text) => typeof text === 'string' && (text === '' || growth(text) === 0);
    if (name === 'repository' &&
        String(before).includes('/') &&
        old.includes(String(before)) &&
        stays(before) &&
        stays(after))
        return false;
    const [was, is] = [textsOf(before), textsOf(after)];
    const [added, removed] = [is.filter((text) => !was.includes(text)), was.filter((text) => !is.includes(text))];
    const trace = added.find((text) => cameOrWent(text) && growth(text) > 0) ??
        removed.find((text) => cameOrWent(text) && growth(text) < 0);
    // A Secret holds its text in base64, but hardly a version.
    const isUnusedVersion = added.length > 0 && added.every((text) => /\d\.\d|sha256/.test(text) && !head.manifest.includes(text));
    return trace ?? (isUnusedVersion ? false : undefined);
}
/** The lines of a value that a manifest would hold as they are. */
function textsOf(value) {
    if (value instanceof Map || Array.isArray(value))
        return [...value.values()].flatMap(textsOf);
    const lines = typeof value === 'string' ? value.split('\n').map((line) => line.trim()) : [];
    return lines.filter((line) => line.length >= TELLING_LENGTH && !line.includes('{{'));
}
/** To a template, one empty value is as good as another. */
function isAlike(one, other) {
    const isBlank = (value) => /^(null|""|\[\]|\{\})$/.test(JSON.stringify((0,plain/* toPlain */.U)(value)));
    return one === other || (0,external_node_util_.isDeepStrictEqual)((0,plain/* toPlain */.U)(one), (0,plain/* toPlain */.U)(other)) || (isBlank(one) && isBlank(other));
}
function isSetIn(values, path) {
    return path.some((_, depth) => {
        const value = (0,values_path/* valueAt */.f)(values, path.slice(0, depth + 1));
        return value !== undefined && (depth === path.length - 1 || !(value instanceof Map));
    });
}
function isSwitchedOff(path, { values, defaults }) {
    return path.some((key, depth) => {
        const toggle = [...path.slice(0, depth), 'enabled'];
        return key !== 'enabled' && ((0,values_path/* valueAt */.f)(values, toggle) ?? (0,values_path/* valueAt */.f)(defaults, toggle)) === false;
    });
}

// EXTERNAL MODULE: ./lib/lang/go/semver/version.js
var semver_version = __webpack_require__(37872);
// EXTERNAL MODULE: ./lib/pipeline/charts/versions.js
var versions = __webpack_require__(16625);
;// CONCATENATED MODULE: ./lib/pipeline/plan/upgrades/chart-notes.js




const MAX_MINOR = 99;
/** The notes of each version after `from` and up to `head`, the newest first. */
function notesBetween(from, head, listed) {
    const [first, last] = [(0,semver_version/* parseVersion */.ot)(from), (0,semver_version/* parseVersion */.ot)(head.version)];
    if (!first || !last)
        return [];
    const inOrder = [head, ...listed.filter(({ version }) => version !== head.version)]
        .flatMap((noted) => {
        const version = (0,semver_version/* parseVersion */.ot)(noted.version);
        const isBetween = version && (0,semver_version/* compareVersions */.Zy)(version, first) > 0 && (0,semver_version/* compareVersions */.Zy)(version, last) <= 0;
        return isBetween && (noted === head || !/^[^+]*-/.test(noted.version)) ? { noted, version } : [];
    })
        .sort((a, b) => (0,semver_version/* compareVersions */.Zy)(b.version, a.version));
    // Some charts leave the annotation as it is for several versions.
    return inOrder
        .filter(({ noted }, index) => noted.changes !== inOrder[index + 1]?.noted.changes)
        .map(({ noted }) => ({ version: noted.version, changes: itemsOf(noted.changes) }))
        .filter(({ changes }) => changes.length > 0);
}
/** Artifact Hub allows a list of texts, or of maps with `kind` and `description`. Anything else counts line by line. */
function itemsOf(annotation) {
    const lines = annotation.split('\n').map((line) => line.replace(/^\s*-\s/, '').trim());
    try {
        const nested = `items:\n${annotation.replace(/^/gm, '  ')}`;
        const items = (0,fields/* listField */.FZ)((0,fields/* parseFields */.L5)(Buffer.from(nested), 'Chart.yaml'), 'items').map((item) => (0,fields/* textOf */.b6)(item) || [(0,fields/* textField */.M8)(item, 'kind'), (0,fields/* textField */.M8)(item, 'description')].filter(Boolean).join(': '));
        if (items.length > 0 && items.every(Boolean))
            return items.map((item) => item.replace(/\s+/g, ' ').trim());
    }
    catch (error) {
        (0,ignore_user_error/* ignoreUserError */.G)(error);
    }
    return lines.filter(Boolean);
}
/** Whether the oldest Kubernetes that a chart accepts has risen. */
function needsNewerKubernetes(before, after) {
    const minors = Array.from({ length: MAX_MINOR + 1 }, (_, minor) => minor);
    const oldest = (range) => minors.findIndex((minor) => (0,versions/* satisfies */.ib)(`1.${minor}.0`, range) || (0,versions/* satisfies */.ib)(`1.${minor}.99`, range));
    return before !== after && oldest(after) > oldest(before);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
;// CONCATENATED MODULE: ./lib/pipeline/plan/upgrades/suspects.js
/**
 * Finds the values that a chart seems not to read. A path is followed key by key through each chart that can see it,
 * until it ends, enters a free-form map, or meets a key that the chart does not know.
 *
 * For example, a chart reads `.Values.image.tag` and prints `.Values.labels` whole. Then `labels.team` is read,
 * `image.tga` is not, and of `imgae.tag` the key to blame is `imgae`.
 */


/** `own` is what the templates inside the release's values and patches read. */
function suspectsIn(values, outline, own) {
    const found = new Map();
    const withOwn = {
        ...outline,
        parts: [...outline.parts, ...outline.parts.map(({ under }) => ({ under, reads: () => own }))],
    };
    // A null only takes a value away, which is harmless where there is none.
    for (const leaf of (0,upgrades_values/* leavesIn */.cc)(values).filter(({ value }) => value !== null)) {
        const known = knownKeys(leaf.path, own.paths.size > 0 ? withOwn : outline);
        if (known >= leaf.path.length)
            continue;
        const path = leaf.path.slice(0, known + 1);
        const key = JSON.stringify(path);
        found.set(key, { path, leaves: [...(found.get(key)?.leaves ?? []), leaf] });
    }
    return [...found.values()];
}
/** How many keys at the start of a path some part of the chart knows. */
function knownKeys(path, outline) {
    const counts = outline.parts.map(({ under, reads }) => {
        const global = path.indexOf('global');
        // A chart's globals reach every chart below it.
        const isGlobal = global >= 0 && (0,upgrades_values/* startsWith */.w1)(under, path.slice(0, global));
        if (!isGlobal && !(0,upgrades_values/* startsWith */.w1)(path, under))
            return 0;
        const start = isGlobal ? global : under.length;
        return start + knownInPart(path.slice(start), (0,values_path/* valueAt */.f)(outline.defaults(), under), reads());
    });
    return Math.max(...counts);
}
function knownInPart(path, defaults, reads) {
    let isHandedOn = reads?.handedOn.has('') ?? false;
    let isInsideHandedOn = false;
    for (const [depth, key] of path.entries()) {
        const here = path.slice(0, depth + 1);
        const preset = (0,values_path/* valueAt */.f)(defaults, here);
        // An empty map invites any key, but an empty `global` only says that the chart has no defaults for it.
        const isOpen = preset !== undefined && here.join() !== 'global' && !(preset instanceof Map && preset.size > 0);
        if (!reads) {
            if (preset === undefined || isOpen)
                return isOpen ? path.length : depth;
            continue;
        }
        const isSpelledOut = reads.paths.has(here.join('.'));
        const isLoose = reads.looseNames.has(key);
        const mayBeRead = preset === undefined ? isLoose && isHandedOn : isLoose || isHandedOn || isInsideHandedOn;
        if (!isSpelledOut && !mayBeRead)
            return depth;
        if (isOpen || mentions(reads.whole, here))
            return path.length;
        isHandedOn = mentions(reads.handedOn, here) || !isSpelledOut;
        isInsideHandedOn ||= isHandedOn;
        if (isHandedOn && !namesMostKeys(preset, here, reads))
            return path.length;
    }
    return path.length;
}
function mentions(paths, path) {
    return paths.has(path.join('.')) || paths.has(`*.${path.at(-1)}`);
}
/** A map whose own default keys the templates do not name must be used whole somewhere. */
function namesMostKeys(preset, path, { paths, looseNames }) {
    const keys = preset instanceof Map ? [...preset.keys()] : [];
    const named = keys.filter((key) => looseNames.has(key) || paths.has([...path, key].join('.')));
    return named.length > keys.length / 2;
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/upgrades/homes.js




/** Names that start with this many letters in common, as `replicas` and `replicaCount` do, are akin. */
const STEM = 5;
const MAX_TYPO_EDITS = 2;
/**
 * Gives the key that an unread one probably became or was meant to be, or none where two are as likely. `unread` are
 * all of a release's, since keys tend to move together. `earlier` is the chart that still read them.
 */
function homeFinder(outline, values, unread) {
    const known = knownPaths(outline);
    const texts = new Set(known.map((path) => path.join('.')));
    return (path, earlier) => {
        const [parent, name] = [path.slice(0, -1), path.at(-1) ?? ''];
        const isNew = (one) => earlier !== undefined && knownKeys(one, earlier) < one.length;
        const hasSameShape = (one) => (0,values_path/* valueAt */.f)(outline.defaults(), one) instanceof Map === (0,values_path/* valueAt */.f)(values, path) instanceof Map;
        const siblings = known.filter((one) => one.length === path.length && (0,upgrades_values/* startsWith */.w1)(one, parent));
        const companions = unread.filter((one) => one.length === path.length && (0,upgrades_values/* startsWith */.w1)(one, parent));
        const likelihood = (one) => 100 * parent.filter((key) => one.includes(key)).length +
            10 * companions.filter((other) => texts.has([...one.slice(0, -1), other.at(-1)].join('.'))).length +
            5 * Number(isNew(one)) +
            3 * Number((0,values_path/* valueAt */.f)(values, one.slice(0, -1)) !== undefined && (0,values_path/* valueAt */.f)(values, one) === undefined) -
            Math.abs(one.length - path.length) -
            one.length / 10;
        const namesakes = known.filter((one) => one.at(-1) === name && one.join('.') !== path.join('.'));
        // A key that a chart stopped reading was no typo, so only a new name can have replaced it.
        const renamed = siblings.filter((one) => one.at(-1) !== name && (!earlier || isNew(one)));
        const near = (0,suggest/* nearestName */.q)(name, renamed.flatMap((one) => one.slice(-1)), MAX_TYPO_EDITS);
        const passedOn = siblings.filter((one) => (one.at(-1) === 'spec' || isNew(one)) && parent.length > 0 && isPassedOn(one, outline));
        return ((near === undefined ? undefined : [...parent, near]) ??
            best(namesakes.filter((one) => parent.length > 0 && (0,upgrades_values/* startsWith */.w1)(one, parent)), likelihood) ??
            best(renamed.filter((one) => areAkin(name, one.at(-1) ?? '') && hasSameShape(one)), (one) => sharedStart(name, one.at(-1) ?? '')) ??
            best(passedOn.filter((one) => one.at(-1) === 'spec').map((one) => [...one, name]), likelihood) ??
            best(namesakes.filter((one) => !earlier || isNew(one)), likelihood) ??
            best(passedOn.map((one) => [...one, name]), likelihood));
    };
}
function best(paths, score) {
    const [first, second] = paths.map((path) => ({ path, score: score(path) })).sort((a, b) => b.score - a.score);
    return first?.score === second?.score ? undefined : first?.path;
}
function knownPaths(outline) {
    const preset = (0,upgrades_values/* leavesIn */.cc)(outline.defaults()).flatMap(({ path }) => path.map((_, end) => path.slice(0, end + 1)));
    const read = outline.parts.flatMap(({ under, reads }) => [...(reads()?.paths ?? [])].map((text) => [...under, ...text.split('.')]));
    // Globals are set at the top, whichever chart reads them.
    const all = [...preset, ...read].map((path) => path.slice(Math.max(0, path.indexOf('global'))));
    return [...new Map(all.map((path) => [path.join('.'), path])).values()];
}
/** A map that goes into the manifest whole, and so takes any key. */
function isPassedOn(path, { parts, defaults }) {
    const isWhole = ({ under, reads }) => (0,upgrades_values/* startsWith */.w1)(path, under) && mentions(reads()?.whole ?? new Set(), path.slice(under.length));
    return ((0,values_path/* valueAt */.f)(defaults(), path) instanceof Map && parts.some(isWhole) && !/annotations|labels/i.test(path.at(-1) ?? ''));
}
function areAkin(one, other) {
    return sharedStart(one, other) >= Math.max(STEM, Math.min(one.length, other.length) - 1);
}
function sharedStart(one, other) {
    const differing = [...one].findIndex((letter, index) => letter !== other[index]);
    return differing < 0 ? one.length : differing;
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/upgrades/unread-values.js









const unread_values_MAX_RENDERS = 24;
async function unreadValues({ prepared, services }, question) {
    const { outline, values, isSameWith, change } = question;
    const patches = prepared.chart.inputs.flatMap((input) => 'path' in input && (0,paths/* kindOfPath */.Bs)(input.path) === 'file' ? (0,external_node_fs_.readFileSync)(input.path, 'utf8') : []);
    const own = (0,value_reads/* valueReadsIn */.a)([...textsIn(values).filter((text) => text.includes('{{')), ...patches]);
    const all = suspectsIn(values, outline, own);
    if (all.length === 0)
        return [];
    const earlier = await change?.earlier();
    const isRead = ({ path }) => {
        if (!earlier || knownKeys(path, earlier) < path.length)
            return false;
        // Without the earlier templates, a default that is still there may have been just as dead before.
        const isUnseen = earlier.parts.some(({ under, reads }) => (0,upgrades_values/* startsWith */.w1)(path, under) && !reads());
        return !isUnseen || (0,values_path/* valueAt */.f)(outline.defaults(), path) === undefined;
    };
    const layers = (0,upgrades_values/* layersOfRelease */.HS)(prepared);
    const suspects = all.flatMap((suspect) => {
        const origin = (0,upgrades_values/* originOfKey */.dm)(layers, suspect.path);
        const isNews = !change || suspect.leaves.some((leaf) => change.isEdited(leaf) || isRead(leaf));
        if (!origin || !isNews)
            return [];
        const origins = [origin, ...suspect.leaves.map(({ path }) => (0,upgrades_values/* originOfKey */.dm)(layers, path))];
        return origins.some(upgrades_values/* holdsAnchor */.SM) ? [] : { ...suspect, origin };
    });
    const { without } = await sortByEffect(suspects, (some) => isSameWith(some.flatMap(upset)), unread_values_MAX_RENDERS);
    if (without.length === 0)
        return [];
    const homeOf = homeFinder(outline, values, all.map(({ path }) => path));
    return without.map(({ path, leaves, origin }) => {
        const wasRead = leaves.some(isRead);
        const home = homeOf(path, wasRead ? earlier : undefined);
        // A map with one value is named by that value, which is how people think of it.
        const only = leaves.length === 1 ? leaves[0]?.path : undefined;
        const rest = only && (0,upgrades_values/* originOfKey */.dm)(layers, only) ? only.slice(path.length) : [];
        const fullHome = home
            ? [...home, ...rest]
            : rest.length > 0
                ? homeOf([...path, ...rest], wasRead ? earlier : undefined)
                : undefined;
        const text = (keys) => services.redactor.redactMessage((0,value_path/* formatValuePath */.Er)(keys));
        return { key: text([...path, ...rest]), origin, home: fullHome && text(fullHome), wasRead };
    });
}
/** Takes each value away. One that a template cannot tell from none, such as `false`, is switched on instead. */
function upset({ leaves }) {
    const isEmpty = (value) => !value || (value instanceof Map && value.size === 0) || (Array.isArray(value) && value.length === 0);
    return leaves.map(({ path, value }) => ({ path, value: isEmpty(value) ? true : null }));
}
function textsIn(value) {
    if (value instanceof Map)
        return value.size === 0 ? [] : (0,upgrades_values/* leavesIn */.cc)(value).flatMap((leaf) => textsIn(leaf.value));
    return Array.isArray(value) ? value.flatMap(textsIn) : typeof value === 'string' ? [value] : [];
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/upgrades/assess.js

















const MAX_SHOWN_LENGTH = 120;
const outlines = new WeakMap();
/** Undefined for a kustomization or a folder of manifests, whose values no chart reads. */
function outlineOfChart({ files }) {
    const outline = outlines.get(files) ?? files().then((all) => (all.size > 0 ? outlineOf(all) : undefined));
    outlines.set(files, outline);
    return outline;
}
/**
 * Adds the values that the change leaves without effect, and what else a new chart means for the release. `earlier` is
 * unset for a new release. These are advice, so a chart that cannot be read for them keeps its plan.
 */
async function withUpgradeFindings(plan, subject, earlier) {
    const work = async () => assessed(plan, subject, earlier?.());
    const found = await work().catch(ignore_user_error/* ignoreUserError */.G);
    subject.services.runtime.signal.throwIfAborted();
    return found ?? plan;
}
/** Every value of a release that has no effect. A release that does not render has none that can be confirmed. */
async function allUnreadValues(prepared, services) {
    const work = async () => {
        const outline = await outlineOfChart(prepared.chart);
        const render = (variant) => (0,release_render/* renderOffline */.k5)(variant, services);
        const subject = { prepared, services, render, manifest: (0,once/* lazy */.R)(() => render(prepared)) };
        return outline
            ? unreadValues(subject, { outline, values: (0,upgrades_values/* givenValues */.yA)(prepared), isSameWith: trialOf(subject) })
            : [];
    };
    return (await work().catch(ignore_user_error/* ignoreUserError */.G)) ?? [];
}
async function assessed(plan, subject, earlier) {
    const { prepared, services } = subject;
    const [values, old] = [(0,upgrades_values/* givenValues */.yA)(prepared), await earlier?.outline()];
    const files = prepared.values.assignments
        .filter(({ flag }) => flag === '--set-file')
        .map(({ name }) => (0,value_path/* parseValuePath */.gI)(name));
    const isEdited = ({ path, value }) => {
        const before = (0,values_path/* valueAt */.f)(earlier?.values, path);
        if (before === undefined)
            return true;
        return !files.some((file) => (0,upgrades_values/* startsWith */.w1)(file, path)) && !(0,external_node_util_.isDeepStrictEqual)((0,plain/* toPlain */.U)(before), (0,plain/* toPlain */.U)(value));
    };
    const outline = old || (0,upgrades_values/* leavesIn */.cc)(values).some(isEdited) ? await outlineOfChart(prepared.chart) : undefined;
    if (!outline)
        return plan;
    const isSameWith = trialOf(subject);
    const unread = await unreadValues(subject, {
        outline,
        values,
        isSameWith,
        change: { isEdited, earlier: async () => old },
    });
    const risks = [...(plan.risks ?? []), ...unread.map((one) => riskOfValue(one, outline, services))];
    if (outline.deprecated && (!earlier || (old && !old.deprecated))) {
        risks.push({
            kind: 'chart-deprecated',
            severity: 'medium',
            sentence: (0,risk/* say */.cv) `chart ${outline.name} is deprecated as of ${outline.version}`,
        });
    }
    if (!earlier || old?.name !== outline.name)
        return { ...plan, risks };
    const kubeVersion = needsNewerKubernetes(old.kubeVersion, outline.kubeVersion) ? outline.kubeVersion : undefined;
    const head = { defaults: outline.defaults(), values, manifest: await subject.manifest() };
    const isShown = !plan.suppressed && plan.changes.length > 0;
    const { reaching, undecided } = isShown
        ? await changedDefaults({ ...earlier, defaults: old.defaults() }, head, isSameWith)
        : { reaching: [], undecided: 0 };
    const hasNotes = old.version !== outline.version && Boolean(old.changes || outline.changes);
    const listed = hasNotes ? await (await services.charts()).listedChanges(prepared).catch(ignore_user_error/* ignoreUserError */.G) : [];
    const hidesAll = Boolean(plan.view?.hiddenKinds.length || plan.view?.hiddenLines.length);
    const upgrade = {
        defaults: reaching.map((one) => shown(one, hidesAll, services)),
        undecided,
        kubeVersion,
        notes: notesBetween(old.version, outline, listed ?? []),
    };
    const isEmpty = !kubeVersion && reaching.length + undecided === 0 && upgrade.notes.length === 0;
    return { ...plan, risks, ...(isEmpty ? {} : { upgrade }) };
}
function riskOfValue({ key, origin, home, wasRead }, { name, version }, { runtime }) {
    const value = (0,risk/* say */.cv) `${key} (${(0,describe/* describeOrigin */.uN)(origin, runtime.cwd)})`;
    if (wasRead) {
        const advice = home ? (0,risk/* say */.cv) `. It is probably ${home} now` : (0,risk/* say */.cv) ``;
        return {
            kind: 'value-dropped',
            severity: 'medium',
            sentence: (0,risk/* say */.cv) `chart ${version} no longer reads ${value}${advice}`,
        };
    }
    const advice = home ? (0,risk/* say */.cv) `. It is probably meant to be ${home}` : (0,risk/* say */.cv) ``;
    const sentence = (0,risk/* say */.cv) `${value} has no effect, since chart ${name} does not read it${advice}`;
    return { kind: 'value-unread', severity: 'medium', sentence };
}
/** A default password is in use by whoever does not override it, so it is hidden like any other. */
function shown({ path, before, after }, hidesAll, { redactor }) {
    const key = (0,value_path/* formatValuePath */.Er)(path);
    const text = (value) => {
        const written = typeof value === 'string' && /^\S+$/.test(value) ? value : JSON.stringify((0,plain/* toPlain */.U)(value));
        if (hidesAll || (typeof value !== 'boolean' && ((0,secret_names/* soundsSecret */.z3)(key) || redactor.mayHoldSecret(written))))
            return redact_redactor/* MASK */.v;
        return written.length > MAX_SHOWN_LENGTH ? `(${written.length} characters)` : written;
    };
    return { path: key, before: text(before), after: text(after) };
}


/***/ }),

/***/ 25728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HS: () => (/* binding */ layersOfRelease),
/* harmony export */   SM: () => (/* binding */ holdsAnchor),
/* harmony export */   cc: () => (/* binding */ leavesIn),
/* harmony export */   dm: () => (/* binding */ originOfKey),
/* harmony export */   r5: () => (/* binding */ withLeaves),
/* harmony export */   w1: () => (/* binding */ startsWith),
/* harmony export */   yA: () => (/* binding */ givenValues)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69036);
/* harmony import */ var _lang_values_origins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22936);
/* harmony import */ var _lang_values_path_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68252);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66817);
/* harmony import */ var _helmfile_explain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24130);
/* harmony import */ var _helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85794);
/* harmony import */ var _release_fold_assignments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39058);
/* harmony import */ var _release_render_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18966);
/* harmony import */ var _release_values_arguments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92765);









function leavesIn(value, path = []) {
    if (!(value instanceof Map) || (value.size === 0 && path.length > 0))
        return [{ path, value }];
    return [...value].flatMap(([key, item]) => leavesIn(item, [...path, key]));
}
function startsWith(path, start) {
    return start.every((key, index) => path[index] === key);
}
/** All that a release gives helm. Of a `--set-file` it has the file's name. */
function givenValues(prepared) {
    const asText = (one) => (one.flag === '--set-file' ? { ...one, flag: '--set-string' } : one);
    return (0,_release_fold_assignments_js__WEBPACK_IMPORTED_MODULE_4__/* .foldAssignments */ .e)((0,_release_values_arguments_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeAsHelm */ .X)(prepared.values), assignmentsOf(prepared).map(asText));
}
function layersOfRelease(prepared) {
    return (0,_helmfile_explain_js__WEBPACK_IMPORTED_MODULE_2__/* .layersOf */ .w)([], { ...prepared.values, assignments: assignmentsOf(prepared) });
}
/** Where the key that wins was written. A key that came out of a secret reference was written nowhere. */
function originOfKey(layers, path) {
    const layer = layers.findLast(({ values }) => (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .f)(values, path) !== undefined);
    const parent = (0,_lang_values_path_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .f)(layer?.values, path.slice(0, -1));
    return layer?.assigned?.origin ?? (parent instanceof Map ? (0,_lang_values_origins_js__WEBPACK_IMPORTED_MODULE_0__/* .originOf */ .yv)(parent, path.at(-1) ?? '') : undefined);
}
/** Such a key is there to be used elsewhere in its file. */
function holdsAnchor(origin) {
    return origin !== undefined && /:\s+&[\w-]/.test((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_8__/* .positionOf */ .df)(origin).lineText);
}
/** The release with these values laid over its own. */
function withLeaves(prepared, leaves, services) {
    const overlay = new Map();
    for (const { path, value } of leaves)
        (0,_helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_3__/* .setValueAt */ .xK)(overlay, path, value);
    const source = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_8__/* .sourceOf */ .vz)({ path: 'the values of a trial', text: (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_1__/* .toYaml */ .f)(overlay, 'v2') });
    const values = {
        ...prepared.values,
        documents: [...prepared.values.documents, { source, secret: false }],
        assignments: assignmentsOf(prepared).filter(({ name }) => !leaves.some(({ path }) => startsWith((0,_helmfile_value_path_js__WEBPACK_IMPORTED_MODULE_3__/* .parseValuePath */ .gI)(name), path))),
    };
    return { ...(0,_release_render_js__WEBPACK_IMPORTED_MODULE_5__/* .unbuilt */ .Mq)(prepared), values, sets: [], valuesCall: () => (0,_release_values_arguments_js__WEBPACK_IMPORTED_MODULE_6__/* .valuesCall */ .t)(values, [], services) };
}
function assignmentsOf({ values, sets }) {
    return [...values.assignments, ...(0,_helmfile_explain_js__WEBPACK_IMPORTED_MODULE_2__/* .commandLineAssignments */ .Kz)(sets)];
}


/***/ })

};
//# sourceMappingURL=pipeline-helmfile-explain.5949.js.map
