/** A user of the demo's portal. */
export interface Author {
  id: number
  username: string
  name: string
  departmentId: number | null
}
