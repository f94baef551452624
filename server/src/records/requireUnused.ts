import { Refusal } from '../http/Refusal.ts'

const MAX_NAMED = 5

/** Refuses to delete something that is in use, and says by what. */
export function requireUnused(name: string, uses: readonly string[]): void {
  if (uses.length === 0) return
  const more = uses.length > MAX_NAMED ? ` and ${uses.length - MAX_NAMED} more` : ''
  throw new Refusal(409, `${name} is still used by ${uses.slice(0, MAX_NAMED).join(', ')}${more}.`)
}

/** Uses that are counted, not named: none, `['1 user']` or `['2 users']`. */
export function counted(count: number, noun: string): string[] {
  return count === 0 ? [] : [`${count} ${noun}${count === 1 ? '' : 's'}`]
}
