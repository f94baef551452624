import { computed, reactive, toRefs } from 'vue'
import type { RoleOption } from '../../api/types.generated.ts'
import { toldApart } from './namesakes.ts'
import { useOptions, type Options } from './useOptions.ts'
import { useRoleWords } from './useRoleWords.ts'

export function useRoleOptions(): Options<RoleOption> {
  const roles = useOptions('roles')
  const worded = useRoleWords()
  return reactive({ ...toRefs(roles), items: computed(() => toldApart(roles.items.map(worded))) })
}
