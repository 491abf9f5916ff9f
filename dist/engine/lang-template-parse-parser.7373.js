export const id = 7373;
export const ids = [7373];
export const modules = {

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

/***/ 87373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderTemplate: () => (/* binding */ renderTemplate)
});

// EXTERNAL MODULE: ./lib/base/errors/source.js
var errors_source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/lang/values/limits.js
var limits = __webpack_require__(39735);
// EXTERNAL MODULE: ./lib/lang/values/resource-guard.js
var resource_guard = __webpack_require__(16487);
;// CONCATENATED MODULE: ./lib/lang/template/crypto-budget.js

/** What is slow by design, in points of about a hundredth of a second. */
const POINTS = {
    bcrypt: 10,
    masterKey: 20,
    rsa2048: 10,
    rsa: 100,
    dsa: 100,
    ecdsa: 1,
    ed25519: 1,
    certificate: 1,
};
const BUDGET = 10_000;
/** `checkPace` starts to extrapolate a loop's cost once the loop has spent this many points. */
const SAMPLE = 300;
/** A loop is stopped early only if it is heading for this many times the budget, since later turns may cost less. */
const MARGIN = 2;
/** Even on a slow machine. */
const MAX_SECONDS_PER_POINT = 0.1;
/** One render's budget for password hashes and keys. It counts calls, so every machine gives the same verdict. */
class CryptoBudget {
    #resourceGuard;
    #subjects = new Set();
    #spent = 0;
    constructor(resourceGuard) {
        this.#resourceGuard = resourceGuard;
    }
    get spent() {
        return this.#spent;
    }
    /** Call it before the work. Work whose result is remembered has a `subject`, and counts once for each. */
    spend(work, subject) {
        if (subject !== undefined && this.#subjects.size === this.#subjects.add(subject).size)
            return;
        this.#spent += POINTS[work];
        this.#resourceGuard.allow(POINTS[work] * MAX_SECONDS_PER_POINT);
        if (this.#spent > BUDGET)
            throw overBudget('the template passes');
    }
    /**
     * Fails early if a loop is on course to exceed the budget, which could take minutes. `before` is `spent` at its
     * start.
     */
    checkPace(before, turnsDone, turns) {
        const spent = this.#spent - before;
        if (spent >= SAMPLE && (spent / turnsDone) * turns > MARGIN * BUDGET) {
            throw overBudget(`this loop of ${turns} turns would pass`);
        }
    }
}
function overBudget(start) {
    const examples = `${BUDGET / POINTS.bcrypt} bcrypt hashes, ${BUDGET / POINTS.masterKey} users of derivePassword or ${BUDGET / POINTS.rsa} RSA keys`;
    return new limits/* LimitError */.oC(`${start} the limit on slow functions, which is ${examples} in one render`, {
        hint: 'call the function once, outside the loop, and keep its result in a variable',
    });
}

// EXTERNAL MODULE: ./lib/lang/template/datum.js
var datum = __webpack_require__(54840);
;// CONCATENATED MODULE: ./lib/lang/template/derivation.js

/** Their result is not made from their arguments' text, or is made by calls that are each reported themselves. */
const NOT_DERIVING = new Set(['typeOf', 'kindOf', 'include', 'tpl']);
/**
 * Reports which strings a function made from which, so that a secret's derived forms can be masked. Functions that take
 * a map or a list are skipped: they only select and rearrange.
 */
function noteDerivation(name, args, result, io) {
    if (!io?.noteDerived || NOT_DERIVING.has(name) || args.includes(result) || !args.every(datum/* isScalar */.jn))
        return;
    const [given, made] = [args.flatMap(textsIn), textsIn(result)];
    if (given.length > 0 && made.length > 0)
        io.noteDerived(given, made);
}
function textsIn(datum) {
    if (typeof datum === 'string')
        return [datum];
    return Array.isArray(datum) || datum instanceof Map ? [...datum.values()].flatMap(textsIn) : [];
}

// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var go_bytes = __webpack_require__(87576);
// EXTERNAL MODULE: ./lib/lang/go/numbers.js
var numbers = __webpack_require__(93305);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var value = __webpack_require__(94626);
// EXTERNAL MODULE: ./lib/lang/template/signature.js
var signature = __webpack_require__(17165);
// EXTERNAL MODULE: ./lib/lang/template/time/methods.js
var methods = __webpack_require__(419);
;// CONCATENATED MODULE: ./lib/lang/template/fields.js






const noMethods = {};
/** `receiver.name`, called with `args` if it is a method. */
function selectField(receiver, name, args, isLenient) {
    const methods = methodsOf(receiver);
    const method = Object.hasOwn(methods, name) ? methods[name] : undefined;
    if (method) {
        (0,signature/* checkArgumentCount */.Tw)(method.length, args.length, false);
        return method(...args);
    }
    const fields = receiver instanceof datum/* GoStruct */.On ? receiver.fields : receiver instanceof Map ? receiver : undefined;
    const value = fields?.get(name);
    if (value !== undefined && args.length > 0)
        throw new user_error/* UserError */.yo(`"${name}" is not a function, yet it is given arguments`);
    if (value !== undefined)
        return value;
    if (receiver instanceof Map && isLenient)
        return zeroItemOf(receiver);
    const hint = (0,suggest/* suggest */.Z)(name, [...(fields?.keys() ?? []), ...Object.keys(methods)]);
    if (receiver instanceof Map) {
        throw new user_error/* UserError */.yo(`map has no entry for key "${name}"`, {
            hint: hint ?? `for a key that may be absent, use: get "${name}" DEFAULT MAP`,
        });
    }
    if (receiver === null)
        throw new user_error/* UserError */.yo(`cannot read the key "${name}" of a null value`);
    throw new user_error/* UserError */.yo(`can't evaluate field ${name} in type ${(0,datum/* typeOf */.QP)(receiver)}`, { hint });
}
/** What Go gives for a key that a map lacks. */
function zeroItemOf(map) {
    return (0,datum/* typeOf */.QP)(map) === 'map[string]string' ? '' : null;
}
function methodsOf(receiver) {
    if (receiver instanceof datum/* GoStruct */.On)
        return receiver.traits.methods ?? noMethods;
    if (receiver instanceof value/* Timestamp */.D)
        return (0,methods/* timeMethods */.YI)(receiver);
    return receiver instanceof datum/* SizedInt */.j7 ? (0,methods/* durationMethods */.Jq)(receiver) : noMethods;
}

;// CONCATENATED MODULE: ./lib/lang/template/evaluate.js





const noOperands = [];
/** Evaluates the pipelines of one running template, and holds its variables. */
class Evaluator {
    /** Innermost last. A block ends by cutting this back to its earlier length. */
    variables;
    #source;
    #callables;
    constructor(source, data, callables) {
        this.variables = [{ name: '$', value: data }];
        this.#source = source;
        this.#callables = callables;
    }
    pipeline({ commands, variables, assigns }, dot) {
        let piped;
        for (const command of commands)
            piped = this.#command(command, dot, piped);
        const value = piped ?? null;
        for (const name of variables) {
            if (assigns)
                this.variable(name).value = value;
            else
                this.variables.push({ name, value });
        }
        return value;
    }
    variable(name) {
        const variable = this.variables.findLast((one) => one.name === name);
        if (!variable)
            throw new user_error/* UserError */.yo(`undefined variable "${name}"`, { hint: 'declare it with ":="' });
        return variable;
    }
    #command({ head, args }, dot, piped) {
        const { term } = head;
        if (head.fields.length > 0)
            return this.#fields(head, dot, args, piped);
        if (term.kind === 'function')
            return this.#call(term.name, head.offset, dot, args, piped);
        if (args.length > 0 || piped !== undefined)
            this.#fail(head, 'this is not a function, yet it is given arguments');
        if (term.kind === 'constant' && term.value === null)
            this.#fail(head, 'nil is not a command');
        return this.#term(head, dot);
    }
    #operand(operand, dot) {
        return operand.fields.length > 0 ? this.#fields(operand, dot, noOperands, undefined) : this.#term(operand, dot);
    }
    #term({ term, offset }, dot) {
        switch (term.kind) {
            case 'dot':
                return dot;
            case 'constant':
                return term.value;
            case 'variable':
                return this.variable(term.name).value;
            case 'group':
                return this.pipeline(term.pipeline, dot);
            case 'function':
                return this.#call(term.name, offset, dot, noOperands, undefined);
        }
    }
    #fields(operand, dot, args, piped) {
        const { isLenient } = this.#callables;
        let value = this.#term(operand, dot);
        if (value === null && isLenient)
            return null;
        for (const field of operand.fields) {
            const isLast = field === operand.fields.at(-1);
            const given = isLast ? args.map((arg) => this.#operand(arg, dot)) : [];
            if (isLast && piped !== undefined)
                given.push(piped);
            try {
                value = selectField(value, field.name, given, isLenient);
            }
            catch (error) {
                throw (0,user_error/* placed */.GS)(error, () => this.#source.originAt(field.offset));
            }
        }
        return value;
    }
    #call(name, offset, dot, args, piped) {
        const origin = () => this.#source.originAt(offset);
        try {
            const callee = this.#callables.functionNamed(name);
            if (!callee)
                return this.#shortCircuit(name === 'or', dot, args, piped);
            const { parameters, rest } = callee;
            (0,signature/* checkArgumentCount */.Tw)(parameters.length, args.length + Number(piped !== undefined), rest !== undefined);
            const values = [];
            for (const arg of args)
                values.push(this.#argument(parameters[values.length] ?? rest ?? 'any', arg, dot));
            if (piped !== undefined)
                values.push((0,signature/* receive */.uZ)(parameters[values.length] ?? rest ?? 'any', piped));
            return this.#callables.invoke(name, callee, values, origin);
        }
        catch (error) {
            throw (0,user_error/* placed */.GS)(error, origin, `${name}: `);
        }
    }
    /** `and` and `or` are the only names that no table holds, since they do not evaluate every argument. */
    #shortCircuit(stopsAt, dot, args, piped) {
        (0,signature/* checkArgumentCount */.Tw)(1, args.length + Number(piped !== undefined), true);
        let value = null;
        for (const arg of args) {
            value = this.#operand(arg, dot);
            if ((0,datum/* isTrue */.Hn)(value) === stopsAt)
                return value;
        }
        return piped === undefined ? value : piped;
    }
    #argument(parameter, operand, dot) {
        const value = this.#operand(operand, dot);
        if (parameter === 'any')
            return value;
        if (operand.term.kind === 'constant' && fitsAsConstant(parameter, value))
            return Number(value);
        // To Go, a null read from a map is an empty interface, which is not accepted as a nil map or list.
        if (value === null && operand.fields.length > 0)
            throw (0,signature/* wrongType */.gQ)(parameter, value);
        return (0,signature/* receive */.uZ)(parameter, value);
    }
    #fail(operand, problem) {
        throw new user_error/* UserError */.yo(problem, { origin: this.#source.originAt(operand.offset) });
    }
}
/** A written number has no type of its own, and takes any that can hold it. */
function fitsAsConstant(parameter, value) {
    if (typeof value !== 'bigint' && typeof value !== 'number')
        return false;
    if (parameter === 'float64')
        return true;
    return (Number.isInteger(Number(value)) &&
        (0,numbers/* fitsInt64 */.ct)(BigInt(value)) &&
        (parameter === 'int' || (parameter === 'uint32' && value >= 0)));
}

// EXTERNAL MODULE: ./lib/lang/template/limits.js
var template_limits = __webpack_require__(41895);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/lang/values/sorted-offsets.js
var sorted_offsets = __webpack_require__(71647);
;// CONCATENATED MODULE: ./lib/lang/template/output.js
// A source map for rendered templates, so that an error in the YAML that a template produced can name the line that the
// user wrote. Output is collected in pieces, each with its start offset and a function that finds its origin.
//
// Example: `replicas: {{ .Values.n }}` renders as `replicas: 3`. Offsets 0 to 9 lead back to the same characters of the
// template's text, and offset 10 to the action.




/** Rendered text that remembers where each piece came from. */
class Output {
    #text = '';
    #starts = [];
    #locators = [];
    append(text, locator) {
        if (text === '')
            return;
        (0,template_limits/* checkCharacters */.lV)(this.#text.length + text.length);
        this.#starts.push(this.#text.length);
        this.#locators.push(locator);
        this.#text += text;
    }
    toSource(template) {
        const originAt = (offset) => {
            const piece = Math.max((0,sorted_offsets/* countUpTo */.M)(this.#starts, offset) - 1, 0);
            return this.#locators[piece]?.(offset - (this.#starts[piece] ?? 0)) ?? template.originAt(0);
        };
        // Two pieces may each hold half of a character.
        return { text: (0,go_bytes/* hasRawBytes */.Cb)(this.#text) ? (0,go_bytes/* fromBytes */.uK)((0,go_bytes/* toBytes */.ZJ)(this.#text)) : this.#text, originAt };
    }
}
/**
 * Maps each line that an action printed back to the included text that it came from, even if indented or trimmed. If
 * the action changed the text in any other way, `fallback` is used.
 */
function locateThrough(printed, included, fallback) {
    const alignment = (0,once/* lazy */.R)(() => {
        const [outer, inner] = [contentLines(printed), contentLines(included.text)];
        const isSame = outer.length === inner.length && outer.every((line, index) => line[0] === inner[index]?.[0]);
        return isSame ? { outer: outer.map(({ index }) => index), inner } : undefined;
    });
    return (offset) => {
        const aligned = alignment();
        const index = aligned ? (0,sorted_offsets/* countUpTo */.M)(aligned.outer, offset) - 1 : -1;
        const line = aligned?.inner[index];
        if (!aligned || !line)
            return fallback(offset);
        return included.originAt(line.index + Math.min(offset - (aligned.outer[index] ?? 0), line[0].length - 1));
    };
}
function contentLines(text) {
    return [...text.matchAll(/\S(?:[^\n]*\S)?/g)];
}

// EXTERNAL MODULE: ./lib/lang/template/print/print.js
var print = __webpack_require__(96108);
;// CONCATENATED MODULE: ./lib/lang/template/execute.js







/** One run of one template's body. */
class Execution {
    #source;
    #runner;
    #output;
    #evaluator;
    constructor(source, data, runner, output) {
        this.#source = source;
        this.#runner = runner;
        this.#output = output;
        this.#evaluator = new Evaluator(source, data, runner);
    }
    run(nodes, dot) {
        const source = this.#source;
        for (const node of nodes) {
            const origin = () => source.originAt(node.offset);
            try {
                this.#runner.step();
                if (node.kind === 'text')
                    this.#output.append(node.text, (offset) => source.originAt(node.offset + offset));
                else if (node.kind === 'action')
                    this.#print(this.#evaluator.pipeline(node.pipeline, dot), node.pipeline, origin);
                else if (node.kind === 'template') {
                    const data = node.pipeline ? this.#evaluator.pipeline(node.pipeline, dot) : null;
                    this.#runner.runNamed(node.name, data, this.#output, origin);
                }
                else {
                    const jump = 'body' in node ? this.#branch(node, dot) : node.kind;
                    if (jump)
                        return jump;
                }
            }
            catch (error) {
                throw (0,user_error/* placed */.GS)(error, origin);
            }
        }
        return undefined;
    }
    #print(value, pipeline, origin) {
        const included = this.#runner.takeIncluded();
        if (pipeline.variables.length > 0)
            return;
        const text = value === null ? '<no value>' : (0,print/* printValue */.jt)(value);
        this.#output.append(text, included ? locateThrough(text, included, origin) : origin);
    }
    #branch(node, dot) {
        const { variables } = this.#evaluator;
        const scope = variables.length;
        const value = this.#evaluator.pipeline(node.pipeline, dot);
        let jump;
        if (node.kind === 'range' ? !this.#loop(node, value) : !(0,datum/* isTrue */.Hn)(value))
            jump = this.run(node.otherwise, dot);
        else if (node.kind !== 'range')
            jump = this.run(node.body, node.kind === 'with' ? value : dot);
        variables.length = scope;
        return jump;
    }
    /** Whether there was anything to loop over. */
    #loop({ pipeline, body }, value) {
        const evaluator = this.#evaluator;
        const scope = evaluator.variables.length;
        const [item, key] = pipeline.variables.map((name) => evaluator.variable(name)).reverse();
        const { cryptoBudget } = this.#runner;
        const [spentBefore, turns] = [cryptoBudget.spent, turnsOf(value)];
        let turnsDone = 0;
        for (const [index, element] of entriesOf(value, key !== undefined)) {
            turnsDone++;
            this.#runner.step();
            if (key)
                key.value = index;
            if (item)
                item.value = element;
            const jump = this.run(body, element);
            evaluator.variables.length = scope;
            if (jump === 'break')
                break;
            cryptoBudget.checkPace(spentBefore, turnsDone, turns);
        }
        return turnsDone > 0;
    }
}
function turnsOf(value) {
    if (value instanceof Map)
        return value.size;
    return Array.isArray(value) ? value.length : Number((0,datum/* integerOf */.cP)(value) ?? 0);
}
function* entriesOf(value, needsKeys) {
    const count = (0,datum/* integerOf */.cP)(value);
    if (value instanceof Map)
        yield* (0,go_bytes/* sortedEntries */.CA)(value);
    else if (Array.isArray(value))
        for (const [index, item] of value.entries())
            yield [BigInt(index), item];
    else if (count !== undefined) {
        if (needsKeys)
            throw new user_error/* UserError */.yo('range over a number takes one variable, not two');
        if (count > template_limits/* templateLimits */.BJ.steps)
            throw new user_error/* UserError */.yo(`this loop passes the limit of ${template_limits/* templateLimits */.BJ.steps} turns`);
        for (let at = 0n; at < count; at++)
            yield [at, value instanceof datum/* SizedInt */.j7 ? new datum/* SizedInt */.j7(value.type, at) : at];
    }
    else if (value !== null)
        throw new user_error/* UserError */.yo(`range can't iterate over a value of type ${(0,datum/* typeOf */.QP)(value)}`);
}

// EXTERNAL MODULE: ./lib/lang/go/hex.js
var hex = __webpack_require__(17198);
;// CONCATENATED MODULE: ./lib/lang/template/print/printf.js



const widest = 1_000_000;
/** The search for the `]` of an index is bounded, or a text full of `%[` would take quadratic time. */
const directive = /%([-+# 0]*)(\[[^\]]{0,64}\]|\[)?(\*|\d*)(?:\.(?=.)(\[[^\]]{0,64}\]|\[)?(\*|\d*))?(\[[^\]]{0,64}\]|\[)?(.?)/gsu;
/** Go's `fmt.Sprintf`. It never fails: a mistake shows in the text, as `%!d(string=a)`. */
function printf(format, values) {
    const args = new ArgumentList(values);
    let length = 0;
    const text = format.replace(directive, (_, ...parts) => {
        const piece = expand(parts, args);
        length += piece.length;
        (0,template_limits/* checkCharacters */.lV)(length);
        return piece;
    });
    const unused = args.unused().map((value) => (value === null ? '<nil>' : `${(0,datum/* typeOf */.QP)(value)}=${(0,print/* printValue */.jt)(value)}`));
    return unused.length > 0 ? `${text}%!(EXTRA ${unused.join(', ')})` : text;
}
function expand(parts, args) {
    const [written = '', widthIndex, widthText, precisionIndex, precisionText, verbIndex, letter] = parts;
    let notes = '';
    let isIndexGood = args.seek(widthIndex) && !(widthIndex && widthText !== '*' && (widthText || precisionText !== undefined));
    const width = widthText === '*' ? args.takeSize() : widthText ? Number(widthText) : undefined;
    if (widthText === '*' && width === undefined)
        notes += '%!(BADWIDTH)';
    isIndexGood = args.seek(precisionIndex) && isIndexGood;
    let precision = precisionText === '*' ? args.takeSize() : precisionText === undefined ? undefined : Number(precisionText);
    if (precision !== undefined && precision < 0)
        precision = undefined;
    if (precisionText === '*' && precision === undefined)
        notes += '%!(BADPREC)';
    isIndexGood = args.seek(verbIndex) && isIndexGood;
    if (!letter || Math.max(width ?? 0, precision ?? 0) > 10 * widest)
        return `${notes}%!(NOVERB)`;
    if (letter === '%')
        return `${notes}%`;
    if (!isIndexGood)
        return `${notes}%!${letter}(BADINDEX)`;
    const value = args.take();
    if (value === undefined)
        return `${notes}%!${letter}(MISSING)`;
    const flags = written + (width !== undefined && width < 0 ? '-' : '');
    return notes + (0,print/* formatValue */.Fl)(value, verbOf({ letter, flags, width: width && Math.abs(width), precision }));
}
function verbOf(verb) {
    if (verb.letter !== 'v')
        return verb;
    const { flags } = verb;
    return { ...verb, flags: flags.replace(/[#+]/g, ''), goSyntax: flags.includes('#'), fieldNames: flags.includes('+') };
}
class ArgumentList {
    #values;
    #next = 0;
    #isReordered = false;
    constructor(values) {
        this.#values = values;
    }
    /** Follows an index such as `[2]`, if one is written, and says whether it is good. */
    seek(written) {
        if (written === undefined)
            return true;
        this.#isReordered = true;
        const index = /^\[\d+\]$/.test(written) ? Number(written.slice(1, -1)) - 1 : -1;
        if (index < 0 || index >= this.#values.length)
            return false;
        this.#next = index;
        return true;
    }
    take() {
        return this.#next < this.#values.length ? this.#values[this.#next++] : undefined;
    }
    takeSize() {
        const size = Number((0,datum/* integerOf */.cP)(this.take() ?? null));
        return Math.abs(size) <= widest ? size : undefined;
    }
    unused() {
        return this.#isReordered ? [] : this.#values.slice(this.#next);
    }
}

// EXTERNAL MODULE: ./lib/lang/template/print/quote.js
var quote = __webpack_require__(8355);
// EXTERNAL MODULE: ./lib/lang/template/equality.js
var equality = __webpack_require__(86459);
;// CONCATENATED MODULE: ./lib/lang/template/functions/compare.js





/** Integers of all sizes compare with each other, and with nothing else. */
function unsized(value) {
    return (0,datum/* integerOf */.cP)(value) ?? value;
}
function isNothing(value) {
    return value === null || ((Array.isArray(value) || value instanceof Map) && (0,datum/* isNil */.gD)(value));
}
function incompatible(a, b) {
    return new user_error/* UserError */.yo(`incompatible types for comparison: ${(0,datum/* typeOf */.QP)(a)} and ${(0,datum/* typeOf */.QP)(b)}`, {
        hint: 'convert one side with "int", "float64" or "toString"',
    });
}
function equals(left, right) {
    const [a, b] = [unsized(left), unsized(right)];
    if (a === null || b === null)
        return isNothing(a) && isNothing(b);
    if (typeof a !== typeof b)
        throw incompatible(left, right);
    if ((0,datum/* isScalar */.jn)(a))
        return a === b;
    if ((0,datum/* kindOf */.I)(a) !== (0,datum/* kindOf */.I)(b) || Array.isArray(a) || a instanceof Map) {
        throw new user_error/* UserError */.yo(`${(0,datum/* typeOf */.QP)(a)} and ${(0,datum/* typeOf */.QP)(b)} cannot be compared`, { hint: 'use "deepEqual"' });
    }
    return a instanceof datum/* GoStruct */.On && (0,datum/* kindOf */.I)(a) === 'ptr' ? a === b : (0,equality/* isDeepEqual */.H)(a, b);
}
function isLess(left, right) {
    const [a, b] = [unsized(left), unsized(right)];
    if (typeof a === 'string' && typeof b === 'string')
        return (0,go_bytes/* compareBytes */.Xo)(a, b) < 0;
    if (typeof a === 'bigint' && typeof b === 'bigint')
        return a < b;
    if (typeof a === 'number' && typeof b === 'number')
        return a < b;
    if (typeof a !== typeof b && a !== null && b !== null)
        throw incompatible(left, right);
    throw new user_error/* UserError */.yo(`${(0,datum/* typeOf */.QP)(left)} and ${(0,datum/* typeOf */.QP)(right)} have no order`);
}
const comparisons = {
    eq: (0,signature/* variadic */.Oe)(['any', 'any'], 'any', (value, first, others) => equals(value, first) || others.some((other) => equals(value, other))),
    ne: (0,signature.fn)(['any', 'any'], (a, b) => !equals(a, b)),
    lt: (0,signature.fn)(['any', 'any'], isLess),
    le: (0,signature.fn)(['any', 'any'], (a, b) => isLess(a, b) || equals(a, b)),
    gt: (0,signature.fn)(['any', 'any'], (a, b) => !(isLess(a, b) || equals(a, b))),
    ge: (0,signature.fn)(['any', 'any'], (a, b) => !isLess(a, b)),
};

;// CONCATENATED MODULE: ./lib/lang/template/functions/builtin.js










function lengthOf(value) {
    if (typeof value === 'string')
        return (0,go_bytes/* byteLength */.dp)(value);
    if (Array.isArray(value) || value instanceof Map)
        return (0,datum/* sizeOf */.$d)(value);
    throw new user_error/* UserError */.yo(`a value of type ${(0,datum/* typeOf */.QP)(value)} has no length`);
}
function positionOf(index, last) {
    const position = (0,datum/* integerOf */.cP)(index);
    if (position === undefined)
        throw new user_error/* UserError */.yo(`a position must be an integer, not ${(0,datum/* typeOf */.QP)(index)}`);
    if (position < 0 || position > last)
        throw new user_error/* UserError */.yo(`index out of range: ${position}`);
    return Number(position);
}
function itemAt(container, key) {
    if (Array.isArray(container))
        return container[positionOf(key, container.length - 1)] ?? null;
    if (typeof container === 'string') {
        const bytes = (0,go_bytes/* toBytes */.ZJ)(container);
        return new datum/* SizedInt */.j7('uint8', BigInt(bytes.readUInt8(positionOf(key, bytes.length - 1))));
    }
    if (!(container instanceof Map))
        throw new user_error/* UserError */.yo(`cannot index a value of type ${(0,datum/* typeOf */.QP)(container)}`);
    if (typeof key !== 'string')
        throw new user_error/* UserError */.yo(`a key must be a string, not ${(0,datum/* typeOf */.QP)(key)}`);
    return container.get(key) ?? zeroItemOf(container);
}
function index(container, keys) {
    if (container === null)
        throw new user_error/* UserError */.yo('cannot index a null value');
    return keys.reduce(itemAt, container);
}
function slice(value, bounds) {
    if (typeof value !== 'string' && !Array.isArray(value))
        throw new user_error/* UserError */.yo(`cannot slice a value of type ${(0,datum/* typeOf */.QP)(value)}`);
    if (bounds.length > (typeof value === 'string' ? 2 : 3))
        throw new user_error/* UserError */.yo('too many positions');
    const length = lengthOf(value);
    const [start = 0, end = length, capacity = length] = bounds.map((bound) => positionOf(bound, length));
    if (start > end || end > capacity)
        throw new user_error/* UserError */.yo('the positions are not in order');
    return typeof value === 'string' ? (0,go_bytes/* sliceBytes */.A1)(value, start, end) : (0,datum/* typed */.nE)((0,datum/* typeOf */.QP)(value), value.slice(start, end));
}
const htmlEscapes = {
    '"': '&#34;',
    "'": '&#39;',
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '\0': '\ufffd',
};
function escapeForScript(character) {
    if ('\\\'"'.includes(character))
        return `\\${character}`;
    const isKept = character === '\x7f' || ((0,quote/* isPrintable */.C)(character) && !'<>&='.includes(character));
    return isKept ? character : `\\u${(0,hex/* hex */.u)(character.codePointAt(0) ?? 0, 4).toUpperCase()}`;
}
function escaper(escapeText) {
    return (0,signature/* variadic */.Oe)([], 'any', (values) => escapeText((0,print/* printAll */.ry)(values.map((value) => value ?? '<no value>'))));
}
/** What Go's templates have without any library. `and` and `or` live in the evaluator. */
const builtinFunctions = {
    ...comparisons,
    not: (0,signature.fn)(['any'], (value) => !(0,datum/* isTrue */.Hn)(value)),
    len: (0,signature.fn)(['any'], (value) => BigInt(lengthOf(value))),
    index: (0,signature/* variadic */.Oe)(['any'], 'any', index),
    slice: (0,signature/* variadic */.Oe)(['any'], 'any', slice),
    print: (0,signature/* variadic */.Oe)([], 'any', print/* printAll */.ry),
    println: (0,signature/* variadic */.Oe)([], 'any', (values) => `${values.map(print/* printValue */.jt).join(' ')}\n`),
    printf: (0,signature/* variadic */.Oe)(['string'], 'any', printf),
    html: escaper((text) => text.replace(/["'&<>\0]/g, (character) => htmlEscapes[character] ?? character)),
    js: escaper((text) => text.replace(/\W/gu, escapeForScript)),
    urlquery: escaper((text) => (0,hex/* percentEncode */.a)(text, /[^\w.~ -]+/gu).replaceAll(' ', '+')),
    // No value that a template can reach is a function.
    call: (0,signature/* variadic */.Oe)(['any'], 'any', (callee) => {
        throw new user_error/* UserError */.yo(`a value of type ${(0,datum/* typeOf */.QP)(callee)} is not a function`);
    }),
};

;// CONCATENATED MODULE: ./lib/lang/template/parse/lexer.js

const lexer_name = '[\\p{L}\\p{Nd}_]';
const real = '(?:0[xX][\\da-fA-F_]*(?:\\.[\\da-fA-F_]*)?(?:[pP][-+]?[\\d_]*)?|0[oObB][\\d_]*|[\\d_]*(?:\\.[\\d_]*)?(?:[eE][-+]?[\\d_]*)?)';
const patterns = [
    ['field', new RegExp(`\\.(?!\\d)${lexer_name}*`, 'uy')],
    ['variable', new RegExp(`\\$${lexer_name}*`, 'uy')],
    ['string', /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|`[^`]*`/y],
    ['symbol', /:=|[=|(),]/y],
    ['number', new RegExp(`(?=[-+.\\d])[-+]?${real}(?:[-+]${real})?${lexer_name}*`, 'uy')],
    ['word', new RegExp(`${lexer_name}+`, 'uy')],
    ['character', /'(?:[^'\\\n]|\\.)*'/y],
];
const closing = /[ \t\r\n]-\}\}[ \t\r\n]*|\}\}/y;
const afterName = /[ \t\r\n.,|:()]|\}\}|$/y;
function isSpace(character) {
    return character === ' ' || character === '\n' || character === '\t' || character === '\r';
}
/** Splits a template into tokens. Comments, and the white space that `{{-` and `-}}` trim, are left out. */
function tokenize(source) {
    return new Lexer(source).run();
}
function syntaxError(source, offset, problem, hint) {
    return new user_error/* UserError */.yo(`invalid template: ${problem}`, { origin: source.originAt(offset), hint });
}
class Lexer {
    #source;
    #text;
    #tokens = [];
    #position = 0;
    constructor(source) {
        this.#source = source;
        this.#text = source.text;
    }
    run() {
        const text = this.#text;
        for (let open = text.indexOf('{{'); open >= 0; open = text.indexOf('{{', this.#position)) {
            const trims = text[open + 2] === '-' && isSpace(text[open + 3]);
            let textEnd = open;
            while (trims && textEnd > this.#position && isSpace(text[textEnd - 1]))
                textEnd--;
            this.#pushText(textEnd);
            this.#position = open + (trims ? 4 : 2);
            if (text.startsWith('/*', this.#position))
                this.#skipComment(open);
            else
                this.#action(open);
        }
        this.#pushText(text.length);
        return this.#tokens;
    }
    #pushText(end) {
        const offset = this.#position;
        if (end > offset)
            this.#tokens.push({ kind: 'text', text: this.#text.slice(offset, end), offset, afterSpace: false });
    }
    #skipComment(open) {
        const end = this.#text.indexOf('*/', this.#position + 2);
        if (end < 0)
            throw syntaxError(this.#source, open, 'this comment is never closed');
        this.#position = end + 2;
        if (!this.#take(closing))
            throw syntaxError(this.#source, end, 'a comment must end right before "}}" or " -}}"');
    }
    #action(open) {
        this.#tokens.push({ kind: 'open', text: '{{', offset: open, afterSpace: false });
        for (let afterSpace = false;;) {
            const offset = this.#position;
            if (offset >= this.#text.length)
                throw syntaxError(this.#source, open, 'this action is never closed with "}}"');
            if (this.#take(closing)) {
                this.#tokens.push({ kind: 'close', text: '}}', offset, afterSpace });
                return;
            }
            const atSpace = isSpace(this.#text[offset]);
            if (atSpace)
                this.#position++;
            else
                this.#tokens.push(this.#token(afterSpace));
            afterSpace = atSpace;
        }
    }
    #token(afterSpace) {
        const offset = this.#position;
        for (const [kind, pattern] of patterns) {
            if (!this.#take(pattern))
                continue;
            if (kind === 'field' || kind === 'variable' || kind === 'word')
                this.#checkNameEnd();
            return { kind, text: this.#text.slice(offset, this.#position), offset, afterSpace };
        }
        const isQuote = '"`\''.includes(this.#text.charAt(offset));
        throw syntaxError(this.#source, offset, isQuote ? 'this quote is never closed' : 'unexpected character in an action', this.#source.text[offset] === '\u00a0' ? 'this is a no-break space (U+00A0): type a plain space' : undefined);
    }
    #checkNameEnd() {
        afterName.lastIndex = this.#position;
        if (afterName.test(this.#text))
            return;
        const hint = this.#text[this.#position] === '-' ? 'read a key that holds "-" with: index .Values "my-key"' : undefined;
        throw syntaxError(this.#source, this.#position, 'bad character after a name', hint);
    }
    #take(pattern) {
        pattern.lastIndex = this.#position;
        if (!pattern.test(this.#text))
            return false;
        this.#position = pattern.lastIndex;
        return true;
    }
}

;// CONCATENATED MODULE: ./lib/lang/template/parse/literals.js



const simpleEscapes = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
};
const escapePattern = /\\(x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g;
/** The text of a Go string literal, or undefined if an escape is bad. */
function stringLiteral(written) {
    const body = written.slice(1, -1);
    if (written.startsWith('`'))
        return body.replaceAll('\r', '');
    let isValid = true;
    const text = body.replace(escapePattern, (_, sequence) => {
        const character = sequence === written[0] ? sequence : decodeEscape(sequence);
        if (character === undefined)
            isValid = false;
        return character ?? '';
    });
    // Neighbouring byte escapes may spell one character.
    return isValid ? (0,go_bytes/* fromBytes */.uK)((0,go_bytes/* toBytes */.ZJ)(text)) : undefined;
}
function decodeEscape(sequence) {
    if (sequence.length === 1)
        return simpleEscapes[sequence];
    const code = /^\d/.test(sequence) ? Number.parseInt(sequence, 8) : Number.parseInt(sequence.slice(1), 16);
    if (sequence.length === 3)
        return (0,go_bytes/* fromBytes */.uK)(Uint8Array.of(code));
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}
function characterLiteral(written) {
    const text = stringLiteral(written) ?? '';
    if ([...text].length !== 1)
        return undefined;
    const bytes = (0,go_bytes/* toBytes */.ZJ)(text);
    return BigInt((bytes.length === 1 ? bytes[0] : text.codePointAt(0)) ?? 0);
}
function numberLiteral(written) {
    if (written.endsWith('i'))
        return complexLiteral(written);
    const integer = (0,numbers/* parseGoInteger */.AJ)(written);
    if (integer !== undefined)
        return (0,numbers/* fitsInt64 */.ct)(integer) ? integer : undefined;
    return /[.eEpP]/.test(written) ? (0,numbers/* parseGoFloat */.Ep)(written) : undefined;
}
/** No function computes with complex numbers, so they only need to print. */
function complexLiteral(written) {
    const split = written.search(/(?<=[^eEpP])[-+]/);
    const real = split < 0 ? 0 : (0,numbers/* parseGoFloat */.Ep)(written.slice(0, split));
    const imaginary = (0,numbers/* parseGoFloat */.Ep)(written.slice(Math.max(split, 0), -1));
    if (real === undefined || imaginary === undefined)
        return undefined;
    const text = `(${(0,numbers/* formatFloat */.kr)(real)}${(0,numbers/* formatFloat */.kr)(imaginary).replace(/^\d/, '+$&')}i)`;
    return new datum/* GoStruct */.On('complex128', {}, { kind: 'complex128', text });
}

;// CONCATENATED MODULE: ./lib/lang/template/parse/tree.js
/** A blank definition never replaces another. */
function isBlank(body) {
    return body.every((node) => node.kind === 'text' && node.text.trim() === '');
}

;// CONCATENATED MODULE: ./lib/lang/template/parse/parser.js





const keywords = new Set(['block', 'break', 'continue', 'define', 'else', 'end', 'if', 'range', 'template', 'with']);
const constants = new Map([
    ['true', true],
    ['false', false],
    ['nil', null],
]);
const mostCachedTrees = 2000;
const trees = new Map();
/** The same values file is rendered for many releases, so trees are kept by their text. */
function parseTemplate(source) {
    const known = trees.get(source.text);
    if (known)
        return known;
    const tree = new Parser(source).run();
    if (trees.size >= mostCachedTrees)
        trees.clear();
    trees.set(source.text, tree);
    return tree;
}
class Parser {
    #source;
    #tokens;
    #definitions = new Map();
    #functions = new Map();
    #next = 0;
    #depth = 0;
    #loopDepth = 0;
    #variables = ['$'];
    constructor(source) {
        this.#source = source;
        this.#tokens = tokenize(source);
    }
    run() {
        const body = this.#list();
        if (this.#peek().kind !== 'end')
            this.#fail(this.#peek(), `unexpected {{ ${this.#peek(1).text} }}`);
        return { body, definitions: this.#definitions, functions: this.#functions };
    }
    /** Up to the next `{{ else` or `{{ end`, or the end of the text. */
    #list() {
        const nodes = [];
        for (let token = this.#peek(); token.kind !== 'end'; token = this.#peek()) {
            if (this.#opens('end') || this.#opens('else'))
                break;
            this.#next++;
            if (token.kind === 'text')
                nodes.push({ kind: 'text', offset: token.offset, text: token.text });
            else if (this.#depth === 0 && this.#accept('define'))
                this.#define(token, this.#templateName(), true);
            else
                nodes.push(this.#action(token));
        }
        return nodes;
    }
    #action(open) {
        const { offset } = open;
        for (const kind of ['if', 'with', 'range'])
            if (this.#accept(kind))
                return this.#branch(kind, open);
        for (const kind of ['break', 'continue']) {
            if (!this.#accept(kind))
                continue;
            if (this.#loopDepth === 0)
                this.#fail(open, `{{ ${kind} }} stands outside {{ range }}`);
            this.#expect('}}');
            return { kind, offset };
        }
        if (this.#accept('template')) {
            const name = this.#templateName();
            return { kind: 'template', offset, name, pipeline: this.#accept('}}') ? undefined : this.#pipeline('}}') };
        }
        if (!this.#accept('block'))
            return { kind: 'action', offset, pipeline: this.#pipeline('}}') };
        const name = this.#templateName();
        const pipeline = this.#pipeline('}}');
        this.#define(open, name, false);
        return { kind: 'template', offset, name, pipeline };
    }
    #branch(kind, open) {
        const scope = this.#variables.length;
        const pipeline = this.#pipeline('}}', kind === 'range');
        if (kind === 'range')
            this.#loopDepth++;
        const body = this.#nested(open, () => this.#list());
        if (kind === 'range')
            this.#loopDepth--;
        const otherwise = this.#otherwise(kind, open);
        this.#variables.length = scope;
        return { kind, offset: open.offset, pipeline, body, otherwise };
    }
    #otherwise(kind, open) {
        let nodes = [];
        if (this.#opens('else')) {
            this.#next += 2;
            if (kind !== 'range' && this.#accept(kind))
                return [this.#branch(kind, open)];
            this.#expect('}}');
            nodes = this.#nested(open, () => this.#list());
        }
        this.#closeBlock(open);
        return nodes;
    }
    #define(open, name, needsClose) {
        if (needsClose)
            this.#expect('}}');
        const [variables, loopDepth] = [this.#variables, this.#loopDepth];
        this.#variables = ['$'];
        this.#loopDepth = 0;
        const body = this.#nested(open, () => this.#list());
        this.#closeBlock(open);
        this.#variables = variables;
        this.#loopDepth = loopDepth;
        if (isBlank(this.#definitions.get(name) ?? []))
            this.#definitions.set(name, body);
        else if (!isBlank(body))
            this.#fail(open, `the template "${name}" is defined twice`);
    }
    #closeBlock(open) {
        if (this.#opens('else'))
            this.#fail(this.#peek(), 'unexpected {{ else }}');
        if (!this.#opens('end'))
            this.#fail(open, 'this block has no {{ end }}');
        this.#next += 2;
        this.#expect('}}');
    }
    #templateName() {
        const token = this.#take();
        const name = token.kind === 'string' ? stringLiteral(token.text) : undefined;
        return name ?? this.#fail(token, 'the name of a template must be a string in quotes');
    }
    #pipeline(closer, allowsPair = false) {
        const { variables, assigns } = this.#declaration(allowsPair);
        this.#variables.push(...variables);
        if (this.#at(closer))
            this.#fail(this.#peek(), 'a value is missing here');
        const commands = [];
        do {
            const start = this.#peek();
            const command = this.#command();
            const { term, fields } = command.head;
            if (commands.length > 0 && (term.kind === 'constant' || (term.kind === 'dot' && fields.length === 0))) {
                this.#fail(start, 'only a function can follow "|"');
            }
            commands.push(command);
        } while (this.#accept('|') && !this.#at(closer));
        this.#expect(closer);
        return { variables, assigns, commands };
    }
    #declaration(allowsPair) {
        const isPair = allowsPair && this.#at(',', 1) && this.#peek(2).kind === 'variable';
        const length = isPair ? 3 : 1;
        const assigns = this.#at('=', length);
        if (this.#peek().kind !== 'variable' || !(assigns || this.#at(':=', length)))
            return { variables: [], assigns: false };
        const variables = isPair ? [this.#peek().text, this.#peek(2).text] : [this.#peek().text];
        this.#next += length + 1;
        return { variables, assigns };
    }
    #command() {
        const head = this.#operand();
        const args = [];
        while (!this.#at('|') && !this.#at(')') && !this.#at('}}')) {
            if (!this.#peek().afterSpace)
                this.#unexpected(this.#peek());
            args.push(this.#operand());
        }
        return { head, args };
    }
    #operand() {
        const first = this.#peek();
        const startsWithField = first.kind === 'field' && first.text !== '.';
        const term = startsWithField ? { kind: 'dot' } : this.#term(this.#take());
        const fields = [];
        for (let token = this.#peek(); token.kind === 'field' && (token === first || !token.afterSpace); token = this.#peek()) {
            if (token.text === '.' || term.kind === 'constant' || first.text === '.')
                this.#unexpected(token);
            fields.push({ name: this.#take().text.slice(1), offset: token.offset });
        }
        return { offset: first.offset, term, fields };
    }
    #term(token) {
        const { kind, text } = token;
        if (kind === 'field')
            return { kind: 'dot' };
        if (kind === 'symbol' && text === '(')
            return { kind: 'group', pipeline: this.#nested(token, () => this.#pipeline(')')) };
        if (kind === 'variable') {
            if (!this.#variables.includes(text))
                this.#fail(token, `undefined variable "${text}"`, (0,suggest/* suggest */.Z)(text, this.#variables));
            return { kind: 'variable', name: text };
        }
        if (kind !== 'word')
            return { kind: 'constant', value: this.#literal(token) };
        if (keywords.has(text))
            this.#unexpected(token);
        const value = constants.get(text);
        if (value !== undefined)
            return { kind: 'constant', value };
        if (!this.#functions.has(text))
            this.#functions.set(text, token.offset);
        return { kind: 'function', name: text };
    }
    #literal(token) {
        if (token.kind === 'string')
            return stringLiteral(token.text) ?? this.#fail(token, 'this string has a bad escape');
        if (token.kind === 'number')
            return numberLiteral(token.text) ?? this.#fail(token, 'this number is malformed or too large');
        if (token.kind !== 'character')
            this.#unexpected(token);
        return (characterLiteral(token.text) ??
            this.#fail(token, 'single quotes hold one character', 'use double quotes for text'));
    }
    #nested(open, parse) {
        if (++this.#depth > template_limits/* templateLimits */.BJ.nesting)
            this.#fail(open, `nesting passes the limit of ${template_limits/* templateLimits */.BJ.nesting} levels`);
        const parsed = parse();
        this.#depth--;
        return parsed;
    }
    #peek(ahead = 0) {
        return (this.#tokens[this.#next + ahead] ?? { kind: 'end', text: '', offset: this.#source.text.length, afterSpace: false });
    }
    #take() {
        this.#next++;
        return this.#peek(-1);
    }
    #at(text, ahead = 0) {
        const token = this.#peek(ahead);
        return token.text === text && token.kind !== 'text';
    }
    #opens(keyword) {
        return this.#peek().kind === 'open' && this.#at(keyword, 1);
    }
    #accept(text) {
        const found = this.#at(text);
        if (found)
            this.#next++;
        return found;
    }
    #expect(text) {
        if (!this.#accept(text))
            this.#fail(this.#peek(), `expected "${text}" here`);
    }
    #unexpected(token) {
        this.#fail(token, `unexpected ${token.kind === 'string' ? 'string' : `"${token.text}"`}`);
    }
    #fail(token, problem, hint) {
        throw syntaxError(this.#source, token.offset, problem, hint);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./lib/lang/template/random-source.js


const deterministicMoment = Date.UTC(2020, 0, 1);
/** Randomness and the clock of one render. In deterministic mode, both are the same in every run. */
class RandomSource {
    isDeterministic;
    #draws = 0;
    constructor(isDeterministic) {
        this.isDeterministic = isDeterministic;
    }
    bytes(count) {
        if (!this.isDeterministic)
            return (0,external_node_crypto_.randomBytes)(count);
        return (0,external_node_crypto_.createHash)('shake256', { outputLength: count })
            .update(String(this.#draws++))
            .digest();
    }
    /** From 0 up to `limit`. So many bits are drawn that the remainder has no bias to speak of. */
    below(limit) {
        return Number(BigInt(`0x${this.bytes(16).toString('hex')}`) % BigInt(limit));
    }
    now() {
        return new value/* Timestamp */.D(BigInt(this.isDeterministic ? deterministicMoment : Date.now()) * 1000000n, 0);
    }
}

;// CONCATENATED MODULE: ./lib/lang/template/render.js















const shortCircuits = ['and', 'or'];
/** A recursion that fails would otherwise list itself a thousand times. */
const longestChain = 12;
const listItemCost = 32;
/**
 * When a call extends a text or list, only this fraction of the part that it copied counts towards the `produced`
 * limit. A loop that appends makes a longer copy in each turn, but drops the one before.
 */
const shareOfExtended = 1 / 32;
/** Renders a Go template. Each offset of the result leads back to the text or the action that produced it. */
function renderTemplate(source, data, options) {
    if (!source.text.includes('{{'))
        return source;
    const output = new Output();
    try {
        new Render(options, source).run(data, output);
    }
    catch (error) {
        throw (0,user_error/* placed */.GS)((0,limits/* asLimitError */.uF)(error), () => source.originAt(0));
    }
    return output.toSource(source);
}
class Render {
    isLenient;
    dialect;
    #resourceGuard = new resource_guard/* ResourceGuard */.k();
    cryptoBudget = new CryptoBudget(this.#resourceGuard);
    #options;
    #random;
    #sourcesByText = new Map();
    #unit;
    /** The function that is being called. */
    #site;
    #included;
    #depth = 0;
    #steps = 0;
    #produced = 0;
    constructor(options, source) {
        this.#options = options;
        this.isLenient = options.lenient ?? false;
        this.dialect = options.dialect ?? 'v3';
        this.#random = new RandomSource(options.deterministic ?? false);
        this.#site = { name: '', origin: () => source.originAt(0) };
        this.#unit = this.#load(source);
    }
    run(data, output) {
        try {
            new Execution(this.#unit.source, data, this, output).run(this.#unit.body, data);
        }
        catch (error) {
            if (!(this.isLenient && error instanceof user_error/* UserError */.yo))
                throw error;
        }
    }
    functionNamed(name) {
        const table = Object.hasOwn(this.#options.functions, name) ? this.#options.functions : builtinFunctions;
        return Object.hasOwn(table, name) ? table[name] : undefined;
    }
    invoke(name, callee, args, origin) {
        this.#site = { name, origin };
        const result = callee.run(args, this);
        this.#resourceGuard.check();
        if ((typeof result === 'string' || Array.isArray(result)) && !args.includes(result))
            this.#produce(result, args);
        noteDerivation(name, args, result, this.#options.io);
        return result;
    }
    step() {
        this.#resourceGuard.check();
        if (++this.#steps <= template_limits/* templateLimits */.BJ.steps)
            return;
        throw new user_error/* UserError */.yo(`the template passes the limit of ${template_limits/* templateLimits */.BJ.steps} steps`);
    }
    takeIncluded() {
        const included = this.#included;
        this.#included = undefined;
        return included;
    }
    runNamed(name, data, output, origin) {
        this.#enter(this.#named(name), data, output, `in template "${name}", called from`, origin);
    }
    include(name, data) {
        const output = new Output();
        const template = this.#named(name);
        this.#enter(template, data, output, `in template "${name}", included from`, this.#site.origin);
        this.#included = output.toSource(template.source);
        return this.#included.text;
    }
    render(text, data) {
        const [caller, { origin }] = [this.#unit, this.#site];
        const source = this.#sourcesByText.get(text) ?? (0,errors_source/* sourceAt */.Pf)(text, origin());
        const output = new Output();
        this.#unit = this.#load(source);
        this.#enter(this.#unit, data, output, 'in text rendered by tpl at', origin);
        this.#unit = caller;
        this.#included = output.toSource(source);
        return this.#included.text;
    }
    noteSource(source) {
        this.#sourcesByText.set(source.text, source);
        this.#included = source;
    }
    io() {
        if (!this.#options.io)
            throw new user_error/* UserError */.yo('this function is not available in this kind of template');
        return this.#options.io;
    }
    random() {
        this.#options.io?.noteNondeterministic(this.#site.name);
        return this.#random;
    }
    #load(source) {
        const named = new Map();
        for (const text of [...(this.#options.partials ?? []), source]) {
            const { definitions, functions } = parseTemplate(text);
            for (const [name, offset] of functions)
                this.#checkFunction(name, text, offset);
            for (const [name, body] of definitions)
                if (!named.has(name) || !isBlank(body))
                    named.set(name, { source: text, body });
        }
        return { source, body: parseTemplate(source).body, named };
    }
    #checkFunction(name, source, offset) {
        if (this.functionNamed(name) || shortCircuits.includes(name))
            return;
        const known = [...Object.keys(this.#options.functions), ...Object.keys(builtinFunctions), ...shortCircuits];
        throw syntaxError(source, offset, `function "${name}" not defined`, (0,suggest/* suggest */.Z)(name, known));
    }
    #named(name) {
        const template = this.#unit.named.get(name);
        if (!template)
            throw new user_error/* UserError */.yo(`template "${name}" is not defined`, { hint: (0,suggest/* suggest */.Z)(name, this.#unit.named.keys()) });
        return template;
    }
    #enter({ source, body }, data, output, label, origin) {
        if (++this.#depth > template_limits/* templateLimits */.BJ.includeDepth) {
            throw new user_error/* UserError */.yo(`templates include each other beyond the limit of ${template_limits/* templateLimits */.BJ.includeDepth} levels`);
        }
        try {
            new Execution(source, data, this, output).run(body, data);
        }
        catch (error) {
            throw error instanceof user_error/* UserError */.yo && error.chain.length < longestChain ? (0,user_error/* within */.ux)(error, label, origin()) : error;
        }
        this.#depth--;
    }
    #produce(result, args) {
        const isText = typeof result === 'string';
        const check = isText ? template_limits/* checkCharacters */.lV : template_limits/* checkItems */.Hx;
        check(result.length);
        let extended = 0;
        for (const arg of args) {
            const length = (typeof arg === 'string' || Array.isArray(arg)) && typeof arg === typeof result ? arg.length : 0;
            if (length < result.length)
                extended = Math.max(extended, length);
        }
        this.#produced += (result.length - extended + extended * shareOfExtended) * (isText ? 1 : listItemCost);
        if (this.#produced > template_limits/* templateLimits */.BJ.produced)
            throw new user_error/* UserError */.yo(`the template's functions produce more than the limit of ${template_limits/* templateLimits */.BJ.produced / 2 ** 20} MiB`);
    }
}


/***/ })

};
//# sourceMappingURL=lang-template-parse-parser.7373.js.map
