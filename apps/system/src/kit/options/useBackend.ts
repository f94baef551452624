import { computed, reactive } from 'vue'
import { useOptions } from './useOptions.ts'

/** A reactive object: pass it on whole. */
export interface Backend {
  /** The app of the old front end. There is one exactly when the portal has a back end. */
  readonly app: string | undefined
  /** The apps that are marked as using it. */
  readonly marked: string[]
  readonly loaded: boolean
}

/** What the console needs to know of the company's back end. */
export function useBackend(): Backend {
  const apps = useOptions('marked-apps')
  return reactive({
    app: computed(() => apps.items.find(({ old }) => old)?.name),
    marked: computed(() => apps.items.map(({ name }) => name)),
    loaded: computed(() => apps.loaded),
  })
}
