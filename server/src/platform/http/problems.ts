import { STATUS_CODES } from 'node:http'
import type { FieldError, Problem } from '@portico/shared/contract'
import type {
  FastifyError,
  FastifyReply,
  FastifyRequest,
  FastifySchemaValidationError,
} from 'fastify'
import { z } from 'zod'
import type { Language } from '../i18n/language.ts'
import { languageOf } from '../i18n/languages.ts'
import { about, listed, message, type Key, type Message } from '../i18n/message.ts'
import { Refusal } from '../refusals/Refusal.ts'
import { wordingOf } from '../schemas/issues.ts'

export const MAX_FIELD_ERRORS = 50

export const ProblemBody = z
  .object({
    type: z.string().optional(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
  })
  .meta({ id: 'Problem' })

/** Fastify's own refusals that a caller can bring about, by their codes. */
const FASTIFY_FAULTS: Record<string, Key> = {
  FST_ERR_BAD_URL: 'http.badUrl',
  FST_ERR_CTP_BODY_TOO_LARGE: 'http.largeBody',
  FST_ERR_CTP_EMPTY_JSON_BODY: 'http.emptyBody',
  FST_ERR_CTP_INVALID_JSON_BODY: 'http.notJson',
  FST_ERR_CTP_INVALID_MEDIA_TYPE: 'http.badMediaType',
  FST_ERR_MAX_PARAM_LENGTH: 'http.longUrl',
}

const NOT_SETTABLE = message('fields.notSettable')

/** The text of an unexpected error may hold SQL or paths, so it goes only to the log. */
export const SERVER_FAILED = message('http.serverFailed')

/** Answers any error as an RFC 9457 problem, in the caller's language. */
export function sendProblem(
  error: FastifyError | Refusal,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const language = languageOf(request)
  const problem = problemOf(error, language)
  if (problem.status === 500) request.log.error(error)
  reply.headers({ 'content-language': language.tag, vary: 'Accept-Language' })
  reply.status(problem.status).type('application/problem+json').send(JSON.stringify(problem))
}

function problemOf(error: FastifyError | Refusal, { word }: Language): Problem {
  if (error instanceof Refusal) {
    const { status, wording, field, members } = error
    const errors = field === undefined ? undefined : [{ field, message: word(wording) }]
    return { ...problem(status, word(wording), errors), ...members }
  }
  if (error.validation) {
    const faults = error.validation
      .slice(0, MAX_FIELD_ERRORS)
      .flatMap(faultsOf)
      .slice(0, MAX_FIELD_ERRORS)
    const detail = listed(
      faults.map(({ field, wording }) => about(field, wording)),
      'sentences',
    )
    const errors = faults.map(({ field, wording }) => ({ field, message: word(wording) }))
    // Whoever follows a bad link knows nothing of the names of its parts.
    const isPath = error.validationContext === 'params'
    return problem(400, word(isPath ? message('http.noRoute') : detail), errors)
  }
  const { statusCode = 500, code, message: english } = error
  if (statusCode >= 500) return problem(500, word(SERVER_FAILED))
  const key = FASTIFY_FAULTS[code]
  const fault = key ? message(key) : message('http.badRequest', { cause: english })
  return problem(statusCode, word(fault))
}

function faultsOf({
  instancePath,
  keyword,
  message,
  params,
}: FastifySchemaValidationError): { field: string; wording: Message }[] {
  const path = instancePath.split('/').filter(Boolean)
  // The validator has taken zod's issue apart.
  const issue = { ...params, code: keyword, message } as z.core.$ZodIssue
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ field: [...path, key].join('.'), wording: NOT_SETTABLE }))
  }
  return [{ field: path.join('.') || 'body', wording: wordingOf(issue) }]
}

function problem(status: number, detail: string, errors?: FieldError[]): Problem {
  return { title: STATUS_CODES[status] ?? 'Error', status, detail, errors }
}
