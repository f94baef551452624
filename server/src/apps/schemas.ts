import { z } from 'zod'
import { line, listOf, LocalText, setOf, WebUrl } from '../http/fields.ts'

export const App = z
  .object({
    name: z.string(),
    title: LocalText,
    version: z.string().describe('The live release'),
    enabled: z.boolean(),
    apiUrl: z.string().nullable().describe('Where the gateway sends its API calls'),
    prefixes: z.array(z.string()).describe('Code prefixes that it owns beside its name'),
  })
  .meta({ id: 'App' })

export const AppList = listOf(App, 'AppList')

export const ByName = z.object({ name: line(200) })

const Prefix = z
  .string()
  .regex(/^[A-Za-z][\w-]{0,63}$/, 'A prefix is the part of a code before its first “:”.')

export const AppUpdate = z
  .strictObject({
    enabled: z.boolean(),
    apiUrl: WebUrl.refine((url) => !/[?#]/.test(url), 'Leave out the query.').nullable(),
    prefixes: setOf(Prefix, 100),
  })
  .partial()
  .meta({ id: 'AppUpdate' })

export type App = z.infer<typeof App>
export type AppUpdate = z.infer<typeof AppUpdate>
