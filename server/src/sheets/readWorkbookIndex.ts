import type { Workbook } from './openWorkbook.ts'

const MAX_TEXTS = 2_000_000
const MAX_ITEMS = 100_000

/** What the cells of a workbook refer to. */
export interface WorkbookIndex {
  /** The visible ones. */
  sheets: { name: string; path: string }[]
  texts: string[]
  /** For each style, the digits that it fills a number up to with zeros. */
  paddings: number[]
}

export async function readWorkbookIndex(workbook: Workbook): Promise<WorkbookIndex> {
  const index: WorkbookIndex = { sheets: [], texts: [], paddings: [] }

  const parts: Record<string, string>[] = []
  await workbook.read('xl/_rels/workbook.xml.rels', { open: (_, part) => add(parts, part) })
  const paths = new Map(
    parts.map(({ Id, Target = '' }) => [
      Id,
      Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`,
    ]),
  )
  const pathOf = (type: string): string =>
    paths.get(parts.find(({ Type }) => Type?.endsWith(`/${type}`))?.['Id']) ?? ''

  await workbook.read('xl/workbook.xml', {
    open(tag, { name = '', state = 'visible', ...rest }) {
      const path = paths.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1])
      if (tag === 'sheet' && state === 'visible' && path) add(index.sheets, { name, path })
    },
  })
  if (index.sheets.length === 0) throw new Error('it has no worksheet')

  const text = richText()
  await workbook.read(pathOf('sharedStrings'), {
    close(tag, content) {
      text.close(tag, content)
      if (tag === 'si') add(index.texts, text.take(), MAX_TEXTS)
    },
  })

  const zeros = new Map<string | undefined, number>()
  let inCellStyles = false
  await workbook.read(pathOf('styles'), {
    open(tag, { numFmtId, formatCode = '' }) {
      if (tag === 'numFmt' && /^0{2,32}$/.test(formatCode)) zeros.set(numFmtId, formatCode.length)
      if (tag === 'xf' && inCellStyles) add(index.paddings, zeros.get(numFmtId) ?? 0)
      inCellStyles ||= tag === 'cellXfs'
    },
  })
  return index
}

/** Gathers the runs of a text, without the reading aids (`rPh`) that may follow them. */
export function richText(): { close(tag: string, content: string): void; take(): string } {
  let [kept, last] = ['', '']
  return {
    close(tag, content) {
      if (tag === 't') [kept, last] = [kept + last, content]
      if (tag === 'rPh') last = ''
    },
    take() {
      const whole = kept + last
      kept = last = ''
      return whole.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
    },
  }
}

function add<Item>(list: Item[], item: Item, max = MAX_ITEMS): void {
  if (list.push(item) > max) throw new Error('it has too many entries')
}
