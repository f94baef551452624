import { SIGN_IN_HEADER } from '@portico/shared/contract'
import { nativeFetch } from '../connect.ts'

interface Watcher {
  /** Resolves to whether the user is signed in again. */
  signIn(): Promise<boolean>
  /** The gateway has answered in place of the service. */
  hear(status: number): void
}

const EVENTS = ['readystatechange', 'progress', 'load', 'error', 'timeout', 'loadend']
/** A refusal that outlasts this many sign-ins has some other cause. */
const MAX_REPEATS = 3

/**
 * A site would answer an ended session by leaving for its own sign-in page, and lose the user's work.
 * So it never sees one: the call waits while the user signs in to the portal, and is made again.
 */
export function holdCalls({ signIn, hear }: Watcher): void {
  function mustWait(url: string, status: number, header: (name: string) => string | null): boolean {
    if (!url.startsWith(`${origin}/`)) return false
    if (header('content-type')?.startsWith('application/problem+json')) hear(status)
    return status === 401 && header(SIGN_IN_HEADER) !== null
  }

  window.fetch = async (input, init) => {
    const request = new Request(input, init)
    for (let repeatsLeft = MAX_REPEATS; ; repeatsLeft--) {
      const response = await nativeFetch(request.clone())
      const { url, status, headers } = response
      const isRefused = mustWait(url, status, (name) => headers.get(name))
      if (!isRefused || repeatsLeft === 0 || !(await signIn())) return response
    }
  }

  // A subclass, as only a listener that comes before the site's own can keep an event from them.
  window.XMLHttpRequest = class extends XMLHttpRequest {
    /** What the site has done to make this call. */
    #steps: (() => void)[] = []
    #isHeld = false
    #repeatsLeft = 0

    constructor() {
      super()
      for (const name of EVENTS) this.addEventListener(name, (event) => this.#watch(event))
    }

    override open(...args: [method: string, url: string | URL, isAsync?: boolean]): void {
      this.#steps = []
      this.#isHeld = false
      this.#repeatsLeft = args.length < 3 || args[2] ? MAX_REPEATS : 0
      this.#step(() => super.open(...(args as [string, string])))
    }

    override setRequestHeader(name: string, value: string): void {
      this.#step(() => super.setRequestHeader(name, value))
    }

    override send(body?: Document | XMLHttpRequestBodyInit | null): void {
      this.#step(() => super.send(body))
    }

    override abort(): void {
      const wasHeld = this.#isHeld
      this.#isHeld = false
      super.abort()
      if (wasHeld)
        for (const name of ['abort', 'loadend']) this.dispatchEvent(new ProgressEvent(name))
    }

    #step(step: () => void): void {
      step()
      this.#steps.push(step)
    }

    #watch(event: Event): void {
      const hasBegun =
        event.type === 'readystatechange' && this.readyState === this.HEADERS_RECEIVED
      if (hasBegun && this.#repeatsLeft > 0) {
        this.#isHeld = mustWait(this.responseURL, this.status, (name) =>
          this.getResponseHeader(name),
        )
      }
      if (!this.#isHeld) return
      event.stopImmediatePropagation()
      if (event.type === 'loadend') void this.#repeat(this.#steps)
    }

    /** If no sign-in helps, the site gets the refusal after all. */
    async #repeat(steps: (() => void)[]): Promise<void> {
      const isSignedIn = await signIn()
      if (!this.#isHeld || steps !== this.#steps) return
      this.#repeatsLeft = isSignedIn ? this.#repeatsLeft - 1 : 0
      for (const step of steps) step()
      this.#isHeld = false
    }
  }
}
