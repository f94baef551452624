import { scopeOfCode } from '@portico/shared/access'
import type { FastifyRequest } from 'fastify'
import type { Actor } from '../../access/actors/admit.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { memo } from '../../access/model/memo.ts'
import { encodingsFor } from '../../platform/http/encodings.ts'
import { message } from '../../platform/i18n/message.ts'
import { found, Refusal } from '../../platform/refusals/Refusal.ts'
import { encodeFiles, type EncodedFile } from './encodeFiles.ts'
import { findFile } from './queries.ts'

/** `eyJ` begins any JSON object, and tells a map from the code of a tool that writes one. */
const INLINE_MAP = /sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,eyJ[\w+/=]+/g

/** A file less its inline maps, in each encoding. Empty for one that has none. */
const stripped = memo<Snapshot, { files?: Promise<EncodedFile[]> }>(5000)

/** Some builds put a compressed copy beside each file. */
export function isSourceMap(path: string): boolean {
  return /\.map(\.(gz|br|zst))?$/i.test(path)
}

export function mayReadSource({ access, grants, user }: Actor): boolean {
  return !!scopeOfCode(access, grants, 'system:app:publish', user.departmentId)
}

export function requireSourceReader(actor: Actor | undefined): void {
  if (!actor || !mayReadSource(actor)) throw new Refusal(403, message('releases.sourceMap'))
}

/** A file as browsers get it. A map that is inside a script or sheet is left out for everyone. */
export async function findFileToSend(
  request: FastifyRequest,
  file: { app: string; version: string; path: string },
): Promise<EncodedFile | undefined> {
  const { db, access } = request.server.services
  const encodings = encodingsFor(request)
  if (!/\.([cm]?js|css)$/i.test(file.path)) return findFile(db, file, encodings)

  async function strip(): Promise<EncodedFile[]> {
    const { content } = found(await findFile(db, file), 'file')
    if (!content.includes('sourceMappingURL=data:')) return []
    const rest = Buffer.from(content.toString('latin1').replace(INLINE_MAP, ''), 'latin1')
    return rest.length < content.length ? encodeFiles(new Map([[file.path, rest]])) : []
  }

  const known = stripped(access.current(), JSON.stringify(file), () => ({}))
  known.files ??= strip()
  const files = await known.files.catch((error: unknown) => {
    delete known.files
    throw error
  })
  const [best] = encodings.flatMap((name) => files.filter(({ encoding }) => encoding === name))
  return best ?? findFile(db, file, encodings)
}
