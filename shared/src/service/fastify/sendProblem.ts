import { STATUS_CODES } from 'node:http'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import type { FieldError, Problem } from '../../contract/index.ts'
import { localeFor, say, type Locale } from '../../i18n/index.ts'
import { CallerError } from '../CallerError.ts'
import { fieldErrorOf } from './fieldErrorOf.ts'
import { Refusal } from './Refusal.ts'

const MAX_FIELD_ERRORS = 50
const NOWHERE = say('There is nothing at this address.', '该地址不存在。')

/** Answers any error as an RFC 9457 problem, which an app's API client turns into an `ApiError`. */
export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  // The request for a malformed URL has no `locale`.
  const locale = localeFor(request.headers['accept-language'])
  const body = problemOf(error, locale)
  if (body.status >= 500) request.log.error(error)
  reply.headers({ 'content-language': locale, vary: 'Accept-Language' })
  // As text, so that the route's schemas for replies do not apply.
  reply.status(body.status).type('application/problem+json').send(JSON.stringify(body))
}

function problemOf(error: unknown, locale: Locale): Problem {
  if (error instanceof Refusal) {
    const { status, field, wording } = error
    const message = wording[locale]
    return problem(status, message, field ? [{ field, message }] : undefined)
  }
  if (error instanceof CallerError) {
    return problem(error.status, say(error.message, '无法向门户确认你的身份或权限。')[locale])
  }

  const fault = (error ?? {}) as Partial<FastifyError>
  const { validation, statusCode = 500, message = '' } = fault
  // No record has the id of /news/abc.
  if (fault.validationContext === 'params') return problem(404, NOWHERE[locale])
  if (validation) {
    const errors = validation.slice(0, MAX_FIELD_ERRORS).map((issue) => fieldErrorOf(issue, locale))
    return problem(400, errors.map((one) => `${one.field}: ${one.message}`).join(' '), errors)
  }
  if (statusCode >= 400 && statusCode < 500) {
    return problem(statusCode, say(message, '请求无效。')[locale])
  }
  // The text of an unexpected error may hold SQL or paths, so it goes only to the log.
  return problem(Math.max(statusCode, 500), say('The service failed.', '服务出错。')[locale])
}

function problem(status: number, detail: string, errors?: FieldError[]): Problem {
  return { title: STATUS_CODES[status] ?? 'Error', status, detail, errors }
}
