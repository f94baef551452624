import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { ALL_ROWS } from '@portico/shared/access'
import {
  holdsCode,
  IDENTITY_ALGORITHM,
  type AppGrants,
  type IdentityClaims,
  type Manifest,
} from '@portico/shared/contract'
import { calculateJwkThumbprint, exportJWK, generateKeyPair, jwtVerify, SignJWT } from 'jose'
import type { JWK } from 'jose'
import { codesIn } from './codesIn.ts'
import type { Caller } from './Surroundings.ts'

export type Issuer = Awaited<ReturnType<typeof openIssuer>>

/** Signs identity tokens as a portal does. A session shows no scopes, so each code has all rows. */
export async function openIssuer(url: string, keyFile: string) {
  const privateKey = await loadKey(keyFile)
  const { d, ...publicKey } = privateKey
  const known = new Map<string, AppGrants>()

  return {
    publicKeys: { keys: [publicKey] },

    tokenFor({ user, roles, permissions }: Caller, manifest: Manifest): Promise<string> {
      const held = codesIn(manifest).filter((code) => holdsCode(new Set(permissions), code))
      const codes = Object.fromEntries(held.map((code) => [code, ALL_ROWS]))
      const digest = createHash('sha256').update(`${roles} ${held}`).digest('base64url')
      known.set(digest, { digest, roles, codes })
      const claims: IdentityClaims = {
        sub: String(user.id),
        preferred_username: user.username,
        name: user.name,
        department_id: user.department?.id ?? null,
        grants: digest,
      }
      return new SignJWT({ ...claims, iss: url, aud: manifest.name })
        .setProtectedHeader({ alg: IDENTITY_ALGORITHM, kid: publicKey.kid, typ: 'JWT' })
        .setIssuedAt()
        .setExpirationTime('60s')
        .sign(privateKey)
    },

    /** Whom a current token of this issuer names, and their grants. */
    read: (token: string): Promise<{ userId: number; grants?: AppGrants } | undefined> =>
      jwtVerify<IdentityClaims>(token, publicKey).then(
        ({ payload }) => ({ userId: Number(payload.sub), grants: known.get(payload.grants) }),
        () => undefined,
      ),
  }
}

/** The key outlives a restart, because the service has cached it. */
async function loadKey(file: string): Promise<JWK> {
  if (existsSync(file)) return JSON.parse(await readFile(file, 'utf8'))
  const { privateKey } = await generateKeyPair(IDENTITY_ALGORITHM, { extractable: true })
  const jwk = await exportJWK(privateKey)
  const key = { ...jwk, alg: IDENTITY_ALGORITHM, kid: await calculateJwkThumbprint(jwk) }
  await mkdir(dirname(file), { recursive: true })
  await writeFile(file, JSON.stringify(key), { mode: 0o600 })
  return key
}
