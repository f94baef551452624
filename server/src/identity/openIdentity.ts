import { IDENTITY_ALGORITHM, type IdentityClaims } from '@portico/shared/access'
import { createLocalJWKSet, errors, importJWK, jwtVerify, SignJWT, type JSONWebKeySet } from 'jose'
import { LRUCache } from 'lru-cache'
import type { Actor } from '../access/admit.ts'
import { appGrantsOf } from '../access/digests.ts'
import type { Database } from '../database/tables.ts'
import { loadSigningKeys } from './loadSigningKeys.ts'

const LIFETIME_S = 60

export interface Identity {
  publicKeys: JSONWebKeySet
  tokenFor(actor: Actor, app: string): Promise<string>
  /** Whom a token names, or nothing if it is not one of ours or has expired. */
  read(token: string): Promise<{ userId: number; app: string } | undefined>
}

export async function openIdentity(db: Database, issuer: () => string): Promise<Identity> {
  const keys = await loadSigningKeys(db)
  const signingKey = await importJWK(keys[0])
  const publicKeys = { keys: keys.map(({ d, ...publicPart }) => publicPart) }
  const findKey = createLocalJWKSet(publicKeys)
  // Reused for half its life, so that a service never gets one that is about to expire.
  const tokens = new LRUCache<string, string>({ max: 10_000, ttl: (LIFETIME_S / 2) * 1000 })

  function sign(actor: Actor, app: string): Promise<string> {
    const { id, username, name, departmentId } = actor.user
    const claims: IdentityClaims = {
      sub: String(id),
      preferred_username: username,
      name,
      department_id: departmentId,
      grants: appGrantsOf(actor, app).digest,
    }
    return new SignJWT(claims)
      .setProtectedHeader({ alg: IDENTITY_ALGORITHM, kid: keys[0].kid, typ: 'JWT' })
      .setIssuer(issuer())
      .setAudience(app)
      .setIssuedAt()
      .setExpirationTime(`${LIFETIME_S}s`)
      .sign(signingKey)
  }

  return {
    publicKeys,

    async tokenFor(actor, app) {
      const key = `${actor.snapshot.revision}/${actor.user.id}/${app}`
      const cached = tokens.get(key)
      if (cached) return cached
      const token = await sign(actor, app)
      tokens.set(key, token)
      return token
    },

    async read(token) {
      try {
        const { payload } = await jwtVerify(token, findKey, { algorithms: [IDENTITY_ALGORITHM] })
        return { userId: Number(payload.sub), app: String(payload.aud) }
      } catch (error) {
        if (error instanceof errors.JOSEError) return undefined
        throw error
      }
    },
  }
}
