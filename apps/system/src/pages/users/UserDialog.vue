<script setup lang="ts">
import { EditorField, useEditor } from '@portico/shared/ui'
import { ElAlert, ElInput } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type {
  DepartmentOption,
  Invitation,
  RoleOption,
  User,
  UserCreate,
} from '../../api/types.generated.ts'
import { useRequireYes } from '../../kit/consequences/useRequireYes.ts'
import { editable } from '../../kit/editor/editable.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { departmentChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import type { Options } from '../../kit/options/useOptions.ts'
import { useWording } from '../../kit/options/useWording.ts'
import { useQuestions, type Change } from './useQuestions.ts'
import { useRoleChoices } from './useRoleChoices.ts'

const { user, roles } = defineProps<{
  user?: User
  roles: Options<RoleOption>
  departments: Options<DepartmentOption>
}>()
const emit = defineEmits<{ closed: [link?: Invitation] }>()

const { t } = useI18n()
const { lossesOf, ownLossesOf } = useQuestions(roles)
const requireYes = useRequireYes()
const records = editable<User>('/users', 'id')
let link: Invitation | undefined

async function add(values: object, key: string): Promise<User> {
  const added = await records.add({ ...values, invite: true }, key)
  link = added.invitation
  return added
}

async function edit(id: string | number, changes: object): Promise<User> {
  await requireYes(t('people.changeOwn'), said(ownLossesOf))
  return records.edit(id, changes)
}

function said(describe: (users: User[], change: Change) => string[]): string[] {
  const stored = editor.item
  if (!stored) return []
  const removeRoles = stored.roles.filter((key) => !form.roles.includes(key))
  return describe([stored], { departmentId: form.departmentId ?? null, removeRoles })
}

const editor = useEditor({
  resource: { ...records, add, edit },
  id: user?.id,
  formOf: (user) => ({
    username: user?.username ?? '',
    name: user?.name ?? '',
    password: '',
    email: user?.email ?? '',
    phone: user?.phone ?? '',
    departmentId: user?.departmentId ?? null,
    roles: user?.roles ?? [],
    externalId: user?.externalId ?? '',
  }),
  valuesOf: (form): UserCreate => ({
    ...form,
    username: form.username.trim(),
    password: form.password || undefined,
    email: form.email.trim() || null,
    phone: form.phone.trim() || null,
    externalId: form.externalId.trim() || null,
  }),
})
const { form } = editor

const losses = computed(() => said(lossesOf))
const roleChoices = useRoleChoices(roles, () => editor.item?.roles ?? [])
const among = useWording()
</script>

<template>
  <EditorDialog
    :editor
    :title="user ? t('editing', { name: (editor.item ?? user).name }) : t('users.adding')"
    @closed="emit('closed', link)"
  >
    <ElAlert
      v-if="user?.backend"
      :title="t('users.ofBackend')"
      :closable="false"
      role="note"
      show-icon
    />
    <EditorField name="username" :label="t('users.username')" :required="!user">
      <ElInput v-model="form.username" :disabled="!!user" />
    </EditorField>
    <EditorField name="name" :label="t('users.name')" :required="!user?.backend">
      <ElInput v-model="form.name" :disabled="user?.backend" />
    </EditorField>
    <EditorField name="email" :label="t('users.email')">
      <ElInput v-model="form.email" type="email" />
    </EditorField>
    <EditorField name="phone" :label="t('users.phone')">
      <ElInput v-model="form.phone" type="tel" />
    </EditorField>
    <EditorField
      name="departmentId"
      :label="t('users.department')"
      :format="among(() => departmentChoices(departments.items))"
    >
      <OptionSelect
        v-model="form.departmentId"
        :source="departments"
        :choices="departmentChoices(departments.items, ({ enabled }) => enabled)"
        clearable
      />
    </EditorField>
    <EditorField
      name="roles"
      :label="t('users.roles')"
      :format="among(() => roleChoices)"
      :hint="user?.backend ? t('users.portalRoles') : undefined"
    >
      <OptionSelect v-model="form.roles" :source="roles" :choices="roleChoices" multiple />
    </EditorField>
    <EditorField
      v-if="!user"
      name="password"
      :label="t('users.password')"
      :hint="t(form.password ? 'users.firstPasswordHint' : 'people.links.offer')"
    >
      <ElInput v-model="form.password" type="password" autocomplete="new-password" show-password />
    </EditorField>
    <EditorField name="externalId" :label="t('externalId')" :hint="t('externalIdHint')">
      <ElInput v-model="form.externalId" />
    </EditorField>
    <template #summary>
      <div role="status">
        <p v-for="loss in losses" :key="loss" class="loss">{{ loss }}</p>
      </div>
    </template>
  </EditorDialog>
</template>

<style scoped>
.el-alert {
  grid-column: 1 / -1;
  margin-bottom: 16px;
}

.loss {
  margin: 0 0 8px;
  overflow-wrap: anywhere;
}
</style>
