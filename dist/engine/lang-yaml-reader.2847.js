export const id = 2847;
export const ids = [2847];
export const modules = {

/***/ 71647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ countUpTo)
/* harmony export */ });
/** How many of the ascending `offsets` are at most `limit`. */
function countUpTo(offsets, limit) {
    let [low, high] = [0, offsets.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if ((offsets[middle] ?? 0) <= limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}


/***/ }),

/***/ 62847:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xT: () => (/* binding */ keyName),
  ZI: () => (/* binding */ nodeToValue),
  hN: () => (/* binding */ parseYaml),
  v: () => (/* binding */ parseYamlDocuments),
  wZ: () => (/* binding */ parseYamlNodes)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/lang/go/numbers.js
var numbers = __webpack_require__(93305);
// EXTERNAL MODULE: ./lib/lang/values/origins.js
var origins = __webpack_require__(22936);
// EXTERNAL MODULE: ./lib/lang/values/sorted-offsets.js
var sorted_offsets = __webpack_require__(71647);
// EXTERNAL MODULE: ./lib/lang/values/value.js
var values_value = __webpack_require__(94626);
// EXTERNAL MODULE: ./lib/lang/yaml/node.js
var node = __webpack_require__(16308);
// EXTERNAL MODULE: ./lib/lang/values/limits.js
var limits = __webpack_require__(39735);
;// CONCATENATED MODULE: ./lib/lang/yaml/anchors.js

const anchorName = /[\w-]*/y;
/** A long scalar costs as much to write out as many short ones. */
const charactersPerNode = 100;
/** The anchors of one text, and the count of what their aliases expand to. */
class Anchors {
    #cursor;
    #byName = new Map();
    #extents = new Map();
    #expanded = 0;
    constructor(cursor) {
        this.#cursor = cursor;
    }
    /** Reads `&name`. A name may be used again; the later one counts from there on. */
    readAnchor() {
        const anchor = {};
        this.#byName.set(this.#readName(), anchor);
        return anchor;
    }
    /** Reads `*name`. */
    readAlias(depth) {
        const cursor = this.#cursor;
        const start = cursor.position;
        const anchor = this.#byName.get(this.#readName());
        if (!anchor)
            cursor.fail('this alias names no earlier anchor', start, 'anchors do not cross parts or files');
        if (!anchor.node)
            cursor.fail('this alias stands inside its own anchor', start);
        const { nodes, height } = this.#measure(anchor.node);
        this.#expanded += nodes;
        if (this.#expanded > limits/* valueLimits */.U6.aliasNodes) {
            const limit = `${limits/* valueLimits */.U6.aliasNodes} values or ${(limits/* valueLimits */.U6.aliasNodes * charactersPerNode) / 1e6} MB of text`;
            cursor.fail(`aliases expand to more than the limit of ${limit}`, start);
        }
        (0,limits/* checkNesting */.n6)(depth + height, cursor.origin(start));
        return anchor.node;
    }
    #readName() {
        const cursor = this.#cursor;
        const start = cursor.position++;
        const name = cursor.take(anchorName);
        if (name !== '' && (cursor.isSeparator() || '?:,]}%@`'.includes(cursor.peek())))
            return name;
        const problem = 'the name of an anchor or alias may hold only letters, digits, "-" and "_"';
        return cursor.fail(problem, start, 'put text that starts with "*" or "&" in quotes');
    }
    #measure(node) {
        if (node.kind === 'scalar')
            return { nodes: 1 + Math.floor(node.text.length / charactersPerNode), height: 0 };
        const known = this.#extents.get(node);
        if (known)
            return known;
        const extent = { nodes: 1, height: 1 };
        for (const child of node.kind === 'sequence' ? node.items : node.entries.map(({ value }) => value)) {
            const { nodes, height } = this.#measure(child);
            extent.nodes += nodes;
            extent.height = Math.max(extent.height, height + 1);
        }
        this.#extents.set(node, extent);
        return extent;
    }
}

;// CONCATENATED MODULE: ./lib/lang/yaml/cursor.js

const [SPACE, TAB] = [32, 9];
/** Most of a CRD is indentation, so this loop compares numbers. */
function blanksEnd(text, from) {
    let at = from;
    while (at < text.length && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB))
        at++;
    return at;
}
/** A reading position in YAML text, which has LF line ends. Past the end, every character is the empty string. */
class Cursor {
    text;
    position = 0;
    lineStart = 0;
    #source;
    #hasTabs;
    constructor(source) {
        this.#source = source;
        this.text = source.text;
        this.#hasTabs = this.text.includes('\t');
        if (this.text.startsWith('\ufeff'))
            this.position = this.lineStart = 1;
    }
    get column() {
        return this.position - this.lineStart;
    }
    get atEnd() {
        return this.position >= this.text.length;
    }
    peek(ahead = 0) {
        return this.text.charAt(this.position + ahead);
    }
    isSeparator(ahead = 0) {
        const character = this.peek(ahead);
        return character === ' ' || character === '\n' || character === '' || character === '\t';
    }
    /** `-`, `?` and `:` mean something only before white space. */
    atIndicator(indicator) {
        return this.peek() === indicator && this.isSeparator(1);
    }
    atMarker(marker) {
        return this.position === this.lineStart && this.text.startsWith(marker, this.position) && this.isSeparator(3);
    }
    get atDocumentEnd() {
        return this.atEnd || this.atMarker('---') || this.atMarker('...');
    }
    /** Whether only white space stands before this place on its line. */
    get atLineHead() {
        let at = this.position;
        while (at > this.lineStart && (this.text[at - 1] === ' ' || this.text[at - 1] === '\t'))
            at--;
        return at === this.lineStart;
    }
    /** Consumes and returns what a sticky pattern matches here. The pattern must not cross a line end. */
    take(pattern) {
        const start = this.position;
        this.skip(pattern);
        return this.text.slice(start, this.position);
    }
    /** Like `take`, but only says whether the pattern matched. */
    skip(pattern) {
        pattern.lastIndex = this.position;
        const matches = pattern.test(this.text);
        if (matches)
            this.position = pattern.lastIndex;
        return matches;
    }
    skipBlanks() {
        this.position = blanksEnd(this.text, this.position);
    }
    skipToLineEnd() {
        const end = this.text.indexOf('\n', this.position);
        this.position = end < 0 ? this.text.length : end;
    }
    /** Steps over a line end, if there is one. */
    takeBreak() {
        if (this.peek() !== '\n')
            return false;
        this.lineStart = ++this.position;
        return true;
    }
    /** Skips white space and comments. Outside brackets, a tab may not indent content. */
    skipSpace(inFlow = false) {
        let start;
        do {
            start = this.position;
            this.skipBlanks();
            if (this.peek() === '#')
                this.skipToLineEnd();
        } while (this.takeBreak());
        if (!inFlow && start === this.lineStart && !this.atEnd)
            this.refuseTabSince(start);
    }
    refuseTabSince(start) {
        if (!this.#hasTabs)
            return;
        for (let at = start; at < this.position; at++)
            if (this.text[at] === '\t')
                this.failOnTab(at);
    }
    failOnTab(at = this.position) {
        this.fail('a tab is used for indentation', at, 'YAML is indented with spaces only');
    }
    origin(at = this.position) {
        return this.#source.originAt(at);
    }
    /** Messages never quote the text, which may be secret; the excerpt does that where it is allowed. */
    fail(problem, at = this.position, hint) {
        throw new user_error/* UserError */.yo(`invalid YAML: ${problem}`, { origin: this.origin(at), hint });
    }
}

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
;// CONCATENATED MODULE: ./lib/lang/yaml/mapping.js



const TEMPLATE_HINT = `"{{" starts a template only in a file whose name ends in .gotmpl, and never in an environment's secrets`;
/** Collects the entries of one mapping, and applies the dialect's rules for repeated keys and `<<`. */
class MappingBuilder {
    #dialect;
    #origin;
    #entries = new Map();
    /** Only v3 refuses a key that is written twice, or protects it from a later `<<`. */
    #ownKeys = new Map();
    constructor(dialect, origin) {
        this.#dialect = dialect;
        this.#origin = origin;
    }
    add(key, value) {
        if (key.kind !== 'scalar') {
            throw new user_error/* UserError */.yo(`invalid YAML: a ${key.kind === 'mapping' ? 'map' : 'list'} cannot be a key`, {
                origin: key.origin,
                hint: key.kind === 'mapping' ? TEMPLATE_HINT : undefined,
            });
        }
        if (this.#dialect === 'v3')
            this.#claim(key);
        if (isMergeKey(key))
            this.#merge(value, key.origin);
        else
            this.#entries.set(key.text, { key, value });
    }
    finish() {
        return { kind: 'mapping', entries: [...this.#entries.values()], origin: this.#origin };
    }
    #claim(key) {
        const earlier = this.#ownKeys.get(key.text);
        if (earlier) {
            const problem = `the key ${(0,node/* quoteScalar */.H)(key)} is already defined at line ${(0,source/* positionOf */.df)(earlier.origin).line}`;
            throw new user_error/* UserError */.yo(`invalid YAML: ${problem}`, { origin: key.origin });
        }
        this.#ownKeys.set(key.text, key);
    }
    #merge(value, origin) {
        const merged = new Set();
        for (const source of value.kind === 'sequence' ? value.items : [value]) {
            if (source.kind !== 'mapping')
                throw new user_error/* UserError */.yo('invalid YAML: "<<" takes a map or a list of maps', { origin });
            for (const entry of source.entries) {
                const name = entry.key.text;
                if (!merged.has(name) && !this.#ownKeys.has(name))
                    this.#entries.set(name, entry);
                merged.add(name);
            }
        }
    }
}
function isMergeKey(key) {
    return key.text === '<<' && (key.tag === undefined ? key.style === 'plain' : key.tag === '!!merge');
}

// EXTERNAL MODULE: ./lib/lang/yaml/read-scalar.js
var read_scalar = __webpack_require__(70765);
;// CONCATENATED MODULE: ./lib/lang/yaml/tags.js
const standardPrefix = 'tag:yaml.org,2002:';
const tagPattern = /!<[^>\s]+>|![\w;/?:@&=+$,.!~*'()[\]%-]*/y;
const restOfLine = /[^\n]*/y;
/** Tags, and the directives before a document that give their handles a meaning. */
class Tags {
    #cursor;
    #prefixes = new Map([
        ['!', '!'],
        ['!!', standardPrefix],
    ]);
    constructor(cursor) {
        this.#cursor = cursor;
    }
    readDirective() {
        const start = this.#cursor.position;
        const line = this.#cursor.take(restOfLine);
        const [, handle, prefix] = /^%TAG[ \t]+(!(?:[\w-]*!)?)[ \t]+(\S+)/.exec(line) ?? [];
        if (handle && prefix)
            this.#prefixes.set(handle, prefix);
        else if (!/^%YAML[ \t]+1\.1[ \t]*(#.*)?$/.test(line)) {
            this.#cursor.fail('the only directives are "%YAML 1.1" and "%TAG"', start);
        }
    }
    /** The tag, in short form if it is a standard one. */
    readTag() {
        const start = this.#cursor.position;
        const written = this.#cursor.take(tagPattern);
        const tag = written.startsWith('!<') ? written.slice(2, -1) : this.#expand(written);
        if (tag === undefined || !this.#cursor.isSeparator()) {
            return this.#cursor.fail('this is not a valid tag', start, 'put text that starts with "!" in quotes');
        }
        return tag.replace(standardPrefix, '!!');
    }
    #expand(written) {
        const handle = /^![\w-]*!/.exec(written)?.[0] ?? '!';
        const prefix = this.#prefixes.get(handle);
        if (prefix === undefined || (written === handle && handle !== '!') || /%(?![\da-f]{2})/i.test(written))
            return undefined;
        return prefix + written.slice(handle.length);
    }
}

;// CONCATENATED MODULE: ./lib/lang/yaml/reader.js
// A recursive-descent YAML reader that follows go-yaml, the library of Helm and Helmfile. It gives a tree of nodes with
// their positions. Scalars stay text until `scalar.ts` types them, and `mapping.ts` handles repeated keys and `<<`.
//
// The same text means different things in different dialects: `v3` is Helmfile 1's, `v2` is Helmfile 0.x's, and `helm`
// is how Helm reads a values file (as v2, but a null key is refused).
//
// Example:
//                     v3            v2 and helm
//   a: yes            "yes"         true
//   b: 2024-01-02     a timestamp   "2024-01-02"
//   {c: 1, c: 2}      an error      {c: 2}






const longestImplicitKey = 1024;
const quoteHint = 'put the value in quotes';
/**
 * Reads documents one at a time, so that a fault in a later one does not matter to a caller that wants the first.
 * It follows go-yaml and not the standard: parsers that follow the standard refuse files that Helm takes.
 */
function* readDocuments(source, dialect) {
    const reader = new Reader(new Cursor(source), dialect);
    for (let node = reader.nextDocument(); node; node = reader.nextDocument()) {
        reader.refuseStrayDirective();
        yield node;
    }
}
class Reader {
    #cursor;
    #dialect;
    #anchors;
    #tags;
    #depth = 0;
    #nodes = 0;
    #isFirstDocument = true;
    constructor(cursor, dialect) {
        this.#cursor = cursor;
        this.#dialect = dialect;
        this.#anchors = new Anchors(cursor);
        this.#tags = new Tags(cursor);
    }
    nextDocument() {
        const cursor = this.#cursor;
        let needsMarker = !this.#isFirstDocument;
        for (cursor.skipSpace(); needsMarker && cursor.atMarker('...'); cursor.skipSpace())
            cursor.position += 3;
        if (cursor.atEnd)
            return undefined;
        for (; cursor.column === 0 && cursor.peek() === '%'; cursor.skipSpace()) {
            this.#tags.readDirective();
            needsMarker = true;
        }
        this.#isFirstDocument = false;
        if (cursor.atMarker('---')) {
            cursor.position += 3;
            return this.#blockNode(-1, 'marker');
        }
        if (needsMarker || cursor.atMarker('...'))
            cursor.fail('this belongs to no document; check its indentation');
        return this.#blockNode(-1, 'document');
    }
    /**
     * A line that starts with `%` ends the document. Unless it is a valid directive, fail, or the rest of the file would
     * be dropped silently.
     */
    refuseStrayDirective() {
        const cursor = this.#cursor;
        if (cursor.column > 0 || cursor.peek() !== '%')
            return;
        const { position } = cursor;
        new Tags(cursor).readDirective();
        cursor.position = position;
    }
    /** A node whose lines are indented more than `indent`. */
    #blockNode(indent, lead) {
        const cursor = this.#cursor;
        const { position, lineStart } = cursor;
        const outer = {};
        for (;;) {
            cursor.skipSpace();
            const isOnNewLine = cursor.lineStart !== lineStart;
            if (this.#endsNode(indent, lead, isOnNewLine))
                return this.#finish(this.#scalar('', 'plain', position), outer);
            if (!isOnNewLine && (lead === 'dash' || lead === 'explicit'))
                cursor.refuseTabSince(position);
            const node = this.#blockContent(indent, isOnNewLine || (lead !== 'key' && lead !== 'marker'), outer);
            if (node)
                return node;
        }
    }
    #endsNode(indent, lead, isOnNewLine) {
        const cursor = this.#cursor;
        if (this.#leavesBlock(0))
            return true;
        if (!isOnNewLine || cursor.column > indent)
            return false;
        if (cursor.column < indent)
            return true;
        return !(cursor.peek() === '|' || cursor.peek() === '>' || (lead !== 'dash' && cursor.atIndicator('-')));
    }
    #leavesBlock(indent) {
        const cursor = this.#cursor;
        return cursor.column < indent || cursor.atDocumentEnd || (cursor.column === 0 && cursor.peek() === '%');
    }
    /** Undefined if the line held only an anchor or a tag: those go into `outer`, for the node on a later line. */
    #blockContent(indent, mayOpenBlock, outer) {
        const cursor = this.#cursor;
        const { position: start, column, lineStart } = cursor;
        if (cursor.atIndicator('-') || cursor.atIndicator('?')) {
            if (!mayOpenBlock)
                cursor.fail('a list or a map cannot start on the line of its key', start, quoteHint);
            return this.#finish(cursor.peek() === '-' ? this.#blockSequence(indent) : this.#blockMapping(column, start), outer);
        }
        const own = this.#properties({}, false);
        if (cursor.position > start && (cursor.isSeparator() || cursor.peek() === '#')) {
            this.#combine(outer, own);
            return undefined;
        }
        if (cursor.peek() === '|' || cursor.peek() === '>') {
            return this.#finish(this.#scalar((0,read_scalar/* readBlockScalar */.q5)(cursor, indent), 'block', start), this.#combine(outer, own));
        }
        const isAlias = cursor.peek() === '*';
        const node = this.#content(indent, false, own);
        if (this.#atColon(false)) {
            if (!mayOpenBlock || !this.#isImplicitKey(start, lineStart))
                this.#refuseColon(lineStart);
            return this.#finish(this.#blockMapping(column, start, this.#finish(node, own)), outer);
        }
        if (isAlias && (outer.anchor || outer.tag))
            cursor.fail('an alias cannot have an anchor or a tag', start);
        return this.#finish(node, this.#combine(outer, own));
    }
    #refuseColon(lineStart) {
        const cursor = this.#cursor;
        const hint = cursor.lineStart === lineStart ? 'put a value that holds ": " in quotes' : 'check the indentation';
        return cursor.fail('a key is not allowed here', cursor.position, hint);
    }
    #blockSequence(indent) {
        const cursor = this.#cursor;
        const { column } = cursor;
        const origin = cursor.origin();
        const items = [];
        this.#descend();
        do {
            cursor.position++;
            items.push(this.#blockNode(column, 'dash'));
        } while (this.#continuesBlock(column) && cursor.atIndicator('-'));
        // Only a list that stands at the margin of its own key may be followed by the next key.
        if (column > indent && !this.#leavesBlock(column)) {
            cursor.fail('this line is indented differently from the entries before it, or lacks its "- "');
        }
        this.#depth--;
        return { kind: 'sequence', items, origin };
    }
    #blockMapping(column, start, firstKey) {
        const cursor = this.#cursor;
        const mapping = new MappingBuilder(this.#dialect, cursor.origin(start));
        this.#descend();
        let key = firstKey;
        do {
            if (!key && cursor.atIndicator('?'))
                this.#explicitEntry(mapping, column);
            else {
                key ??= this.#implicitKey();
                cursor.position++;
                mapping.add(key, this.#blockNode(column, 'key'));
            }
            key = undefined;
        } while (this.#continuesBlock(column));
        this.#depth--;
        return mapping.finish();
    }
    #explicitEntry(mapping, column) {
        const cursor = this.#cursor;
        const start = cursor.position++;
        const key = this.#blockNode(column, 'explicit');
        const hasValue = this.#continuesBlock(column) && cursor.atIndicator(':');
        if (hasValue)
            cursor.position++;
        mapping.add(key, hasValue ? this.#blockNode(column, 'explicit') : this.#scalar('', 'plain', start));
    }
    #implicitKey() {
        const cursor = this.#cursor;
        const { position: start, lineStart, column } = cursor;
        if (cursor.atIndicator('-'))
            cursor.fail('a list item stands among the keys of a map', start, 'check the indentation');
        const own = this.#properties({}, false);
        const key = this.#finish(this.#content(column, false, own), own);
        if (this.#atColon(false) && this.#isImplicitKey(start, lineStart))
            return key;
        return cursor.fail('expected a key here, followed by ":" and a space', start);
    }
    /** Moves to the next entry, and says whether it belongs to the list or map at `column`. */
    #continuesBlock(column) {
        const cursor = this.#cursor;
        cursor.skipSpace();
        if (!cursor.atEnd && !cursor.atLineHead)
            cursor.fail('unexpected text after a value', cursor.position, quoteHint);
        if (this.#leavesBlock(column))
            return false;
        if (cursor.column > column)
            cursor.fail('this line is indented differently from the entries before it');
        return true;
    }
    #atColon(inFlow) {
        this.#cursor.skipBlanks();
        return this.#cursor.peek() === ':' && (inFlow || this.#cursor.isSeparator(1));
    }
    #isImplicitKey(start, lineStart) {
        return this.#cursor.lineStart === lineStart && this.#cursor.position - start <= longestImplicitKey;
    }
    /** An alias, a bracketed collection, or a plain or quoted scalar. */
    #content(indent, inFlow, properties) {
        const cursor = this.#cursor;
        const start = cursor.position;
        const first = cursor.peek();
        const hasProperties = properties.anchor !== undefined || properties.tag !== undefined;
        if (first === '*' && !hasProperties)
            return this.#anchors.readAlias(this.#depth);
        if (first === '[')
            return this.#flowSequence();
        if (first === '{')
            return this.#flowMapping();
        if (first === '"' || first === "'")
            return this.#scalar((0,read_scalar/* readQuoted */.zt)(cursor), 'quoted', start);
        const isIndicator = '-?:'.includes(first) && (cursor.isSeparator(1) || (inFlow && first !== '-'));
        if (!isIndicator && !',]}#&*!|>%@`\n'.includes(first)) {
            return this.#scalar((0,read_scalar/* readPlain */.rM)(cursor, indent, inFlow), 'plain', start);
        }
        if (hasProperties && (inFlow ? ',:]}' : ':').includes(first))
            return this.#scalar('', 'plain', start);
        return cursor.fail('a value cannot start with this character', start, quoteHint);
    }
    #flowSequence() {
        const cursor = this.#cursor;
        const origin = cursor.origin();
        const items = [];
        this.#flowEntries(']', (key, value) => {
            if (!value)
                return void items.push(key);
            const pair = new MappingBuilder(this.#dialect, key.origin);
            pair.add(key, value);
            items.push(pair.finish());
        });
        return { kind: 'sequence', items, origin };
    }
    #flowMapping() {
        const mapping = new MappingBuilder(this.#dialect, this.#cursor.origin());
        this.#flowEntries('}', (key, value) => mapping.add(key, value ?? this.#scalar('', 'plain', this.#cursor.position)));
        return mapping.finish();
    }
    #flowEntries(closer, add) {
        const cursor = this.#cursor;
        const opening = cursor.position++;
        const next = () => {
            cursor.skipSpace(true);
            if (cursor.atDocumentEnd)
                cursor.fail(`this bracket is never closed with "${closer}"`, opening);
            return cursor.peek();
        };
        const optionalNode = () => `,:${closer}`.includes(next()) ? this.#scalar('', 'plain', cursor.position) : this.#flowNode();
        this.#descend();
        while (next() !== closer) {
            const { position: start, lineStart } = cursor;
            const isExplicit = cursor.peek() === '?';
            if (isExplicit)
                cursor.position++;
            const key = isExplicit ? optionalNode() : this.#flowNode();
            const hasValue = next() === ':' && (isExplicit || this.#isImplicitKey(start, lineStart));
            if (hasValue)
                cursor.position++;
            add(key, hasValue || isExplicit ? optionalNode() : undefined);
            if (next() === ',')
                cursor.position++;
            else if (cursor.peek() !== closer)
                cursor.fail(`expected "," or "${closer}"`);
        }
        cursor.position++;
        this.#depth--;
    }
    #flowNode() {
        const properties = this.#properties({}, true);
        return this.#finish(this.#content(-1, true, properties), properties);
    }
    #properties(found, inFlow) {
        const cursor = this.#cursor;
        if (cursor.peek() === '&' && !found.anchor)
            found.anchor = this.#anchors.readAnchor();
        else if (cursor.peek() === '!' && !found.tag)
            found.tag = this.#tags.readTag();
        else
            return found;
        if (inFlow)
            cursor.skipSpace(true);
        else
            cursor.skipBlanks();
        return this.#properties(found, inFlow);
    }
    #combine(outer, own) {
        if ((outer.anchor && own.anchor) || (outer.tag && own.tag))
            this.#cursor.fail('a value has two anchors or two tags');
        return Object.assign(outer, own);
    }
    #finish(content, { anchor, tag }) {
        if (++this.#nodes > limits/* valueLimits */.U6.yamlNodes) {
            const problem = `this YAML holds more than the limit of ${limits/* valueLimits */.U6.yamlNodes} keys and values`;
            throw new limits/* LimitError */.oC(problem, { origin: content.origin });
        }
        // To v2 a lone `!` makes text, as any unknown tag does.
        const node = tag && (tag !== '!' || this.#dialect !== 'v3') && content.kind === 'scalar' ? { ...content, tag } : content;
        if (anchor)
            anchor.node = node;
        return node;
    }
    #scalar(text, style, start) {
        return { kind: 'scalar', text, style, origin: this.#cursor.origin(start) };
    }
    #descend() {
        if (++this.#depth > limits/* valueLimits */.U6.nesting)
            (0,limits/* checkNesting */.n6)(this.#depth, this.#cursor.origin());
    }
}

// EXTERNAL MODULE: ./lib/lang/yaml/scalar.js
var scalar = __webpack_require__(27160);
;// CONCATENATED MODULE: ./lib/lang/yaml/parse.js








/** One node for each document. */
function parseYamlNodes(source, dialect = 'v3') {
    return [...readDocuments(prepare(source), dialect)];
}
/** The first document, or null if there is none. As in Go, the rest is not looked at. */
function parseYaml(source, dialect, options = {}) {
    const [first] = readDocuments(prepare(source), dialect);
    return first ? nodeToValue(first, dialect, options) : null;
}
function parseYamlDocuments(source, dialect, options = {}) {
    return parseYamlNodes(source, dialect).map((node) => nodeToValue(node, dialect, options));
}
/** Fresh data with its origins recorded. Each use of an alias is a copy of its own. */
function nodeToValue(node, dialect, options = {}) {
    if (node.kind === 'scalar')
        return (0,scalar/* scalarValue */.Um)(node, dialect);
    const nested = options.keys === 'refuse-nested' ? { keys: 'refuse' } : options;
    if (node.kind === 'mapping')
        return mappingToValue(node, dialect, options, nested);
    const list = node.items.map((item) => nodeToValue(item, dialect, nested));
    for (const [index, item] of node.items.entries())
        (0,origins/* setOrigin */.vB)(list, index, item.origin);
    return list;
}
function mappingToValue(node, dialect, own, nested) {
    const map = new Map();
    for (const { key, value } of node.entries) {
        const name = keyName(key, dialect, own);
        if (name === undefined)
            continue;
        map.set(name, nodeToValue(value, dialect, nested));
        (0,origins/* setOrigin */.vB)(map, name, key.origin, value.origin);
    }
    return map;
}
function keyName(key, dialect, { keys } = {}) {
    const value = (0,scalar/* scalarValue */.Um)(key, dialect);
    if (typeof value === 'string')
        return value;
    if (keys === 'refuse-nested')
        return value === null ? undefined : key.text;
    if (keys === 'refuse' || (value === null && dialect === 'helm')) {
        throw new user_error/* UserError */.yo(`the key ${(0,node/* quoteScalar */.H)(key)} is not a string`, { origin: key.origin, hint: 'put it in quotes' });
    }
    if (value instanceof values_value/* Timestamp */.D)
        return key.text;
    return typeof value === 'number' && Number.isFinite(value)
        ? (0,numbers/* formatFloat */.kr)(value)
        : typeof value === 'number'
            ? key.text
            : String(value);
}
const forbiddenCharacter = /[^\t\n\r\x20-\x7e\x85\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
function prepare(source) {
    // Most YAML is plain ASCII, which this shows in a fraction of the time of the two searches below.
    if (!/[^\t\n -~]/.test(source.text))
        return source;
    const forbidden = source.text.search(forbiddenCharacter);
    if (forbidden >= 0) {
        throw new user_error/* UserError */.yo('invalid YAML: control characters and bytes that are not UTF-8 are not allowed', {
            origin: source.originAt(forbidden),
        });
    }
    return /[\r\x85]/.test(source.text) ? withUnixLineEnds(source) : source;
}
/** Files arrive with LF already, but a template can bring other line ends in, as `readFile` does. */
function withUnixLineEnds(source) {
    const shortenedAt = [];
    const text = source.text.replace(/\r\n?|\x85/g, (lineEnd, offset) => {
        if (lineEnd.length === 2)
            shortenedAt.push(offset - shortenedAt.length);
        return '\n';
    });
    return { text, originAt: (offset) => source.originAt(offset + (0,sorted_offsets/* countUpTo */.M)(shortenedAt, offset - 1)) };
}


/***/ })

};
//# sourceMappingURL=lang-yaml-reader.2847.js.map
