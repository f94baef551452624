import { ElMessageBox } from 'element-plus'
import { useI18n } from 'vue-i18n'

/** Asks before an action that others will feel at once. `action` names it on the button. */
export function useConfirm(): (action: string, question: string) => Promise<boolean> {
  const { t } = useI18n({ useScope: 'global' })
  return (action, question) =>
    ElMessageBox.confirm(question, {
      title: action,
      confirmButtonText: action,
      confirmButtonType: 'danger',
      cancelButtonText: t('editor.cancel'),
    }).then(
      () => true,
      () => false,
    )
}
