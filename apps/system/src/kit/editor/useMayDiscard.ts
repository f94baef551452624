import { confirmDanger } from '@portico/shared/ui'
import { useI18n } from 'vue-i18n'

/** The question before a form's unsaved changes go. */
export function useMayDiscard(): () => Promise<boolean> {
  const { t } = useI18n()
  return () =>
    confirmDanger({
      title: t('editor.unsaved'),
      text: t('editor.discardQuestion'),
      action: t('editor.discard'),
      cancel: t('editor.keepEditing'),
    })
}
