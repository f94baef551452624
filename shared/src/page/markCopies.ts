/**
 * A print library copies the stylesheets and an element into a blank frame or window. An app's rules
 * hold only within its `data-app`, so the body of such a document gets that of the app on screen.
 */
export function markCopies(shownApp: () => string | undefined): void {
  const followed = new WeakSet<Document>()

  function follow(copy: Document | null | undefined): void {
    const app = shownApp()
    if (!copy || !app || followed.has(copy)) return
    // `document.write` gives a blank document its writer's URL.
    if (!copy.URL.startsWith('about:') && copy.URL !== document.URL.split('#')[0]) return
    followed.add(copy)
    const mark = (): void => void (copy.body && (copy.body.dataset['app'] ??= app))
    new MutationObserver(mark).observe(copy, { childList: true, subtree: true })
    // The library may write and print in one go, before an observer hears of it.
    const { write } = copy
    copy.write = (...html) => (write.apply(copy, html), mark())
    mark()
  }

  document.addEventListener(
    'load',
    ({ target }) => target instanceof HTMLIFrameElement && follow(target.contentDocument),
    { capture: true },
  )

  const { open } = window
  window.open = (url, ...rest) => {
    const opened = open(url, ...rest)
    try {
      if (!url || url === 'about:blank') follow(opened?.document)
    } catch {
      // A window of that name was open already, on another origin.
    }
    return opened
  }
}
