export const id = 5231;
export const ids = [5231];
export const modules = {

/***/ 11455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ digestOfFile),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76245);



function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
/** A digest of plain JSON data. Keys count in the order given. */
function digestOf(data) {
    return sha256(JSON.stringify(data));
}
/** Empty for a folder, and for a file that is not there. */
function digestOfFile(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOfPath */ .Bs)(path) === 'file' ? sha256((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)) : '';
}


/***/ }),

/***/ 13380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ mapInParallel)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70370);

/**
 * Maps in parallel, at most `bound` at once (0: no bound). After a failure it starts nothing new but waits for what
 * is running, so that no program outlives the error. It throws the failure of the earliest item.
 */
async function mapInParallel(items, bound, work) {
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(bound || Number.POSITIVE_INFINITY);
    let failure;
    const attempt = async (item) => {
        if (failure)
            throw failure.error;
        try {
            return await work(item);
        }
        catch (error) {
            failure ??= { error };
            throw error;
        }
    };
    const results = await Promise.allSettled(items.map((item) => limit(attempt, item)));
    return results.map((result) => {
        if (result.status === 'rejected')
            throw result.reason;
        return result.value;
    });
}


/***/ }),

/***/ 7245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ renderHook)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_once_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34618);
/* harmony import */ var _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54840);
/* harmony import */ var _lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66817);
/* harmony import */ var _loading_layers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48094);
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15977);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28389);
/* harmony import */ var _rendering_release_object_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63151);
/* harmony import */ var _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80617);
/* harmony import */ var _rendering_template_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97511);











/** Go prints these as `<nil>` when they are unset, and scripts test for that. A plain null would be `<no value>`. */
const NILABLE_FIELD = /\{\{-?\s*\$?\.(?:Event\.Error|Release\.\w+)(?=\s*-?\}\})/g;
/** The program that a hook runs now. */
function renderHook(hook, occasion, host) {
    const { state } = occasion;
    const start = { file: { path: state.path, text: '' }, offset: 0 };
    if (hook.kubectlApply && hook.command) {
        host.runtime.log.warn('command is ignored in a hook that has kubectlApply', (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(hook, 'command'));
    }
    // A hook must see the system as it is now, so `exec` runs afresh instead of reusing recorded output.
    const renderer = new _rendering_renderer_js__WEBPACK_IMPORTED_MODULE_7__/* .Renderer */ .A((0,_modes_js__WEBPACK_IMPORTED_MODULE_4__/* .inMode */ .BE)(host, 'fresh'), state, 'hook');
    return renderer.run(state.environment, (render, wrapValues) => {
        const data = (0,_base_system_once_js__WEBPACK_IMPORTED_MODULE_9__/* .lazy */ .R)(() => hookData(occasion, wrapValues));
        const expand = (text, origin = start) => render((0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceAt */ .Pf)(text.replace(NILABLE_FIELD, '$& | print'), origin), data(), state.directory).text;
        return hook.kubectlApply ? kubectlCommand(hook, hook.kubectlApply, expand) : plainCommand(hook, expand);
    });
}
function plainCommand(hook, expand) {
    const command = expand(hook.command ?? '', (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(hook, 'command'));
    if (!command)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('this hook has neither a command nor kubectlApply', { origin: (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(hook) });
    return { command, args: (hook.args ?? []).map((text, index) => expand(text, (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(hook, 'args', index))) };
}
function kubectlCommand(hook, target, expand) {
    const origin = (0,_places_js__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(hook, 'kubectlApply');
    if (Array.isArray(target)) {
        const manifests = target.map((manifest) => expandStrings(manifest, (text) => expand(text, origin)));
        const texts = manifests.map((manifest) => (typeof manifest === 'string' ? `${manifest}\n` : (0,_lang_yaml_emit_js__WEBPACK_IMPORTED_MODULE_2__/* .toYaml */ .f)(manifest, 'v3')));
        return { command: 'kubectl', args: ['apply', '-f', '-'], input: texts.join('---\n') };
    }
    const { filename, kustomize } = target;
    const path = filename ?? kustomize;
    if (path === undefined || (filename !== undefined && kustomize !== undefined)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('kubectlApply takes either filename or kustomize, or a list of manifests', { origin });
    }
    return { command: 'kubectl', args: ['apply', filename === undefined ? '-k' : '-f', expand(path, origin)] };
}
function expandStrings(value, expand) {
    if (typeof value === 'string')
        return expand(value);
    if (Array.isArray(value))
        return value.map((item) => expandStrings(item, expand));
    return value instanceof Map ? new Map([...value].map(([key, item]) => [key, expandStrings(item, expand)])) : value;
}
function hookData({ state, release, event, command, error }, wrapValues) {
    const failure = error === undefined
        ? null
        : new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .GoStruct */ .On('*errors.errorString', {}, { text: error, methods: { Error: () => error } });
    const data = new Map([
        ['Environment', (0,_rendering_template_data_js__WEBPACK_IMPORTED_MODULE_8__/* .environmentObject */ .H7)(state.environment, wrapValues)],
        ['Namespace', state.spec.namespace ?? ''],
        ['Event', new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_1__/* .GoStruct */ .On('event.event', { Name: event, Error: failure })],
        ['HelmfileCommand', command],
    ]);
    if (!release)
        return data;
    const chartPath = event === 'prepare' ? undefined : release.chart.replace(/^\.\//, '');
    return data
        .set('Values', wrapValues((0,_loading_layers_js__WEBPACK_IMPORTED_MODULE_3__/* .stateValuesOf */ .Th)(state)))
        .set('Release', (0,_rendering_release_object_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseObject */ .d)({ ...release.spec, chartPath }));
}


/***/ }),

/***/ 26261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ needsAmong),
/* harmony export */   Y2: () => (/* binding */ originOfNeed),
/* harmony export */   g: () => (/* binding */ needsGraph),
/* harmony export */   sG: () => (/* binding */ groupByNeeds)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28389);
// Orders releases by `needs`. The graph always covers the whole helmfile, so that two selected releases keep their
// order even when the release that links them is not selected.
//
// Example: web needs api, api needs db, and only web and db are selected.
//   groupByNeeds  [[db], [web]]          (depths 0 and 2; the empty group of api is dropped)
//   needsAmong    web: [db], db: []      (web waits for db in place of api)



/**
 * The graph of all releases of a state. It refuses an unknown need and a cycle. Of several releases with one ID it
 * takes the selected one, or failing that an enabled one.
 */
function needsGraph(state, selected) {
    const candidates = [...state.releases, ...state.releases.filter(({ enabled }) => enabled), ...selected];
    const byId = new Map(candidates.map((release) => [release.id, release]));
    const needsOf = (release) => release.needs.map((id) => byId.get(id) ?? unknown(release, id, byId));
    return sorted(new Map([...byId.values()].map((release) => [release, needsOf(release)])));
}
/** The selected releases by the length of their longest chain of needs, in file order within a group. */
function groupByNeeds(state, selected) {
    if (selected.length === 0)
        return [];
    const depths = new Map();
    for (const [release, needs] of needsGraph(state, selected)) {
        depths.set(release, Math.max(-1, ...needs.map((need) => depths.get(need) ?? 0)) + 1);
    }
    const byId = new Map(selected.map((release) => [release.id, release]));
    const groups = [];
    // Releases that share an ID stand where the first of them does.
    for (const release of new Set(state.releases.flatMap(({ id }) => byId.get(id) ?? []))) {
        const depth = depths.get(release) ?? 0;
        groups[depth] ??= [];
        groups[depth].push(release);
    }
    return groups.filter(Boolean);
}
/** For each selected release, the selected ones that it must wait for, also by way of releases that are not selected. */
function needsAmong(state, selected) {
    if (selected.length === 0)
        return new Map();
    const wanted = new Set(selected);
    const awaited = new Map();
    for (const [release, needs] of needsGraph(state, selected)) {
        awaited.set(release, [...new Set(needs.flatMap((need) => (wanted.has(need) ? need : (awaited.get(need) ?? []))))]);
    }
    return new Map(selected.map((release) => [release, awaited.get(release) ?? []]));
}
function originOfNeed({ spec, origin }, id) {
    return (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .originOf */ .yv)(spec, 'needs', spec.needs?.indexOf(id)) ?? origin;
}
/** A topological sort. It uses no recursion, so that a long chain of needs cannot overflow the stack. */
function sorted(graph) {
    const done = new Map();
    for (const start of graph.keys()) {
        const path = [start];
        const onPath = new Set(path);
        for (let release = path.at(-1); release; release = path.at(-1)) {
            const needs = graph.get(release) ?? [];
            const open = needs.find((need) => !done.has(need));
            if (!open) {
                done.set(release, needs);
                path.pop();
            }
            else if (onPath.has(open)) {
                const cycle = [...path.slice(path.indexOf(open)), open].map(({ id }) => id).join(' -> ');
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`these needs form a cycle: ${cycle}`, { origin: originOfNeed(release, open.id) });
            }
            else {
                path.push(open);
                onPath.add(open);
            }
        }
    }
    return done;
}
function unknown(release, id, byId) {
    const name = id.slice(id.lastIndexOf('/') + 1);
    const namesake = [...byId.values()].find((other) => other.name === name);
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${release.id} needs ${id}, but this helmfile has no such release`, {
        origin: originOfNeed(release, id),
        hint: namesake
            ? `did you mean "${namesake.id}"?`
            : ((0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(id, byId.keys()) ?? 'a need cannot name a release of another helmfile'),
    });
}


/***/ }),

/***/ 63151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ releaseObject)
/* harmony export */ });
/* harmony import */ var _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54840);
/* harmony import */ var _lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81478);
/* harmony import */ var _format_encode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56159);
/* harmony import */ var _format_release_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22369);




/** The whole release under Go's field names, as hooks and output paths see it. */
function releaseObject(spec) {
    return structOf(spec, _format_release_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseShape */ .d1, '*state.ReleaseSpec');
}
function structOf(record, shape, type) {
    const values = record;
    const fields = Object.entries(shape.keys).map(([name, key]) => [
        key.goName ?? name.charAt(0).toUpperCase() + name.slice(1),
        datumOf(values[name], key.shape),
    ]);
    return new _lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .GoStruct */ .On(type, Object.fromEntries(fields), { yaml: () => (0,_format_encode_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeRecord */ .Ym)(record, shape) });
}
/**
 * The casts are safe: the value was decoded by this same schema. Go holds optional booleans and numbers by pointer, so
 * an unset one is nil.
 */
function datumOf(value, shape) {
    if (value === undefined)
        return shape.type === 'boolean' || shape.type === 'integer' ? null : (0,_format_encode_js__WEBPACK_IMPORTED_MODULE_3__/* .zeroOf */ .c)(shape);
    switch (shape.type) {
        case 'integer':
            return BigInt(value);
        case 'entry':
            return (0,_lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .deepCopy */ .A)((0,_format_encode_js__WEBPACK_IMPORTED_MODULE_3__/* .valueOfEntry */ .DR)(value));
        case 'list':
            if (shape.of.type === 'text')
                return (0,_lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .stringList */ .Yn)(value);
            return value.map((item) => datumOf(item, shape.of));
        case 'labels':
            return (0,_lang_template_datum_js__WEBPACK_IMPORTED_MODULE_0__/* .stringMap */ .Qi)(Object.entries(value));
        case 'record':
            return structOf(value, shape, shape.title);
        case 'either':
            return datumOf(value, Array.isArray(value) ? shape.list : shape.map);
        default:
            return (0,_lang_values_copy_js__WEBPACK_IMPORTED_MODULE_1__/* .deepCopy */ .A)(value);
    }
}


/***/ }),

/***/ 50901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VT: () => (/* binding */ selectReleases),
/* harmony export */   eF: () => (/* binding */ requireLocked),
/* harmony export */   jJ: () => (/* binding */ UndeclaredEnvironment),
/* harmony export */   listedReleases: () => (/* binding */ listedReleases),
/* harmony export */   qB: () => (/* binding */ noMatchingRelease)
/* harmony export */ });
/* harmony import */ var _base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90095);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26261);
/* harmony import */ var _selectors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59211);
// Selection takes the releases whose labels match a selector and whose condition holds, adds their needs if asked to,
// and puts them in the order of `order.ts`.
//
// Example: web needs api, api needs db, and the selector is `name=web`.
//   by default          web
//   includeNeeds        db, api, web
//   skipNeeds: false    an error, since web needs api, which is not selected




/** The releases that a command works on, each after its needs. Those with `installed: false` are among them. */
function selectReleases(state, options = {}) {
    requireLocked(state.releases);
    const matching = matchingReleases(state);
    if (matching.length === 0)
        return [];
    const graph = (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .needsGraph */ .g)(state, matching);
    // Iterating a Set also visits the items added meanwhile, so this follows needs transitively.
    const selected = new Set(matching);
    for (const release of options.includeNeeds ? selected : []) {
        for (const need of graph.get(release) ?? [])
            selected.add(need);
    }
    checkNeeds(selected, graph, options);
    return (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .groupByNeeds */ .sG)(state, [...selected]).flat();
}
/** Those that the selectors match and whose condition holds, in file order. */
function matchingReleases(state) {
    const selectors = (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .placing */ .Zx)(state.selectorsOrigin, () => state.selectors.map(_selectors_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSelector */ .Pl));
    raiseFaults(state.releases, 'condition');
    const matching = state.releases.filter((release) => release.enabled && (0,_selectors_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesAny */ ._I)(selectors, release.labels, state.folderInProject));
    refuseDuplicates(matching);
    return matching;
}
/** What `list`, `build` and `show-dag` show: without a selector, even releases whose condition is false. */
function listedReleases(state) {
    const releases = state.selectors.length > 0 ? matchingReleases(state) : state.releases;
    refuseDuplicates(releases);
    raiseFaults(releases, 'condition');
    return releases;
}
/** Fails if the lock file cannot pin one of these. */
function requireLocked(releases) {
    raiseFaults(releases, 'lock');
    return releases;
}
/** A misspelt environment, as against one in which nothing is selected. */
class UndeclaredEnvironment extends _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
function noMatchingRelease(project) {
    const { environment, declaredEnvironments: declared, states, skippedStates } = project;
    const exitCode = _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.noMatch;
    if (environment !== 'default' && !declared.includes(environment) && skippedStates.length > 0) {
        const known = declared.length > 0 ? `the helmfile declares ${declared.join(', ')}` : 'the helmfile declares none';
        const hint = (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(environment, declared) ?? known;
        return new UndeclaredEnvironment(`the environment "${environment}" is not declared`, { exitCode, hint });
    }
    const selectors = [...new Set(states.flatMap((state) => state.selectors))];
    const subject = selectors.length > 0 ? `matches ${selectors.join(' or ')}` : 'is enabled';
    const skipped = skippedStates.length > 0 ? 'a helmfile that does not declare the environment is skipped' : undefined;
    const hint = nearestLabel(selectors, states) ?? skipped;
    return new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`no release ${subject} in environment "${environment}"`, { exitCode, hint });
}
function nearestLabel(selectors, states) {
    const labels = states.flatMap(({ releases }) => releases.flatMap((release) => Object.entries(release.labels)));
    const known = new Set(labels.map(([label, value]) => `${label}=${value}`));
    const unknown = selectors.flatMap((text) => text.split(',')).find((term) => !term.includes('!') && !known.has(term));
    return unknown && (0,_base_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(unknown, known);
}
function raiseFaults(releases, kind) {
    const fault = releases.find(({ faults }) => faults[kind])?.faults[kind];
    if (fault)
        throw fault;
}
function refuseDuplicates(releases) {
    const seen = new Map();
    for (const release of releases) {
        const first = seen.get(release.id);
        seen.set(release.id, release);
        if (!first)
            continue;
        const error = new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the release ${release.id} is declared twice`, {
            origin: release.origin,
            hint: first.enabled && release.enabled ? undefined : 'conditions count here only with a selector, such as -l name!=x',
        });
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(error, 'first declared at', first.origin);
    }
}
function checkNeeds(selected, graph, options) {
    for (const release of selected) {
        for (const need of graph.get(release) ?? []) {
            const origin = (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .originOfNeed */ .Y2)(release, need.id);
            if (options.skipNeeds === false && !selected.has(need)) {
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${release.id} needs ${need.id}, which is not selected`, {
                    origin,
                    hint: `add -l name=${need.name}, --include-needs or --skip-needs`,
                });
            }
            if (!release.installed || need.installed)
                continue;
            const message = `${release.id} needs ${need.id}, which has installed: false`;
            if (options.enforceNeedsAreInstalled)
                throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { origin });
            options.log?.warn(message, origin);
        }
    }
}


/***/ }),

/***/ 52608:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BI: () => (/* binding */ hasHooks),
/* harmony export */   De: () => (/* binding */ fireHooks),
/* harmony export */   Y4: () => (/* binding */ showOutputs),
/* harmony export */   mD: () => (/* binding */ fireHooksOrWarn)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20443);
/* harmony import */ var _lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14675);
/* harmony import */ var _helmfile_hooks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7245);
/* harmony import */ var _helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28389);





/** Hooks of these events tidy up or report, so they run after an interruption as well. */
const CLOSING_EVENTS = ['postsync', 'cleanup'];
const EVENTS_BEFORE_CHANGE = ['presync', 'preuninstall'];
/** Commands that use a cluster. The others, such as `template` and `lint`, must never contact one. */
const CLUSTER_COMMANDS = ['diff', 'apply', 'sync', 'destroy', 'delete', 'rollback', 'history', 'status', 'test'];
/** Runs the hooks of an event in order. The first failure ends it. */
async function fireHooks(occasion, services) {
    const hooks = (occasion.release ? occasion.release.spec.hooks : occasion.state.hooks) ?? [];
    const [first] = hooks;
    if (occasion.release && EVENTS_BEFORE_CHANGE.includes(occasion.event))
        await services.selectedSecrets?.registerBeforeChange(occasion.release, services);
    if (first && (0,_lang_go_boolean_js__WEBPACK_IMPORTED_MODULE_4__/* .parseGoBoolean */ .a)(services.runtime.env.HELMFILE_DISABLE_HOOKS)) {
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('hooks are turned off by HELMFILE_DISABLE_HOOKS', { origin: (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(first) });
    }
    const due = hooks.filter((hook) => hook.events?.includes(occasion.event));
    if (due.length === 0)
        return;
    await (await services.access()).withKubeconfigOf(occasion.state, async (variables) => {
        for (const hook of due) {
            await runHook(hook, occasion, variables, services).catch((error) => {
                occasion.postponed?.push({ logs: '', event: occasion.event, env: undefined, hasFailed: true });
                if (!services.hookWatch || !(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) || services.runtime.signal.aborted)
                    throw error;
                services.hookWatch.onFailure(error, hook, occasion);
            });
        }
    });
}
/** For the events whose failure Helmfile only reports. */
async function fireHooksOrWarn(occasion, services) {
    try {
        await fireHooks(occasion, services);
    }
    catch (error) {
        if (!(error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
            throw error;
        services.runtime.log.warn(services.redactor.redactProgramOutput(error.message), error.origin);
    }
}
/** Shows them in order. A `prepare` hook that failed may be the one that was to log in, or to choose the cluster. */
async function showOutputs(outputs, services) {
    const { runtime, redactor, selectedSecrets } = services;
    const env = outputs.findLast((output) => output.env)?.env;
    const isUnchosen = outputs.some(({ hasFailed }) => hasFailed);
    if (env)
        await selectedSecrets?.protect({ ...services, runtime: { ...runtime, env } }, { isUnchosen });
    for (const { logs, event } of outputs) {
        const shown = redactor.redactProgramOutput(logs);
        if (shown)
            runtime.log.info(shown.replace(/^/gm, `hook[${event}] logs | `));
    }
}
function hasHooks(hooks, ...events) {
    return (hooks ?? []).some((hook) => events.some((event) => hook.events?.includes(event)));
}
async function runHook(hook, occasion, variables, services) {
    const { host, runtime, tools, redactor } = services;
    const { state, release, event } = occasion;
    // Redacted, because the error ends up in an argument list, and often in a chat message.
    const error = occasion.error && redactor.redactProgramOutput(occasion.error);
    const { command, args, input } = await (0,_helmfile_hooks_js__WEBPACK_IMPORTED_MODULE_2__/* .renderHook */ .I)(hook, { ...occasion, error }, host);
    const title = `${event} hook "${hook.name || command}"${release ? ` of ${release.id}` : ''}`;
    const objection = services.hookWatch?.objectionTo([command, ...args, input ?? '']);
    if (objection)
        throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the ${title} was not run, since ${objection}`, { origin: (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(hook) });
    runtime.log.debug(`running the ${title}`);
    if (state.repositories.length > 0) {
        await (await services.charts()).beforeHook({ state, helm: await services.helm(state), command, args });
    }
    const program = hook.kubectlApply ? await tools.require('kubectl') : command;
    // kubectl would otherwise change the current context's cluster, wherever the release goes.
    const context = hook.kubectlApply && release?.kubeContext ? ['--context', release.kubeContext] : [];
    const signal = CLOSING_EVENTS.includes(event) && runtime.signal.aborted ? undefined : runtime.signal;
    const options = { cwd: state.directory, env: { ...runtime.env, ...variables }, input, signal, isLog: true };
    const { exitCode, stdout, stderr } = await (0,_base_system_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .mB)(program, [...args, ...context], options).catch((error) => {
        throw (0,_base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(error, `in the ${title} at`, (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(hook));
    });
    // After a failure, standard error is in the error's message.
    const logs = hook.showlogs
        ? [stdout, exitCode === 0 ? stderr : '']
            .map((text) => text.trimEnd())
            .filter(Boolean)
            .join('\n')
        : '';
    const hasOutputToShow = (exitCode !== 0 ? stdout + stderr : logs).trim() !== '';
    const hasCluster = CLUSTER_COMMANDS.includes(occasion.command);
    const output = { logs, event, env: hasCluster && hasOutputToShow ? options.env : undefined };
    if (occasion.postponed && hasCluster)
        occasion.postponed.push(output);
    else
        await showOutputs([output], services);
    if (exitCode === 0)
        return;
    signal?.throwIfAborted();
    const said = [hook.showlogs ? '' : stdout.trim(), stderr.trim()].filter(Boolean).join('\n');
    throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the ${title} failed with exit code ${exitCode}${said && `:\n${said}`}`, {
        origin: (0,_helmfile_places_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .yv)(hook),
    });
}


/***/ }),

/***/ 75231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cS: () => (/* binding */ batchesOf),
  lC: () => (/* binding */ betweenHooks),
  Kf: () => (/* binding */ decryptHookSecrets),
  qS: () => (/* binding */ firePrepare),
  pL: () => (/* binding */ firePrepareAlone),
  I_: () => (/* binding */ fireReleaseCleanup),
  jv: () => (/* binding */ hasAnyHooks),
  GC: () => (/* binding */ installedTargetsOf),
  jy: () => (/* binding */ selectionsOf),
  QR: () => (/* binding */ targetsOf),
  sr: () => (/* binding */ withCleanupOnFailure),
  aP: () => (/* binding */ withStateCleanup)
});

// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/parallel.js
var parallel = __webpack_require__(13380);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/hooks.js
var hooks = __webpack_require__(7245);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/environment.js
var environment = __webpack_require__(41193);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/lazy-secrets/secrets-file.js
var secrets_file = __webpack_require__(19488);
// EXTERNAL MODULE: ./lib/pipeline/helmfile/modes.js
var modes = __webpack_require__(15977);
;// CONCATENATED MODULE: ./lib/pipeline/helmfile/hook-secrets.js





const UNINSTALLING = ['preuninstall', 'postuninstall', 'cleanup'];
const DEPLOYING = ['preapply', 'presync', 'postsync', ...UNINSTALLING];
/** The events of each command that may come after it has changed something. */
const LATE_EVENTS = {
    apply: DEPLOYING,
    sync: DEPLOYING,
    destroy: UNINSTALLING,
    rollback: UNINSTALLING,
};
/** Opens the secrets files that later hooks will read, so that a missing key stops a command before it changes anything. */
async function openSecretsOfHooks(occasion, host) {
    const { state, release, command } = occasion;
    for (const hook of (release ? release.spec.hooks : state.hooks) ?? []) {
        for (const event of hook.events?.filter((one) => LATE_EVENTS[command]?.includes(one)) ?? []) {
            if ((0,environment/* closedFilesOf */.z3)(state.environment).length === 0)
                return;
            // Programs, files and references may depend on earlier hooks, so this mode asks none of them.
            await (0,hooks/* renderHook */.I)(hook, { ...occasion, event }, (0,modes/* inMode */.BE)(host, 'hookPreview')).catch((error) => {
                if (!(error instanceof user_error/* UserError */.yo))
                    throw error;
                // The render stopped early, so the hook may read any of the files.
                return (0,secrets_file/* openAll */.kr)((0,environment/* closedFilesOf */.z3)(state.environment));
            });
        }
    }
}

// EXTERNAL MODULE: ./lib/pipeline/helmfile/select.js
var helmfile_select = __webpack_require__(50901);
// EXTERNAL MODULE: ./lib/pipeline/release/hooks.js
var release_hooks = __webpack_require__(52608);
// EXTERNAL MODULE: ./lib/pipeline/release/shard.js
var release_shard = __webpack_require__(65032);
;// CONCATENATED MODULE: ./lib/pipeline/release/selection.js






const MAX_HOOKS_AT_ONCE = 16;
function selectionsOf(project, flags, log) {
    const options = { ...flags, includeNeeds: flags.includeNeeds || flags.includeTransitiveNeeds, log };
    const shard = (0,release_shard/* shardOf */.IS)(flags);
    const isTaken = (release) => shard?.has(release) ?? true;
    return project.states.map((state) => ({ project, state, releases: (0,helmfile_select/* selectReleases */.VT)(state, options).filter(isTaken) }));
}
function targetsOf(selections) {
    return selections.flatMap(({ releases, ...where }) => releases.map((release) => ({ ...where, release })));
}
function installedTargetsOf(selections) {
    return targetsOf(selections).filter(({ release }) => release.installed);
}
/**
 * Runs of states that can be worked on at once. A state with `prepare` or `cleanup` hooks stands alone, because they
 * may write files that another state's hooks write too.
 */
function batchesOf(selections) {
    const batches = [];
    let open;
    for (const selection of selections) {
        const hookLists = [selection.state.hooks, ...selection.releases.map((release) => release.spec.hooks)];
        const alone = hookLists.some((hooks) => (0,release_hooks/* hasHooks */.BI)(hooks, 'prepare', 'cleanup'));
        if (alone || !open) {
            open = [];
            batches.push(open);
        }
        open.push(selection);
        if (alone)
            open = undefined;
    }
    return batches;
}
/** Fires `prepare`, and decrypts what the command's later hooks read. */
async function firePrepare(batch, command, flags, services) {
    await firePrepareAlone(batch, command, flags, services);
    await decryptHookSecrets(batch, command, services);
}
/** Fires each state's `prepare`, then its releases' in parallel. They may log in, or choose the context. */
async function firePrepareAlone(batch, command, flags, services) {
    // Hiding generated secrets in a hook's output takes the cluster, which is known only once the last hook has run.
    const postponed = [];
    const occasion = { event: 'prepare', command, postponed };
    try {
        for (const { state } of batch)
            await (0,release_hooks/* fireHooks */.De)({ state, ...occasion }, services);
        await (0,parallel/* mapInParallel */.H)(installedTargetsOf(batch), flags.concurrency || MAX_HOOKS_AT_ONCE, (target) => (0,release_hooks/* fireHooks */.De)({ ...target, ...occasion }, services));
    }
    finally {
        await (0,release_hooks/* showOutputs */.Y4)(postponed, services);
    }
    if (!batch[0] || !hasAnyHooks(batch[0].project))
        return;
    for (const { state } of batch)
        (await services.access()).markPrepared(state);
}
function hasAnyHooks({ states }) {
    return states.some(({ hooks, releases }) => hooks.length > 0 || releases.some(({ spec }) => spec.hooks?.length));
}
/** Decrypts what the command's later hooks read, while a missing key still leaves everything as it was. */
async function decryptHookSecrets(batch, command, { host }) {
    for (const owner of [...batch, ...targetsOf(batch)])
        await openSecretsOfHooks({ ...owner, command }, host);
}
async function fireReleaseCleanup(batch, command, services) {
    for (const target of installedTargetsOf(batch))
        await (0,release_hooks/* fireHooksOrWarn */.mD)({ ...target, event: 'cleanup', command }, services);
}
/** Does `work`, then fires each state's `cleanup`, which learns of a failure and cannot hide it. */
async function withStateCleanup(batch, command, services, work) {
    const result = await withCleanupOnFailure(batch, command, services, work);
    for (const { state } of batch)
        await (0,release_hooks/* fireHooks */.De)({ state, event: 'cleanup', command }, services);
    return result;
}
/** Like `withStateCleanup` for the first part of a longer command: `cleanup` is fired only if `work` fails. */
async function withCleanupOnFailure(batch, command, services, work) {
    try {
        return await work();
    }
    catch (failure) {
        const error = (0,user_error/* messageOf */.bD)(failure);
        for (const { state } of batch)
            await (0,release_hooks/* fireHooksOrWarn */.mD)({ state, event: 'cleanup', command, error }, services);
        throw failure;
    }
}
/** The frame of a command that changes nothing: for each batch `prepare`, then `work`, then `cleanup`. */
async function betweenHooks(selections, command, flags, services, work) {
    const results = [];
    for (const batch of batchesOf(selections)) {
        await firePrepare(batch, command, flags, services);
        const tidyWork = () => work(batch).finally(() => fireReleaseCleanup(batch, command, services));
        results.push(await withStateCleanup(batch, command, services, tidyWork));
    }
    return results;
}


/***/ }),

/***/ 65032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IS: () => (/* binding */ shardOf),
/* harmony export */   Lk: () => (/* binding */ Shard),
/* harmony export */   TN: () => (/* binding */ keyOf)
/* harmony export */ });
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11455);


const FORMAT = /^v1-([\da-f]{8})-([\da-f.]*)-([\da-f.]*)$/;
/**
 * Some releases of one environment. Its text holds digests, since the runner drops an output with a masked word in it.
 * Contexts are left out, because their names differ from one kubeconfig to the next.
 */
class Shard {
    #environment;
    #declared;
    #removed;
    constructor(text) {
        const [, environment, declared = '', removed = ''] = FORMAT.exec(text) ?? [];
        if (!environment || declared + removed === '') {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(text ? 'the shard is not one that this version of hf matrix gives' : 'the shard is empty', {
                exitCode: _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ExitCode */ .yU.usage,
                hint: 'pass the `shard` of one entry of the matrix',
            });
        }
        this.#environment = environment;
        this.#declared = new Set(declared.split('.').filter(Boolean));
        this.#removed = new Set(removed.split('.').filter(Boolean));
    }
    /**
     * `removed` releases are no longer declared. They are matched by name alone, since the helmfile may have named no
     * namespace.
     */
    static textOf(environment, declared, removed) {
        const joined = (digests) => [...new Set(digests)].join('.');
        return ['v1', environmentKey(environment), joined(declared.map(keyOf)), joined(removed.map(nameKey))].join('-');
    }
    has(release) {
        return this.#declared.has(keyOf(release)) || this.removes(release);
    }
    removes(release) {
        return this.#removed.has(nameKey(release));
    }
    /** Throws unless this run is of the project and environment that the shard was cut from. */
    check(environment, selected) {
        const hint = 'give every job the commit, file, environment and selectors that the matrix was made with';
        if (environmentKey(environment) !== this.#environment) {
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`the shard is not of the environment "${environment}"`, { hint });
        }
        const missing = this.#declared.size - new Set(selected.map(keyOf).filter((key) => this.#declared.has(key))).size;
        if (missing > 0)
            throw new _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`this run lacks ${missing} of the shard's releases`, { hint });
    }
}
function shardOf({ shard }) {
    return shard === undefined ? undefined : new Shard(shard);
}
function keyOf({ namespace, name }) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([namespace, name]).slice(0, 12);
}
function nameKey({ name }) {
    return keyOf({ namespace: '', name });
}
function environmentKey(environment) {
    return (0,_base_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(environment).slice(0, 8);
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
//# sourceMappingURL=npm-p-limit.5231.js.map
