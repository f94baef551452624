import { IDENTITY_ALGORITHM } from '@portico/shared/access'
import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose'
import type { Database } from '../database/tables.ts'

/** The private keys, newest first. A portal that has none makes one. */
export async function loadSigningKeys(db: Database): Promise<[JWK, ...JWK[]]> {
  const rows = await db.selectFrom('signingKeys').selectAll().orderBy('createdAt', 'desc').execute()
  const [newest, ...older] = rows.map(({ id, privateKey }): JWK => ({
    ...JSON.parse(privateKey),
    kid: id,
    alg: IDENTITY_ALGORITHM,
    use: 'sig',
  }))
  if (newest) return [newest, ...older]

  const { privateKey } = await generateKeyPair(IDENTITY_ALGORITHM, { extractable: true })
  const jwk = await exportJWK(privateKey)
  const id = await calculateJwkThumbprint(jwk)
  await db
    .insertInto('signingKeys')
    .values({ id, privateKey: JSON.stringify(jwk), createdAt: new Date().toISOString() })
    .execute()
  return loadSigningKeys(db)
}
