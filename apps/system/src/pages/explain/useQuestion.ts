import { isCode } from '@portico/shared/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { MenuNode, MenuPreview } from '../../api/types.generated.ts'
import { distinct } from '../../kit/options/choices.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { useCatalogue } from './catalogue.ts'
import { meaningsOf, nearTo, subjectsOf, titlesOf, type Subject } from './subjects.ts'

type Question = { path: string } | { code: string } | { node: string }

/** What can be asked about the user with this menu, and how to read what is typed. */
export function useQuestion(menu: () => MenuPreview | undefined) {
  const { t } = useI18n()
  const text = useLocalText()
  const { nodes, codes, nodeName, backend } = useCatalogue()

  const subjects = computed(() => {
    const { menus = [], backend: given } = menu() ?? {}
    return distinct([
      ...subjectsOf(nodes.items, nodeName, ({ key, app, path, code }) =>
        backend.marked.includes(app ?? '') ? null : (path ?? code ?? key),
      ),
      ...(given ? pagesIn(menus) : []),
      ...(given?.codes ?? []).map((value) => subjectOf(value, t('backend'), [])),
    ])
  })

  function pagesIn(menus: MenuNode[]): Subject[] {
    return menus.flatMap((node) => [
      ...(node.type === 'page' && !node.hidden
        ? [subjectOf(node.path, text(node.title), titlesOf(node))]
        : []),
      ...pagesIn(node.children),
    ])
  }

  /** A page's URL, whole or from its path on, a code, or a node's key. */
  function literalOf(typed: string): Question | undefined {
    const path = typed.replace(/^https?:\/\/[^/]*\/?/i, '/')
    if (path.startsWith('/')) return { path }
    if (isCode(typed) || menu()?.backend?.codes.includes(typed)) return { code: typed }
    const node = nodes.items.find(({ key }) => key === typed)
    return node && node.type !== 'directory' ? { node: typed } : undefined
  }

  /** Words are a question once they fit one thing. `about` is then that thing. */
  function read(typed: string): { about: string; question?: Question; meanings?: Subject[] } {
    const literal = literalOf(typed)
    if (literal) return { about: typed, question: literal }
    const meanings = meaningsOf(subjects.value, typed)
    const [first] = meanings
    if (first && meanings.length === 1) {
      return { about: first.value, question: literalOf(first.value) ?? { code: first.value } }
    }
    // The back end spells its codes as it likes.
    const mayBeCode = !first && backend.app && /^\S{1,200}$/.test(typed)
    return mayBeCode ? { about: typed, question: { code: typed } } : { about: typed, meanings }
  }

  function near(typed: string): Subject[] {
    const question = literalOf(typed)
    if (question && 'path' in question) {
      return nearTo(subjects.value, question.path.replace(/[?#].*/s, ''))
    }
    return nearTo(question ? distinct([...codes.value, ...subjects.value]) : subjects.value, typed)
  }

  return { subjects, read, near }
}

function subjectOf(value: string, label: string, titles: string[]): Subject {
  return { value, label, titles, texts: [value, ...titles] }
}
