import type { SiteStorage } from './connector.ts'

/** What the portal answers on an isolated app's origin, beside the app's files and gateway. */
export const APP_ORIGIN_PATHS = {
  /**
   * The page of a frame. It takes the `user` that the shell expects, or `visitor` for an open page.
   * A site starts at the portal's URL `to`, or at its own address `at`.
   */
  frame: '/_/frame',
  /** POST exchanges a ticket for the origin's cookie, and GET says whether that is good. */
  session: '/_/session',
  /** POST gives a URL that works once with no cookie, for a download. */
  pass: '/_/pass',
  /** The console frames this page, which tells its parent whether the browser keeps a cookie here. */
  check: '/_/check',
} as const

/** The global through which the server tells a frame's page of its `FrameSettings`. */
export const FRAME_SETTINGS = '__porticoFrame__'

export interface FrameSettings {
  app: string
  /** The origins at which the portal's page may be. The frame listens to no other. */
  portals: string[]
  /** Whether the browser already has the cookie of the user that the shell expects. */
  hasEntered: boolean
  apiPath: string | null
  /** The page holds nothing of the app's, as this browser may not have that yet. */
  isBare?: boolean
  /** Present in a site's page. */
  site?: SiteSettings | undefined
}

export interface SiteSettings {
  version: string
  /** The folder that it was built for, with no slash at its end. Usually empty. */
  base: string
  hashRouter: boolean
  /** For a site that is marked `backend`: whose page this is, and its stand-in for a credential. */
  backend?: (SiteStorage & { user: number; ready?: string | undefined }) | undefined
}
