import type { Insertable } from 'kysely'
import type { ProductTable } from '../database/tables.ts'
import type { Author } from './Author.ts'
import { inTurn } from './inTurn.ts'

const RANGES = ['Alder', 'Birch', 'Cedar', 'Hazel', 'Rowan']

const KINDS: [name: string, dollars: number][] = [
  ['standing desk', 640],
  ['task chair', 380],
  ['desk lamp', 70],
  ['monitor arm', 120],
  ['bookshelf', 260],
  ['meeting table', 1150],
  ['acoustic panel', 90],
  ['filing cabinet', 210],
]

export function demoProducts(authors: Author[]): Insertable<ProductTable>[] {
  return Array.from({ length: RANGES.length * KINDS.length }, (_, turn) => {
    const [kind, dollars] = inTurn(KINDS, turn)
    const owner = inTurn(authors, turn)
    const price = (dollars + (turn % RANGES.length) * 15 - 1) * 100
    return {
      sku: `P-${1001 + turn}`,
      name: `${inTurn(RANGES, turn)} ${kind}`,
      stock: (turn * 137 + 52) % 420,
      price,
      cost: Math.round(price * (0.48 + (turn % 7) * 0.023)),
      ownerId: owner.id,
      departmentId: owner.departmentId,
    }
  })
}
