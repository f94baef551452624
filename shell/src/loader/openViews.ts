import type { ViewRequest } from '@portico/shared/host'
import { shallowReactive } from 'vue'

/** Every page and widget that is in memory. Their members are reactive. */
export const openViews = shallowReactive(
  new Set<{ app: string; content: ViewRequest['content']; active: boolean }>(),
)
