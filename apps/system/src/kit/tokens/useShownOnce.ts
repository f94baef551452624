import { usePage } from '@portico/shared'
import { watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useConfirm } from '../records/useConfirm.ts'

/** How many secrets each tab holds. */
const held = new WeakMap<object, number>()

/**
 * For what the server cannot show again. While `isHeld`, the tab counts as unsaved: it stays in memory,
 * and closing, reloading or signing out asks first. So the secret need not go into any storage.
 */
export function useShownOnce(isHeld: () => boolean): void {
  const page = usePage()

  function count(step: number): void {
    const secrets = (held.get(page) ?? 0) + step
    held.set(page, secrets)
    page.unsaved.value = secrets > 0
  }

  watch(
    isHeld,
    (holds, _, onCleanup) => {
      if (!holds) return
      count(1)
      // The form that made the secret clears the mark as it closes.
      const stop = watch(page.unsaved, () => (page.unsaved.value = true))
      onCleanup(() => (stop(), count(-1)))
    },
    { immediate: true },
  )
}

/**
 * The question for what would take a secret off the screen within its tab, such as closing a dialog.
 * While the tab holds none, `otherwise` decides.
 */
export function useMayLoseSecrets(otherwise = async () => true): () => Promise<boolean> {
  const page = usePage()
  const { t } = useI18n()
  const confirm = useConfirm()
  return () => (held.get(page) ? confirm(t('tokens.leave'), t('tokens.notSaved')) : otherwise())
}
