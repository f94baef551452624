// As a library does it: once as it loads, and once when it is first used.
export const count = (what: string): void => {
  const { dataset } = document.documentElement
  dataset[what] = String(Number(dataset[what] ?? 0) + 1)
}

addEventListener('ping', () => count('libraryHeard'))
setInterval(() => count('libraryTicks'), 20)

const written = document.head.appendChild(document.createElement('style'))
written.id = 'ink'
written.textContent = ':root { --ink: rgb(1, 2, 3) } .inked, nav a { color: var(--ink, red) }'
const filled = document.head.appendChild(document.createElement('style'))
filled.sheet?.insertRule('.inked, nav { letter-spacing: 3px }')

let toasts: HTMLElement | undefined

export function toast(text: string): void {
  toasts ??= document.body.appendChild(document.createElement('div'))
  toasts.className = 'inked'
  toasts.textContent = text
}

/** As an error tracker does it, to every caller's timers. */
export function track(): void {
  const original = window.setTimeout
  window.setTimeout = ((callback: () => void, ms: number) =>
    original(() => callback(), ms)) as typeof setTimeout
}

let socket: WebSocket | undefined

/** One socket for all callers, which connects again when it drops. */
export function subscribe(): void {
  if (socket) return
  socket = new WebSocket(`${location.origin.replace('http', 'ws')}/api/apps/habits/live`)
  socket.onclose = () => {
    socket = undefined
    subscribe()
  }
}

export function download(): void {
  document.body.insertAdjacentHTML('beforeend', '<iframe title="A download" hidden></iframe>')
}
