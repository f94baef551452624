import type { Session } from '@portico/shared/contract'
import type { SessionNews } from './eventStream.ts'

/** Whether reading the session again would tell nothing new. A revision can also go back. */
export function isCurrent(session: Session | undefined, news: SessionNews): boolean {
  if (!session) return false
  const { revision, since = revision, backend } = news
  const isInRange = since <= session.revision && session.revision <= revision
  return isInRange && backend === session.backend?.digest
}
