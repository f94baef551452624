import { ref, watch } from 'vue'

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

/** Records show one another's names, so a write in any tab of the console refreshes all of them. */
export function afterWrites(reload: () => unknown): void {
  watch(writes, () => reload())
}
