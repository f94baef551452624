import axios, { type AxiosInterceptorManager } from 'axios'

type Manager = AxiosInterceptorManager<unknown>

const added = new WeakMap<Manager, Set<{ id: number; source: string; by: unknown }>>()

/**
 * A `setup` runs for each view, but its clients are the whole app's. So an interceptor that `work` adds
 * takes the place of the same from an earlier run, or a reply would be unwrapped once for each tab.
 */
export function replacingInterceptors<Result>(work: () => Result): Result {
  const prototype: Manager = Object.getPrototypeOf(axios.interceptors.response)
  const { use } = prototype
  prototype.use = function (this: Manager, ...given: Parameters<typeof use>): number {
    const source = given.join()
    const all = added.get(this) ?? new Set()
    for (const one of all) {
      if (one.by !== work && one.source === source && all.delete(one)) this.eject(one.id)
    }
    const id = use.apply(this, given)
    added.set(this, all.add({ id, source, by: work }))
    return id
  }
  try {
    return work()
  } finally {
    prototype.use = use
  }
}
