import { computed, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { RoleOption } from '../../api/types.generated.ts'
import type { Choice } from '../../kit/options/choices.ts'
import type { Options } from '../../kit/options/useOptions.ts'

/** The roles to give to a user. Those that they have can go, even without the right to give them. */
export function useRoleChoices(
  roles: Options<RoleOption>,
  held: () => string[] = () => [],
): Readonly<Ref<Choice[]>> {
  const { t } = useI18n()
  return computed(() =>
    roles.items.map(({ key, name, enabled, secondFactor, assignable }) => ({
      value: key,
      label: name,
      note: enabled ? (secondFactor ? t('roles.signsOut') : null) : t('disabled'),
      disabled: !assignable && !held().includes(key),
    })),
  )
}
