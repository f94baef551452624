import type { SiteSettings } from '@portico/shared/contract'
import type { FastifyRequest } from 'fastify'
import type { Actor } from '../access/actors/admit.ts'
import { conversationFor } from './openBackend.ts'
import { findLink, nameAtBackend } from './users.ts'

/** What makes an old front end take `user` for signed in. */
export async function siteStorageFor(
  request: FastifyRequest,
  { id: user, username, name, backend: answer }: Actor['user'],
): Promise<SiteSettings['backend']> {
  const { db, backend } = request.server.services
  const kept = await backend?.vault.find({ sessionId: request.appOrigin?.sessionId ?? '' })
  if (!backend || !kept) return { user }

  const { link, vault } = backend
  const id = (await findLink(db, user))?.subject ?? ''
  // Copies, as other users share the answer.
  const rights = { roles: [...(answer?.roles ?? [])], codes: [...(answer?.codes ?? [])] }
  const conversation = conversationFor(request, kept.secrets)
  const storage = await link
    .storage(conversation, { id, username: nameAtBackend(username), name, ...rights })
    .finally(() => vault.save(kept, conversation.secrets))
  return { ...storage, user, ready: link.connector.site?.ready }
}
