import { watchTyping } from '../loader/release/watchTyping.ts'
import type { Shell } from './connect.ts'

export function passTyping(shell: Shell): void {
  watchTyping(
    () => shell,
    (_, typed) => void shell.setTyped(typed),
  )
}
