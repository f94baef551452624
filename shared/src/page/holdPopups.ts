import { onUnmounted, type ComponentInternalInstance as Instance } from 'vue'
import { isHidden } from './isHidden.ts'

/** Every copy of Vue in a page tells each of these which component it is about to run. */
declare const __VUE_INSTANCE_SETTERS__: ((instance: Instance | null) => void)[]

/** Of one view. A poll that keeps failing must not fill the screen on the user's return. */
const MOST_HELD = 3

interface Toast {
  instance: Instance
  /** Where Element Plus put it. */
  home?: ParentNode | null
  held?: { popups: HTMLElement; duration: unknown } | undefined
}

/** The popups' element of the view that is at work, if that view should keep quiet. */
type QuietPlace = (caller: Instance | null) => HTMLElement | undefined

/**
 * Has Element Plus's messages, notifications and message boxes wait in the hidden view that opens
 * them. Returns a function to call when a view has been shown or closed.
 */
export function holdPopups(quietPlace: QuietPlace): (closed?: HTMLElement) => void {
  const toasts = new Set<Toast>()
  const seen = new WeakSet<Instance>()
  let running: Instance | null = null

  function place(toast: Toast, closed?: HTMLElement): void {
    const { instance, held } = toast
    const element = instance.subTree.el as HTMLElement
    toast.home ??= element.parentNode
    if (held && (held.popups === closed || !isHidden(held.popups))) {
      toast.held = undefined
      instance.props['duration'] = held.duration
      // Which is when it starts its timer.
      element.dispatchEvent(new MouseEvent('mouseleave'))
    }
    const parent = toast.held?.popups ?? fullscreenStage() ?? toast.home
    if (parent !== element.parentNode) parent?.append(element)
  }

  function follow(instance: Instance, popups: HTMLElement | undefined): void {
    const toast: Toast = { instance }
    toasts.add(toast)
    onUnmounted(() => toasts.delete(toast), instance)
    queueMicrotask(() => toasts.has(toast) && place(toast))
    if (!popups) return

    toast.held = { popups, duration: instance.props['duration'] }
    instance.props['duration'] = 0
    // Or `grouping` would count another tab's message of the same words into this unseen one.
    instance.vnode.props = { ...instance.vnode.props, message: undefined }
    const waiting = [...toasts].filter(({ held }) => held?.popups === popups)
    for (const old of waiting.slice(0, -MOST_HELD)) old.instance.exposed?.['close']()
  }

  __VUE_INSTANCE_SETTERS__.push((instance) => {
    const caller = running
    running = instance
    if (!instance || instance.parent || instance.subTree || seen.has(instance)) return
    seen.add(instance)
    const { name } = instance.type
    const options = instance.vnode.props ?? {}

    if (name === 'ElMessage' || name === 'ElNotification') {
      const isShells = options['customClass'] === 'portico-on-top'
      follow(instance, isShells ? undefined : quietPlace(caller))
    } else if (name === 'ElMessageBox') {
      // The Vite plugin has chosen among the app's views, and knows only which is on screen.
      const { app, popups: isViews } = options['appendTo']?.dataset ?? {}
      const popups = isViews === undefined ? undefined : quietPlace(caller)
      if (popups && popups.dataset['app'] === app) options['appendTo'] = popups
    }
  })

  function placeAll(closed?: HTMLElement): void {
    for (const toast of toasts) place(toast, closed)
  }
  document.addEventListener('fullscreenchange', () => placeAll())
  return placeAll
}

/** All that is outside a fullscreen element is covered. */
function fullscreenStage(): Element | undefined {
  const element = document.fullscreenElement
  return element && !element.matches('html, iframe, video, canvas, img') ? element : undefined
}
