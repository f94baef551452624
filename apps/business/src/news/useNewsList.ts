import { useList, usePortal, type List } from '@portico/shared'
import { ElMessage, ElMessageBox } from 'element-plus'
import { ref, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { showError } from '../layout/showError.ts'
import { deleteNews, exportNews, listNews, type NewsRow } from './api.ts'

interface NewsList {
  list: List<NewsRow, 'search' | 'category' | 'status'>
  exporting: Ref<boolean>
  download(): Promise<void>
  remove(news: NewsRow): Promise<void>
}

export function useNewsList(): NewsList {
  const { t } = useI18n()
  const portal = usePortal()
  const exporting = ref(false)

  const list = useList({ filters: ['search', 'category', 'status'], load: listNews })
  portal.on('business:news-saved', list.reload)

  async function download(): Promise<void> {
    exporting.value = true
    await exportNews(list.query).then((file) => saveAs('news.csv', file), showError)
    exporting.value = false
  }

  async function remove({ id, title }: NewsRow): Promise<void> {
    const answer = await ElMessageBox.confirm(t('news.confirmDelete', { title }), {
      title: t('actions.delete'),
      confirmButtonText: t('actions.delete'),
      confirmButtonType: 'danger',
      cancelButtonText: t('actions.cancel'),
    }).catch(() => 'cancel')
    if (answer !== 'confirm') return

    try {
      await deleteNews(id)
      ElMessage.success(t('news.deleted'))
      portal.emit('business:news-deleted', { id })
    } catch (error) {
      showError(error)
    }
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
