import { attempt, useList, usePortal, type List } from '@portico/shared'
import { ref, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { deleteNews, exportNews, listNews, type NewsRow } from './api.ts'

interface NewsList {
  list: List<NewsRow, 'search' | 'category' | 'status'>
  exporting: Ref<boolean>
  download(): Promise<void>
  remove(id: number): Promise<void>
}

export function useNewsList(): NewsList {
  const { t } = useI18n()
  const portal = usePortal()
  const exporting = ref(false)

  const list = useList({ filters: ['search', 'category', 'status'], load: listNews })
  portal.on('business:news-saved', list.reload)

  async function download(): Promise<void> {
    exporting.value = true
    await attempt(async () => saveAs('news.csv', await exportNews(list.query)))
    exporting.value = false
  }

  async function remove(id: number): Promise<void> {
    const deleted = await attempt(() => deleteNews(id), t('news.deleted'))
    if (deleted) portal.emit('business:news-deleted', { id })
    await list.reload()
  }

  return { list, exporting, download, remove }
}

function saveAs(name: string, file: Blob): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(file)
  link.download = name
  link.click()
  URL.revokeObjectURL(link.href)
}
