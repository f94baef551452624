// The service as Portico's demo runs it: a child process, with sample rows by the users in its
// argument. Nothing outside this folder needs it, so a team's copy can leave it out.
import { announceDraft, countDrafts } from '../news/review.ts'
import { serve } from '../serve.ts'
import { readSettings } from '../settings.ts'
import type { Author } from './Author.ts'
import { seedDemo } from './seedDemo.ts'

const authors: Author[] = JSON.parse(process.argv[2] ?? '[]')
const { url, db, notifier } = await serve(readSettings(process.env))
for (const draft of await seedDemo(db, authors)) announceDraft(draft, notifier)
await countDrafts(db, notifier)

const stop = (): boolean => process.emit('SIGTERM')
process.once('disconnect', stop)
// A parent that went away during the start has already sent its `disconnect`.
if (process.connected) process.send?.({ url })
else stop()
