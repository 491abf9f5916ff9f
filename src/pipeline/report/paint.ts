const CODES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36, blue: 94 } as const

export type Color = keyof typeof CODES
export type Paint = (color: Color, text: string) => string

export function painter(isOn: boolean): Paint {
  return (color, text) => (isOn ? `\x1b[${CODES[color]}m${text}\x1b[0m` : text)
}
