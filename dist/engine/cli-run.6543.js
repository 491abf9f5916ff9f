export const id = 6543;
export const ids = [6543];
export const modules = {

/***/ 75685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ withoutControls)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Somebody else's text, such as a pod's log, must not move the cursor, colour the terminal or retitle the window. */
function withoutControls(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(/[^\P{Cc}\n\t]/gu, '');
}


/***/ }),

/***/ 46543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./lib/base/errors/user-error.js
var user_error = __webpack_require__(18553);
// EXTERNAL MODULE: ./lib/base/system/interrupt.js
var interrupt = __webpack_require__(42864);
// EXTERNAL MODULE: ./lib/pipeline/deploy/result.js
var deploy_result = __webpack_require__(20563);
// EXTERNAL MODULE: ./lib/secrets/redact/redactor.js + 1 modules
var redact_redactor = __webpack_require__(76832);
// EXTERNAL MODULE: ./lib/secrets/redact/safe-messages.js
var safe_messages = __webpack_require__(91791);
// EXTERNAL MODULE: ./lib/cli/command-line/help.js
var help = __webpack_require__(43214);
// EXTERNAL MODULE: ./lib/cli/command-line/parse.js
var parse = __webpack_require__(59070);
;// CONCATENATED MODULE: ./lib/cli/prompts.js

/** Waits for Enter. One reader serves the whole run, so that lines which arrive together are not lost. */
function pauses(signal) {
    let reader;
    let lines;
    return {
        async wait() {
            reader ??= (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 80481, 19))).createInterface({ input: process.stdin, signal });
            lines ??= reader[Symbol.asyncIterator]();
            process.stderr.write('Press Enter to go on: ');
            const { done } = await lines.next();
            if (done || !process.stdin.isTTY)
                process.stderr.write('\n');
            signal.throwIfAborted();
            if (done)
                throw new user_error/* UserError */.yo('the input ended while --step was waiting for Enter');
        },
        close: () => reader?.close(),
    };
}
/** The end of the input is an error: in a script, a silent no would pass for a deploy that worked. */
async function prompts_confirm(question, signal) {
    const { createInterface } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 80481, 19));
    const lines = createInterface({ input: process.stdin, signal });
    process.stderr.write(`${question} [y/n]: `);
    for await (const line of lines) {
        if (/^(y|yes|n|no)$/i.test(line.trim()))
            return /^y/i.test(line.trim());
        process.stderr.write('Please answer y or n: ');
    }
    process.stderr.write('\n');
    signal.throwIfAborted();
    throw new user_error/* UserError */.yo('the input ended before an answer, so nothing was changed', {
        hint: 'leave out -i and HELMFILE_INTERACTIVE where nobody can answer',
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/base/errors/cannot-write.js
var cannot_write = __webpack_require__(88936);
;// CONCATENATED MODULE: ./lib/cli/standard-output.js


/** Where results go. A failed write does not end a deploy half way, but the run must not pass for whole. */
class StandardOutput {
    #fault;
    write(text) {
        if (this.#fault)
            return;
        try {
            // On a file, Node's own stream drops without a word what the disk has no room for.
            if (isFile())
                (0,external_node_fs_.writeFileSync)(process.stdout.fd, text);
            else
                process.stdout.write(text);
        }
        catch (error) {
            this.#fault = (0,cannot_write/* cannotWrite */.zz)('to standard output', error);
        }
    }
    requireWhole() {
        if (this.#fault)
            throw this.#fault;
    }
}
function isFile() {
    const stats = (0,external_node_fs_.fstatSync)(process.stdout.fd);
    return stats.isFile() || (stats.isCharacterDevice() && !process.stdout.isTTY);
}

// EXTERNAL MODULE: ./lib/base/errors/describe.js + 1 modules
var describe = __webpack_require__(8876);
// EXTERNAL MODULE: ./lib/base/system/controls.js
var controls = __webpack_require__(75685);
// EXTERNAL MODULE: ./lib/cli/command-line/global-flags.js
var global_flags = __webpack_require__(87520);
;// CONCATENATED MODULE: ./lib/cli/terminal-log.js



const PREFIXES = { debug: ['debug: ', 2], info: ['', 0], warn: ['warning: ', 33], error: ['error: ', 31] };
/** Logs to standard error. On a terminal, the progress lines stay below whatever else is logged. */
function terminalLog(stream, { level, color, cwd }) {
    const shows = (of) => global_flags/* LOG_LEVELS */.p.indexOf(of) >= global_flags/* LOG_LEVELS */.p.indexOf(level);
    let progress = [];
    const redraw = (above, lines) => {
        const erase = progress.length > 0 ? `\x1b[${progress.length}F\x1b[J` : '';
        progress = lines;
        stream.write(`${erase}${above}${lines.map((line) => `${line}\n`).join('')}`);
    };
    const logger = (of) => (message, origin) => {
        if (!shows(of))
            return;
        const [prefix, code] = PREFIXES[of];
        const place = origin ? `${(0,describe/* describeOrigin */.uN)(origin, cwd)}: ` : '';
        redraw(`${color && prefix ? `\x1b[${code}m${prefix}\x1b[0m` : prefix}${place}${(0,controls/* withoutControls */.D)(message)}\n`, progress);
    };
    return {
        debug: logger('debug'),
        info: logger('info'),
        warn: logger('warn'),
        error: logger('error'),
        live(lines) {
            if (!stream.isTTY || !shows('info'))
                return;
            // A line that wraps, or a block taller than the screen, could not be erased again.
            const fitting = lines.slice(0, (stream.rows || 24) - 2);
            redraw('', fitting.map((line) => (0,controls/* withoutControls */.D)(line)
                .replaceAll('\n', ' ')
                .slice(0, (stream.columns || 80) - 1)));
        },
    };
}

;// CONCATENATED MODULE: ./lib/cli/run.js













/** Runs `hf` with these arguments in this process, and gives the exit code. */
async function runCli(args) {
    // A reader that has seen enough, such as `head`, must not end a deploy half way.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => { });
    const redactor = new redact_redactor/* Redactor */.p();
    let log = logFor({});
    try {
        const [first, ...rest] = args[0] === '--as-helmfile' ? args.slice(1) : args;
        if (first === 'help')
            return print((0,help/* helpText */.B)((0,parse/* commandNamed */.v)(rest)));
        const commandLine = (0,parse/* parseCommandLine */.D)(args, process.env);
        log = logFor(commandLine.globals);
        const output = new StandardOutput();
        const exitCode = await runCommand(commandLine, log, redactor, output);
        output.requireWhole();
        return exitCode;
    }
    catch (error) {
        log.error((0,safe_messages/* describeSafely */.s4)(error, process.cwd(), redactor));
        return error instanceof user_error/* UserError */.yo ? error.exitCode : user_error/* ExitCode */.yU.failed;
    }
}
async function runCommand({ command, globals, options, operands }, log, redactor, output) {
    if (globals.version)
        return print((await __webpack_require__.e(/* import() */ 4016).then(__webpack_require__.bind(__webpack_require__, 24016))).versionLine(globals.asHelmfile));
    if (!command || globals.help)
        return print((0,help/* helpText */.B)(command));
    const { openSession } = await Promise.all(/* import() */[__webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7128), __webpack_require__.e(9844), __webpack_require__.e(388)]).then(__webpack_require__.bind(__webpack_require__, 34471));
    const standardInput = globals.file === '-' ? await (0,consumers_.text)(process.stdin) : undefined;
    const interruption = (0,interrupt/* onInterrupt */.n)(log);
    const enter = pauses(interruption.signal);
    const session = openSession({ ...globals, standardInput }, {
        cwd: process.cwd(),
        env: process.env,
        log,
        redactor,
        signal: interruption.signal,
        color: usesColor(globals, process.stdout),
        isTerminal: process.stderr.isTTY === true,
        audience: 'terminal',
        write: (result) => output.write(result),
        confirm: globals.interactive ? (question) => prompts_confirm(question, interruption.signal) : undefined,
        pause: enter.wait,
        prompt: (0,external_node_tty_.isatty)(0) ? (words) => void process.stderr.write(redactor.redactMessage(words)) : undefined,
    });
    process.on('exit', () => session.runtime.scratch.remove());
    try {
        return (await command.run(options, session, operands)).exitCode ?? user_error/* ExitCode */.yU.ok;
    }
    catch (thrown) {
        const { error, result } = (0,deploy_result/* unwrapFailure */.g)(thrown);
        const received = interruption.received();
        if (!received) {
            const { withChoices } = await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(3136), __webpack_require__.e(5231), __webpack_require__.e(5755), __webpack_require__.e(2847), __webpack_require__.e(6378), __webpack_require__.e(7475), __webpack_require__.e(7128), __webpack_require__.e(315), __webpack_require__.e(2594), __webpack_require__.e(3981), __webpack_require__.e(8810), __webpack_require__.e(8570)]).then(__webpack_require__.bind(__webpack_require__, 12534));
            throw await withChoices({ error, result }, session, { file: '-f', environment: '-e' });
        }
        if (error !== interruption.signal.reason)
            log.error((0,safe_messages/* describeSafely */.s4)(error, process.cwd(), redactor));
        return 128 + external_node_os_.constants.signals[received];
    }
    finally {
        log.live([]);
        enter.close();
        await session.close();
    }
}
function print(output) {
    process.stdout.write(output);
    return user_error/* ExitCode */.yU.ok;
}
function logFor(globals) {
    const level = globals.debug ? 'debug' : globals.quiet ? 'warn' : (globals.logLevel || 'info');
    return terminalLog(process.stderr, { level, color: usesColor(globals, process.stderr), cwd: process.cwd() });
}
function usesColor({ color, noColor }, stream) {
    return color ?? (!noColor && !process.env.NO_COLOR && stream.isTTY === true && process.env.TERM !== 'dumb');
}


/***/ })

};
//# sourceMappingURL=cli-run.6543.js.map
