import { codeOf, messageOf, UserError } from './user-error.ts'

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'it is not a folder',
  EACCES: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
}

/** Does `work`, and turns the system's refusal into a user's error that names `path`. */
export function reading<T>(path: string, work: () => T): T {
  if (path.includes('\0')) throw new UserError('a path cannot hold a NUL character')
  try {
    return work()
  } catch (cause) {
    const code = codeOf(cause)
    throw code ? new UserError(`cannot read ${path}: ${REASONS[code] ?? messageOf(cause)}`, { cause }) : cause
  }
}
