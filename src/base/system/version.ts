/** The same as in package.json, which the bundle cannot read; a test keeps them equal. */
export const VERSION = '1.0.0'
