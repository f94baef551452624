import type { z } from 'zod'
import { ENGLISH } from '../i18n/language.ts'
import { listed, message, type Key, type Message } from '../i18n/message.ts'

type Issue = z.core.$ZodIssue

const hints = new Map<string, Message>()

/**
 * The message of a schema's rule. Zod carries one string, so it gets the English, by which
 * `wordingOf` finds the message. Call it where a schema is defined, never for each request.
 */
export function hint(key: Key, values?: Message['values']): string {
  const english = ENGLISH.word({ key, values })
  hints.set(english, { key, values })
  return english
}

export const REQUIRED = message('fields.required')

export const REQUIRED_HINT = hint('fields.required')

export function wordingOf(issue: Issue): Message {
  const { code, message: text } = issue
  if (code === 'invalid_type' && text.endsWith('received undefined')) return REQUIRED
  return hints.get(text) ?? messageFor(issue)
}

const TYPES: Record<string, Key> = {
  string: 'issues.notText',
  number: 'issues.notNumber',
  int: 'issues.notInteger',
  boolean: 'issues.notBoolean',
  array: 'issues.notArray',
  object: 'issues.notObject',
  record: 'issues.notObject',
}

/** Zod's own words are for programmers, and its translations call a long text a large number. */
function messageFor(issue: Issue): Message {
  switch (issue.code) {
    case 'invalid_type': {
      const key = TYPES[issue.expected]
      return key ? message(key) : message('issues.otherType', { type: issue.expected })
    }
    case 'too_big': {
      const max = String(issue.maximum)
      if (issue.origin === 'string') return message('fields.tooLong', { max })
      if (issue.origin === 'array') return message('issues.tooMany', { max })
      return message(issue.inclusive ? 'issues.atMost' : 'issues.below', { max })
    }
    case 'too_small': {
      const min = String(issue.minimum)
      if (issue.origin === 'string') {
        return min === '1' ? REQUIRED : message('issues.tooShort', { min })
      }
      if (issue.origin === 'array') return message('issues.tooFew', { min })
      return message(issue.inclusive ? 'issues.atLeast' : 'issues.above', { min })
    }
    case 'invalid_value':
      if ('expected' in issue && issue.expected === 'stringbool')
        return message('issues.notBoolean')
      return message('issues.oneOf', { options: listed(issue.values.map(String), 'comma') })
    case 'invalid_format':
      if ('prefix' in issue) return message('issues.badStart', { start: String(issue.prefix) })
      return message('issues.badFormat')
    case 'unrecognized_keys':
      return message('issues.unknownFields', { fields: listed(issue.keys, 'comma') })
    default:
      return message('issues.invalid')
  }
}
