let leaving = false

// No app may offer to stay with the last user's data on screen: this precedes their listeners, and their frames go.
addEventListener('beforeunload', (event) => leaving && event.stopImmediatePropagation(), true)

/** Apps can keep a user's data in module variables, so only a new page is sure to forget it. */
export function loadFreshPage(url: string): void {
  if (leaving) return
  leaving = true
  for (const frame of document.querySelectorAll('iframe')) frame.remove()
  location.replace(url)
}

/** Whether the page is on its way out, and so should store nothing. */
export function isLeaving(): boolean {
  return leaving
}
