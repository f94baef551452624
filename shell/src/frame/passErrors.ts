import { createJudge } from '@portico/shared/uncaught'
import type { Shell } from './connect.ts'

/** Whatever goes uncaught in a frame is its app's. */
export function passErrors(shell: Shell | Promise<Shell>): void {
  const pass = (call: (shell: Shell) => unknown): void =>
    // A failure here would be heard in turn.
    void Promise.resolve(shell)
      .then(call)
      .catch(() => {})
  const judge = createJudge({
    report: (error) => pass((shell) => shell.uncaught(error)),
    tell: (detail) => pass((shell) => shell.tell(detail)),
  })
  addEventListener('error', judge)
  addEventListener('unhandledrejection', judge)
}
