/** What a diff shows for a part of a manifest that differs from one render to the next. */
export const GENERATED = '<generated>'
