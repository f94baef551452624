import type { Replies } from '@portico/shared/testing'

// What `npm run dev` answers when it has no service. `portico generate` adds to it.
export default {} satisfies Replies
