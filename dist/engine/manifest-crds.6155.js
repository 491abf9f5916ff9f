export const id = 6155;
export const ids = [6155];
export const modules = {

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

/***/ 56155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ apisAskedBy),
/* harmony export */   apisBroughtBy: () => (/* binding */ apisBroughtBy)
/* harmony export */ });
/* harmony import */ var _manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4985);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54037);


const SUBCHART = /^(charts\/[^/._][^/]*\/)+/;
const QUOTED_API = /["`]([a-z][a-z\d.-]*\/v\d[a-z\d]*(?:\/[A-Z][A-Za-z\d]*)?)["`]/g;
const ASKING_ACTION = /\{\{(?:(?!\}\})[\s\S])*?apiVersions\.has\b(?:(?!\}\})[\s\S])*/gi;
/** The `apiVersion/Kind` of the CRDs in a chart's `crds/` and templates, whatever its values switch off. */
async function apisBroughtBy(files) {
    const holders = (await plainFiles(files)).filter(([path, bytes]) => /^(crds|templates)\//.test(path) && bytes.includes(_manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__/* .CRD_KIND */ .D8));
    return [...new Set(holders.flatMap(([, bytes]) => (0,_manifest_crds_js__WEBPACK_IMPORTED_MODULE_0__/* .apisInText */ .aI)(bytes.toString('latin1'))))];
}
/** The APIs that are named where a chart asks, or in a variable or named template that is used there. */
async function apisAskedBy(files) {
    const all = await plainFiles(files);
    const defaults = all.flatMap(([path, bytes]) => (path === 'values.yaml' ? bytes.toString() : [])).join('\n');
    const templates = all.filter(([path]) => path.startsWith('templates/'));
    const definition = (name) => {
        const opening = `define "${name}"`;
        const text = templates.find(([, bytes]) => bytes.includes(opening))?.[1].toString() ?? opening;
        return text.slice(text.indexOf(opening) + opening.length).split(/\bdefine "/)[0] ?? '';
    };
    return templates
        .filter(([, bytes]) => bytes.includes('ersions.Has') || bytes.includes('ersions.has'))
        .flatMap(([path, bytes]) => {
        const text = bytes.toString();
        return [...text.matchAll(ASKING_ACTION)].flatMap(([action]) => {
            const variable = /\.Has\s+\$(\w+)/.exec(action)?.[1];
            const assigned = variable && new RegExp(`\\$${variable}\\s*:=.*|\\$${variable}\\s+=.*`).exec(text)?.[0];
            const included = /include "([^"]+)"/.exec(assigned || action.replace(/^[\s\S]*?\.has\b/i, ''))?.[1];
            const sources = [action, assigned ?? '', included ? definition(included) : ''].join('\n');
            const onlyWith = switchOf(action, defaults);
            return [...sources.matchAll(QUOTED_API)].flatMap(([, api = '']) => 
            // Helpers ask for this one to learn whether they run on OpenShift, which a likely cluster is not.
            api === 'security.openshift.io/v1' && path.endsWith('.tpl') ? [] : { api, onlyWith });
        });
    });
}
/** For `if and (… .Has "x") .Values.scaler.enabled` it is `scaler`, provided that every such default is off. */
function switchOf(action, defaults) {
    if (!/^\{\{-?\s*if\s+and\b/.test(action) || /\b(or|not|eq|ne|default)\b/.test(action))
        return undefined;
    const count = (pattern) => defaults.match(new RegExp(pattern, 'gm'))?.length ?? 0;
    return [...action.matchAll(/\.Values(?:\.\w+)*\.(\w+)\.enabled\b/g)]
        .map(([, key]) => key)
        .find((key) => {
        const off = count(`^ *${key}: *\\n(?: *(?:#.*)?\\n)* +enabled: false`);
        return off > 0 && off === count(`^ *${key}:`);
    });
}
/** Those of subcharts too, each by its path in its own chart. */
async function plainFiles(files) {
    const own = [...files].flatMap(([path, file]) => Buffer.isBuffer(file) ? [[path.replace(SUBCHART, ''), file]] : []);
    return [...own, ...(await Promise.all((await (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .packedSubcharts */ .k$)(files)).map(plainFiles))).flat()];
}


/***/ })

};
//# sourceMappingURL=manifest-crds.6155.js.map
