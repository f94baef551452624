import { HOURS, ROOMS, stateOf } from './bookings.js'

/** Makes an element. Strings among its children stay text. */
export function h(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children.flat())
  return element
}

const timeOf = (hour) => `${hour}:00`
const header = (title, about) => h('header', {}, h('h1', {}, title), h('p', {}, about))

function today({ text, user, mayBook, change }) {
  function slot(room, hour) {
    const state = stateOf(room, hour, user)
    const id = `${room.id}-${hour}`
    if (state !== 'free') return h('span', { id, className: state, tabIndex: -1 }, text[state])
    if (!mayBook) return h('span', { className: state })
    const ariaLabel = text.book(text.names[room.id], timeOf(hour))
    const onclick = () => change(room, hour, user)
    return h('button', { id, className: state, ariaLabel, onclick }, '+')
  }
  const row = (room) => [
    h('th', { scope: 'row' }, text.names[room.id], h('small', {}, text.seats(room.seats))),
    ...HOURS.map((hour) => h('td', {}, slot(room, hour))),
  ]
  const hours = [h('td', {}), ...HOURS.map((hour) => h('th', { scope: 'col' }, timeOf(hour)))]
  const rows = [hours, ...ROOMS.map(row)].map((cells) => h('tr', {}, cells))
  return [
    header(text.today, (mayBook ? text.hello : text.helloReader)(user.name)),
    h('div', { className: 'day', tabIndex: 0 }, h('table', {}, rows)),
  ]
}

function all({ text, user }) {
  const cards = ROOMS.map((room) => {
    const states = HOURS.map((hour) => stateOf(room, hour, user))
    const kit = room.kit.map((item) => text.kit[item])
    const hours = states.map((className) => h('i', { className }))
    return h(
      'li',
      {},
      h('h2', {}, text.names[room.id]),
      h('p', {}, [text.seats(room.seats), ...kit].join(' · ')),
      h('div', { className: 'hours' }, hours),
      h('small', {}, text.free(states.filter((state) => state === 'free').length)),
    )
  })
  return [header(text.all, text.allAbout), h('ul', { className: 'cards' }, cards)]
}

function mine({ text, user, change }) {
  const rows = HOURS.flatMap((hour) =>
    ROOMS.filter((room) => stateOf(room, hour, user) === 'yours').map((room) =>
      h(
        'li',
        {},
        h('b', {}, `${timeOf(hour)} – ${timeOf(hour + 1)}`),
        h('span', {}, text.names[room.id]),
        h('button', { onclick: () => change(room, hour) }, text.cancel),
      ),
    ),
  )
  return [
    header(text.mine, text.mineAbout),
    rows.length > 0 ? h('ul', { className: 'bookings' }, rows) : h('p', {}, text.none),
    h('a', { href: '/today' }, text.findRoom),
  ]
}

/** By route. */
export const PAGES = { today, all, mine }
