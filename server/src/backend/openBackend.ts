import type { FastifyRequest } from 'fastify'
import type { Database } from '../platform/database/tables.ts'
import type { Seals } from '../platform/secrets/openSeals.ts'
import type { Settings } from '../platform/settings/readSettings.ts'
import type { Conversation, Preset } from './link/converse.ts'
import { createLink, type Link } from './link/createLink.ts'
import type { Secrets } from './link/secrets.ts'
import { openVault, type Vault } from './openVault.ts'

declare module '../platform/http/Routes.ts' {
  interface Services {
    backend: Backend | undefined
  }
}

/** The company's own back end. */
export interface Backend {
  link: Link
  vault: Vault
}

export function openBackend(
  db: Database,
  seals: Seals,
  settings: Settings,
  connector: Preset | undefined,
): Backend | undefined {
  if (!settings.backend || !connector) return undefined
  const link = createLink({ settings: settings.backend, connector })
  return { link, vault: openVault(db, seals, settings) }
}

export function conversationFor({ ip, headers }: FastifyRequest, secrets: Secrets): Conversation {
  return { address: ip, agent: headers['user-agent'], secrets }
}
