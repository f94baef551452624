import { i18n } from '../locales/i18n.ts'
import { ON_TOP } from './notify.ts'

/** Asks whether the unsaved changes on the named pages may go. */
export async function confirmDiscard(titles: string[]): Promise<boolean> {
  if (titles.length === 0) return true
  const { t, locale } = i18n.global
  const pages = new Intl.ListFormat(locale.value).format(titles.map((title) => `“${title}”`))
  const message = t('unsaved.message', { pages })

  const { ElMessageBox } = await import('./messageBox.ts').catch(() => ({ ElMessageBox: null }))
  if (!ElMessageBox) return confirm(message)
  return ElMessageBox.confirm(message, t('unsaved.title'), {
    type: 'warning',
    modalClass: ON_TOP,
    confirmButtonText: t('unsaved.discard'),
    cancelButtonText: t('unsaved.keep'),
  }).then(
    () => true,
    () => false,
  )
}
