/** Resolves once the page has an element that `selector` matches. */
export function untilMatched(selector: string): Promise<void> {
  return new Promise((resolve) => {
    function look(): void {
      if (!document.querySelector(selector)) return
      observer.disconnect()
      resolve()
    }
    const observer = new MutationObserver(look)
    observer.observe(document, { subtree: true, childList: true, attributes: true })
    look()
  })
}
