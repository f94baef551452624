import type { Services } from '../http/Routes.ts'
import { hashPassword } from './hashes.ts'
import { requireGoodPassword } from './requireGoodPassword.ts'

export async function hashChosenPassword(
  { settings }: Services,
  { username }: { username: string },
  password: string,
): Promise<string> {
  await requireGoodPassword(password, { username, settings })
  return hashPassword(password)
}
