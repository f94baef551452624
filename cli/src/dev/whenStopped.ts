/** Resolves on a signal, or when npm is gone: it stops only the shell that it ran us in. */
export function whenStopped(): Promise<unknown> {
  const parent = process.ppid
  return new Promise((resolve) => {
    for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) process.once(event, resolve)
    if (!process.env['npm_lifecycle_event']) return
    setInterval(() => process.ppid !== parent && resolve(undefined), 200).unref()
  })
}
