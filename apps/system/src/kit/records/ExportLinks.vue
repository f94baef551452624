<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { attempt } from '@portico/shared'
import { ElButton } from 'element-plus'
import { reactive } from 'vue'
import { useI18n } from 'vue-i18n'
import { downloadSheet, FORMATS, sheetUrl } from '../../api/sheets.ts'

type Format = (typeof FORMATS)[number]

const { path, query } = defineProps<{ path: string; query: object }>()
const emit = defineEmits<{ saved: [] }>()

const { t, locale } = useI18n()
const busy = reactive(new Set<Format>())
const urlOf = (format: Format): string => sheetUrl(path, format, { ...query, lang: locale.value })

async function download(format: Format): Promise<void> {
  if (busy.has(format)) return
  busy.add(format)
  const isSaved = await attempt(() => downloadSheet(urlOf(format)))
  busy.delete(format)
  if (isSaved) emit('saved')
}
</script>

<template>
  <div class="export-links">
    <ElButton
      v-for="format in FORMATS"
      :key="format"
      tag="a"
      :href="urlOf(format)"
      :icon="Download"
      :loading="busy.has(format)"
      download
      @click.capture.prevent="download(format)"
    >
      {{ t(`exportAs.${format}`) }}
    </ElButton>
  </div>
</template>

<style scoped>
.export-links {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 12px;
}

a.el-button {
  margin: 0;
  text-decoration: none;
}
</style>
