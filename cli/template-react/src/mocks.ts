import type { Replies } from '@portico/shared/testing'
import type { Note } from './api.ts'

const notes: Note[] = [
  { id: 1, title: 'Opening hours', text: 'Monday to Friday, 9 to 5.', version: 1 },
  { id: 2, title: 'Deliveries', text: 'Use the back door.', version: 1 },
]

const find = (id: unknown) => notes.find((note) => String(note.id) === id)
const problem = (status: number, detail: string) => Response.json({ detail }, { status })

export default {
  'GET /notes': () => ({ items: notes, total: notes.length }),
  'GET /notes/:id': ({ params }) => find(params['id']) ?? problem(404, 'There is no such note.'),
  'PATCH /notes/:id'({ params, body }) {
    const note = find(params['id'])
    const { text, version } = body as Note
    if (!note) return problem(404, 'There is no such note.')
    if (version !== note.version) return problem(409, 'Someone else has changed this note.')
    return Object.assign(note, { text, version: version + 1 })
  },
} satisfies Replies
