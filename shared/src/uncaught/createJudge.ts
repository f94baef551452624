import { ERROR_LIMITS } from '../contract/index.ts'
import { isHarmless, reasonOf, reportOf } from './readError.ts'
import type { ErrorReport, UncaughtEvent } from './readError.ts'

const REPORTS_PER_MINUTE = { ofOne: 10, inAll: ERROR_LIMITS.perMinute }
const REMEMBERED = 100
/** An error that comes again this long after it was told, with nothing done since, is a timer's. */
const SETTLE_MS = 1500
/** Time for the app's own message to render. */
const RENDER_MS = 100

/** How the usual libraries show a failure. */
const OWN_MESSAGES = `.el-message--error, .el-message--warning:not(.portico-on-top),
  .el-notification :is(.el-icon-error, .el-notification--error), .ant-message-error,
  .ant-notification-notice-error, .n-message--error-type`

interface Outlets {
  report(error: ErrorReport): void
  /** `detail` is empty unless the error has words that are meant for users. */
  tell(detail: string): void
}

export type Judge = (event: UncaughtEvent) => void

let actions = 0

function countAction(event: Event): void {
  if (!('key' in event) || event.key === 'Enter') actions++
}

/** Decides which of one app's uncaught errors its team hears of, and which its user. */
export function createJudge({ report, tell }: Outlets): Judge {
  const told = new Map<string, { actions: number; at: number; isTimers?: boolean }>()
  let sent: { key: string; at: number }[] = []
  for (const type of ['click', 'keydown']) addEventListener(type, countAction, true)

  function mayReport(key: string, at: number): boolean {
    sent = sent.filter((one) => at - one.at < 60_000)
    const { ofOne, inAll } = REPORTS_PER_MINUTE
    const hasRoom = sent.length < inAll && sent.filter((one) => one.key === key).length < ofOne
    if (hasRoom) sent.push({ key, at })
    return hasRoom
  }

  /** Once for each action. All failed calls look alike, so a poll must not silence the next save. */
  function isNews(key: string, at: number, isCall: boolean): boolean {
    const last = told.get(key)
    if (last?.actions === actions) last.isTimers ||= !isCall && at - last.at > SETTLE_MS
    if (last?.actions === actions || last?.isTimers) return false
    if (told.size >= REMEMBERED) told.clear()
    told.set(key, { actions, at })
    return true
  }

  return (event) => {
    const reason = reasonOf(event)
    if (isHarmless(reason)) return
    const error = reportOf(event)
    const [key, at] = [error.message + error.stack, performance.now()]
    if (mayReport(key, at)) report(error)

    const { name, message, isAxiosError } = Object(reason)
    const isCall = name === 'ApiError' || isAxiosError === true
    const isAction = isCall || event.portico || navigator.userActivation?.isActive
    if (!isNews(key, at, isCall) || !isAction || event.portico?.isShown) return
    setTimeout(() => showsFailure() || tell(name === 'ApiError' ? String(message) : ''), RENDER_MS)
  }
}

function showsFailure(): boolean {
  return [...document.querySelectorAll(OWN_MESSAGES)].some((one) => one.getClientRects().length > 0)
}
