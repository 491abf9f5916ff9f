export const id = 915;
export const ids = [915];
export const modules = {

/***/ 90915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   evaluateWithGuesses: () => (/* binding */ evaluateWithGuesses)
/* harmony export */ });
/* harmony import */ var _base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69036);
/* harmony import */ var _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18553);
/* harmony import */ var _guesses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13793);



const GUESSED_TYPES = ['text', 'true', 'number', 'list', 'map'];
const TRAVERSAL = /\bhv((?:\.[\p{L}_][\p{L}\p{N}_-]*|\["[^"\\$%]*"\])+)/gu;
const MAX_TRIALS = 5000;
/**
 * Evaluates HCL files that may refer to values (`hv.…`) of a file that a review could not decrypt. It guesses those
 * values as `guesses.ts` does for templates.
 */
function evaluateWithGuesses(files, guessers, evaluate) {
    let trials = 0;
    const run = (guesses) => {
        trials++;
        // Guesses come before the files, so that a real definition overrides them, and a longer path a shorter one.
        const ordered = guesses.toSorted((a, b) => a.path.length - b.path.length);
        try {
            return evaluate([...ordered.map((guess) => definitionOf(guess, guessers)), ...files]);
        }
        catch (error) {
            if (error instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo)
                return error;
            throw error;
        }
    };
    let guesses = [];
    let outcome = run(guesses);
    const seen = new Set();
    while (outcome instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo) {
        const failure = outcome;
        seen.add(signatureOf(failure));
        for (const variant of variantsOf(guesses, failure)) {
            const next = trials < MAX_TRIALS ? run(variant) : failure;
            const isReshaped = variant.length === guesses.length;
            if (next instanceof _base_errors_user_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo && (seen.has(signatureOf(next)) || (isReshaped && isBefore(next, failure))))
                continue;
            [guesses, outcome] = [variant, next];
            break;
        }
        if (outcome === failure)
            throw failure;
    }
    for (const { path } of guesses)
        (0,_guesses_js__WEBPACK_IMPORTED_MODULE_1__/* .noteGuess */ .SR)(path, guessers);
    return outcome;
}
/** What to try next: for each `hv.…` on the failing line, a new guess or another type for the existing one. */
function variantsOf(guesses, { origin }) {
    if (!origin)
        return [];
    const { lineText, column } = (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__/* .positionOf */ .df)(origin);
    const distanceOf = ({ index }) => Math.abs(index - column);
    const nearestFirst = [...lineText.matchAll(TRAVERSAL)].sort((a, b) => distanceOf(a) - distanceOf(b));
    const paths = nearestFirst.map(([, steps = '']) => [...steps.matchAll(/\.([^.[]+)|\["([^"]*)"\]/g)].map(([, name, quoted]) => name ?? quoted ?? ''));
    return paths.flatMap((path) => {
        const earlier = guesses.find((guess) => String(guess.path) === String(path));
        const others = guesses.filter((guess) => guess !== earlier);
        return GUESSED_TYPES.slice(earlier ? GUESSED_TYPES.indexOf(earlier.shape) + 1 : 0).map((shape) => [
            ...others,
            { path, shape },
        ]);
    });
}
function definitionOf({ path, shape }, guessers) {
    const text = JSON.stringify((0,_guesses_js__WEBPACK_IMPORTED_MODULE_1__/* .textFor */ .bT)(path, guessers));
    const value = { text, true: 'true', number: '1', list: `[${text}]`, map: '{}' }[shape];
    const nested = path.slice(1).reduceRight((inner, key) => `{ ${JSON.stringify(key)} = ${inner} }`, value);
    return (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz)({ path: 'a placeholder', text: `values {\n  ${path[0]} = ${nested}\n}\n` });
}
/** Whether the first error is no further along the same line than the second. A line is evaluated from the left. */
function isBefore({ origin: one }, { origin: other }) {
    if (!one || !other || one.file.path !== other.file.path)
        return false;
    return one.offset <= other.offset && (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__/* .positionOf */ .df)(one).line === (0,_base_errors_source_js__WEBPACK_IMPORTED_MODULE_2__/* .positionOf */ .df)(other).line;
}
function signatureOf({ origin, message }) {
    return [origin?.file.path, origin?.offset, message].join('\0');
}


/***/ })

};
//# sourceMappingURL=pipeline-helmfile-lazy-secrets-guess-hcl.915.js.map
