import { ancestorsOf } from '@portico/shared/access'
import type { Snapshot } from '../access/loadSnapshot.ts'
import { Refusal } from '../http/Refusal.ts'
import { messages } from './messages.ts'

const MAX_DEPTH = 64

/** After a write, so that it holds for moves, imports and configuration files alike. */
export function limitDepth({ departments }: Snapshot): void {
  for (const id of departments.keys()) {
    if (ancestorsOf(id, (at) => departments.get(at)?.parentId).length >= MAX_DEPTH) {
      throw new Refusal(400, messages.tooDeep(MAX_DEPTH), 'parentId')
    }
  }
}
