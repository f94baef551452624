import { saveFile } from '../../api/sheets.ts'
import type { Invitation } from '../../api/types.generated.ts'

const COLUMNS = ['username', 'name', 'email', 'url', 'expiresAt'] as const

/** A CSV for a mail merge. It is made here, as the server keeps only the links' hashes. */
export function saveLinks(invitations: Invitation[]): void {
  const rows = [COLUMNS, ...invitations.map((one) => COLUMNS.map((column) => one[column] ?? ''))]
  const lines = rows.map((cells) => `${cells.map(quoted).join()}\r\n`)
  saveFile(new Blob(['\uFEFF', ...lines], { type: 'text/csv' }), 'activation-links.csv')
}

/** A quote in front stops a spreadsheet from running a name as a formula. */
function quoted(cell: string): string {
  return `"${cell.replace(/^[=+\-@＝＋－＠]/, "'$&").replaceAll('"', '""')}"`
}
