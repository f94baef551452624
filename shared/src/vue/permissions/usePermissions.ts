import { toRef, type DeepReadonly, type Ref } from 'vue'
import type { SessionUser } from '../../contract/index.ts'
import { heldIn, useAppName } from './store.ts'

export interface Permissions {
  user: Readonly<Ref<DeepReadonly<SessionUser> | null>>
  roles: Readonly<Ref<readonly string[]>>
  permissions: Readonly<Ref<readonly string[]>>
}

/** The signed-in user and what they hold, as read-only refs that follow every change. */
export function usePermissions(): Permissions {
  return permissionsIn(useAppName())
}

export function permissionsIn(app: string | undefined): Permissions {
  return {
    user: toRef(() => heldIn(app).user),
    roles: toRef(() => heldIn(app).roles.list),
    permissions: toRef(() => heldIn(app).codes.list),
  }
}
