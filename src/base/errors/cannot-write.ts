import { codeOf, messageOf, UserError } from './user-error.ts'

/** The faults that only a write meets. */
const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EROFS: 'the file system is read-only',
}

export function writeFault(error: unknown): string | undefined {
  return REASONS[codeOf(error) ?? '']
}

/** Names the file, which Node's own error for a failed write does not. Any other error passes unchanged. */
export function cannotWrite(path: string, cause: unknown, hint?: string): unknown {
  const code = codeOf(cause)
  if (!code || !/^E[A-Z]+$/.test(code)) return cause
  return new UserError(`cannot write ${path}: ${writeFault(cause) ?? messageOf(cause)}`, { cause, hint })
}

/** Does `work`, whose failure is one to write `path`. */
export function writing<T>(path: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw cannotWrite(path, error)
  }
}
