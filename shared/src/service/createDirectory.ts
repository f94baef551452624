import type { DepartmentEntry, UserEntry } from '../contract/index.ts'
import { askPortal, tokenIn } from './askPortal.ts'
import type { VerifierOptions } from './createVerifier.ts'

export interface Lookup {
  /** Part of a name. Without `ids`, only enabled records are found. */
  search?: string
  /** At most 100. Those that do not exist are left out of the answer. */
  ids?: readonly number[]
  /** Default 1. A page that is full may be followed by another. */
  page?: number
}

type LookUp<Entry> = (authorization: string | null | undefined, lookup: Lookup) => Promise<Entry[]>

/** Each takes the `Authorization` header of the call in hand, and finds at most 100 entries. */
export interface Directory {
  users: LookUp<UserEntry>
  departments: LookUp<DepartmentEntry>
}

/** The portal's users and departments. An admin must allow the app lookups, or they fail with 403. */
export function createDirectory({ portal, app }: Omit<VerifierOptions, 'issuer'>): Directory {
  function lookUpIn<Entry>(kind: keyof Directory): LookUp<Entry> {
    return async (authorization, { search = '', ids, page }) => {
      const query = new URLSearchParams({ search, ...(ids && { ids: [...new Set(ids)].join() }) })
      if (page) query.set('page', String(page))
      const path = `/api/directory/${app}/${kind}?${query}`
      return (await askPortal<{ items: Entry[] }>(portal, path, tokenIn(authorization))).items
    }
  }
  return { users: lookUpIn('users'), departments: lookUpIn('departments') }
}
