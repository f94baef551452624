import type { FastifySchemaValidationError as Issue } from 'fastify'
import type { FieldError } from '../../contract/index.ts'
import { say, type Locale, type Wording } from '../../i18n/index.ts'

const REQUIRED = say('This is required.', '此项必填。')
const INVALID = say('This is not valid.', '此项无效。')
const BAD_FORMAT = say('This has the wrong format.', '格式不正确。')
const NOT_WHOLE = say('This must be a whole number.', '此项应为整数。')
const NOT_URL = say('This is not a web address.', '这不是有效的网址。')
const NOT_TIME = say('This is not a date and time.', '这不是有效的日期和时间。')

const TYPES: Record<string, Wording> = {
  string: say('This must be text.', '此项应为文本。'),
  number: say('This must be a number.', '此项应为数字。'),
  int: NOT_WHOLE,
  integer: NOT_WHOLE,
  boolean: say('This must be true or false.', '此项应为 true 或 false。'),
  array: say('This must be a list.', '此项应为列表。'),
}

const FORMATS: Record<string, Wording> = {
  email: say('This is not an email address.', '这不是有效的邮箱地址。'),
  url: NOT_URL,
  uri: NOT_URL,
  date: say('This is not a date.', '这不是有效的日期。'),
  datetime: NOT_TIME,
  'date-time': NOT_TIME,
}

/** How the texts of zod and Ajv begin. Any other is the team's own. */
const STOCK =
  /^(Invalid (input|option:|string:|number:|key in|value in|email address$|ISO |[A-Z]{3,}|IPv|base64)|Too (big|small):|Unrecognized key|must )/

/** What a JSON schema or zod refused, as a form shows it below the field. */
export function fieldErrorOf(issue: Issue, locale: Locale): FieldError {
  const path = [...issue.instancePath.split('/'), issue.params['missingProperty']].filter(Boolean)
  return { field: path.join('.') || 'body', message: wordingOf(issue)[locale] }
}

function wordingOf(issue: Issue): Wording {
  const { keyword, params, message } = issue
  const limit = limitOf(issue)
  if (limit) return limit
  if (message && !STOCK.test(message)) return say(message, message)
  switch (keyword) {
    case 'required':
      return REQUIRED
    case 'type':
    case 'invalid_type':
      if (message?.endsWith('received undefined')) return REQUIRED
      return TYPES[String(params['type'] ?? params['expected'])] ?? INVALID
    case 'enum':
    case 'invalid_value': {
      const values = [params['allowedValues'] ?? params['values']].flat()
      return say(`Use one of ${values.join(', ')}.`, `可用的值为：${values.join('、')}。`)
    }
    case 'format':
    case 'pattern':
    case 'invalid_format':
      return FORMATS[String(params['format'])] ?? BAD_FORMAT
    default:
      return INVALID
  }
}

function limitOf(issue: Issue): Wording | undefined {
  const [keyword, limit] = ruleOf(issue)
  switch (keyword) {
    case 'minLength':
      if (limit === 1) return REQUIRED
      return say(`Use at least ${limit} characters.`, `至少 ${limit} 个字符。`)
    case 'maxLength':
      return say(`Use at most ${limit} characters.`, `最多 ${limit} 个字符。`)
    case 'minItems':
      return say(`Give at least ${limit}.`, `至少 ${limit} 项。`)
    case 'maxItems':
      return say(`Give at most ${limit}.`, `最多 ${limit} 项。`)
    case 'minimum':
      return say(`Use ${limit} or more.`, `不能小于 ${limit}。`)
    case 'maximum':
      return say(`Use ${limit} or less.`, `不能大于 ${limit}。`)
    case 'exclusiveMinimum':
      return say(`Use more than ${limit}.`, `必须大于 ${limit}。`)
    case 'exclusiveMaximum':
      return say(`Use less than ${limit}.`, `必须小于 ${limit}。`)
    default:
      return undefined
  }
}

/** The limit that was passed, by its name in JSON Schema. zod has other names. */
function ruleOf({ keyword, params }: Issue): [keyword: string, limit?: unknown] {
  const { origin, inclusive, minimum, maximum, limit } = params
  if (keyword !== 'too_small' && keyword !== 'too_big') return [keyword, limit]
  const [end, bound] = keyword === 'too_small' ? ['min', minimum] : ['max', maximum]
  if (origin === 'string') return [`${end}Length`, bound]
  if (origin === 'array') return [`${end}Items`, bound]
  if (origin !== 'number' && origin !== 'int') return [keyword]
  if (inclusive) return [`${end}imum`, bound]
  return [end === 'min' ? 'exclusiveMinimum' : 'exclusiveMaximum', bound]
}
