import { FRAME_SETTINGS, type FrameSettings } from '@portico/shared/contract'

/** What the server has written into this page. */
export const settings = Reflect.get(globalThis, FRAME_SETTINGS) as FrameSettings
