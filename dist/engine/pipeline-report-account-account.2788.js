export const id = 2788;
export const ids = [2788,6487,2252,5129,2744];
export const modules = {

/***/ 4458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** In the order of first appearance. Node 20 has no `Map.groupBy`. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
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


/***/ }),

/***/ 62788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ accountOf)
});

// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risk = __webpack_require__(39232);
// EXTERNAL MODULE: ./lib/pipeline/report/not-reviewed.js
var not_reviewed = __webpack_require__(72744);
// EXTERNAL MODULE: ./lib/pipeline/report/wording.js
var wording = __webpack_require__(45129);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/manifest/versions.js
var versions = __webpack_require__(78104);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/pipeline/report/lines.js
var report_lines = __webpack_require__(446);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/pipeline/report/hunks.js
var hunks = __webpack_require__(75060);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var errors_source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/lang/yaml/scalar.js
var scalar = __webpack_require__(27160);
// EXTERNAL MODULE: ./lib/manifest/json-in.js
var json_in = __webpack_require__(89555);
// EXTERNAL MODULE: ./lib/secrets/redact/spans.js
var spans = __webpack_require__(32318);
;// CONCATENATED MODULE: ./lib/pipeline/report/readable/embedded.js






/** YAML would read a mask as an alias, so this character stands in for it. */
const MASK_STAND_IN = '\uE000';
/** Aliases can expand without bound, and the line diff of such a text is shorter anyway. */
const ALIAS = /[-:,[]\s+\*\w|\[\*\w/;
const NUMBER_THAT_ROUNDS = /[:,[]\s*-?\d{16}/;
const LOOKS_LIKE_YAML = /^\s*[{[]|^\s*(- |[\w"'./-]+:\s)/m;
/** Undefined for any other text, and where comparing by key could hide a change. */
function embeddedIn(text) {
    const isFlow = /^\s*[{[]/.test(text);
    const json = isFlow && !NUMBER_THAT_ROUNDS.test(text) ? (0,json_in/* jsonIn */.Y)(text) : undefined;
    if (json)
        return { format: 'JSON', value: json, comments: [] };
    if (!isFlow && !text.includes('\n'))
        return undefined;
    if (!LOOKS_LIKE_YAML.test(text) || ALIAS.test(text) || text.includes(MASK_STAND_IN))
        return undefined;
    try {
        const source = (0,errors_source/* sourceOf */.vz)({ path: 'text', text: text.replaceAll(spans/* MASK */.v5, MASK_STAND_IN), secret: true });
        const [root, ...more] = (0,parse/* parseYamlNodes */.wZ)(source);
        if (!root || more.length > 0 || root.kind === 'scalar')
            return undefined;
        // A script with a colon in a command can pass for a mapping.
        if (root.kind === 'mapping' && root.entries.some(({ key }) => /\s/.test(key.text)))
            return undefined;
        const value = spelled(root);
        const data = JSON.stringify(value);
        const comments = text.match(/(?<=^|\s)#.*/gm) ?? [];
        return {
            format: 'YAML',
            value,
            comments: comments.filter((one) => !data.includes(JSON.stringify(one).slice(1, -1))),
        };
    }
    catch (error) {
        if (error instanceof user_error/* UserError */.yo)
            return undefined;
        throw error;
    }
}
function spelled(node) {
    if (node.kind === 'sequence')
        return node.items.map(spelled);
    if (node.kind === 'mapping') {
        const map = Object.fromEntries(node.entries.map(({ key, value }) => [withMasks(key.text), spelled(value)]));
        if (Object.keys(map).length < node.entries.length)
            throw new user_error/* UserError */.yo('a key is repeated');
        return map;
    }
    const text = withMasks(node.text);
    const needsQuotes = node.style !== 'plain' && (typeof (0,scalar/* resolvePlain */.Rg)(text, 'v2') !== 'string' || /^ | $/.test(text));
    return `${node.tag ? `${node.tag} ` : ''}${needsQuotes ? `"${text}"` : text}`;
}
function withMasks(text) {
    return text.replaceAll(MASK_STAND_IN, spans/* MASK */.v5);
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(88965);
;// CONCATENATED MODULE: ./lib/pipeline/report/readable/similarity.js

/** Every pair is scored, so past this many nothing is matched. */
const MAX_PAIRS = 20_000;
/** What a value consists of: each line of each scalar, with its path. */
function featuresOf(value) {
    return new Set([...(0,fields/* leavesOf */.wf)(value)].flatMap(([path, leaf]) => String(leaf)
        .split('\n')
        .map((line) => `${path.replace(/\[\d+\]/g, '')}=${line}`)));
}
/** From 0, for nothing in common, to 1. */
function likeness(one, other) {
    let shared = 0;
    for (const feature of one)
        if (other.has(feature))
            shared++;
    return shared && (2 * shared) / (one.size + other.size);
}
/** Pairs that score more than `least`, the best first. Nothing is in two of them. */
function bestPairs(old, fresh, least, score) {
    if (old.length * fresh.length > MAX_PAIRS)
        return [];
    const [oldTaken, freshTaken] = [new Set(), new Set()];
    return old
        .flatMap((one) => fresh.map((other) => ({ one, other, points: score(one, other) })))
        .filter(({ points }) => points > least)
        .sort((a, b) => b.points - a.points)
        .flatMap(({ one, other }) => {
        if (oldTaken.has(one) || freshTaken.has(other))
            return [];
        oldTaken.add(one);
        freshTaken.add(other);
        return [[one, other]];
    });
}

;// CONCATENATED MODULE: ./lib/pipeline/report/readable/lists.js
// Decides which item of a new list is which item of the old one. Each rule sees what the ones before it left over:
// equal items in the same order; equal items anywhere; the same identity, such as a name, a port or a flag; items that
// are mostly alike; and nameless items that follow the same neighbour. Order can matter, so a move is reported too.
//
// Example: [--a=1, --b, x] and [--new, --a=2, --b, y]. `--b` is equal, `--a` has the same identity, `y` follows `--b`
// as `x` did, and `--new` is added.




const IDENTITY_KEYS = 'mountPath name alert record job_name containerPort port host path key title uid id refId topologyKey'.split(' ');
const LIMITS = { maxEditLength: 1000 };
/** What people call an item. Empty if it has no such thing. */
function identityOf(item) {
    if (typeof item === 'string')
        return /^(-{0,2}[\w./-]+)=/.exec(item)?.[1] ?? '';
    for (const key of IDENTITY_KEYS)
        if ((0,json/* textAt */.$6)(item, key))
            return (0,json/* textAt */.$6)(item, key);
    return (0,json/* textAt */.$6)(item, 'metadata', 'name');
}
/** In the new list's order, with each lost item where it stood. */
function matchItems(old, fresh) {
    const origins = originsOf(old, fresh);
    const kept = new Set(origins.values());
    const inOrder = new Set((0,array/* diffArrays */.E)(old.filter((item) => kept.has(item)), fresh.flatMap((item) => origins.get(item) ?? []), LIMITS)?.flatMap(({ added, removed, value }) => (added || removed ? [] : value)));
    const matches = [];
    let next = 0;
    const passLost = () => {
        for (let item = old[next]; item && !inOrder.has(item); item = old[++next]) {
            if (!kept.has(item))
                matches.push({ old: item });
        }
    };
    passLost();
    for (const item of fresh) {
        const origin = origins.get(item);
        matches.push({ old: origin, fresh: item, moved: origin !== undefined && !inOrder.has(origin) });
        if (!origin || !inOrder.has(origin))
            continue;
        next++;
        passLost();
    }
    return matches;
}
/** For each new item that has one, its old self. */
function originsOf(old, fresh) {
    const origins = new Map();
    const free = new Set(old);
    const join = (one, other) => {
        if (one && other && free.delete(one))
            origins.set(other, one);
    };
    const unmatched = () => fresh.filter((item) => !origins.has(item));
    const joinBy = (keyOf) => {
        const waiting = new Map();
        for (const item of [...free].reverse()) {
            const key = keyOf(item);
            if (key)
                waiting.get(key)?.push(item) ?? waiting.set(key, [item]);
        }
        for (const item of unmatched())
            join(waiting.get(keyOf(item))?.pop(), item);
    };
    const texts = new Map([...old, ...fresh].map((item) => [item, canonical(item.value)]));
    const textOf = (item) => texts.get(item) ?? '';
    let [from, to] = [0, 0];
    for (const { added, removed, count } of (0,array/* diffArrays */.E)(old.map(textOf), fresh.map(textOf), LIMITS) ?? []) {
        if (!added && !removed)
            for (let index = 0; index < count; index++)
                join(old[from + index], fresh[to + index]);
        if (!added)
            from += count;
        if (!removed)
            to += count;
    }
    joinBy(textOf);
    joinBy(({ value }) => identityOf(value));
    const described = (items) => items.filter(({ value }) => (0,fields/* isContainer */.u_)(value)).map((item) => ({ item, features: featuresOf(item.value) }));
    const alike = bestPairs(described([...free]), described(unmatched()), 0.5, (a, b) => likeness(a.features, b.features));
    for (const [one, other] of alike)
        join(one.item, other.item);
    for (const [index, item] of fresh.entries()) {
        const neighbour = fresh[index - 1];
        const candidate = old[neighbour ? Number(origins.get(neighbour)?.key) + 1 : 0];
        if (!origins.has(item) && candidate && !identityOf(item.value) && !identityOf(candidate.value))
            join(candidate, item);
    }
    return origins;
}
function canonical(value) {
    if (Array.isArray(value))
        return `[${value.map(canonical)}]`;
    if (!(0,json/* isObject */.Gv)(value))
        return JSON.stringify(value);
    const entries = Object.keys(value).map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`);
    return `{${entries.sort()}}`;
}

;// CONCATENATED MODULE: ./lib/pipeline/report/readable/tree.js
// Compares two objects field by field, and writes the result as YAML with a sign on each line. Maps are matched by key,
// lists by identity (`lists.ts`), and a string that holds JSON or YAML is opened (`embedded.ts`). Only what is left,
// scalars and other text, is compared by line. Each smallest difference is also kept as a `FieldEdit` with its lines,
// so that the account can name it, or take it out of the diff.







const DASH = '-';
/** Keys that mean nothing without their parent, as in `limits.cpu`. */
const VAGUE_KEYS = /^(cpu|memory|storage|enabled|type|name|key|port|path|value|expr|for|command|add|drop)$/;
function diffTrees(before, after, opensStrings = true) {
    const root = {
        path: '',
        edited: '',
        field: '',
        indent: '',
        spell: report_lines/* scalarText */.ws,
        opensStrings,
        lines: [],
        edits: [],
    };
    compareMaps(before, after, root);
    return { lines: root.lines, edits: root.edits };
}
function compareMaps(before, after, at) {
    const [old, fresh] = [before, after].map((side) => new Map((0,fields/* childrenOf */.LU)(side).map((child) => [child.key, child])));
    for (const { key, step } of [...new Map([...(old ?? []), ...(fresh ?? [])]).values()].sort(report_lines/* byKey */.dX)) {
        const place = { ...at, path: at.path + step, edited: at.edited + step, field: fieldName(at, String(key)) };
        compare(`${(0,report_lines/* scalarText */.ws)(String(key))}:`, old?.get(key)?.value, fresh?.get(key)?.value, place);
    }
}
function fieldName({ field, path }, key) {
    if (key === 'value' && path.endsWith(']'))
        return field;
    return VAGUE_KEYS.test(key) && field && field !== 'spec' && field !== 'data' ? `${field}.${key}` : key;
}
function compareLists(before, after, at) {
    for (const { old, fresh, moved } of matchItems((0,fields/* childrenOf */.LU)(before), (0,fields/* childrenOf */.LU)(after))) {
        const item = fresh ?? old;
        const path = at.path + item?.step;
        const identity = identityOf(item?.value);
        const edited = at.edited + (identity ? `[${identity}]` : item?.step);
        if (moved) {
            const name = identity || ((0,fields/* isContainer */.u_)(item?.value) ? 'the next item' : String(item?.value));
            const text = `# ${(0,report_lines/* printableLine */.oy)(name)} moved here from position ${Number(old?.key) + 1}`;
            at.edits.push({ path, field: at.field, moved, lines: write([{ sign: '+', text, path }], at) });
        }
        compare(DASH, old?.value, fresh?.value, { ...at, path, edited, field: identity || at.field });
    }
}
function compare(label, before, after, at) {
    const { path, field, spell } = at;
    const linesOf = (value) => {
        if (value === undefined)
            return [];
        return label === DASH ? (0,report_lines/* itemLines */.Lt)(value, path, spell) : (0,report_lines/* entryLines */.Wx)(label, value, path, spell);
    };
    if ((0,external_node_util_.isDeepStrictEqual)(before, after)) {
        for (const line of linesOf(after))
            at.lines.push({ sign: ' ', text: at.indent + line.text, path: line.path });
    }
    else if (areComparable(before, after)) {
        compareChildren(label, before, after, at);
    }
    else if (!compareEmbedded(label, before, after, at)) {
        at.edits.push({ path, field, before, after, lines: write((0,hunks/* diffOfLines */.Kv)(linesOf(before), linesOf(after)), at) });
    }
}
function areComparable(before, after) {
    const isSameType = Array.isArray(before) ? Array.isArray(after) : (0,json/* isObject */.Gv)(before) && (0,json/* isObject */.Gv)(after);
    return isSameType && [before, after].every((side) => Object.keys(side ?? {}).length > 0);
}
function compareChildren(label, before, after, at) {
    const sharesLine = label === DASH && (0,json/* isObject */.Gv)(after);
    if (!sharesLine)
        write([{ sign: ' ', text: label, path: at.path }], at);
    const start = at.lines.length;
    const compareAll = Array.isArray(after) ? compareLists : compareMaps;
    compareAll(before, after, { ...at, indent: `${at.indent}  ` });
    if (!sharesLine)
        return;
    // Where the item's first key changed, its old and its new line both start the item.
    const own = at.lines.slice(start);
    const firstNew = own.find(({ sign }) => sign !== '-');
    for (const line of [own[0], firstNew?.sign === '+' ? firstNew : undefined]) {
        if (line)
            line.text = `${at.indent}- ${line.text.slice(at.indent.length + 2)}`;
    }
}
/** False if the two are no documents, or differ only in layout. Their text then shows the change. */
function compareEmbedded(label, before, after, at) {
    if (!at.opensStrings || typeof before !== 'string' || typeof after !== 'string')
        return false;
    const old = embeddedIn(before);
    const fresh = old && embeddedIn(after);
    if (!old || !fresh || old.format !== fresh.format)
        return false;
    if (!areComparable(old.value, fresh.value) || (0,external_node_util_.isDeepStrictEqual)(old.value, fresh.value))
        return false;
    const spell = fresh.format === 'JSON' ? report_lines/* scalarText */.ws : verbatim;
    compareChildren(`${label} # ${fresh.format}, compared by key`, old.value, fresh.value, { ...at, spell });
    const commentLines = (comments) => comments.map((text) => ({ text: `  ${(0,report_lines/* printableLine */.oy)(text)}`, path: at.path }));
    const comments = (0,hunks/* diffOfLines */.Kv)(commentLines(old.comments), commentLines(fresh.comments)).filter(isChangedLine);
    if (comments.length > 0)
        at.edits.push({ path: at.path, field: at.field, before, after, isComment: true, lines: write(comments, at) });
    return true;
}
function verbatim(scalar) {
    return /\p{C}/u.test(String(scalar)) ? (0,report_lines/* scalarText */.ws)(scalar) : String(scalar);
}
/** Adds lines to the diff, and gives the changed ones. */
function write(lines, at) {
    const indented = lines.map((line) => ({ ...line, text: at.indent + line.text, edited: at.edited }));
    for (const line of indented)
        at.lines.push(line);
    return indented.filter(isChangedLine);
}
function isChangedLine({ sign }) {
    return sign !== ' ';
}

;// CONCATENATED MODULE: ./lib/pipeline/report/readable/crd.js




const PROSE = ['description', 'title', 'example', 'externalDocs'];
function diffCrds(before, after) {
    const schema = { lost: [], gained: [], revalidated: [], descriptions: 0 };
    const { lines, edits } = diffTrees(withoutSchemas(before), withoutSchemas(after));
    const schemaLines = (0,json/* listAt */.gT)(after, 'spec', 'versions').flatMap((version) => {
        const name = (0,json/* textAt */.$6)(version, 'name');
        const old = (0,json/* listAt */.gT)(before, 'spec', 'versions').find((other) => (0,json/* textAt */.$6)(other, 'name') === name);
        if (!old)
            return [];
        const found = [];
        compareSchemas((0,json/* dig */.rO)(old, 'schema', 'openAPIV3Schema'), (0,json/* dig */.rO)(version, 'schema', 'openAPIV3Schema'), '', schema, found);
        const path = `.spec.versions[${name}].schema`;
        // New fields break nothing, so they come last, where a cut takes them first.
        const isNewField = ([sign, text]) => Number(sign === '+' && text.startsWith('field '));
        return found
            .sort((a, b) => isNewField(a) - isNewField(b))
            .map(([sign, text]) => ({ sign, text: (0,report_lines/* printableLine */.oy)(text), path }));
    });
    return { lines: [...schemaLines, ...lines], edits, schema };
}
function withoutSchemas(crd) {
    if (!(0,json/* isObject */.Gv)(crd.spec) || !Array.isArray(crd.spec.versions))
        return crd;
    const versions = crd.spec.versions.map((one) => ((0,json/* isObject */.Gv)(one) ? { ...one, schema: undefined } : one));
    return { ...crd, spec: { ...crd.spec, versions } };
}
function compareSchemas(before, after, field, changes, lines) {
    for (const keyword of keysOfBoth(before, after)) {
        const [old, fresh] = [(0,json/* dig */.rO)(before, keyword), (0,json/* dig */.rO)(after, keyword)];
        if (keyword === 'properties') {
            for (const key of keysOfBoth(old, fresh)) {
                const [one, other, name] = [(0,json/* dig */.rO)(old, key), (0,json/* dig */.rO)(fresh, key), field ? `${field}.${key}` : key];
                if (one !== undefined && other !== undefined)
                    compareSchemas(one, other, name, changes, lines);
                else {
                    changes[other === undefined ? 'lost' : 'gained'].push(name);
                    lines.push([other === undefined ? '-' : '+', `field ${name}`]);
                }
            }
        }
        else if ((keyword === 'items' || keyword === 'additionalProperties') && (0,json/* isObject */.Gv)(old) && (0,json/* isObject */.Gv)(fresh)) {
            compareSchemas(old, fresh, `${field}${keyword === 'items' ? '[]' : '.*'}`, changes, lines);
        }
        else if (PROSE.includes(keyword)) {
            if (!(0,external_node_util_.isDeepStrictEqual)(old, fresh))
                changes.descriptions++;
        }
        else if (!(0,external_node_util_.isDeepStrictEqual)(old, fresh)) {
            changes.revalidated.push(field || keyword);
            if (old !== undefined)
                lines.push(['-', `${field} ${keyword}: ${JSON.stringify(old)}`.trim()]);
            if (fresh !== undefined)
                lines.push(['+', `${field} ${keyword}: ${JSON.stringify(fresh)}`.trim()]);
        }
    }
}
function keysOfBoth(...sides) {
    return new Set(sides.flatMap((side) => ((0,json/* isObject */.Gv)(side) ? Object.keys(side) : [])));
}

;// CONCATENATED MODULE: ./lib/pipeline/report/readable/renames.js

/** What these hold does not come along to the new name, so their removal has to read as one. */
const HOLDS_DATA = ['CustomResourceDefinition', 'Namespace', 'PersistentVolume', 'PersistentVolumeClaim'];
const LEAST_LIKENESS = 0.7;
/** For names that differ only in their last part, as those do that end in a tag or a hash. */
const SAME_STEM = 0.4;
/** For each new object that is a removed one under another name, the removed one. */
function renamesIn(changes) {
    const candidates = changes.filter(({ kind, kept, drift }) => !kept && !drift && !HOLDS_DATA.includes(kind));
    const [removed = [], added = []] = ['remove', 'add'].map((type) => candidates.filter(({ change }) => change === type));
    const renames = new Map();
    for (const sort of new Set(removed.map(sortOf))) {
        const fresh = added.filter((change) => sortOf(change) === sort).map(described);
        if (fresh.length === 0)
            continue;
        const old = removed.filter((change) => sortOf(change) === sort).map(described);
        const pairs = bestPairs(old, fresh, LEAST_LIKENESS, (a, b) => {
            return likeness(a.features, b.features) + (a.stem && a.stem === b.stem ? SAME_STEM : 0);
        });
        for (const [from, to] of pairs)
            renames.set(to.change, from.change);
    }
    return renames;
}
function sortOf({ kind, namespace, hook, waiting }) {
    return JSON.stringify([kind, namespace, hook, waiting]);
}
/** Metadata is left out, since all the objects of a release have much the same. */
function described(change) {
    const { apiVersion, kind, metadata, ...content } = change.after ?? change.before ?? {};
    const features = [...featuresOf(content), ...Object.keys(content.data ?? {})];
    return {
        change,
        stem: change.name.replace(/(^|-)[^-]*$/, ''),
        // An object often repeats its name in selectors and references.
        features: new Set(features.map((feature) => feature.replace(`=${change.name}`, '='))),
    };
}

// EXTERNAL MODULE: ./lib/pipeline/report/visible.js
var visible = __webpack_require__(49847);
;// CONCATENATED MODULE: ./lib/pipeline/report/account/compared.js






const CRD = 'CustomResourceDefinition';
const ANNOTATION = /^(\.spec\.template)?\.metadata\.annotations[.[]/;
const POD_ANNOTATION = /^\.spec\.template\.metadata\.annotations[.[]/;
function compareObjects(release) {
    const renames = renamesIn(release.changes);
    const renamed = new Set(renames.values());
    return release.changes.filter((one) => !renamed.has(one)).map((one) => compareObject(one, renames.get(one), release));
}
function compareObject(change, renamedFrom, release) {
    const risks = (release.risks ?? []).filter(({ object }) => [change, renamedFrom].some((one) => one && one.kind === object?.kind && one.name === object.name && one.namespace === object.namespace));
    const nothing = { change, renamedFrom, risks, lines: [], edits: [], versionLabels: [], checksums: [] };
    if (release.view?.hiddenKinds.includes(change.kind))
        return { ...nothing, hidden: 'kind' };
    const before = (renamedFrom ?? change).before;
    const diff = diffOf(change, before, release);
    const hidden = new Set(diff.lines.filter(({ text }) => (0,visible/* isHiddenLine */.nY)(text, release)));
    if ((0,visible/* hasEdits */.sF)(diff.lines) && !(0,visible/* hasEdits */.sF)(diff.lines.filter((line) => !hidden.has(line))))
        return { ...nothing, hidden: 'lines' };
    const shown = before && change.after ? diff.edits.filter(({ lines }) => !lines.some((line) => hidden.has(line))) : [];
    const summable = change.drift ? [] : shown;
    // In a Job's template even a version label is immutable, and is then the line behind a risk.
    const mayBeRefused = (edit) => change.kind === 'Job' && edit.path.startsWith('.spec') && risks.length > 0;
    const versionLabels = summable.filter((edit) => (0,versions/* isVersionLabel */.P)(edit) && !mayBeRefused(edit));
    const hashes = summable.filter((edit) => isChecksum(edit) && !mayBeRefused(edit));
    const checksums = hashes.filter(({ path }) => POD_ANNOTATION.test(path));
    // Some charts repeat the pods' checksum on the workload itself.
    const repeated = hashes.filter(({ field }) => checksums.some((one) => one.field === field));
    const summed = new Set([...versionLabels, ...repeated]);
    for (const line of [...summed].flatMap(({ lines }) => lines))
        hidden.add(line);
    return {
        ...nothing,
        lines: diff.lines.filter((line) => !hidden.has(line)),
        edits: shown.filter((edit) => !summed.has(edit)),
        versionLabels,
        checksums,
        schema: release.view?.hiddenLines.length ? undefined : diff.schema,
    };
}
function diffOf({ kind, after }, before, { view }) {
    if (kind === CRD)
        return before && after ? diffCrds(before, after) : { lines: [], edits: [] };
    // A pattern that hides a line was written for the line as it stands, and might miss the keys inside it.
    return diffTrees(before, after, !view?.hiddenLines.length);
}
function isChecksum({ path, field, before, after }) {
    const isHash = (value) => value === undefined || /^[\da-f]{32,}$/.test(String(value));
    return ANNOTATION.test(path) && /checksum|hash|sha\d*sum/i.test(field) && isHash(before) && isHash(after);
}
function isDashboard({ kind, before, after }) {
    const body = after ?? before;
    if (kind !== 'ConfigMap')
        return kind === 'GrafanaDashboard';
    const files = Object.entries((0,json/* dig */.rO)(body, 'data') ?? {});
    return ((0,json/* textAt */.$6)(body, 'metadata', 'labels', 'grafana_dashboard') !== '' ||
        (files.length > 0 && files.every(([name, text]) => name.endsWith('.json') && String(text).includes('"panels"'))));
}

// EXTERNAL MODULE: ./lib/pipeline/plan/risks/pods.js
var pods = __webpack_require__(56031);
;// CONCATENATED MODULE: ./lib/pipeline/report/account/remarks.js



const RESTARTING_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet'];
/** Notes on an object that its diff lines do not show, such as drift or a resource policy. */
function remarksOn(change, release) {
    const { drift, kept, keptFor, hook, waiting, takenFrom } = change;
    const remarks = [
        drift &&
            (change.before
                ? (0,risk/* say */.cv) `drift: edited in the cluster, and the minus lines are live`
                : (0,risk/* say */.cv) `drift: deleted from the cluster`),
        kept && (0,risk/* say */.cv) `it stays in the cluster, ${whyKept(keptFor)}`,
        change.ifServed && (0,risk/* say */.cv) `only if the cluster serves ${(0,risk/* listed */.KE)(change.ifServed)}`,
        change.inCrds && (0,risk/* say */.cv) `in crds/, and applied before helm runs`,
        hook && (0,risk/* say */.cv) `a hook`,
        takenFrom !== undefined && (0,risk/* say */.cv) `it exists already, and is taken over: the minus lines are live`,
        waiting?.includes('') && (0,risk/* say */.cv) `already waiting on the base branch`,
        change.random.length > 0 && generated(change, release),
    ];
    return remarks.flatMap((remark) => (remark ? [remark] : []));
}
function whyKept(keptFor) {
    if (keptFor === undefined)
        return (0,risk/* say */.cv) `by its resource policy`;
    return keptFor ? (0,risk/* say */.cv) `as part of release ${keptFor}` : (0,risk/* say */.cv) `since it was there before`;
}
function restartsForRandomValue({ kind, random }) {
    return RESTARTING_KINDS.includes(kind) && random.some((path) => (0,fields/* isWithin */.UO)(path, '.spec.template'));
}
function generated(change, { blindLookup }) {
    const effects = [
        [(0,plan/* drawsNewName */.B6)(change), (0,risk/* say */.cv) `, which replaces the object`],
        [restartsForRandomValue(change), (0,risk/* say */.cv) `, which restarts its pods`],
        [change.kind === 'Secret', (0,risk/* say */.cv) `, which replaces the password or key in use`],
    ];
    const effect = effects.find(([applies]) => applies)?.[1] ?? (0,risk/* say */.cv) ``;
    const doubt = blindLookup ? (0,risk/* say */.cv) `, unless the chart keeps it through lookup` : (0,risk/* say */.cv) ``;
    return (0,risk/* say */.cv) `random, so generated anew in each deploy: ${(0,risk/* listed */.KE)(change.random.map(fields/* pathText */.LF))}${effect}${doubt}`;
}

;// CONCATENATED MODULE: ./lib/pipeline/report/account/consequences.js







const ROLLING_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet', 'Rollout'];
const MAX_NAMED = 3;
/** What a change to a workload's template does to its running pods. Undefined if the template stays. */
function podsAfter(change) {
    const { kind, before, after, hook } = change;
    if (!ROLLING_KINDS.includes(kind) || !before || !after || hook)
        return undefined;
    if ([before, after].some((side) => (0,json/* dig */.rO)(side, 'spec', 'replicas') === 0))
        return undefined;
    const isSame = (0,external_node_util_.isDeepStrictEqual)((0,json/* dig */.rO)(before, 'spec', 'template'), (0,json/* dig */.rO)(after, 'spec', 'template'));
    if (isSame && !restartsForRandomValue(change))
        return undefined;
    return (0,pods/* holdOnPods */.X$)(after) ? 'stay' : 'restart';
}
/** The most harmful first. Hooks come and go with each deploy, so they are no consequence of this one. */
function consequencesOf(objects) {
    const lasting = objects.filter(({ change }) => !change.hook);
    const of = (verb, holds) => {
        const changes = lasting.flatMap(({ change, renamedFrom }) => (!renamedFrom && holds(change) ? change : []));
        return changes.length > 0 ? [{ verb, objects: changes.map(risk/* objectTitle */.UP), sentence: objectsText(changes) }] : [];
    };
    const renames = lasting.flatMap(({ change, renamedFrom }) => renamedFrom ? `${(0,risk/* objectTitle */.UP)(renamedFrom)} → ${change.name}` : []);
    return [
        ...of('removes', plan/* isRemoved */.RX),
        ...(renames.length > 0 ? [{ verb: 'replaces', objects: renames, sentence: (0,risk/* listed */.KE)(renames) }] : []),
        ...of('keeps the old pods of', (change) => podsAfter(change) === 'stay'),
        ...of('restarts', (change) => podsAfter(change) === 'restart'),
        ...of('creates', ({ change }) => change === 'add'),
    ];
}
/** Such as "Deployment web", "13 Deployments" or "5 ConfigMaps, 2 Services and 4 more". */
function objectsText(objects, mostNamed = MAX_NAMED) {
    if (objects.length <= mostNamed)
        return (0,risk/* listed */.KE)(objects.map(risk/* objectTitle */.UP));
    const numbers = new Map();
    for (const { kind } of objects)
        numbers.set(kind, (numbers.get(kind) ?? 0) + 1);
    // A kind is a user's text, and stands unquoted only if it is one word.
    if ([...numbers.keys()].some((kind) => !/^[A-Z][A-Za-z\d]{0,62}$/.test(kind)))
        return [(0,wording/* count */.U9)(objects.length, 'object')];
    const shown = [...numbers].slice(0, 3);
    const rest = objects.length - shown.reduce((sum, [, number]) => sum + number, 0);
    const kinds = shown.map(([kind, number]) => `${number} ${number === 1 ? kind : pluralOf(kind)}`);
    return (0,risk/* say */.cv) `${[kinds.join(', ')]}${[rest > 0 ? ` and ${rest} more` : '']}`;
}
function pluralOf(kind) {
    return /(ss|x|ch|us)$/.test(kind) ? `${kind}es` : `${kind.replace(/(?<![aeiou])y$/, 'ie').replace(/s$/, '')}s`;
}

;// CONCATENATED MODULE: ./lib/pipeline/report/account/importance.js



const WORKLOAD = /^(Deployment|StatefulSet|DaemonSet|ReplicaSet|Rollout|Job|CronJob|Pod)$/;
const ACCESS = /(Role|RoleBinding|Route|Gateway|NetworkPolicy|AuthorizationPolicy|WebhookConfiguration|Service|ServiceAccount|Ingress|IngressClass)$/;
/** The fields that risks come from whose sentences name no path. */
const RISKY_FIELD = /^\.(rules|subjects|roleRef)|^\.spec\.(replicas|type|loadBalancer|externalIPs|persistentVolumeClaimRetentionPolicy)|\.(privileged|capabilities|nodePort|host\w*)\b/;
function importanceOf(compared) {
    const { change, risks, schema, edits } = compared;
    if (risks.length > 0)
        return 'risk';
    if (change.change === 'remove' || lostVersions(compared).length > 0 || schema?.lost.length)
        return 'removal';
    // An operator's resource that names an image stands for pods too.
    if (WORKLOAD.test(change.kind) || (0,json/* dig */.rO)(change.after, 'spec', 'image') !== undefined)
        return 'workload';
    if (change.kind === CRD)
        return schema?.revalidated.length || edits.length > 0 ? 'configuration' : 'bulk';
    if (isDashboard(change))
        return 'bulk';
    return ACCESS.test(change.kind) ? 'access' : 'configuration';
}
/** The versions of a CRD that go, or are no longer served. */
function lostVersions({ change, edits }) {
    if (change.kind !== CRD)
        return [];
    return edits.flatMap(({ path, after, moved }) => {
        const [, name, served] = /^\.spec\.versions\[([^\]]*)\](\.served)?$/.exec(path) ?? [];
        return name && !moved && (served ? after === false : after === undefined) ? name : [];
    });
}
function isBehindRisk(lines, risks) {
    const named = risks.flatMap(({ sentence }) => sentence.filter((_, index) => index % 2 === 1));
    const isRisky = (path) => RISKY_FIELD.test(path) || named.some((text) => (0,fields/* isWithin */.UO)(path, `.${text}`));
    return risks.length > 0 && lines.some(({ sign, path }) => sign !== ' ' && isRisky(path));
}

;// CONCATENATED MODULE: ./lib/pipeline/report/account/edits.js









const MAX_VALUE_LENGTH = 40;
/** An object with more edits than this gets one line that names their fields. */
const MAX_OWN_EDITS = 4;
/** A release's distinct edits in a line each: images, what CRDs lose, other fields by their objects' order, and bulk. */
function editsOf(objects) {
    const crds = objects.filter(({ change }) => change.kind === CRD);
    const dashboards = objects.filter(({ change, edits }) => edits.length > 0 && isDashboard(change));
    const others = objects.filter((one) => !crds.includes(one) && !dashboards.includes(one));
    const labelled = objects.filter(({ versionLabels }) => versionLabels.length > 0);
    const inSchemas = (key) => crds.flatMap(({ schema }) => schema?.[key] ?? []);
    const ofCrds = (holds) => where(crds.filter(holds).map(({ change }) => change));
    const [versions, lost, gained, revalidated] = [
        crds.flatMap(lostVersions),
        inSchemas('lost'),
        inSchemas('gained'),
        inSchemas('revalidated'),
    ];
    const descriptions = crds.reduce((sum, { schema }) => sum + (schema?.descriptions ?? 0), 0);
    return [
        versions.length > 0 && (0,risk/* say */.cv) `drops the version ${(0,risk/* listed */.KE)(versions)} ${ofCrds((crd) => lostVersions(crd).length)}`,
        ...imageLines(others),
        lost.length > 0 && (0,risk/* say */.cv) `drops the field ${(0,risk/* listed */.KE)(lost)} ${ofCrds(({ schema }) => schema?.lost.length)}`,
        ...fieldLines(others),
        revalidated.length > 0 &&
            (0,risk/* say */.cv) `other validation of ${(0,risk/* listed */.KE)(revalidated)} ${ofCrds(({ schema }) => schema?.revalidated.length)}`,
        ...fieldLines(crds.map((crd) => (lostVersions(crd).length > 0 ? { ...crd, edits: [] } : crd))),
        gained.length > 0 && (0,risk/* say */.cv) `${[(0,wording/* count */.U9)(gained.length, 'new field')]} ${ofCrds(({ schema }) => schema?.gained.length)}`,
        descriptions > 0 &&
            (0,risk/* say */.cv) `${[(0,wording/* count */.U9)(descriptions, 'reworded description')]} ${ofCrds(({ schema }) => schema?.descriptions)}`,
        dashboards.length > 0 && [`edits ${(0,wording/* count */.U9)(dashboards.length, 'dashboard')}`],
        labelled.length > 0 && [`version labels in ${(0,wording/* count */.U9)(labelled.length, 'object')}`],
    ].filter((line) => line !== false);
}
function where(changes) {
    const isMixed = new Set(changes.map(({ kind }) => kind)).size > 2;
    return (0,risk/* say */.cv) `in ${isMixed ? [(0,wording/* count */.U9)(changes.length, 'object')] : objectsText(changes, 1)}`;
}
function isImage(edit) {
    return (0,versions/* imagesOf */.I)(edit) !== undefined;
}
/** The images that move, and those of new objects that no changed object ran before. */
function imageLines(objects) {
    const moves = objects.flatMap(({ edits }) => edits.filter(isImage));
    const known = new Set(objects.flatMap(({ change, renamedFrom }) => imagesIn((renamedFrom ?? change).before?.spec)));
    const fresh = objects
        .filter(({ change, renamedFrom }) => change.change === 'add' && !renamedFrom)
        .flatMap(({ change, lines }) => imagesIn(change.after?.spec).filter((image) => !known.has(image) && lines.some(({ text }) => text.includes(image))));
    const texts = new Set(moves.map(({ before, after }) => imageMove(String(before), String(after))));
    return [...[...texts].map((text) => (0,risk/* say */.cv) `${text}`), ...(fresh.length > 0 ? [(0,risk/* say */.cv) `runs ${(0,risk/* listed */.KE)(fresh)}`] : [])];
}
function imagesIn(value) {
    if (!(0,fields/* isContainer */.u_)(value))
        return [];
    const own = (0,json/* isObject */.Gv)(value) && typeof value.image === 'string' ? [value.image] : [];
    return [...own, ...Object.values(value ?? {}).flatMap(imagesIn)];
}
/** The registry is named only if it changes, and a digest only if nothing else does. */
function imageMove(from, to) {
    const folder = (image) => image.slice(0, image.lastIndexOf('/') + 1);
    const shared = folder(from) === folder(to) ? folder(from).length : 0;
    const [old, fresh] = [from, to].map((image) => image.replace(/@.*/, ''));
    const isPinned = [from, to].every((image) => image.includes('@'));
    const sides = isPinned && old !== fresh ? [old, fresh] : [from, to];
    return sides.map((image) => image?.slice(shared).replace(/(@sha256:[\da-f]{12})[\da-f]+$/, '$1…')).join(' → ');
}
/** Images and renames have lines of their own, and a null that comes or goes means nothing. */
function isWorthALine(edit) {
    return (!isImage(edit) && edit.path !== '.metadata.name' && (edit.moved || (edit.before ?? edit.after ?? null) !== null));
}
function fieldLines(objects) {
    const distinct = new Map();
    for (const { change, edits } of objects) {
        for (const edit of edits.filter(isWorthALine)) {
            const sentence = editText(edit);
            const key = JSON.stringify(sentence);
            if (!distinct.has(key))
                distinct.set(key, { edit, sentence, changes: new Set() });
            distinct.get(key)?.changes.add(change);
        }
    }
    // Edits that the same objects share stay together.
    const order = new Map(objects.map(({ change }, index) => [change, index]));
    const groups = new Map();
    for (const { changes, ...member } of distinct.values()) {
        const key = [...changes].map((change) => order.get(change)).join();
        if (!groups.has(key))
            groups.set(key, { changes: [...changes], members: [] });
        groups.get(key)?.members.push(member);
    }
    return [...groups.values()].flatMap(({ changes, members }) => {
        const parts = members.length > MAX_OWN_EDITS
            ? [(0,risk/* listed */.KE)(members.map(({ edit }) => edit.field))]
            : members.map(({ sentence }) => sentence);
        return parts.map((part) => (0,risk/* say */.cv) `${part} ${where(changes)}`);
    });
}
function editText({ field, before, after, moved, isComment }) {
    if (isComment)
        return (0,risk/* say */.cv) `comments of ${field}`;
    if (moved)
        return (0,risk/* say */.cv) `reorders ${field}`;
    const [old, fresh] = [before, after].map((value) => briefly(value, field));
    if (before === undefined)
        return fresh ? (0,risk/* say */.cv) `adds ${field} ${fresh}` : (0,risk/* say */.cv) `adds ${field}`;
    if (after === undefined)
        return old ? (0,risk/* say */.cv) `drops ${field} ${old}` : (0,risk/* say */.cv) `drops ${field}`;
    return old && fresh && old !== fresh ? (0,risk/* say */.cv) `${field} ${`${old} → ${fresh}`}` : (0,risk/* say */.cv) `${field}`;
}
/** Undefined for a value that does not belong in one line. */
function briefly(value, field) {
    if ((0,json/* isObject */.Gv)(value) && Object.keys(value).length === 2 && value.name === field)
        return briefly(value.value, field);
    if (value === undefined || (0,fields/* isContainer */.u_)(value))
        return undefined;
    const whole = String(value);
    const text = whole.startsWith(`${field}=`) ? whole.slice(field.length + 1) : whole;
    if (text.length > MAX_VALUE_LENGTH || text.includes('\n') || text.includes(spans/* MASK */.v5))
        return undefined;
    return text.trim() ? text : JSON.stringify(text);
}

;// CONCATENATED MODULE: ./lib/pipeline/report/readable/gist.js



/** The fields that say most about an object of any kind, by their paths. */
const TELLING_FIELDS = {
    type: /^(\.spec)?\.type$/,
    schedule: /^\.spec\.schedule$/,
    replicas: /^\.spec\.(replicas|instances)$/,
    'at least': /^\.spec\.min(Replicas|Available)$/,
    'at most': /^\.spec\.maxReplicas$/,
    image: /^\.spec.*\.image$/,
    scales: /^\.spec\.scaleTargetRef\.name$/,
    hosts: /^\.spec\.(rules\[[^\]]*\]\.host|(hostnames|hosts|dnsNames)\[\d+\])$/,
    ports: /^\.spec(\.ingress\[\d+\])?\.ports\[[^\]]*\]\.port$/,
    limits: /^\.spec\.policyTypes\[/,
    storage: /\.requests\.storage$/,
    allows: /^\.rules\[\d+\]\.verbs\[/,
    on: /^\.rules\[\d+\]\.resources\[/,
    role: /^\.roleRef\.name$/,
    for: /^\.subjects\[[^\]]*\]\.name$/,
    webhooks: /^\.webhooks\[[^\]]*\]\.name$/,
};
/** A whole object in one line, such as "type LoadBalancer; ports 80, 443". Fields that are not shown stay out of it. */
function gistOf(body, isShown) {
    const leaves = [...(0,fields/* leavesOf */.wf)(body)].filter(([path]) => isShown(path));
    const keysOf = (...maps) => maps.flatMap((map) => (0,fields/* childrenOf */.LU)((0,json/* dig */.rO)(body, map)).flatMap(({ key, step }) => (isShown(`.${map}${step}`) ? String(key) : [])));
    const facts = Object.entries(TELLING_FIELDS).map(([label, pattern]) => {
        return [label, leaves.flatMap(([path, leaf]) => (pattern.test(path) ? String(leaf) : []))];
    });
    return (sentenceOf([...facts, ['keys', keysOf('data', 'stringData', 'binaryData')]]) ??
        sentenceOf([['sets', keysOf('spec')]]));
}
function gistOfCrd(body) {
    return sentenceOf([
        ['defines', [(0,json/* textAt */.$6)(body, 'spec', 'names', 'kind')]],
        ['scope', [(0,json/* textAt */.$6)(body, 'spec', 'scope')]],
        ['versions', (0,json/* listAt */.gT)(body, 'spec', 'versions').map((version) => (0,json/* textAt */.$6)(version, 'name'))],
    ]);
}
function sentenceOf(facts) {
    const parts = facts.flatMap(([label, values]) => (values.some(Boolean) ? [(0,risk/* say */.cv) `${[label]} ${(0,risk/* listed */.KE)(values)}`] : []));
    return parts.length > 0 ? parts.reduce((all, part) => (0,risk/* say */.cv) `${all}; ${part}`) : undefined;
}

;// CONCATENATED MODULE: ./lib/pipeline/report/readable/long-lines.js

const LONG = 160;
/** How much of a shared stretch stays beside a difference. */
const MARGIN = 40;
const MAX_EDITS = 200;
/** Leaves out of long lines what did not change: most of an unchanged line, and what an old and a new line share. */
function withoutSharedText(lines) {
    const texts = new Map();
    let removed = [];
    for (const [index, line] of lines.entries()) {
        if (line.sign === ' ' || (line.sign === '-' && lines[index - 1]?.sign !== '-'))
            removed = [];
        if (line.sign === '-')
            removed.push(line);
        if (line.sign === ' ' && line.text.length > LONG)
            texts.set(line, `${startOf(line.text, LONG)}…`);
        const old = line.sign === '+' ? removed.shift() : undefined;
        if (!old || Math.min(old.text.length, line.text.length) <= LONG)
            continue;
        const [before, after] = differingParts(old.text, line.text);
        texts.set(old, before).set(line, after);
    }
    return lines.map((line) => ({ ...line, text: texts.get(line) ?? line.text }));
}
function differingParts(before, after) {
    const [old, fresh] = [wordsOf(before), wordsOf(after)];
    const parts = (0,array/* diffArrays */.E)(old, fresh, { maxEditLength: MAX_EDITS }) ?? byEnds(old, fresh);
    const side = (without) => parts
        .filter((part) => !part[without])
        .map(({ added, removed, value }) => (added || removed ? value.join('') : abridged(value.join(''))))
        .join('');
    return [side('added'), side('removed')];
}
/** Too much differs to find it all, so only the start and the end count as shared. */
function byEnds(old, fresh) {
    const shortest = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < shortest && old[head] === fresh[head])
        head++;
    while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail))
        tail++;
    return [
        { value: old.slice(0, head) },
        { removed: true, value: old.slice(head, old.length - tail) },
        { added: true, value: fresh.slice(head, fresh.length - tail) },
        { value: old.slice(old.length - tail) },
    ];
}
/** A long word, such as base64, counts as several, so that it too can be abridged. */
function wordsOf(text) {
    return text.match(/\w{1,64}|./gsu) ?? [];
}
function abridged(text) {
    if (text.length <= 3 * MARGIN)
        return text;
    const indent = Math.max(0, text.search(/\S/));
    return `${startOf(text, Math.min(indent, MARGIN) + MARGIN)} … ${text.slice(-MARGIN).replace(/^\p{Cs}/u, '')}`;
}
function startOf(text, length) {
    return text.slice(0, length).replace(/\p{Cs}$/u, '');
}

// EXTERNAL MODULE: ./lib/pipeline/report/account/hunk-lines.js
var hunk_lines = __webpack_require__(55027);
;// CONCATENATED MODULE: ./lib/pipeline/report/account/objects.js












const MIN_REPEATS = 3;
/** The last two steps of a path, which tell one variable's `value` from another's. */
const PATH_END = /(?:\.[\w-]+|\[[^\]]*\]){1,2}$/;
/** An edit that three or more objects share stands only in the first one's diff, and in those that have a risk. */
function objectAccounts(objects, release, context) {
    const sharing = new Map();
    const sharers = new Map();
    for (const object of objects.filter(({ change }) => !change.drift)) {
        for (const edit of object.edits) {
            const signature = JSON.stringify([
                isWaiting(object.change, edit.lines),
                PATH_END.exec(edit.path.slice(-200))?.[0],
                edit.lines.map(({ sign, text }) => sign + text.trimStart()),
            ]);
            const same = (sharing.get(signature) ?? new Set()).add(object);
            sharing.set(signature, same);
            sharers.set(edit, same);
        }
    }
    return objects.map((object) => {
        const repeats = new Map();
        for (const edit of object.risks.length > 0 ? [] : object.edits) {
            const same = sharers.get(edit);
            const [first] = same && same.size >= MIN_REPEATS ? same : [];
            if (first && first !== object)
                repeats.set(first, [...(repeats.get(first) ?? []), edit]);
        }
        return objectAccount(object, repeats, release, release.view?.context ?? context);
    });
}
function objectAccount(compared, repeats, release, context) {
    const { change, renamedFrom, hidden, versionLabels } = compared;
    const repeated = new Set([...repeats.values()].flat().flatMap(({ lines }) => lines));
    const lines = compared.lines.filter((line) => !repeated.has(line));
    const remarks = [
        ...remarksOn(change, release),
        ...remarksOnDiff(compared),
        ...[...repeats].map(([first, edits]) => (0,risk/* say */.cv) `${(0,risk/* listed */.KE)(edits.map(({ field }) => field))} as in ${(0,risk/* objectTitle */.UP)(first.change)}`),
    ];
    const isWhole = change.change !== 'modify' && !renamedFrom;
    const importance = importanceOf(compared);
    return {
        object: factsOf(change),
        word: (0,wording/* wordFor */.GC)(change),
        renamedFrom: renamedFrom && factsOf(renamedFrom),
        importance,
        remarks,
        furtherRisks: furtherRisks(compared, release),
        gist: isWhole && !hidden ? gist(compared, release) : undefined,
        hunks: objects_hunks(compared, lines, context, isWhole),
        hidden,
        onlyVersionLabels: versionLabels.length > 0 && !(0,visible/* hasEdits */.sF)(lines) && importance !== 'risk' && remarks.every(isAboutHook),
    };
}
function isAboutHook(remark) {
    return remark[0] === 'a hook';
}
function factsOf({ before, after, ...facts }) {
    return facts;
}
function remarksOnDiff(compared) {
    const { change, renamedFrom, hidden, checksums, versionLabels, edits, schema } = compared;
    const pods = podsAfter(change);
    const sums = (0,risk/* listed */.KE)(checksums.map(({ field }) => field));
    const isByLabel = !edits.some(({ path }) => (0,fields/* isWithin */.UO)(path, '.spec.template')) &&
        versionLabels.some(({ path }) => (0,fields/* isWithin */.UO)(path, '.spec.template'));
    const why = checksums.length > 0 ? (0,risk/* say */.cv) ` for a new ${sums}` : isByLabel ? (0,risk/* say */.cv) ` for a new version label` : (0,risk/* say */.cv) ``;
    return [
        renamedFrom && change.kind === 'Secret' && (0,risk/* say */.cv) `its data may differ too`,
        pods === 'restart' && (!restartsForRandomValue(change) || checksums.length > 0) && (0,risk/* say */.cv) `restarts${why}`,
        pods === 'stay' && (0,risk/* say */.cv) `its running pods are not replaced`,
        pods !== 'restart' && checksums.length > 0 && (0,risk/* say */.cv) `a new ${sums}`,
        schema && schema.descriptions > 0 && [(0,wording/* count */.U9)(schema.descriptions, 'reworded description')],
        hidden && (0,risk/* say */.cv) `its lines are suppressed`,
    ].flatMap((remark) => (remark ? [remark] : []));
}
function furtherRisks({ change, risks }, release) {
    // A release's first risk of each kind is spelled out at the top of the review.
    const untold = risks.filter((risk) => {
        return risk !== release.risks?.find(({ kind, severity }) => kind === risk.kind && severity === risk.severity);
    });
    return untold.map(({ sentence }) => (sentence[1] === (0,risk/* objectTitle */.UP)(change) ? (0,risk/* say */.cv) `it${sentence.slice(2)}` : sentence));
}
function gist({ change, lines }, { view }) {
    const body = change.after ?? change.before ?? {};
    if (change.kind === CRD)
        return gistOfCrd(body);
    const shown = view?.hiddenLines.length ? new Set(lines.map(({ path }) => path)) : undefined;
    return gistOf(body, (path) => shown?.has(path) ?? true);
}
/** Those of the change under review, then those already waiting on the base branch, even if they are adjacent. */
function objects_hunks({ change, risks }, lines, context, isWhole) {
    const isPartlyWaiting = change.waiting !== undefined && !change.waiting.includes('');
    // The lines of a CRD's schema are a list of findings, which has no surroundings.
    const isFinding = ({ path }) => change.kind === CRD && path.endsWith('].schema');
    const findings = lines.filter(isFinding);
    const parts = [
        ...[...new Set(findings.map(({ path }) => path))].map((path) => findings.filter((line) => line.path === path)),
        lines.filter((line) => !isFinding(line)),
    ];
    return (isPartlyWaiting ? [false, true] : [false]).flatMap((waiting) => parts
        .map((part) => part.filter((line) => !isPartlyWaiting || line.sign === ' ' || isWaiting(change, [line]) === waiting))
        .flatMap((part) => (0,hunks/* hunksOf */.Hs)(part, context))
        .map((hunk) => ({
        lines: context < 0 ? hunk.lines : withoutSharedText(hunk.lines),
        where: isWhole ? '' : (0,hunk_lines/* whereText */.ZF)(hunk.lines),
        waiting,
        behindRisk: isBehindRisk(hunk.lines, risks),
    })));
}
function isWaiting({ waiting = [] }, lines) {
    return lines.every(({ sign, path }) => sign === ' ' || waiting.some((parent) => (0,fields/* isWithin */.UO)(path, parent)));
}

// EXTERNAL MODULE: ./lib/pipeline/report/account/places.js
var places = __webpack_require__(22341);
// EXTERNAL MODULE: ./lib/pipeline/report/account/types.js
var types = __webpack_require__(18344);
// EXTERNAL MODULE: ./lib/pipeline/report/account/upgrades.js
var upgrades = __webpack_require__(74408);
// EXTERNAL MODULE: ./lib/pipeline/report/account/warnings.js
var warnings = __webpack_require__(42252);
;// CONCATENATED MODULE: ./lib/pipeline/report/account/account.js















const DEFAULT_CONTEXT = 3;
const ACTIONS = { regenerate: 'upgrade', mend: 'mend drift', abandon: 'left running' };
/** `context` is the number of unchanged lines around a change, for releases that set none. Negative: all of them. */
function accountOf(given, context = DEFAULT_CONTEXT) {
    const plans = (0,places/* joinShards */.eS)(given).map((plan) => ({ ...plan, releases: (0,wording/* withContextsInTitles */.ZE)(plan.releases) }));
    const risks = (0,warnings.riskLines)(plans);
    const changed = (0,places/* placesIn */.yN)(plans)
        .filter(({ release }) => (0,plan/* isChanged */.Hq)(release))
        .sort((a, b) => (0,places/* urgencyOf */.bv)(b.release) - (0,places/* urgencyOf */.bv)(a.release));
    const restarts = changed
        .flatMap(({ release }) => release.changes)
        .filter((one) => podsAfter(one) === 'restart').length;
    const restarting = restarts > 0 ? ` · ${(0,wording/* count */.U9)(restarts, 'workload')} ${restarts === 1 ? 'restarts' : 'restart'}` : '';
    const handling = given.some(({ changesHandling }) => changesHandling) ? ' · hooks, scripts or settings change' : '';
    const releases = changed.map(({ release, environment }) => releaseAccount(release, plans.length > 1 ? [environment] : [], context));
    return {
        verdict: (0,wording/* headline */.Pl)(plans, risks) + restarting + handling,
        risks,
        releases: plans.length > 1 ? acrossEnvironments(releases) : releases,
        upgrades: (0,upgrades/* upgradeAccounts */.N)(plans),
        scope: scopeOf(plans),
        notes: [...(0,not_reviewed.notReviewedNotes)(plans), ...new Set(plans.flatMap((plan) => plan.notes))],
        blindSpots: (0,warnings.blindSpots)(plans),
    };
}
function releaseAccount(release, environments, context) {
    const objects = (release.suppressed ? [] : compareObjects(release))
        .map((object) => ({ object, rank: types/* IMPORTANCE */.N.indexOf(importanceOf(object)) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ object }) => object);
    const labels = objects.flatMap(({ versionLabels }) => versionLabels);
    return {
        name: release.name,
        title: (0,plan/* releaseTitle */.KU)(release),
        places: [(0,plan/* releaseTitle */.KU)({ ...release, name: '' })].filter(Boolean),
        environments,
        action: ACTIONS[(0,wording/* actionOf */.qj)(release)] ?? release.action,
        details: detailsOf(release),
        chart: release.chartName ?? (0,url_credentials/* chartWithoutLogin */["in"])(release.chart).split('/').findLast(Boolean) ?? '',
        version: (0,wording/* versionText */.KA)(release),
        counts: (0,wording/* objectCounts */.eD)(release.changes),
        waiting: Boolean(release.waiting),
        consequences: consequencesOf(objects),
        edits: editsOf(objects),
        versionLabels: [...new Set(labels.map(({ before, after }) => `${before} → ${after}`))],
        causes: release.causes ?? [],
        objects: objectAccounts(objects, release, context),
    };
}
function detailsOf(release) {
    const { changes, blindLookup } = release;
    return [
        release.reason,
        (0,wording/* actionOf */.qj)(release) === 'regenerate' && 'only generated values differ',
        changes.some(restartsForRandomValue) && `a random value ${blindLookup ? 'may restart' : 'restarts'} pods`,
        changes.some(({ kind, random }) => kind === 'Secret' && random.length > 0) &&
            `a random value ${blindLookup ? 'may replace' : 'replaces'} a password`,
        changes.some(({ waiting }) => waiting) && 'some of it was already waiting',
        changes.some(({ ifServed }) => ifServed) &&
            `${changes.every(({ ifServed }) => ifServed) ? '' : 'some of it '}only if the cluster serves an API`,
        release.suppressed && 'its diff is suppressed',
    ].flatMap((detail) => detail || []);
}
/** Joins releases that change alike. Where only some objects do, the later environments refer to the first. */
function acrossEnvironments(releases) {
    const joined = new Map();
    for (const release of releases) {
        const { title, places, environments, causes, objects, ...rest } = release;
        let key = JSON.stringify([rest, objects.map(signatureOf)]);
        // Two releases of one environment stay two, however alike.
        while (joined.get(key)?.environments.some((name) => environments.includes(name)))
            key += '+';
        const same = joined.get(key);
        if (!same)
            joined.set(key, release);
        else {
            joined.set(key, {
                ...same,
                title: same.title === title ? title : same.name,
                places: [...new Set([...same.places, ...places])],
                environments: [...same.environments, ...environments],
                causes: [...new Map([...same.causes, ...causes].map((cause) => [JSON.stringify(cause), cause])).values()],
            });
        }
    }
    const firstIn = new Map();
    return [...joined.values()].map((release) => {
        const [environment = ''] = release.environments;
        const objects = release.objects.map((object) => {
            const key = release.name + signatureOf(object);
            const first = firstIn.get(key) ?? environment;
            firstIn.set(key, first);
            if (first === environment || object.hunks.length === 0)
                return object;
            return { ...object, hunks: [], remarks: [...object.remarks, (0,risk/* say */.cv) `as in ${first}`] };
        });
        return { ...release, objects };
    });
}
function signatureOf({ object, renamedFrom, word, remarks, furtherRisks, gist, hunks }) {
    const edited = hunks.map(({ lines, waiting }) => [waiting, lines.filter(({ sign }) => sign !== ' ')]);
    return JSON.stringify([object.kind, object.name, renamedFrom?.name, word, remarks, furtherRisks, gist, edited]);
}
/** A sentence for each kind of comparison, and one for the environments in which nothing changes. */
function scopeOf(plans) {
    const names = (some) => (0,risk/* listed */.KE)(some.map(({ environment }) => environment));
    const project = plans[0]?.project ? (0,risk/* say */.cv) ` of ${plans[0].project}` : (0,risk/* say */.cv) ``;
    const keyOf = (plan) => JSON.stringify((0,wording/* comparisonText */.VF)(plan));
    const comparisons = [...new Map(plans.map((plan) => [keyOf(plan), (0,wording/* comparisonText */.VF)(plan)]))].map(([key, text]) => {
        const same = plans.filter((plan) => keyOf(plan) === key);
        return (0,risk/* say */.cv) `${[same.length === 1 ? 'Environment' : 'Environments']} ${names(same)}${project} · ${text}.`;
    });
    const still = plans.filter(({ releases, doesNotLoad, changesHandling }) => !doesNotLoad &&
        !changesHandling &&
        releases.every(({ action, notReviewed }) => action === 'none' && !notReviewed));
    return still.length > 0 && still.length < plans.length
        ? [...comparisons, (0,risk/* say */.cv) `No changes in ${names(still)}.`]
        : comparisons;
}


/***/ }),

/***/ 55027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ tightened),
/* harmony export */   G4: () => (/* binding */ hunkLines),
/* harmony export */   ZF: () => (/* binding */ whereText)
/* harmony export */ });
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39232);
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75060);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(446);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45129);





const WAITING = ' (already waiting on the base branch)';
/** Hunks as text, each under its path. The path says where it is, so a hunk needs no indentation. */
function hunkLines(hunks) {
    return hunks.flatMap(({ lines, where, waiting }) => [
        ...(where ? [`@@ ${where}${waiting ? WAITING : ''} @@`] : []),
        ...(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .dedented */ .Q4)(lines).map(({ sign, text }) => `${sign} ${text}`),
    ]);
}
/** For a layout that is short of room: no unchanged lines, and first what is behind a risk. */
function tightened(hunks) {
    return hunks
        .toSorted((a, b) => Number(b.behindRisk) - Number(a.behindRisk))
        .flatMap((hunk) => (0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .hunksOf */ .Hs)(hunk.lines, 0).map(({ lines }) => ({ ...hunk, lines, where: hunk.where && whereText(lines) })));
}
/** The path that some lines change, or the part that several paths share and then what is left of each. */
function whereText(lines) {
    const paths = [...new Set(lines.flatMap(({ sign, edited, path }) => (sign === ' ' ? [] : (edited ?? path))))];
    const [first = ''] = paths;
    const parents = [...first.matchAll(/\.[\w-]+|\[[^\]]*\]/g)].map(({ index }) => first.slice(0, index));
    const parent = paths.length > 1 ? parents.findLast((start) => paths.every((path) => (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, start))) : '';
    const rest = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__.sentenceText)((0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(paths.map((path) => (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path.slice(parent?.length)))), String);
    return (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .printableLine */ .oy)(parent ? `${(0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(parent)}: ${rest}` : rest);
}


/***/ }),

/***/ 22341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bv: () => (/* binding */ urgencyOf),
/* harmony export */   eS: () => (/* binding */ joinShards),
/* harmony export */   yN: () => (/* binding */ placesIn)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);

function placesIn(plans) {
    return plans.flatMap(({ environment, releases }) => releases.map((release) => ({ environment, release })));
}
/** What a reader should see first has the highest number. */
function urgencyOf({ risks = [], changes, waiting }) {
    if (risks.some(({ severity }) => severity === 'high'))
        return 3;
    if (changes.some(({ change }) => change === 'remove'))
        return 2;
    if (risks.length > 0)
        return 1;
    return waiting ? -1 : 0;
}
/** The plans of one environment's shards, as one. Its project becomes part of its name, unless all others share it. */
function joinShards(plans) {
    const joined = new Map();
    const distinct = (key) => new Set(plans.map((plan) => plan[key])).size;
    const isShared = distinct('project') === 1 && distinct('environment') > 1;
    for (const plan of plans) {
        const key = JSON.stringify([(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planTitle */ .KS)(plan), plan.comparison]);
        const { releases = [], notes = [], changesHandling } = joined.get(key) ?? {};
        joined.set(key, {
            ...plan,
            ...(!isShared && { project: undefined, environment: (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .planTitle */ .KS)(plan) }),
            releases: [...releases, ...plan.releases],
            changesHandling: changesHandling || plan.changesHandling,
            notes: [...new Set([...notes, ...plan.notes])],
        });
    }
    return [...joined.values()];
}


/***/ }),

/***/ 18344:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ IMPORTANCE)
/* harmony export */ });
/** In the order in which they get room. */
const IMPORTANCE = ['risk', 'removal', 'workload', 'access', 'configuration', 'bulk'];


/***/ }),

/***/ 74408:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ upgradeAccounts),
/* harmony export */   m: () => (/* binding */ upgradeLines)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45129);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22341);


/** One that is the same in several environments is here once. */
function upgradeAccounts(plans) {
    const all = (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placesIn */ .yN)(plans).flatMap(({ release: { name, fromVersion, toVersion, upgrade } }) => {
        if (!upgrade)
            return [];
        const { defaults, undecided, kubeVersion, notes } = upgrade;
        const sections = [
            { heading: 'Needs a newer Kubernetes', items: kubeVersion ? [kubeVersion] : [] },
            {
                heading: 'Changed defaults that reach the manifest',
                items: [
                    ...defaults.map(({ path, before, after }) => `${path}: ${before} → ${after}`),
                    ...(undecided > 0 ? [`(${undecided} more may, and went unchecked)`] : []),
                ],
            },
            ...notes.map(({ version, changes }) => ({ heading: `The chart's notes on ${version}`, items: changes })),
        ].filter(({ items }) => items.length > 0);
        const summary = [
            kubeVersion && 'a newer Kubernetes',
            defaults.length > 0 ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(defaults.length, 'changed default') : undecided > 0 && 'changed defaults',
            notes.length > 0 && `notes on ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(notes.length, 'version')}`,
        ];
        const version = fromVersion === toVersion ? `${toVersion}` : `${fromVersion} → ${toVersion}`;
        return { name, version, summary: summary.filter(Boolean).join(', '), sections };
    });
    return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
}
/** Plain text, for a terminal or a code block. */
function upgradeLines({ sections }) {
    return sections.flatMap(({ heading, items }) => [`${heading}:`, ...items.map((item) => `  ${item}`)]);
}


/***/ }),

/***/ 42252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   blindSpots: () => (/* binding */ blindSpots),
/* harmony export */   riskLines: () => (/* binding */ riskLines)
/* harmony export */ });
/* harmony import */ var _base_group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4458);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39232);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22341);




/** One line for each release and kind, the most harmful first. */
function riskLines(plans) {
    const found = new Map();
    for (const { environment, release } of (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placesIn */ .yN)(plans)) {
        const kinds = grouped(release.risks?.toSorted(_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .byHarm */ .Mw) ?? [], (risk) => [
            risk.kind,
            risk.object ? '' : risk.sentence,
        ]);
        for (const risks of kinds) {
            const { name, waiting = false } = release;
            let key = JSON.stringify([name, waiting, risks.map(({ sentence }) => sentence)]);
            while (found.get(key)?.environments.includes(environment))
                key += '+';
            const environments = [...(found.get(key)?.environments ?? []), environment];
            found.set(key, { risks, name, waiting, environments });
        }
    }
    return [...found.values()]
        .sort((a, b) => (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .byHarm */ .Mw)(a.risks[0], b.risks[0]))
        .map((group) => {
        const { risks, name, waiting, environments } = group;
        const [risk, ...rest] = risks;
        const where = plans.length > 1 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ` (${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(environments)})` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ``;
        // Risks of one kind can say opposite things, such as that an object goes and that it stays.
        const lead = grouped(risks, predicateOf).length === 1 ? 'Likewise' : 'See also';
        const likewise = rest.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ` ${[lead]} ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(rest.map(titleOf))}.` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) ``;
        return {
            risk,
            label: risk.severity === 'high' ? 'High risk' : 'Risk',
            sentence: (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `in ${name}${where}${[waiting ? ', already waiting' : '']}: ${risk.sentence}.${likewise}`,
            others: grouped(rest, predicateOf).map(([first, ...same]) => same.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${first.sentence}. Likewise ${same.map(titleOf).join(', ')}.` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${first.sentence}.`),
        };
    });
}
function predicateOf({ sentence }) {
    return sentence.slice(2);
}
function titleOf({ object }) {
    return object ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .objectTitle */ .UP)(object) : '';
}
function grouped(risks, keyOf) {
    return [...(0,_base_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(risks, (risk) => JSON.stringify(keyOf(risk))).values()];
}
/** What the comparison could not see. */
function blindSpots(plans) {
    const releases = plans.flatMap((plan) => plan.releases);
    const blind = releases.filter((release) => release.blindLookup && (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq)(release)).map(({ name }) => name);
    const about = (apisOf) => {
        const some = releases.filter((release) => apisOf(release)?.length);
        const apis = some.flatMap((release) => apisOf(release) ?? []);
        return some.length > 0 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(apis)}, asked for by ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(some.map(({ name }) => name))}` : undefined;
    };
    const doubtful = about(({ changes }) => changes.flatMap(({ ifServed }) => ifServed ?? []));
    const [unseen, required] = [about(({ unseenApis }) => unseenApis), about(({ requiredApis }) => requiredApis)];
    const images = releases.flatMap((release) => release.uncheckedImages ?? []);
    const unchecked = releases.flatMap((release) => release.unchecked ?? []);
    return [
        blind.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `No cluster answered lookup in ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(blind)}, so a deploy may differ from this.`,
        doubtful !== undefined &&
            (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Some changes happen only if the cluster serves ${doubtful}. Name the APIs that it has under apiVersions.`,
        unseen !== undefined && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Not shown is what depends on the APIs ${unseen}. Name those served under apiVersions.`,
        required !== undefined && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `The cluster is assumed to serve ${required}, which does not render otherwise.`,
        images.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `No registry said whether these images exist: ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(images)}.`,
        unchecked.length > 0 && (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv) `Not checked for drift, for want of permission to read them: ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(unchecked)}.`,
    ].filter((sentence) => sentence !== false);
}


/***/ }),

/***/ 75060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ hunksOf),
/* harmony export */   Kv: () => (/* binding */ diffOfLines),
/* harmony export */   Pp: () => (/* binding */ diffLines),
/* harmony export */   Q4: () => (/* binding */ dedented)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88965);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(446);


/** The search for the shortest diff costs lines times edits. Past these, a stretch is shown as replaced whole. */
const MAX_EDITS = 1000;
const MAX_STEPS = 20_000_000;
function diffLines({ before, after }) {
    return diffOfLines((0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(before), (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(after));
}
function diffOfLines(old, fresh) {
    const shortest = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < shortest && old[head]?.text === fresh[head]?.text)
        head++;
    while (head + tail < shortest && old.at(-1 - tail)?.text === fresh.at(-1 - tail)?.text)
        tail++;
    return [
        ...signed(fresh.slice(0, head), ' '),
        ...edits(old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)),
        ...signed(fresh.slice(fresh.length - tail), ' '),
    ];
}
function edits(old, fresh) {
    const comparator = (a, b) => a.text === b.text;
    const maxEditLength = Math.min(MAX_EDITS, MAX_STEPS / (old.length + fresh.length));
    const parts = old.length > 0 && fresh.length > 0 ? (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffArrays */ .E)(old, fresh, { comparator, maxEditLength }) : undefined;
    if (!parts)
        return [...signed(old, '-'), ...signed(fresh, '+')];
    return parts.flatMap((part) => signed(part.value, part.added ? '+' : part.removed ? '-' : ' '));
}
function signed(lines, sign) {
    return lines.map((line) => ({ ...line, sign }));
}
/** The changed lines, each with `context` unchanged ones around it. A negative context keeps every line. */
function hunksOf(lines, context) {
    const reach = context < 0 ? lines.length : context;
    const ranges = [];
    lines.forEach(({ sign }, index) => {
        if (sign === ' ')
            return;
        const last = ranges.at(-1);
        if (last && index - reach <= last.end)
            last.end = index + reach + 1;
        else
            ranges.push({ start: Math.max(0, index - reach), end: index + reach + 1 });
    });
    return ranges.map(({ start, end }) => ({ lines: lines.slice(start, end) }));
}
function dedented(lines) {
    const indent = lines.reduce((least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least), 1000);
    return lines.map((line) => ({ ...line, text: line.text.slice(indent) }));
}


/***/ }),

/***/ 72744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notReviewedIcon: () => (/* binding */ notReviewedIcon),
/* harmony export */   notReviewedIn: () => (/* binding */ notReviewedIn),
/* harmony export */   notReviewedNotes: () => (/* binding */ notReviewedNotes),
/* harmony export */   notReviewedTally: () => (/* binding */ notReviewedTally)
/* harmony export */ });
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30031);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24153);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56161);



const MAX_VALUES = 40;
const MAX_NAMED = 10;
/** The most urgent first. */
const RELATIONS = {
    broken: 'Not reviewed, since this change breaks it',
    touched: 'Not reviewed, although this change touches it',
    untouched: 'Not reviewed, and not touched by this change',
};
function notReviewedIn(plans) {
    return plans.flatMap(({ releases }) => releases).filter(({ notReviewed }) => notReviewed);
}
/** The icon that such releases call for, if there are any. A review with one never has a green tick. */
function notReviewedIcon(plans) {
    const releases = notReviewedIn(plans);
    if (releases.length === 0 && !(0,_unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .unshownTally */ .D)(plans))
        return undefined;
    return releases.some(({ notReviewed }) => notReviewed?.change === 'broken') ? '❌' : '⚠️';
}
/** For the end of a headline, such as " · 2 not reviewed, 1 broken by this change". Empty if all were reviewed. */
function notReviewedTally(plans) {
    const releases = notReviewedIn(plans);
    if (releases.length === 0)
        return '';
    const parts = ['broken', 'touched'].flatMap((change) => {
        const { length } = releases.filter(({ notReviewed }) => notReviewed?.change === change);
        return length > 0 ? `${length} ${change}` : [];
    });
    return ` · ${releases.length} not reviewed${parts.length > 0 ? `, ${parts.join(' and ')} by this change` : ''}`;
}
/**
 * One note for each release that the change touches, and one for each cause among the others. Each has the form of a
 * plan's notes: our own words, a colon, and then users' text.
 */
function notReviewedNotes(plans) {
    const groups = new Map();
    for (const [change, relation] of Object.entries(RELATIONS)) {
        for (const plan of plans) {
            for (const release of plan.releases) {
                const { notReviewed } = release;
                if (notReviewed?.change !== change)
                    continue;
                const lines = [...whatChanged(release, notReviewed), notReviewed.cause];
                const key = [change, ...lines].join('\n');
                const titles = groups.get(key)?.titles ?? [];
                titles.push((0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseTitle */ .KU)(release) + (plans.length > 1 ? ` in ${plan.environment}` : ''));
                groups.set(key, { relation, titles, lines });
            }
        }
    }
    return [...groups.values()].map(({ relation, titles, lines }) => [`${relation}: ${firstOf(titles, MAX_NAMED).join(', ')}`, ...lines].join('\n'));
}
function whatChanged({ chart, fromVersion, toVersion }, { change, values, chartFiles = [] }) {
    if (change === 'untouched')
        return [];
    const versions = [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ');
    const lines = [
        `chart ${(0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .chartWithoutLogin */ ["in"])(chart)} ${versions}`.trimEnd(),
        ...(chartFiles.length > 0 ? [`changed in the chart: ${firstOf(chartFiles, MAX_NAMED).join(', ')}`] : []),
        ...firstOf(values.map(valueLine), MAX_VALUES),
    ];
    return lines.map((line) => `  ${line}`);
}
function valueLine({ path, before, after }) {
    if (before === undefined)
        return `+ ${path}: ${after}`;
    return after === undefined ? `- ${path}: ${before}` : `~ ${path}: ${before} → ${after}`;
}
function firstOf(items, most) {
    return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items];
}


/***/ }),

/***/ 49847:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gB: () => (/* binding */ visibleLines),
/* harmony export */   nY: () => (/* binding */ isHiddenLine),
/* harmony export */   sF: () => (/* binding */ hasEdits)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_regex_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41452);
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75060);



function visibleLines(change, release) {
    if (release.view?.hiddenKinds.includes(change.kind))
        return { lines: [], hidden: 'kind' };
    const all = (0,_hunks_js__WEBPACK_IMPORTED_MODULE_2__/* .diffLines */ .Pp)(change);
    const lines = all.filter(({ text }) => !isHiddenLine(text, release));
    return hasEdits(all) && !hasEdits(lines) ? { lines: [], hidden: 'lines' } : { lines };
}
function isHiddenLine(text, { view }) {
    return view?.hiddenLines.some((pattern) => compile(pattern).findAll(text, 1).length > 0) ?? false;
}
function hasEdits(lines) {
    return lines.some(({ sign }) => sign !== ' ');
}
function compile(pattern) {
    try {
        return _lang_values_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .Pattern */ .z.compile(pattern);
    }
    catch (error) {
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(error, `in suppressOutputLineRegex ${pattern}`, undefined);
    }
}


/***/ }),

/***/ 45129:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GC: () => (/* binding */ wordFor),
/* harmony export */   KA: () => (/* binding */ versionText),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   SL: () => (/* binding */ inContexts),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   VF: () => (/* binding */ comparisonText),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   ZE: () => (/* binding */ withContextsInTitles),
/* harmony export */   eD: () => (/* binding */ objectCounts),
/* harmony export */   qj: () => (/* binding */ actionOf),
/* harmony export */   sentenceText: () => (/* binding */ sentenceText)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24153);
/* harmony import */ var _plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39232);
/* harmony import */ var _not_reviewed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72744);
/* harmony import */ var _unshown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56161);




const ACTION_WORDS = {
    install: 'to install',
    upgrade: 'to upgrade',
    regenerate: 'only in generated values',
    mend: 'with drift',
    uninstall: 'to uninstall',
    abandon: 'left running',
};
function count(number, noun) {
    return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
/** A release's action, telling apart two upgrades that no edit caused: fixing drift, and new random values only. */
function actionOf({ action, changes, reason }) {
    if (action !== 'upgrade' || reason || changes.length === 0)
        return action;
    if (changes.every(({ drift }) => drift))
        return 'mend';
    return changes.every(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyRandom */ .u_) ? 'regenerate' : action;
}
/** Such as "2 releases change: 1 to install, 1 to upgrade (5 unchanged)". */
function verdict(plans) {
    const reviewed = plans.flatMap((plan) => plan.releases).filter(({ notReviewed }) => !notReviewed);
    const rest = (0,_not_reviewed_js__WEBPACK_IMPORTED_MODULE_1__.notReviewedTally)(plans) + (0,_unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .unshownTally */ .D)(plans);
    if (plans.length === 0)
        return _unshown_js__WEBPACK_IMPORTED_MODULE_2__/* .NOTHING_TOUCHED */ .X;
    if (rest && reviewed.length === 0)
        return `No release could be compared${rest}`;
    // "No changes" must not stand over a change that could not be shown.
    if (!reviewed.some(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq) && plans.some(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .needsReview */ .mF))
        return `${count(reviewed.length, 'release')} unchanged${rest}`;
    return verdictOn(reviewed) + rest;
}
function verdictOn(releases) {
    const changed = releases.filter(_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isChanged */ .Hq);
    if (changed.length === 0)
        return `No changes in ${count(releases.length, 'release')}`;
    const actions = changed.map(actionOf);
    const parts = tally(Object.entries(ACTION_WORDS).map(([action, words]) => [actions.filter((one) => one === action).length, words]));
    const aside = tally([
        [changed.filter(({ waiting }) => waiting).length, 'already waiting'],
        [releases.length - changed.length, 'unchanged'],
    ]);
    return `${count(changed.length, 'release')} ${changed.length === 1 ? 'changes' : 'change'}: ${parts}${aside && ` (${aside})`}`;
}
/** The verdict, and how much of it could hurt. */
function headline(plans, risks) {
    const high = risks.filter(({ risk }) => risk.severity === 'high').length;
    if (risks.length === 0)
        return verdict(plans);
    if (high === risks.length)
        return `${verdict(plans)} · ${count(high, 'high risk')}`;
    return `${verdict(plans)} · ${count(risks.length, 'risk')}${high > 0 ? `, ${high} high` : ''}`;
}
function comparisonText({ comparison, releases }) {
    switch (comparison.kind) {
        case 'deployed':
            return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Compared with the deployed releases${inContexts(releases)}`;
        case 'live':
            return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) `Compared with the live objects${inContexts(releases)}`;
        case 'revision':
            return [`Compared with the base revision ${comparison.commit.slice(0, 7)}, not with a cluster`];
    }
}
/** Such as " in the context prod", with its leading space. Empty where no kubeconfig is involved. */
function inContexts(releases) {
    const contexts = contextsOf(releases);
    if (contexts.length === 0)
        return (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ``;
    return contexts.length === 1 ? (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` in the context ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(contexts)}` : (0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv) ` in the contexts ${(0,_plan_risks_risk_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(contexts)}`;
}
/** Where the releases are in several contexts, each one's title says which, also if no helmfile names it. */
function withContextsInTitles(releases) {
    if (contextsOf(releases).length < 2)
        return releases;
    return releases.map((release) => ({ ...release, kubeContext: release.context || release.kubeContext }));
}
function contextsOf(releases) {
    return [...new Set(releases.flatMap(({ context }) => context || []))];
}
function versionText({ fromVersion, toVersion }) {
    return [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ');
}
/** Such as "1 added, 2 changed". */
function objectCounts(changes) {
    const words = changes.map(wordFor);
    const order = ['added', 'changed', 'removed', 'left behind', 'regenerated', 'drifted'];
    return tally(order.map((word) => [words.filter((one) => one === word).length, word]));
}
function wordFor(change) {
    if (change.drift)
        return 'drifted';
    if (change.kept)
        return 'left behind';
    return (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyRandom */ .u_)(change) ? 'regenerated' : { add: 'added', modify: 'changed', remove: 'removed' }[change.change];
}
/** `quote` gets each piece of users' text. */
function sentenceText(sentence, quote) {
    return sentence.map((part, index) => (index % 2 === 0 ? part : quote(part))).join('');
}
function tally(counts) {
    return counts.flatMap(([number, words]) => (number > 0 ? `${number} ${words}` : [])).join(', ');
}


/***/ })

};
//# sourceMappingURL=pipeline-report-account-account.2788.js.map
