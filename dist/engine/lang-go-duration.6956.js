export const id = 6956;
export const ids = [6956,5415,7796];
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


/***/ })

};
//# sourceMappingURL=lang-go-duration.6956.js.map
