import { z } from 'zod'

const Settings = z.object({
  /** Where this service reaches the portal whose gateway calls it. */
  PORTICO_URL: z.url({ protocol: /^https?$/ }),
  /** Without one, it sends no notices or counts. */
  BUSINESS_NOTICE_TOKEN: z.string().optional(),
  BUSINESS_HOST: z.string().min(1).default('127.0.0.1'),
  BUSINESS_PORT: z.coerce.number().int().min(0).max(65_535).default(8081),
  BUSINESS_DATA_DIR: z.string().min(1).default('.data/business'),
})
export type Settings = z.infer<typeof Settings>

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const { data, error } = Settings.safeParse(env)
  if (error) throw new Error(`Check these settings:\n${z.prettifyError(error)}`)
  return data
}
