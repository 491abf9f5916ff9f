export const id = 8625;
export const ids = [8625];
export const modules = {

/***/ 88625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ rollBack),
/* harmony export */   undoStep: () => (/* binding */ undoStep),
/* harmony export */   y: () => (/* binding */ recordLeaving)
/* harmony export */ });
/* harmony import */ var _clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65471);
/* harmony import */ var _clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82273);
/* harmony import */ var _clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62682);
/* harmony import */ var _clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25896);
/* harmony import */ var _clients_helm_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68157);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24153);
/* harmony import */ var _release_deployed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4436);
/* harmony import */ var _release_helm_calls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53666);
/* harmony import */ var _release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(19595);
/* harmony import */ var _release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(35139);
/* harmony import */ var _release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(90831);
/* harmony import */ var _labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53469);
/* harmony import */ var _operations_change_release_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90429);
/* harmony import */ var _operations_recover_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(38899);
/* harmony import */ var _operations_tracking_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58287);
/* harmony import */ var _operations_uninstall_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92413);
// Under `--rollback`, a failed run takes back each step that it tried, the last first. A failure can come at any point
// of a step, so the undo does not go by what was planned. It reads the release again, and compares its latest revision
// with the one from before the step. With no new revision there is nothing to undo; a first install is uninstalled;
// anything else is rolled back to the last revision that was deployed.
//
// Example: a run upgrades `db` from revision 4 to 5, installs `mail`, and fails in a `presync` hook of `shop`. `shop`
// has no new revision and is left alone. `mail` is uninstalled. `db` gets revision 6, a copy of 4, and revision 5 is
// labelled as failed, so that no later rollback returns to it.
















/** Returns a release to what it was before the step. Undefined where the step changed nothing that Helm records. */
async function undoStep(step, run) {
    run.handovers.cancel();
    const before = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_6__/* .installedRevision */ .AB)(step.located);
    const now = await (0,_operations_recover_js__WEBPACK_IMPORTED_MODULE_11__/* .relocate */ .sU)(step.located, run);
    const { latest } = now;
    if (!before)
        return undoInstall(step, now, run);
    if (!latest || ((0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__/* .runThatMade */ .CT)(latest) === run.id && latest.revision <= before.revision)) {
        return { undone: false, detail: 'its history went when it was uninstalled' };
    }
    const wasRemoved = step.plan.action === 'uninstall' && latest.status !== before.status;
    if (latest.revision === before.revision && !wasRemoved)
        return undefined;
    const target = before.status === 'deployed' ? before : before.lastDeployed;
    if (!target)
        return { undone: false, detail: 'no earlier revision was ever deployed' };
    const back = `rolled back to revision ${target.revision}`;
    if (await isRollbackTo(latest, target))
        return { undone: true, detail: `${back} by helm` };
    run.services.runtime.log.info(`${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseTitle */ .KU)(step.plan)}: rolling back to revision ${target.revision}`);
    await rollBack(now, target, run, before.revision);
    if (wasRemoved)
        return { undone: true, detail: `${back}, without the data of any volume that was deleted` };
    // So that no later rollback comes back to it.
    await (0,_labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__/* .labelRevision */ .Y)(now, latest.revision, (0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_15__/* .rolloutLabel */ .EN)(latest.revision, 'failed'), run);
    return { undone: true, detail: back };
}
async function isRollbackTo(latest, target) {
    return latest.status === 'deployed' && (await latest.content()).description === `Rollback to ${target.revision}`;
}
/**
 * Makes a new revision out of an earlier one, and follows its rollout as it would an upgrade's. It deletes only objects
 * that were created by a revision later than `after`.
 */
async function rollBack(located, target, run, after = target.revision) {
    const { helm, settings } = located;
    const revision = (located.latest?.revision ?? 0) + 1;
    // Helm 4 refuses to take back a field that somebody has set since, unless it is forced, as Helm 3 always is.
    const asked = (0,_clients_helm_extra_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .lastValue */ .ku)(settings.args, '--server-side') ?? 'auto';
    const isOnServer = asked === 'auto' ? (await target.content()).applyMethod === 'ssa' : asked !== 'false';
    // With a limit on the history, a rollback that fails could drop its own target. The next upgrade trims it.
    const own = { ...settings, forceConflicts: helm.version.major === 4 && isOnServer, historyMax: 0 };
    const { args, call } = (0,_release_helm_calls_js__WEBPACK_IMPORTED_MODULE_7__/* .releaseInvocation */ .yI)(located, (0,_clients_helm_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .rollbackArguments */ .bU)(own, target.revision, helm.version));
    const runHelm = (signal) => (0,_operations_change_release_js__WEBPACK_IMPORTED_MODULE_10__/* .changeRelease */ .C)(located, { args, call: { ...call, signal } }, { verb: 'rollback', target, undone: { after } }, run);
    const manifest = async () => (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_6__/* .manifestWithHooks */ .au)(await target.content());
    const tracking = (0,_operations_tracking_js__WEBPACK_IMPORTED_MODULE_12__/* .trackingOf */ .n)(located, run.options);
    await (0,_operations_recover_js__WEBPACK_IMPORTED_MODULE_11__/* .recover */ .lj)(located, run);
    await recordLeaving(located, target, run);
    let state = 'failed';
    try {
        await (tracking ? (0,_operations_tracking_js__WEBPACK_IMPORTED_MODULE_12__/* .whileTracking */ .p)({ located, tracking, verb: 'rollback', manifest, runHelm }, run) : runHelm());
        state = 'ready';
    }
    finally {
        const labels = { ...(0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__/* .runLabel */ .Az)(revision, run), ...(tracking?.role === 'enforce' && (0,_release_labels_rollout_js__WEBPACK_IMPORTED_MODULE_15__/* .rolloutLabel */ .EN)(revision, state)) };
        await (0,_labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__/* .labelRevision */ .Y)(located, revision, labels, run);
    }
}
/** Notes the target on the latest revision, so that the next rollback finds it however this one ends. */
async function recordLeaving(located, target, run) {
    if (!located.latest || (0,_clients_helm_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .isDryRun */ .vG)(located.settings))
        return;
    const { revision } = located.latest;
    await (0,_labelling_label_revision_js__WEBPACK_IMPORTED_MODULE_9__/* .labelRevision */ .Y)(located, revision, (0,_release_labels_deploy_js__WEBPACK_IMPORTED_MODULE_8__/* .leavingLabel */ .B9)(revision, { target: target.revision, run: run.id }), run);
}
async function undoInstall({ plan, located }, now, run) {
    const installed = (0,_release_deployed_js__WEBPACK_IMPORTED_MODULE_6__/* .installedRevision */ .AB)(now);
    if (!installed)
        return undefined;
    const showsItsRun = (0,_clients_cluster_releases_js__WEBPACK_IMPORTED_MODULE_0__/* .canReadReleases */ .Tu)(now.cluster) && (0,_clients_helm_version_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(now.helm.version, 3, 13);
    if (showsItsRun && (0,_release_labels_run_js__WEBPACK_IMPORTED_MODULE_14__/* .runThatMade */ .CT)(installed) !== run.id)
        return { undone: false, detail: 'somebody else installed it' };
    run.services.runtime.log.info(`${(0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseTitle */ .KU)(plan)}: uninstalling again`);
    await (0,_operations_uninstall_js__WEBPACK_IMPORTED_MODULE_13__/* .uninstall */ .J)(now, { command: 'sync', keepHistory: located.latest !== undefined, undone: { after: located.latest?.revision ?? 0 } }, run);
    return { undone: true, detail: 'uninstalled again' };
}


/***/ })

};
//# sourceMappingURL=pipeline-deploy-undo-undo.8625.js.map
