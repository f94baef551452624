<script setup lang="ts">
import { ApiError } from '@portico/shared'
import { EditorField } from '@portico/shared/ui'
import { ElInputNumber, ElRadio, ElRadioGroup } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App, Promotion, ReleaseReport } from '../../api/types.generated.ts'
import { useRequireYes } from '../../kit/consequences/useRequireYes.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { useAction } from '../../kit/editor/useAction.ts'
import { roleChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'
import { joinSentences } from '../../locales/joinSentences.ts'
import type { AppApi } from './api.ts'
import { useReleaseLosses } from './useReleaseLosses.ts'
import { useReleaseWrite } from './useReleaseWrite.ts'

const { api, app, version } = defineProps<{ api: AppApi; app: App; version: string }>()
const emit = defineEmits<{ done: [report: ReleaseReport] }>()

const { t } = useI18n()
const roles = useRoleOptions()
const requireYes = useRequireYes()
const lossesOf = useReleaseLosses()
const { seen, write } = useReleaseWrite(api, app)
const rollout = app.staged?.version === version ? app.staged : undefined
const blank = { everyone: !rollout, roles: rollout?.roles ?? [], percent: rollout?.percent ?? 0 }
const editor = useAction(blank, promote)
const values = editor.form

const standing = computed(() => {
  const { version: live, staged } = seen.value
  return joinSentences(
    live && t('apps.liveNow', { version: live }),
    staged && staged.version !== version && t('apps.endsRollout', { version: staged.version }),
  )
})

async function promote(): Promise<void> {
  const to = promotion()
  const intent = { act: 'app.promote', id: app.name, values: { version } } as const
  const losses = await lossesOf(intent, !values.everyone || !!seen.value.staged)
  await requireYes(t('apps.promoting', { version }), losses)
  emit('done', await write((app) => api.promote(app, version, to)))
}

function promotion(): Promotion {
  const { everyone, roles, percent } = values
  if (everyone) return {}
  if (roles.length === 0 && !percent) throw new ApiError('invalid', t('apps.chooseSomeone'))
  return { roles: roles.length > 0 ? roles : undefined, percent: percent || undefined }
}
</script>

<template>
  <EditorDialog :editor :title="t('apps.promoting', { version })" narrow>
    <EditorField name="everyone" :label="t('apps.audience')" :hint="standing">
      <ElRadioGroup v-model="values.everyone">
        <ElRadio :value="true">{{ t('apps.everyone') }}</ElRadio>
        <ElRadio :value="false">{{ t('apps.someUsers') }}</ElRadio>
      </ElRadioGroup>
    </EditorField>
    <template v-if="!values.everyone">
      <EditorField
        name="roles"
        :label="t('apps.roles')"
        :hint="app.backend ? t('apps.backend.rolloutRoles') : undefined"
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
