import { promiseTimeout } from '@vueuse/core'

const LOOKS = 25
const LOOK_MS = 20

/**
 * Whether the user's act in a frame shows in this page, now or in a moment. The frame's message can
 * arrive before the focus and the activation of the tap that caused it. The wait gives a frame
 * nothing that it could not get by asking again.
 */
export async function seenSoon(isSeen: () => boolean): Promise<boolean> {
  for (let looks = 0; looks < LOOKS; looks++) {
    if (isSeen()) return true
    await promiseTimeout(LOOK_MS)
  }
  return isSeen()
}
