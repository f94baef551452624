<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { DepartmentOption, RoleOption, UsersUpdate } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { useAction } from '../../kit/editor/useAction.ts'
import { departmentChoices, roleChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import type { Options } from '../../kit/options/useOptions.ts'
import { useRoleChoices } from './useRoleChoices.ts'

const { roles, departments, write } = defineProps<{
  kind: 'move' | 'assign'
  count: number
  roles: Options<RoleOption>
  departments: Options<DepartmentOption>
  write(changes: Omit<UsersUpdate, 'ids'>): Promise<void>
}>()

const { t } = useI18n()
const blank = {
  departmentId: null as number | null,
  addRoles: [] as string[],
  removeRoles: [] as string[],
}
const editor = useAction(blank, (_form, changes) => write(changes))
const values = editor.form
const assignable = useRoleChoices(roles)
const places = computed(() => departmentChoices(departments.items, ({ enabled }) => enabled))
</script>

<template>
  <EditorDialog :editor :title="t(`users.bulk.titles.${kind}`, { count }, count)" narrow>
    <EditorField v-if="kind === 'move'" name="departmentId" :label="t('users.department')" required>
      <OptionSelect v-model="values.departmentId" :source="departments" :choices="places" />
    </EditorField>
    <template v-else>
      <EditorField name="addRoles" :label="t('users.bulk.addRoles')">
        <OptionSelect v-model="values.addRoles" :source="roles" :choices="assignable" multiple />
      </EditorField>
      <EditorField
        name="removeRoles"
        :label="t('users.bulk.removeRoles')"
        :hint="t('users.bulk.rolesHint')"
      >
        <OptionSelect
          v-model="values.removeRoles"
          :source="roles"
          :choices="roleChoices(roles.items)"
          multiple
        />
      </EditorField>
    </template>
  </EditorDialog>
</template>
