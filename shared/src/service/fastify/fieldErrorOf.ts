import type { FastifySchemaValidationError as Issue } from 'fastify'
import type { FieldError } from '../../contract/index.ts'
import { say, type Locale, type Wording } from '../../i18n/index.ts'

const REQUIRED = say('This is required.', '此项必填。')

/** What a JSON schema or zod refused, as a form shows it below the field. */
export function fieldErrorOf(issue: Issue, locale: Locale): FieldError {
  const path = [...issue.instancePath.split('/'), issue.params['missingProperty']].filter(Boolean)
  return { field: path.join('.') || 'body', message: wordingOf(issue)[locale] }
}

function wordingOf(issue: Issue): Wording {
  const { message = 'This is not valid.' } = issue
  const [keyword, limit] = ruleOf(issue)
  switch (keyword) {
    case 'required':
      return REQUIRED
    case 'minLength':
      if (limit === 1) return REQUIRED
      return say(`Use at least ${limit} characters.`, `至少 ${limit} 个字符。`)
    case 'maxLength':
      return say(`Use at most ${limit} characters.`, `最多 ${limit} 个字符。`)
    case 'minimum':
      return say(`Use ${limit} or more.`, `不能小于 ${limit}。`)
    case 'maximum':
      return say(`Use ${limit} or less.`, `不能大于 ${limit}。`)
    // The team's own words, from zod's `refine`.
    case 'custom':
      return say(message, message)
    default:
      return say(message, '此项无效。')
  }
}

/** The rule that was broken, by its name in JSON Schema. zod has other names. */
function ruleOf({ keyword, params, message }: Issue): [keyword: string, limit?: unknown] {
  const { origin, inclusive, minimum, maximum, limit } = params
  const isText = origin === 'string'
  if (isText || (origin === 'number' && inclusive)) {
    if (keyword === 'too_small') return [isText ? 'minLength' : 'minimum', minimum]
    if (keyword === 'too_big') return [isText ? 'maxLength' : 'maximum', maximum]
  }
  if (keyword === 'invalid_type' && message?.endsWith('received undefined')) return ['required']
  return [keyword, limit]
}
