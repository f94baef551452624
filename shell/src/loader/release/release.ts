import type { SessionApp } from '@portico/shared/contract'
import type { Host, ViewRequest, Views } from '@portico/shared/host'

/** All that a framed page may do but lead the portal itself elsewhere. */
export const SANDBOX =
  'allow-downloads allow-forms allow-modals allow-popups allow-popups-to-escape-sandbox allow-same-origin allow-scripts'

/** With what a frame needs to draw the view itself. */
export interface ViewOpening extends ViewRequest {
  host: ViewRequest['host'] & { setTyped?(typed: boolean): void }
  bare: boolean
  /** Reactive. */
  active(): boolean
}

export interface ReleaseViews extends Views {
  open(view: ViewOpening): Promise<void>
}

export interface LoadedRelease {
  /** `release` is the one that was loaded, with the settings that it has now. */
  mount(host: Host, release: SessionApp): Promise<void>
  unmount(): Promise<void>
  views: ReleaseViews
}

/** What a release's CSS is scoped to, and its name in qiankun. */
export function idOf({ name, version }: SessionApp): string {
  return `${name}@${version}`
}

/** Whether a view is a page, or a widget in a page's slot. */
export function isInTab(content: ViewRequest['content']): boolean {
  return content.type === 'page' || Boolean(content.slot?.includes(':'))
}
