import type { Brand, Portal, Session, SignInMethods } from '@portico/shared/contract'
import { ApiError, setPermissions } from '@portico/shared/host'
import type { AddedLanguage } from '@portico/shared/i18n'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { HOME, SIGN_IN } from '../paths.ts'
import { coalesce } from './coalesce.ts'
import { isLeaving, loadFreshPage } from './freshPage.ts'
import { sessionApi, type SignInPath } from './sessionApi.ts'
import { shareWork, THIS_TAB } from './shareWork.ts'
import { userStorage } from './userStorage.ts'
import { work } from './work.ts'

const RETRY_MS = 2000

export const useSession = defineStore('portico:session', () => {
  const brand = shallowRef<Brand>()
  const methods = shallowRef<SignInMethods>()
  const languages = shallowRef<AddedLanguage[]>()
  const openPages = shallowRef<NonNullable<Portal['openPages']>>([])
  /** The session that this page was built for. It outlives its end on the server. */
  const current = shallowRef<Session>()
  const signedIn = ref(false)
  const reachable = ref(true)
  const expired = computed(() => current.value !== undefined && !signedIn.value)
  /** Someone else has the browser's session, and this page waits only for the sake of its work. */
  const taken = ref(false)
  const workElsewhere = shareWork(() => current.value?.user.id)

  const otherTabs = new BroadcastChannel('portico:session')
  otherTabs.onmessage = ({ data }) => {
    if (data.discard?.includes(THIS_TAB)) return forget(SIGN_IN)
    if (data.discard) return
    if (data === 'signed-out' && work.value.length === 0) return forget(SIGN_IN)
    // Nobody was asked about this work, so it waits behind the sign-in form.
    if (data === 'signed-out') signedIn.value = false
    signIns.value++
    void refresh()
  }

  /** Rises with each sign-in, as a read that began before one says nothing about it. */
  const signIns = ref(0)
  /** While the cookie is being changed, what the server says of the old one means nothing. */
  let changing = false
  let retry: ReturnType<typeof setTimeout> | undefined

  const refresh = coalesce(async () => {
    clearTimeout(retry)
    const before = signIns.value
    try {
      const portal = await sessionApi.read()
      reachable.value = true
      if (before === signIns.value && !changing) accept(portal.session)
      methods.value = portal.signIn
      languages.value = portal.languages ?? []
      openPages.value = portal.openPages ?? []
      brand.value = portal.brand
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      if (!isLeaving()) reachable.value = false
      retry = setTimeout(refresh, RETRY_MS)
    }
  })

  function accept(next: Session | null): void {
    if (isLeaving()) return
    const previous = current.value
    taken.value = isAnother(next)
    if (taken.value && work.value.length === 0) return forget(HOME)
    if (next && !taken.value) {
      const backend = next.backend && withGrantsOf(previous?.backend, next.backend)
      current.value = { ...withGrantsOf(previous, next), backend }
      setPermissions({ ...current.value, backend: undefined })
      userStorage.keepOnly(next.user.id)
    }
    signedIn.value = next !== null && !taken.value
  }

  function isAnother(next: Session | null): boolean {
    return !!next && !!current.value && next.user.id !== current.value.user.id
  }

  function forget(url: string): void {
    if (!current.value) return
    userStorage.keepOnly(null)
    loadFreshPage(url)
  }

  async function signIn(path: SignInPath, proof: object): Promise<void> {
    const session = await sessionApi.signIn(path, proof)
    signIns.value++
    otherTabs.postMessage('signed-in')
    // This tab's own form has said what signing in as someone else costs.
    if (isAnother(session)) forget(HOME)
    else accept(session)
  }

  /** `discard` has the browser tabs whose work the user has agreed to lose. */
  async function signOut(discard: number[]): Promise<void> {
    changing = true
    try {
      await sessionApi.signOut()
    } catch (error) {
      changing = error instanceof ApiError && error.kind === 'unauthorized'
      if (!changing) throw error
    }
    otherTabs.postMessage({ discard })
    otherTabs.postMessage('signed-out')
    forget(SIGN_IN)
  }

  /** For a call that gives this browser a new session, which every tab then reads. */
  async function renewBy(call: () => Promise<unknown>): Promise<void> {
    changing = true
    try {
      await call()
    } finally {
      changing = false
      signIns.value++
      otherTabs.postMessage('signed-in')
      void refresh()
    }
  }

  /** For a call that the server refused for want of a session. */
  async function signInAgain(): Promise<void> {
    await refresh()
    await when(() => signedIn.value && reachable.value && !isLeaving())
  }

  return {
    brand,
    methods,
    languages,
    openPages,
    current,
    signedIn,
    signIns,
    expired,
    taken,
    workElsewhere,
    forget,
    reachable,
    refresh,
    signIn,
    signOut,
    renewBy,
    signInAgain,
    whenKnown: () => when(() => brand.value !== undefined),
  }
})

export function when(condition: () => boolean): Promise<void> {
  if (condition()) return Promise.resolve()
  return new Promise((resolve) => watch(condition, () => resolve(), { once: true }))
}

type Granted = Pick<Session, 'digest' | 'roles' | 'permissions'>

/** Lists reload when `permissions` is a new array, so it stays the same one while it can. */
function withGrantsOf<Next extends Granted>(last: Granted | null | undefined, next: Next): Next {
  const { roles, permissions } = last?.digest === next.digest ? last : next
  return { ...next, roles, permissions }
}
