// A site with no build and no library. All that it knows of the portal is `window.portico`.
import { book } from './bookings.js'
import { h, PAGES } from './pages.js'
import { TEXTS } from './texts.js'

let state

function render() {
  if (!state) return
  const { user, permissions, theme, language } = state
  const lang = language.startsWith('zh') ? 'zh' : 'en'
  const text = TEXTS[lang]
  const mayBook = permissions.some((code) => ['rooms:booking:add', '*:*:*'].includes(code))
  const route = location.pathname.slice(1)
  const page = Object.hasOwn(PAGES, route) ? PAGES[route] : PAGES.today
  const links = Object.keys(PAGES).map((name) => h('a', { href: `/${name}` }, text[name]))
  const focused = document.activeElement?.id

  Object.assign(document.documentElement, { lang, className: theme })
  document.querySelector('nav').replaceChildren(...links)
  document
    .querySelector('main')
    .replaceChildren(
      ...page({ text, user, mayBook, change }),
      h('footer', {}, text.about(location.host)),
    )
  if (focused) document.getElementById(focused)?.focus()
}

function change(room, hour, user) {
  book(room, hour, user)
  render()
}

addEventListener('click', (event) => {
  const link = event.target.closest('a')
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  history.pushState(null, '', link.href)
  render()
})
addEventListener('popstate', render)
// Each tab of the portal has a copy of the site.
addEventListener('storage', render)

window.portico.subscribe((next) => {
  state = next
  render()
})
