/** The most entries that one lookup gives. */
export const LOOKUP_PAGE_SIZE = 100

/** A user, as apps that may look them up see them. */
export interface UserEntry {
  id: number
  username: string
  name: string
  departmentId: number | null
  enabled: boolean
}

export interface DepartmentEntry {
  id: number
  name: string
  parentId: number | null
  /** The names of the departments that it is in, from the top. */
  above: string[]
  enabled: boolean
}
