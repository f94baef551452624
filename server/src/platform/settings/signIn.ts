import { z } from 'zod'
import { BACKEND_VARIABLES, readBackendSettings, type BackendSettings } from './backend.ts'
import { PublicUrl, TrustedProxies } from './network.ts'
import { readSsoSettings, SSO_VARIABLES, type SsoSettings } from './oidc.ts'

export interface SignInSettings {
  publicUrl: string | undefined
  trustedProxies: string[]
  sessionIdleMinutes: number
  sessionHours: number
  passwordSignIn: boolean
  passwordWords: string[]
  requireSecondFactor: boolean
  sso: SsoSettings | undefined
  backend: BackendSettings | undefined
}

function wholeNumber(min: number, max: number) {
  const message = `Use a whole number from ${min} to ${max}.`
  return z.string().transform(Number).pipe(z.int(message).min(min, message).max(max, message))
}

export const SIGN_IN_VARIABLES = {
  PORTICO_PUBLIC_URL: PublicUrl.optional(),
  PORTICO_TRUSTED_PROXIES: TrustedProxies.default([]),
  PORTICO_SESSION_IDLE_MINUTES: wholeNumber(5, 43_200).default(240),
  PORTICO_SESSION_HOURS: wholeNumber(1, 720).default(24),
  PORTICO_PASSWORD_SIGN_IN: z.stringbool('Use true or false.').default(true),
  PORTICO_PASSWORD_WORDS: z
    .string()
    .transform((text): string[] => text.match(/[^\s,]+/g) ?? [])
    .default([]),
  PORTICO_REQUIRE_SECOND_FACTOR: z.stringbool('Use true or false.').default(false),
  ...SSO_VARIABLES,
  ...BACKEND_VARIABLES,
}

export function readSignInSettings(
  env: z.infer<z.ZodObject<typeof SIGN_IN_VARIABLES>>,
): SignInSettings {
  return {
    publicUrl: env.PORTICO_PUBLIC_URL,
    trustedProxies: env.PORTICO_TRUSTED_PROXIES,
    sessionIdleMinutes: env.PORTICO_SESSION_IDLE_MINUTES,
    sessionHours: env.PORTICO_SESSION_HOURS,
    passwordSignIn: env.PORTICO_PASSWORD_SIGN_IN,
    passwordWords: env.PORTICO_PASSWORD_WORDS,
    requireSecondFactor: env.PORTICO_REQUIRE_SECOND_FACTOR,
    sso: readSsoSettings(env),
    backend: readBackendSettings(env),
  }
}

/** The mistakes that lie between settings, each as a line that names the one to change. */
export function signInMistakes(env: Record<string, string | undefined>): string[] {
  const needs = (names: string[], reason: string): string[] =>
    names.filter((name) => !env[name]).map((name) => `  ${name}: ${reason}`)

  const [hasSso, hasBackend] = [SSO_VARIABLES, BACKEND_VARIABLES].map((variables) =>
    Object.keys(variables).some((name) => env[name]),
  )
  if (hasSso || hasBackend) {
    const ofSso = ['PORTICO_OIDC_ISSUER', 'PORTICO_OIDC_CLIENT_ID', 'PORTICO_PUBLIC_URL']
    return [
      ...needs(hasSso ? ofSso : [], 'Single sign-on needs it.'),
      ...needs(hasBackend ? Object.keys(BACKEND_VARIABLES) : [], 'A back end needs all three.'),
    ]
  }
  const { data } = SIGN_IN_VARIABLES.PORTICO_PASSWORD_SIGN_IN.safeParse(
    env['PORTICO_PASSWORD_SIGN_IN'],
  )
  const reason = 'Without it and without passwords, nobody could sign in.'
  return data === false ? needs(['PORTICO_OIDC_ISSUER'], reason) : []
}
