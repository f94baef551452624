/** Tells `window` of an error that a framework has caught. Trackers listen there, and so does the shell. */
export function announceError(error: unknown, app: string, isShown: boolean): void {
  const event = new ErrorEvent('error', { error, message: Object(error).message })
  dispatchEvent(Object.assign(event, { portico: { app, isShown } }))
}
