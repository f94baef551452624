import type { ViteDevServer } from 'vite'
import { WARNING_EVENT } from '../vite/app/serveApp.ts'

export type Warn = (text: string) => void

/** Warns in the browser's console each time, and in the terminal once. */
export function createWarn(vite: ViteDevServer): Warn {
  const told = new Set<string>()
  return (text) => {
    if (!told.has(text)) vite.config.logger.warn(text)
    told.add(text)
    vite.ws.send(WARNING_EVENT, text)
  }
}
