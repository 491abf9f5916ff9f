export const id = 7601;
export const ids = [7601];
export const modules = {

/***/ 88432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   LF: () => (/* binding */ pathText),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   u_: () => (/* binding */ isContainer),
/* harmony export */   wV: () => (/* binding */ fieldChanges),
/* harmony export */   wf: () => (/* binding */ leavesOf),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* unused harmony export mapLeaves */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);


/**
 * The children of a value. A list item with a unique `name` is addressed by it, as in `[main]`, so that a path still
 * means the same container or variable after another is inserted before it.
 */
function childrenOf(value) {
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)) {
        const children = [];
        for (const key of Object.keys(value)) {
            const child = value[key];
            if (child === undefined)
                continue;
            children.push({ step: /^[\w-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`, key, value: child });
        }
        return children;
    }
    if (!Array.isArray(value))
        return [];
    const seen = new Set();
    return value.map((item, key) => {
        const name = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(item, 'name');
        const isOwn = /^[^\d[\]][^[\]]*$/.test(name) && !seen.has(name);
        seen.add(name);
        return { step: `[${isOwn ? name : key}]`, key, value: item };
    });
}
function isContainer(value) {
    return typeof value === 'object' && value !== null;
}
/** Every scalar, by path. */
function leavesOf(value, path = '', leaves = new Map()) {
    if (isContainer(value))
        for (const child of childrenOf(value))
            leavesOf(child.value, path + child.step, leaves);
    else if (value !== undefined)
        leaves.set(path, value);
    return leaves;
}
/** A copy with each scalar replaced. */
function mapLeaves(value, replace, path = '') {
    if (!isContainer(value))
        return replace(value, path);
    const entries = childrenOf(value).map((child) => [child.key, mapLeaves(child.value, replace, path + child.step)]);
    return (Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries));
}
/**
 * The smallest fields that differ. A list whose items only changed places is one change. With `only`, it looks no
 * further than those paths.
 */
function fieldChanges(before, after, path = '', only) {
    if (only?.every((other) => !overlaps(path, other)) || (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, after))
        return [];
    const comparable = isContainer(before) && isContainer(after) && Array.isArray(before) === Array.isArray(after);
    if (!comparable)
        return [{ path, before, after }];
    const old = new Map(childrenOf(before).map(({ step, value }) => [step, value]));
    const fresh = new Map(childrenOf(after).map(({ step, value }) => [step, value]));
    const steps = new Set([...old.keys(), ...fresh.keys()]);
    const changes = [...steps].flatMap((step) => fieldChanges(old.get(step), fresh.get(step), path + step, only));
    const shared = (of, other) => [...of.keys()].filter((step) => other.has(step));
    const reordered = Array.isArray(before) && !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(shared(old, fresh), shared(fresh, old));
    return reordered ? [{ path, before, after }, ...changes] : changes;
}
/** Whether a path is another one, or lies below it. */
function isWithin(path, parent) {
    return path.startsWith(parent) && /^$|^[.[]/.test(path.slice(parent.length, parent.length + 1));
}
function overlaps(one, other) {
    return isWithin(one, other) || isWithin(other, one);
}
/** A path as people write it, without the leading dot. */
function pathText(path) {
    return path.replace(/^\./, '');
}
/** Kubernetes stores none of these, so each means the same as leaving the field out. */
function isBlank(value) {
    return isContainer(value) ? childrenOf(value).every((child) => isBlank(child.value)) : !value;
}


/***/ }),

/***/ 97601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ registerDeployedSecrets)
/* harmony export */ });
/* harmony import */ var _secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35294);
/* harmony import */ var _secrets_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32010);
/* harmony import */ var _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76832);
/* harmony import */ var _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32318);
/* harmony import */ var _secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5074);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4436);
/* harmony import */ var _release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64389);
/* harmony import */ var _guess_dropped_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36745);
/* harmony import */ var _map_keys_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61978);
/* harmony import */ var _old_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11740);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93719);
/**
 * The secrets of a deployed revision, which this run may never have read. Helm stores a revision's values, so the rule
 * of `old-text.ts` is applied to those first. What it hides there is then searched for, wherever the chart put it.
 *
 *     stored value             today's value         found                  which is hidden
 *     db://ann:old-pw@host     db://ann:«new»@host   old-pw, a secret       in all output
 *     db://ann:same@db-one     db://ann:«same»@two   db-one, a suspect      on the old side, and in programs' output
 *
 * A suspect may as well be an ordinary edit. Hiding it everywhere would blank the new side and other releases.
 */











/** Tells the redactor the secrets of a deployed revision: its Secrets' data, and those in its stored values. */
async function registerDeployedSecrets(deployed, today, redactor) {
    const content = await deployed.content();
    (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_2__/* .registerManifestSecrets */ .GZ)((0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestWithHooks */ .au)(content), redactor);
    const heldSecret = (0,_places_js__WEBPACK_IMPORTED_MODULE_6__/* .recordedFields */ ._K)(deployed.labels);
    const differing = [...(0,_places_js__WEBPACK_IMPORTED_MODULE_6__/* .textsOf */ .CB)(content.config)]
        .map(([path, text]) => ({ path, text, fresh: today.get(path) }))
        .filter(({ text, fresh }) => fresh?.text !== text);
    const changed = differing
        .filter(({ path, text, fresh }) => fresh?.spans.length || heldSecret?.(_places_js__WEBPACK_IMPORTED_MODULE_6__/* .VALUES */ .tT, path, text))
        .map(({ text, fresh }) => ({ text, fresh, ...(0,_old_text_js__WEBPACK_IMPORTED_MODULE_7__/* .spansOfOldText */ .b)(text, fresh) }));
    const guessed = ((0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .isForeign */ .jq)(deployed) ? differing : []).flatMap(({ path, text, fresh }) => fresh?.spans.length ? [] : (0,_guess_dropped_js__WEBPACK_IMPORTED_MODULE_4__/* .likelySecrets */ .gc)({ path, text, today: fresh?.text }));
    const secrets = [...guessed, ...changed.flatMap(certainSecrets)];
    for (const secret of secrets)
        redactor.add(secret);
    const pieces = changed.flatMap((value) => [
        ...textsAt(value.text, value.unshared).flatMap(piecesOf),
        ...lostWords(value, redactor),
    ]);
    for (const piece of pieces)
        redactor.addSuspect(piece);
    const [suspects, unshared, changedLines] = [await droppedValues(deployed, today), new _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .p(), new _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .p()];
    for (const piece of pieces.filter((one) => redactor.searchesFor(one))) {
        suspects.add(piece);
        unshared.add(piece);
    }
    for (const line of changed.flatMap(linesThatChanged).flatMap(piecesOf)) {
        if (redactor.searchesFor(line))
            changedLines.addWhole(line);
    }
    const short = [...secrets, ...pieces].filter((secret) => !redactor.searchesFor(secret)).map((secret) => secret.trim());
    return { short, suspects, unshared, changedLines, mayHaveDropped: changed.length > 0 || (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .isForeign */ .jq)(deployed) };
}
/** What a new secret has replaced, and a text of one line that has lost its secret. Most of a longer text is none. */
function certainSecrets({ text, fresh, kept, unshared }) {
    const isCertain = fresh?.spans.length ? !(0,_old_text_js__WEBPACK_IMPORTED_MODULE_7__/* .keepsSecrets */ .s)(text, fresh) : !text.trim().includes('\n');
    const unchanged = new Set(fresh ? textsAt(fresh.text, fresh.spans) : []);
    // A secret that we know may be only a part of the one that stood here, as a user's name is of a URL.
    return isCertain ? textsAt(text, [...kept, ...unshared]).filter((secret) => !unchanged.has(secret)) : [];
}
/**
 * The secret may be any part of a stretch, and a chart or a program may print it alone. So besides the stretch this gives
 * each of its values, and what follows the first word of each line, as in `requirepass x`. A small number or a common
 * word would blank too much, and counts only under a key such as `password`.
 */
function piecesOf(stretch) {
    const values = (0,_secrets_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_9__/* .innerValues */ .X5)(stretch);
    const rests = stretch.split('\n').map((line) => /^\s*[\w.-]+\s+(\S.*)/.exec(line)?.[1] ?? line);
    const pieces = [stretch, ...rests, ...values.map(({ text }) => text)].map((piece) => piece.trim());
    const telling = pieces.filter((piece) => /[\p{L}\p{N}]/u.test(piece) && !/^\d\d?$/.test(piece) && !(0,_secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommon */ .kB)(piece));
    return [...new Set([...telling, ...values.filter(_secrets_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_9__/* .isCredential */ .uo).map(({ text }) => text)])];
}
/** A chart may split a list such as `ann,secret,bob`, so each word counts that today's text lacks, unless it is a key. */
function lostWords({ text, fresh, unshared }, redactor) {
    if (!fresh)
        return [];
    return textsAt(text, unshared)
        .flatMap((stretch) => stretch.match(/[^\s,;"'()[\]{}]+(?:["']?:)?/g) ?? [])
        .map((word) => word.replace(/^[\w.-]+=(?=[^=])/, ''))
        .filter((word) => !word.endsWith(':') && !fresh.text.includes(word) && redactor.searchesFor(word));
}
/** Only a part of such a line is hidden, which may be too short to search for. Without a new secret, lines are hidden whole. */
function linesThatChanged({ text, fresh, unshared }) {
    return (fresh?.spans.length ? unshared : []).map(({ start, end }) => {
        const lineEnd = text.indexOf('\n', end);
        return text.slice(text.lastIndexOf('\n', start) + 1, lineEnd < 0 ? undefined : lineEnd);
    });
}
/** Finds the values that are gone from another tool's revision, and the keys that are gone from a map with a secret key. */
async function droppedValues(deployed, today) {
    const { config } = await deployed.content();
    const heldSecret = (0,_places_js__WEBPACK_IMPORTED_MODULE_6__/* .recordedFields */ ._K)(deployed.labels);
    const suspects = new _secrets_redact_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .p();
    const staying = new Set([...today.values()].flatMap(({ text }) => [text, ...text.split('\n')]));
    for (const [path, text] of (0,_release_labels_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .isForeign */ .jq)(deployed) ? (0,_places_js__WEBPACK_IMPORTED_MODULE_6__/* .textsOf */ .CB)(config) : []) {
        if (staying.has(text))
            continue;
        const stored = { path, text, today: today.get(path)?.text };
        for (const part of (0,_guess_dropped_js__WEBPACK_IMPORTED_MODULE_4__/* .mayBeDroppedInside */ .b_)(stored))
            if (suspects.searchesFor(part))
                suspects.add(part);
        if (!(0,_guess_dropped_js__WEBPACK_IMPORTED_MODULE_4__/* .mayBeDroppedSecret */ .JN)(stored))
            continue;
        if (text.includes('\n'))
            (0,_secrets_secret_data_js__WEBPACK_IMPORTED_MODULE_2__/* .registerEntrySecret */ .oV)('', text, suspects);
        else if (suspects.searchesFor(text))
            suspects.add(text);
    }
    for (const [path, keys] of (0,_map_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .keysOf */ .YD)(config)) {
        const field = (0,_map_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .keysField */ .L0)(path);
        const isSuspect = heldSecret?.(_places_js__WEBPACK_IMPORTED_MODULE_6__/* .VALUES */ .tT, field, (0,_map_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .keysText */ ._n)(keys)) || today.get(field)?.spans.length;
        for (const key of isSuspect ? keys : [])
            if (!staying.has(key))
                suspects.add(key);
    }
    return suspects;
}
function textsAt(text, spans) {
    return (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_10__/* .joinSpans */ .kU)(text, spans).map(({ start, end }) => text.slice(start, end));
}


/***/ }),

/***/ 36745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JN: () => (/* binding */ mayBeDroppedSecret),
/* harmony export */   b_: () => (/* binding */ mayBeDroppedInside),
/* harmony export */   gc: () => (/* binding */ likelySecrets)
/* harmony export */ });
/* harmony import */ var _base_secret_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44936);
/* harmony import */ var _base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30031);
/* harmony import */ var _secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35294);
/* harmony import */ var _secrets_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32010);
/**
 * Another tool leaves no record of where it put secrets, so one that the helmfile no longer has must be guessed from the
 * stored values. A confident guess is hidden in all output, and a doubtful one only on that revision's side of a diff:
 *
 *     db.password: tusk-9      confident, by its key
 *     greeting: tangerine      doubtful: it is gone, and nothing says what it was
 *     tag: 1.24.3              shown, as plainly a setting
 */




/** Keys whose values name or choose something, and so are no secrets. */
const NAMING_KEY = /(override|class|policy|repository|registry|image|tag|digest|version|kind|existing\w*|namespace)$/i;
const VERSION_OR_QUANTITY = /^v?\d+(\.\d+)+([+-][\w.-]+)?$|^\d+(\.\d+)?([KMGT]i?|m|m?s|h)$/;
const HOST_OR_PATH = /^([a-z]+:\/\/)?(([a-z\d-]+\.)+[a-z]+(:\d+)?)?(\/[a-z._-]*\d?)*$/;
/** Both cases and a digit, or a long hexadecimal number. */
const MIXED = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)|^[\da-f-]{24,}$/;
/** The confident guesses: what the value's key or its looks give away. */
function likelySecrets({ path, text, today }) {
    if ((0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isCredentialPath */ .bk)(path))
        return /^(true|false)$/.test(text) ? [] : [text];
    // A key such as `existingSecret` or `topologyKey` holds a name, so under those the value must look the part too.
    const isGenerated = (0,_secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_1__/* .looksGenerated */ .At)(text) && /\d/.test(text) && !/^[a-z\d]+([./-][a-z\d]+)+$/.test(text);
    return isGenerated && !today && (0,_base_secret_names_js__WEBPACK_IMPORTED_MODULE_2__/* .soundsSecret */ .z3)(path) ? [text] : (0,_base_url_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .passwordsInUrls */ ._w)(text);
}
/** A doubtful guess: any value that is gone, unless it is plainly a setting. If it was no secret, git's diff shows it. */
function mayBeDroppedSecret({ path, text, today }) {
    const key = /[\w-]*(?=\W*$|\]\.value$)/.exec(path.replace(/(\[\d+\])+$/, ''))?.[0] ?? '';
    const isSetting = NAMING_KEY.test(key) || (0,_secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainSetting */ .Ny)(key, text) || VERSION_OR_QUANTITY.test(text);
    return !today && !isSetting && !HOST_OR_PATH.test(text);
}
/** Doubtful guesses in the lines that a text has lost: what follows a word such as `password`, or looks generated. */
function mayBeDroppedInside({ text, today = '' }) {
    const staying = new Set(today.split('\n').map((line) => line.trim()));
    const gone = text.split('\n').filter((line) => !staying.has(line.trim()));
    const named = gone.flatMap(_base_secret_names_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesAfterCredentialWords */ .FH);
    const isFile = text.endsWith('\n') || (0,_secrets_redact_inner_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isDocument */ .wz)(text);
    const words = isFile ? gone.flatMap((line) => line.match(/[^\s"'<>,;:=]+/g) ?? []) : [];
    const generated = words.filter((word) => (0,_secrets_redact_guesses_js__WEBPACK_IMPORTED_MODULE_1__/* .looksGenerated */ .At)(word) && MIXED.test(word));
    return [...named.filter((word) => !HOST_OR_PATH.test(word)), ...generated].filter((word) => !today.includes(word));
}


/***/ }),

/***/ 61978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L0: () => (/* binding */ keysField),
/* harmony export */   O$: () => (/* binding */ gainsSecretKey),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   _C: () => (/* binding */ markKeys),
/* harmony export */   _n: () => (/* binding */ keysText),
/* harmony export */   h: () => (/* binding */ markOldKeys),
/* harmony export */   j2: () => (/* binding */ isKeysField),
/* harmony export */   mu: () => (/* binding */ keyNames)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24807);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88432);
/* harmony import */ var _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32318);
/**
 * A secret can be the key of a map, as a user's name is. To treat keys like any other text, each map gets a made-up field
 * that lists them: `.data` with `{admin: a, guest: b}` has the field `.data{keys}` with the text `admin\nguest`. What is
 * secret in that text is hidden in the key. Keys must stay distinct, so a second `***` becomes `****`.
 */



/** Added to the path of a map, it names a field that lists the map's keys, a line each. No real path ends so. */
const KEYS = '{keys}';
function isKeysField(path) {
    return path.endsWith(KEYS);
}
function keysField(path) {
    return path + KEYS;
}
/** The keys of every map, by the map's path. */
function keysOf(value, path = '', found = new Map()) {
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        found.set(path, Object.keys(value));
    for (const child of (0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(value))
        keysOf(child.value, path + child.step, found);
    return found;
}
function keysText(keys) {
    return keys.map((key) => key.replace(/[\r\n]/g, ' ')).join('\n');
}
/** Has `locate` search the text that lists the keys, and gives each key its part of what was found. */
function markKeys(keys, locate) {
    const spans = locate(keysText(keys));
    let next = 0;
    return new Map(keys.map((key) => {
        const from = next;
        next += key.length + 1;
        const own = spans.map(({ start, end }) => ({
            start: Math.max(0, start - from),
            end: Math.min(key.length, end - from),
        }));
        return [key, own.filter(({ start, end }) => start < end)];
    }));
}
/** A key that both sides have is hidden as on the new side. With `hidesGone`, any other is hidden, in whole or in part. */
function markOldKeys(old, fresh, hidesGone) {
    return new Map([...old].map(([key, spans]) => {
        const whole = hidesGone && spans.length === 0 ? [{ start: 0, end: key.length }] : spans;
        return [key, fresh.get(key) ?? whole];
    }));
}
/** How each key is shown. A secret key that replaces another gets `label`, since both would read `***`. */
function keyNames(own, other, label) {
    const isReplaced = gainsSecretKey(other, own);
    const taken = new Set(own.keys());
    const nameOf = ({ text, spans }) => {
        if (spans.length === 0)
            return text;
        let name = (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceSpans */ .Gg)(text, spans) + (isReplaced && !other.has(text) ? label : '');
        while (taken.has(name))
            name += _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK */ .v5[0];
        taken.add(name);
        return name;
    };
    // Shared keys come first, so that they get the same name on both sides.
    const keys = [...own].sort(([a], [b]) => Number(other.has(b)) - Number(other.has(a)));
    return new Map(keys.map(([text, spans]) => [text, nameOf({ text, spans })]));
}
/** Whether `one` has a secret key that `other` lacks. */
function gainsSecretKey(one, other) {
    return [...one].some(([key, spans]) => spans.length > 0 && !other.has(key));
}


/***/ }),

/***/ 11740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ spansOfOldText),
/* harmony export */   s: () => (/* binding */ keepsSecrets)
/* harmony export */ });
/* harmony import */ var _secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32318);
/**
 * The rule for the old side of a live diff: in a field that held a secret, show of the old text only what it shares with
 * the masked new text. The old secret may have been rotated or dropped, so nobody knows where in the field it stood.
 * Whatever is shown of it is on the new side anyway.
 *
 * An old line is shared whole if the new text has it too. Otherwise only its beginning and its end can be, in whole
 * words, with one new line, and all between them is hidden. With the new text's secrets between « and »:
 *
 *     old                      new                      old, as shown
 *     size: 1                  size: 1                  size: 1
 *     url: db://ann:o@d@host   url: db://ann:«pw»@host  url: db://ann:***@host
 *     level: info              level: debug             level: ***
 *
 * Letters are never compared inside a word or a new secret, so a prefix that two secrets have in common stays hidden.
 * Nor is anything matched in the middle of a line, where the `@` of an old password would pass for the one before `host`.
 */

/** Keeps the work from growing with the square of a long text. Comparing with fewer lines only hides more. */
const MAX_COMPARED_LINES = 500;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
/** `fresh` is the field's new text, if it still has one. */
function spansOfOldText(old, fresh) {
    const oldLines = linesOf({ text: old, spans: [] });
    const [oldByText, newByText] = [byText(oldLines), byText(fresh ? linesOf(fresh) : [])];
    // Where plain text has replaced a secret, such as a whole URL, the likeness of the two must not give it away.
    const comparable = fresh?.spans.length ? [...newByText.values()].flat() : [];
    const changed = comparable.filter(({ text }) => !oldByText.has(text)).slice(0, MAX_COMPARED_LINES);
    const [kept, unshared] = [[], []];
    for (const [text, copies] of oldByText) {
        const twins = newByText.get(text);
        const ends = twins ? undefined : longestSharedEnds(text, changed);
        for (const [index, { start }] of copies.entries()) {
            const own = twins ? { kept: secretsOfTwin(twins, index, copies.length), unshared: [] } : outsideEnds(text, ends);
            kept.push(...shifted(own.kept, start));
            unshared.push(...shifted(own.unshared, start));
        }
    }
    return { kept, unshared };
}
/** Whether the old text has every secret of the new one, so that none of them was rotated. */
function keepsSecrets(old, { text, spans }) {
    return spans.length > 0 && spans.every(({ start, end }) => old.includes(text.slice(start, end)));
}
/** A short secret such as `admin` may be on one of two equal lines. Only if their number is the same can we tell which. */
function secretsOfTwin(twins, index, oldCount) {
    const twin = twins.length === oldCount ? twins[index] : undefined;
    return twin?.spans ?? (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutOverlaps */ .RR)(twins.flatMap(({ spans }) => spans));
}
function outsideEnds(text, ends) {
    if (!ends)
        return { kept: [], unshared: [{ start: 0, end: text.length }] };
    const { line, head, tail } = ends;
    const inHead = line.spans.filter(({ end }) => end <= head);
    const inTail = line.spans.filter(({ start }) => start >= line.text.length - tail);
    const middle = text.slice(head, text.length - tail);
    return {
        kept: [...inHead, ...shifted(inTail, text.length - line.text.length)],
        unshared: middle.trim() ? [{ start: head + middle.search(/\S/), end: head + middle.trimEnd().length }] : [],
    };
}
function longestSharedEnds(text, lines) {
    const candidates = lines.map((line) => sharedEnds(text, line));
    // An old secret may begin with `-` or `#` as some plain line does, so punctuation alone is not taken for shared.
    const telling = candidates.filter(({ line, head }) => line.spans.length > 0 || WORD_CHARACTER.test(text.slice(0, head)));
    return telling.sort((a, b) => b.head + b.tail - (a.head + a.tail))[0];
}
function sharedEnds(text, line) {
    const other = line.text;
    const canCut = (inOld, inNew) => !splitsWord(text, inOld) &&
        !splitsWord(other, inNew) &&
        !line.spans.some(({ start, end }) => start < inNew && inNew < end);
    const shorter = Math.min(text.length, other.length);
    let [head, tail] = [0, 0];
    while (head < shorter && text[head] === other[head])
        head++;
    while (!canCut(head, head))
        head--;
    while (head + tail < shorter && text.at(-1 - tail) === other.at(-1 - tail))
        tail++;
    while (!canCut(text.length - tail, other.length - tail))
        tail--;
    return { line, head, tail };
}
function splitsWord(text, at) {
    return WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at));
}
/** Blank lines are left out. */
function linesOf({ text, spans }) {
    const apart = (0,_secrets_redact_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutOverlaps */ .RR)(spans);
    return [...text.matchAll(/\S(?:.*\S)?/g)].map(({ 0: line, index }) => {
        const own = apart
            .filter(({ start, end }) => start < index + line.length && end > index)
            .map(({ start, end }) => ({ start: Math.max(0, start - index), end: Math.min(line.length, end - index) }));
        return { start: index, text: line, spans: own };
    });
}
function byText(lines) {
    const groups = new Map();
    for (const line of lines) {
        const group = groups.get(line.text) ?? [];
        groups.set(line.text, group);
        group.push(line);
    }
    return groups;
}
function shifted(spans, by) {
    return spans.map(({ start, end }) => ({ start: start + by, end: end + by }));
}


/***/ }),

/***/ 93719:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   Wu: () => (/* binding */ markedFields),
/* harmony export */   _K: () => (/* binding */ recordedFields),
/* harmony export */   tT: () => (/* binding */ VALUES),
/* harmony export */   td: () => (/* binding */ valueTextsOf)
/* harmony export */ });
/* harmony import */ var _lang_values_plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91171);
/* harmony import */ var _manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88432);
/* harmony import */ var _release_fold_assignments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39058);
/* harmony import */ var _release_labels_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86995);
/* harmony import */ var _release_values_arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92765);
/* harmony import */ var _map_keys_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61978);
/**
 * The terms that this folder shares. A field is a scalar of an object or of a release's values, named by its path, or the
 * list of a map's keys. A place is a stretch of a field's text.
 */






/** Stands for the release's values where an object is named. */
const VALUES = 'values';
/** The text of each scalar that is not null, by path. */
function textsOf(root) {
    return new Map([...(0,_manifest_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .leavesOf */ .wf)(root)].flatMap(([path, leaf]) => (leaf === null ? [] : [[path, String(leaf)]])));
}
/** Every text that a secret can be in: the scalars, and a field for the keys of each map. */
function fieldsOf(root) {
    const keys = [...(0,_map_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .keysOf */ .YD)(root)].map(([path, names]) => [(0,_map_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .keysField */ .L0)(path), (0,_map_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .keysText */ ._n)(names)]);
    return new Map([...textsOf(root), ...keys]);
}
/** With the paths that they have in a deployed release's `config`. */
function valueTextsOf(values) {
    return fieldsOf((0,_lang_values_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlain */ .U)((0,_release_fold_assignments_js__WEBPACK_IMPORTED_MODULE_2__/* .foldAssignments */ .e)((0,_release_values_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .mergeAsHelm */ .X)(values), values.assignments)));
}
function markedFields(object, texts, locate, redactor) {
    const spansOf = (path, text) => [...redactor.find(text), ...(locate?.(object, path, text) ?? [])];
    return new Map([...texts].map(([path, text]) => [path, { text, spans: spansOf(path, text) }]));
}
/** What a revision's labels say. "Everywhere" does not count for keys, since that would leave no object readable. */
function recordedFields(labels) {
    const record = (0,_release_labels_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .recordInLabels */ .aC)(labels);
    if (!record)
        return undefined;
    return record.everywhere ? (_object, path) => !(0,_map_keys_js__WEBPACK_IMPORTED_MODULE_5__/* .isKeysField */ .j2)(path) : (0,_release_labels_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUpIn */ .Ib)(record);
}


/***/ }),

/***/ 76061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ readThroughHelm)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24807);
/* harmony import */ var _clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2456);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73389);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17475);





/** For a `HELM_DRIVER` that keeps releases where only helm can read them. It gives no labels, so nothing is skipped. */
async function readThroughHelm(helmRelease) {
    const { helm, settings, state } = helmRelease;
    const args = ['status', settings.name, ...(0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .destinationArguments */ .jf)(settings), '--output', 'json'];
    const result = await helm.run(args, { cwd: state.directory, env: (0,_prepare_js__WEBPACK_IMPORTED_MODULE_3__/* .connectionOf */ .ao)(helmRelease) });
    if (result.exitCode !== 0 && result.stderr.includes('release: not found'))
        return undefined;
    if (result.exitCode !== 0)
        throw (0,_clients_helm_helm_js__WEBPACK_IMPORTED_MODULE_2__/* .helmFailure */ .h4)(args, result);
    const release = JSON.parse(result.stdout);
    return {
        name: settings.name,
        namespace: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'namespace'),
        revision: Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'version')),
        status: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'info', 'status'),
        labels: {},
        modified: new Date((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(release, 'info', 'last_deployed')),
        content: async () => (0,_clients_cluster_release_content_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeRelease */ .o)(Buffer.from(result.stdout).toString('base64')),
    };
}


/***/ }),

/***/ 4436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ installedRevision),
/* harmony export */   au: () => (/* binding */ manifestWithHooks),
/* harmony export */   tQ: () => (/* binding */ locateReleases)
/* harmony export */ });
/* harmony import */ var _base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13380);
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65471);
/* harmony import */ var _deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76061);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17475);




/** Reads the releases of each cluster in bulk. */
async function locateReleases(targets, flags, services) {
    const places = await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(targets, 0, async (target) => {
        const helmRelease = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .addressRelease */ .CE)(target, flags, services);
        const cluster = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .clusterOf */ .es)(helmRelease, services);
        return { ...helmRelease, cluster, namespace: helmRelease.settings.namespace || cluster.defaultNamespace };
    });
    services.selectedSecrets?.noteLocated(places);
    const latest = new Map();
    await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)([...new Set(places.map(({ cluster }) => cluster))], 0, async (cluster) => {
        const here = places.filter((place) => place.cluster === cluster);
        const found = (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .canReadReleases */ .Tu)(cluster)
            ? await (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .readReleases */ .tl)(cluster, here.map(({ namespace, settings }) => ({ namespace, name: settings.name })))
            : await (0,_base_system_parallel_js__WEBPACK_IMPORTED_MODULE_3__/* .mapInParallel */ .H)(here, 0, _deployed_by_helm_js__WEBPACK_IMPORTED_MODULE_1__/* .readThroughHelm */ .Q);
        for (const [index, place] of here.entries())
            latest.set(place, found[index]);
    });
    return places.map((place) => ({ ...place, latest: latest.get(place) }));
}
/** The latest revision, unless it is only the history that `helm uninstall --keep-history` leaves. */
function installedRevision({ latest }) {
    return latest?.status === 'uninstalled' ? undefined : latest;
}
/** A revision's manifest and hooks in one text, as `helm template` prints them. */
function manifestWithHooks({ manifest, hooks }) {
    return [manifest, ...hooks.map((hook) => `# Source: ${hook.path}\n${hook.manifest}`)].join('\n---\n');
}


/***/ }),

/***/ 43159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   kD: () => (/* binding */ revisionFieldsOf),
/* harmony export */   w: () => (/* binding */ labelValue)
/* harmony export */ });
// This folder holds the format of every label that hf stores on a Helm release. A value is its version, `v1`, and then
// its fields, with dots between them. Helm copies labels to the next revision, also when somebody upgrades or rolls
// back by hand. So a label that is true of one revision only has that revision as its first field: on revision 5,
// `v1.4.ready` is a copy, and says nothing.
const VERSION = 'v1';
function labelValue(...fields) {
    return [VERSION, ...fields].join('.');
}
/** Empty where the label is missing or has another version. */
function fieldsOf({ labels }, name) {
    const [version, ...fields] = labels[name]?.split('.') ?? [];
    return version === VERSION ? fields : [];
}
/** The fields after the revision. Empty also where the label was copied from an earlier revision. */
function revisionFieldsOf(release, name) {
    const [revision, ...fields] = fieldsOf(release, name);
    return revision === String(release.revision) ? fields : [];
}


/***/ }),

/***/ 64389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ UNKNOWN_INPUTS),
/* harmony export */   Z5: () => (/* binding */ wasMadeFrom),
/* harmony export */   eT: () => (/* binding */ inputsLabel),
/* harmony export */   h2: () => (/* binding */ hasFormerLabels),
/* harmony export */   jq: () => (/* binding */ isForeign),
/* harmony export */   m2: () => (/* binding */ fingerprintLabels),
/* harmony export */   mX: () => (/* binding */ differenceFrom),
/* harmony export */   v_: () => (/* binding */ unknownInputsLabels)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43159);

/** `v1.REVISION.DIGEST`: what a revision was made from, so that a later run can skip it without a render. */
const INPUTS_LABEL = 'hf-action/inputs';
/**
 * `v1.REVISION.DIGEST.HELM`: the project's own share of those inputs, and helm's version. With it a later run can tell
 * an edit from a change of helm or of the cluster, which is no reason to generate a password anew.
 */
const DECLARED_LABEL = 'hf-action/declared';
/** In place of a digest, for a revision that was made from something other than what was planned. */
const UNKNOWN_INPUTS = 'unknown';
/** Labels need Helm 3.13. No Helm release has come near these bounds. */
const [FIRST_MINOR_WITH_LABELS, MAX_MINOR, MAX_PATCH] = [13, 30, 15];
function inputsLabel(revision, digest) {
    return { [INPUTS_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, digest.slice(0, 40)) };
}
function fingerprintLabels(revision, fingerprint) {
    const { declared, helm } = fingerprint;
    return {
        ...inputsLabel(revision, fingerprint.digestWith(helm)),
        [DECLARED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, declared.slice(0, 32), helm),
    };
}
function unknownInputsLabels(revision) {
    return { ...inputsLabel(revision, UNKNOWN_INPUTS), [DECLARED_LABEL]: (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .labelValue */ .w)(revision, UNKNOWN_INPUTS) };
}
function wasMadeFrom(deployed, digest) {
    return deployed.labels[INPUTS_LABEL] === inputsLabel(deployed.revision, digest)[INPUTS_LABEL];
}
function differenceFrom(deployed, fingerprint) {
    if (wasMadeFrom(deployed, fingerprint.digestWith(fingerprint.helm)))
        return 'nothing';
    if (isForeign(deployed))
        return 'inputs';
    if (hasFormerLabels(deployed)) {
        // The version is only inside the digest, but there are few enough to try them all.
        const helm = [fingerprint.helm, ...helmVersions()].find((one) => wasMadeFrom(deployed, fingerprint.formerDigestWith(one)));
        return helm === undefined ? 'inputs' : helm === fingerprint.helm ? 'nothing' : 'helm';
    }
    const [declared, ...helm] = (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(deployed, DECLARED_LABEL);
    if (declared !== fingerprint.declared.slice(0, 32))
        return 'inputs';
    return wasMadeFrom(deployed, fingerprint.digestWith(helm.join('.'))) ? 'helm' : 'cluster';
}
/** Labelled by an hf that recorded `diffArgs` as if they had been deployed. */
function hasFormerLabels(deployed) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(deployed, DECLARED_LABEL).length === 0;
}
/** Made by Helmfile or by running helm by hand, and not found unchanged by an `apply` since. */
function isForeign(deployed) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .revisionFieldsOf */ .kD)(deployed, INPUTS_LABEL).length === 0;
}
function* helmVersions() {
    for (const major of [3, 4]) {
        for (let minor = major === 3 ? FIRST_MINOR_WITH_LABELS : 0; minor <= MAX_MINOR; minor++) {
            for (let patch = 0; patch <= MAX_PATCH; patch++)
                yield `${major}.${minor}.${patch}`;
        }
    }
}


/***/ }),

/***/ 86995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ib: () => (/* binding */ lookUpIn),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   aC: () => (/* binding */ recordInLabels),
/* harmony export */   cQ: () => (/* binding */ labelsOfRecord)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/**
 * The labels that say which fields of a revision held a secret, so that a later diff can hide one that it never saw.
 *
 * `hf-action/secrets` is `v1.REVISION.N`, and `hf-action/secrets-1` to `-N` hold the entries. An entry is six characters
 * of a hash of the object, the path and a tag, then a digit. Nothing secret goes into the hash.
 *
 * hf writes one entry for a field, with the tag `*` and the digit 9. Its first release wrote several, which told apart
 * the lines of a field, and reads `*` with 9 as "any line here may be secret". So each can read the other's labels.
 */

const LABEL = 'hf-action/secrets';
const HASH_LENGTH = 6;
const ENTRIES_IN_LABEL = 9;
const MAX_LABELS = 100;
const ANY_LINE = { tag: '*', digit: '9' };
/** The first release tagged a secret line with its key, such as `password:`, and one without a key with nothing. */
const LINE_KEY = /^\s*(?:- )?"?[\w./-]+"?\s*[:=]/;
function entryOf(object, path) {
    return hashOf(object, path, ANY_LINE.tag) + ANY_LINE.digit;
}
/** For `helm upgrade --labels`, where `null` takes away a label of the revision before. */
function labelsOfRecord({ revision, entries, everywhere }, earlier) {
    const sorted = [...new Set(entries)].sort();
    const count = Math.ceil(sorted.length / ENTRIES_IN_LABEL);
    const stale = Object.keys(earlier).filter((name) => name.startsWith(LABEL));
    const labels = Object.fromEntries(stale.map((name) => [name, 'null']));
    if (everywhere || count > MAX_LABELS)
        return { ...labels, [LABEL]: `v1.${revision}.all` };
    for (let index = 0; index < count; index++) {
        labels[`${LABEL}-${index + 1}`] = sorted.slice(index * ENTRIES_IN_LABEL, (index + 1) * ENTRIES_IN_LABEL).join('');
    }
    return count > 0 ? { ...labels, [LABEL]: `v1.${revision}.${count}` } : labels;
}
/** Undefined for a revision without secrets, and for one that another tool installed. */
function recordInLabels(labels) {
    const head = labels[LABEL];
    if (head === undefined || head === 'null')
        return undefined;
    const [, revision = '0', count] = /^v1\.(\d+)\.(?:(\d{1,3})|all)$/.exec(head) ?? [];
    const parts = Array.from({ length: Number(count ?? 0) }, (_, index) => labels[`${LABEL}-${index + 1}`]);
    return {
        revision: Number(revision),
        entries: parts.flatMap((part) => part?.match(/.{7}/g) ?? []),
        everywhere: count === undefined || parts.includes(undefined),
    };
}
/** An entry under any tag that the field's text could have had counts for the whole field. */
function lookUpIn({ entries, everywhere }) {
    if (everywhere)
        return () => true;
    const hashes = new Set(entries.map((entry) => entry.slice(0, HASH_LENGTH)));
    return (object, path, text) => {
        const keys = text.match(/.+/g)?.map((line) => LINE_KEY.exec(line)?.[0].trim() ?? '') ?? [];
        return [...new Set([ANY_LINE.tag, '', ...keys])].some((tag) => hashes.has(hashOf(object, path, tag)));
    };
}
function hashOf(...parts) {
    const number = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(parts.join('\n')).digest().readUIntBE(0, 6);
    return (number % 36 ** HASH_LENGTH).toString(36).padStart(HASH_LENGTH, '0');
}


/***/ })

};
//# sourceMappingURL=pipeline-mask-deployed-secrets.7601.js.map
