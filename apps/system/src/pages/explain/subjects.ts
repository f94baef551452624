import { ancestorsOf } from '@portico/shared/access'
import { distance, hasWords, wordsOf } from '@portico/shared/i18n'
import type { NodeOption } from '../../api/types.generated.ts'

/** Something that can be asked about. */
export interface Subject {
  /** Its path, code or key. */
  value: string
  label: string
  /** Its own, in every language. */
  titles: string[]
  /** All that it is found by, the titles above it included. */
  texts: string[]
}

export const titlesOf = ({ title }: Pick<NodeOption, 'title'>): string[] =>
  Object.values(title).flatMap((text) => text ?? [])

/** One for each value that `valueOf` gives. Nodes that share one are found by either's titles. */
export function subjectsOf(
  nodes: NodeOption[],
  nameOf: (key: string) => string,
  valueOf: (node: NodeOption) => string | null,
): Subject[] {
  const byKey = new Map(nodes.map((node) => [node.key, node]))
  const subjects = new Map<string, Subject>()
  for (const node of nodes) {
    const value = node.type === 'directory' ? null : valueOf(node)
    if (value === null) continue
    const subject = subjects.get(value) ?? { value, label: nameOf(node.key), titles: [], texts: [] }
    const above = ancestorsOf(node.key, (at) => byKey.get(at)?.parent)
    const line = [node, ...above.flatMap((at) => byKey.get(at) ?? [])]
    subject.titles.push(...titlesOf(node))
    subject.texts.push(value, node.code ?? '', ...line.flatMap(titlesOf))
    subjects.set(value, subject)
  }
  return [...subjects.values()]
}

/** What a text can mean: those with just that title, or else those with all of its words. */
export function meaningsOf(subjects: Subject[], typed: string): Subject[] {
  const words = wordsOf(typed)
  const found = subjects.filter(({ texts }) => hasWords(texts, words))
  const wanted = words.join()
  const exact = found.filter(({ titles }) => titles.some((one) => wordsOf(one).join() === wanted))
  return exact.length > 0 ? exact : found
}

/** What someone may have meant by a text that names nothing, the nearest first. */
export function nearTo(subjects: Subject[], typed: string): Subject[] {
  const wanted = typed.toLowerCase()
  const most = Math.min(3, Math.floor(wanted.length / 4))
  const slipsIn = (text: string): number =>
    Math.abs(text.length - wanted.length) > most ? Infinity : distance(wanted, text.toLowerCase())
  const near = subjects
    .map((one) => ({ one, slips: Math.min(...[one.value, ...one.titles].map(slipsIn)) }))
    .filter(({ slips }) => slips <= most)
    .sort((a, b) => a.slips - b.slips)
  return [...new Set([...near.map(({ one }) => one), ...meaningsOf(subjects, typed)])]
}
