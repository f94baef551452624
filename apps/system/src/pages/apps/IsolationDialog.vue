<script setup lang="ts">
import { ApiError, hasRole } from '@portico/shared'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { ElAlert, ElCheckbox, ElRadio, ElRadioGroup } from 'element-plus'
import { computed, reactive } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import EditorField from '../../kit/editor/EditorField.vue'
import { versionedEdit } from '../../kit/editor/versionedEdit.ts'
import { apps } from './api.ts'
import OriginField from './OriginField.vue'
import { orNull } from './serviceValues.ts'

const { app } = defineProps<{ app: App }>()

const { t } = useI18n()
const was = app.isolated
const values = reactive({ isolated: was, origin: app.origin ?? '', agreed: false })
const trusting = computed(() => was && !values.isolated)

/** Why isolation has to stay on, if it does. */
const locked = computed(() => {
  if (app.format === 'site') return t('apps.isolation.alwaysForSites')
  return was && !hasRole(ADMIN_ROLE) ? t('apps.isolation.adminsTrust') : undefined
})

const edit = versionedEdit(apps, app, 'settingsVersion')

async function write({ isolated, origin, agreed }: Partial<typeof values>): Promise<void> {
  if (trusting.value && !agreed) {
    const message = t('editor.required')
    throw new ApiError('invalid', message, { fields: { agreed: message } })
  }
  await edit({ isolated, origin: orNull(origin) })
}
</script>

<template>
  <EditorDialog :title="t('apps.isolation.of', { name: app.name })" :values :write>
    <EditorField name="isolated" :label="t('apps.isolation.heading')" :hint="locked" wide>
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
