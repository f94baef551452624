import { say, type FieldError, type Locale, type Wording } from '@portico/shared/service'
import type { FastifySchemaValidationError } from 'fastify'

/** What a schema refused, as a form shows it below the field. */
export function fieldErrorOf(issue: FastifySchemaValidationError, locale: Locale): FieldError {
  const field = issue.instancePath.slice(1).replaceAll('/', '.') || 'body'
  return { field, message: wordingOf(issue)[locale] }
}

/** Add a case for each mistake that a user can make in your forms. */
function wordingOf({ keyword, params, message }: FastifySchemaValidationError): Wording {
  const { origin, minimum, maximum } = params
  if (origin === 'string' && keyword === 'too_small' && minimum === 1) {
    return say('This is required.', '此项必填。')
  }
  if (origin === 'string' && keyword === 'too_big') {
    return say(`Use at most ${maximum} characters.`, `最多 ${maximum} 个字符。`)
  }
  return say(message ?? 'This is not valid.', '此项无效。')
}
