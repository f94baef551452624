/** A subset of a Content-Security-Policy's host sources, so a pattern can go into one as it is. */
export const ORIGIN_PATTERN =
  /^(https?):\/\/(\*|(?:\*\.)?[a-z\d-]+(?:\.[a-z\d-]+)*|\[[\da-f:]+\])(?::(\d+|\*))?$/

/** The items of a setting that lists origins. */
export function splitOrigins(text: string): string[] {
  return (text.toLowerCase().match(/[^\s,]+/g) ?? []).map((origin) => origin.replace(/\/$/, ''))
}

export function notAnOrigin(text: unknown): string {
  return `“${text}” is not an origin such as https://*.example.com or http://localhost:*.`
}
