export const id = 7772;
export const ids = [7772];
export const modules = {

/***/ 27772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explain: () => (/* binding */ explain)
});

// EXTERNAL MODULE: ./lib/clients/git/checkout.js
var checkout = __webpack_require__(94619);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/base/system/once.js
var once = __webpack_require__(34618);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/loading/layers.js
var loading_layers = __webpack_require__(48094);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/places.js
var places = __webpack_require__(28389);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./lib/base/errors/ignore-user-error.js
var ignore_user_error = __webpack_require__(53948);
// EXTERNAL MODULE: ./lib/lang/values/origins.js
var origins = __webpack_require__(22936);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/values-text.js
var values_text = __webpack_require__(54839);
;// CONCATENATED MODULE: ./lib/pipeline/plan/causes/entries.js




function entriesOf(map, parents = [], entries = new Map()) {
    for (const [key, value] of map) {
        const keys = [...parents, key];
        if (value instanceof Map && value.size > 0)
            entriesOf(value, keys, entries);
        else
            entries.set(JSON.stringify(keys), { value, origin: (0,origins/* originOf */.yv)(map, key) });
    }
    return entries;
}
/** All that helm is given for a release, where a later document overrides an earlier one. */
function entriesOfValues({ documents, assignments, readsWholeFiles }) {
    const entries = new Map();
    for (const { source, written } of documents) {
        try {
            const maps = written ? [written] : (0,values_text/* documentsForHelm */.mO)(source, readsWholeFiles).map((one) => (0,values_text/* parseValues */.Qc)(one, 'v2'));
            for (const map of maps)
                entriesOf(map, [], entries);
        }
        catch (error) {
            (0,ignore_user_error/* ignoreUserError */.G)(error);
        }
    }
    for (const { flag, name, value, origin } of assignments) {
        // The path of a file to set differs between the sides, and the file counts among the release's inputs.
        entries.set(JSON.stringify(name.split('.')), {
            value: flag === '--set-file' ? flag : value,
            origin: origin && itemAround(origin),
        });
    }
    return entries;
}
/** An assignment's origin is its first key, and its value stands beside that in the same list item. */
function itemAround({ file, offset }) {
    const dash = /- +$/.exec(file.text.slice(Math.max(0, offset - 8), offset));
    return { file, offset: offset - (dash?.[0].length ?? 0) };
}
function changedEntries(base, head) {
    return [...new Set([...head.keys(), ...base.keys()])]
        .filter((id) => !(0,external_node_util_.isDeepStrictEqual)(base.get(id)?.value, head.get(id)?.value))
        .map((id) => ({ keys: JSON.parse(id), base: base.get(id), head: head.get(id) }));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/paths.js
var paths = __webpack_require__(76245);
;// CONCATENATED MODULE: ./lib/pipeline/plan/causes/files.js



const SHAPES_NO_MANIFEST = /(\.md|\/NOTES\.txt|\/values\.schema\.json)$/;
const READ_BY_HELM = /\/((Chart|requirements)\.(yaml|lock)|values\.yaml|\.helmignore|crds\/.*|[^/]*\.tgz)$/;
function pathsOf(inputs) {
    return inputs.flatMap((input) => ('path' in input ? input.path : []));
}
/** The changed files of a release's local chart, and of the charts that it depends on by `file://`. */
function changedChartFiles({ chart, release, state }, edits) {
    const folders = new Set(chart.folder ? [chart.folder] : []);
    for (const folder of folders) {
        for (const path of ['Chart.yaml', 'requirements.yaml'].map((name) => (0,external_node_path_.resolve)(folder, name))) {
            const text = (0,paths/* kindOfPath */.Bs)(path) === 'file' ? (0,external_node_fs_.readFileSync)(path, 'utf8') : '';
            for (const [, dependency = ''] of text.matchAll(/file:\/\/([^\s"',}]+)/g)) {
                if (edits.nameOf((0,external_node_path_.resolve)(folder, dependency)) !== undefined)
                    folders.add((0,external_node_path_.resolve)(folder, dependency));
            }
        }
    }
    const archive = edits.among([(0,external_node_path_.resolve)(state.directory, release.chart)]);
    const files = new Set([...archive, ...[...folders].flatMap((folder) => edits.under(folder))]);
    return [...files].filter((file) => !SHAPES_NO_MANIFEST.test(file));
}
function isSourceOf(changes, file) {
    return changes.some(({ source }) => source && `/${file}`.endsWith(source.slice(source.lastIndexOf('/templates/'))));
}
/** A template moves only its own objects, unless it defines others. Any other file needs helm or `.Files` to read it. */
function mayHaveMoved(changes, file, { chart }, edits) {
    // Patches take the sources from the objects.
    if (chart.isPatched || READ_BY_HELM.test(`/${file}`))
        return true;
    if (!`/${file}`.includes('/templates/'))
        return chart.readsFiles !== false;
    const texts = [edits.textOf(file, 'base'), edits.textOf(file, 'head')];
    return (isSourceOf(changes, file) || /\/_[^/]*$/.test(file) || texts.some((text) => /\{\{-?\s*(define|block)\b/.test(text)));
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(88965);
// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
;// CONCATENATED MODULE: ./lib/pipeline/plan/causes/edits.js






/** A file with more edits than this is named without a line, since comparing it would take seconds. */
const MAX_EDITS = 2000;
const NO_CONTENT = /^\s*(#|$)/;
/** The files and lines in which the checkout differs from the base. Files are named from the root, as in a `Cause`. */
class Edits {
    files;
    #roots;
    #edits = new once/* Once */.a();
    constructor({ root, checkout }, { tracked, untracked }) {
        this.#roots = { base: root, head: checkout };
        this.files = new Set([...tracked, ...untracked].flatMap((path) => this.#inside(path) ?? []));
    }
    /** The name of a path of the checkout or of the base's copy, through any link. Undefined outside both. */
    nameOf(path) {
        return this.#inside((0,paths/* kindOfPath */.Bs)(path) ? (0,external_node_fs_.realpathSync)(path) : path);
    }
    /** The names of those that changed. */
    among(paths) {
        return [...new Set(paths.flatMap((path) => this.nameOf(path) ?? []))].filter((name) => this.files.has(name));
    }
    under(folder) {
        const name = this.nameOf(folder);
        return name === undefined ? [] : [...this.files].filter((file) => name === '' || file.startsWith(`${name}/`));
    }
    /** Empty where that side lacks the file. */
    textOf(file, side) {
        const path = (0,external_node_path_.join)(this.#roots[side], file);
        return (0,paths/* kindOfPath */.Bs)(path) === 'file' ? (0,external_node_fs_.readFileSync)(path, 'utf8').replaceAll('\r\n', '\n') : '';
    }
    /** The first edit of the entry that starts at `origin`, if it has one. A decrypted file is named without a line. */
    inEntry(origin, side) {
        const [file] = this.among([origin.file.path]);
        if (!file)
            return undefined;
        if (origin.file.secret)
            return { file };
        const { first, last } = entryAt(origin);
        const edit = this.#editsOf(file).find((one) => one.side === side && one.line >= first && one.line <= last);
        return edit && this.#cause(file, edit);
    }
    /** The file, with its first new line that holds `text`, or else with its first edit. */
    inFile(file, text = '') {
        const edits = this.#editsOf(file);
        return this.#cause(file, edits.find((edit) => edit.side === 'head' && edit.text.includes(text)) ?? edits[0]);
    }
    #cause(file, edit) {
        if (!(0,paths/* kindOfPath */.Bs)((0,external_node_path_.join)(this.#roots.head, file)))
            return { file, deleted: true };
        return edit ? { file, line: edit.shownAt } : { file };
    }
    #inside(path) {
        // The copy comes first, since a temporary folder may lie in the checkout.
        const name = (0,paths/* relativeInside */.JA)(this.#roots.base, path) ?? (0,paths/* relativeInside */.JA)(this.#roots.head, path);
        return name?.replaceAll(external_node_path_.sep, '/');
    }
    #editsOf(file) {
        return this.#edits.get(file, () => editsBetween(this.textOf(file, 'base'), this.textOf(file, 'head')));
    }
}
/** The lines of a YAML entry: its first, and those that are indented below it. */
function entryAt(origin) {
    const { line: first, lineText } = (0,source/* positionOf */.df)(origin);
    const depth = lineText.search(/\S/);
    const isItem = lineText.trimStart().startsWith('- ');
    const startsLine = origin.offset - origin.file.text.lastIndexOf('\n', origin.offset - 1) - 1 <= depth;
    // The key in `- name: shop` does not own the keys that follow it in the item.
    const own = isItem && !startsLine ? depth + 2 : depth;
    const belongs = (text) => NO_CONTENT.test(text) || text.search(/\S/) > own || (own === text.search(/- /) && !(isItem && startsLine));
    const rest = origin.file.text.split('\n').slice(first);
    const end = rest.findIndex((text) => !belongs(text));
    const below = end < 0 ? rest : rest.slice(0, end);
    return { first, last: first + below.length, text: [lineText, ...below].join('\n') };
}
function editsBetween(before, after) {
    if (before.includes('\0') || after.includes('\0'))
        return [];
    const [old = [], fresh = []] = [before, after].map((text) => text.trimEnd().split('\n'));
    const next = { base: 1, head: 1 };
    const edits = [];
    for (const { added, removed, value } of (0,array/* diffArrays */.E)(old, fresh, { maxEditLength: MAX_EDITS }) ?? []) {
        for (const text of value) {
            const side = removed ? 'base' : 'head';
            if ((added || removed) && !NO_CONTENT.test(text))
                edits.push({ side, line: next[side], shownAt: Math.min(next.head, fresh.length), text });
            if (!added)
                next.base++;
            if (!removed)
                next.head++;
        }
    }
    return edits;
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/causes/trace.js
/**
 * Follows a changed value back to a changed line. Every value knows where it was written. If that entry was edited, it is
 * the cause. If not, a template put the value there, and the cause is among the changed state values: those that the
 * entry names, or else those whose old and new text it carries, or else those that its file names.
 *
 * For example, `image.tag` goes from 1.0 to 1.1. It stands in shop.yaml.gotmpl as `tag: {{ .Values.shop.version }}`,
 * which is as it was. Of the state values, `shop.version` and `mail.version` changed. The entry names the first, whose
 * line in env/live.yaml was edited, and that line is the cause.
 */


/** A shorter text is found inside too many others. */
const MIN_CARRIED_LENGTH = 3;
/** Empty where it cannot be told. */
function trace(changed, tracing) {
    const { edits, stateValues, name } = tracing;
    const own = editOf(changed, edits);
    if (own)
        return [own];
    const origins = [changed.head?.origin, changed.base?.origin].flatMap((origin) => origin ?? []);
    const namedIn = (texts) => stateValues.filter(({ keys }) => texts.some((text) => names(text, keys)));
    const templates = origins.map(({ file }) => file.text).filter((text) => text.includes('{{'));
    const isCarried = ({ base, head }) => templates.length > 0 && carries(changed.base, base) && carries(changed.head, head);
    const carried = stateValues.filter(isCarried);
    const guesses = [
        namedIn(origins.map((origin) => entryAt(origin).text)),
        carried.filter(({ keys }) => keys.includes(name)),
        namedIn(templates).filter(isCarried),
        carried,
        // A helmfile names the values of all its releases.
        namedIn(templates.filter((text) => !/^releases:/m.test(text))),
    ];
    return (guesses.find((some) => some.length > 0) ?? []).flatMap((one) => ofStateValue(one, tracing));
}
/** A state value whose own line is as it was came from a parent under the same keys, or from another that it names. */
function ofStateValue(changed, { edits, everywhere }) {
    const own = editOf(changed, edits);
    if (own)
        return [own];
    const origin = (changed.head ?? changed.base)?.origin;
    const text = origin ? entryAt(origin).text : '';
    const editsOf = (holds) => everywhere().flatMap((other) => (holds(other.keys) && editOf(other, edits)) || []);
    const inherited = editsOf((keys) => (0,external_node_util_.isDeepStrictEqual)(keys, changed.keys));
    return inherited.length > 0 ? inherited : editsOf((keys) => names(text, keys));
}
/** It never tells a value, and tells keys only if they stand in plain in the file, since a template may make one of a secret. */
function editOf({ keys, base, head }, edits) {
    for (const [side, origin] of [['head', head?.origin], ['base', base?.origin]]) {
        const cause = origin && edits.inEntry(origin, side);
        if (!cause)
            continue;
        const isPlain = !origin.file.secret && keys.every((key) => origin.file.text.includes(key));
        return isPlain && keys.length > 0 ? { ...cause, text: keys.join('.') } : cause;
    }
    return undefined;
}
/** Whether a template or a `condition` names the path, or passes on a whole map that holds it. */
function names(text, keys) {
    const whole = keys.join('.');
    return [...text.matchAll(/(?:Values\b(?:\.|\s+")|\b(?:get|getOrNil)\s+"|\bcondition:\s*["']?)([\w.-]+)/g)].some(([, path]) => whole === path || whole.startsWith(`${path}.`));
}
function carries(result, source) {
    if (!result || !source || typeof source.value === 'object')
        return !result && !source;
    const [text, part] = [String(result.value), String(source.value)];
    return text === part || (part.length >= MIN_CARRIED_LENGTH && text.includes(part));
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/causes/causes.js







/** Releases share their helmfiles, whose values may be many. */
const stateEntries = new WeakMap();
function changedStateValues(base, head) {
    const entriesIn = (state) => {
        const values = (0,loading_layers/* stateValuesOf */.Th)(state);
        const entries = stateEntries.get(values) ?? entriesOf(values);
        stateEntries.set(values, entries);
        return entries;
    };
    return base && head ? changedEntries(entriesIn(base), entriesIn(head)) : [];
}
function changedAnywhere({ base, head }, edits) {
    const idOf = ({ path, occurrence }) => `${occurrence} ${edits.nameOf(path)}`;
    const earlier = new Map(base?.project.states.map((state) => [idOf(state), state]));
    return head?.project.states.flatMap((state) => changedStateValues(earlier.get(idOf(state)), state)) ?? [];
}
/** The changed lines that moved a release. For what cannot be traced, they are the changed files that it read. */
function causesOf(pairing, edits, redactor) {
    const { plan, base, head } = pairing;
    const everywhere = (0,once/* lazy */.R)(() => changedAnywhere(pairing, edits));
    const tracing = { edits, everywhere, name: plan.name, stateValues: changedStateValues(base?.state, head?.state) };
    const [old, fresh] = [base?.prepared, head?.prepared];
    const values = old && fresh ? ofValues(old, fresh, tracing) : [];
    const traced = old && fresh
        ? [...ofChart(old, fresh, plan, tracing, values.length > 0), ...values]
        : [ofPresence(pairing, tracing)];
    const found = traced.flat();
    const isComplete = found.length > 0 && traced.every((causes) => causes.length > 0);
    const read = isComplete ? pathsOf(fresh?.chart.inputs ?? []) : [base, head].flatMap(filesReadBy);
    const others = edits.among(read).filter((file) => !found.some((cause) => cause.file === file));
    const byPlace = new Map();
    for (const cause of [...found, ...others.map((file) => ({ file }))]) {
        const place = `${cause.file}:${cause.line}`;
        const text = plan.suppressed ? undefined : cause.text && redactor.redactMessage(cause.text);
        if (!byPlace.has(place))
            byPlace.set(place, { ...cause, text });
    }
    return [...byPlace.values()];
}
function filesReadBy(side) {
    if (!side)
        return [];
    const { project, state, prepared } = side;
    // The topmost helmfile comes last, and may pass its values down.
    const states = [state, ...project.states.slice(-1)];
    const inputs = [prepared?.values, prepared?.chart, ...states].flatMap((reader) => reader?.inputs ?? []);
    return [...pathsOf(inputs), ...states.map(({ path }) => path)];
}
/** Why it comes or goes: a switch, or else its whole declaration. */
function ofPresence({ base, head }, tracing) {
    const at = (side, value, origin) => side && { value, origin };
    const key = ['installed', 'installedTemplate', 'condition'].filter((one) => [base, head].some((side) => side?.release.spec[one] !== undefined));
    const switches = base && head ? key.flatMap((one) => ofKey(one, base.release, head.release, isOn, tracing)) : [];
    if (switches.length > 0)
        return switches;
    const whole = (side) => at(side, null, side && (0,places/* originOf */.yv)(side.release.spec, 'name'));
    return trace({ keys: [], base: whole(base), head: whole(head) }, tracing);
}
function isOn({ installed, enabled }) {
    return installed && enabled;
}
function ofKey(key, base, head, valueIn, tracing) {
    const entry = (release) => release.spec[key] === undefined ? undefined : { value: valueIn(release), origin: (0,places/* originOf */.yv)(release.spec, key) };
    return trace({ keys: [key], base: entry(base), head: entry(head) }, tracing);
}
/** One list for each thing about the chart that changed. */
function ofChart(old, fresh, plan, tracing, hasNewValues) {
    if (old.chart.digest === fresh.chart.digest)
        return [];
    const { edits } = tracing;
    const [from, to] = [old.chart.version, fresh.chart.version];
    const asMove = (cause) => (from === to ? cause : { ...cause, text: `chart ${from} → ${to}` });
    const [base, head] = [old.release, fresh.release];
    const placeOf = ({ chart, release }) => edits.nameOf(chart.folder ?? '') ?? release.chart;
    const isMoved = old.chart.folder && fresh.chart.folder ? placeOf(old) !== placeOf(fresh) : base.chart !== head.chart;
    if (isMoved)
        return [ofKey('chart', base, head, ({ chart }) => chart, tracing).map(asMove)];
    if (!fresh.chart.folder && base.declaredVersion !== head.declaredVersion)
        return [ofKey('version', base, head, ({ declaredVersion }) => declaredVersion, tracing).map(asMove)];
    const locks = base.version === head.version ? [] : edits.among([fresh.state.lockFile]);
    const weightOf = (file) => isSourceOf(plan.changes, file) ? 2 : Number(/values\.yaml$|\.tpl$/.test(file));
    const changed = changedChartFiles(fresh, edits).sort((a, b) => weightOf(b) - weightOf(a));
    const moving = changed.filter((file) => mayHaveMoved(plan.changes, file, fresh, edits));
    // If nothing else explains the change, one of the others has acted from afar, as a template does that sets a value.
    const files = moving.length > 0 || hasNewValues ? moving : changed;
    const own = external_node_path_.posix.join(edits.nameOf(fresh.chart.folder ?? '') ?? '', 'Chart.yaml');
    const causes = [
        ...locks.map((file) => asMove(edits.inFile(file, to))),
        ...(files.includes(own) && from !== to ? [asMove(edits.inFile(own, to))] : []),
        ...files.filter((file) => file !== own || from === to).map((file) => edits.inFile(file)),
    ];
    // A patched chart's digest also moves with its values.
    return causes.length === 0 && (fresh.chart.isPatched || changed.length > 0) ? [] : [causes];
}
/** One list for each changed value. */
function ofValues(old, fresh, tracing) {
    const { edits } = tracing;
    const changed = changedEntries(entriesOfValues(old.values), entriesOfValues(fresh.values));
    // A file that the release newly names, or no longer does, moves values whose own lines are as they were.
    const listings = ['base', 'head'].flatMap((side) => {
        const { values = [], secrets = [] } = (side === 'base' ? old : fresh).release.spec;
        return [...values, ...secrets].flatMap(({ kind, origin }) => (kind === 'path' && edits.inEntry(origin, side)) || []);
    });
    return changed.map((entry) => {
        const causes = trace(entry, tracing);
        return causes.length > 0 ? causes : listings;
    });
}

// EXTERNAL MODULE: ./lib/pipeline/plan/plan.js
var plan_plan = __webpack_require__(24153);
// EXTERNAL MODULE: ./lib/manifest/fields.js
var manifest_fields = __webpack_require__(88432);
// EXTERNAL MODULE: ./lib/pipeline/plan/options.js
var plan_options = __webpack_require__(23098);
// EXTERNAL MODULE: ./lib/pipeline/plan/revision/value-changes.js
var value_changes = __webpack_require__(48945);
;// CONCATENATED MODULE: ./lib/pipeline/plan/routine/audit.js
/**
 * Looks for what a change does that no manifest shows. It compares the whole project, whatever a shard selects, and takes
 * a change for harmless only where it knows it to be.
 */






/** The files of a chart whose whole effect is in its manifest. */
const RENDERED_FILE = /(^|\/)((Chart|requirements)\.(yaml|lock)|values\.yaml|templates\/.*|[^/]*\.tgz)$/;
const DOCUMENT = /\.md$/;
function auditOf(auditing, options, services) {
    const { base, head, touched, edits, changed, inCheckout } = auditing;
    const prepared = touched.flatMap((pair) => pair.head?.prepared ?? []);
    const inputs = [
        ...head.states.flatMap((state) => state.inputs),
        ...prepared.flatMap(({ values, chart }) => [...values.inputs, ...chart.inputs]),
    ];
    const hooks = head.states.flatMap((state) => [state.hooks, state.releases.map(({ spec }) => spec.hooks)]);
    const programs = JSON.stringify([hooks, inputs.filter(isCommand), prepared.map((one) => one.settings.postRenderer)]);
    const written = edits.among([
        ...inputs.flatMap((input) => (input.kind === 'file' ? input.path : [])),
        ...head.states.flatMap(({ path, lockFile }) => [path, lockFile]),
    ]);
    const ofCharts = prepared.flatMap((one) => changedChartFiles(one, edits)).filter((file) => RENDERED_FILE.test(file));
    const read = [...written, ...ofCharts, ...changed.filter((file) => DOCUMENT.test(file))];
    const codeIn = (text) => (text.match(/\{\{.*?\}\}|ref\+\S+/gs) ?? []).join();
    const recoded = written.filter((file) => codeIn(edits.textOf(file, 'base')) !== codeIn(edits.textOf(file, 'head')));
    const valuesMove = head.states.some((state, index) => changedStateValues(base?.states[index], state).length > 0);
    const versionsMove = touched.some((pair) => pair.base?.release.version !== pair.head?.release.version);
    const enabled = head.states.flatMap(({ releases }) => releases).filter((release) => release.enabled);
    const selects = head.options.selectors?.length && (auditing.selected < enabled.length || head.skippedStates.length > 0);
    const findings = [
        (!base || inCheckout(settingsOf(base)) !== settingsOf(head)) && 'a hook or a setting changed',
        ...recoded.map((file) => `a template or a reference changed in ${file}`),
        valuesMove && (inputs.some(isCommand) || programs.includes('Values')) && 'a hook or exec may read a changed value',
        versionsMove && programs.includes('.Version') && 'a hook may read a changed version',
        auditing.failedHooks > 0 && 'a hook did not work in the review',
        Boolean(selects) && 'a selector leaves releases out of the review',
        prepared.some((one) => (0,plan_options/* compareOptions */.Uq)(one, '', options, services).noHooks) && "the charts' hooks were not compared",
        ...touched.map((pair) => hidesMore(pair, touched) && `${pair.plan.name} may change in more than the review shows`),
    ];
    return {
        changed,
        // What a program does with a file is in no manifest.
        read: [...new Set(read)].filter((file) => !programs.includes((0,external_node_path_.basename)(file))),
        findings: findings.filter((finding) => finding !== false),
    };
}
function isCommand({ kind }) {
    return kind === 'command';
}
/** All of a project but its values and its charts' versions. */
function settingsOf({ states }) {
    const ofState = ({ path, spec, environment, helmDefaults, hooks, selectors, releases }) => [
        [path, environment.kubeContext, helmDefaults, hooks, selectors],
        without(spec, ['releases', 'templates', 'environments', 'values', 'helmfiles']),
        releases.map((release) => [
            without(release, ['spec', 'version', 'declaredVersion', 'faults']),
            without(release.spec, ['version', 'values', 'valuesTemplate', 'set', 'setString', 'setTemplate']),
        ]),
    ];
    return JSON.stringify(states.map(ofState), (key, value) => {
        if (key === 'origin' && typeof value === 'object')
            return undefined;
        return value instanceof Map ? [...value] : typeof value === 'bigint' ? `${value}` : value;
    });
}
function without(record, keys) {
    return Object.entries(record).filter(([key]) => !keys.includes(key));
}
/** A value that went into no changed field may take effect only in a cluster, and so may a chart that asks one. */
function hidesMore({ plan, base, head }, all) {
    const [old, fresh] = [base?.prepared, head?.prepared];
    if (!old || !fresh || (plan.blindLookup && old.chart.digest !== fresh.chart.digest))
        return true;
    const fields = all.flatMap((pair) => pair.plan.changes).flatMap(({ before, after }) => (0,manifest_fields/* fieldChanges */.wV)(before, after));
    const [was, is] = [(0,value_changes/* leavesOfValues */.q)(old.values), (0,value_changes/* leavesOfValues */.q)(fresh.values)];
    return [...new Set([...was.keys(), ...is.keys()])].some((path) => {
        const [from, to] = [was.get(path)?.text, is.get(path)?.text];
        const shows = (side, text = '') => typeof side === 'string' && side.includes(text);
        return from !== to && !fields.some(({ before, after }) => shows(before, from) && shows(after, to));
    });
}

;// CONCATENATED MODULE: ./lib/pipeline/plan/revision/explain.js





/** Adds each release's causes, and audits the change. It uses what the comparison has evaluated, and starts no helm. */
async function explain(all, explaining) {
    const { base, project, revision, options, services } = explaining;
    const changes = await revision.changes().catch(checkout/* noAnswer */.qE);
    if (!changes)
        return { all };
    const edits = new Edits(revision, changes);
    const pairings = new Map();
    for (const one of all)
        if (one.touched || (0,plan_plan/* isChanged */.Hq)(one.plan))
            pairings.set(one, await pairingOf(one.plan, explaining));
    const explained = all.map((one) => {
        const pairing = pairings.get(one);
        if (!pairing || one.plan.notReviewed || base.failure)
            return one;
        return { ...one, plan: { ...one.plan, causes: causesOf(pairing, edits, services.redactor) } };
    });
    if (!options.isPublic)
        return { all: explained };
    const auditing = {
        base: base.project,
        head: project,
        touched: [...pairings.values()],
        selected: explaining.selected,
        failedHooks: explaining.failedHooks.length,
        edits,
        changed: changes.tracked.map((path) => edits.nameOf(path) ?? path),
        inCheckout: base.inCheckout,
    };
    return { all: explained, audit: auditOf(auditing, options, services) };
}
async function pairingOf(plan, { base, project, heads }) {
    const title = (0,plan_plan/* releaseTitle */.KU)(plan);
    const head = declarationIn(project, title, heads);
    const earlier = base.releases.get(title);
    // Only a release that runs at both sides is traced by its values, and the comparison has evaluated it.
    const later = head && heads.get(head.release);
    if (!earlier || !later || plan.notReviewed)
        return { plan, base: earlier?.target ?? declarationIn(base.project, title), head };
    const evaluated = async ({ target, evaluate }) => ({
        ...target,
        prepared: (await evaluate()).prepared,
    });
    return { plan, base: await evaluated(earlier), head: await evaluated(later) };
}
/** Of several declarations with one title, the selected one counts. */
function declarationIn(project, title, selected) {
    const found = (project?.states ?? []).flatMap((state) => state.releases.flatMap((release) => project && (0,plan_plan/* releaseTitle */.KU)(release) === title ? { project, state, release } : []));
    return found.find(({ release }) => selected?.has(release)) ?? found[0];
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
//# sourceMappingURL=npm-diff.7772.js.map
