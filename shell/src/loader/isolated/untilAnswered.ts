import { ElButton, ElMessage } from 'element-plus'
import { h, type Ref } from 'vue'
import { i18n } from '../../locales/i18n.ts'
import { ON_TOP } from '../../ui/notify.ts'

/** A guard that takes longer than this is probably putting a question to the user. */
const QUESTION_MS = 150
const PATIENCE_MS = 3000

/**
 * Waits for the leave guards of a frame's page, and counts in `asking` while the frame should show
 * for them. A frame may hang, or never answer on purpose, so the user is offered a way past it.
 */
export function untilAnswered(
  answer: Promise<boolean>,
  app: string,
  asking: Ref<number>,
): Promise<boolean> {
  const { t } = i18n.global
  const { promise: overruled, resolve } = Promise.withResolvers<boolean>()
  let isAsking = false
  let offer: { close(): void } | undefined

  function makeOffer(): void {
    const props = { type: 'primary', link: true, onClick: () => resolve(true) } as const
    const button = h(ElButton, props, () => t('unsaved.anyway'))
    offer = ElMessage({
      message: h('p', { class: 'el-message__content' }, [
        t('unsaved.waiting', { app }),
        ' ',
        button,
      ]),
      duration: 0,
      showClose: true,
      customClass: ON_TOP,
      onClose: () => resolve(false),
    })
  }

  const timers = [
    setTimeout(() => ((isAsking = true), asking.value++), QUESTION_MS),
    setTimeout(makeOffer, PATIENCE_MS),
  ]
  return Promise.race([answer, overruled]).finally(() => {
    timers.forEach(clearTimeout)
    if (isAsking) asking.value--
    offer?.close()
  })
}
