import type { ReactNode } from 'react'
import type app from './app.ts'
import { useViewState } from './view.ts'

/** A code that `app.ts` does not declare is a type error. */
export type Code = (typeof app.codes)[number]

/** Whether the user holds the code, or all of the codes. */
export function useCan(codes: Code | Code[]): boolean {
  return useViewState().can(codes)
}

/** Shows its children to those who hold the permission, and `fallback` to the others. */
export function Can(props: {
  permission: Code | Code[]
  children: ReactNode
  fallback?: ReactNode
}) {
  return useCan(props.permission) ? props.children : props.fallback
}
