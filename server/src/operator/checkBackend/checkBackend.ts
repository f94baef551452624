import { siteSettingsOf } from '../../apps/registry/adoptBackendApp.ts'
import { loadConnector } from '../../backend/connectors/loadConnector.ts'
import { BackendFault } from '../../backend/link/BackendFault.ts'
import type { Conversation } from '../../backend/link/converse.ts'
import { textsIn } from '../../backend/link/secrets.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { SetupError } from '../../platform/settings/SetupError.ts'
import { createSteps, type Finding, type Trial } from './createSteps.ts'

export type CheckedStep = Finding & { step: string }

/** A token that a connector has failed to pick out of a reply is still a secret. */
const LIKE_A_TOKEN = /[\w.+=-]{40,}/g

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
  const steps = createSteps(settings, connector, conversation, { ...trial, password })
  const hidden = new Set([password, encodeURIComponent(password), JSON.stringify(password)])

  function failure(error: unknown): Finding {
    const cause = causeOf(error).replace(LIKE_A_TOKEN, '***')
    const detail = [...hidden].reduce((text, secret) => text.replaceAll(secret, '***'), cause)
    return { outcome: 'failed', detail }
  }

  try {
    for (const [step, run] of Object.entries(steps)) {
      const finding = await run()
        .finally(() => textsIn(conversation.secrets).forEach((secret) => hidden.add(secret)))
        .catch(failure)
      yield { step, ...finding }
      if (finding.outcome === 'failed') return
    }
  } finally {
    // The failure before it is the one to report.
    if (conversation.secrets.credential) await steps['sign out']().catch(() => {})
  }
}

function causeOf(error: unknown): string {
  if (error instanceof BackendFault) return error.detail
  return error instanceof Error ? error.message : String(error)
}
