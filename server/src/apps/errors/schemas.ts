import { z } from 'zod'
import { line, listOf } from '../../platform/schemas/fields.ts'

/** With no `error`, a page or widget has been opened. */
export const AppReport = z.object({
  version: line(200),
  error: z.object({ message: z.string(), stack: z.string() }).optional(),
})

const AppError = z
  .object({
    message: z.string(),
    stack: z
      .string()
      .describe('For those who may publish, it names the source where a map tells it'),
    count: z.int(),
    users: z.int(),
    lastAt: z.string(),
  })
  .meta({ id: 'AppError' })

export const AppErrorList = listOf(AppError, 'AppErrorList')

export type AppError = z.infer<typeof AppError>
