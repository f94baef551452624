import { REPORTS_PATH, type SessionApp } from '@portico/shared/contract'
import type { ErrorReport } from '@portico/shared/uncaught'

export function post(url: string, body: string): Promise<Response> {
  const headers = { 'content-type': 'application/json' }
  return fetch(url, { method: 'POST', headers, body, keepalive: true })
}

/** With no `error`, it counts an open. One that is lost is not sent again, or it might count twice. */
export function sendReport({ name, version }: SessionApp, error?: ErrorReport): void {
  post(REPORTS_PATH + name, JSON.stringify({ version, error })).catch(() => {})
}
