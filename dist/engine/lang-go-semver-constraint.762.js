export const id = 762;
export const ids = [762];
export const modules = {

/***/ 66089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62682);
/* harmony import */ var _pipeline_plan_upgrades_assess_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15949);
/* harmony import */ var _pipeline_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53666);
/* harmony import */ var _pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3288);
/* harmony import */ var _shared_check_charts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38294);






/** `helm lint` for each release's chart, with the release's values, and a warning for each value that has no effect. */
async function lint(options, session) {
    const selections = await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_4__/* .select */ .Lt)(session, options);
    await (0,_shared_check_charts_js__WEBPACK_IMPORTED_MODULE_5__/* .checkCharts */ .U)('lint', selections, options, session, async (prepared) => {
        const { helm, settings, state, release } = prepared;
        const chart = await (0,_pipeline_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .locateChart */ .NU)(prepared, (0,_pipeline_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .declaredCapabilities */ .pM)(prepared), session);
        const { args, input } = prepared.valuesCall();
        const flags = [
            ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .option */ .uK)('--namespace', settings.namespace),
            ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)('--skip-schema-validation', settings.skipSchemaValidation),
        ];
        const result = await helm.run(['lint', chart, ...flags, ...args, ...(0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(settings.args)], {
            cwd: state.directory,
            input,
        });
        for (const { key, home, origin } of await (0,_pipeline_plan_upgrades_assess_js__WEBPACK_IMPORTED_MODULE_2__/* .allUnreadValues */ .BK)(prepared, session)) {
            const advice = home ? `. It is probably meant to be ${home}` : '';
            session.runtime.log.warn(`${key} has no effect in ${release.name}, since its chart does not read it${advice}`, origin);
        }
        // Helm is given a temporary copy, whose name would tell the reader nothing.
        return { ...result, stdout: result.stdout.replaceAll(chart, release.chart) };
    });
    await (0,_pipeline_release_project_session_js__WEBPACK_IMPORTED_MODULE_4__/* .requireMatch */ .vt)(session, selections);
}


/***/ }),

/***/ 72025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseConstraint)
/* harmony export */ });
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37872);

const segment = '[0-9xX*]+';
const pattern = `v?${segment}(?:\\.${segment}){0,2}(?:-${_version_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiers */ .H2})?(?:\\+${_version_js__WEBPACK_IMPORTED_MODULE_0__/* .identifiers */ .H2})?`;
const term = `(!=|>=|=>|<=|=<|~>|[=><~^]|)\\s*(${pattern})`;
const hyphenRange = new RegExp(`(${pattern})\\s+-\\s+(${pattern})\\s*`, 'g');
const longestConstraint = 512;
const mostAlternatives = 32;
const atLeast = (version, bound) => (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, bound.version) >= 0;
const above = (version, { version: limit, open }) => {
    if (open && version.major !== limit.major)
        return version.major > limit.major;
    if (open === 'minor')
        return false;
    return open === 'patch' ? version.minor > limit.minor : (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, limit) > 0;
};
const atMost = (version, { version: limit, open }) => {
    if (!open)
        return (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, limit) <= 0;
    if (version.major !== limit.major)
        return version.major < limit.major;
    return open === 'minor' || version.minor <= limit.minor;
};
const tilde = (version, bound) => {
    const { major, minor, patch } = bound.version;
    if (!atLeast(version, bound))
        return false;
    if (major + minor + patch === 0n && (bound.open ?? 'major') === 'major')
        return true;
    return version.major === major && (bound.open === 'minor' || version.minor === minor);
};
const caret = (version, bound) => {
    const { major, minor, patch } = bound.version;
    if (!atLeast(version, bound) || version.major !== major)
        return false;
    if (major > 0n || bound.open === 'minor')
        return true;
    return version.minor === minor && (minor > 0n || bound.open === 'patch' || version.patch === patch);
};
const equal = (version, bound) => bound.open ? tilde(version, bound) : (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, bound.version) === 0;
const unequal = (version, { version: other, open }) => {
    if (open === 'minor')
        return version.major !== other.major;
    return (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(open === 'patch' ? { ...version, patch: 0n } : version, other) !== 0;
};
const operators = {
    '!=': unequal,
    '>': above,
    '<': (version, bound) => !atLeast(version, bound),
    '>=': atLeast,
    '=>': atLeast,
    '<=': atMost,
    '=<': atMost,
    '~': tilde,
    '~>': tilde,
    '^': caret,
};
/** A range by the rules of Masterminds/semver, as in Helm; undefined if the text is none, or empty. */
function parseConstraint(text) {
    if (text.length > longestConstraint)
        return undefined;
    const alternatives = text.replace(hyphenRange, '>= $1, <= $2 ').split('||').map(parseAlternative);
    if (alternatives.length > mostAlternatives || alternatives.includes(undefined))
        return undefined;
    return (version) => alternatives.some((allows) => allows?.(version));
}
function parseAlternative(text) {
    const terms = [];
    const body = text.trim();
    const next = new RegExp(`${term}(?:\\s*,\\s*(?!$)|\\s+|$)`, 'y');
    do {
        const match = next.exec(body);
        const bound = match && parseBound(match[2] ?? '');
        if (!bound)
            return undefined;
        terms.push({ operator: operators[match[1] ?? ''] ?? equal, bound });
    } while (next.lastIndex < body.length);
    // A prerelease is only ever chosen by a range that names one.
    const allowsPrerelease = terms.some(({ bound }) => bound.version.prerelease !== '');
    return (version) => (allowsPrerelease || version.prerelease === '') && terms.every(({ operator, bound }) => operator(version, bound));
}
function parseBound(text) {
    const [, numbers = '', prerelease = ''] = /^v?([^-+]*)(-[^+]*)?/.exec(text) ?? [];
    const parts = numbers.split('.');
    const given = [0, 1, 2].findIndex((index) => /^[xX*]?$/.test(parts[index] ?? ''));
    const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(given < 0 ? text : (parts.slice(0, given).join('.') || '0') + prerelease);
    return version && { version, open: ['major', 'minor', 'patch'][given] };
}


/***/ }),

/***/ 37872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H2: () => (/* binding */ identifiers),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
const identifiers = '[0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*';
const versionPattern = new RegExp(`^v?(\\d+)(?:\\.(\\d+))?(?:\\.(\\d+))?(?:-(${identifiers}))?(?:\\+(${identifiers}))?$`);
const longestVersion = 256;
function parseVersion(text) {
    const match = text.length > longestVersion ? null : versionPattern.exec(text);
    if (!match)
        return undefined;
    const [, major = '0', minor = '0', patch = '0', prerelease = '', metadata = ''] = match;
    if ([major, minor, patch].some((part) => BigInt(part) >= 2n ** 64n))
        return undefined;
    if (prerelease.split('.').some((part) => /^0\d+$/.test(part)))
        return undefined;
    return { major: BigInt(major), minor: BigInt(minor), patch: BigInt(patch), prerelease, metadata, original: text };
}
/** All three numbers, and no `v`. */
function formatVersion({ major, minor, patch, prerelease, metadata }) {
    return `${major}.${minor}.${patch}${prerelease && `-${prerelease}`}${metadata && `+${metadata}`}`;
}
/** -1, 0 or 1. Metadata does not count. */
function compareVersions(a, b) {
    return (order(a.major, b.major) ||
        order(a.minor, b.minor) ||
        order(a.patch, b.patch) ||
        comparePrereleases(a.prerelease, b.prerelease));
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return order(Number(a === ''), Number(b === ''));
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, part] of left.entries()) {
        const other = right[index];
        if (other === undefined)
            return 1;
        if (part !== other)
            return compareIdentifiers(part, other);
    }
    return order(left.length, right.length);
}
function compareIdentifiers(a, b) {
    const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? order(BigInt(a), BigInt(b)) : order(a, b);
}
function order(a, b) {
    return a < b ? -1 : Number(a > b);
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


/***/ })

};
//# sourceMappingURL=lang-go-semver-constraint.762.js.map
