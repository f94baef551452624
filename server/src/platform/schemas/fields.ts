import { isBackendName, isCode, isRoleKey } from '@portico/shared/contract'
import { z } from 'zod'
import { isLanguageTag } from '../i18n/catalogues.ts'
import { hint, REQUIRED_HINT } from './issues.ts'

const MAX_INTEGER = 2 ** 31 - 1
const MAX_LANGUAGES = 50
const TOO_MANY_LANGUAGES = hint('fields.tooManyLanguages', { max: MAX_LANGUAGES })
const NO_TAG = hint('fields.noTag')

export const LanguageTag = z.string().refine(isLanguageTag, NO_TAG)

export function optionalLine(max: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(max, hint('fields.tooLong', { max }))
    .refine((text) => !/\p{Cc}/u.test(text), hint('fields.oneLine'))
}

export function line(max: number): z.ZodString {
  return optionalLine(max).min(1, REQUIRED_HINT)
}

/** A list in which a repeated item counts once. */
export function setOf<Item extends z.ZodType>(item: Item, max = 1000): z.ZodArray<Item> {
  return z
    .array(item)
    .max(max)
    .overwrite((items) => [...new Set(items)])
}

export function localText(max: number) {
  return z
    .object({ en: optionalLine(max).optional(), 'zh-CN': optionalLine(max).optional() })
    .catchall(optionalLine(max).optional())
    .superRefine((text, context) => {
      const tags = Object.keys(text)
      if (tags.length > MAX_LANGUAGES) return context.addIssue(TOO_MANY_LANGUAGES)
      for (const tag of tags.filter((tag) => !isLanguageTag(tag))) {
        context.addIssue({ code: 'custom', path: [tag], message: NO_TAG })
      }
    })
    .refine((text) => Object.values(text).some(Boolean), hint('fields.noLanguage'))
}

export const Title = localText(100)

export const LocalText = z
  .object({ en: z.string().optional(), 'zh-CN': z.string().optional() })
  .catchall(z.string().optional())
  .meta({ id: 'LocalText' })

export const Id = z.int().min(1).max(MAX_INTEGER)
export const Order = z.int().min(-1_000_000).max(1_000_000)
export const Icon = z.string().regex(/^[a-z][a-z0-9-]{0,63}$/, hint('fields.badIcon'))
export const ExternalId = line(128).nullable()

export const Code = z.string().refine(isCode, hint('fields.badCode'))

/** Where it may also be one of the back end's. */
export const AnyCode = z.string().refine(isBackendName, hint('fields.badCode'))

export const RoleKey = z.string().refine(isRoleKey, hint('fields.badRoleKey'))

export const NodeKey = z.string().regex(/^[A-Za-z][\w.-]{0,199}$/, hint('fields.badNodeKey'))

export const WebUrl = line(2000).refine((text) => {
  const url = URL.parse(text)
  return /^https?:\/\//i.test(text) && url !== null && !url.username && !url.password
}, hint('fields.badUrl'))

export const IdInUrl = z.coerce.number().int().min(1).max(MAX_INTEGER)
export const ById = z.object({ id: IdInUrl })
export const ByKey = z.object({ key: line(200) })

export const Search = z.object({
  search: optionalLine(200).default(''),
  enabled: z.stringbool().optional(),
})

export const PagedSearch = Search.extend({
  page: IdInUrl.default(1),
  pageSize: z.coerce.number().int().min(1).max(500).default(20),
})

export function listOf<Item extends z.ZodType>(item: Item, id: string) {
  return z.object({ items: z.array(item), total: z.int() }).meta({ id })
}

export const NoContent = z.undefined().describe('Done')
