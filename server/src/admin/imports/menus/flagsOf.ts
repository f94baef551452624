import type { NodeSettings } from '@portico/shared/access'
import { message } from '../../../platform/i18n/message.ts'
import type { Log } from '../createLog.ts'
import { flagOf } from '../flagOf.ts'
import type { MenuColumn, MenuRow } from './columns.ts'

export interface Flags extends Pick<NodeSettings, 'hidden' | 'enabled' | 'keepAlive'> {
  /** Whether an address opens in a new window, where the row says so. */
  external: boolean | undefined
  hidesChildren: boolean
}

/** For a translated row, in which any digit that is left means yes if it is 1. */
export function flagsOf({ row, values }: MenuRow, log: Log<MenuColumn>): Flags {
  function read(key: MenuColumn): boolean | undefined {
    const text = values[key]
    if (!text) return undefined
    const flag = flagOf(text)
    if (flag === undefined) log.error(row, key, message('menuImport.unclearFlag', { text }))
    return flag
  }

  return {
    hidden: read('hidden') ?? (read('shown') ?? read('visible')) === false,
    enabled: read('enabled') ?? read('status') ?? true,
    keepAlive: read('keepAlive') ?? read('isCache') ?? read('noCache') === false,
    external: read('external') ?? read('isFrame'),
    hidesChildren: read('hideChildren') ?? false,
  }
}
