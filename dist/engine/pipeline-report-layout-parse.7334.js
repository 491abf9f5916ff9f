export const id = 7334;
export const ids = [7334,2102];
export const modules = {

/***/ 67334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   templatedReport: () => (/* binding */ templatedReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18553);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76245);
/* harmony import */ var _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30531);
/* harmony import */ var _lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14391);
/* harmony import */ var _pipeline_report_layout_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1307);
/* harmony import */ var _pipeline_report_layout_read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63630);
/* harmony import */ var _pipeline_report_layout_render_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2102);
/* harmony import */ var _secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(91791);
/* harmony import */ var _github_base_commit_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(99557);
// The base's template lays out the comment, so that a pull request cannot hide its own diff. The pull request's copy is
// only checked, never run, and its faults fail the step. A fault that only the base has is a warning, or else the pull
// request that mends it could not be merged. Either way the comment is posted, in the standard layout if need be.











async function templatedReport(name, parts, job) {
    const { runtime, redactor } = job;
    const reportBy = (layout) => (0,_pipeline_report_layout_render_js__WEBPACK_IMPORTED_MODULE_8__.customReport)(layout, parts, (text) => redactor.redact(text));
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(runtime.cwd), name);
    const base = await orFault(() => fileAtBase(path, job));
    if (base instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
        return { fault: base };
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    const own = exists && !exists.isFile() ? notAFile(name) : await orFault(() => (0,_pipeline_report_layout_read_js__WEBPACK_IMPORTED_MODULE_7__.readLayout)(name, runtime.cwd));
    // A sparse checkout lacks the file, and so does the pull request that retires it.
    const fault = own instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo && (exists || !base) ? own : undefined;
    if (!base) {
        if (!fault)
            runtime.log.warn(`${name} is not in the base yet, so the comment has the standard layout`);
        return { fault };
    }
    const report = await orFault(() => reportBy((0,_pipeline_report_layout_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseLayout */ .U)(base)));
    if (!(report instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo))
        return { report, fault };
    if (own instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo || own.file.text === base.text)
        return { fault: fault ?? report };
    runtime.log.warn(`the comment has the standard layout, since at the base: ${(0,_secrets_redact_safe_messages_js__WEBPACK_IMPORTED_MODULE_9__/* .describeSafely */ .s4)(report, runtime.cwd, redactor)}`);
    return {};
}
/** The path is taken as it is written, since a link on the way to it could be the pull request's. */
async function fileAtBase(path, { runtime, event, github }) {
    const repository = await _clients_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.around(runtime.cwd, runtime);
    const inside = repository && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(repository.root, path);
    if (!repository || !inside) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the comment template is read from the base commit, and ${path} is in no git checkout`, {
            hint: 'run actions/checkout first, and name a file of that repository',
        });
    }
    const commit = await (0,_github_base_commit_js__WEBPACK_IMPORTED_MODULE_10__/* .fetchBaseCommit */ .x)({ repository, event, github });
    const [entry = ''] = await repository.list([
        'ls-tree',
        '-z',
        commit,
        '--',
        `:(literal)${inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/')}`,
    ]);
    const blob = /^100\d+ blob (\w+)\t/.exec(entry)?.[1];
    return blob ? (0,_lang_values_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(Buffer.from(await repository.fetching(['cat-file', 'blob', blob])), path) : undefined;
}
function notAFile(name) {
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`the comment template ${name} is a link or a folder, where a file is expected`);
}
async function orFault(work) {
    try {
        return await work();
    }
    catch (error) {
        if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
            return error;
        throw error;
    }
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

/***/ 2102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   customReport: () => (/* binding */ customReport)
/* harmony export */ });
/* harmony import */ var handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2150);
/* harmony import */ var _account_texts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8257);
/* harmony import */ var _markdown_space_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36261);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68565);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14330);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62219);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1307);
// Runs a team's template. Where it prints a section or a diff, it gets a slot in place of the text. What it wrote itself
// is then measured, and the slots share the rest of the room, so a comment that is too long loses lines of diffs and
// never the end of a table or a fold.







/** No text of a user's holds this character, since control characters are spelled out. */
const SLOT = '\0';
const TOO_LONG = '\n<sub>The comment template gave more than fits, so this is the standard layout.</sub>\n';
/** Gives the review in at most so many bytes, or whole. It fails at once if the template does. */
function customReport(layout, parts, hide) {
    const { frame, slots } = run(layout, (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(parts, hide));
    const filled = (texts) => frame.map((text, index) => text + (texts[index] ?? '')).join('');
    const whole = filled(slots.map(({ piece }) => piece.whole));
    return (limit) => {
        if (limit === undefined || (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(whole) <= limit)
            return whole;
        const note = `\n\n${_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .CUT_NOTE */ .mg}\n`;
        const room = limit - (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(filled([]) + note);
        return room < 0 ? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__.layOut)(parts, limit - (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(TOO_LONG)) + TOO_LONG : filled(shrunk(slots, room)) + note;
    };
}
function run({ file, program }, fields) {
    const slots = [];
    const printing = (quote) => (given, options) => {
        const print = (value) => {
            if (typeof value === 'string')
                return quote(value);
            if (Array.isArray(value))
                return value.map(print).join(', ');
            if (value instanceof _fields_js__WEBPACK_IMPORTED_MODULE_3__/* .Markup */ .VK || typeof value === 'number' || typeof value === 'boolean')
                return String(value);
            if (value instanceof _fields_js__WEBPACK_IMPORTED_MODULE_3__/* .Flexible */ ._H)
                return slots.push(value.section()) > 0 ? SLOT : '';
            if (value)
                throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .layoutError */ .T)(file, options.loc.start, 'this has several fields: name one of them');
            throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .layoutError */ .T)(file, options.loc.start, 'there is no such field here', 'reach an outer one with ../ or @root.');
        };
        return print(given);
    };
    const onText = (change) => (value) => typeof value === 'string' ? new _fields_js__WEBPACK_IMPORTED_MODULE_3__/* .Markup */ .VK(change(value)) : value;
    const helpers = {
        print: printing((text) => (/^[a-z\d]/i.test(text) && (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_6__/* .isPlain */ .$i)(`a${text}`) ? text : (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .codeAnywhere */ .lE)(text))),
        printRaw: printing(String),
        eq: (a, b) => a === b,
        code: onText(_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .codeAnywhere */ .lE),
        encode: onText(_account_texts_js__WEBPACK_IMPORTED_MODULE_1__/* .urlPart */ .fG),
    };
    const text = handlebars_dist_cjs_handlebars_js__WEBPACK_IMPORTED_MODULE_0__.compile(structuredClone(program))(fields, { helpers });
    // A comment's first line after the marker is the place of the seal, which no template may write.
    return { frame: text.replace(/^(?=<!--)/, '\n').split(SLOT), slots };
}
/** The sections get their usual shares, and the diffs of single objects share the rest evenly. */
function shrunk(slots, bytes) {
    const sections = slots.flatMap(({ piece, share }) => (share === undefined ? [] : { piece, share }));
    const pieces = slots.flatMap(({ piece, share }) => (share === undefined ? piece : []));
    const together = {
        whole: pieces.map(({ whole }) => whole).join(SLOT),
        cut: (room) => (0,_markdown_space_js__WEBPACK_IMPORTED_MODULE_5__/* .fillEvenly */ .jy)(pieces, room).join(SLOT),
    };
    const ordered = sections.toSorted((a, b) => a.share - b.share);
    const texts = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .apportion */ .fc)([...ordered, { piece: together, share: 1 }], bytes);
    const diffs = texts.at(-1)?.split(SLOT) ?? [];
    const ofSections = sections.map((section) => texts[ordered.indexOf(section)]);
    return slots.map(({ share }) => (share === undefined ? diffs : ofSections).shift() ?? '');
}


/***/ })

};
//# sourceMappingURL=pipeline-report-layout-parse.7334.js.map
