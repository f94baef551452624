<script setup lang="ts" generic="Result extends Report">
import { CircleCheckFilled } from '@element-plus/icons-vue'
import { ElAlert, ElButton, ElIcon } from 'element-plus'
import { ref, useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import type { Report } from './api.ts'
import FilePicker from './FilePicker.vue'
import ImportCounts from './ImportCounts.vue'
import ImportProgress from './ImportProgress.vue'
import ImportReading from './ImportReading.vue'
import ImportReport from './ImportReport.vue'
import type { Import } from './useImport.ts'

const {
  job,
  mayClose = async () => true,
  mayRun = async () => true,
} = defineProps<{
  job: Import<Result>
  kind: 'users' | 'menus'
  accept: string
  mayClose?: () => Promise<boolean>
  mayRun?: () => Promise<boolean>
}>()
defineSlots<{
  choices(): unknown
  preview(props: { report: Result }): unknown
  done(props: { report: Result }): unknown
}>()

const { t } = useI18n()
const open = ref(true)
const outcome = useTemplateRef('outcome')

// The button that had the focus is gone by then.
watch(outcome, (element) => element?.focus())

/** An import cannot be called back, and its report holds links that are shown only once. */
async function close(): Promise<void> {
  open.value = job.state === 'importing' || !(await mayClose())
}

async function run(): Promise<void> {
  if (await mayRun()) await job.run()
}
</script>

<template>
  <DialogFrame
    :model-value="open"
    :title="t(`imports.${kind}.title`)"
    :width="job.state === 'done' ? 520 : 940"
    :before-close="close"
    :close-on-click-modal="false"
  >
    <div v-if="job.state === 'done' && job.report" class="steps done">
      <ElIcon :size="44" aria-hidden="true"><CircleCheckFilled /></ElIcon>
      <h3 ref="outcome" tabindex="-1">{{ t(`imports.${kind}.done`) }}</h3>
      <ImportCounts :counts="job.report.counts" />
      <slot name="done" :report="job.report" />
    </div>
    <div v-else class="steps">
      <div class="steps" :inert="job.state === 'importing'">
        <FilePicker
          :name="job.file?.name"
          :accept
          :hint="t(`imports.${kind}.hint`)"
          @choose="job.choose"
        />
        <div class="choices"><slot name="choices" /></div>
        <ImportReading
          v-if="job.reading"
          :reading="job.reading"
          @read-as="job.readAs"
          @answer="job.answer"
        />
      </div>
      <ImportProgress
        v-if="job.state !== 'idle'"
        :progress="job.progress"
        :preview="job.state === 'previewing'"
      />
      <ElAlert
        v-else-if="job.failure"
        type="error"
        :title="job.failure"
        :closable="false"
        show-icon
      />
      <small v-else-if="job.reading?.questions.some(({ answer }) => answer === null)" role="status">
        {{ t('imports.answerFirst') }}
      </small>
      <ImportReport v-else-if="job.report" :report="job.report">
        <ImportCounts :counts="job.report.counts" />
        <slot name="preview" :report="job.report" />
      </ImportReport>
    </div>
    <template #footer>
      <ElButton :disabled="job.state === 'importing'" @click="close">
        {{ t(job.state === 'done' ? 'close' : 'editor.cancel') }}
      </ElButton>
      <ElButton v-if="job.state !== 'done'" type="primary" :disabled="!job.ready" @click="run">
        {{ t('import') }}
      </ElButton>
    </template>
  </DialogFrame>
</template>

<style scoped>
.steps {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
}

.steps:not(.steps *) {
  padding-bottom: 12px;
}

.steps :deep(small) {
  display: block;
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
}

.choices {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 24px;
}

.choices :deep(.el-checkbox) {
  height: auto;
  min-height: 32px;
  margin: 0;
}

.choices :deep(.el-checkbox__label) {
  line-height: 1.4;
  white-space: normal;
}

.done {
  justify-items: center;
  text-align: center;
}

.done > .el-icon {
  color: var(--el-color-success);
}

h3 {
  margin: 0;
  outline: none;
  color: var(--el-text-color-primary);
}
</style>
