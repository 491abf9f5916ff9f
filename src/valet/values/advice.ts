/** The hint for a value that is missing. */
export function howToGive(key: string): string {
  return `give it with -v ${key}=VALUE, or under values`
}
