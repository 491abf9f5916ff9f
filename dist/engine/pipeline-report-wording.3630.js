export const id = 3630;
export const ids = [3630,5129,2744];
export const modules = {

/***/ 34020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ fenced)
/* harmony export */ });
/** Text as a Markdown code block that nothing in it can close. Only ticks at the start of a line could. */
function fenced(text, language = '') {
    const runs = [...text.matchAll(/^[ \t]*(`+)/gm)].map(([, run = '']) => run.length);
    const fence = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run), 2) + 1);
    return `${fence}${language}\n${text}\n${fence}`;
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

/***/ 8257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KC: () => (/* binding */ presentable),
/* harmony export */   M4: () => (/* binding */ asNotes),
/* harmony export */   fG: () => (/* binding */ urlPart),
/* harmony export */   uv: () => (/* binding */ urlOfCause),
/* harmony export */   yi: () => (/* binding */ placeOfCause)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(446);

/**
 * A copy of some plain data with secrets hidden and control characters spelled out. A layout that escapes text, or marks
 * words in it, must start from this: afterwards a secret could no longer be found.
 */
function presentable(data, hide) {
    const copy = (value) => {
        if (typeof value === 'string')
            return (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(hide(value));
        if (Array.isArray(value))
            return value.map(copy);
        if (typeof value !== 'object' || value === null)
            return value;
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
    };
    return copy(data);
}
/**
 * The fields of an account that a layout has no place of their own for, as notes. So a new list of sentences is shown
 * without more ado, and a field of another shape does not compile until the layout names it.
 */
function asNotes(rest) {
    return Object.values(rest).flatMap((sentences) => sentences ?? []);
}
/** Such as `values/shop.yaml:3`. */
function placeOfCause({ file, line }) {
    return line ? `${file}:${line}` : file;
}
/** Empty for a deleted file, and where the repository's files are shown nowhere. */
function urlOfCause({ file, line, deleted }, filesUrl) {
    if (!filesUrl || deleted)
        return '';
    return `${filesUrl.replace(/\/$/, '')}/${file.split('/').map(urlPart).join('/')}${line ? `#L${line}` : ''}`;
}
/** A parenthesis would end a Markdown link, and a quote an attribute. */
function urlPart(text) {
    return encodeURIComponent(text).replace(/[()'*!~]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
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

/***/ 62219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   VK: () => (/* binding */ Markup),
/* harmony export */   _H: () => (/* binding */ Flexible),
/* harmony export */   cJ: () => (/* binding */ FIELDS),
/* harmony export */   lE: () => (/* binding */ codeAnywhere)
/* harmony export */ });
/* harmony import */ var _account_hunk_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55027);
/* harmony import */ var _account_texts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8257);
/* harmony import */ var _markdown_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70901);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45129);




/** Every name that a template may use. Teams' templates depend on them, so none may go. */
const FIELDS = `
  icon verdict sections failures risks notes table scope upgrades diffs releases length
  severity label kind text name title environments action chart version counts waiting
  consequences verb edits causes place url objects namespace change remarks diff`
    .trim()
    .split(/\s+/);
const MAX_TEXT_LENGTH = 1000;
/** What could be markup or a link. Between `<code>` tags Markdown still looks for these. */
const MARKUP = /[&<>"'`|*_~[\]\\$@]|:(?=\/)|(?<=www)\./gi;
/** Markdown of ours, which is printed as it is. */
class Markup {
    #text;
    constructor(text) {
        this.#text = text;
    }
    toString() {
        return this.#text;
    }
}
/** Markdown of ours that shrinks if the comment is too long. An object's diff has no `share` of its own. */
class Flexible {
    #section;
    constructor(section) {
        this.#section = section;
    }
    section() {
        return this.#section;
    }
}
/**
 * Users' text, for a place that we cannot know: a paragraph, a table's cell or an HTML element. Backticks would protect
 * it only in the first, and entities alone would leave a mention working.
 */
function codeAnywhere(text) {
    const line = text.replace(/\s+/g, ' ');
    const short = line.length > MAX_TEXT_LENGTH ? `${line.slice(0, MAX_TEXT_LENGTH).replace(/\p{Cs}$/u, '')}…` : line;
    return short.trim() && `<code>${short.replace(MARKUP, (char) => `&#${char.charCodeAt(0)};`)}</code>`;
}
/** What a team's template is given. No field is ever undefined, so one that is was asked for in the wrong place. */
function fieldsOf({ icon, verdict, sections, filesUrl, ...parts }, hide) {
    const { risks, releases } = (0,_account_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .presentable */ .KC)(parts.account, hide);
    return {
        icon: new Markup(icon),
        verdict: new Markup(verdict),
        sections: Object.fromEntries(Object.entries(sections).map(([name, section]) => [name, section.piece.whole && new Flexible(section)])),
        risks: risks.map(({ risk: { severity, kind }, label, sentence }) => ({
            severity,
            kind,
            label,
            text: told(sentence),
        })),
        releases: releases.map((release) => releaseFields(release, filesUrl)),
    };
}
function releaseFields(release, filesUrl) {
    const { name, title, places, environments, action, details, chart, version, counts, waiting, ...more } = release;
    const { consequences, edits, versionLabels, causes, objects, ...rest } = more;
    return {
        ...{ name, title, environments, action, chart, version, counts, waiting },
        consequences: consequences.map(({ verb, sentence }) => ({ verb, text: told(sentence) })),
        edits: edits.map(told),
        causes: causes.map((cause) => ({
            text: cause.deleted ? 'deleted' : (cause.text ?? ''),
            place: (0,_account_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOfCause */ .yi)(cause),
            url: filesUrl && !cause.deleted ? new Markup((0,_account_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .urlOfCause */ .uv)(cause, filesUrl)) : '',
        })),
        notes: [...details, ...(0,_account_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .asNotes */ .M4)(rest).map(told)],
        objects: objects.map(objectFields),
    };
}
function objectFields({ object: { kind, name, namespace }, word, remarks, gist, hunks }) {
    const lines = (0,_account_hunk_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .hunkLines */ .G4)(hunks);
    return {
        ...{ kind, name, namespace, change: word },
        remarks: [...remarks, ...(gist ? [gist] : [])].map(told),
        diff: lines.length > 0 ? new Flexible({ piece: (0,_markdown_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .block */ .om)(lines, 'diff') }) : '',
    };
}
function told(sentence) {
    return new Markup((0,_wording_js__WEBPACK_IMPORTED_MODULE_3__.sentenceText)(sentence, codeAnywhere));
}


/***/ }),

/***/ 1307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ layoutError),
/* harmony export */   U: () => (/* binding */ parseLayout)
/* harmony export */ });
/* harmony import */ var handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2150);
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62219);




/** Each with its number of arguments. */
const BLOCKS = { if: 1, unless: 1, each: 1, with: 1 };
const HELPERS = { eq: 2, code: 1, encode: 1 };
const LOOP_DATA = ['root', 'index', 'key', 'first', 'last'];
/** Every name is checked here, so that a slip in a branch for risks does not wait for the first risk to show. */
function parseLayout(file) {
    if (!file.text.trim())
        throw layoutError(file, { line: 1, column: 0 }, 'it is empty');
    const program = parsed(file);
    new Checker(file).accept(program);
    return { file, program };
}
function layoutError(file, at, message, hint) {
    const linesBefore = file.text.split('\n').slice(0, at.line - 1);
    const offset = linesBefore.reduce((sum, line) => sum + line.length + 1, at.column);
    const origin = { file, offset: Math.min(offset, file.text.trimEnd().length) };
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`cannot use the comment template: ${message}`, { origin, hint });
}
function parsed(file) {
    try {
        return handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0__.parseWithoutProcessing(file.text);
    }
    catch (error) {
        const message = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
        const [, line = 1, column = 0] = /^\w+ error on line (\d+)/.exec(message) ?? / - (\d+):(\d+)$/.exec(message) ?? [];
        const ownWords = message.endsWith("got 'EOF'") ? 'a block is not closed' : 'this is not valid Handlebars';
        const reason = message.includes('\n') ? ownWords : message.replace(/ - \d+:\d+$/, '');
        throw layoutError(file, { line: Number(line), column: Number(column) }, reason);
    }
}
class Checker extends handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0__.Visitor {
    #file;
    #names = [..._fields_js__WEBPACK_IMPORTED_MODULE_2__/* .FIELDS */ .cJ];
    constructor(file) {
        super();
        this.#file = file;
    }
    Program(program) {
        const known = this.#names.length;
        this.#names.push(...(program.blockParams ?? []));
        super.Program(program);
        this.#names.length = known;
    }
    BlockStatement(block) {
        this.#checkCall(block, BLOCKS, 'block');
        for (const program of [block.program, block.inverse])
            if (program)
                this.accept(program);
    }
    SubExpression(call) {
        this.#checkCall(call, HELPERS, 'helper');
    }
    MustacheStatement(mustache) {
        const { path, params, hash, loc, escaped } = mustache;
        const value = params.length > 0 || hash ? { type: 'SubExpression', path, params, hash, loc } : path;
        this.accept(value);
        const name = escaped ? 'print' : 'printRaw';
        const print = { type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc };
        Object.assign(mustache, { path: print, params: [value], hash: undefined, escaped: false });
    }
    PathExpression(path) {
        for (const [index, part] of path.parts.entries()) {
            const known = path.data && index === 0 ? LOOP_DATA : this.#names;
            if (!known.includes(part) && !/^\d+$/.test(part))
                this.#fail(path, `there is no "${part}"`, (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(part, known));
        }
    }
    PartialStatement(node) {
        this.#fail(node, 'partials and decorators are not supported');
    }
    PartialBlockStatement = this.PartialStatement;
    Decorator = this.PartialStatement;
    DecoratorBlock = this.PartialStatement;
    #checkCall(call, known, noun) {
        const name = 'original' in call.path ? String(call.path.original) : '';
        const names = Object.keys(known);
        if (!names.includes(name))
            this.#fail(call, `there is no ${noun} "${name}"`, `there are ${names.join(', ')}`);
        if (call.params.length !== known[name] || call.hash)
            this.#fail(call, `"${name}" takes ${known[name] === 1 ? 'one argument' : 'two arguments'}`);
        this.acceptArray(call.params);
    }
    #fail({ loc }, message, hint) {
        throw layoutError(this.#file, loc.start, message, hint);
    }
}


/***/ }),

/***/ 63630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLayout: () => (/* binding */ readLayout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18553);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14391);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1307);




function readLayout(name, cwd) {
    return (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseLayout */ .U)(read(name, cwd));
}
function read(name, cwd) {
    try {
        return (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readSourceFile */ .uj)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, name));
    }
    catch (cause) {
        if (cause instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
            throw cause;
        const reason = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(cause) === 'ENOENT' ? 'it does not exist' : (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause);
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`cannot read the comment template ${name}: ${reason}`, { cause });
    }
}


/***/ }),

/***/ 14330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   KH: () => (/* binding */ tableCode),
/* harmony export */   Mg: () => (/* binding */ withoutMiddle),
/* harmony export */   h8: () => (/* binding */ htmlCode),
/* harmony export */   ti: () => (/* binding */ inlineCode),
/* harmony export */   zP: () => (/* binding */ cutToBytes)
/* harmony export */ });
/** Users' text for one line of Markdown or a table cell. As code, it can hold no markup, mention or link. */
function inlineCode(text) {
    const oneLine = text.replace(/\s*[\r\n]\s*/g, ' ');
    if (!oneLine.trim())
        return '';
    const ticks = '`'.repeat(longestRunOfTicks(oneLine) + 1);
    const padding = /^`|`$/.test(oneLine) ? ' ' : '';
    return `${ticks}${padding}${oneLine}${padding}${ticks}`;
}
function tableCode(text) {
    return inlineCode(text).replaceAll('|', '\\|');
}
/** Whether text can be printed unquoted: nothing in it could be markup, a mention or a link. */
function isPlain(text) {
    return /^[a-z][a-z\d ,.:;'()/-]*$/i.test(text) && !/:\S|www\./i.test(text);
}
/** Users' text inside an HTML element, such as `<summary>`, where Markdown's own quoting does not work. */
function htmlCode(text) {
    return `<code>${text.replace(/\s+/g, ' ').replace(/[&<>"`|]/g, (char) => `&#${char.charCodeAt(0)};`)}</code>`;
}
/** At most `bytes` of UTF-8, cut at the end of a line where there is one. */
function cutToBytes(text, bytes) {
    if (Buffer.byteLength(text) <= bytes)
        return text;
    const start = Buffer.from(text)
        .subarray(0, Math.max(0, bytes))
        .toString()
        .replace(/\uFFFD+$/, '');
    return start.includes('\n') ? start.slice(0, start.lastIndexOf('\n')) : start;
}
/** About `bytes` of UTF-8 without the middle: the start says what failed, and the end of a program's output says why. */
function withoutMiddle(text, bytes) {
    if (Buffer.byteLength(text) <= bytes)
        return text;
    const end = Buffer.from(text)
        .subarray(-Math.ceil((bytes * 3) / 4))
        .toString();
    return `${cutToBytes(text, bytes / 4)}\n… cut …\n${end.replace(/^.*\n|^\uFFFD+/, '')}`;
}
function longestRunOfTicks(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 70901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XC: () => (/* binding */ foldedAfter),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   om: () => (/* binding */ block),
/* harmony export */   vI: () => (/* binding */ shortened),
/* harmony export */   xG: () => (/* binding */ sentenceMarkdown),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _base_system_fenced_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34020);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(446);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14330);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45129);
/* harmony import */ var _space_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36261);





const MAX_NAME_LENGTH = 300;
const MAX_CUT_LINE_LENGTH = 400;
/** A name or path of any origin, short enough not to take the space of others. */
function shortened(text) {
    return clipped((0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text), MAX_NAME_LENGTH);
}
function code(text) {
    return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__/* .inlineCode */ .ti)(shortened(text));
}
function sentenceMarkdown(sentence) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__.sentenceText)(sentence, code);
}
function details(summary, body) {
    return `<details><summary>${summary}</summary>\n<p></p>\n\n${body}\n\n</details>`;
}
/** Joins items so that the first `most` are shown, and the others are in a collapsed `<details>`. */
function foldedAfter(most, noun, join = _space_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN) {
    return (texts) => {
        if (texts.length <= most + 2)
            return join(texts);
        return (0,_space_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)([
            join(texts.slice(0, most)),
            details((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(texts.length - most, `more ${noun}`), join(texts.slice(most))),
        ]);
    };
}
/** A code block that loses lines from its end, and says how many. */
function block(lines, language) {
    return {
        whole: (0,_base_system_fenced_js__WEBPACK_IMPORTED_MODULE_4__/* .fenced */ .O)(lines.join('\n'), language),
        cut(bytes) {
            const kept = lines.slice(0, bytes).map((line) => clipped(line, MAX_CUT_LINE_LENGTH));
            for (let room = bytes; room > 0;) {
                const start = (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__/* .cutToBytes */ .zP)(kept.join('\n'), room);
                const rest = lines.length - start.split('\n').length;
                const text = (0,_base_system_fenced_js__WEBPACK_IMPORTED_MODULE_4__/* .fenced */ .O)(rest > 0 ? `${start}\n… cut: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rest, 'more line')}` : start, language);
                if ((0,_space_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(text) <= bytes)
                    return text;
                room = Math.min(room, (0,_space_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(start)) - ((0,_space_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(text) - bytes);
            }
            return '';
        },
    };
}
function clipped(text, bytes) {
    return (0,_space_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(text) <= bytes ? text : `${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_2__/* .cutToBytes */ .zP)(text, bytes)}…`;
}


/***/ }),

/***/ 36261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   Qu: () => (/* binding */ framed),
/* harmony export */   Uj: () => (/* binding */ fit),
/* harmony export */   _q: () => (/* binding */ rigid),
/* harmony export */   jy: () => (/* binding */ fillEvenly),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   ue: () => (/* binding */ shared),
/* harmony export */   vH: () => (/* binding */ PARAGRAPH)
/* harmony export */ });
// Fits a report into the size limit of a comment. The report is a tree of pieces, each of which can shrink and stay
// valid Markdown. Sibling pieces share their space evenly: they are served smallest first, and each may take an equal
// part of what is left. If there is not even a useful minimum for each, the last ones are replaced by a count.
//
// Example: three diffs of 100, 900 and 5000 bytes share 1500 (leaving aside the gaps between them).
//    100  may take 1500 / 3, and is shown whole
//    900  may take 1400 / 2, and is cut to 700
//   5000  may take the other 700
const PARAGRAPH = '\n\n';
/** The bytes reserved for the markup that a custom `join` adds, such as `<details>`. */
const MAX_FRAME = 120;
function sizeOf(text) {
    return Buffer.byteLength(text);
}
function fit(piece, bytes) {
    if (sizeOf(piece.whole) <= bytes)
        return piece.whole;
    const text = bytes > 0 ? piece.cut(bytes) : '';
    return sizeOf(text) <= bytes ? text : '';
}
/** A piece that cannot shrink: it is shown whole or left out. */
function rigid(whole) {
    return { whole, cut: () => '' };
}
/** `frame` stays, and what it holds shrinks. */
function framed(inner, frame) {
    return {
        whole: frame(inner.whole),
        cut(bytes) {
            const text = fit(inner, bytes - sizeOf(frame('')));
            return text && frame(text);
        },
    };
}
/** Pieces that share the space evenly. What a small one does not need goes to the larger ones. */
function shared(pieces, { least, omitted, join = paragraphs }) {
    const whole = join(pieces.map((piece) => piece.whole));
    const needs = pieces.map((piece) => sizeOf(piece.whole) + PARAGRAPH.length);
    return {
        whole,
        cut(bytes) {
            const frame = join === paragraphs ? 0 : MAX_FRAME;
            const room = bytes - frame - sizeOf(omitted(pieces.length)) - PARAGRAPH.length;
            let [number, used] = [0, 0];
            for (const need of needs) {
                used += Math.min(need, least);
                if (used > room)
                    break;
                number++;
            }
            const texts = fillEvenly(pieces.slice(0, number), room).filter(Boolean);
            const rest = pieces.length - texts.length;
            return paragraphs([texts.length > 0 ? join(texts) : '', rest > 0 ? omitted(rest) : '']);
        },
    };
}
function fillEvenly(pieces, bytes) {
    const smallestFirst = pieces
        .map((piece, index) => ({ piece, index, need: sizeOf(piece.whole) }))
        .sort((a, b) => a.need - b.need);
    const texts = pieces.map(() => '');
    let room = bytes;
    for (const [done, { piece, index }] of smallestFirst.entries()) {
        const text = fit(piece, Math.floor(room / (pieces.length - done)) - PARAGRAPH.length);
        texts[index] = text;
        room -= sizeOf(text) + PARAGRAPH.length;
    }
    return texts;
}
function paragraphs(texts) {
    return texts.filter(Boolean).join(PARAGRAPH);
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
//# sourceMappingURL=pipeline-report-wording.3630.js.map
