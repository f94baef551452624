/** Whether Portico takes a value from its user, or gives it to them. */
export type Direction = 'takes' | 'gives'

/** One line of a record, such as `takes name: string | null; required; maxLength 100`. */
export interface Item {
  name: string
  /** That of its parent when absent. */
  direction?: Direction
  types?: string[]
  traits?: string[]
  children?: Item[]
}

export type Shape = Omit<Item, 'name'>

const INDENT = '  '
const WIDTH = 100

export const isLiteral = (type: string): boolean => /^(".*"|\d+|true|false)$/.test(type)

/** A value with any of these shapes. Several objects stay apart, each under the field that tells it. */
export function oneOf(shapes: Shape[]): Shape {
  const objects = shapes.filter(({ children = [] }) => children.length > 0)
  const forms = objects.map(({ children = [] }, index) => {
    const tag = children.find(({ types = [] }) => types.length === 1 && types.every(isLiteral))
    return { name: tag ? `when ${tag.name} is ${tag.types}` : `form ${index + 1}`, children }
  })
  return {
    types: [...new Set(shapes.flatMap(({ types = [] }) => types))].sort(),
    traits: [...new Set(shapes.flatMap(({ traits = [] }) => traits))],
    children: objects.length > 1 ? forms : objects[0]?.children,
  }
}

export function printOutline(items: Item[]): string {
  return `${linesOf(items, '', 'gives').join('\n')}\n`
}

/** Bare names share lines, since a library exports hundreds. */
function linesOf(items: Item[], indent: string, inherited: Direction): string[] {
  const lines: string[] = []
  let shared = ''
  for (const { name, direction = inherited, types = [], traits = [], children = [] } of items) {
    const label = direction === inherited ? name : `${direction} ${name}`
    const details = [types.join(' | '), ...traits].join('; ').trim()
    const isBare = !details && children.length === 0 && indent !== '' && label === name
    if (isBare && shared && shared.length + name.length + 2 <= WIDTH) lines.pop()
    else shared = ''
    const line = shared ? `${shared}, ${name}` : indent + label + (details && `: ${details}`)
    shared = isBare ? line : ''
    lines.push(line, ...linesOf(children, indent + INDENT, direction))
  }
  return lines
}

export function parseOutline(text: string): Item[] {
  const top: Item[] = []
  const levels = [top]
  for (const line of text.split('\n').filter(Boolean)) {
    const [, indent = '', direction, names = '', details = ''] =
      /^( *)(?:(takes|gives) )?(.+?)(?:: (.*))?$/.exec(line) ?? []
    const [types = '', ...traits] = details.split('; ')
    const depth = indent.length / INDENT.length
    for (const name of names.split(', ')) {
      levels[depth]?.push({
        name,
        direction: direction as Direction | undefined,
        types: types.split(' | ').filter(Boolean),
        traits,
        children: (levels[depth + 1] = []),
      })
    }
  }
  return top
}
