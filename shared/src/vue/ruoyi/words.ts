import { languageFor, LOCALES } from '../../i18n/index.ts'
import en from './locales/en.json'
import zhCN from './locales/zh-CN.json'

/** In the portal's language, which its page and its frames carry. */
export function words(): typeof en {
  return { en, 'zh-CN': zhCN }[languageFor(document.documentElement.lang, LOCALES)]
}
