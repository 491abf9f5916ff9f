/** A file as the user wrote it, decoded and with LF line ends. */
export interface SourceFile {
  /** Absolute, or a label such as `--state-values-set` for text that came from no file. */
  readonly path: string
  readonly text: string
  /** Decrypted text: an error may name its line, but never quote it. */
  readonly secret?: boolean
}

/** A place in a file that the user wrote. Lines are counted only when somebody asks. */
export interface Origin {
  readonly file: SourceFile
  readonly offset: number
}

/** Text that knows where each of its characters came from, even after a template produced it. */
export interface Source {
  readonly text: string
  originAt(offset: number): Origin
}

export interface Position {
  /** From 1. */
  readonly line: number
  /** From 1. */
  readonly column: number
  readonly lineText: string
}

export function sourceOf(file: SourceFile): Source {
  return { text: file.text, originAt: (offset) => ({ file, offset }) }
}

export function sliceSource(source: Source, start: number, end?: number): Source {
  return { text: source.text.slice(start, end), originAt: (offset) => source.originAt(start + offset) }
}

/** Text with no layout of its own, such as a decoded YAML scalar: every character points at `origin`. */
export function sourceAt(text: string, origin: Origin): Source {
  return { text, originAt: () => origin }
}

export function positionOf({ file, offset }: Origin): Position {
  const before = file.text.slice(0, offset)
  const lineStart = before.lastIndexOf('\n') + 1
  const lineEnd = file.text.indexOf('\n', lineStart)
  return {
    line: before.split('\n').length,
    column: before.length - lineStart + 1,
    lineText: file.text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd),
  }
}
