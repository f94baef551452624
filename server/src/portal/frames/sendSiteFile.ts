import { unescape } from 'node:querystring'
import { MANIFEST_FILE } from '@portico/shared/contract'
import type { FastifyReply } from 'fastify'
import type { Actor } from '../../access/actors/admit.ts'
import { reaches } from '../../access/model/rollouts.ts'
import { findFileToSend, isSourceMap, requireSourceReader } from '../../apps/releases/sourceMaps.ts'
import type { Database } from '../../platform/database/tables.ts'
import { sendEncoded } from '../../platform/http/encodings.ts'
import type { Site } from './findSite.ts'

/** Resolves to false when `url` names no file of the site, or only its page. */
export async function sendSiteFile(
  reply: FastifyReply,
  actor: Actor | undefined,
  site: Site,
  url: string,
): Promise<boolean> {
  const { request, server } = reply
  const { db } = server.services
  const app = request.appOrigin?.app ?? ''
  // The router has decoded `url`.
  const folder = `${unescape(site.base)}/`
  const path = url.slice(url.startsWith(folder) ? folder.length : 1)
  if (path === site.entry || path === MANIFEST_FILE || path.includes('\0')) return false

  // A visitor gets nothing of any other release.
  const version = site.paths.has(path)
    ? site.version
    : actor && (await earlierWith(db, actor, app, path))
  if (!version) return false
  if (isSourceMap(path)) requireSourceReader(actor)
  // The URL stays while releases change, so the browser has to ask each time.
  const etag = `W/"${version}"`
  const caching = { etag, 'cache-control': 'private, no-cache', vary: 'Accept-Encoding' }
  if (request.headers['if-none-match'] === etag) {
    reply.status(304).headers(caching).send()
    return true
  }
  const file = await findFileToSend(request, { app, version, path })
  if (file) sendEncoded(reply.headers(caching), file)
  return file !== undefined
}

/** A page that was opened before a publish still asks for its own release's lazy chunks. */
async function earlierWith(
  db: Database,
  { user, grants }: Actor,
  app: string,
  path: string,
): Promise<string | undefined> {
  const releases = await db
    .selectFrom('releases')
    .innerJoin('releaseFiles as files', (join) =>
      join.onRef('files.app', '=', 'releases.app').onRef('files.version', '=', 'releases.version'),
    )
    .select(['releases.version', 'audience'])
    .where((eb) => eb.and({ 'releases.app': app, path, encoding: 'identity' }))
    .orderBy('createdAt', 'desc')
    .execute()
  return releases.find(({ audience }) => reaches(JSON.parse(audience), app, user.id, grants.roles))
    ?.version
}
