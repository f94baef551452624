<script setup lang="ts">
import { SCOPE_KINDS } from '@portico/shared/access'
import { EditorField, LoadError } from '@portico/shared/ui'
import { ElInput, ElOption, ElSelect, ElSwitch } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Role } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { departmentChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useNodeNames } from '../../kit/options/useNodeNames.ts'
import { useOptions } from '../../kit/options/useOptions.ts'
import { useWording } from '../../kit/options/useWording.ts'
import DelegationFields from './DelegationFields.vue'
import GrantTree from './GrantTree.vue'
import ImpactSummary from './ImpactSummary.vue'
import { useRoleForm } from './useRoleForm.ts'
import { splitScope, useScope } from './useScope.ts'

const { role, original } = defineProps<{ role?: Role; original?: Role }>()

const { t } = useI18n()
const nodes = useOptions('nodes')
const departments = useOptions('departments')
const { editor, landings, dropLostLanding } = useRoleForm(role, original, nodes)
const { form } = editor
const { kind, ids } = useScope(form)
const among = useWording()
const nodeName = useNodeNames(nodes)

function scopeText(joined: string): string {
  const { scope, departmentIds } = splitScope(joined)
  return (
    among(() => departmentChoices(departments.items))(departmentIds) || t(`roles.scopes.${scope}`)
  )
}

const title = computed(() => {
  if (role) return t('editing', { name: (editor.item ?? role).name })
  return original ? t('roles.copying', { name: original.name }) : t('roles.adding')
})
</script>

<template>
  <EditorDialog :editor :title>
    <EditorField name="name" :label="t('name')" required>
      <ElInput v-model="form.name" />
    </EditorField>
    <EditorField name="key" :label="t('key')" :hint="t('roles.keyHint')" :required="!role">
      <ElInput v-model="form.key" :disabled="!!role" />
    </EditorField>
    <EditorField name="description" :label="t('roles.description')">
      <ElInput v-model="form.description" />
    </EditorField>
    <EditorField
      name="scope"
      :label="t('roles.scope')"
      :hint="t('roles.scopeHint')"
      :format="scopeText"
    >
      <ElSelect v-model="kind" :disabled="role?.builtIn">
        <ElOption
          v-for="value in SCOPE_KINDS"
          :key="value"
          :value
          :label="t(`roles.scopes.${value}`)"
        />
      </ElSelect>
    </EditorField>
    <EditorField
      v-if="kind === 'chosen'"
      name="departmentIds"
      :label="t('departments.heading')"
      :hint="t('roles.departmentsHint')"
      required
      wide
    >
      <OptionSelect
        v-model="ids"
        :source="departments"
        :choices="departmentChoices(departments.items)"
        multiple
      />
    </EditorField>
    <EditorField v-if="!role?.builtIn" name="nodes" :label="t('roles.grants')" wide>
      <LoadError v-if="nodes.error" :error="nodes.error" @retry="nodes.reload" />
      <GrantTree
        v-if="nodes.loaded || !nodes.error"
        v-model="form.nodes"
        :nodes="nodes.items"
        :saved="(editor.item ?? original)?.nodes ?? []"
        @update:model-value="dropLostLanding"
      />
    </EditorField>
    <DelegationFields
      v-if="!role?.builtIn"
      v-model:roles="form.assignableRoles"
      v-model:apps="form.grantableApps"
    />
    <EditorField
      name="landing"
      :label="t('roles.landing')"
      :hint="t('roles.landingHint')"
      :format="among(() => nodes.items.map(({ key }) => ({ value: key, label: nodeName(key) })))"
    >
      <OptionSelect
        v-model="form.landing"
        :source="nodes"
        :choices="landings"
        :placeholder="t('roles.home')"
        clearable
      />
    </EditorField>
    <EditorField
      name="secondFactor"
      :label="t('roles.secondFactor')"
      :hint="t('roles.secondFactorHint')"
    >
      <ElSwitch v-model="form.secondFactor" />
    </EditorField>
    <template v-if="role" #summary><ImpactSummary :role :editor :nodes /></template>
  </EditorDialog>
</template>
