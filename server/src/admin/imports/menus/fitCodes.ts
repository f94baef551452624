import { childrenBy } from '@portico/shared/access'
import { isCode, prefixOf } from '@portico/shared/contract'
import { ownerOf } from '../../../access/model/ownerOf.ts'
import type { Write } from '../../../access/store/openAccessStore.ts'
import { AppUpdate } from '../../../apps/registry/schemas.ts'
import { message } from '../../../platform/i18n/message.ts'
import type { Log } from '../createLog.ts'
import type { Reader } from '../createReader.ts'
import { rightOf } from '../rightOf.ts'
import type { MenuColumn } from './columns.ts'
import type { Entry } from './entriesOf.ts'
import type { MenuImport, MenuImportQuery } from './schemas.ts'

export interface FittedCodes extends Pick<MenuImport, 'clashes' | 'newPrefixes'> {
  /** The codes that change, with what they become. */
  moved: Map<string, string>
}

/**
 * An app's pages check the codes that they always did, so a code stays as it is wherever it can:
 * a free prefix goes to the app. Any other is a clash, until the admin agrees to move its codes.
 */
export function fitCodes(
  { before, actor }: Write,
  entries: Entry[],
  { app, moveCodes }: MenuImportQuery,
  log: Log<MenuColumn>,
): FittedCodes {
  const mayAssign = rightOf(before.access, actor.user, 'system:app:edit').held
  const owned = before.apps.get(app)?.prefixes ?? []
  const uses = entries.flatMap(({ row, codes }) => codes.map((code) => ({ row, code })))
  const valid = uses.filter(({ code }) => isCode(code)).sort((a, b) => a.row - b.row)
  const fitted: FittedCodes = { clashes: [], newPrefixes: [], moved: new Map() }
  const taken = new Set(valid.map(({ code }) => code))

  for (const [prefix, group] of childrenBy(valid, ({ code }) => prefixOf(code))) {
    const owner = ownerOf(before, prefix)
    const prefixes = [...owned, ...fitted.newPrefixes, prefix]
    if (owner === app) continue
    if (!owner && mayAssign && AppUpdate.safeParse({ prefixes }).success) {
      fitted.newPrefixes.push(prefix)
      continue
    }
    fitted.clashes.push(prefix)
    if (!moveCodes) {
      const fault = owner
        ? message('menuImport.othersPrefix', { owner, prefix, app })
        : message('menuImport.unassignablePrefix', { prefix, app })
      log.error(group[0]?.row ?? 0, 'codes', fault)
      continue
    }
    for (const code of new Set(group.map((use) => use.code))) {
      // Two codes must not become one, or a grant of either would give both.
      const plain = app + code.slice(prefix.length)
      const moved = taken.has(plain) ? `${app}:${code.replace(':', '.')}` : plain
      fitted.moved.set(code, moved)
      taken.add(moved)
    }
  }
  return fitted
}

/** A code such as `AC_100` names no owner, and the portal cannot hold it as it is. */
export function fitBareCodes(
  entries: Entry[],
  app: string,
  reader: Reader<MenuColumn, string>,
): void {
  for (const entry of entries.filter(({ type }) => type === 'page' || type === 'action')) {
    entry.codes = entry.codes.flatMap((code) => {
      const owned = `${app}:${code}`
      if (code.includes(':') || !isCode(owned)) return code
      const answer = reader.ask({
        id: 'bareCodes',
        row: entry.row,
        column: 'codes',
        text: message('menuImport.askBareCodes', { code }),
        choices: {
          prefix: message('menuImport.prefixCodes', { owned }),
          drop: message('menuImport.dropCodes'),
        },
      })
      return answer === 'drop' ? [] : owned
    })
  }
}
