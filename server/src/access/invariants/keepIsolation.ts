import { isDeepStrictEqual } from 'node:util'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Account } from '../model/accounts.ts'
import type { App } from '../model/schemas.ts'

/**
 * An app in the portal's page can do all that its users can, so to put one there is an admin's act.
 * So is to let visitors in, or to let an app act as its users at the company's back end.
 */
export function keepIsolation(user: Account, was: App | undefined, app: App): void {
  if (user.roles.includes(ADMIN_ROLE)) return
  if (was?.isolated && !app.isolated) {
    throw new Refusal(403, message('origins.adminsTrust'), 'isolated')
  }
  if (app.origin !== (was?.origin ?? null)) {
    throw new Refusal(403, message('origins.adminsMove'), 'origin')
  }
  if (app.backend !== (was?.backend ?? false)) {
    throw new Refusal(403, message('backend.adminsMark'), 'backend')
  }
  if (app.openPages.length > 0 && !isDeepStrictEqual(app.openPages, was?.openPages)) {
    throw new Refusal(403, message('openPages.admins'), 'openPages')
  }
}
