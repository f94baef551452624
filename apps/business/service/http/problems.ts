import { STATUS_CODES } from 'node:http'
import { CallerError, type FieldError, type Problem } from '@portico/shared/service'
import type { FastifyError, FastifyInstance } from 'fastify'

/** Throw this to answer with a 4xx whose message the user will read. */
export class Refusal extends Error {
  readonly statusCode: number

  constructor(statusCode: number, message: string) {
    super(message)
    this.statusCode = statusCode
  }
}

/** Makes every error an RFC 9457 problem, which the app's API client turns into an `ApiError`. */
export function answerWithProblems(service: FastifyInstance): void {
  service.setErrorHandler<FastifyError | CallerError>((error, request, reply) => {
    const problem = problemOf(error)
    if (problem.status >= 500) request.log.error(error)
    return reply.status(problem.status).type('application/problem+json').send(problem)
  })
}

function problemOf(error: FastifyError | CallerError): Problem {
  if (error instanceof CallerError) return problem(error.status, error.message)
  if (error.validation) {
    const errors = error.validation.map(({ instancePath, message = 'Not valid' }): FieldError => ({
      field: instancePath.slice(1).replaceAll('/', '.') || 'body',
      message,
    }))
    const detail = errors.map(({ field, message }) => `${field}: ${message}`).join('; ')
    return { ...problem(400, detail), errors }
  }
  const status = error.statusCode ?? 500
  // The text of an unexpected error may hold SQL or paths, so it goes only to the log.
  return problem(status, status < 500 ? error.message : 'The business service failed.')
}

function problem(status: number, detail: string): Problem {
  return { title: STATUS_CODES[status] ?? 'Error', status, detail }
}
