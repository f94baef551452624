import { ApiError, useLoad, usePage, usePortal, useSubmit } from '@portico/shared'
import type { Load, Submit } from '@portico/shared'
import { ElMessage } from 'element-plus'
import { computed, ref, watch, watchEffect, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { addNews, editNews, readNews, type News, type NewsChange } from './api.ts'

type Form = Pick<News, 'title' | 'body' | 'category' | 'status'>

const BLANK: Form = { title: '', body: '', category: 'company', status: 'draft' }

interface NewsEditor extends Omit<Submit<keyof Form>, 'submit'>, Load<News | undefined> {
  form: Ref<Form>
  writable: Readonly<Ref<boolean>>
  save(): Promise<void>
}

/** Edits the news item `id`, or a new one. Each record has its own tab, so `id` never changes. */
export function useNewsEditor(id: string | undefined): NewsEditor {
  const { t } = useI18n()
  const page = usePage()
  const portal = usePortal()
  const { submit, ...outcome } = useSubmit({ fields: ['title', 'body', 'category', 'status'] })
  const load = useLoad(async (signal) => (id ? readNews(id, signal) : undefined))

  /** What the form was filled from. */
  const base = ref<NewsChange>(BLANK)
  const form = ref({ ...BLANK })
  const writable = computed(() => !id || load.data.value?.may.edit === true)

  watchEffect(() => {
    page.title.value = load.data.value?.title
    page.unsaved.value = JSON.stringify(form.value) !== JSON.stringify(formOf(base.value))
  })

  // The item loads again when grants change, which must not undo what was typed.
  watch(load.data, (news) => {
    if (!news || page.unsaved.value) return
    base.value = news
    form.value = formOf(news)
  })

  async function write(): Promise<void> {
    const change = { ...form.value, version: base.value.version }
    const saved = await (id ? editNews(Number(id), change).catch(offerOverwrite) : addNews(change))
    portal.emit('business:news-saved', { id: saved.id })
  }

  async function save(): Promise<void> {
    if (!(await submit(write))) return
    ElMessage.success(t('news.saved'))
    page.unsaved.value = false
    await page.close()
  }

  function offerOverwrite(error: unknown): never {
    if (error instanceof ApiError && error.kind === 'conflict') {
      base.value = { ...base.value, version: undefined }
      error.message = t('news.changedMeanwhile')
    }
    throw error
  }

  return { ...load, ...outcome, form, writable, save }
}

function formOf(news: NewsChange): Form {
  const { title, body, category, status } = { ...BLANK, ...news }
  return { title, body, category, status }
}
