/** The cache's toolkit leaves requests open after a fault, which would hold the step for minutes. */
export function endStep(exitCode: number): void {
  process.stdout.write('', () => process.exit(exitCode))
}
