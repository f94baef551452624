import { usePermissions } from '@portico/shared'
import { useI18n } from 'vue-i18n'
import type { RoleOption, User } from '../../api/types.generated.ts'
import { roleName } from '../../kit/options/choices.ts'
import type { Options } from '../../kit/options/useOptions.ts'
import peopleText from '../../locales/en.json?people&part'
import { useEnglish } from '../../locales/useEnglish.ts'

const MAX_NAMES = 5

export interface Change {
  enabled?: boolean
  departmentId?: number | null
  removeRoles?: string[]
}

interface Questions {
  /** A sentence for each thing that `change` takes from any of these users. */
  lossesOf(users: User[], change: Change): string[]
  /** The same for the admin's own account, if it is among them. */
  ownLossesOf(users: User[], change: Change): string[]
}

/** What a change takes from users, said before it is made. */
export function useQuestions(roles: Options<RoleOption>): Questions {
  useEnglish(peopleText)
  const { t, n } = useI18n()
  const { user: me } = usePermissions()

  function about(key: string, users: User[], values?: object): string[] {
    const count = users.length
    const first = users.slice(0, MAX_NAMES).map(({ name }) => name)
    const [shown, rest] = [first.join(t('comma')), count - first.length]
    const names = rest ? t('people.others', { names: shown, count: n(rest) }, rest) : shown
    return count > 0 ? [t(key, { ...values, names, count: n(count) }, count)] : []
  }

  function describe(group: string, users: User[], change: Change): string[] {
    const { enabled, departmentId, removeRoles = [] } = change
    const disabled = users.filter((user) => enabled === false && user.enabled)
    const moved = users.filter(
      (user) => departmentId !== undefined && ![null, departmentId].includes(user.departmentId),
    )
    return [
      ...about(`${group}.access`, disabled),
      ...about(`${group}.department`, moved),
      ...removeRoles.flatMap((key) => {
        const holders = users.filter((user) => user.roles.includes(key))
        return about(`${group}.role`, holders, { role: roleName(roles.items, key) })
      }),
    ]
  }

  return {
    lossesOf: (users, change) => describe('people.loses', users, change),
    ownLossesOf: (users, change) =>
      describe(
        'people.youLose',
        users.filter(({ id }) => id === me.value?.id),
        change,
      ),
  }
}
