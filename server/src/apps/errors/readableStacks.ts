import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping'
import type { Database } from '../../platform/database/tables.ts'
import { findFile } from '../releases/queries.ts'
import type { ReleaseId } from './queries.ts'
import type { AppError } from './schemas.ts'

/** For one list. A map is parsed at one go, and the senders of the stacks choose which. */
const MAP_BYTES = 30 * 1024 * 1024

/** A frame in any browser's wording. Firefox puts `@` before the URL, and `/<` in functions' names. */
const PLACE = /:(\d+):(\d+)\)?$/
const URL_START = /(?<=^|[\s(@])(https?:\/)?\/(?!<)/

/** Names the source in each frame whose file has a map beside it. The others stay as they are. */
export async function withReadableStacks(
  db: Database,
  release: ReleaseId,
  errors: AppError[],
): Promise<AppError[]> {
  const stored = await db
    .selectFrom('releaseFiles')
    .select(({ fn }) => ['path', fn<number>('length', ['content']).as('bytes')])
    .where((eb) => eb.and({ ...release, encoding: 'identity' }))
    .where('path', 'like', '%.map')
    .execute()
  // A site's URLs do not say where its base ends, so the longest path that fits is the file.
  stored.sort((a, b) => b.path.length - a.path.length)
  const maps = new Map<string, TraceMap | undefined>()
  let room = MAP_BYTES

  async function mapOf(url: string): Promise<TraceMap | undefined> {
    const wanted = `${url}.map`
    const { path, bytes = 0 } = stored.find(({ path }) => wanted.endsWith(`/${path}`)) ?? {}
    if (!path) return undefined
    if (!maps.has(path) && bytes <= room) {
      room -= bytes
      const file = await findFile(db, { ...release, path })
      maps.set(
        path,
        unlessBroken(() => new AnyMap(String(file?.content))),
      )
    }
    return maps.get(path)
  }

  async function readable(frame: string): Promise<string> {
    const [end, line, column] = PLACE.exec(frame) ?? []
    const start = frame.search(URL_START)
    if (!end || start < 0) return frame
    const url = frame.slice(start, -end.length)
    const isOfAnother =
      url.startsWith('/apps/') && !url.startsWith(`/apps/${release.app}/${release.version}/`)
    const map = !isOfAnother && (await mapOf(url))
    const built = { line: Number(line), column: Number(column) - 1 }
    const found = map && unlessBroken(() => originalPositionFor(map, built))
    if (!found || !found.source) return frame
    const source = found.source.slice(-300).replace(/^(webpack:\/\/[^/]*\/)?(\.\.?\/)*/, '')
    return `at ${source}:${found.line}:${found.column + 1}`
  }

  const result: AppError[] = []
  for (const error of errors) {
    const frames: string[] = []
    for (const frame of error.stack.split('\n')) frames.push(await readable(frame))
    result.push({ ...error, stack: frames.join('\n') })
  }
  return result
}

function unlessBroken<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
