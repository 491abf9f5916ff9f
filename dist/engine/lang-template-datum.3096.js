export const id = 3096;
export const ids = [3096,5415,8058,7796];
export const modules = {

/***/ 34618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lazy),
/* harmony export */   a: () => (/* binding */ Once)
/* harmony export */ });
/** Remembers one result for each key. Storing the promise makes callers that arrive together share the work. */
class Once {
    #results = new Map();
    get(key, compute) {
        if (!this.#results.has(key))
            this.#results.set(key, compute());
        return this.#results.get(key);
    }
}
/** A function that computes its result on the first call only. */
function lazy(compute) {
    const once = new Once();
    return () => once.get('', compute);
}


/***/ }),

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

/***/ 54840:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   Gk: () => (/* binding */ int64),
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   On: () => (/* binding */ GoStruct),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   Qi: () => (/* binding */ stringMap),
/* harmony export */   Yn: () => (/* binding */ stringList),
/* harmony export */   cP: () => (/* binding */ integerOf),
/* harmony export */   gD: () => (/* binding */ isNil),
/* harmony export */   j7: () => (/* binding */ SizedInt),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   nE: () => (/* binding */ typed),
/* harmony export */   yq: () => (/* binding */ nilIfEmpty)
/* harmony export */ });
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94626);

/** An integer whose Go type is not `int`, such as the `int64` that `add` returns. Templates can tell them apart. */
class SizedInt {
    type;
    value;
    constructor(type, value) {
        this.type = type;
        this.value = value;
    }
}
/** A Go struct, such as `.Release`. `type` is what `typeOf` prints; a leading `*` makes it a pointer. */
class GoStruct {
    type;
    fields;
    traits;
    constructor(type, fields, traits = {}) {
        this.type = type;
        this.fields = new Map(Object.entries(fields));
        this.traits = traits;
    }
}
const containerTypes = new WeakMap();
const nilContainers = new WeakSet();
/** Gives a list or a map a Go type other than `[]interface {}` or `map[string]interface {}`. */
function typed(type, container) {
    containerTypes.set(container, type);
    return container;
}
function stringList(items) {
    return typed('[]string', [...items]);
}
function stringMap(entries) {
    return typed('map[string]string', new Map(entries));
}
/** Marks an empty list or map as Go's nil, which JSON writes as `null`. */
function nilIfEmpty(container) {
    if (sizeOf(container) === 0)
        nilContainers.add(container);
    return container;
}
function isNil(container) {
    return sizeOf(container) === 0 && nilContainers.has(container);
}
function sizeOf(container) {
    return Array.isArray(container) ? container.length : container.size;
}
function int64(value) {
    return new SizedInt('int64', BigInt.asIntN(64, value));
}
function integerOf(datum) {
    if (typeof datum === 'bigint')
        return datum;
    return datum instanceof SizedInt ? datum.value : undefined;
}
function isScalar(datum) {
    return datum === null || typeof datum !== 'object';
}
/** The name that Go's `%T` prints. */
function typeOf(datum) {
    if (datum === null)
        return '<nil>';
    if (typeof datum === 'string')
        return 'string';
    if (typeof datum === 'boolean')
        return 'bool';
    if (typeof datum === 'number')
        return 'float64';
    if (typeof datum === 'bigint')
        return datum >= 2n ** 63n ? 'uint64' : 'int';
    if (datum instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .Timestamp */ .D)
        return 'time.Time';
    if (datum instanceof SizedInt || datum instanceof GoStruct)
        return datum.type;
    return containerTypes.get(datum) ?? (Array.isArray(datum) ? '[]interface {}' : 'map[string]interface {}');
}
/** The name of Go's `reflect.Kind`. */
function kindOf(datum) {
    if (datum === null)
        return 'invalid';
    if (Array.isArray(datum))
        return 'slice';
    if (datum instanceof Map)
        return 'map';
    if (datum instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .Timestamp */ .D)
        return 'struct';
    if (datum instanceof GoStruct)
        return datum.traits.kind ?? (datum.type.startsWith('*') ? 'ptr' : 'struct');
    if (datum instanceof SizedInt && datum.type.startsWith('time.'))
        return datum.type === 'time.Duration' ? 'int64' : 'int';
    return typeOf(datum);
}
/** Whether `if` takes its first branch. */
function isTrue(datum) {
    if (typeof datum === 'number')
        return datum !== 0;
    if (isScalar(datum))
        return Boolean(datum);
    if (Array.isArray(datum) || datum instanceof Map)
        return sizeOf(datum) > 0;
    return datum instanceof SizedInt ? datum.value !== 0n : true;
}


/***/ }),

/***/ 81478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ deepCopy),
/* harmony export */   b: () => (/* binding */ deepEqual)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39735);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22936);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);



function deepCopy(value) {
    return copyAt(value, 0);
}
function copyAt(value, depth) {
    if (value === null || typeof value !== 'object' || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D)
        return value;
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkNesting */ .n6)(depth);
    const copy = Array.isArray(value) ? value.map((item) => copyAt(item, depth + 1)) : copyMap(value, depth);
    (0,_origins_js__WEBPACK_IMPORTED_MODULE_1__/* .copyAllOrigins */ .M6)(value, copy);
    return copy;
}
function copyMap(map, depth) {
    const copy = map instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .FieldMap */ .z ? new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .FieldMap */ .z() : new Map();
    for (const [key, item] of map)
        copy.set(key, copyAt(item, depth + 1));
    return copy;
}
/** The order of keys does not count; the type of a number does. */
function deepEqual(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a))
        return Array.isArray(b) && a.length === b.length && a.every((item, i) => deepEqual(item, b[i]));
    if (a instanceof Map) {
        return b instanceof Map && a.size === b.size && [...a].every(([key, item]) => deepEqual(item, b.get(key)));
    }
    if (a instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D && b instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D) {
        return a.epochNanoseconds === b.epochNanoseconds && a.offsetSeconds === b.offsetSeconds;
    }
    return Object.is(a, b);
}


/***/ })

};
//# sourceMappingURL=lang-template-datum.3096.js.map
