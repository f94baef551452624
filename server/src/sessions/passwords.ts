import { hash, verify } from '@node-rs/argon2'

/** argon2id, with the library's defaults: 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(password)
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function isPassword(password: string, passwordHash: string | null): Promise<boolean> {
  if (passwordHash !== null) return verify(passwordHash, password)
  await hash(password)
  return false
}
