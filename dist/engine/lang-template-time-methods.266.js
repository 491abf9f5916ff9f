export const id = 266;
export const ids = [266,6487];
export const modules = {

/***/ 79156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GR: () => (/* binding */ padSigned),
/* harmony export */   Uo: () => (/* binding */ mostShortestDigits),
/* harmony export */   eV: () => (/* binding */ pad),
/* harmony export */   qU: () => (/* binding */ formatMagnitude),
/* harmony export */   rL: () => (/* binding */ signOf)
/* harmony export */ });
/* harmony import */ var _rational_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37165);

/** Pads to the width, counted in characters. */
function pad(text, { flags, width }, allowsZeros = true) {
    const missing = width ? Math.max(width - [...text].length, 0) : 0;
    if (flags.includes('-'))
        return text + ' '.repeat(missing);
    return (allowsZeros && flags.includes('0') ? '0' : ' ').repeat(missing) + text;
}
function signOf(isNegative, { flags }) {
    return isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}
/** Zeros go between the sign and the digits. */
function padSigned(sign, digits, layout) {
    const fillsWithZeros = layout.flags.includes('0') && !layout.flags.includes('-');
    return pad(sign + (fillsWithZeros ? digits.padStart((layout.width ?? 0) - sign.length, '0') : digits), layout);
}
/** A magnitude as Go's `%e`, `%f` or `%g` writes it. `shortest` holds the digits for a `%g` with no precision. */
function formatMagnitude(number, verb, precision, shortest) {
    if (verb === 'f')
        return number.toFixed(precision ?? 6);
    if (verb === 'e') {
        const { digits, exponent } = number.significantDigits((precision ?? 6) + 1);
        return scientific(digits, exponent);
    }
    const count = precision === undefined ? undefined : Math.max(precision, 1);
    const { digits, exponent } = count ? number.significantDigits(count) : shortest.significantDigits(mostShortestDigits);
    const trimmed = digits.replace(/0+$/, '') || '0';
    if (exponent < -4 || exponent >= (count ?? 6))
        return scientific(trimmed, exponent);
    const places = trimmed.length - 1 - exponent;
    return new _rational_js__WEBPACK_IMPORTED_MODULE_0__/* .Rational */ .P(BigInt(trimmed)).shifted(-places).toFixed(Math.max(places, 0));
}
/** Enough to tell apart any two numbers of 512 bits, the widest in use. */
const mostShortestDigits = 160;
function scientific(digits, exponent) {
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
    return `${digits[0]}${fraction}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}


/***/ }),

/***/ 37165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Rational)
/* harmony export */ });
/** An exact fraction, for arithmetic that must not show binary rounding, and for printing floats digit by digit. */
class Rational {
    numerator;
    /** Positive, and sharing no factor with the numerator. */
    denominator;
    constructor(numerator, denominator = 1n) {
        const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
        this.numerator = numerator / divisor;
        this.denominator = denominator / divisor;
    }
    /** From `-1.5e3` and the like. An exponent of more than four digits is refused, since its power would be vast. */
    static parse(text) {
        const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?0*\d{1,4}))?$/.exec(text);
        if (!match)
            return undefined;
        const [, sign, whole, fraction = '', exponent = 0] = match;
        return new Rational(BigInt(`${sign}${whole}${fraction}`)).shifted(Number(exponent) - fraction.length);
    }
    /** The exact value of a finite float. */
    static exactly(number) {
        let [scaled, denominator] = [number, 1n];
        for (; !Number.isInteger(scaled); scaled *= 2)
            denominator *= 2n;
        return new Rational(BigInt(scaled), denominator);
    }
    get isInteger() {
        return this.denominator === 1n;
    }
    get sign() {
        return this.numerator < 0n ? -1 : Number(this.numerator > 0n);
    }
    negated() {
        return new Rational(-this.numerator, this.denominator);
    }
    magnitude() {
        return this.sign < 0 ? this.negated() : this;
    }
    plus({ numerator, denominator }) {
        return new Rational(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
    }
    minus(other) {
        return this.plus(other.negated());
    }
    times({ numerator, denominator }) {
        return new Rational(this.numerator * numerator, this.denominator * denominator);
    }
    /** The divisor must not be zero. */
    over({ numerator, denominator }) {
        return new Rational(this.numerator * denominator, this.denominator * numerator);
    }
    compare(other) {
        return this.minus(other).sign;
    }
    /** Times a power of ten. */
    shifted(places) {
        const power = 10n ** BigInt(Math.abs(places));
        return this.times(places < 0 ? new Rational(1n, power) : new Rational(power));
    }
    truncated() {
        return this.numerator / this.denominator;
    }
    rounded(ties) {
        const whole = this.truncated();
        const excess = 2n * (this.numerator % this.denominator) * BigInt(this.sign) - this.denominator;
        const goesUp = excess > 0n || (excess === 0n && (ties === 'away-from-zero' || whole % 2n !== 0n));
        return goesUp ? whole + BigInt(this.sign) : whole;
    }
    /** The first `count` significant digits of the magnitude, rounded, and the power of ten of the first. */
    significantDigits(count) {
        if (this.sign === 0)
            return { digits: '0'.repeat(count), exponent: 0 };
        const magnitude = this.magnitude();
        let exponent = String(magnitude.numerator).length - String(magnitude.denominator).length;
        if (magnitude.shifted(-exponent).truncated() === 0n)
            exponent--;
        const digits = String(magnitude.shifted(count - 1 - exponent).rounded('to-even'));
        return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
    }
    /** The magnitude with `places` decimals. */
    toFixed(places) {
        const digits = String(this.magnitude().shifted(places).rounded('to-even')).padStart(places + 1, '0');
        return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
    }
    toNumber() {
        if (this.isInteger)
            return Number(this.numerator);
        const { digits, exponent } = this.significantDigits(60);
        return this.sign * Number(`0.${digits}e${exponent + 1}`);
    }
}
function greatestCommonDivisor(a, b) {
    let [larger, smaller] = [a, b];
    while (smaller !== 0n)
        [larger, smaller] = [smaller, larger % smaller];
    return larger < 0n ? -larger : larger;
}


/***/ }),

/***/ 8355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isPrintable),
/* harmony export */   d: () => (/* binding */ goQuote)
/* harmony export */ });
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87576);
/* harmony import */ var _go_hex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17198);


const escapes = {
    '\x07': 'a',
    '\b': 'b',
    '\f': 'f',
    '\n': 'n',
    '\r': 'r',
    '\t': 't',
    '\v': 'v',
    '\\': '\\',
};
function isPrintable(character) {
    return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character);
}
/** A Go literal, as `%q` writes it. */
function goQuote(text, quote = '"', asciiOnly = false) {
    const escaped = text.replace(/[^ !#-&(-[\]-~]/gu, (character) => {
        if (character === quote)
            return `\\${quote}`;
        if (escapes[character])
            return `\\${escapes[character]}`;
        const code = character.codePointAt(0) ?? 0;
        if (isPrintable(character) && (code < 0x80 || !asciiOnly))
            return character;
        const byte = code < 0x80 ? code : (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .rawByteOf */ .Ye)(character);
        if (byte !== undefined)
            return `\\x${(0,_go_hex_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .u)(byte, 2)}`;
        return code > 0xffff ? `\\U${(0,_go_hex_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .u)(code, 8)}` : `\\u${(0,_go_hex_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .u)(code, 4)}`;
    });
    return quote + escaped + quote;
}


/***/ }),

/***/ 82478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JT: () => (/* binding */ formatString),
/* harmony export */   Sm: () => (/* binding */ formatInteger),
/* harmony export */   ZV: () => (/* binding */ formatNumber)
/* harmony export */ });
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87576);
/* harmony import */ var _go_hex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17198);
/* harmony import */ var _go_number_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79156);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93305);
/* harmony import */ var _go_rational_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37165);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8355);






const bases = {
    v: [10, ''],
    d: [10, ''],
    b: [2, '0b'],
    o: [8, '0'],
    O: [8, '0'],
    x: [16, '0x'],
    X: [16, '0x'],
};
function formatInteger(integer, verb) {
    const { letter, flags, precision, width = 0 } = verb;
    if (letter === 'c')
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(characterOf(integer), verb);
    if (letter === 'q')
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)((0,_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .goQuote */ .d)(characterOf(integer), "'", flags.includes('+')), verb);
    if (letter === 'U')
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(codePointName(integer, verb), verb, false);
    const [radix, prefix] = bases[letter] ?? [];
    if (!radix)
        return undefined;
    if (precision === 0 && integer === 0n)
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)('', verb, false);
    const sign = (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .signOf */ .rL)(integer < 0n, verb);
    const leastDigits = precision ?? (flags.includes('0') && !flags.includes('-') ? width - sign.length : 0);
    let digits = (integer < 0n ? -integer : integer).toString(radix).padStart(leastDigits, '0');
    if (flags.includes('#') && !(radix === 8 && digits.startsWith('0')))
        digits = prefix + digits;
    if (letter === 'O')
        digits = `0o${digits}`;
    return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(sign + (letter === 'X' ? digits.toUpperCase() : digits), verb, false);
}
function characterOf(code) {
    const isValid = code >= 0n && code <= 0x10ffffn && (code < 0xd800n || code > 0xdfffn);
    return isValid ? String.fromCodePoint(Number(code)) : '\ufffd';
}
function codePointName(code, { flags, precision = 0 }) {
    const name = `U+${BigInt.asUintN(64, code).toString(16).toUpperCase().padStart(Math.max(precision, 4), '0')}`;
    const character = characterOf(code);
    const isShown = flags.includes('#') && character.codePointAt(0) === Number(code) && (0,_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrintable */ .C)(character);
    return isShown ? `${name} '${character}'` : name;
}
function formatNumber(number, verb) {
    if (!'veEfFgGxXb'.includes(verb.letter))
        return undefined;
    const sign = (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .signOf */ .rL)((0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .isNegative */ .cI)(number), verb);
    if (Number.isNaN(number))
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(`${sign}NaN`, verb, false);
    if (!Number.isFinite(number))
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(`${sign || '+'}Inf`, verb, false);
    const digits = magnitudeOf(Math.abs(number), verb);
    return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .padSigned */ .GR)(sign, 'EGX'.includes(verb.letter) ? digits.toUpperCase() : digits, verb);
}
function magnitudeOf(number, { letter, flags, precision }) {
    const style = letter === 'v' ? 'g' : letter.toLowerCase();
    if (style === 'b' || style === 'x')
        return binaryFloat(number, style, precision);
    const exact = _go_rational_js__WEBPACK_IMPORTED_MODULE_5__/* .Rational */ .P.exactly(number);
    const text = style === 'g' && precision === undefined ? (0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .formatFloat */ .kr)(number) : (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatMagnitude */ .qU)(exact, style, precision, exact);
    if (!flags.includes('#'))
        return text;
    // `#` always writes a point, and keeps the zeros that `%g` drops.
    const [mantissa = '', exponent] = text.split('e');
    const written = mantissa === '0' ? 1 : mantissa.replace('.', '').replace(/^0+/, '').length;
    const zeros = '0'.repeat(style === 'g' ? Math.max((precision ?? 6) - written, 0) : 0);
    return `${mantissa}${mantissa.includes('.') ? '' : '.'}${zeros}${exponent ? `e${exponent}` : ''}`;
}
function binaryFloat(number, style, precision) {
    const bits = new BigUint64Array(Float64Array.of(number).buffer)[0] ?? 0n;
    const biased = Number(bits >> 52n);
    const mantissa = BigInt.asUintN(52, bits) + (biased > 0 ? 2n ** 52n : 0n);
    const power = Math.max(biased, 1) - 1075;
    if (style === 'b')
        return `${mantissa}p${power < 0 ? '' : '+'}${power}`;
    const places = precision ?? 13;
    const top = mantissa.toString(2).length - 1;
    const rounded = new _go_rational_js__WEBPACK_IMPORTED_MODULE_5__/* .Rational */ .P(mantissa * 16n ** BigInt(places), 2n ** BigInt(top)).rounded('to-even');
    const carry = rounded >= 2n * 16n ** BigInt(places) ? 1 : 0;
    const digits = (rounded >> BigInt(carry)).toString(16).padStart(places + 1, '0');
    const fraction = precision === undefined ? digits.slice(1).replace(/0+$/, '') : digits.slice(1);
    const exponent = number === 0 ? 0 : power + top + carry;
    return `0x${digits[0]}${fraction && `.${fraction}`}p${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
function formatString(text, verb) {
    const { letter, flags, precision } = verb;
    if (letter === 'x' || letter === 'X')
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(hexOfString(text, verb), verb);
    const cut = precision === undefined ? text : [...text].slice(0, precision).join('');
    if (letter === 's' || (letter === 'v' && !verb.goSyntax))
        return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(cut, verb);
    if (letter !== 'q' && letter !== 'v')
        return undefined;
    const isRaw = flags.includes('#') && !(0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hasRawBytes */ .Cb)(cut) && !/[^\t -_a-~\x80-\ufefe\uff00-\uffff]/.test(cut);
    return (0,_go_number_format_js__WEBPACK_IMPORTED_MODULE_4__/* .pad */ .eV)(isRaw ? `\`${cut}\`` : (0,_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .goQuote */ .d)(cut, '"', flags.includes('+')), verb);
}
function hexOfString(text, { letter, flags, precision }) {
    const isSpaced = flags.includes(' ');
    const pairs = [...(0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text).subarray(0, precision)].map((byte, index) => (flags.includes('#') && (isSpaced || index === 0) ? '0x' : '') + (0,_go_hex_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .u)(byte, 2));
    const joined = pairs.join(isSpaced ? ' ' : '');
    return letter === 'X' ? joined.toUpperCase() : joined;
}


/***/ }),

/***/ 17165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oe: () => (/* binding */ variadic),
/* harmony export */   Tw: () => (/* binding */ checkArgumentCount),
/* harmony export */   fn: () => (/* binding */ fn),
/* harmony export */   gQ: () => (/* binding */ wrongType),
/* harmony export */   uZ: () => (/* binding */ receive)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94626);
/* harmony import */ var _datum_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54840);



/** Declares a function by its Go signature. After its arguments it is given the `Call`. */
function fn(parameters, body) {
    return { parameters, run: (args, call) => body(...args, call) };
}
/** As `fn`, with any further arguments gathered in a list. */
function variadic(parameters, rest, body) {
    const count = parameters.length;
    return {
        parameters,
        rest,
        run: (args, call) => body(...args.slice(0, count), args.slice(count), call),
    };
}
const goNames = {
    dict: 'map[string]interface {}',
    list: '[]interface {}',
    time: 'time.Time',
};
/** Go converts nothing here: an `int64` is no `int`, and a `[]string` no `[]interface {}`. */
function receive(parameter, value) {
    if (parameter === 'any' || (parameter === 'string' && typeof value === 'string'))
        return value;
    if (value === null && parameter === 'dict')
        return (0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .nilIfEmpty */ .yq)(new Map());
    if (value === null && parameter === 'list')
        return (0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .nilIfEmpty */ .yq)([]);
    if ((0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(value) !== (goNames[parameter] ?? parameter))
        throw wrongType(parameter, value);
    return typeof value === 'bigint' ? Number(value) : value;
}
function wrongType(parameter, value) {
    const isConvertible = value !== null && !(value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .Timestamp */ .D) && !(value instanceof Map) && !Array.isArray(value);
    const converter = parameter === 'string' ? 'toString' : parameter === 'int' ? 'int' : undefined;
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`wrong type for value: expected ${goNames[parameter] ?? parameter}, got ${(0,_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(value)}`, {
        hint: isConvertible && converter ? `convert it with "${converter}"` : undefined,
    });
}
function checkArgumentCount(wanted, given, allowsMore) {
    if (given === wanted || (allowsMore && given > wanted))
        return;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`wrong number of arguments: wants ${allowsMore ? 'at least ' : ''}${wanted}, got ${given}`);
}


/***/ }),

/***/ 3899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ formatTime),
/* harmony export */   h: () => (/* binding */ layoutElement)
/* harmony export */ });
/* harmony import */ var _values_calendar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52321);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23729);


/** Go writes a layout as the way that Mon Jan 2 15:04:05 MST 2006 would look. These are its elements. */
const layoutElement = /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|0[1-6]|002|15|2006|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?:0000|:00:00|00|:00)?|[.,](?:0+|9+)(?!\d))/g;
function formatTime(time, layout) {
    const { year, month, day, hour, minute, second, nanosecond, weekday, yearDay } = (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .civilOf */ .Ng)(time);
    const [monthName = '', weekdayName = ''] = [_names_js__WEBPACK_IMPORTED_MODULE_1__/* .monthNames */ .dF[month - 1], _names_js__WEBPACK_IMPORTED_MODULE_1__/* .weekdayNames */ .RR[weekday]];
    const hour12 = hour % 12 || 12;
    const texts = {
        January: monthName,
        Jan: monthName.slice(0, 3),
        Monday: weekdayName,
        Mon: weekdayName.slice(0, 3),
        MST: time.zoneName || (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOffset */ .xS)(time.offsetSeconds, ''),
        2006: (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(year, 4),
        '06': (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(Math.max(year, 0) % 100),
        1: month,
        '01': (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(month),
        2: day,
        _2: String(day).padStart(2),
        '02': (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(day),
        __2: String(yearDay).padStart(3),
        '002': (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(yearDay, 3),
        15: (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(hour),
        3: hour12,
        '03': (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(hour12),
        4: minute,
        '04': (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(minute),
        5: second,
        '05': (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(second),
        PM: hour < 12 ? 'AM' : 'PM',
        pm: hour < 12 ? 'am' : 'pm',
    };
    return layout.replace(layoutElement, (element) => String(texts[element] ??
        (/^[.,]/.test(element) ? formatFraction(nanosecond, element) : formatZone(time.offsetSeconds, element))));
}
function formatFraction(nanosecond, element) {
    const digits = (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(nanosecond, 9).slice(0, element.length - 1);
    const kept = element[1] === '9' ? digits.replace(/0+$/, '') : digits;
    return kept && element[0] + kept;
}
function formatZone(offset, element) {
    if (offset === 0 && element.startsWith('Z'))
        return 'Z';
    const separator = element.includes(':') ? ':' : '';
    return `${(0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOffset */ .xS)(offset, separator)}${separator}${(0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .padNumber */ .Hg)(Math.abs(offset) % 60)}`.slice(0, element.length);
}


/***/ }),

/***/ 419:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   GB: () => (/* binding */ roundTo),
/* harmony export */   Jq: () => (/* binding */ durationMethods),
/* harmony export */   U5: () => (/* binding */ timeBetween),
/* harmony export */   YI: () => (/* binding */ timeMethods),
/* harmony export */   cQ: () => (/* binding */ zeroTime)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93305);
/* harmony import */ var _values_calendar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52321);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94626);
/* harmony import */ var _datum_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54840);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17165);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3899);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23729);
/* harmony import */ var _zones_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57510);









const zeroTime = new _values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .Timestamp */ .D(-62135596800n * _values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .nanosecondsPerSecond */ .f6, 0);
function addTo(time, nanoseconds) {
    const moved = new _values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .Timestamp */ .D(time.epochNanoseconds + nanoseconds, time.offsetSeconds, time.zoneName);
    return (0,_zones_js__WEBPACK_IMPORTED_MODULE_7__/* .followsLocalClock */ .ij)(time) ? (0,_zones_js__WEBPACK_IMPORTED_MODULE_7__/* .inZone */ .O0)(moved, 'Local') : moved;
}
/** A Go duration holds 292 years, and a longer one is cut to that. */
function timeBetween(later, earlier) {
    return (0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .clampToInt64 */ .A7)(later.epochNanoseconds - earlier.epochNanoseconds);
}
/** To the nearest multiple of `unit`, halves away from zero. */
function roundTo(amount, unit) {
    return unit <= 0n ? amount : truncateTo(amount + (amount < 0n ? -unit : unit) / 2n, unit);
}
function truncateTo(amount, unit) {
    return unit <= 0n ? amount : amount - (amount % unit);
}
function integer(value) {
    const found = typeof value === 'number' && Number.isInteger(value) ? BigInt(value) : (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .integerOf */ .cP)(value);
    if (found === undefined)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`expected an integer, got ${(0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .QP)(value)}`);
    return found;
}
function dateStep(value) {
    const step = Number(integer(value));
    if (Math.abs(step) > 1_000_000)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('a date cannot be moved by more than a million years, months or days');
    return step;
}
function otherTime(value) {
    if (value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .Timestamp */ .D)
        return value;
    throw (0,_signature_js__WEBPACK_IMPORTED_MODULE_4__/* .wrongType */ .gQ)('time', value);
}
function timeMethods(time) {
    const civil = (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .civilOf */ .Ng)(time);
    const since = (other) => timeBetween(time, otherTime(other));
    const age = time.epochNanoseconds - zeroTime.epochNanoseconds;
    return {
        Year: () => BigInt(civil.year),
        Month: () => new _datum_js__WEBPACK_IMPORTED_MODULE_3__/* .SizedInt */ .j7('time.Month', BigInt(civil.month)),
        Day: () => BigInt(civil.day),
        Hour: () => BigInt(civil.hour),
        Minute: () => BigInt(civil.minute),
        Second: () => BigInt(civil.second),
        Nanosecond: () => BigInt(civil.nanosecond),
        Weekday: () => new _datum_js__WEBPACK_IMPORTED_MODULE_3__/* .SizedInt */ .j7('time.Weekday', BigInt(civil.weekday)),
        YearDay: () => BigInt(civil.yearDay),
        Unix: () => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .int64 */ .Gk)((0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .epochSeconds */ .DQ)(time)),
        UnixMilli: () => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .int64 */ .Gk)((0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .epochSeconds */ .DQ)(time) * 1000n + BigInt(civil.nanosecond) / 1000000n),
        UnixMicro: () => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .int64 */ .Gk)((0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .epochSeconds */ .DQ)(time) * 1000000n + BigInt(civil.nanosecond) / 1000n),
        UnixNano: () => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .int64 */ .Gk)(time.epochNanoseconds),
        UTC: () => (0,_zones_js__WEBPACK_IMPORTED_MODULE_7__/* .inZone */ .O0)(time, 'UTC'),
        Local: () => (0,_zones_js__WEBPACK_IMPORTED_MODULE_7__/* .inZone */ .O0)(time, 'Local'),
        Location: () => new _datum_js__WEBPACK_IMPORTED_MODULE_3__/* .GoStruct */ .On('*time.Location', {}, { text: time.zoneName, methods: { String: () => time.zoneName } }),
        IsZero: () => age === 0n,
        String: () => (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .formatGoTime */ .Z0)(time),
        Format: (layout) => {
            if (typeof layout !== 'string')
                throw (0,_signature_js__WEBPACK_IMPORTED_MODULE_4__/* .wrongType */ .gQ)('string', layout);
            return (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .formatTime */ .f)(time, layout);
        },
        Add: (duration) => addTo(time, integer(duration)),
        AddDate: (years, months, days) => {
            const moved = {
                year: civil.year + dateStep(years),
                month: civil.month + dateStep(months),
                day: civil.day + dateStep(days),
            };
            const clock = { ...civil, ...moved };
            return (0,_zones_js__WEBPACK_IMPORTED_MODULE_7__/* .followsLocalClock */ .ij)(time) ? (0,_zones_js__WEBPACK_IMPORTED_MODULE_7__/* .fromLocalClock */ .ME)(clock) : (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .timestampOf */ .U_)(clock, time.offsetSeconds, time.zoneName);
        },
        Truncate: (unit) => addTo(time, truncateTo(age, integer(unit)) - age),
        Round: (unit) => addTo(time, roundTo(age, integer(unit)) - age),
        Sub: (other) => new _datum_js__WEBPACK_IMPORTED_MODULE_3__/* .SizedInt */ .j7('time.Duration', since(other)),
        After: (other) => since(other) > 0n,
        Before: (other) => since(other) < 0n,
        Equal: (other) => since(other) === 0n,
        Compare: (other) => BigInt(Math.sign(Number(since(other)))),
    };
}
function durationMethods(amount) {
    const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOfSizedInt */ .Rd)(amount);
    if (name === undefined)
        return {};
    if (amount.type !== 'time.Duration')
        return { String: () => name };
    const { value } = amount;
    const inUnits = (unit) => Number(value / unit) + Number(value % unit) / Number(unit);
    return {
        String: () => name,
        Hours: () => inUnits(3600n * _values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .nanosecondsPerSecond */ .f6),
        Minutes: () => inUnits(60n * _values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .nanosecondsPerSecond */ .f6),
        Seconds: () => inUnits(_values_calendar_js__WEBPACK_IMPORTED_MODULE_2__/* .nanosecondsPerSecond */ .f6),
        Milliseconds: () => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .int64 */ .Gk)(value / 1000000n),
        Microseconds: () => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .int64 */ .Gk)(value / 1000n),
        Nanoseconds: () => (0,_datum_js__WEBPACK_IMPORTED_MODULE_3__/* .int64 */ .Gk)(value),
        Abs: () => new _datum_js__WEBPACK_IMPORTED_MODULE_3__/* .SizedInt */ .j7('time.Duration', value < 0n ? -value : value),
        Round: (unit) => new _datum_js__WEBPACK_IMPORTED_MODULE_3__/* .SizedInt */ .j7('time.Duration', roundTo(value, integer(unit))),
        Truncate: (unit) => new _datum_js__WEBPACK_IMPORTED_MODULE_3__/* .SizedInt */ .j7('time.Duration', truncateTo(value, integer(unit))),
    };
}


/***/ }),

/***/ 23729:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ weekdayNames),
/* harmony export */   Rd: () => (/* binding */ nameOfSizedInt),
/* harmony export */   dF: () => (/* binding */ monthNames)
/* harmony export */ });
/* harmony import */ var _go_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75415);

const monthNames = 'January February March April May June July August September October November December'.split(' ');
const weekdayNames = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
/** How the integer types of Go's `time` package print. */
function nameOfSizedInt({ type, value }) {
    if (type === 'time.Month')
        return monthNames[Number(value) - 1];
    if (type === 'time.Weekday')
        return weekdayNames[Number(value)];
    return type === 'time.Duration' ? (0,_go_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(value) : undefined;
}


/***/ }),

/***/ 57510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ME: () => (/* binding */ fromLocalClock),
/* harmony export */   O0: () => (/* binding */ inZone),
/* harmony export */   ij: () => (/* binding */ followsLocalClock)
/* harmony export */ });
/* harmony import */ var _values_calendar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52321);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94626);


/** Each of these knows the abbreviations of its own part of the world. */
const locales = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-CA', 'en-ZA'];
/** The tz database has abbreviations that no English locale has. By region and offset in hours. */
const otherAbbreviations = [
    [/Tokyo|Japan/, 9, 'JST'],
    [/Seoul/, 9, 'KST'],
    [/Shanghai|Taipei|Macau|PRC/, 8, 'CST'],
    [/Hong_Kong/, 8, 'HKT'],
    [/Moscow/, 3, 'MSK'],
    [/Jakarta/, 7, 'WIB'],
    [/Karachi/, 5, 'PKT'],
    [/Manila/, 8, 'PST'],
    [/Jerusalem/, 2, 'IST'],
    [/Jerusalem/, 3, 'IDT'],
    [/Dubai|Muscat/, 4, '+04'],
    [/^(Etc\/)?GMT$/, 0, 'GMT'],
];
const dateLimit = 8.64e15;
/** The same instant in an IANA zone, or in `Local`. As in Sprig, an unknown zone is UTC. */
function inZone(time, zone) {
    const date = new Date(Math.min(Math.max(Number((0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .epochSeconds */ .DQ)(time)) * 1000, -dateLimit), dateLimit));
    const timeZone = zone === 'Local' ? localZone(date) : zone;
    const offset = timeZone === 'UTC' ? undefined : offsetIn(timeZone, date);
    if (offset === undefined)
        return new _values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .D(time.epochNanoseconds, 0);
    return new _values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Timestamp */ .D(time.epochNanoseconds, offset, abbreviation(timeZone, date, offset));
}
/** Such a time changes its offset when it is moved into or out of summer time. */
function followsLocalClock(time) {
    return time.zoneName !== 'UTC' && time.zoneName !== '' && time.zoneName === inZone(time, 'Local').zoneName;
}
/** The instant at which the local clock shows `civil`. */
function fromLocalClock(civil) {
    const guess = inZone((0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .timestampOf */ .U_)(civil, 0), 'Local');
    const { offsetSeconds } = inZone((0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .timestampOf */ .U_)(civil, guess.offsetSeconds), 'Local');
    return inZone((0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .timestampOf */ .U_)(civil, offsetSeconds), 'Local');
}
/** Loading `Intl` takes tens of milliseconds, which a machine on UTC is spared. */
function localZone(date) {
    return String(date).endsWith('(Coordinated Universal Time)')
        ? 'UTC'
        : new Intl.DateTimeFormat().resolvedOptions().timeZone;
}
function zoneName(locale, timeZone, timeZoneName, date) {
    const parts = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }).formatToParts(date);
    return parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
}
function offsetIn(timeZone, date) {
    if (!/^[A-Z]/.test(timeZone))
        return undefined;
    try {
        const [, sign, hours = 0, minutes = 0, seconds = 0] = /([-+])(\d+):(\d+)(?::(\d+))?/.exec(zoneName('en-US', timeZone, 'longOffset', date)) ?? [];
        const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
        return sign === '-' ? -size : size;
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}
function abbreviation(timeZone, date, offset) {
    const other = otherAbbreviations.find(([region, hours]) => region.test(timeZone) && hours * 3600 === offset);
    if (other)
        return other[2];
    for (const locale of locales) {
        const name = zoneName(locale, timeZone, 'short', date);
        if (/^[A-Z]+$/.test(name))
            return name;
    }
    return (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOffset */ .xS)(offset, '').replace(/00$/, '');
}


/***/ }),

/***/ 16487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ResourceGuard)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39735);


const PROCESSOR_SECONDS = 30;
const SHARE_OF_HEAP = 0.6;
/** Small enough for an evaluation that starts while the error of a refused one still holds that one's data. */
const SHARE_OF_GROWTH = 0.15;
const CHECK_EVERY_MS = 100;
/**
 * Limits the processor time and memory of one synchronous evaluation, as a last resort. The limits on steps and sizes
 * give the same verdict on every machine, but a loop can stay within them and still hash or copy something huge a
 * million times.
 */
class ResourceGuard {
    /** Taken at the first check, which nearly every evaluation ends before. */
    #start;
    #allowedSeconds = PROCESSOR_SECONDS;
    #leastHeap = Number.POSITIVE_INFINITY;
    #checkedAt = performance.now();
    /** Adds time for work that has a budget of its own, such as making keys. */
    allow(seconds) {
        this.#allowedSeconds += seconds;
    }
    /** Waiting for a program, or for a busy machine, does not count. */
    check() {
        const now = performance.now();
        if (now - this.#checkedAt < CHECK_EVERY_MS)
            return;
        this.#checkedAt = now;
        this.#start ??= process.cpuUsage();
        if (process.cpuUsage(this.#start).user / 1e6 > this.#allowedSeconds) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`computing this passes the limit of ${PROCESSOR_SECONDS} s of processor time`);
        }
        const { used_heap_size: used, heap_size_limit: most } = (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.getHeapStatistics)();
        this.#leastHeap = Math.min(this.#leastHeap, used);
        // Only growth counts, since a program that uses the library may have filled the heap itself.
        if (used > SHARE_OF_HEAP * most && used - this.#leastHeap > SHARE_OF_GROWTH * most) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the data passes the limit of ${100 * SHARE_OF_HEAP}% of the memory that Node may use`);
        }
    }
}


/***/ })

};
//# sourceMappingURL=lang-template-time-methods.266.js.map
