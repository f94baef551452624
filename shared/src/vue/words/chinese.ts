import elementPlus from 'element-plus/es/locale/lang/zh-cn'
import type { Words } from '../../contract/protocol.ts'
import zhCN from '../../core/words/locales/zh-CN.json'

export const CHINESE_WORDS: Words = { ...zhCN, el: elementPlus.el }
