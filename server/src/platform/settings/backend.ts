import { isAppName } from '@portico/shared/contract'
import { z } from 'zod'
import { line, WebUrl } from '../schemas/fields.ts'

export interface BackendSettings {
  /** A preset's name, or the path of a file. */
  connector: string
  /** With no slash at its end. */
  url: string
  app: string
  /** For each step, such as a sign-in. */
  timeoutMs: number
  /** The unit of the intervals at which sessions are kept level with the back end's. */
  beatMs: number
}

/** Shorter than the shell's own, so that the user hears which side was slow. */
const TIMEOUT_MS = 6000
const BEAT_MS = 200

export const BACKEND_VARIABLES = {
  PORTICO_BACKEND: line(1000).optional(),
  PORTICO_BACKEND_URL: WebUrl.refine((url) => !/[?#]/.test(url), 'Leave out any “?” or “#”.')
    .transform((url) => url.replace(/\/+$/, ''))
    .optional(),
  PORTICO_BACKEND_APP: z
    .string()
    .refine(
      (name) => isAppName(name) && name !== 'system',
      'Use a name for a new app, such as old: 2 to 32 lower-case letters, digits and hyphens.',
    )
    .optional(),
}

export function readBackendSettings({
  PORTICO_BACKEND: connector,
  PORTICO_BACKEND_URL: url,
  PORTICO_BACKEND_APP: app,
}: z.infer<z.ZodObject<typeof BACKEND_VARIABLES>>): BackendSettings | undefined {
  if (!connector || !url || !app) return undefined
  return { connector, url, app, timeoutMs: TIMEOUT_MS, beatMs: BEAT_MS }
}
