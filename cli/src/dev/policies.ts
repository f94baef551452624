// The Content Security Policies of development. They are the portal's, and report what they refuse.
import {
  FILE_POLICY,
  notAnOrigin,
  ORIGIN_PATTERN,
  pagePolicy,
  splitOrigins,
  writePolicy,
  type Policy,
} from '@portico/shared/gateway'
import { BASE } from './startVite.ts'

export const POLICY = 'content-security-policy'
export const REPORT_PATH = `${BASE}portico-refused`

const reporting = (policy: Policy): string =>
  writePolicy({ ...policy, 'report-uri': [REPORT_PATH] })

/** For the app's sources, of which a worker obeys its own. */
export const SOURCE_POLICY = reporting(FILE_POLICY)

/** What a portal with the settings in `env` would send. */
export function policyAlone(env: Record<string, string>): string {
  function listed(name: string): string[] {
    const origins = splitOrigins(env[name] ?? '')
    const wrong = origins.find((origin) => !ORIGIN_PATTERN.test(origin))
    if (wrong !== undefined) throw new Error(`${name}: ${notAnOrigin(wrong)}`)
    return origins
  }
  return reporting(
    pagePolicy({
      apps: listed('PORTICO_APP_ORIGINS'),
      media: listed('PORTICO_MEDIA_ORIGINS'),
      calls: listed('PORTICO_CONNECT_ORIGINS'),
      frames: listed('PORTICO_FRAME_ORIGINS'),
    }),
  )
}

/** What the portal sent, fitted to `url` if it is the page's, which alone may never be framed. */
export function policyInPortal(sent: string, url: string): string {
  if (!sent.includes("frame-ancestors 'none'")) return sent
  const directives = sent.split(/; */).map((directive) => directive.split(' '))
  const policy: Policy = Object.fromEntries(directives.map(([name, ...sources]) => [name, sources]))
  const needed = {
    'frame-src': url.replace('127.0.0.1', '*.localhost'),
    // Vite needs these two, which a portal of 0.1.0 refuses.
    'style-src': "'unsafe-inline'",
    'worker-src': 'blob:',
  }
  for (const [name, source] of Object.entries(needed)) {
    policy[name] = [...(policy[name] ?? []).filter((one) => one !== "'none'"), source]
  }
  return reporting(policy)
}
