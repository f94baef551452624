<script setup lang="ts">
import { ADMIN_ROLE } from '@portico/shared/contract'
import { EditorField } from '@portico/shared/ui'
import { useI18n } from 'vue-i18n'
import { roleChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useOptions } from '../../kit/options/useOptions.ts'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'
import { useWording } from '../../kit/options/useWording.ts'
import { useLocalText } from '../../locales/useLocalText.ts'

const assignableRoles = defineModel<string[]>('roles', { required: true })
const grantableApps = defineModel<string[]>('apps', { required: true })

const { t } = useI18n()
const text = useLocalText()
const allRoles = useRoleOptions()
const allApps = useOptions('apps')
const among = useWording()
const roleOptions = () => roleChoices(allRoles.items.filter(({ key }) => key !== ADMIN_ROLE))
const appOptions = () =>
  allApps.items.map(({ name, title }) => ({ value: name, label: text(title) }))
</script>

<template>
  <EditorField
    name="assignableRoles"
    :label="t('roles.assignable')"
    :hint="t('roles.assignableHint')"
    :format="among(roleOptions)"
  >
    <OptionSelect v-model="assignableRoles" :source="allRoles" :choices="roleOptions()" multiple />
  </EditorField>
  <EditorField
    name="grantableApps"
    :label="t('roles.grantable')"
    :hint="t('roles.grantableHint')"
    :format="among(appOptions)"
  >
    <OptionSelect v-model="grantableApps" :source="allApps" :choices="appOptions()" multiple />
  </EditorField>
</template>
