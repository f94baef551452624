export const HOURS = [9, 10, 11, 12, 13, 14, 15, 16, 17]

export const ROOMS = [
  { id: 'aspen', seats: 4, kit: ['screen'], taken: [9, 10, 15] },
  { id: 'birch', seats: 6, kit: ['screen', 'board'], taken: [11, 13, 14] },
  { id: 'cedar', seats: 8, kit: ['screen', 'video'], taken: [10, 16, 17] },
  { id: 'maple', seats: 12, kit: ['screen', 'video', 'board'], taken: [9, 13, 14, 15, 16] },
  { id: 'willow', seats: 20, kit: ['video', 'board'], taken: [11] },
]

/** User ids by room and hour. A real site would call its API path, and so its own service. */
const read = () => JSON.parse(localStorage.getItem('bookings') ?? '{}')

/** Returns 'free', 'taken' or 'yours'. */
export function stateOf(room, hour, user) {
  const holder = read()[`${room.id} ${hour}`]
  if (holder === user.id) return 'yours'
  return holder !== undefined || room.taken.includes(hour) ? 'taken' : 'free'
}

/** With no user, it frees the hour. */
export function book(room, hour, user) {
  localStorage.setItem('bookings', JSON.stringify({ ...read(), [`${room.id} ${hour}`]: user?.id }))
}
