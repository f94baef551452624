import { scopeOfCode } from '@portico/shared/access'
import type { FastifyRequest } from 'fastify'
import { LRUCache } from 'lru-cache'
import type { Actor } from '../../access/actors/admit.ts'
import type { Database } from '../../platform/database/tables.ts'
import { encodingsFor } from '../../platform/http/encodings.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { encodeFiles, type EncodedFile } from './encodeFiles.ts'
import { findFile } from './queries.ts'

type FileId = Record<'app' | 'version' | 'path', string>

/** It needs the start of a JSON object, which tells a map from the code of a tool that writes one. */
const INLINE_MAP =
  /sourceMappingURL=data:\w+\/json(;charset=[\w-]+)?(;base64,e[wy][\w+/=]+|,%7B[\w%.~!()'-]+)/gi
const MAY_HOLD_MAP = /\.([cm]?js|css|html?)$/i
/** Some builds put a compressed copy beside each file. */
const COPY = /\.(gz|br|zst)$/i

/** By a build's digest and a path: that file less its inline maps, or nothing if it has none. */
const stripped = new LRUCache<string, EncodedFile[], { db: Database; file: FileId }>({
  maxSize: 64 * 1024 * 1024,
  sizeCalculation: (files) => files.reduce((sum, { content }) => sum + content.length, 1024),
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context: { db, file } }) {
    const content = (await findFile(db, file))?.content
    if (!content) return undefined
    const rest = Buffer.from(withoutInlineMaps(content.toString('latin1')), 'latin1')
    return rest.length < content.length ? encodeFiles(new Map([[file.path, rest]])) : []
  },
})

export function isSourceMap(path: string): boolean {
  return /\.map$/i.test(path.replace(COPY, ''))
}

export function withoutInlineMaps(text: string): string {
  return text.replace(INLINE_MAP, '')
}

export function mayReadSource({ access, grants, user }: Actor): boolean {
  return !!scopeOfCode(access, grants, 'system:app:publish', user.departmentId)
}

export function requireSourceReader(actor: Actor | undefined): void {
  if (!actor || !mayReadSource(actor)) throw new Refusal(403, message('releases.sourceMap'))
}

/** A file as browsers get it. A map that is inside another file is left out for everyone. */
export async function findFileToSend(
  request: FastifyRequest,
  file: FileId,
): Promise<EncodedFile | undefined> {
  const { db } = request.server.services
  const encodings = encodingsFor(request)
  const files = await findStripped(db, { ...file, path: file.path.replace(COPY, '') })
  if (files.length === 0) return findFile(db, file, encodings)
  // The copy has the map too.
  if (COPY.test(file.path)) return undefined
  return encodings.flatMap((name) => files.filter(({ encoding }) => encoding === name))[0]
}

async function findStripped(db: Database, file: FileId): Promise<EncodedFile[]> {
  const { app, version, path } = file
  if (!MAY_HOLD_MAP.test(path)) return []
  const release = await db
    .selectFrom('releases')
    .select('digest')
    .where((eb) => eb.and({ app, version, pruned: 0 }))
    .executeTakeFirst()
  if (!release) return []
  return (await stripped.fetch(`${release.digest} ${path}`, { context: { db, file } })) ?? []
}
