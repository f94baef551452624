import { ElMessage, ElMessageBox } from 'element-plus'
import { i18n } from '../locales/i18n.ts'

/** An app with its own Element Plus counts z-indexes by itself, and could cover these. */
const ON_TOP = 'portico-on-top'

export function notify(message: string): void {
  ElMessage.warning({
    message,
    grouping: true,
    showClose: true,
    duration: 5000,
    customClass: ON_TOP,
  })
}

/** Asks whether the unsaved changes on the named pages may go. */
export function confirmDiscard(titles: string[]): Promise<boolean> {
  if (titles.length === 0) return Promise.resolve(true)
  const { t, locale } = i18n.global
  const pages = new Intl.ListFormat(locale.value).format(titles.map((title) => `“${title}”`))
  return ElMessageBox.confirm(t('unsaved.message', { pages }), t('unsaved.title'), {
    type: 'warning',
    modalClass: ON_TOP,
    confirmButtonText: t('unsaved.discard'),
    cancelButtonText: t('unsaved.keep'),
  }).then(
    () => true,
    () => false,
  )
}
