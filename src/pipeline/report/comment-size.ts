/** GitHub refuses more than 65,536 characters. This leaves room for a marker, and holds however they are counted. */
export const COMMENT_BYTES = 65_000
