<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElInputNumber } from 'element-plus'
import { useI18n } from 'vue-i18n'

const order = defineModel<number | null>({ required: true })

const { t } = useI18n()
</script>

<template>
  <EditorField name="order" :label="t('order')" :hint="t('orderHint')">
    <ElInputNumber v-model="order" :precision="0" :controls="false" align="left" />
  </EditorField>
</template>

<style scoped>
.el-input-number {
  width: 100%;
}
</style>
