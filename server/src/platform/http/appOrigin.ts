import type { Socket } from 'node:net'
import type { Settings } from '../settings/readSettings.ts'

/** The origin of an isolated app, as one request has come to it. */
export interface AppOrigin {
  app: string
  url: string
  /** The session that its own cookie or a pass names. The portal's cookie counts for nothing here. */
  sessionId: string | undefined
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Where the route answers. By default, only on the portal's origin. */
    origin?: 'app' | 'both'
  }
  interface FastifyRequest {
    /** Not set on the portal's origin. */
    appOrigin?: AppOrigin
  }
}

/**
 * Where the portal's page may be. A frame runs code from there and obeys what is there, so no
 * header has a say. With no setting, that leaves the address that the connection has reached.
 */
export function portalOrigins(
  { publicUrl, port }: Settings,
  { localAddress = '' }: Socket,
): [string, ...string[]] {
  if (publicUrl) return [publicUrl]
  const address = localAddress.replace(/^::ffff:|%.*/g, '')
  const at = (host: string): string => new URL(`http://${host}:${port}`).origin
  if (['127.0.0.1', '::1', ''].includes(address)) return [at('127.0.0.1'), at('localhost')]
  return [at(address.includes(':') ? `[${address}]` : address)]
}
