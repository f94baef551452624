import axios, { isAxiosError, type AxiosInstance, type AxiosResponse } from 'axios'
import type { InternalAxiosRequestConfig } from 'axios'
import { PROBLEM_PREFIX, SIGN_IN_HEADER, USER_HEADER } from '../../contract/index.ts'
import type { ApiHost } from '../../contract/protocol.ts'
import { heldNow } from '../permissions/held.ts'
import type { ApiError } from './ApiError.ts'
import { bodyOf, toApiError } from './failures.ts'
import { isRecord, refusal } from './refusal.ts'

export interface ApiOptions {
  /** Default `/api/apps/<app>`. */
  baseURL?: string
  /** In milliseconds. Default 30,000, or more where the gateway waits longer for the app. */
  timeout?: number
  /**
   * For back ends that answer `{code, msg, data}` with errors under HTTP 200: the reply becomes
   * `data`, or the whole body when it has none. `true` takes the codes 0 and 200 as success.
   */
  envelope?: boolean | { success: readonly (number | string)[] }
}

/** A refusal that outlasts this many sign-ins has some other cause. */
const MAX_REPEATS = 3

/** An axios instance that rejects with `ApiError` and leaves 401, 403 and outages to the shell. */
export function createApi(
  options: ApiOptions,
  getHost: () => ApiHost | undefined,
  app?: string,
): AxiosInstance {
  const { baseURL, timeout = 30_000, envelope = false } = options
  const api = axios.create({
    baseURL,
    timeout,
    transitional: { clarifyTimeoutError: true },
    // The portal checks a write's origin instead, and to look for the cookie would delay each call.
    withXSRFToken: false,
  })

  // Synchronous, so that a page's first call is under way while the page renders.
  api.interceptors.request.use(addHeaders, null, { synchronous: true })
  api.interceptors.response.use(undefined, signInAndRepeat)
  api.interceptors.response.use(
    (response) => (envelope ? unwrap(response) : response),
    async (error: unknown) => fail(await toApiError(error)),
  )

  function addHeaders(request: InternalAxiosRequestConfig): InternalAxiosRequestConfig {
    // The language that the user chose in the portal, which need not be their browser's.
    request.headers.set('accept-language', globalThis.document?.documentElement.lang, false)
    const { user } = heldNow(app)
    if (user) request.headers.set(USER_HEADER, String(user.id))
    return request
  }

  /** Repeats a call outside the interceptors, so that those an app adds see one call and one reply. */
  async function signInAndRepeat(error: unknown, repeats = 0): Promise<AxiosResponse<unknown>> {
    const host = getHost()
    const response = isAxiosError(error) ? error.response : undefined
    if (!host || response?.status !== 401 || !response.headers[SIGN_IN_HEADER]) throw error
    if (repeats === MAX_REPEATS) throw error
    await host.signIn()
    const repeated = axios.create().request(response.config)
    return repeated.catch((next: unknown) => signInAndRepeat(next, repeats + 1))
  }

  async function unwrap(response: AxiosResponse<unknown>): Promise<AxiosResponse<unknown>> {
    const body = await bodyOf(response)
    if (!isRecord(body) || !('code' in body)) return response
    const success = typeof envelope === 'object' ? envelope.success : [0, 200]
    const succeeded = success.some((code) => String(code) === String(body['code']))
    if (!succeeded) fail(refusal(Number(body['code']) || 500, body))
    return { ...response, data: 'data' in body ? body['data'] : response.data }
  }

  function fail(error: ApiError): never {
    const host = getHost()
    // A refusal that names fields belongs in the form.
    const forbidden =
      error.kind === 'forbidden' && Object.keys(error.fields).length === 0 && !asksForStep(error)
    if (host && (forbidden || error.kind === 'network')) {
      host.report(forbidden ? 'forbidden' : 'unreachable', error.message)
      error.reported = true
    }
    // Should nothing catch it, its stack may have no frame of the app.
    throw Object.defineProperty(error, 'porticoApp', { value: app })
  }

  return api
}

/** The user lacks no right, only a step such as signing in again, which the page can offer. */
function asksForStep({ body }: ApiError): boolean {
  return isRecord(body) && String(body['type']).startsWith(PROBLEM_PREFIX)
}
