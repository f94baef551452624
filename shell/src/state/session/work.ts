import { computed, onScopeDispose, shallowReactive } from 'vue'

export interface Work {
  title: string
  /** Its app cannot say what is saved, so this is only known to be text in a field. */
  isGuess?: boolean
}

const holders = shallowReactive(new Set<() => Work[]>())

/** All that a new page in this browser tab would lose. */
export const work = computed(() => [...holders].flatMap((holder) => holder()))

/** Until the calling scope ends, nothing replaces the page unasked while `holder` names any work. */
export function holdWork(holder: () => Work[]): void {
  holders.add(holder)
  onScopeDispose(() => holders.delete(holder))
}

addEventListener('beforeunload', (event) => {
  // An app that cannot tell the shell may have a listener of its own for this.
  if (work.value.some(({ isGuess }) => !isGuess)) event.preventDefault()
})
