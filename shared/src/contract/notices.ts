import type { LocalText } from '../i18n/text.ts'
import { isAppName } from './manifest.ts'

export const NOTICE_LIMITS = {
  /** Characters in each language. */
  text: 300,
  /** Named in one notice. */
  users: 1000,
  /** For each app. */
  perDay: 10_000,
  days: 30,
  /** The newest unread ones. */
  shown: 100,
  /** Of one count. */
  parts: 5000,
  count: 1_000_000,
  /** With a count, for each app. */
  paths: 50,
  /** That one app's notices and counts name. */
  codes: 100,
}

/** The body of `/api/inbox`. */
export interface Inbox {
  /** The unread ones, newest first. */
  notices: { id: number; app: string; text: LocalText; link: string; sentAt: string }[]
  counts: { path: string; count: number }[]
}

/** `link` as a browser would read it, if it stays among the apps' pages. */
export function portalPathOf(link: string): string | undefined {
  if (!/^\/[a-z]/.test(link)) return undefined
  const { pathname, search, hash } = new URL(link, 'http://portal.invalid')
  return isAppName(pathname.split('/')[1] ?? '') ? pathname + search + hash : undefined
}
