/** How the session shows that a user holds every code. No node can carry it. */
export const ALL_CODES = '*:*:*'

/** The key of the built-in role that holds everything. */
export const ADMIN_ROLE = 'admin'

const CODE = /^[A-Za-z][\w-]*(:[A-Za-z0-9][\w.-]*)+$/
const ROLE_KEY = /^[A-Za-z][\w-]{0,63}$/

/** Whether `value` has the form `owner:resource:action`, with two parts or more. */
export function isCode(value: unknown): value is string {
  return typeof value === 'string' && value.length <= 128 && CODE.test(value)
}

export function isRoleKey(value: unknown): value is string {
  return typeof value === 'string' && ROLE_KEY.test(value)
}

/** A code or a role of the company's back end, which spells them as it likes. */
export function isBackendName(value: unknown): value is string {
  return typeof value === 'string' && /^\P{Cc}{1,200}$/u.test(value)
}

/** The first segment of a code, which says which app owns it. */
export function prefixOf(code: string): string {
  return code.slice(0, code.indexOf(':'))
}

export function holdsCode(held: ReadonlySet<string>, code: string): boolean {
  return held.has(code) || held.has(ALL_CODES)
}
