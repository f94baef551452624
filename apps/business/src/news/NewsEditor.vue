<script setup lang="ts">
import { usePage } from '@portico/shared'
import { LoadError, PageCard } from '@portico/shared/ui'
import {
  ElAlert,
  ElButton,
  ElForm,
  ElFormItem,
  ElInput,
  ElOption,
  ElRadio,
  ElRadioGroup,
  ElSelect,
} from 'element-plus'
import { useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { CATEGORIES, STATUSES } from './api.ts'
import { useNewsEditor } from './useNewsEditor.ts'

const DATE_AND_TIME = { dateStyle: 'medium', timeStyle: 'short' } as const

const { id } = defineProps<{ id?: string }>()

const { t, d } = useI18n()
const page = usePage()
const fields = useTemplateRef('fields')
const { data, error, reload, form, writable, busy, errors, message, save } = useNewsEditor(id)

async function submit(): Promise<void> {
  const isValid = await fields.value?.validate().catch(() => false)
  if (isValid) await save()
}
</script>

<template>
  <PageCard
    class="news-editor"
    :heading="t(!id ? 'news.adding' : writable ? 'news.editing' : 'news.reading')"
  >
    <LoadError v-if="error" :error @retry="reload" />
    <p v-if="data" class="byline">
      {{ t('news.byline', { author: data.author, time: d(data.updatedAt, DATE_AND_TIME) }) }}
    </p>

    <ElForm
      v-if="!id || data"
      ref="fields"
      :model="form"
      :validate-on-rule-change="false"
      label-position="top"
      require-asterisk-position="right"
      @submit.prevent="submit"
    >
      <ElFormItem
        prop="title"
        :label="t('news.title')"
        :error="errors.title"
        :rules="{ required: true, whitespace: true, message: t('news.titleRequired') }"
      >
        <ElInput v-model="form.title" :readonly="!writable" maxlength="200" />
      </ElFormItem>
      <div class="pair">
        <ElFormItem :label="t('news.category')" :error="errors.category">
          <ElSelect v-model="form.category" :disabled="!writable">
            <ElOption
              v-for="value in CATEGORIES"
              :key="value"
              :value
              :label="t(`news.categories.${value}`)"
            />
          </ElSelect>
        </ElFormItem>
        <ElFormItem :label="t('news.status')" :error="errors.status">
          <ElRadioGroup v-model="form.status" :disabled="!writable">
            <ElRadio v-for="value in STATUSES" :key="value" :value>
              {{ t(`news.statuses.${value}`) }}
            </ElRadio>
          </ElRadioGroup>
        </ElFormItem>
      </div>
      <ElFormItem :label="t('news.body')" :error="errors.body">
        <ElInput v-model="form.body" type="textarea" :rows="10" :readonly="!writable" />
      </ElFormItem>

      <ElAlert
        v-if="message"
        class="refusal"
        type="error"
        :title="message"
        :closable="false"
        show-icon
      />
      <ElButton v-if="writable" type="primary" native-type="submit" :loading="busy">
        {{ t('actions.save') }}
      </ElButton>
      <ElButton @click="page.close()">
        {{ t(writable ? 'actions.cancel' : 'actions.close') }}
      </ElButton>
    </ElForm>
  </PageCard>
</template>

<style scoped>
.news-editor {
  max-width: 800px;
}

.byline {
  margin: -12px 0 0;
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-small);
}

.pair {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  column-gap: 24px;
}

.refusal {
  margin-bottom: 16px;
}
</style>
