import type { Insertable } from 'kysely'
import type { NewsTable } from '../database/tables.ts'
import type { News } from '../news/schemas.ts'
import type { Author } from './Author.ts'
import { inTurn } from './inTurn.ts'

const COUNT = 120
const HOUR_MS = 60 * 60 * 1000

// 13 places and 17 stories, both prime, so that no pair repeats.
const PLACES =
  'Lisbon Chengdu Toronto Osaka Nairobi Lyon Austin Suzhou Leeds Pune Malmö Perth Quito'

const STORIES: [News['category'], title: string, body: string][] = [
  ['company', '@ office moves to a larger floor', 'Desks move on Friday. Badges keep working.'],
  ['product', 'Standing desks now ship from @', 'Local stock cuts delivery to three days.'],
  ['event', 'Customer day in @: registration is open', 'There are 80 seats, and lunch is on us.'],
  ['people', 'Four apprentices join the @ team', 'They start with a month in the showroom.'],
  ['company', 'Quarterly results for @', 'Orders rose, and returns fell for a third quarter.'],
  ['product', 'Repair service launches in @', 'Chairs and lamps are back within a week.'],
  ['event', 'Notes from the @ design fair', 'Visitors asked most about acoustic panels.'],
  ['company', 'Holiday hours at the @ warehouse', 'Orders placed after noon leave the next day.'],
  ['people', 'Mentors wanted in @', 'It takes an hour a week for three months.'],
  [
    'product',
    'Plastic-free packaging trial in @',
    'Tell us about any parcel that arrives damaged.',
  ],
  ['event', 'First aid course at the @ site', 'The course lasts a day. Sign up with reception.'],
  ['company', 'Solar roof switched on in @', 'It should cover a third of what the site uses.'],
  ['people', '@ support team passes 10,000 answers', 'Nine in ten came on the same day.'],
  ['product', 'Spring price list for @ resellers', 'Open quotes keep their prices for 30 days.'],
  ['event', 'Ergonomics workshop comes to @', 'Bring a photo of your desk for advice.'],
  ['company', 'New delivery partner for @', 'Customers can now pick a two-hour slot.'],
  ['people', 'Volunteer day: @ refits a school library', 'We need drivers and people to assemble.'],
]

/** Oldest first, so that ids rise with time as real ones do. */
export function demoNews(authors: Author[]): Insertable<NewsTable>[] {
  const regulars = ['editor', 'manager', 'admin'].flatMap((username) =>
    authors.filter((author) => author.username === username),
  )
  let time = Date.now()

  return Array.from({ length: COUNT }, (_, turn): Insertable<NewsTable> => {
    const [category, title, body] = inTurn(STORIES, turn)
    const writers = turn % 2 === 0 && regulars.length > 0 ? regulars : authors
    const author = inTurn(writers, Math.floor(turn / 2))
    time -= (14 + 7 * Math.sin(turn / 7) + (turn % 5) * 0.93) * HOUR_MS
    const createdAt = new Date(time).toISOString()
    return {
      title: title.replace('@', inTurn(PLACES.split(' '), turn)),
      body,
      category,
      status: turn % 7 === 1 ? 'draft' : 'published',
      author: author.name,
      ownerId: author.id,
      departmentId: author.departmentId,
      createdAt,
      updatedAt: createdAt,
    }
  }).reverse()
}
