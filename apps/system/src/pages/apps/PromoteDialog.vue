<script setup lang="ts">
import { ApiError } from '@portico/shared'
import { ElInputNumber, ElRadio, ElRadioGroup } from 'element-plus'
import { reactive } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Promotion, Release, ReleaseReport } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import EditorField from '../../kit/editor/EditorField.vue'
import { roleChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'
import type { AppApi } from './api.ts'

const { api, release } = defineProps<{ api: AppApi; release: Release; marked: boolean }>()
const emit = defineEmits<{ done: [report: ReleaseReport] }>()

const { t } = useI18n()
const roles = useRoleOptions()
const values = reactive({
  everyone: release.rollout === null,
  roles: release.rollout?.roles ?? [],
  percent: release.rollout?.percent ?? 0,
})

function promotion(): Promotion {
  const { everyone, roles, percent } = values
  if (everyone) return {}
  if (roles.length === 0 && !percent) throw new ApiError('invalid', t('apps.chooseSomeone'))
  return { roles: roles.length > 0 ? roles : undefined, percent: percent || undefined }
}

const write = async () => emit('done', await api.promote(release.version, promotion()))
</script>

<template>
  <EditorDialog :title="t('apps.promoting', { version: release.version })" :values :write narrow>
    <EditorField name="everyone" :label="t('apps.audience')">
      <ElRadioGroup v-model="values.everyone">
        <ElRadio :value="true">{{ t('apps.everyone') }}</ElRadio>
        <ElRadio :value="false">{{ t('apps.someUsers') }}</ElRadio>
      </ElRadioGroup>
    </EditorField>
    <template v-if="!values.everyone">
      <EditorField
        name="roles"
        :label="t('apps.roles')"
        :hint="marked ? t('apps.backend.rolloutRoles') : undefined"
      >
        <OptionSelect
          v-model="values.roles"
          :source="roles"
          :choices="roleChoices(roles.items)"
          multiple
        />
      </EditorField>
      <EditorField name="percent" :label="t('apps.percent')" :hint="t('apps.percentHint')">
        <ElInputNumber v-model="values.percent" :min="0" :max="100" :step="5" :precision="0" />
      </EditorField>
    </template>
  </EditorDialog>
</template>
