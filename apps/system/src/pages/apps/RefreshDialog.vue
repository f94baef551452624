<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElInput } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { App, ReleaseReport } from '../../api/types.generated.ts'
import { useRequireYes } from '../../kit/consequences/useRequireYes.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { useAction } from '../../kit/editor/useAction.ts'
import type { AppApi } from './api.ts'
import { useReleaseLosses } from './useReleaseLosses.ts'
import { useReleaseWrite } from './useReleaseWrite.ts'

const { api, app } = defineProps<{ api: AppApi; app: App }>()
const emit = defineEmits<{ done: [report: ReleaseReport] }>()

const { t } = useI18n()
const { write } = useReleaseWrite(api, app)
const requireYes = useRequireYes()
const lossesOf = useReleaseLosses()
const editor = useAction({ entryUrl: app.entryUrl ?? '' }, async ({ entryUrl }) => {
  const intent = { act: 'app.refresh', id: app.name, values: { entryUrl } } as const
  await requireYes(t('apps.readAgain'), await lossesOf(intent, false))
  emit('done', await write((seen) => api.refresh(seen, entryUrl)))
})
const values = editor.form
</script>

<template>
  <EditorDialog :editor :title="t('apps.readAgain')" narrow>
    <EditorField
      name="entryUrl"
      :label="t('apps.entryUrl')"
      :hint="t('apps.readAgainHint')"
      required
    >
      <ElInput v-model="values.entryUrl" inputmode="url" />
    </EditorField>
  </EditorDialog>
</template>
