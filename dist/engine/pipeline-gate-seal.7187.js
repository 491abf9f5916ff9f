export const id = 7187;
export const ids = [7187];
export const modules = {

/***/ 37187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CT: () => (/* binding */ ALL_UNSET),
/* harmony export */   Wk: () => (/* binding */ allowingDeclared),
/* harmony export */   f9: () => (/* binding */ ANY_CONTEXT),
/* harmony export */   jp: () => (/* binding */ isSealedChange),
/* harmony export */   nm: () => (/* binding */ INPUT_KINDS),
/* harmony export */   sA: () => (/* binding */ isHandledAnew),
/* harmony export */   uM: () => (/* binding */ UNDECLARED),
/* harmony export */   un: () => (/* binding */ NOT_REVIEWED),
/* harmony export */   z3: () => (/* binding */ SEALED_ACTIONS)
/* harmony export */ });
/**
 * The gate makes sure that a deploy carries out only what was reviewed. Start reading here.
 *
 * A review seals its plan: for each release it writes down the action and a digest of the inputs, which are the chart,
 * values, flags, hooks and post-renderer. The deploy seals its own plan in the same way and compares the two before it
 * changes anything. Inputs are compared and not manifests, because a review may have neither the cluster nor the keys.
 *
 * For example, a review seals `web/shop: upgrade, 3fa1…`. Someone then edits a values file, so the deploy gets
 * `web/shop: upgrade, 90c7…`, and stops with "it differs in its values".
 *
 * A seal is published, in a comment or an output, so no digest in it may depend on the plain text of a known secret: a
 * short one could be guessed from it. A secret counts by its ciphertext, its reference or its variable's name. So the
 * gate does not notice a value that changes behind a reference or a variable. A seal is not signed, and is only as
 * trustworthy as the place that it was read from.
 *
 * - `sealer.ts` makes a seal, from `public-view.ts`, `public-inputs.ts`, `input-digests.ts` and `project-files.ts`.
 *   `by-name.ts` adds what a variable's name would hide, and `named-inputs.ts` the names that a refusal gives.
 * - `handling.ts` finds changed hooks, scripts and settings, and `shown.ts` shows them and checks that they were shown.
 * - `circumstances.ts` tells a rotated secret, another helm and a second attempt from a change.
 * - `format.ts` writes and reads it.
 * - `differences.ts` checks a deploy against one seal.
 * - `merged-reviews.ts`, with `past-inputs.ts`, checks it against the reviews of all merges since the last deploy.
 *
 * Two tables outside this folder matter: `helmfile/modes.ts` says what an evaluation may do, and
 * `release/fingerprint.ts` says which helm settings count.
 */
/** The key in `behind` for a release without any of the variables that count by their names. */
const ALL_UNSET = '*';
const SEALED_ACTIONS = ['install', 'upgrade', 'uninstall', 'none'];
/** The kinds of input that a refusal tells apart. */
const INPUT_KINDS = ['chart', 'values', 'flags', 'hooks', 'post-renderer'];
/** Sealed in place of the kube context when the command line chose it, since its name differs between kubeconfigs. */
const ANY_CONTEXT = '*';
/** The `unsealableReason` of a release whose changes the review could not show. Seals hold this text. */
const NOT_REVIEWED = 'it was not reviewed';
/** The `inputs` of a release that the helmfile no longer declares. Seals hold this text. */
const UNDECLARED = 'undeclared';
function isSealedChange({ action }) {
    return action !== 'none';
}
/** Whether a review against the base showed another hook, script or setting for the release. */
function isHandledAnew({ name, deployed, unsealableReason }, { shown = [] }) {
    return !deployed && !unsealableReason && shown.some(({ release }) => release.split('/').at(-1) === name);
}
/**
 * A review's seal, in which each release that a declared variable reaches may be upgraded. The review saw one value of
 * that variable, and the deploy may have another.
 */
function allowingDeclared(seal) {
    const mayChange = (release) => !isSealedChange(release) && release.unreviewedEnv !== undefined;
    return { ...seal, releases: seal.releases.map((one) => (mayChange(one) ? { ...one, action: 'upgrade' } : one)) };
}


/***/ })

};
//# sourceMappingURL=pipeline-gate-seal.7187.js.map
