import type { Session, SessionWidget } from '@portico/shared/contract'

/** Those that the user holds, in the order of the menu. Home is the slot with no name. */
export function widgetsIn(
  slot: string | undefined,
  session: Session | null | undefined,
): SessionWidget[] {
  return session?.widgets.filter((widget) => widget.slot === slot) ?? []
}
