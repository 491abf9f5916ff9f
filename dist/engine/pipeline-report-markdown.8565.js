export const id = 8565;
export const ids = [8565];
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

/***/ 68565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mg: () => (/* binding */ CUT_NOTE),
  fc: () => (/* binding */ apportion),
  layOut: () => (/* binding */ layOut),
  reviewParts: () => (/* binding */ reviewParts)
});

// UNUSED EXPORTS: markdownReview

// EXTERNAL MODULE: ./node_modules/handlebars/dist/cjs/handlebars.js
var handlebars = __webpack_require__(2150);
// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/pipeline/plan/risks/risk.js
var risk = __webpack_require__(39232);
// EXTERNAL MODULE: ./lib/pipeline/report/account/account.js + 14 modules
var account_account = __webpack_require__(62788);
// EXTERNAL MODULE: ./lib/pipeline/report/lines.js
var lines = __webpack_require__(446);
// EXTERNAL MODULE: ./lib/pipeline/report/markdown/blocks.js
var blocks = __webpack_require__(70901);
// EXTERNAL MODULE: ./lib/pipeline/report/account/hunk-lines.js
var hunk_lines = __webpack_require__(55027);
// EXTERNAL MODULE: ./lib/pipeline/report/account/types.js
var types = __webpack_require__(18344);
// EXTERNAL MODULE: ./lib/pipeline/report/markdown-text.js
var markdown_text = __webpack_require__(14330);
// EXTERNAL MODULE: ./lib/pipeline/report/wording.js
var wording = __webpack_require__(45129);
// EXTERNAL MODULE: ./lib/pipeline/report/markdown/space.js
var space = __webpack_require__(36261);
;// CONCATENATED MODULE: ./lib/pipeline/report/markdown/room.js
// Gives the room in a comment to objects by their importance, across all releases. It goes in four rounds:
//
//   1. Risks, removals and workloads get their headings, in up to half of the room.
//   2. Rank by rank, all but bulk get their headings and then their changed lines, up to a fair size each.
//   3. Rank by rank, those that were cut get the rest of their changed lines. Only then is bulk served.
//   4. If nothing was cut, what is left buys unchanged lines, and new and removed objects in full.
//
// Example: a Deployment with 300 bytes of changes, a ConfigMap with 90,000 and a Secret with 500 share 10,000.
// Round 2 gives them 300, 2,500 and 500; round 3 lets the ConfigMap grow to 9,200.


/** So that one huge diff leaves room for the ranks below it. */
const FAIR_BYTES = 2500;
const FAIR_BYTES_IF_NAMED = 10_000;
/** A diff that is cut to less tells nothing, so fewer objects get lines instead. */
const USEFUL_BYTES = 400;
const ALWAYS_NAMED = types/* IMPORTANCE */.N.indexOf('workload');
/** For each group the text of each claim, which is empty if it got no room. Undefined for a group that got none. */
function allot(groups, bytes) {
    const slots = groups.map((group) => group.claims.map((claim) => ({ ...claim, group, text: '' })));
    const ranks = types/* IMPORTANCE */.N.map((_, rank) => slots.flat().filter((slot) => slot.rank === rank));
    const open = new Set();
    let room = bytes;
    const give = (slot, text) => {
        const frame = open.has(slot.group) ? 0 : slot.group.frame;
        const cost = frame + (0,space/* sizeOf */.$d)(text) - (slot.text ? (0,space/* sizeOf */.$d)(slot.text) : -space/* PARAGRAPH */.vH.length);
        if (!text || cost > room)
            return;
        room -= cost;
        slot.text = text;
        open.add(slot.group);
    };
    /** Headings stop when only `spare` is left, so that hundreds of them leave room for some lines. */
    const name = (rank, spare) => {
        for (const slot of rank)
            if (!slot.text && room > spare)
                give(slot, slot.least);
    };
    /** Smallest first, so that what a small one does not need goes to the larger ones. */
    const grow = (rank, most) => {
        const wanting = rank
            .filter(({ text, enough }) => text && text !== enough.whole)
            .sort((a, b) => a.enough.whole.length - b.enough.whole.length);
        for (const [done, slot] of wanting.entries()) {
            const share = Math.min(most, room, Math.max(USEFUL_BYTES, Math.floor(room / (wanting.length - done))));
            const text = (0,space/* fit */.Uj)(slot.enough, (0,space/* sizeOf */.$d)(slot.text) + share);
            if (text === slot.enough.whole || (share >= USEFUL_BYTES && text.length > slot.text.length))
                give(slot, text);
        }
    };
    for (const rank of ranks.slice(0, ALWAYS_NAMED + 1))
        name(rank, bytes / 2);
    for (const group of groups.filter(({ claims, frame }) => claims.length === 0 && frame < room / groups.length)) {
        room -= group.frame;
        open.add(group);
    }
    for (const [index, rank] of ranks.entries()) {
        // Bulk waits until everything else has all of its lines.
        if (index === ranks.length - 1)
            for (const earlier of ranks.slice(0, index))
                grow(earlier, Number.POSITIVE_INFINITY);
        const fair = index <= ALWAYS_NAMED ? FAIR_BYTES_IF_NAMED : FAIR_BYTES;
        if (index > ALWAYS_NAMED)
            name(rank, room / 2);
        grow(rank, fair);
        const unnamed = rank.filter(({ text }) => !text);
        for (const slot of unnamed) {
            name([slot], 0);
            grow([slot], fair);
        }
    }
    grow(ranks.at(-1) ?? [], Number.POSITIVE_INFINITY);
    const all = ranks.flat();
    if (all.every(({ text, enough }) => text === enough.whole))
        for (const slot of all)
            give(slot, slot.whole);
    return groups.map((group, index) => (open.has(group) ? slots[index]?.map(({ text }) => text) : undefined));
}

;// CONCATENATED MODULE: ./lib/pipeline/report/markdown/folds.js








const OPEN_FOLDS = 8;
/** For the fold of further folds, and the line that counts those left out. */
const RESERVE = 160;
/** The diffs: one collapsed `<details>` (a fold) for each release. */
function foldsPiece(releases) {
    const folds = releases
        .filter(({ objects }) => objects.length > 0)
        .map((release) => {
        const objects = release.objects.filter(({ onlyVersionLabels }) => !onlyVersionLabels);
        return { release, objects, whole: objects.map(wholeText) };
    });
    const join = (0,blocks/* foldedAfter */.XC)(OPEN_FOLDS, 'diff');
    return {
        whole: join(folds.map(({ release, whole }) => foldText(release, whole))),
        cut(bytes) {
            const groups = folds.map(({ release, objects, whole }) => ({
                frame: (0,space/* sizeOf */.$d)(foldText(release, objects.map(() => ''))) + space/* PARAGRAPH */.vH.length,
                claims: objects.map((object, index) => claimOf(object, whole[index] ?? '')),
            }));
            const texts = allot(groups, bytes - RESERVE);
            const shown = folds.flatMap(({ release }, index) => (texts[index] ? foldText(release, texts[index]) : []));
            const rest = folds.length - shown.length;
            return (0,space/* paragraphs */.qN)([join(shown), rest > 0 ? `_No room for ${(0,wording/* count */.U9)(rest, 'more diff')}._` : '']);
        },
    };
}
/** An empty text stands for an object that got no room. */
function foldText(release, texts) {
    const { title, environments, counts, waiting, versionLabels, objects } = release;
    const summary = [
        `<b>${html(title)}</b>`,
        environments.length > 0 ? ` in ${(0,wording.sentenceText)((0,risk/* listed */.KE)(environments), html)}` : '',
        ` · ${counts}`,
        waiting ? ' · already waiting' : '',
    ].join('');
    const omitted = texts.filter((text) => !text).length;
    const bare = objects.length - texts.length;
    const only = bare > 0 ? ` Nothing else changes in ${(0,wording/* count */.U9)(bare, 'object')}.` : '';
    return (0,blocks/* details */.zH)(summary, (0,space/* paragraphs */.qN)([
        ...texts,
        omitted > 0 ? `_No room for ${(0,wording/* count */.U9)(omitted, 'more object')}._` : '',
        versionLabels.length > 0 ? `Version labels: ${(0,blocks/* sentenceMarkdown */.xG)((0,risk/* listed */.KE)(versionLabels))}.${only}` : '',
    ]));
}
function headingOf({ object, renamedFrom, word, remarks, furtherRisks, gist }, withGist) {
    return [
        ...(renamedFrom ? [`${(0,blocks/* code */.aY)((0,risk/* objectTitle */.UP)(renamedFrom))} **removed**`] : []),
        `${(0,blocks/* code */.aY)((0,risk/* objectTitle */.UP)(object))} **${word}**`,
        ...(renamedFrom ? ['a rename'] : []),
        ...[...remarks, ...furtherRisks, ...(gist && withGist ? [gist] : [])].map(blocks/* sentenceMarkdown */.xG),
    ].join(' · ');
}
function wholeText(object) {
    const lines = (0,hunk_lines/* hunkLines */.G4)(object.hunks);
    return (0,space/* paragraphs */.qN)([headingOf(object, lines.length === 0), lines.length > 0 ? (0,blocks/* block */.om)(lines, 'diff').whole : '']);
}
function claimOf(object, whole) {
    const heading = headingOf(object, true);
    const lines = (0,hunk_lines/* hunkLines */.G4)((0,hunk_lines/* tightened */.Fs)(object.hunks.filter(({ where, behindRisk }) => where || behindRisk)));
    const diff = lines.length > 0 ? (0,blocks/* block */.om)(lines, 'diff') : (0,space/* rigid */._q)('');
    return {
        rank: types/* IMPORTANCE */.N.indexOf(object.importance),
        least: lines.length > 0 ? `${heading} · _cut_` : heading,
        enough: {
            whole: (0,space/* paragraphs */.qN)([heading, diff.whole]),
            cut: (0,space/* framed */.Qu)(diff, (text) => heading + space/* PARAGRAPH */.vH + text).cut,
        },
        whole,
    };
}
function html(text) {
    return (0,markdown_text/* htmlCode */.h8)((0,blocks/* shortened */.vI)(text));
}

// EXTERNAL MODULE: ./lib/pipeline/report/account/texts.js
var texts = __webpack_require__(8257);
;// CONCATENATED MODULE: ./lib/pipeline/report/markdown/tables.js






const OPEN_ROWS = 20;
/** The rows share this many lines of edits, so that the table stays near one screen. */
const EDIT_LINES = 36;
const MAX_EDITS_IN_A_ROW = 12;
const MAX_CAUSES = 3;
const ALARMING = ['uninstall', 'removes', 'keeps the old pods of'];
const WAITING = 'Already waiting on the base branch, and deployed along with this change:';
/** A row for each changed release. When cut, the last rows become names. */
function tablePiece(releases, filesUrl) {
    const rows = releases.toSorted((a, b) => Number(a.waiting) - Number(b.waiting));
    const hasCauses = rows.some(({ causes }) => causes.length > 0);
    const mostEdits = Math.max(1, Math.min(MAX_EDITS_IN_A_ROW, Math.floor(EDIT_LINES / rows.length)));
    const line = (cells) => `| ${cells.slice(0, hasCauses ? 3 : 2).join(' | ')} |`;
    const head = [line(['Release', 'What happens', 'Why']), line(['---', '---', '---'])];
    const lines = rows.map((row) => line([releaseCell(row), happensCell(row, mostEdits), whyCell(row.causes, filesUrl)]));
    const withRows = (number) => {
        const [own = '', waiting] = [false, true].map((isWaiting) => {
            const part = lines.slice(0, number).filter((_, index) => rows[index]?.waiting === isWaiting);
            return part.length > 0 ? (0,blocks/* foldedAfter */.XC)(OPEN_ROWS, 'release', (some) => [...head, ...some].join('\n'))(part) : '';
        });
        return (0,space/* paragraphs */.qN)([own, waiting ? WAITING + space/* PARAGRAPH */.vH + waiting : '']);
    };
    return {
        whole: withRows(rows.length),
        cut(bytes) {
            const text = (number) => (0,space/* paragraphs */.qN)([withRows(number), names(rows.slice(number)).whole]);
            const number = mostThatFit(rows.length, (candidate) => (0,space/* sizeOf */.$d)(text(candidate)) <= bytes);
            return number > 0 ? text(number) : (0,space/* fit */.Uj)(names(rows), bytes);
        },
    };
}
function releaseCell({ name, places, environments, chart, version, counts }) {
    const where = environments.length > 0 ? ` in ${sentence((0,risk/* listed */.KE)(environments))}` : '';
    const place = sentence((0,risk/* listed */.KE)(places));
    const facts = [cell(`${chart} ${version}`.trim()), counts.replace(/(\d) /g, '$1\u00a0')].filter(Boolean);
    // Beside a list of environments, the namespaces would read as more of them.
    const [beside, below] = where ? [where, [place, ...facts]] : [place && ` <sub>${place}</sub>`, facts];
    return `**${cell(name)}**${beside}<br><sub>${below.filter(Boolean).join('<br>')}</sub>`;
}
function happensCell({ action, details, consequences, edits }, mostEdits) {
    const isSelfEvident = action === 'upgrade' && consequences.length + edits.length > 0;
    const outcome = [...(isSelfEvident ? [] : [stressed(action)]), ...consequences.map(consequence)].join(' · ');
    const rest = edits.length > mostEdits ? ` · and ${(0,wording/* count */.U9)(edits.length - mostEdits, 'more edit')}` : '';
    const qualified = details.map((text) => ((0,markdown_text/* isPlain */.$i)(text) ? text : cell(text))).join('; ');
    const first = [outcome, qualified && `<sub>${qualified}</sub>`].filter(Boolean).join(' · ');
    return [first, ...edits.slice(0, mostEdits).map(sentence)].filter(Boolean).join('<br>') + rest;
}
function consequence({ verb, sentence: objects }) {
    return `${stressed(verb)} ${sentence(objects)}`;
}
function stressed(words) {
    return ALARMING.includes(words) ? `**${words}**` : words;
}
function whyCell(causes, filesUrl) {
    const shown = causes.slice(0, MAX_CAUSES).map((cause) => {
        const { file, text, deleted } = cause;
        if (deleted)
            return `${cell(file)} is deleted`;
        const place = cell((0,texts/* placeOfCause */.yi)(cause));
        const link = filesUrl ? `[${place}](${(0,texts/* urlOfCause */.uv)(cause, filesUrl)})` : place;
        return text ? `${cell(text)} in ${link}` : link;
    });
    return [...shown, ...(causes.length > MAX_CAUSES ? [`and ${causes.length - MAX_CAUSES} more`] : [])].join('<br>');
}
function sentence(parts) {
    return (0,wording.sentenceText)(parts, cell);
}
function cell(text) {
    return (0,markdown_text/* tableCode */.KH)((0,blocks/* shortened */.vI)(text));
}
/** Releases by action: all by name, or as many as fit and a count of the others. */
function names(rows) {
    const label = ({ action, waiting }) => `${action}${waiting ? ', already waiting' : ''}`;
    const groups = [...new Set(rows.map(label))].map((text) => [text, rows.filter((row) => label(row) === text)]);
    const text = (most) => groups
        .map(([action, members]) => {
        const shown = members.slice(0, most).map(({ title }) => (0,blocks/* code */.aY)(title));
        const list = [...shown, ...(members.length > most && most > 0 ? [`and ${members.length - most} more`] : [])];
        const summary = `${(0,wording/* count */.U9)(members.length, 'release')} without a row: <b>${action}</b>`;
        return list.length > 0 ? (0,blocks/* details */.zH)(summary, list.join(', ')) : summary;
    })
        .join(space/* PARAGRAPH */.vH);
    return {
        whole: text(rows.length),
        cut: (bytes) => text(mostThatFit(rows.length, (most) => (0,space/* sizeOf */.$d)(text(most)) <= bytes)),
    };
}
/** The largest number up to `most` that fits, found by bisection; 0 if none does. */
function mostThatFit(most, fits) {
    let [low, high] = [0, most];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (fits(middle))
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

// EXTERNAL MODULE: ./lib/pipeline/report/account/upgrades.js
var account_upgrades = __webpack_require__(74408);
;// CONCATENATED MODULE: ./lib/pipeline/report/markdown/upgrades.js






const upgrades_OPEN_FOLDS = 3;
const MIN_ROOM = 500;
/** A fold for each new chart. Its authors wrote the notes, so they stand in a code block, where nothing links or mentions. */
function upgradesPiece(upgrades) {
    const folds = upgrades.map((upgrade) => {
        const [name, version] = [upgrade.name, upgrade.version].map((text) => (0,markdown_text/* htmlCode */.h8)((0,blocks/* shortened */.vI)(text)));
        const summary = `The chart of ${name}, ${version} · ${upgrade.summary}`;
        return (0,space/* framed */.Qu)((0,blocks/* block */.om)((0,account_upgrades/* upgradeLines */.m)(upgrade).map(lines/* printableLine */.oy), 'text'), (text) => (0,blocks/* details */.zH)(summary, text));
    });
    return (0,space/* shared */.ue)(folds, {
        least: MIN_ROOM,
        omitted: (number) => `_No room for the notes on ${(0,wording/* count */.U9)(number, 'more chart')}._`,
        join: (0,blocks/* foldedAfter */.XC)(upgrades_OPEN_FOLDS, 'chart'),
    });
}

// EXTERNAL MODULE: ./lib/pipeline/report/not-reviewed.js
var not_reviewed = __webpack_require__(72744);
// EXTERNAL MODULE: ./lib/pipeline/report/unshown.js
var unshown = __webpack_require__(56161);
;// CONCATENATED MODULE: ./lib/pipeline/report/markdown.js














const CUT_NOTE = '<sub>Cut to fit. The job summary and <code>hf diff</code> show the rest.</sub>';
const REVIEW = `### {{icon}} {{verdict}}
{{#each sections}}

{{this}}
{{/each}}
{{#if isCut}}

${CUT_NOTE}
{{/if}}
`;
const OPEN_RISKS = 20;
const MIN_ROOM_FOR_A_MESSAGE = 600;
/** The review of one or more environments, as GitHub's Markdown. */
function markdownReview(plans, options = {}) {
    return layOut(reviewParts(plans, options), options.limit);
}
function reviewParts(plans, { context, failures = [], filesUrl }) {
    const account = (0,account_account/* accountOf */.X)(plans, context);
    const { risks } = account;
    const notes = { piece: notesPiece(account), share: 0.15 };
    const table = { piece: tablePiece(account.releases, filesUrl), share: 0.7 };
    // What happens comes first, unless the notes tell of a part of the change that the table lacks.
    const lacksChange = (0,unshown/* unshownTally */.D)(plans) !== '' || (0,not_reviewed.notReviewedIn)(plans).some(({ notReviewed }) => notReviewed?.change !== 'untouched');
    return {
        account,
        filesUrl,
        icon: iconOf(plans, risks, failures),
        verdict: verdictOf(plans, account.verdict, failures),
        sections: {
            failures: { piece: failuresPiece(failures), share: 0.3 },
            risks: { piece: risksPiece(risks), share: 0.4 },
            ...(lacksChange ? { notes, table } : { table, notes }),
            scope: { piece: scopePiece(account), share: 0.2 },
            upgrades: { piece: upgradesPiece(account.upgrades), share: 0.15 },
            diffs: { piece: foldsPiece(account.releases), share: 1 },
        },
    };
}
/** The standard layout, in at most `limit` bytes. */
function layOut({ icon, verdict, ...parts }, limit) {
    const sections = Object.values(parts.sections);
    const template = handlebars.compile(REVIEW, { noEscape: true });
    const render = (texts, isCut) => template({ icon, verdict, isCut, sections: texts.filter(Boolean) });
    const whole = render(sections.map(({ piece }) => piece.whole), false);
    if (limit === undefined || (0,space/* sizeOf */.$d)(whole) <= limit)
        return whole;
    return (0,markdown_text/* cutToBytes */.zP)(render(apportion(sections, limit - (0,space/* sizeOf */.$d)(render([], true))), true), limit);
}
function apportion(sections, bytes) {
    let room = bytes;
    return sections.map(({ piece, share }, index) => {
        const later = sections
            .slice(index + 1)
            .reduce((sum, other) => sum + (0,space/* sizeOf */.$d)(other.piece.whole) + space/* PARAGRAPH */.vH.length, 0);
        const text = (0,space/* fit */.Uj)(piece, Math.max(Math.floor(room * share), room - later) - space/* PARAGRAPH */.vH.length);
        room -= text ? (0,space/* sizeOf */.$d)(text) + space/* PARAGRAPH */.vH.length : 0;
        return text;
    });
}
function iconOf(plans, risks, failures) {
    if (failures.length > 0)
        return '❌';
    const partial = (0,not_reviewed.notReviewedIcon)(plans);
    if (partial || risks.length > 0)
        return partial ?? '⚠️';
    return plans.some(plan/* needsReview */.mF) ? '📦' : '✅';
}
function verdictOf(plans, found, failures) {
    if (failures.length === 0)
        return found;
    if (plans.length === 0)
        return 'The review failed';
    const failed = new Set(failures.map(({ environment }) => environment));
    return `The review failed in ${(0,wording/* count */.U9)(failed.size, 'environment')}. Elsewhere, ${found.replace(/^No/, 'no')}`;
}
function failuresPiece(failures) {
    const pieces = [...new Set(failures.map(({ message }) => message))].map((message) => {
        const environments = failures.filter((failure) => failure.message === message).map(({ environment }) => environment);
        const heading = `${(0,blocks/* sentenceMarkdown */.xG)((0,risk/* listed */.KE)(environments))} could not be rendered, so its changes are unknown:`;
        return (0,space/* framed */.Qu)(messagePiece(message), (text) => heading + space/* PARAGRAPH */.vH + text);
    });
    return (0,space/* shared */.ue)(pieces, { least: MIN_ROOM_FOR_A_MESSAGE, omitted: more('failure') });
}
function risksPiece(risks) {
    const items = risks.map(({ risk, label, sentence }) => (0,space/* rigid */._q)(`- ${risk.severity === 'high' ? '🔴' : '🟡'} **${label}** ${(0,blocks/* sentenceMarkdown */.xG)(sentence)}`));
    const join = (0,blocks/* foldedAfter */.XC)(OPEN_RISKS, 'risk', (lines) => lines.join('\n'));
    return (0,space/* shared */.ue)(items, { least: Number.POSITIVE_INFINITY, omitted: more('risk'), join });
}
function scopePiece({ scope }) {
    const lines = scope.map((sentence) => (0,space/* rigid */._q)(`<sub>${(0,blocks/* sentenceMarkdown */.xG)(sentence)}</sub>`));
    return (0,space/* shared */.ue)(lines, {
        least: Number.POSITIVE_INFINITY,
        omitted: more('comparison'),
        join: (0,blocks/* foldedAfter */.XC)(2, 'comparison'),
    });
}
function notesPiece(account) {
    const notes = account.notes.map((note) => {
        if ((0,markdown_text/* isPlain */.$i)(note))
            return (0,space/* rigid */._q)(`> ${note}`);
        const [, lead = '', rest = ''] = /^(.*?): (.*)$/s.exec(note) ?? [];
        return (0,markdown_text/* isPlain */.$i)(lead) ? (0,space/* framed */.Qu)(messagePiece(rest), (text) => `> ${lead}:${space/* PARAGRAPH */.vH}${text}`) : messagePiece(note);
    });
    const spots = account.blindSpots.map((sentence) => (0,space/* rigid */._q)(`> ${(0,blocks/* sentenceMarkdown */.xG)(sentence)}`));
    return (0,space/* shared */.ue)([...notes, ...spots], {
        least: MIN_ROOM_FOR_A_MESSAGE,
        omitted: more('note'),
        join: (0,blocks/* foldedAfter */.XC)(3, 'note'),
    });
}
function messagePiece(message) {
    return (0,blocks/* block */.om)((0,lines/* printable */.g$)(message.replaceAll('\r\n', '\n')).trimEnd().split('\n'), 'text');
}
function more(noun) {
    return (number) => `**No room for ${(0,wording/* count */.U9)(number, `more ${noun}`)}.**`;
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


/***/ })

};
//# sourceMappingURL=pipeline-report-markdown.8565.js.map
