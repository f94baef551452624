import parser, { type Node, type Selector } from 'postcss-selector-parser'

/** The simple selectors up to the first combinator, that combinator, and all that follows. */
function firstCompound(nodes: Node[]): { compound: Node[]; combinator: string; rest: Node[] } {
  const end = nodes.findIndex(parser.isCombinator)
  if (end < 0) return { compound: nodes, combinator: '', rest: [] }
  const combinator = nodes[end]?.value?.trim() || ' '
  return { compound: nodes.slice(0, end), combinator, rest: nodes.slice(end + 1) }
}

function print(nodes: Node[]): string {
  return nodes.join('').trim()
}

function isDocument(node: Node): boolean {
  const value = node.value?.toLowerCase()
  return node.type === 'tag' ? value === 'html' || value === 'body' : value === ':root'
}

function isDark(node: Node): boolean {
  return node.type === 'class' && node.value === 'dark'
}

function alternativesOf(node: Node | undefined): Selector[] {
  return parser.isPseudo(node) && /^:(is|where)$/i.test(node.value) ? node.nodes : []
}

function startsAboveApp(nodes: Node[]): boolean {
  return (
    firstCompound(nodes).compound.some((node) => isDocument(node) || isDark(node)) ||
    alternativesOf(nodes[0]).some((alternative) => startsAboveApp(alternative.nodes))
  )
}

/**
 * For a selector that starts at `html`, `body` or `.dark`. What it asks of those elements, such as
 * a class, is still asked of them. What it would style there, it styles on the app's element.
 */
function fromDocument(nodes: Node[], scope: string): string {
  const { compound, combinator, rest } = firstCompound(nodes)
  const own = compound.filter((node) => !parser.isPseudoElement(node))
  const condition = own.every(isDocument) ? '' : `${print(own)} `
  if (firstCompound(rest).compound.some(isDocument)) return condition + fromDocument(rest, scope)

  const pseudoElement = print(compound.filter((node) => parser.isPseudoElement(node)))
  return condition + scope + pseudoElement + combinator + print(rest)
}

/** Libraries set a theme or a direction on `html` or `body`, and name only that attribute. */
function startsAtAttribute(nodes: Node[]): boolean {
  const { compound, combinator } = firstCompound(nodes)
  const mayBeAbove = (node: Node): boolean =>
    parser.isAttribute(node) && !/^(data-v-|type$)/.test(node.attribute)
  return compound.length > 0 && compound.every(mayBeAbove) && !/[+~]/.test(combinator)
}

function scopeNodes(nodes: Node[], scope: string): string[] {
  const inside = `${scope} ${print(nodes)}`
  if (startsAtAttribute(nodes)) return [`:where(html,body)${fromDocument(nodes, scope)}`, inside]
  if (!startsAboveApp(nodes)) return [inside]

  const alternatives = alternativesOf(nodes[0])
  if (alternatives.length > 0) {
    return alternatives.flatMap((first) => scopeNodes([...first.nodes, ...nodes.slice(1)], scope))
  }

  const { compound, combinator } = firstCompound(nodes)
  // The siblings of the app's element are not the app's.
  if (combinator === '+' || combinator === '~') return [inside]
  // `.dark` may be the theme, or a class of the app's own.
  return compound.some(isDocument)
    ? [fromDocument(nodes, scope)]
    : [fromDocument(nodes, scope), inside]
}

/** Rewrites a selector list so that it matches only `scope` and what lies within it. */
export function scopeSelector(selectors: string, scope: string): string {
  const scoped = parser()
    .astSync(selectors, { lossless: false })
    .nodes.flatMap((selector) => scopeNodes(selector.nodes, scope))
  return [...new Set(scoped)].join(',')
}
