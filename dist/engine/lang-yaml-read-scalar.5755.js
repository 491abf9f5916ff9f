export const id = 5755;
export const ids = [5755];
export const modules = {

/***/ 52321:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ epochSeconds),
/* harmony export */   Hg: () => (/* binding */ padNumber),
/* harmony export */   ML: () => (/* binding */ isValidCivil),
/* harmony export */   Ng: () => (/* binding */ civilOf),
/* harmony export */   U_: () => (/* binding */ timestampOf),
/* harmony export */   Z0: () => (/* binding */ formatGoTime),
/* harmony export */   ZA: () => (/* binding */ formatRfc3339),
/* harmony export */   f6: () => (/* binding */ nanosecondsPerSecond),
/* harmony export */   uo: () => (/* binding */ timestampFromMatch),
/* harmony export */   xS: () => (/* binding */ formatOffset)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94626);

const nanosecondsPerSecond = 1000000000n;
const secondsPerDay = 86_400;
// The calendar repeats every 400 years, which lets `Date` serve far outside its own range.
const secondsPerCycle = 146_097 * secondsPerDay;
function epochSeconds({ epochNanoseconds }) {
    const seconds = epochNanoseconds / nanosecondsPerSecond;
    return epochNanoseconds % nanosecondsPerSecond < 0n ? seconds - 1n : seconds;
}
function civilOf(time) {
    const seconds = epochSeconds(time);
    const local = seconds + BigInt(time.offsetSeconds);
    const date = new Date(Number(local % BigInt(secondsPerCycle)) * 1000);
    return {
        year: date.getUTCFullYear() + 400 * Number(local / BigInt(secondsPerCycle)),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
        hour: date.getUTCHours(),
        minute: date.getUTCMinutes(),
        second: date.getUTCSeconds(),
        nanosecond: Number(time.epochNanoseconds - seconds * nanosecondsPerSecond),
        weekday: date.getUTCDay(),
        yearDay: Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / 1000 / secondsPerDay) + 1,
    };
}
/** Fields out of range carry over: the 32nd of January is the first of February. */
function timestampOf(civil, offsetSeconds, zoneName) {
    const cycles = Math.floor((civil.year - 2000) / 400);
    const { month, day, hour, minute, second } = civil;
    const withinCycle = Date.UTC(civil.year - cycles * 400, month - 1, day, hour, minute, second) / 1000;
    const seconds = BigInt(withinCycle - offsetSeconds) + BigInt(cycles) * BigInt(secondsPerCycle);
    return new _value_js__WEBPACK_IMPORTED_MODULE_0__/* .Timestamp */ .D(seconds * nanosecondsPerSecond + BigInt(civil.nanosecond), offsetSeconds, zoneName);
}
function isValidCivil({ year, month, day, hour, minute, second }) {
    const daysInMonth = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
    return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth && hour < 24 && minute < 60 && second < 60;
}
/** Reads the groups of a match, in order: year, month, day, hour, minute, second, fraction and `Z` or `+01:00`. */
function timestampFromMatch(match) {
    if (!match)
        return undefined;
    const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', zone = 'Z'] = match;
    const civil = {
        year: Number(year),
        month: Number(month),
        day: Number(day),
        hour: Number(hour),
        minute: Number(minute),
        second: Number(second),
        nanosecond: Number(fraction.slice(0, 9).padEnd(9, '0')),
    };
    const [hours, minutes] = [Number(zone.slice(1, 3)), Number(zone.slice(4))];
    if (!isValidCivil(civil) || hours > 24 || minutes > 60)
        return undefined;
    const offset = hours * 3600 + minutes * 60;
    return timestampOf(civil, zone.startsWith('-') ? 0 - offset : offset);
}
function padNumber(number, width = 2) {
    return (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(width, '0');
}
function formatOffset(seconds, separator) {
    const minutes = Math.trunc(Math.abs(seconds) / 60);
    return `${seconds < 0 ? '-' : '+'}${padNumber(Math.trunc(minutes / 60))}${separator}${padNumber(minutes % 60)}`;
}
function formatDateAndTime(time, separator) {
    const { year, month, day, hour, minute, second, nanosecond } = civilOf(time);
    const fraction = nanosecond === 0 ? '' : `.${padNumber(nanosecond, 9).replace(/0+$/, '')}`;
    const date = `${padNumber(year, 4)}-${padNumber(month)}-${padNumber(day)}`;
    return `${date}${separator}${padNumber(hour)}:${padNumber(minute)}:${padNumber(second)}${fraction}`;
}
/** As YAML and JSON write a time. */
function formatRfc3339(time) {
    return formatDateAndTime(time, 'T') + (time.offsetSeconds === 0 ? 'Z' : formatOffset(time.offsetSeconds, ':'));
}
/** As Go prints a time. */
function formatGoTime(time) {
    const offset = formatOffset(time.offsetSeconds, '');
    return `${formatDateAndTime(time, ' ')} ${offset} ${time.zoneName || offset}`;
}


/***/ }),

/***/ 39735:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U6: () => (/* binding */ valueLimits),
/* harmony export */   n6: () => (/* binding */ checkNesting),
/* harmony export */   oC: () => (/* binding */ LimitError),
/* harmony export */   uF: () => (/* binding */ asLimitError)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);

/** Each is far above real use, and low enough that hostile input is refused before it exhausts memory or the stack. */
const valueLimits = {
    fileBytes: 64 * 1024 * 1024,
    nesting: 500,
    /** Keys and values in one YAML text. Each can take a hundred times more bytes in memory than in the file. */
    yamlNodes: 2_000_000,
    /** Nodes that aliases may add to one YAML text. */
    aliasNodes: 1_000_000,
};
/** Functions that swallow failures, such as `toJson` and `try`, must still let this one through. */
class LimitError extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
function checkNesting(depth, origin) {
    if (depth <= valueLimits.nesting)
        return;
    throw new LimitError(`data is nested more than ${valueLimits.nesting} levels deep, or contains itself`, { origin });
}
/** One step can run into the limits of JavaScript itself before ours are checked. Any other error passes unchanged. */
function asLimitError(error) {
    if (!(error instanceof RangeError && /call stack|string length/.test(error.message)))
        return error;
    const problem = error.message.includes('stack')
        ? 'this is too long, or nested or included too deeply'
        : 'a text grows too long';
    return new LimitError(`${problem}, beyond the limit of the engine`);
}


/***/ }),

/***/ 22936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kr: () => (/* binding */ copyOrigin),
/* harmony export */   M6: () => (/* binding */ copyAllOrigins),
/* harmony export */   RQ: () => (/* binding */ valueOriginOf),
/* harmony export */   vB: () => (/* binding */ setOrigin),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
// A side table keeps values plain maps and arrays, and lets the origins go when their container does.
const tables = new WeakMap();
/** Where an entry was written: its key in a map, or the item in a list. */
function originOf(container, key) {
    return tables.get(container)?.get(key)?.key;
}
function valueOriginOf(container, key) {
    return tables.get(container)?.get(key)?.value;
}
/** An undefined origin forgets the earlier one, which would point at a value that is gone. */
function setOrigin(container, key, origin, valueOrigin) {
    record(container, key, origin && { key: origin, value: valueOrigin ?? origin });
}
function copyOrigin(from, fromKey, to, toKey = fromKey) {
    record(to, toKey, tables.get(from)?.get(fromKey));
}
/** For a fresh copy of a container. */
function copyAllOrigins(from, to) {
    const table = tables.get(from);
    if (table)
        tables.set(to, new Map(table));
}
function record(container, key, origins) {
    const table = tables.get(container);
    if (!origins)
        table?.delete(key);
    else if (table)
        table.set(key, origins);
    else
        tables.set(container, new Map([[key, origins]]));
}


/***/ }),

/***/ 14391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vk: () => (/* binding */ readWithinLimit),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   uj: () => (/* binding */ readSourceFile)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87576);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39735);





const saveAsUtf8 = 'save the file as UTF-8';
/** A missing or unreadable file gives Node's own error, since only the caller knows whether that is allowed. */
function readSourceFile(path) {
    return decodeText(readWithinLimit(path), path);
}
function readWithinLimit(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
    if (stats.isDirectory())
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${path} is a directory, where a file is expected`);
    checkSize(stats.size, path);
    return stats.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path) : readStream(path);
}
/** A pipe or a device has no size, and may have no end. */
function readStream(path) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
    try {
        const bytes = Buffer.allocUnsafe(_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .valueLimits */ .U6.fileBytes + 1);
        for (let size = 0;;) {
            const count = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, bytes, size, bytes.length - size, null);
            if (count === 0)
                return Buffer.from(bytes.subarray(0, size));
            size += count;
            checkSize(size, path);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
/** Text as people save it: UTF-8 or UTF-16, with or without a byte order mark, with any line ends. */
function decodeText(content, path) {
    checkSize(content.length, path);
    const text = decode(Buffer.from(content.buffer, content.byteOffset, content.length), path);
    const lineEnd = text.includes('\n') ? /\r\n/g : /\r/g;
    return { path, text: text.replace(/^\ufeff/, '').replace(lineEnd, '\n') };
}
function checkSize(size, path) {
    if (size <= _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .valueLimits */ .U6.fileBytes)
        return;
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${path} is larger than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .valueLimits */ .U6.fileBytes / 2 ** 20} MiB`);
}
function decode(bytes, path) {
    const start = bytes.toString('hex', 0, 4);
    if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${path} is UTF-32 or binary`, { hint: saveAsUtf8 });
    }
    const encoding = utf16Encoding(bytes, start);
    if (encoding)
        return decodeUtf16(bytes, encoding, path);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    throw legacyEncodingError(bytes, path);
}
/** With no mark, the zero byte of the first ASCII character gives the order away. */
function utf16Encoding(bytes, start) {
    if (start.startsWith('fffe'))
        return 'utf-16le';
    if (start.startsWith('feff'))
        return 'utf-16be';
    const zero = bytes.subarray(0, 64).indexOf(0);
    if (zero < 0 || bytes.length % 2 === 1 || (zero > 1 && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)))
        return undefined;
    return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}
function decodeUtf16(bytes, encoding, path) {
    try {
        return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    }
    catch (cause) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${path} starts as UTF-16 but does not go on so`, { hint: saveAsUtf8, cause });
    }
}
/** Code pages cannot be told apart, and a wrong guess would deploy a wrong value. */
function legacyEncodingError(bytes, path) {
    const text = (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .fromBytes */ .uK)(bytes).replaceAll('\r\n', '\n');
    const offset = text.search(/[\udc80-\udcff]/u);
    // The bytes may have been decrypted, so the line is named and not shown.
    const file = { path, text, secret: true };
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('this line is not valid UTF-8: the file seems to use a legacy code page such as Windows-1252', {
        origin: { file, offset },
        hint: saveAsUtf8,
    });
}


/***/ }),

/***/ 94626:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Timestamp),
/* harmony export */   z: () => (/* binding */ FieldMap)
/* harmony export */ });
/** A YAML timestamp, which Go keeps apart from strings. */
class Timestamp {
    epochNanoseconds;
    /** Seconds east of UTC. */
    offsetSeconds;
    /** Such as `CET`; empty where only the offset is known. */
    zoneName;
    constructor(epochNanoseconds, offsetSeconds, zoneName = offsetSeconds === 0 ? 'UTC' : '') {
        this.epochNanoseconds = epochNanoseconds;
        this.offsetSeconds = offsetSeconds;
        this.zoneName = zoneName;
    }
}
/** A map that is written in its own order and never sorted, like the fields of a Go struct. */
class FieldMap extends Map {
}


/***/ }),

/***/ 16308:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ quoteScalar)
/* harmony export */ });
/** A scalar's text for a message, unless its file is secret. */
function quoteScalar(node) {
    return node.origin.file.secret ? '(hidden)' : JSON.stringify(node.text);
}


/***/ }),

/***/ 70765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ namedEscapes),
/* harmony export */   q5: () => (/* binding */ readBlockScalar),
/* harmony export */   rM: () => (/* binding */ readPlain),
/* harmony export */   zt: () => (/* binding */ readQuoted)
/* harmony export */ });
/** A single line end between two lines reads as a space; each further one is kept. */
function fold(breaks) {
    return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}
function skipBreaks(cursor) {
    let breaks = 0;
    for (cursor.skipBlanks(); cursor.takeBreak(); cursor.skipBlanks())
        breaks++;
    return breaks;
}
/** Goes on over lines that are indented more than `indent`, and stops right after the last character. */
function readPlain(cursor, indent, inFlow) {
    let text = readPlainLine(cursor, inFlow);
    for (;;) {
        const { position, lineStart } = cursor;
        const breaks = skipBreaks(cursor);
        const goesOn = breaks > 0 && (inFlow || cursor.column > indent) && !cursor.atDocumentEnd && cursor.peek() !== '#';
        const tab = goesOn ? cursor.text.slice(cursor.lineStart, cursor.position).indexOf('\t') : -1;
        if (tab >= 0 && tab <= indent && !inFlow)
            cursor.failOnTab(cursor.lineStart + tab);
        const line = goesOn ? readPlainLine(cursor, inFlow) : '';
        if (line === '') {
            cursor.position = position;
            cursor.lineStart = lineStart;
            return text;
        }
        text += fold(breaks) + line;
    }
}
/** Words that cannot end a plain scalar. A pattern passes over them faster than a loop. */
const ordinaryRun = /[^\s#:,?[\]{}]+(?: [^\s#:,?[\]{}]+){0,100}/y;
function readPlainLine(cursor, inFlow) {
    const start = cursor.position;
    let end = start;
    for (;; cursor.position++) {
        if (cursor.skip(ordinaryRun))
            end = cursor.position;
        const character = cursor.peek();
        if (character === ' ' || character === '\t')
            continue;
        if (character === '\n' || character === '' || (character === '#' && end < cursor.position))
            break;
        if ((character === ':' && cursor.isSeparator(1)) || (inFlow && ',?[]{}'.includes(character)))
            break;
        end = cursor.position + 1;
    }
    cursor.position = end;
    return cursor.text.slice(start, end);
}
const singleQuotedRun = /[^' \t\n]*/y;
const doubleQuotedRun = /[^"\\ \t\n]*/y;
/** Unlike the YAML standard, go-yaml does not care how the later lines are indented. */
function readQuoted(cursor) {
    const start = cursor.position;
    const quote = cursor.peek();
    cursor.position++;
    let text = '';
    for (;;) {
        if (cursor.atDocumentEnd)
            cursor.fail('this quote is never closed', start);
        text += cursor.take(quote === '"' ? doubleQuotedRun : singleQuotedRun);
        if (cursor.peek() === quote) {
            cursor.position++;
            if (quote === '"' || cursor.peek() !== quote)
                return text;
            text += quote;
            cursor.position++;
        }
        else if (cursor.peek() === '\\') {
            text += readEscape(cursor);
        }
        else {
            const blanksStart = cursor.position;
            const breaks = skipBreaks(cursor);
            text += breaks > 0 ? fold(breaks) : cursor.text.slice(blanksStart, cursor.position);
        }
    }
}
/** By the letter after the backslash. */
const namedEscapes = {
    0: '\0',
    a: '\x07',
    b: '\b',
    t: '\t',
    n: '\n',
    v: '\v',
    f: '\f',
    r: '\r',
    e: '\x1b',
    '"': '"',
    '\\': '\\',
    N: '\x85',
    _: '\xa0',
    L: '\u2028',
    P: '\u2029',
};
const hexEscape = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
function readEscape(cursor) {
    const start = cursor.position++;
    const letter = cursor.peek();
    if (letter === '\n')
        return '\n'.repeat(skipBreaks(cursor) - 1);
    const named = /[ \t']/.test(letter) ? letter : namedEscapes[letter];
    if (named !== undefined) {
        cursor.position++;
        return named;
    }
    const code = Number.parseInt(cursor.take(hexEscape).slice(1), 16);
    if (Number.isNaN(code))
        cursor.fail('unknown escape', start, 'double the backslash, or use single quotes');
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        cursor.fail('this escape names no character', start);
    return String.fromCodePoint(code);
}
const blockHeader = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
/** A `|` or `>` scalar. It stops at the start of the first line that is not its own. */
function readBlockScalar(cursor, parentIndent) {
    const header = cursor.take(blockHeader);
    cursor.skipBlanks();
    if (cursor.peek() === '#')
        cursor.skipToLineEnd();
    if (!cursor.takeBreak() && !cursor.atEnd) {
        cursor.fail('text may not follow "|" or ">" on the same line', cursor.position, 'put the value in quotes');
    }
    const stated = Number(/\d/.exec(header)?.[0] ?? 0);
    const indent = stated > 0 ? Math.max(parentIndent, 0) + stated : detectIndent(cursor, parentIndent);
    let text = '';
    let lineEnd = '';
    let wasIndented = false;
    let emptyLines = skipEmptyLines(cursor, indent);
    while (cursor.column === indent && !cursor.atEnd) {
        const isIndented = cursor.isSeparator();
        const folds = header.startsWith('>') && lineEnd !== '' && !wasIndented && !isIndented;
        const start = cursor.position;
        cursor.skipToLineEnd();
        text += folds ? fold(emptyLines + 1) : lineEnd + '\n'.repeat(emptyLines);
        text += cursor.text.slice(start, cursor.position);
        lineEnd = cursor.takeBreak() ? '\n' : '';
        wasIndented = isIndented;
        emptyLines = skipEmptyLines(cursor, indent);
    }
    if (!cursor.atEnd)
        cursor.position = cursor.lineStart;
    if (header.includes('-'))
        return text;
    return text + lineEnd + (header.includes('+') ? '\n'.repeat(emptyLines) : '');
}
function detectIndent(cursor, parentIndent) {
    const { position, lineStart } = cursor;
    let indent = Math.max(parentIndent + 1, 1);
    do {
        while (cursor.peek() === ' ')
            cursor.position++;
        if (cursor.peek() === '\t')
            cursor.failOnTab();
        indent = Math.max(indent, cursor.column);
    } while (cursor.takeBreak());
    cursor.position = position;
    cursor.lineStart = lineStart;
    return indent;
}
function skipEmptyLines(cursor, indent) {
    for (let count = 0;; count++) {
        while (cursor.column < indent && cursor.peek() === ' ')
            cursor.position++;
        if (cursor.column < indent && cursor.peek() === '\t')
            cursor.failOnTab();
        if (!cursor.takeBreak())
            return count;
    }
}


/***/ }),

/***/ 27160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rg: () => (/* binding */ resolvePlain),
/* harmony export */   Um: () => (/* binding */ scalarValue),
/* harmony export */   Z7: () => (/* binding */ oldBooleans),
/* harmony export */   uc: () => (/* binding */ isNullNode)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _go_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87576);
/* harmony import */ var _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93305);
/* harmony import */ var _values_calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52321);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94626);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16308);






function spellings(groups) {
    return new Map(groups.flatMap(([value, words]) => words.split(' ').map((word) => [word, value])));
}
const words = spellings([
    [null, ' ~ null Null NULL'],
    [true, 'true True TRUE'],
    [false, 'false False FALSE'],
    [Number.NaN, '.nan .NaN .NAN'],
    [Infinity, '.inf .Inf .INF +.inf +.Inf +.INF'],
    [-Infinity, '-.inf -.Inf -.INF'],
]);
/** YAML 1.1's further booleans. v3 reads them as such only where a key is known to be a boolean. */
const oldBooleans = spellings([
    [true, 'y Y yes Yes YES on On ON'],
    [false, 'n N no No NO off Off OFF'],
]);
const floatPattern = /^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/;
const datePattern = '^(\\d{4})-(\\d\\d?)-(\\d\\d?)';
const clockPattern = '(\\d\\d?):(\\d\\d?):(\\d\\d?)(?:[.,](\\d+))?';
const zonedTime = new RegExp(`${datePattern}[Tt]${clockPattern}(Z|[-+]\\d\\d:\\d\\d)$`);
const unzonedTime = new RegExp(`${datePattern}(?: +${clockPattern})?$`);
/** What unquoted text means. Dates are recognised in every dialect, though only v3 keeps them as such. */
function resolvePlain(text, dialect) {
    const word = words.get(text);
    if (word !== undefined)
        return word;
    if (!/^[-+.\d]/.test(text))
        return (dialect === 'v3' ? undefined : oldBooleans.get(text)) ?? text;
    return (0,_values_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .timestampFromMatch */ .uo)(zonedTime.exec(text) ?? unzonedTime.exec(text)) ?? resolveNumber(text) ?? text;
}
function resolveNumber(text) {
    if (text.startsWith('.') && /(?<!\d)_|_(?!\d)/.test(text))
        return undefined;
    const digits = text.replaceAll('_', '');
    const integer = (0,_go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGoInteger */ .AJ)(digits);
    const largest = digits.startsWith('+') ? _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .int64Range */ .zt.max : 2n ** 64n - 1n;
    if (integer !== undefined && integer >= _go_numbers_js__WEBPACK_IMPORTED_MODULE_2__/* .int64Range */ .zt.min && integer <= largest)
        return integer;
    return floatPattern.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}
function scalarValue(node, dialect) {
    if (node.tag === undefined && node.style !== 'plain')
        return node.text;
    const value = node.tag === undefined ? resolvePlain(node.text, dialect) : taggedValue(node, dialect);
    return dialect !== 'v3' && value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .Timestamp */ .D ? node.text : value;
}
function isNullNode(node) {
    if (node.kind !== 'scalar' || words.get(node.text) !== null)
        return false;
    return node.tag === undefined ? node.style === 'plain' : node.tag === '!!null';
}
const tagChecks = {
    '!!null': (value) => value === null,
    '!!bool': (value) => typeof value === 'boolean',
    '!!int': (value) => typeof value === 'bigint',
    '!!float': (value) => typeof value === 'number' || typeof value === 'bigint',
    '!!timestamp': (value) => value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .Timestamp */ .D,
};
function taggedValue(node, dialect) {
    if (node.tag === '!!binary')
        return binaryValue(node);
    const fits = node.tag?.startsWith('!!') ? tagChecks[node.tag] : undefined;
    if (!fits)
        return node.text;
    const value = resolvePlain(node.text, dialect);
    if (!fits(value))
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`invalid YAML: ${(0,_node_js__WEBPACK_IMPORTED_MODULE_5__/* .quoteScalar */ .H)(node)} is no ${node.tag}`, { origin: node.origin });
    return node.tag === '!!float' ? Number(value) : value;
}
function binaryValue(node) {
    const encoded = node.text.replace(/[\r\n]/g, '');
    if (encoded.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(encoded)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('invalid YAML: a !!binary value must be base64', { origin: node.origin });
    }
    return (0,_go_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .fromBytes */ .uK)(Buffer.from(encoded, 'base64'));
}


/***/ })

};
//# sourceMappingURL=lang-yaml-read-scalar.5755.js.map
