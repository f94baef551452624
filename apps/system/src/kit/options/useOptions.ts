import { useLoad } from '@portico/shared'
import { computed, reactive } from 'vue'
import type {
  AppOption,
  DepartmentOption,
  MarkedApp,
  NodeOption,
  RoleOption,
} from '../../api/types.generated.ts'
import { afterWrites } from '../../api/writes.ts'
import app from '../../app.ts'

interface OptionKinds {
  apps: AppOption
  departments: DepartmentOption
  'marked-apps': MarkedApp
  nodes: NodeOption
  roles: RoleOption
}

/** A reactive object: pass it on whole. */
export interface Options<Item> {
  readonly items: Item[]
  readonly loaded: boolean
  readonly error: Error | undefined
  reload(): Promise<void>
}

/** What a picker offers. Reading these takes no right to the list of the same name. */
export function useOptions<Kind extends keyof OptionKinds>(kind: Kind): Options<OptionKinds[Kind]> {
  const { data, error, reload } = useLoad<OptionKinds[Kind][]>(
    async (signal) => (await app.api.get(`/options/${kind}`, { signal })).data.items,
  )
  afterWrites(reload)

  return reactive({
    items: computed(() => data.value ?? []),
    loaded: computed(() => data.value !== undefined),
    error,
    reload,
  })
}
