export const id = 5299;
export const ids = [5299,5415,7796];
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

/***/ 25299:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  evaluateHclFiles: () => (/* binding */ evaluateHclFiles)
});

// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/lang/go/rational.js
var rational = __webpack_require__(37165);
// EXTERNAL MODULE: ./lib/lang/values/limits.js
var limits = __webpack_require__(39735);
// EXTERNAL MODULE: ./lib/lang/values/origins.js
var origins = __webpack_require__(22936);
// EXTERNAL MODULE: ./lib/lang/values/resource-guard.js
var resource_guard = __webpack_require__(16487);
// EXTERNAL MODULE: ./lib/lang/go/number-format.js
var number_format = __webpack_require__(79156);
;// CONCATENATED MODULE: ./lib/lang/hcl/number.js




// HCL's numbers are binary floats with a mantissa of 512 bits. Here each is the exact fraction that such a float holds.
const mantissaBits = 512;
const largestExponent = 4096;
function bitLength(integer) {
    return (integer < 0n ? -integer : integer).toString(2).length;
}
function powerOfTwo(exponent) {
    return exponent < 0 ? new rational/* Rational */.P(1n, 1n << BigInt(-exponent)) : new rational/* Rational */.P(1n << BigInt(exponent));
}
/** The nearest number that HCL can hold. */
function toPrecision(exact) {
    let exponent = bitLength(exact.numerator) - bitLength(exact.denominator);
    if (exact.isInteger && exponent < mantissaBits)
        return exact;
    if (Math.abs(exponent) > largestExponent)
        throw new limits/* LimitError */.oC(`a number passes the limit of 2^${largestExponent}, or its inverse`);
    if (exact.magnitude().compare(powerOfTwo(exponent)) >= 0)
        exponent++;
    const scale = powerOfTwo(mantissaBits - exponent);
    return new rational/* Rational */.P(exact.times(scale).rounded('to-even')).over(scale);
}
function parseNumber(text) {
    const exact = text.length > largestExponent ? undefined : rational/* Rational */.P.parse(text);
    return exact && toPrecision(exact);
}
function integer(number) {
    return new rational/* Rational */.P(BigInt(number));
}
/** The shortest decimal within half a step of the float. Unlike JavaScript, HCL takes the same step on both sides. */
function fromFloat(float) {
    if (!Number.isFinite(float))
        throw new user_error/* UserError */.yo('the result is not a finite number');
    const exact = rational/* Rational */.P.exactly(float);
    const halfStep = powerOfTwo(bitLength(exact.numerator) - bitLength(exact.denominator) - 53);
    for (let count = 1;; count++) {
        const decimal = withDigits(exact, count);
        const isNear = Number(float.toPrecision(count)) === float || decimal.minus(exact).magnitude().compare(halfStep) < 0;
        if (isNear)
            return toPrecision(decimal);
    }
}
function withDigits(number, count) {
    const { digits, exponent } = number.significantDigits(count);
    return new rational/* Rational */.P(BigInt(digits) * BigInt(number.sign)).shifted(exponent + 1 - count);
}
/** The decimal with the fewest digits that reads back as this number. */
function shortestDecimal(number) {
    if (number.isInteger && bitLength(number.numerator) <= mantissaBits)
        return number;
    let [tooFew, enough] = [0, number_format/* mostShortestDigits */.Uo];
    while (enough - tooFew > 1) {
        const count = (tooFew + enough) >> 1;
        if (toPrecision(withDigits(number, count)).compare(number) === 0)
            enough = count;
        else
            tooFew = count;
    }
    return withDigits(number, enough);
}
/** Never with an exponent. */
function numberText(number) {
    const decimal = shortestDecimal(number);
    if (decimal.isInteger)
        return String(decimal.numerator);
    return (decimal.sign < 0 ? '-' : '') + decimal.toFixed(bitLength(decimal.denominator)).replace(/0+$/, '');
}

;// CONCATENATED MODULE: ./lib/lang/hcl/value.js





const hclLimits = { values: 1_000_000, characters: 16 * 1024 * 1024, steps: 5_000_000, nesting: 200 };
/** Knows how much it holds at all depths, so that data which doubles at each step is refused when it is made. */
class Collection {
    weight = 1;
    height = 1;
    constructor(members) {
        for (const member of members) {
            this.weight +=
                member instanceof Collection ? member.weight : 1 + (typeof member === 'string' ? member.length >> 6 : 0);
            if (member instanceof Collection)
                this.height = Math.max(this.height, member.height + 1);
        }
        checkCount(this.weight);
        (0,limits/* checkNesting */.n6)(this.height);
    }
}
/** The items of a list or a set share one type; those of a tuple need not. */
class Sequence extends Collection {
    kind;
    items;
    constructor(kind, items) {
        super(items);
        this.kind = kind;
        this.items = kind === 'set' ? withoutRepeats(items).sort(setOrder) : items;
    }
}
/** The values of a map share one type; those of an object need not. */
class Mapping extends Collection {
    kind;
    entries;
    constructor(kind, entries) {
        super(entries.values());
        this.kind = kind;
        this.entries = entries;
    }
}
function checkCount(count) {
    if (count > hclLimits.values)
        throw new limits/* LimitError */.oC(`the data passes the limit of ${hclLimits.values} values`);
}
function checkLength(length) {
    if (length > hclLimits.characters)
        throw new limits/* LimitError */.oC(`a string passes the limit of ${hclLimits.characters / 2 ** 20} MiB`);
}
/** Every string in HCL is in Unicode's composed form. */
function concatenate(parts, separator = '') {
    checkLength(parts.reduce((length, part) => length + part.length + separator.length, 0));
    return parts.join(separator).normalize();
}
function typeName(value) {
    if (value === null)
        return 'null';
    if (value instanceof rational/* Rational */.P)
        return 'number';
    return typeof value === 'object' ? value.kind : typeof value === 'boolean' ? 'bool' : 'string';
}
function mismatch(wanted, value) {
    return new user_error/* UserError */.yo(`expected ${wanted}, got ${typeName(value)}`);
}
function asString(value) {
    if (typeof value === 'string' || typeof value === 'boolean')
        return String(value);
    if (value instanceof rational/* Rational */.P)
        return numberText(value);
    throw mismatch('a string', value);
}
function asNumber(value) {
    const number = typeof value === 'string' ? parseNumber(value) : value;
    if (number instanceof rational/* Rational */.P)
        return number;
    throw mismatch('a number', value);
}
function asWhole(value) {
    const number = asNumber(value);
    if (!number.isInteger)
        throw new user_error/* UserError */.yo('expected a whole number');
    return number.numerator;
}
function asInt(value) {
    const whole = asWhole(value);
    if (whole !== BigInt.asIntN(64, whole))
        throw new user_error/* UserError */.yo('the number is too large');
    return Number(whole);
}
function asBoolean(value) {
    if (value === true || value === 'true' || value === '1')
        return true;
    if (value === false || value === 'false' || value === '0')
        return false;
    throw mismatch('a bool', value);
}
function asSequence(value) {
    if (value instanceof Sequence)
        return value;
    throw mismatch('a list', value);
}
/** A list or a tuple. */
function asOrdered(value) {
    if (value instanceof Sequence && value.kind !== 'set')
        return value;
    throw mismatch('a list or a tuple', value);
}
function asMapping(value) {
    if (value instanceof Mapping)
        return value;
    throw mismatch('a map or an object', value);
}
/** Keys and values, in the order in which `for` visits them. */
function entriesOf(value) {
    if (value instanceof Mapping)
        return (0,bytes/* sortedEntries */.CA)(value.entries);
    if (!(value instanceof Sequence))
        throw mismatch('a collection', value);
    return value.items.map((item, index) => [value.kind === 'set' ? item : integer(index), item]);
}
/** The same text for equal values, and only for those. A list never equals a tuple. */
function identity(value) {
    if (value instanceof Sequence)
        return `${value.kind}[${value.items.map((item) => `${identity(item)};`).join('')}]`;
    if (value instanceof Mapping) {
        return `${value.kind}{${(0,bytes/* sortedEntries */.CA)(value.entries)
            .map(([key, item]) => `${identity(key)}:${identity(item)};`)
            .join('')}}`;
    }
    return value instanceof rational/* Rational */.P ? numberText(value) : JSON.stringify(value);
}
function withoutRepeats(items) {
    return [...new Map(items.map((item) => [identity(item), item])).values()];
}
function setOrder(a, b) {
    if (a === null || b === null)
        return Number(a === null) - Number(b === null);
    if (a instanceof rational/* Rational */.P && b instanceof rational/* Rational */.P)
        return a.compare(b);
    return typeof a === 'string' && typeof b === 'string' ? (0,bytes/* compareBytes */.Xo)(a, b) : (0,bytes/* compareBytes */.Xo)(identity(a), identity(b));
}

;// CONCATENATED MODULE: ./lib/lang/hcl/unify.js



/** Converts the values to one common type, as a conditional and a list demand. A null fits any type. */
function unify(values) {
    const present = values.filter((value) => value !== null);
    const converted = unifyPresent(present).values();
    return values.map((value) => (value === null ? null : (converted.next().value ?? null)));
}
/** Undefined where there is no common type. */
function tryUnify(values) {
    try {
        return unify(values);
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            return undefined;
        throw error;
    }
}
/** Converts a value to the type of `model`. */
function convertLike(model, value) {
    if (typeName(model) === 'number')
        return asNumber(value);
    return typeof model === 'boolean' ? asBoolean(value) : (unify([value, model])[0] ?? null);
}
/** The items of any sequence, converted to one type. */
function listItems(value) {
    return unify(asSequence(value).items);
}
function unifyPresent(values) {
    if (values.length < 2)
        return values;
    if (values.every((value) => value instanceof Sequence))
        return unifySequences(values);
    if (values.every((value) => value instanceof Mapping))
        return unifyMappings(values);
    const types = new Set(values.map(typeName));
    if (types.size === 1)
        return values;
    if (types.has('string') && [...types].every((type) => ['string', 'number', 'bool'].includes(type)))
        return values.map(asString);
    throw new user_error/* UserError */.yo(`these values need one common type, but are ${[...types].join(' and ')}`);
}
function unifySequences(sequences) {
    const model = sequences[0]?.items ?? [];
    if (sequences.every(({ kind, items }) => kind === 'tuple' && items.length === model.length)) {
        const columns = model.map((_, at) => unify(sequences.map(({ items }) => items[at] ?? null)));
        return sequences.map((_, row) => new Sequence('tuple', columns.map((column) => column[row] ?? null)));
    }
    const kinds = new Set(sequences.map(({ kind }) => kind));
    const all = unify(sequences.flatMap(({ items }) => items)).values();
    const kind = kinds.has('set') && !kinds.has('list') ? 'set' : 'list';
    return sequences.map(({ items }) => new Sequence(kind, items.map(() => all.next().value ?? null)));
}
function unifyMappings(mappings) {
    const keys = [...(mappings[0]?.entries.keys() ?? [])];
    const hasSameKeys = ({ kind, entries }) => kind === 'object' && entries.size === keys.length && keys.every((key) => entries.has(key));
    if (mappings.every(hasSameKeys)) {
        const columns = new Map(keys.map((key) => [key, unify(mappings.map(({ entries }) => entries.get(key) ?? null))]));
        return mappings.map((mapping, row) => withValues(mapping, 'object', (key) => columns.get(key)?.[row]));
    }
    const all = unify(mappings.flatMap(({ entries }) => [...entries.values()])).values();
    return mappings.map((mapping) => withValues(mapping, 'map', () => all.next().value));
}
function withValues({ entries }, kind, valueFor) {
    const converted = new Map([...entries.keys()].map((key) => [key, valueFor(key) ?? null]));
    (0,origins/* copyAllOrigins */.M6)(entries, converted);
    return new Mapping(kind, converted);
}

;// CONCATENATED MODULE: ./lib/lang/hcl/functions/signature.js
const anything = (value) => value;
function convertAll(converters, args) {
    return converters.map((convert, index) => convert(args[index] ?? null));
}
/** Declares a function by the conversion that each argument goes through. */
function fn(converters, body) {
    return { arity: converters.length, takesMore: false, run: (args) => body(...convertAll(converters, args)) };
}
function variadic(converters, rest, body) {
    const arity = converters.length;
    return {
        arity,
        takesMore: true,
        run: (args) => body(...convertAll(converters, args), args.slice(arity).map((arg) => rest(arg))),
    };
}

;// CONCATENATED MODULE: ./lib/lang/hcl/functions/collections.js







function notNull(value) {
    if (value === null)
        throw mismatch('a value', value);
    return value;
}
function found(value, problem) {
    if (value === undefined)
        throw new user_error/* UserError */.yo(problem);
    return value;
}
/** A tuple stays a tuple; a list or a set gives a list. */
function like(model, items) {
    return new Sequence(model.kind === 'tuple' ? 'tuple' : 'list', items);
}
function concat(first, rest) {
    const all = [first, ...rest];
    const items = all.flatMap((sequence) => sequence.items);
    const unified = all.every(({ kind }) => kind === 'list') ? tryUnify(items) : undefined;
    return unified ? new Sequence('list', unified) : new Sequence('tuple', items);
}
function chunk(items, size) {
    if (size < 0)
        throw new user_error/* UserError */.yo('the size is negative');
    const step = size || items.length;
    const length = items.length && Math.ceil(items.length / step);
    return new Sequence('list', Array.from({ length }, (_, at) => new Sequence('list', items.slice(at * step, (at + 1) * step))));
}
function flatten(value) {
    return value instanceof Sequence ? value.items.flatMap(flatten) : [value];
}
function slice(sequence, start, end) {
    const { items } = sequence;
    if (start < 0 || start > end || end > items.length)
        throw new user_error/* UserError */.yo(`the bounds do not fit ${items.length} items`);
    return like(sequence, items.slice(start, end));
}
function lookup({ kind, entries }, key, fallback) {
    const converted = kind === 'map' ? convertLike([...entries.values()][0] ?? null, fallback) : fallback;
    return (entries.has(key) ? entries.get(key) : converted) ?? null;
}
function merge(values) {
    const mappings = values.filter((value) => value !== null).map(asMapping);
    const merged = new Map();
    for (const { entries } of mappings) {
        for (const [key, value] of entries) {
            merged.set(key, value);
            (0,origins/* copyOrigin */.Kr)(entries, key, merged);
        }
    }
    return new Mapping(mappings.length > 0 && mappings.every(({ kind }) => kind === 'map') ? 'map' : 'object', merged);
}
function zipmap(keys, { kind, items }) {
    if (keys.items.length !== items.length)
        throw new user_error/* UserError */.yo('there must be as many keys as values');
    return new Mapping(kind === 'list' ? 'map' : 'object', new Map(keys.items.map((key, at) => [asString(key), items[at] ?? null])));
}
function collections_length(value) {
    if (value instanceof Mapping && value.kind === 'map')
        return integer(value.entries.size);
    if (value instanceof Sequence)
        return integer(value.items.length);
    const hint = typeof value === 'string' ? 'use strlen' : value instanceof Mapping ? 'use length(keys(...))' : undefined;
    throw new user_error/* UserError */.yo(mismatch('a list, a map or a tuple', value).message, { hint });
}
function partsOf(part) {
    return fn([asMapping], ({ kind, entries }) => new Sequence(kind === 'map' ? 'list' : 'tuple', (0,bytes/* sortedEntries */.CA)(entries).map((entry) => entry[part])));
}
const collectionFunctions = {
    chunklist: fn([listItems, asInt], chunk),
    coalesce: variadic([], anything, (values) => found((values.includes(null) ? (tryUnify(values) ?? values) : unify(values)).find((value) => value !== null), 'every argument is null')),
    coalescelist: variadic([], asOrdered, (lists) => {
        return found(lists.find(({ items }) => items.length > 0), 'every argument is empty');
    }),
    compact: fn([asSequence], ({ items }) => new Sequence('list', items.filter((item) => item !== null && item !== '').map(asString))),
    concat: variadic([asOrdered], asOrdered, concat),
    contains: fn([asSequence, notNull], ({ items }, wanted) => items.map(identity).includes(identity(wanted))),
    distinct: fn([listItems], (items) => new Sequence('list', withoutRepeats(items))),
    element: fn([asOrdered, asInt], ({ items }, index) => found(items.at(index % items.length), 'the list is empty')),
    flatten: fn([asSequence], (sequence) => new Sequence('tuple', flatten(sequence))),
    keys: partsOf(0),
    values: partsOf(1),
    length: fn([anything], collections_length),
    lookup: fn([asMapping, asString, notNull], lookup),
    merge: variadic([], anything, merge),
    reverselist: fn([asSequence], (sequence) => like(sequence, sequence.items.toReversed())),
    slice: fn([asOrdered, asInt, asInt], slice),
    zipmap: fn([asSequence, asOrdered], zipmap),
};

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/lang/values/json.js
var json = __webpack_require__(51093);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var values_value = __webpack_require__(94626);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/lang/yaml/scalar.js
var scalar = __webpack_require__(27160);
// EXTERNAL MODULE: ./lib/lang/go/duration.js
var go_duration = __webpack_require__(75415);
// EXTERNAL MODULE: ./lib/lang/template/time/layout.js
var time_layout = __webpack_require__(3899);
// EXTERNAL MODULE: ./lib/lang/template/time/methods.js
var methods = __webpack_require__(419);
// EXTERNAL MODULE: ./lib/lang/values/calendar.js
var calendar = __webpack_require__(52321);
;// CONCATENATED MODULE: ./lib/lang/hcl/functions/times.js







const rfc3339 = /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(Z|[-+](?:[01]\d|2[0-3]):[0-5]\d)$/;
/** HCL's date verbs as Go layouts. */
const layouts = {
    YY: '06',
    YYYY: '2006',
    M: '1',
    MM: '01',
    MMM: 'Jan',
    MMMM: 'January',
    D: '2',
    DD: '02',
    EEE: 'Mon',
    EEEE: 'Monday',
    hh: '15',
    H: '3',
    HH: '03',
    AA: 'PM',
    aa: 'pm',
    m: '4',
    mm: '04',
    s: '5',
    ss: '05',
    Z: 'Z07:00',
    ZZZ: 'MST',
    ZZZZ: '-0700',
    ZZZZZ: '-07:00',
};
function asTime(value) {
    const time = (0,calendar/* timestampFromMatch */.uo)(rfc3339.exec(asString(value)));
    if (!time)
        throw new user_error/* UserError */.yo('expected a time such as "2006-01-02T15:04:05Z"');
    return time;
}
function formatSeconds(time) {
    return (0,time_layout/* formatTime */.f)(time, '2006-01-02T15:04:05Z07:00');
}
function formatDate(format, time) {
    return format.replace(/''|'((?:[^']|'')*)'|([a-zA-Z])\2*|'/g, (found, quoted) => {
        if (found === "''")
            return "'";
        if (quoted !== undefined)
            return quoted.replaceAll("''", "'");
        if (found === 'h')
            return String(Number((0,time_layout/* formatTime */.f)(time, '15')));
        const layout = layouts[found];
        if (!layout)
            throw new user_error/* UserError */.yo(`${found} is not a date verb`, { hint: 'put literal text between single quotes' });
        return (0,time_layout/* formatTime */.f)(time, layout);
    });
}
const timeFunctions = {
    formatdate: fn([asString, asTime], formatDate),
    timeadd: fn([asTime, asString], (time, text) => {
        const duration = (0,go_duration/* parseDuration */.E)(text);
        if (duration === undefined)
            throw new user_error/* UserError */.yo('expected a duration such as "1h30m"');
        return formatSeconds((0,methods/* addTo */.DN)(time, duration));
    }),
};

;// CONCATENATED MODULE: ./lib/lang/hcl/functions/encodings.js













function jsonText(value) {
    if (value instanceof Sequence)
        return `[${value.items.map(jsonText).join(',')}]`;
    if (value instanceof Mapping)
        return `{${(0,bytes/* sortedEntries */.CA)(value.entries)
            .map(([key, item]) => `${(0,json/* quoteJson */.fp)(key)}:${jsonText(item)}`)
            .join(',')}}`;
    if (value instanceof rational/* Rational */.P)
        return numberText(value);
    return typeof value === 'string' ? (0,json/* quoteJson */.fp)(value) : String(value);
}
function fromValue(value) {
    if (Array.isArray(value))
        return new Sequence('tuple', value.map(fromValue));
    if (value instanceof Map)
        return new Mapping('object', new Map([...value].map(([key, item]) => [key.normalize(), fromValue(item)])));
    if (value instanceof values_value/* Timestamp */.D)
        return formatSeconds(value);
    if (typeof value === 'string')
        return value.normalize();
    return typeof value === 'bigint' ? integer(value) : typeof value === 'number' ? fromFloat(value) : value;
}
function forYaml(value) {
    if (value instanceof Sequence)
        return value.items.map(forYaml);
    if (value instanceof Mapping)
        return new Map((0,bytes/* sortedEntries */.CA)(value.entries).map(([key, item]) => [key, forYaml(item)]));
    if (!(value instanceof rational/* Rational */.P))
        return value;
    return value.isInteger ? value.numerator : value.toNumber();
}
function encodeYaml(value) {
    const floatText = (float) => numberText(fromFloat(float));
    const text = (0,emit/* toYaml */.f)(forYaml(value), 'v2', { keepOrder: true, quotesAll: true, floatText });
    const isBareScalar = value === null || typeof value === 'boolean' || value instanceof rational/* Rational */.P;
    return isBareScalar ? `${text}...\n` : text;
}
/** The text may be a secret, and has no lines of its own in any file. */
function decodeYaml(text) {
    try {
        const [document, extra] = (0,parse/* parseYamlNodes */.wZ)((0,source/* sourceOf */.vz)({ path: 'yamldecode', text, secret: true }), 'v2');
        if (!document || extra)
            throw new user_error/* UserError */.yo('the text must hold exactly one document');
        return fromNode(document);
    }
    catch (error) {
        throw error instanceof user_error/* UserError */.yo && error.origin ? new user_error/* UserError */.yo(error.message) : error;
    }
}
function fromNode(node) {
    if (node.kind === 'scalar')
        return node.style === 'block' ? asString(fromScalar(node) ?? '') : fromScalar(node);
    if (node.kind === 'sequence')
        return new Sequence('tuple', node.items.map(fromNode));
    return new Mapping('object', new Map(node.entries.map(({ key, value }) => [asString(fromScalar(key)), fromNode(value)])));
}
/** HCL has its own idea of YAML's numbers: `0777` is decimal, and `1_000` and `0b1` are strings. */
function fromScalar({ text, style, tag }) {
    if (tag && !/^!!(str|binary|bool|int|float|null|timestamp)$/.test(tag))
        throw new user_error/* UserError */.yo(`the tag ${tag} is not supported`);
    if (style === 'quoted' || tag === '!!str' || tag === '!!binary')
        return text.normalize();
    const number = parseNumber(text);
    if (number)
        return number;
    const value = (0,scalar/* resolvePlain */.Rg)(text, 'v2');
    const isForeignNumber = typeof value === 'bigint' ? !/^0[ox][\da-fA-F]+$/.test(text) : typeof value === 'number' && /\d/.test(text);
    return isForeignNumber && !tag ? text : fromValue(value);
}
function csvRows(text) {
    const rows = [];
    const body = text.replaceAll('\r\n', '\n');
    const cell = /(?:"([^"]*(?:""[^"]*)*)"|([^",\n]*))(,|\n|$)/y;
    for (let row = []; cell.lastIndex < body.length || row.length > 0;) {
        const [whole, quoted, bare = '', ending] = cell.exec(body) ?? [];
        if (whole === undefined)
            throw new user_error/* UserError */.yo(`row ${rows.length + 1} has a misplaced quote`);
        if (whole === '\n' && row.length === 0)
            continue;
        row.push(quoted?.replaceAll('""', '"') ?? bare);
        if (ending === ',')
            continue;
        rows.push(row);
        row = [];
    }
    return rows;
}
function decodeCsv(text) {
    const [names, ...rows] = csvRows(text);
    if (!names)
        throw new user_error/* UserError */.yo('the header line is missing');
    if (new Set(names).size < names.length)
        throw new user_error/* UserError */.yo('two columns have the same name');
    if (rows.some((row) => row.length !== names.length))
        throw new user_error/* UserError */.yo('a row has the wrong number of fields');
    return new Sequence('list', rows.map((row) => new Mapping('object', new Map(names.map((name, at) => [name, row[at] ?? ''])))));
}
const encodingFunctions = {
    jsonencode: fn([anything], jsonText),
    jsondecode: fn([asString], (text) => fromValue((0,json/* parseJson */.qF)(text, { integers: true }))),
    yamlencode: fn([anything], encodeYaml),
    yamldecode: fn([asString], decodeYaml),
    csvdecode: fn([asString], decodeCsv),
};

// EXTERNAL MODULE: ./lib/lang/template/print/scalars.js
var scalars = __webpack_require__(82478);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/lang/values/regex.js
var regex = __webpack_require__(41452);
// EXTERNAL MODULE: ./lib/lang/values/text.js
var values_text = __webpack_require__(81116);
;// CONCATENATED MODULE: ./lib/lang/hcl/functions/strings.js








const segmenter = (0,once/* lazy */.R)(() => new Intl.Segmenter());
/** What a reader takes for single characters: a flag or a letter with its accents is one. */
function graphemes(text) {
    return /^[ -~\n\t]*$/.test(text) ? [...text] : Array.from(segmenter().segment(text), ({ segment }) => segment);
}
function asStrings(value) {
    return asSequence(value).items.map(asString);
}
function substring(text, offset, length) {
    const rest = graphemes(text).slice(offset);
    // HCL forgets a length of zero when the offset counts from the end.
    return (length < 0 || (length === 0 && offset < 0) ? rest : rest.slice(0, length)).join('');
}
function indent(spaces, text) {
    if (spaces < 0)
        throw new user_error/* UserError */.yo('the count is negative');
    checkLength(spaces);
    return concatenate(text.split('\n'), `\n${' '.repeat(spaces)}`);
}
function chomp(text) {
    let end = text.length;
    while (text[end - 1] === '\n' || text[end - 1] === '\r')
        end--;
    return text.slice(0, end);
}
/** A match is a string, a tuple of its groups, or an object of its named groups. */
function findMatches(expression, text, limit) {
    const pattern = regex/* Pattern */.z.compile(expression);
    const names = [...pattern.groupNumbers];
    if (names.length > 0 && names.length < pattern.groupCount)
        throw new user_error/* UserError */.yo('a pattern cannot mix named and unnamed groups');
    return pattern.findAll(text, limit).map(({ groups }) => {
        if (names.length > 0)
            return new Mapping('object', new Map(names.map(([name, number]) => [name, groups[number] ?? null])));
        return groups.length > 1 ? new Sequence('tuple', groups.slice(1)) : (groups[0] ?? null);
    });
}
const stringFunctions = {
    upper: fn([asString], values_text/* toUpper */.s5),
    lower: fn([asString], values_text/* toLower */.jp),
    title: fn([asString], values_text/* toTitle */.wy),
    chomp: fn([asString], chomp),
    trim: fn([asString, asString], values_text/* trimCharacters */.Bk),
    trimprefix: fn([asString, asString], values_text/* trimPrefix */.Jo),
    trimsuffix: fn([asString, asString], values_text/* trimSuffix */.sP),
    trimspace: fn([asString], values_text/* trimSpace */.Pd),
    indent: fn([asInt, asString], indent),
    strlen: fn([asString], (text) => integer(graphemes(text).length)),
    strrev: fn([asString], (text) => graphemes(text).reverse().join('')),
    substr: fn([asString, asInt, asInt], substring),
    split: fn([asString, asString], (separator, text) => new Sequence('list', (0,values_text/* splitText */.Ad)(text, separator))),
    join: variadic([asString, asStrings], asStrings, (separator, first, rest) => concatenate([first, ...rest].flat(), separator)),
    sort: fn([asStrings], (strings) => new Sequence('list', strings.sort(bytes/* compareBytes */.Xo))),
    regex: fn([asString, asString], (expression, text) => {
        const [match] = findMatches(expression, text, 1);
        if (match === undefined)
            throw new user_error/* UserError */.yo('the pattern matches no part of the string');
        return match;
    }),
    regexall: fn([asString, asString], (expression, text) => new Sequence('list', findMatches(expression, text, -1))),
};

;// CONCATENATED MODULE: ./lib/lang/hcl/functions/format.js










const directive = /%(?:%|([-+# 0]*)([1-9]\d*)?(?:\.(\d*))?(?:\[([1-9]\d*)\])?([a-zA-Z]))?/g;
const mostDecimals = 10_000;
function format(template, args) {
    let [next, used, length] = [0, 0, 0];
    const text = template.replace(directive, (found, flags = '', width, precision, index, letter) => {
        if (found === '%%')
            return '%';
        if (!letter)
            throw new user_error/* UserError */.yo('the format has a "%" with no valid verb');
        next = index ? Number(index) : next + 1;
        used = Math.max(used, next);
        const value = args[next - 1];
        if (value === undefined)
            throw new user_error/* UserError */.yo(`there is no argument for ${found}`);
        const layout = {
            flags,
            width: Number(width ?? 0),
            precision: precision === undefined ? undefined : Number(precision),
        };
        if ((layout.precision ?? 0) > mostDecimals)
            throw new user_error/* UserError */.yo(`the precision passes the limit of ${mostDecimals}`);
        checkLength(length + layout.width);
        const piece = formatOne(value, letter, layout);
        length += piece.length;
        return piece;
    });
    if (used < args.length)
        throw new user_error/* UserError */.yo('there are more arguments than verbs');
    return text;
}
function formatOne(value, letter, layout) {
    if (letter === 'v')
        return padText(layout.flags.includes('#') ? jsonText(value) : naturalText(value), layout);
    if (value === null)
        throw mismatch(`a value for %${letter}`, value);
    if (letter === 't')
        return String(asBoolean(value));
    if ('bdoxX'.includes(letter))
        return (0,scalars/* formatInteger */.Sm)(asWhole(value), { ...layout, letter }) ?? '';
    if ('eEfgG'.includes(letter))
        return formatDecimal(asNumber(value), letter, layout);
    if (letter !== 's' && letter !== 'q')
        throw new user_error/* UserError */.yo(`%${letter} is not a verb`);
    const text = layout.precision ? graphemes(asString(value)).slice(0, layout.precision).join('') : asString(value);
    return padText(letter === 'q' ? (0,json/* quoteJson */.fp)(text) : text, layout);
}
function naturalText(value) {
    if (value instanceof rational/* Rational */.P)
        return formatDecimal(value, 'g', { flags: '' });
    return typeof value === 'string' ? value : jsonText(value);
}
function formatDecimal(number, letter, layout) {
    const digits = (0,number_format/* formatMagnitude */.qU)(number, letter.toLowerCase(), layout.precision, shortestDecimal(number));
    return (0,number_format/* padSigned */.GR)((0,number_format/* signOf */.rL)(number.sign < 0, layout), letter === letter.toUpperCase() ? digits.toUpperCase() : digits, layout);
}
function padText(text, layout) {
    const filling = (layout.flags.includes('0') ? '0' : ' ').repeat(layout.width ? Math.max(layout.width - graphemes(text).length, 0) : 0);
    return layout.flags.includes('-') ? text + filling : filling + text;
}
/** Lists advance together; any other argument is repeated. */
function formatList(template, args) {
    const [length = 1, other] = new Set(args.flatMap((arg) => (arg instanceof Sequence ? [arg.items.length] : [])));
    if (other !== undefined)
        throw new user_error/* UserError */.yo('the lists differ in length');
    const row = (index) => args.map((arg) => (arg instanceof Sequence ? (arg.items[index] ?? null) : arg));
    return new Sequence('list', Array.from({ length }, (_, index) => format(template, row(index))));
}
const formatFunctions = {
    format: variadic([asString], anything, format),
    formatlist: variadic([asString], anything, formatList),
};

// EXTERNAL MODULE: ./lib/lang/go/ip-address.js
var ip_address = __webpack_require__(3019);
;// CONCATENATED MODULE: ./lib/lang/hcl/functions/networks.js




function sizeOf({ bits, prefix }) {
    return 1n << BigInt(bits - prefix);
}
function asNetwork(value) {
    const [, text = '', length] = /^(.+)\/(\d+)$/.exec(asString(value)) ?? [];
    const address = (0,ip_address/* parseIpAddress */.D_)(text);
    const prefix = Number(length);
    if (!address || prefix > address.bits)
        throw new user_error/* UserError */.yo('expected a network such as "10.0.0.0/16"');
    const { bits } = address;
    return { bits, prefix, first: address.value - (address.value % sizeOf({ bits, prefix })) };
}
function addressIn(network, offset) {
    if (offset < 0n || offset >= sizeOf(network))
        throw new user_error/* UserError */.yo(`a prefix of ${network.prefix} bits has no room for that`);
    return (0,ip_address/* formatIpAddress */.bl)({ bits: network.bits, value: network.first + offset });
}
function extended({ bits, prefix }, newBits) {
    if (newBits < 0 || prefix + newBits > bits)
        throw new user_error/* UserError */.yo(`a prefix of ${prefix} bits cannot grow by ${newBits}`);
    return { bits, prefix: prefix + newBits };
}
/** One after another, each aligned to its own size. */
function consecutiveSubnets(network, extensions) {
    let used = 0n;
    const subnets = extensions.map((newBits) => {
        if (newBits < 1 || newBits > 32)
            throw new user_error/* UserError */.yo('a prefix must grow by 1 to 32 bits');
        const subnet = extended(network, newBits);
        const size = sizeOf(subnet);
        const offset = ((used + size - 1n) / size) * size;
        used = offset + size;
        return `${addressIn(network, offset)}/${subnet.prefix}`;
    });
    return new Sequence('list', subnets);
}
const networkFunctions = {
    cidrhost: fn([asNetwork, asWhole], (network, host) => addressIn(network, host < 0n ? sizeOf(network) + host : host)),
    cidrnetmask: fn([asNetwork], (network) => (0,ip_address/* formatIpAddress */.bl)({ bits: network.bits, value: (1n << BigInt(network.bits)) - sizeOf(network) })),
    cidrsubnet: fn([asNetwork, asInt, asWhole], (network, newBits, number) => {
        const subnet = extended(network, newBits);
        return `${addressIn(network, number * sizeOf(subnet))}/${subnet.prefix}`;
    }),
    cidrsubnets: variadic([asNetwork], asInt, consecutiveSubnets),
};

;// CONCATENATED MODULE: ./lib/lang/hcl/functions/numbers.js




const digitOrder = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const longestRange = 1024;
function roundToward(direction) {
    return fn([asNumber], (number) => {
        const movesOn = !number.isInteger && number.sign === direction;
        return integer(number.truncated() + BigInt(movesOn ? direction : 0));
    });
}
function extreme(direction) {
    return variadic([asNumber], asNumber, (first, rest) => rest.reduce((best, one) => (one.compare(best) === direction ? one : best), first));
}
function parseInteger(text, base) {
    if (typeof text !== 'string')
        throw mismatch('a string', text);
    if (base < 2 || base > digitOrder.length)
        throw new user_error/* UserError */.yo(`the base must be from 2 to ${digitOrder.length}`);
    const digits = [...(base <= 36 ? text.toLowerCase() : text).replace(/^[-+]/, '')].map((digit) => digitOrder.indexOf(digit));
    if (digits.length === 0 || digits.length > longestRange || digits.some((digit) => digit < 0 || digit >= base)) {
        throw new user_error/* UserError */.yo(`the text is not an integer in base ${base}`);
    }
    const magnitude = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
    return integer(text.startsWith('-') ? -magnitude : magnitude);
}
function range(first, [second, third, ...extra]) {
    if (extra.length > 0)
        throw new user_error/* UserError */.yo('wrong number of arguments: wants 1 to 3');
    const [start, end] = second ? [first, second] : [integer(0), first];
    const step = third ?? integer(end.compare(start) < 0 ? -1 : 1);
    const direction = step.sign < 0 ? -1 : 1;
    if (start.compare(end) === direction)
        throw new user_error/* UserError */.yo('the step leads away from the end');
    const numbers = [];
    for (let at = start; end.compare(at) === direction; at = toPrecision(at.plus(step))) {
        if (numbers.push(at) > longestRange)
            throw new user_error/* UserError */.yo(`a range may hold at most ${longestRange} numbers`);
    }
    return new Sequence('list', numbers);
}
const numberFunctions = {
    abs: fn([asNumber], (number) => number.magnitude()),
    ceil: roundToward(1),
    floor: roundToward(-1),
    int: fn([asNumber], (number) => integer(number.truncated())),
    signum: fn([asInt], (number) => integer(Math.sign(number))),
    log: fn([asNumber, asNumber], (number, base) => fromFloat(Math.log(number.toNumber()) / Math.log(base.toNumber()))),
    pow: fn([asNumber, asNumber], (number, power) => fromFloat(number.toNumber() ** power.toNumber())),
    max: extreme(1),
    min: extreme(-1),
    parseint: fn([anything, asInt], parseInteger),
    range: variadic([asNumber], asNumber, range),
};

;// CONCATENATED MODULE: ./lib/lang/hcl/functions/sets.js



function asSet(value) {
    return new Sequence('set', listItems(value));
}
function combine(sets, step) {
    return new Sequence('set', unify(sets)
        .map((set) => asSequence(set).items)
        .reduce(step));
}
function keeping(isShared) {
    return (items, others) => {
        const known = new Set(others.map(identity));
        return items.filter((item) => known.has(identity(item)) === isShared);
    };
}
function product(first, second, rest) {
    const factors = [first, second, ...rest];
    checkCount(factors.reduce((count, { items }) => count * items.length, factors.length));
    const rows = factors
        .map(listItems)
        .reduce((done, items) => done.flatMap((row) => items.map((item) => [...row, item])), [[]]);
    return new Sequence(factors.some(({ kind }) => kind === 'set') ? 'set' : 'list', rows.map((row) => new Sequence('tuple', row)));
}
const setFunctions = {
    setunion: variadic([asSet], asSet, (first, rest) => combine([first, ...rest], (a, b) => [...a, ...b])),
    setintersection: variadic([asSet], asSet, (first, rest) => combine([first, ...rest], keeping(true))),
    setsubtract: fn([asSet, asSet], (a, b) => combine([a, b], keeping(false))),
    setproduct: variadic([asSequence, asSequence], asSequence, product),
};

;// CONCATENATED MODULE: ./lib/lang/hcl/functions/all.js










const functions = {
    ...collectionFunctions,
    ...encodingFunctions,
    ...formatFunctions,
    ...networkFunctions,
    ...numberFunctions,
    ...setFunctions,
    ...stringFunctions,
    ...timeFunctions,
};
/** `try` and `can` live in the evaluator, since they take their arguments unevaluated. */
const functionNames = [...Object.keys(functions), 'try', 'can'];
function callFunction(name, args) {
    const callee = functions[name];
    if (!callee)
        throw new user_error/* UserError */.yo('wrong arguments');
    const { arity, takesMore } = callee;
    if (args.length < arity || (args.length > arity && !takesMore)) {
        throw new user_error/* UserError */.yo(`wrong number of arguments: wants ${takesMore ? 'at least ' : ''}${arity}, got ${args.length}`);
    }
    const result = callee.run(args);
    if (typeof result !== 'string')
        return result;
    checkLength(result.length);
    return result.normalize();
}

;// CONCATENATED MODULE: ./lib/lang/hcl/operators.js





const onNumbers = {
    '+': (a, b) => a.plus(b),
    '-': (a, b) => a.minus(b),
    '*': (a, b) => a.times(b),
    '/': (a, b) => {
        if (b.sign === 0)
            throw new user_error/* UserError */.yo('division by zero');
        return a.over(b);
    },
    '%': (a, b) => (b.sign === 0 ? a : a.minus(toPrecision(b.times(new rational/* Rational */.P(toPrecision(a.over(b)).truncated()))))),
    '<': (a, b) => a.compare(b) < 0,
    '<=': (a, b) => a.compare(b) <= 0,
    '>': (a, b) => a.compare(b) > 0,
    '>=': (a, b) => a.compare(b) >= 0,
};
/** Every binary operator but `&&` and `||`. */
function applyOperator(operator, left, right) {
    const operate = onNumbers[operator];
    if (!operate)
        return (identity(left) === identity(right)) === (operator === '==');
    const result = operate(asNumber(left), asNumber(right));
    return typeof result === 'boolean' ? result : toPrecision(result);
}
function attributeOf(value, name) {
    if (!(value instanceof Mapping))
        throw mismatch(`an object with the attribute "${name}"`, value);
    const found = value.entries.get(name);
    if (found === undefined)
        throw new user_error/* UserError */.yo(`there is no attribute named "${name}"`, { hint: (0,suggest/* suggest */.Z)(name, value.entries.keys()) });
    return found;
}
function itemOf(value, key) {
    if (value instanceof Mapping)
        return attributeOf(value, asString(key));
    const { items } = asOrdered(value);
    const found = items[Number(asWhole(key))];
    if (found === undefined)
        throw new user_error/* UserError */.yo(`the index is out of range for ${items.length} items`);
    return found;
}

;// CONCATENATED MODULE: ./lib/lang/hcl/evaluate.js








/** Evaluates the expressions of one file. */
class Evaluator {
    #source;
    #resourceGuard;
    #steps = 0;
    #depth = 0;
    constructor(source, resourceGuard) {
        this.#resourceGuard = resourceGuard;
        this.#source = source;
    }
    evaluate(expression, scope) {
        try {
            (0,limits/* checkNesting */.n6)(++this.#depth);
            if (++this.#steps > hclLimits.steps)
                throw new limits/* LimitError */.oC(`the file passes the limit of ${hclLimits.steps} steps`);
            this.#resourceGuard.check();
            return this.#compute(expression, scope);
        }
        catch (thrown) {
            const error = (0,limits/* asLimitError */.uF)(thrown);
            if (!(error instanceof user_error/* UserError */.yo) || error.origin)
                throw error;
            const message = expression.kind === 'call' ? `${expression.name}: ${error.message}` : error.message;
            const Kind = error instanceof limits/* LimitError */.oC ? limits/* LimitError */.oC : user_error/* UserError */.yo;
            throw new Kind(message, { origin: this.#source.originAt(expression.offset), hint: error.hint });
        }
        finally {
            this.#depth--;
        }
    }
    #compute(node, scope) {
        const evaluate = (inner) => this.evaluate(inner, scope);
        switch (node.kind) {
            case 'constant':
                return node.value;
            case 'variable':
                return variableNamed(node.name, scope);
            case 'tuple':
                return new Sequence('tuple', node.items.map(evaluate));
            case 'object':
                return this.#object(node, scope);
            case 'template':
                return concatenate(node.parts.map((part) => asString(evaluate(part))));
            case 'unary':
                return node.operator === '!' ? !asBoolean(evaluate(node.operand)) : asNumber(evaluate(node.operand)).negated();
            case 'binary':
                if (node.operator === '&&' || node.operator === '||')
                    return this.#logic(node, scope);
                return applyOperator(node.operator, evaluate(node.left), evaluate(node.right));
            case 'conditional':
                return this.#conditional(node, scope);
            case 'traversal':
                return this.#traverse(evaluate(node.start), node.steps, scope);
            case 'call':
                return this.#call(node, scope);
            case 'for':
                return this.#loop(node, scope);
        }
    }
    /** Returns an error instead of throwing it, unless it is a `LimitError`. */
    #attempt(expression, scope) {
        try {
            return this.evaluate(expression, scope);
        }
        catch (error) {
            if (error instanceof user_error/* UserError */.yo && !(error instanceof limits/* LimitError */.oC))
                return error;
            throw error;
        }
    }
    #object({ entries }, scope) {
        const map = new Map();
        for (const { key, value } of entries) {
            const name = asString(this.evaluate(key, scope));
            map.set(name, this.evaluate(value, scope));
            (0,origins/* setOrigin */.vB)(map, name, this.#source.originAt(key.offset), this.#source.originAt(value.offset));
        }
        return new Mapping('object', map);
    }
    /** Either side may settle the result, and then a failure of the other does not count. */
    #logic({ operator, left, right }, scope) {
        const settling = operator === '||';
        const sides = [left, right].map((side) => this.#attempt(side, scope));
        const truths = sides.map((side) => (side instanceof user_error/* UserError */.yo || side === null ? undefined : asBoolean(side)));
        if (truths.includes(settling))
            return settling;
        const values = sides.map(orThrow);
        // As in HCL, a null counts as false for `&&`, and is refused by `||`.
        return settling ? values.some(asBoolean) : truths.every(Boolean);
    }
    /** The branch that is not taken may fail. If it does not, it still affects the type of the result. */
    #conditional({ condition, ifTrue, ifFalse }, scope) {
        const [taken, other] = asBoolean(this.evaluate(condition, scope)) ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
        const [value, alternative] = [this.evaluate(taken, scope), this.#attempt(other, scope)];
        return unify([value, alternative instanceof user_error/* UserError */.yo ? null : alternative])[0] ?? null;
    }
    #traverse(start, steps, scope) {
        return steps.reduce((value, step) => {
            if (step.kind === 'attribute')
                return attributeOf(value, step.name);
            if (step.kind === 'index')
                return itemOf(value, this.evaluate(step.key, scope));
            const { kind, items } = value instanceof Sequence ? value : { kind: 'tuple', items: value === null ? [] : [value] };
            return new Sequence(kind === 'tuple' ? 'tuple' : 'list', items.map((item) => this.#traverse(item, step.steps, scope)));
        }, start);
    }
    #call({ name, args, spreadsLast }, scope) {
        if (name === 'try' && !spreadsLast)
            return this.#firstSuccess(args, scope);
        const [only] = args;
        if (name === 'can' && only && args.length === 1)
            return !(this.#attempt(only, scope) instanceof user_error/* UserError */.yo);
        if (!functionNames.includes(name))
            throw new user_error/* UserError */.yo('there is no such function', { hint: (0,suggest/* suggest */.Z)(name, functionNames) });
        const values = args.map((arg) => this.evaluate(arg, scope));
        return callFunction(name, spreadsLast ? [...values.slice(0, -1), ...asSequence(values.at(-1) ?? null).items] : values);
    }
    #firstSuccess(candidates, scope) {
        for (const candidate of candidates) {
            const value = this.#attempt(candidate, scope);
            if (!(value instanceof user_error/* UserError */.yo))
                return value;
        }
        throw new user_error/* UserError */.yo('no expression succeeded');
    }
    #loop(loop, scope) {
        const items = [];
        const groups = new Map();
        for (const [key, value] of entriesOf(this.evaluate(loop.collection, scope))) {
            const inner = (name) => (name === loop.valueName ? value : name === loop.keyName ? key : scope(name));
            if (loop.filter && !asBoolean(this.evaluate(loop.filter, inner)))
                continue;
            const name = loop.key && asString(this.evaluate(loop.key, inner));
            const group = name === undefined ? items : (groups.get(name) ?? []);
            if (name !== undefined)
                groups.set(name, group);
            if (group.push(this.evaluate(loop.value, inner)) > 1 && loop.yields === 'object') {
                throw new user_error/* UserError */.yo('two items give the same key', { hint: 'write "..." after the value to group them' });
            }
        }
        if (loop.yields === 'text')
            return concatenate(items.map(asString));
        if (loop.yields === 'tuple')
            return new Sequence('tuple', items);
        const finish = (group) => (loop.yields === 'groups' ? new Sequence('tuple', group) : (group[0] ?? null));
        return new Mapping('object', new Map([...groups].map(([name, group]) => [name, finish(group)])));
    }
}
function orThrow(outcome) {
    if (outcome instanceof user_error/* UserError */.yo)
        throw outcome;
    return outcome;
}
function variableNamed(name, scope) {
    const value = scope(name);
    if (value === undefined)
        throw new user_error/* UserError */.yo(`there is no variable named "${name}" here`);
    return value;
}

;// CONCATENATED MODULE: ./lib/lang/hcl/parse/scanner.js


const namePattern = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy;
const blank = /[ \t\ufeff]+|\/\*.*?\*\/|(?:#|\/\/)[^\n]*/sy;
const lineEnd = /\r?\n/y;
/** Characters that a web page or a chat adds to text that is copied from it. */
const pastedCharacters = [
    ['\u00a0', 'this is a no-break space (U+00A0): type a plain space'],
    ['\u201c', 'this is a curly quote: type a plain "'],
    ['```', 'remove the Markdown fence around the HCL'],
];
/** A reading position in HCL text. Whether a line end is mere white space depends on the brackets around it. */
class Scanner {
    text;
    position = 0;
    #source;
    #ignoresLineEnds = false;
    #depth = 0;
    constructor(source) {
        this.#source = source;
        this.text = source.text;
    }
    /** Consumes what a sticky pattern matches right here. */
    takeRaw(pattern) {
        pattern.lastIndex = this.position;
        const found = pattern.exec(this.text)?.[0];
        if (found !== undefined)
            this.position += found.length;
        return found;
    }
    /** Skips white space and comments, and gives the position of what follows. */
    skip() {
        while (this.takeRaw(blank) || (this.#ignoresLineEnds && this.takeRaw(lineEnd)))
            ;
        return this.position;
    }
    take(pattern) {
        this.skip();
        return this.takeRaw(pattern);
    }
    at(symbol) {
        return this.text.startsWith(symbol, this.skip());
    }
    accept(symbol) {
        const found = this.at(symbol);
        if (found)
            this.position += symbol.length;
        return found;
    }
    acceptWord(word) {
        const start = this.position;
        if (this.take(namePattern) === word)
            return true;
        this.position = start;
        return false;
    }
    /** One or more. */
    acceptLineEnds() {
        let found = false;
        while (this.take(lineEnd))
            found = true;
        return found;
    }
    expect(symbol) {
        if (!this.accept(symbol))
            this.fail(`expected "${symbol}"`);
    }
    name() {
        return this.take(namePattern) ?? this.fail('expected a name');
    }
    /** Parses one level deeper, where line ends may count differently. */
    nested(parse, ignoresLineEnds = this.#ignoresLineEnds) {
        if (++this.#depth > hclLimits.nesting)
            this.fail(`nesting passes the limit of ${hclLimits.nesting} levels`);
        const outer = this.#ignoresLineEnds;
        this.#ignoresLineEnds = ignoresLineEnds;
        const parsed = parse();
        this.#ignoresLineEnds = outer;
        this.#depth--;
        return parsed;
    }
    fail(problem, at = this.position, hint) {
        const pasted = pastedCharacters.find(([text]) => this.text.startsWith(text, at))?.[1];
        throw new user_error/* UserError */.yo(`invalid HCL: ${problem}`, { origin: this.#source.originAt(at), hint: pasted ?? hint });
    }
}

;// CONCATENATED MODULE: ./lib/lang/hcl/parse/strings.js


const quotedText = /(?:[^"\\\r\n$%]+|\$\$\{|%%\{|[$%](?!\{)|\\.)+/y;
const heredocLine = /(?:[^\n$%]+|\$\$\{|%%\{|[$%](?!\{))*\n?/y;
const loneWord = /(?<=\n)[ \t]*\S+[ \t]*(?=\r?\n)/y;
const strings_opener = /[$%]\{~?/y;
const closer = /~?\}/y;
const simpleEscapes = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };
/** After the opening quote. */
function readQuoted(scanner, reader) {
    const offset = scanner.position - 1;
    const literal = () => decodeEscapes(scanner, scanner.takeRaw(quotedText) ?? '');
    const pieces = readPieces(scanner, reader, offset, literal, () => scanner.takeRaw(/"/y) !== undefined);
    const [only] = pieces;
    // "${x}" is x itself, whatever its type.
    return pieces.length === 1 && only?.kind === 'value' ? only.expression : assemble(scanner, pieces, offset);
}
/** After the `<<`. */
function readHeredoc(scanner, reader) {
    const offset = scanner.position - 2;
    const dropsMargin = scanner.takeRaw(/-/y) !== undefined;
    const marker = scanner.takeRaw(namePattern);
    if (!marker || !scanner.takeRaw(/\r?\n/y)) {
        const hint = marker && scanner.takeRaw(/[ \t]+\r?\n/y) ? 'remove the white space at the end of this line' : undefined;
        scanner.fail('a heredoc starts with <<NAME and a line end', offset, hint);
    }
    const literal = () => (scanner.takeRaw(heredocLine) ?? '').replace(/([$%])\1\{/g, '$1{');
    const pieces = readPieces(scanner, reader, offset, literal, () => takeLastLine(scanner, marker));
    if (dropsMargin)
        dropMargin(pieces);
    return assemble(scanner, pieces, offset);
}
function takeLastLine(scanner, marker) {
    const start = scanner.position;
    if (scanner.takeRaw(loneWord)?.trim() === marker)
        return true;
    scanner.position = start;
    return false;
}
function decodeEscapes(scanner, written) {
    return written.replace(/\$\$\{|%%\{|\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g, (found, code, at) => {
        if (code === undefined)
            return found.slice(1);
        const point = Number.parseInt(code.slice(1), 16);
        if (point <= 0x10ffff && (point < 0xd800 || point > 0xdfff))
            return String.fromCodePoint(point);
        return (simpleEscapes[code] ??
            scanner.fail('unknown escape', scanner.position - written.length + at, 'double the backslash'));
    });
}
function readPieces(scanner, reader, start, literal, ends) {
    const pieces = [];
    for (let trimsNext = false; !ends();) {
        const offset = scanner.position;
        const opening = scanner.takeRaw(strings_opener);
        if (!opening) {
            const text = literal();
            if (scanner.position === offset)
                scanner.fail('this string is never closed', start);
            pieces.push({ kind: 'literal', offset, text: trimsNext ? text.slice(marginOf(text)) : text });
            trimsNext = false;
            continue;
        }
        const previous = pieces.at(-1);
        if (opening.endsWith('~') && previous?.kind === 'literal')
            previous.text = previous.text.trimEnd();
        trimsNext = scanner.nested(() => {
            pieces.push(opening.startsWith('$')
                ? { kind: 'value', offset, expression: reader.expression() }
                : readDirective(scanner, reader, offset));
            return (scanner.take(closer) ?? scanner.fail('expected "}"')) === '~}';
        }, true);
    }
    return pieces;
}
function readDirective(scanner, reader, offset) {
    const kind = scanner.name();
    if (kind === 'if')
        return { kind, offset, expression: reader.expression() };
    if (kind === 'for')
        return { kind, offset, head: reader.loopHead() };
    if (kind === 'endfor')
        reader.endLoop();
    if (kind === 'else' || kind === 'endif' || kind === 'endfor')
        return { kind, offset };
    return scanner.fail('a directive is one of if, else, endif, for and endfor', offset);
}
function marginOf(text) {
    let width = 0;
    while ((0,values_text/* isSpace */.xC)(text.charAt(width)))
        width++;
    return width;
}
function dropMargin(pieces) {
    const endsLine = (piece) => !piece || (piece.kind === 'literal' && piece.text.endsWith('\n'));
    const isEmptyLine = (piece) => piece.kind === 'literal' && endsLine(piece) && piece.text.trim() === '';
    const lineStarts = pieces.filter((piece, index) => endsLine(pieces[index - 1]) && !isEmptyLine(piece));
    const margin = lineStarts.reduce((least, piece) => Math.min(least, piece.kind === 'literal' ? marginOf(piece.text) : 0), Infinity);
    for (const piece of lineStarts)
        if (piece.kind === 'literal')
            piece.text = piece.text.slice(margin);
}
function assemble(scanner, pieces, start) {
    let next = 0;
    const accept = (kind) => pieces[next]?.kind === kind && ++next > 0;
    const run = (offset) => {
        const parts = [];
        for (let piece = pieces[next]; piece && !/^(else|end)/.test(piece.kind); piece = pieces[next]) {
            next++;
            const opening = piece;
            parts.push(scanner.nested(() => part(opening)));
        }
        return { kind: 'template', offset, parts };
    };
    const part = (piece) => {
        const { offset } = piece;
        if (piece.kind === 'literal')
            return { kind: 'constant', offset, value: piece.text };
        if (piece.kind === 'value')
            return piece.expression;
        const body = run(offset);
        const ifFalse = piece.kind === 'if' && accept('else') ? run(offset) : { kind: 'constant', offset, value: '' };
        if (piece.kind === 'if' && accept('endif'))
            return { kind: 'conditional', offset, condition: piece.expression, ifTrue: body, ifFalse };
        if (piece.kind === 'for' && accept('endfor'))
            return { kind: 'for', offset, ...piece.head, yields: 'text', value: body };
        return scanner.fail(`this directive has no %{ end${piece.kind} }`, offset);
    };
    const whole = run(start);
    const stray = pieces[next];
    return stray ? scanner.fail(`unexpected %{ ${stray.kind} }`, stray.offset) : whole;
}

;// CONCATENATED MODULE: ./lib/lang/hcl/parse/expressions.js



/** From the loosest binding to the tightest. */
const operatorLevels = [/\|\|/y, /&&/y, /==|!=/y, /<=|>=|<|>/y, /[-+]/y, /[*/%]/y];
const numberPattern = /\d+(?:\.\d+|\.(?=[eE][-+]?\d))?(?:[eE][-+]?\d+)?/y;
const mostDigits = 1000;
const dot = /\.(?!\.\.)/y;
const keywords = new Map([
    ['true', true],
    ['false', false],
    ['null', null],
]);
/** Parses one attribute's expression, and notes the outside variables that it uses. */
class ExpressionParser {
    references = [];
    #scanner;
    #loops = [];
    constructor(scanner) {
        this.#scanner = scanner;
    }
    expression() {
        const scanner = this.#scanner;
        const condition = this.#binary(0);
        if (!scanner.accept('?'))
            return condition;
        return scanner.nested(() => {
            const ifTrue = this.expression();
            scanner.expect(':');
            return { kind: 'conditional', offset: condition.offset, condition, ifTrue, ifFalse: this.expression() };
        });
    }
    loopHead() {
        const scanner = this.#scanner;
        const first = scanner.name();
        const second = scanner.accept(',') ? scanner.name() : undefined;
        if (!scanner.acceptWord('in'))
            scanner.fail('expected "in"');
        const head = { keyName: second && first, valueName: second ?? first, collection: this.expression() };
        this.#loops.push(head);
        return head;
    }
    endLoop() {
        this.#loops.pop();
    }
    #binary(level) {
        const pattern = operatorLevels[level];
        if (!pattern)
            return this.#operand();
        let left = this.#binary(level + 1);
        for (let operator = this.#scanner.take(pattern); operator; operator = this.#scanner.take(pattern)) {
            const offset = this.#scanner.position - operator.length;
            left = { kind: 'binary', offset, operator, left, right: this.#binary(level + 1) };
        }
        return left;
    }
    #operand() {
        const offset = this.#scanner.skip();
        const operator = this.#scanner.take(/[-!]/y);
        if (operator)
            return { kind: 'unary', offset, operator, operand: this.#scanner.nested(() => this.#operand()) };
        const start = this.#term(offset);
        const steps = this.#steps();
        const isOutside = start.kind === 'variable' && start.offset === offset && !this.#isLoopName(start.name);
        if (isOutside)
            this.references.push({
                root: start.name,
                attribute: steps[0]?.kind === 'attribute' ? steps[0].name : undefined,
                offset,
            });
        return steps.length > 0 ? { kind: 'traversal', offset, start, steps } : start;
    }
    #isLoopName(name) {
        return this.#loops.some(({ keyName, valueName }) => name === keyName || name === valueName);
    }
    #steps() {
        const scanner = this.#scanner;
        const steps = [];
        for (;;) {
            if (scanner.take(dot))
                steps.push(scanner.accept('*') ? this.#attributeSplat() : this.#dottedStep());
            else if (!scanner.accept('['))
                return steps;
            else if (scanner.accept('*')) {
                scanner.expect(']');
                steps.push({ kind: 'splat', steps: scanner.nested(() => this.#steps()) });
            }
            else
                steps.push({ kind: 'index', key: this.#enclosed(']') });
        }
    }
    /** Unlike `[*]`, `.*` takes only the dotted steps after it. */
    #attributeSplat() {
        const steps = [];
        while (this.#scanner.take(dot))
            steps.push(this.#dottedStep());
        return { kind: 'splat', steps };
    }
    #dottedStep() {
        const offset = this.#scanner.skip();
        const digits = this.#scanner.take(/\d+/y);
        if (digits === undefined)
            return { kind: 'attribute', name: this.#scanner.name() };
        return { kind: 'index', key: this.#number(digits, offset) };
    }
    #enclosed(closer) {
        return this.#scanner.nested(() => {
            const inner = this.expression();
            this.#scanner.expect(closer);
            return inner;
        }, true);
    }
    #term(offset) {
        const scanner = this.#scanner;
        if (scanner.accept('"'))
            return readQuoted(scanner, this);
        if (scanner.accept('<<'))
            return readHeredoc(scanner, this);
        if (scanner.accept('('))
            return this.#enclosed(')');
        if (scanner.accept('['))
            return scanner.nested(() => this.#loop(offset, ']') ?? this.#tuple(offset), true);
        if (scanner.accept('{')) {
            return scanner.nested(() => this.#loop(offset, '}'), true) ?? scanner.nested(() => this.#object(offset), false);
        }
        const digits = scanner.take(numberPattern);
        if (digits)
            return this.#number(digits, offset);
        const hint = scanner.at("'") ? 'strings take double quotes' : undefined;
        const name = scanner.take(namePattern) ?? scanner.fail('expected an expression', offset, hint);
        if (scanner.accept('('))
            return scanner.nested(() => this.#call(name, offset), true);
        const value = keywords.get(name);
        return value === undefined ? { kind: 'variable', offset, name } : { kind: 'constant', offset, value };
    }
    #number(digits, offset) {
        if (Math.abs(Number(/e(.+)/i.exec(digits)?.[1] ?? 0)) + digits.length > mostDigits)
            this.#scanner.fail(`a number passes the limit of ${mostDigits} digits`, offset);
        return {
            kind: 'constant',
            offset,
            value: parseNumber(digits) ?? this.#scanner.fail('this number is malformed', offset),
        };
    }
    #commaSeparated(closer) {
        const items = [];
        while (!this.#scanner.at(closer)) {
            items.push(this.expression());
            if (this.#scanner.at('...') || !this.#scanner.accept(','))
                break;
        }
        return items;
    }
    #tuple(offset) {
        const items = this.#commaSeparated(']');
        this.#scanner.expect(']');
        return { kind: 'tuple', offset, items };
    }
    #call(name, offset) {
        const args = this.#commaSeparated(')');
        const spreadsLast = this.#scanner.accept('...');
        this.#scanner.expect(')');
        return { kind: 'call', offset, name, args, spreadsLast };
    }
    #object(offset) {
        const scanner = this.#scanner;
        const entries = [];
        for (scanner.acceptLineEnds(); !scanner.accept('}'); scanner.acceptLineEnds()) {
            const key = this.#key();
            if (!scanner.take(/=(?![=>])|:/y))
                scanner.fail('expected "=" after the key');
            entries.push({ key, value: this.expression() });
            if (!scanner.at('}') && !scanner.accept(',') && !scanner.acceptLineEnds())
                scanner.fail('expected a comma, a line end or "}"');
        }
        return { kind: 'object', offset, entries };
    }
    /** A bare name is the key itself, not a variable. */
    #key() {
        const scanner = this.#scanner;
        const offset = scanner.skip();
        const name = scanner.take(namePattern);
        if (name && ((scanner.at('=') && !scanner.at('==')) || scanner.at(':')))
            return { kind: 'constant', offset, value: name.normalize() };
        scanner.position = offset;
        const key = this.expression();
        if (name && key.kind === 'traversal' && key.start.kind === 'variable') {
            scanner.fail('this key is ambiguous', offset, 'put a reference in parentheses, or a name with dots in quotes');
        }
        return key;
    }
    /** Undefined if the brackets hold no `for`. */
    #loop(offset, closer) {
        const scanner = this.#scanner;
        if (!scanner.acceptWord('for'))
            return undefined;
        const head = this.loopHead();
        scanner.expect(':');
        const key = closer === '}' ? this.expression() : undefined;
        if (key)
            scanner.expect('=>');
        const value = this.expression();
        const yields = key ? (scanner.accept('...') ? 'groups' : 'object') : 'tuple';
        const filter = scanner.acceptWord('if') ? this.expression() : undefined;
        scanner.expect(closer);
        this.endLoop();
        return { kind: 'for', offset, ...head, yields, key, value, filter };
    }
}

;// CONCATENATED MODULE: ./lib/lang/hcl/parse/file.js





/** A values file holds `values` blocks and at most one `locals` block, each of attributes only. */
function parseHclFile(source) {
    const scanner = new Scanner(source);
    try {
        return readBlocks(scanner);
    }
    catch (error) {
        throw (0,user_error/* placed */.GS)((0,limits/* asLimitError */.uF)(error), () => source.originAt(scanner.position));
    }
}
function readBlocks(scanner) {
    const blocks = [];
    for (scanner.acceptLineEnds(); scanner.skip() < scanner.text.length;) {
        const block = readBlock(scanner);
        if (block.type === 'locals' && blocks.some(({ type }) => type === 'locals')) {
            scanner.fail('a file may have only one "locals" block', block.offset);
        }
        blocks.push(block);
        if (!scanner.acceptLineEnds() && scanner.skip() < scanner.text.length)
            scanner.fail('expected a line end after the block');
    }
    return blocks;
}
function readBlock(scanner) {
    const offset = scanner.position;
    const type = scanner.name();
    if (type !== 'values' && type !== 'locals') {
        scanner.fail('only "values" and "locals" blocks may stand here', offset, (0,suggest/* suggest */.Z)(type, ['values', 'locals']));
    }
    scanner.expect('{');
    if (!scanner.acceptLineEnds()) {
        const attributes = scanner.at('}') ? [] : [readAttribute(scanner)];
        if (!scanner.accept('}'))
            scanner.fail('a block on one line holds one attribute, and ends with "}"');
        return { type, offset, attributes };
    }
    const attributes = new Map();
    while (!scanner.accept('}')) {
        if (scanner.position >= scanner.text.length)
            scanner.fail('this block is never closed', offset);
        const attribute = readAttribute(scanner);
        if (attributes.has(attribute.name))
            scanner.fail(`"${attribute.name}" is already set in this block`, attribute.offset);
        attributes.set(attribute.name, attribute);
        if (!scanner.acceptLineEnds())
            scanner.fail('expected a line end after the value');
    }
    return { type, offset, attributes: [...attributes.values()] };
}
function readAttribute(scanner) {
    const offset = scanner.skip();
    const name = scanner.name().normalize();
    if (scanner.at('{') || scanner.at('"'))
        scanner.fail('blocks are not allowed here', offset, 'write NAME = { ... }');
    scanner.expect('=');
    const parser = new ExpressionParser(scanner);
    return { name, offset, expression: parser.expression(), references: parser.references };
}

;// CONCATENATED MODULE: ./lib/lang/hcl/evaluate-files.js










/** The values that these files define together. Each sees all as `hv.NAME`, and its own locals as `local.NAME`. */
function evaluateHclFiles(files) {
    try {
        return evaluateTogether(files);
    }
    catch (error) {
        if (!(error instanceof user_error/* UserError */.yo && error.origin?.file.secret))
            throw error;
        // The usual messages name variables and functions, and a secret written without quotes would be taken for one.
        throw new user_error/* UserError */.yo('invalid HCL; the reason is withheld since this file is secret', { origin: error.origin });
    }
}
function evaluateTogether(files) {
    const resourceGuard = new resource_guard/* ResourceGuard */.k();
    const definitions = files.flatMap((source) => {
        const blocks = parseHclFile(source);
        const evaluator = new Evaluator(source, resourceGuard);
        const definedIn = (type) => blocks
            .flatMap((block) => (block.type === type ? block.attributes : []))
            .map((attribute) => ({ source, evaluator, attribute }));
        const locals = new Mapping('object', new Namespace('local', definedIn('locals')).evaluateAll());
        return definedIn('values').map((definition) => ({ ...definition, locals }));
    });
    return toValueMap(new Namespace('hv', definitions).evaluateAll(), undefined);
}
/** Names that may refer to each other, evaluated in the order that their references demand. */
class Namespace {
    #root;
    #definitions = new Map();
    #values = new Map();
    #pending = [];
    constructor(root, definitions) {
        this.#root = root;
        for (const definition of definitions) {
            const { name } = definition.attribute;
            this.#definitions.set(name, [...(this.#definitions.get(name) ?? []), definition]);
        }
    }
    evaluateAll() {
        for (const name of this.#definitions.keys())
            this.#resolve(name);
        return this.#values;
    }
    #resolve(name) {
        const known = this.#values.get(name);
        if (known !== undefined)
            return known;
        this.#pending.push(name);
        const ready = (this.#definitions.get(name) ?? []).map((definition) => ({
            ...definition,
            scope: this.#scopeOf(definition),
        }));
        for (const { source, attribute, evaluator, scope } of ready) {
            const value = evaluator.evaluate(attribute.expression, scope);
            this.#assign(name, value, source.originAt(attribute.offset), source.originAt(attribute.expression.offset));
        }
        this.#pending.pop();
        return this.#values.get(name) ?? null;
    }
    #assign(name, value, origin, valueOrigin) {
        if (value === null && this.#values.has(name))
            return;
        this.#values.set(name, overlay(this.#values.get(name) ?? null, value));
        (0,origins/* setOrigin */.vB)(this.#values, name, origin, valueOrigin);
    }
    /** A bad reference is an error even where `try` or a condition would never reach it. */
    #scopeOf({ source, attribute, locals }) {
        const needed = new Map();
        for (const reference of attribute.references) {
            if (locals && reference.root === 'local')
                continue;
            const name = this.#check(reference, source.originAt(reference.offset));
            needed.set(name, this.#resolve(name));
        }
        const visible = new Mapping('object', needed);
        return (name) => (name === this.#root ? visible : name === 'local' ? locals : undefined);
    }
    #check({ root, attribute }, origin) {
        if (root !== this.#root) {
            const hint = root === 'hv' ? 'locals cannot use values' : 'write hv.NAME or local.NAME, or put text in double quotes';
            throw new user_error/* UserError */.yo(`there is no variable named "${root}" here`, { origin, hint });
        }
        if (attribute === undefined)
            throw new user_error/* UserError */.yo(`"${root}" can only be used as ${root}.NAME`, { origin });
        if (!this.#definitions.has(attribute)) {
            throw new user_error/* UserError */.yo(`${root}.${attribute} is not defined`, {
                origin,
                hint: (0,suggest/* suggest */.Z)(attribute, this.#definitions.keys()),
            });
        }
        const start = this.#pending.indexOf(attribute);
        if (start >= 0)
            throw new user_error/* UserError */.yo(`values depend on each other: ${[...this.#pending.slice(start), attribute].join(' -> ')}`, {
                origin,
            });
        (0,limits/* checkNesting */.n6)(this.#pending.length, origin);
        return attribute;
    }
}
/** A later definition is merged deeply into an earlier one. Its lists replace, and its nulls do not. */
function overlay(earlier, later) {
    if (!(earlier instanceof Mapping && later instanceof Mapping && earlier.kind === later.kind))
        return later;
    const merged = new Map(earlier.entries);
    (0,origins/* copyAllOrigins */.M6)(earlier.entries, merged);
    for (const [key, value] of later.entries) {
        if (value === null && merged.has(key))
            continue;
        merged.set(key, overlay(merged.get(key) ?? null, value));
        (0,origins/* copyOrigin */.Kr)(later.entries, key, merged);
    }
    return new Mapping(later.kind, merged);
}
/** What a function or a loop made has no place of its own, and takes that of the nearest key above it. */
function toValueMap(entries, above) {
    const map = new Map();
    for (const [key, value] of (0,bytes/* sortedEntries */.CA)(entries)) {
        const origin = (0,origins/* originOf */.yv)(entries, key) ?? above;
        map.set(key, toValue(value, origin));
        (0,origins/* setOrigin */.vB)(map, key, origin, (0,origins/* valueOriginOf */.RQ)(entries, key));
    }
    return map;
}
function toValue(value, origin) {
    if (value instanceof Mapping)
        return toValueMap(value.entries, origin);
    if (value instanceof Sequence) {
        const list = value.items.map((item) => toValue(item, origin));
        for (const index of list.keys())
            (0,origins/* setOrigin */.vB)(list, index, origin);
        return list;
    }
    if (!(value instanceof rational/* Rational */.P))
        return value;
    const float = value.toNumber();
    if (!Number.isFinite(float))
        throw new user_error/* UserError */.yo('this number is too large for a value', { origin });
    return float;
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
//# sourceMappingURL=lang-hcl-parse-expressions.5299.js.map
