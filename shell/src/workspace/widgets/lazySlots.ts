import { defineAsyncComponent } from 'vue'
import { untilLoaded } from '../../ui/untilLoaded.ts'

type Slots = typeof import('./slots.ts')

function lazy<Name extends keyof Slots>(name: Name): Slots[Name] {
  const load = async () => (await untilLoaded(() => import('./slots.ts')))[name]
  return defineAsyncComponent(load as () => Promise<object>) as Slots[Name]
}

export const HeaderSlot = lazy('HeaderSlot')
export const MenuSlot = lazy('MenuSlot')
export const PageSlots = lazy('PageSlots')
