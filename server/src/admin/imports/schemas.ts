import { z } from 'zod'
import { line, optionalLine } from '../../platform/schemas/fields.ts'

export const Switch = z.stringbool().default(false)

export const ImportQuery = z.object({
  dryRun: Switch.describe('Check everything, and store nothing'),
  limit: z.coerce.number().int().min(0).optional().describe('List at most this many items'),
  source: line(32).optional().describe('Read the file as this one of `reading.sources`'),
  answers: optionalLine(4000)
    .optional()
    .describe('To `reading.questions`, as `id:value,id:value`. Without it, some are assumed'),
})

const Choices = z.array(z.object({ value: z.string(), label: z.string() }))

export const Reading = z
  .object({
    source: z.string().describe('The system whose file this was taken to be'),
    recognised: z.string().describe('The one that it looks like'),
    sources: Choices,
    questions: z
      .array(
        z.object({
          id: z.string(),
          text: z.string(),
          choices: Choices,
          answer: z.string().nullable(),
        }),
      )
      .describe('Each one without an answer is also among the errors'),
  })
  .meta({ id: 'ImportReading' })

export const Finding = z
  .object({
    row: z.int(),
    column: z.string().nullable().describe('Its heading in the file'),
    field: z.string(),
    message: z.string(),
  })
  .meta({ id: 'ImportFinding' })

export const Findings = z.object({
  errors: z.array(Finding).describe('The first 1,000. With any, nothing is stored'),
  errorCount: z.int(),
  warnings: z.array(Finding),
  ignoredColumns: z.array(z.string()),
  reading: Reading.optional(),
})

export const Progress = z
  .object({
    stage: z.enum(['reading', 'checking', 'saving', 'recording']),
    done: z.int(),
    total: z.int().nullable(),
  })
  .meta({ id: 'ImportProgress' })

export type ImportQuery = z.infer<typeof ImportQuery>
export type Reading = z.infer<typeof Reading>
export type Finding = z.infer<typeof Finding>
export type Findings = z.infer<typeof Findings>
export type Progress = z.infer<typeof Progress>
