import { z } from 'zod'

const TEMPLATE = /^https?:\/\/[a-z\d-]*\{app\}[a-z\d-]*(\.[a-z\d-]+)+(:\d{1,5})?$/
const USUAL_PORT = /:(80|443)$/

/** Where isolated apps' origins are. */
export const AppUrl = z
  .string()
  .transform((text) => text.toLowerCase().replace(/\/$/, ''))
  .refine(
    (text) => TEMPLATE.test(text) && URL.canParse(text.replace('{app}', 'app')),
    'Use an origin with {app} in its first label, such as https://{app}.apps.example.com.',
  )

export function appUrlMistakes(env: Record<string, string | undefined>): string[] {
  const appUrl = AppUrl.safeParse(env['PORTICO_APP_URL']).data
  const publicUrl = env['PORTICO_PUBLIC_URL']
  if (appUrl === undefined) return []
  if (!publicUrl && !isUnderLocalhost(originIn(appUrl, 'app'))) {
    return ['  PORTICO_PUBLIC_URL: Isolated apps need it, to know which page may show them.']
  }
  return isMixedContent(publicUrl, originIn(appUrl, 'app'))
    ? ['  PORTICO_APP_URL: Browsers show no plain http inside an https page.']
    : []
}

export function originIn(appUrl: string, app: string): string {
  return new URL(appUrl.replace('{app}', app)).origin
}

/** What stands for `{app}` in a host, if the host fits the template. */
export function nameIn(appUrl: string, host: string): string | undefined {
  const [before = '', after = ''] = hostOf(appUrl).split('{app}')
  const fits = host.startsWith(before) && host.endsWith(after)
  return (fits && host.slice(before.length, -after.length)) || undefined
}

/** The same for an origin and for each way that a `Host` header may name it. */
export function hostOf(originOrHost: string): string {
  return originOrHost
    .toLowerCase()
    .replace('http://', '')
    .replace('https://', '')
    .replace(USUAL_PORT, '')
}

/** Browsers resolve these names themselves, and treat them as they do https. */
export function isUnderLocalhost(origin: string): boolean {
  return new URL(origin).hostname.endsWith('.localhost')
}

export function isMixedContent(publicUrl: string | undefined, origin: string): boolean {
  return /^https:/i.test(publicUrl ?? '') && origin.startsWith('http:') && !isUnderLocalhost(origin)
}

/** Null for an app that runs in the portal's page, or that the settings give no origin. */
export function originOfApp(
  { appUrl, publicUrl = '' }: { appUrl: string | undefined; publicUrl: string | undefined },
  { name, isolated, origin }: { name: string; isolated: boolean; origin: string | null },
): string | null {
  const own = isolated ? (origin ?? (appUrl && originIn(appUrl, name))) : undefined
  return own && hostOf(own) !== hostOf(publicUrl) ? own : null
}
