import { siteSettingsOf } from '../../apps/registry/adoptBackendApp.ts'
import { loadConnector } from '../../backend/connectors/loadConnector.ts'
import { BackendFault } from '../../backend/link/BackendFault.ts'
import type { Conversation } from '../../backend/link/converse.ts'
import { textsIn } from '../../backend/link/secrets.ts'
import { nameOf } from '../../backend/link/send.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { SetupError } from '../../platform/settings/SetupError.ts'
import { createSteps, Refused, type Finding, type Trial } from './createSteps.ts'
import { outlineOf } from './outlineOf.ts'
import type { Exchange } from './watchCalls.ts'

export type CheckedStep = Finding & { step: string }

/** A token that a connector has failed to pick out of a reply is still a secret. */
const LIKE_A_TOKEN = /[\w.+=-]{40,}/g

/** The steps in which the connector first meets the back end. */
const FIRST = ['captcha', 'sign in']
const MISMATCH =
  'Check that PORTICO_BACKEND_URL is where its API begins, and that the connector is for this back end.'

/** Tries the connector on the running back end, up to the first step that fails. It opens no database. */
export async function* checkBackend(
  { backend: settings }: Settings,
  { askPassword, ...trial }: Omit<Trial, 'password'> & { askPassword(): Promise<string> },
): AsyncGenerator<CheckedStep> {
  if (!settings) {
    throw new SetupError('Set PORTICO_BACKEND, PORTICO_BACKEND_URL and PORTICO_BACKEND_APP.')
  }
  let connector
  try {
    connector = await loadConnector(settings.connector)
    siteSettingsOf(connector)
  } catch (error) {
    return yield { step: 'load', outcome: 'failed', detail: causeOf(error) }
  }
  const { origin, pathname } = new URL(settings.url)
  yield { step: 'load', outcome: 'ok', detail: `${settings.connector}, for ${origin}${pathname}` }

  const password = await askPassword()
  const conversation: Conversation = { address: '127.0.0.1', secrets: { cookies: {} } }
  const exchanges: Exchange[] = []
  const steps = createSteps(settings, connector, conversation, exchanges, { ...trial, password })
  const hidden = new Set([password, encodeURIComponent(password), JSON.stringify(password)])

  try {
    for (const [step, run] of Object.entries(steps)) {
      exchanges.length = 0
      const finding = await run()
        .finally(() => textsIn(conversation.secrets).forEach((secret) => hidden.add(secret)))
        .catch((error: unknown): Finding => {
          const cause = explain(error, step, exchanges.at(-1)).replace(LIKE_A_TOKEN, '***')
          const detail = [...hidden].reduce((text, secret) => text.replaceAll(secret, '***'), cause)
          return { outcome: 'failed', detail }
        })
      yield { step, ...finding }
      if (finding.outcome === 'failed') return
    }
  } finally {
    // The failure before it is the one to report.
    if (conversation.secrets.credential) await steps['sign out']().catch(() => {})
  }
}

/** The cause, and what the back end sent if the connector could not use that. */
function explain(error: unknown, step: string, last: Exchange | undefined): string {
  const lines = [causeOf(error).trim()]
  const status = last?.reply.status
  const isMisread = error instanceof BackendFault && error.kind === 'broken'
  const isAstray = error instanceof Refused && (status === 404 || status === 405)
  if (last && (isMisread || isAstray)) {
    lines.push(`The last reply, ${status} to ${nameOf(last)}, was ${outlineOf(last.reply)}.`)
  }
  if (FIRST.includes(step) && (error instanceof BackendFault || isAstray)) lines.push(MISMATCH)
  return lines.join('\n')
}

function causeOf(error: unknown): string {
  if (error instanceof BackendFault) return error.detail
  return error instanceof Error ? error.message : String(error)
}
