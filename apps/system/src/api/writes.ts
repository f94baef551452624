import { ref, watch } from 'vue'
import { follow } from './follow.ts'

export const writes = ref(0)

export function refreshAll(): void {
  writes.value++
}

/** Counts a write once it ends. A refused one counts too, as it may mean that a list is out of date. */
export async function written(request: Promise<unknown>): Promise<void> {
  await request.finally(refreshAll)
}

/** As `written`, for a write whose answer is needed. */
export async function answerOf<Answer>(request: Promise<{ data: Answer }>): Promise<Answer> {
  return (await request.finally(refreshAll)).data
}

/** Records show one another's names, so any write refreshes all of them, wherever it was made. */
export function afterWrites(...[reload, topic]: Parameters<typeof follow>): void {
  follow(reload, topic)
  watch(writes, () => reload())
}

/** The options of an add that may be sent again. */
export function once(key: string): { headers: Record<string, string> } {
  return { headers: { 'Idempotency-Key': key } }
}
