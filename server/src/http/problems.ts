import { STATUS_CODES } from 'node:http'
import type { FieldError, Problem } from '@portico/shared/access'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { Refusal } from './Refusal.ts'

const MAX_FIELD_ERRORS = 50

export const ProblemBody = z
  .object({
    type: z.string().optional(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
  })
  .meta({ id: 'Problem' })

/** Answers any error as an RFC 9457 problem. */
export function sendProblem(
  error: FastifyError | Refusal,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const problem = problemOf(error)
  if (problem.status === 500) request.log.error(error)
  reply.status(problem.status).type('application/problem+json').send(JSON.stringify(problem))
}

function problemOf(error: FastifyError | Refusal): Problem {
  if (error instanceof Refusal) {
    const { status, message, field, members } = error
    const errors = field === undefined ? undefined : [{ field, message }]
    return { ...problem(status, message, errors), ...members }
  }
  if (error.validation) {
    const errors = error.validation.flatMap(fieldErrorsOf).slice(0, MAX_FIELD_ERRORS)
    return problem(
      400,
      errors.map(({ field, message }) => `${field}: ${message}`).join(' '),
      errors,
    )
  }
  const { statusCode = 500, message } = error
  // The text of an unexpected error may hold SQL or paths, so it goes only to the log.
  return statusCode < 500 ? problem(statusCode, message) : problem(500, 'The server failed.')
}

function fieldErrorsOf(issue: NonNullable<FastifyError['validation']>[number]): FieldError[] {
  const path = issue.instancePath.split('/').filter(Boolean)
  if (issue.keyword === 'unrecognized_keys') {
    const message = 'This field cannot be set here.'
    const keys = issue.params['keys'] as string[]
    return keys.map((key) => ({ field: [...path, key].join('.'), message }))
  }
  const { message = 'This is not valid.' } = issue
  const missing = issue.keyword === 'invalid_type' && message.endsWith('received undefined')
  const sentence = missing ? 'This is required.' : message.replace(/\.?$/, '.')
  return [{ field: path.join('.') || 'body', message: sentence }]
}

function problem(status: number, detail: string, errors?: FieldError[]): Problem {
  return { title: STATUS_CODES[status] ?? 'Error', status, detail, errors }
}
