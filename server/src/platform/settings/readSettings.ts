import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { notAnOrigin, splitOrigins } from '@portico/shared/gateway'
import mime from 'mime'
import { z } from 'zod'
import { line, WebUrl } from '../schemas/fields.ts'
import { AppUrl, appUrlMistakes } from './appUrl.ts'
import { isOriginPattern } from './origins.ts'
import { DatabaseUrl, LogLevel } from './running.ts'
import { SetupError } from './SetupError.ts'
import {
  readSignInSettings,
  SIGN_IN_VARIABLES,
  signInMistakes,
  type SignInSettings,
} from './signIn.ts'

export interface Settings extends SignInSettings {
  host: string
  port: number
  dataDir: string
  databaseUrl: string | undefined
  logLevel: LogLevel
  demoPassword: string | undefined
  appOrigins: string[]
  serviceOrigins: string[]
  appUrl: string | undefined
  classicApps: boolean
  mediaOrigins: string[]
  connectOrigins: string[]
  frameOrigins: string[]
  name: string
  logo: { url: string } | { file: string } | undefined
  brandColor: string
  languagesDir: string | undefined
  auditDays: number
  gatewayTimeoutMs: number
}

/** Shorter than the apps' own timeout, so that the user hears which side was slow. */
const GATEWAY_TIMEOUT_MS = 25_000

const Port = z
  .string()
  .refine((text) => /^\d+$/.test(text) && Number(text) <= 65_535, 'Use a number from 0 to 65535.')
  .transform(Number)

const Origin = z.string().refine(isOriginPattern, { error: ({ input }) => notAnOrigin(input) })
const Origins = z.string().transform(splitOrigins).pipe(z.array(Origin))

const Logo = z
  .string()
  .transform((text) => (WebUrl.safeParse(text).success ? { url: text } : { file: resolve(text) }))
  .refine(
    ({ file }) => file === undefined || isImageFile(file),
    'Use the path of an image file, or an http:// or https:// URL.',
  )

export const Environment = z.object({
  PORTICO_HOST: line(253).default('127.0.0.1'),
  PORTICO_PORT: Port.default(8080),
  ...SIGN_IN_VARIABLES,
  PORTICO_DATA_DIR: z.string().default('.data'),
  PORTICO_DATABASE_URL: DatabaseUrl.optional(),
  PORTICO_LOG_LEVEL: LogLevel.default('info'),
  PORTICO_DEMO_PASSWORD: z.string().min(8, 'Use at least 8 characters.').max(1024).optional(),
  PORTICO_APP_ORIGINS: Origins.default([]),
  PORTICO_SERVICE_ORIGINS: Origins.default([]),
  PORTICO_APP_URL: AppUrl.optional(),
  PORTICO_CLASSIC_APPS: z.stringbool('Use true or false.').default(false),
  PORTICO_MEDIA_ORIGINS: Origins.default([]),
  PORTICO_CONNECT_ORIGINS: Origins.default([]),
  PORTICO_FRAME_ORIGINS: Origins.default([]),
  PORTICO_BRAND_NAME: line(100).default('Portico'),
  PORTICO_BRAND_LOGO: Logo.optional(),
  PORTICO_BRAND_COLOR: z
    .string()
    .regex(/^#[\da-f]{6}$/i, 'Use a colour such as #2f5bea.')
    .default('#2f5bea'),
  PORTICO_LANGUAGES_DIR: z.string().optional(),
  PORTICO_AUDIT_DAYS: z
    .string()
    .regex(/^[1-9]\d{0,4}$/, 'Use a number of days from 1 to 99999.')
    .transform(Number)
    .default(365),
})

/** An empty variable counts as unset. Throws one `SetupError` that lists every mistake. */
export function readSettings(env: Record<string, string | undefined>): Settings {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value))
  const { data, error } = Environment.safeParse(given)
  const mistakes = (error?.issues ?? []).map(
    ({ path, message }) => `  ${String(path[0])}: ${message}`,
  )
  mistakes.push(...signInMistakes(given), ...appUrlMistakes(given))
  if (error || mistakes.length > 0) {
    throw new SetupError(['Check these settings:', ...mistakes].join('\n'))
  }
  return {
    host: data.PORTICO_HOST,
    port: data.PORTICO_PORT,
    ...readSignInSettings(data),
    dataDir: resolve(data.PORTICO_DATA_DIR),
    databaseUrl: data.PORTICO_DATABASE_URL,
    logLevel: data.PORTICO_LOG_LEVEL,
    demoPassword: data.PORTICO_DEMO_PASSWORD,
    appOrigins: data.PORTICO_APP_ORIGINS,
    serviceOrigins: data.PORTICO_SERVICE_ORIGINS,
    appUrl: data.PORTICO_APP_URL ?? appUrlForTrial(data),
    classicApps: data.PORTICO_CLASSIC_APPS,
    mediaOrigins: data.PORTICO_MEDIA_ORIGINS,
    connectOrigins: data.PORTICO_CONNECT_ORIGINS,
    frameOrigins: data.PORTICO_FRAME_ORIGINS,
    name: data.PORTICO_BRAND_NAME,
    logo: data.PORTICO_BRAND_LOGO,
    brandColor: data.PORTICO_BRAND_COLOR,
    languagesDir: data.PORTICO_LANGUAGES_DIR && resolve(data.PORTICO_LANGUAGES_DIR),
    auditDays: data.PORTICO_AUDIT_DAYS,
    gatewayTimeoutMs: GATEWAY_TIMEOUT_MS,
  }
}

/** A back end's pages need an origin, and on one's own machine there is only one choice. */
function appUrlForTrial(env: z.infer<typeof Environment>): string | undefined {
  const isTrial = env.PORTICO_BACKEND && !env.PORTICO_PUBLIC_URL && env.PORTICO_HOST === '127.0.0.1'
  return isTrial ? `http://{app}.localhost:${env.PORTICO_PORT}` : undefined
}

function isImageFile(path: string): boolean {
  const isImage = mime.getType(path)?.startsWith('image/') ?? false
  return isImage && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? false)
}
