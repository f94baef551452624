import { PassThrough } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import { SERVER_FAILED } from '../../platform/http/problems.ts'
import { JSON_TYPE, jsonInTurns } from '../../platform/http/serializeReplies.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { createUploadQueue } from '../../platform/uploads/takeFiles.ts'
import { Rejected } from './Rejected.ts'
import type { Findings, ImportQuery, Progress } from './schemas.ts'

const LINES = 'application/x-ndjson'

export type OnProgress = (progress: Progress) => void

type Work = (file: Buffer, onProgress: OnProgress) => Promise<Findings>

const enqueue = createUploadQueue()

/**
 * Runs an import and sends its report. A caller who accepts NDJSON gets lines of progress first,
 * over the same connection, so that no replica needs to know of another's imports.
 */
export async function answerImport(
  request: FastifyRequest<{ Querystring: ImportQuery }>,
  reply: FastifyReply,
  work: Work,
): Promise<void> {
  const { actor, body, headers, query, server } = request
  const file = Buffer.isBuffer(body) ? body : Buffer.alloc(0)

  async function run(onProgress: OnProgress): Promise<Findings> {
    try {
      if (file.length === 0) throw new Refusal(400, message('imports.empty'))
      return await enqueue(request, () => work(file, onProgress))
    } catch (error) {
      if (error instanceof Rejected && query.dryRun) return error.report
      throw error
    }
  }

  // A report is built field by field, so its schema would leave nothing out.
  if (!headers.accept?.includes(LINES)) {
    const json = await jsonInTurns(await run(() => {}))
    return await reply.type(JSON_TYPE).send(json)
  }

  const lines = new PassThrough()
  const write = (line: object): void => void lines.write(`${JSON.stringify(line)}\n`)
  async function writeReport(report: Findings): Promise<void> {
    for (const part of ['{"report":', await jsonInTurns(report), '}\n']) lines.write(part)
  }
  reply.type(LINES).header('x-accel-buffering', 'no').send(lines)
  try {
    await writeReport(await run((progress) => write({ progress })))
  } catch (error) {
    if (!(error instanceof Refusal)) request.log.error(error)
    const { status, wording } = error instanceof Refusal ? error : FAILURE
    if (error instanceof Rejected) await writeReport(error.report)
    else write({ problem: { status, detail: languageOf(request).word(wording) } })
    // The hook that records refusals goes by the status, which was sent long ago.
    if (status === 403) {
      const target = `POST ${request.routeOptions.url}`
      const event = {
        action: 'request.refuse',
        target,
        details: { status },
        reason: wording,
      }
      await recordEvent(server.services.db, actor, event)
    }
  } finally {
    lines.end()
  }
  await reply
}

const FAILURE = { status: 500, wording: SERVER_FAILED }
