export const id = 4891;
export const ids = [4891,5415,8678,6956,7796];
export const modules = {

/***/ 75415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93305);

const second = 1000000000n;
const units = new Map([
    ['ns', 1n],
    ['us', 1000n],
    ['\u00b5s', 1000n],
    ['\u03bcs', 1000n],
    ['ms', 1000000n],
    ['s', second],
    ['m', 60n * second],
    ['h', 3600n * second],
]);
/** A Go duration such as `1h30m` or `-1.5s`, in nanoseconds. */
function parseDuration(text) {
    const body = text.replace(/^[-+]/, '');
    if (body === '0')
        return 0n;
    if (body === '')
        return undefined;
    const part = /(\d*)(?:\.(\d*))?([^\d.]+)/y;
    let total = 0n;
    while (part.lastIndex < body.length) {
        const [, whole = '', fraction = '', name = ''] = part.exec(body) ?? [];
        const unit = units.get(name);
        if (unit === undefined || whole + fraction === '')
            return undefined;
        total += (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length);
    }
    const signed = text.startsWith('-') ? -total : total;
    return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .fitsInt64 */ .ct)(signed) ? signed : undefined;
}
/** As Go prints a duration: `1h30m0s`, `1.5s`, `250ms`. */
function formatDuration(nanoseconds) {
    if (nanoseconds < 0n)
        return `-${formatDuration(-nanoseconds)}`;
    if (nanoseconds === 0n)
        return '0s';
    if (nanoseconds < 1000n)
        return `${nanoseconds}ns`;
    if (nanoseconds < 1000000n)
        return `${withPoint(nanoseconds, 3)}\u00b5s`;
    if (nanoseconds < second)
        return `${withPoint(nanoseconds, 6)}ms`;
    const minutes = nanoseconds / (60n * second);
    const seconds = `${withPoint(nanoseconds % (60n * second), 9)}s`;
    if (minutes === 0n)
        return seconds;
    return `${minutes >= 60n ? `${minutes / 60n}h` : ''}${minutes % 60n}m${seconds}`;
}
function withPoint(amount, places) {
    const digits = String(amount).padStart(places + 1, '0');
    const fraction = digits.slice(-places).replace(/0+$/, '');
    return digits.slice(0, -places) + (fraction && `.${fraction}`);
}


/***/ }),

/***/ 3019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D_: () => (/* binding */ parseIpAddress),
/* harmony export */   bl: () => (/* binding */ formatIpAddress),
/* harmony export */   tF: () => (/* binding */ ipBytes)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);

function parseIpAddress(text) {
    const family = text.includes('%') ? 0 : (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text);
    if (family === 4)
        return { bits: 32, value: text.split('.').reduce((sum, part) => sum * 256n + BigInt(part), 0n) };
    if (family !== 6)
        return undefined;
    const hexOnly = text.replace(/[\d.]+\.\d+$/, (tail) => hexGroups(parseIpAddress(tail)?.value ?? 0n, 2).join(':'));
    const [head = [], tail = []] = hexOnly.split('::').map((half) => (half === '' ? [] : half.split(':')));
    const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
    return { bits: 128, value: BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`) };
}
function ipBytes({ bits, value }) {
    return Buffer.from(value.toString(16).padStart(bits / 4, '0'), 'hex');
}
/** IPv6 in its canonical form: the first of the longest runs of zero groups becomes `::`. */
function formatIpAddress(address) {
    if (address.bits === 32)
        return ipBytes(address).join('.');
    const text = hexGroups(address.value, 8).join(':');
    const [longest] = [...text.matchAll(/\b0(?::0)+\b/g)].sort((a, b) => b[0].length - a[0].length);
    if (!longest)
        return text;
    return `${text.slice(0, Math.max(longest.index - 1, 0))}::${text.slice(longest.index + longest[0].length + 1)}`;
}
function hexGroups(value, count) {
    return Array.from({ length: count }, (_, index) => BigInt.asUintN(16, value >> BigInt(16 * (count - 1 - index))).toString(16));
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

/***/ 36956:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toValue: () => (/* binding */ toValue)
/* harmony export */ });
/* harmony import */ var _go_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75415);
/* harmony import */ var _values_origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94626);
/* harmony import */ var _datum_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54840);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41895);





function toValue(datum, encoding = 'yaml') {
    const walk = new _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .Walk */ .qO();
    const convert = (item, depth) => {
        walk.visit(depth, item);
        if ((0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn)(item) || item instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .Timestamp */ .D)
            return item;
        if (item instanceof _datum_js__WEBPACK_IMPORTED_MODULE_2__/* .SizedInt */ .j7) {
            return item.type === 'time.Duration' && encoding === 'yaml' ? (0,_go_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(item.value) : item.value;
        }
        if (item instanceof _datum_js__WEBPACK_IMPORTED_MODULE_2__/* .GoStruct */ .On) {
            const encoded = item.traits[encoding];
            if (encoded)
                return convert(encoded(), depth + 1);
            const nameOf = (field) => (encoding === 'yaml' ? field.toLowerCase() : field);
            return new _values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .FieldMap */ .z([...item.fields].map(([field, one]) => [nameOf(field), convert(one, depth + 1)]));
        }
        if (encoding === 'json' && (0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .isNil */ .gD)(item))
            return null;
        const copy = Array.isArray(item) ? item.map((one) => convert(one, depth + 1)) : convertMap(item, depth);
        (0,_values_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyAllOrigins */ .M6)(item, copy);
        return copy;
    };
    const convertMap = (map, depth) => {
        const copy = map instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .FieldMap */ .z ? new _values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .FieldMap */ .z() : new Map();
        for (const [key, one] of map)
            copy.set(key, convert(one, depth + 1));
        return copy;
    };
    return convert(datum, 0);
}


/***/ }),

/***/ 86459:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isDeepEqual)
/* harmony export */ });
/* harmony import */ var _values_copy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81478);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94626);
/* harmony import */ var _datum_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54840);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41895);




/** Go's `reflect.DeepEqual`: the types must match too, so the `int` 1 is not the `int64` 1. */
function isDeepEqual(a, b, walk, depth = 0) {
    if (a === b)
        return true;
    if ((0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(a) || b === undefined || (0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(b) || (0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(a) !== (0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(b))
        return false;
    const guard = walk ?? new _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .Walk */ .qO();
    guard.visit(depth);
    const same = (left, right) => isDeepEqual(left, right, guard, depth + 1);
    const sameEntries = (left, right) => left.size === right.size && [...left].every(([key, item]) => same(item, right.get(key)));
    if (Array.isArray(a) && Array.isArray(b)) {
        return a.length === b.length && (0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .isNil */ .gD)(a) === (0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .isNil */ .gD)(b) && a.every((item, index) => same(item, b[index]));
    }
    if (a instanceof Map && b instanceof Map)
        return sameEntries(a, b);
    if (a instanceof _datum_js__WEBPACK_IMPORTED_MODULE_1__/* .GoStruct */ .On && b instanceof _datum_js__WEBPACK_IMPORTED_MODULE_1__/* .GoStruct */ .On)
        return a.traits.text === b.traits.text && sameEntries(a.fields, b.fields);
    if (a instanceof _datum_js__WEBPACK_IMPORTED_MODULE_1__/* .SizedInt */ .j7 && b instanceof _datum_js__WEBPACK_IMPORTED_MODULE_1__/* .SizedInt */ .j7)
        return a.value === b.value;
    return a instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .Timestamp */ .D && b instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .Timestamp */ .D && (0,_values_copy_js__WEBPACK_IMPORTED_MODULE_0__/* .deepEqual */ .b)(a, b);
}


/***/ }),

/***/ 41895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ templateLimits),
/* harmony export */   Hx: () => (/* binding */ checkItems),
/* harmony export */   lV: () => (/* binding */ checkCharacters),
/* harmony export */   qO: () => (/* binding */ Walk)
/* harmony export */ });
/* harmony import */ var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39735);

/** Each is far above real use, and low enough that a runaway template is refused within seconds. */
const templateLimits = {
    /** Of blocks and parentheses. */
    nesting: 200,
    /** Of `include`, `template` and `tpl`. */
    includeDepth: 1000,
    /** Loop turns, actions and pieces of text in one render. */
    steps: 1_000_000,
    /** In one list that a function makes. */
    items: 1_000_000,
    /** In the output, and in any one string. */
    characters: 16 * 1024 * 1024,
    /** Characters and items that all the calls of one render produce together. */
    produced: 512 * 1024 * 1024,
};
function checkItems(count) {
    if (count > templateLimits.items)
        throw new _values_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LimitError */ .oC(`a list would pass the limit of ${templateLimits.items} items`);
}
function checkCharacters(count) {
    if (count <= templateLimits.characters)
        return;
    throw new _values_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LimitError */ .oC(`the text would pass the limit of ${templateLimits.characters / 2 ** 20} MiB`);
}
/** Limits one traversal of data, which `set` can make circular and `list $x $x` can make exponentially large. */
class Walk {
    #visited = 0;
    #characters = 0;
    visit(depth, item) {
        (0,_values_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkNesting */ .n6)(depth);
        if (typeof item === 'string')
            this.#characters += item.length;
        checkCharacters(this.#characters);
        if (++this.#visited > 2 * templateLimits.items) {
            throw new _values_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LimitError */ .oC(`the data passes the limit of ${2 * templateLimits.items} values`);
        }
    }
}


/***/ }),

/***/ 96108:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ formatValue),
/* harmony export */   jt: () => (/* binding */ printValue),
/* harmony export */   ry: () => (/* binding */ printAll)
/* harmony export */ });
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87576);
/* harmony import */ var _go_number_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79156);
/* harmony import */ var _values_calendar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52321);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94626);
/* harmony import */ var _datum_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54840);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41895);
/* harmony import */ var _time_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23729);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82478);








const plainVerb = { letter: 'v', flags: '' };
/** Go's `%v`. */
function printValue(value) {
    return typeof value === 'string' ? value : formatValue(value, plainVerb);
}
/** Go's `fmt.Sprint`: a space goes between two operands when neither is a string. */
function printAll(values) {
    const needsSpace = (index) => index > 0 && typeof values[index] !== 'string' && typeof values[index - 1] !== 'string';
    return values.map((value, index) => (needsSpace(index) ? ' ' : '') + printValue(value)).join('');
}
function formatValue(value, verb) {
    if (verb.letter === 'T')
        return value === null ? (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_6__/* .pad */ .eV)('<nil>', verb) : ((0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .formatString */ .JT)((0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(value), { ...verb, letter: 's' }) ?? '');
    if (value === null)
        return verb.letter === 'v' ? (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_6__/* .pad */ .eV)('<nil>', verb) : `%!${verb.letter}(<nil>)`;
    return formatAt(value, verb, new _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .Walk */ .qO(), 0);
}
function formatAt(value, verb, walk, depth) {
    walk.visit(depth, value);
    if (value === null)
        return verb.goSyntax ? 'interface {}(nil)' : '<nil>';
    const name = nameOf(value);
    const named = name === undefined || (verb.goSyntax && value instanceof _datum_js__WEBPACK_IMPORTED_MODULE_2__/* .SizedInt */ .j7)
        ? undefined
        : (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .formatString */ .JT)(name, { ...verb, goSyntax: false });
    if (named !== undefined)
        return named;
    if ((0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn)(value) || value instanceof _datum_js__WEBPACK_IMPORTED_MODULE_2__/* .SizedInt */ .j7 || value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .Timestamp */ .D) {
        return (formatScalar(value, verb) ??
            `%!${verb.letter}(${(0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(value)}=${formatScalar(value, { ...verb, letter: 'v' }) ?? name})`);
    }
    const format = (item) => formatAt(item, verb, walk, depth + 1);
    const items = itemsOf(value, verb, format);
    if (value instanceof _datum_js__WEBPACK_IMPORTED_MODULE_2__/* .GoStruct */ .On) {
        const pointer = value.type.startsWith('*') ? '&' : '';
        return verb.goSyntax
            ? `${pointer}${value.type.replace('*', '')}{${items.join(', ')}}`
            : `${pointer}{${items.join(' ')}}`;
    }
    if (verb.goSyntax)
        return (0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(value) + ((0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .isNil */ .gD)(value) ? '(nil)' : `{${items.join(', ')}}`);
    return `${value instanceof Map ? 'map' : ''}[${items.join(' ')}]`;
}
function itemsOf(value, verb, format) {
    if (Array.isArray(value))
        return value.map(format);
    if (value instanceof Map)
        return (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .sortedEntries */ .CA)(value).map(([key, item]) => `${format(key)}:${format(item)}`);
    return [...value.fields].map(([field, item]) => (verb.goSyntax || verb.fieldNames ? `${field}:` : '') + format(item));
}
/** What the type's `String` method gives, if it has one. */
function nameOf(value) {
    if (value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_7__/* .Timestamp */ .D)
        return (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_1__/* .formatGoTime */ .Z0)(value);
    if (value instanceof _datum_js__WEBPACK_IMPORTED_MODULE_2__/* .SizedInt */ .j7)
        return (0,_time_names_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOfSizedInt */ .Rd)(value);
    return value instanceof _datum_js__WEBPACK_IMPORTED_MODULE_2__/* .GoStruct */ .On ? value.traits.text : undefined;
}
function formatScalar(value, verb) {
    if (typeof value === 'string')
        return (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .formatString */ .JT)(value, verb);
    if (typeof value === 'number')
        return (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .formatNumber */ .ZV)(value, verb);
    if (typeof value === 'boolean')
        return verb.letter === 'v' || verb.letter === 't' ? (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_6__/* .pad */ .eV)(String(value), verb) : undefined;
    const integer = (0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .integerOf */ .cP)(value);
    if (integer === undefined)
        return undefined;
    const isHex = verb.goSyntax && (0,_datum_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(value).startsWith('uint');
    return (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .formatInteger */ .Sm)(integer, isHex ? { ...verb, letter: 'x', flags: `${verb.flags}#` } : verb);
}


/***/ }),

/***/ 34891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sprigFunctions: () => (/* binding */ sprigFunctions)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/lang/go/ip-address.js
var ip_address = __webpack_require__(3019);
// EXTERNAL MODULE: ./lib/lang/template/datum.js
var datum = __webpack_require__(54840);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./lib/lang/values/calendar.js
var calendar = __webpack_require__(52321);
;// CONCATENATED MODULE: ./lib/lang/template/pki/der.js
// Just enough of ASN.1's encoding to write a certificate: Node can read one, but not make one.
function der_element(tag, ...contents) {
    const body = Buffer.concat(contents);
    const size = body.length.toString(16);
    const sizeBytes = Buffer.from(size.padStart(size.length + (size.length % 2), '0'), 'hex');
    return Buffer.concat([body.length < 0x80 ? Buffer.of(tag) : Buffer.of(tag, 0x80 + sizeBytes.length), sizeBytes, body]);
}
const sequence = (...items) => der_element(0x30, ...items);
const octets = (bytes) => der_element(0x04, bytes);
const bits = (bytes, unused = 0) => der_element(0x03, Buffer.of(unused), bytes);
const booleanTrue = () => der_element(0x01, Buffer.of(0xff));
function objectId(dotted) {
    const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number);
    const base128 = (number, flag) => [
        ...(number >= 128 ? base128(number >> 7, 0x80) : []),
        (number % 128) | flag,
    ];
    return der_element(0x06, Buffer.from([first * 40 + second, ...rest].flatMap((arc) => base128(arc, 0))));
}
/** Years from 1950 to 2049 must be written with two digits. */
function time(date) {
    const text = date.toISOString().replace(/[-:T]|\.\d+/g, '');
    const isShort = date.getUTCFullYear() >= 1950 && date.getUTCFullYear() < 2050;
    return isShort ? der_element(0x17, Buffer.from(text.slice(2))) : der_element(0x18, Buffer.from(text));
}
function extent(encoded) {
    const first = encoded.readUInt8(1);
    const sizeLength = first < 0x80 ? 0 : first - 0x80;
    const start = 2 + sizeLength;
    return { start, end: start + (sizeLength === 0 ? first : encoded.readUIntBE(2, sizeLength)) };
}
/** These two are for bytes that OpenSSL has written or checked. */
function contentOf(encoded) {
    if (!encoded)
        return Buffer.alloc(0);
    const { start, end } = extent(encoded);
    return encoded.subarray(start, end);
}
function childrenOf(encoded) {
    const children = [];
    for (let rest = contentOf(encoded); rest.length > 0; rest = rest.subarray(extent(rest).end)) {
        children.push(rest.subarray(0, extent(rest).end));
    }
    return children;
}
function toPem(label, encoded) {
    return `-----BEGIN ${label}-----\n${encoded.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}

;// CONCATENATED MODULE: ./lib/lang/template/pki/keys.js



const ed25519Id = '1.3.101.112';
const keyMakers = {
    rsa2048: () => (0,external_node_crypto_.generateKeyPairSync)('rsa', { modulusLength: 2048 }),
    rsa: () => (0,external_node_crypto_.generateKeyPairSync)('rsa', { modulusLength: 4096 }),
    dsa: () => (0,external_node_crypto_.generateKeyPairSync)('dsa', { modulusLength: 2048, divisorLength: 256 }),
    ecdsa: () => (0,external_node_crypto_.generateKeyPairSync)('ec', { namedCurve: 'P-256' }),
    ed25519: () => (0,external_node_crypto_.generateKeyPairSync)('ed25519'),
};
const versionZero = () => der_element(0x02, Buffer.of(0));
/** A deterministic key is always Ed25519, the one kind that Node can make from given bytes. */
function makeKey(kind, random, cryptoBudget) {
    cryptoBudget.spend(kind);
    if (!random.isDeterministic)
        return keyMakers[kind]().privateKey;
    const key = sequence(versionZero(), sequence(objectId(ed25519Id)), octets(octets(random.bytes(32))));
    return (0,external_node_crypto_.createPrivateKey)({ key, format: 'der', type: 'pkcs8' });
}
function readKey(pem) {
    try {
        // With a passphrase given, OpenSSL never prompts for one.
        return (0,external_node_crypto_.createPrivateKey)({ key: pem, passphrase: '' });
    }
    catch {
        throw new user_error/* UserError */.yo('the text is not an unencrypted private key in PEM form');
    }
}
function publicKeyInfo(key) {
    return (0,external_node_crypto_.createPublicKey)(key).export({ type: 'spki', format: 'der' });
}
/** In the form that Sprig picks for each kind of key. */
function keyToPem(key) {
    const kind = key.asymmetricKeyType;
    if (kind !== 'dsa')
        return key.export({ type: kind === 'rsa' ? 'pkcs1' : kind === 'ec' ? 'sec1' : 'pkcs8', format: 'pem' }).toString();
    const [, algorithm, secret] = childrenOf(key.export({ type: 'pkcs8', format: 'der' }));
    const parameters = childrenOf(childrenOf(algorithm)[1]);
    const publicNumber = contentOf(childrenOf(publicKeyInfo(key))[1]).subarray(1);
    return toPem('DSA PRIVATE KEY', sequence(versionZero(), ...parameters, publicNumber, contentOf(secret)));
}

;// CONCATENATED MODULE: ./lib/lang/template/pki/certificate.js






const ids = {
    commonName: '2.5.4.3',
    subjectKey: '2.5.29.14',
    keyUsage: '2.5.29.15',
    alternativeNames: '2.5.29.17',
    basicConstraints: '2.5.29.19',
    authorityKey: '2.5.29.35',
    extendedKeyUsage: '2.5.29.37',
    serverAuthentication: '1.3.6.1.5.5.7.3.1',
    clientAuthentication: '1.3.6.1.5.5.7.3.2',
    rsaWithSha256: '1.2.840.113549.1.1.11',
    ecdsaWithSha: '1.2.840.10045.4.3',
};
/** What a Go duration can hold. */
const mostDays = 106_751;
function readCertificate(pem) {
    try {
        return new external_node_crypto_.X509Certificate(pem);
    }
    catch {
        throw new user_error/* UserError */.yo('the text is not a certificate in PEM form');
    }
}
/** In PEM form. With no issuer it is signed by its own key. */
function issueCertificate(request, issuer, random) {
    if (Math.abs(request.days) > mostDays)
        throw new user_error/* UserError */.yo(`a certificate cannot last more than ${mostDays} days`);
    if (issuer && !issuer.certificate.checkPrivateKey(issuer.key))
        throw new user_error/* UserError */.yo('the key of the CA does not match its certificate');
    const signer = issuer?.key ?? request.key;
    const { algorithm, hash } = signatureScheme(signer);
    const subject = distinguishedName(request.commonName);
    const parent = issuer && describeIssuer(issuer.certificate);
    const start = Number((0,calendar/* epochSeconds */.DQ)(random.now())) * 1000;
    const body = sequence(der_element(0xa0, der_element(0x02, Buffer.of(2))), der_element(0x02, Buffer.of(1), random.bytes(15)), algorithm, parent?.subject ?? subject, sequence(time(new Date(start)), time(new Date(start + request.days * 86_400_000))), subject, publicKeyInfo(request.key), der_element(0xa3, sequence(...extensions(request, parent?.keyId))));
    // An ECDSA signature is random.
    const signature = random.isDeterministic ? random.bytes(64) : (0,external_node_crypto_.sign)(hash, body, signer);
    return toPem('CERTIFICATE', sequence(body, algorithm, bits(signature)));
}
function signatureScheme(key) {
    const kind = key.asymmetricKeyType;
    if (kind === 'rsa')
        return { algorithm: sequence(objectId(ids.rsaWithSha256), der_element(0x05)), hash: 'sha256' };
    if (kind === 'ed25519')
        return { algorithm: sequence(objectId(ed25519Id)), hash: null };
    if (kind !== 'ec')
        throw new user_error/* UserError */.yo('only RSA, ECDSA and Ed25519 keys can sign a certificate');
    const curve = key.asymmetricKeyDetails?.namedCurve;
    const [arc, hash] = curve === 'secp521r1' ? [4, 'sha512'] : curve === 'secp384r1' ? [3, 'sha384'] : [2, 'sha256'];
    return { algorithm: sequence(objectId(`${ids.ecdsaWithSha}.${arc}`)), hash };
}
function distinguishedName(commonName) {
    if (commonName === '')
        return sequence();
    const stringTag = /^[a-z\d '()+,./:=?-]*$/i.test(commonName) ? 0x13 : 0x0c;
    return sequence(der_element(0x31, sequence(objectId(ids.commonName), der_element(stringTag, Buffer.from(commonName)))));
}
function describeIssuer(certificate) {
    const fields = childrenOf(childrenOf(certificate.raw)[0]).filter((field) => field[0] !== 0xa0);
    const all = childrenOf(childrenOf(fields.find((field) => field[0] === 0xa3))[0]).map(childrenOf);
    const keyId = all.find(([id]) => id?.equals(objectId(ids.subjectKey)))?.at(-1);
    return { subject: fields[4], keyId: keyId && contentOf(contentOf(keyId)) };
}
function extensions(request, authorityKeyId) {
    const { isAuthority, hostNames, addresses } = request;
    const extension = (id, isCritical, value) => sequence(objectId(id), ...(isCritical ? [booleanTrue()] : []), octets(value));
    // Digital signature and key encipherment; for an authority, certificate signing too.
    const usage = isAuthority ? bits(Buffer.of(0b1010_0100), 2) : bits(Buffer.of(0b1010_0000), 5);
    const all = [
        extension(ids.keyUsage, true, usage),
        extension(ids.extendedKeyUsage, false, sequence(objectId(ids.serverAuthentication), objectId(ids.clientAuthentication))),
        extension(ids.basicConstraints, true, isAuthority ? sequence(booleanTrue()) : sequence()),
    ];
    if (isAuthority) {
        const keyId = (0,external_node_crypto_.createHash)('sha256').update(publicKeyInfo(request.key)).digest().subarray(0, 20);
        all.push(extension(ids.subjectKey, false, octets(keyId)));
    }
    if (authorityKeyId)
        all.push(extension(ids.authorityKey, false, sequence(der_element(0x80, authorityKeyId))));
    const names = [
        ...hostNames.map((name) => der_element(0x82, Buffer.from(name))),
        ...addresses.map((one) => der_element(0x87, (0,ip_address/* ipBytes */.tF)(one))),
    ];
    if (names.length > 0)
        all.push(extension(ids.alternativeNames, request.commonName === '', sequence(...names)));
    return all;
}

// EXTERNAL MODULE: ./lib/lang/template/signature.js
var signature = __webpack_require__(17165);
// EXTERNAL MODULE: ./lib/lang/go/base32.js
var base32 = __webpack_require__(62583);
// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var go_bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/lang/values/json.js
var json = __webpack_require__(51093);
// EXTERNAL MODULE: ./lib/lang/template/convert.js
var convert = __webpack_require__(36956);
// EXTERNAL MODULE: ./lib/lang/template/sprig/must.js
var must = __webpack_require__(46662);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/encoding.js






/** Go's decoder is strict about padding and ignores only line ends. Gives the bytes, or the offset of the fault. */
function decodeBase64(text) {
    const written = (0,go_bytes/* toBytes */.ZJ)(text).toString('latin1');
    const compact = written.replace(/[\r\n]/g, '');
    const digits = /^[A-Za-z\d+/]*/.exec(compact)?.[0].length ?? 0;
    const [partial, tail] = [digits % 4, compact.slice(digits)];
    const padding = partial < 2 ? '' : '='.repeat(4 - partial);
    if (partial !== 1 && tail === padding)
        return Buffer.from(compact, 'base64');
    const offsetOf = (index) => [...written.matchAll(/[^\r\n]/g)][index]?.index ?? written.length;
    if (tail === '')
        return written.length - partial;
    if (partial < 2 || !tail.startsWith('='))
        return offsetOf(digits);
    if (tail.startsWith(padding))
        return offsetOf(digits + padding.length);
    return tail === '=' ? written.length : offsetOf(digits + 1) - 1;
}
function decodeBase32(text) {
    const compact = (0,go_bytes/* toBytes */.ZJ)(text)
        .toString('latin1')
        .replace(/[\r\n]/g, '');
    const digits = /^[A-Z2-7]*/.exec(compact)?.[0] ?? '';
    const fault = base32Fault(digits.length, compact.slice(digits.length));
    if (fault !== undefined)
        return fault;
    const bits = digits.replace(/./g, (digit) => base32/* BASE32_ALPHABET */.t.indexOf(digit).toString(2).padStart(5, '0'));
    return Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
}
function base32Fault(digits, tail) {
    const partial = digits % 8;
    if (tail === '')
        return partial === 0 ? undefined : digits - partial;
    if (partial < 2 || !tail.startsWith('=') || tail.length > 8)
        return digits;
    if (tail.length + partial < 8)
        return digits + tail.length;
    const stray = tail.slice(0, 8 - partial).search(/[^=]/);
    if (stray >= 0)
        return digits + stray - 1;
    return partial === 3 || partial === 6 ? digits : undefined;
}
/** Sprig returns the error's text as if it were the result. */
function decoder(name, decode) {
    return (0,signature.fn)(['string'], (text) => {
        const result = decode(text);
        return typeof result === 'number' ? `illegal ${name} data at input byte ${result}` : (0,go_bytes/* fromBytes */.uK)(result);
    });
}
function jsonWriter(options) {
    return (0,signature.fn)(['any'], (value) => (0,json/* toJson */.aB)((0,convert.toValue)(value, 'json'), options));
}
const mustFromJson = (0,signature.fn)(['string'], (text) => (0,json/* parseJson */.qF)(text));
const mustToJson = jsonWriter({});
const mustToPrettyJson = jsonWriter({ indent: 2 });
const mustToRawJson = jsonWriter({ escapeHtml: false });
const encodingFunctions = {
    b64enc: (0,signature.fn)(['string'], (text) => (0,go_bytes/* toBytes */.ZJ)(text).toString('base64')),
    b64dec: decoder('base64', decodeBase64),
    b32enc: (0,signature.fn)(['string'], base32/* encodeBase32 */.z),
    b32dec: decoder('base32', decodeBase32),
    mustFromJson,
    mustToJson,
    mustToPrettyJson,
    mustToRawJson,
    fromJson: (0,must/* orElse */.N)(mustFromJson, () => null),
    toJson: (0,must/* orElse */.N)(mustToJson, () => ''),
    toPrettyJson: (0,must/* orElse */.N)(mustToPrettyJson, () => ''),
    toRawJson: mustToRawJson,
};

;// CONCATENATED MODULE: ./lib/lang/template/sprig/certificates.js







const pairType = 'sprig.certificate';
function generate({ name, days, ips = [], hosts = [], isAuthority = false, keyPem, authority }, call) {
    const addresses = ips.map((ip) => {
        const address = (0,ip_address/* parseIpAddress */.D_)(String((0,signature/* receive */.uZ)('string', ip)));
        if (!address)
            throw new user_error/* UserError */.yo(`"${ip}" is not an IP address`);
        return address;
    });
    const hostNames = hosts.map((host) => String((0,signature/* receive */.uZ)('string', host)));
    if (hostNames.some((host) => /[^\0-\x7f]/.test(host)))
        throw new user_error/* UserError */.yo('a host name must be ASCII');
    const issuer = authority === undefined ? undefined : issuerOf(authority);
    const random = call.random();
    call.cryptoBudget.spend('certificate');
    const key = keyPem === undefined ? makeKey('rsa2048', random, call.cryptoBudget) : readKey(keyPem);
    const Cert = issueCertificate({ commonName: name, days, addresses, hostNames, isAuthority, key }, issuer, random);
    return new datum/* GoStruct */.On(pairType, { Cert, Key: keyToPem(key) });
}
function issuerOf(pair) {
    if (!(pair instanceof datum/* GoStruct */.On) || pair.type !== pairType) {
        throw new user_error/* UserError */.yo(`the CA must come from genCA or buildCustomCert, not be a ${(0,datum/* typeOf */.QP)(pair)}`);
    }
    return { certificate: readCertificate(String(pair.fields.get('Cert'))), key: readKey(String(pair.fields.get('Key'))) };
}
function buildCustomCert(encodedCertificate, encodedKey) {
    const [certificate, key] = [decodeBase64(encodedCertificate), decodeBase64(encodedKey)];
    if (typeof certificate === 'number' || typeof key === 'number')
        throw new user_error/* UserError */.yo('the certificate and the key must be in base64');
    const pair = new datum/* GoStruct */.On(pairType, { Cert: certificate.toString(), Key: key.toString() });
    issuerOf(pair);
    return pair;
}
function genPrivateKey(type, call) {
    const kind = ['rsa', 'dsa', 'ecdsa', 'ed25519'].find((known) => known === (type || 'rsa'));
    return kind ? keyToPem(makeKey(kind, call.random(), call.cryptoBudget)) : `Unknown type ${type}`;
}
const leaf = ['string', 'list', 'list', 'int'];
const certificateFunctions = {
    genPrivateKey: (0,signature.fn)(['string'], genPrivateKey),
    buildCustomCert: (0,signature.fn)(['string', 'string'], buildCustomCert),
    genCA: (0,signature.fn)(['string', 'int'], (name, days, call) => generate({ name, days, isAuthority: true }, call)),
    genCAWithKey: (0,signature.fn)(['string', 'int', 'string'], (name, days, keyPem, call) => generate({ name, days, isAuthority: true, keyPem }, call)),
    genSelfSignedCert: (0,signature.fn)(leaf, (name, ips, hosts, days, call) => generate({ name, ips, hosts, days }, call)),
    genSelfSignedCertWithKey: (0,signature.fn)([...leaf, 'string'], (name, ips, hosts, days, keyPem, call) => generate({ name, ips, hosts, days, keyPem }, call)),
    genSignedCert: (0,signature.fn)([...leaf, 'any'], (name, ips, hosts, days, authority, call) => generate({ name, ips, hosts, days, authority }, call)),
    genSignedCertWithKey: (0,signature.fn)([...leaf, 'any', 'string'], (name, ips, hosts, days, authority, keyPem, call) => generate({ name, ips, hosts, days, authority, keyPem }, call)),
};

// EXTERNAL MODULE: ./node_modules/bcryptjs/index.js
var bcryptjs = __webpack_require__(36242);
// EXTERNAL MODULE: ./lib/lang/template/sprig/master-keys.js
var master_keys = __webpack_require__(98678);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/derive-password.js


// The Master Password algorithm, version 3, whose tables these are.
const shapes = new Map([
    ['maximum', 'anoxxxxxxxxxxxxxxxxx axxxxxxxxxxxxxxxxxno'],
    [
        'long',
        `CvcvnoCvcvCvcv CvcvCvcvnoCvcv CvcvCvcvCvcvno CvccnoCvcvCvcv CvccCvcvnoCvcv CvccCvcvCvcvno CvcvnoCvccCvcv
     CvcvCvccnoCvcv CvcvCvccCvcvno CvcvnoCvcvCvcc CvcvCvcvnoCvcc CvcvCvcvCvccno CvccnoCvccCvcv CvccCvccnoCvcv
     CvccCvccCvcvno CvcvnoCvccCvcc CvcvCvccnoCvcc CvcvCvccCvccno CvccnoCvcvCvcc CvccCvcvnoCvcc CvccCvcvCvccno`,
    ],
    ['medium', 'CvcnoCvc CvcCvcno'],
    ['short', 'Cvcn'],
    ['basic', 'aaanaaan aannaaan aaannaaa'],
    ['pin', 'nnnn'],
]);
const consonants = 'bcdfghjklmnpqrstvwxyz';
const letters = `AEIOUaeiou${consonants.toUpperCase()}${consonants}`;
const characterClasses = {
    C: consonants.toUpperCase(),
    c: consonants,
    v: 'aeiou',
    a: letters,
    n: '0123456789',
    o: "@&%?,=[]_:-+*$#!'^~;()/.",
    x: `${letters}0123456789!@#$%^&*()`,
};
function derivePassword(counter, type, password, user, site) {
    const choices = shapes.get(type)?.split(/\s+/);
    if (!choices)
        return `cannot find password template ${type}`;
    const seed = (0,external_node_crypto_.createHmac)('sha256', (0,master_keys.masterKey)(password, user)).update((0,master_keys.scoped)(site)).update((0,master_keys.uint32)(counter)).digest();
    const shape = choices[seed.readUInt8(0) % choices.length] ?? '';
    return shape.replace(/./g, (symbol, index) => {
        const characters = characterClasses[symbol] ?? '';
        return characters.charAt(seed.readUInt8(index + 1) % characters.length);
    });
}

;// CONCATENATED MODULE: ./lib/lang/template/sprig/crypto.js







const blockSize = 16;
const longestBcryptPassword = 72;
function digest(algorithm) {
    return (0,signature.fn)(['string'], (text) => (0,external_node_crypto_.createHash)(algorithm).update((0,go_bytes/* toBytes */.ZJ)(text)).digest('hex'));
}
function adler32(text) {
    let [low, high] = [1, 0];
    for (const byte of (0,go_bytes/* toBytes */.ZJ)(text)) {
        low = (low + byte) % 65_521;
        high = (high + low) % 65_521;
    }
    return String(high * 65_536 + low);
}
function bcrypt(password, call) {
    if ((0,go_bytes/* byteLength */.dp)(password) > longestBcryptPassword) {
        return `failed to encrypt string with bcrypt: bcrypt: password length exceeds ${longestBcryptPassword} bytes`;
    }
    if ((0,go_bytes/* hasRawBytes */.Cb)(password))
        throw new user_error/* UserError */.yo('the password is not valid UTF-8');
    call.cryptoBudget.spend('bcrypt');
    return (0,bcryptjs/* hashSync */.Y8)(password, `$2a$10$${(0,bcryptjs/* encodeBase64 */.WG)(call.random().bytes(16), 16)}`);
}
/** The password itself is the key, cut or filled with zeros. */
function aesKey(password) {
    return Buffer.concat([(0,go_bytes/* toBytes */.ZJ)(password)], 32);
}
function encryptAes(password, text, call) {
    if (text === '')
        return '';
    const vector = call.random().bytes(blockSize);
    const cipher = (0,external_node_crypto_.createCipheriv)('aes-256-cbc', aesKey(password), vector);
    return Buffer.concat([vector, cipher.update((0,go_bytes/* toBytes */.ZJ)(text)), cipher.final()]).toString('base64');
}
function decryptAes(password, encoded) {
    if (encoded === '')
        return '';
    const bytes = decodeBase64(encoded);
    if (typeof bytes === 'number' || bytes.length <= blockSize || bytes.length % blockSize !== 0) {
        throw new user_error/* UserError */.yo('the text is not a result of encryptAES');
    }
    const decipher = (0,external_node_crypto_.createDecipheriv)('aes-256-cbc', aesKey(password), bytes.subarray(0, blockSize)).setAutoPadding(false);
    const padded = Buffer.concat([decipher.update(bytes.subarray(blockSize)), decipher.final()]);
    const length = padded.length - padded.readUInt8(padded.length - 1);
    if (length < 0)
        throw new user_error/* UserError */.yo('the password is wrong');
    return (0,go_bytes/* fromBytes */.uK)(padded.subarray(0, length));
}
const cryptoFunctions = {
    sha1sum: digest('sha1'),
    sha256sum: digest('sha256'),
    sha512sum: digest('sha512'),
    adler32sum: (0,signature.fn)(['string'], adler32),
    bcrypt: (0,signature.fn)(['string'], bcrypt),
    htpasswd: (0,signature.fn)(['string', 'string'], (user, password, call) => user.includes(':') ? `invalid username: ${user}` : `${user}:${bcrypt(password, call)}`),
    derivePassword: (0,signature.fn)(['uint32', 'string', 'string', 'string', 'string'], (counter, type, password, user, site, call) => {
        call.cryptoBudget.spend('masterKey', JSON.stringify([password, user]));
        return derivePassword(counter, type, password, user, site);
    }),
    encryptAES: (0,signature.fn)(['string', 'string'], encryptAes),
    decryptAES: (0,signature.fn)(['string', 'string'], decryptAes),
};

// EXTERNAL MODULE: ./lib/lang/go/duration.js
var go_duration = __webpack_require__(75415);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var values_value = __webpack_require__(94626);
// EXTERNAL MODULE: ./lib/lang/template/time/layout.js
var time_layout = __webpack_require__(3899);
// EXTERNAL MODULE: ./lib/lang/template/time/methods.js
var methods = __webpack_require__(419);
// EXTERNAL MODULE: ./lib/lang/template/time/names.js
var names = __webpack_require__(23729);
// EXTERNAL MODULE: ./lib/lang/template/time/zones.js
var zones = __webpack_require__(57510);
;// CONCATENATED MODULE: ./lib/lang/template/time/parse-time.js





const unset = -1;
const one = /^\d\d?/;
const two = /^\d\d/;
const hour12 = /^(1[0-2]|0?\d(?!\d)|0\d)/;
function into(field, pattern) {
    return [pattern, (text, reading) => Object.assign(reading, { [field]: Number(text) })];
}
function named(names, length, isMonth) {
    const spellings = names.map((name) => name.slice(0, length).toLowerCase());
    const store = (text, reading) => {
        if (isMonth)
            reading.month = spellings.indexOf(text.toLowerCase()) + 1;
    };
    return [new RegExp(`^(${spellings.join('|')})`, 'i'), store];
}
const storeMeridiem = (text, reading) => Object.assign(reading, { meridiem: text.toUpperCase() });
const storeFraction = (text, reading) => Object.assign(reading, { nanosecond: Number(text.slice(1, 10).padEnd(9, '0')) });
const readers = {
    January: named(names/* monthNames */.dF, undefined, true),
    Jan: named(names/* monthNames */.dF, 3, true),
    Monday: named(names/* weekdayNames */.RR, undefined, false),
    Mon: named(names/* weekdayNames */.RR, 3, false),
    MST: [
        /^(UTC|GMT([-+]\d+)?|ChST|MeST|WITA|[A-Z]{3,4}T(?![A-Z])|[A-Z]{3}(?![A-Z])|[-+]\d+)/,
        (zoneName, reading) => Object.assign(reading, { zoneName }),
    ],
    2006: into('year', /^\d{4}/),
    '06': [two, (text, reading) => Object.assign(reading, { year: Number(text) + (Number(text) >= 69 ? 1900 : 2000) })],
    1: into('month', one),
    '01': into('month', two),
    2: into('day', one),
    _2: into('day', /^ ?\d\d?/),
    '02': into('day', two),
    __2: into('yearDay', /^ {0,2}\d{1,3}/),
    '002': into('yearDay', /^\d{3}/),
    15: into('hour', one),
    3: into('hour', hour12),
    '03': into('hour', /^(1[0-2]|0\d)/),
    4: into('minute', one),
    '04': into('minute', two),
    5: into('second', one),
    '05': into('second', two),
    PM: [/^[AP]M/, storeMeridiem],
    pm: [/^[ap]m/, storeMeridiem],
};
function readerOf(element) {
    const known = readers[element];
    if (known)
        return known;
    if (/^[.,]/.test(element))
        return [element[1] === '9' ? /^([.,]\d+)?/ : new RegExp(`^[.,]\\d{${element.length - 1}}`), storeFraction];
    const digits = element.slice(3).replaceAll('00', '([0-5]\\d|60)');
    return [new RegExp(`^(${element.startsWith('Z') ? 'Z|' : ''}[-+]([01]\\d|2[0-4])${digits})`), storeOffset];
}
function storeOffset(text, reading) {
    const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
    const size = hours * 3600 + minutes * 60 + seconds;
    if (text === 'Z')
        reading.zoneName = 'UTC';
    else
        reading.offset = text.startsWith('-') ? 0 - size : size;
}
/** Go's `time.ParseInLocation` for the local zone; undefined if the text does not fit the layout. */
function parseTime(layout, text) {
    const reading = { year: 0, month: unset, day: unset, hour: 0, minute: 0, second: 0, nanosecond: 0 };
    const parts = layout.split(time_layout/* layoutElement */.h);
    let rest = text;
    const consume = ([pattern, store]) => {
        const found = pattern.exec(rest)?.[0];
        if (found !== undefined)
            store(found, reading);
        rest = rest.slice(found?.length);
        return found !== undefined;
    };
    for (const [index, part] of parts.entries()) {
        const wanted = index % 2 === 1 ? [readerOf(part)] : literalReaders(part);
        if (!wanted.every(consume))
            return undefined;
        // Seconds may have a fraction that the layout does not show.
        const isSeconds = index % 2 === 1 && /^0?5$/.test(part);
        if (isSeconds && !/^[.,]/.test(parts[index + 2] ?? ''))
            consume([/^[.,]\d+/, storeFraction]);
    }
    return rest === '' ? resolve(reading) : undefined;
}
/** Spaces stand for any number of them. The rest is taken in short runs, since a pattern cannot be of any length. */
function literalReaders(literal) {
    return (literal.match(/ +|[^ ]{1,100}/g) ?? []).map((run) => [
        run.startsWith(' ') ? /^(?: +|$)/ : new RegExp(`^${run.replace(/\W/g, '\\$&')}`),
        () => undefined,
    ]);
}
function resolve(reading) {
    if (reading.meridiem === 'PM' && reading.hour < 12)
        reading.hour += 12;
    if (reading.meridiem === 'AM' && reading.hour === 12)
        reading.hour = 0;
    if (reading.yearDay !== undefined) {
        const { year, month, day } = (0,calendar/* civilOf */.Ng)((0,calendar/* timestampOf */.U_)({ ...reading, month: 1, day: reading.yearDay }, 0));
        const contradicts = (reading.month !== unset && reading.month !== month) || (reading.day !== unset && reading.day !== day);
        if (year !== reading.year || contradicts)
            return undefined;
        Object.assign(reading, { month, day });
    }
    if (reading.month === unset)
        reading.month = 1;
    if (reading.day === unset)
        reading.day = 1;
    if (!(0,calendar/* isValidCivil */.ML)(reading))
        return undefined;
    const { offset, zoneName } = reading;
    if (zoneName === 'UTC')
        return (0,calendar/* timestampOf */.U_)(reading, 0);
    if (offset !== undefined) {
        const time = (0,calendar/* timestampOf */.U_)(reading, offset, zoneName ?? '');
        const local = (0,zones/* inZone */.O0)(time, 'Local');
        return local.offsetSeconds === offset && (zoneName ?? local.zoneName) === local.zoneName ? local : time;
    }
    const local = (0,zones/* fromLocalClock */.ME)(reading);
    if (zoneName === undefined || zoneName === local.zoneName)
        return local;
    // Go knows no abbreviation but the local one, and takes the clock for UTC.
    return new values_value/* Timestamp */.D((0,calendar/* timestampOf */.U_)(reading, 0).epochNanoseconds, Number(/^GMT(.+)/.exec(zoneName)?.[1] ?? 0) * 3600, zoneName);
}

// EXTERNAL MODULE: ./lib/lang/go/numbers.js
var numbers = __webpack_require__(93305);
// EXTERNAL MODULE: ./lib/lang/template/print/print.js
var print = __webpack_require__(96108);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/cast.js



// Sprig's conversions never fail: what makes no sense becomes zero.
function toInteger(value) {
    if (typeof value === 'number') {
        return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : numbers/* int64Range */.zt.min;
    }
    if (typeof value !== 'string')
        return BigInt.asIntN(64, wholeNumberOf(value));
    const integer = (0,numbers/* parseGoInteger */.AJ)(value.replace(/\.0+$/, ''));
    return integer !== undefined && (0,numbers/* fitsInt64 */.ct)(integer) ? integer : 0n;
}
function toFloat(value) {
    if (typeof value === 'number')
        return value;
    return typeof value === 'string' ? ((0,numbers/* parseGoFloat */.Ep)(value) ?? 0) : Number(wholeNumberOf(value));
}
function wholeNumberOf(value) {
    if (typeof value === 'boolean')
        return BigInt(value);
    return (0,datum/* typeOf */.QP)(value) === 'time.Duration' ? 0n : ((0,datum/* integerOf */.cP)(value) ?? 0n);
}
/** Go's `strconv.ParseInt` in base 10 with its error ignored: zero for bad text, and the nearest limit for too much. */
function parseDecimal(text) {
    return /^[-+]?\d+$/.test(text) ? (0,numbers/* clampToInt64 */.A7)(BigInt(text)) : 0n;
}
/** Nulls are dropped, and a lone value is a list of one. */
function toStrings(value) {
    return (Array.isArray(value) ? value : [value]).filter((item) => item !== null).map(print/* printValue */.jt);
}

;// CONCATENATED MODULE: ./lib/lang/template/sprig/dates.js












const isoDate = '2006-01-02';
const secondsPerUnit = { y: 365 * 86_400, mo: 30 * 86_400, d: 86_400, h: 3600, m: 60, s: 1 };
/** Sprig takes anything but a time or an integer for the present moment. */
function momentOf(value, call) {
    if (value instanceof values_value/* Timestamp */.D)
        return value;
    const seconds = (0,datum/* typeOf */.QP)(value).startsWith('int') ? (0,datum/* integerOf */.cP)(value) : undefined;
    return seconds === undefined ? call.random().now() : new values_value/* Timestamp */.D(seconds * calendar/* nanosecondsPerSecond */.f6, 0);
}
function formatInZone(layout, value, zone, call) {
    return (0,time_layout/* formatTime */.f)((0,zones/* inZone */.O0)(momentOf(value, call), zone), layout);
}
/** A plain `int` counts as zero: Sprig knows only `int64`. */
function int64Only(value) {
    return (0,datum/* typeOf */.QP)(value) === 'int64' ? ((0,datum/* integerOf */.cP)(value) ?? 0n) : 0n;
}
function roundDuration(value, call) {
    let length = typeof value === 'string' ? ((0,go_duration/* parseDuration */.E)(value) ?? 0n) : int64Only(value);
    if (value instanceof values_value/* Timestamp */.D)
        length = (0,methods/* timeBetween */.U5)(call.random().now(), value);
    if (length < 0n)
        length = -length;
    for (const [name, seconds] of Object.entries(secondsPerUnit)) {
        const unit = BigInt(seconds) * calendar/* nanosecondsPerSecond */.f6;
        if (length > unit)
            return `${length / unit}${name}`;
    }
    return '0s';
}
const dateInZone = (0,signature.fn)(['string', 'any', 'string'], formatInZone);
const mustDateModify = (0,signature.fn)(['string', 'time'], (text, time) => {
    const duration = (0,go_duration/* parseDuration */.E)(text);
    if (duration === undefined)
        throw new user_error/* UserError */.yo('the text is not a duration such as "1h30m"');
    return (0,methods/* addTo */.DN)(time, duration);
});
const dateModify = (0,must/* orElse */.N)(mustDateModify, ([, time = null]) => time);
const mustToDate = (0,signature.fn)(['string', 'string'], (layout, text) => {
    const time = parseTime(layout, text);
    if (!time)
        throw new user_error/* UserError */.yo(`the text is not a time in the layout "${layout}"`);
    return time;
});
const dateFunctions = {
    now: (0,signature.fn)([], (call) => (0,zones/* inZone */.O0)(call.random().now(), 'Local')),
    date: (0,signature.fn)(['string', 'any'], (layout, value, call) => formatInZone(layout, value, 'Local', call)),
    dateInZone,
    date_in_zone: dateInZone,
    htmlDate: (0,signature.fn)(['any'], (value, call) => formatInZone(isoDate, value, 'Local', call)),
    htmlDateInZone: (0,signature.fn)(['any', 'string'], (value, zone, call) => formatInZone(isoDate, value, zone, call)),
    dateModify,
    date_modify: dateModify,
    mustDateModify,
    must_date_modify: mustDateModify,
    mustToDate,
    toDate: (0,must/* orElse */.N)(mustToDate, () => methods/* zeroTime */.cQ),
    unixEpoch: (0,signature.fn)(['time'], (time) => String((0,calendar/* epochSeconds */.DQ)(time))),
    ago: (0,signature.fn)(['any'], (value, call) => {
        const then = momentOf(value, call);
        return (0,go_duration/* formatDuration */.a)((0,methods/* roundTo */.GB)((0,methods/* timeBetween */.U5)(call.random().now(), then), calendar/* nanosecondsPerSecond */.f6));
    }),
    duration: (0,signature.fn)(['any'], (value) => {
        const seconds = typeof value === 'string' ? parseDecimal(value) : int64Only(value);
        return (0,go_duration/* formatDuration */.a)(BigInt.asIntN(64, seconds * calendar/* nanosecondsPerSecond */.f6));
    }),
    durationRound: (0,signature.fn)(['any'], roundDuration),
};

// EXTERNAL MODULE: ./lib/lang/template/sprig/dicts.js
var dicts = __webpack_require__(67630);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/environment.js

const reference = /\$(\{[^}]*\}|[-*#$@!?\d]|\w+)/g;
/** For the text after the last `}`. Searching that for a closing brace at each `${` would take quadratic time. */
const unbracedReference = /\$([-*#$@!?\d{]|\w+)/g;
/** Node resolves names only asynchronously, and rendering cannot wait; a child process can. */
const lookUpScript = "require('dns').promises.lookup(process.argv[1]).then((found) => console.log(found.address))";
function hostAddress(name, call) {
    const args = ['-e', lookUpScript, '--', name];
    return call.io().exec({ program: process.execPath, args, input: '', variables: {} }).trim();
}
function expandVariables(text, call) {
    const expand = (_, written) => {
        const name = written.startsWith('{') ? written.slice(1, -1) : written;
        return name ? (call.io().variable(name) ?? '') : '';
    };
    const end = text.lastIndexOf('}') + 1;
    return text.slice(0, end).replace(reference, expand) + text.slice(end).replace(unbracedReference, expand);
}
const environmentFunctions = {
    env: (0,signature.fn)(['string'], (name, call) => call.io().variable(name) ?? ''),
    expandenv: (0,signature.fn)(['string'], expandVariables),
    getHostByName: (0,signature.fn)(['string'], hostAddress),
};

// EXTERNAL MODULE: ./lib/lang/values/text.js
var values_text = __webpack_require__(81116);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/letter-case.js


const connector = `[-_${values_text/* spaceClass */.b6}]`;
/** Letters of scripts that put spaces between words. */
const letter = '(?![\\u3400-\\u4d85\\u4e00-\\u9fcc\\u{20000}-\\u{2b81d}])\\p{L}';
const small = `(?!\\p{Lu})${letter}`;
const wordPattern = new RegExp([
    `(?<connector>${connector}+)`,
    '(?<punctuation>\\p{P}+)',
    `(?<capital>\\p{Lu}(?:${small})+|\\p{Lu}+(?!${small}))`,
    `(?<small>(?:${small})+)`,
    '(?<number>\\p{N}+)',
    `(?<other>(?:(?!${connector}|${letter})[^\\p{N}\\p{P}])+)`,
].join('|'), 'gu');
/** `snake_case` and `kebab-case`. A number joins the word before it, unless small letters follow: `http2xx` is `http_2xx`. */
function separateWords(text, separator) {
    const words = [...text.matchAll(wordPattern)];
    const is = (index, kind) => words[index]?.groups?.[kind] !== undefined;
    const isBreak = (index) => is(index, 'connector') || is(index, 'punctuation');
    const isJoined = (index) => {
        if (index === 0 || isBreak(index) || isBreak(index - 1))
            return true;
        if (is(index, 'small'))
            return is(index - 1, 'number');
        return is(index, 'number') && (!is(index + 1, 'small') || (is(index - 1, 'small') && is(index - 2, 'number')));
    };
    const spell = (word, index) => is(index, 'connector') ? separator.repeat(word.length) : is(index, 'capital') ? (0,values_text/* toLower */.jp)(word) : word;
    return words.map(([word], index) => (isJoined(index) ? '' : separator) + spell(word, index)).join('');
}
const camelHump = new RegExp(`(?:^(${connector}*)|${connector})(?!${connector})(?:(\\p{Lu})(\\p{Lu}*)|(.))`, 'gsu');
const onlyConnectors = new RegExp(`^${connector}+$`, 'u');
function camelCase(text) {
    if (onlyConnectors.test(text))
        return text + text.slice(-1);
    return text.replace(camelHump, (_, lead = '', capital = '', following = '', other = '') => lead + capital + (0,values_text/* toLower */.jp)(following) + (0,values_text/* toUpper */.s5)(other));
}
function swapCase(text) {
    const characters = [...text];
    const swap = (character, index) => {
        if (/[\p{Lu}\p{Lt}]/u.test(character))
            return (0,values_text/* toLower */.jp)(character);
        if (!/\p{Ll}/u.test(character))
            return character;
        return (0,values_text/* isSpace */.xC)(characters[index - 1] ?? ' ') ? (0,values_text/* toTitleCharacter */.Hf)(character) : (0,values_text/* toUpper */.s5)(character);
    };
    return characters.map(swap).join('');
}
const afterSpace = new RegExp(`(?<=^|[${values_text/* spaceClass */.b6}]).`, 'gsu');
const letterCaseFunctions = {
    upper: (0,signature.fn)(['string'], values_text/* toUpper */.s5),
    lower: (0,signature.fn)(['string'], values_text/* toLower */.jp),
    title: (0,signature.fn)(['string'], values_text/* toTitle */.wy),
    untitle: (0,signature.fn)(['string'], (text) => text.replace(afterSpace, values_text/* toLower */.jp)),
    swapcase: (0,signature.fn)(['string'], swapCase),
    camelcase: (0,signature.fn)(['string'], camelCase),
    snakecase: (0,signature.fn)(['string'], (text) => separateWords(text, '_')),
    kebabcase: (0,signature.fn)(['string'], (text) => separateWords(text, '-')),
};

// EXTERNAL MODULE: ./lib/lang/template/equality.js
var equality = __webpack_require__(86459);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/lists.js








function asList(value) {
    if (Array.isArray(value))
        return value;
    throw new user_error/* UserError */.yo(`expected a list, got ${value === null ? 'null' : (0,datum/* kindOf */.I)(value)}`);
}
function onList(body) {
    return (0,signature.fn)(['any'], (value) => body(asList(value)));
}
function contains(list, wanted) {
    return list.some((item) => (0,equality/* isDeepEqual */.H)(item, wanted));
}
function unique(list) {
    const scalars = new Set();
    // Only items that print alike need comparing.
    const byText = new Map();
    return list.filter((item) => {
        if ((0,datum/* isScalar */.jn)(item))
            return Number.isNaN(item) || scalars.size < scalars.add(item).size;
        const text = (0,print/* printValue */.jt)(item);
        const alike = byText.get(text) ?? [];
        byText.set(text, alike);
        return !contains(alike, item) && alike.push(item) > 0;
    });
}
function slice(value, bounds) {
    const list = asList(value);
    if (list.length === 0)
        return null;
    const [start = 0, end = list.length] = bounds.map((bound) => Number(toInteger(bound)));
    if (start < 0 || start > end || end > list.length) {
        throw new user_error/* UserError */.yo(`the bounds ${start} and ${end} do not fit a list of ${list.length} items`);
    }
    return (0,datum/* typed */.nE)((0,datum/* typeOf */.QP)(list), list.slice(start, end));
}
function chunk(size, value) {
    const list = asList(value);
    if (size < 1)
        throw new user_error/* UserError */.yo('the size must be at least 1');
    const chunks = Array.from({ length: Math.ceil(list.length / size) }, (_, index) => list.slice(index * size, (index + 1) * size));
    return (0,datum/* typed */.nE)('[][]interface {}', chunks);
}
function sortAlpha(value) {
    if (!Array.isArray(value))
        return (0,datum/* stringList */.Yn)([(0,print/* printValue */.jt)(value)]);
    // Sprig sorts a list of strings in place, which shows through every variable that holds it.
    if ((0,datum/* typeOf */.QP)(value) === '[]string')
        return value.sort((a, b) => (0,go_bytes/* compareBytes */.Xo)((0,print/* printValue */.jt)(a), (0,print/* printValue */.jt)(b)));
    return (0,datum/* stringList */.Yn)(toStrings(value).sort(go_bytes/* compareBytes */.Xo));
}
const list = (0,signature/* variadic */.Oe)([], 'any', (items) => items);
const append = (0,signature.fn)(['any', 'any'], (value, item) => [...asList(value), item]);
const listFunctions = {
    list,
    tuple: list,
    concat: (0,signature/* variadic */.Oe)([], 'any', (lists) => (0,datum/* nilIfEmpty */.yq)(lists.flatMap(asList))),
    sortAlpha: (0,signature.fn)(['any'], sortAlpha),
    ...(0,must/* withMustForms */.p)({
        append,
        push: append,
        prepend: (0,signature.fn)(['any', 'any'], (value, item) => [item, ...asList(value)]),
        first: onList((items) => items[0] ?? null),
        last: onList((items) => items.at(-1) ?? null),
        rest: onList((items) => (items.length > 0 ? items.slice(1) : (0,datum/* nilIfEmpty */.yq)([]))),
        initial: onList((items) => (items.length > 0 ? items.slice(0, -1) : (0,datum/* nilIfEmpty */.yq)([]))),
        reverse: onList((items) => items.toReversed()),
        compact: onList((items) => items.filter(datum/* isTrue */.Hn)),
        uniq: onList(unique),
        without: (0,signature/* variadic */.Oe)(['any'], 'any', (value, omitted) => asList(value).filter((item) => !contains(omitted, item))),
        has: (0,signature.fn)(['any', 'any'], (wanted, value) => value !== null && contains(asList(value), wanted)),
        slice: (0,signature/* variadic */.Oe)(['any'], 'any', slice),
        chunk: (0,signature.fn)(['int', 'any'], chunk),
    }),
};

;// CONCATENATED MODULE: ./lib/lang/template/sprig/logic.js




const logicFunctions = {
    default: (0,signature/* variadic */.Oe)(['any'], 'any', (fallback, [given = null]) => ((0,datum/* isTrue */.Hn)(given) ? given : fallback)),
    empty: (0,signature.fn)(['any'], (value) => !(0,datum/* isTrue */.Hn)(value)),
    coalesce: (0,signature/* variadic */.Oe)([], 'any', (values) => values.find(datum/* isTrue */.Hn) ?? null),
    all: (0,signature/* variadic */.Oe)([], 'any', (values) => values.every(datum/* isTrue */.Hn)),
    any: (0,signature/* variadic */.Oe)([], 'any', (values) => values.some(datum/* isTrue */.Hn)),
    ternary: (0,signature.fn)(['any', 'any', 'bool'], (ifTrue, ifFalse, condition) => (condition ? ifTrue : ifFalse)),
    fail: (0,signature.fn)(['string'], (message) => {
        throw new user_error/* UserError */.yo(message);
    }),
    typeOf: (0,signature.fn)(['any'], datum/* typeOf */.QP),
    typeIs: (0,signature.fn)(['string', 'any'], (type, value) => (0,datum/* typeOf */.QP)(value) === type),
    typeIsLike: (0,signature.fn)(['string', 'any'], (type, value) => [type, `*${type}`].includes((0,datum/* typeOf */.QP)(value))),
    kindOf: (0,signature.fn)(['any'], datum/* kindOf */.I),
    kindIs: (0,signature.fn)(['string', 'any'], (kind, value) => (0,datum/* kindOf */.I)(value) === kind),
    deepEqual: (0,signature.fn)(['any', 'any'], (a, b) => (0,equality/* isDeepEqual */.H)(a, b)),
};

// EXTERNAL MODULE: ./lib/lang/go/rational.js
var rational = __webpack_require__(37165);
// EXTERNAL MODULE: ./lib/lang/template/limits.js
var limits = __webpack_require__(41895);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/numbers.js








const divisionPlaces = 16;
function foldIntegers(step) {
    return (0,signature/* variadic */.Oe)(['any'], 'any', (first, rest) => (0,datum/* int64 */.Gk)(rest.map(toInteger).reduce(step, toInteger(first))));
}
function divisor(value) {
    const integer = toInteger(value);
    if (integer === 0n)
        throw new user_error/* UserError */.yo('division by zero');
    return integer;
}
/** Sprig computes with floats as the decimals that they print as, so `addf 0.1 0.2` is 0.3. */
function foldDecimals(values, step) {
    const decimals = values.map((value) => {
        const decimal = rational/* Rational */.P.parse(String(toFloat(value)));
        if (!decimal)
            throw new user_error/* UserError */.yo('cannot compute with an infinite number or NaN');
        return decimal;
    });
    return decimals.reduce(step).toNumber();
}
function divideDecimals(a, b) {
    if (b.sign === 0)
        throw new user_error/* UserError */.yo('division by zero');
    return new rational/* Rational */.P(a.over(b).shifted(divisionPlaces).rounded('away-from-zero')).shifted(-divisionPlaces);
}
function round(value, places, [threshold = 0.5]) {
    const scale = places < 0 ? 1 / Number(`1e${-places}`) : Number(`1e${places}`);
    const scaled = scale * toFloat(value);
    return (scaled % 1 >= threshold ? Math.ceil(scaled) : Math.floor(scaled)) / scale;
}
function countFrom(start, stop, step) {
    const length = step === 0 ? 0 : Math.max(Math.ceil((stop - start) / step), 0);
    (0,limits/* checkItems */.Hx)(length);
    return (0,datum/* typed */.nE)('[]int', Array.from({ length }, (_, index) => BigInt(start + index * step)));
}
/** Like the shell's `seq`: LAST, FIRST LAST, or FIRST STEP LAST. */
function numbers_sequence(numbers) {
    const last = numbers.at(-1);
    if (last === undefined || numbers.length > 3)
        return '';
    const [first = 1, step] = numbers.slice(0, -1);
    const direction = last < first ? -1 : 1;
    return countFrom(first, last + direction, step ?? direction).join(' ');
}
function fromOctal(value) {
    const [, sign, digits = '0'] = /^([-+]?)([0-7]+)$/.exec((0,print/* printValue */.jt)(value)) ?? [];
    const integer = BigInt(`0o${digits}`) * (sign === '-' ? -1n : 1n);
    return (0,datum/* int64 */.Gk)((0,numbers/* fitsInt64 */.ct)(integer) ? integer : 0n);
}
/** In Go an infinity beats NaN. */
function extreme(pick, bound) {
    return (0,signature/* variadic */.Oe)(['any'], 'any', (first, rest) => {
        const numbers = [first, ...rest].map(toFloat);
        return numbers.includes(bound) ? bound : numbers.reduce((a, b) => pick(a, b));
    });
}
const max = foldIntegers(numbers/* largerOf */.dH);
const numberFunctions = {
    atoi: (0,signature.fn)(['string'], parseDecimal),
    int: (0,signature.fn)(['any'], toInteger),
    int64: (0,signature.fn)(['any'], (value) => (0,datum/* int64 */.Gk)(toInteger(value))),
    float64: (0,signature.fn)(['any'], toFloat),
    toDecimal: (0,signature.fn)(['any'], fromOctal),
    add: (0,signature/* variadic */.Oe)([], 'any', (values) => (0,datum/* int64 */.Gk)(values.map(toInteger).reduce((a, b) => a + b, 0n))),
    add1: (0,signature.fn)(['any'], (value) => (0,datum/* int64 */.Gk)(toInteger(value) + 1n)),
    sub: (0,signature.fn)(['any', 'any'], (a, b) => (0,datum/* int64 */.Gk)(toInteger(a) - toInteger(b))),
    mul: foldIntegers((a, b) => a * b),
    div: (0,signature.fn)(['any', 'any'], (a, b) => (0,datum/* int64 */.Gk)(toInteger(a) / divisor(b))),
    mod: (0,signature.fn)(['any', 'any'], (a, b) => (0,datum/* int64 */.Gk)(toInteger(a) % divisor(b))),
    max,
    biggest: max,
    min: foldIntegers(numbers/* smallerOf */.Uc),
    addf: (0,signature/* variadic */.Oe)([], 'any', (values) => foldDecimals([0, ...values], (a, b) => a.plus(b))),
    add1f: (0,signature.fn)(['any'], (value) => foldDecimals([value, 1], (a, b) => a.plus(b))),
    subf: (0,signature/* variadic */.Oe)(['any'], 'any', (first, rest) => foldDecimals([first, ...rest], (a, b) => a.minus(b))),
    mulf: (0,signature/* variadic */.Oe)(['any'], 'any', (first, rest) => foldDecimals([first, ...rest], (a, b) => a.times(b))),
    divf: (0,signature/* variadic */.Oe)(['any'], 'any', (first, rest) => foldDecimals([first, ...rest], divideDecimals)),
    maxf: extreme(Math.max, Infinity),
    minf: extreme(Math.min, -Infinity),
    ceil: (0,signature.fn)(['any'], (value) => Math.ceil(toFloat(value))),
    floor: (0,signature.fn)(['any'], (value) => Math.floor(toFloat(value))),
    round: (0,signature/* variadic */.Oe)(['any', 'int'], 'float64', round),
    until: (0,signature.fn)(['int'], (count) => countFrom(0, count, Math.sign(count))),
    untilStep: (0,signature.fn)(['int', 'int', 'int'], countFrom),
    seq: (0,signature/* variadic */.Oe)([], 'int', numbers_sequence),
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/paths.js


/** Go's path functions, over slashes or over the system's own separator. */
function pathRules(path) {
    const lastSeparator = (text) => Math.max(text.lastIndexOf('/'), text.lastIndexOf(path.sep));
    const clean = (text) => {
        const normal = path.normalize(text);
        return normal.endsWith(path.sep) && normal !== path.parse(normal).root ? normal.slice(0, -1) : normal;
    };
    return {
        base: (0,signature.fn)(['string'], (text) => (text === '' ? '.' : path.basename(text) || path.sep)),
        dir: (0,signature.fn)(['string'], (text) => clean(text.slice(0, lastSeparator(text) + 1))),
        clean: (0,signature.fn)(['string'], clean),
        ext: (0,signature.fn)(['string'], (text) => text.lastIndexOf('.') > lastSeparator(text) ? text.slice(text.lastIndexOf('.')) : ''),
        isAbs: (0,signature.fn)(['string'], (text) => path.isAbsolute(text)),
    };
}
const paths_native = pathRules(external_node_path_);
const pathFunctions = {
    ...pathRules(external_node_path_.posix),
    osBase: paths_native.base,
    osDir: paths_native.dir,
    osClean: paths_native.clean,
    osExt: paths_native.ext,
    osIsAbs: paths_native.isAbs,
};

;// CONCATENATED MODULE: ./lib/lang/template/sprig/random.js



const printableAscii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
function randomText(allowed) {
    return (0,signature.fn)(['int'], (length, call) => {
        (0,limits/* checkItems */.Hx)(length);
        const random = call.random();
        const alphabet = printableAscii.filter((character) => allowed.test(character));
        return Array.from({ length }, () => alphabet[random.below(alphabet.length)]).join('');
    });
}
function shuffle(text, call) {
    (0,limits/* checkItems */.Hx)(text.length);
    const random = call.random();
    const keyed = [...text].map((character) => ({ character, key: random.below(2 ** 53) }));
    return keyed
        .sort((a, b) => a.key - b.key)
        .map(({ character }) => character)
        .join('');
}
function uuid(call) {
    const bytes = call.random().bytes(16);
    bytes[6] = (bytes.readUInt8(6) & 0x0f) | 0x40;
    bytes[8] = (bytes.readUInt8(8) & 0x3f) | 0x80;
    return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
const randomFunctions = {
    randAlphaNum: randomText(/[a-z\d]/i),
    randAlpha: randomText(/[a-z]/i),
    randNumeric: randomText(/\d/),
    randAscii: randomText(/./),
    randInt: (0,signature.fn)(['int', 'int'], (least, limit, call) => {
        if (limit <= least)
            throw new user_error/* UserError */.yo('the second number must be greater than the first');
        return BigInt(least + call.random().below(limit - least));
    }),
    randBytes: (0,signature.fn)(['int'], (count, call) => {
        if (count < 0)
            throw new user_error/* UserError */.yo('the count is negative');
        (0,limits/* checkItems */.Hx)(count);
        return call.random().bytes(count).toString('base64');
    }),
    shuffle: (0,signature.fn)(['string'], shuffle),
    uuidv4: (0,signature.fn)([], uuid),
};

// EXTERNAL MODULE: ./lib/lang/values/regex.js
var regex = __webpack_require__(41452);
// EXTERNAL MODULE: ./lib/lang/template/print/quote.js
var quote = __webpack_require__(8355);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/strings.js








function repeat(count, text) {
    if (count < 0)
        throw new user_error/* UserError */.yo('the count is negative');
    (0,limits/* checkCharacters */.lV)(count * text.length);
    return text.repeat(count);
}
function joinText(parts, separator) {
    (0,limits/* checkCharacters */.lV)(parts.reduce((length, part) => length + part.length + separator.length, -separator.length));
    return parts.join(separator);
}
function indent(spaces, text) {
    const margin = repeat(spaces, ' ');
    return margin + joinText(text.split('\n'), `\n${margin}`);
}
function replace(old, replacement, text) {
    return joinText(old === '' ? ['', ...text, ''] : text.split(old), replacement);
}
function splitWithinLimit(separator, text) {
    if (separator === '')
        (0,limits/* checkItems */.Hx)(text.length);
    const parts = (0,values_text/* splitText */.Ad)(text, separator);
    (0,limits/* checkItems */.Hx)(parts.length);
    return parts;
}
function splitAtMost(separator, count, text) {
    const parts = splitWithinLimit(separator, text);
    if (count < 0 || parts.length <= count)
        return parts;
    return count === 0 ? [] : [...parts.slice(0, count - 1), parts.slice(count - 1).join(separator)];
}
function numbered(parts) {
    return (0,datum/* stringMap */.Qi)(parts.map((part, index) => [`_${index}`, part]));
}
function joinEach(wrap) {
    return (0,signature/* variadic */.Oe)([], 'any', (values) => joinText(toStrings(values).map(wrap), ' '));
}
const trimAll = (0,signature.fn)(['string', 'string'], (cutset, text) => (0,values_text/* trimCharacters */.Bk)(text, cutset));
const stringFunctions = {
    hello: (0,signature.fn)([], () => 'Hello!'),
    trim: (0,signature.fn)(['string'], values_text/* trimSpace */.Pd),
    trimAll,
    trimall: trimAll,
    trimPrefix: (0,signature.fn)(['string', 'string'], (prefix, text) => (0,values_text/* trimPrefix */.Jo)(text, prefix)),
    trimSuffix: (0,signature.fn)(['string', 'string'], (suffix, text) => (0,values_text/* trimSuffix */.sP)(text, suffix)),
    repeat: (0,signature.fn)(['int', 'string'], repeat),
    contains: (0,signature.fn)(['string', 'string'], (part, text) => text.includes(part)),
    hasPrefix: (0,signature.fn)(['string', 'string'], (prefix, text) => text.startsWith(prefix)),
    hasSuffix: (0,signature.fn)(['string', 'string'], (suffix, text) => text.endsWith(suffix)),
    quote: joinEach((text) => (0,quote/* goQuote */.d)(text)),
    squote: joinEach((text) => `'${text}'`),
    cat: joinEach((text) => text),
    indent: (0,signature.fn)(['int', 'string'], indent),
    nindent: (0,signature.fn)(['int', 'string'], (spaces, text) => `\n${indent(spaces, text)}`),
    replace: (0,signature.fn)(['string', 'string', 'string'], replace),
    plural: (0,signature.fn)(['string', 'string', 'int'], (one, many, count) => (count === 1 ? one : many)),
    toString: (0,signature.fn)(['any'], print/* printValue */.jt),
    toStrings: (0,signature.fn)(['any'], (value) => ((0,datum/* typeOf */.QP)(value) === '[]string' ? value : (0,datum/* stringList */.Yn)(toStrings(value)))),
    join: (0,signature.fn)(['string', 'any'], (separator, value) => joinText(toStrings(value), separator)),
    split: (0,signature.fn)(['string', 'string'], (separator, text) => numbered(splitAtMost(separator, -1, text))),
    splitn: (0,signature.fn)(['string', 'int', 'string'], (separator, count, text) => numbered(splitAtMost(separator, count, text))),
    splitList: (0,signature.fn)(['string', 'string'], (separator, text) => (0,datum/* stringList */.Yn)(splitWithinLimit(separator, text))),
};

;// CONCATENATED MODULE: ./lib/lang/template/sprig/regex.js






const groupReference = /\$(?:\$|\{([\p{L}\p{Nd}_]+)\}|([\p{L}\p{Nd}_]+))/gu;
function replaceAll(pattern, text, replacement) {
    const pieces = [];
    let copied = 0;
    let added = 0;
    for (const match of pattern.matches(text)) {
        const piece = replacement(match);
        added += piece.length;
        (0,limits/* checkCharacters */.lV)(added);
        pieces.push(text.slice(copied, match.start), piece);
        copied = match.end;
    }
    return joinText([...pieces, text.slice(copied)], '');
}
/** `$1x` names the group `1x`, which is empty like every unknown group. */
function expand(template, pattern, { groups }) {
    return template.replace(groupReference, (_, braced, bare) => {
        const name = braced ?? bare;
        if (name === undefined)
            return '$';
        return groups[/^(0|[1-9]\d*)$/.test(name) ? Number(name) : (pattern.groupNumbers.get(name) ?? -1)] ?? '';
    });
}
function split(expression, text, limit) {
    const pattern = regex/* Pattern */.z.compile(expression);
    if (limit === 0)
        return (0,datum/* nilIfEmpty */.yq)((0,datum/* stringList */.Yn)([]));
    if (text === '' && expression !== '')
        return (0,datum/* stringList */.Yn)(['']);
    const parts = [];
    let last = { start: 0, end: 0 };
    for (const match of pattern.findAll(text, limit)) {
        if (parts.length === limit - 1)
            break;
        if (match.end > 0)
            parts.push(text.slice(last.end, match.start));
        last = match;
    }
    return (0,datum/* stringList */.Yn)(last.start === text.length ? parts : [...parts, text.slice(last.end)]);
}
function findAll(expression, text, limit) {
    return regex/* Pattern */.z.compile(expression)
        .findAll(text, limit)
        .map(({ start, end }) => text.slice(start, end));
}
const mustRegexMatch = (0,signature.fn)(['string', 'string'], (expression, text) => findAll(expression, text, 1).length > 0);
const regexFunctions = {
    mustRegexMatch,
    regexMatch: (0,must/* orElse */.N)(mustRegexMatch, () => false),
    regexQuoteMeta: (0,signature.fn)(['string'], (text) => text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&')),
    ...(0,must/* withMustForms */.p)({
        regexFind: (0,signature.fn)(['string', 'string'], (expression, text) => findAll(expression, text, 1)[0] ?? ''),
        regexFindAll: (0,signature.fn)(['string', 'string', 'int'], (expression, text, limit) => (0,datum/* nilIfEmpty */.yq)((0,datum/* stringList */.Yn)(findAll(expression, text, limit)))),
        regexReplaceAll: (0,signature.fn)(['string', 'string', 'string'], (expression, text, template) => {
            const pattern = regex/* Pattern */.z.compile(expression);
            return replaceAll(pattern, text, (match) => expand(template, pattern, match));
        }),
        regexReplaceAllLiteral: (0,signature.fn)(['string', 'string', 'string'], (expression, text, literal) => replaceAll(regex/* Pattern */.z.compile(expression), text, () => literal)),
        regexSplit: (0,signature.fn)(['string', 'string', 'int'], split),
    }),
};

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./lib/lang/go/hex.js
var hex = __webpack_require__(17198);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/urls.js





// Go's `net/url` differs from the WHATWG parser: it adds no slash, drops no default port and takes relative references.
const unsafeIn = {
    userinfo: /[^\w.~$&+,;=-]+/gu,
    host: /[^\w.~!$&'()*+,;=:[\]<>"-]+/gu,
    path: /[^\w.~$&+,/:;=@-]+/gu,
    fragment: /[^\w.~$&+,/:;=?@!()*-]+/gu,
};
/** A URL may hold a password, so the message does not quote it. */
function refuse(problem) {
    throw new user_error/* UserError */.yo(`unable to parse the URL: ${problem}`);
}
function percentDecode(text) {
    if (/%(?![\da-f]{2})/i.test(text))
        refuse('it has a bad escape');
    const decoded = text.replace(/(?:%..)+/g, (run) => (0,go_bytes/* fromBytes */.uK)(Buffer.from(run.replaceAll('%', ''), 'hex')));
    return (0,go_bytes/* fromBytes */.uK)((0,go_bytes/* toBytes */.ZJ)(decoded));
}
function cut(text, separator) {
    const at = text.indexOf(separator);
    return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}
function normalizeUserinfo(text) {
    if (/[^\w.:~!$&'()*+,;=%@-]/.test(text))
        refuse('its user name or password has a bad character');
    const parts = cut(text, ':').filter((part) => part !== undefined);
    return parts.map((part) => (0,hex/* percentEncode */.a)(percentDecode(part), unsafeIn.userinfo)).join(':');
}
function parseHost(text, scheme) {
    const bracketed = /^\[([^\]]*)\](?::\d*)?$/.exec(text)?.[1];
    if (text.includes('[') && !(bracketed && (0,external_node_net_.isIPv6)(bracketed.replace(/%25.+/, ''))))
        refuse('its IPv6 address is malformed');
    const port = /^https?$/.test(scheme) ? text.indexOf(':') : text.lastIndexOf(':');
    if (!bracketed && port >= 0 && !/^\d*$/.test(text.slice(port + 1)))
        refuse('its port is not a number');
    if (/[\0- #/?@\\^`{|}]|%(?!25)[0-7]/.test(text))
        refuse('its host name has a bad character');
    const host = percentDecode(text);
    return { host, hostname: host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1') };
}
function parseUrl(text) {
    const [reference, fragment = ''] = cut(text, '#');
    if (/[^ -~\x80-\uffff]/.test(reference))
        refuse('it has a control character');
    const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(reference)?.[0].toLowerCase() ?? '';
    const [rest, query = ''] = cut(scheme ? reference.slice(scheme.length + 1) : reference, '?');
    const parts = {
        scheme,
        query,
        fragment: percentDecode(fragment),
        host: '',
        hostname: '',
        userinfo: '',
        path: '',
        opaque: '',
    };
    const authority = scheme || !rest.startsWith('///') ? /^\/\/([^/]*)/.exec(rest)?.[1] : undefined;
    if (!scheme && /^[^/]*:/.test(rest))
        refuse('its scheme is missing or malformed');
    if (scheme && !rest.startsWith('/'))
        parts.opaque = rest;
    else
        parts.path = percentDecode(authority === undefined ? rest : rest.slice(authority.length + 2));
    if (authority) {
        const at = authority.lastIndexOf('@');
        Object.assign(parts, parseHost(authority.slice(at + 1), scheme));
        parts.userinfo = normalizeUserinfo(authority.slice(0, Math.max(at, 0)));
    }
    return new Map(Object.entries(parts));
}
function joinUrl(parts) {
    const part = (name) => String(parts.has(name) ? (0,signature/* receive */.uZ)('string', parts.get(name) ?? null) : '');
    const [scheme, host, query, fragment] = [part('scheme'), part('host'), part('query'), part('fragment')];
    const user = part('userinfo') && `${normalizeUserinfo(part('userinfo'))}@`;
    let path = part('path') === '*' ? '*' : (0,hex/* percentEncode */.a)(part('path'), unsafeIn.path);
    if (host && path && !path.startsWith('/'))
        path = `/${path}`;
    const authority = host || user || (scheme && path) ? `//${user}${(0,hex/* percentEncode */.a)(host, unsafeIn.host)}` : '';
    if (!scheme && !authority && /^[^/]*:/.test(path))
        path = `./${path}`;
    const ending = (query && `?${query}`) + (fragment && `#${(0,hex/* percentEncode */.a)(fragment, unsafeIn.fragment)}`);
    return (scheme && `${scheme}:`) + (part('opaque') || authority + path) + ending;
}
const urlFunctions = {
    urlParse: (0,signature.fn)(['string'], parseUrl),
    urlJoin: (0,signature.fn)(['dict'], joinUrl),
};

// EXTERNAL MODULE: ./lib/lang/go/semver/constraint.js
var constraint = __webpack_require__(72025);
// EXTERNAL MODULE: ./lib/lang/go/semver/version.js
var semver_version = __webpack_require__(37872);
;// CONCATENATED MODULE: ./lib/lang/template/sprig/versions.js





function requireVersion(text) {
    const version = (0,semver_version/* parseVersion */.ot)(text);
    if (!version)
        throw new user_error/* UserError */.yo(`"${text}" is not a semantic version`);
    return version;
}
function versionStruct(version, type) {
    const text = (0,semver_version/* formatVersion */.qh)(version);
    const changed = (parts) => {
        const prefix = version.original.startsWith('v') ? 'v' : '';
        return versionStruct(requireVersion(prefix + (0,semver_version/* formatVersion */.qh)({ ...version, ...parts })), 'semver.Version');
    };
    const released = { prerelease: '', metadata: '' };
    const order = (other) => {
        if (!(other instanceof datum/* GoStruct */.On) || other.type !== '*semver.Version')
            throw new user_error/* UserError */.yo('expected a result of "semver"');
        return (0,semver_version/* compareVersions */.Zy)(version, requireVersion(other.traits.text ?? ''));
    };
    const methods = {
        Major: () => new datum/* SizedInt */.j7('uint64', version.major),
        Minor: () => new datum/* SizedInt */.j7('uint64', version.minor),
        Patch: () => new datum/* SizedInt */.j7('uint64', version.patch),
        Prerelease: () => version.prerelease,
        Metadata: () => version.metadata,
        Original: () => version.original,
        String: () => text,
        IncMajor: () => changed({ ...released, major: version.major + 1n, minor: 0n, patch: 0n }),
        IncMinor: () => changed({ ...released, minor: version.minor + 1n, patch: 0n }),
        IncPatch: () => changed({ ...released, patch: version.patch + (version.prerelease ? 0n : 1n) }),
        SetPrerelease: (value) => changed({ prerelease: String((0,signature/* receive */.uZ)('string', value)) }),
        SetMetadata: (value) => changed({ metadata: String((0,signature/* receive */.uZ)('string', value)) }),
        Compare: (other) => BigInt(order(other)),
        Equal: (other) => order(other) === 0,
        LessThan: (other) => order(other) < 0,
        LessThanEqual: (other) => order(other) <= 0,
        GreaterThan: (other) => order(other) > 0,
        GreaterThanEqual: (other) => order(other) >= 0,
    };
    return new datum/* GoStruct */.On(type, {}, { methods, text, yaml: () => text, json: () => text });
}
const versionFunctions = {
    semver: (0,signature.fn)(['string'], (text) => versionStruct(requireVersion(text), '*semver.Version')),
    semverCompare: (0,signature.fn)(['string', 'string'], (range, text) => {
        const allows = (0,constraint/* parseConstraint */.F)(range);
        if (!allows)
            throw new user_error/* UserError */.yo(`"${range}" is not a version range`);
        return allows(requireVersion(text));
    }),
};

;// CONCATENATED MODULE: ./lib/lang/template/sprig/widths.js




// These count bytes, as Sprig does, and may cut a character in two.
const ellipsis = '...';
/** One character for each byte. */
function spread(text) {
    return (0,go_bytes/* toBytes */.ZJ)(text).toString('latin1');
}
function gather(bytes) {
    return (0,go_bytes/* fromBytes */.uK)(Buffer.from(bytes, 'latin1'));
}
function substring(start, end, text) {
    const length = (0,go_bytes/* byteLength */.dp)(text);
    const [from, to] = start < 0 ? [0, end] : [start, end < 0 || end > length ? length : end];
    if (from > to || to > length)
        throw new user_error/* UserError */.yo(`the bounds ${from} and ${to} do not fit a text of ${length} bytes`);
    return (0,go_bytes/* sliceBytes */.A1)(text, from, to);
}
function abbreviate(bytes, offset, width) {
    if (bytes.length <= width)
        return bytes;
    const room = width - ellipsis.length;
    const start = Math.min(offset, bytes.length - room);
    if (start <= 4)
        return bytes.slice(0, room) + ellipsis;
    return ellipsis + abbreviate(bytes.slice(start), 0, room);
}
function abbreviateBoth(offset, width, text) {
    return width < (offset > 0 ? 7 : 4) ? text : gather(abbreviate(spread(text), offset, width));
}
function wrap(limit, lineEnd, text, breaksWords) {
    const width = Math.max(limit, 1);
    const bytes = spread(text);
    const lines = [];
    let start = 0;
    while (bytes.length - start > width) {
        const lastSpace = bytes.slice(start, start + width + 1).lastIndexOf(' ');
        if (bytes[start] === ' ')
            start++;
        else if (lastSpace < 0 && breaksWords) {
            lines.push(bytes.slice(start, start + width));
            start += width;
        }
        else {
            const space = lastSpace < 0 ? bytes.indexOf(' ', start + width) : start + lastSpace;
            if (space < 0)
                break;
            lines.push(bytes.slice(start, space));
            start = space + 1;
        }
    }
    return gather(joinText([...lines, bytes.slice(start)], spread(lineEnd || '\n')));
}
const byteSpaces = /[\t-\r \x85\xa0]+/;
const widthFunctions = {
    substr: (0,signature.fn)(['int', 'int', 'string'], substring),
    trunc: (0,signature.fn)(['int', 'string'], (count, text) => (count < 0 ? (0,go_bytes/* sliceBytes */.A1)(text, count) : (0,go_bytes/* sliceBytes */.A1)(text, 0, count))),
    abbrev: (0,signature.fn)(['int', 'string'], (width, text) => abbreviateBoth(0, width, text)),
    abbrevboth: (0,signature.fn)(['int', 'int', 'string'], abbreviateBoth),
    wrap: (0,signature.fn)(['int', 'string'], (width, text) => wrap(width, '\n', text, false)),
    wrapWith: (0,signature.fn)(['int', 'string', 'string'], (width, lineEnd, text) => wrap(width, lineEnd, text, true)),
    // Sprig takes each byte for a character in these two, which garbles text that is not ASCII.
    nospace: (0,signature.fn)(['string'], (text) => (byteSpaces.test(spread(text)) ? spread(text).split(byteSpaces).join('') : text)),
    initials: (0,signature.fn)(['string'], (text) => spread(text)
        .split(byteSpaces)
        .map((word) => word.charAt(0))
        .join('')),
};

;// CONCATENATED MODULE: ./lib/lang/template/sprig/all.js

















/** Every function of Sprig 3.3. */
const sprigFunctions = {
    ...certificateFunctions,
    ...cryptoFunctions,
    ...dateFunctions,
    ...dicts/* dictFunctions */.g8,
    ...encodingFunctions,
    ...environmentFunctions,
    ...letterCaseFunctions,
    ...listFunctions,
    ...logicFunctions,
    ...numberFunctions,
    ...pathFunctions,
    ...randomFunctions,
    ...regexFunctions,
    ...stringFunctions,
    ...urlFunctions,
    ...versionFunctions,
    ...widthFunctions,
};


/***/ }),

/***/ 67630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g8: () => (/* binding */ dictFunctions),
/* harmony export */   qL: () => (/* binding */ setKey),
/* harmony export */   sx: () => (/* binding */ sprigGet)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _values_origins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22936);
/* harmony import */ var _datum_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54840);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41895);
/* harmony import */ var _print_print_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96108);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17165);
/* harmony import */ var _must_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46662);








/** The key's old origin no longer tells where its value came from. */
function setKey(map, key, value) {
    if ((0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .isNil */ .gD)(map))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('cannot set a key in a null value');
    (0,_values_origins_js__WEBPACK_IMPORTED_MODULE_2__/* .setOrigin */ .vB)(map, key, undefined);
    return map.set(key, value);
}
function fromPairs(items) {
    const map = new Map();
    for (let at = 0; at < items.length; at += 2) {
        const [key = null, value = ''] = [items[at], items[at + 1]];
        map.set((0,_print_print_js__WEBPACK_IMPORTED_MODULE_5__/* .printValue */ .jt)(key), value);
    }
    return map;
}
/** Changes `target`, and shares what it takes from `source`. Without `overwrites`, false, 0 and "" count as absent. */
function mergeInto(target, source, overwrites, walk, depth) {
    for (const [key, value] of source) {
        walk.visit(depth);
        const present = target.get(key) ?? null;
        if (value instanceof Map && present instanceof Map && !(0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .isNil */ .gD)(present)) {
            mergeInto(present, value, overwrites, walk, depth + 1);
            if (present.size > 0)
                continue;
        }
        if (!overwrites && (value === null || (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .isTrue */ .Hn)(present)))
            continue;
        target.set(key, value);
        (0,_values_origins_js__WEBPACK_IMPORTED_MODULE_2__/* .copyOrigin */ .Kr)(source, key, target);
    }
}
function merger(overwrites) {
    return (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .variadic */ .Oe)(['dict'], 'dict', (first, sources) => {
        const target = (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .isNil */ .gD)(first) && !sources.every(_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .isNil */ .gD) ? new Map() : first;
        for (const source of sources)
            mergeInto(target, source, overwrites, new _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .Walk */ .qO(), 0);
        return target;
    });
}
function copy(value, walk, depth) {
    walk.visit(depth);
    if (!Array.isArray(value) && !(value instanceof Map))
        return value;
    const inner = (item) => copy(item, walk, depth + 1);
    const fresh = Array.isArray(value) ? value.map(inner) : new Map([...value].map(([key, item]) => [key, inner(item)]));
    (0,_values_origins_js__WEBPACK_IMPORTED_MODULE_2__/* .copyAllOrigins */ .M6)(value, fresh);
    return (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .typed */ .nE)((0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .QP)(value), (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .isNil */ .gD)(value) ? (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .nilIfEmpty */ .yq)(fresh) : fresh);
}
function deepCopy(value) {
    if (value === null)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('cannot copy a null value');
    return copy(value, new _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .Walk */ .qO(), 0);
}
/** KEY... DEFAULT MAP */
function dig(args) {
    if (args.length < 3)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('wrong number of arguments: wants keys, a default and a map');
    const keys = args.slice(0, -2).map((key) => String((0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .receive */ .uZ)('string', key)));
    let current = args.at(-1) ?? null;
    for (const key of keys) {
        if (!(current instanceof Map) || (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .QP)(current) !== 'map[string]interface {}')
            throw (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .wrongType */ .gQ)('dict', current);
        const next = current.get(key);
        if (next === undefined)
            return args.at(-2) ?? null;
        current = next;
    }
    return current;
}
function filterKeys(keepsNamed) {
    return (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .variadic */ .Oe)(['dict'], 'string', (map, keys) => new Map([...map].filter(([key]) => keys.includes(key) === keepsNamed)));
}
const sprigGet = (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__.fn)(['dict', 'string'], (map, key) => (map.has(key) ? (map.get(key) ?? null) : ''));
const dictFunctions = {
    dict: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .variadic */ .Oe)([], 'any', fromPairs),
    get: sprigGet,
    set: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__.fn)(['dict', 'string', 'any'], setKey),
    unset: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__.fn)(['dict', 'string'], (map, key) => {
        map.delete(key);
        return map;
    }),
    hasKey: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__.fn)(['dict', 'string'], (map, key) => map.has(key)),
    pluck: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .variadic */ .Oe)(['string'], 'dict', (key, maps) => maps.filter((map) => map.has(key)).map((map) => map.get(key) ?? null)),
    // Go's order is random here; a fixed one keeps plans stable.
    keys: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .variadic */ .Oe)([], 'dict', (maps) => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .stringList */ .Yn)(maps.flatMap((map) => (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(map).map(([key]) => key)))),
    values: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__.fn)(['dict'], (map) => (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(map).map(([, value]) => value)),
    pick: filterKeys(true),
    omit: filterKeys(false),
    dig: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__/* .variadic */ .Oe)([], 'any', dig),
    ...(0,_must_js__WEBPACK_IMPORTED_MODULE_7__/* .withMustForms */ .p)({ merge: merger(false), mergeOverwrite: merger(true), deepCopy: (0,_signature_js__WEBPACK_IMPORTED_MODULE_6__.fn)(['any'], deepCopy) }),
};


/***/ }),

/***/ 98678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WantsKey: () => (/* binding */ WantsKey),
/* harmony export */   masterKey: () => (/* binding */ masterKey),
/* harmony export */   scoped: () => (/* binding */ scoped),
/* harmony export */   uint32: () => (/* binding */ uint32),
/* harmony export */   waitingForKeys: () => (/* binding */ waitingForKeys)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34618);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87576);




// A key takes a fifth of a second, and depends only on the user and the master password. So each is made once a
// process. None is ever written down, since it gives every password of its user.
const SCOPE = Buffer.from('com.lyndir.masterpassword');
const KEY_BYTES = 64;
const COST = { N: 32_768, r: 8, p: 2, maxmem: 2 ** 26 };
/** Node has four threads for such work. */
const MAX_AT_ONCE = 4;
/** A call whose user is a literal, which is the last argument but one. */
const LITERAL_USER = /derivePassword\s[^}]{0,200}?\s"([^"\\]*)"\s+(?:"[^"]*"|[$.][\w.]*)\s*[|)}-]/g;
const keys = new Map();
const underWay = new _base_system_once_js__WEBPACK_IMPORTED_MODULE_3__/* .Once */ .a();
function uint32(number) {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(number % 2 ** 32);
    return bytes;
}
function scoped(text) {
    const bytes = (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(text);
    return Buffer.concat([SCOPE, uint32(bytes.length), bytes]);
}
function masterKey(password, user) {
    const name = nameOf(password, user);
    const key = keys.get(name) ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scryptSync)((0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(password), scoped(user), KEY_BYTES, COST);
    keys.set(name, key);
    return key;
}
/** Stops a render, so that its key can be made on another thread. */
class WantsKey extends Error {
    #password;
    #user;
    constructor(password, user) {
        super('a template is waiting for a key');
        this.#password = password;
        this.#user = user;
    }
    /** Idle cores make the keys that the same text is likely to want next. A wrong guess changes no result. */
    async make(templateText) {
        const guesses = [...templateText.matchAll(LITERAL_USER)].map(([, user = '']) => user);
        const missing = [...new Set([this.#user, ...guesses])].filter((user) => !keys.has(nameOf(this.#password, user)));
        const batch = missing.slice(0, Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_1__.availableParallelism)(), MAX_AT_ONCE));
        await Promise.all(batch.map((user) => makeAside(this.#password, user)));
    }
}
/** For a caller that can answer `WantsKey` and render again. */
function waitingForKeys(functions) {
    const { derivePassword } = functions;
    if (!derivePassword)
        return functions;
    const run = (args, call) => {
        const [password, user] = [String(args[2]), String(args[3])];
        if (!keys.has(nameOf(password, user)))
            throw new WantsKey(password, user);
        return derivePassword.run(args, call);
    };
    return { ...functions, derivePassword: { ...derivePassword, run } };
}
function makeAside(password, user) {
    const name = nameOf(password, user);
    return underWay.get(name, async () => {
        const key = await new Promise((done, fail) => {
            (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scrypt)((0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(password), scoped(user), KEY_BYTES, COST, (error, made) => (error ? fail(error) : done(made)));
        });
        keys.set(name, key);
    });
}
function nameOf(password, user) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(scoped(user)).update((0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(password)).digest('hex');
}


/***/ }),

/***/ 46662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ orElse),
/* harmony export */   p: () => (/* binding */ withMustForms)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _values_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);


/** Adds `mustX` for each `x`. For these functions both forms fail alike, one by a panic and one by an error. */
function withMustForms(table) {
    const twins = Object.entries(table).map(([name, one]) => [`must${name.charAt(0).toUpperCase()}${name.slice(1)}`, one]);
    return { ...table, ...Object.fromEntries(twins) };
}
/** The form of a function that swallows its failure. */
function orElse(strict, fallback) {
    return {
        ...strict,
        run(args, call) {
            try {
                return strict.run(args, call);
            }
            catch (error) {
                // Never swallow a `LimitError`: Sprig has no such limits, so the fallback would be a value that Helmfile never
                // gives.
                if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo && !(error instanceof _values_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC))
                    return fallback(args);
                throw error;
            }
        },
    };
}


/***/ }),

/***/ 51093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   fp: () => (/* binding */ quoteJson),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93305);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39735);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94626);






/** As Go's `encoding/json` writes it. */
function toJson(value, options = {}) {
    const step = typeof options.indent === 'number' ? ' '.repeat(options.indent) : (options.indent ?? '');
    const quote = (text) => quoteJson(text, options.escapeHtml ?? true);
    const enclose = (open, items, close, depth) => {
        if (step === '' || items.length === 0)
            return open + items.join(',') + close;
        const margin = `\n${step.repeat(depth)}`;
        return open + margin + step + items.join(`,${margin}${step}`) + margin + close;
    };
    const write = (item, depth) => {
        if (typeof item === 'string')
            return quote(item);
        if (typeof item === 'number')
            return jsonNumber(item);
        if (item === null || typeof item !== 'object')
            return String(item);
        if (item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .Timestamp */ .D)
            return quote((0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .formatRfc3339 */ .ZA)(item));
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (Array.isArray(item)) {
            const items = item.map((one) => write(one, depth + 1));
            return enclose('[', items, ']', depth);
        }
        const entries = options.keepOrder || item instanceof _value_js__WEBPACK_IMPORTED_MODULE_5__/* .FieldMap */ .z ? [...item] : (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(item);
        const members = entries.map(([key, one]) => `${quote(key)}:${step && ' '}${write(one, depth + 1)}`);
        return enclose('{', members, '}', depth);
    };
    return write(value, 0);
}
function jsonNumber(number) {
    if (!Number.isFinite(number))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`JSON cannot hold the number ${(0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .formatFloat */ .kr)(number)}`);
    return Object.is(number, -0) ? '-0' : String(number);
}
function quoteJson(text, escapeHtml = true) {
    const special = escapeHtml ? /\\\\|\\ud[89a-f]..|[<>&\u2028\u2029]/g : /\\\\|\\ud[89a-f]..|[\u2028\u2029]/g;
    return JSON.stringify(text).replace(special, (found) => {
        if (found.length === 1)
            return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
        return found.length === 2 ? found : '\\ufffd';
    });
}
/** Every number is a float, as in Go, unless `integers` keeps those written without a point or an exponent. */
function parseJson(text, options = {}) {
    checkSyntax(text);
    // `JSON.parse` has vouched for the syntax, but it reorders numeric keys and rounds long integers.
    const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;
    const next = () => tokens.exec(text)?.[0] ?? '';
    const read = (token, depth) => {
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkNesting */ .n6)(depth);
        if (token === '[') {
            const list = [];
            for (let item = next(); item !== ']'; item = next())
                list.push(read(item, depth + 1));
            return list;
        }
        if (token !== '{')
            return readScalar(token, options.integers ?? false);
        const map = new Map();
        for (let key = next(); key !== '}'; key = next())
            map.set(readString(key), read(next(), depth + 1));
        return map;
    };
    return read(next(), 0);
}
function checkSyntax(text) {
    try {
        JSON.parse(text);
    }
    catch (error) {
        // Node's message quotes the text, which may be secret.
        const position = /at position \d+/.exec(String(error))?.[0];
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the text is not valid JSON${position ? ` ${position}` : ''}`);
    }
}
function readScalar(token, integers) {
    if (token.startsWith('"'))
        return readString(token);
    if (token === 'null')
        return null;
    if (token === 'true' || token === 'false')
        return token === 'true';
    if (integers && /^-?\d+$/.test(token))
        return BigInt(token);
    if (!Number.isFinite(Number(token)))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a number in the JSON text is too large');
    return Number(token);
}
function readString(token) {
    return String(JSON.parse(token)).replace(/[\ud800-\udfff]/gu, '\ufffd');
}


/***/ }),

/***/ 41452:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ Pattern)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2856);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);
/* harmony import */ var _resource_guard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16487);




const limits = {
    patternLength: 100_000,
    /** Matches and their groups, in one text. */
    groups: 2_000_000,
    /** The size of the compiled pattern times the length of the text, which is what one search may take. */
    steps: 500_000_000,
};
const mostCachedPatterns = 1000;
const compiled = new Map();
/** A regular expression in Go's syntax (RE2), which matches in linear time. */
class Pattern {
    #engine;
    constructor(text) {
        if (text.length > limits.patternLength) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the pattern passes the limit of ${limits.patternLength} characters`);
        }
        try {
            this.#engine = re2js__WEBPACK_IMPORTED_MODULE_3__/* .RE2JS */ .L3.compile(text);
        }
        catch (error) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo((0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
        }
    }
    static compile(text) {
        const pattern = compiled.get(text) ?? new Pattern(text);
        if (compiled.size >= mostCachedPatterns)
            compiled.clear();
        compiled.set(text, pattern);
        return pattern;
    }
    get groupCount() {
        return this.#engine.groupCount();
    }
    get groupNumbers() {
        return new Map(Object.entries(this.#engine.namedGroups()));
    }
    /** At most `limit` matches; a negative limit means all. As in Go, no empty match directly follows another match. */
    *matches(text, limit = -1) {
        if (this.#engine.programSize() * text.length > limits.steps) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`this pattern on so long a text passes the limit of ${limits.steps} steps`);
        }
        const matcher = this.#engine.matcher(text);
        const width = this.groupCount + 1;
        // Each search is linear, but each may read all the rest of the text.
        const resourceGuard = new _resource_guard_js__WEBPACK_IMPORTED_MODULE_2__/* .ResourceGuard */ .k();
        let [count, lastEnd] = [0, -1];
        for (let from = 0; count !== limit && from <= text.length && matcher.find(from); resourceGuard.check()) {
            const [start, end] = [matcher.start(), matcher.end()];
            if (end > start || start !== lastEnd) {
                if (++count * width > limits.groups)
                    throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the matches pass the limit of ${limits.groups}`);
                lastEnd = end;
                yield { start, end, groups: Array.from({ length: width }, (_, group) => matcher.group(group)) };
            }
            from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
        }
    }
    findAll(text, limit = -1) {
        return [...this.matches(text, limit)];
    }
}


/***/ }),

/***/ 81116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ splitText),
/* harmony export */   Bk: () => (/* binding */ trimCharacters),
/* harmony export */   Hf: () => (/* binding */ toTitleCharacter),
/* harmony export */   Jo: () => (/* binding */ trimPrefix),
/* harmony export */   Pd: () => (/* binding */ trimSpace),
/* harmony export */   b6: () => (/* binding */ spaceClass),
/* harmony export */   jp: () => (/* binding */ toLower),
/* harmony export */   s5: () => (/* binding */ toUpper),
/* harmony export */   sP: () => (/* binding */ trimSuffix),
/* harmony export */   wy: () => (/* binding */ toTitle),
/* harmony export */   xC: () => (/* binding */ isSpace)
/* harmony export */ });
// Go's `strings` package, where it differs from JavaScript's.
/** What Go counts as white space, for use inside a character class. */
const spaceClass = '\\t-\\r \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';
const space = new RegExp(`[${spaceClass}]`);
function isSpace(character) {
    return space.test(character);
}
function trimSpace(text) {
    let [start, end] = [0, text.length];
    while (start < end && isSpace(text.charAt(start)))
        start++;
    while (end > start && isSpace(text.charAt(end - 1)))
        end--;
    return text.slice(start, end);
}
function trimCharacters(text, cutset) {
    const cut = new Set(cutset);
    const characters = [...text];
    const isKept = (character) => !cut.has(character);
    return characters.slice(Math.max(characters.findIndex(isKept), 0), characters.findLastIndex(isKept) + 1).join('');
}
function trimPrefix(text, prefix) {
    return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}
function trimSuffix(text, suffix) {
    return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}
/** An empty separator splits between characters. */
function splitText(text, separator) {
    return separator === '' ? [...text] : text.split(separator);
}
/** Go maps one character to one, with no regard to its neighbours: `ß` stays, and a final `Σ` becomes `σ`. */
function mapCase(text, convert) {
    return text.replace(/[\0-\x7f]+|./gsu, (part) => {
        if (/^[\udc80-\udcff]/u.test(part))
            return '\ufffd';
        const converted = convert(part);
        return converted.length === part.length ? converted : part;
    });
}
function toUpper(text) {
    return mapCase(text, (part) => part.toUpperCase());
}
function toLower(text) {
    return mapCase(text, (part) => (part === '\u0130' ? 'i' : part.toLowerCase()));
}
/** Digraphs such as `ǆ` have a title form that is neither upper nor lower case. */
function toTitleCharacter(character) {
    const digraph = '\u01c4\u01c5\u01c6\u01c7\u01c8\u01c9\u01ca\u01cb\u01cc\u01f1\u01f2\u01f3'.indexOf(character);
    return digraph < 0 ? toUpper(character) : '\u01c5\u01c8\u01cb\u01f2'.charAt(Math.floor(digraph / 3));
}
const wordStart = new RegExp(`(?<=^|[\\0-/:-@[-^\`{-\\x7f${spaceClass}]).`, 'gsu');
/** Upper-cases the first letter of each word, and leaves the rest. */
function toTitle(text) {
    return text.replace(wordStart, toTitleCharacter);
}


/***/ })

};
//# sourceMappingURL=lang-template-time-parse-time.4891.js.map
