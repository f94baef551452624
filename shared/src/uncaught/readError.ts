import { ERROR_LIMITS } from '../contract/index.ts'

export type UncaughtEvent = (ErrorEvent | PromiseRejectionEvent) & {
  /** Set for what a module app's Vue has caught. A page that cannot render says so by itself. */
  portico?: { app: string; isShown: boolean }
  /** Made inside the `Promise.reject` that led to it. */
  porticoTrace?: Error
}

export interface ErrorReport {
  message: string
  /** Only the frames. */
  stack: string
}

const FRAMES = 20
const FRAME = /^\s+at |@.*:\d+:\d+$/

export function reasonOf(event: UncaughtEvent): unknown {
  return 'reason' in event ? event.reason : (event.error ?? event.message)
}

/** What is no fault, or one that the user has been told of. Apps may have their own `ApiError` class. */
export function isHarmless(reason: unknown): boolean {
  if (typeof reason === 'string') {
    // A dismissed message box, and two notices of the browser. The last hides another host's script.
    return /^(cancel$|close$|ResizeObserver loop|Script error\.$)/.test(reason)
  }
  const { name, kind, reported, __CANCEL__, _isRouter, errorFields } = Object(reason)
  if (name === 'ApiError') return reported === true || kind === 'cancelled'
  // Axios, Vue Router 3 and Ant Design's forms mark theirs.
  return (
    name === 'AbortError' || !!(__CANCEL__ || _isRouter || errorFields) || isInvalidForm(reason)
  )
}

/** `validate()` rejects with `false` in element-ui, and with each field's faults in Element Plus. */
function isInvalidForm(reason: unknown): boolean {
  const fields = reason instanceof Error ? [] : Object.values(Object(reason))
  const hasFaults = (faults: unknown): boolean => Array.isArray(faults) && !!faults[0]?.field
  return reason === false || (fields.length > 0 && fields.every(hasFaults))
}

export function framesOf(event: UncaughtEvent): string[] {
  const frames = framesIn(reasonOf(event))
  if (frames.length > 0) return frames
  if (!('filename' in event)) return framesIn(event.porticoTrace).slice(1)
  return event.filename ? [`at ${event.filename}:${event.lineno}:${event.colno}`] : []
}

function framesIn(error: unknown): string[] {
  const { stack, message } = Object(error)
  // Chrome begins with the message, which may quote anything.
  const text = typeof stack === 'string' ? stack.replace(`: ${message}\n`, '\n') : ''
  return text.split('\n').filter((line) => FRAME.test(line.slice(0, 1000)))
}

export function reportOf(event: UncaughtEvent): ErrorReport {
  const reason = reasonOf(event)
  const { name, message } = Object(reason)
  const words = [name, message].filter((part) => typeof part === 'string' && part)
  // Any other object may hold a user's data.
  const plain = Object(reason) === reason ? 'An object' : String(reason)
  const frames = framesOf(event).slice(0, FRAMES).map(shorten)
  return {
    message: (message ? words.join(': ') || plain : plain).slice(0, ERROR_LIMITS.message),
    stack: frames.join('\n').slice(0, ERROR_LIMITS.stack),
  }
}

/** Without its query, which for a script inside a page is the user's. */
function shorten(frame: string): string {
  const [, url = '', line, column] = /(\w+:\/\/\S+):(\d+):(\d+)/.exec(frame) ?? []
  // qiankun puts code of its own before a script's first line: see the shell's patchQiankun.ts.
  const indent = (line === '1' && Reflect.get(window, '__porticoIndents__')?.get(url)) || 0
  const path = url.replace(/[?#].*/, '').replace(`${location.origin}/`, '/')
  const place = `${path}:${line}:${Number(column) - indent}`
  return frame.replace(`${url}:${line}:${column}`, () => place).trim()
}
