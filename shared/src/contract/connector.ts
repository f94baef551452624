import type { LocalText } from '../i18n/text.ts'

/** What a sign-in gave, such as `{ token }`. It stays on the portal's server. */
export type Credential = Record<string, string>

export interface BackendReply<Body> {
  status: number
  /** By their names in lower case. */
  headers: Record<string, string | string[] | undefined>
  /** The JSON. To read it where there is none fails the step, and says what came instead. */
  readonly body: Body
  bytes: Uint8Array
}

/** Calls paths below `PORTICO_BACKEND_URL`. It keeps cookies, and adds the credential once it has one. */
export interface BackendClient {
  get<Body>(path: string, headers?: Record<string, string>): Promise<BackendReply<Body>>
  /** An object is sent as JSON, and `URLSearchParams` as a form. */
  post<Body>(
    path: string,
    body?: object,
    headers?: Record<string, string>,
  ): Promise<BackendReply<Body>>
}

export interface BackendMenuEntry {
  /** A directory with none gives way to its children. */
  title?: string | LocalText | null | undefined
  /** A route of the old front end, or a URL to link to. With no `/` in front, it follows its parent's. */
  path?: string | null | undefined
  icon?: string | null | undefined
  hidden?: boolean | null | undefined
  query?: Record<string, string | number | boolean> | undefined
  /** Makes it a directory. */
  children?: BackendMenuEntry[] | null | undefined
}

export interface BackendUser {
  /** Never changes, and is never another's. */
  id: string | number
  username: string
  name?: string | null | undefined
  roles: string[]
  codes: string[]
  menu: BackendMenuEntry[]
}

/** What the old front end finds in the browser, so that it takes itself for signed in. */
export interface SiteStorage {
  cookies?: Record<string, string>
  /** Here and below, a key with `*` in front stands for any that ends with the rest. */
  localStorage?: Record<string, string>
  sessionStorage?: Record<string, string>
}

/** How the portal signs people in to one kind of back end. Make it a file's default export. */
export interface Connector<Own extends Credential = Credential> {
  /** A picture as a `data:` URL, and what `signIn` needs to know of it. Nothing while it is off. */
  captcha?(backend: BackendClient): Promise<{ image: string; key?: string } | undefined>
  signIn(
    backend: BackendClient,
    given: { username: string; password: string; captcha: { answer: string; key: string } },
  ): Promise<{ credential: Own } | { refused: string }>
  /** The headers that carry the credential. Cookies need none. */
  headers?(credential: Own): Record<string, string>
  read(backend: BackendClient): Promise<BackendUser>
  /** By default, a status of 401. Only a small reply in JSON has a `body` here. */
  isExpired?(reply: { status: number; body: Record<string, unknown> | undefined }): boolean
  /** After an expiry. Nothing means that the user must sign in again. */
  renew?(backend: BackendClient, credential: Own): Promise<Own | undefined>
  /** For a back end that sends a new credential in the headers of any reply. */
  rotate?(headers: BackendReply<unknown>['headers'], credential: Own): Own | undefined
  signOut(backend: BackendClient, credential: Own): Promise<unknown>
  /** The patterns of all routes that give out a credential. The gateway refuses them. */
  closed: string[]
  /** The old front end. The first three are the first values of its app's settings. */
  site?: {
    apiPath?: string
    css?: string
    hashRouter?: boolean
    /** For one that opens no deep link until it has its menu: a selector that matches from then on. */
    ready?: string
    /** Runs for each tab that opens, also while the credential has expired. */
    storage?(
      user: { id: string; username: string; name: string; roles: string[]; codes: string[] },
      backend: BackendClient,
    ): SiteStorage | Promise<SiteStorage>
  }
}
