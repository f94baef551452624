import { STATUS_CODES } from 'node:http'
import type { FastifyError, FastifyInstance } from 'fastify'
import { sendProblem } from '../http/problems.ts'
import { Refusal } from '../http/Refusal.ts'
import { Rejected } from './Rejected.ts'

/** Makes every body of these routes a buffer, whatever media type it claims. */
export function takeFiles(app: FastifyInstance, maxMegabytes: number): void {
  const bodyLimit = maxMegabytes * 1024 * 1024
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit }, (request, body, done) => {
    const isForm = request.headers['content-type']?.startsWith('multipart/')
    done(isForm ? new Refusal(415, 'Send the file itself as the body, not a form.') : null, body)
  })

  app.setErrorHandler<FastifyError | Refusal>((error, request, reply) => {
    if (error instanceof Rejected) {
      const { status, message: detail, report } = error
      const problem = { title: STATUS_CODES[status], status, detail, errors: report.errors }
      return void reply
        .status(status)
        .type('application/problem+json')
        .send(JSON.stringify(problem))
    }
    const isTooLarge = 'code' in error && error.code === 'FST_ERR_CTP_BODY_TOO_LARGE'
    const tooLarge = `This file is larger than ${maxMegabytes} MB. Split it.`
    sendProblem(isTooLarge ? new Refusal(413, tooLarge) : error, request, reply)
  })
}
