import { textIn } from '@portico/shared/i18n'
import { roleText } from '../../access/model/builtInRole.ts'
import type { Role } from '../../access/model/schemas.ts'
import type { Language } from '../../platform/i18n/language.ts'
import { message } from '../../platform/i18n/message.ts'
import type { Cell, Sheet, SheetFormat } from '../../platform/sheets/Sheet.ts'
import type { RoleMatrix } from './matrixOf.ts'

const HEADINGS = [message('matrixSheet.code'), message('matrixSheet.title')]

/** A cell holds the scope with which a role gives a code, or nothing. */
export function matrixSheet(
  format: SheetFormat,
  language: Language,
  { roles, rows }: RoleMatrix,
  inWords = false,
): Sheet {
  function cellOf({ scope }: Role, hasPage: boolean): string {
    // Programs have always read the scope's own name in the English file.
    if (!inWords && language.tag === 'en') return scope
    const said = message(`scopes.${scope}`)
    return language.word(
      hasPage || !inWords ? said : message('matrixSheet.withoutPage', { scope: said }),
    )
  }

  function* cells(): Generator<Cell[]> {
    for (const row of rows) {
      const [giving, pageless] = [new Set(row.roles), new Set(row.withoutPage)]
      const title = row.titles.map((text) => textIn(text, language.tag)).join(' › ')
      yield [
        row.code,
        title,
        ...roles.map((role) =>
          giving.has(role.key) ? cellOf(role, !pageless.has(role.key)) : null,
        ),
      ]
    }
  }
  const header = [
    ...HEADINGS.map((heading) => language.word(heading)),
    ...roles.map((role) => `${roleText(role, 'name', language)} (${role.key})`),
  ]
  return { name: 'roles-and-codes', format, header, rows: cells() }
}
