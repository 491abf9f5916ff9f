// The post step has its own entry file, so that it can never mistake itself for the main step and deploy.
// It only reports and tidies up, which is no reason to fail a job that has deployed.
import { describeError } from '../base/errors/describe.ts'
import { ExitCode } from '../base/errors/user-error.ts'
import { saveCharts } from './chart-cache.ts'
import { endStep } from './end-step.ts'
import { removeKubeconfig } from './kubeconfig.ts'
import { runnerLog } from './runner-log.ts'
import { reportUnfinished } from './unfinished.ts'

const log = runnerLog(process.cwd(), false)
for (const chore of [removeKubeconfig, () => reportUnfinished(process.env, log), () => saveCharts(log)]) {
  try {
    await chore()
  } catch (error) {
    log.warn(describeError(error, process.cwd()))
  }
}
endStep(ExitCode.ok)
