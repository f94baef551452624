import { APP_ORIGIN_PATHS } from '@portico/shared/contract'

const PATIENCE_MS = 10_000
/** The page reports before it has loaded, but its message may come a little after. */
const GRACE_MS = 1500

/** `unlisted`: this page's policy is older than the origin, and lets no frame go there. */
export type Verdict = 'works' | 'noCookie' | 'silent' | 'unlisted'

/** Tries an app's origin as its users' browsers will: in a frame, since no script may fetch it. */
export function checkOrigin(origin: string, signal: AbortSignal): Promise<Verdict> {
  const frame = document.createElement('iframe')
  const ended = new AbortController()
  const options = { signal: ended.signal }

  return new Promise<Verdict>((resolve) => {
    function onMessage({ source, origin: from, data }: MessageEvent): void {
      if (source !== frame.contentWindow || from !== origin) return
      if (typeof data?.keepsCookie === 'boolean') resolve(data.keepsCookie ? 'works' : 'noCookie')
    }
    function onViolation({ blockedURI }: SecurityPolicyViolationEvent): void {
      if (`${blockedURI}/`.startsWith(`${origin}/`)) resolve('unlisted')
    }
    const giveUp = (): void => resolve('silent')

    addEventListener('message', onMessage, options)
    document.addEventListener('securitypolicyviolation', onViolation, options)
    signal.addEventListener('abort', giveUp, options)
    setTimeout(giveUp, PATIENCE_MS)
    frame.onload = () => setTimeout(giveUp, GRACE_MS)
    frame.hidden = true
    frame.setAttribute('sandbox', 'allow-scripts allow-same-origin')
    frame.src = origin + APP_ORIGIN_PATHS.check
    document.body.append(frame)
  }).finally(() => {
    ended.abort()
    frame.remove()
  })
}
