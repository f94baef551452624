<script setup lang="ts">
import { ApiError, hasRole } from '@portico/shared'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { EditorField, useEditor } from '@portico/shared/ui'
import { ElAlert, ElCheckbox, ElRadio, ElRadioGroup } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { useAppSettings } from './useAppSettings.ts'
import OriginField from './OriginField.vue'
import { orNull } from './serviceValues.ts'

const { app } = defineProps<{ app: App }>()

const { t } = useI18n()
const editor = useEditor({
  resource: useAppSettings(app, requireAgreement),
  id: app.name,
  formOf: (stored) => ({
    isolated: !!stored?.isolated,
    origin: stored?.origin ?? '',
    agreed: false,
  }),
  valuesOf: ({ isolated, origin }) => ({ isolated, origin: orNull(origin) }),
})
const values = editor.form
const was = computed(() => (editor.item ?? app).isolated)
const trusting = computed(() => was.value && !values.isolated)

/** Why isolation has to stay on, if it does. */
const locked = computed(() => {
  if (app.format === 'site') return t('apps.isolation.alwaysForSites')
  return was.value && !hasRole(ADMIN_ROLE) ? t('apps.isolation.adminsTrust') : undefined
})

function requireAgreement(): void {
  if (!trusting.value || values.agreed) return
  const message = t('editor.required')
  throw new ApiError('invalid', message, { fields: { agreed: message } })
}
</script>

<template>
  <EditorDialog :editor :title="t('apps.isolation.of', { name: app.name })">
    <EditorField
      name="isolated"
      :label="t('apps.isolation.heading')"
      :hint="locked"
      :format="(isolated) => t(`apps.isolation.${isolated ? 'isolated' : 'trusted'}`)"
      wide
    >
      <ElRadioGroup v-model="values.isolated">
        <ElRadio :value="true">{{ t('apps.isolation.isolated') }}</ElRadio>
        <ElRadio :value="false" :disabled="!!locked">{{ t('apps.isolation.trusted') }}</ElRadio>
      </ElRadioGroup>
    </EditorField>
    <ElAlert
      v-if="values.isolated !== was"
      class="consequence"
      :type="trusting ? 'error' : 'info'"
      :title="t(trusting ? 'apps.isolation.trusting' : 'apps.isolation.isolating')"
      :description="t(trusting ? 'apps.isolation.ifTrusted' : 'apps.isolation.ifIsolated')"
      :closable="false"
      show-icon
    />
    <EditorField v-if="trusting" name="agreed" wide>
      <ElCheckbox v-model="values.agreed">{{ t('apps.isolation.agree') }}</ElCheckbox>
    </EditorField>
    <OriginField v-model="values.origin" :usual="app.origin ? null : app.url" />
  </EditorDialog>
</template>

<style scoped>
.consequence {
  grid-column: 1 / -1;
  margin-bottom: 16px;
}
</style>
