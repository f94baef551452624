import { say } from '../../i18n/index.ts'
import { Refusal } from './Refusal.ts'

const PAGE_SIZE = 20
const MAX_PAGE_SIZE = 200
const MAX_PAGE = 1_000_000_000

/** Reads the URL itself, as a route's schema may have dropped what it does not name. */
export function pagingOf(url: string): { limit: number; offset: number } {
  const query = new URLSearchParams(/\?.*/.exec(url)?.[0])

  function read(name: string, usual: number, most: number): number {
    const value = query.has(name) ? Number(query.getAll(name).join()) : usual
    if (Number.isInteger(value) && value >= 1 && value <= most) return value
    const text = say(
      `${name} must be a whole number from 1 to ${most}.`,
      `${name} 必须是 1 到 ${most} 之间的整数。`,
    )
    throw new Refusal(400, text, name)
  }

  const limit = read('pageSize', PAGE_SIZE, MAX_PAGE_SIZE)
  return { limit, offset: (read('page', 1, MAX_PAGE) - 1) * limit }
}
