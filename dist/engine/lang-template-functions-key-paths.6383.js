export const id = 6383;
export const ids = [6383];
export const modules = {

/***/ 16383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  helmfileFunctions: () => (/* binding */ helmfileFunctions)
});

// EXTERNAL MODULE: ./lib/base/errors/source.js
var source = __webpack_require__(69036);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/lang/yaml/emit.js + 2 modules
var emit = __webpack_require__(66817);
// EXTERNAL MODULE: ./lib/lang/yaml/parse.js + 5 modules
var parse = __webpack_require__(62847);
// EXTERNAL MODULE: ./lib/lang/template/convert.js
var convert = __webpack_require__(36956);
// EXTERNAL MODULE: ./lib/lang/template/signature.js
var signature = __webpack_require__(17165);
// EXTERNAL MODULE: ./lib/lang/template/sprig/all.js + 22 modules
var sprig_all = __webpack_require__(34891);
// EXTERNAL MODULE: ./lib/lang/template/sprig/dicts.js
var dicts = __webpack_require__(67630);
// EXTERNAL MODULE: ./lib/base/errors/suggest.js
var suggest = __webpack_require__(90095);
// EXTERNAL MODULE: ./lib/lang/template/datum.js
var datum = __webpack_require__(54840);
;// CONCATENATED MODULE: ./lib/lang/template/functions/key-paths.js





function lookUp(path, start) {
    let current = start;
    for (let rest = path; rest !== '';) {
        const [key = ''] = rest.split('.', 1);
        const known = current instanceof Map
            ? current
            : current instanceof datum/* GoStruct */.On && (0,datum/* kindOf */.I)(current) === 'struct'
                ? current.fields
                : undefined;
        const found = known?.get(key);
        if (found === undefined)
            return { key, in: current, known };
        // Helmfile stops at a map of strings, whatever is left of the path.
        rest = (0,datum/* typeOf */.QP)(current) === 'map[string]string' ? '' : rest.slice(key.length + 1);
        current = found;
    }
    return { found: current };
}
function get(path, object, fallback) {
    const lookup = lookUp(path, object);
    if ('found' in lookup)
        return lookup.found;
    if (!lookup.known)
        throw new user_error/* UserError */.yo(`cannot look for the key "${lookup.key}" in a value of type ${(0,datum/* typeOf */.QP)(lookup.in)}`);
    if (fallback !== undefined)
        return fallback;
    throw new user_error/* UserError */.yo(`no value exists for the key "${lookup.key}"`, { hint: (0,suggest/* suggest */.Z)(lookup.key, lookup.known.keys()) });
}
function getInEitherOrder(first, second, [third, ...extra]) {
    if (extra.length > 0)
        throw new user_error/* UserError */.yo('wrong number of arguments: wants 2 or 3');
    if (typeof first === 'string')
        return third === undefined ? get(first, second, undefined) : get(first, third, second);
    // Helmfile's guides show `get .Values "key" default`.
    if (typeof second === 'string' && third !== undefined)
        return get(second, first, third);
    throw new user_error/* UserError */.yo(`the path must be a string, not ${(0,datum/* typeOf */.QP)(first)}`, {
        hint: 'write: get PATH [DEFAULT] MAP, or: sprigGet MAP KEY',
    });
}
function setValueAtPath(path, value, root) {
    const keys = path.split('.');
    let parent = root;
    for (const key of keys.slice(0, -1)) {
        const child = parent.get(key);
        if (!(child instanceof Map) || (0,datum/* typeOf */.QP)(child) !== (0,datum/* typeOf */.QP)(root)) {
            throw new user_error/* UserError */.yo(`the value for key "${key}" ${child === undefined ? 'does not exist' : 'is not a map'}`);
        }
        parent = child;
    }
    (0,dicts/* setKey */.qL)(parent, keys.at(-1) ?? '', value);
    return root;
}
const keyPathFunctions = {
    get: (0,signature/* variadic */.Oe)(['any', 'any'], 'any', getInEitherOrder),
    getOrNil: (0,signature.fn)(['string', 'any'], (path, object) => {
        const lookup = lookUp(path, object);
        return 'found' in lookup ? lookup.found : null;
    }),
    setValueAtPath: (0,signature.fn)(['string', 'any', 'dict'], setValueAtPath),
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/lang/go/bytes.js
var bytes = __webpack_require__(87576);
;// CONCATENATED MODULE: ./lib/lang/template/functions/outside.js







function exec(variables, program, args, [input = ''], call) {
    return call.io().exec({
        program,
        args: args.map((arg, index) => requireString(arg, `argument ${index + 1}`)),
        input,
        variables: Object.fromEntries([...variables].map(([name, value]) => [name, requireString(value, `the variable ${name}`)])),
    });
}
function requireString(value, what) {
    if (typeof value === 'string')
        return value;
    throw new user_error/* UserError */.yo(`${what} must be a string, not ${(0,datum/* typeOf */.QP)(value)}`, { hint: 'convert it with "toString"' });
}
function readFile(path, call) {
    const io = call.io();
    const text = io.readFile(path);
    // Any other file may be a key or a token, and an error's excerpt would show a line of it.
    const isProjectText = /\.(ya?ml|gotmpl|tm?pl)$/.test(path);
    if (io.resolvePath && isProjectText)
        call.noteSource((0,source/* sourceOf */.vz)({ path: io.resolvePath(path), text }));
    return text;
}
function sortedDirectory(path, call) {
    return call
        .io()
        .readDirectory(path)
        .toSorted((a, b) => (0,bytes/* compareBytes */.Xo)(a.name, b.name));
}
function entryStruct({ name, isDirectory, size = 0 }) {
    const shared = { Name: () => name, IsDir: () => isDirectory };
    const modeMethods = { IsDir: shared.IsDir, IsRegular: () => !isDirectory };
    const mode = new datum/* GoStruct */.On('fs.FileMode', {}, { text: `${isDirectory ? 'd' : '-'}---------`, methods: modeMethods });
    const info = new datum/* GoStruct */.On('*os.fileStat', {}, { methods: { ...shared, Size: () => (0,datum/* int64 */.Gk)(BigInt(size)) } });
    const text = isDirectory ? `d ${name}/` : `- ${name}`;
    return new datum/* GoStruct */.On('*os.unixDirent', {}, { text, methods: { ...shared, Type: () => mode, Info: () => info } });
}
/** Helmfile's functions that reach programs, files, variables and secret stores. */
const outsideFunctions = {
    exec: (0,signature/* variadic */.Oe)(['string', 'list'], 'string', (program, args, input, call) => exec(new Map(), program, args, input, call)),
    envExec: (0,signature/* variadic */.Oe)(['dict', 'string', 'list'], 'string', exec),
    readFile: (0,signature.fn)(['string'], readFile),
    isFile: (0,signature.fn)(['string'], (path, call) => call.io().kindOfPath(path) === 'file'),
    isDir: (0,signature.fn)(['string'], (path, call) => call.io().kindOfPath(path) === 'directory'),
    readDir: (0,signature.fn)(['string'], (path, call) => {
        const files = sortedDirectory(path, call).filter((entry) => !entry.isDirectory);
        return (0,datum/* nilIfEmpty */.yq)((0,datum/* stringList */.Yn)(files.map((entry) => (0,external_node_path_.join)(path, entry.name))));
    }),
    readDirEntries: (0,signature.fn)(['string'], (path, call) => (0,datum/* typed */.nE)('[]fs.DirEntry', sortedDirectory(path, call).map(entryStruct))),
    requiredEnv: (0,signature.fn)(['string'], (name, call) => {
        const value = call.io().variable(name, true);
        if (!value)
            throw new user_error/* UserError */.yo(`required env var \`${name}\` is not set`);
        return value;
    }),
    fetchSecretValue: (0,signature.fn)(['string'], (text, call) => call.io().fetchSecretValue(text)),
    expandSecretRefs: (0,signature.fn)(['dict'], (values, call) => call.io().expandSecretRefs((0,convert.toValue)(values))),
};

;// CONCATENATED MODULE: ./lib/lang/template/functions/helmfile.js










/** The text may be a decrypted secret, so an error gives the line but does not quote it. */
function fromYaml(text, call) {
    const file = { path: 'the text given to fromYaml', text, secret: true };
    try {
        return (0,parse/* parseYaml */.hN)((0,source/* sourceOf */.vz)(file), call.dialect, { keys: 'refuse' });
    }
    catch (error) {
        if (!(error instanceof user_error/* UserError */.yo && error.origin))
            throw error;
        throw new user_error/* UserError */.yo(`${error.message} (line ${(0,source/* positionOf */.df)(error.origin).line} of its text)`, { hint: error.hint });
    }
}
/** All of Sprig, and Helmfile's own functions. */
const helmfileFunctions = {
    ...sprig_all.sprigFunctions,
    ...keyPathFunctions,
    ...outsideFunctions,
    sprigGet: dicts/* sprigGet */.sx,
    required: (0,signature.fn)(['string', 'any'], (message, value) => {
        if (value === null || value === '')
            throw new user_error/* UserError */.yo(message);
        return value;
    }),
    toYaml: (0,signature.fn)(['any'], (value, call) => (0,emit/* toYaml */.f)((0,convert.toValue)(value), call.dialect)),
    fromYaml: (0,signature.fn)(['string'], fromYaml),
    include: (0,signature.fn)(['string', 'any'], (name, data, call) => call.include(name, data)),
    tpl: (0,signature.fn)(['string', 'any'], (text, data, call) => call.render(text, data)),
};


/***/ })

};
//# sourceMappingURL=lang-template-functions-key-paths.6383.js.map
