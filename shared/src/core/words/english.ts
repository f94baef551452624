import { api, kit } from './locales/en.json'

export const ENGLISH_KIT: Record<string, string> = kit
export const ENGLISH_FAILURES: Record<'network' | 'timeout' | 'status', string> = api
