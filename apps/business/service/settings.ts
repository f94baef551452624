import { z } from 'zod'

const Author = z.object({
  id: z.int(),
  username: z.string(),
  name: z.string(),
  departmentId: z.int().nullable(),
})
export type Author = z.infer<typeof Author>

const Json = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text)
  } catch {
    context.addIssue('Expected JSON')
    return z.NEVER
  }
})

const Settings = z.object({
  PORTICO_URL: z.url({ protocol: /^https?$/ }),
  BUSINESS_PORT: z.coerce.number().int().min(0).max(65_535).default(8081),
  BUSINESS_DATA_DIR: z.string().min(1).default('.data/business'),
  BUSINESS_DEMO_AUTHORS: Json.pipe(z.array(Author)).default([]),
})

export function readSettings(env: NodeJS.ProcessEnv): z.infer<typeof Settings> {
  const { data, error } = Settings.safeParse(env)
  if (error) throw new Error(`Check these settings:\n${z.prettifyError(error)}`)
  return data
}
