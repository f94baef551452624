<script setup lang="ts">
import { usePortal } from '@portico/shared'
import { EditorField, EditorForm, PageCard, PortalSlot, useEditor } from '@portico/shared/ui'
import { ElInput, ElOption, ElRadio, ElRadioGroup, ElSelect } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { CATEGORIES, news, STATUSES } from './api.ts'

const DATE_AND_TIME = { dateStyle: 'medium', timeStyle: 'short' } as const

const { id } = defineProps<{ id?: string }>()

const { t, d } = useI18n()
const portal = usePortal()
const editor = useEditor({
  resource: news,
  id,
  blank: { title: '', category: 'company', status: 'draft', body: '' },
  title: (item) => item.title,
  writable: (item) => item.may.edit,
})
const { form } = editor

const categoryName = (value: string): string => t(`news.categories.${value}`)
const statusName = (value: string): string => t(`news.statuses.${value}`)

function tellOtherApps(): void {
  if (editor.item) portal.emit('business:news-saved', { id: editor.item.id })
}
</script>

<template>
  <PageCard :heading="t(!id ? 'news.adding' : editor.writable ? 'news.editing' : 'news.reading')">
    <template v-if="editor.item" #actions>
      <small>{{ editor.item.author }} · {{ d(editor.item.updatedAt, DATE_AND_TIME) }}</small>
    </template>

    <EditorForm :editor @saved="tellOtherApps">
      <EditorField name="title" :label="t('news.title')" required wide>
        <ElInput v-model="form.title" maxlength="200" />
      </EditorField>
      <EditorField name="category" :label="t('news.category')" :format="categoryName">
        <ElSelect v-model="form.category">
          <ElOption v-for="value in CATEGORIES" :key="value" :value :label="categoryName(value)" />
        </ElSelect>
      </EditorField>
      <EditorField name="status" :label="t('news.status')" :format="statusName">
        <ElRadioGroup v-model="form.status">
          <ElRadio v-for="value in STATUSES" :key="value" :value>{{ statusName(value) }}</ElRadio>
        </ElRadioGroup>
      </EditorField>
      <EditorField name="body" :label="t('news.body')" wide>
        <ElInput v-model="form.body" type="textarea" :autosize="{ minRows: 10 }" />
      </EditorField>
    </EditorForm>

    <PortalSlot v-if="editor.item" name="business:news-item" :props="{ id: editor.item.id }" />
  </PageCard>
</template>
