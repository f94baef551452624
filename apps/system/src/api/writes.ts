import { ref, watch } from 'vue'

const writes = ref(0)

/** Counts a write once it ends. A refused one counts too, as it may mean that a list is out of date. */
export async function written(request: Promise<unknown>): Promise<void> {
  await request.finally(() => writes.value++)
}

/** Records show one another's names, so a write in any tab of the console refreshes all of them. */
export function afterWrites(reload: () => unknown): void {
  watch(writes, () => reload())
}
