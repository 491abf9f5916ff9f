export const id = 2987;
export const ids = [2987];
export const modules = {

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

/***/ 62987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FORMATS: () => (/* binding */ FORMATS),
  r: () => (/* binding */ briefEntry),
  helmDiffPlan: () => (/* binding */ helmDiffPlan)
});

// EXTERNAL MODULE: ./lib/base/url-credentials.js
var url_credentials = __webpack_require__(30031);
// EXTERNAL MODULE: ./lib/pipeline/report/hunks.js
var hunks = __webpack_require__(75060);
// EXTERNAL MODULE: ./lib/pipeline/report/lines.js
var lines = __webpack_require__(446);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/report/visible.js
var visible = __webpack_require__(49847);
// EXTERNAL MODULE: ./lib/base/json.js
var json = __webpack_require__(24807);
// EXTERNAL MODULE: ./lib/secrets/redact/spans.js
var spans = __webpack_require__(32318);
// EXTERNAL MODULE: ./lib/pipeline/report/helm-diff/headings.js
var headings = __webpack_require__(4167);
;// CONCATENATED MODULE: ./lib/pipeline/report/helm-diff/base-names.js



/**
 * helm-diff knows an object by its annotation `helm-diff/base-name`, so one with a hash in its name shows as changed.
 * Only the report joins the two: the cluster still loses one object and gains another, and the risks must see that.
 */
function underBaseNames(changes) {
    const shown = [];
    const unpaired = new Map();
    for (const original of changes) {
        const name = (0,json/* dig */.rO)(original.after ?? original.before, 'metadata', 'annotations', 'helm-diff/base-name');
        const change = typeof name === 'string' ? { ...original, name } : original;
        const key = (0,headings/* objectKeyText */.M4)(change);
        const index = unpaired.get(key) ?? -1;
        const other = shown[index];
        if (other && change.change !== 'modify' && other.change !== change.change) {
            const [removed, added] = change.change === 'add' ? [other, change] : [change, other];
            shown[index] = { ...added, change: 'modify', before: removed.before };
            unpaired.delete(key);
            continue;
        }
        // Two masked names may read the same, and yet be those of two objects.
        const isKnown = typeof name === 'string' || !key.includes(spans/* MASK */.v5);
        if (change.change !== 'modify' && isKnown)
            unpaired.set(key, shown.length);
        shown.push(change);
    }
    return shown;
}

;// CONCATENATED MODULE: ./lib/pipeline/report/helm-diff/entries.js





const ORDER = ['modify', 'remove', 'add'];
/** A release's changes in helm-diff's order. As there, an object that stays in the cluster is left out, as is a change that depends on an unknown API. */
function entriesOf(release) {
    const changes = underBaseNames(release.changes.filter(({ kept, ifServed }) => !kept && !ifServed)).sort((a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || ((0,headings/* objectKeyText */.M4)(a) < (0,headings/* objectKeyText */.M4)(b) ? -1 : 1));
    const line = (sign, text) => ({ sign, text, path: '' });
    const takeovers = changes.flatMap((change) => {
        if (change.takenFrom === undefined)
            return [];
        const lines = [line('-', change.takenFrom), line('+', `${release.namespace}/${release.name}`)];
        return [{ change, type: 'ownership', lines }];
    });
    const isOnlyTaken = ({ takenFrom, before, after, random }) => takenFrom !== undefined && random.length === 0 && (0,external_node_util_.isDeepStrictEqual)(before, after);
    const edits = changes
        .filter((change) => !isOnlyTaken(change))
        .map((change) => {
        const { lines, hidden } = (0,visible/* visibleLines */.gB)(change, release);
        if (hidden)
            return { change, lines, hidden, type: (0,headings/* headingType */.NO)(change, hidden) };
        const sign = { add: '+', modify: ' ', remove: '-' }[change.change];
        const source = change.source ? [line(sign, `# Source: ${change.source}`)] : [];
        const generated = (0,plan/* isOnlyRandom */.u_)(change) ? change.random.map((path) => line('+', `# generated anew: ${path}`)) : [];
        return { change, type: change.change, lines: [...source, ...lines, ...generated] };
    });
    return [...takeovers, ...edits];
}

;// CONCATENATED MODULE: ./lib/pipeline/report/helm-diff/structured.js



/** One item of `--output structured`. As in helm-diff, empty fields are left out and no line is suppressed. */
function structuredEntry({ change, type, hidden }) {
    if (type === 'ownership') {
        return {
            name: (0,headings/* objectKeyText */.M4)(change),
            changeType: 'OWNERSHIP',
            resourceStatus: { oldExists: false, newExists: false },
        };
    }
    const { apiVersion, kind, namespace, name, before, after } = change;
    const changes = before && after && hidden !== 'kind' ? fieldsChanged(before, after, []) : [];
    return {
        apiVersion,
        kind,
        namespace: namespace || undefined,
        name,
        changeType: headings/* HEADINGS */.Ac[change.change].type,
        resourceStatus: { oldExists: before !== undefined, newExists: after !== undefined },
        changes: changes.length > 0 ? changes : undefined,
        changesSuppressed: hidden === 'kind' || undefined,
    };
}
/** Lists go by position. A new map is added leaf by leaf, but a new item of a list, or anything removed, as a whole. */
function fieldsChanged(before, after, steps) {
    const [oldValue, newValue] = [before ?? undefined, after ?? undefined];
    if ((0,external_node_util_.isDeepStrictEqual)(oldValue, newValue))
        return [];
    const isNewItem = oldValue === undefined && typeof steps.at(-1) === 'number';
    const below = isNewItem ? undefined : childSteps(oldValue, newValue);
    if (below)
        return below.flatMap((step) => fieldsChanged((0,json/* dig */.rO)(oldValue, step), (0,json/* dig */.rO)(newValue, step), [...steps, step]));
    const path = steps
        .slice(0, -1)
        .map((step, index) => (/^\d+$/.test(String(step)) ? `[${step}]` : `${index > 0 ? '.' : ''}${step}`))
        .join('');
    const change = newValue === undefined ? 'remove' : oldValue === undefined ? 'add' : 'replace';
    return [{ path: path || undefined, field: String(steps.at(-1)), change, oldValue, newValue }];
}
function childSteps(before, after) {
    if ((0,json/* isObject */.Gv)(after))
        return Object.keys({ ...((0,json/* isObject */.Gv)(before) ? before : {}), ...after }).sort();
    if (!Array.isArray(after))
        return undefined;
    return [...Array(Math.max(after.length, Array.isArray(before) ? before.length : 0)).keys()];
}

;// CONCATENATED MODULE: ./lib/pipeline/report/helm-diff/formats.js






const FORMATS = {
    diff: (entries, release, paint) => entries
        .flatMap((entry) => diffText(entry, release.view?.context ?? -1, paint))
        .map((line) => `${line}\n`)
        .join(''),
    simple: (entries, _, paint) => {
        const total = (type) => entries.filter((entry) => entry.type === type).length;
        const sum = `Plan: ${total('add')} to add, ${total('modify')} to change, ${total('remove')} to destroy, ${total('ownership')} to change ownership.`;
        return [...entries.map((entry) => heading(entry, 'simple', paint)), sum, ''].join('\n');
    },
    json: (entries) => `[${entries.map((entry) => JSON.stringify(briefEntry(entry), null, 2)).join(',')}]\n`,
    structured: (entries) => `${JSON.stringify(entries.map(structuredEntry), null, 2)}\n`,
};
/**
 * A plan as Helmfile prints helm-diff's output: release by release, each under a line that names it. With
 * `onlyChanged`, which `--detailed-exitcode` implies there, an unchanged release has that line alone.
 */
function helmDiffPlan(plan, format, paint, onlyChanged) {
    return plan.releases
        .filter(({ suppressed, toVersion }) => !suppressed && toVersion !== undefined)
        .map((release) => {
        const { name, chart, namespace, action } = release;
        const isUncompared = action === 'install' && release.changes.length === 0;
        const text = isUncompared || (onlyChanged && action === 'none') ? '' : format(entriesOf(release), release, paint);
        const line = (0,lines/* printable */.g$)(`Comparing release=${name}, chart=${(0,url_credentials/* chartWithoutLogin */["in"])(chart)}, namespace=${namespace}`);
        return `${line}\n${text}${text && '\n'}`;
    })
        .join('');
}
function briefEntry({ change, type }) {
    return {
        api: (0,headings/* apiOf */.ir)(change),
        kind: change.kind,
        namespace: change.namespace,
        name: change.name,
        change: headings/* HEADINGS */.Ac[type].type,
    };
}
function heading({ change, type }, format, paint) {
    return paint(headings/* HEADINGS */.Ac[type].color, `${(0,headings/* objectKeyText */.M4)(change)} ${headings/* HEADINGS */.Ac[type][format]}`);
}
function diffText(entry, context, paint) {
    const title = heading(entry, 'diff', paint);
    if (entry.hidden === 'kind')
        return [title, paint('yellow', `+ Changes suppressed on sensitive content of type ${entry.change.kind}`)];
    const shown = new Set((0,hunks/* hunksOf */.Hs)(entry.lines, context).flatMap(({ lines }) => lines));
    const lineText = ({ sign, text }) => sign === ' ' ? `  ${text}` : paint(sign === '+' ? 'green' : 'red', `${sign} ${text}`);
    const body = entry.lines.flatMap((line, index) => {
        const previous = entry.lines[index - 1];
        if (shown.has(line))
            return lineText(line);
        return !previous || shown.has(previous) ? '...' : [];
    });
    return [title, ...body];
}


/***/ }),

/***/ 4167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ HEADINGS),
/* harmony export */   M4: () => (/* binding */ objectKeyText),
/* harmony export */   NO: () => (/* binding */ headingType),
/* harmony export */   ir: () => (/* binding */ apiOf)
/* harmony export */ });
/* harmony import */ var _manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34945);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(446);


const EMPTY = 'has changed, but diff is empty after suppression.';
/** helm-diff's words for each type of change, which scripts search for. */
const HEADINGS = {
    add: { type: 'ADD', color: 'green', diff: 'has been added:', simple: 'to be added.' },
    modify: { type: 'MODIFY', color: 'yellow', diff: 'has changed:', simple: 'to be changed.' },
    remove: { type: 'REMOVE', color: 'red', diff: 'has been removed:', simple: 'to be removed.' },
    ownership: { type: 'OWNERSHIP', color: 'magenta', diff: 'changed ownership:', simple: 'to change ownership.' },
    suppressed: { type: 'MODIFY_SUPPRESSED', color: 'blue', diff: EMPTY, simple: EMPTY },
};
function headingType({ change }, hidden) {
    return hidden === 'lines' && change === 'modify' ? 'suppressed' : change;
}
function apiOf({ apiVersion }) {
    return (0,_manifest_resource_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F)(apiVersion) || apiVersion;
}
function objectKeyText(object) {
    return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .printableLine */ .oy)(`${object.namespace}, ${object.name}, ${object.kind} (${apiOf(object)})`);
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

/***/ 88965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ diffArrays)
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
//# sourceMappingURL=npm-diff.2987.js.map
